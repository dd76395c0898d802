//! The member schedule, the plan and the sections of a filigree floor.

use super::layout::Layout;
use crate::members::filigree::Checked;
use crate::sheet::sketch::*;
use crate::sheet::{Placement, Sheet, text};

impl<'s> Layout<'_, 's> {
    pub fn draw(&self, sheet: Sheet<'s>, slab: &Checked<'_, 's>, beam: &Checked<'_, 's>) {
        if !sheet.is_recording() {
            return;
        }
        slab.schedule(sheet, "Slab");
        beam.schedule(sheet, "Beams");
        let figure = |caption: &str, sketch: Sketch| sheet.figure(Placement::Chapter, || Figure::new(caption, sketch));
        figure("Plan of the typical bay", Sketch::Plan(self.plan(slab, beam)));
        figure("Section through a beam, at its voids", Sketch::FloorSection(beam.section_sketch()));
        figure("Section through one panel of the slab, at its voids", Sketch::Section(slab.section_sketch()));
    }

    fn plan(&self, slab: &Checked<'_, 's>, beam: &Checked<'_, 's>) -> Plan {
        let grid = &self.floor.grid;
        let axis = self.input.span;
        let panel_width = Length::of(slab.size.outline.width);
        let beam_width = Length::of(self.beam_width);
        let along = grid.bay_extent(axis);
        let across = grid.bay_extent(axis.across());
        let between_beams = |at: Length| Segment::new(axis, along.inset(beam_width / 2.0), at);

        let mut plan = Plan { column: Some(self.column.map(Length::of)), ..grid.bay_plan() };
        let band = |at: Length| grid.band(axis.across(), at, beam_width, Material::Concrete, text!("Beams, ", beam.dimensions()));
        plan.areas.extend(along.ends().map(band));
        for at in across.joints(panel_width) {
            plan.line(between_beams(at), Weight::Light, "Joints between panels", "");
        }
        let in_first_panel = across.from + panel_width.min(across.length()) / 2.0;
        plan.span_arrow(between_beams(in_first_panel), text!("Span of the ", slab.dimensions(), " slab"));
        plan
    }
}

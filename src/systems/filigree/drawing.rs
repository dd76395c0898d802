//! The member schedule, the plan and the sections of a filigree floor.

use super::layout::Layout;
use crate::members::filigree::Checked;
use crate::sheet::sketch::*;
use crate::sheet::{MemberKind, Placement, Sheet, text};

impl<'s> Layout<'_, 's> {
    pub fn draw(&self, sheet: Sheet<'s>, slab: &Checked<'_, 's>, beam: &Checked<'_, 's>) {
        if !sheet.is_recording() {
            return;
        }
        slab.schedule(sheet, "Slab");
        beam.schedule(sheet, "Beams");
        let figure = |caption: &str, sketch: Sketch| sheet.figure(Placement::Chapter, || Figure::new(caption, sketch));
        sheet.framing_plan("Framing plan of the typical bay", || self.plan(sheet, slab, beam));
        figure("Section through a beam, at its voids", Sketch::FloorSection(beam.section_sketch()));
        figure("Section through one panel of the slab, at its voids", Sketch::Section(slab.section_sketch()));
    }

    fn plan(&self, sheet: Sheet<'s>, slab: &Checked<'_, 's>, beam: &Checked<'_, 's>) -> Plan {
        let grid = &self.floor.grid;
        let axis = self.input.span;
        let panel_width = Length::of(slab.size.outline.width);
        let beam_width = Length::of(self.beam_width);
        let along = grid.bay_extent(axis);
        let across = grid.bay_extent(axis.across());
        let between_beams = |at: Length| Segment::new(axis, along.inset(beam_width / 2.0), at);

        let mut plan = Plan { columns: Columns::sized(self.column), ..grid.bay_plan() };
        for side in grid.bay_lines(axis) {
            let design = (side.index == grid.wider_line(axis).index).then(|| Design::new(sheet, MemberKind::Beam, beam.dimensions()));
            plan.member(grid.bay_side(axis.across(), side.index), MemberLine::Wide(beam_width), design);
        }
        for at in across.joints(panel_width) {
            plan.line(between_beams(at), Weight::Light, "Joint between panels");
        }
        let in_first_panel = across.from + panel_width.min(across.length()) / 2.0;
        plan.span_arrow(between_beams(in_first_panel), sheet.member(MemberKind::Slab), text!("Slab span: ", slab.dimensions(), " slab"));
        plan
    }
}

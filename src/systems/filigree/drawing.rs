//! The member schedule, the plan and the sections of a filigree floor.

use super::layout::Layout;
use crate::members::filigree::Checked;
use crate::sheet::sketch::*;
use crate::sheet::{Placement, Sheet, Term, text};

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
        let panel_width = slab.size.outline.width.base();
        let beam_width = self.beam_width.base();
        let [start, end] = grid.bay_extent(axis);
        let [left, right] = grid.bay_extent(axis.across());
        let from = |at: f64| axis.point(start + beam_width / 2.0, at);
        let to = |at: f64| axis.point(end - beam_width / 2.0, at);

        let mut plan = Plan { column: Some(self.column.map(Term::base)), ..grid.bay_plan() };
        plan.areas.extend(
            [start, end].map(|at| grid.band(axis.across(), at, beam_width, Material::Concrete, text!("Beams, ", beam.dimensions()))),
        );
        for at in (1..).map(|joint| left + f64::from(joint) * panel_width).take_while(|&at| at < right - 1.0) {
            let name = "Joints between panels".into();
            plan.lines.push(PlanLine { from: from(at), to: to(at), weight: Weight::Light, name, label: Default::default() });
        }
        let at = left + panel_width.min(right - left) / 2.0;
        plan.arrows.push(SpanArrow { from: from(at), to: to(at), label: text!("Span of the ", slab.dimensions(), " slab").into() });
        plan
    }
}

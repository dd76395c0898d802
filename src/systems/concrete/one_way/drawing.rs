//! The framing plan and the section of a one-way floor.

use super::{Layout, Members, SlabSpans};
use crate::sheet::sketch::*;
use crate::sheet::{Placement, Sheet, Term, text};
use crate::systems::outcome::SECTION_WIDTH;

pub(super) fn draw<'s>(sheet: Sheet<'s>, layout: &Layout<'_, 's>, members: &Members<'_, 's>) {
    sheet.figure(Placement::Chapter, || Figure::new("Framing plan of the typical bay", Sketch::Plan(plan(layout, members))));
    sheet.figure(Placement::Chapter, || Figure::new("Section through a beam", Sketch::FloorSection(section(members))));
}

fn plan<'s>(layout: &Layout<'_, 's>, members: &Members<'_, 's>) -> Plan {
    let grid = &layout.site.floor.grid;
    let axis = layout.axis;
    let beam = members.beam.stem;
    let SlabSpans { spaces, spacing } = layout.typical();
    let [start, _] = grid.bay_extent(axis);
    let [left, right] = grid.bay_extent(axis.across());
    let mut plan = Plan { column: Some(layout.site.column.map(Term::base)), ..grid.bay_plan() };
    for space in 0..=spaces.count() {
        let at = start + space as f64 * spacing.base();
        plan.areas.push(grid.band(axis.across(), at, beam.width.base(), Material::Concrete, text!("Beams, ", beam)));
    }
    if let Some(girder) = &members.girder {
        let band = |at: f64| grid.band(axis, at, girder.stem.width.base(), Material::Precast, text!("Girders, ", girder.stem));
        plan.areas.extend([left, right].map(band));
    }
    let middle = (left + right) / 2.0;
    let inset = beam.width.base() / 2.0;
    plan.arrows.push(SpanArrow {
        from: axis.point(start + inset, middle),
        to: axis.point(start + spacing.base() - inset, middle),
        label: text!("Span of the ", members.slab.thickness, " slab").into(),
    });
    plan
}

fn section(Members { slab, slab_run, beam, girder }: &Members<'_, '_>) -> Section {
    let thickness = slab.thickness.base();
    let width = beam.stem.width.base();
    let depth = beam.stem.depth.base();
    let whole = SECTION_WIDTH.max(width + 24.0);
    let overall = girder.as_ref().map_or(depth, |girder| depth.max(girder.stem.depth.base()));
    let mut section = Section {
        heights: vec![[-thickness, 0.0], [-overall, 0.0]],
        widths: vec![[(whole - width) / 2.0, (whole + width) / 2.0]],
        ..Section::default()
    };
    if let Some(girder) = girder {
        section.rectangle(Material::Beyond, [0.0, -thickness], [whole, -girder.stem.depth.base()]);
        section.callout([whole - 4.0, 1.5 - girder.stem.depth.base()], text!(girder.stem, " girder, beyond"));
    }
    section.tee(Material::Concrete, [0.0, whole], thickness, Some([width, depth]));
    beam.stem.draw_bars(&mut section, whole / 2.0, &beam.cage);
    let labels = [text!(slab_run.top, " top").into(), text!(slab_run.bottom, " bottom").into()];
    section.slab_bars([0.0, whole], thickness, slab.cover.base() + 0.25, labels);
    section.callout([whole / 2.0 + width / 2.0, -(thickness + depth) / 2.0], text!(beam.stem, " beam"));
    section
}

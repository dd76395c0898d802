//! The framing plan and the section of a one-way floor.

use super::{Layout, Members, SlabSpans};
use crate::sheet::sketch::*;
use crate::sheet::{Placement, Sheet, text};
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
    let along = grid.bay_extent(axis);
    let across = grid.bay_extent(axis.across());
    let mut plan = Plan { column: Some(layout.site.column.map(Length::of)), ..grid.bay_plan() };
    for space in 0..=spaces.count() {
        let at = along.from + space as f64 * Length::of(spacing);
        plan.areas.push(grid.band(axis.across(), at, beam.width.into(), Material::Concrete, text!("Beams, ", beam)));
    }
    if let Some(girder) = &members.girder {
        let band = |at: Length| grid.band(axis, at, girder.stem.width.into(), Material::Precast, text!("Girders, ", girder.stem));
        plan.areas.extend(across.ends().map(band));
    }
    let first_span = extent(along.from, along.from + spacing.into()).inset(Length::of(beam.width) / 2.0);
    plan.span_arrow(Segment::new(axis, first_span, across.middle()), text!("Span of the ", members.slab.thickness, " slab"));
    plan
}

fn section(Members { slab, slab_run, beam, girder }: &Members<'_, '_>) -> Section {
    let thickness = Length::of(slab.thickness);
    let stem = beam.stem.drawn_size();
    let whole = Extent::up_to(SECTION_WIDTH.max(stem.width + inches(24.0)));
    let faces = Extent::centered(whole.middle(), stem.width);
    let overall = girder.as_ref().map_or(stem.depth, |girder| stem.depth.max(girder.stem.depth.into()));
    let mut section =
        Section { heights: vec![Extent::below_top(thickness), Extent::below_top(overall)], widths: vec![faces], ..Section::default() };
    if let Some(girder) = girder {
        let bottom = -Length::of(girder.stem.depth);
        section.rectangle(Material::Beyond, point(whole.from, -thickness), point(whole.to, bottom));
        section.callout(point(whole.to - inches(4.0), bottom + inches(1.5)), text!(girder.stem, " girder, beyond"));
    }
    section.tee(Material::Concrete, whole, thickness, Some(stem));
    beam.stem.draw_bars(&mut section, whole.middle(), &beam.cage);
    let labels = SlabBarLabels { top: text!(slab_run.top, " top").into(), bottom: text!(slab_run.bottom, " bottom").into() };
    section.slab_bars(whole, thickness, Length::of(slab.cover) + inches(0.25), labels);
    section.callout(point(faces.to, -(thickness + stem.depth) / 2.0), text!(beam.stem, " beam"));
    section
}

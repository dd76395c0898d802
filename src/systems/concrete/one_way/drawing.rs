//! The framing plan and the section of a one-way floor.

use super::Layout;
use super::members::{BeamRun, SlabRun};
use crate::members::concrete::Slab;
use crate::sheet::sketch::*;
use crate::sheet::{Placement, Sheet, Term, text};
use crate::systems::outcome::SECTION_WIDTH;

pub(super) fn draw<'s>(
    sheet: Sheet<'s>,
    layout: &Layout<'_, 's>,
    slab: &Slab<'s>,
    run: &SlabRun<'s>,
    beam: &BeamRun<'_, 's>,
    girder: Option<&BeamRun<'_, 's>>,
) {
    sheet.figure(Placement::Chapter, || Figure::new("Framing plan of the typical bay", Sketch::Plan(plan(layout, slab, beam, girder))));
    sheet.figure(Placement::Chapter, || Figure::new("Section through a beam", Sketch::FloorSection(section(slab, run, beam, girder))));
}

fn plan<'s>(layout: &Layout<'_, 's>, slab: &Slab<'s>, beam: &BeamRun<'_, 's>, girder: Option<&BeamRun<'_, 's>>) -> Plan {
    let (grid, axis, (spaces, spacing)) = (&layout.site.floor.grid, layout.axis, layout.typical());
    let ([start, _], [left, right]) = (grid.bay_extent(axis), grid.bay_extent(axis.across()));
    let mut plan = Plan { column: Some(layout.site.column.map(Term::base)), ..grid.bay_plan() };
    for space in 0..=spaces.count() {
        plan.areas.push(grid.band(
            axis.across(),
            start + space as f64 * spacing.base(),
            beam.stem.width.base(),
            Material::Concrete,
            text!("Beams, ", beam.stem),
        ));
    }
    for (girder, at) in girder.into_iter().flat_map(|girder| [(girder, left), (girder, right)]) {
        plan.areas.push(grid.band(axis, at, girder.stem.width.base(), Material::Precast, text!("Girders, ", girder.stem)));
    }
    let (at, inset) = ((left + right) / 2.0, beam.stem.width.base() / 2.0);
    let label = format!("Span of the {} slab", slab.thickness);
    plan.arrows.push(SpanArrow {
        from: axis.point(start + inset, at),
        to: axis.point(start + spacing.base() - inset, at),
        label: label.into(),
    });
    plan
}

fn section<'s>(slab: &Slab<'s>, run: &SlabRun<'s>, beam: &BeamRun<'_, 's>, girder: Option<&BeamRun<'_, 's>>) -> Section {
    let ([h, cover, width, depth], mut section) =
        ([slab.thickness, slab.cover, beam.stem.width, beam.stem.depth].map(Term::base), Section::default());
    let (whole, overall) = (SECTION_WIDTH.max(width + 24.0), girder.map_or(depth, |girder| depth.max(girder.stem.depth.base())));
    if let Some(girder) = girder {
        section.rectangle(Material::Beyond, [0.0, -h], [whole, -girder.stem.depth.base()]);
        section.callout([whole - 4.0, 1.5 - girder.stem.depth.base()], text!(girder.stem, " girder, beyond"));
    }
    section.tee(Material::Concrete, [0.0, whole], h, Some([width, depth]));
    beam.stem.draw_bars(&mut section, whole / 2.0, &beam.cage);
    section.slab_bars([0.0, whole], h, cover + 0.25, [format!("{} top", run.bars[0]).into(), format!("{} bottom", run.bars[1]).into()]);
    section.callout([whole / 2.0 + width / 2.0, -(h + depth) / 2.0], text!(beam.stem, " beam"));
    (section.heights, section.widths) = (vec![[-h, 0.0], [-overall, 0.0]], vec![[(whole - width) / 2.0, (whole + width) / 2.0]]);
    section
}

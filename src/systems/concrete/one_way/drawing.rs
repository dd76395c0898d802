//! The framing plan and the section of a one-way floor.

use super::{Layout, Members};
use crate::sheet::sketch::*;
use crate::sheet::{MemberKind, Placement, Sheet, ToText, text};
use crate::systems::outcome::SECTION_WIDTH;

pub(super) fn draw<'s>(sheet: Sheet<'s>, layout: &Layout<'_, 's>, members: &Members<'_, 's>) {
    sheet.framing_plan("Framing plan of the typical bay. Bar lengths are diagrammatic", || plan(sheet, layout, members));
    sheet.figure(Placement::Chapter, || Figure::new("Section through a beam", Sketch::FloorSection(section(members))));
}

fn plan<'s>(sheet: Sheet<'s>, layout: &Layout<'_, 's>, members: &Members<'_, 's>) -> Plan {
    let grid = &layout.site.floor.grid;
    let axis = layout.axis;
    let spaces = layout.typical().spaces.count();
    let along = grid.bay_extent(axis);
    let across = grid.bay_extent(axis.across());
    let mut plan = Plan { columns: Columns::sized(layout.site.column), spacing: Spacing::of(axis, along, spaces), ..grid.bay_plan() };

    let beam = members.beam.stem;
    for index in 0..=spaces {
        // Where there are girders, the beam was designed as bearing on them, which one on a column line does not.
        let is_designed = match members.girder {
            Some(_) => 0 < index && index < spaces,
            None => grid.typical[axis] + index == grid.wider_line(axis).index,
        };
        let segment = Segment::new(axis.across(), across, along.at(index as f64 / spaces as f64));
        plan.member(segment, MemberLine::Wide(beam.width.into()), is_designed.then(|| Design::new(sheet, MemberKind::Beam, beam)));
    }
    if let Some(girder) = &members.girder {
        let designed = layout.girder_line(&layout.beam_under_unit_load());
        for side in grid.bay_lines(axis.across()) {
            let design = (side.index == designed.index).then(|| Design::new(sheet, MemberKind::Girder, girder.stem));
            plan.member(grid.bay_side(axis, side.index), MemberLine::Wide(girder.stem.width.into()), design);
        }
    }

    let first_span = extent(along.from, along.at(1.0 / spaces as f64));
    let clear = first_span.inset(Length::of(beam.width) / 2.0);
    let label = text!("Slab span: ", members.slab.thickness, " slab").to_text();
    plan.span_arrow(Segment::new(axis, clear, across.at(0.8)), sheet.member(MemberKind::Slab), label);
    let over_beam = Extent::centered(first_span.to, 0.6 * first_span.length());
    plan.line(Segment::new(axis, over_beam, across.at(0.16)), Weight::Accent, text!("Slab top bars: ", members.slab_run.top));
    plan.line(Segment::new(axis, first_span, across.at(0.22)), Weight::Dashed, text!("Slab bottom bars: ", members.slab_run.bottom));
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

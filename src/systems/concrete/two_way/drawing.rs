//! The member schedule, the strip plans and the section of a two-way floor.

use super::Support;
use super::geometry::Geometry;
use crate::input::Axis;
use crate::members::concrete::{Cage, Stem};
use crate::members::slab_frame::{ReinforcedFrame, frame_sheet};
use crate::plan::{Grid, LineName};
use crate::sheet::sketch::*;
use crate::sheet::{MemberKind, Notate, Placement, Sheet, ToText, text};
use crate::systems::outcome::SECTION_WIDTH;
use crate::systems::slab_plan::{DesignedSpan, Strip, frame_plan};
use crate::units::IN;

pub fn draw<'s>(sheet: Sheet<'s>, geometry: &Geometry<'_, 's>, frames: &[ReinforcedFrame<'_, 's>; 2]) {
    if !sheet.is_recording() {
        return;
    }
    schedule(sheet, geometry);
    let grid = &geometry.site.floor.grid;
    for frame in frames {
        let span = DesignedSpan::of(grid, frame.frame.layout.axis);
        let caption = format!(
            "Slab reinforcement in the {}-direction, for the frame on line {}. Middle strip bars are those of the frame's half middle strips \
             together. Bar lengths are diagrammatic, and any additional bars over the columns are tabulated",
            span.axis,
            LineName(span.axis.across(), span.line)
        );
        sheet.figure(Placement::Chapter, || Figure::new(caption, Sketch::Plan(plan(sheet, geometry, frame, span))));
    }
    sheet.ratio_plan(|| frame_plan(grid, geometry.site.column, Axis::BOTH.map(|axis| frame_sheet(sheet, axis))));
    let caption = if geometry.beams.is_some() { "Section through an x-direction beam" } else { "Section at a column" };
    sheet.figure(Placement::Chapter, || Figure::new(caption, Sketch::FloorSection(section(geometry, frames))));
}

/// The diameter of any capital.
fn capital(geometry: &Geometry<'_, '_>) -> Option<Length> {
    let Support::Drops(input) = &geometry.input.support else { return None };
    input.capital.as_ref().map(|capital| inches(capital.to(IN)))
}

fn schedule<'s>(sheet: Sheet<'s>, geometry: &Geometry<'_, 's>) {
    let slab = &geometry.slab;
    let details = text!(slab.cover.fractional(), " of cover, with reinforcement as scheduled").to_text();
    sheet.member(MemberKind::Slab).schedule("Slab", slab.thickness, details, geometry.input.slab.thickness.is_designed());
    if let (Some(drop), Support::Drops(input)) = (geometry.drop, &geometry.input.support) {
        let capitals = capital(geometry).map(|diameter| text!(", on capitals of ", diameter.fractional()).to_text());
        let [x, y] = drop.size.map(Notate::feet_and_inches);
        let details = text!(x, " by ", y, capitals);
        sheet.member(MemberKind::DropPanel).schedule("Drop panels", drop.projection, details, input.drop.depth.is_designed());
    }
}

/// The bars in one direction.
fn plan<'s>(sheet: Sheet<'s>, geometry: &Geometry<'_, 's>, frame: &ReinforcedFrame<'_, 's>, span: DesignedSpan) -> Plan {
    let grid = &geometry.site.floor.grid;
    let mut plan = Plan { columns: Columns::sized(geometry.site.column), capital: capital(geometry), ..grid.bay_plan() };
    draw_strips(&mut plan, grid, frame, span);
    for (axis, stem) in geometry.beams.iter().flat_map(|beams| Axis::BOTH.into_iter().zip(beams.stems)) {
        let mark = Some(["B1", "B2"][axis]);
        for side in grid.bay_lines(axis.across()) {
            let design = || Design { mark, ..Design::of(frame_sheet(sheet, axis), MemberKind::Beam, stem) };
            let is_designed = side.index == DesignedSpan::of(grid, axis).line;
            plan.member(grid.bay_side(axis, side.index), MemberLine::Wide(stem.width.into()), is_designed.then(design));
        }
    }
    if let Some(drop) = geometry.drop {
        let [width, length] = drop.size.map(Length::of);
        let label = text!("Drop panel, ", width.feet_and_inches(), " × ", length.feet_and_inches(), " × ", drop.projection).to_text();
        let columns = grid.bay_extent(Axis::X).ends().flat_map(|x| grid.bay_extent(Axis::Y).ends().map(move |y| point(x, y)));
        plan.areas.extend(columns.map(|Point { x, y }| PlanArea {
            from: point(x - width / 2.0, y - length / 2.0),
            to: point(x + width / 2.0, y + length / 2.0),
            material: Material::Concrete,
            label: label.clone(),
        }));
    }
    plan
}

/// The typical bay's two column strips, and the bars of the designed one and of the middle strip.
fn draw_strips<'s>(plan: &mut Plan, grid: &Grid<'s>, frame: &ReinforcedFrame<'_, 's>, span: DesignedSpan) {
    let reach = span.along.length().min(span.inward.length()) / 4.0;
    plan.areas.push(grid.band(span.axis, span.inward.from, 2.0 * reach, Material::Zone, "Column strip"));
    plan.areas.push(grid.band(span.axis, span.inward.to, 2.0 * reach, Material::Beyond, "Column strip of a frame that was not designed"));

    let top = |support: usize| frame.supports.get(support);
    let bottom = &frame.spans[span.index];
    span.draw_top_bars(plan, Strip::Column, span.inside(0.5 * reach), |support| Some(top(support)?.column.bars));
    span.draw_bottom_bars(plan, Strip::Column, span.inside(0.85 * reach), bottom.column.bars);
    span.draw_top_bars(plan, Strip::Middle, span.inward.at(0.41), |support| Some(top(support)?.middle.bars));
    span.draw_bottom_bars(plan, Strip::Middle, span.inward.at(0.49), bottom.middle.bars);
}

fn section<'s>(geometry: &Geometry<'_, 's>, frames: &[ReinforcedFrame<'_, 's>; 2]) -> Section {
    let h = Length::of(geometry.slab.thickness);
    let overall = Length::of(geometry.bulk().depth);
    let stem = geometry.beams.map(|beams| beams.stems[Axis::X]);
    let support = Length::of(stem.map_or(geometry.site.column[Axis::Y], |stem| stem.width));
    let whole = Extent::up_to(SECTION_WIDTH.max(capital(geometry).unwrap_or(support) + inches(24.0)));
    let mut section = Section::default();
    match stem.zip(frames[Axis::X].cage) {
        Some((stem, cage)) => draw_beam(&mut section, whole, h, &stem, &cage),
        None => draw_column(&mut section, whole, geometry),
    }
    let span = geometry.site.floor.grid.typical[Axis::Y];
    let top = frames[Axis::Y].supports[span.max(1)].column.bars;
    let bottom = frames[Axis::Y].spans[span].column.bars;
    let labels = SlabBarLabels { top: text!(top, " top, in the column strip").to_text(), bottom: text!(bottom, " bottom").to_text() };
    section.slab_bars(whole, h, Length::of(geometry.slab.cover) + inches(0.3), labels);
    section.heights.push(Extent::below_top(h));
    section.heights.extend((overall > h).then_some(Extent::below_top(overall)));
    section
}

/// A beam in the middle of the `whole` section, under a slab of the thickness `h`.
fn draw_beam<'s>(section: &mut Section, whole: Extent, h: Length, stem: &Stem<'_, 's>, cage: &Cage<'s>) {
    let size = stem.drawn_size();
    section.tee(Material::Concrete, whole, h, Some(size));
    stem.draw_bars(section, whole.middle(), cage);
    section.callout(point(whole.middle() + size.width / 2.0, -(h + size.depth) / 2.0), text!(stem, " beam"));
}

/// The slab on a column, with any drop panel and capital. A capital narrows to the column at 45°.
fn draw_column(section: &mut Section, whole: Extent, geometry: &Geometry<'_, '_>) {
    let overall = Length::of(geometry.bulk().depth);
    let column = Length::of(geometry.site.column[Axis::Y]);
    let capital = capital(geometry);
    let head = capital.unwrap_or(column);
    let flare = (head - column) / 2.0;
    let half = [point(head / 2.0, Length::ZERO), point(column / 2.0, -flare), point(column / 2.0, -flare - inches(10.0))];
    section.symmetric(Material::Beyond, point(whole.middle(), -overall), &half);
    let widest = whole.length() - inches(12.0);
    let drop = geometry.drop.map(|drop| StemSize { width: Length::of(drop.size[Axis::Y]).min(widest), depth: overall });
    section.tee(Material::Concrete, whole, geometry.slab.thickness.into(), drop);
    let label = capital.map_or_else(|| "Column".to_text(), |diameter| text!("Capital, ", diameter.fractional(), " across").to_text());
    section.callout(point(whole.middle(), -overall - inches(7.0)), label);
    if let Some(drop) = geometry.drop {
        let beside_column = point(whole.middle() + column / 2.0 + inches(2.0), inches(1.0) - overall);
        section.callout(beside_column, text!(drop.projection, " drop panel, drawn shortened"));
    }
}

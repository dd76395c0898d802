//! The member schedule, the strip plans and the section of a two-way floor.

use super::Support;
use super::geometry::Geometry;
use crate::input::Axis;
use crate::members::concrete::{Cage, Stem};
use crate::members::slab_frame::ReinforcedFrame;
use crate::plan::Grid;
use crate::sheet::sketch::*;
use crate::sheet::{MemberKind, Notate, Placement, Sheet, ToText, text};
use crate::systems::outcome::SECTION_WIDTH;
use crate::units::IN;

pub fn draw<'s>(sheet: Sheet<'s>, geometry: &Geometry<'_, 's>, frames: &[ReinforcedFrame<'_, 's>; 2]) {
    if !sheet.is_recording() {
        return;
    }
    schedule(sheet, geometry);
    let caption = "Plan of the typical bay, with the column strips and their bars on the designed lines";
    sheet.figure(Placement::Chapter, || Figure::new(caption, Sketch::Plan(plan(geometry, frames))));
    let caption = if geometry.beams.is_some() { "Section through a beam along x" } else { "Section at a column" };
    sheet.figure(Placement::Chapter, || Figure::new(caption, Sketch::FloorSection(section(geometry, frames))));
}

/// The diameter of any capital.
fn capital(geometry: &Geometry<'_, '_>) -> Option<Length> {
    let Support::Drops(input) = &geometry.input.support else { return None };
    input.capital.as_ref().map(|capital| inches(capital.to(IN)))
}

fn schedule<'s>(sheet: Sheet<'s>, geometry: &Geometry<'_, 's>) {
    let slab = &geometry.slab;
    let details = text!(slab.cover.fractional(), " of cover, with bars as scheduled").to_text();
    sheet.member(MemberKind::Slab).schedule("Slab", slab.thickness, details, geometry.input.slab.thickness.is_designed());
    if let (Some(drop), Support::Drops(input)) = (geometry.drop, &geometry.input.support) {
        let capitals = capital(geometry).map(|diameter| text!(", on capitals of ", diameter.fractional()).to_text());
        let [x, y] = drop.size.map(Notate::feet_and_inches);
        let details = text!(x, " by ", y, capitals);
        sheet.member(MemberKind::DropPanel).schedule("Drop panels", drop.projection, details, input.drop.depth.is_designed());
    }
}

fn plan<'s>(geometry: &Geometry<'_, 's>, frames: &[ReinforcedFrame<'_, 's>; 2]) -> Plan {
    let grid = &geometry.site.floor.grid;
    let mut plan = Plan { column: Some(geometry.site.column.map(Length::of)), ..grid.bay_plan() };
    for frame in frames {
        draw_strips(&mut plan, grid, frame);
    }
    for (axis, stem) in geometry.beams.iter().flat_map(|beams| Axis::BOTH.into_iter().zip(beams.stems)) {
        let beam = |at: Length| grid.band(axis, at, stem.width.into(), Material::Concrete, text!("Beams along ", axis, ", ", stem));
        plan.areas.extend(grid.bay_extent(axis.across()).ends().map(beam));
    }
    if let Some([dx, dy]) = geometry.drop.map(|drop| drop.size.map(|side| Length::of(side) / 2.0)) {
        let corners = grid.bay_extent(Axis::X).ends().flat_map(|x| grid.bay_extent(Axis::Y).ends().map(move |y| point(x, y)));
        plan.areas.extend(corners.map(|Point { x, y }| PlanArea {
            from: point(x - dx, y - dy),
            to: point(x + dx, y + dy),
            material: Material::Concrete,
            label: "Drop panels".into(),
        }));
    }
    plan
}

/// The typical bay's two column strips in the direction of a `frame`, and a line for the bottom bars of each kind of strip.
fn draw_strips<'s>(plan: &mut Plan, grid: &Grid<'s>, frame: &ReinforcedFrame<'_, 's>) {
    let axis = frame.frame.layout.axis;
    let along = grid.bay_extent(axis);
    let across = grid.bay_extent(axis.across());
    let width = along.length().min(across.length()) / 2.0;
    plan.areas.extend(across.ends().map(|at| grid.band(axis, at, width, Material::Zone, "Column strips")));

    let is_on_first = grid.wider_line(axis.across()).index == grid.typical[axis.across()];
    let in_column_strip = if is_on_first { across.from + 0.35 * width } else { across.to - 0.35 * width };
    let strips = &frame.spans[grid.typical[axis]];
    for (name, bars, at) in [("Column", strips.column.bars, in_column_strip), ("Middle", strips.middle.bars, across.middle())] {
        let segment = Segment::new(axis, along.inset(0.04 * along.length()), at);
        plan.line(segment, Weight::Dashed, format_args!("{name} strip along {axis}, bottom"), bars);
    }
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

//! The member schedule, the strip plans and the section of a two-way floor.

use super::Support;
use super::geometry::Geometry;
use crate::input::Axis;
use crate::members::concrete::{Cage, Stem};
use crate::members::slab_frame::ReinforcedFrame;
use crate::plan::Grid;
use crate::sheet::sketch::*;
use crate::sheet::{MemberKind, Notate, Placement, Sheet, Term, ToText, text};
use crate::systems::outcome::SECTION_WIDTH;
use crate::units::*;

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
fn capital(geometry: &Geometry<'_, '_>) -> Option<Amount> {
    let Support::Drops(input) = &geometry.input.support else { return None };
    input.capital.as_ref().map(|capital| capital.to(IN) * IN)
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
    let mut plan = Plan { column: Some(geometry.site.column.map(Term::base)), ..grid.bay_plan() };
    for frame in frames {
        draw_strips(&mut plan, grid, frame);
    }
    for (axis, stem) in geometry.beams.iter().flat_map(|beams| Axis::BOTH.into_iter().zip(beams.stems)) {
        let beam = |at: f64| grid.band(axis, at, stem.width.base(), Material::Concrete, text!("Beams along ", axis, ", ", stem));
        plan.areas.extend(grid.bay_extent(axis.across()).map(beam));
    }
    if let Some([dx, dy]) = geometry.drop.map(|drop| drop.size.map(|side| side.base() / 2.0)) {
        let corners = grid.bay_extent(Axis::X).into_iter().flat_map(|x| grid.bay_extent(Axis::Y).map(|y| [x, y]));
        plan.areas.extend(corners.map(|[x, y]| PlanArea {
            from: [x - dx, y - dy],
            to: [x + dx, y + dy],
            material: Material::Concrete,
            label: "Drop panels".into(),
        }));
    }
    plan
}

/// The typical bay's two column strips in the direction of a `frame`, and a line for the bottom bars of each kind of strip.
fn draw_strips<'s>(plan: &mut Plan, grid: &Grid<'s>, frame: &ReinforcedFrame<'_, 's>) {
    let axis = frame.frame.layout.axis;
    let [start, end] = grid.bay_extent(axis);
    let [left, right] = grid.bay_extent(axis.across());
    let width = grid.bay(axis).base().min(grid.bay(axis.across()).base()) / 2.0;
    plan.areas.extend([left, right].map(|at| grid.band(axis, at, width, Material::Zone, "Column strips")));

    let is_on_left = grid.wider_line(axis.across()).index == grid.typical[axis.across()];
    let in_column_strip = if is_on_left { left + 0.35 * width } else { right - 0.35 * width };
    let inset = 0.04 * (end - start);
    let strips = &frame.spans[grid.typical[axis]];
    for (name, bars, at) in [("Column", strips.column.bars, in_column_strip), ("Middle", strips.middle.bars, (left + right) / 2.0)] {
        plan.lines.push(PlanLine {
            from: axis.point(start + inset, at),
            to: axis.point(end - inset, at),
            weight: Weight::Dashed,
            name: format!("{name} strip along {axis}, bottom").into(),
            label: bars.to_text(),
        });
    }
}

fn section<'s>(geometry: &Geometry<'_, 's>, frames: &[ReinforcedFrame<'_, 's>; 2]) -> Section {
    let h = geometry.slab.thickness.base();
    let overall = geometry.bulk().depth.base();
    let stem = geometry.beams.map(|beams| beams.stems[Axis::X]);
    let support = stem.map_or(geometry.site.column[Axis::Y], |stem| stem.width).base();
    let whole = SECTION_WIDTH.max(capital(geometry).map_or(support, |diameter| diameter.number) + 24.0);
    let mut section = Section::default();
    match stem.zip(frames[Axis::X].cage) {
        Some((stem, cage)) => draw_beam(&mut section, whole, h, &stem, &cage),
        None => draw_column(&mut section, whole, geometry),
    }
    let span = geometry.site.floor.grid.typical[Axis::Y];
    let top = frames[Axis::Y].supports[span.max(1)].column.bars;
    let bottom = frames[Axis::Y].spans[span].column.bars;
    let labels = [text!(top, " top, in the column strip").to_text(), text!(bottom, " bottom").to_text()];
    section.slab_bars([0.0, whole], h, geometry.slab.cover.base() + 0.3, labels);
    section.heights = if overall > h { vec![[-h, 0.0], [-overall, 0.0]] } else { vec![[-h, 0.0]] };
    section
}

/// A beam in the middle of a section that is `whole` inches wide, under a slab of the thickness `h`.
fn draw_beam<'s>(section: &mut Section, whole: f64, h: f64, stem: &Stem<'_, 's>, cage: &Cage<'s>) {
    let width = stem.width.base();
    let depth = stem.depth.base();
    section.tee(Material::Concrete, [0.0, whole], h, Some([width, depth]));
    stem.draw_bars(section, whole / 2.0, cage);
    section.callout([(whole + width) / 2.0, -(h + depth) / 2.0], text!(stem, " beam"));
}

/// The slab on a column, with any drop panel and capital. A capital narrows to the column at 45°.
fn draw_column(section: &mut Section, whole: f64, geometry: &Geometry<'_, '_>) {
    let overall = geometry.bulk().depth.base();
    let column = geometry.site.column[Axis::Y].base();
    let capital = capital(geometry);
    let head = capital.map_or(column, |diameter| diameter.number);
    let flare = (head - column) / 2.0;
    let side = [[head / 2.0, -overall], [column / 2.0, -overall - flare], [column / 2.0, -overall - flare - 10.0]];
    let outline = side.iter().map(|[x, y]| [whole / 2.0 + x, *y]).chain(side.iter().rev().map(|[x, y]| [whole / 2.0 - x, *y]));
    section.shapes.push(Shape::Polygon(Material::Beyond, outline.collect()));
    let drop = geometry.drop.map(|drop| [drop.size[Axis::Y].base().min(whole - 12.0), overall]);
    section.tee(Material::Concrete, [0.0, whole], geometry.slab.thickness.base(), drop);
    let label = capital.map_or_else(|| "Column".to_text(), |diameter| text!("Capital, ", diameter.fractional(), " across").to_text());
    section.callout([whole / 2.0, -overall - 7.0], label);
    if let Some(drop) = geometry.drop {
        section.callout([(whole + column) / 2.0 + 2.0, 1.0 - overall], text!(drop.projection, " drop panel, drawn shortened"));
    }
}

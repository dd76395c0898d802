//! The member schedule, the strip plans and the section of a two-way floor.

use super::Support;
use super::frame::Frame;
use super::geometry::Geometry;
use super::strips::Strips;
use crate::input::Axis;
use crate::members::concrete::Cage;
use crate::sheet::sketch::*;
use crate::sheet::{MemberKind, Placement, Sheet, Term, ToText, text};
use crate::systems::outcome::SECTION_WIDTH;
use crate::units::print;

pub fn draw<'s>(
    sheet: Sheet<'s>,
    geometry: &Geometry<'_, 's>,
    frames: &[Frame<'s>; 2],
    strips: &[Strips<'s>; 2],
    cages: Option<&[Cage<'s>; 2]>,
) {
    if !sheet.is_recording() {
        return;
    }
    let details = format!("{} of cover, with bars as scheduled", print::inches(geometry.slab.cover.base()));
    sheet.member(MemberKind::Slab).schedule("Slab", geometry.slab.thickness, details, geometry.input.slab.thickness.given.is_none());
    if let (Some(drop), Support::Drops(input)) = (geometry.drop, &geometry.input.support) {
        let capital =
            input.capital.as_ref().map_or(String::new(), |capital| format!(", on capitals of {}", print::inches(capital.value.base)));
        let [x, y] = drop.size.map(|side| print::feet_and_inches(side.base()));
        sheet.member(MemberKind::DropPanel).schedule(
            "Drop panels",
            drop.projection,
            format_args!("{x} by {y}{capital}"),
            input.drop.depth.given.is_none(),
        );
    }
    let caption = "Plan of the typical bay, with the column strips and their bars on the designed lines";
    sheet.figure(Placement::Chapter, || Figure::new(caption, Sketch::Plan(plan(geometry, frames, strips))));
    let caption = if cages.is_some() { "Section through a beam along x" } else { "Section at a column" };
    sheet.figure(Placement::Chapter, || Figure::new(caption, Sketch::FloorSection(section(geometry, &strips[Axis::Y], cages))));
}

fn plan<'s>(geometry: &Geometry<'_, 's>, frames: &[Frame<'s>; 2], strips: &[Strips<'s>; 2]) -> Plan {
    let grid = &geometry.site.floor.grid;
    let mut plan = Plan { column: Some(geometry.site.column.map(Term::base)), ..grid.bay_plan() };
    for axis in Axis::BOTH {
        let ([start, end], [left, right], span) = (grid.bay_extent(axis), grid.bay_extent(axis.across()), grid.typical[axis]);
        let reach = grid.bay(axis).base().min(grid.bay(axis.across()).base()) / 2.0;
        plan.areas.extend([left, right].map(|at| grid.band(axis, at, reach, Material::Zone, "Column strips".to_owned())));
        let inward = if grid.position(axis.across(), frames[axis].line.index) == left { (left, 1.0) } else { (right, -1.0) };
        for (strip, name, at) in [(0, "Column", inward.0 + inward.1 * 0.35 * reach), (1, "Middle", (left + right) / 2.0)] {
            let (from, to) = (axis.point(start + 0.04 * (end - start), at), axis.point(end - 0.04 * (end - start), at));
            let label = strips[axis].spans[span].sections[strip].bars.to_string();
            plan.lines.push(PlanLine {
                from,
                to,
                weight: Weight::Dashed,
                name: format!("{name} strip along {axis}, bottom").into(),
                label: label.into(),
            });
        }
    }
    for (beams, axis) in geometry.beams.iter().flat_map(|beams| Axis::BOTH.map(|axis| (beams, axis))) {
        let label = text!(format_args!("Beams along {axis}, "), beams.inner[axis]).to_text();
        plan.areas.extend(
            grid.bay_extent(axis.across()).map(|at| grid.band(axis, at, beams.inner[axis].width.base(), Material::Concrete, label.clone())),
        );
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

fn section<'s>(geometry: &Geometry<'_, 's>, strips: &Strips<'s>, cages: Option<&[Cage<'s>; 2]>) -> Section {
    let (h, overall, mut section) = (geometry.slab.thickness.base(), geometry.bulk().depth.base(), Section::default());
    let stem = geometry.beams.map(|beams| beams.inner[Axis::X]);
    let support = stem.map_or(geometry.site.column[Axis::Y], |stem| stem.width).base();
    let capital =
        if let Support::Drops(input) = &geometry.input.support { input.capital.as_ref().map(|capital| capital.value.base) } else { None };
    let whole = SECTION_WIDTH.max(capital.unwrap_or(support) + 24.0);
    if let Some((stem, cages)) = stem.zip(cages) {
        section.tee(Material::Concrete, [0.0, whole], h, Some([support, stem.depth.base()]));
        stem.draw_bars(&mut section, whole / 2.0, &cages[Axis::X]);
        section.callout([(whole + support) / 2.0, -(h + stem.depth.base()) / 2.0], text!(stem, " beam"));
    } else {
        // A capital narrows to the column at 45°.
        let (head, flare) = (capital.unwrap_or(support) / 2.0, capital.map_or(0.0, |capital| (capital - support) / 2.0));
        let side = [[head, -overall], [support / 2.0, -overall - flare], [support / 2.0, -overall - flare - 10.0]];
        let outline = side.iter().map(|[x, y]| [whole / 2.0 + x, *y]).chain(side.iter().rev().map(|[x, y]| [whole / 2.0 - x, *y]));
        section.shapes.push(Shape::Polygon(Material::Beyond, outline.collect()));
        section.tee(Material::Concrete, [0.0, whole], h, geometry.drop.map(|drop| [drop.size[Axis::Y].base().min(whole - 12.0), overall]));
        section.callout(
            [whole / 2.0, -overall - 7.0],
            capital.map_or("Column".to_owned(), |capital| format!("Capital, {} across", print::inches(capital))),
        );
        if let Some(drop) = geometry.drop {
            section.callout([(whole + support) / 2.0 + 2.0, 1.0 - overall], format!("{} drop panel, drawn shortened", drop.projection));
        }
    }
    let span = geometry.site.floor.grid.typical[Axis::Y];
    let [top, bottom] = [&strips.supports[span.max(1)], &strips.spans[span]].map(|place| place.sections[0].bars);
    section.slab_bars(
        [0.0, whole],
        h,
        geometry.slab.cover.base() + 0.3,
        [format!("{top} top, in the column strip").into(), format!("{bottom} bottom").into()],
    );
    section.heights = if overall > h { vec![[-h, 0.0], [-overall, 0.0]] } else { vec![[-h, 0.0]] };
    section
}

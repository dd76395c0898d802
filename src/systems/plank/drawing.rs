//! The plank layout and the bearing detail.

use super::Site;
use crate::catalog::{LedgeShape, Ledges, WShape};
use crate::members::hollow_core::Plank;
use crate::members::shelf_angle::{AngleSize, CLEARANCE, UPRIGHT_LEG};
use crate::members::w_beam::draw_w;
use crate::sheet::sketch::*;
use crate::sheet::{Notate, Placement, Sheet, Text, ToText, text};
use crate::systems::outcome::SECTION_WIDTH;

/// What the planks bear on. A `line` is the grid line that was designed.
pub enum Seat<'s> {
    Steel { shape: &'static WShape, angle: Option<AngleSize<'s>>, line: usize },
    Wall,
    Ledge { shape: LedgeShape, line: usize, spandrel: Option<LedgeShape> },
}

/// The thickness that a wall is drawn with.
const WALL: f64 = 7.625;
/// Where the support stands in the detail.
const MIDDLE: f64 = SECTION_WIDTH / 2.0;

pub(super) fn draw<'s>(sheet: Sheet<'s>, site: &Site<'_, 's>, plank: &Plank<'s>, seat: &Seat<'s>) {
    sheet.figure(Placement::Chapter, || Figure::new("Layout of the planks in the typical bay", Sketch::Plan(plan(site, plank, seat))));
    sheet.figure(Placement::Chapter, || Figure::new("Bearing of the planks", Sketch::FloorSection(bearing(site, plank, seat))));
}

fn plan<'s>(site: &Site<'_, 's>, plank: &Plank<'s>, seat: &Seat<'s>) -> Plan {
    let grid = &site.floor.grid;
    let axis = site.input.span;
    let width = plank.width.base();
    let [start, end] = grid.bay_extent(axis);
    let [left, right] = grid.bay_extent(axis.across());
    let unnamed = |from, to, weight| PlanLine { from, to, weight, name: Text::default(), label: Text::default() };
    let mut plan = grid.bay_plan();
    let joints = (1..).map(|joint| left + f64::from(joint) * width).take_while(|&at| at < right - 1.0);
    plan.lines.extend(joints.map(|at| unnamed(axis.point(start, at), axis.point(end, at), Weight::Light)));

    for side in grid.bay_lines(axis) {
        let at = grid.position(axis, side.index);
        let beam = unnamed(axis.point(at, left), axis.point(at, right), Weight::Heavy);
        plan.lines.push(match seat {
            Seat::Wall => {
                plan.areas.push(grid.band(axis.across(), at, WALL, Material::Masonry, "Bearing walls"));
                continue;
            }
            Seat::Steel { shape, line, .. } if *line == side.index => PlanLine { name: "Girder".into(), label: shape.to_text(), ..beam },
            Seat::Ledge { shape, line, .. } if *line == side.index => PlanLine { name: "Girder".into(), label: shape.to_text(), ..beam },
            Seat::Ledge { spandrel: Some(shape), .. } => PlanLine { name: "Spandrel".into(), label: shape.to_text(), ..beam },
            _ => beam,
        });
    }
    let at = left + width.min(right - left) / 2.0;
    let inset = 0.1 * (end - start);
    let label = text!("Span of the planks: ", plank, ", ", plank.width.feet_and_inches(), " wide").to_text();
    plan.arrows.push(SpanArrow { from: axis.point(start + inset, at), to: axis.point(end - inset, at), label });
    plan
}

/// The bearing detail while it is drawn. The top of the floor is at y = 0.
struct Detail<'a, 's> {
    section: Section,
    plank: &'a Plank<'s>,
    /// The thickness of any topping.
    topping: f64,
    soffit: f64,
}

/// How the planks meet the support that was drawn.
struct Support {
    /// From its middle to the planks' ends.
    gap: f64,
    /// The lowest point of the floor.
    bottom: f64,
    has_far_side: bool,
}

fn bearing<'s>(site: &Site<'_, 's>, plank: &Plank<'s>, seat: &Seat<'s>) -> Section {
    let topping = plank.topping.map_or(0.0, |topping| topping.thickness.base());
    let mut detail = Detail { section: Section::default(), plank, topping, soffit: -topping - plank.section.depth.base() };
    let support = match *seat {
        Seat::Wall => detail.wall(),
        Seat::Steel { shape, angle, line } => {
            let is_interior = 0 < line && line < site.floor.grid.spans[site.input.span].len();
            detail.steel_girder(shape, angle, is_interior)
        }
        Seat::Ledge { shape, .. } => detail.ledge_beam(shape),
    };
    detail.with_planks(support)
}

/// The directions along x in which planks lie.
fn sides(has_far_side: bool) -> impl Iterator<Item = f64> {
    [1.0].into_iter().chain(has_far_side.then_some(-1.0))
}

impl Detail<'_, '_> {
    fn wall(&mut self) -> Support {
        let soffit = self.soffit;
        self.section.rectangle(Material::Masonry, [MIDDLE - WALL / 2.0, soffit], [MIDDLE + WALL / 2.0, soffit - 14.0]);
        self.section.callout([MIDDLE + 2.0, soffit - 8.0], "Masonry, with a grouted top course");
        Support { gap: (WALL / 2.0 - self.plank.bearing.base()).max(0.25), bottom: soffit, has_far_side: true }
    }

    fn steel_girder(&mut self, shape: &WShape, angle: Option<AngleSize<'_>>, has_far_side: bool) -> Support {
        let top = if angle.is_some() { -self.topping } else { self.soffit };
        let bottom = top - shape.d;
        draw_w(&mut self.section, shape, [MIDDLE, top]);
        self.section.callout([MIDDLE + shape.bf / 2.0, bottom], text!(shape, " girder"));
        let Some(angle) = angle else {
            return Support { gap: (shape.bf / 2.0 - self.plank.bearing.base()).max(0.5), bottom, has_far_side };
        };
        let t = angle.thickness.base();
        let flat = angle.flat_leg.base();
        let upright = UPRIGHT_LEG.base();
        for side in sides(has_far_side) {
            let corners = [[0.0, 0.0], [flat, 0.0], [flat, t], [t, t], [t, upright], [0.0, upright]];
            let corners = corners.map(|[x, y]| [MIDDLE + side * (shape.tw / 2.0 + x), self.soffit - y]);
            self.section.shapes.push(Shape::Polygon(Material::Steel, corners.into()));
        }
        self.section.callout([MIDDLE + flat, self.soffit - t], text!(angle.thickness.fractional(), " shelf angle"));
        Support { gap: shape.bf / 2.0 + CLEARANCE.base(), bottom, has_far_side }
    }

    fn ledge_beam(&mut self, shape: LedgeShape) -> Support {
        let has_far_side = shape.ledges == Ledges::Two;
        let stem = LedgeShape::STEM / 2.0;
        let near = stem + LedgeShape::LEDGE;
        let far = if has_far_side { near } else { stem };
        let ledge = shape.ledge_height();
        let top = shape.depth();
        let bottom = -self.topping - top.max(ledge + self.plank.section.depth.base());
        let corners = [[-far, 0.0], [near, 0.0], [near, ledge], [stem, ledge], [stem, top], [-stem, top], [-stem, ledge], [-far, ledge]];
        self.section.shapes.push(Shape::Polygon(Material::Precast, corners.map(|[x, y]| [MIDDLE + x, bottom + y]).into()));
        // A plank that is shallower than the stem is packed up to the top of the beam.
        if self.soffit - bottom - ledge > 0.1 {
            for side in sides(has_far_side) {
                self.section.rectangle(
                    Material::Beyond,
                    [MIDDLE + side * (stem + 1.0), self.soffit],
                    [MIDDLE + side * near, bottom + ledge],
                );
            }
        }
        self.section.callout([MIDDLE + near - 2.0, bottom + 3.0], text!(shape, " beam"));
        Support { gap: stem + 1.0, bottom, has_far_side }
    }

    fn with_planks(self, Support { gap, bottom, has_far_side }: Support) -> Section {
        let Self { mut section, plank, topping, soffit } = self;
        let depth = plank.section.depth.base();
        for side in sides(has_far_side) {
            let end = MIDDLE + side * gap;
            let cut = MIDDLE + side * MIDDLE;
            section.rectangle(Material::Precast, [end, -topping], [cut, soffit]);
            section.rectangle(Material::Void, [end, -topping - 0.2 * depth], [cut, soffit + 0.2 * depth]);
        }
        if let Some(thickness) = plank.topping.map(|topping| topping.thickness) {
            section.rectangle(Material::Concrete, [if has_far_side { 0.0 } else { MIDDLE - gap }, 0.0], [SECTION_WIDTH, -topping]);
            section.callout([SECTION_WIDTH - 4.0, -topping / 2.0], text!(thickness.fractional(), " topping"));
        }
        section.callout([SECTION_WIDTH - 8.0, soffit + 0.1 * depth], text!(plank.name, " plank, with ", plank.bearing, " of bearing"));
        section.heights = if bottom < soffit { vec![[soffit, 0.0], [bottom, 0.0]] } else { vec![[soffit, 0.0]] };
        section
    }
}

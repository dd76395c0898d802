//! The plank layout and the bearing detail.

use super::Site;
use crate::catalog::{LedgeShape, Ledges, WShape};
use crate::members::hollow_core::Plank;
use crate::members::shelf_angle::{AngleSize, CLEARANCE, UPRIGHT_LEG};
use crate::members::w_beam::draw_w;
use crate::sheet::sketch::*;
use crate::sheet::{MemberKind, Notate, Placement, Sheet, text};
use crate::systems::outcome::SECTION_WIDTH;

/// What the planks bear on. A `line` is the grid line that was designed.
pub enum Seat<'s> {
    Steel { shape: &'static WShape, angle: Option<AngleSize<'s>>, line: usize },
    Wall,
    Ledge { shape: LedgeShape, line: usize, spandrel: Option<LedgeShape> },
}

impl Seat<'_> {
    /// The beam that was designed for the grid line with this `index`.
    fn design_on(&self, sheet: Sheet<'_>, index: usize) -> Option<Design> {
        match *self {
            Self::Steel { shape, line, .. } if line == index => Some(Design::new(sheet, MemberKind::Girder, shape)),
            Self::Ledge { shape, line, .. } if line == index => Some(Design::new(sheet, MemberKind::Girder, shape)),
            Self::Ledge { spandrel, .. } => spandrel.map(|shape| Design::new(sheet, MemberKind::Spandrel, shape)),
            Self::Steel { .. } | Self::Wall => None,
        }
    }
}

/// The thickness that a wall is drawn with.
const WALL: Length = inches(7.625);
/// Where the support stands in the detail.
const MIDDLE: Length = inches(SECTION_WIDTH.base() / 2.0);

pub(super) fn draw<'s>(sheet: Sheet<'s>, site: &Site<'_, 's>, plank: &Plank<'s>, seat: &Seat<'s>) {
    sheet.framing_plan("Framing plan of the typical bay", || plan(sheet, site, plank, seat));
    sheet.figure(Placement::Chapter, || Figure::new("Bearing of the planks", Sketch::FloorSection(bearing(site, plank, seat))));
}

fn plan<'s>(sheet: Sheet<'s>, site: &Site<'_, 's>, plank: &Plank<'s>, seat: &Seat<'s>) -> Plan {
    let grid = &site.floor.grid;
    let axis = site.input.span;
    let width = Length::of(plank.width);
    let along = grid.bay_extent(axis);
    let across = grid.bay_extent(axis.across());
    let mut plan = grid.bay_plan();
    for at in across.joints(width) {
        plan.line(Segment::new(axis, along, at), Weight::Light, "Joint between planks");
    }
    if let Seat::Wall = seat {
        plan.columns = Columns::None;
        let wall = |at: Length| grid.band(axis.across(), at, WALL, Material::Masonry, "Bearing wall, checked only for plank bearing");
        plan.areas.extend(along.ends().map(wall));
    } else {
        for side in grid.bay_lines(axis) {
            plan.member(grid.bay_side(axis.across(), side.index), MemberLine::Single(Weight::Heavy), seat.design_on(sheet, side.index));
        }
    }
    let in_first_plank = across.from + width.min(across.length()) / 2.0;
    let arrow = Segment::new(axis, along.inset(0.1 * along.length()), in_first_plank);
    plan.span_arrow(arrow, sheet.member(MemberKind::Plank), text!("Plank span: ", plank, ", ", width.feet_and_inches(), " wide"));
    plan
}

/// The bearing detail while it is drawn. The top of the floor is at y = 0.
struct Detail<'a, 's> {
    section: Section,
    plank: &'a Plank<'s>,
    /// The thickness of any topping.
    topping: Length,
    soffit: Length,
}

/// How the planks meet the support that was drawn.
struct Support {
    /// From its middle to the planks' ends.
    gap: Length,
    /// The lowest point of the floor.
    bottom: Length,
    has_far_side: bool,
}

fn bearing<'s>(site: &Site<'_, 's>, plank: &Plank<'s>, seat: &Seat<'s>) -> Section {
    let topping = plank.topping.map_or(Length::ZERO, |topping| topping.thickness.into());
    let mut detail = Detail { section: Section::default(), plank, topping, soffit: -topping - plank.section.depth.into() };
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
        self.section.rectangle(Material::Masonry, point(MIDDLE - WALL / 2.0, soffit), point(MIDDLE + WALL / 2.0, soffit - inches(14.0)));
        self.section.callout(point(MIDDLE + inches(2.0), soffit - inches(8.0)), "Masonry, with a grouted top course");
        Support { gap: (WALL / 2.0 - self.plank.bearing.into()).max(inches(0.25)), bottom: soffit, has_far_side: true }
    }

    fn steel_girder(&mut self, shape: &WShape, angle: Option<AngleSize<'_>>, has_far_side: bool) -> Support {
        let top = if angle.is_some() { -self.topping } else { self.soffit };
        let bottom = top - inches(shape.d);
        let flange_tip = inches(shape.bf) / 2.0;
        draw_w(&mut self.section, shape, point(MIDDLE, top));
        self.section.callout(point(MIDDLE + flange_tip, bottom), text!(shape, " girder"));
        let Some(angle) = angle else {
            return Support { gap: (flange_tip - self.plank.bearing.into()).max(inches(0.5)), bottom, has_far_side };
        };
        let zero = Length::ZERO;
        let t = Length::of(angle.thickness);
        let flat = Length::of(angle.flat_leg);
        let upright = Length::of(UPRIGHT_LEG);
        let corners = [point(zero, zero), point(flat, zero), point(flat, t), point(t, t), point(t, upright), point(zero, upright)];
        for side in sides(has_far_side) {
            let on_web = corners.map(|corner| point(MIDDLE + side * (inches(shape.tw) / 2.0 + corner.x), self.soffit - corner.y));
            self.section.polygon(Material::Steel, on_web);
        }
        self.section.callout(point(MIDDLE + flat, self.soffit - t), text!(t.fractional(), " shelf angle"));
        Support { gap: flange_tip + CLEARANCE.into(), bottom, has_far_side }
    }

    fn ledge_beam(&mut self, shape: LedgeShape) -> Support {
        let has_far_side = shape.ledges == Ledges::Two;
        let stem = inches(LedgeShape::STEM) / 2.0;
        let gap = stem + inches(1.0);
        let near = stem + inches(LedgeShape::LEDGE);
        let far = if has_far_side { near } else { stem };
        let bottom = -self.topping - inches(shape.depth()).max(inches(shape.ledge_height()) + self.plank.section.depth.into());
        let ledge = bottom + inches(shape.ledge_height());
        let top = bottom + inches(shape.depth());
        let at = |x: Length, y: Length| point(MIDDLE + x, y);
        let near_side = [at(near, bottom), at(near, ledge), at(stem, ledge), at(stem, top)];
        let far_side = [at(-stem, top), at(-stem, ledge), at(-far, ledge)];
        self.section.polygon(Material::Precast, [at(-far, bottom)].into_iter().chain(near_side).chain(far_side));
        // A plank that is shallower than the stem is packed up to the top of the beam.
        if self.soffit - ledge > inches(0.1) {
            for side in sides(has_far_side) {
                self.section.rectangle(Material::Beyond, at(side * gap, self.soffit), at(side * near, ledge));
            }
        }
        self.section.callout(at(near - inches(2.0), bottom + inches(3.0)), text!(shape, " beam"));
        Support { gap, bottom, has_far_side }
    }

    fn with_planks(self, Support { gap, bottom, has_far_side }: Support) -> Section {
        let Self { mut section, plank, topping, soffit } = self;
        let depth = Length::of(plank.section.depth);
        for side in sides(has_far_side) {
            let end = MIDDLE + side * gap;
            let cut = MIDDLE + side * MIDDLE;
            section.rectangle(Material::Precast, point(end, -topping), point(cut, soffit));
            section.rectangle(Material::Void, point(end, -topping - 0.2 * depth), point(cut, soffit + 0.2 * depth));
        }
        if plank.topping.is_some() {
            let left = if has_far_side { Length::ZERO } else { MIDDLE - gap };
            section.rectangle(Material::Concrete, point(left, Length::ZERO), point(SECTION_WIDTH, -topping));
            section.callout(point(SECTION_WIDTH - inches(4.0), -topping / 2.0), text!(topping.fractional(), " topping"));
        }
        let in_plank = point(SECTION_WIDTH - inches(8.0), soffit + 0.1 * depth);
        section.callout(in_plank, text!(plank.name, " plank, with ", plank.bearing, " of bearing"));
        section.heights.push(extent(soffit, Length::ZERO));
        section.heights.extend((bottom < soffit).then_some(extent(bottom, Length::ZERO)));
        section
    }
}

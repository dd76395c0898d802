//! Planks that bear on masonry. The wall itself is not designed.

use super::drawing::Seat;
use super::input::OnWalls;

use super::{Bearer, Site};
use crate::members::bearing_wall::{BearingWall, WallLoads};
use crate::members::hollow_core::Plank;
use crate::sheet::{MemberKind, Sheet};
use crate::units::*;

pub fn check<'s>(sheet: Sheet<'s>, site: &Site<'_, 's>, input: &OnWalls, plank: &Plank<'s>) -> Bearer<'s> {
    sheet.section("Bearing on the wall");
    record_conditions(sheet, site);
    let sheet = sheet.member(MemberKind::Wall);
    let floor = site.floor;
    let wall = BearingWall::record(sheet, floor.basis(), &input.wall);
    let tributary = sheet.step("tributary as b_t", "Maximum tributary width", FT, floor.grid.wider_line(site.input.span).width());
    floor.warn_of_wider_line(sheet, site.input.span);
    wall.check(sheet, plank, WallLoads { tributary, superimposed: floor.superimposed, live: floor.live.whole() });
    floor.warn_of_facade(sheet, None);
    sheet.not_checked("The walls themselves, which are not in the floor's weight, cost or carbon.");
    Bearer { girder: None, seat: Seat::Wall, quantities: vec![] }
}

/// A wall stands on every grid line across the planks' span.
fn record_conditions<'s>(sheet: Sheet<'s>, site: &Site<'_, 's>) {
    let has_interior_walls = site.floor.grid.spans[site.input.span].len() > 1;
    let obstructs = has_interior_walls && site.floor.criteria.has_open_plan;
    sheet.choice("layout", "Bearing walls in the plan", if obstructs { "obstructs" } else { "fits" });
    if obstructs {
        sheet.conditional(
            "The interior bearing walls obstruct an open plan. A plan that accepts a wall on every grid line would clear this.",
            Some("If it does, set `floor.open_plan: false`."),
        );
    }
    sheet.conditional(
        "The bearing walls are neither priced nor weighed, so the cost, weight and carbon are too low to compare. \
         A take-off that includes the walls and their foundations would clear this.",
        None,
    );
}

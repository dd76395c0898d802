//! Planks that bear on masonry. The wall itself is not designed.

use super::drawing::Seat;
use super::input::OnWalls;
use super::slab::Plank;
use super::{Bearer, Site};
use crate::codes::Aci318;
use crate::sheet::{Clause, MemberKind, Sheet};
use crate::units::*;

pub fn check<'s>(sheet: Sheet<'s>, site: &Site<'_, 's>, input: &OnWalls, plank: &Plank<'s>) -> Bearer<'s> {
    sheet.section("Bearing on the wall");
    record_conditions(sheet, site);
    let (sheet, floor) = (sheet.member(MemberKind::Wall), site.floor);
    let strength = sheet.input("fm as f'_m", "Strength of the masonry", KSI, &input.wall.fm);
    let width = sheet.step("tributary as b_t", "Width of floor on the wider line", FT, floor.grid.wider_line(site.input.span).width());
    floor.warn_of_wider_line(sheet, site.input.span);
    let dead = sheet.step("qD", "Dead load", PSF, plank.weight + floor.superimposed);
    let live = sheet.step("qL", "Live load, unreduced", PSF, floor.live.whole());
    sheet.step("w", "Service load on the wall", KLF, (dead + live) * width);
    floor.codes.loads.factored(sheet, "wu", KLF, dead * width, live * width);
    let stress = sheet.step("fb", "Bearing stress", PSI, (dead + live) * plank.span / (2.0 * plank.bearing));
    // The masonry code that went with ACI 318-05 allowed less.
    let (clause, share) = if floor.codes.concrete == Aci318::E05 {
        (Clause::new("ACI 530-05", "Chapter 2"), 0.25)
    } else {
        (Clause::new("TMS 402", "Chapter 8"), 0.33)
    };
    let cited = sheet.cite(clause);
    cited.check("bearing", "Bearing on the masonry", stress, cited.step("Fb", "Allowed on a grouted course", PSI, share * strength));
    sheet.unconfirmed("The allowed bearing stress on masonry is recalled.");
    floor.basis().warn_of_exposure(sheet, "the masonry");
    floor.warn_of_facade(sheet, None);
    sheet.not_checked("The walls themselves, which are not in the floor's weight, cost or carbon.");
    Bearer { depth: plank.section.whole_depth, girder: None, seat: Seat::Wall, quantities: vec![] }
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

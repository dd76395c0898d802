//! Planks on steel girders: the line that is designed, and its take-off.

use super::drawing::Seat;
use super::input::{OnSteel, SteelSeat};
use super::{Bearer, Site, Steering};
use crate::codes::asce7::Combination;
use crate::members::hollow_core::Plank;
use crate::members::plank_girder::{CheckedPlankGirder, PlankGirder};
use crate::members::w_beam::sprayed_perimeter;
use crate::sheet::{MemberKind, Refusal, Sheet};
use crate::systems::Item;
use crate::systems::girder_line::GirderLine;
use crate::units::*;

pub fn design<'s>(
    sheet: Sheet<'s>,
    site: &Site<'_, 's>,
    input: &OnSteel,
    plank: &Plank<'s>,
    steering: Steering,
) -> Result<Bearer<'s>, Refusal> {
    let floor = site.floor;
    let axis = site.input.span;
    let place = sheet.member(MemberKind::Girder);
    sheet.section("Girder");
    let steel = floor.codes.steel.steel(sheet, &input.fy);
    let span = place.step("L as L_g", "Girder span", FT, floor.grid.bay(axis.across()));
    let pressure = Combination::DEAD_AND_LIVE.apply(plank.weight + floor.superimposed, floor.live.whole());
    let line = GirderLine::heavier(place, floor, axis, pressure);
    let member = PlankGirder {
        basis: floor.basis(),
        input: &input.girder,
        angles: (input.seat == SteelSeat::ShelfAngles).then_some(&input.angle.value),
        steel,
        sides: line.line.sides().count(),
        span,
        plank,
        loads: site.loads_on(line),
    };
    let shape = member.select(sheet, |sheet, girder| steering.check(sheet, site, plank, girder))?;
    place.schedule("Girders", shape, format_args!("on line {}", axis.line_name(line.line.index)), input.girder.section.is_designed());
    let CheckedPlankGirder { section, angle, girder } = member.check(sheet, shape);
    record_remarks(sheet, site, line);

    let steel = (Item::Steel, girder.weight / line.tributary);
    let spray = floor.criteria.fire.map(|_| (Item::Fireproofing, sprayed_perimeter(&section) / line.tributary));
    let seat = Seat::Steel { shape, angle, line: line.line.index };
    Ok(Bearer { girder: Some(girder), seat, quantities: [steel].into_iter().chain(spray).collect() })
}

fn record_remarks<'s>(sheet: Sheet<'s>, site: &Site<'_, 's>, line: GirderLine<'s>) {
    let floor = site.floor;
    sheet
        .note("The girder is taken as fully braced. The planks must be tied to it, and it needs bracing against twist while they are set.");
    floor.basis().warn_of_exposure(sheet, "the steel girders");
    floor.warn_of_facade(sheet, line.facade.map(|_| "the edge girder"));
    sheet.not_checked("Steel connections, the welds of any shelf angles, and the girder's torsion during erection.");
    sheet.scope("fire", "").choice("protection", "Fire protection", if floor.criteria.fire.is_some() { "framing" } else { "none" });
}

//! Slabs on steel deck, over composite beams, plain beams or open-web joists, and W girders.

mod bay;
mod composite;
mod deck;
mod design;
mod drawing;
mod input;
mod joist;
mod member;
mod runners_up;
mod studs;
mod vibration;

pub use input::{composite, joists, noncomposite};

use super::options::{self, COST_MARGIN, DesignOption};
use super::outcome::Bulk;
use super::takeoff::STEEL_DENSITY;
use super::{Floor, FloorSystem, Item, Outcome, Takeoff};
use crate::members::w_beam::sprayed_perimeter;
use crate::sheet::{Given, MemberKind, Refusal, Sheet, Size, sum};
use crate::units::*;
use bay::{Bay, Layout};
use deck::{Protection, Slab};
use design::Design;
use input::{BeamInput, Common, JoistInput};
use member::{Member, Role};

/// A search tries toppings up to 6.5 in.
const THICKEST_TOPPING_HALVES: u32 = 13;

#[derive(Debug)]
struct SteelFloor {
    common: Common,
    framing: Framing,
}

#[derive(Debug)]
enum Framing {
    Composite(BeamInput),
    Plain(BeamInput),
    Joists(JoistInput),
}

impl Framing {
    fn is_composite(&self) -> bool {
        matches!(self, Self::Composite(_))
    }

    fn has_joists(&self) -> bool {
        matches!(self, Self::Joists(_))
    }

    /// What the infill member is called in ids.
    fn infill(&self) -> MemberKind {
        if self.has_joists() { MemberKind::Joist } else { MemberKind::Beam }
    }

    fn spaces(&self) -> &Size<Given> {
        match self {
            Self::Composite(beam) | Self::Plain(beam) => &beam.spaces,
            Self::Joists(joist) => &joist.spaces,
        }
    }
}

impl FloorSystem for SteelFloor {
    fn frames_into_columns(&self) -> bool {
        false
    }

    fn calculate<'s>(&self, sheet: Sheet<'s>, floor: &Floor<'s>) -> Result<Outcome<'s>, Refusal> {
        sheet.section("Layout and materials");
        let bay = Bay::record(sheet, self, floor, self.cheapest_topping(sheet, floor))?;
        let design = design::search(sheet, &bay)?;
        if design.came_to_nothing {
            sheet.warn_of_no_design();
        }
        if floor.criteria.vibration.binds && self.common.deck.topping.given.is_some() && is_steered_by_vibration(sheet, &bay, &design) {
            sheet.warn_with_hint(
                "Vibration governs the framing. A thicker topping may cost less.",
                "Leave out `deck.topping` to have it searched.",
            );
        }
        self.check(sheet, &bay, &design)
    }
}

/// True if the design fails, or has other framing than it would without vibration.
fn is_steered_by_vibration<'s>(sheet: Sheet<'s>, bay: &Bay<'_, 's>, design: &Design) -> bool {
    let unsteered = design::search(sheet, &Bay { meets_vibration: false, ..*bay });
    design.came_to_nothing || unsteered.is_ok_and(|unsteered| !design.has_framing_of(&unsteered))
}

impl SteelFloor {
    /// Where vibration governs and the topping is left out, the thicker topping that makes the cheapest floor, in inches.
    fn cheapest_topping<'s>(&self, sheet: Sheet<'s>, floor: &Floor<'s>) -> Option<f64> {
        if !floor.criteria.vibration.binds || self.common.deck.topping.given.is_some() {
            return None;
        }
        let usual_if_steered = |sheet: Sheet<'s>| {
            let bay = Bay::record(sheet, self, floor, None).ok()?;
            let design = design::search(sheet, &bay).ok()?;
            let fails = !sheet.passes(|sheet| self.check(sheet, &bay, &design));
            (fails || is_steered_by_vibration(sheet, &bay, &design)).then(|| bay.topping.to(IN))
        };
        let usual = sheet.trial(usual_if_steered).0?;
        let attempt = |thicker: Option<f64>| {
            let name = format!("{} topping", print::inches(thicker.unwrap_or(usual)));
            DesignOption::attempt(sheet, floor.rates, thicker, name, |sheet| {
                let bay = Bay::record(sheet, self, floor, thicker)?;
                let design = design::search(sheet, &bay)?;
                let [infill, girder] = [design.infill, design.girder].map(|pick| pick.size.label());
                let spacing = print::feet_and_inches(bay.girder_span.base() / design.spaces as f64);
                Ok((self.check(sheet, &bay, &design)?, format!("{} deck, {infill} at {spacing}, {girder} girders", design.deck.name)))
            })
        };
        let thicker = (round_down(2.0 * usual) as u32 + 1..=THICKEST_TOPPING_HALVES).map(|halves| Some(f64::from(halves) / 2.0));
        let caption = "Toppings, compared by cost. The thinnest within 3 % of the lowest cost is selected";
        options::choose(sheet, caption, [None].into_iter().chain(thicker).map(attempt).collect(), COST_MARGIN).flatten()
    }

    fn check<'s>(&self, sheet: Sheet<'s>, bay: &Bay<'_, 's>, design: &Design) -> Result<Outcome<'s>, Refusal> {
        let floor = bay.floor;
        let (spaces, spacing) = bay.divide(sheet, design.spaces);

        sheet.section(format_args!("Deck and slab: {}", design.deck.name));
        let slab = Slab::check(sheet, bay, spacing, design.deck, design.mesh);
        let protection = slab.check_fire(sheet, bay);
        let layout = Layout { bay, spaces, spacing, slab };
        let infill = layout.record_member(sheet, Role::Infill, design.infill)?;
        sheet.section(format_args!("Girder: {}", design.girder.size.label()));
        let line = layout.girder_line(sheet);
        let girder = layout.record_member(sheet, Role::Girder { line, infill_weight: infill.profile.weight }, design.girder)?;

        sheet.section("Vibration");
        let vibration = vibration::check(sheet, &layout, &line, &infill.profile, &girder.profile);
        sheet.section("The floor as a whole");
        let weight = slab.strip.weight + infill.profile.weight / spacing + girder.profile.weight / line.tributary;
        let depth = layout.depth(infill.profile.depth, girder.profile.depth);
        let bulk = Bulk { weight, slab_depth: slab.strip.depth, depth }.record(sheet, floor);
        let deflection = (infill.deflection + girder.deflection).record(sheet);
        runners_up::tabulate(sheet, &layout, &line, [&infill, &girder])?;
        drawing::draw(sheet, &layout, &line, &infill, &girder);
        floor.basis().warn_of_exposure(sheet, "the deck, its slab and the steel framing");
        floor.warn_of_facade(sheet, line.facade.map(|_| "the edge girder"));
        sheet.not_checked("Connections, the deck's end bearing, edge beams, openings, point loads, shoring and the diaphragm.");
        sheet.not_checked("Rhythmic vibration, and the vibration of beams along a free edge.");

        let takeoff = take_off(sheet, &layout, [(&infill, spacing), (&girder, line.tributary)], protection);
        Ok(Outcome { bulk, deflection, vibration, takeoff })
    }
}

/// `members` are the infill member and the girder, each with the width of floor that it carries.
fn take_off<'s>(
    sheet: Sheet<'s>,
    layout: &Layout<'_, 's>,
    members: [(&Member<'s>, crate::sheet::Term<'s>); 2],
    protection: Protection,
) -> Takeoff<'s> {
    let (bay, slab, mut takeoff) = (layout.bay, &layout.slab, Takeoff::begin(sheet));
    let [infill, girder] = members.map(|(member, width)| member.profile.weight / width);
    if bay.framing().has_joists() {
        takeoff.add(Item::Steel, girder);
        takeoff.add(Item::Joists, infill);
    } else {
        takeoff.add(Item::Steel, infill + girder);
    }
    takeoff.add(Item::Deck, slab.strip.steel_weight);
    if bay.framing().is_composite() {
        takeoff.add(Item::Studs, sum(members.iter().filter_map(|(member, width)| Some(member.studs? / (member.span * *width)))));
    }
    takeoff.add_concrete(slab.strip.mean_depth, bay.concrete.fc);
    takeoff.add(Item::Rebar, 2.0 * slab.mesh_area * STEEL_DENSITY);
    if protection != Protection::None {
        // An open web is taken as a plate that is sprayed on both faces.
        let perimeter = |member: &Member<'s>| member.section.as_ref().map_or(2.0 * member.profile.depth, sprayed_perimeter);
        let framing = sum(members.map(|(member, width)| perimeter(member) / width));
        takeoff.add(Item::Fireproofing, if protection == Protection::FramingAndDeck { framing + 1.0 } else { framing });
    }
    takeoff
}

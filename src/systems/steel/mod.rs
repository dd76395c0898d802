//! Slabs on steel deck, over composite beams, plain beams or open-web joists, and W girders.

mod bay;
mod design;
mod drawing;
mod input;
mod layout;
mod pairs;
mod runners_up;

pub use input::{composite, joists, noncomposite};

use super::options::{self, COST_MARGIN, DesignOption};
use super::outcome::Bulk;
use super::{Floor, FloorSystem, Item, Outcome, Takeoff};
use crate::catalog::STEEL_DENSITY;
use crate::members::steel::Protection;
use crate::sheet::{Given, MemberKind, Notate, Refusal, Sheet, Size, ToText, sum, text};
use crate::units::*;
use bay::{Bay, Division};
use design::Design;
use input::{BeamInput, Common, JoistsInput};
use layout::{GirderPlace, Layout, Pair, Role};

const LIGHTEST_NORMALWEIGHT: Amount = Amount::new(135.0, PCF);

/// A search tries toppings in half inches, up to 6.5 in.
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
    Joists(JoistsInput),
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
            let topping = thicker.unwrap_or(usual) * IN;
            DesignOption::attempt(sheet, floor.rates, thicker, text!(topping.fractional(), " topping"), |sheet| {
                let bay = Bay::record(sheet, self, floor, thicker)?;
                let design = design::search(sheet, &bay)?;
                let spacing = bay.girder_span.base() / design.spaces as f64 * IN;
                let sizes = text!(
                    design.deck,
                    " deck, ",
                    design.infill.size,
                    " at ",
                    spacing.feet_and_inches(),
                    ", ",
                    design.girder.size,
                    " girders"
                )
                .to_text();
                Ok((self.check(sheet, &bay, &design)?, sizes))
            })
        };
        let thicker = (round_down(2.0 * usual) as u32 + 1..=THICKEST_TOPPING_HALVES).map(|halves| Some(f64::from(halves) / 2.0));
        let caption = "Toppings, compared by cost. The thinnest within 3 % of the lowest cost is selected";
        options::choose(sheet, caption, [None].into_iter().chain(thicker).map(attempt).collect(), COST_MARGIN).flatten()
    }

    fn check<'s>(&self, sheet: Sheet<'s>, bay: &Bay<'_, 's>, design: &Design) -> Result<Outcome<'s>, Refusal> {
        let floor = bay.floor;
        let Division { spaces, spacing } = bay.divide(sheet, design.spaces);

        sheet.section(text!("Deck and slab: ", design.deck));
        let deck = sheet.member(MemberKind::Deck);
        let slab = bay.deck(spacing).check(deck, design.deck, design.mesh);
        bay.warn_of_deck_assumptions(deck, spacing);
        let protection = Protection::check(sheet, &floor.criteria, bay.topping, bay.fire_topping);
        let layout = Layout { bay, spaces, spacing, slab };

        sheet.section(text!(self.framing.infill(), ": ", design.infill.size));
        let infill = layout.record_member(sheet, Role::Infill, design.infill)?;
        sheet.section(text!("Girder: ", design.girder.size));
        let place = layout.girder_place(sheet);
        let girder = layout.record_member(sheet, place.under(&infill), design.girder)?;
        let pair = Pair { infill, girder };

        sheet.section("Vibration");
        let vibration = layout.check_vibration(sheet, &place, &infill.profile, &girder.profile);
        sheet.section("Floor system summary");
        let weight = slab.strip.weight + infill.profile.weight / spacing + girder.profile.weight / place.floor.tributary;
        let depth = layout.depth(infill.profile.depth, girder.profile.depth);
        let bulk = Bulk { weight, slab_depth: slab.strip.depth, depth }.record(sheet, floor);
        let deflection = (infill.deflection + girder.deflection).record(sheet);
        runners_up::tabulate(sheet, &layout, &place, &pair)?;
        drawing::draw(sheet, &layout, &place, &pair);
        floor.basis().warn_of_exposure(sheet, "the deck, its slab and the steel framing");
        floor.warn_of_facade(sheet, place.floor.facade.map(|_| "the edge girder"));
        sheet.not_checked("Connections, the deck's end bearing, edge beams, openings, point loads, shoring and the diaphragm.");
        sheet.not_checked("Rhythmic vibration, and the vibration of beams along a free edge.");

        let takeoff = take_off(sheet, &layout, &place, &pair, protection);
        Ok(Outcome { bulk, deflection, vibration, takeoff })
    }
}

fn take_off<'s>(
    sheet: Sheet<'s>,
    layout: &Layout<'_, 's>,
    place: &GirderPlace<'s>,
    pair: &Pair<'s>,
    protection: Protection,
) -> Takeoff<'s> {
    let Layout { bay, slab, .. } = layout;
    // Each member, with the width of floor that it carries.
    let members = [(&pair.infill, layout.spacing), (&pair.girder, place.floor.tributary)];
    let mut takeoff = Takeoff::begin(sheet);
    let infill = pair.infill.profile.weight / layout.spacing;
    let girder = pair.girder.profile.weight / place.floor.tributary;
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
    if bay.concrete.density.below(LIGHTEST_NORMALWEIGHT).holds {
        takeoff.sheet.unconfirmed("The slab is lightweight concrete. The default unit cost and carbon factor are those of normalweight concrete, which are usually lower.");
    }
    takeoff.add(Item::Rebar, 2.0 * slab.mesh_area * STEEL_DENSITY);
    if protection != Protection::None {
        let framing = sum(members.map(|(member, width)| member.sprayed_perimeter() / width));
        takeoff.add(Item::Fireproofing, if protection == Protection::FramingAndDeck { framing + 1.0 } else { framing });
    }
    takeoff
}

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

use super::members::w_beam::sprayed_perimeter;
use super::outcome::Bulk;
use super::takeoff::STEEL_DENSITY;
use super::{Floor, FloorSystem, Item, Outcome, Takeoff};
use crate::sheet::{Given, Refusal, Sheet, Size, sum};
use bay::{Bay, Layout};
use deck::{Protection, Slab};
use input::{BeamInput, Common, JoistInput};
use member::{Member, Role};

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
    fn infill(&self) -> &'static str {
        if self.has_joists() { "joist" } else { "beam" }
    }

    fn spaces(&self) -> &Size<Given> {
        match self {
            Self::Composite(beam) | Self::Plain(beam) => &beam.spaces,
            Self::Joists(joist) => &joist.spaces,
        }
    }
}

impl FloorSystem for SteelFloor {
    fn calculate<'s>(&self, sheet: Sheet<'s>, floor: &Floor<'s>) -> Result<Outcome<'s>, Refusal> {
        sheet.section("Layout and materials");
        let bay = Bay::record(sheet, self, floor)?;
        let design = design::search(sheet, &bay)?;
        if design.came_to_nothing {
            sheet.warn_of_no_design();
        }
        let (spaces, spacing) = bay.divide(sheet, design.spaces);

        sheet.section(format_args!("Deck and slab: {}", design.deck.name));
        let slab = Slab::check(sheet, &bay, spacing, design.deck, design.mesh);
        let protection = slab.check_fire(sheet, &bay);
        let layout = Layout { bay: &bay, spaces, spacing, slab };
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
        runners_up::tabulate(sheet, &layout, &line, &design, [&infill, &girder])?;
        drawing::draw(sheet, &layout, &line, &infill, &girder);
        floor.warn_of_exposure(sheet, "the deck, its slab and the steel framing");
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

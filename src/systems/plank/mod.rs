//! Hollow-core planks on steel girders, on masonry walls, or on prestressed ledge beams.

mod drawing;
mod input;
mod precast;
mod slab;
mod steel;
mod walls;

pub use input::{on_precast, on_steel, on_walls};

use super::members::pretensioned::Precast;
use super::members::simple_span::{Load, SimpleSpan};
use super::outcome::{BayDeflection, Bulk};
use super::{Floor, FloorSystem, Item, Outcome, Takeoff};
use crate::sheet::{Refusal, Sheet, Term, sum};
use crate::units::*;
use input::{Common, OnPrecast, OnSteel, OnWalls};
use slab::Plank;

#[derive(Debug)]
struct PlankFloor {
    common: Common,
    support: Support,
}

#[derive(Debug)]
enum Support {
    Steel(Box<OnSteel>),
    Walls(OnWalls),
    Precast(Box<OnPrecast>),
}

/// What the planks are made of, and where.
struct Site<'a, 's> {
    input: &'a Common,
    floor: &'a Floor<'s>,
    concrete: Precast<'s>,
}

/// What holds the planks up.
struct Bearer<'s> {
    /// Of the whole floor.
    depth: Term<'s>,
    /// None for a wall.
    girder: Option<Girder<'s>>,
    seat: drawing::Seat,
    quantities: Vec<(Item, Term<'s>)>,
}

#[derive(Clone, Copy)]
struct Girder<'s> {
    span: Term<'s>,
    tributary: Term<'s>,
    /// For each unit of length, with any angles.
    weight: Term<'s>,
    deflection: BayDeflection<'s>,
    /// The modulus in vibration, and the moment of inertia.
    rigidity: [Term<'s>; 2],
}

impl FloorSystem for PlankFloor {
    fn calculate<'s>(&self, sheet: Sheet<'s>, floor: &Floor<'s>) -> Result<Outcome<'s>, Refusal> {
        let (input, code) = (&self.common, floor.codes.concrete);
        sheet.section("Materials");
        let fc = sheet.input("fc as f'_c", "Strength of the precast concrete", KSI, &input.concrete.fc);
        let fci = sheet.input("fci as f'_ci", "Strength at release", KSI, &input.concrete.fci);
        let density = sheet.input("density as w_c", "Unit weight of the concrete", PCF, &input.concrete.density);
        let modulus = code.concrete_modulus_by_weight(sheet, "Ec", "Modulus of the concrete", fc, density);
        let release_modulus = code.concrete_modulus_by_weight(sheet, "Eci", "Modulus at release", fci, density);
        let site = Site { input, floor, concrete: Precast { fc, fci, density, modulus, release_modulus } };

        let plank = Plank::design(sheet, &site)?;
        drawing::draw_plank(sheet, &site, &plank);
        let bearer = match &self.support {
            Support::Steel(steel) => steel::design(sheet, &site, steel, &plank)?,
            Support::Walls(walls) => walls::check(sheet, &site, walls, &plank),
            Support::Precast(precast) => precast::design(sheet, &site, precast, &plank)?,
        };
        sheet.section("The floor as a whole");
        let weight = sum([plank.weight].into_iter().chain(bearer.girder.map(|girder| girder.weight / girder.tributary)));
        let bulk = Bulk { weight, slab_depth: plank.section.whole_depth, depth: bearer.depth }.record(sheet, floor);
        let deflection = bearer.girder.map_or(plank.deflection, |girder| plank.deflection + girder.deflection).record(sheet);
        drawing::draw(sheet, &site, &plank, &bearer.seat);
        sheet.not_checked("The planks' joints, openings, point loads and diaphragm action. The maker's design of the planks governs.");

        let vibration = site.vibration(sheet, &plank, bearer.girder);
        let mut takeoff = Takeoff::begin(sheet);
        takeoff.precast_density = Some(density);
        takeoff.add(Item::Plank, plank.own_weight);
        if let Some([thickness, strength]) = plank.topping {
            takeoff.add_concrete(thickness, strength);
        }
        bearer.quantities.into_iter().for_each(|(item, quantity)| takeoff.add(item, quantity));
        Ok(Outcome { bulk, deflection, vibration, takeoff })
    }
}

impl<'s> Site<'_, 's> {
    /// The PCI Design Handbook's method for walking. Hollow-core is stiff in torsion, so a square of floor moves.
    fn vibration(&self, sheet: Sheet<'s>, plank: &Plank<'s>, girder: Option<Girder<'s>>) -> super::floor::Response<'s> {
        sheet.section("Vibration");
        let (sheet, criteria) = (sheet.scope("vibration", ""), &self.floor.criteria.vibration);
        let sag = |span: Term<'s>, load: Term<'s>, [modulus, inertia]: [Term<'s>; 2]| {
            SimpleSpan::new(span).deflection(Load::uniform(load), modulus, inertia)
        };
        let moving = sheet.step("wv as q_v", "Load that is really there", PSF, plank.weight + criteria.load);
        let of_plank = sag(plank.span, moving * plank.width, [1.2 * self.concrete.modulus, plank.section.whole_inertia]);
        let of_plank = sheet.step("delta_p", "Deflection of a plank under it", IN, of_plank);
        let of_girder = girder.map(|girder| {
            sheet.step(
                "delta_g",
                "Deflection of the girder under it",
                IN,
                sag(girder.span, moving * girder.tributary + girder.weight, girder.rigidity),
            )
        });
        sheet.unconfirmed("The method for the vibration of planks follows the PCI Design Handbook as recalled.");
        criteria.estimate(sheet, sum([of_plank].into_iter().chain(of_girder)), moving * plank.span.pow(2))
    }
}

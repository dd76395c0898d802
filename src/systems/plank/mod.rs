//! Hollow-core planks on steel girders, on masonry walls, or on prestressed ledge beams.

mod drawing;
mod input;
mod precast;
mod slab;
mod steel;
mod walls;

pub use input::{on_precast, on_steel, on_walls};

use super::options::{self, COST_MARGIN, DesignOption};
use super::outcome::Bulk;
use super::search::warn_of_unmet_vibration;
use super::{Floor, FloorSystem, Item, Outcome, Takeoff};
use crate::members::ServiceDeflection;
use crate::members::pretensioned::Precast;
use crate::members::simple_span::{Load, SimpleSpan};
use crate::sheet::{CheckKind, Refusal, Sheet, Term, sum};
use crate::units::*;
use drawing::Seat;
use input::{Common, OnPrecast, OnSteel, OnWalls};
use slab::{Plank, Shape};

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

impl Support {
    fn designs_girder(&self) -> bool {
        match self {
            Self::Steel(steel) => steel.girder.section.given.is_none(),
            Self::Walls(_) => false,
            Self::Precast(precast) => precast.girder.section.given.is_none(),
        }
    }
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
    seat: Seat,
    quantities: Vec<(Item, Term<'s>)>,
}

#[derive(Clone, Copy)]
struct Girder<'s> {
    span: Term<'s>,
    tributary: Term<'s>,
    /// For each unit of length, with any angles.
    weight: Term<'s>,
    deflection: ServiceDeflection<'s>,
    /// The modulus in vibration, and the moment of inertia.
    rigidity: [Term<'s>; 2],
}

impl FloorSystem for PlankFloor {
    fn frames_into_columns(&self) -> bool {
        false
    }

    fn calculate<'s>(&self, sheet: Sheet<'s>, floor: &Floor<'s>) -> Result<Outcome<'s>, Refusal> {
        let (input, code) = (&self.common, floor.codes.concrete);
        sheet.section("Materials");
        let fc = sheet.input("fc as f'_c", "Strength of the precast concrete", KSI, &input.concrete.fc);
        let fci = sheet.input("fci as f'_ci", "Strength at release", KSI, &input.concrete.fci);
        let density = sheet.input("density as w_c", "Unit weight of the concrete", PCF, &input.concrete.density);
        let modulus = code.concrete_modulus_by_weight(sheet, "Ec", "Modulus of the concrete", fc, density);
        let release_modulus = code.concrete_modulus_by_weight(sheet, "Eci", "Modulus at release", fci, density);
        let site = Site { input, floor, concrete: Precast { fc, fci, density, modulus, release_modulus } };

        let shapes = Shape::candidates(&site);
        match self.stiffer_section(sheet, &site, &shapes) {
            Some(shape) => self.design(sheet, &site, &[shape], Steering::WholeFloor),
            None => self.design(sheet, &site, &shapes, Steering::OwnChecks),
        }
        .map(|(outcome, _)| outcome)
    }
}

/// What a candidate girder must pass.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Steering {
    OwnChecks,
    /// The floor's vibration and depth too.
    WholeFloor,
}

impl Steering {
    /// It runs inside the girder's trial.
    fn check<'s>(
        self,
        sheet: Sheet<'s>,
        site: &Site<'_, 's>,
        plank: &Plank<'s>,
        girder: Option<Girder<'s>>,
        depth: Term<'s>,
    ) -> Result<(), Refusal> {
        if self == Self::WholeFloor {
            sheet.unless_ruled_out()?;
            site.vibration(sheet, plank, girder);
            site.floor.criteria.depth.map(|limit| sheet.about(CheckKind::Depth).check("", "Overall depth", depth, limit));
        }
        Ok(())
    }
}

impl PlankFloor {
    /// Where the usual design fails binding vibration, the section that makes the cheapest floor to meet it.
    fn stiffer_section<'a, 's>(&self, sheet: Sheet<'s>, site: &Site<'_, 's>, shapes: &[Shape<'a>]) -> Option<Shape<'a>> {
        let usual = || sheet.trial(|sheet| self.design(sheet, site, shapes, Steering::OwnChecks)).1;
        if !site.floor.criteria.vibration.binds || !usual().failing.contains(CheckKind::Vibration) {
            return None;
        }
        let attempt = |&shape: &Shape<'a>| {
            let design = |sheet| self.design(sheet, site, &[shape], Steering::WholeFloor);
            DesignOption::attempt(sheet, site.floor.rates, shape, format!("{} planks", shape.name()), design)
        };
        let caption =
            "Plank sections that meet the vibration criteria, compared by cost. The first within 3 % of the lowest cost is selected";
        let chosen = options::choose(sheet, caption, shapes.iter().map(attempt).collect(), COST_MARGIN);
        if chosen.is_none() && (shapes.len() > 1 || self.support.designs_girder()) {
            warn_of_unmet_vibration(sheet);
        }
        chosen
    }

    fn bearer<'s>(&self, sheet: Sheet<'s>, site: &Site<'_, 's>, plank: &Plank<'s>, steering: Steering) -> Result<Bearer<'s>, Refusal> {
        match &self.support {
            Support::Steel(steel) => steel::design(sheet, site, steel, plank, steering),
            Support::Walls(walls) => Ok(walls::check(sheet, site, walls, plank)),
            Support::Precast(precast) => precast::design(sheet, site, precast, plank, steering),
        }
    }

    fn warn_of_heavy_girder<'s>(&self, sheet: Sheet<'s>, site: &Site<'_, 's>, plank: &Plank<'s>, girder: Girder<'s>) {
        let for_strength =
            sheet.trial(|sheet| self.bearer(sheet, site, plank, Steering::OwnChecks)).0.ok().and_then(|bearer| bearer.girder);
        if for_strength.is_some_and(|lighter| !at_most(girder.weight.base(), 2.0 * lighter.weight.base())) {
            sheet.warn("Vibration makes the girder over twice as heavy as strength requires. A thicker topping or a shorter bay is usual.");
        }
    }

    /// The whole floor, with the first of `shapes` that passes. Gives its main sizes in words too.
    fn design<'s>(
        &self,
        sheet: Sheet<'s>,
        site: &Site<'_, 's>,
        shapes: &[Shape<'_>],
        steering: Steering,
    ) -> Result<(Outcome<'s>, String), Refusal> {
        let floor = site.floor;
        let plank = Plank::design(sheet, site, shapes)?;
        drawing::draw_plank(sheet, site, &plank);
        let bearer = self.bearer(sheet, site, &plank, steering)?;
        if let Some(girder) = bearer.girder.filter(|_| steering == Steering::WholeFloor && sheet.is_recording()) {
            self.warn_of_heavy_girder(sheet, site, &plank, girder);
        }
        sheet.section("The floor as a whole");
        let weight = sum([plank.weight].into_iter().chain(bearer.girder.map(|girder| girder.weight / girder.tributary)));
        let bulk = Bulk { weight, slab_depth: plank.section.whole_depth, depth: bearer.depth }.record(sheet, floor);
        let deflection = bearer.girder.map_or(plank.deflection, |girder| plank.deflection + girder.deflection).record(sheet);
        drawing::draw(sheet, site, &plank, &bearer.seat);
        sheet.not_checked("The planks' joints, openings, point loads and diaphragm action. The maker's design of the planks governs.");

        let vibration = site.vibration(sheet, &plank, bearer.girder);
        let mut takeoff = Takeoff::begin(sheet);
        takeoff.precast_density = Some(site.concrete.density);
        takeoff.add(Item::Plank, plank.own_weight);
        if let Some([thickness, strength]) = plank.topping {
            takeoff.add_concrete(thickness, strength);
        }
        bearer.quantities.into_iter().for_each(|(item, quantity)| takeoff.add(item, quantity));
        let girders = match bearer.seat {
            Seat::Steel { shape, .. } => Some(format!("{} girders", shape.label())),
            Seat::Ledge { shape, .. } => Some(format!("{} girders", shape.name())),
            Seat::Wall => None,
        };
        let sizes: Vec<_> = plank.pattern.map(|pattern| format!("{pattern} strands")).into_iter().chain(girders).collect();
        Ok((Outcome { bulk, deflection, vibration, takeoff }, sizes.join(", ")))
    }
}

impl<'s> Site<'_, 's> {
    /// The PCI Design Handbook's method for walking. Hollow-core is stiff in torsion, so a square of floor moves.
    fn vibration(&self, sheet: Sheet<'s>, plank: &Plank<'s>, girder: Option<Girder<'s>>) -> crate::members::vibration::Response<'s> {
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

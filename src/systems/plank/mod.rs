//! Hollow-core planks on steel girders, on masonry walls, or on prestressed ledge beams.

mod drawing;
mod input;
mod precast;

mod steel;
mod walls;

pub use input::{on_precast, on_steel, on_walls};

use super::girder_line::GirderLine;
use super::options::{self, COST_MARGIN, DesignOption};
use super::outcome::Bulk;
use super::search::warn_of_unmet_vibration;
use super::{Floor, FloorSystem, Item, Outcome, Takeoff};
use crate::members::hollow_core::{Girder, GirderLoads, HollowCore, Plank, Shape};
use crate::members::pretensioned::Precast;
use crate::sheet::{CheckKind, Refusal, Sheet, Term, Text, ToText, sum, text};
use crate::units::*;
use drawing::Seat;
use input::{Common, OnPrecast, OnSteel, OnWalls};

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
            Self::Steel(steel) => steel.girder.section.is_designed(),
            Self::Walls(_) => false,
            Self::Precast(precast) => precast.girder.section.is_designed(),
        }
    }
}

/// The typical bay, and its planks.
struct Site<'a, 's> {
    input: &'a Common,
    floor: &'a Floor<'s>,
    planks: HollowCore<'a, 's>,
}

impl<'s> Site<'_, 's> {
    fn loads_on(&self, line: GirderLine<'s>) -> GirderLoads<'s> {
        GirderLoads { tributary: line.tributary, superimposed: self.floor.superimposed, live: self.floor.live, facade: line.facade }
    }
}

/// What holds the planks up.
struct Bearer<'s> {
    /// None for a wall.
    girder: Option<Girder<'s>>,
    seat: Seat<'s>,
    quantities: Vec<(Item, Term<'s>)>,
}

impl FloorSystem for PlankFloor {
    fn frames_into_columns(&self) -> bool {
        false
    }

    fn calculate<'s>(&self, sheet: Sheet<'s>, floor: &Floor<'s>) -> Result<Outcome<'s>, Refusal> {
        let input = &self.common;
        sheet.section("Materials");
        let planks = HollowCore {
            basis: floor.basis(),
            input: &input.plank,
            topping: input.topping.as_ref(),
            concrete: Precast::record(sheet, floor.codes.concrete, &input.concrete),
            restrained: input.restrained,
            span: floor.grid.bay(input.span),
            superimposed: floor.superimposed,
            live: floor.live.whole(),
        };
        let shapes = planks.shapes();
        let site = Site { input, floor, planks };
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
    fn check<'s>(self, sheet: Sheet<'s>, site: &Site<'_, 's>, plank: &Plank<'s>, girder: Girder<'s>) -> Result<(), Refusal> {
        if self == Self::WholeFloor {
            sheet.unless_ruled_out()?;
            plank.vibration(sheet, site.floor.basis(), Some(girder));
            site.floor.criteria.depth.map(|limit| sheet.about(CheckKind::Depth).check("", "Overall depth", girder.floor_depth, limit));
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
            DesignOption::attempt(sheet, site.floor.rates, shape, text!(shape, " planks"), design)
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
    ) -> Result<(Outcome<'s>, Text), Refusal> {
        let floor = site.floor;
        let plank = site.planks.design(sheet, shapes)?;
        let bearer = self.bearer(sheet, site, &plank, steering)?;
        if let Some(girder) = bearer.girder.filter(|_| steering == Steering::WholeFloor && sheet.is_recording()) {
            self.warn_of_heavy_girder(sheet, site, &plank, girder);
        }
        sheet.section("Floor system summary");
        let weight = sum([plank.weight].into_iter().chain(bearer.girder.map(|girder| girder.weight / girder.tributary)));
        let slab_depth = plank.section.whole_depth;
        let depth = bearer.girder.map_or(slab_depth, |girder| girder.floor_depth);
        let bulk = Bulk { weight, slab_depth, depth }.record(sheet, floor);
        let deflection = bearer.girder.map_or(plank.deflection, |girder| plank.deflection + girder.deflection).record(sheet);
        drawing::draw(sheet, site, &plank, &bearer.seat);
        sheet.not_checked(
            "Plank joints, openings, concentrated loads and diaphragm action. The manufacturer's design of the planks governs.",
        );

        let vibration = plank.vibration(sheet, floor.basis(), bearer.girder);
        let mut takeoff = Takeoff::begin(sheet);
        takeoff.precast_density = Some(site.planks.concrete.density);
        takeoff.add(Item::Plank, plank.own_weight);
        if let Some(topping) = plank.topping {
            takeoff.add_concrete(topping.thickness, topping.fc);
        }
        bearer.quantities.into_iter().for_each(|(item, quantity)| takeoff.add(item, quantity));
        let girders = match bearer.seat {
            Seat::Steel { shape, .. } => Some(text!(shape, " girders").to_text()),
            Seat::Ledge { shape, .. } => Some(text!(shape, " girders").to_text()),
            Seat::Wall => None,
        };
        let strands = plank.pattern.map(|pattern| text!(pattern, " strands").to_text());
        Ok((Outcome { bulk, deflection, vibration, takeoff }, Text::join(strands.into_iter().chain(girders), ", ")))
    }
}

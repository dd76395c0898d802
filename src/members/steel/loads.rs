//! The floor that a steel member carries, and the loads that it brings.

use crate::codes::Asce7;
use crate::codes::asce7::{Element, LiveLoad};
use crate::members::simple_span::{Load, SimpleSpan, Variable};
use crate::sheet::{Sheet, Term};
use crate::units::*;

/// The pressures on top of the slab.
#[derive(Clone, Copy)]
pub struct AppliedLoads<'s> {
    pub superimposed: Term<'s>,
    /// At service level. On a roof it covers snow.
    pub live: LiveLoad<'s>,
    /// On a roof, the factored live and snow load, which strength takes in place of `live`.
    pub factored_on_roof: Option<Term<'s>>,
}

impl<'s> AppliedLoads<'s> {
    /// Records the live load on a beam, girder or joist that carries this `area`.
    pub(super) fn reduced_live(&self, sheet: Sheet<'s>, code: Asce7, area: Term<'s>) -> Term<'s> {
        code.reduced_live(sheet, self.live, Element::Beam, area)
    }
}

/// What bears on a member.
#[derive(Clone, Copy)]
pub enum Carries<'a, 's> {
    /// Deck, which crosses it and spans `spacing` on each side.
    Deck {
        spacing: Term<'s>,
    },
    Beams(CarriedBeams<'a, 's>),
}

/// The beams or joists on a girder, at equal spaces.
#[derive(Clone, Copy)]
pub struct CarriedBeams<'a, 's> {
    pub spaces: Term<'s>,
    pub spacing: Term<'s>,
    /// Of one beam, for each unit of its length.
    pub weight: Term<'s>,
    pub floor: &'a GirderFloor<'s>,
}

/// The floor beside a girder.
#[derive(Clone, Copy)]
pub struct GirderFloor<'s> {
    /// The span of the beams on one side.
    pub near: Term<'s>,
    /// On the other side. None at the edge of the floor.
    pub far: Option<Term<'s>>,
    pub tributary: Term<'s>,
    pub facade: Option<Term<'s>>,
}

impl<'s> GirderFloor<'s> {
    pub(super) fn sides(&self) -> impl Iterator<Item = Term<'s>> + use<'s> {
        std::iter::once(self.near).chain(self.far)
    }

    /// `load` with the facade, if the girder has one.
    pub(super) fn with_facade(&self, load: Term<'s>) -> Term<'s> {
        self.facade.map_or(load, |facade| load + facade)
    }
}

/// The service loads on a W shape, by the stage at which they arrive.
#[derive(Clone, Copy)]
pub struct Stages<'s> {
    pub wet: Load<'s>,
    pub superimposed: Load<'s>,
    pub dead: Load<'s>,
    pub live: Load<'s>,
    /// What strength takes in place of `live`. The two differ only on a roof.
    pub variable: Variable<'s>,
}

/// A member of known weight, under its slab.
pub(super) struct Loaded<'a, 's> {
    pub code: Asce7,
    pub span: Term<'s>,
    pub own_weight: Term<'s>,
    pub slab_weight: Term<'s>,
    pub applied: &'a AppliedLoads<'s>,
}

impl<'s> Loaded<'_, 's> {
    pub fn record(&self, sheet: Sheet<'s>, carries: &Carries<'_, 's>) -> (SimpleSpan<'s>, Stages<'s>) {
        match carries {
            Carries::Deck { spacing } => (SimpleSpan::new(self.span), self.under_deck(sheet, *spacing)),
            Carries::Beams(beams) => {
                let stages = self.under_beams(sheet, beams);
                (SimpleSpan::with_points(sheet, self.span, beams.spaces, beams.spacing), stages)
            }
        }
    }

    fn under_deck(&self, sheet: Sheet<'s>, spacing: Term<'s>) -> Stages<'s> {
        let live = self.applied.reduced_live(sheet, self.code, self.span * spacing);
        let wet = sheet.step("w_wet", "Slab and beam self-weight", KLF, self.slab_weight * spacing + self.own_weight);
        let superimposed = sheet.step("w_SD", "Superimposed dead load", KLF, self.applied.superimposed * spacing);
        let dead = sheet.step("wD", "Dead load", KLF, wet + superimposed);
        let live = Load::uniform(sheet.step("wL", "Live load on the beam", KLF, live * spacing));
        let on_roof = |factored: Term<'s>| sheet.step("wLu as w_Lu", "Factored live and snow load on the beam", KLF, factored * spacing);
        let on_roof = self.applied.factored_on_roof.map(on_roof).map(Load::uniform);
        Stages {
            wet: Load::uniform(wet),
            superimposed: Load::uniform(superimposed),
            dead: Load::uniform(dead),
            live,
            variable: on_roof.map_or(Variable::live(live), Variable::factored),
        }
    }

    fn under_beams(&self, sheet: Sheet<'s>, beams: &CarriedBeams<'_, 's>) -> Stages<'s> {
        let CarriedBeams { spacing, floor, .. } = *beams;
        let tributary = floor.tributary;
        let live = self.applied.reduced_live(sheet, self.code, self.span * tributary);
        let wet =
            sheet.step("P_wet", "Point load from slab and beam self-weight", KIP, (self.slab_weight * spacing + beams.weight) * tributary);
        let superimposed = sheet.step("P_SD", "Superimposed dead point load", KIP, self.applied.superimposed * spacing * tributary);
        let dead_point = sheet.step("PD", "Dead point load", KIP, wet + superimposed);
        let live = Load::at_points(sheet.step("PL", "Live point load", KIP, live * spacing * tributary));
        let on_roof =
            |factored: Term<'s>| sheet.step("PLu as P_Lu", "Factored live and snow point load", KIP, factored * spacing * tributary);
        let on_roof = self.applied.factored_on_roof.map(on_roof).map(Load::at_points);
        let dead_line = sheet.step("wD", "Dead line load", KLF, floor.with_facade(self.own_weight));
        Stages {
            wet: Load { line: Some(self.own_weight), point: Some(wet) },
            superimposed: Load { line: floor.facade, point: Some(superimposed) },
            dead: Load { line: Some(dead_line), point: Some(dead_point) },
            live,
            variable: on_roof.map_or(Variable::live(live), Variable::factored),
        }
    }
}

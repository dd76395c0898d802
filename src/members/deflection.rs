//! The deflections that floors are compared by.

use crate::codes::aci318::{Deflections, LONG_TERM_MULTIPLIER};
use crate::sheet::{Sheet, Term};
use crate::units::*;

/// The deflection of one member at midspan, or the sum of several where one carries another.
#[derive(Clone, Copy)]
pub struct ServiceDeflection<'s> {
    /// Under all service load, at once. Each method measures it from its own datum, so systems are not compared by it.
    pub immediate: Term<'s>,
    pub live: Term<'s>,
    /// Below the supports, under all service load, after creep and less camber. None where the camber is not known.
    pub long_term: Option<Term<'s>>,
}

impl<'s> ServiceDeflection<'s> {
    /// Of a steel member, which does not creep. Its `total` is net of camber.
    pub fn of_steel(live: Term<'s>, total: Term<'s>) -> Self {
        Self { immediate: total, live, long_term: Some(total) }
    }

    /// Of a concrete member without camber, whose dead-load deflection triples by creep.
    pub fn with_creep(dead: Term<'s>, live: Term<'s>) -> Self {
        Self { immediate: dead + live, live, long_term: Some((1.0 + LONG_TERM_MULTIPLIER) * dead + live) }
    }

    /// Records these formulas as `ID.deflection`, `ID.deflection.live` and `ID.deflection.long_term`.
    pub fn record(self, sheet: Sheet<'s>) -> Self {
        let immediate = sheet.step("deflection as Δ_bay", "Immediate deflection at mid-bay, under all service load", IN, self.immediate);
        let sheet = sheet.scope("deflection", "");
        let live = sheet.step("live as Δ_L,bay", "Live load deflection at mid-bay", IN, self.live);
        let title = "Long-term total deflection at mid-bay, net of any camber";
        Self { immediate, live, long_term: self.long_term.map(|total| sheet.step("long_term as Δ_LT,bay", title, IN, total)) }
    }
}

impl std::ops::Add for ServiceDeflection<'_> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            immediate: self.immediate + other.immediate,
            live: self.live + other.live,
            long_term: self.long_term.zip(other.long_term).map(|(own, other)| own + other),
        }
    }
}

impl<'s> From<Deflections<'s>> for ServiceDeflection<'s> {
    fn from(deflections: Deflections<'s>) -> Self {
        Self { immediate: deflections.total, live: deflections.live(), long_term: Some(deflections.dead + deflections.long_term()) }
    }
}

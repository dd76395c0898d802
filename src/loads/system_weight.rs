//! How a load changes when another floor system takes the place of the one that it was figured with.

use crate::sheet::{Sheet, Term, sum};
use crate::units::FT2;

/// The part of a load that is a floor system's self-weight.
#[derive(Clone, Copy)]
pub struct SystemShare<'s> {
    pub area: Term<'s>,
    /// The pressure that the load was figured with.
    pub weight: Term<'s>,
}

impl<'s> SystemShare<'s> {
    /// Records `system_area`.
    pub fn record_area(sheet: Sheet<'s>, area: Term<'s>) -> Term<'s> {
        sheet.minor().step("system_area as A_sys", "Cumulative tributary area of the floor system", FT2, area)
    }

    /// `load`, which holds any `share` once, under a system of this `weight`.
    pub fn with_weight(share: Option<Self>, load: Term<'s>, weight: Term<'s>) -> Term<'s> {
        let change = share.filter(|share| share.weight.step() != weight.step()).map(|share| (weight - share.weight) * share.area);
        sum([load].into_iter().chain(change))
    }
}

//! The fire protection of a slab on deck and its framing, as listed assemblies typically have it.

use crate::codes::ibc;
use crate::members::Criteria;
use crate::sheet::{CheckKind, Key, Refusal, Sheet, Term};
use crate::units::*;

/// The heaviest concrete that the assemblies count as lightweight.
const HEAVIEST_LIGHTWEIGHT: Amount = Amount::new(115.0, PCF);
const LEAST_TOPPING_OVER_SPRAYED_DECK: Amount = Amount::new(2.5, IN);

/// The topping that needs no spray on composite deck. None without a fire rating.
pub fn unprotected_topping(criteria: &Criteria<'_>, density: Term<'_>) -> Result<Option<Amount>, Refusal> {
    let Some(rating) = criteria.fire else { return Ok(None) };
    match rating.topping(density.at_most(HEAVIEST_LIGHTWEIGHT).holds) {
        Some(inches) => Ok(Some(inches * IN)),
        None => {
            Err(Key::new("floor.fire_rating").refuse("the fire table for steel floors ends at 3 h", "lower it, or leave this system out"))
        }
    }
}

/// What is sprayed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Protection {
    None,
    Framing,
    FramingAndDeck,
}

impl Protection {
    /// Checks the `topping`. Over composite deck, `unprotected` is the one that would need no spray.
    pub fn check<'s>(sheet: Sheet<'s>, criteria: &Criteria<'s>, topping: Term<'s>, unprotected: Option<Term<'s>>) -> Self {
        let sheet = sheet.about(CheckKind::Fire).scope("fire", "fire");
        if criteria.fire.is_none() {
            return Self::None.record(sheet);
        }
        sheet.heading("Fire");
        let cited = sheet.cite(ibc::LISTED_ASSEMBLY);
        let name = "topping_min as t_min";
        let is_thick = unprotected.map(|unprotected| topping.at_least(unprotected));
        let deciding = is_thick.map_or(sheet, |is_thick| sheet.because(is_thick));
        let (protection, least) = match unprotected.zip(is_thick) {
            Some((unprotected, is_thick)) if is_thick.holds => {
                (Self::Framing, cited.step(name, "Minimum topping thickness", IN, unprotected))
            }
            _ => (
                Self::FramingAndDeck,
                cited.listed(name, "Minimum topping thickness over a protected deck", IN, LEAST_TOPPING_OVER_SPRAYED_DECK),
            ),
        };
        protection.record(deciding);
        cited.detailing().check("slab", "Topping thickness", least, topping);
        sheet.note(
            "A listed assembly must be chosen. The ratings are for restrained floors, and the fireproofing is assumed to add no load.",
        );
        sheet.unconfirmed("The toppings for a fire rating are typical of listed assemblies such as UL D902, but were not checked against the published listings.");
        protection
    }

    fn record(self, sheet: Sheet<'_>) -> Self {
        let words = match self {
            Self::None => "none",
            Self::Framing => "framing",
            Self::FramingAndDeck => "framing and deck",
        };
        sheet.choice("protection", "Fire protection", words);
        self
    }
}

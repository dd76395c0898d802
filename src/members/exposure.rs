//! The floor's exposure, as every system meets it.

use super::Basis;
use crate::codes::aci318::ConcreteExposure;
use crate::input::FloorInput;
use crate::sheet::{Given, Notate, Placement, Sheet, Table, Term, row, text};
use crate::units::*;

/// Records the choice `floor.exposure`, and what the specification must add for it.
pub fn record(sheet: Sheet<'_>, floor: &FloorInput) -> ConcreteExposure {
    let exposure = floor.exposure();
    sheet.choice("exposure", "Exposure", exposure.name());
    if floor.exposure.is_none() && exposure.is_outdoors() {
        let text = "The garage is assumed to be exposed to deicing salts, which raises the cover and the concrete strength.";
        sheet.warn_with_hint(text, "For a dry, enclosed garage, set `floor.exposure: interior`.");
    }
    if let Some(ratio) = exposure.maximum_water_cement_ratio() {
        sheet.table(Placement::Chapter, || {
            let rows = [
                row!["Water-cementitious materials ratio", text!("At most ", (ratio * NUMBER).to_places(2))],
                row!["Entrained air", "As ACI 318 requires for freezing and thawing"],
                row!["Chloride ion content", "Within the limits of ACI 318"],
                row!["Tendons", "Encapsulated. Severe climates use 2 in of top cover"],
                row!["Drainage", "Positive slope to drains"],
            ];
            Table::new("Durability requirements that the specification must add", &["Item", "Requirement"], rows)
        });
        sheet.unconfirmed("The covers for deicing salts are recalled from the ACI 318 Commentary and ACI 362.1R.");
    }
    exposure
}

impl<'s> Basis<'_, 's> {
    /// The given strength, or a default that is raised to the exposure's minimum.
    pub fn durable_strength(&self, given: &Given) -> Given {
        given.default_at_least(self.criteria.exposure.minimum_strength())
    }

    pub fn check_durability(&self, sheet: Sheet<'s>, fc: Term<'s>) {
        self.codes.concrete.check_durability(sheet, self.criteria.exposure, fc);
    }

    /// For a `part` whose method has no rule for it.
    pub fn warn_of_exposure(&self, sheet: Sheet<'s>, part: &str) {
        if self.criteria.exposure.is_outdoors() {
            sheet.warn(format_args!("Exposure is not considered in the design of {part}. Protection against corrosion must be specified."));
        }
    }
}

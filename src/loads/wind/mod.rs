//! Wind in both directions: from a wind speed, or as story forces that are given.

mod direction;
mod input;
mod pressures;

pub use input::WindInput;

use super::Levels;
use super::levels::Level;
use super::stories::{BaseForces, GivenForces, StoryForces, forces_by_level, loaded_levels, record_given};
use crate::codes::asce7::SwayKind;
use crate::codes::{Asce7, RiskCategory};
use crate::input::Axis;
use crate::sheet::unused::{stated, warn_of_unused};
use crate::sheet::{Key, Part, Refusal, Sheet, Term};
use crate::units::*;
use pressures::Pressures;

impl WindInput {
    /// Gives the factored base shear along each axis.
    pub fn record<'s>(
        &self,
        sheet: Sheet<'s>,
        code: Asce7,
        risk: RiskCategory,
        levels: &Levels<'s>,
        sway: SwayKind,
    ) -> Result<[Term<'s>; 2], Refusal> {
        let sheet = sheet.part(Part::Wind);
        let loaded = loaded_levels(levels, &Key::new("wind"))?;
        if let Some(forces) = &self.forces {
            return self.record_forces(sheet, code, levels, &loaded, forces);
        }
        let pressures = Pressures::record(sheet, self, code, risk, &loaded, sway)?;
        sheet.not_checked(
            "Torsional wind cases, cladding and tornadoes. The roof is taken as flat, and its uplift is not in the overturning moment.",
        );
        let x = pressures.along(start_direction(sheet, Axis::X), Axis::X)?;
        let y = pressures.along(start_direction(sheet, Axis::Y), Axis::Y)?;
        if self.gust.as_ref().is_some_and(|gust| gust.value.is_some()) {
            warn_of_unused(sheet, "because the gust-effect factor is specified", [stated(&self.frequency), stated(&self.damping)]);
        } else if !x.is_flexible && !y.is_flexible {
            warn_of_unused(sheet, "because the building is rigid in both directions", [stated(&self.damping)]);
        }
        Ok([x.factored_shear, y.factored_shear])
    }

    /// Takes the story forces of another analysis.
    fn record_forces<'s>(
        &self,
        sheet: Sheet<'s>,
        code: Asce7,
        levels: &Levels<'s>,
        loaded: &[&Level<'s>],
        forces: &GivenForces,
    ) -> Result<[Term<'s>; 2], Refusal> {
        if self.speed.stated || self.exposure.stated {
            let cause = "given forces replace the calculation from a wind speed";
            return Err(forces.key.refuse(cause, "keep `forces`, or `speed` and `exposure`"));
        }
        let given = forces_by_level(levels, forces)?;
        Ok(Axis::BOTH.map(|axis| {
            let sheet = start_direction(sheet, axis);
            let stories = StoryForces::record(sheet, loaded, |place, index| record_given(place, given[index]));
            let base = record_base(sheet, BaseForces { shear: stories.base_shear(), moment: stories.moment() });
            if axis == Axis::X {
                stories.present(sheet, "Wind, in either direction", axis, &[], base);
                warn_of_unused(sheet, "because the story forces for wind are specified", self.pressure_keys());
            }
            record_factored(sheet, code, base.shear)
        }))
    }
}

fn start_direction(sheet: Sheet<'_>, axis: Axis) -> Sheet<'_> {
    sheet.section(format_args!("Wind in the {axis}-direction"));
    sheet.scope(axis, format_args!("{axis}-direction"))
}

fn record_base<'s>(sheet: Sheet<'s>, base: BaseForces<'s>) -> BaseForces<'s> {
    BaseForces { shear: sheet.step("V", "Base shear", KIP, base.shear), moment: sheet.step("M", "Overturning moment", KIP_FT, base.moment) }
}

fn record_factored<'s>(sheet: Sheet<'s>, code: Asce7, shear: Term<'s>) -> Term<'s> {
    sheet.cite(code.strength_combinations()).step("Vu", "Factored base shear", KIP, code.factored_wind(shear))
}

//! Seismic story forces: as they are given, by the rule for category A, or by the equivalent lateral force procedure.

mod equivalent_force;
mod hazard;
mod input;
mod system;

pub use input::SeismicInput;

use super::levels::{Level, Weights};
use super::stories::{BaseForces, GivenForces, StoryForces, forces_by_level, loaded_levels, record_given};
use super::{Levels, SystemShare};
use crate::codes::asce7::DesignCategory;
use crate::codes::{Asce7, RiskCategory};
use crate::input::Axis;
use crate::sheet::unused::{present, stated, warn_of_unused};
use crate::sheet::{Key, Part, Refusal, Sheet, Term, sum};
use crate::units::*;

pub struct Seismic<'s> {
    pub shear: Term<'s>,
    /// None where the forces were given.
    by_weight: Option<ShearByWeight<'s>>,
}

/// How the base shear follows from the building's weight.
struct ShearByWeight<'s> {
    /// The weight is the dead load alone, as in category A.
    is_dead_load: bool,
    weight: Term<'s>,
    coefficient: Term<'s>,
    system_share: Option<SystemShare<'s>>,
}

struct BaseShear<'s> {
    weight: Term<'s>,
    coefficient: Term<'s>,
    shear: Term<'s>,
}

impl<'s> Seismic<'s> {
    /// Records `ID.seismic.W` and `ID.seismic.V` for a system of this weight.
    pub fn with_system(&self, sheet: Sheet<'s>, system_weight: Term<'s>) {
        let sheet = sheet.scope("seismic", "");
        let Some(by_weight) = &self.by_weight else { return };
        let title =
            if by_weight.is_dead_load { "Dead load above grade with this floor" } else { "Effective seismic weight with this floor" };
        let weight =
            sheet.step("W as W_sys", title, KIP, SystemShare::with_weight(by_weight.system_share, by_weight.weight, system_weight));
        sheet.step("V as V_sys", "Seismic base shear with this floor", KIP, by_weight.coefficient * weight);
    }
}

impl SeismicInput {
    pub fn record<'s>(&self, sheet: Sheet<'s>, code: Asce7, risk: RiskCategory, levels: &Levels<'s>) -> Result<Seismic<'s>, Refusal> {
        let sheet = sheet.part(Part::Seismic);
        let loaded = loaded_levels(levels, &Key::new("seismic"))?;
        sheet.section("Seismic forces");
        self.ensure_site_class(code)?;
        if let Some(forces) = &self.forces {
            return self.record_forces(sheet, code, levels, &loaded, forces);
        }

        let unknown = |level: &Level<'s>| {
            level.key.refuse("seismic forces need this level's weight", "give its `weight`, or its `area`, `perimeter` and `structure`")
        };
        let weights = loaded.iter().map(|level| level.weights.ok_or_else(|| unknown(level))).collect::<Result<Vec<_>, _>>()?;
        let hazard = self.hazard(sheet, code, risk)?;
        sheet.not_checked("Seismic torsion, redundancy and drift. The building is taken as regular.");
        let is_dead_load = hazard.category == DesignCategory::A && self.procedure.is_none();
        let BaseShear { weight, coefficient, shear } = if is_dead_load {
            let factors = [present(self.overstrength.as_ref()), present(self.deflection.as_ref())];
            let reason = "for the seismic forces, because Seismic Design Category A takes 1 % of the dead load";
            warn_of_unused(sheet, reason, self.procedure_keys().into_iter().chain(factors));
            category_a(sheet, code, &loaded, &weights)
        } else {
            self.equivalent_force(sheet, code, hazard, &loaded, &weights)?
        };
        let areas: Vec<_> = weights.iter().filter_map(|weights| weights.system_area).collect();
        let area = (!areas.is_empty()).then(|| SystemShare::record_area(sheet, sum(areas)));
        let system_share = area.zip(levels.structure).map(|(area, weight)| SystemShare { area, weight });
        Ok(Seismic { shear, by_weight: Some(ShearByWeight { weight, coefficient, is_dead_load, system_share }) })
    }

    /// Takes the story forces of another analysis.
    fn record_forces<'s>(
        &self,
        sheet: Sheet<'s>,
        code: Asce7,
        levels: &Levels<'s>,
        loaded: &[&Level<'s>],
        forces: &GivenForces,
    ) -> Result<Seismic<'s>, Refusal> {
        if [&self.ss, &self.s1, &self.sms, &self.sm1].iter().any(|input| input.stated) {
            let cause = "given forces replace the calculation from the ground motion";
            return Err(forces.key.refuse(cause, "keep `forces`, or the accelerations"));
        }
        let site = [stated(&self.site_class), stated(&self.rock_measured)];
        let reason = "for the seismic forces, because the story forces are specified";
        warn_of_unused(sheet, reason, site.into_iter().chain(self.procedure_keys()));
        self.overstrength(sheet, code, None);
        self.deflection(sheet, code, None);
        let given = forces_by_level(levels, forces)?;
        let stories = StoryForces::record(sheet, loaded, |place, index| record_given(place, given[index]));
        let shear = sheet.step("V", "Base shear", KIP, stories.base_shear());
        finish(sheet, &stories, shear, &[]);
        Ok(Seismic { shear, by_weight: None })
    }
}

/// One percent of each level's dead load.
fn category_a<'s>(sheet: Sheet<'s>, code: Asce7, levels: &[&Level<'s>], weights: &[Weights<'s>]) -> BaseShear<'s> {
    let dead: Vec<_> = weights.iter().map(|weights| weights.dead).collect();
    let stories = StoryForces::record(sheet, levels, |place, index| code.category_a_force(place, dead[index]));
    sheet.note("In Seismic Design Category A the forces follow from the dead load alone, which is less than the effective seismic weight.");
    let weight = sheet.step("W", "Dead load above grade", KIP, sum(dead.iter().copied()));
    let shear = sheet.step("V", "Base shear", KIP, stories.base_shear());
    finish(sheet, &stories, shear, &[("Dead load", &dead)]);
    BaseShear { weight, coefficient: Asce7::CATEGORY_A_COEFFICIENT.into(), shear }
}

fn finish<'s>(sheet: Sheet<'s>, stories: &StoryForces<'_, 's>, shear: Term<'s>, extra: &[(&str, &[Term<'s>])]) {
    let moment = sheet.step("M", "Overturning moment", KIP_FT, stories.moment());
    stories.present(sheet, "Seismic, in either direction", Axis::X, extra, BaseForces { shear, moment });
}

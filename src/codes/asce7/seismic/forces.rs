//! The seismic forces: those of category A, and §12.8, the equivalent lateral force procedure.

use super::{DesignCategory, LateralSystem, Spectrum};
use crate::codes::{Asce7, interpolate};
use crate::sheet::{Sheet, Term, max, min};
use crate::units::*;

/// What the response coefficient needs to know of the building.
#[derive(Clone, Copy)]
pub struct SeismicResponse<'s> {
    /// R.
    pub modification: Term<'s>,
    pub importance: Term<'s>,
    pub period: Term<'s>,
}

/// A level, as the base shear is shared out.
#[derive(Clone, Copy)]
pub struct WeightedLevel<'s> {
    pub weight: Term<'s>,
    pub elevation: Term<'s>,
}

impl<'s> WeightedLevel<'s> {
    /// Its term of Eq. 12.8-12.
    pub fn weighted_height(self, exponent: Term<'s>) -> Term<'s> {
        self.weight * self.elevation.per(FT).pow(exponent)
    }
}

impl Asce7 {
    /// The share of a level's dead load that acts on it in category A.
    pub const CATEGORY_A_COEFFICIENT: f64 = 0.01;

    /// Records `F`, for a level of this `dead` load.
    pub fn category_a_force<'s>(self, sheet: Sheet<'s>, dead: Term<'s>) -> Term<'s> {
        let clause = self.clause(["§11.7.2", "§1.4.3", "§1.4.2", "§1.4.2"]);
        sheet.cite(clause).step("F", "Story force", KIP, Self::CATEGORY_A_COEFFICIENT * dead)
    }

    /// Records `Ta` and `T`. A period from an `analysis` counts only up to Cu·Ta.
    pub fn period<'s>(
        self,
        sheet: Sheet<'s>,
        system: &LateralSystem,
        height: Term<'s>,
        sd1: Term<'s>,
        analysis: Option<Term<'s>>,
    ) -> Term<'s> {
        let table = sheet.cite(self.at("Table 12.8-2"));
        let ct = table.listed("Ct", "Period coefficient", SECOND, system.period.coefficient * SECOND);
        let x = table.listed("x", "Period exponent", NUMBER, system.period.exponent);
        let approximate = sheet.cite(self.at("§12.8.2.1")).step("Ta", "Approximate period", SECOND, ct * height.per(FT).pow(x));
        let cap = interpolate(sd1, NUMBER, &[(0.1, 1.7), (0.15, 1.6), (0.2, 1.5), (0.3, 1.4)]);
        let cap = sheet.cite(self.at("Table 12.8-1")).step("Cu", "Limit on a calculated period", NUMBER, cap);
        sheet.cite(self.at("§12.8.2")).step("T", "Period", SECOND, analysis.map_or(approximate, |period| min(period, cap * approximate)))
    }

    /// No map has a long-period transition under 4 s, so a shorter period does not need it.
    pub fn needs_long_period_transition(period: Term<'_>) -> bool {
        period.above(4.0 * SECOND).holds
    }

    /// Records `Cs`. `transition` is TL, where it is given.
    pub fn response_coefficient<'s>(
        self,
        sheet: Sheet<'s>,
        spectrum: Spectrum<'s>,
        SeismicResponse { modification: r, importance, period }: SeismicResponse<'s>,
        transition: Option<Term<'s>>,
    ) -> Term<'s> {
        let Spectrum { sds, sd1, s1 } = spectrum;
        let sheet = sheet.cite(self.at("§12.8.1.1"));
        let short = sheet.step("Cs_short", "Coefficient at short periods", NUMBER, sds * importance / r);
        let most = sd1 * importance / (r * period.per(SECOND));
        let most = match transition.map(|transition| (transition, period.above(transition))) {
            Some((transition, is_long)) if is_long.holds => {
                sheet.because(is_long).step("Cs_max", "Upper limit", NUMBER, most * (transition / period))
            }
            _ => sheet.step("Cs_max", "Upper limit", NUMBER, most),
        };
        let least = max(0.044 * sds * importance, 0.01);
        let is_strong = s1.at_least(0.6);
        let least = sheet.because(is_strong).step(
            "Cs_min",
            "Lower limit",
            NUMBER,
            if is_strong.holds { max(least, 0.5 * s1 * importance / r) } else { least },
        );
        sheet.step("Cs", "Seismic response coefficient", NUMBER, max(min(short, most), least))
    }

    /// True where the procedure is allowed only for periods under 3.5·Ts.
    fn limits_procedure(self, category: DesignCategory, height: Term<'_>) -> bool {
        category >= DesignCategory::D && (self == Self::E05 || (self < Self::E22 && height.above(160.0 * FT).holds))
    }

    /// Checks the `period`, where the procedure is limited by it.
    pub fn check_procedure<'s>(
        self,
        sheet: Sheet<'s>,
        category: DesignCategory,
        spectrum: Spectrum<'s>,
        height: Term<'s>,
        period: Term<'s>,
    ) {
        if self.limits_procedure(category, height) {
            let table = sheet.cite(self.at("Table 12.6-1"));
            let limit = table.step("T_limit", "Longest period for this procedure", SECOND, 3.5 * SECOND * spectrum.sd1 / spectrum.sds);
            table.check("procedure", "Period allowed for the procedure", period, limit);
        }
    }

    pub fn distribution_exponent<'s>(self, sheet: Sheet<'s>, period: Term<'s>) -> Term<'s> {
        sheet.cite(self.at("§12.8.3")).step("k", "Distribution exponent", NUMBER, interpolate(period, SECOND, &[(0.5, 1.0), (2.5, 2.0)]))
    }

    /// Records `V`.
    pub fn seismic_base_shear<'s>(self, sheet: Sheet<'s>, coefficient: Term<'s>, weight: Term<'s>) -> Term<'s> {
        sheet.cite(self.at("Eq. 12.8-1")).step("V", "Base shear", KIP, coefficient * weight)
    }

    /// Records `F`, for a level with this `share` of the weighted heights.
    pub fn seismic_story_force<'s>(self, sheet: Sheet<'s>, base_shear: Term<'s>, share: Term<'s>) -> Term<'s> {
        sheet.cite(self.at("§12.8.3")).step("F", "Story force", KIP, base_shear * share)
    }
}

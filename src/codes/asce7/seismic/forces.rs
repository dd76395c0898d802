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
        let approximate = sheet.cite(self.at("§12.8.2.1")).step("Ta", "Approximate fundamental period", SECOND, ct * height.per(FT).pow(x));
        let cap = interpolate(sd1, NUMBER, &[(0.1, 1.7), (0.15, 1.6), (0.2, 1.5), (0.3, 1.4)]);
        let cap = sheet.cite(self.at("Table 12.8-1")).step("Cu", "Coefficient for the upper limit on the calculated period", NUMBER, cap);
        sheet.cite(self.at("§12.8.2")).step(
            "T",
            "Fundamental period",
            SECOND,
            analysis.map_or(approximate, |period| min(period, cap * approximate)),
        )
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
        let short = sheet.step("Cs_short", "Seismic response coefficient, before limits", NUMBER, sds * importance / r);
        let most = sd1 * importance / (r * period.per(SECOND));
        let most = match transition.map(|transition| (transition, period.above(transition))) {
            Some((transition, is_long)) if is_long.holds => {
                sheet.because(is_long).step("Cs_max", "Maximum seismic response coefficient", NUMBER, most * (transition / period))
            }
            _ => sheet.step("Cs_max", "Maximum seismic response coefficient", NUMBER, most),
        };
        let least = max(0.044 * sds * importance, 0.01);
        let is_strong = s1.at_least(0.6);
        let least = sheet.because(is_strong).step(
            "Cs_min",
            "Minimum seismic response coefficient",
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
            let limit = table.step(
                "T_limit",
                "Maximum period for the equivalent lateral force procedure",
                SECOND,
                3.5 * SECOND * spectrum.sd1 / spectrum.sds,
            );
            table.check("procedure", "Period limit of the equivalent lateral force procedure", period, limit);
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

/// Figures are model-computed from the standard's formulas, unless a comment names a case in tests/reference/loads and its source.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    fn spectrum(sheet: Sheet<'_>, s1: f64) -> Spectrum<'_> {
        Spectrum {
            sds: given(sheet, "SDS", 0.8333 * NUMBER),
            sd1: given(sheet, "SD1", 0.3733 * NUMBER),
            s1: given(sheet, "S1", s1 * NUMBER),
        }
    }

    fn coefficient<'s>(sheet: Sheet<'s>, s1: f64, modification: f64, period: Amount) -> Term<'s> {
        let response = SeismicResponse { modification: modification.into(), importance: 1.0.into(), period: given(sheet, "T", period) };
        Asce7::E16.response_coefficient(sheet, spectrum(sheet, s1), response, Some(given(sheet, "TL", 4.0 * SECOND)))
    }

    #[test]
    fn a_calculated_period_is_capped() {
        with_sheet(|sheet| {
            let height = given(sheet, "hn", 155.5 * FT);
            let analysis = Some(given(sheet, "analysis", 2.87 * SECOND));
            let frame = &LateralSystem::ALL[0];
            let period = Asce7::E05.period(sheet, frame, height, spectrum(sheet, 0.4).sd1, analysis);
            // Both are recalled from FEMA P-751: see twelve-story-seismic.yaml.
            assert_near(period, 2.23 * SECOND, 0.005);
            assert_near(Asce7::E05.distribution_exponent(sheet, period), 1.865 * NUMBER, 0.005);
        });
    }

    #[test]
    fn each_limit_on_the_response_coefficient_can_govern() {
        with_sheet(|sheet| {
            let place = |name| sheet.scope(name, "");
            assert_near(coefficient(place("short"), 0.4, 8.0, 0.3 * SECOND), 0.1042 * NUMBER, 0.001);
            assert_near(coefficient(place("middle"), 0.4, 8.0, 1.0 * SECOND), 0.04666 * NUMBER, 0.001);
            assert_near(coefficient(place("long"), 0.4, 1.0, 5.0 * SECOND), 0.05973 * NUMBER, 0.001);
            assert_near(coefficient(place("least"), 0.4, 8.0, 3.0 * SECOND), 0.03667 * NUMBER, 0.001);
            assert_near(coefficient(place("near_fault"), 0.8, 8.0, 3.0 * SECOND), 0.05 * NUMBER, 0.001);
        });
    }

    #[test]
    fn the_procedure_is_limited_to_3_5_ts() {
        with_sheet(|sheet| {
            let spectrum = spectrum(sheet, 0.4);
            let passes = |code: Asce7, period: Amount| {
                sheet.passes(|sheet| code.check_procedure(sheet, DesignCategory::D, spectrum, (155.5 * FT).into(), period.into()))
            };
            assert!(passes(Asce7::E05, 1.56 * SECOND) && !passes(Asce7::E05, 1.58 * SECOND));
            assert!(passes(Asce7::E10, 1.58 * SECOND), "from 2010 the limit starts at 160 ft");
        });
    }

    #[test]
    fn forces_follow_from_the_weight() {
        with_sheet(|sheet| {
            let weight = given(sheet, "W", 2266.9 * KIP);
            // Published in the study of residence-hall-snow-seismic.yaml.
            assert_near(Asce7::E10.category_a_force(sheet.scope("a", ""), weight), 22.67 * KIP, 0.001);
            let shear = Asce7::E10.seismic_base_shear(sheet, 0.1.into(), weight);
            assert_near(Asce7::E10.seismic_story_force(sheet, shear, 0.5.into()), 113.345 * KIP, 1e-9);
            let level = WeightedLevel { weight, elevation: given(sheet, "z", 10.0 * FT) };
            assert_near(level.weighted_height(2.0.into()), 226_690.0 * KIP, 1e-9);
        });
    }
}

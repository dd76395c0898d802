//! Two-way slabs with unbonded tendons: the tendons' amount, the tension in service, the bonded bars, and shear.

use super::pretensioned::LEAST_DEPTH_SHARE;
use super::{Aci318, BAR_YIELD, MildSteel, phi};
use crate::codes::asce7::Combination;
use crate::sheet::{Clause, Condition, Sheet, Term, Verdict, max, min};
use crate::units::*;

/// One edition's rules for such a slab.
#[derive(Clone, Copy)]
pub struct UnbondedSlab {
    code: Aci318,
}

/// The service moments at the face of a support. Sagging is positive.
#[derive(Clone, Copy)]
pub struct FaceMoments<'s> {
    pub dead: Term<'s>,
    pub live: Term<'s>,
    /// From the reactions that the prestress causes.
    pub secondary: Term<'s>,
}

impl Aci318 {
    pub fn unbonded_slab(self) -> UnbondedSlab {
        UnbondedSlab { code: self }
    }
}

impl UnbondedSlab {
    pub const LEAST_PRECOMPRESSION: Amount = Amount::new(125.0, PSI);
    /// Over a column, each way.
    pub const FEWEST_TOP_BARS: usize = 4;

    /// Checks `precompression`.
    pub fn check_precompression<'s>(self, sheet: Sheet<'s>, precompression: Term<'s>) -> Verdict {
        let rule = sheet.detailing().cite(self.code.either("§18.12.4", "§8.6.2.1"));
        let least = rule.listed("fpc_min", "Minimum average precompression", PSI, Self::LEAST_PRECOMPRESSION);
        rule.check("precompression", "Minimum average precompression", least, precompression)
    }

    /// Checks `spacing`, of the tendons in a slab of this `thickness`.
    pub fn check_spacing<'s>(self, sheet: Sheet<'s>, spacing: Term<'s>, thickness: Term<'s>) -> Verdict {
        let rule = sheet.detailing().cite(self.code.either("§18.12.4", "§8.7.2.3"));
        let widest = rule.step("s_max", "Maximum spacing", IN, min(8.0 * thickness, 5.0 * FT));
        rule.check("spacing", "Tendon spacing", spacing, widest)
    }

    /// Records where the live load lies, and gives the share of it that lies in patterns, if any does.
    pub fn live_pattern_share<'s>(self, sheet: Sheet<'s>, live: Term<'s>, dead: Term<'s>) -> Option<f64> {
        self.code.record_live_patterns(sheet, live.above(super::equivalent_frame::PATTERN_SHARE * dead))
    }

    pub fn service_tension(self) -> Clause {
        self.code.either("§18.3.3", "§8.3.4.1")
    }

    /// A two-way slab must be of Class U, with a lower limit than other members have.
    pub fn service_tension_limit(fc: Term<'_>) -> Term<'_> {
        6.0 * fc.sqrt_psi()
    }

    /// Records `Mu`, which is zero where the face does not hog. The secondary moment has a load factor of 1.
    pub fn factored_hogging<'s>(self, sheet: Sheet<'s>, FaceMoments { dead, live, secondary }: FaceMoments<'s>) -> Term<'s> {
        let gravity = min(Combination::DEAD_ALONE.apply(dead, None), Combination::DEAD_AND_LIVE.apply(dead, live));
        sheet.cite(self.code.either("§18.10.3", "§5.3.11")).step("Mu", "Factored moment", KIP_FT, min(0.0, gravity + secondary))
    }

    pub fn top_steel(self) -> Clause {
        self.code.either("§18.9.3.3", "§8.6.2.3")
    }

    /// The least bonded steel over a column, from the gross areas of the two frames that cross there.
    pub fn least_top_steel<'s>(area: Term<'s>, crossing_area: Term<'s>) -> Term<'s> {
        0.00075 * max(area, crossing_area)
    }

    /// The top bars lie within 1.5 times the `depth` of each side of the `column`.
    pub fn top_bar_width<'s>(column: Term<'s>, depth: Term<'s>) -> Term<'s> {
        column + 3.0 * depth
    }

    /// The design moment of the `bars` alone in that `width`, for the moment that flexure transfers to a column.
    pub fn transfer_strength<'s>(bars: MildSteel<'s>, fc: Term<'s>, width: Term<'s>) -> Term<'s> {
        phi::TENSION_CONTROLLED * bars.area * BAR_YIELD * (bars.depth - bars.area * BAR_YIELD / (1.7 * fc * width))
    }

    pub fn bottom_steel(self) -> Clause {
        self.code.either("§18.9.3.2", "§8.6.2.3")
    }

    /// The tension in service up to which a span needs no bonded bars.
    pub fn tension_without_bars(fc: Term<'_>) -> Term<'_> {
        2.0 * fc.sqrt_psi()
    }

    /// The least bonded steel in a span whose tension zone carries `force`, Nc.
    pub fn least_bottom_steel(force: Term<'_>) -> Term<'_> {
        force / (0.5 * Term::from(BAR_YIELD))
    }

    /// Prestress adds to the punching strength only where the `lesser` precompression of the two directions is enough.
    pub fn counts_for_punching(lesser: Term<'_>) -> Condition<'_> {
        lesser.at_least(Self::LEAST_PRECOMPRESSION)
    }

    /// Checks `shear` across a frame of this gross `area`, with the lower bound of Vc.
    pub fn check_one_way_shear<'s>(self, sheet: Sheet<'s>, shear: Term<'s>, fc: Term<'s>, area: Term<'s>) -> Verdict {
        let cited = sheet.cite(self.code.clause(["§11.4.2", "§11.3.2", "§11.3.2", "§22.5.8", "§22.5.6"]));
        let strength = cited.step("phiVc", "Design shear strength", KIP, phi::SHEAR * (2.0 * fc.sqrt_psi() * (LEAST_DEPTH_SHARE * area)));
        cited.check("shear", "One-way shear", shear, strength)
    }
}

/// Every figure is computed from the standard's formula. None is published.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::codes::aci318::Pretensioned;
    use crate::testing::{assert_near, given, with_sheet};

    const RULES: UnbondedSlab = UnbondedSlab { code: Aci318::E19 };
    const CLOSE: f64 = 1e-4;

    fn term<'s>(amount: Amount) -> Term<'s> {
        amount.into()
    }

    #[test]
    fn precompression_is_at_least_125_psi() {
        for (stress, is_enough) in [(124.0, false), (125.0, true)] {
            with_sheet(|sheet| assert_eq!(RULES.check_precompression(sheet, given(sheet, "fpc", stress * PSI)).ok, is_enough));
            assert_eq!(UnbondedSlab::counts_for_punching(term(stress * PSI)).holds, is_enough);
        }
    }

    #[test]
    fn tendons_lie_within_eight_thicknesses_and_five_feet() {
        for (thickness, widest) in [(6.0, 48.0), (10.0, 60.0)] {
            with_sheet(|sheet| {
                let verdict = RULES.check_spacing(sheet, given(sheet, "s", 30.0 * IN), given(sheet, "t", thickness * IN));
                assert!((verdict.ratio - 30.0 / widest).abs() < CLOSE);
            });
        }
    }

    #[test]
    fn live_load_lies_in_patterns_above_three_quarters_of_the_dead_load() {
        for (live, share) in [(3.0, None), (3.1, Some(0.75))] {
            with_sheet(|sheet| {
                assert_eq!(RULES.live_pattern_share(sheet, given(sheet, "wL", live * KLF), given(sheet, "wD", 4.0 * KLF)), share)
            });
        }
    }

    #[test]
    fn tension_in_service_has_one_limit_with_bars_and_one_without() {
        assert_near(UnbondedSlab::service_tension_limit(term(5.0 * KSI)), 424.26 * PSI, CLOSE);
        assert_near(UnbondedSlab::tension_without_bars(term(5.0 * KSI)), 141.42 * PSI, CLOSE);
    }

    #[test]
    fn the_secondary_moment_is_not_factored() {
        for (live, secondary, factored) in [(-50.0, 30.0, -170.0), (-5.0, 30.0, -110.0), (-5.0, 150.0, 0.0)] {
            with_sheet(|sheet| {
                let moments = FaceMoments {
                    dead: given(sheet, "MD", -100.0 * KIP_FT),
                    live: given(sheet, "ML", live * KIP_FT),
                    secondary: given(sheet, "Msec", secondary * KIP_FT),
                };
                assert_near(RULES.factored_hogging(sheet, moments), factored * KIP_FT, CLOSE);
            });
        }
    }

    #[test]
    fn top_steel_follows_the_larger_frame_and_lies_near_the_column() {
        assert_near(UnbondedSlab::least_top_steel(term(1920.0 * IN2), term(2736.0 * IN2)), 2.052 * IN2, CLOSE);
        assert_near(UnbondedSlab::top_bar_width(term(20.0 * IN), term(8.0 * IN)), 44.0 * IN, CLOSE);
    }

    #[test]
    fn bars_alone_transfer_moment() {
        // a = 120/(0.85 × 5 × 44) = 0.6417 in, and 0.9 × 120 × (7 − a/2) = 721.35 kip·in.
        let bars = MildSteel { area: term(2.0 * IN2), depth: term(7.0 * IN) };
        assert_near(UnbondedSlab::transfer_strength(bars, term(5.0 * KSI), term(44.0 * IN)), 721.35 * KIP_IN, CLOSE);
    }

    #[test]
    fn bottom_steel_takes_the_tension_at_half_its_yield_stress() {
        assert_near(UnbondedSlab::least_bottom_steel(term(45.0 * KIP)), 1.5 * IN2, CLOSE);
    }

    #[test]
    fn the_depth_for_shear_is_at_least_most_of_the_section() {
        assert_near(Pretensioned::shear_depth(term(7.0 * IN), term(8.0 * IN)), 7.0 * IN, CLOSE);
        assert_near(Pretensioned::shear_depth(term(6.0 * IN), term(8.0 * IN)), 6.4 * IN, CLOSE);
    }

    #[test]
    fn one_way_shear_takes_the_lower_bound() {
        with_sheet(|sheet| {
            // 0.75 × 2 × 70 psi × 0.8 × 2000 in² = 168 kip.
            let shear = given(sheet, "Vu", 84.0 * KIP);
            let verdict = RULES.check_one_way_shear(sheet, shear, given(sheet, "fc", 4.9 * KSI), given(sheet, "A", 2000.0 * IN2));
            assert!((verdict.ratio - 0.5).abs() < CLOSE);
        });
    }
}

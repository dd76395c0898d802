//! Chapter 7: snow on flat roofs, and drifts.

use super::{Asce7, RiskCategory};
use crate::sheet::{Clause, Condition, Sheet, Term, max, min};
use crate::units::*;

/// What the drift equations need to know of the site.
#[derive(Clone, Copy)]
pub struct SnowSite<'s> {
    pub ground: Term<'s>,
    /// ASCE 7-22 has none: its maps are for each risk category.
    pub importance: Option<Term<'s>>,
    pub density: Term<'s>,
    /// W2, which only ASCE 7-22 has.
    pub winter_wind: Option<Term<'s>>,
}

#[derive(Clone, Copy)]
pub struct SnowFactors<'s> {
    pub exposure: Term<'s>,
    pub thermal: Term<'s>,
    pub importance: Option<Term<'s>>,
}

#[derive(Clone, Copy)]
pub struct RoofSnow<'s> {
    pub flat_roof: Term<'s>,
    /// With any rain on it, and no less than the minimum.
    pub design: Term<'s>,
}

/// Where the wind builds a drift: behind a step, or in front of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DriftSide {
    Leeward,
    Windward,
}

/// A windward drift's width over its height, under ASCE 7-22.
const WINDWARD_SLOPE: f64 = 8.0;

impl Asce7 {
    pub fn snow_importance<'s>(self, sheet: Sheet<'s>, risk: RiskCategory) -> Option<Term<'s>> {
        let table = sheet.cite(self.clause(["Table 7-4", "Table 1.5-2", "Table 1.5-2", ""]));
        (self < Self::E22).then(|| table.listed("Is", "Importance factor", NUMBER, risk.pick([0.8, 1.0, 1.1, 1.2])))
    }

    /// Records `pf`, `pm`, `rain` and `design`.
    pub fn roof_snow<'s>(self, sheet: Sheet<'s>, risk: RiskCategory, factors: SnowFactors<'s>, ground: Term<'s>) -> RoofSnow<'s> {
        let SnowFactors { exposure, thermal, importance } = factors;
        let important = |load: Term<'s>| importance.map_or(load, |factor| factor * load);
        let flat = sheet.cite(self.at("§7.3")).step("pf", "Flat-roof snow load", PSF, 0.7 * (exposure * thermal) * important(ground));
        let cap = if self == Self::E22 { risk.pick([25.0, 30.0, 35.0, 40.0]) } else { 20.0 } * PSF;
        let least = sheet.cite(self.clause(["§7.3", "§7.3.4", "§7.3.4", "§7.3.3"])).step(
            "pm",
            "Minimum snow load",
            PSF,
            important(min(ground, cap)),
        );
        let is_light = if ground.base() > 0.0 { ground.at_most(cap) } else { ground.above(0.0 * PSF) };
        let surcharge = if !is_light.holds {
            0.0
        } else if self == Self::E22 {
            8.0
        } else {
            5.0
        };
        let rain = sheet.cite(self.at("§7.10")).because(is_light).step("rain as p_r", "Rain-on-snow surcharge", PSF, surcharge * PSF);
        RoofSnow { flat_roof: flat, design: sheet.step("design as S", "Design snow load", PSF, max(flat + rain, least)) }
    }

    pub fn drifts(self) -> Clause {
        self.at("§7.7.1")
    }

    pub fn snow_density<'s>(self, sheet: Sheet<'s>, ground: Term<'s>) -> Term<'s> {
        sheet.cite(self.drifts()).step("gamma", "Snow density", PCF, min(0.13 * ground.per(PSF) + 14.0, 30.0) * (1.0 * PCF))
    }

    /// Records `hb`.
    pub fn balanced_snow_depth<'s>(self, sheet: Sheet<'s>, flat_roof: Term<'s>, density: Term<'s>) -> Term<'s> {
        sheet.cite(self.drifts()).step("hb", "Balanced snow depth", FT, flat_roof / density)
    }

    /// Whether a step that stands `clear` above snow of this `depth` holds a drift.
    pub fn drift_forms<'s>(site: SnowSite<'s>, clear: Term<'s>, depth: Term<'s>) -> Condition<'s> {
        if site.ground.base() > 0.0 { clear.at_least(0.2 * depth) } else { site.ground.above(0.0 * PSF) }
    }

    pub fn drift_heights(self) -> Clause {
        self.clause(["Fig. 7-9", "Fig. 7-9", "Fig. 7.6-1", "Eq. 7.6-1"])
    }

    /// The height of the drift that wind builds over `fetch`.
    fn drift_height<'s>(self, site: SnowSite<'s>, fetch: Term<'s>) -> Term<'s> {
        let ground = site.ground.per(PSF);
        let foot = 1.0 * FT;
        if let Some(wind) = site.winter_wind {
            return 1.5 * (ground.pow(0.74) * fetch.per(FT).pow(0.70) * wind.pow(1.7) / site.density.per(PCF)).sqrt() * foot;
        }
        let shortest = if self == Self::E05 { 25.0 } else { 20.0 };
        let height = (0.43 * max(fetch.per(FT), shortest).pow(1.0 / 3.0) * (ground + 10.0).pow(0.25) - 1.5) * foot;
        match site.importance.filter(|_| self == Self::E16) {
            // A short roof does not hold enough snow to build the full drift.
            Some(factor) if fetch.below(20.0 * FT).holds => {
                min(factor.sqrt() * height, (factor * site.ground * fetch / (4.0 * site.density)).sqrt())
            }
            Some(factor) => factor.sqrt() * height,
            None => height,
        }
    }

    /// From 2016 on, a leeward drift need not be higher than 60 % of the lower roof's length.
    pub fn leeward_drift_height<'s>(self, site: SnowSite<'s>, upper_length: Term<'s>, lower_length: Term<'s>) -> Term<'s> {
        let height = self.drift_height(site, upper_length);
        if self >= Self::E16 { min(height, 0.6 * lower_length) } else { height }
    }

    pub fn windward_drift_height<'s>(self, site: SnowSite<'s>, lower_length: Term<'s>) -> Term<'s> {
        0.75 * self.drift_height(site, lower_length)
    }

    /// Records the width of a drift of `height` against a step that stands `clear` above the snow.
    pub fn drift_width<'s>(
        self,
        sheet: Sheet<'s>,
        name: &str,
        title: &str,
        side: DriftSide,
        height: Term<'s>,
        clear: Term<'s>,
    ) -> Term<'s> {
        let sheet = sheet.cite(self.drifts());
        let fits = height.at_most(clear);
        if side == DriftSide::Windward && self == Self::E22 {
            return sheet.step(name, title, FT, WINDWARD_SLOPE * min(height, clear));
        }
        sheet.because(fits).step(name, title, FT, if fits.holds { 4.0 * height } else { min(4.0 * height.pow(2) / clear, 8.0 * clear) })
    }

    /// Records `w_uncut` under ASCE 7-22, and gives it where the step cuts the windward drift off. The standard may mean that width.
    pub fn uncut_drift_width<'s>(self, sheet: Sheet<'s>, height: Term<'s>, clear: Term<'s>) -> Option<Term<'s>> {
        if self < Self::E22 {
            return None;
        }
        let width = sheet.cite(self.drifts()).step("w_uncut", "Windward drift width at full height", FT, WINDWARD_SLOPE * height);
        if height.at_most(clear).holds {
            return None;
        }
        sheet.unconfirmed(
            "Under ASCE 7-22 a windward drift that is cut off at the clear height is taken as 8 times that height wide, \
             as in AISC Design Example III-1. The standard may intend the uncut width, which is greater.",
        );
        Some(width)
    }

    /// ASCE 7-22 gives the windward drift another shape, so neither drift covers the other.
    pub fn checks_both_drifts(self) -> bool {
        self == Self::E22
    }

    /// Under ASCE 7-22 this is the top of Table 7.3-3, which goes by the roof's insulation.
    pub fn usual_thermal_factor(self) -> f64 {
        if self == Self::E22 { 1.2 } else { 1.0 }
    }
}

/// Figures are model-computed from the standard's formulas, unless a comment names a case in tests/reference/loads and its source.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    fn site(sheet: Sheet<'_>, code: Asce7, ground: Amount) -> SnowSite<'_> {
        let ground = given(sheet, "pg", ground);
        let winter_wind = (code == Asce7::E22).then(|| given(sheet, "W2", 0.45 * NUMBER));
        SnowSite {
            ground,
            importance: code.snow_importance(sheet, RiskCategory::Two),
            density: code.snow_density(sheet, ground),
            winter_wind,
        }
    }

    #[test]
    fn the_minimum_governs_a_light_flat_roof_load() {
        with_sheet(|sheet| {
            let site = site(sheet, Asce7::E10, 25.0 * PSF);
            let factors = SnowFactors { exposure: 0.9.into(), thermal: 1.0.into(), importance: site.importance };
            let snow = Asce7::E10.roof_snow(sheet, RiskCategory::Two, factors, site.ground);
            // Both are published in the study of residence-hall-snow-seismic.yaml.
            assert_near(snow.flat_roof, 15.75 * PSF, 1e-9);
            assert_near(Asce7::E10.balanced_snow_depth(sheet, snow.flat_roof, site.density), 0.91 * FT, 0.005);
            assert_near(snow.design, 20.0 * PSF, 1e-9);
        });
    }

    #[test]
    fn rain_adds_8_psf_from_2022() {
        with_sheet(|sheet| {
            let factors = SnowFactors { exposure: 1.0.into(), thermal: 1.2.into(), importance: None };
            // 0.7 × 1.2 × 30 + 8.
            assert_near(Asce7::E22.roof_snow(sheet, RiskCategory::Two, factors, given(sheet, "pg", 30.0 * PSF)).design, 33.2 * PSF, 1e-9);
        });
    }

    #[test]
    fn drift_heights_follow_the_fetch() {
        with_sheet(|sheet| {
            let site = site(sheet, Asce7::E10, 25.0 * PSF);
            let lower = given(sheet, "lower", 32.7 * FT);
            // Published in the study of residence-hall-snow-seismic.yaml.
            assert_near(Asce7::E10.leeward_drift_height(site, given(sheet, "upper", 28.3 * FT), lower), 1.7 * FT, 0.01);
            assert_near(Asce7::E10.windward_drift_height(site, lower), 1.383 * FT, 0.001);
        });
    }

    #[test]
    fn the_2022_drift_takes_the_winter_wind() {
        with_sheet(|sheet| {
            let site = site(sheet, Asce7::E22, 63.0 * PSF);
            let upper = given(sheet, "upper", 40.0 * FT);
            assert_near(Asce7::E22.leeward_drift_height(site, upper, given(sheet, "long", 30.0 * FT)), 2.721 * FT, 0.001);
            assert_near(Asce7::E22.leeward_drift_height(site, upper, given(sheet, "short", 4.0 * FT)), 2.4 * FT, 1e-9);
        });
    }

    #[test]
    fn no_drift_forms_at_a_step_that_is_nearly_buried() {
        with_sheet(|sheet| {
            let site = site(sheet, Asce7::E16, 25.0 * PSF);
            let forms = |clear: Amount| Asce7::drift_forms(site, clear.into(), (1.0 * FT).into()).holds;
            assert!(forms(0.2 * FT) && !forms(0.19 * FT));
        });
    }

    #[test]
    fn a_drift_that_is_cut_off_spreads() {
        with_sheet(|sheet| {
            let height = given(sheet, "hd", 3.0 * FT);
            let low = given(sheet, "low", 2.5 * FT);
            let high = given(sheet, "high", 5.0 * FT);
            let width = |code: Asce7, name, side, clear| code.drift_width(sheet, name, "Width", side, height, clear);
            assert_near(width(Asce7::E16, "a", DriftSide::Leeward, high), 12.0 * FT, 1e-9);
            assert_near(width(Asce7::E16, "b", DriftSide::Leeward, low), 14.4 * FT, 1e-9);
            assert_near(width(Asce7::E22, "c", DriftSide::Windward, low), 20.0 * FT, 1e-9);
            assert_near(Asce7::E22.uncut_drift_width(sheet, height, low).unwrap(), 24.0 * FT, 1e-9);
        });
    }
}

//! Wind on the main force-resisting system, by the directional procedure: §6.5 of 2005, and chapters 26 and 27 since.
//!
//! This file has the site and its velocity pressure.

mod gust;
mod surfaces;

pub use gust::{Sway, SwayKind};
pub use surfaces::Enclosure;

use super::{Asce7, RiskCategory};
use crate::sheet::{Clause, Sheet, Term, max};
use crate::units::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exposure {
    B,
    C,
    D,
}

/// An exposure's row of the table of terrain constants.
struct Terrain {
    /// α.
    profile_exponent: f64,
    /// zg, in feet.
    gradient_height: f64,
    /// The reciprocal of ᾱ.
    mean_root: f64,
    /// b̄.
    mean_factor: f64,
    /// c.
    intensity: f64,
    /// ℓ, in feet.
    length_scale: f64,
    /// The reciprocal of ε̄.
    length_root: f64,
    /// zmin, in feet.
    least_height: f64,
}

impl Exposure {
    fn terrain(self, code: Asce7) -> Terrain {
        let earlier = match self {
            Self::B => Terrain {
                profile_exponent: 7.0,
                gradient_height: 1200.0,
                mean_root: 4.0,
                mean_factor: 0.45,
                intensity: 0.30,
                length_scale: 320.0,
                length_root: 3.0,
                least_height: 30.0,
            },
            Self::C => Terrain {
                profile_exponent: 9.5,
                gradient_height: 900.0,
                mean_root: 6.5,
                mean_factor: 0.65,
                intensity: 0.20,
                length_scale: 500.0,
                length_root: 5.0,
                least_height: 15.0,
            },
            Self::D => Terrain {
                profile_exponent: 11.5,
                gradient_height: 700.0,
                mean_root: 9.0,
                mean_factor: 0.80,
                intensity: 0.15,
                length_scale: 650.0,
                length_root: 8.0,
                least_height: 7.0,
            },
        };
        match self {
            _ if code < Asce7::E22 => earlier,
            Self::B => Terrain { profile_exponent: 7.5, gradient_height: 3280.0, mean_root: 4.5, mean_factor: 0.47, ..earlier },
            Self::C => Terrain { profile_exponent: 9.8, gradient_height: 2460.0, mean_root: 6.4, mean_factor: 0.66, ..earlier },
            Self::D => Terrain { profile_exponent: 11.5, gradient_height: 1935.0, mean_root: 8.0, mean_factor: 0.78, ..earlier },
        }
    }
}

/// What is given of a site's wind.
#[derive(Clone, Copy)]
pub struct WindConditions<'s> {
    pub exposure: Exposure,
    pub risk: RiskCategory,
    pub speed: Term<'s>,
    /// Kzt.
    pub topography: Term<'s>,
    /// Kd.
    pub directionality: Term<'s>,
    /// Only under an edition that has a ground elevation factor.
    pub ground_elevation: Option<Term<'s>>,
}

/// What the velocity pressure depends on, besides height.
#[derive(Clone, Copy)]
pub struct WindSite<'s> {
    code: Asce7,
    exposure: Exposure,
    pub speed: Term<'s>,
    alpha: Term<'s>,
    pub gradient_height: Term<'s>,
    /// The product of the factors that stand in qz.
    factors: Term<'s>,
    /// ASCE 7-22 moved Kd out of qz, and into every pressure.
    directionality: Option<Term<'s>>,
}

/// A building's size for wind along one axis.
#[derive(Clone, Copy)]
pub struct WindShape<'s> {
    pub height: Term<'s>,
    pub along: Term<'s>,
    pub across: Term<'s>,
}

impl Asce7 {
    fn wind_clause(self, in_2005: &'static str, in_2010: &'static str, since: &'static str) -> Clause {
        self.clause([in_2005, in_2010, since, since])
    }

    fn terrain(self) -> Clause {
        self.wind_clause("Table 6-2", "Table 26.9-1", "Table 26.11-1")
    }

    pub fn least_wind_pressure<'s>(self, sheet: Sheet<'s>) -> Term<'s> {
        let clause = self.wind_clause("§6.1.4.1", "§27.1.5", "§27.1.5");
        sheet.cite(clause).listed("p_min", "Minimum wind pressure", PSF, if self == Self::E05 { 10.0 } else { 16.0 } * PSF)
    }

    /// The 2005 maps give service speeds. The later ones give them at strength level.
    pub fn factored_wind<'s>(self, load: Term<'s>) -> Term<'s> {
        if self == Self::E05 { 1.6 * load } else { 1.0 * load }
    }

    pub fn has_elevation_factor(self) -> bool {
        self >= Self::E16
    }

    pub fn wind_site<'s>(self, sheet: Sheet<'s>, conditions: WindConditions<'s>) -> WindSite<'s> {
        let WindConditions { exposure, risk, speed, topography, directionality, ground_elevation } = conditions;
        let terrain = exposure.terrain(self);
        let table = sheet.cite(self.terrain());
        let alpha = table.listed("alpha", format_args!("Power law exponent, Exposure {exposure:?}"), NUMBER, terrain.profile_exponent);
        let gradient_height = table.listed("zg", "Gradient height", FT, terrain.gradient_height * FT);
        let mut factors = if self == Self::E22 { topography } else { topography * directionality };
        if self == Self::E05 {
            factors =
                factors * sheet.cite(self.at("Table 6-1")).listed("I", "Importance factor", NUMBER, risk.pick([0.87, 1.0, 1.15, 1.15]));
        }
        if let Some(elevation) = ground_elevation {
            let factor = (-(0.000_036_2 * elevation.per(FT))).exp();
            factors = factors * sheet.cite(self.at("Table 26.9-1")).step("Ke", "Ground elevation factor", NUMBER, factor);
        }
        WindSite {
            code: self,
            exposure,
            speed,
            alpha,
            gradient_height,
            factors,
            directionality: (self == Self::E22).then_some(directionality),
        }
    }
}

impl<'s> WindSite<'s> {
    /// Records the exposure coefficient and the velocity pressure at `height`, as K and q with this `subscript`. Gives the pressure.
    pub fn velocity_pressure(&self, sheet: Sheet<'s>, subscript: &str, place: &str, height: Term<'s>) -> Term<'s> {
        let code = self.code;
        let scale = if code == Asce7::E22 { 2.41 } else { 2.01 };
        let table = sheet.cite(code.wind_clause("Table 6-3", "Table 27.3-1", "Table 26.10-1"));
        let formula = scale * (max(height, 15.0 * FT) / self.gradient_height).pow(2.0 / self.alpha);
        let coefficient =
            table.step(format_args!("K{subscript}"), format_args!("Velocity pressure exposure coefficient{place}"), NUMBER, formula);
        let formula = 0.00256 * PSF * coefficient * self.factors * self.speed.per(MPH).pow(2);
        let equation = sheet.cite(code.wind_clause("Eq. 6-15", "Eq. 27.3-1", "Eq. 26.10-1"));
        equation.step(format_args!("q{subscript}"), format_args!("Velocity pressure{place}"), PSF, formula)
    }

    /// A velocity pressure as every design pressure takes it.
    pub fn directed(&self, pressure: Term<'s>) -> Term<'s> {
        self.directionality.map_or(pressure, |factor| pressure * factor)
    }
}

/// Figures are model-computed from the standard's formulas, unless a comment names a case in tests/reference/loads and its source.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    /// A site in exposure B, on flat ground.
    pub fn site<'s>(sheet: Sheet<'s>, code: Asce7, speed: Amount, ground_elevation: Option<Term<'s>>) -> WindSite<'s> {
        let conditions = WindConditions {
            exposure: Exposure::B,
            risk: RiskCategory::Two,
            speed: given(sheet, "V", speed),
            topography: 1.0.into(),
            directionality: 0.85.into(),
            ground_elevation,
        };
        code.wind_site(sheet, conditions)
    }

    #[test]
    fn velocity_pressure_is_constant_below_15_ft() {
        with_sheet(|sheet| {
            let site = site(sheet, Asce7::E10, 115.0 * MPH, None);
            // Both are published in the study of residence-hall-wind.yaml.
            assert_near(site.velocity_pressure(sheet, "z", "", given(sheet, "z", 12.0 * FT)), 16.54 * PSF, 0.001);
            assert_near(site.velocity_pressure(sheet, "h", "", given(sheet, "h", 1040.0 * IN)), 27.30 * PSF, 0.001);
        });
    }

    #[test]
    fn the_2022_velocity_pressure_leaves_out_kd() {
        with_sheet(|sheet| {
            let site = site(sheet, Asce7::E22, 110.0 * MPH, Some(given(sheet, "ze", 520.0 * FT)));
            let pressure = site.velocity_pressure(sheet, "h", "", given(sheet, "h", 51.25 * FT));
            // Published in the tests of StructuralTools: see current-edition-office.yaml.
            assert_near(pressure, 24.17 * PSF, 0.001);
            assert_near(site.directed(pressure), 20.54 * PSF, 0.001);
        });
    }

    #[test]
    fn wind_is_at_strength_level_from_2010() {
        with_sheet(|sheet| {
            assert_near(Asce7::E05.factored_wind(Asce7::E05.least_wind_pressure(sheet.scope("a", ""))), 16.0 * PSF, 1e-9);
            assert_near(Asce7::E10.factored_wind(Asce7::E10.least_wind_pressure(sheet.scope("b", ""))), 16.0 * PSF, 1e-9);
        });
    }
}

//! Concrete and bars, and the factors that follow from them.

use super::{Aci318, phi};
use crate::catalog::Bar;
use crate::sheet::{Sheet, Term, max, min};
use crate::units::*;

pub const BAR_MODULUS: Amount = Amount::new(29_000.0, KSI);

/// A bar's size, as steps.
#[derive(Clone, Copy)]
pub struct BarSize<'s> {
    pub bar: &'static Bar,
    pub diameter: Term<'s>,
    pub area: Term<'s>,
}

/// The net tensile strains between which φ rises.
#[derive(Clone, Copy)]
pub struct StrainLimits<'s> {
    pub compression_controlled: Term<'s>,
    pub tension_controlled: Term<'s>,
}

impl<'s> BarSize<'s> {
    /// Records `db` and `Ab`, each followed by `suffix`. `role` is what the bar is called.
    pub fn record(sheet: Sheet<'s>, suffix: &str, role: &str, bar: &'static Bar) -> Self {
        let table = sheet.cite(Bar::SOURCE);
        let diameter = table.listed(format_args!("db{suffix}"), format_args!("Diameter of a {bar} {role}"), IN, bar.diameter * IN);
        Self { bar, diameter, area: table.listed(format_args!("Ab{suffix}"), format_args!("Area of a {bar} bar"), IN2, bar.area * IN2) }
    }
}

impl Aci318 {
    /// The last row of the table of least two-way thicknesses. ACI 318-19 goes further.
    pub const HIGHEST_TABULATED_YIELD_TO_2014: Amount = Amount::new(75.0, KSI);

    pub fn concrete_modulus<'s>(self, sheet: Sheet<'s>, name: &str, title: &str, fc: Term<'s>) -> Term<'s> {
        sheet.cite(self.either("§8.5.1", "§19.2.2.1")).step(name, title, KSI, 57_000.0 * fc.sqrt_psi())
    }

    /// The modulus from the unit weight, as the PCI tables have it.
    pub fn concrete_modulus_by_weight<'s>(self, sheet: Sheet<'s>, name: &str, title: &str, fc: Term<'s>, density: Term<'s>) -> Term<'s> {
        sheet.cite(self.either("§8.5.1", "§19.2.2.1")).step(name, title, KSI, 33.0 * density.per(PCF).pow(1.5) * fc.sqrt_psi())
    }

    pub fn stress_block_factor<'s>(self, sheet: Sheet<'s>, fc: Term<'s>) -> Term<'s> {
        let cited = sheet.cite(self.either("§10.2.7.3", "§22.2.2.4.3"));
        let is_ordinary = fc.at_most(4.0 * KSI);
        let factor = if is_ordinary.holds { 0.85.into() } else { max(0.65, 0.85 - 0.05 * (fc.per(KSI) - 4.0)) };
        cited.because(is_ordinary).step("beta1", "Stress block factor", NUMBER, factor)
    }

    /// The net tensile strain from which a section with bars is tension-controlled.
    pub fn tension_controlled_strain<'s>(self, yield_strain: Term<'s>) -> Term<'s> {
        if self == Self::E19 { yield_strain + 0.003 } else { 0.005.into() }
    }

    /// φ against the net tensile `strain`, from `least` for a compression-controlled section.
    pub fn transition<'s>(strain: Term<'s>, least: f64, limits: StrainLimits<'s>) -> Term<'s> {
        let share = (strain - limits.compression_controlled) / (limits.tension_controlled - limits.compression_controlled);
        max(least, min(phi::TENSION_CONTROLLED, least + (phi::TENSION_CONTROLLED - least) * share))
    }

    /// Records `phi`, followed by `suffix`.
    pub fn strength_factor<'s>(self, sheet: Sheet<'s>, suffix: &str, strain: Term<'s>, least: f64, limits: StrainLimits<'s>) -> Term<'s> {
        let sheet = sheet.cite(self.either("§9.3.2", "§21.2.2"));
        let is_ductile = strain.at_least(limits.tension_controlled);
        let factor = if is_ductile.holds { phi::TENSION_CONTROLLED.into() } else { Self::transition(strain, least, limits) };
        sheet.because(is_ductile).step(format_args!("phi{suffix}"), "Strength reduction factor", NUMBER, factor)
    }
}

/// Figures are model-computed from the standard's formulas.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    #[test]
    fn the_modulus_follows_the_strength_or_the_weight() {
        with_sheet(|sheet| {
            let fc = given(sheet, "fc", 4.0 * KSI);
            assert_near(Aci318::E19.concrete_modulus(sheet, "a", "Modulus", fc), 3605.0 * KSI, 1e-4);
            assert_near(
                Aci318::E19.concrete_modulus_by_weight(sheet, "b", "Modulus", fc, given(sheet, "w", 150.0 * PCF)),
                3834.3 * KSI,
                1e-4,
            );
        });
    }

    #[test]
    fn the_stress_block_shrinks_above_4_ksi() {
        with_sheet(|sheet| {
            for (name, fc, factor) in [("a", 3.0, 0.85), ("b", 6.0, 0.75), ("c", 10.0, 0.65)] {
                assert_near(Aci318::E14.stress_block_factor(sheet.scope(name, ""), given(sheet, name, fc * KSI)), factor * NUMBER, 1e-9);
            }
        });
    }

    #[test]
    fn the_tension_controlled_strain_follows_the_yield_strain_from_2019() {
        with_sheet(|sheet| {
            let yield_strain = given(sheet, "ey", 0.0028 * NUMBER);
            assert_near(Aci318::E14.tension_controlled_strain(yield_strain), 0.005 * NUMBER, 1e-9);
            assert_near(Aci318::E19.tension_controlled_strain(yield_strain), 0.0058 * NUMBER, 1e-9);
        });
    }

    #[test]
    fn the_strength_factor_is_linear_between_its_limits() {
        with_sheet(|sheet| {
            let limits = StrainLimits { compression_controlled: 0.002.into(), tension_controlled: 0.005.into() };
            for (name, strain, factor) in [("a", 0.001, 0.65), ("b", 0.0035, 0.775), ("c", 0.01, 0.9)] {
                let strain = given(sheet, name, strain * NUMBER);
                assert_near(Aci318::E14.strength_factor(sheet, name, strain, phi::COMPRESSION_CONTROLLED, limits), factor * NUMBER, 1e-9);
            }
        });
    }
}

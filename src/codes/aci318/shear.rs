//! One-way shear in slabs without stirrups, and in beams with them.

use super::{Aci318, Reinforced, phi};
use crate::sheet::{Clause, Sheet, Term, Verdict, max, min};
use crate::units::*;

/// The concrete that resists one-way shear.
#[derive(Clone, Copy)]
pub struct ShearSection<'s> {
    pub width: Term<'s>,
    /// To the tension bars.
    pub depth: Term<'s>,
}

pub struct ShearCheck<'s> {
    /// φVn.
    pub strength: Term<'s>,
    pub verdict: Verdict,
}

/// A beam's web under its shear, before its stirrups are spaced.
#[derive(Clone, Copy)]
pub struct Web<'s> {
    rc: Reinforced<'s>,
    width: Term<'s>,
    depth: Term<'s>,
    shear: Term<'s>,
    concrete: Term<'s>,
    fyt: Term<'s>,
    pub widest_spacing: Term<'s>,
    /// Across the web. Only ACI 318-19 limits it.
    pub widest_legs: Option<Term<'s>>,
}

impl Aci318 {
    pub fn slab_shear(self) -> Clause {
        self.clause(["§11.3.1.1", "§11.2.1.1", "§11.2.1.1", "§22.5.5.1", "§22.5.5.1"])
    }

    /// Records `lambda_s`, followed by `suffix`. It is 1 before 2019.
    pub fn size_effect<'s>(self, sheet: Sheet<'s>, suffix: &str, depth: Term<'s>) -> Term<'s> {
        let name = format_args!("lambda_s{suffix}");
        match self {
            Self::E19 => sheet.cite(self.at("§22.5.5.1.3")).step(
                name,
                "Size effect factor",
                NUMBER,
                min(1.0, (2.0 / (1.0 + depth / (10.0 * IN))).sqrt()),
            ),
            _ => sheet.minor().step(name, "Size effect factor, not applied in this edition", NUMBER, 1.0),
        }
    }

    /// The design shear of a section without stirrups. `ratio` is that of its tension steel.
    pub fn plain_shear_strength<'s>(
        self,
        sheet: Sheet<'s>,
        suffix: &str,
        fc: Term<'s>,
        ShearSection { width, depth }: ShearSection<'s>,
        ratio: Term<'s>,
    ) -> Term<'s> {
        let coefficient = match self {
            Self::E19 => {
                let ratio = sheet.step(format_args!("rho_w{suffix}"), "Tension reinforcement ratio", NUMBER, ratio);
                min(5.0, 8.0 * self.size_effect(sheet, suffix, depth) * ratio.pow(1.0 / 3.0))
            }
            _ => 2.0.into(),
        };
        phi::SHEAR * (coefficient * fc.sqrt_psi() * width * depth)
    }

    /// The least stress that stirrups or ties must supply over the web.
    pub fn least_stirrup_stress(fc: Term<'_>) -> Term<'_> {
        max(0.75 * fc.sqrt_psi(), 50.0 * PSI)
    }
}

impl<'s> Reinforced<'s> {
    /// Records `phiVn`, and checks `shear`.
    pub fn check_slab_shear(&self, sheet: Sheet<'s>, shear: Term<'s>, section: ShearSection<'s>, ratio: Term<'s>) -> ShearCheck<'s> {
        let cited = sheet.cite(self.code.slab_shear());
        let strength =
            cited.step("phiVn", "Design shear strength", KIP, self.code.plain_shear_strength(sheet, "", self.fc, section, ratio));
        ShearCheck { strength, verdict: cited.check("shear", "One-way shear", shear, strength) }
    }

    /// Records `rho_required`, the ratio of tension reinforcement at which a slab carries `shear` under ACI 318-19.
    pub fn ratio_for_shear(&self, sheet: Sheet<'s>, shear: Term<'s>, ShearSection { width, depth }: ShearSection<'s>) -> Term<'s> {
        let size_effect = self.code.size_effect(sheet, "_required", depth);
        let ratio = (shear / (phi::SHEAR * (8.0 * size_effect * self.fc.sqrt_psi() * width * depth))).pow(3);
        sheet.cite(self.code.slab_shear()).step("rho_required as ρ_req", "Reinforcement ratio required for shear", NUMBER, ratio)
    }

    /// Every beam has at least the minimum stirrups, so its concrete carries 2√f'c in every edition.
    pub fn web(&self, sheet: Sheet<'s>, ShearSection { width, depth }: ShearSection<'s>, shear: Term<'s>) -> Web<'s> {
        let concrete = sheet.cite(self.code.slab_shear()).step(
            "Vc",
            "Nominal shear strength of concrete",
            KIP,
            2.0 * self.fc.sqrt_psi() * width * depth,
        );
        let fyt = sheet.minor().step("fyt", "Specified yield strength of stirrups", KSI, min(self.fy, 60.0 * KSI));
        let is_high = (shear / phi::SHEAR - concrete).above(2.0 * concrete);
        let cited = sheet.cite(self.stirrup_spacing());
        // High shear halves every limit.
        let (along, across, most) =
            if is_high.holds { (depth / 4.0, depth / 2.0, 12.0 * IN) } else { (depth / 2.0, depth / 1.0, 24.0 * IN) };
        let widest_spacing = cited.because(is_high).step("s_max", "Maximum stirrup spacing", IN, min(along, most));
        let widest_legs = (self.code == Aci318::E19)
            .then(|| cited.step("s_legs_max as s_w,max", "Maximum spacing of stirrup legs across the width", IN, min(across, most)));
        Web { rc: *self, width, depth, shear, concrete, fyt, widest_spacing, widest_legs }
    }

    fn stirrup_spacing(&self) -> Clause {
        self.code.clause(["§11.5.5", "§11.4.5", "§11.4.5", "§9.7.6.2.2", "§9.7.6.2.2"])
    }
}

impl<'s> Web<'s> {
    /// Checks stirrups of `area` in all their legs. Gives whether the strength alone holds.
    pub fn check_stirrups(&self, sheet: Sheet<'s>, area: Term<'s>, spacing: Term<'s>, leg_spacing: Term<'s>) -> bool {
        let Reinforced { code, fc, .. } = self.rc;
        let cited = sheet.cite(code.clause(["§11.5.7", "§11.4.7", "§11.4.7", "§22.5.1", "§22.5.1"]));
        let steel =
            cited.step("Vs", "Nominal shear strength of stirrups", KIP, min(area * self.fyt * self.depth / spacing, 4.0 * self.concrete));
        let is_strong = cited
            .check("shear", "Shear", self.shear, cited.step("phiVn", "Design shear strength", KIP, phi::SHEAR * (self.concrete + steel)))
            .ok;
        let least = sheet.detailing().cite(code.clause(["§11.5.6.3", "§11.4.6.3", "§11.4.6.3", "§9.6.3.3", "§9.6.3.4"]));
        least.check(
            "min_stirrups",
            "Minimum shear reinforcement",
            least.step(
                "Av_min",
                "Minimum area of shear reinforcement",
                IN2,
                Aci318::least_stirrup_stress(fc) * self.width * spacing / self.fyt,
            ),
            area,
        );
        let limits = sheet.detailing().cite(self.rc.stirrup_spacing());
        limits.check("stirrup_spacing", "Stirrup spacing", spacing, self.widest_spacing);
        if let Some(widest) = self.widest_legs {
            limits.check(
                "stirrup_legs",
                "Spacing of stirrup legs across the width",
                sheet.step("s_legs as s_w", "Spacing of stirrup legs across the width", IN, leg_spacing),
                widest,
            );
        }
        is_strong
    }
}

/// Figures are model-computed from the standard's formulas.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    fn materials(sheet: Sheet<'_>, code: Aci318) -> Reinforced<'_> {
        code.reinforced(sheet, given(sheet, "fc", 4.0 * KSI), given(sheet, "fy", 60.0 * KSI))
    }

    fn section(sheet: Sheet<'_>) -> ShearSection<'_> {
        ShearSection { width: given(sheet, "bw", 12.0 * IN), depth: given(sheet, "d", 20.0 * IN) }
    }

    #[test]
    fn concrete_alone_loses_strength_to_size_and_light_steel_from_2019() {
        with_sheet(|sheet| {
            let fc = given(sheet, "fc", 4.0 * KSI);
            let section = section(sheet);
            let ratio = given(sheet, "rho", 0.008 * NUMBER);
            assert_near(Aci318::E14.plain_shear_strength(sheet, "a", fc, section, ratio), 22.768 * KIP, 1e-4);
            // 0.75 × 8 × 0.8165 × 0.2 × 63.25 psi × 240 in².
            assert_near(Aci318::E19.plain_shear_strength(sheet, "b", fc, section, ratio), 14.872 * KIP, 1e-4);
        });
    }

    #[test]
    fn the_ratio_for_a_shear_inverts_that_strength() {
        with_sheet(|sheet| {
            let ratio = materials(sheet, Aci318::E19).ratio_for_shear(sheet, given(sheet, "Vu", 14.872 * KIP), section(sheet));
            assert_near(ratio, 0.008 * NUMBER, 1e-3);
        });
    }

    #[test]
    fn the_least_stirrup_stress_is_never_under_50_psi() {
        with_sheet(|sheet| {
            assert_near(Aci318::least_stirrup_stress(given(sheet, "a", 4.0 * KSI)), 50.0 * PSI, 1e-9);
            assert_near(Aci318::least_stirrup_stress(given(sheet, "b", 6.4 * KSI)), 60.0 * PSI, 1e-9);
        });
    }

    #[test]
    fn high_shear_halves_the_spacing_of_stirrups() {
        with_sheet(|sheet| {
            let rc = materials(sheet, Aci318::E19);
            let section = section(sheet);
            // The limits halve above 0.75 × 3 × 30.36 = 68.3 kip.
            for (name, shear, spacing) in [("a", 68.0, 10.0), ("b", 69.0, 5.0)] {
                let web = rc.web(sheet.scope(name, ""), section, given(sheet, name, shear * KIP));
                assert_near(web.widest_spacing, spacing * IN, 1e-9);
                assert_near(web.widest_legs.unwrap(), 2.0 * spacing * IN, 1e-9);
            }
        });
    }

    #[test]
    fn stirrups_add_to_the_concrete() {
        with_sheet(|sheet| {
            let rc = materials(sheet, Aci318::E14);
            let section = section(sheet);
            let area = given(sheet, "Av", 0.22 * IN2);
            let spacing = given(sheet, "s", 8.0 * IN);
            // 0.75 (30.36 + 33) = 47.52 kip.
            for (name, shear, is_strong) in [("a", 47.4, true), ("b", 47.6, false)] {
                let place = sheet.scope(name, "");
                assert_eq!(
                    rc.web(place, section, given(sheet, name, shear * KIP)).check_stirrups(place, area, spacing, spacing),
                    is_strong
                );
            }
        });
    }
}

//! Flexure of reinforced sections, with the rectangular block, yielded bars and no compression steel.

use super::{Aci318, BAR_MODULUS, StrainLimits, phi};
use crate::sheet::{Clause, Sheet, Term, Verdict, max};
use crate::units::*;

/// Concrete and its bars, as steps.
#[derive(Clone, Copy)]
pub struct Reinforced<'s> {
    pub code: Aci318,
    pub fc: Term<'s>,
    pub fy: Term<'s>,
    pub modulus: Term<'s>,
    pub beta1: Term<'s>,
    yield_strain: Term<'s>,
    /// The least steel in a slab, on its gross area.
    pub slab_ratio: Term<'s>,
}

/// The compression side of a section.
#[derive(Clone, Copy)]
pub struct Shape<'s> {
    pub width: Term<'s>,
    pub depth: Term<'s>,
    pub tee: Option<Flange<'s>>,
}

/// What makes a section a T.
#[derive(Clone, Copy)]
pub struct Flange<'s> {
    pub thickness: Term<'s>,
    /// The width of the web below it.
    pub web: Term<'s>,
}

#[derive(Clone, Copy)]
pub struct MomentStrength<'s> {
    /// φMn.
    pub design: Term<'s>,
    /// Its depth below the compression face.
    pub neutral_axis: Term<'s>,
}

impl<'s> Shape<'s> {
    pub fn rectangle(width: Term<'s>, depth: Term<'s>) -> Self {
        Self { width, depth, tee: None }
    }
}

pub struct Flexure<'s> {
    pub strength: Term<'s>,
    pub verdict: Verdict,
    pub is_ductile: bool,
}

impl Aci318 {
    pub fn reinforced<'s>(self, sheet: Sheet<'s>, fc: Term<'s>, fy: Term<'s>) -> Reinforced<'s> {
        let modulus = self.concrete_modulus(sheet, "Ec", "Modulus of elasticity of concrete", fc);
        let beta1 = self.stress_block_factor(sheet, fc);
        let is_grade_60 = fy.at_least(60.0 * KSI).holds && fy.at_most(60.0 * KSI).holds;
        let yield_strain = if is_grade_60 { 0.002.into() } else { fy / BAR_MODULUS };
        let yield_strain =
            sheet.cite(self.either("§10.3.3", "§21.2.2.1")).step("epsilon_ty", "Yield strain of reinforcement", NUMBER, yield_strain);
        let ratio = match self {
            Self::E19 => 0.0018.into(),
            _ if fy.below(60.0 * KSI).holds => 0.0020.into(),
            _ => max(0.0014, 0.0018 * (60.0 * KSI / fy)),
        };
        let slab_ratio = sheet.cite(self.shrinkage_steel()).step("rho_s", "Minimum slab reinforcement ratio", NUMBER, ratio);
        Reinforced { code: self, fc, fy, modulus, beta1, yield_strain, slab_ratio }
    }

    pub fn flexure(self) -> Clause {
        self.either("§10.2", "§22.2")
    }
}

impl<'s> Reinforced<'s> {
    /// The force in a T's overhanging flanges.
    fn flange_force(&self, shape: Shape<'s>, flange: Flange<'s>) -> Term<'s> {
        0.85 * self.fc * (shape.width - flange.web) * flange.thickness
    }

    /// Records `As_req`, the area at which φMn of a tension-controlled section is `moment`.
    pub fn required_steel(&self, sheet: Sheet<'s>, moment: Term<'s>, shape: Shape<'s>) -> Term<'s> {
        let fc = self.fc;
        let d = shape.depth;
        let block = |moment: Term<'s>, width: Term<'s>| {
            d - max(0.0, d.pow(2) - 2.0 * moment / (phi::TENSION_CONTROLLED * (0.85 * fc * width))).sqrt()
        };
        let area = match shape.tee.filter(|flange| block(moment, shape.width).above(flange.thickness).holds) {
            None => 0.85 * fc * shape.width / self.fy * block(moment, shape.width),
            Some(flange @ Flange { thickness, web }) => {
                let flanges = sheet.step("Cf_req as C_f", "Force in the overhanging flanges", KIP, self.flange_force(shape, flange));
                (flanges + 0.85 * fc * web * block(moment - phi::TENSION_CONTROLLED * flanges * (d - thickness / 2.0), web)) / self.fy
            }
        };
        sheet.step("As_req", "Required reinforcement", IN2, area)
    }

    /// Records `phiMn`, followed by `suffix`.
    pub fn design_moment(&self, sheet: Sheet<'s>, suffix: &str, shape: Shape<'s>, steel: Term<'s>) -> MomentStrength<'s> {
        let cited = sheet.cite(self.code.flexure());
        let d = shape.depth;
        let tension = steel * self.fy;
        let name = format_args!("a{suffix}");
        let title = "Depth of equivalent stress block";
        let in_flange = tension / (0.85 * self.fc * shape.width);
        let (a, nominal) = match shape.tee.map(|flange| (flange, in_flange.above(flange.thickness))) {
            Some((flange @ Flange { thickness, web }, is_tee)) if is_tee.holds => {
                let flanges = cited.because(is_tee).step(
                    format_args!("Cf{suffix}"),
                    "Force in the overhanging flanges",
                    KIP,
                    self.flange_force(shape, flange),
                );
                let a = cited.step(name, title, IN, (tension - flanges) / (0.85 * self.fc * web));
                (a, flanges * (d - thickness / 2.0) + (tension - flanges) * (d - a / 2.0))
            }
            _ => {
                let a = cited.step(name, title, IN, in_flange);
                (a, tension * (d - a / 2.0))
            }
        };
        let c = sheet.step(format_args!("c{suffix}"), "Neutral axis depth", IN, a / self.beta1);
        let strain = sheet.step(format_args!("epsilon_t{suffix}"), "Net tensile strain", NUMBER, 0.003 * ((d - c) / c));
        let limits = StrainLimits {
            compression_controlled: self.yield_strain,
            tension_controlled: self.code.tension_controlled_strain(self.yield_strain),
        };
        let factor = self.code.strength_factor(sheet, suffix, strain, phi::COMPRESSION_CONTROLLED, limits);
        MomentStrength {
            design: sheet.step(format_args!("phiMn{suffix}"), "Design flexural strength", KIP_FT, factor * nominal),
            neutral_axis: c,
        }
    }

    /// Checks `flexure` and `ductility`.
    pub fn check_flexure(&self, sheet: Sheet<'s>, moment: Term<'s>, shape: Shape<'s>, steel: Term<'s>) -> Flexure<'s> {
        let MomentStrength { design: strength, neutral_axis } = self.design_moment(sheet, "", shape, steel);
        let verdict = sheet.cite(self.code.flexure()).check("flexure", "Flexure", moment, strength);
        Flexure { strength, verdict, is_ductile: self.check_ductility(sheet, neutral_axis, shape.depth).ok }
    }

    /// Checks `ductility`, for a neutral axis at the depth `c` and bars at `d`.
    pub fn check_ductility(&self, sheet: Sheet<'s>, c: Term<'s>, d: Term<'s>) -> Verdict {
        let cited = sheet.detailing().cite(self.code.either("§10.3.5", "§7.3.3, §8.3.3, §9.3.3"));
        let limit = if self.code == Aci318::E19 { 0.003 / (self.yield_strain + 0.006) } else { (3.0 / 7.0).into() };
        let ratio = sheet.step("c_d as c/d", "Ratio of neutral axis depth to effective depth", NUMBER, c / d);
        cited.check(
            "ductility",
            "Minimum net tensile strain, as a limit on c/d",
            ratio,
            cited.step("c_d_max as k_max", "Ratio c/d at the minimum net tensile strain", NUMBER, limit),
        )
    }
}

/// Figures are model-computed from the standard's formulas, unless a test says otherwise.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    fn materials(sheet: Sheet<'_>, code: Aci318) -> Reinforced<'_> {
        code.reinforced(sheet, given(sheet, "fc", 4.0 * KSI), given(sheet, "fy", 60.0 * KSI))
    }

    #[test]
    fn a_slab_strip_has_its_published_strength() {
        with_sheet(|sheet| {
            // #4 bars at 8 in, in a 6 in slab. The figure is the `published` one in tests/reference/concrete/arena-one-way-slab.yaml.
            let rc = materials(sheet, Aci318::E08);
            let shape = Shape::rectangle(given(sheet, "b", 12.0 * IN), given(sheet, "d", 5.0 * IN));
            let strength = rc.design_moment(sheet, "", shape, given(sheet, "As", 0.3 * IN2));
            assert_near(strength.design, 6.45 * KIP_FT, 1e-3);
            assert_near(rc.required_steel(sheet, strength.design, shape), 0.3 * IN2, 1e-9);
        });
    }

    #[test]
    fn a_block_below_the_flange_is_shared_with_the_web() {
        with_sheet(|sheet| {
            let rc = materials(sheet, Aci318::E14);
            let flange = Flange { thickness: given(sheet, "t", 2.0 * IN), web: given(sheet, "bw", 12.0 * IN) };
            let shape = Shape { width: given(sheet, "b", 32.0 * IN), depth: given(sheet, "d", 24.0 * IN), tee: Some(flange) };
            let strength = rc.design_moment(sheet, "", shape, given(sheet, "As", 5.0 * IN2));
            // The flanges take 136 kip and the web 164 kip, so a is 4.020 in: 0.9 (136 × 23 + 164 × 21.99) / 12.
            assert_near(strength.design, 505.08 * KIP_FT, 1e-4);
            assert_near(strength.neutral_axis, 4.729 * IN, 1e-3);
            assert_near(rc.required_steel(sheet, strength.design, shape), 5.0 * IN2, 1e-9);
        });
    }

    #[test]
    fn ductility_is_stricter_from_2019() {
        with_sheet(|sheet| {
            let c = given(sheet, "c", 8.0 * IN);
            let d = given(sheet, "d", 20.0 * IN);
            // 0.4 lies between 3/8 and 3/7.
            for (name, code, is_ductile) in [("a", Aci318::E14, true), ("b", Aci318::E19, false)] {
                let place = sheet.scope(name, "");
                assert_eq!(materials(place, code).check_ductility(place, c, d).ok, is_ductile);
            }
        });
    }

    #[test]
    fn the_least_slab_ratio_follows_the_grade_until_2019() {
        with_sheet(|sheet| {
            let fc = given(sheet, "fc", 4.0 * KSI);
            for (name, code, fy, ratio) in
                [("a", Aci318::E14, 40.0, 0.0020), ("b", Aci318::E14, 75.0, 0.00144), ("c", Aci318::E19, 40.0, 0.0018)]
            {
                assert_near(code.reinforced(sheet.scope(name, ""), fc, given(sheet, name, fy * KSI)).slab_ratio, ratio * NUMBER, 1e-9);
            }
        });
    }
}

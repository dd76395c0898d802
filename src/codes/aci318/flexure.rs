//! Flexure of reinforced sections, with the rectangular block, yielded bars and no compression steel.

use super::{Aci318, BAR_MODULUS, phi};
use crate::sheet::{Clause, Sheet, Term, Verdict, max, min};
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
    /// For a T: the flange's thickness, and the web's width.
    pub tee: Option<(Term<'s>, Term<'s>)>,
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
        let (modulus, beta1) = (self.concrete_modulus(sheet, "Ec", "Modulus of the concrete", fc), self.stress_block_factor(sheet, fc));
        let is_grade_60 = fy.at_least(60.0 * KSI).holds && fy.at_most(60.0 * KSI).holds;
        let yield_strain = if is_grade_60 { 0.002.into() } else { fy / BAR_MODULUS };
        let yield_strain = sheet.cite(self.either("§10.3.3", "§21.2.2.1")).step("epsilon_ty", "Yield strain", NUMBER, yield_strain);
        let ratio = match self {
            Self::E19 => 0.0018.into(),
            _ if fy.below(60.0 * KSI).holds => 0.0020.into(),
            _ => max(0.0014, 0.0018 * (60.0 * KSI / fy)),
        };
        let slab_ratio = sheet.cite(self.shrinkage_steel()).step("rho_s", "Least steel ratio in a slab", NUMBER, ratio);
        Reinforced { code: self, fc, fy, modulus, beta1, yield_strain, slab_ratio }
    }

    pub fn flexure(self) -> Clause {
        self.either("§10.2", "§22.2")
    }
}

impl<'s> Reinforced<'s> {
    /// The force in a T's overhanging flanges.
    fn flange_force(&self, shape: Shape<'s>, thickness: Term<'s>, web: Term<'s>) -> Term<'s> {
        0.85 * self.fc * (shape.width - web) * thickness
    }

    /// Records `As_req`, the area at which 0.9·Mn is `moment`.
    pub fn required_steel(&self, sheet: Sheet<'s>, moment: Term<'s>, shape: Shape<'s>) -> Term<'s> {
        let (fc, d) = (self.fc, shape.depth);
        let block = |moment: Term<'s>, width: Term<'s>| {
            d - max(0.0, d.pow(2) - 2.0 * moment / (phi::TENSION_CONTROLLED * (0.85 * fc * width))).sqrt()
        };
        let area = match shape.tee.filter(|&(thickness, _)| block(moment, shape.width).above(thickness).holds) {
            None => 0.85 * fc * shape.width / self.fy * block(moment, shape.width),
            Some((thickness, web)) => {
                let flanges =
                    sheet.step("Cf_req as C_f", "Force in the overhanging flanges", KIP, self.flange_force(shape, thickness, web));
                (flanges + 0.85 * fc * web * block(moment - phi::TENSION_CONTROLLED * flanges * (d - thickness / 2.0), web)) / self.fy
            }
        };
        sheet.step("As_req", "Steel needed", IN2, area)
    }

    /// Records `phiMn`, followed by `suffix`. Gives it with the depth of the neutral axis.
    pub fn design_moment(&self, sheet: Sheet<'s>, suffix: &str, shape: Shape<'s>, steel: Term<'s>) -> [Term<'s>; 2] {
        let (cited, d, tension) = (sheet.cite(self.code.flexure()), shape.depth, steel * self.fy);
        let (name, title, in_flange) = (format_args!("a{suffix}"), "Depth of the stress block", tension / (0.85 * self.fc * shape.width));
        let (a, nominal) = match shape.tee.map(|(thickness, web)| (thickness, web, in_flange.above(thickness))) {
            Some((thickness, web, is_tee)) if is_tee.holds => {
                let flanges = cited.because(is_tee).step(
                    format_args!("Cf{suffix}"),
                    "Force in the overhanging flanges",
                    KIP,
                    self.flange_force(shape, thickness, web),
                );
                let a = cited.step(name, title, IN, (tension - flanges) / (0.85 * self.fc * web));
                (a, flanges * (d - thickness / 2.0) + (tension - flanges) * (d - a / 2.0))
            }
            _ => {
                let a = cited.step(name, title, IN, in_flange);
                (a, tension * (d - a / 2.0))
            }
        };
        let c = sheet.step(format_args!("c{suffix}"), "Depth of the neutral axis", IN, a / self.beta1);
        let strain = sheet.step(format_args!("epsilon_t{suffix}"), "Strain in the bars", NUMBER, 0.003 * ((d - c) / c));
        let factor = self.code.strength_factor(
            sheet,
            suffix,
            strain,
            phi::COMPRESSION_CONTROLLED,
            [self.yield_strain, self.code.tension_controlled_strain(self.yield_strain)],
        );
        [sheet.step(format_args!("phiMn{suffix}"), "Design moment", KIP_FT, factor * nominal), c]
    }

    /// Checks `flexure` and `ductility`.
    pub fn check_flexure(&self, sheet: Sheet<'s>, moment: Term<'s>, shape: Shape<'s>, steel: Term<'s>) -> Flexure<'s> {
        let [strength, c] = self.design_moment(sheet, "", shape, steel);
        let verdict = sheet.cite(self.code.flexure()).check("flexure", "Flexure", moment, strength);
        Flexure { strength, verdict, is_ductile: self.check_ductility(sheet, c, shape.depth).ok }
    }

    /// Checks `ductility`, for a neutral axis at the depth `c` and bars at `d`.
    pub fn check_ductility(&self, sheet: Sheet<'s>, c: Term<'s>, d: Term<'s>) -> Verdict {
        let cited = sheet.detailing().cite(self.code.either("§10.3.5", "§7.3.3, §8.3.3, §9.3.3"));
        let limit = if self.code == Aci318::E19 { 0.003 / (self.yield_strain + 0.006) } else { (3.0 / 7.0).into() };
        let ratio = sheet.step("c_d as c/d", "Relative depth of the neutral axis", NUMBER, c / d);
        cited.check("ductility", "Ductility", ratio, cited.step("c_d_max as k_max", "Greatest depth ratio", NUMBER, limit))
    }

    /// The widest spacing of bars that keeps cracks fine, under `cover` to the bars.
    pub fn crack_spacing(&self, cover: Term<'s>) -> Term<'s> {
        let ratio = 60.0 * KSI / self.fy;
        min(15.0 * IN * ratio - 2.5 * cover, 12.0 * IN * ratio)
    }

    pub fn least_beam_steel(&self, web: Term<'s>, depth: Term<'s>) -> Term<'s> {
        max(3.0 * self.fc.sqrt_psi(), 200.0 * PSI) * web * depth / self.fy
    }
}

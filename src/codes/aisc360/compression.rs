//! Chapter E: flexural buckling of W shapes. Up to Fy = 65 ksi only the web can be slender.

use super::{Aisc360, Steel, WSection, phi};
use crate::catalog::WShape;
use crate::sheet::{Condition, Sheet, Term, max, min};
use crate::units::*;

/// KL about each axis of the shape.
#[derive(Clone, Copy)]
pub struct EffectiveLengths<'s> {
    pub strong: Term<'s>,
    pub weak: Term<'s>,
}

pub struct AxialStrength<'s> {
    /// The greater KL/r.
    pub slenderness: Term<'s>,
    pub design_strength: Term<'s>,
}

impl Aisc360 {
    /// Records `KLr` and `phiPn`.
    pub fn compressive_strength<'s>(
        self,
        sheet: Sheet<'s>,
        section: &WSection<'s>,
        steel: Steel<'s>,
        lengths: EffectiveLengths<'s>,
    ) -> AxialStrength<'s> {
        let table = sheet.cite(WShape::SOURCE);
        let rx = table.listed("rx", "Radius of gyration, strong axis", IN, section.shape.rx * IN);
        let ry = table.listed("ry", "Radius of gyration, weak axis", IN, section.shape.ry * IN);
        let slenderness =
            sheet.cite(self.at("§E2")).step("KLr as KL/r", "Slenderness ratio", NUMBER, max(lengths.strong / rx, lengths.weak / ry));
        let elastic =
            sheet.cite(self.at("§E3")).step("Fe", "Elastic buckling stress", KSI, Term::PI.pow(2) * steel.modulus / slenderness.pow(2));
        let buckling = Buckling { code: self, section, steel, elastic };
        // Before 2016 a slender web lowered the stress. Since then it lowers the area.
        let Resistance { stress, area } =
            if self <= Self::E10 { buckling.with_reduced_stress(sheet) } else { buckling.with_reduced_area(sheet) };
        let design_strength = sheet.cite(self.at("§E1")).step("phiPn", "Design axial strength", KIP, phi::COMPRESSION * stress * area);
        AxialStrength { slenderness, design_strength }
    }
}

/// A shape with its elastic buckling stress.
struct Buckling<'a, 's> {
    code: Aisc360,
    section: &'a WSection<'s>,
    steel: Steel<'s>,
    elastic: Term<'s>,
}

/// The critical stress, and the area that it acts on.
struct Resistance<'s> {
    stress: Term<'s>,
    area: Term<'s>,
}

struct Web<'s> {
    slenderness: Term<'s>,
    limit: Term<'s>,
    is_slender: Condition<'s>,
}

impl<'s> Buckling<'_, 's> {
    /// §E7 of 2005 and 2010.
    fn with_reduced_stress(&self, sheet: Sheet<'s>) -> Resistance<'s> {
        let Self { section, steel: Steel { fy, modulus }, .. } = *self;
        let cited = sheet.cite(self.code.at("§E7"));
        let gross = self.critical_stress(sheet, "Fcr_gross as F_cr0", "Critical stress", fy);
        let web = self.web(sheet, gross);
        if !web.is_slender.holds {
            let stress = sheet.step("Fcr", "Critical stress, fully effective web", KSI, gross);
            return Resistance { stress, area: effective_area(cited.because(web.is_slender), section.area) };
        }
        let lost = self.lost_area(sheet, (modulus / gross).sqrt(), |_, t| 1.92 * section.tw * t * (1.0 - 0.34 * t / web.slenderness));
        let factor = cited.because(web.is_slender).step("Q", "Slender web reduction factor", NUMBER, 1.0 - lost / section.area);
        let stress = self.critical_stress(sheet, "Fcr", "Critical stress, slender web", factor * fy);
        Resistance { stress, area: effective_area(cited, section.area) }
    }

    /// §E7 from 2016.
    fn with_reduced_area(&self, sheet: Sheet<'s>) -> Resistance<'s> {
        let fy = self.steel.fy;
        let stress = self.critical_stress(sheet, "Fcr", "Critical stress", fy);
        let web = self.web(sheet, stress);
        let mut area = self.section.area;
        if web.is_slender.holds {
            let term = 1.31 * (web.limit / web.slenderness) * (fy / stress).sqrt();
            area = area - self.lost_area(sheet, term, |h, t| h * (1.0 - 0.18 * t) * t);
        }
        Resistance { stress, area: effective_area(sheet.cite(self.code.at("§E7")).because(web.is_slender), area) }
    }

    fn critical_stress(&self, sheet: Sheet<'s>, name: &str, title: &str, yielding: Term<'s>) -> Term<'s> {
        let is_inelastic = (yielding / self.elastic).at_most(2.25);
        let stress = if is_inelastic.holds { Term::from(0.658).pow(yielding / self.elastic) * yielding } else { 0.877 * self.elastic };
        sheet.cite(self.code.at("§E3")).because(is_inelastic).step(name, title, KSI, stress)
    }

    /// Whether the web buckles locally under `stress`.
    fn web(&self, sheet: Sheet<'s>, stress: Term<'s>) -> Web<'s> {
        let Steel { fy, modulus } = self.steel;
        let slenderness = self.section.web_slenderness(sheet);
        let limit = sheet.cite(self.code.at("§E7")).step(
            "lambda_r",
            "Limiting width-to-thickness ratio, nonslender web",
            NUMBER,
            1.49 * (modulus / fy).sqrt(),
        );
        Web { slenderness, limit, is_slender: slenderness.above(limit * (fy / stress).sqrt()) }
    }

    /// The area that a slender web loses. `effective` gives its effective height, from its clear height and the local buckling `term`.
    fn lost_area(&self, sheet: Sheet<'s>, term: Term<'s>, effective: impl Fn(Term<'s>, Term<'s>) -> Term<'s>) -> Term<'s> {
        let cited = sheet.cite(self.code.at("§E7"));
        let h = sheet.step("h", "Clear height of the web", IN, self.section.d - 2.0 * self.section.k);
        let t = cited.step("web_ratio as t", "Local buckling term", NUMBER, term);
        (h - cited.step("he", "Effective height of the web", IN, min(h, effective(h, t)))) * self.section.tw
    }
}

fn effective_area<'s>(sheet: Sheet<'s>, area: Term<'s>) -> Term<'s> {
    sheet.step("Ae", "Effective area", IN2, area)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::codes::aisc360::fixtures::{beam, steel};
    use crate::testing::{assert_near, given, with_sheet};

    fn assert_strength(code: Aisc360, name: &str, length: Amount, expected: Amount) {
        with_sheet(|sheet| {
            let length = given(sheet, "KL", length);
            let lengths = EffectiveLengths { strong: length, weak: length };
            let strength = code.compressive_strength(sheet, &beam(sheet, name).section, steel(sheet, 50.0), lengths);
            assert_near(strength.design_strength, expected, 0.001);
        });
    }

    /// AISC Design Example E.1A, as the reference case `column-examples` quotes it.
    #[test]
    fn inelastic_buckling() {
        assert_strength(Aisc360::E16, "W14x132", 30.0 * FT, 893.0 * KIP);
    }

    /// Computed from Eq. E3-3.
    #[test]
    fn elastic_buckling() {
        assert_strength(Aisc360::E16, "W14x90", 40.0 * FT, 355.7 * KIP);
    }

    /// Computed from §E7 of 2016.
    #[test]
    fn a_slender_web_lowers_the_area() {
        assert_strength(Aisc360::E16, "W16x31", 5.0 * FT, 312.96 * KIP);
    }

    /// Computed from §E7 of 2010.
    #[test]
    fn a_slender_web_lowered_the_stress() {
        assert_strength(Aisc360::E10, "W16x31", 5.0 * FT, 316.68 * KIP);
    }
}

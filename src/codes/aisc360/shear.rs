//! Chapter G: shear in an unstiffened web.

use super::{Aisc360, Steel, WSection, phi};
use crate::sheet::{Clause, Sheet, Term, min};
use crate::units::*;

impl Aisc360 {
    pub fn shear(self) -> Clause {
        self.at("§G2.1")
    }

    /// Records `phiVn`.
    pub fn shear_strength<'s>(self, sheet: Sheet<'s>, section: &WSection<'s>, Steel { fy, modulus }: Steel<'s>) -> Term<'s> {
        let slenderness = section.web_slenderness(sheet);
        let is_stocky = slenderness.at_most(2.24 * (modulus / fy).sqrt());
        let sheet = sheet.cite(self.shear());
        if is_stocky.holds {
            return sheet.because(is_stocky).step("phiVn", "Design shear strength, φ = 1.00", KIP, 0.6 * fy * section.d * section.tw);
        }
        let kv = if self <= Self::E10 { 5.0 } else { 5.34 };
        let cv = sheet.because(is_stocky).step(
            "Cv",
            "Web shear strength coefficient",
            NUMBER,
            min(1.0, 1.10 * (kv * modulus / fy).sqrt() / slenderness),
        );
        sheet.step("phiVn", "Design shear strength", KIP, phi::SHEAR * (0.6 * fy * section.d * section.tw * cv))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::codes::aisc360::fixtures::{beam, steel};
    use crate::testing::{assert_near, with_sheet};

    /// Published: AISC Design Example I.1 (tests/reference/steel/aisc-example-i1.yaml).
    #[test]
    fn a_stocky_web_yields() {
        with_sheet(|sheet| {
            assert_near(Aisc360::E22.shear_strength(sheet, &beam(sheet, "W21x50").section, steel(sheet, 50.0)), 237.0 * KIP, 0.002);
        });
    }

    /// Computed from §G2.1, with kv of 5 and of 5.34.
    #[test]
    fn a_slender_web_buckles_by_edition() {
        for (code, expected) in [(Aisc360::E10, 125.96 * KIP), (Aisc360::E16, 130.17 * KIP)] {
            with_sheet(|sheet| {
                assert_near(code.shear_strength(sheet, &beam(sheet, "W16x26").section, steel(sheet, 65.0)), expected, 0.001)
            });
        }
    }
}

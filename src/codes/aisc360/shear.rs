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
            return sheet.because(is_stocky).step("phiVn", "Design shear, with φ = 1", KIP, 0.6 * fy * section.d * section.tw);
        }
        let kv = if self <= Self::E10 { 5.0 } else { 5.34 };
        let cv =
            sheet.because(is_stocky).step("Cv", "Web shear coefficient", NUMBER, min(1.0, 1.10 * (kv * modulus / fy).sqrt() / slenderness));
        sheet.step("phiVn", "Design shear", KIP, phi::SHEAR * (0.6 * fy * section.d * section.tw * cv))
    }
}

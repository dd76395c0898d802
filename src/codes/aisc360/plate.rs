//! §F11: flexure of a flat plate about its weak axis, such as the leg of an angle.

use super::Aisc360;
use crate::sheet::{Clause, Sheet, Term};
use crate::units::*;

const PHI: f64 = 0.9;

impl Aisc360 {
    pub fn plate_flexure(self) -> Clause {
        self.at("§F11")
    }

    /// Records `phiMn`, for a unit of width.
    pub fn plate_strength<'s>(self, sheet: Sheet<'s>, fy: Amount, thickness: Term<'s>) -> Term<'s> {
        sheet.cite(self.plate_flexure()).step("phiMn", "Design flexural strength", KIP_IN_PER_IN, PHI * (fy * thickness.pow(2) / 4.0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    /// Worked out from the formula: 0.9 × 36 ksi × (0.5 in)² / 4.
    #[test]
    fn a_plate_reaches_its_plastic_moment() {
        with_sheet(|sheet| {
            let strength = Aisc360::E16.plate_strength(sheet, 36.0 * KSI, given(sheet, "t", 0.5 * IN));
            assert_near(strength, 2.025 * KIP_IN_PER_IN, 1e-9);
        });
    }
}

//! TMS 402, Building Code Requirements for Masonry Structures, by allowable stress.

use super::Aci318;
use crate::sheet::{Clause, Sheet, Term};
use crate::units::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tms402 {
    /// Published as ACI 530-05.
    E05,
    Later,
}

impl Tms402 {
    /// The edition that was in force with this concrete code.
    pub fn contemporary_with(concrete: Aci318) -> Self {
        if concrete == Aci318::E05 { Self::E05 } else { Self::Later }
    }

    pub fn bearing(self) -> Clause {
        match self {
            Self::E05 => Clause::new("ACI 530-05", "Chapter 2"),
            Self::Later => Clause::new("TMS 402", "Chapter 8"),
        }
    }

    /// Records `Fb`.
    pub fn allowed_bearing<'s>(self, sheet: Sheet<'s>, fm: Term<'s>) -> Term<'s> {
        let share = match self {
            Self::E05 => 0.25,
            Self::Later => 0.33,
        };
        sheet.cite(self.bearing()).step("Fb", "Allowable bearing stress, grouted course", PSI, share * fm)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    /// Worked out from the formulas, which are recalled.
    #[test]
    fn the_2005_edition_allows_less_bearing() {
        for (concrete, expected) in [(Aci318::E05, 500.0), (Aci318::E08, 660.0)] {
            with_sheet(|sheet| {
                let allowed = Tms402::contemporary_with(concrete).allowed_bearing(sheet, given(sheet, "fm", 2.0 * KSI));
                assert_near(allowed, expected * PSI, 1e-9);
            });
        }
    }
}

//! The approximate analysis of one-way members by moment coefficients, and the width of a flange.

use super::{Aci318, coefficients};
use crate::analysis::SpanMoments;
use crate::sheet::{Clause, Sheet, Term, max, min};
use crate::units::*;

/// What a one-way member ends on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OuterSupport {
    Beam,
    Column,
    /// Columns that are over 8 times as stiff as the beam.
    StiffColumn,
}

/// A beam with slab on both sides.
#[derive(Clone, Copy)]
pub struct FlangedBeam<'s> {
    pub web: Term<'s>,
    /// The slab's thickness.
    pub slab: Term<'s>,
    /// The width of floor that it carries.
    pub tributary: Term<'s>,
    pub span: Term<'s>,
    pub clear_span: Term<'s>,
}

impl Aci318 {
    pub fn coefficients(self) -> Clause {
        self.either("§8.3.3", "§6.5")
    }

    pub fn live_patterns(self) -> Clause {
        self.clause(["§8.9", "§8.11", "§8.11", "§6.4.2", "§6.4.2"])
    }

    /// Records the stiffness of the `columns` above and below over that of an end span, and gives the kind of support that they are.
    pub fn outer_column<'s>(self, sheet: Sheet<'s>, columns: Term<'s>, rigidity: Term<'s>, span: Term<'s>) -> OuterSupport {
        let cited = sheet.cite(self.coefficients());
        let ratio =
            cited.step("column_ratio as r_K", "Ratio of column stiffness to beam stiffness", NUMBER, columns / (4.0 * rigidity / span));
        let is_stiff = ratio.above(8.0);
        cited.because(is_stiff).choice("outer_support", "Exterior support", if is_stiff.holds { "stiff column" } else { "column" });
        if is_stiff.holds { OuterSupport::StiffColumn } else { OuterSupport::Column }
    }

    /// The divisors of w·ln² at the left face, at midspan and at the right face of `span`, out of `count`.
    pub fn moment_divisors(span: usize, count: usize, outer: OuterSupport) -> SpanMoments<f64> {
        let is_end = span == 0 || span + 1 == count;
        let face = |is_outer: bool| match (is_outer, is_end) {
            (true, _) => match outer {
                OuterSupport::Beam => coefficients::SPANDREL_DIVISOR,
                OuterSupport::Column => 16.0,
                OuterSupport::StiffColumn => 12.0,
            },
            (false, true) if count == 2 => 9.0,
            (false, true) => 10.0,
            (false, false) => 11.0,
        };
        SpanMoments { left: face(span == 0), middle: if is_end { 14.0 } else { 16.0 }, right: face(span + 1 == count) }
    }

    /// Records `bf`.
    pub fn flange_width<'s>(self, sheet: Sheet<'s>, beam: FlangedBeam<'s>) -> Term<'s> {
        let FlangedBeam { web, slab, tributary, span, clear_span } = beam;
        let width = match self <= Self::E11 {
            true => max(web, min(min(span / 4.0, web + 16.0 * slab), tributary)),
            false => web + 2.0 * min(min(8.0 * slab, (tributary - web) / 2.0), clear_span / 8.0),
        };
        sheet.cite(self.clause(["§8.10", "§8.12", "§8.12", "§6.3.2.1", "§6.3.2.1"])).step("bf", "Effective flange width", IN, width)
    }
}

/// Figures are model-computed from the standard's formulas.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    #[test]
    fn the_divisors_depend_on_the_span_and_its_outer_support() {
        assert_eq!(Aci318::moment_divisors(0, 3, OuterSupport::Beam), SpanMoments { left: 24.0, middle: 14.0, right: 10.0 });
        assert_eq!(Aci318::moment_divisors(1, 3, OuterSupport::Beam), SpanMoments { left: 11.0, middle: 16.0, right: 11.0 });
        assert_eq!(Aci318::moment_divisors(1, 2, OuterSupport::Column), SpanMoments { left: 9.0, middle: 14.0, right: 16.0 });
        assert_eq!(Aci318::moment_divisors(0, 3, OuterSupport::StiffColumn).left, 12.0);
    }

    #[test]
    fn columns_over_eight_times_as_stiff_as_the_beam_are_stiff() {
        with_sheet(|sheet| {
            // The beam's 4EI/L is 100,000 kip·in.
            let rigidity = given(sheet, "E", 4000.0 * KSI) * given(sheet, "I", 1500.0 * IN4);
            let span = given(sheet, "L", 20.0 * FT);
            for (name, columns, support) in [("a", 790e3, OuterSupport::Column), ("b", 810e3, OuterSupport::StiffColumn)] {
                assert_eq!(Aci318::E19.outer_column(sheet.scope(name, ""), given(sheet, name, columns * KIP_IN), rigidity, span), support);
            }
        });
    }

    #[test]
    fn the_flange_follows_the_clear_span_from_2014() {
        with_sheet(|sheet| {
            let beam = FlangedBeam {
                web: given(sheet, "bw", 16.0 * IN),
                slab: given(sheet, "h", 6.0 * IN),
                tributary: given(sheet, "bt", 13.0 * FT),
                span: given(sheet, "L", 26.0 * FT),
                clear_span: given(sheet, "ln", 24.0 * FT),
            };
            assert_near(Aci318::E11.flange_width(sheet.scope("a", ""), beam), 78.0 * IN, 1e-9);
            assert_near(Aci318::E14.flange_width(sheet.scope("b", ""), beam), 88.0 * IN, 1e-9);
        });
    }
}

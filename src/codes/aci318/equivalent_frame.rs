//! The Equivalent Frame Method for two-way slabs: the stiffness of its members, its live load and its critical sections.

use super::{Aci318, SupportSize};
use crate::sheet::{Clause, Condition, Sheet, Term};

/// The share of the live load that lies in patterns. It is also the greatest ratio of live to dead load that needs none.
pub(super) const PATTERN_SHARE: f64 = 0.75;

impl Aci318 {
    pub fn equivalent_frame(self) -> Clause {
        self.two_way("§13.7", "§8.11")
    }

    /// The torsional constant of one rectangle.
    pub fn torsion_constant<'s>(a: Term<'s>, b: Term<'s>) -> Term<'s> {
        let (x, y) = if a.at_most(b).holds { (a, b) } else { (b, a) };
        (1.0 - 0.63 * (x / y)) * (x.pow(3) * y / 3.0)
    }

    /// The stiffness of the torsional member that reaches along a transverse span of `length`.
    pub fn torsional_stiffness<'s>(modulus: Term<'s>, constant: Term<'s>, length: Term<'s>, support: Term<'s>) -> Term<'s> {
        9.0 * modulus * constant / (length * (1.0 - support / length).pow(3))
    }

    /// Records where the live load lies, and gives the share of it that lies in patterns, if any does.
    pub fn two_way_live_patterns<'s>(self, sheet: Sheet<'s>, live_over_dead: Term<'s>) -> Option<f64> {
        self.record_live_patterns(sheet, live_over_dead.above(PATTERN_SHARE))
    }

    /// The same, where the caller has compared the loads.
    pub(super) fn record_live_patterns<'s>(self, sheet: Sheet<'s>, is_heavy: Condition<'s>) -> Option<f64> {
        let (value, label) = match is_heavy.holds {
            true => {
                ("on all spans, and three quarters of it in patterns", "all spans loaded, and three quarters of the live load in patterns")
            }
            false => ("on all spans", "all spans loaded"),
        };
        sheet.cite(self.either("§13.7.6", "§6.4.3")).because(is_heavy).labeled_choice(
            "live_patterns",
            "Live load arrangement",
            value,
            label,
        );
        is_heavy.holds.then_some(PATTERN_SHARE)
    }
}

/// Kec: the columns in series with the torsional members.
pub fn equivalent_column<'s>(columns: Term<'s>, torsion: Term<'s>) -> Term<'s> {
    columns * torsion / (columns + torsion)
}

/// The slab-beam's moment of inertia within a support, from that at its face: §13.7.3.3 to 2011, and §8.11.3.1 in 2014.
pub fn inertia_in_joint<'s>(at_face: Term<'s>, support: SupportSize<'s>, width: Term<'s>) -> Term<'s> {
    at_face / (1.0 - support.across / width).pow(2)
}

/// From a support's center to the section for hogging, in inches: §13.7.7.1 to 2011, and §8.11.6.1 in 2014.
pub fn critical_section(to_face: f64, span: Term<'_>) -> f64 {
    to_face.min(0.175 * span.base())
}

/// At an exterior capital, the face lies midway between the column's and the capital's: §13.7.7.2 to 2011, and §8.11.6.3 in 2014.
pub fn exterior_capital_face(column: Term<'_>, capital: Term<'_>) -> f64 {
    (column.base() + capital.base()) / 4.0
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};
    use crate::units::*;

    /// A 7 in plate on 16 in columns. From the formulas: C = 0.7244 × 7³ × 16 / 3, and Kt = 9 × 3605 × 1325 / (168 × 0.7406).
    #[test]
    fn the_torsional_member() {
        with_sheet(|sheet| {
            let slab = given(sheet, "h", 7.0 * IN);
            let column = given(sheet, "c", 16.0 * IN);
            assert_near(Aci318::torsion_constant(slab, column), 1325.0 * IN4, 0.001);
            let constant = Aci318::torsion_constant(column, slab);
            let stiffness = Aci318::torsional_stiffness(given(sheet, "Ec", 3605.0 * KSI), constant, given(sheet, "l2", 14.0 * FT), column);
            assert_near(stiffness, 345_500.0 * KIP_IN, 0.001);
        });
    }

    /// From the formula: 1/2 = 1/3 + 1/6.
    #[test]
    fn flexibilities_add_in_the_equivalent_column() {
        with_sheet(|sheet| {
            assert_near(equivalent_column(given(sheet, "Kc", 3.0 * KIP_IN), given(sheet, "Kt", 6.0 * KIP_IN)), 2.0 * KIP_IN, 1e-9);
        });
    }

    /// From the standard's limit.
    #[test]
    fn live_load_lies_in_patterns_above_three_quarters_of_the_dead_load() {
        for (ratio, share) in [(0.75, None), (0.76, Some(0.75))] {
            with_sheet(|sheet| assert_eq!(Aci318::E14.two_way_live_patterns(sheet, given(sheet, "r", ratio * NUMBER)), share));
        }
    }

    /// From the formula: 81 / (1 − 24/240)².
    #[test]
    fn the_joint_is_stiffer_than_the_slab() {
        let support = SupportSize { along: (12.0 * IN).into(), across: (24.0 * IN).into() };
        assert!((inertia_in_joint((81.0 * IN4).into(), support, (20.0 * FT).into()).to(IN4) - 100.0).abs() < 1e-9);
    }

    /// From the formulas: 0.175 × 120 in, and midway between 9 in and 21 in.
    #[test]
    fn the_section_for_hogging() {
        let span = (10.0 * FT).into();
        assert_eq!(critical_section(12.0, span), 12.0);
        assert!((critical_section(30.0, span) - 21.0).abs() < 1e-9);
        assert_eq!(exterior_capital_face((18.0 * IN).into(), (42.0 * IN).into()), 15.0);
    }
}

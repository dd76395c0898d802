//! The Direct Design Method for two-way slabs: its limits, the static moment, and the moments that follow from it.

use super::Aci318;
use crate::analysis::SpanMoments;
use crate::codes::asce7::Combination;
use crate::sheet::{Clause, Sheet, Term, max};
use crate::units::*;

/// In each direction.
pub const FEWEST_SPANS: f64 = 3.0;
/// Panel aspect ratio.
pub const GREATEST_PANEL_RATIO: f64 = 2.0;
/// Successive spans that differ by a third of the longer stand as 3 to 2.
pub const GREATEST_SPAN_RATIO: f64 = 1.5;
/// Service live load over service dead load.
pub const GREATEST_LOAD_RATIO: f64 = 2.0;
/// The beams' relative stiffness in the two directions, or its inverse.
pub const GREATEST_BEAM_IMBALANCE: f64 = 5.0;

/// What lies between a frame's supports.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Framing {
    WithoutBeams,
    WithBeams,
}

#[derive(Clone, Copy)]
pub struct StaticMoment<'s> {
    /// ln.
    pub clear: Term<'s>,
    /// Mo.
    pub moment: Term<'s>,
}

/// A span beside an interior column, with its service pressures.
#[derive(Clone, Copy)]
pub struct AdjoiningSpan<'s> {
    pub length: Term<'s>,
    pub clear: Term<'s>,
    pub dead: Term<'s>,
    pub live: Term<'s>,
}

impl Aci318 {
    pub fn direct_design(self) -> Clause {
        self.two_way("§13.6", "§8.10")
    }

    pub fn direct_design_limits(self) -> Clause {
        self.two_way("§13.6.1", "§8.10.2")
    }

    /// Records `ln` and `Mo`, for a `span` between supports of the size `c1`, under a factored `load` along it.
    pub fn static_moment<'s>(self, sheet: Sheet<'s>, span: Term<'s>, c1: Term<'s>, load: Term<'s>) -> StaticMoment<'s> {
        let cited = sheet.cite(self.two_way("§13.6.2", "§8.10.3"));
        let clear = cited.step("ln as l_n", "Clear span", FT, max(span - c1, 0.65 * span));
        StaticMoment { clear, moment: cited.step("Mo", "Total factored static moment", KIP_FT, load * clear.pow(2) / 8.0) }
    }
}

/// The shares of the static moment in `span`, out of `count`: §13.6.3 to 2011, and §8.10.4 in 2014.
pub fn moment_shares(span: usize, count: usize, framing: Framing) -> SpanMoments<f64> {
    let first = match framing {
        Framing::WithoutBeams => SpanMoments { left: 0.26, middle: 0.52, right: 0.70 },
        Framing::WithBeams => SpanMoments { left: 0.16, middle: 0.57, right: 0.70 },
    };
    match span {
        0 => first,
        last if last + 1 == count => SpanMoments { left: first.right, middle: first.middle, right: first.left },
        _ => SpanMoments { left: 0.65, middle: 0.35, right: 0.65 },
    }
}

/// The shear that an end span's unequal end moments, 0.70 Mo and 0.26 Mo without beams, add at its interior support.
pub fn end_span_shear(span: StaticMoment<'_>) -> Term<'_> {
    0.44 * span.moment / span.clear
}

/// The moment that is transferred to an edge column: §13.6.3.6 to 2011, and §8.10.7.3 in 2014.
pub fn edge_column_moment(static_moment: Term<'_>) -> Term<'_> {
    0.3 * static_moment
}

/// The moment that is transferred to an interior column, with half the live load on the longer span:
/// §13.6.9.2 to 2011, and §8.10.7.2 in 2014.
pub fn interior_column_moment<'s>(width: Term<'s>, one: AdjoiningSpan<'s>, other: AdjoiningSpan<'s>) -> Term<'s> {
    let (long, short) = if other.length.above(one.length).holds { (other, one) } else { (one, other) };
    let Combination { dead, live } = Combination::DEAD_AND_LIVE;
    0.07 * width * ((dead * long.dead + 0.5 * live * long.live) * long.clear.pow(2) - dead * short.dead * short.clear.pow(2))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    /// Published: Example 16.4 of Design of Reinforced Concrete, 9th edition, as tests/reference quotes it.
    #[test]
    fn the_static_moment_is_on_the_clear_span() {
        with_sheet(|sheet| {
            let span = given(sheet, "l1", 22.0 * FT);
            let found = Aci318::E11.static_moment(sheet, span, given(sheet, "c1", 15.0 * IN), given(sheet, "w", 0.312 * 18.0 * KLF));
            assert_near(found.moment, 302.3 * KIP_FT, 0.001);
        });
    }

    /// From the formula: 0.65 × 20 ft is more than 20 ft − 8 ft.
    #[test]
    fn the_clear_span_is_at_least_65_percent_of_the_span() {
        with_sheet(|sheet| {
            let span = given(sheet, "l1", 20.0 * FT);
            let found = Aci318::E14.static_moment(sheet, span, given(sheet, "c1", 8.0 * FT), given(sheet, "w", 4.0 * KLF));
            assert_near(found.clear, 13.0 * FT, 1e-9);
        });
    }

    /// From statics: the mean of the end moments and the sagging moment make up the static moment.
    #[test]
    fn the_shares_add_up_to_the_static_moment() {
        for framing in [Framing::WithoutBeams, Framing::WithBeams] {
            for span in 0..3 {
                let SpanMoments { left, middle, right } = moment_shares(span, 3, framing);
                assert!(((left + right) / 2.0 + middle - 1.0).abs() < 1e-9);
                assert_eq!(left.max(right), if span == 1 { 0.65 } else { 0.70 });
            }
        }
        assert_eq!(moment_shares(0, 3, Framing::WithoutBeams).left, 0.26);
        assert_eq!(moment_shares(2, 3, Framing::WithBeams).right, 0.16);
    }

    /// From the formulas: (70 − 26) kip·ft over 20 ft, and 0.3 × 100 kip·ft.
    #[test]
    fn an_end_span_loads_its_supports() {
        let span = StaticMoment { clear: (20.0 * FT).into(), moment: (100.0 * KIP_FT).into() };
        assert_near(end_span_shear(span), 2.2 * KIP, 1e-9);
        assert_near(edge_column_moment(span.moment), 30.0 * KIP_FT, 1e-9);
    }

    /// From the formula: 0.07 × 14 × [(120 + 40) × 20² − 120 × 15²] = 36,260 lb·ft.
    #[test]
    fn an_interior_column_takes_half_the_live_load_of_the_longer_span() {
        with_sheet(|sheet| {
            let dead = given(sheet, "qD", 100.0 * PSF);
            let live = given(sheet, "qL", 50.0 * PSF);
            let span =
                |name, feet: f64| AdjoiningSpan { length: ((feet + 1.0) * FT).into(), clear: given(sheet, name, feet * FT), dead, live };
            let width = given(sheet, "l2", 14.0 * FT);
            let long = span("long", 20.0);
            let short = span("short", 15.0);
            assert_near(interior_column_moment(width, long, short), 36.26 * KIP_FT, 1e-9);
            assert_near(interior_column_moment(width, short, long), 36.26 * KIP_FT, 1e-9);
        });
    }
}

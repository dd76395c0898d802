//! The column and middle strips of a two-way slab: their widths, their shares of the moments, and the rules for their bars.

use super::{Aci318, SupportPosition};
use crate::sheet::{Clause, Sheet, Term, max, min, sum};
use crate::units::*;

/// The part of the column strip's moment that a stiff beam takes: §13.6.5 to 2011, and §8.10.5.7 in 2014.
const BEAM_SHARE: f64 = 0.85;

impl Aci318 {
    /// Records `column_strip`, for a `span` with these `transverse` spans beside it.
    pub fn column_strip_width<'s>(self, sheet: Sheet<'s>, span: Term<'s>, transverse: impl Iterator<Item = Term<'s>>) -> Term<'s> {
        let width = sum(transverse.map(|side| column_strip_reach(span, side)));
        sheet.cite(self.either("§13.2.1", "§8.4.1.5")).step("column_strip as b_cs", "Column strip width", IN, width)
    }

    pub fn strip_shares(self) -> Clause {
        self.two_way("§13.6.4", "§8.10.5")
    }

    pub fn edge_restraint(self) -> Clause {
        self.two_way("§13.6.4.2", "§8.10.5.2")
    }

    pub fn two_way_least_steel(self) -> Clause {
        self.either("§13.3.1", "§8.6.1")
    }

    pub fn two_way_spacing(self) -> Clause {
        self.either("§13.3.2", "§8.7.2.2")
    }

    /// Records `s_max`.
    pub fn greatest_two_way_spacing<'s>(self, sheet: Sheet<'s>, thickness: Term<'s>) -> Term<'s> {
        sheet.cite(self.two_way_spacing()).step("s_max", "Maximum bar spacing", IN, min(2.0 * thickness, 18.0 * IN))
    }

    /// Records `b_needed`, and checks that `count` bars fit in a strip of this `width`.
    pub fn check_strip_fit<'s>(self, sheet: Sheet<'s>, count: Term<'s>, diameter: Term<'s>, width: Term<'s>) {
        let needed = sheet.step(
            "b_needed as b_req",
            "Width required at the minimum clear spacing",
            IN,
            count * (diameter + max(diameter, 1.0 * IN)),
        );
        sheet.detailing().cite(self.either("§7.6.1", "§25.2.1")).check("bar_fit", "Width for minimum clear spacing", needed, width);
    }
}

/// How far a column strip reaches into a `transverse` span.
pub fn column_strip_reach<'s>(span: Term<'s>, transverse: Term<'s>) -> Term<'s> {
    min(span, transverse) / 4.0
}

/// βt, from the edge beam's torsional constant.
pub fn edge_restraint<'s>(torsion_constant: Term<'s>, slab_inertia: Term<'s>) -> Term<'s> {
    torsion_constant / (2.0 * slab_inertia)
}

/// How stiff a frame's beams are beside its slab.
#[derive(Clone, Copy)]
pub struct BeamRatios<'s> {
    /// αf, of the beam along the frame.
    pub flexural: Term<'s>,
    /// βt, of the edge beam across it.
    pub torsional: Term<'s>,
}

/// The column strip's shares of one span's moments.
#[derive(Clone, Copy)]
pub struct StripShares<'s> {
    /// αf·l2/l1, up to 1. It is None without beams.
    beam_factor: Option<Term<'s>>,
    pub positive: Term<'s>,
    interior: Term<'s>,
    exterior: Term<'s>,
}

impl<'s> StripShares<'s> {
    /// For a span `l1` of a frame that is `l2` wide. The formulas interpolate in the standard's tables.
    pub fn record(sheet: Sheet<'s>, code: Aci318, l1: Term<'s>, l2: Term<'s>, beams: Option<BeamRatios<'s>>) -> Self {
        let Some(BeamRatios { flexural, torsional }) = beams else {
            return Self { beam_factor: None, positive: 0.60.into(), interior: 0.75.into(), exterior: 1.0.into() };
        };
        let sheet = sheet.cite(code.strip_shares());
        let ratio = sheet.step("aspect as r", "Panel aspect ratio", NUMBER, min(2.0, max(0.5, l2 / l1)));
        let factor = sheet.step("beam_factor as A", "Relative beam stiffness, αf ℓ2/ℓ1, at most 1", NUMBER, min(1.0, flexural * l2 / l1));
        let positive = 0.60 + 0.30 * factor * (1.5 - ratio);
        let positive = sheet.step("share_positive as s_pos", "Fraction of positive moment to the column strip", NUMBER, positive);
        let interior = sheet.step(
            "share_interior as s_int",
            "Fraction of interior negative moment to the column strip",
            NUMBER,
            0.75 + 0.30 * factor * (1.0 - ratio),
        );
        let exterior = 1.0 - (1.0 - interior) * (min(torsional, 2.5) / 2.5);
        let exterior = sheet.step("share_exterior as s_ext", "Fraction of exterior negative moment to the column strip", NUMBER, exterior);
        Self { beam_factor: Some(factor), positive, interior, exterior }
    }

    pub fn negative(&self, position: SupportPosition) -> Term<'s> {
        match position {
            SupportPosition::Edge => self.exterior,
            SupportPosition::Interior => self.interior,
        }
    }

    /// The part of the column strip's `share` that its beam takes.
    pub fn in_beam(&self, share: Term<'s>) -> Term<'s> {
        BEAM_SHARE * sum(self.beam_factor) * share
    }

    /// The part of it that is left to the slab.
    pub fn in_slab(&self, share: Term<'s>) -> Term<'s> {
        self.beam_factor.map_or(share, |factor| share * (1.0 - BEAM_SHARE * factor))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    fn shares<'s>(sheet: Sheet<'s>, l1: f64, l2: f64, flexural: f64, torsional: f64) -> StripShares<'s> {
        let beams = BeamRatios { flexural: given(sheet, "alpha", flexural * NUMBER), torsional: given(sheet, "beta", torsional * NUMBER) };
        StripShares::record(sheet, Aci318::E11, given(sheet, "l1", l1 * FT), given(sheet, "l2", l2 * FT), Some(beams))
    }

    /// From the formula: a quarter of 14 ft on one side, and of 18 ft on the other.
    #[test]
    fn the_column_strip_reaches_a_quarter_of_the_shorter_span_each_way() {
        with_sheet(|sheet| {
            let transverse = [given(sheet, "near", 14.0 * FT), given(sheet, "far", 24.0 * FT)];
            assert_near(Aci318::E14.column_strip_width(sheet, given(sheet, "l1", 18.0 * FT), transverse.into_iter()), 96.0 * IN, 1e-9);
        });
    }

    /// Published: Example 16.4 of Design of Reinforced Concrete, 9th edition, as tests/reference quotes it.
    #[test]
    fn a_slab_on_beams_agrees_with_the_textbook() {
        with_sheet(|sheet| {
            assert_near(edge_restraint(given(sheet, "C", 12_605.0 * IN4), given(sheet, "Is", 3888.0 * IN4)), 1.62 * NUMBER, 0.001);
            assert_near(shares(sheet, 18.0, 22.0, 3.32, 1.0).positive, 0.683 * NUMBER, 0.001);
        });
    }

    /// The standard's tables for stiff beams, recalled: all three shares are alike, and the beam takes 85 percent.
    #[test]
    fn stiff_beams_give_the_tabled_shares() {
        for (width, share) in [(10.0, 0.90), (20.0, 0.75), (40.0, 0.45)] {
            with_sheet(|sheet| {
                let shares = shares(sheet, 20.0, width, 4.0, 3.0);
                assert_near(shares.positive, share * NUMBER, 1e-9);
                assert_near(shares.negative(SupportPosition::Interior), share * NUMBER, 1e-9);
                assert_near(shares.negative(SupportPosition::Edge), share * NUMBER, 1e-9);
                assert_near(shares.in_beam(shares.positive), 0.85 * share * NUMBER, 1e-9);
                assert_near(shares.in_slab(shares.positive), 0.15 * share * NUMBER, 1e-9);
            });
        }
    }

    /// The standard's tables for no beams, recalled.
    #[test]
    fn a_flat_plate_has_fixed_shares() {
        with_sheet(|sheet| {
            let shares = StripShares::record(sheet, Aci318::E14, given(sheet, "l1", 18.0 * FT), given(sheet, "l2", 14.0 * FT), None);
            assert_near(shares.in_slab(shares.positive), 0.60 * NUMBER, 1e-9);
            assert_near(shares.negative(SupportPosition::Interior), 0.75 * NUMBER, 1e-9);
            assert_near(shares.negative(SupportPosition::Edge), 1.0 * NUMBER, 1e-9);
        });
    }

    /// From the formula.
    #[test]
    fn bars_are_at_most_twice_the_thickness_and_18_inches_apart() {
        for (thickness, spacing) in [(7.0, 14.0), (10.0, 18.0)] {
            with_sheet(|sheet| {
                assert_near(Aci318::E19.greatest_two_way_spacing(sheet, given(sheet, "h", thickness * IN)), spacing * IN, 1e-9)
            });
        }
    }

    /// From the formula: 20 bars of ½ in, each with 1 in beside it, need 30 in.
    #[test]
    fn bars_need_an_inch_between_them() {
        for (width, fits) in [(30.0, true), (29.0, false)] {
            let record = with_sheet(|sheet| {
                Aci318::E14.check_strip_fit(sheet, 20.into(), given(sheet, "db", 0.5 * IN), given(sheet, "b", width * IN));
            });
            assert_eq!(record.checks[0].ok, fits);
        }
    }
}

//! The parts of a two-way slab: capitals, drop panels and beams.

use super::direct_design::GREATEST_BEAM_IMBALANCE;
use super::{Aci318, SupportPosition};
use crate::sheet::{Clause, Sheet, Term, Verdict, max, min};
use crate::units::*;

impl Aci318 {
    /// ACI 318-19 permits the two-way methods but no longer prints them, so it cites 318-14.
    pub fn two_way(self, to_2011: &'static str, in_2014: &'static str) -> Clause {
        self.min(Self::E14).either(to_2011, in_2014)
    }

    pub fn drop_panel(self) -> Clause {
        self.either("§13.2.5", "§8.2.4")
    }

    /// Records `bf`: a beam's `width`, with an `overhang` of slab on each side that has one.
    pub fn two_way_flange<'s>(self, sheet: Sheet<'s>, width: Term<'s>, overhang: Term<'s>, position: SupportPosition) -> Term<'s> {
        sheet.cite(self.either("§13.2.4", "§8.4.1.8")).step("bf", "Effective flange width", IN, width + on_each_side(overhang, position))
    }

    /// Records `stiffness_ratio`, αf1·l2² / (αf2·l1²), and checks that it is between 0.2 and 5.
    pub fn check_beam_balance<'s>(self, sheet: Sheet<'s>, one: PanelBeam<'s>, other: PanelBeam<'s>) -> BeamBalance<'s> {
        let cited = sheet.detailing().cite(self.two_way("§13.6.1.6", "§8.10.2.7"));
        let ratio = one.stiffness * other.span.pow(2) / (other.stiffness * one.span.pow(2));
        let ratio = cited.step("stiffness_ratio as r_α", "Relative stiffness of the beams", NUMBER, ratio);
        let imbalance = sheet.step(
            "imbalance as r_max",
            "Relative beam stiffness or its inverse, whichever is greater",
            NUMBER,
            max(ratio, 1.0 / ratio),
        );
        let limit = cited.listed("imbalance_max as r_lim", "Maximum relative beam stiffness", NUMBER, GREATEST_BEAM_IMBALANCE);
        BeamBalance { ratio, verdict: cited.check("beam_balance", "Limit on relative beam stiffness", imbalance, limit) }
    }

    /// Checks that a `beam`, in a frame of this `width`, is stiff enough to carry all the shear: αf·l2/l1 is at least 1.
    pub fn check_beam_carries_shear<'s>(self, sheet: Sheet<'s>, beam: PanelBeam<'s>, width: Term<'s>) -> Verdict {
        let cited = sheet.detailing().cite(self.two_way("§13.6.8", "§8.10.8"));
        let effect = cited.step(
            "beam_factor as A_min",
            "Relative beam stiffness in the longest span, αf ℓ2/ℓ1",
            NUMBER,
            beam.stiffness * width / beam.span,
        );
        let least = cited.listed("beam_factor_min as A_req", "Relative beam stiffness required to carry all the shear", NUMBER, 1.0);
        cited.check("beam_stiffness", "Beam stiffness for shear", least, effect)
    }
}

/// A beam on one side of a panel.
#[derive(Clone, Copy)]
pub struct PanelBeam<'s> {
    /// αf.
    pub stiffness: Term<'s>,
    pub span: Term<'s>,
}

pub struct BeamBalance<'s> {
    pub ratio: Term<'s>,
    pub verdict: Verdict,
}

/// The side of the square that stands for a round support: §13.6.2.5 to 2011, and §8.10.1.3 in 2014.
pub fn equivalent_square(diameter: Term<'_>) -> Term<'_> {
    (Term::PI * diameter.pow(2) / 4.0).sqrt()
}

pub fn least_drop_projection(slab: Term<'_>) -> Term<'_> {
    slab / 4.0
}

/// A drop panel reaches at least a sixth of the span each way.
pub const SPAN_OVER_DROP_SIZE: f64 = 3.0;

pub fn least_drop_size(span: Term<'_>) -> Term<'_> {
    span / SPAN_OVER_DROP_SIZE
}

/// The projection that counts for the top bars is at most a quarter of the distance from the support's face to the panel's edge:
/// §13.3.7 to 2011, and §8.5.2.2 from 2014.
pub fn effective_drop_projection<'s>(projection: Term<'s>, size: Term<'s>, support: Term<'s>) -> Term<'s> {
    min(projection, (size - support) / 8.0)
}

/// How far the slab acts with a beam of this depth, on one side.
pub fn beam_overhang<'s>(depth: Term<'s>, slab: Term<'s>) -> Term<'s> {
    min(depth - slab, 4.0 * slab)
}

/// An edge beam has slab on one side, and an interior beam on both.
pub fn on_each_side(one_side: Term<'_>, position: SupportPosition) -> Term<'_> {
    if position.is_edge() { one_side } else { 2.0 * one_side }
}

/// αf, of a beam under a slab of this `width`. Both are of one concrete.
pub fn beam_stiffness_ratio<'s>(inertia: Term<'s>, width: Term<'s>, slab: Term<'s>) -> Term<'s> {
    inertia / (width * slab.pow(3) / 12.0)
}

/// The floor within 45° lines that one end of a beam carries, on the side of one `transverse` span: §13.6.8.1 to 2011, and §8.10.8.1 in 2014.
pub fn beam_shear_area<'s>(span: Term<'s>, transverse: Term<'s>) -> Term<'s> {
    let reach = min(span, transverse) / 2.0;
    reach * (span - reach) / 2.0
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    fn inches<'s>(length: f64) -> Term<'s> {
        (length * IN).into()
    }

    #[test]
    fn the_2019_edition_cites_the_2014_one() {
        assert_eq!(Aci318::E19.two_way("old", "new").to_string(), Aci318::E14.at("new").to_string());
        assert_eq!(Aci318::E08.two_way("old", "new").to_string(), Aci318::E08.at("old").to_string());
    }

    /// From the formula: 0.8862 × 48 in.
    #[test]
    fn a_capital_is_a_square_of_equal_area() {
        assert_near(equivalent_square(inches(48.0)), 42.54 * IN, 0.001);
    }

    /// From the formulas. A 48 in panel stands 12 in beyond a 24 in column.
    #[test]
    fn the_rules_for_a_drop_panel() {
        assert_near(least_drop_projection(inches(9.0)), 2.25 * IN, 1e-9);
        assert_near(least_drop_size(inches(360.0)), 10.0 * FT, 1e-9);
        assert_near(effective_drop_projection(inches(4.25), inches(48.0), inches(24.0)), 3.0 * IN, 1e-9);
        assert_near(effective_drop_projection(inches(4.25), inches(120.0), inches(24.0)), 4.25 * IN, 1e-9);
    }

    /// From the formula: the overhang is the stem's depth, up to four times the slab's thickness.
    #[test]
    fn a_beam_has_a_flange_on_each_side_with_slab() {
        assert_near(beam_overhang(inches(36.0), inches(6.0)), 24.0 * IN, 1e-9);
        for (position, flange) in [(SupportPosition::Interior, 43.0), (SupportPosition::Edge, 29.0)] {
            with_sheet(|sheet| {
                let overhang = beam_overhang(inches(20.0), given(sheet, "h", 6.0 * IN));
                assert_near(Aci318::E11.two_way_flange(sheet, inches(15.0), overhang, position), flange * IN, 1e-9);
            });
        }
    }

    /// Published: Example 16.4 of Design of Reinforced Concrete, 9th edition, as tests/reference quotes it.
    #[test]
    fn the_stiffness_of_the_beams_agrees_with_the_textbook() {
        with_sheet(|sheet| {
            let inertia = given(sheet, "Ib", 15_781.0 * IN4);
            let long = PanelBeam { stiffness: beam_stiffness_ratio(inertia, inches(216.0), inches(6.0)), span: inches(264.0) };
            let short = PanelBeam { stiffness: beam_stiffness_ratio(inertia, inches(264.0), inches(6.0)), span: inches(216.0) };
            assert_near(long.stiffness, 4.06 * NUMBER, 0.001);
            assert_near(short.stiffness, 3.32 * NUMBER, 0.001);
            let balance = Aci318::E11.check_beam_balance(sheet, long, short);
            assert_near(balance.ratio, 0.818 * NUMBER, 0.001);
            assert!(balance.verdict.ok);
        });
    }

    /// From the limits: 1.2 × 15/20 is below 1, and 1.2/6.6 is below 0.2.
    #[test]
    fn a_flexible_beam_fails() {
        with_sheet(|sheet| {
            let beam = PanelBeam { stiffness: given(sheet, "weak", 1.2 * NUMBER), span: inches(240.0) };
            let stiff = PanelBeam { stiffness: given(sheet, "stiff", 6.6 * NUMBER), ..beam };
            assert!(!Aci318::E14.check_beam_carries_shear(sheet, beam, inches(180.0)).ok);
            assert!(!Aci318::E14.check_beam_balance(sheet, beam, stiff).verdict.ok);
        });
    }

    /// From geometry: two trapezoids and two triangles fill a 22 ft by 18 ft panel.
    #[test]
    fn the_beams_share_the_whole_panel() {
        assert_near(beam_shear_area(inches(264.0), inches(216.0)), 58.5 * FT2, 1e-9);
        assert_near(beam_shear_area(inches(216.0), inches(264.0)), 40.5 * FT2, 1e-9);
    }
}

//! The approximate methods of analysis: moment coefficients, the Direct Design Method, and the shares of the strips.

use super::Aci318;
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

    /// ACI 318-19 permits the two-way methods but no longer prints them, so it cites 318-14.
    pub fn two_way(self, to_2011: &'static str, in_2014: &'static str) -> Clause {
        self.min(Self::E14).either(to_2011, in_2014)
    }

    pub fn direct_design(self) -> Clause {
        self.two_way("§13.6", "§8.10")
    }

    pub fn equivalent_frame(self) -> Clause {
        self.two_way("§13.7", "§8.11")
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
                OuterSupport::Beam => 24.0,
                OuterSupport::Column => 16.0,
                OuterSupport::StiffColumn => 12.0,
            },
            (false, true) if count == 2 => 9.0,
            (false, true) => 10.0,
            (false, false) => 11.0,
        };
        SpanMoments { left: face(span == 0), middle: if is_end { 14.0 } else { 16.0 }, right: face(span + 1 == count) }
    }

    /// The shares of the static moment at the left face, at midspan and at the right face.
    pub fn direct_shares(span: usize, count: usize, has_beams: bool) -> [f64; 3] {
        let [outer, middle, inner] = if has_beams { [0.16, 0.57, 0.70] } else { [0.26, 0.52, 0.70] };
        match span {
            0 => [outer, middle, inner],
            last if last + 1 == count => [inner, middle, outer],
            _ => [0.65, 0.35, 0.65],
        }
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

/// The column strip's shares of one span's moments.
#[derive(Clone, Copy)]
pub struct StripShares<'s> {
    /// αf·l2/l1, up to 1. It is None without beams.
    pub beam_factor: Option<Term<'s>>,
    pub positive: Term<'s>,
    pub interior: Term<'s>,
    pub exterior: Term<'s>,
}

impl<'s> StripShares<'s> {
    /// `beams` gives αf and βt.
    pub fn record(sheet: Sheet<'s>, code: Aci318, l1: Term<'s>, l2: Term<'s>, beams: Option<[Term<'s>; 2]>) -> Self {
        let Some([alpha, torsion]) = beams else {
            return Self { beam_factor: None, positive: 0.60.into(), interior: 0.75.into(), exterior: 1.0.into() };
        };
        let sheet = sheet.cite(code.two_way("§13.6.4", "§8.10.5"));
        let ratio = sheet.step("aspect as r", "Proportion of the panel", NUMBER, min(2.0, max(0.5, l2 / l1)));
        let factor = sheet.step("beam_factor as A", "Effect of the beam", NUMBER, min(1.0, alpha * l2 / l1));
        let positive =
            sheet.step("share_positive as s_pos", "Column strip's share at midspan", NUMBER, 0.60 + 0.30 * factor * (1.5 - ratio));
        let interior = sheet.step("share_interior as s_int", "Share at an interior support", NUMBER, 0.75 + 0.30 * factor * (1.0 - ratio));
        let exterior = sheet.step(
            "share_exterior as s_ext",
            "Share at an exterior support",
            NUMBER,
            1.0 - (1.0 - interior) * (min(torsion, 2.5) / 2.5),
        );
        Self { beam_factor: Some(factor), positive, interior, exterior }
    }

    pub fn negative(&self, is_exterior: bool) -> Term<'s> {
        if is_exterior { self.exterior } else { self.interior }
    }
}

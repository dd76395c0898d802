//! Vertical and horizontal shear in a filigree member, at the end with the greater shear: in the solid section, and at the first void.

use super::actions::Actions;
use super::checks::Supports;
use super::end::End;
use super::search::SolidEndFor;
use super::top_bars::TopBars;
use super::{Role, Voided};
use crate::codes::aci318::{Composite, ShearSection};
use crate::sheet::{Sheet, Term, Verdict, greatest, max};
use crate::units::*;

/// The end that governs, with its solid section already checked.
pub struct GoverningEnd<'s> {
    bars: TopBars<'s>,
    at_face: Term<'s>,
    solid: Cut<'s>,
    /// Of the solid section in vertical shear.
    pub ratio: f64,
}

/// A section across the member, whose steps end in `suffix`.
#[derive(Clone, Copy)]
struct Cut<'s> {
    suffix: &'static str,
    vertical_title: &'static str,
    horizontal_title: &'static str,
    width: Term<'s>,
    shear: Term<'s>,
}

impl<'s> Voided<'_, 's> {
    pub(super) fn check_solid_shear(&self, sheet: Sheet<'s>, actions: &Actions<'s>, end: End, bars: TopBars<'s>) -> GoverningEnd<'s> {
        sheet.heading(format_args!("Shear at the {} end", end.name()));
        let at_face = actions.effects.shears[end];
        let solid = Cut {
            suffix: "",
            vertical_title: "Shear, solid section",
            horizontal_title: "Horizontal shear, solid section",
            width: self.outline.width,
            shear: sheet.step(
                "Vu",
                "Factored shear at d from the face of support",
                self.member.units().shear,
                max(0.0, at_face - actions.factored * bars.depth),
            ),
        };
        GoverningEnd { bars, at_face, solid, ratio: self.check_vertical(sheet, solid, bars).ratio }
    }

    /// Checks the ribs at the first void, which follows a `solid_end`.
    fn check_ribs(&self, sheet: Sheet<'s>, actions: &Actions<'s>, end: &GoverningEnd<'s>, solid_end: Term<'s>) -> Cut<'s> {
        let member = self.member;
        let from_face = match member.role {
            Role::Slab { beam_width } => solid_end + (beam_width - member.column_size) / 2.0,
            Role::Beam { .. } => solid_end,
        };
        let x = sheet.step("x_ribs as x", "Distance from the column face to the ribbed section", FT, max(from_face, end.bars.depth));
        let ribs = Cut {
            suffix: "_ribs",
            vertical_title: "Shear, at the ribs",
            horizontal_title: "Horizontal shear, at the ribs",
            width: self.outline.ribs,
            shear: sheet.step(
                "Vu_ribs",
                "Factored shear at the ribbed section",
                member.units().shear,
                max(0.0, end.at_face - actions.factored * x),
            ),
        };
        self.check_vertical(sheet, ribs, end.bars);
        ribs
    }

    fn check_vertical(&self, sheet: Sheet<'s>, cut: Cut<'s>, bars: TopBars<'s>) -> Verdict {
        let Cut { suffix, width, .. } = cut;
        let code = self.member.basis.codes.concrete;
        let section = ShearSection { width, depth: bars.depth };
        let strength = code.plain_shear_strength(sheet, suffix, self.member.materials.fc, section, bars.area / (width * bars.depth));
        let cited = sheet.cite(code.slab_shear());
        let strength =
            cited.step(format_args!("phiVc{suffix}"), "Design shear strength", self.member.units().shear, self.as_effect(strength));
        cited.check(format_args!("shear{suffix}"), cut.vertical_title, cut.shear, strength)
    }

    fn check_horizontal(&self, sheet: Sheet<'s>, cut: Cut<'s>, depth: Term<'s>, ties: Term<'s>) {
        let Cut { suffix, width, .. } = cut;
        let code = self.member.basis.codes.concrete;
        let clamping =
            sheet.step(format_args!("q_ties{suffix} as q_t{suffix}"), "Clamping stress of the ties", PSI, Composite::clamping(ties, width));
        let stress = code.joint_stress(sheet, format_args!("vnh{suffix}"), self.member.materials.fc, clamping);
        let cited = sheet.cite(code.horizontal_shear());
        let strength = self.as_effect(Composite::joint_strength(stress, width, depth));
        let strength = cited.step(format_args!("phiVnh{suffix}"), "Design horizontal shear strength", self.member.units().shear, strength);
        cited.check(format_args!("horizontal_shear{suffix}"), cut.horizontal_title, cut.shear, strength);
    }

    fn check_joint(&self, sheet: Sheet<'s>, end: &GoverningEnd<'s>, ribs: Cut<'s>, ties: Term<'s>) {
        self.check_horizontal(sheet, end.solid, end.bars.depth, ties);
        self.check_horizontal(sheet, ribs, end.bars.depth, ties);
    }

    /// The shortest solid end, in inches and no shorter than its own, that serves its `purpose` under the present weight.
    pub(super) fn shortest_end(&self, sheet: Sheet<'s>, purpose: SolidEndFor) -> Option<f64> {
        let Supports { actions, shear: end, .. } = self.check_supports(sheet).ok()?;
        let given_ties = Term::from(self.member.input.ties.given.as_ref().map_or(0.0, |ties| ties.to(IN2_PER_FT)) * IN2_PER_FT);
        let check = |sheet: Sheet<'s>, length: f64| {
            let ribs = self.check_ribs(sheet, &actions, &end, (length * IN).into());
            if purpose == SolidEndFor::RibsAndJoint {
                self.check_joint(sheet, &end, ribs, given_ties);
            }
        };
        let mut lengths = self.member.solid_ends().filter(|&length| at_most(self.solid_end.base(), length));
        lengths.find(|&length| sheet.passes(|sheet| check(sheet, length)))
    }

    /// Gives the ties: the given ones, or else the least that pass.
    pub(super) fn check_ribs_and_joint(&self, sheet: Sheet<'s>, actions: &Actions<'s>, end: &GoverningEnd<'s>) -> Term<'s> {
        let depth = end.bars.depth;
        sheet.heading("Shear at the ribs");
        let ribs = self.check_ribs(sheet, actions, end, self.solid_end);

        sheet.heading("Horizontal shear");
        let needs_ties = |cut: &Cut<'s>| !sheet.passes(|sheet| self.check_horizontal(sheet, *cut, depth, (0.0 * IN2_PER_FT).into()));
        let ties_for = |cut: Cut<'s>| Composite::ties_for(self.member.materials.fc, self.on_whole_width(cut.shear), cut.width, depth);
        let needed = greatest([end.solid, ribs].into_iter().filter(needs_ties).map(ties_for));
        let ties = sheet.size_or("ties as A_t", "Ties across the contact surface", IN2_PER_FT, &self.member.input.ties, needed);
        self.check_joint(sheet, end, ribs, ties);
        ties
    }
}

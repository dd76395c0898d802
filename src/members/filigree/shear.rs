//! Vertical and horizontal shear in a filigree member, at the end with the greater shear: in the solid section, and at the first void.

use super::actions::Actions;
use super::flexure::TopBars;
use super::member::Member;
use crate::codes::Aci318;
use crate::codes::aci318::{BAR_YIELD, ShearSection};
use crate::sheet::{Sheet, Term, Verdict, greatest, max};
use crate::units::*;

/// The end that governs, with its solid section already checked.
pub struct End<'s> {
    bars: TopBars<'s>,
    at_face: Term<'s>,
    solid: Cut<'s>,
    pub ratio: f64,
}

/// A section across the member, whose steps end in `suffix`.
#[derive(Clone, Copy)]
struct Cut<'s> {
    suffix: &'static str,
    width: Term<'s>,
    shear: Term<'s>,
}

impl<'s> Member<'_, 's> {
    pub fn check_solid_shear(&self, sheet: Sheet<'s>, actions: &Actions<'s>, end: usize, bars: TopBars<'s>) -> End<'s> {
        sheet.heading(format_args!("Shear at the {} end", ["left", "right"][end]));
        let shear =
            sheet.step("Vu", "Shear at d from the face", self.units()[2], max(0.0, actions.shears[end] - actions.factored * bars.depth));
        let solid = Cut { suffix: "", width: self.width, shear };
        End { bars, at_face: actions.shears[end], solid, ratio: self.check_vertical(sheet, solid, bars, "Shear, solid section").ratio }
    }

    fn check_vertical(&self, sheet: Sheet<'s>, Cut { suffix, width, shear }: Cut<'s>, bars: TopBars<'s>, title: &'static str) -> Verdict {
        let (code, cited) = (self.site.floor.codes.concrete, sheet.cite(self.site.floor.codes.concrete.slab_shear()));
        let strength = code.plain_shear_strength(
            sheet,
            suffix,
            self.site.fc,
            ShearSection { width, depth: bars.depth },
            bars.steel / (width * bars.depth),
        );
        cited.check(
            format_args!("shear{suffix}"),
            title,
            shear,
            cited.step(format_args!("phiVc{suffix}"), "Design shear", self.units()[2], self.each(strength)),
        )
    }

    fn check_horizontal(
        &self,
        sheet: Sheet<'s>,
        Cut { suffix, width, shear }: Cut<'s>,
        depth: Term<'s>,
        ties: Term<'s>,
        title: &'static str,
    ) -> Verdict {
        let (code, cited) = (self.site.floor.codes.concrete, sheet.cite(self.site.floor.codes.concrete.horizontal_shear()));
        let clamping = sheet.step(format_args!("q_ties{suffix} as q_t{suffix}"), "Clamping by the ties", PSI, ties * BAR_YIELD / width);
        let stress = code.joint_stress(sheet, format_args!("vnh{suffix}"), self.site.fc, clamping);
        let strength = cited.step(
            format_args!("phiVnh{suffix}"),
            "Design shear of the joint",
            self.units()[2],
            self.each(0.75 * stress * width * depth),
        );
        cited.check(format_args!("horizontal_shear{suffix}"), title, shear, strength)
    }

    /// Checks the ribs at the first void, which follows a `solid_end`.
    fn check_ribs(&self, sheet: Sheet<'s>, actions: &Actions<'s>, end: &End<'s>, solid_end: Term<'s>) -> Cut<'s> {
        let from_face =
            if self.is_slab { solid_end + (self.site.beam_width - self.site.column[self.site.input.span]) / 2.0 } else { solid_end };
        let x = sheet.step("x_ribs as x", "From the column's face to the ribs' section", FT, max(from_face, end.bars.depth));
        let ribs = Cut {
            suffix: "_ribs",
            width: self.ribs,
            shear: sheet.step("Vu_ribs", "Shear there", self.units()[2], max(0.0, end.at_face - actions.factored * x)),
        };
        self.check_vertical(sheet, ribs, end.bars, "Shear, at the ribs");
        ribs
    }

    fn check_joint(&self, sheet: Sheet<'s>, end: &End<'s>, ribs: Cut<'s>, ties: Term<'s>) {
        self.check_horizontal(sheet, end.solid, end.bars.depth, ties, "Horizontal shear, solid section");
        self.check_horizontal(sheet, ribs, end.bars.depth, ties, "Horizontal shear, at the ribs");
    }

    /// The shortest solid end, no shorter than its own, at which the ribs hold under its present
    /// weight. Unless it `may_add_ties`, the joint must hold too.
    pub fn shortest_end(&self, sheet: Sheet<'s>, may_add_ties: bool) -> Option<f64> {
        let (actions, _, end) = self.check_supports(sheet).ok()?;
        let given_ties = Term::from(self.input.ties.given.as_ref().map_or(0.0, |ties| ties.to(IN2_PER_FT)) * IN2_PER_FT);
        let check = |sheet: Sheet<'s>, length: f64| {
            let ribs = self.check_ribs(sheet, &actions, &end, (length * IN).into());
            if !may_add_ties {
                self.check_joint(sheet, &end, ribs, given_ties);
            }
        };
        self.site
            .solid_ends(self.is_slab)
            .filter(|&length| at_most(self.solid_end.base(), length))
            .find(|&length| sheet.passes(|sheet| check(sheet, length)))
    }

    /// Checks the ribs and the joint, and gives the ties: the given ones, or else the least that pass.
    pub fn check_ends(&self, sheet: Sheet<'s>, actions: &Actions<'s>, end: &End<'s>) -> Term<'s> {
        let (size, depth) = (&self.input.ties, end.bars.depth);
        sheet.heading("Shear at the ribs");
        let ribs = self.check_ribs(sheet, actions, end, self.solid_end);

        sheet.heading("Horizontal shear");
        let is_weak = |cut: &Cut<'s>| !sheet.passes(|sheet| self.check_horizontal(sheet, *cut, depth, (0.0 * IN2_PER_FT).into(), ""));
        let needed =
            |cut: Cut<'s>| Aci318::clamping_for(self.site.fc, self.whole(cut.shear) / (0.75 * cut.width * depth)) * cut.width / BAR_YIELD;
        let ties = sheet.size_or(
            "ties as A_t",
            "Ties across the joint",
            IN2_PER_FT,
            size,
            greatest([end.solid, ribs].into_iter().filter(is_weak).map(needed)),
        );
        self.check_joint(sheet, end, ribs, ties);
        ties
    }
}

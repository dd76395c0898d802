//! The order of a filigree member's checks, and its deflection.

use super::Voided;
use super::actions::{Actions, DeadAndLive};
use super::end::End;
use super::shear::GoverningEnd;
use super::top_bars::TopBars;
use crate::analysis::Ends;
use crate::codes::aci318::LONG_TERM_MULTIPLIER;
use crate::sheet::{Designation, Refusal, Sheet, Term, max, sum};
use crate::units::*;

/// The share of the span that top bars run from each end.
const TOP_BAR_REACH: f64 = 0.3;

pub struct Checked<'a, 's> {
    pub size: Voided<'a, 's>,
    pub strands: Term<'s>,
    pub top: Ends<TopBars<'s>>,
    /// The mean area of its bars and ties along the span.
    pub bar_area: Term<'s>,
    pub deflection: DeadAndLive<'s>,
    /// The dead-load deflection that vibration takes. A short span between long ones may not sag at all, so it is at least that with fixed ends.
    pub sag: Term<'s>,
}

/// What the checks at the supports found.
pub struct Supports<'s> {
    pub actions: Actions<'s>,
    pub top: Ends<TopBars<'s>>,
    pub shear: GoverningEnd<'s>,
}

impl<'a, 's> Voided<'a, 's> {
    /// Designs what is left out, in order: the top bars, the strands and the ties.
    pub(super) fn check(self, sheet: Sheet<'s>) -> Result<Checked<'a, 's>, Refusal> {
        let Supports { actions, top, shear } = self.check_supports(sheet)?;
        let bottom = self.check_span(sheet, &actions, shear.ratio);
        let ties = self.check_ribs_and_joint(sheet, &actions, &shear);
        let deflection = self.check_deflection(sheet, &actions);

        let load = self.on_whole_width(actions.loads.dead);
        let with_fixed_ends = load * actions.deflecting_length.pow(4) / (384.0 * self.member.materials.modulus * self.section.inertia);
        let sag = if deflection.dead.below(with_fixed_ends).holds {
            sheet.step("delta_fixed as Δ_F", "Dead load deflection with fixed ends, for vibration", IN, with_fixed_ends)
        } else {
            deflection.dead
        };
        let top_area = TOP_BAR_REACH * (top.left.area + top.right.area);
        // Ties run from the panel to the top bars.
        let tie_area = (ties.base() > 0.0).then(|| ties * self.outline.depth);
        let bar_area = sum([top_area].into_iter().chain(bottom.bar_area).chain(tie_area));
        Ok(Checked { size: self, strands: bottom.strands, top, bar_area, deflection, sag })
    }

    /// Its moments, its top bars, and the shear in its solid section.
    pub(super) fn check_supports(&self, sheet: Sheet<'s>) -> Result<Supports<'s>, Refusal> {
        let keys = &self.member.input.top_bars;
        let sizes = Ends { left: keys.at(0, 2, "supports")?, right: keys.at(1, 2, "supports")? };
        let actions = Actions::record(sheet, self)?;

        let cover = self.top_cover(sheet);
        let places = End::each(|_| sheet.separately());
        let top = End::each(|end| self.top_bars(places[end], end, &sizes[end], cover, &actions));
        sheet.work_out_governing(End::BOTH.map(|end| (places[end], actions.effects.hogging[end].base().abs() / top[end].area.base())));
        if sheet.is_recording() {
            sheet.designed(keys, vec![top.left.layout.spelling(), top.right.layout.spelling()]);
        }
        let shears = actions.effects.shears;
        let end = if shears.right.at_least(shears.left).holds { End::Right } else { End::Left };
        let shear = self.check_solid_shear(sheet, &actions, end, top[end]);
        Ok(Supports { actions, top, shear })
    }

    fn check_deflection(&self, sheet: Sheet<'s>, actions: &Actions<'s>) -> DeadAndLive<'s> {
        let basis = self.member.basis;
        let l = actions.deflecting_length;
        // The exact deflection under a uniform load with end moments, written in terms of the moment at midspan.
        let at_midspan = |load: Term<'s>, sagging: Term<'s>| {
            let moment = self.on_whole_width(1.2 * sagging - 0.2 * load * l.pow(2) / 8.0);
            max(0.0, 5.0 * l.pow(2) * moment / (48.0 * self.member.materials.modulus * self.section.inertia))
        };
        sheet.heading("Deflection");
        let service = actions.effects.service;
        let dead = sheet.step("delta_dead as Δ_D", "Dead load deflection", IN, at_midspan(actions.loads.dead, service.dead));
        let live = sheet.step("delta_live as Δ_L", "Live load deflection", IN, at_midspan(actions.loads.live, service.live));
        let cited = sheet.cite(basis.codes.concrete.composite().deflection());
        basis.criteria.check_live(cited, live, actions.length);
        let total = sheet.step("delta_total as Δ_T", "Long-term plus live load deflection", IN, LONG_TERM_MULTIPLIER * dead + live);
        basis.criteria.check_total(cited, total, actions.length);
        DeadAndLive { dead, live }
    }
}

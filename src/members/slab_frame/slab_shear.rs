//! One-way shear in a slab on beams, beside the beams.

use super::{Frame, FrameSlab, ReinforcedFrame};
use crate::codes::Aci318;
use crate::codes::aci318::{Reinforced, ShearSection};
use crate::sheet::{MemberKind, Sheet, Term, governing, greatest, max};
use crate::units::*;

const STRIP_WIDTH: Amount = Amount::new(12.0, IN);

/// Beyond this ratio of top bars, a thicker slab is the better remedy.
const GREATEST_RATIO: f64 = 0.0075;

/// The shear on a foot of slab.
#[derive(Clone, Copy)]
pub struct SlabShear<'a, 's> {
    rc: &'a Reinforced<'s>,
    section: ShearSection<'s>,
    shear: Term<'s>,
    /// The minimum reinforcement, over the effective depth.
    least_ratio: Term<'s>,
    /// Where that is not enough.
    required_ratio: Option<Term<'s>>,
}

impl<'a, 's> SlabShear<'a, 's> {
    /// Records the shear under the heaviest load of the `frames`, before the bars are designed. `clear` is the slab's span between beams.
    pub fn record(sheet: Sheet<'s>, rc: &'a Reinforced<'s>, slab: FrameSlab<'s>, clear: Term<'s>, frames: &[Frame<'_, 's>]) -> Self {
        let depth = slab.mean_depth;
        let place = sheet.member(MemberKind::Slab);
        sheet.heading("Slab shear");
        let clear = place.step("ln_short as l_v", "Maximum clear span in the short direction", FT, clear);
        let pressure = greatest(frames.iter().flat_map(|frame| &frame.spans).map(|span| span.factored));
        let shear = pressure * STRIP_WIDTH * max(0.0, clear / 2.0 - depth);
        let shear = place.step("Vu", "Factored shear per foot of slab, at d from the beam", KIP, shear);
        let section = ShearSection { width: STRIP_WIDTH.into(), depth };
        let least_ratio = rc.slab_ratio * slab.thickness / depth;
        // Only the 2019 edition's shear strength grows with the reinforcement.
        let needs_more = rc.code == Aci318::E19 && !place.passes(|sheet| rc.check_slab_shear(sheet, shear, section, least_ratio));
        Self { rc, section, shear, least_ratio, required_ratio: needs_more.then(|| rc.ratio_for_shear(place, shear, section)) }
    }

    /// The ratio that the middle strips' top bars are raised to.
    pub fn design_ratio(&self) -> f64 {
        self.required_ratio.map_or(0.0, |ratio| ratio.base().min(GREATEST_RATIO))
    }

    /// Checks it with the bars of the `frames`.
    pub fn check(&self, sheet: Sheet<'s>, frames: &[ReinforcedFrame<'_, 's>]) {
        sheet.heading("Slab shear");
        let mut ratio = self.least_ratio;
        if self.required_ratio.is_some() {
            sheet.warn("The slab's shear strength relies on the top reinforcement of the middle strips, which must run along every beam.");
            let sections = frames.iter().flat_map(|frame| &frame.supports).map(|strips| strips.middle);
            if let Some(lightest) = governing(sections, |section| -section.steel.base() / section.shape.width.base()) {
                ratio = lightest.steel / (lightest.shape.width * self.section.depth);
            }
        }
        self.rc.check_slab_shear(sheet.member(MemberKind::Slab), self.shear, self.section, ratio);
    }
}

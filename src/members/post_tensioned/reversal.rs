//! Moments of the unusual sign, which patterns of live load and the secondary moments can cause.

use super::Tendons;
use super::bars::Bonded;
use super::strength::{Bending, Location};
use crate::analysis::Ends;
use crate::codes::aci318::MildSteel;
use crate::members::continuous::envelope;
use crate::sheet::{Places, Sheet, Term, Verdict, governing, row};
use crate::units::*;

#[derive(Clone, Copy)]
pub enum Reversal {
    MidspanHogs,
    LeftFaceSags,
    RightFaceSags,
}

impl Reversal {
    fn name(self) -> &'static str {
        match self {
            Self::MidspanHogs => "Negative at midspan",
            Self::LeftFaceSags => "Positive at the left face",
            Self::RightFaceSags => "Positive at the right face",
        }
    }
}

pub struct CheckedReversal<'s> {
    moment: Term<'s>,
    strength: Term<'s>,
    verdict: Verdict,
}

impl<'s> Tendons<'_, 's> {
    /// Records the reversal that governs a span. At midspan only the lighter of the `top` bars are counted.
    pub(super) fn check_worst_reversal(
        &self,
        sheet: Sheet<'s>,
        span: usize,
        top: Ends<Bonded<'s>>,
        bottom: Bonded<'s>,
        places: &mut Places<'s>,
    ) {
        let lighter_top = governing([top.left, top.right], |bars| -bars.area.base()).and_then(|bars| bars.steel);
        let bars_against = |reversal: Reversal| match reversal {
            Reversal::MidspanHogs => lighter_top,
            Reversal::LeftFaceSags | Reversal::RightFaceSags => bottom.steel,
        };
        let check = |sheet: Sheet<'s>, reversal: Reversal| self.check_reversal(sheet, span, reversal, bars_against(reversal));
        let reversals = [Reversal::MidspanHogs, Reversal::LeftFaceSags, Reversal::RightFaceSags];
        let worst = governing(reversals, |&reversal| sheet.trial(|sheet| check(sheet, reversal)).1.ratio).unwrap_or(Reversal::MidspanHogs);
        sheet.heading(format_args!("Moment reversal in span {} of the {} frame", span + 1, self.frame.line.axis));
        let CheckedReversal { moment, strength, verdict } = check(sheet, worst);
        let case = if moment.base() == 0.0 { "No reversal" } else { worst.name() };
        places.add(sheet, verdict.ratio, || row![case, moment, strength, verdict]);
    }

    pub(super) fn check_reversal(
        &self,
        sheet: Sheet<'s>,
        span: usize,
        reversal: Reversal,
        bars: Option<MildSteel<'s>>,
    ) -> CheckedReversal<'s> {
        let frame = self.frame;
        let lines = sheet.scope("reversed", "");
        let (location, x, bending) = match reversal {
            Reversal::MidspanHogs => (Location::Midspan(span), frame.line.spans[span].base() / 2.0, Bending::Hogging),
            Reversal::LeftFaceSags => (Location::Support(span), frame.faces(span).left, Bending::Sagging),
            Reversal::RightFaceSags => (Location::Support(span + 1), frame.faces(span).right, Bending::Sagging),
        };
        let (title, sign) = match bending {
            Bending::Sagging => ("Positive moment at the face of support", 1.0),
            Bending::Hogging => ("Negative moment at midspan", -1.0),
        };
        let moment = envelope(&self.cases, span, |forces| sign * forces.moment(x)).max(0.0);
        let moment = lines.solved("Mu", title, KIP_FT, moment * LB_IN, &self.uses(span));
        let strength = self.design_moment(if moment.base() > 0.0 { lines } else { lines.minor() }, location, bending, bars);
        let cited = sheet.cite(frame.slab.basis.codes.concrete.prestressed_flexure());
        CheckedReversal { moment, strength, verdict: cited.check("reversal", "Moment reversal", moment, strength) }
    }
}

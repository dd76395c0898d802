//! The forces that a frame without beams brings to one of its supports.

use super::Frame;
use super::moments::Beside;
use crate::codes::aci318::Perimeter;
use crate::codes::aci318::direct_design::{self, AdjoiningSpan, StaticMoment};
use crate::members::column_head::{HeadForces, HeadLoads, UnbalancedMoment};
use crate::members::continuous::{Case, envelope};
use crate::sheet::{Sheet, Term, governing, greatest, sum};
use crate::units::*;

pub(super) struct Reactions<'f, 's> {
    pub frame: &'f Frame<'f, 's>,
    pub support: usize,
}

/// What one load case brings to a support.
struct Loading<'s> {
    reaction: Term<'s>,
    /// The smaller factored pressure beside it.
    pressure: Term<'s>,
    dead_factor: f64,
    moment: UnbalancedMoment<'s>,
}

impl<'s> HeadLoads<'s> for Reactions<'_, 's> {
    /// The Direct Design Method has one.
    fn case_count(&self) -> usize {
        self.frame.cases().len().max(1)
    }

    fn record(&self, sheet: Sheet<'s>, case: usize, perimeter: &Perimeter<'s>) -> HeadForces<'s> {
        let layout = &self.frame.layout;
        let Loading { reaction, pressure, dead_factor, moment } = match self.frame.cases().get(case) {
            Some(case) => self.solved_loading(sheet, case),
            None => self.direct_loading(sheet),
        };
        let mut shear = reaction - pressure * perimeter.b1 * perimeter.b2;
        if self.is_edge() {
            // The frame ends on the column's centerline, and the slab at its outer face.
            shear = shear + pressure * layout.width * layout.support().along / 2.0;
            if layout.loads.facade.base() > 0.0 {
                shear = shear + dead_factor * layout.loads.facade * layout.width;
            }
        }
        HeadForces { shear: sheet.step("Vu", "Factored shear on the critical section", KIP, shear), moment }
    }

    fn record_found(&self, sheet: Sheet<'s>, name: &str, title: &str, unit: Unit, value: Term<'s>) -> Term<'s> {
        let span = &self.frame.spans[self.support.min(self.frame.spans.len() - 1)];
        sheet.solved(name, title, unit, value, &[span.length, span.factored, self.frame.layout.width])
    }
}

impl<'s> Reactions<'_, 's> {
    /// Records `Vu`, across the whole frame.
    pub fn one_way_shear(&self, sheet: Sheet<'s>) -> Term<'s> {
        let frame = self.frame;
        let d = frame.layout.slab.mean_depth;
        let title = "Factored shear at d from the face of support";
        if frame.analysis.is_none() {
            let on_side =
                |side: Beside<'_, 's>| self.with_end_moments(side, side.span.factored * frame.layout.width * (side.span.clear / 2.0 - d));
            return sheet.step("Vu", title, KIP, greatest(frame.beside(self.support).map(on_side)));
        }
        let on_side = |side: Beside<'_, 's>| {
            let faces = frame.faces(side.index);
            let face = if side.starts_here { faces.left } else { faces.right };
            let inset = (face + d.base()).min(side.span.length.base() / 2.0);
            envelope(frame.cases(), side.index, |forces| forces.shear(if side.starts_here { inset } else { forces.length - inset }).abs())
        };
        let shear = frame.beside(self.support).map(on_side).fold(0.0, f64::max);
        self.record_found(sheet, "Vu", title, KIP, (shear * LB).into())
    }

    fn is_edge(&self) -> bool {
        self.frame.layout.position(self.support).is_edge()
    }

    /// Under the Direct Design Method: the `shear` on one `side`, with that from an end span's unequal end moments.
    fn with_end_moments(&self, side: Beside<'_, 's>, shear: Term<'s>) -> Term<'s> {
        let is_end_span = side.index == 0 || side.index + 1 == self.frame.spans.len();
        let span = StaticMoment { clear: side.span.clear, moment: side.span.static_moment };
        if is_end_span && !self.is_edge() { shear + direct_design::end_span_shear(span) } else { shear }
    }

    fn direct_loading(&self, sheet: Sheet<'s>) -> Loading<'s> {
        let frame = self.frame;
        let on_side = |side: Beside<'_, 's>| self.with_end_moments(side, side.span.factored * frame.layout.width * side.span.length / 2.0);
        let lighter = governing(frame.beside(self.support), |side| -side.span.factored.base()).map_or(&frame.spans[0], |side| side.span);
        Loading {
            reaction: sheet.step("R", "Reaction", KIP, sum(frame.beside(self.support).map(on_side))),
            pressure: lighter.factored,
            dead_factor: lighter.dead_factor,
            moment: UnbalancedMoment::OnCentroid(self.direct_moment()),
        }
    }

    fn direct_moment(&self) -> Term<'s> {
        let adjoining = |Beside { span, .. }: Beside<'_, 's>| AdjoiningSpan {
            length: span.length,
            clear: span.clear,
            dead: span.dead,
            live: span.live,
        };
        let mut sides = self.frame.beside(self.support);
        match (sides.next(), sides.next()) {
            (Some(left), Some(right)) => direct_design::interior_column_moment(self.frame.layout.width, adjoining(left), adjoining(right)),
            (Some(only), None) => direct_design::edge_column_moment(only.span.static_moment),
            (None, _) => 0.0.into(),
        }
    }

    fn solved_loading(&self, sheet: Sheet<'s>, case: &Case) -> Loading<'s> {
        let solution = &case.solution;
        let lighter = self.frame.beside(self.support).map(|side| solution.0[side.index].load.uniform).fold(f64::INFINITY, f64::min);
        let record = |name: &str, title: &str, unit: Unit, value: Amount| self.record_found(sheet, name, title, unit, value.into());
        let reaction = record("R", "Column reaction in the governing load case", KIP, solution.reaction(self.support) * LB);
        let pressure =
            record("q as q_u", "Lesser factored load of the adjacent spans", PSF, lighter / self.frame.layout.width.base() * PSI);
        let moment =
            record("M_centre as M_cl", "Unbalanced moment at the column centerline", KIP_FT, solution.transferred(self.support) * LB_IN);
        Loading { reaction, pressure, dead_factor: case.dead_factor, moment: UnbalancedMoment::OnCenterline(moment) }
    }
}

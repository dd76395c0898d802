//! The tendons' profile: one parabola in each span.

use super::Frame;
use super::slab::TENDON_RADIUS;
use crate::members::continuous::span_sheet;
use crate::members::prestressed::StrandCover;
use crate::sheet::{Placement, Places, Refusal, Sheet, Term, max, min, row};
use crate::units::*;

#[derive(Clone, Copy)]
pub struct Parabola<'s> {
    /// The height at midspan.
    pub low: Term<'s>,
    pub drape: Term<'s>,
    /// The upward load that it gives.
    pub load: Term<'s>,
    /// Below its lowest point.
    pub cover: Term<'s>,
    pub least_cover: StrandCover,
}

impl<'s> Frame<'_, 's> {
    /// The tendons are anchored at the centroid, and lie `high` over the interior supports.
    pub(super) fn tendon_height(&self, support: usize, high: Term<'s>) -> Term<'s> {
        if self.is_edge(support) { self.section.centroid } else { high }
    }

    fn is_end_span(&self, span: usize) -> bool {
        self.is_edge(span) || self.is_edge(span + 1)
    }

    /// An interior span always counts as restrained in a fire.
    fn least_cover(&self, span: usize) -> StrandCover {
        let slab = self.slab;
        if self.is_end_span(span) { slab.covers.end_span } else { StrandCover::required(slab.basis, slab.materials.aggregate, true) }
    }

    /// The tendons' height at midspan at full drape, in inches. In an end span their lowest point lies below that.
    pub(super) fn lowest_height(&self, span: usize) -> f64 {
        let cover = self.slab.covers.below_tendons(self.least_cover(span));
        if self.is_end_span(span) { (cover + 0.75).max(1.75) } else { cover + TENDON_RADIUS.base() }
    }

    pub(super) fn record_profile(&self, sheet: Sheet<'s>, high: Term<'s>, force: Term<'s>) -> Result<Vec<Parabola<'s>>, Refusal> {
        let mut places = Places::default();
        let mut spans = Vec::with_capacity(self.span_count());
        for (span, length) in self.line.spans.iter().enumerate() {
            let place = span_sheet(sheet, span).announce();
            let parabola = self.parabola(place, span, high, force)?;
            places.add(place, length.base(), || row![parabola.low, parabola.drape, parabola.load, parabola.cover]);
            spans.push(parabola);
        }
        let columns = ["Tendon CGS at midspan", "Drape", "Balanced load", "Cover"];
        places.finish(sheet, Placement::Appendix, "Tendon profile and balanced load", &columns);
        if sheet.is_recording() {
            sheet.designed(&self.input.low, spans.iter().map(|span| span.low.as_input()).collect::<Vec<_>>());
        }
        Ok(spans)
    }

    /// At full drape, unless that would lift more than the dead load.
    fn parabola(&self, sheet: Sheet<'s>, span: usize, high: Term<'s>, force: Term<'s>) -> Result<Parabola<'s>, Refusal> {
        let length = self.line.spans[span];
        let left = self.tendon_height(span, high);
        let right = self.tendon_height(span + 1, high);
        let chord = if left.base() == right.base() { left } else { (left + right) / 2.0 };
        let usual = max(self.lowest_height(span) * IN, chord - self.loads.dead * length.pow(2) / (8.0 * force));
        let size = self.input.low.at(span, self.span_count(), "spans")?;
        let low = sheet.input_or("low as y_l", "Tendon CGS at midspan", IN, size.given.as_ref(), usual);
        let low = if size.is_designed() { sheet.keyed(&size.key, low) } else { low };
        let drape = sheet.step("drape as a_p", "Drape", IN, chord - low);
        let load = sheet.step("wb", "Balanced load", KLF, 8.0 * force * drape / length.pow(2));
        let lowest_point = match (right - left).abs() {
            rise if rise.base() == 0.0 => min(low, left),
            rise if rise.below(4.0 * drape).holds => low - (right - left).pow(2) / (16.0 * drape),
            _ => min(left, right),
        };
        let cover = sheet.step("cover as c_p", "Bottom cover to the tendons", IN, lowest_point - TENDON_RADIUS);
        Ok(Parabola { low, drape, load, cover, least_cover: self.least_cover(span) })
    }
}

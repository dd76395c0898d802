//! The factored moments and shear of a one-way member.

use std::fmt::Display;

use super::run::{Run, Span};
use crate::analysis::frame::SpanForces;
use crate::analysis::{Ends, SpanMoments};
use crate::codes::Aci318;
use crate::codes::aci318::coefficients::{SHORT_SLAB_DIVISOR, SPANDREL_DIVISOR, UniformSpan};
use crate::members::continuous::{Case, DiagramSpan, envelope, moment_diagram, span_sheet};
use crate::sheet::sketch::{Figure, Sketch};
use crate::sheet::{Placement, Places, Sheet, Term, governing, greatest, max, row};
use crate::units::*;

/// The greatest factored moments anywhere along a member.
#[derive(Clone, Copy)]
pub(super) struct GreatestMoments<'s> {
    pub hogging: Term<'s>,
    pub sagging: Term<'s>,
}

#[derive(Clone, Copy)]
struct Label {
    name: &'static str,
    title: &'static str,
}

const MOMENTS: SpanMoments<Label> = SpanMoments {
    left: Label { name: "Mu_left", title: "Negative moment at the left face" },
    middle: Label { name: "Mu_pos", title: "Positive moment" },
    right: Label { name: "Mu_right", title: "Negative moment at the right face" },
};
const SHEAR_TITLE: &str = "Maximum factored shear at d from the face of support";

impl<'s> Span<'s> {
    fn under_factored_load(&self) -> UniformSpan<'s> {
        UniformSpan { load: self.factored, clear: self.clear }
    }
}

impl<'s> Run<'_, 's> {
    /// The moments of one span by the coefficients, under `load` on each span.
    pub fn moments_by_coefficients(&self, index: usize, load: impl Fn(&Span<'s>) -> Term<'s>) -> SpanMoments<Term<'s>> {
        let loaded = |span: &Span<'s>| UniformSpan { load: load(span), clear: span.clear };
        let span = loaded(&self.spans[index]);
        let divisors = Aci318::moment_divisors(index, self.spans.len(), self.spans[index].outer);
        let at_face = |neighbor: Option<&Span<'s>>, divisor: f64| {
            span.support_moment(neighbor.map(loaded), if self.is_short_slab { SHORT_SLAB_DIVISOR } else { divisor })
        };
        SpanMoments {
            left: at_face(self.spans[..index].last(), divisors.left),
            middle: span.moment(divisors.middle),
            right: at_face(self.spans.get(index + 1), divisors.right),
        }
    }

    /// Records the factored moments of every span, and draws them.
    pub fn record_moments(&self, sheet: Sheet<'s>) -> GreatestMoments<'s> {
        let mut places = Places::default();
        let of_span = |(index, span): (usize, &Span<'s>)| {
            let place = span_sheet(sheet, index).announce();
            let moments = match &self.analysis {
                Some(analysis) => self.record_frame_moments(place, index, &analysis.cases),
                None => {
                    let cited = place.cite(self.materials.rc.code.coefficients());
                    let formulas = self.moments_by_coefficients(index, |span| span.factored);
                    MOMENTS.zip(formulas).map(|(label, formula)| cited.step(label.name, label.title, KIP_FT, formula))
                }
            };
            places.add(place, moments.middle.base(), || row![moments.left, moments.middle, moments.right]);
            DiagramSpan { length: span.length.base(), faces: Ends::both(self.to_face()), moments }
        };
        let spans: Vec<_> = self.spans.iter().enumerate().map(of_span).collect();
        places.finish(sheet, Placement::Appendix, "Factored moments", &["Left face", "Positive", "Right face"]);

        let cases = self.analysis.as_ref().map_or(&[][..], |analysis| &analysis.cases);
        sheet.figure(Placement::Appendix, || {
            Figure::new("Factored moments, positive upward", Sketch::Graph(moment_diagram(&spans, cases, KIP_FT)))
        });
        let hogs_at_midspan = |span: usize| envelope(cases, span, |forces| -forces.moment(forces.length / 2.0)) > 0.0;
        if sheet.is_recording() && (0..spans.len()).any(hogs_at_midspan) {
            sheet.note("Negative moment occurs at midspan in at least one load case, so the top reinforcement must be continuous.");
        }
        GreatestMoments {
            hogging: greatest(spans.iter().flat_map(|span| [span.moments.left, span.moments.right])),
            sagging: greatest(spans.iter().map(|span| span.moments.middle)),
        }
    }

    fn record_frame_moments(&self, place: Sheet<'s>, index: usize, cases: &[Case]) -> SpanMoments<Term<'s>> {
        let span = &self.spans[index];
        let face = self.to_face();
        let found = SpanMoments {
            left: envelope(cases, index, |forces| -forces.moment(face)),
            middle: envelope(cases, index, SpanForces::greatest_moment),
            right: envelope(cases, index, |forces| -forces.moment(forces.length - face)),
        };
        // A knife edge takes no moment, but the outer beam that it stands for does.
        let is_on_beams = self.supports.spring.is_none();
        let is_at_outer_beam =
            SpanMoments { left: is_on_beams && index == 0, middle: false, right: is_on_beams && index + 1 == self.spans.len() };
        let cited = place.cite(self.materials.rc.code.live_patterns());
        let uses = [span.length, span.factored, self.supports.width, self.supports.spring.unwrap_or(span.length)];
        MOMENTS.zip(found).zip(is_at_outer_beam).map(|((Label { name, title }, found), is_at_outer_beam)| {
            let solved = |name: &dyn Display| cited.solved(name, title, KIP_FT, found.max(0.0) * LB_IN, &uses);
            if !is_at_outer_beam {
                return solved(&name);
            }
            let least = max(solved(&format_args!("{name}_frame")), span.under_factored_load().moment(SPANDREL_DIVISOR));
            place.step(name, "Minimum negative moment for restraint by the spandrel beam", KIP_FT, least)
        })
    }

    /// Records `Vu`, the greatest shear at `depth` from a face.
    pub fn shear(&self, sheet: Sheet<'s>, depth: Term<'s>) -> Term<'s> {
        match &self.analysis {
            Some(analysis) => self.frame_shear(sheet, depth, &analysis.cases),
            None => self.shear_by_coefficients(sheet, depth),
        }
    }

    fn shear_by_coefficients(&self, sheet: Sheet<'s>, depth: Term<'s>) -> Term<'s> {
        let in_span = |index: usize| {
            let span = self.spans[index].under_factored_load();
            if index == 0 || index + 1 == self.spans.len() { span.end_span_shear(depth) } else { span.interior_shear(depth) }
        };
        let (worst, _) = sheet.trial(|_| governing(0..self.spans.len(), |&index| in_span(index).base()));
        let shear = worst.map_or(0.0.into(), in_span);
        let shear = if shear.base() < 0.0 { max(shear, 0.0) } else { shear };
        sheet.cite(self.materials.rc.code.coefficients()).step("Vu", SHEAR_TITLE, KIP, shear)
    }

    fn frame_shear(&self, sheet: Sheet<'s>, depth: Term<'s>, cases: &[Case]) -> Term<'s> {
        let face = self.to_face();
        let critical = face + depth.base();
        let at_either_end = |forces: &SpanForces| {
            // A point load within d of the face brings the section to the face.
            let spacing = forces.length / forces.spaces as f64;
            let has_near_load = forces.spaces > 1 && at_most(spacing, critical);
            let x = if has_near_load { face.min(0.999 * spacing) } else { critical.min(forces.length / 2.0) };
            forces.shear(x).abs().max(forces.shear(forces.length - x).abs())
        };
        let in_span = |index: usize| envelope(cases, index, at_either_end);
        let worst = governing(0..self.spans.len(), |&index| in_span(index)).unwrap_or(0);
        let span = &self.spans[worst];
        sheet.solved("Vu", SHEAR_TITLE, KIP, in_span(worst) * LB, &[span.length, span.factored, self.supports.width, depth])
    }

    /// From a support's centerline, in inches.
    fn to_face(&self) -> f64 {
        self.supports.width.base() / 2.0
    }
}

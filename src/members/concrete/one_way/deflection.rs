//! The deflection of each span of a one-way member.

use super::run::{Run, Span};
use crate::analysis::frame::{Pattern, Solution};
use crate::analysis::{Ends, SpanMoments};
use crate::codes::aci318::{Deflections, Reinforced, Stiffness};
use crate::members::concrete::{Deflecting, SpanDeflection};
use crate::members::continuous::span_sheet;
use crate::members::simple_span::Load;
use crate::sheet::{Placement, Places, Sheet, Term, greatest, row};
use crate::units::*;

pub struct RunDeflections<'s> {
    pub spans: Vec<Deflections<'s>>,
    /// The greatest under dead load, with the stiffness that vibration takes.
    pub for_vibration: Term<'s>,
}

#[derive(Clone, Copy)]
pub(super) struct Sections<'s> {
    pub at_support: Stiffness<'s>,
    pub at_midspan: Stiffness<'s>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum ServiceLoad {
    Dead,
    DeadAndLive,
}

/// One span under a service load.
struct Loaded<'a, 's> {
    span: &'a Span<'s>,
    load: Load<'s>,
    /// Hogging ends are positive.
    moments: SpanMoments<Term<'s>>,
    /// The length that goes with those moments.
    length: Term<'s>,
    /// An outer end's section does not count.
    ends: Ends<Option<Stiffness<'s>>>,
    middle: Stiffness<'s>,
}

struct Sag<'s> {
    inertia: Term<'s>,
    deflection: Term<'s>,
}

impl ServiceLoad {
    /// What follows the names of its steps.
    fn suffix(self) -> &'static str {
        match self {
            Self::Dead => "_dead",
            Self::DeadAndLive => "",
        }
    }

    fn on<'s>(self, span: &Span<'s>) -> Load<'s> {
        let add = |dead: Option<Term<'s>>, live: Option<Term<'s>>| {
            dead.map(|dead| live.filter(|_| self == Self::DeadAndLive).map_or(dead, |live| dead + live))
        };
        Load { line: add(span.loads.dead.line, span.loads.live.line), point: add(span.loads.dead.point, span.loads.live.point) }
    }
}

impl<'s> Run<'_, 's> {
    /// Records and checks the deflection of every span.
    pub fn deflections(&self, sheet: Sheet<'s>, sections: Sections<'s>, member: Deflecting) -> RunDeflections<'s> {
        let rc = &self.materials.rc;
        let solve = |live: f64, first: usize| {
            self.analysis.as_ref().map(|analysis| analysis.loads.solve(&analysis.frame, 1.0, live, Pattern::Alternate(first)))
        };
        let under_dead = solve(0.0, 0);
        let under_alternate_live = [0, 1].map(|first| solve(1.0, first));
        let mut places = Places::default();
        let mut for_vibration = Vec::new();
        let of_span = |(index, span): (usize, &Span<'s>)| {
            let place = span_sheet(sheet, index).announce();
            let with_dead = self.load_span(place.minor(), index, sections, ServiceLoad::Dead, under_dead.as_ref());
            let dead = with_dead.sag(place.minor(), rc, "_dead", "Dead load deflection");
            let with_live = self.load_span(place, index, sections, ServiceLoad::DeadAndLive, under_alternate_live[index % 2].as_ref());
            let total = with_live.sag(place, rc, "", "Deflection under dead and live load");
            let vibrating =
                rc.for_vibration().map(|rc| with_dead.sag(place.minor(), &rc, "_vibration", "Dead load deflection for vibration"));
            for_vibration.push(vibrating.map_or(dead.deflection, |sag| sag.deflection));
            let severity = total.deflection.base() / span.length.base();
            places.add(place, severity, || row![dead.inertia, dead.deflection, total.inertia, total.deflection]);
            SpanDeflection { deflections: Deflections { dead: dead.deflection, total: total.deflection }, length: span.length }
        };
        let spans: Vec<_> = self.spans.iter().enumerate().map(of_span).collect();
        let caption = "Immediate deflections, under dead load and with live load";
        places.finish(sheet, Placement::Appendix, caption, &["Moment of inertia", "Dead", "Moment of inertia", "Dead plus live"]);
        self.materials.check_deflections(sheet, &spans, member);
        RunDeflections { spans: spans.into_iter().map(|span| span.deflections).collect(), for_vibration: greatest(for_vibration) }
    }

    /// Records a span's service moments: those of the frame's `solution`, or else by the coefficients.
    fn load_span(
        &self,
        sheet: Sheet<'s>,
        index: usize,
        sections: Sections<'s>,
        load: ServiceLoad,
        solution: Option<&Solution>,
    ) -> Loaded<'_, 's> {
        const NAMES: SpanMoments<&str> = SpanMoments { left: "Ma_left", middle: "Ma_mid", right: "Ma_right" };
        const TITLES: SpanMoments<&str> = SpanMoments {
            left: "Service moment at the left end",
            middle: "Service moment at midspan",
            right: "Service moment at the right end",
        };
        let span = &self.spans[index];
        let suffix = load.suffix();
        let moments = match solution.map(|solution| solution.0[index]) {
            Some(forces) => {
                let found = SpanMoments { left: -forces.left, middle: forces.moment(forces.length / 2.0), right: -forces.right };
                NAMES.zip(TITLES).zip(found).map(|((name, title), moment)| {
                    sheet.solved(format_args!("{name}{suffix}"), title, KIP_FT, moment * LB_IN, &[span.length, span.factored])
                })
            }
            None => {
                let formulas = self.moments_by_coefficients(index, |span| load.on(span).line.unwrap_or(0.0.into()));
                NAMES
                    .zip(TITLES)
                    .zip(formulas)
                    .map(|((name, title), formula)| sheet.step(format_args!("{name}{suffix}"), title, KIP_FT, formula))
            }
        };
        Loaded {
            span,
            load: load.on(span),
            moments,
            length: if solution.is_some() { span.length } else { span.clear },
            ends: Ends {
                left: (index > 0).then_some(sections.at_support),
                right: (index + 1 < self.spans.len()).then_some(sections.at_support),
            },
            middle: sections.at_midspan,
        }
    }
}

impl<'s> Loaded<'_, 's> {
    /// Records `Ie` and `delta`, each followed by `suffix`.
    fn sag(&self, sheet: Sheet<'s>, rc: &Reinforced<'s>, suffix: &str, title: &str) -> Sag<'s> {
        let Self { span, load, moments, length, ends, middle } = *self;
        let inertia = rc.span_inertia(sheet, suffix, ends, middle, moments);
        let deflection = match span.loads.statics.points {
            None => rc.uniform_deflection(length, moments, inertia),
            Some(_) => {
                let as_simple_span = span.loads.statics.deflection(load, rc.modulus, inertia);
                as_simple_span - (moments.left + moments.right) * length.pow(2) / (16.0 * rc.modulus * inertia)
            }
        };
        Sag { inertia, deflection: sheet.step(format_args!("delta{suffix}"), title, IN, deflection) }
    }
}

//! A one-way member along its spans: its loads, and the choice between the coefficients and a frame analysis.

use crate::analysis::Ends;
use crate::analysis::frame::{self, Frame, SpanLoad};
use crate::codes::aci318::{OuterSupport, coefficients};
use crate::members::concrete::Materials;
use crate::members::continuous::{Case, Loads, span_sheet};
use crate::members::frame_working::{FrameWorking, LoadCase};
use crate::members::method::{MethodLimits, greatest_ratio, neighbor_ratio};
use crate::members::simple_span::{Load, SimpleSpan};
use crate::sheet::{Key, Placement, Places, Refusal, Sheet, Term, governing, greatest, row};
use crate::units::*;

/// One span's service loads.
#[derive(Clone, Copy)]
pub struct SpanLoads<'s> {
    pub statics: SimpleSpan<'s>,
    pub dead: Load<'s>,
    pub live: Load<'s>,
}

#[derive(Clone, Copy)]
pub struct Supports<'k, 's> {
    pub width: Term<'s>,
    /// The columns' stiffness. Beams and girders are knife edges.
    pub spring: Option<Term<'s>>,
    /// The key to blame if they leave no clear span.
    pub key: &'k Key,
}

#[derive(Clone, Copy)]
pub(super) enum RunKind<'s> {
    Slab,
    Beam { gross_inertia: Term<'s> },
}

pub(super) struct Span<'s> {
    pub loads: SpanLoads<'s>,
    pub length: Term<'s>,
    pub clear: Term<'s>,
    /// The factored line load.
    pub factored: Term<'s>,
    /// What it ends on, if it is an end span.
    pub outer: OuterSupport,
}

pub(super) struct Analysis {
    pub frame: Frame,
    pub loads: Loads,
    pub cases: Vec<Case>,
}

pub(super) struct Run<'a, 's> {
    pub materials: &'a Materials<'a, 's>,
    pub spans: Vec<Span<'s>>,
    pub supports: Supports<'a, 's>,
    /// The coefficients give such a slab one moment at every support.
    pub is_short_slab: bool,
    /// None where the coefficients are used.
    pub analysis: Option<Analysis>,
}

/// The spans that set a member's least depth.
pub(super) struct LongestSpans<'s> {
    pub end: Term<'s>,
    pub interior: Option<Term<'s>>,
}

pub(super) fn longest<'s>(lengths: &[Term<'s>]) -> Option<Term<'s>> {
    governing(lengths.iter().copied(), |length| length.base())
}

impl<'s> LongestSpans<'s> {
    /// Refuses a member that is not continuous.
    pub fn of(lengths: &[Term<'s>], key: &Key) -> Result<Self, Refusal> {
        let &[first, ref interior @ .., last] = lengths else {
            return Err(key.refuse("this member is continuous, so it needs at least two spans", "add a span"));
        };
        Ok(Self { end: longest(&[first, last]).unwrap_or(first), interior: longest(interior) })
    }
}

impl<'a, 's> Run<'a, 's> {
    /// `loads` records the loads of the span with this index.
    pub fn analyze(
        sheet: Sheet<'s>,
        materials: &'a Materials<'a, 's>,
        kind: RunKind<'s>,
        lengths: &[Term<'s>],
        supports: Supports<'a, 's>,
        loads: impl Fn(Sheet<'s>, usize) -> SpanLoads<'s>,
    ) -> Result<Self, Refusal> {
        if lengths.iter().any(|&length| (supports.width + 6.0 * IN).above(length).holds) {
            return Err(supports
                .key
                .refuse("the supports are so wide that they leave next to no clear span", "make them narrower, or the spans longer"));
        }
        let mut run = Self { materials, spans: Vec::with_capacity(lengths.len()), supports, is_short_slab: false, analysis: None };
        run.record_spans(sheet, lengths, loads);
        run.is_short_slab =
            matches!(kind, RunKind::Slab) && run.clear_spans().all(|clear| clear.at_most(coefficients::SHORT_SLAB_SPAN).holds);

        sheet.heading("Analysis");
        if !run.takes_coefficients(sheet, lengths) {
            run.analysis = Some(run.solve_frame(kind));
            sheet.note("The frame is analyzed with gross sections on center-to-center spans. Live load is arranged on all spans, on alternate spans and on each pair of adjacent spans.");
            if sheet.is_recording() {
                run.show_working(sheet, lengths);
            }
        } else if let (Some(columns), RunKind::Beam { gross_inertia }) = (supports.spring, kind) {
            let rc = &materials.rc;
            for index in [0, lengths.len() - 1] {
                let place = span_sheet(if index == 0 { sheet } else { sheet.minor() }, index);
                run.spans[index].outer = rc.code.outer_column(place, columns, rc.modulus * gross_inertia, lengths[index]);
            }
        }
        Ok(run)
    }

    pub fn clear_spans(&self) -> impl Iterator<Item = Term<'s>> {
        self.spans.iter().map(|span| span.clear)
    }

    fn record_spans(&mut self, sheet: Sheet<'s>, lengths: &[Term<'s>], loads: impl Fn(Sheet<'s>, usize) -> SpanLoads<'s>) {
        let code = self.materials.basis.codes.loads;
        let mut places = Places::default();
        for (index, &length) in lengths.iter().enumerate() {
            let place = span_sheet(sheet, index).announce();
            let loads = loads(place, index);
            let clear = place.step("ln as l_n", "Clear span", FT, length - self.supports.width);
            let factored = code.factored(place, "wu", KLF, loads.dead.line.unwrap_or(0.0.into()), loads.live.line.unwrap_or(0.0.into()));
            let point = loads.dead.point.zip(loads.live.point).map(|(dead, live)| code.factored(place, "Pu", KIP, dead, live));
            places.add(place, length.base(), || row![length, clear, loads.dead.line, loads.live.line, factored, point]);
            self.spans.push(Span { loads, length, clear, factored, outer: OuterSupport::Beam });
        }
        places.finish(sheet, Placement::Appendix, "Spans and loads", &["Span", "Clear", "Dead", "Live", "Factored", "Point load"]);
    }

    fn takes_coefficients(&self, sheet: Sheet<'s>, lengths: &[Term<'s>]) -> bool {
        let mut limits = MethodLimits::new(sheet, self.materials.rc.code.coefficients());
        let points = self.spans.iter().filter_map(|span| span.loads.statics.points).map(|points| points.spaces - 1.0);
        limits.at_most("point_loads as n_P", "Point loads in a span", greatest(points), 0.0);
        limits.at_most("span_ratio as r_L", "Ratio of adjacent spans", neighbor_ratio(&[lengths]), coefficients::GREATEST_SPAN_RATIO);
        let load_ratio = greatest_ratio(self.spans.iter().filter_map(|span| span.loads.live.line.zip(span.loads.dead.line)));
        limits.at_most("load_ratio as r_w", "Ratio of live load to dead load", load_ratio, coefficients::GREATEST_LOAD_RATIO);
        limits.choose("method", "coefficients", "the moment coefficients", self.materials.input.forces_frame)
    }

    fn show_working(&self, sheet: Sheet<'s>, lengths: &[Term<'s>]) {
        let Some(analysis) = &self.analysis else { return };
        let uses: Vec<_> = lengths.iter().copied().chain(self.supports.spring).collect();
        let working = FrameWorking {
            title: &"Elastic frame analysis",
            frame: &analysis.frame,
            lengths,
            faces: &|_| Ends::both(self.supports.width.base() / 2.0),
            cases: &LoadCase::factored(&analysis.cases),
            clause: self.materials.rc.code.live_patterns(),
            uses: &uses,
        };
        working.record(sheet);
    }

    fn solve_frame(&self, kind: RunKind<'s>) -> Analysis {
        let rigidity = match kind {
            // On knife edges the moments do not depend on it.
            RunKind::Slab => 1.0,
            RunKind::Beam { gross_inertia } => self.materials.rc.modulus.base() * gross_inertia.base(),
        };
        let member = |span: &Span<'s>| {
            frame::Span::prismatic(span.length.base(), rigidity, span.loads.statics.points.map_or(1, |points| points.spaces.count()))
        };
        let springs = vec![self.supports.spring.map_or(0.0, Term::base); self.spans.len() + 1];
        let frame = Frame { spans: self.spans.iter().map(member).collect(), springs };
        let loads = Loads {
            dead: self.spans.iter().map(|span| for_solver(span.loads.dead)).collect(),
            live: self.spans.iter().map(|span| for_solver(span.loads.live)).collect(),
        };
        Analysis { cases: loads.factored_cases(&frame, Some(1.0)), frame, loads }
    }
}

fn for_solver(load: Load<'_>) -> SpanLoad {
    SpanLoad { uniform: load.line.map_or(0.0, Term::base), point: load.point.map_or(0.0, Term::base) }
}

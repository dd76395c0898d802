//! A one-way member along its spans: moments, shear and deflection, by the coefficients or by frame analysis.

use super::super::Site;
use crate::analysis::frame::{self, Frame, Pattern, SpanLoad};
use crate::analysis::{Ends, SpanMoments};
use crate::codes::Aci318;
use crate::codes::aci318::{Deflections, OuterSupport, Reinforced, Stiffness};
use crate::members::concrete::{Deflecting, SpanDeflection};
use crate::members::continuous::{Case, DiagramSpan, Loads, envelope, moment_diagram, span_sheet};
use crate::members::method::{MethodLimits, greatest_ratio, neighbour_ratio};
use crate::members::simple_span::{Load, SimpleSpan};
use crate::sheet::sketch::{Figure, Sketch};
use crate::sheet::{Key, Placement, Places, Refusal, Sheet, Term, governing, greatest, max, row};
use crate::units::*;

/// One span's service loads.
#[derive(Clone, Copy)]
pub struct SpanLoads<'s> {
    pub statics: SimpleSpan<'s>,
    pub dead: Load<'s>,
    pub live: Load<'s>,
}

struct Span<'s> {
    loads: SpanLoads<'s>,
    length: Term<'s>,
    clear: Term<'s>,
    factored: Term<'s>,
    /// What it ends on, if it is an end span.
    outer: OuterSupport,
}

pub struct Supports<'k, 's> {
    pub width: Term<'s>,
    /// A column's stiffness. Beams and girders are knife edges.
    pub spring: Option<Term<'s>>,
    /// The key to blame if they leave no clear span.
    pub key: &'k Key,
}

pub struct Run<'a, 's> {
    site: &'a Site<'a, 's>,
    spans: Vec<Span<'s>>,
    support_width: Term<'s>,
    /// A slab whose clear spans are all 10 ft or less.
    is_short_slab: bool,
    /// None where the coefficients are used.
    analysis: Option<Analysis>,
    pub hogging: Term<'s>,
    pub sagging: Term<'s>,
}

pub struct RunDeflections<'s> {
    pub spans: Vec<Deflections<'s>>,
    /// The greatest under dead load, with the stiffness that vibration takes.
    pub for_vibration: Term<'s>,
}

struct Analysis {
    frame: Frame,
    loads: Loads,
    cases: Vec<Case>,
}

fn numeric(load: Load<'_>) -> SpanLoad {
    SpanLoad { uniform: load.line.map_or(0.0, Term::base), point: load.point.map_or(0.0, Term::base) }
}

impl<'a, 's> Run<'a, 's> {
    /// `loads` records the loads of each of `lengths`. A beam gives its gross `inertia`, and a slab none.
    pub fn analyse(
        sheet: Sheet<'s>,
        site: &'a Site<'a, 's>,
        lengths: &[Term<'s>],
        supports: &Supports<'_, 's>,
        inertia: Option<Term<'s>>,
        loads: impl Fn(Sheet<'s>, usize) -> SpanLoads<'s>,
    ) -> Result<Self, Refusal> {
        if lengths.iter().any(|&length| (supports.width + 6.0 * IN).above(length).holds) {
            return Err(supports
                .key
                .refuse("the supports are so wide that they leave next to no clear span", "make them narrower, or the spans longer"));
        }
        let (code, mut places) = (site.floor.codes.loads, Places::default());
        let span = |(index, &length): (usize, &Term<'s>)| {
            let place = span_sheet(sheet, index).announce();
            let loads = loads(place, index);
            let clear = place.step("ln as l_n", "Clear span", FT, length - supports.width);
            let factored = code.factored(place, "wu", KLF, loads.dead.line.unwrap_or(0.0.into()), loads.live.line.unwrap_or(0.0.into()));
            let point = loads.dead.point.zip(loads.live.point).map(|(dead, live)| code.factored(place, "Pu", KIP, dead, live));
            places.add(place, length.base(), || row![length, clear, loads.dead.line, loads.live.line, factored, point]);
            Span { loads, length, clear, factored, outer: OuterSupport::Beam }
        };
        let spans: Vec<_> = lengths.iter().enumerate().map(span).collect();
        places.finish(sheet, Placement::Appendix, "Spans and loads", &["Span", "Clear", "Dead", "Live", "Factored", "Point load"]);

        sheet.heading("Analysis");
        let is_short_slab = inertia.is_none() && spans.iter().all(|span| span.clear.at_most(10.0 * FT).holds);

        let mut run =
            Self { site, spans, support_width: supports.width, is_short_slab, analysis: None, hogging: 0.0.into(), sagging: 0.0.into() };
        if !run.takes_coefficients(sheet, lengths) {
            let rigidity = inertia.map_or(1.0, |inertia| site.rc.modulus.base() * inertia.base());
            let member = |span: &Span<'s>| {
                frame::Span::prismatic(span.length.base(), rigidity, span.loads.statics.points.map_or(1, |points| points.spaces.count()))
            };
            let frame = Frame {
                spans: run.spans.iter().map(member).collect(),
                springs: vec![supports.spring.map_or(0.0, Term::base); lengths.len() + 1],
            };
            let (dead, live) = run.spans.iter().map(|span| (numeric(span.loads.dead), numeric(span.loads.live))).unzip();
            let loads = Loads { dead, live };
            run.analysis = Some(Analysis { cases: loads.factored_cases(&frame, Some(1.0)), frame, loads });
            sheet.note("The frame has gross sections on centre-to-centre spans. Live load lies on all spans, on alternate spans and on each adjacent pair.");
        } else if let Some((columns, inertia)) = supports.spring.zip(inertia) {
            for index in [0, lengths.len() - 1] {
                let place = span_sheet(if index == 0 { sheet } else { sheet.minor() }, index);
                run.spans[index].outer = site.rc.code.outer_column(place, columns, site.rc.modulus * inertia, lengths[index]);
            }
        }
        run.record_moments(sheet, supports.spring);
        Ok(run)
    }

    fn takes_coefficients(&self, sheet: Sheet<'s>, lengths: &[Term<'s>]) -> bool {
        let mut limits = MethodLimits::new(sheet, self.site.rc.code.coefficients());
        let points = self.spans.iter().filter_map(|span| span.loads.statics.points).map(|points| points.spaces - 1.0);
        limits.at_most("point_loads as n_P", "Point loads in a span", greatest(points), 0.0);
        limits.at_most("span_ratio as r_L", "A span over its neighbour", neighbour_ratio(&[lengths]), 1.2);
        limits.at_most(
            "load_ratio as r_w",
            "Live load over dead load",
            greatest_ratio(self.spans.iter().filter_map(|span| span.loads.live.line.zip(span.loads.dead.line))),
            3.0,
        );
        limits.choose("method", "coefficients", "the moment coefficients", self.site.input.forces_frame)
    }

    pub fn clear_spans(&self) -> impl Iterator<Item = Term<'s>> {
        self.spans.iter().map(|span| span.clear)
    }

    /// The moments of one span by the coefficients, under `load` on each span. A support takes its spans' mean length and larger load.
    fn by_coefficients(&self, index: usize, load: impl Fn(&Span<'s>) -> Term<'s>) -> [Term<'s>; 3] {
        let (span, SpanMoments { left, middle, right }) =
            (&self.spans[index], Aci318::moment_divisors(index, self.spans.len(), self.spans[index].outer));
        let at_face = |neighbour: Option<&Span<'s>>, divisor: f64| {
            let divisor = if self.is_short_slab { 12.0 } else { divisor };
            match neighbour.filter(|other| other.clear.base() != span.clear.base() || load(other).base() != load(span).base()) {
                Some(other) => max(load(span), load(other)) * ((span.clear + other.clear) / 2.0).pow(2) / divisor,
                None => load(span) * span.clear.pow(2) / divisor,
            }
        };
        [
            at_face(index.checked_sub(1).map(|before| &self.spans[before]), left),
            load(span) * span.clear.pow(2) / middle,
            at_face(self.spans.get(index + 1), right),
        ]
    }

    fn record_moments(&mut self, sheet: Sheet<'s>, spring: Option<Term<'s>>) {
        const NAMES: [(&str, &str); 3] =
            [("Mu_left", "Moment at the left face"), ("Mu_pos", "Sagging moment"), ("Mu_right", "Moment at the right face")];
        let (code, face, mut places) = (self.site.rc.code, self.support_width.base() / 2.0, Places::default());
        let of_span = |(index, span): (usize, &Span<'s>)| {
            let place = span_sheet(sheet, index).announce();
            let moments = match &self.analysis {
                None => {
                    let formulas = self.by_coefficients(index, |span| span.factored);
                    [0, 1, 2].map(|at| place.cite(code.coefficients()).step(NAMES[at].0, NAMES[at].1, KIP_FT, formulas[at]))
                }
                Some(Analysis { cases, .. }) => [0, 1, 2].map(|at| {
                    let found = envelope(cases, index, |forces| {
                        [-forces.moment(face), forces.greatest_moment(), -forces.moment(forces.length - face)][at]
                    });
                    let (uses, (name, title)) =
                        ([span.length, span.factored, self.support_width, spring.unwrap_or(span.length)], NAMES[at]);
                    let solved = |name: &dyn std::fmt::Display| {
                        place.cite(code.live_patterns()).solved(name, title, KIP_FT, found.max(0.0) * LB_IN, &uses)
                    };
                    if spring.is_none() && ((at, index) == (0, 0) || (at, index + 1) == (2, self.spans.len())) {
                        let least = max(solved(&format_args!("{name}_frame")), span.factored * span.clear.pow(2) / 24.0);
                        return place.step(name, "At least, for the restraint of the outer beam", KIP_FT, least);
                    }
                    solved(&name)
                }),
            };
            places.add(place, moments[1].base(), || row![moments[0], moments[1], moments[2]]);
            DiagramSpan {
                length: span.length.base(),
                faces: Ends::both(face),
                moments: SpanMoments { left: moments[0], middle: moments[1], right: moments[2] },
            }
        };
        let moments: Vec<_> = self.spans.iter().enumerate().map(of_span).collect();
        places.finish(sheet, Placement::Appendix, "Factored moments", &["Left face", "Sagging", "Right face"]);
        let cases = self.analysis.as_ref().map_or(&[][..], |analysis| &analysis.cases);
        sheet.figure(Placement::Appendix, || {
            Figure::new("Factored moments, sagging upward", Sketch::Graph(moment_diagram(&moments, cases, KIP_FT)))
        });
        if sheet.is_recording()
            && (0..self.spans.len()).any(|span| envelope(cases, span, |forces| -forces.moment(forces.length / 2.0)) > 0.0)
        {
            sheet.note("The middle of a span hogs in some load case, so its top bars must run through.");
        }
        self.hogging = greatest(moments.iter().flat_map(|span| [span.moments.left, span.moments.right]));
        self.sagging = greatest(moments.iter().map(|span| span.moments.middle));
    }

    /// Records `Vu`, the greatest shear at `depth` from a face.
    pub fn shear(&self, sheet: Sheet<'s>, depth: Term<'s>) -> Term<'s> {
        let title = "Greatest shear, at d from a face";
        let Some(Analysis { cases, .. }) = &self.analysis else {
            let at = |(index, span): (usize, &Span<'s>)| match index == 0 || index + 1 == self.spans.len() {
                true => span.factored * (1.15 * span.clear / 2.0 - depth),
                false => span.factored * (span.clear / 2.0 - depth),
            };
            let worst = sheet.trial(|_| governing(self.spans.iter().enumerate(), |&span| at(span).base())).0.map_or(0.0.into(), at);
            return sheet.cite(self.site.rc.code.coefficients()).step(
                "Vu",
                title,
                KIP,
                if worst.base() < 0.0 { max(worst, 0.0) } else { worst },
            );
        };
        let (face, d) = (self.support_width.base() / 2.0, depth.base());
        let in_span = |span: usize| {
            envelope(cases, span, |forces| {
                // A point load within d of the face brings the section to the face.
                let spacing = forces.length / forces.spaces as f64;
                let x = if forces.spaces > 1 && at_most(spacing, face + d) {
                    face.min(0.999 * spacing)
                } else {
                    (face + d).min(forces.length / 2.0)
                };
                forces.shear(x).abs().max(forces.shear(forces.length - x).abs())
            })
        };
        let worst = governing(0..self.spans.len(), |&span| in_span(span)).unwrap_or(0);
        sheet.solved(
            "Vu",
            title,
            KIP,
            in_span(worst) * LB,
            &[self.spans[worst].length, self.spans[worst].factored, self.support_width, depth],
        )
    }

    /// The service moments of one span, with hogging ends positive, and the length that goes with them.
    fn service_moments(
        &self,
        sheet: Sheet<'s>,
        index: usize,
        suffix: &str,
        analysed: Option<&frame::Solution>,
    ) -> ([Term<'s>; 3], Term<'s>) {
        let (span, with_live) = (&self.spans[index], suffix.is_empty());
        let record = |at: usize, moment: Result<Term<'s>, f64>| {
            let (place, title) = [("left", "at the left end"), ("mid", "at midspan"), ("right", "at the right end")][at];
            let (name, title) = (format_args!("Ma_{place}{suffix}"), format_args!("Service moment {title}"));
            moment.map_or_else(
                |found| sheet.solved(name, title, KIP_FT, found * LB_IN, &[span.length, span.factored]),
                |formula| sheet.step(name, title, KIP_FT, formula),
            )
        };
        match analysed.map(|solution| solution.0[index]) {
            Some(forces) => {
                ([0, 1, 2].map(|at| record(at, Err([-forces.left, forces.moment(forces.length / 2.0), -forces.right][at]))), span.length)
            }
            None => {
                let formulas = self.by_coefficients(index, |span| span.service(with_live).line.unwrap_or(0.0.into()));
                ([0, 1, 2].map(|at| record(at, Ok(formulas[at]))), span.clear)
            }
        }
    }

    /// Records and checks the deflection of every span, from the stiffness of the section at a support and of that at midspan.
    pub fn deflections(&self, sheet: Sheet<'s>, [at_support, at_middle]: [Stiffness<'s>; 2], member: Deflecting) -> RunDeflections<'s> {
        let solve = |live: f64, first: usize| {
            self.analysis.as_ref().map(|analysis| analysis.loads.solve(&analysis.frame, 1.0, live, Pattern::Alternate(first)))
        };
        let (rc, under_dead, under_live, mut places) = (&self.site.rc, solve(0.0, 0), [solve(1.0, 0), solve(1.0, 1)], Places::default());
        let mut for_vibration = Vec::new();
        let of_span = |(index, span): (usize, &Span<'s>)| {
            let place = span_sheet(sheet, index).announce();
            let ends = [index > 0, index + 1 < self.spans.len()].map(|is_inner| is_inner.then_some(at_support));
            let deflect = |lines: Sheet<'s>,
                           rc: &Reinforced<'s>,
                           suffix: &str,
                           title: &str,
                           load: Load<'s>,
                           (moments, length): ([Term<'s>; 3], Term<'s>)| {
                let moments = SpanMoments { left: moments[0], middle: moments[1], right: moments[2] };
                let inertia = rc.span_inertia(lines, suffix, Ends { left: ends[0], right: ends[1] }, at_middle, moments);
                let deflection = match span.loads.statics.points {
                    None => rc.uniform_deflection(length, moments, inertia),
                    Some(_) => {
                        let simple = span.loads.statics.deflection(load, rc.modulus, inertia);
                        simple - (moments.left + moments.right) * length.pow(2) / (16.0 * rc.modulus * inertia)
                    }
                };
                (inertia, lines.step(format_args!("delta{suffix}"), title, IN, deflection))
            };
            let dead_moments = self.service_moments(place.minor(), index, "_dead", under_dead.as_ref());
            let dead = deflect(place.minor(), rc, "_dead", "Dead-load deflection", span.service(false), dead_moments);
            let moments = self.service_moments(place, index, "", under_live[index % 2].as_ref());
            let total = deflect(place, rc, "", "Deflection under dead and live load", span.service(true), moments);
            for_vibration.push(rc.for_vibration().map_or(dead.1, |rc| {
                deflect(place.minor(), &rc, "_vibration", "Dead load deflection for vibration", span.service(false), dead_moments).1
            }));
            places.add(place, total.1.base() / span.length.base(), || row![dead.0, dead.1, total.0, total.1]);
            SpanDeflection { deflections: Deflections { dead: dead.1, total: total.1 }, length: span.length }
        };
        let spans: Vec<_> = self.spans.iter().enumerate().map(of_span).collect();
        places.finish(
            sheet,
            Placement::Appendix,
            "Immediate deflections, under dead load and with live load",
            &["Inertia", "Dead", "Inertia", "With live"],
        );
        self.site.check_deflections(sheet, &spans, member);
        RunDeflections { spans: spans.into_iter().map(|span| span.deflections).collect(), for_vibration: greatest(for_vibration) }
    }
}

impl<'s> Span<'s> {
    fn service(&self, with_live: bool) -> Load<'s> {
        let add =
            |dead: Option<Term<'s>>, live: Option<Term<'s>>| dead.map(|dead| live.filter(|_| with_live).map_or(dead, |live| dead + live));
        Load { line: add(self.loads.dead.line, self.loads.live.line), point: add(self.loads.dead.point, self.loads.live.point) }
    }
}

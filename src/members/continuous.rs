//! What continuous members share: their places, their columns, their load cases and their moment diagrams.

use crate::analysis::frame::{Frame, Pattern, Solution, SpanForces, SpanLoad};
use crate::analysis::{Ends, SpanMoments};
use crate::codes::asce7::Combination;
use crate::input::BarLayout;
use crate::sheet::sketch::{Graph, GraphAxis, GraphPoint, Series, Station};
use crate::sheet::{Key, Notate, Refusal, Sheet, Size, Term, Text, ToText, text};

use crate::units::*;

/// Each span's service loads.
pub struct Loads {
    pub dead: Vec<SpanLoad>,
    pub live: Vec<SpanLoad>,
}

/// One factored load case, solved.
pub struct Case {
    pub dead_factor: f64,
    pub live: Arrangement,
    pub solution: Solution,
}

/// A multiple of the live load, on the spans of a pattern.
#[derive(Clone, Copy)]
pub struct Arrangement {
    pub factor: f64,
    pub pattern: Pattern,
}

impl ToText for Arrangement {
    fn append_to(&self, text: &mut Text) {
        text!(self.factor * NUMBER, "L on ").append_to(text);
        match self.pattern {
            Pattern::All => "all spans".append_to(text),
            Pattern::Alternate(first) => text!("the ", if first % 2 == 0 { "odd" } else { "even" }, "-numbered spans").append_to(text),
            Pattern::Pair(first) => text!("spans ", first + 1, " and ", first + 2).append_to(text),
        }
    }
}

impl Case {
    /// "1.2D + 1.6L on all spans".
    pub fn name(&self) -> Text {
        let live = (self.live.factor > 0.0).then(|| text!(" + ", self.live).to_text());
        text!(self.dead_factor * NUMBER, "D", live).to_text()
    }
}

impl Loads {
    pub fn uniform(loads: impl Iterator<Item = (f64, f64)>) -> Self {
        let (dead, live) = loads.map(|(dead, live)| (SpanLoad::uniform(dead), SpanLoad::uniform(live))).unzip();
        Self { dead, live }
    }

    /// `dead` times the dead load, with `live` times the live load on the spans of `pattern`.
    pub fn solve(&self, frame: &Frame, dead: f64, live: f64, pattern: Pattern) -> Solution {
        frame.solve(|span| {
            SpanLoad::default().plus(dead, self.dead[span]).plus(if pattern.loads(span) { live } else { 0.0 }, self.live[span])
        })
    }

    /// Live load on all spans and, with a `share`, that share of it in each pattern.
    pub fn arrangements(&self, share: Option<f64>) -> impl Iterator<Item = Arrangement> + use<> {
        let count = self.dead.len();
        let partial =
            share.into_iter().flat_map(move |share| Pattern::partial(count).map(move |pattern| Arrangement { factor: share, pattern }));
        [Arrangement { factor: 1.0, pattern: Pattern::All }].into_iter().chain(partial)
    }

    /// 1.4D, and 1.2D + 1.6L in every arrangement. Nothing is redistributed.
    pub fn factored_cases(&self, frame: &Frame, share: Option<f64>) -> Vec<Case> {
        let with_live = self.arrangements(share).map(|live| (Combination::DEAD_AND_LIVE, live.factor, live.pattern));
        let case = |(Combination { dead, live }, share, pattern): (Combination, f64, Pattern)| Case {
            dead_factor: dead,
            live: Arrangement { factor: live * share, pattern },
            solution: self.solve(frame, dead, live * share, pattern),
        };
        [(Combination::DEAD_ALONE, 0.0, Pattern::All)].into_iter().chain(with_live).map(case).collect()
    }
}

/// The greatest `effect` on `span` in any case.
pub fn envelope(cases: &[Case], span: usize, effect: impl Fn(&SpanForces) -> f64) -> f64 {
    cases.iter().map(|case| effect(&case.solution.0[span])).fold(f64::NEG_INFINITY, f64::max)
}

/// The places in a span where sagging is read: from a quarter to three quarters of it, by twentieths.
pub fn stations(length: f64) -> impl Iterator<Item = f64> + Clone {
    (5..=15).map(move |twentieths| length * f64::from(twentieths) / 20.0)
}

/// Spans and supports are numbered from 1 along a member.
pub fn span_sheet(sheet: Sheet<'_>, index: usize) -> Sheet<'_> {
    sheet.scope(format_args!("span{}", index + 1), format_args!("span {}", index + 1))
}

pub fn support_sheet(sheet: Sheet<'_>, index: usize) -> Sheet<'_> {
    sheet.scope(format_args!("support{}", index + 1), format_args!("support {}", index + 1))
}

/// The columns above and below a member, at one of its supports.
#[derive(Clone, Copy)]
pub struct Columns<'s> {
    /// Their size along the member.
    pub along: Term<'s>,
    pub across: Term<'s>,
    pub modulus: Term<'s>,
    /// From floor to floor.
    pub height: Term<'s>,
    /// The key to blame if they are too short.
    pub height_key: &'static str,
}

/// Records `Kc`, the stiffness of the two columns. Their length is less twice any `joint`.
pub fn column_pair<'s>(sheet: Sheet<'s>, columns: Columns<'s>, joint: Option<Term<'s>>) -> Result<Term<'s>, Refusal> {
    let Columns { along, across, modulus, height, height_key } = columns;
    let length = joint.map_or(height, |joint| height - 2.0 * joint);
    if length.below(12.0 * IN).holds {
        return Err(Key::new(height_key).refuse("the floor takes up half of the story's height", "check the story's height"));
    }
    let inertia = sheet.step("Ic", "Column moment of inertia", IN4, across * along.pow(3) / 12.0);
    Ok(sheet.step("Kc", "Flexural stiffness of the columns above and below", KIP_IN, 2.0 * (4.0 * modulus * inertia / length)))
}

/// The number of bars of a layout in `width`. A spacing gives a count that is not rounded.
pub fn bar_count<'s, T>(sheet: Sheet<'s>, size: &Size<T>, layout: BarLayout, width: Term<'s>, moment: Term<'s>) -> Term<'s> {
    match layout {
        BarLayout::Count(count, _) => sheet.part_of("n", "Number of bars", NUMBER, size, count as f64, &[moment]),
        BarLayout::Spacing(_, spacing) => sheet.step(
            "n",
            "Number of bars",
            NUMBER,
            width / sheet.part_of("s_given as s_b", "Bar spacing", IN, size, spacing * IN, &[moment]),
        ),
    }
}

/// A curve along a member, from `value(span, x)`.
pub fn trace(lengths: &[f64], value: impl Fn(usize, f64) -> f64) -> Vec<GraphPoint> {
    let parts = (240 / lengths.len().max(1)).clamp(6, 24);
    let starts = lengths.iter().scan(0.0, |start, length| Some(std::mem::replace(start, *start + length)));
    let along = |(span, (start, length)): (usize, (f64, &f64))| {
        (0..=parts)
            .map(|part| length * part as f64 / parts as f64)
            .map(|x| GraphPoint { x: start + x, y: value(span, x) })
            .collect::<Vec<_>>()
    };
    starts.zip(lengths).enumerate().flat_map(along).collect()
}

/// Curves along a member, with its supports numbered.
pub fn diagram(lengths: &[f64], title: &str, unit: Unit, series: Vec<Series>) -> Graph {
    let stations =
        (0..=lengths.len()).map(|support| Station { x: lengths[..support].iter().sum(), name: (support + 1).to_string() }).collect();
    Graph {
        x: GraphAxis { title: "Support".to_owned(), unit: FT },
        y: GraphAxis { title: title.to_owned(), unit },
        series,
        stations,
        marks: vec![],
    }
}

/// A span of a moment diagram. Lengths are in inches.
#[derive(Clone, Copy)]
pub struct DiagramSpan<'s> {
    pub length: f64,
    /// From each support's centerline to its face.
    pub faces: Ends<f64>,
    /// The design moments, whose signs are ignored. A zero is not labeled.
    pub moments: SpanMoments<Term<'s>>,
}

impl DiagramSpan<'_> {
    fn magnitudes(&self) -> SpanMoments<f64> {
        self.moments.map(|moment| moment.base().abs())
    }

    /// The moment at `x` on a parabola through the design moments.
    fn parabola(&self, x: f64) -> f64 {
        let SpanMoments { left, middle, right } = self.magnitudes();
        let share = ((x - self.faces.left) / (self.length - self.faces.left - self.faces.right)).clamp(0.0, 1.0);
        -left * (1.0 - share) - right * share + (4.0 * middle + 2.0 * (left + right)) * share * (1.0 - share)
    }
}

/// Beyond this many spans a diagram has no room for labels.
const MOST_LABELED_SPANS: usize = 8;

/// The factored moments along a member: the envelope of `cases`, or without any, a curve through the design moments.
pub fn moment_diagram(spans: &[DiagramSpan<'_>], cases: &[Case], unit: Unit) -> Graph {
    let lengths: Vec<_> = spans.iter().map(|span| span.length).collect();
    let curve = |points| Series { name: String::new(), points, filled: true };
    let extreme = |name: &str, sign: f64| Series {
        name: name.to_owned(),
        ..curve(trace(&lengths, |span, x| sign * envelope(cases, span, |forces| sign * forces.moment(x))))
    };
    let series = match cases.is_empty() {
        true => vec![curve(trace(&lengths, |span, x| spans[span].parabola(x)))],
        false => vec![extreme("Maximum", 1.0), extreme("Minimum", -1.0)],
    };
    let mut graph = diagram(&lengths, "Moment", unit, series);
    if spans.len() <= MOST_LABELED_SPANS {
        for index in 0..spans.len() {
            let start = graph.stations[index].x;
            let mark = |GraphPoint { x, y }| GraphPoint { x: start + x, y }.labeled((y.abs() / unit.factor() * unit).to_digits(3));
            graph.marks.extend(labeled_moments(spans, index).map(mark));
        }
    }
    graph
}

/// Of the two faces of a support, only the one with the greater moment is labeled.
fn labeled_moments(spans: &[DiagramSpan<'_>], index: usize) -> impl Iterator<Item = GraphPoint> {
    let span = spans[index];
    let own = span.magnitudes();
    let before = index.checked_sub(1).map_or(0.0, |before| spans[before].magnitudes().right);
    let after = spans.get(index + 1).map_or(0.0, |after| after.magnitudes().left);
    let left = if at_most(own.left, before) { 0.0 } else { own.left };
    let right = if at_most(after, own.right) { own.right } else { 0.0 };
    let points = [
        GraphPoint { x: span.length / 2.0, y: own.middle },
        GraphPoint { x: span.faces.left, y: -left },
        GraphPoint { x: span.length - span.faces.right, y: -right },
    ];
    points.into_iter().filter(|point| point.y != 0.0)
}

//! Curves on two axes.

use super::Room;
use super::canvas::*;
use crate::sheet::sketch::{Graph, GraphAxis, GraphPoint};
use crate::typeset::measure::Measure;
use crate::units::{math, print};

const SERIES: [&str; 8] = ["series0", "series1", "series2", "series3", "series4", "series5", "series6", "series7"];

/// An axis from one round number to another.
struct Scale {
    low: f64,
    high: f64,
    step: f64,
}

impl Scale {
    fn covering(values: impl Iterator<Item = f64> + Clone, is_rounded: bool) -> Self {
        let least = values.clone().fold(f64::INFINITY, f64::min);
        let greatest = values.fold(f64::NEG_INFINITY, f64::max);
        let low = if least.is_finite() { least } else { 0.0 };
        let high = if greatest - least > 1e-9 { greatest } else { low + 1.0 };
        let power = math::powf(10.0, math::log10((high - low) / 5.0).floor());
        let step =
            [1.0, 2.0, 5.0, 10.0].map(|factor| factor * power).into_iter().find(|step| (high - low) / step <= 6.0).unwrap_or(10.0 * power);
        match is_rounded {
            true => Self { low: (low / step + 1e-9).floor() * step, high: (high / step - 1e-9).ceil() * step, step },
            false => Self { low, high, step },
        }
    }

    fn share(&self, value: f64) -> f64 {
        (value - self.low) / (self.high - self.low)
    }

    fn ticks(&self) -> impl Iterator<Item = f64> {
        ((self.low / self.step - 1e-6).ceil() as i64..=(self.high / self.step + 1e-6).floor() as i64).map(|tick| tick as f64 * self.step)
    }
}

fn heading(axis: &GraphAxis) -> String {
    if axis.unit.name().is_empty() { axis.title.clone() } else { format!("{}, {}", axis.title, axis.unit.label()) }
}

/// The rectangle that the curves stand in, with its origin at the bottom left.
struct Plot<'g> {
    graph: &'g Graph,
    width: f64,
    height: f64,
    across: Scale,
    up: Scale,
}

impl<'g> Plot<'g> {
    fn new(graph: &'g Graph, room: Room) -> Self {
        let points = graph.series.iter().flat_map(|series| &series.points).chain(graph.marks.iter().map(|mark| &mark.at));
        let points = points.map(|&point| in_units(graph, point));
        let across = Scale::covering(points.clone().map(|[x, _]| x), graph.stations.is_empty());
        let up = Scale::covering(points.map(|[_, y]| y).chain([0.0]), true);
        Self { graph, width: room.width - 70.0, height: room.height - 35.0, across, up }
    }

    fn x(&self, value: f64) -> f64 {
        self.width * self.across.share(value)
    }

    fn y(&self, value: f64) -> f64 {
        -self.height * self.up.share(value)
    }

    fn at(&self, point: GraphPoint) -> Point {
        let [x, y] = in_units(self.graph, point);
        [self.x(x), self.y(y)]
    }
}

fn in_units(graph: &Graph, point: GraphPoint) -> Point {
    [point.x / graph.x.unit.factor(), point.y / graph.y.unit.factor()]
}

/// Its key stands below the `room`.
pub fn draw(graph: &Graph, measure: &dyn Measure, room: Room) -> Artwork {
    let plot = Plot::new(graph, room);
    let mut canvas = Canvas::new(measure);
    axes(&mut canvas, &plot);

    let zero = plot.y(0.0);
    let curves: Vec<Vec<_>> = graph.series.iter().map(|series| series.points.iter().map(|&point| plot.at(point)).collect()).collect();
    for (series, curve) in graph.series.iter().zip(&curves) {
        if let (true, Some(first), Some(last)) = (series.filled, curve.first(), curve.last()) {
            canvas.polygon(Ink::fill("zone"), [[first[0], zero]].into_iter().chain(curve.iter().copied()).chain([[last[0], zero]]));
        }
    }
    canvas.line("light", [[0.0, zero], [plot.width, zero]]);
    for (curve, pen) in curves.iter().zip(SERIES.iter().cycle()) {
        canvas.line(pen, curve.iter().copied());
    }
    for marked in &graph.marks {
        mark(&mut canvas, &plot, plot.at(marked.at), &marked.label.printed(), &curves);
    }
    let named = graph.series.iter().zip(SERIES.iter().cycle()).filter(|(series, _)| !series.name.is_empty());
    let entries: Vec<_> = named.map(|(series, pen)| (*pen, series.name.clone())).collect();
    canvas.key([0.0, 35.0], plot.width, &entries, |canvas, pen, [x, y]| canvas.line(pen, [[x, y], [x + 16.0, y]]));
    canvas.finish()
}

fn axes(canvas: &mut Canvas<'_>, plot: &Plot<'_>) {
    let graph = plot.graph;
    for tick in plot.up.ticks() {
        let y = plot.y(tick);
        canvas.line("faint", [[0.0, y], [plot.width, y]]);
        canvas.label([-4.0, y], Anchor::Right, &print::number(tick));
    }
    let stations: Vec<_> = match graph.stations.is_empty() {
        true => plot.across.ticks().map(|tick| (tick, print::number(tick))).collect(),
        false => graph.stations.iter().map(|station| (station.x / graph.x.unit.factor(), station.name.clone())).collect(),
    };
    for (station, name) in stations {
        let x = plot.x(station);
        canvas.line("faint", [[x, 0.0], [x, -plot.height]]);
        canvas.try_label([x, 9.0], Anchor::Center, &name);
    }
    let x_heading = if graph.stations.is_empty() { heading(&graph.x) } else { graph.x.title.clone() };
    canvas.label_within([plot.width / 2.0, 21.0], Anchor::Center, &x_heading, plot.width);
    canvas.label_within([-40.0, -plot.height / 2.0], Anchor::Upward, &heading(&graph.y), plot.height + 30.0);
}

/// A dot, with its label on the first side of it that is clear of the `curves` and of other labels.
fn mark(canvas: &mut Canvas<'_>, plot: &Plot<'_>, [x, y]: Point, text: &str, curves: &[Vec<Point>]) {
    canvas.circle(Ink::fill("steel"), [x, y], 1.6);
    let half = canvas.text_width(text) / 2.0;
    let outward = if y < -plot.height / 2.0 { -7.5 } else { 7.5 };
    let sides = [outward, -outward, 0.0].into_iter().flat_map(|up| [0.0, 1.0, -1.0].map(|across| [x + across * (half + 4.0), y + up]));
    let places: Vec<_> =
        sides.filter(|&[left, top]| (half..plot.width + 10.0).contains(&left) && top < -4.0 && [left, top] != [x, y]).collect();
    let is_clear = |at: &&Point| {
        let is_near = |pair: &&[Point]| pair[0][0].min(pair[1][0]) < at[0] + half + 1.0 && pair[0][0].max(pair[1][0]) > at[0] - half - 1.0;
        let along = |pair: &[Point]| {
            std::array::from_fn::<_, 41, _>(|part| [0, 1].map(|axis| pair[0][axis] + (pair[1][axis] - pair[0][axis]) * part as f64 / 40.0))
        };
        !curves
            .iter()
            .flat_map(|curve| curve.windows(2))
            .filter(is_near)
            .flat_map(along)
            .any(|[x, y]| (x - at[0]).abs() < half + 1.0 && (y - at[1]).abs() < TYPE / 2.0)
    };
    let _ = places.iter().filter(is_clear).chain(&places).any(|&at| canvas.try_label(at, Anchor::Center, text));
}

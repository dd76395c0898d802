//! Curves on two axes.

use super::canvas::*;
use crate::sheet::sketch::{Graph, GraphAxis, Point};
use crate::units::{math, print};

pub const SERIES: [&str; 8] = ["series0", "series1", "series2", "series3", "series4", "series5", "series6", "series7"];

/// An axis from one round number to another.
struct Scale {
    low: f64,
    high: f64,
    step: f64,
}

impl Scale {
    fn covering(values: impl Iterator<Item = f64> + Clone, is_rounded: bool) -> Self {
        let (low, high) = (values.clone().fold(f64::INFINITY, f64::min), values.fold(f64::NEG_INFINITY, f64::max));
        let (low, high) = if high - low > 1e-9 {
            (low, high)
        } else if low.is_finite() {
            (low, low + 1.0)
        } else {
            (0.0, 1.0)
        };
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

/// `size` is the most that it may take, without its key.
pub fn draw(graph: &Graph, size: Point) -> Drawing {
    let [width, height] = [size[0] - 70.0, size[1] - 35.0];
    let in_units = |[x, y]: Point| [x / graph.x.unit.factor(), y / graph.y.unit.factor()];
    let points =
        graph.series.iter().flat_map(|series| &series.points).chain(graph.marks.iter().map(|(point, _)| point)).copied().map(in_units);
    let across = Scale::covering(points.clone().map(|point| point[0]), graph.stations.is_empty());
    let up = Scale::covering(points.map(|point| point[1]).chain([0.0]), true);
    let at = |[x, y]: Point| [width * across.share(x), -height * up.share(y)];

    let mut canvas = Canvas::default();
    for tick in up.ticks() {
        let y = at([0.0, tick])[1];
        canvas.line("faint", [[0.0, y], [width, y]]);
        canvas.label([-4.0, y], Anchor::Right, &print::number(tick));
    }
    let stations: Vec<_> = match graph.stations.is_empty() {
        true => across.ticks().map(|tick| (tick, print::number(tick))).collect(),
        false => graph.stations.iter().map(|(x, name)| (in_units([*x, 0.0])[0], name.clone())).collect(),
    };
    for (station, name) in stations {
        let x = at([station, 0.0])[0];
        canvas.line("faint", [[x, 0.0], [x, -height]]);
        canvas.try_label([x, 9.0], Anchor::Center, &name);
    }
    let x_heading = if graph.stations.is_empty() { heading(&graph.x) } else { graph.x.title.clone() };
    canvas.label([width / 2.0, 21.0], Anchor::Center, &fitted(&x_heading, width));
    canvas.label([-40.0, -height / 2.0], Anchor::Upward, &fitted(&heading(&graph.y), height + 30.0));

    let zero = at([0.0, 0.0])[1];
    let curves: Vec<Vec<_>> = graph.series.iter().map(|series| series.points.iter().copied().map(in_units).map(at).collect()).collect();
    for (series, curve) in graph.series.iter().zip(&curves) {
        if let (true, Some(first), Some(last)) = (series.filled, curve.first(), curve.last()) {
            canvas.polygon((None, Some("zone")), [[first[0], zero]].into_iter().chain(curve.iter().copied()).chain([[last[0], zero]]));
        }
    }
    canvas.line("light", [[0.0, zero], [width, zero]]);
    for (curve, pen) in curves.iter().zip(SERIES.iter().cycle()) {
        canvas.line(pen, curve.iter().copied());
    }
    for (point, text) in &graph.marks {
        mark(&mut canvas, at(in_units(*point)), &text.printed(), &curves, [width, height]);
    }
    let named = graph.series.iter().zip(SERIES.iter().cycle()).filter(|(series, _)| !series.name.is_empty());
    let entries: Vec<_> = named.map(|(series, pen)| (*pen, series.name.clone())).collect();
    canvas.key([0.0, 35.0], width, &entries, |canvas, pen, [x, y]| canvas.line(pen, [[x, y], [x + 16.0, y]]));
    canvas.finish()
}

/// A dot, with its label on the first side of it that is clear of the `curves` and of other labels.
fn mark(canvas: &mut Canvas, [x, y]: Point, text: &str, curves: &[Vec<Point>], [width, height]: Point) {
    canvas.circle((None, Some("steel")), [x, y], 1.6);
    let (half, outward) = (text_width(text, TYPE) / 2.0, if y < -height / 2.0 { -7.5 } else { 7.5 });
    let sides = [outward, -outward, 0.0].into_iter().flat_map(|up| [0.0, 1.0, -1.0].map(|across| [x + across * (half + 4.0), y + up]));
    let places: Vec<_> = sides.filter(|&[left, top]| (half..width + 10.0).contains(&left) && top < -4.0 && [left, top] != [x, y]).collect();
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

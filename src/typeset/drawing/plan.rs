//! Grid and framing plans.

use super::canvas::*;
use super::coordinates;
use crate::input::Axis;
use crate::sheet::sketch::{self, Length, Material, Plan, PlanLine};
use crate::typeset::measure::Measure;
use crate::units::print;

/// The most that the shown spans may take, in points.
const ROOM: Point = [370.0, 200.0];
const TALL_ROOM: Point = [370.0, 280.0];
/// How far the floor runs on beyond them.
const STUB: f64 = 14.0;
const BUBBLE: f64 = 6.5;

struct View<'p> {
    plan: &'p Plan,
    /// Every grid line's position, in inches.
    lines: [Vec<f64>; 2],
    scale: f64,
    /// The corners of what is drawn, in points.
    window: [Point; 2],
}

impl<'p> View<'p> {
    fn new(plan: &'p Plan) -> Self {
        let positions =
            |spans: &[Length]| (0..=spans.len()).map(|line| spans[..line].iter().map(|span| span.base()).sum()).collect::<Vec<f64>>();
        let lines = Axis::BOTH.map(|axis| positions(&plan.spans[axis]));
        let ends = Axis::BOTH.map(|axis| [plan.shown[axis].start, plan.shown[axis].end].map(|line| lines[axis][line]));
        let room = if plan.shown[Axis::Y].len() > 2 { TALL_ROOM } else { ROOM };
        let scale = Axis::BOTH.map(|axis| room[axis] / (ends[axis][1] - ends[axis][0])).into_iter().fold(f64::INFINITY, f64::min);
        let overhang = |axis: Axis, runs_on: bool| {
            if runs_on { STUB } else { plan.column.map_or(0.0, |column| scale * column[axis].base() / 2.0) }
        };
        let low = Axis::BOTH.map(|axis| scale * ends[axis][0] - overhang(axis, plan.shown[axis].start > 0));
        let high = Axis::BOTH.map(|axis| scale * ends[axis][1] + overhang(axis, plan.shown[axis].end < plan.spans[axis].len()));
        Self { plan, lines, scale, window: [low, high] }
    }

    /// A point of the floor on the page, held within the window.
    fn at(&self, point: sketch::Point) -> Point {
        Axis::BOTH.map(|axis| (self.scale * coordinates(point)[axis]).clamp(self.window[0][axis], self.window[1][axis]))
    }

    fn shown_lines(&self, axis: Axis) -> impl Iterator<Item = (usize, f64)> {
        (self.plan.shown[axis].start..=self.plan.shown[axis].end).map(move |line| (line, self.scale * self.lines[axis][line]))
    }
}

enum Sample {
    Line(&'static str),
    Area(Material),
    Arrow,
}

pub fn draw(plan: &Plan, measure: &dyn Measure) -> Artwork {
    let view = View::new(plan);
    let mut canvas = Canvas::new(measure);
    canvas.rectangle(Ink::fill("beyond"), view.window[0], view.window[1]);
    for area in &plan.areas {
        canvas.rectangle(ink_for(area.material), view.at(area.from), view.at(area.to));
    }
    Axis::BOTH.into_iter().for_each(|axis| grid_lines(&mut canvas, &view, axis));
    for line in &plan.lines {
        let ends = [view.at(line.segment.start()), view.at(line.segment.end())];
        canvas.line(pen_for(line.weight), ends);
        if !line.name.is_empty() {
            canvas.reserve(ends);
        }
    }
    columns(&mut canvas, &view);
    for arrow in &plan.arrows {
        let from = view.at(arrow.segment.start());
        let to = view.at(arrow.segment.end());
        canvas.arrow("accent", from, to, 4.0);
        canvas.arrow("accent", to, from, 4.0);
        canvas.reserve([from, to]);
    }
    plan.lines.iter().filter(|line| !line.label.is_empty()).for_each(|line| label_line(&mut canvas, &view, line));
    key(&mut canvas, &view);
    canvas.finish()
}

/// The lines that cross `axis`, with their bubbles and the spans between them. Crowded bubbles step outward, or are thinned out.
fn grid_lines(canvas: &mut Canvas<'_>, view: &View<'_>, axis: Axis) {
    let near = view.window[0][axis.across()];
    let far = view.window[1][axis.across()];
    for (_, at) in view.shown_lines(axis) {
        canvas.line("grid", [axis.point(at, near - 28.0), axis.point(at, far + 4.0)]);
    }
    for (line, at) in view.shown_lines(axis) {
        let extent = |[x, y]: Point| [[x - BUBBLE, y - BUBBLE], [x + BUBBLE, y + BUBBLE]];
        let rows = [0.0, 2.0 * BUBBLE + 2.0].map(|further| axis.point(at, near - 28.0 - BUBBLE - further));
        if let Some([x, y]) = rows.into_iter().find(|&center| canvas.is_free(extent(center))) {
            canvas.line("grid", [[x, y], axis.point(at, near - 28.0)]);
            canvas.circle(Ink::fill("paper").outlined("thin"), [x, y], BUBBLE);
            canvas.label([x, y], Anchor::Center, &axis.line_name(line));
            canvas.reserve(extent([x, y]));
        }
    }
    for ((span, from), (_, to)) in view.shown_lines(axis).zip(view.shown_lines(axis).skip(1)) {
        canvas.dimension(
            axis.point(from, near - 15.0),
            axis.point(to, near - 15.0),
            &print::feet_and_inches(view.plan.spans[axis][span].base()),
        );
    }
}

fn columns(canvas: &mut Canvas<'_>, view: &View<'_>) {
    let closest = Axis::BOTH
        .into_iter()
        .flat_map(|axis| &view.plan.spans[axis][view.plan.shown[axis].clone()])
        .fold(f64::INFINITY, |a, b| a.min(b.base()));
    let symbol = (0.12 * view.scale * closest).min(3.0);
    let half = view.plan.column.map_or([symbol; 2], |column| column.map(|side| view.scale * side.base() / 2.0));
    for (_, x) in view.shown_lines(Axis::X) {
        for (_, y) in view.shown_lines(Axis::Y) {
            let corners = [[x - half[0], y - half[1]], [x + half[0], y + half[1]]];
            canvas.rectangle(Ink::fill("steel"), corners[0], corners[1]);
            canvas.reserve(corners);
        }
    }
}

/// Writes a member's label beside it, on whichever side has room.
fn label_line(canvas: &mut Canvas<'_>, view: &View<'_>, line: &PlanLine) {
    let from = view.at(line.segment.start());
    let to = view.at(line.segment.end());
    let axis = line.segment.axis;
    let anchor = if axis == Axis::X { Anchor::Center } else { Anchor::Upward };
    let length = (to[axis] - from[axis]).abs();
    let label = line.label.printed();
    let width = canvas.text_width(&label);
    let fits = |share: &f64| width / 2.0 + 4.0 <= length * share.min(1.0 - share);
    let places = [0.5, 0.62, 0.38, 0.75, 0.25].into_iter().filter(fits).flat_map(|share| [-6.5, 7.0].map(|side| (share, side)));
    for (share, side) in places {
        if canvas.try_label(axis.point(from[axis] + share * (to[axis] - from[axis]), from[axis.across()] + side), anchor, &label) {
            return;
        }
    }
}

fn key(canvas: &mut Canvas<'_>, view: &View<'_>) {
    let lines = view.plan.lines.iter().filter(|line| !line.name.is_empty());
    let explained = |line: &PlanLine| {
        if line.label.is_empty() { line.name.printed() } else { format!("{}: {}", line.name.printed(), line.label.printed()) }
    };
    let lines = lines.map(|line| (Sample::Line(pen_for(line.weight)), explained(line)));
    let areas = view.plan.areas.iter().map(|area| (Sample::Area(area.material), area.label.printed()));
    let mut entries: Vec<(Sample, String)> = Vec::new();
    for (sample, text) in lines.chain(areas).chain(view.plan.arrows.iter().map(|arrow| (Sample::Arrow, arrow.label.printed()))) {
        if !text.is_empty() && !entries.iter().any(|(_, known)| *known == text) {
            entries.push((sample, text));
        }
    }
    let wanted: f64 = entries.iter().map(|(_, text)| canvas.text_width(text) + 32.0).sum();
    let room = wanted.min(430.0);
    let middle = (view.window[0][0] + view.window[1][0]) / 2.0;
    canvas.key([middle - room / 2.0, canvas.bottom() + 14.0], room, &entries, |canvas, sample, [x, y]| match sample {
        Sample::Line(pen) => canvas.line(pen, [[x, y], [x + 16.0, y]]),
        Sample::Area(material) => canvas.rectangle(ink_for(*material), [x, y - 3.5], [x + 16.0, y + 3.5]),
        Sample::Arrow => {
            canvas.arrow("accent", [x, y], [x + 16.0, y], 4.0);
            canvas.arrow("accent", [x + 16.0, y], [x, y], 4.0);
        }
    });
}

//! What every plan has: grid lines with their bubbles, dimension strings, columns and a north arrow.

use super::View;
use super::legend::{Legend, Sample};
use crate::input::Axis;
use crate::sheet::sketch::{Columns, Length, Spacing};
use crate::typeset::drawing::canvas::*;
use crate::units::print;

const BUBBLE: f64 = 6.5;
/// From the floor to the first dimension string, and from each string to the next.
const STRING: f64 = 16.0;

/// The lines in both directions, with their bubbles and the spans between them.
pub fn lines(canvas: &mut Canvas<'_>, view: &View<'_>) {
    for axis in Axis::BOTH {
        let near = view.low[axis.across()];
        let has_overall = view.plan.shown[axis].len() > 1;
        let outermost = near - if has_overall { 2.0 * STRING } else { STRING };
        for (_, at) in view.shown_lines(axis) {
            canvas.line("grid", [axis.point(at, outermost - 13.0), axis.point(at, view.high[axis.across()] + 4.0)]);
        }
        bubbles(canvas, view, axis, outermost - 13.0);
        let spans = &view.plan.spans[axis][view.plan.shown[axis].clone()];
        let places: Vec<_> = view.shown_lines(axis).map(|(_, at)| at).collect();
        for (span, ends) in spans.iter().zip(places.windows(2)) {
            canvas.dimension(axis.point(ends[0], near - STRING), axis.point(ends[1], near - STRING), &print::feet_and_inches(span.base()));
        }
        if let [first, _, .., last] = places[..] {
            let overall = print::feet_and_inches(spans.iter().copied().sum::<Length>().base());
            canvas.dimension(axis.point(first, outermost), axis.point(last, outermost), &overall);
            canvas.blank_behind_last_label();
        }
    }

    north_arrow(canvas, view);
}

/// At the `end` of the lines that cross `axis`. Crowded bubbles step outward, or are thinned out.
fn bubbles(canvas: &mut Canvas<'_>, view: &View<'_>, axis: Axis, end: f64) {
    let extent = |[x, y]: Point| [[x - BUBBLE, y - BUBBLE], [x + BUBBLE, y + BUBBLE]];
    for (line, at) in view.shown_lines(axis) {
        let rows = [0.0, 2.0 * BUBBLE + 2.0].map(|further| axis.point(at, end - BUBBLE - further));
        if let Some(center) = rows.into_iter().find(|&center| canvas.is_free(extent(center))) {
            canvas.line("grid", [center, axis.point(at, end)]);
            canvas.circle(Ink::fill("paper").outlined("thin"), center, BUBBLE);
            canvas.label(center, Anchor::Center, &axis.line_name(line));
            canvas.reserve(extent(center));
        }
    }
}

/// It stands in the empty corner between the two rows of bubbles. The input has no bearing, so this is plan north.
fn north_arrow(canvas: &mut Canvas<'_>, view: &View<'_>) {
    let [x, y] = view.low.map(|edge| edge - 33.0);
    canvas.circle(Ink::pen("thin"), [x, y], 8.0);
    canvas.polygon(Ink::fill("steel"), [[x, y - 8.0], [x + 4.0, y + 6.0], [x, y + 3.0], [x - 4.0, y + 6.0]]);
    canvas.label([x, y - 14.0], Anchor::Center, "Plan N");
}

/// The spaces between members, on the side opposite the bubbles.
pub fn spacing(canvas: &mut Canvas<'_>, view: &View<'_>, Spacing { axis, over, spaces }: Spacing) {
    let edge = view.high[axis.across()];
    let row = edge + STRING + 6.0;
    let [from, to] = [over.from, over.to].map(|end| view.place(axis, end));
    for at in [from, to] {
        canvas.line("faint", [axis.point(at, edge + 6.0), axis.point(at, row + 3.0)]);
    }
    let each = print::feet_and_inches((over.length() / spaces as f64).base());
    canvas.dimension(axis.point(from, row), axis.point(to, row), &format!("{spaces} equal spaces at {each}"));
}

pub fn columns(canvas: &mut Canvas<'_>, view: &View<'_>, legend: &mut Legend) {
    let plan = view.plan;
    let half = match plan.columns {
        Columns::None => return,
        Columns::Sized(sides) => sides.map(|side| view.scale * side.base() / 2.0),
        Columns::Symbols => {
            let spans = Axis::BOTH.into_iter().flat_map(|axis| &plan.spans[axis][plan.shown[axis].clone()]);
            [spans.map(|span| 0.12 * view.scale * span.base()).fold(3.5, f64::min); 2]
        }
    };
    for (_, x) in view.shown_lines(Axis::X) {
        for (_, y) in view.shown_lines(Axis::Y) {
            if let Some(diameter) = plan.capital {
                let radius = view.scale * diameter.base() / 2.0;
                canvas.circle(Ink::pen("light"), [x, y], radius);
                canvas.reserve([[x - radius, y - radius], [x + radius, y + radius]]);
                legend.add(Sample::Circle(Ink::pen("light")), format!("Capital, {} diameter", print::inches(diameter.base())));
            }
            let corners = [[x - half[Axis::X], y - half[Axis::Y]], [x + half[Axis::X], y + half[Axis::Y]]];
            canvas.rectangle(Ink::fill("steel"), corners[0], corners[1]);
            canvas.reserve(corners);
        }
    }
    legend.add(Sample::Column, "Column");
}

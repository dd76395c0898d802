//! Plans: what the framing plan and the plan of ratios share.

pub mod framing;
mod grid;
mod legend;
pub mod ratios;

use super::canvas::*;
use crate::input::Axis;
use crate::sheet::sketch::{self, Columns, Length, MemberLine, Plan, PlanMember, Segment, inches};

/// How far the floor runs on beyond the shown spans, in points.
const STUB: f64 = 16.0;
/// From the edge of a line to the middle of its label.
const LABEL_OFFSET: f64 = 5.5;
/// Where a label's middle may stand, as a fraction of its line's length.
const LABEL_PLACES: [f64; 7] = [0.5, 0.6, 0.4, 0.7, 0.3, 0.8, 0.2];

/// The part of the floor that is drawn, and its scale.
struct View<'p> {
    plan: &'p Plan,
    /// Points to the inch.
    scale: f64,
    /// The top left corner of what is drawn, in points.
    low: Point,
    high: Point,
}

impl<'p> View<'p> {
    fn new(plan: &'p Plan, room: Point) -> Self {
        let start = Axis::BOTH.map(|axis| line_position(plan, axis, plan.shown[axis].start).base());
        let end = Axis::BOTH.map(|axis| line_position(plan, axis, plan.shown[axis].end).base());
        let scale = Axis::BOTH
            .map(|axis| room[axis] / (end[axis] - start[axis] + 2.0 * edge_distance(plan, axis).base()))
            .into_iter()
            .fold(f64::INFINITY, f64::min);
        let overhang = |axis: Axis, runs_on: bool| {
            let edge = scale * edge_distance(plan, axis).base();
            if runs_on { STUB.max(edge + 4.0) } else { edge }
        };
        let low = Axis::BOTH.map(|axis| scale * start[axis] - overhang(axis, plan.shown[axis].start > 0));
        let high = Axis::BOTH.map(|axis| scale * end[axis] + overhang(axis, plan.shown[axis].end < plan.spans[axis].len()));
        Self { plan, scale, low, high }
    }

    /// A position along `axis` on the page, held within what is drawn.
    fn place(&self, axis: Axis, position: Length) -> f64 {
        (self.scale * position.base()).max(self.low[axis]).min(self.high[axis])
    }

    fn at(&self, point: sketch::Point) -> Point {
        Axis::BOTH.map(|axis| self.place(axis, point[axis]))
    }

    /// Each grid line that crosses `axis`, and where it lies on the page.
    fn shown_lines(&self, axis: Axis) -> impl Iterator<Item = (usize, f64)> {
        let shown = &self.plan.shown[axis];
        (shown.start..=shown.end).map(move |line| (line, self.scale * line_position(self.plan, axis, line).base()))
    }

    fn stroke(&self, segment: Segment) -> Stroke {
        let Segment { axis, along, across } = segment;
        Stroke {
            axis,
            from: self.place(axis, along.from),
            to: self.place(axis, along.to),
            across: self.place(axis.across(), across),
            width: 0.0,
        }
    }

    /// A member between its supports.
    fn member_stroke(&self, member: &PlanMember) -> Stroke {
        let width = match member.line {
            MemberLine::Single(_) => 0.0,
            MemberLine::Wide(width) => self.scale * width.base(),
        };
        Stroke { width, ..self.stroke(member.segment) }
    }

    /// The corners of a continuous member, which runs on to the limits of the drawing.
    fn continued(&self, stroke: Stroke) -> [Point; 2] {
        let corners = Stroke { from: self.low[stroke.axis], to: self.high[stroke.axis], ..stroke }.corners();
        corners.map(|corner| Axis::BOTH.map(|axis| corner[axis].max(self.low[axis]).min(self.high[axis])))
    }
}

fn line_position(plan: &Plan, axis: Axis, line: usize) -> Length {
    plan.spans[axis].iter().take(line).copied().sum()
}

/// From an outer grid line to the edge of the floor.
fn edge_distance(plan: &Plan, axis: Axis) -> Length {
    let column = match plan.columns {
        Columns::Sized(sides) => sides[axis],
        // Room for a wall.
        Columns::None => inches(8.0),
        Columns::Symbols => Length::ZERO,
    };
    let widths = plan.members.iter().filter_map(|member| match member.line {
        MemberLine::Wide(width) if member.segment.axis != axis => Some(width),
        _ => None,
    });
    widths.chain(plan.capital).fold(column, Length::max) / 2.0
}

/// A segment on the page, in points.
#[derive(Clone, Copy)]
struct Stroke {
    axis: Axis,
    from: f64,
    to: f64,
    across: f64,
    width: f64,
}

impl Stroke {
    fn ends(self) -> [Point; 2] {
        [self.from, self.to].map(|along| self.axis.point(along, self.across))
    }

    fn corners(self) -> [Point; 2] {
        [self.axis.point(self.from, self.across - self.width / 2.0), self.axis.point(self.to, self.across + self.width / 2.0)]
    }

    fn anchor(self) -> Anchor {
        if self.axis == Axis::X { Anchor::Center } else { Anchor::Upward }
    }

    /// Where labels stand across it: above or to the left, and then on the other side.
    fn sides(self) -> [f64; 2] {
        [-1.0, 1.0].map(|side| self.across + side * (self.width / 2.0 + LABEL_OFFSET))
    }

    /// Writes `text` along it, on the first of the `rows` that has room.
    fn label(self, canvas: &mut Canvas<'_>, rows: &[f64], text: &str) -> bool {
        let length = self.to - self.from;
        let half = canvas.text_width(text) / 2.0;
        let fractions = LABEL_PLACES.into_iter().filter(|fraction| half <= length * fraction.min(1.0 - fraction));
        let mut places = fractions.flat_map(|fraction| rows.iter().map(move |&row| self.axis.point(self.from + fraction * length, row)));
        places.any(|at| canvas.try_label(at, self.anchor(), text))
    }
}

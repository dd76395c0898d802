//! A floor seen from above.

use std::ops::Range;

use super::{Extent, Length, Material, Point, Weight};
use crate::input::Axis;
use crate::sheet::{Text, ToText};

/// A part of the grid. The origin is where lines 1 and A cross.
#[derive(Clone, Debug, Default)]
pub struct Plan {
    /// The spans of the whole grid, by `Axis`.
    pub spans: [Vec<Length>; 2],
    /// The spans that are drawn, counted from 0. The floor beyond them is shown cut off.
    pub shown: [Range<usize>; 2],
    /// The size of concrete columns, by `Axis`. Without it, columns are marked by a symbol.
    pub column: Option<[Length; 2]>,
    pub areas: Vec<PlanArea>,
    pub lines: Vec<PlanLine>,
    pub arrows: Vec<SpanArrow>,
}

/// A straight piece of a plan, parallel to an axis.
#[derive(Clone, Copy, Debug)]
pub struct Segment {
    pub axis: Axis,
    pub along: Extent,
    /// Its position on the other axis.
    pub across: Length,
}

impl Segment {
    pub fn new(axis: Axis, along: Extent, across: Length) -> Self {
        Self { axis, along, across }
    }

    pub fn start(self) -> Point {
        Point::on(self.axis, self.along.from, self.across)
    }

    pub fn end(self) -> Point {
        Point::on(self.axis, self.along.to, self.across)
    }
}

/// A rectangle: a strip, a drop panel, a wide beam or a wall. Each label is explained once, in the legend.
#[derive(Clone, Debug)]
pub struct PlanArea {
    pub from: Point,
    pub to: Point,
    pub material: Material,
    pub label: Text,
}

/// A member. Its label is written along it where that fits, and once in the legend.
#[derive(Clone, Debug)]
pub struct PlanLine {
    pub segment: Segment,
    pub weight: Weight,
    /// What the legend calls it.
    pub name: Text,
    pub label: Text,
}

/// The direction in which a deck, slab or plank spans.
#[derive(Clone, Debug)]
pub struct SpanArrow {
    pub segment: Segment,
    pub label: Text,
}

impl Plan {
    pub fn line(&mut self, segment: Segment, weight: Weight, name: impl ToText, label: impl ToText) {
        self.lines.push(PlanLine { segment, weight, name: name.to_text(), label: label.to_text() });
    }

    pub fn span_arrow(&mut self, segment: Segment, label: impl ToText) {
        self.arrows.push(SpanArrow { segment, label: label.to_text() });
    }
}

//! The document's drawings as marks in points, with y downward.
//!
//! Nothing here imports Typst: it knows type only through [`Measure`], so a writer of SVG can use the same marks.

mod bars;
mod canvas;
mod frame;
mod graph;
mod loading;
mod plan;
mod section;
mod stories;

pub use canvas::{Anchor, Artwork, Label, Mark, Point};

use super::measure::Measure;
use crate::report::document::Drawing;
use crate::sheet::sketch;

/// The most that a drawing which could be any size may take.
#[derive(Clone, Copy)]
pub struct Room {
    pub width: f64,
    pub height: f64,
}

/// One piece of artwork, or several that stand under one another, between which a page may break.
pub fn lay_out(drawing: &Drawing, measure: &dyn Measure, room: Room) -> Vec<Artwork> {
    vec![match drawing {
        Drawing::Plan(plan) => plan::framing::draw(plan, measure),
        Drawing::Ratios(ratios) => plan::ratios::draw(ratios, measure),
        Drawing::Section(section) => section::draw(section, measure),
        Drawing::Floors(floors) => return section::side_by_side(floors, measure),
        Drawing::LoadedSpan(span) => loading::draw(span, measure),
        Drawing::Levels(levels) => stories::draw(levels, measure),
        Drawing::Graph(graph) => graph::draw(graph, measure, room),
        Drawing::Frame(elevation) => frame::draw(elevation, measure),
        Drawing::BarCharts(charts) => bars::draw(charts, measure),
    }]
}

/// A point of a sketch in inches, ready to be scaled.
fn coordinates(point: sketch::Point) -> Point {
    [point.x.base(), point.y.base()]
}

//! Sketches from the record as vector drawings, in points, with y downward.

mod bars;
mod canvas;
mod graph;
mod loading;
mod plan;
mod section;
mod stories;

pub use bars::{BarChart, bar_charts};
pub use canvas::{Drawing, text_width};
pub use section::side_by_side;

use crate::sheet::Record;
use crate::sheet::sketch::Sketch;

pub fn draw(record: &Record, sketch: &Sketch) -> Drawing {
    match sketch {
        Sketch::Plan(plan) => plan::draw(plan),
        Sketch::FloorSection(section) | Sketch::Section(section) => section::draw(section),
        Sketch::Loading(loading) => loading::draw(record, loading),
        Sketch::Stories(stories) => stories::draw(record, stories),
        Sketch::Graph(graph) => graph::draw(graph, [super::document::TEXT_WIDTH, 170.0]),
    }
}

pub use graph::draw as draw_graph;

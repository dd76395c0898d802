//! Drawings as data: what is where. A writer chooses the scale and places the labels.

mod geometry;
mod graph;
mod loads;
mod plan;
mod section;

pub use geometry::*;
pub use graph::*;
pub use loads::*;
pub use plan::*;
pub use section::*;

use super::{Text, ToText};

#[derive(Clone, Debug)]
pub struct Figure {
    pub caption: Text,
    pub sketch: Sketch,
}

impl Figure {
    pub fn new(caption: impl ToText, sketch: Sketch) -> Self {
        Self { caption: caption.to_text(), sketch }
    }
}

#[derive(Clone, Debug)]
pub enum Sketch {
    Plan(Plan),
    /// The members of a plan, each colored by the maximum ratio of its checks.
    Ratios(Plan),
    /// A system's floor. The comparison also sets it beside the others, so its top lies at y = 0.
    FloorSection(Section),
    /// Any other detail that is drawn to scale.
    Section(Section),
    Loading(Loading),
    Stories(Stories),
    Graph(Graph),
    Frame(FrameElevation),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Weight {
    Heavy,
    Medium,
    Light,
    /// Something hidden in the slab, such as a tendon or a bottom bar.
    Dashed,
    /// Top bars, on a plan.
    Accent,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Material {
    Concrete,
    Precast,
    Steel,
    Masonry,
    /// Seen beyond the cut, and drawn faintly.
    Beyond,
    Void,
    /// A zone that is pointed out, such as a strip or a drift.
    Zone,
}

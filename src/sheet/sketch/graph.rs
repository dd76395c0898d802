//! Curves on two axes: a moment envelope, a tendon profile, an interaction diagram.

use crate::sheet::{Text, ToText};
use crate::units::Unit;

#[derive(Clone, Debug)]
pub struct Graph {
    pub x: GraphAxis,
    pub y: GraphAxis,
    pub series: Vec<Series>,
    /// They replace the round numbers along x.
    pub stations: Vec<Station>,
    pub marks: Vec<GraphMark>,
}

#[derive(Clone, Debug)]
pub struct GraphAxis {
    pub title: String,
    /// It gives the dimension of the values along this axis, and the unit that they are printed in.
    pub unit: Unit,
}

/// Each value is in the base unit of its axis's dimension.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GraphPoint {
    pub x: f64,
    pub y: f64,
}

#[derive(Clone, Debug)]
pub struct Series {
    pub name: String,
    pub points: Vec<GraphPoint>,
    /// Shades the area between the curve and y = 0.
    pub filled: bool,
}

/// A named location along x, such as a support.
#[derive(Clone, Debug)]
pub struct Station {
    pub x: f64,
    pub name: String,
}

/// A point with a label, which is left out if it finds no room.
#[derive(Clone, Debug)]
pub struct GraphMark {
    pub at: GraphPoint,
    pub label: Text,
}

impl GraphPoint {
    pub fn labeled(self, label: impl ToText) -> GraphMark {
        GraphMark { at: self, label: label.to_text() }
    }
}

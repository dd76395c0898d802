//! Drawings as data: what is where, in inches. The report chooses the scale and places the labels.

use super::{Text, ToText};
use crate::units::Unit;

pub type Point = [f64; 2];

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
    /// A system's floor. The comparison also sets it beside the others, so its top lies at y = 0.
    FloorSection(Section),
    /// Any other detail that is drawn to scale.
    Section(Section),
    Loading(Loading),
    Stories(Stories),
    Graph(Graph),
}

/// A part of the grid, seen from above. The origin is where lines 1 and A cross.
#[derive(Clone, Debug, Default)]
pub struct Plan {
    /// The spans of the whole grid, along x and along y.
    pub spans: [Vec<f64>; 2],
    /// The spans that are drawn, counted from 0. The floor beyond them is shown cut off.
    pub shown: [std::ops::Range<usize>; 2],
    /// The size of concrete columns. Without it, columns are marked by a symbol.
    pub column: Option<Point>,
    pub areas: Vec<PlanArea>,
    pub lines: Vec<PlanLine>,
    pub arrows: Vec<SpanArrow>,
}

/// A rectangle: a strip, a drop panel, a wide beam or a wall. Each label is explained once, in the key.
#[derive(Clone, Debug)]
pub struct PlanArea {
    pub from: Point,
    pub to: Point,
    pub material: Material,
    pub label: Text,
}

/// A member along x or y. Its label is written along it where that fits, and once in the key.
#[derive(Clone, Debug)]
pub struct PlanLine {
    pub from: Point,
    pub to: Point,
    pub weight: Weight,
    /// What the key calls it: "Beam".
    pub name: Text,
    /// "W10×22 [10] c = ¾″".
    pub label: Text,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Weight {
    Heavy,
    Medium,
    Light,
    /// Something hidden in the slab, such as a tendon.
    Dashed,
}

/// The direction in which a deck, slab or plank spans.
#[derive(Clone, Debug)]
pub struct SpanArrow {
    pub from: Point,
    pub to: Point,
    pub label: Text,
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

/// A cut through something, with y upward. Shapes are drawn in order.
#[derive(Clone, Debug, Default)]
pub struct Section {
    pub shapes: Vec<Shape>,
    /// Labels with a leader to a point. They are stacked beside the drawing, so they never collide.
    pub callouts: Vec<(Point, Text)>,
    /// Lengths that are dimensioned below the drawing, as from and to along x. Overlapping ones get rows of their own.
    pub widths: Vec<[f64; 2]>,
    /// Likewise along y, on the left.
    pub heights: Vec<[f64; 2]>,
}

#[derive(Clone, Debug)]
pub enum Shape {
    Polygon(Material, Vec<Point>),
    /// Its centre and diameter.
    Circle(Material, Point, f64),
    Line(Weight, Vec<Point>),
}

impl Section {
    pub fn rectangle(&mut self, material: Material, [x0, y0]: Point, [x1, y1]: Point) {
        self.shapes.push(Shape::Polygon(material, vec![[x0, y0], [x1, y0], [x1, y1], [x0, y1]]));
    }

    /// An I shape of depth `d`, with the middle of its top flange at the point.
    pub fn w_shape(&mut self, d: f64, [bf, tf, tw]: [f64; 3], [x, top]: Point) {
        let side = [[bf, 0.0], [bf, tf], [tw, tf], [tw, d - tf], [bf, d - tf], [bf, d]];
        let right = side.iter().map(|[width, down]| [x + width / 2.0, top - down]);
        self.shapes.push(Shape::Polygon(
            Material::Steel,
            right.chain(side.iter().rev().map(|[width, down]| [x - width / 2.0, top - down])).collect(),
        ));
    }

    /// A slab between two ends with its top at 0, and a `stem` of some width and overall depth under its middle.
    pub fn tee(&mut self, material: Material, [left, right]: [f64; 2], thickness: f64, stem: Option<[f64; 2]>) {
        let middle = (left + right) / 2.0;
        let stem = stem.into_iter().flat_map(|[width, depth]| {
            [(1.0, thickness), (1.0, depth), (-1.0, depth), (-1.0, thickness)].map(|(side, y)| [middle + side * width / 2.0, -y])
        });
        self.shapes.push(Shape::Polygon(
            material,
            [[left, 0.0], [right, 0.0], [right, -thickness]].into_iter().chain(stem).chain([[left, -thickness]]).collect(),
        ));
    }

    /// A row of bars or strands that are cut, spread evenly between two ends.
    pub fn bars(&mut self, [left, right]: [f64; 2], y: f64, count: usize, diameter: f64) {
        let at = |bar: usize| if count == 1 { (left + right) / 2.0 } else { left + (right - left) * bar as f64 / (count - 1) as f64 };
        self.shapes.extend((0..count).map(|bar| Shape::Circle(Material::Steel, [at(bar), y], diameter)));
    }

    /// A slab's top and bottom bars, seen along their length, with their labels.
    pub fn slab_bars(&mut self, [left, right]: [f64; 2], thickness: f64, cover: f64, [top, bottom]: [Text; 2]) {
        for (y, inset, label) in [(-cover, 4.0, top), (cover - thickness, 0.0, bottom)] {
            self.shapes.push(Shape::Line(Weight::Medium, vec![[left + inset, y], [right - inset, y]]));
            self.callout([right - 6.0, y], label);
        }
    }

    pub fn callout(&mut self, at: Point, text: impl ToText) {
        self.callouts.push((at, text.to_text()));
    }
}

/// A simple span under its loads, which are named by their steps.
#[derive(Clone, Debug)]
pub struct Loading {
    pub span: f64,
    pub line_load: Option<usize>,
    /// One of the equal point loads, and the number of equal spaces between them.
    pub point_loads: Option<(usize, usize)>,
    /// The end shear and the midspan moment, which add their diagrams.
    pub effects: Option<(usize, usize)>,
}

/// A building's elevation, with the lateral force at each level.
#[derive(Clone, Debug)]
pub struct Stories {
    /// From the bottom up.
    pub levels: Vec<Story>,
    /// The steps of the base shear and the overturning moment.
    pub base: Option<(usize, usize)>,
}

#[derive(Clone, Debug)]
pub struct Story {
    pub name: String,
    pub elevation: f64,
    /// The building's length along the force, where it is known.
    pub length: Option<f64>,
    /// The step of its force.
    pub force: Option<usize>,
}

/// Curves on two axes: a moment envelope, a tendon profile, an interaction diagram. Points are in base units.
#[derive(Clone, Debug)]
pub struct Graph {
    pub x: GraphAxis,
    pub y: GraphAxis,
    pub series: Vec<Series>,
    /// Named places along x, such as supports. They replace that axis's round numbers.
    pub stations: Vec<(f64, String)>,
    /// Points that are marked and labelled. A label that finds no room is left out.
    pub marks: Vec<(Point, Text)>,
}

#[derive(Clone, Debug)]
pub struct GraphAxis {
    pub title: String,
    pub unit: Unit,
}

#[derive(Clone, Debug)]
pub struct Series {
    pub name: String,
    pub points: Vec<Point>,
    /// Shades the area between the curve and y = 0.
    pub filled: bool,
}

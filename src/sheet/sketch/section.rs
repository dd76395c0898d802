//! Cuts and details that are drawn to scale.

use super::{Extent, Length, Material, Point, Weight, inches, point};
use crate::sheet::{Text, ToText};

/// A cut through something, with y upward. Shapes are drawn in order.
#[derive(Clone, Debug, Default)]
pub struct Section {
    pub shapes: Vec<Shape>,
    /// They are stacked beside the drawing, so they never collide.
    pub callouts: Vec<Callout>,
    /// What is dimensioned below the drawing, along x. Overlapping ones get rows of their own.
    pub widths: Vec<Extent>,
    /// Likewise along y, on the left.
    pub heights: Vec<Extent>,
}

#[derive(Clone, Debug)]
pub enum Shape {
    Polygon { material: Material, corners: Vec<Point> },
    Circle { material: Material, center: Point, diameter: Length },
    Line { weight: Weight, points: Vec<Point> },
}

/// A label with a leader to a point.
#[derive(Clone, Debug)]
pub struct Callout {
    pub at: Point,
    pub label: Text,
}

#[derive(Clone, Copy)]
pub struct IShape {
    pub depth: Length,
    pub flange_width: Length,
    pub flange_thickness: Length,
    pub web_thickness: Length,
}

#[derive(Clone, Copy)]
pub struct StemSize {
    pub width: Length,
    /// From the top of the slab.
    pub depth: Length,
}

pub struct SlabBarLabels {
    pub top: Text,
    pub bottom: Text,
}

impl Section {
    pub fn polygon(&mut self, material: Material, corners: impl IntoIterator<Item = Point>) {
        self.shapes.push(Shape::Polygon { material, corners: corners.into_iter().collect() });
    }

    pub fn circle(&mut self, material: Material, center: Point, diameter: Length) {
        self.shapes.push(Shape::Circle { material, center, diameter });
    }

    pub fn line(&mut self, weight: Weight, points: impl IntoIterator<Item = Point>) {
        self.shapes.push(Shape::Line { weight, points: points.into_iter().collect() });
    }

    pub fn rectangle(&mut self, material: Material, corner: Point, opposite: Point) {
        self.polygon(material, [corner, point(opposite.x, corner.y), opposite, point(corner.x, opposite.y)]);
    }

    /// A rectangle that is not filled, such as a tie.
    pub fn outline(&mut self, weight: Weight, x: Extent, y: Extent) {
        self.line(weight, [point(x.from, y.from), point(x.to, y.from), point(x.to, y.to), point(x.from, y.to), point(x.from, y.from)]);
    }

    /// A shape that is symmetric about the vertical through `origin`, from its right half. That half is measured from `origin`.
    pub fn symmetric(&mut self, material: Material, origin: Point, half: &[Point]) {
        let right = half.iter().map(|corner| point(origin.x + corner.x, origin.y + corner.y));
        let left = half.iter().rev().map(|corner| point(origin.x - corner.x, origin.y + corner.y));
        self.polygon(material, right.chain(left));
    }

    /// A steel shape, with the middle of its top flange at `top`.
    pub fn i_shape(&mut self, shape: IShape, top: Point) {
        let tip = shape.flange_width / 2.0;
        let web = shape.web_thickness / 2.0;
        let upper = -shape.flange_thickness;
        let lower = shape.flange_thickness - shape.depth;
        let half = [
            point(tip, Length::ZERO),
            point(tip, upper),
            point(web, upper),
            point(web, lower),
            point(tip, lower),
            point(tip, -shape.depth),
        ];
        self.symmetric(Material::Steel, top, &half);
    }

    /// A slab with its top at 0, and a `stem` under its middle.
    pub fn tee(&mut self, material: Material, slab: Extent, thickness: Length, stem: Option<StemSize>) {
        let mut corners = vec![point(slab.from, Length::ZERO), point(slab.to, Length::ZERO), point(slab.to, -thickness)];
        if let Some(StemSize { width, depth }) = stem {
            let Extent { from, to } = Extent::centered(slab.middle(), width);
            corners.extend([point(to, -thickness), point(to, -depth), point(from, -depth), point(from, -thickness)]);
        }
        corners.push(point(slab.from, -thickness));
        self.polygon(material, corners);
    }

    /// A row of bars or strands that are cut, spread evenly over `row`.
    pub fn bars(&mut self, row: Extent, y: Length, count: usize, diameter: Length) {
        for bar in 0..count {
            let fraction = if count == 1 { 0.5 } else { bar as f64 / (count - 1) as f64 };
            self.circle(Material::Steel, point(row.at(fraction), y), diameter);
        }
    }

    /// A slab's top and bottom bars, seen along their length.
    pub fn slab_bars(&mut self, slab: Extent, thickness: Length, cover: Length, labels: SlabBarLabels) {
        for (y, bar, label) in [(-cover, slab.inset(inches(4.0)), labels.top), (cover - thickness, slab, labels.bottom)] {
            self.line(Weight::Medium, bar.ends().map(|x| point(x, y)));
            self.callout(point(slab.to - inches(6.0), y), label);
        }
    }

    pub fn callout(&mut self, at: Point, label: impl ToText) {
        self.callouts.push(Callout { at, label: label.to_text() });
    }
}

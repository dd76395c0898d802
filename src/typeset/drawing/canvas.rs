//! Lines, fills and labels. The canvas remembers where labels stand, so that no two collide.

use crate::report::math::Math;
use crate::sheet::sketch::{Material, Weight};
use crate::typeset::measure::{Measure, Type};
use crate::units::math::hypot;

/// On the page, indexed by `Axis`.
pub type Point = [f64; 2];

/// The size of a label's type, and the height of its line.
pub const TYPE: f64 = 8.0;
pub const LEADING: f64 = 10.0;
pub const LABEL: Type = Type::regular(TYPE);
pub const TITLE: Type = Type::bold(TYPE);

/// Added to the width of a label, so that two never touch.
const CLEARANCE: f64 = 2.0;

/// Its marks are from its top left corner.
#[derive(Debug)]
pub struct Artwork {
    pub width: f64,
    pub height: f64,
    pub marks: Vec<Mark>,
}

/// Pens and fills are names in `templates/style.typ`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ink {
    pub pen: Option<&'static str>,
    pub fill: Option<&'static str>,
    /// A pen or a fill that is used instead if the style has it. A book's own copy of the style may be older than this name.
    pub variant: Option<&'static str>,
}

impl Ink {
    pub const fn pen(pen: &'static str) -> Self {
        Self { pen: Some(pen), fill: None, variant: None }
    }

    pub fn fill(fill: &'static str) -> Self {
        Self { pen: None, fill: Some(fill), variant: None }
    }

    pub const fn preferring(self, variant: &'static str) -> Self {
        Self { variant: Some(variant), ..self }
    }

    pub fn outlined(self, pen: &'static str) -> Self {
        Self { pen: Some(pen), ..self }
    }
}

#[derive(Debug)]
pub enum Mark {
    Paths { paths: Vec<Vec<Point>>, closed: bool, ink: Ink },
    Circle { at: Point, radius: f64, ink: Ink },
    Label { at: Point, anchor: Anchor, label: Label },
}

#[derive(Debug)]
pub enum Label {
    Text(String),
    Title(String),
    Math(Math),
}

/// Which part of a label stands at its point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    Left,
    Center,
    Right,
    /// Centered, and turned to read upward.
    Upward,
}

pub fn pen_for(weight: Weight) -> &'static str {
    match weight {
        Weight::Heavy => "heavy",
        Weight::Medium => "medium",
        Weight::Light => "light",
        Weight::Dashed => "dashed",
        Weight::Accent => "force",
    }
}

pub fn ink_for(material: Material) -> Ink {
    match material {
        Material::Concrete => Ink::fill("concrete").outlined("light"),
        Material::Precast => Ink::fill("precast").outlined("light"),
        Material::Steel => Ink::fill("steel"),
        Material::Masonry => Ink::fill("masonry").outlined("light"),
        Material::Beyond => Ink::fill("beyond").outlined("faint"),
        Material::Void => Ink::fill("paper").outlined("light"),
        Material::Zone => Ink::fill("zone"),
    }
}

pub struct Canvas<'m> {
    measure: &'m dyn Measure,
    marks: Vec<Mark>,
    labels: Vec<Mark>,
    /// The corners of each label, and of anything else that labels must keep off.
    taken: Vec<[Point; 2]>,
    bounds: Option<[Point; 2]>,
}

fn tidy([x, y]: Point) -> Point {
    [x, y].map(|value| if value.is_finite() { (value * 100.0).round() / 100.0 } else { 0.0 })
}

impl<'m> Canvas<'m> {
    pub fn new(measure: &'m dyn Measure) -> Self {
        Self { measure, marks: vec![], labels: vec![], taken: vec![], bounds: None }
    }

    /// The room that `text` takes as a label.
    pub fn text_width(&self, text: &str) -> f64 {
        self.width_in(text, LABEL)
    }

    pub fn width_in(&self, text: &str, kind: Type) -> f64 {
        self.measure.text_width(text, kind) + CLEARANCE
    }

    /// `text`, cut short with an ellipsis if it is wider than `room`.
    pub fn fitted(&self, text: &str, kind: Type, room: f64) -> String {
        if self.width_in(text, kind) <= room {
            return text.to_owned();
        }
        let mut cut = text.to_owned();
        while cut.pop().is_some() && self.width_in(&cut, kind) + kind.size > room {}
        cut + "…"
    }

    fn include(&mut self, [x, y]: Point) {
        let [[left, top], [right, bottom]] = self.bounds.unwrap_or([[x, y]; 2]);
        self.bounds = Some([[left.min(x), top.min(y)], [right.max(x), bottom.max(y)]]);
    }

    /// The lowest point so far.
    pub fn bottom(&self) -> f64 {
        self.bounds.map_or(0.0, |[_, [_, bottom]]| bottom)
    }

    fn path(&mut self, points: impl IntoIterator<Item = Point>, is_closed: bool, ink: Ink) {
        let points: Vec<_> = points.into_iter().map(tidy).collect();
        points.iter().for_each(|&point| self.include(point));
        // Typst places one curve of many paths much faster than many curves.
        match self.marks.last_mut() {
            Some(Mark::Paths { paths, closed: false, ink: last }) if !is_closed && *last == ink => paths.push(points),
            _ => self.marks.push(Mark::Paths { paths: vec![points], closed: is_closed, ink }),
        }
    }

    pub fn line(&mut self, pen: &'static str, points: impl IntoIterator<Item = Point>) {
        self.stroke(Ink::pen(pen), points);
    }

    pub fn stroke(&mut self, ink: Ink, points: impl IntoIterator<Item = Point>) {
        self.path(points, false, ink);
    }

    pub fn polygon(&mut self, ink: Ink, points: impl IntoIterator<Item = Point>) {
        self.path(points, true, ink);
    }

    pub fn rectangle(&mut self, ink: Ink, [x0, y0]: Point, [x1, y1]: Point) {
        self.polygon(ink, [[x0, y0], [x1, y0], [x1, y1], [x0, y1]]);
    }

    pub fn circle(&mut self, ink: Ink, at: Point, radius: f64) {
        let [x, y] = tidy(at);
        self.include([x - radius, y - radius]);
        self.include([x + radius, y + radius]);
        self.marks.push(Mark::Circle { at: [x, y], radius, ink });
    }

    /// A line with an open head of `head` points at `to`.
    pub fn arrow(&mut self, pen: &'static str, from: Point, to: Point, head: f64) {
        let length = hypot(to[0] - from[0], to[1] - from[1]).max(1e-6);
        let [dx, dy] = [0, 1].map(|axis| head.min(length) * (to[axis] - from[axis]) / length);
        self.line(pen, [from, to]);
        self.line(pen, [[to[0] - dx - 0.4 * dy, to[1] - dy + 0.4 * dx], to, [to[0] - dx + 0.4 * dy, to[1] - dy - 0.4 * dx]]);
    }

    /// A dimension line along x or y, with ticks. Its text stands above it or to its left, if it finds room there.
    pub fn dimension(&mut self, from: Point, to: Point, text: &str) {
        self.line("thin", [from, to]);
        for [x, y] in [from, to] {
            self.line("thin", [[x - 2.0, y + 2.0], [x + 2.0, y - 2.0]]);
        }
        let [x, y] = [0, 1].map(|axis| (from[axis] + to[axis]) / 2.0);
        let is_level = from[1] == to[1];
        let anchor = if is_level { Anchor::Center } else { Anchor::Upward };
        let places = if is_level { [[x, y - 6.0], [x, y + 6.5]] } else { [[x - 6.0, y], [x + 6.5, y]] };
        let width = self.text_width(text);
        let Some(at) = places.into_iter().find(|&at| self.is_free(Self::extent(at, anchor, width))) else { return };
        self.label(at, anchor, text);
        if width > hypot(to[0] - from[0], to[1] - from[1]) - 2.0 {
            self.blank_behind_last_label();
        }
    }

    /// Hides any lines that cross the label that was just written.
    pub fn blank_behind_last_label(&mut self) {
        let Some(&[[x0, y0], [x1, y1]]) = self.taken.last() else { return };
        let blank =
            Mark::Paths { paths: vec![[[x0, y0], [x1, y0], [x1, y1], [x0, y1]].map(tidy).into()], closed: true, ink: Ink::fill("paper") };
        self.labels.insert(self.labels.len().saturating_sub(1), blank);
    }

    fn extent([x, y]: Point, anchor: Anchor, width: f64) -> [Point; 2] {
        let half = TYPE / 2.0;
        match anchor {
            Anchor::Left => [[x, y - half], [x + width, y + half]],
            Anchor::Center => [[x - width / 2.0, y - half], [x + width / 2.0, y + half]],
            Anchor::Right => [[x - width, y - half], [x, y + half]],
            Anchor::Upward => [[x - half, y - width / 2.0], [x + half, y + width / 2.0]],
        }
    }

    /// Keeps labels off a rectangle.
    pub fn reserve(&mut self, [a, b]: [Point; 2]) {
        self.taken.push([[a[0].min(b[0]), a[1].min(b[1])], [a[0].max(b[0]), a[1].max(b[1])]]);
    }

    pub fn is_free(&self, [low, high]: [Point; 2]) -> bool {
        !self.taken.iter().any(|[from, to]| (0..2).all(|axis| low[axis] < to[axis] + 0.5 && from[axis] < high[axis] + 0.5))
    }

    fn put(&mut self, at: Point, anchor: Anchor, label: Label, width: f64) {
        let extent = Self::extent(tidy(at), anchor, width);
        extent.into_iter().for_each(|corner| self.include(corner));
        self.reserve(extent);
        self.labels.push(Mark::Label { at: tidy(at), anchor, label });
    }

    pub fn label(&mut self, at: Point, anchor: Anchor, text: &str) {
        self.put(at, anchor, Label::Text(text.to_owned()), self.text_width(text));
    }

    /// A label that is cut short if it is wider than `room`.
    pub fn label_within(&mut self, at: Point, anchor: Anchor, text: &str, room: f64) {
        self.label(at, anchor, &self.fitted(text, LABEL, room));
    }

    pub fn title(&mut self, at: Point, anchor: Anchor, text: &str) {
        self.put(at, anchor, Label::Title(text.to_owned()), self.width_in(text, TITLE));
    }

    /// Writes `text` only if it touches no other label.
    pub fn try_label(&mut self, at: Point, anchor: Anchor, text: &str) -> bool {
        let is_free = self.is_free(Self::extent(at, anchor, self.text_width(text)));
        if is_free {
            self.label(at, anchor, text);
        }
        is_free
    }

    pub fn math(&mut self, at: Point, anchor: Anchor, math: &Math) {
        self.put(at, anchor, Label::Math(math.clone()), self.measure.math_width(math, TYPE) + CLEARANCE);
    }

    /// A key, from `top` down: each entry is a sample that `swatch` draws at a point, and its text. It runs in rows `room` wide.
    pub fn key<T>(&mut self, [left, top]: Point, room: f64, entries: &[(T, String)], swatch: impl Fn(&mut Self, &T, Point)) {
        let mut x = left;
        let mut y = top;
        for (sample, text) in entries {
            let text = self.fitted(text, LABEL, room - 22.0);
            let width = 22.0 + self.text_width(&text);
            if x > left && x + width > left + room {
                x = left;
                y += LEADING + 2.0;
            }
            swatch(self, sample, [x, y]);
            self.label([x + 20.0, y], Anchor::Left, &text);
            x += width + 10.0;
        }
    }

    /// The drawing, cropped to what is on it.
    pub fn finish(mut self) -> Artwork {
        let [[left, top], [right, bottom]] = self.bounds.unwrap_or_default();
        let shift = |point: &mut Point| *point = tidy([point[0] - left, point[1] - top]);
        self.marks.append(&mut self.labels);
        for mark in &mut self.marks {
            match mark {
                Mark::Paths { paths, .. } => paths.iter_mut().flatten().for_each(shift),
                Mark::Circle { at, .. } | Mark::Label { at, .. } => shift(at),
            }
        }
        Artwork { width: right - left, height: bottom - top, marks: self.marks }
    }
}

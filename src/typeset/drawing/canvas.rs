//! Lines, fills and labels. The canvas remembers where labels stand, so that no two collide.

use crate::units::math::hypot;

use serde::Serialize;

use crate::report::math;
use crate::sheet::Step;
use crate::sheet::sketch::{Material, Point, Weight};

/// The size of a label's type, and the height of its line.
pub const TYPE: f64 = 8.0;
pub const LEADING: f64 = 10.0;

#[derive(Debug, Default, Serialize)]
pub struct Drawing {
    pub width: f64,
    pub height: f64,
    marks: Vec<Mark>,
}

/// Pens and fills are names in `templates/style.typ`.
#[derive(Debug, Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum Mark {
    Paths { paths: Vec<Vec<Point>>, closed: bool, pen: Option<&'static str>, fill: Option<&'static str> },
    Circle { at: Point, radius: f64, pen: Option<&'static str>, fill: Option<&'static str> },
    Label { at: Point, text: String, math: bool, anchor: Anchor, bold: bool },
}

/// Which part of a label stands at its point.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Anchor {
    Left,
    Center,
    Right,
    /// Centred, and turned to read upward.
    Upward,
}

pub fn pen_for(weight: Weight) -> &'static str {
    match weight {
        Weight::Heavy => "heavy",
        Weight::Medium => "medium",
        Weight::Light => "light",
        Weight::Dashed => "dashed",
    }
}

/// The pen and the fill of a material.
pub fn style_for(material: Material) -> (Option<&'static str>, Option<&'static str>) {
    match material {
        Material::Concrete => (Some("light"), Some("concrete")),
        Material::Precast => (Some("light"), Some("precast")),
        Material::Steel => (None, Some("steel")),
        Material::Masonry => (Some("light"), Some("masonry")),
        Material::Beyond => (Some("faint"), Some("beyond")),
        Material::Void => (Some("light"), Some("paper")),
        Material::Zone => (None, Some("zone")),
    }
}

/// A little more than the width of `text` in the report's type of `size` points.
pub fn text_width(text: &str, size: f64) -> f64 {
    let width = |c: char| match c {
        '\u{200b}' => 0.0,
        ' ' | '\u{a0}' | '.' | ',' | ':' | ';' | 'i' | 'l' | 'j' | '′' | '\'' => 0.27,
        'f' | 't' | 'r' | 's' | 'I' | '-' | '(' | ')' | '[' | ']' | '″' | '/' | '²' => 0.38,
        'm' | 'w' | 'M' | 'W' | '@' => 0.92,
        'a'..='z' | '0'..='9' | '#' => 0.5,
        ..'\u{2e80}' => 0.7,
        _ => 1.0,
    };
    text.chars().map(width).sum::<f64>() * size
}

/// `text`, cut short with an ellipsis if it is wider than `room`.
pub fn fitted(text: &str, room: f64) -> String {
    if text_width(text, TYPE) <= room {
        return text.to_owned();
    }
    let mut cut = text.to_owned();
    while cut.pop().is_some() && text_width(&cut, TYPE) + TYPE > room {}
    cut + "…"
}

#[derive(Default)]
pub struct Canvas {
    marks: Vec<Mark>,
    labels: Vec<Mark>,
    /// The corners of each label, and of anything else that labels must keep off.
    taken: Vec<[Point; 2]>,
    bounds: Option<[Point; 2]>,
}

fn tidy([x, y]: Point) -> Point {
    [x, y].map(|value| if value.is_finite() { (value * 100.0).round() / 100.0 } else { 0.0 })
}

impl Canvas {
    fn include(&mut self, [x, y]: Point) {
        let [[left, top], [right, bottom]] = self.bounds.unwrap_or([[x, y]; 2]);
        self.bounds = Some([[left.min(x), top.min(y)], [right.max(x), bottom.max(y)]]);
    }

    /// The lowest point so far.
    pub fn bottom(&self) -> f64 {
        self.bounds.map_or(0.0, |[_, [_, bottom]]| bottom)
    }

    fn path(&mut self, points: impl IntoIterator<Item = Point>, is_closed: bool, style: (Option<&'static str>, Option<&'static str>)) {
        let points: Vec<_> = points.into_iter().map(tidy).collect();
        points.iter().for_each(|&point| self.include(point));
        // Typst places one curve of many paths much faster than many curves.
        match self.marks.last_mut() {
            Some(Mark::Paths { paths, closed: false, pen, fill }) if !is_closed && (*pen, *fill) == style => paths.push(points),
            _ => self.marks.push(Mark::Paths { paths: vec![points], closed: is_closed, pen: style.0, fill: style.1 }),
        }
    }

    pub fn line(&mut self, pen: &'static str, points: impl IntoIterator<Item = Point>) {
        self.path(points, false, (Some(pen), None));
    }

    pub fn polygon(&mut self, style: (Option<&'static str>, Option<&'static str>), points: impl IntoIterator<Item = Point>) {
        self.path(points, true, style);
    }

    pub fn rectangle(&mut self, style: (Option<&'static str>, Option<&'static str>), [x0, y0]: Point, [x1, y1]: Point) {
        self.polygon(style, [[x0, y0], [x1, y0], [x1, y1], [x0, y1]]);
    }

    pub fn circle(&mut self, (pen, fill): (Option<&'static str>, Option<&'static str>), at: Point, radius: f64) {
        let [x, y] = tidy(at);
        self.include([x - radius, y - radius]);
        self.include([x + radius, y + radius]);
        self.marks.push(Mark::Circle { at: [x, y], radius, pen, fill });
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
        let (anchor, places) = match from[1] == to[1] {
            true => (Anchor::Center, [[x, y - 6.0], [x, y + 6.5]]),
            false => (Anchor::Upward, [[x - 6.0, y], [x + 6.5, y]]),
        };
        let width = text_width(text, TYPE);
        let Some(at) = places.into_iter().find(|&at| self.is_free(Self::extent(at, anchor, width))) else { return };
        // Text that is longer than its dimension blanks out the lines that it would cross.
        if width > hypot(to[0] - from[0], to[1] - from[1]) - 2.0 {
            let [[x0, y0], [x1, y1]] = Self::extent(at, anchor, width).map(tidy);
            self.labels.push(Mark::Paths {
                paths: vec![vec![[x0, y0], [x1, y0], [x1, y1], [x0, y1]]],
                closed: true,
                pen: None,
                fill: Some("paper"),
            });
        }
        self.label(at, anchor, text);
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

    fn put(&mut self, at: Point, anchor: Anchor, text: String, width: f64, math: bool, bold: bool) {
        let extent = Self::extent(tidy(at), anchor, width);
        extent.into_iter().for_each(|corner| self.include(corner));
        self.reserve(extent);
        self.labels.push(Mark::Label { at: tidy(at), text, math, anchor, bold });
    }

    pub fn label(&mut self, at: Point, anchor: Anchor, text: &str) {
        self.put(at, anchor, text.to_owned(), text_width(text, TYPE), false, false);
    }

    pub fn title(&mut self, at: Point, anchor: Anchor, text: &str) {
        self.put(at, anchor, text.to_owned(), 1.08 * text_width(text, TYPE), false, true);
    }

    /// Writes `text` only if it touches no other label.
    pub fn try_label(&mut self, at: Point, anchor: Anchor, text: &str) -> bool {
        let is_free = self.is_free(Self::extent(at, anchor, text_width(text, TYPE)));
        if is_free {
            self.label(at, anchor, text);
        }
        is_free
    }

    /// Writes a step as `symbol = value`.
    pub fn value(&mut self, at: Point, anchor: Anchor, step: &Step) {
        let (symbol, value) = (math::symbol(&step.symbol, None), step.amount().to_string());
        let width = TYPE * (symbol.width + 1.4) + 1.1 * text_width(&value, TYPE);
        self.put(at, anchor, format!("{} = \"{value}\"", symbol.code), width, true, false);
    }

    /// A key, from `top` down: each entry is a sample that `swatch` draws at a point, and its text. It runs in rows `room` wide.
    pub fn key<T>(&mut self, [left, top]: Point, room: f64, entries: &[(T, String)], swatch: impl Fn(&mut Self, &T, Point)) {
        let [mut x, mut y] = [left, top];
        for (sample, text) in entries {
            let text = fitted(text, room - 24.0);
            let width = 22.0 + text_width(&text, TYPE);
            if x > left && x + width > left + room {
                [x, y] = [left, y + LEADING + 2.0];
            }
            swatch(self, sample, [x, y]);
            self.label([x + 20.0, y], Anchor::Left, &text);
            x += width + 10.0;
        }
    }

    /// The drawing, cropped to what is on it.
    pub fn finish(mut self) -> Drawing {
        let [[left, top], [right, bottom]] = self.bounds.unwrap_or_default();
        let shift = |point: &mut Point| *point = tidy([point[0] - left, point[1] - top]);
        self.marks.append(&mut self.labels);
        for mark in &mut self.marks {
            match mark {
                Mark::Paths { paths, .. } => paths.iter_mut().flatten().for_each(shift),
                Mark::Circle { at, .. } | Mark::Label { at, .. } => shift(at),
            }
        }
        Drawing { width: right - left, height: bottom - top, marks: self.marks }
    }
}

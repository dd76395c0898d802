//! A piece of an equation as placed glyphs and rules, and the ways that pieces are put together. Lengths are in points, with y upward.

use typst::layout::{Abs, Em, Frame, FrameItem, Point, Size};
use typst::syntax::Span;
use typst::text::{Lang, TextItem};
use typst::visualize::{Geometry, Paint};

use crate::typeset::typeface::Glyph;

/// The height of a fraction's bar and of the middle of a bracket, and the thickness of a rule, in ems of the math font.
const AXIS: f64 = 0.25;
const RULE: f64 = 0.045;
/// Between a number and its unit, in ems. A word space would part them.
const SPACE: f64 = 0.25;

/// What a box keeps of the glyphs that go into it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Keep {
    Glyphs,
    /// Enough to choose where lines break, and much quicker.
    OnlySize,
}

/// The distances of a fraction's parts, in ems.
pub struct FractionGaps {
    from_bar: f64,
    least_rise: f64,
    least_drop: f64,
}

impl FractionGaps {
    pub const OPEN: Self = Self { from_bar: 0.15, least_rise: 0.66, least_drop: 0.68 };
    /// For a fraction inside another.
    pub const TIGHT: Self = Self { from_bar: 0.09, least_rise: 0.42, least_drop: 0.36 };
}

struct PlacedGlyph {
    glyph: Glyph,
    /// What a reader who copies it gets.
    text: char,
    x: f64,
    y: f64,
    size: f64,
}

/// A level rule, from the middle of its left end.
struct Rule {
    x: f64,
    y: f64,
    length: f64,
    thickness: f64,
}

/// Its origin is at the left end of its baseline.
#[derive(Default)]
pub struct MathBox {
    pub width: f64,
    pub above: f64,
    pub below: f64,
    /// How much of the width is the lean of an italic letter, which a subscript tucks under.
    lean: f64,
    glyphs: Vec<PlacedGlyph>,
    rules: Vec<Rule>,
}

impl MathBox {
    pub fn space(width: f64) -> Self {
        Self { width, ..Self::default() }
    }

    pub fn push_space(&mut self, width: f64) {
        self.width += width;
        self.lean = 0.0;
    }

    /// Adds the glyph that stands for `text`.
    pub fn push_glyph(&mut self, glyph: Glyph, text: char, size: f64, keep: Keep) {
        let metrics = glyph.metrics;
        if keep == Keep::Glyphs {
            self.glyphs.push(PlacedGlyph { glyph, text, x: self.width, y: 0.0, size });
        }
        self.lean = metrics.lean * size;
        self.width += if text == ' ' { SPACE * size } else { metrics.advance * size + self.lean };
        self.above = self.above.max(metrics.above * size);
        self.below = self.below.max(metrics.below * size);
    }

    /// Adds `other` with its origin at a point. The width is left as it is.
    pub fn put(&mut self, other: Self, x: f64, y: f64) {
        self.above = self.above.max(other.above + y);
        self.below = self.below.max(other.below - y);
        self.glyphs.extend(other.glyphs.into_iter().map(|glyph| PlacedGlyph { x: glyph.x + x, y: glyph.y + y, ..glyph }));
        self.rules.extend(other.rules.into_iter().map(|rule| Rule { x: rule.x + x, y: rule.y + y, ..rule }));
    }

    /// Adds `next` on the right, and `rise` above the baseline.
    pub fn push_raised(&mut self, next: Self, rise: f64) {
        let x = self.width;
        self.width += next.width;
        self.lean = next.lean;
        self.put(next, x, rise);
    }

    pub fn push(&mut self, next: Self) {
        self.push_raised(next, 0.0);
    }

    /// With a subscript and a superscript, either or both of which may be empty.
    pub fn scripted(mut self, sub: Self, sup: Self, size: f64) -> Self {
        if sub.width + sup.width == 0.0 {
            return self;
        }
        let rise = (0.37 * size).max(self.above - 0.35 * size).max(sup.below + 0.12 * size);
        let drop = (0.23 * size).max(sub.above - 0.36 * size);
        let sub_x = self.width - self.lean;
        let sup_x = self.width;
        self.width = (sub_x + sub.width).max(sup_x + sup.width) + 0.05 * size;
        self.lean = 0.0;
        if sub.width > 0.0 {
            self.put(sub, sub_x, -drop);
        }
        if sup.width > 0.0 {
            self.put(sup, sup_x, rise);
        }
        self
    }

    pub fn fraction(top: Self, bottom: Self, size: f64, gaps: &FractionGaps) -> Self {
        let width = top.width.max(bottom.width) + 0.2 * size;
        let bar = Rule { x: 0.06 * size, y: AXIS * size, length: width - 0.12 * size, thickness: RULE * size };
        let rise = (gaps.least_rise * size).max((AXIS + gaps.from_bar) * size + top.below);
        let drop = (gaps.least_drop * size).max((gaps.from_bar - AXIS) * size + bottom.above);
        let mut fraction = Self { rules: vec![bar], ..Self::space(width) };
        for (part, y) in [(top, rise), (bottom, -drop)] {
            let x = (width - part.width) / 2.0;
            fraction.put(part, x, y);
        }
        fraction
    }

    /// Under a root. `sign_of_height` gives a root sign that is at least so tall.
    pub fn under_root(self, size: f64, sign_of_height: impl Fn(f64) -> Option<Self>) -> Option<Self> {
        let thickness = RULE * size;
        let least_top = self.above + 0.13 * size + thickness;
        let sign = sign_of_height(least_top + self.below)?;
        // A sign that is taller than is needed shares its spare height above and below.
        let top = least_top + (sign.above + sign.below - least_top - self.below).max(0.0) / 2.0;
        let bar = Rule { x: sign.width, y: top - thickness / 2.0, length: self.width + 0.05 * size, thickness };
        let rise = top - sign.above;

        let mut root = Self { rules: vec![bar], ..Self::default() };
        root.push_raised(sign, rise);
        root.push(self);
        root.push_space(0.08 * size);
        Some(root)
    }

    /// How tall its brackets must be. They may fall a little short, so that a subscript does not call for the next size.
    pub fn bracket_height(&self, size: f64) -> f64 {
        2.0 * (self.above - AXIS * size).max(self.below + AXIS * size) - 0.3 * size
    }

    /// Adds a bracket, with its middle at the height of a fraction's bar.
    pub fn push_bracket(&mut self, bracket: Self, size: f64) {
        let rise = AXIS * size - (bracket.above - bracket.below) / 2.0;
        self.push_raised(bracket, rise);
    }

    /// Glyphs that follow one another on a baseline become one run of text, which keeps the PDF small.
    pub fn into_frame(self, fill: &Paint) -> Frame {
        let mut frame = Frame::soft(Size::new(Abs::pt(self.width), Abs::pt(self.above + self.below)));
        let point = |x: f64, y: f64| Point::new(Abs::pt(x), Abs::pt(self.above - y));
        frame.set_baseline(Abs::pt(self.above));
        for run in self.glyphs.chunk_by(|a, b| a.y == b.y && a.size == b.size && a.x < b.x && a.glyph.font == b.glyph.font) {
            frame.push(point(run[0].x, run[0].y), FrameItem::Text(text_run(run, fill)));
        }
        for rule in self.rules {
            let bar = Geometry::Rect(Size::new(Abs::pt(rule.length), Abs::pt(rule.thickness))).filled(fill.clone());
            frame.push(point(rule.x, rule.y + rule.thickness / 2.0), FrameItem::Shape(bar, Span::detached()));
        }
        frame
    }
}

fn text_run(run: &[PlacedGlyph], fill: &Paint) -> TextItem {
    let mut text = String::new();
    let glyph = |(index, placed): (usize, &PlacedGlyph)| {
        let start = text.len() as u16;
        text.push(placed.text);
        typst::text::Glyph {
            id: placed.glyph.metrics.id,
            x_advance: Em::new(run.get(index + 1).map_or(placed.glyph.metrics.advance, |next| (next.x - placed.x) / placed.size)),
            x_offset: Em::zero(),
            y_advance: Em::zero(),
            y_offset: Em::zero(),
            range: start..text.len() as u16,
            span: (Span::detached(), 0),
        }
    };
    let glyphs = run.iter().enumerate().map(glyph).collect();
    TextItem {
        font: run[0].glyph.font.clone().into_owned(),
        size: Abs::pt(run[0].size),
        fill: fill.clone(),
        stroke: None,
        lang: Lang::ENGLISH,
        region: None,
        text: text.into(),
        glyphs,
    }
}

//! A piece of an equation as placed glyphs and rules, and the ways that pieces are put together. Lengths are in points, with y upward.

use std::sync::LazyLock;

use typst::layout::{Abs, Em, Frame, FrameItem, Point, Size};
use typst::syntax::Span;
use typst::text::{Font, FontInstance, FontVariant, FontVariations, Glyph, Lang, TextItem};
use typst::visualize::{Geometry, Paint};

use crate::typeset::fonts::embedded;

pub static MATH: LazyLock<Option<FontInstance>> = LazyLock::new(|| embedded("NewCMMath-Book").map(instance));
pub static BOLD: LazyLock<Option<FontInstance>> = LazyLock::new(|| embedded("NewCM10-Bold").map(instance));

pub fn instance(font: Font) -> FontInstance {
    font.instantiate(FontVariant::default(), Abs::pt(10.0), &FontVariations::default())
}

/// The height of a fraction's bar and of the middle of a bracket, and the thickness of a rule, in ems of the math font.
const AXIS: f64 = 0.25;
const RULE: f64 = 0.045;

#[derive(Clone)]
struct Placed {
    font: FontInstance,
    id: u16,
    /// What a reader who copies it gets.
    text: char,
    at: [f64; 2],
    size: f64,
}

#[derive(Clone, Default)]
pub struct Slug {
    pub width: f64,
    pub above: f64,
    pub below: f64,
    /// How much of the width is the lean of an italic letter, which a subscript tucks under.
    lean: f64,
    glyphs: Vec<Placed>,
    /// The left end and the length of each rule, and its thickness.
    rules: Vec<([f64; 2], f64, f64)>,
}

/// A glyph's advance, lean, height and depth, in ems. Reading its outline is slow.
#[comemo::memoize]
fn measure(font: &FontInstance, id: u16) -> [f64; 4] {
    let (face, glyph) = (font.ttf(), ttf_parser::GlyphId(id));
    let lean = face.tables().math.and_then(|math| math.glyph_info?.italic_corrections?.get(glyph)).map_or(0, |lean| lean.value);
    let [top, bottom] = face.glyph_bounding_box(glyph).map_or([0; 2], |ink| [ink.y_max, ink.y_min]);
    let [lean, top, bottom] = [lean, top, bottom].map(|units| font.to_em(units).get());
    [font.x_advance(id).map_or(0.0, Em::get), lean, top, -bottom]
}

impl Slug {
    pub fn space(width: f64) -> Self {
        Self { width, ..Self::default() }
    }

    /// The glyph `id`, which stands for `text`.
    pub fn glyph(font: &FontInstance, id: u16, text: char, size: f64, is_italic: bool) -> Self {
        let [advance, lean, above, below] = measure(font, id).map(|ems| ems * size);
        let lean = if is_italic { lean } else { 0.0 };
        Self {
            width: advance + lean,
            above,
            below,
            lean,
            glyphs: vec![Placed { font: font.clone(), id, text, at: [0.0; 2], size }],
            rules: vec![],
        }
    }

    /// A bracket or a root sign that is at least `height` tall: the first of the font's sizes that is, or else the last one enlarged.
    fn stretched(sign: char, height: f64, size: f64) -> Option<Self> {
        let font = MATH.as_ref()?;
        let plain = font.ttf().glyph_index(sign)?;
        let sizes = font.ttf().tables().math?.variants?.vertical_constructions.get(plain)?.variants;
        let mut slugs = sizes.into_iter().map(|variant| (variant.variant_glyph.0, font.to_em(variant.advance_measurement).get()));
        let (id, ems) = slugs.clone().find(|(_, ems)| ems * size >= height).or_else(|| slugs.by_ref().last())?;
        Some(Self::glyph(font, id, sign, size.max(height / ems), false))
    }

    /// Adds `other` with its origin at a point. The width is left as it is.
    pub fn put(&mut self, other: Self, [x, y]: [f64; 2]) {
        let moved = |[left, up]: [f64; 2]| [left + x, up + y];
        (self.above, self.below) = (self.above.max(other.above + y), self.below.max(other.below - y));
        self.glyphs.extend(other.glyphs.into_iter().map(|glyph| Placed { at: moved(glyph.at), ..glyph }));
        self.rules.extend(other.rules.into_iter().map(|(at, length, thickness)| (moved(at), length, thickness)));
    }

    pub fn then(mut self, next: Self) -> Self {
        let x = self.width;
        (self.width, self.lean) = (x + next.width, next.lean);
        self.put(next, [x, 0.0]);
        self
    }

    /// With a subscript and a superscript, either of which may be empty.
    pub fn scripted(mut self, sub: Self, sup: Self, size: f64) -> Self {
        let up = if sup.width > 0.0 { (0.37 * size).max(self.above - 0.35 * size).max(sup.below + 0.12 * size) } else { 0.0 };
        let down = (0.23 * size).max(sub.above - 0.36 * size);
        let (left, right) = (self.width - self.lean, self.width);
        (self.width, self.lean) = ((left + sub.width).max(right + sup.width) + 0.05 * size, 0.0);
        if sub.width > 0.0 {
            self.put(sub, [left, -down]);
        }
        self.put(sup, [right, up]);
        self
    }

    /// A fraction inside another is set `tight`.
    pub fn fraction(top: Self, bottom: Self, size: f64, tight: bool) -> Self {
        let [gap, least_up, least_down] = if tight { [0.09, 0.42, 0.36] } else { [0.15, 0.66, 0.68] }.map(|ems| ems * size);
        let (width, axis, margin) = (top.width.max(bottom.width) + 0.2 * size, AXIS * size, 0.06 * size);
        let mut slug = Self { rules: vec![([margin, axis], width - 2.0 * margin, RULE * size)], ..Self::space(width) };
        let places = [
            [(width - top.width) / 2.0, least_up.max(axis + gap + top.below)],
            [(width - bottom.width) / 2.0, -least_down.max(gap + bottom.above - axis)],
        ];
        slug.put(top, places[0]);
        slug.put(bottom, places[1]);
        slug
    }

    pub fn root(self, size: f64) -> Option<Self> {
        let (gap, thickness) = (0.13 * size, RULE * size);
        let sign = Self::stretched('√', self.above + self.below + gap + thickness, size)?;
        // A sign that is taller than is needed shares its spare height above and below.
        let top = self.above + gap + thickness + (sign.above + sign.below - self.above - self.below - gap - thickness).max(0.0) / 2.0;
        let mut slug =
            Self { rules: vec![([sign.width, top - thickness / 2.0], self.width + 0.05 * size, thickness)], ..Self::space(sign.width) };
        let rise = top - sign.above;
        slug.put(sign, [0.0, rise]);
        Some(slug.then(self).then(Self::space(0.08 * size)))
    }

    pub fn between(self, brackets: [char; 2], size: f64) -> Option<Self> {
        let reach = (self.above - AXIS * size).max(self.below + AXIS * size);
        // A bracket may fall a little short, so that a subscript does not call for the next size.
        let [open, close] = brackets.map(|sign| {
            let sign = Self::stretched(sign, 2.0 * reach - 0.3 * size, size)?;
            let (mut centred, rise) = (Self::space(sign.width), AXIS * size - (sign.above - sign.below) / 2.0);
            centred.put(sign, [0.0, rise]);
            Some(centred)
        });
        Some(open?.then(self).then(close?))
    }

    /// Glyphs that follow one another on a baseline become one run of text, which keeps the PDF small.
    pub fn into_frame(self, fill: &Paint) -> Frame {
        let mut frame = Frame::soft(Size::new(Abs::pt(self.width), Abs::pt(self.above + self.below)));
        let point = |[x, y]: [f64; 2]| Point::new(Abs::pt(x), Abs::pt(self.above - y));
        frame.set_baseline(Abs::pt(self.above));
        for run in self.glyphs.chunk_by(|a, b| a.at[1] == b.at[1] && a.size == b.size && a.at[0] < b.at[0] && a.font == b.font) {
            frame.push(point(run[0].at), FrameItem::Text(text_run(run, fill)));
        }
        for ([x, y], length, thickness) in self.rules {
            let bar = Geometry::Rect(Size::new(Abs::pt(length), Abs::pt(thickness))).filled(fill.clone());
            frame.push(point([x, y + thickness / 2.0]), FrameItem::Shape(bar, Span::detached()));
        }
        frame
    }
}

fn text_run(run: &[Placed], fill: &Paint) -> TextItem {
    let (Placed { font, size, .. }, mut text) = (&run[0], String::new());
    let glyph = |(index, placed): (usize, &Placed)| {
        let (start, own) = (text.len() as u16, || font.x_advance(placed.id).unwrap_or_default());
        text.push(placed.text);
        let x_advance = run.get(index + 1).map_or_else(own, |next| Em::new((next.at[0] - placed.at[0]) / size));
        let (zero, range) = (Em::zero(), start..text.len() as u16);
        Glyph { id: placed.id, x_advance, x_offset: zero, y_advance: zero, y_offset: zero, range, span: (Span::detached(), 0) }
    };
    let glyphs = run.iter().enumerate().map(glyph).collect();
    TextItem {
        font: font.clone(),
        size: Abs::pt(*size),
        fill: fill.clone(),
        stroke: None,
        lang: Lang::ENGLISH,
        region: None,
        text: text.into(),
        glyphs,
    }
}

//! The glyphs of a font and their real sizes, which every width in `typeset` comes from.

use std::borrow::Cow;
use std::sync::{Arc, LazyLock, OnceLock};

use typst::layout::{Abs, Em};
use typst::text::{Font, FontInstance, FontVariant, FontVariations};

use super::fonts::embedded;

/// Latin and Greek come before this code point, and are kept in a table.
const TABLED: usize = 0x400;

pub static MATH: LazyLock<Typeface> = LazyLock::new(|| Typeface::new(embedded("NewCMMath-Book"), Slant::Upright));
pub static MATH_ITALIC: LazyLock<Typeface> = LazyLock::new(|| Typeface::new(embedded("NewCMMath-Book"), Slant::MathItalic));
pub static MATH_BOLD: LazyLock<Typeface> = LazyLock::new(|| Typeface::new(embedded("NewCM10-Bold"), Slant::Upright));

/// A glyph's size, in ems.
#[derive(Clone, Copy)]
pub struct Metrics {
    pub id: u16,
    pub advance: f64,
    /// How far an italic letter leans past its advance.
    pub lean: f64,
    pub above: f64,
    pub below: f64,
}

#[derive(Clone)]
pub struct Glyph {
    pub font: Cow<'static, FontInstance>,
    pub metrics: Metrics,
}

impl Glyph {
    /// From a font that is not one of the typefaces here.
    pub fn from_font(font: Font, character: char) -> Option<Self> {
        let font = instance(font);
        Some(Self { metrics: look_up(&font, character, Slant::Upright)?, font: Cow::Owned(font) })
    }
}

#[derive(Clone, Copy, Hash, PartialEq, Eq)]
enum Slant {
    Upright,
    MathItalic,
}

pub struct Typeface {
    font: Option<FontInstance>,
    slant: Slant,
    /// By code point. Reading a glyph's outline is slow, so it is done once.
    table: Vec<OnceLock<Option<Metrics>>>,
}

impl Typeface {
    fn new(font: Option<Font>, slant: Slant) -> Self {
        Self { font: font.map(instance), slant, table: vec![OnceLock::new(); TABLED] }
    }

    pub fn upright(font: Option<Font>) -> Self {
        Self::new(font, Slant::Upright)
    }

    pub fn metrics(&self, character: char) -> Option<Metrics> {
        let font = self.font.as_ref()?;
        match self.table.get(character as usize) {
            Some(known) => *known.get_or_init(|| look_up(font, character, self.slant)),
            None => look_up(font, character, self.slant),
        }
    }

    pub fn glyph(&'static self, character: char) -> Option<Glyph> {
        Some(Glyph { font: Cow::Borrowed(self.font.as_ref()?), metrics: self.metrics(character)? })
    }

    /// The first size of a bracket or a root sign that is `height` ems tall, or else the last, with the factor that makes it so.
    pub fn stretched(&'static self, sign: char, height: f64) -> Option<(Glyph, f64)> {
        let font = self.font.as_ref()?;
        let sizes = sizes_of(font, sign)?;
        let size = sizes.iter().find(|size| size.height >= height).or(sizes.last())?;
        Some((Glyph { font: Cow::Borrowed(font), metrics: size.metrics }, (height / size.height).max(1.0)))
    }
}

fn instance(font: Font) -> FontInstance {
    font.instantiate(FontVariant::default(), Abs::pt(10.0), &FontVariations::default())
}

#[comemo::memoize]
fn look_up(font: &FontInstance, character: char, slant: Slant) -> Option<Metrics> {
    let Some(leaning) = italic(character).filter(|_| slant == Slant::MathItalic) else {
        return Some(measure(font, font.ttf().glyph_index(character)?));
    };
    let glyph = font.ttf().glyph_index(leaning)?;
    let correction = font.ttf().tables().math.and_then(|math| math.glyph_info?.italic_corrections?.get(glyph));
    Some(Metrics { lean: correction.map_or(0.0, |lean| font.to_em(lean.value).get()), ..measure(font, glyph) })
}

struct Size {
    height: f64,
    metrics: Metrics,
}

#[comemo::memoize]
fn sizes_of(font: &FontInstance, sign: char) -> Option<Arc<[Size]>> {
    let face = font.ttf();
    let variants = face.tables().math?.variants?.vertical_constructions.get(face.glyph_index(sign)?)?.variants;
    let sizes = variants
        .into_iter()
        .map(|variant| Size { height: font.to_em(variant.advance_measurement).get(), metrics: measure(font, variant.variant_glyph) });
    Some(sizes.collect())
}

fn measure(font: &FontInstance, glyph: ttf_parser::GlyphId) -> Metrics {
    let ink = font.ttf().glyph_bounding_box(glyph);
    Metrics {
        id: glyph.0,
        advance: font.x_advance(glyph.0).map_or(0.0, Em::get),
        lean: 0.0,
        above: ink.map_or(0.0, |ink| font.to_em(ink.y_max).get()),
        below: ink.map_or(0.0, |ink| -font.to_em(ink.y_min).get()),
    }
}

/// A letter's place among Unicode's mathematical italics. Greek capitals stay upright.
fn italic(letter: char) -> Option<char> {
    let shifted = |first: char, start: u32| char::from_u32(start + u32::from(letter) - u32::from(first));
    match letter {
        'h' => Some('ℎ'),
        'ϕ' => Some('\u{1d719}'),
        'A'..='Z' => shifted('A', 0x1d434),
        'a'..='z' => shifted('a', 0x1d44e),
        'α'..='ω' => shifted('α', 0x1d6fc),
        _ => None,
    }
}

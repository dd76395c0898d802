//! The fonts inside the program, and those that a book brings.

use std::sync::LazyLock;

use typst::foundations::Bytes;
use typst::text::{Font, FontBook, FontVariant};
use typst::utils::LazyHash;

use crate::book::File;
use crate::input::Fault;

static EMBEDDED: LazyLock<Vec<Font>> = LazyLock::new(|| typst_kit::fonts::embedded().map(|(font, _)| font).collect());

/// One of the fonts inside the program, by its PostScript name.
pub(super) fn embedded(name: &str) -> Option<Font> {
    EMBEDDED.iter().find(|font| font.post_script_name().is_some_and(|own| own == name)).cloned()
}

/// The font for a character that the usual ones lack.
pub(super) fn fallback_index(book: &FontBook, character: char) -> Option<usize> {
    book.select_fallback(None, FontVariant::default(), character.encode_utf8(&mut [0; 4]))
}

pub struct Fonts {
    pub(super) fonts: Vec<Font>,
    pub(super) book: LazyHash<FontBook>,
}

impl Fonts {
    pub fn with(own: &[File]) -> Result<Self, Fault> {
        let mut fonts = EMBEDDED.clone();
        for file in own {
            let before = fonts.len();
            fonts.extend(Font::iter(Bytes::new(file.bytes.clone())));
            if fonts.len() == before {
                return Err(Fault::new(&file.shown, "this is not a font that can be read", "use a TrueType or OpenType file"));
            }
        }
        Ok(Self { book: LazyHash::new(FontBook::from_fonts(&fonts)), fonts })
    }

    pub(super) fn fallback(&self, character: char) -> Option<Font> {
        self.fonts.get(fallback_index(&self.book, character)?).cloned()
    }

    /// The first character of `text` that no font has, with its offset.
    pub fn first_missing(&self, text: &str) -> Option<(usize, char)> {
        let is_invisible = |c: char| {
            c.is_whitespace() || matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}')
        };
        text.char_indices()
            .find(|&(_, c)| !c.is_ascii() && !is_invisible(c) && !self.fonts.iter().any(|font| font.info().coverage.contains(c.into())))
    }
}

//! All that a layout needs to know about type. It imports nothing of Typst, so that another writer can measure in its own way.

use crate::report::math::Math;

/// The width of the text on the page, in points, on Letter and on A4.
pub const TEXT_WIDTH: f64 = 480.0;

/// Lets a line break, and takes no room.
pub const BREAK: char = '\u{200b}';
/// Keeps a line from breaking, and takes no room.
pub const JOINER: char = '\u{2060}';

/// A size in points, and a weight.
#[derive(Clone, Copy)]
pub struct Type {
    pub size: f64,
    pub is_bold: bool,
}

impl Type {
    pub const fn regular(size: f64) -> Self {
        Self { size, is_bold: false }
    }

    pub const fn bold(size: f64) -> Self {
        Self { size, is_bold: true }
    }
}

/// Widths, in points.
pub trait Measure: Sync {
    fn text_width(&self, text: &str, kind: Type) -> f64;

    /// On one line, in type of `size` points.
    fn math_width(&self, math: &Math, size: f64) -> f64;

    /// Lets each word that is wider than `room` break after every sixth character, so that it cannot cross a margin.
    fn breakable(&self, text: &str, kind: Type, room: f64) -> String {
        let mut broken = String::with_capacity(text.len());
        for word in text.split_inclusive(' ') {
            let is_too_wide = self.text_width(word.trim_end_matches(' '), kind) > room;
            for (index, character) in word.chars().enumerate() {
                broken.extend((is_too_wide && index > 0 && index % 6 == 0 && character != ' ').then_some(BREAK));
                broken.push(character);
            }
        }
        broken
    }
}

//! Words with quantities among them. The numbers stay numbers until a writer prints them.

use std::fmt;

use super::{Clause, Term};
use crate::units::Amount;

/// A title, a remark, a caption or a label, as the record keeps it.
#[derive(Clone, Default, PartialEq)]
pub struct Text(Vec<Piece>);

#[derive(Clone, Debug, PartialEq)]
pub enum Piece {
    Words(String),
    Quantity(Amount, Notation),
    /// A check's ratio of demand to capacity.
    Ratio(f64),
}

/// How the profession writes a quantity in this place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    /// `2.125 klf`.
    Decimal,
    /// A span or a spacing: `36′-4″`.
    FeetAndInches,
    /// A thickness or a camber: `3½ in`.
    Fractional,
    /// The number alone, where a heading or the next number has the unit: the 14 of `14 × 24 in`.
    Number,
    /// The number alone, to this many significant digits.
    Digits(usize),
    /// The number alone, to this many decimal places.
    Places(usize),
}

impl Text {
    pub fn pieces(&self) -> &[Piece] {
        &self.0
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The `items`, with `separator` between them.
    pub fn join(items: impl IntoIterator<Item = impl ToText>, separator: &str) -> Self {
        let mut text = Self::default();
        for (index, item) in items.into_iter().enumerate() {
            if index > 0 {
                separator.append_to(&mut text);
            }
            item.append_to(&mut text);
        }
        text
    }
}

/// Anything that can stand in a [`Text`]. Nothing is allocated until it is recorded, so it is free during a trial.
pub trait ToText {
    fn append_to(&self, text: &mut Text);

    fn to_text(&self) -> Text {
        let mut text = Text::default();
        self.append_to(&mut text);
        text
    }
}

/// Words and quantities, one after another: `text!("a band ", depth, " deep")`. Like `format_args!`, it only borrows them.
macro_rules! text {
    ($($piece:expr),+ $(,)?) => { $crate::sheet::Pieces { pieces: &[$(&$piece as &dyn $crate::sheet::ToText),+] } };
}
pub(crate) use text;

/// What [`text!`] makes.
#[derive(Clone, Copy)]
pub struct Pieces<'a> {
    pub pieces: &'a [&'a dyn ToText],
}

/// Shows the text as it would be printed.
impl fmt::Debug for Text {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.printed().fmt(formatter)
    }
}

impl ToText for Pieces<'_> {
    fn append_to(&self, text: &mut Text) {
        self.pieces.iter().for_each(|piece| piece.append_to(text));
    }
}

/// A quantity that can be given a [`Notation`] other than the decimal one.
pub trait Notate: Copy + Into<Amount> {
    fn feet_and_inches(self) -> Noted<Self> {
        Noted(self, Notation::FeetAndInches)
    }

    fn fractional(self) -> Noted<Self> {
        Noted(self, Notation::Fractional)
    }

    fn without_unit(self) -> Noted<Self> {
        Noted(self, Notation::Number)
    }

    fn to_digits(self, digits: usize) -> Noted<Self> {
        Noted(self, Notation::Digits(digits))
    }

    fn to_places(self, places: usize) -> Noted<Self> {
        Noted(self, Notation::Places(places))
    }
}

impl Notate for Amount {}
impl Notate for Term<'_> {}

#[derive(Clone, Copy)]
pub struct Noted<Q>(Q, Notation);

impl<Q: Notate> ToText for Noted<Q> {
    fn append_to(&self, text: &mut Text) {
        Piece::Quantity(self.0.into(), self.1).append_to(text);
    }
}

impl ToText for Amount {
    fn append_to(&self, text: &mut Text) {
        Noted(*self, Notation::Decimal).append_to(text);
    }
}

impl ToText for Term<'_> {
    fn append_to(&self, text: &mut Text) {
        self.amount().append_to(text);
    }
}

impl ToText for Piece {
    fn append_to(&self, text: &mut Text) {
        match self {
            Self::Words(words) => words.append_to(text),
            quantity => text.0.push(quantity.clone()),
        }
    }
}

impl ToText for Text {
    fn append_to(&self, text: &mut Text) {
        self.0.iter().for_each(|piece| piece.append_to(text));
    }
}

impl ToText for str {
    /// Words run together, so that texts which read alike are equal.
    fn append_to(&self, text: &mut Text) {
        match text.0.last_mut() {
            Some(Piece::Words(words)) => words.push_str(self),
            _ if self.is_empty() => {}
            _ => text.0.push(Piece::Words(self.to_owned())),
        }
    }
}

impl ToText for String {
    fn append_to(&self, text: &mut Text) {
        self.as_str().append_to(text);
    }
}

impl<T: ToText + ?Sized> ToText for &T {
    fn append_to(&self, text: &mut Text) {
        (**self).append_to(text);
    }
}

impl<T: ToText> ToText for Option<T> {
    fn append_to(&self, text: &mut Text) {
        self.iter().for_each(|present| present.append_to(text));
    }
}

/// Names and counts are words. No quantity has `Display`, so none can come in through `format_args!`.
macro_rules! as_words {
    ($($type:ty),*) => {$(
        impl $crate::sheet::ToText for $type {
            fn append_to(&self, text: &mut $crate::sheet::Text) {
                $crate::sheet::ToText::append_to(&self.to_string(), text);
            }
        }
    )*};
}
pub(crate) use as_words;

as_words!(fmt::Arguments<'_>, usize, Clause);

impl From<&str> for Text {
    fn from(words: &str) -> Self {
        words.to_text()
    }
}

impl From<String> for Text {
    fn from(words: String) -> Self {
        words.to_text()
    }
}

impl From<Pieces<'_>> for Text {
    fn from(pieces: Pieces<'_>) -> Self {
        pieces.to_text()
    }
}

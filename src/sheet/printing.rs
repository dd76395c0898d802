//! The record's text as the writers print it: the report, the terminal and `results.json`. The engineering never calls this.

use std::collections::HashSet;

use super::{Check, Item, Notation, Piece, Record, Remark, RemarkKind, Text};
use crate::units::{Amount, print};
use crate::words::{lower_first, upper_first};

impl Text {
    pub fn printed(&self) -> String {
        self.pieces().iter().map(Piece::printed).collect()
    }
}

impl Piece {
    fn printed(&self) -> String {
        match self {
            Self::Words(words) => words.clone(),
            Self::Quantity(amount, notation) => notation.print(*amount),
            Self::Ratio(ratio) => print::ratio(Some(*ratio)),
        }
    }
}

impl Notation {
    fn print(self, amount: Amount) -> String {
        match self {
            Self::Decimal => print::amount(amount),
            Self::FeetAndInches => print::feet_and_inches(amount.base()),
            Self::Fractional => print::inches(amount.base()),
            Self::Number => print::number(amount.number),
            Self::Digits(digits) => print::significant(amount.number, digits),
            Self::Places(places) => print::decimals(amount.number, places),
        }
    }
}

impl Remark {
    /// For the author, who can act on the key that the hint names.
    pub fn with_hint(&self) -> String {
        let text = self.text.printed();
        self.hint.map_or_else(|| text.clone(), |hint| format!("{text} {hint}"))
    }
}

impl Record {
    /// A check with its place: "Girder: flexure".
    pub fn describe(&self, check: &Check) -> String {
        match self.scopes[check.scope].label.as_str() {
            "" => check.title.to_owned(),
            place => format!("{}: {}", upper_first(place), lower_first(check.title)),
        }
    }

    /// Each warning once, after the id of its system or part.
    pub fn warnings(&self) -> impl Iterator<Item = String> {
        let mut seen = HashSet::new();
        let all = self.entries.iter().filter_map(|entry| match &entry.item {
            Item::Remark(remark) if matches!(remark.kind, RemarkKind::Warning | RemarkKind::UnusedInput) => {
                Some(format!("{}: {}", self.scopes[entry.scope].part.as_ref()?.id(), remark.with_hint()))
            }
            _ => None,
        });
        all.filter(move |warning| seen.insert(warning.clone()))
    }
}

#[cfg(test)]
mod tests {
    use crate::sheet::{Notate, Piece, ToText, text};
    use crate::units::{FT, IN, KLF};

    #[test]
    fn quantities_stay_whole_until_they_are_printed() {
        let span = 36.34 * FT;
        let load = text!(2.125 * KLF, " over ", span.feet_and_inches()).to_text();
        assert!(matches!(load.pieces()[2], Piece::Quantity(amount, _) if amount == span));
        assert_eq!(load.printed(), "2.125\u{a0}klf over 36′-4⅛″");

        let size = text!((14.0 * IN).without_unit(), " × ", (23.5 * IN).fractional(), None::<&str>).to_text();
        assert_eq!(size.printed(), "14 × 23½\u{a0}in");
    }

    #[test]
    fn texts_that_read_alike_are_equal() {
        assert_eq!(text!("span ", 2_usize, "").to_text(), "span 2".to_text());
    }
}

//! Runs of text for the templates: quantities are printed, and lines are told where they may break.

use super::{Writer, schema};
use crate::report::document::{Inline, Standing};
use crate::sheet::{Notation, Piece, Text, ToText};
use crate::typeset::lines::Role;
use crate::typeset::math::source;
use crate::typeset::measure::{BREAK, JOINER};

/// The widest word of a paragraph that stays whole, in ems. Half the page holds it.
pub const PROSE: f64 = 18.0;

impl Writer<'_> {
    pub(super) fn prose(self, inlines: &[Inline]) -> Vec<schema::Inline> {
        self.inlines(PROSE, inlines)
    }

    /// A word of more than so many `ems` may break.
    pub(super) fn inlines(self, ems: f64, inlines: &[Inline]) -> Vec<schema::Inline> {
        inlines.iter().map(|inline| self.inline(ems, inline)).collect()
    }

    fn inline(self, ems: f64, inline: &Inline) -> schema::Inline {
        use schema::Inline as Json;
        match inline {
            Inline::Text(text) => Json::Text(self.text(ems, text)),
            Inline::Quantity(amount) => Json::Text(amount.to_string()),
            Inline::Unit(unit) => Json::Text(unit.label()),
            Inline::Key(key) => {
                Json::Text(key.split_inclusive('.').map(|name| self.within(ems, name)).collect::<Vec<_>>().join(&BREAK.to_string()))
            }
            Inline::Strong { body } => Json::Strong { body: self.inlines(ems, body) },
            Inline::Emphasis { body } => Json::Emphasis { body: self.inlines(ems, body) },
            Inline::Strike { body } => Json::Strike { body: self.inlines(ems, body) },
            Inline::Quiet { body } => Json::Quiet { body: self.inlines(ems, body) },
            Inline::Code { text } => Json::Code { text: self.within(ems, text) },
            Inline::Math { math } => Json::Math { math: source(math) },
            Inline::Equation { math } => Json::Equation { math: source(math) },
            Inline::Link { url, body } => Json::Link { url: url.clone(), body: self.inlines(ems, body) },
            Inline::Reference { label, body } => Json::Reference { label: label.clone(), body: self.inlines(ems, body) },
            Inline::Footnote { body } => Json::Footnote { body: self.prose(body) },
            Inline::Verdict { word, verdict } => Json::Verdict { word, verdict: verdict_name(*verdict) },
            Inline::Bar { ratio, verdict } => Json::Bar { ratio: *ratio, verdict: verdict_name(*verdict) },
            Inline::Break => Json::Break,
        }
    }

    /// A quantity never breaks, even at the hyphen between its feet and its inches.
    pub(super) fn text(self, ems: f64, text: &Text) -> String {
        let printed = |piece: &Piece| match piece {
            Piece::Words(words) => self.within(ems, words),
            Piece::Quantity(_, Notation::FeetAndInches) => piece.to_text().printed().replace('-', &format!("{JOINER}-{JOINER}")),
            _ => piece.to_text().printed(),
        };
        text.pieces().iter().map(printed).collect()
    }
}

/// Its name among the `verdicts` of `templates/style.typ`.
pub fn verdict_name(standing: Standing) -> &'static str {
    Role::from(standing).name()
}

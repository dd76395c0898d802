//! What stands in a run of text.

use crate::report::digits::Rounded;
use crate::report::math::Math;
use crate::sheet::{Check, Piece, Text, ToText, text};
use crate::units::{Unit, print};

#[derive(Clone, Debug)]
pub enum Inline {
    /// Words, with any quantities among them.
    Text(Text),
    /// A number and its unit, with digits that the report has chosen.
    Quantity(Rounded),
    /// The unit of a column or a row.
    Unit(Unit),
    /// A key of the building file.
    Key(String),
    Strong {
        body: Vec<Inline>,
    },
    Emphasis {
        body: Vec<Inline>,
    },
    Strike {
        body: Vec<Inline>,
    },
    /// Of less weight than what it stands beside.
    Quiet {
        body: Vec<Inline>,
    },
    Code {
        text: String,
    },
    Math {
        math: Math,
    },
    /// Math that stands on a line of its own.
    Equation {
        math: Math,
    },
    Link {
        url: String,
        body: Vec<Inline>,
    },
    /// With no body, it reads as its label does.
    Reference {
        label: String,
        body: Vec<Inline>,
    },
    Footnote {
        body: Vec<Inline>,
    },
    Verdict {
        word: &'static str,
        verdict: Standing,
    },
    /// A check's ratio, drawn.
    Bar {
        ratio: f64,
        verdict: Standing,
    },
    Break,
}

/// How a check came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    Ok,
    Fails,
    /// An advisory check that does not hold.
    Advisory,
}

impl Standing {
    /// A verdict is never told by color alone.
    pub fn word(self) -> &'static str {
        match self {
            Self::Ok => "OK",
            Self::Fails => "FAILS",
            Self::Advisory => "Not\u{a0}met",
        }
    }
}

impl From<&Check> for Standing {
    fn from(check: &Check) -> Self {
        match (check.ok, check.advisory) {
            (true, _) => Self::Ok,
            (false, true) => Self::Advisory,
            (false, false) => Self::Fails,
        }
    }
}

impl From<Standing> for Inline {
    fn from(verdict: Standing) -> Self {
        Self::Verdict { word: verdict.word(), verdict }
    }
}

pub fn plain(text: impl ToText) -> Vec<Inline> {
    vec![Inline::Text(text.to_text())]
}

pub fn quiet(text: impl ToText) -> Inline {
    Inline::Quiet { body: plain(text) }
}

/// A unit beside or below the heading of its numbers.
pub fn quiet_unit(unit: Unit) -> Inline {
    Inline::Quiet { body: vec![Inline::Unit(unit)] }
}

/// `text` with its first words passed through `upper_first` or `lower_first`.
pub fn recased(text: &Text, case: fn(&str) -> String) -> Text {
    match text.pieces() {
        [Piece::Words(first), rest @ ..] => text!(case(first), Text::join(rest, "")).to_text(),
        _ => text.clone(),
    }
}

/// A check's ratio of demand to capacity.
pub fn ratio(check: &Check) -> Text {
    check.ratio.map_or_else(|| print::ratio(None).into(), |ratio| Piece::Ratio(ratio).to_text())
}

/// What some inline content reads, without its styles, math and footnotes.
pub fn words(inlines: &[Inline]) -> String {
    let of = |inline: &Inline| match inline {
        Inline::Text(text) => text.printed(),
        Inline::Quantity(amount) => amount.to_string(),
        Inline::Unit(unit) => unit.label(),
        Inline::Key(text) | Inline::Code { text } => text.clone(),
        Inline::Strong { body }
        | Inline::Emphasis { body }
        | Inline::Strike { body }
        | Inline::Quiet { body }
        | Inline::Link { body, .. }
        | Inline::Reference { body, .. } => words(body),
        Inline::Verdict { word, .. } => (*word).to_owned(),
        Inline::Break => " ".to_owned(),
        Inline::Math { .. } | Inline::Equation { .. } | Inline::Footnote { .. } | Inline::Bar { .. } => String::new(),
    };
    inlines.iter().map(of).collect()
}

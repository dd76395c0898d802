//! The JSON that `templates/*.typ` read. Books keep copies of those templates, so no name here may change or go.
//!
//! Text from users is only ever a string in it, and never Typst source.

use serde::Serialize;

use crate::report::document::{About, Picture};
use crate::typeset::drawing::Point;
use crate::typeset::lines::Spacing;

/// `document.json`.
#[derive(Serialize)]
pub struct Document {
    pub paper: &'static str,
    pub about: About,
    pub parts: Vec<Part>,
}

/// The blocks of a body or an appendix are in a file of their own, `parts/INDEX.json`.
#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Part {
    Letter { to: Vec<String>, from: Vec<String>, blocks: Vec<Block> },
    Cover,
    Contents { headings: Vec<Listed>, figures: Vec<Listed>, tables: Vec<Listed> },
    Body,
    Appendix { letter: String, subject: String },
}

#[derive(Serialize)]
pub struct Listed {
    pub is_section: bool,
    pub number: Option<String>,
    pub title: Vec<Inline>,
    pub label: String,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Block {
    Heading { level: usize, number: Option<String>, body: Vec<Inline>, label: Option<String> },
    Subhead { text: String },
    Paragraph { body: Vec<Inline> },
    List { start: Option<u64>, items: Vec<Vec<Block>> },
    Quote { blocks: Vec<Block> },
    Code { text: String },
    Rule,
    Equation { math: String },
    Note { text: String },
    Warning { text: String },
    Table { caption: Option<Caption>, columns: Vec<Column>, rows: Vec<Row>, dense: bool },
    Drawing { caption: Option<Caption>, drawing: Drawing },
    Picture { caption: Option<Caption>, picture: Picture },
    Beside { cells: Vec<Vec<Block>> },
    Lines { role: Spacing, lines: String, verdict: Option<&'static str>, changed: bool },
}

#[derive(Serialize)]
pub struct Caption {
    pub number: String,
    pub body: Vec<Inline>,
    pub label: Option<String>,
}

#[derive(Serialize)]
pub struct Column {
    pub head: Vec<Inline>,
    pub align: &'static str,
    /// Its share of the width that is left over. With 0 it is as wide as its contents.
    pub share: f64,
}

#[derive(Serialize)]
pub struct Row {
    pub cells: Vec<Vec<Inline>>,
    pub emphasized: bool,
    pub group: bool,
    pub changed: bool,
}

/// `math` is Typst source from `math::source`.
#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Inline {
    Strong {
        body: Vec<Inline>,
    },
    Emphasis {
        body: Vec<Inline>,
    },
    Strike {
        body: Vec<Inline>,
    },
    Quiet {
        body: Vec<Inline>,
    },
    Code {
        text: String,
    },
    Math {
        math: String,
    },
    Equation {
        math: String,
    },
    Link {
        url: String,
        body: Vec<Inline>,
    },
    Reference {
        label: String,
        body: Vec<Inline>,
    },
    Footnote {
        body: Vec<Inline>,
    },
    Verdict {
        word: &'static str,
        verdict: &'static str,
    },
    Bar {
        ratio: f64,
        verdict: &'static str,
    },
    Break,
    #[serde(untagged)]
    Text(String),
}

#[derive(Serialize)]
pub struct Drawing {
    pub width: f64,
    pub height: f64,
    pub marks: Vec<Mark>,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Mark {
    Paths { paths: Vec<Vec<Point>>, closed: bool, pen: Option<&'static str>, fill: Option<&'static str>, variant: Option<&'static str> },
    Circle { at: Point, radius: f64, pen: Option<&'static str>, fill: Option<&'static str> },
    Label { at: Point, text: String, math: bool, anchor: &'static str, bold: bool },
}

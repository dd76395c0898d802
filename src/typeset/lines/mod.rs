//! The lines of a calculation sheet. `arrange` and `given` choose where each part stands, and `element` sets them inside Typst.
//!
//! Between the two, the lines pass through `templates/sheet.typ` as one string, which Typst hashes and hands on much faster
//! than the values in it. Lengths are in points from the left of the text.

mod arrange;
mod element;
mod given;
mod style;

use serde::{Deserialize, Serialize};

pub use arrange::Arranger;
pub use element::define;
pub use style::{Role, TextStyle};

use crate::report::document::Standing;
use crate::report::math::Math;

/// Lines that stay on one page.
pub struct Lines {
    pub spacing: Spacing,
    lines: Vec<Line>,
    /// A check stands in a box of its verdict's color.
    pub standing: Option<Standing>,
    pub changed: bool,
}

impl Lines {
    fn new(spacing: Spacing, lines: Vec<Line>, changed: bool) -> Self {
        Self { spacing, lines, standing: None, changed }
    }

    /// The argument of `sheet-lines`.
    pub fn argument(&self) -> String {
        serde_json::to_string(&self.lines).unwrap_or_default()
    }
}

/// One of the `spacings` of `templates/sheet.typ`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Spacing {
    /// An equation beside its title.
    Beside,
    /// An equation below its title.
    Below,
    Choice,
    Check,
    Table,
}

/// Cells on one baseline.
#[derive(Default, Serialize, Deserialize)]
struct Line {
    cells: Vec<Cell>,
    /// Above and below it.
    padding: f64,
    rule_below: Option<Pen>,
    /// It gets a bar in the margin.
    changed: bool,
}

impl Line {
    fn of(cells: impl IntoIterator<Item = Cell>) -> Self {
        Self { cells: cells.into_iter().collect(), ..Self::default() }
    }

    fn padded(self, padding: f64) -> Self {
        Self { padding, ..self }
    }
}

/// One of the pens in the `sheet-style` of `templates/sheet.typ`.
#[derive(Clone, Copy, Serialize, Deserialize)]
enum Pen {
    TableHead,
    TableFoot,
    Changed,
}

impl Pen {
    fn name(self) -> &'static str {
        match self {
            Self::TableHead => "table-head",
            Self::TableFoot => "table-foot",
            Self::Changed => "changed",
        }
    }
}

#[derive(Serialize, Deserialize)]
struct Cell {
    left: f64,
    right: f64,
    is_flush_right: bool,
    runs: Vec<Run>,
}

impl Cell {
    fn between(left: f64, right: f64, runs: impl IntoIterator<Item = Run>) -> Self {
        let has_content = |run: &Run| !matches!(&run.content, Content::Words(words) if words.is_empty());
        Self { left, right, is_flush_right: false, runs: runs.into_iter().filter(has_content).collect() }
    }

    fn ending_at(right: f64, runs: impl IntoIterator<Item = Run>) -> Self {
        Self { is_flush_right: true, ..Self::between(0.0, right, runs) }
    }
}

#[derive(Serialize, Deserialize)]
struct Run {
    content: Content,
    role: Role,
    /// After the run before it.
    gap: f64,
}

#[derive(Serialize, Deserialize)]
enum Content {
    Words(String),
    Link {
        words: String,
        label: String,
    },
    Math(Math),
    /// Lines that start under one another, after a symbol.
    Equation {
        symbol: Math,
        lines: Vec<Math>,
    },
}

impl Run {
    fn new(role: Role, content: Content) -> Self {
        Self { content, role, gap: 0.0 }
    }

    fn math(role: Role, math: Math) -> Self {
        Self::new(role, Content::Math(math))
    }

    fn after(self, gap: f64) -> Self {
        Self { gap, ..self }
    }
}

//! Tables. A writer chooses the widths of the columns from what they hold.

use super::{Caption, Inline, plain};

#[derive(Debug, Default)]
pub struct TableBlock {
    pub caption: Option<Caption>,
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
}

#[derive(Debug)]
pub struct Column {
    pub head: Vec<Inline>,
    pub align: Align,
    pub entries: Entries,
}

impl Column {
    pub fn left(head: &str, entries: Entries) -> Self {
        Self { head: plain(head), align: Align::Left, entries }
    }

    pub fn of_numbers(head: Vec<Inline>) -> Self {
        Self { head, align: Align::Right, entries: Entries::Brief }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Left,
    Center,
    Right,
}

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entries {
    /// Numbers, sizes or names, each best read whole.
    Brief,
    Phrases,
    Sentences,
    Paragraphs,
    /// Whatever the author wrote.
    Unknown,
}

#[derive(Debug, Default)]
pub struct Row {
    pub cells: Vec<Vec<Inline>>,
    pub emphasized: bool,
    /// It has one cell, which heads the rows below.
    pub group: bool,
    pub changed: bool,
    /// The ids of the steps that its cells show.
    #[cfg_attr(not(test), expect(dead_code, reason = "on paper nothing links to a step"))]
    pub steps: Vec<String>,
}

impl Row {
    pub fn new(cells: impl IntoIterator<Item = Vec<Inline>>) -> Self {
        Self { cells: cells.into_iter().collect(), ..Self::default() }
    }

    pub fn group(title: &str) -> Self {
        Self { group: true, ..Self::new([plain(title)]) }
    }
}

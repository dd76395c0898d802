//! Tables as data. The report chooses digits and alignment, and lifts a column's unit and symbol into its heading.

use super::{Notate, Noted, Pieces, Term, Text, ToText, Verdict};
use crate::units::Amount;

#[derive(Debug)]
pub struct Table {
    pub caption: Text,
    pub columns: Vec<String>,
    pub rows: Vec<Vec<Cell>>,
    /// The row that was chosen, or that totals the others.
    pub emphasized: Option<usize>,
}

impl Table {
    pub fn new(caption: impl ToText, columns: &[&str], rows: impl IntoIterator<Item = Vec<Cell>>) -> Self {
        let columns = columns.iter().map(|&column| column.to_owned()).collect();
        Self { caption: caption.to_text(), columns, rows: rows.into_iter().collect(), emphasized: None }
    }

    pub fn emphasize(self, row: Option<usize>) -> Self {
        Self { emphasized: row, ..self }
    }
}

#[derive(Debug)]
pub enum Cell {
    Empty,
    Text(Text),
    /// The name of a scope: "x frame, support 2".
    Place(usize),
    Step(usize),
    Amount(Amount),
    /// A span or an elevation, printed in feet and inches.
    Length(Amount),
    /// A recorded check, printed as its ratio and verdict.
    Check(usize),
}

impl Cell {
    pub fn step(&self) -> Option<usize> {
        if let Self::Step(step) = self { Some(*step) } else { None }
    }
}

/// A table's row, from anything that makes a cell.
macro_rules! row {
    ($($cell:expr),* $(,)?) => { vec![$($crate::sheet::Cell::from($cell)),*] };
}
pub(crate) use row;

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        if text.is_empty() { Self::Empty } else { Self::Text(text.to_text()) }
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self::Text(text.to_text())
    }
}

impl From<Text> for Cell {
    fn from(text: Text) -> Self {
        Self::Text(text)
    }
}

impl From<Pieces<'_>> for Cell {
    fn from(text: Pieces<'_>) -> Self {
        Self::Text(text.to_text())
    }
}

impl<Q: Notate> From<Noted<Q>> for Cell {
    fn from(quantity: Noted<Q>) -> Self {
        Self::Text(quantity.to_text())
    }
}

impl From<Amount> for Cell {
    fn from(amount: Amount) -> Self {
        Self::Amount(amount)
    }
}

impl From<Term<'_>> for Cell {
    fn from(term: Term<'_>) -> Self {
        term.step().map_or_else(|| Self::Amount(term.amount()), Self::Step)
    }
}

impl From<Verdict> for Cell {
    fn from(verdict: Verdict) -> Self {
        verdict.index.map_or_else(|| Self::Text(verdict.to_text()), Self::Check)
    }
}

impl<T: Into<Cell>> From<Option<T>> for Cell {
    fn from(cell: Option<T>) -> Self {
        cell.map_or(Self::Empty, Into::into)
    }
}

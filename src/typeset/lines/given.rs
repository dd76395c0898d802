//! Where given and borrowed values stand.

use super::arrange::{Arranger, BESIDE, GUTTER};
use super::{Cell, Content, Line, Lines, Pen, Role, Run, Spacing};
use crate::report::document::{Given, GivenValue, Source};
use crate::report::math::Math;
use crate::typeset::measure::TEXT_WIDTH;

/// More given values than this get a table.
const MOST_IN_LINE: usize = 3;
/// A page may break after so many rows of a table.
const MOST_ROWS: usize = 20;
/// The least space on either side of a symbol in a table.
const GAP: f64 = 4.0;

/// Where the columns of a table start and end.
struct Columns {
    title: f64,
    symbol: f64,
    value_end: f64,
    source: f64,
    end: f64,
}

const WHOLE: Columns = Columns { title: 0.0, symbol: 208.0, value_end: 332.0, source: 346.0, end: TEXT_WIDTH };
const LEFT_HALF: Columns = Columns { title: 0.0, symbol: 131.0, value_end: 205.0, source: 213.0, end: 236.0 };
const RIGHT_HALF: Columns = Columns { title: 244.0, symbol: 375.0, value_end: 449.0, source: 457.0, end: TEXT_WIDTH };

impl Arranger<'_> {
    /// A few given values stand in line with the steps, and more get a table.
    pub fn given(self, values: &[Given]) -> Vec<Lines> {
        if values.len() <= MOST_IN_LINE {
            return values.iter().map(|given| self.in_line(given)).collect();
        }
        self.listed("Design data", values)
    }

    /// Values from the places that a section does not work out.
    pub fn stated(self, values: &[Given]) -> Vec<Lines> {
        self.listed("Values at other locations", values)
    }

    fn listed(self, title: &str, values: &[Given]) -> Vec<Lines> {
        let rows = values.iter().map(|given| Line { changed: given.changed, ..Line::of(self.cells(given, &WHOLE)) });
        table(|| vec![self.head(WHOLE.title, title), self.head(WHOLE.source, "Source")], rows.collect())
    }

    /// What a section takes from others, in two columns.
    pub fn borrowed(self, values: &[Given]) -> Vec<Lines> {
        let halves = [&LEFT_HALF, &RIGHT_HALF];
        let (left, right) = values.split_at(values.len().div_ceil(2));
        let row = |(index, first): (usize, &Given)| {
            let pair = [Some(first), right.get(index)].into_iter().flatten();
            let changed = pair.clone().any(|given| given.changed);
            Line { changed, ..Line::of(pair.zip(halves).flat_map(|(given, columns)| self.cells(given, columns))) }
        };
        let heads = || {
            let sources = halves.iter().take(values.len()).map(|columns| self.head(columns.source, "See"));
            [self.head(LEFT_HALF.title, "Referenced values")].into_iter().chain(sources).collect()
        };
        table(heads, left.iter().enumerate().map(row).collect())
    }

    fn in_line(self, given: &Given) -> Lines {
        let math = match symbol(given) {
            Some(symbol) => symbol.equals(value(given)),
            None => value(given),
        };
        let cells = [
            Cell::between(0.0, BESIDE - GUTTER, [self.words(Role::Title, &given.title.printed())]),
            Cell::between(BESIDE, TEXT_WIDTH, [Run::math(Role::Equation, math)]),
            Cell::ending_at(TEXT_WIDTH, [self.source(given, Role::Clause)]),
        ];
        Lines::new(Spacing::Beside, vec![Line::of(cells)], given.changed)
    }

    fn cells(self, given: &Given, columns: &Columns) -> [Cell; 4] {
        // A long symbol beside a long value moves left, into the title's room.
        let width: f64 = symbol(given).into_iter().chain([value(given)]).map(|math| self.math_width(Role::Cell, &math)).sum();
        let symbol_start = columns.symbol.min(columns.value_end - width - GAP);
        [
            Cell::between(columns.title, symbol_start - GAP, [self.words(Role::Cell, &given.title.printed())]),
            Cell::between(symbol_start, columns.value_end, symbol(given).map(|symbol| Run::math(Role::Cell, symbol))),
            Cell::ending_at(columns.value_end, [Run::math(Role::Cell, value(given))]),
            Cell::between(columns.source, columns.end, [self.source(given, Role::Cell)]),
        ]
    }

    fn source(self, given: &Given, role: Role) -> Run {
        match &given.source {
            Source::Named(name) => self.words(role, name),
            Source::Assumed => self.words(Role::Assumed, "assumed"),
            Source::Section { number, label } => Run::new(Role::Link, Content::Link { words: number.clone(), label: label.clone() }),
        }
    }

    fn head(self, left: f64, text: &str) -> Cell {
        Cell::between(left, TEXT_WIDTH, [self.words(Role::Head, text)])
    }
}

fn symbol(given: &Given) -> Option<Math> {
    if let GivenValue::Quantity { symbol, .. } = &given.value { Some(symbol.clone()) } else { None }
}

fn value(given: &Given) -> Math {
    match &given.value {
        GivenValue::Quantity { amount, .. } => (*amount).into(),
        GivenValue::Product(name) => Math::Text(name.printed()),
    }
}

/// Rows in parts of equal length, each under its own heads.
fn table(heads: impl Fn() -> Vec<Cell>, rows: Vec<Line>) -> Vec<Lines> {
    let length = rows.len().div_ceil(rows.len().div_ceil(MOST_ROWS).max(1));
    let mut rows = rows.into_iter().peekable();
    let part = || {
        rows.peek()?;
        let mut lines = vec![Line { rule_below: Some(Pen::TableHead), ..Line::of(heads()).padded(2.6) }, Line::default().padded(0.7)];
        lines.extend(rows.by_ref().take(length).map(|row| row.padded(2.0)));
        lines.push(Line { rule_below: Some(Pen::TableFoot), ..Line::default().padded(0.5) });
        Some(Lines::new(Spacing::Table, lines, false))
    };
    std::iter::from_fn(part).collect()
}

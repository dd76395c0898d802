//! The record's tables, set: digits, alignment, and each column's symbol and unit lifted into its heading.

use super::digits::{Rounded, places_of_column};
use super::document::*;
use super::{Marks, math};
use crate::sheet::{Cell, Check, Notate, Record, Table, text};
use crate::units::{Amount, NUMBER};
use crate::words::upper_first;

/// A check's ratio, with its verdict in words.
fn ratio_cell(check: &Check) -> Vec<Inline> {
    [plain(text!(ratio(check), "\u{a0}")), vec![Standing::from(check).into()]].concat()
}

pub fn set(record: &Record, marks: &Marks, table: &Table) -> TableBlock {
    let row = |cells: &Vec<Cell>| Row {
        changed: cells.iter().any(|cell| is_changed(record, marks, cell)),
        steps: cells.iter().filter_map(Cell::step).map(|step| record.steps[step].id.clone()).collect(),
        ..Row::default()
    };
    let mut rows: Vec<_> = table.rows.iter().map(row).collect();
    if let Some(row) = table.emphasized.and_then(|row| rows.get_mut(row)) {
        row.emphasized = true;
    }
    let mut columns = Vec::new();
    for (index, heading) in table.columns.iter().enumerate() {
        let cells: Vec<_> = table.rows.iter().map(|row| row.get(index).unwrap_or(&Cell::Empty)).collect();
        if cells.iter().all(|cell| matches!(cell, Cell::Empty)) {
            continue;
        }
        let (column, cells) = set_column(record, heading, &cells);
        rows.iter_mut().zip(cells).for_each(|(row, cell)| row.cells.push(cell));
        columns.push(column);
    }
    TableBlock { caption: None, columns, rows }
}

fn is_changed(record: &Record, marks: &Marks, cell: &Cell) -> bool {
    match cell {
        Cell::Step(step) => marks.contains(&record.steps[*step].id),
        Cell::Check(check) => marks.contains(&record.checks[*check].id),
        _ => false,
    }
}

fn set_column(record: &Record, heading: &str, cells: &[&Cell]) -> (Column, Vec<Vec<Inline>>) {
    let amount = |cell: &Cell| match cell {
        Cell::Step(step) => Some(record.steps[*step].amount()),
        Cell::Amount(amount) => Some(*amount),
        _ => None,
    };
    let amounts: Vec<Amount> = cells.iter().filter_map(|cell| amount(cell)).collect();
    let unit = amounts.first().map(|first| first.unit).filter(|&unit| amounts.iter().all(|amount| amount.unit == unit));
    let symbols: Vec<_> =
        cells.iter().filter_map(|cell| if let Cell::Step(step) = cell { Some(&record.steps[*step].symbol) } else { None }).collect();
    let symbol = symbols.first().filter(|first| symbols.iter().all(|symbol| symbol == *first));

    let symbol = symbol.map(|symbol| Inline::Math { math: math::symbol(symbol, None) });
    let unit_line = unit.filter(|&unit| unit != NUMBER).map(quiet_unit);
    let lines = (!heading.is_empty()).then(|| Inline::Text(heading.into())).into_iter().chain(symbol).chain(unit_line);
    let head = lines.map(|line| vec![line]).collect::<Vec<_>>().join(&Inline::Break);

    let places = places_of_column(&amounts);
    let set_cell = |cell: &&Cell| match (cell, amount(cell)) {
        (_, Some(amount)) if unit.is_some() => plain(amount.to_places(places)),
        (_, Some(amount)) => vec![Inline::Quantity(Rounded::usual(amount))],
        (Cell::Text(text), _) => plain(text),
        (Cell::Place(scope), _) => plain(upper_first(&record.scopes[*scope].label)),
        (Cell::Length(length), _) => plain(length.feet_and_inches()),
        (Cell::Check(check), _) => ratio_cell(&record.checks[*check]),
        _ => vec![],
    };
    let is_text = cells.iter().all(|cell| matches!(cell, Cell::Text(_) | Cell::Place(_) | Cell::Empty));
    (
        Column { head, align: if is_text { Align::Left } else { Align::Right }, entries: Entries::Brief },
        cells.iter().map(set_cell).collect(),
    )
}

//! The record's tables, set: digits, alignment, and each column's symbol and unit lifted into its heading.

use super::document::*;
use super::drawing::text_width;
use super::{Marks, math};
use crate::sheet::{Cell, Check, Record, Table};
use crate::units::math::{log10, powi};
use crate::units::{Amount, NUMBER, USD_PER_FT2, print};
use crate::words::upper_first;

/// A check's ratio, with its verdict in words.
pub fn ratio_cell(check: &Check) -> Vec<Inline> {
    vec![Inline::Text(format!("{}\u{a0}", print::ratio(check.ratio))), Standing::from(check).into()]
}

pub fn set(record: &Record, marks: &Marks, table: &Table) -> TableBlock {
    let mut rows: Vec<_> = table
        .rows
        .iter()
        .map(|cells| Row { changed: cells.iter().any(|cell| is_changed(record, marks, cell)), ..Row::default() })
        .collect();
    if let Some(row) = table.emphasized.and_then(|row| rows.get_mut(row)) {
        row.emphasized = true;
    }
    let (mut columns, mut widths, mut has_long_text) = (Vec::new(), Vec::new(), false);
    for (index, heading) in table.columns.iter().enumerate() {
        let cells: Vec<_> = table.rows.iter().map(|row| row.get(index).unwrap_or(&Cell::Empty)).collect();
        if cells.iter().all(|cell| matches!(cell, Cell::Empty)) {
            continue;
        }
        let (column, cells) = set_column(record, heading, &cells);
        let longest_word = heading.split(' ').map(|word| text_width(word, 9.0)).fold(0.0, f64::max);
        let widest = cells
            .iter()
            .map(|cell| text_width(&words(cell), 9.0) + 30.0 * cell.len().saturating_sub(1) as f64)
            .fold(longest_word.max(30.0), f64::max);
        has_long_text |= widest > 150.0;
        widths.push(12.0 + widest.min(150.0));
        rows.iter_mut().zip(cells).for_each(|(row, cell)| row.cells.push(cell));
        columns.push(column);
    }
    let width: f64 = widths.iter().sum();
    // A table that fills much of the width is stretched to it.
    if (0.4 * TEXT_WIDTH..0.95 * TEXT_WIDTH).contains(&width) && !has_long_text {
        columns.iter_mut().zip(widths).for_each(|(column, width)| column.share = width);
    }
    TableBlock { caption: None, columns, rows, dense: width > TEXT_WIDTH }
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

    let symbol = symbol.map(|symbol| Inline::Math { math: math::symbol(symbol, None).code });
    let unit_line = unit.filter(|&unit| unit != NUMBER).map(|unit| Inline::Quiet { body: plain(unit.label()) });
    let lines = (!heading.is_empty()).then(|| Inline::Text(heading.to_owned())).into_iter().chain(symbol).chain(unit_line);
    let head = lines.map(|line| vec![line]).collect::<Vec<_>>().join(&Inline::Break);

    let numbers: Vec<_> = amounts.iter().map(|amount| amount.number).collect();
    let places = if unit == Some(USD_PER_FT2) { 2 } else { common_places(&numbers) };
    let set_cell = |cell: &&Cell| match (cell, amount(cell)) {
        (_, Some(amount)) if unit.is_some() => plain(print::decimals(amount.number, places)),
        (_, Some(amount)) => plain(amount.to_string()),
        (Cell::Text(text), _) => vec![Inline::Text(breakable(&text.printed(), 20))],
        (Cell::Place(scope), _) => vec![Inline::Text(breakable(&upper_first(&record.scopes[*scope].label), 20))],
        (Cell::Length(length), _) => plain(print::feet_and_inches(length.base()).replace('-', "\u{2060}-\u{2060}")),
        (Cell::Check(check), _) => ratio_cell(&record.checks[*check]),
        _ => vec![],
    };
    let is_text = cells.iter().all(|cell| matches!(cell, Cell::Text(_) | Cell::Place(_) | Cell::Empty));
    (Column { head, align: if is_text { Align::Left } else { Align::Right }, share: 0.0 }, cells.iter().map(set_cell).collect())
}

/// The decimal places of a column: four digits for its largest number and two for its smallest, but no more than are needed.
fn common_places(numbers: &[f64]) -> usize {
    let sizes = numbers.iter().map(|number| number.abs()).filter(|&size| size > 0.0);
    let places_for = |size: f64, digits: f64| (digits - 1.0 - log10(size).floor()).clamp(0.0, 8.0) as usize;
    let for_largest = places_for(sizes.clone().fold(1e-9, f64::max), 4.0);
    let most = for_largest.max(places_for(sizes.fold(1e9, f64::min), 2.0).min(for_largest + 1));
    let is_exact = |places: &usize| {
        numbers.iter().map(|number| number * powi(10.0, *places as i32)).all(|scaled| (scaled - scaled.round()).abs() < 1e-7)
    };
    (0..most).find(is_exact).unwrap_or(most)
}

//! Tables for the templates: each column's share of the width, and whether the table needs smaller type.

use super::{Writer, schema};
use crate::report::document::{Align, Column, Entries, Inline, Row, TableBlock, words};
use crate::typeset::measure::{Measure, TEXT_WIDTH, Type};

/// The size of a table's type and the insets of a cell on both sides, as in `templates/blocks.typ`.
const SIZE: f64 = 9.0;
const INSETS: f64 = 11.0;
/// In a table of brief entries, a column counts as at least so wide, and one that is wider than the most is left to wrap.
const LEAST_COLUMN: f64 = 30.0;
const MOST_COLUMN: f64 = 150.0;
/// More columns than these, of wrapping text or of any kind, call for smaller type.
const MOST_WRAPPING: usize = 4;
const MOST_UNKNOWN: usize = 7;
/// A word of so many ems always stays whole.
const ORDINARY_WORD: f64 = 7.5;

struct Fit {
    shares: Vec<f64>,
    is_dense: bool,
}

impl Writer<'_> {
    pub(super) fn table(self, table: &TableBlock) -> schema::Block {
        let Fit { shares, is_dense } = self.fit(table);
        let ems = (0.8 * TEXT_WIDTH / table.columns.len().max(2) as f64 / SIZE).max(ORDINARY_WORD);
        let column = |(column, share): (&Column, f64)| {
            let align = match column.align {
                Align::Left => "left",
                Align::Center => "center",
                Align::Right => "right",
            };
            schema::Column { head: self.inlines(ems, &column.head), align, share }
        };
        let row = |row: &Row| schema::Row {
            cells: row.cells.iter().map(|cell| if row.group { self.prose(cell) } else { self.inlines(ems, cell) }).collect(),
            emphasized: row.emphasized,
            group: row.group,
            changed: row.changed,
        };
        schema::Block::Table {
            caption: self.caption(table.caption.as_ref()),
            columns: table.columns.iter().zip(shares).map(column).collect(),
            rows: table.rows.iter().map(row).collect(),
            dense: is_dense,
        }
    }

    fn fit(self, table: &TableBlock) -> Fit {
        let count = |entries: Entries| table.columns.iter().filter(|column| column.entries == entries).count();
        let shares: Vec<_> = table.columns.iter().map(|column| share(column.entries)).collect();
        if count(Entries::Brief) < table.columns.len() {
            let wrapping = shares.iter().filter(|&&share| share > 0.0).count();
            return Fit { shares, is_dense: wrapping > MOST_WRAPPING || count(Entries::Unknown) > MOST_UNKNOWN };
        }
        let contents: Vec<_> = (0..table.columns.len()).map(|index| self.column_width(table, index)).collect();
        let widths: Vec<_> = contents.iter().map(|width| INSETS + width.clamp(LEAST_COLUMN, MOST_COLUMN)).collect();
        let whole: f64 = widths.iter().sum();
        // A table that fills much of the width is stretched to it.
        let is_stretched = (0.36..0.92).contains(&(whole / TEXT_WIDTH)) && contents.iter().all(|&width| width <= MOST_COLUMN);
        Fit { shares: if is_stretched { widths } else { shares }, is_dense: whole > TEXT_WIDTH }
    }

    /// The least in which no cell wraps. The head may, between its words.
    fn column_width(self, table: &TableBlock, index: usize) -> f64 {
        let of_head = table.columns[index].head.iter().map(|inline| match inline {
            Inline::Text(text) => text.printed().split(' ').map(|word| self.ruler.text_width(word, Type::bold(SIZE))).fold(0.0, f64::max),
            other => self.inline_width(other, Type::bold(SIZE)),
        });
        let of_cell = |row: &Row| {
            let kind = Type { size: SIZE, is_bold: row.emphasized };
            row.cells.get(index).into_iter().flatten().map(|inline| self.inline_width(inline, kind)).sum()
        };
        of_head.chain(table.rows.iter().filter(|row| !row.group).map(of_cell)).fold(0.0, f64::max)
    }

    fn inline_width(self, inline: &Inline, kind: Type) -> f64 {
        match inline {
            Inline::Math { math } => self.ruler.math_width(math, kind.size),
            Inline::Verdict { word, .. } => self.ruler.text_width(word, Type::bold(kind.size)),
            other => self.ruler.text_width(&words(std::slice::from_ref(other)), kind),
        }
    }
}

/// Of the width that the other columns leave. With 0 a column is as wide as its contents.
fn share(entries: Entries) -> f64 {
    match entries {
        Entries::Brief | Entries::Unknown => 0.0,
        Entries::Phrases => 1.0,
        Entries::Sentences => 1.5,
        Entries::Paragraphs => 2.0,
    }
}

//! The limits of an approximate method of analysis, shown so that the reader sees why it was, or was not, used.

use crate::sheet::{Cell, Clause, Condition, Placement, Sheet, Table, Term, governing, row, text};
use crate::units::*;

pub struct MethodLimits<'s> {
    sheet: Sheet<'s>,
    rows: Vec<Vec<Cell>>,
    /// The first limit that is not met.
    broken: Option<Condition<'s>>,
}

impl<'s> MethodLimits<'s> {
    pub fn new(sheet: Sheet<'s>, clause: Clause) -> Self {
        Self { sheet: sheet.cite(clause), rows: vec![], broken: None }
    }

    pub fn at_most(&mut self, name: &str, title: &str, value: Term<'s>, limit: f64) {
        let value = self.sheet.minor().step(name, title, NUMBER, value);
        self.add(title, value, "at most", limit, value.at_most(limit));
    }

    pub fn at_least(&mut self, name: &str, title: &str, value: Term<'s>, limit: f64) {
        let value = self.sheet.minor().step(name, title, NUMBER, value);
        self.add(title, value, "at least", limit, value.at_least(limit));
    }

    fn add(&mut self, title: &str, value: Term<'s>, relation: &str, limit: f64, condition: Condition<'s>) {
        self.broken = self.broken.or((!condition.holds).then_some(condition));
        if self.sheet.is_recording() {
            self.rows.push(row![
                title,
                text!(value),
                text!(relation, " ", limit * NUMBER),
                if condition.holds { "Met" } else { "Not met" }
            ]);
        }
    }

    /// Records the choice `name`: the approximate method, or `frame` if a limit is not met or the file has `forced` it. True for the first.
    pub fn choose(self, name: &str, approximate: &str, title: &str, forced: bool) -> bool {
        let sheet = self.sheet;
        let is_approximate = self.broken.is_none() && !forced;
        sheet.table(Placement::Appendix, || Table::new(format!("Limits of {title}"), &["Quantity", "Value", "Limit", ""], self.rows));
        let title = if forced { "Method of analysis, as specified" } else { "Method of analysis" };
        self.broken.map_or(sheet, |broken| sheet.because(broken)).choice(name, title, if is_approximate { approximate } else { "frame" });
        is_approximate
    }
}

/// The greatest ratio of a span to its neighbor, among several rows of spans.
pub fn neighbor_ratio<'s>(rows: &[&[Term<'s>]]) -> Term<'s> {
    let pairs = rows.iter().flat_map(|spans| spans.windows(2)).flat_map(|pair| [(pair[0], pair[1]), (pair[1], pair[0])]);
    greatest_ratio(pairs)
}

pub fn greatest_ratio<'s>(pairs: impl IntoIterator<Item = (Term<'s>, Term<'s>)>) -> Term<'s> {
    governing(pairs, |(top, bottom)| top.base() / bottom.base()).map_or(0.0.into(), |(top, bottom)| top / bottom)
}

//! Where each part of a line on a calculation sheet stands. Lengths are in points from the left of the text.

use serde::{Deserialize, Serialize};

use super::document::{Block, Standing, TEXT_WIDTH, breakable};
use super::drawing::text_width;
use super::math::Equation;

/// The room for a title that has its equation beside it, and the indent of an equation below its title.
const TITLE_WIDTH: f64 = 164.0;
const INDENT: f64 = 14.0;
/// A check's box is narrower than the text by its insets.
const CHECK_WIDTH: f64 = TEXT_WIDTH - 14.0;
/// A page may break after so many lines of an equation, or rows of a table.
const MOST_LINES: usize = 10;
const MOST_ROWS: usize = 20;

/// Cells on one baseline.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Line {
    pub cells: Vec<Cell>,
    /// Above and below it.
    pub padding: f64,
    /// The pen of a rule below it.
    pub rule: Option<String>,
    /// It gets a bar in the margin.
    pub changed: bool,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Cell {
    pub left: f64,
    pub right: f64,
    pub is_flush_right: bool,
    pub runs: Vec<Run>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Run {
    pub kind: RunKind,
    pub text: String,
    /// Its name among the `voices` of `templates/style.typ`.
    pub voice: String,
    /// After the run before it.
    pub gap: f64,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum RunKind {
    Words,
    Math,
    /// Words that lead to a label.
    Link(String),
}

impl Run {
    fn words(voice: &str, text: &str) -> Self {
        Self { kind: RunKind::Words, text: breakable(text, 24), voice: voice.to_owned(), gap: 0.0 }
    }

    fn math(voice: &str, code: &str) -> Self {
        Self { kind: RunKind::Math, text: code.to_owned(), voice: voice.to_owned(), gap: 0.0 }
    }

    fn after(self, gap: f64) -> Self {
        Self { gap, ..self }
    }
}

fn cell(left: f64, right: f64, runs: impl IntoIterator<Item = Run>) -> Cell {
    Cell { left, right, is_flush_right: false, runs: runs.into_iter().filter(|run| !run.text.is_empty()).collect() }
}

fn flush_right(right: f64, runs: impl IntoIterator<Item = Run>) -> Cell {
    Cell { is_flush_right: true, ..cell(0.0, right, runs) }
}

fn line(cells: impl IntoIterator<Item = Cell>) -> Line {
    Line { cells: cells.into_iter().collect(), ..Line::default() }
}

/// Typst hashes and hands on a string much faster than the values in it.
fn block(role: &'static str, lines: &[Line], verdict: Option<Standing>, changed: bool) -> Block {
    Block::Lines { role, lines: serde_json::to_string(lines).unwrap_or_default(), verdict, changed }
}

/// What is said of a step, a choice or a check.
pub struct Legend {
    pub title: String,
    /// The comparison that decided a branch, as math.
    pub reason: Option<String>,
    pub clause: String,
    pub changed: bool,
}

impl Legend {
    fn clause_width(&self) -> f64 {
        8.0 + text_width(&self.clause, 7.5)
    }

    fn cited(&self) -> Cell {
        flush_right(TEXT_WIDTH, [Run::words("clause", &self.clause)])
    }

    /// `start`, whose last run is followed by any reason, with the clause on the right.
    fn heading(&self, mut start: Vec<Run>) -> Line {
        if let Some(reason) = &self.reason {
            start.extend([Run::words("title", ", because"), Run::math("title", reason).after(3.0)]);
        }
        line([cell(0.0, TEXT_WIDTH - self.clause_width(), start), self.cited()])
    }

    /// A short equation stands beside its title, and a long one below it.
    pub fn step(&self, equation: &Equation) -> Vec<Block> {
        let title = Run::words("title", &self.title);
        let fits = text_width(&self.title, 8.5) < TITLE_WIDTH && TITLE_WIDTH + equation.width + self.clause_width() < TEXT_WIDTH;
        let mut parts = equation.parts(MOST_LINES).map(|code| Run::math("equation", &code));
        if fits && equation.lines.len() == 1 && self.reason.is_none() {
            return vec![block(
                "beside",
                &[line([cell(0.0, TITLE_WIDTH, [title]), cell(TITLE_WIDTH, TEXT_WIDTH, parts), self.cited()])],
                None,
                self.changed,
            )];
        }
        let below = |part: Option<Run>| line([cell(INDENT, TEXT_WIDTH, part)]);
        let first = block("below", &[Line { padding: 3.8, ..self.heading(vec![title]) }, below(parts.next())], None, self.changed);
        [first].into_iter().chain(parts.map(|part| block("below", &[below(Some(part))], None, self.changed))).collect()
    }

    pub fn choice(&self, value: &str) -> Block {
        let start = vec![Run::words("title", &format!("{}:", self.title)), Run::words("strong", value).after(3.0)];
        block("choice", &[self.heading(start)], None, self.changed)
    }

    pub fn check(&self, comparison: &Equation, ratio: &str, verdict: Standing) -> Block {
        let (title, clause) = (Run::words("strong", &self.title), Run::words("clause", &self.clause));
        let math = comparison.parts(MOST_LINES).map(|code| Run::math("equation", &code).after(10.0));
        let (voice, word) = verdict.names();
        let outcome = [Run::words("plain", &format!("ratio {ratio}")).after(10.0), Run::words(voice, word).after(9.0)];
        let words = text_width(&self.title, 10.2) + text_width(ratio, 9.5) + text_width(word, 10.2) + 58.0;
        let lines = if words + comparison.width + self.clause_width() < CHECK_WIDTH {
            vec![line([
                cell(0.0, CHECK_WIDTH, [title].into_iter().chain(math)),
                flush_right(CHECK_WIDTH, [clause].into_iter().chain(outcome)),
            ])]
        } else {
            let first = line([cell(0.0, CHECK_WIDTH, [title]), flush_right(CHECK_WIDTH, [clause])]);
            vec![first, Line { padding: 2.5, ..Line::default() }, line([cell(7.0, CHECK_WIDTH, math), flush_right(CHECK_WIDTH, outcome)])]
        };
        block("check", &lines, Some(verdict), self.changed)
    }
}

/// A value that is taken as it is.
pub struct Taken {
    pub title: String,
    /// Both as math. A section has no symbol.
    pub symbol: String,
    pub value: String,
    pub source: Source,
    pub changed: bool,
}

pub enum Source {
    Named(String),
    Assumed,
    /// The number of a section of the report that is printed.
    Section(String),
}

impl Taken {
    fn source(&self, voice: &str) -> Run {
        match &self.source {
            Source::Named(name) => Run::words(voice, name),
            Source::Assumed => Run::words("assumed", "assumed"),
            Source::Section(number) => Run { kind: RunKind::Link(format!("section-{number}")), ..Run::words("link", number) },
        }
    }

    /// Its cells, between the edges of a table's columns. The value ends at the third edge.
    fn cells(&self, [title, symbol, value, source, end]: [f64; 5]) -> [Cell; 4] {
        [
            cell(title, symbol - 4.0, [Run::words("cell", &self.title)]),
            cell(symbol, value, [Run::math("cell", &self.symbol)]),
            flush_right(value, [Run::math("cell", &self.value)]),
            cell(source, end, [self.source("cell")]),
        ]
    }
}

/// Rows under a heading, which is repeated wherever a page may break.
fn table(heads: impl Fn() -> Vec<Cell>, rows: Vec<Line>) -> Vec<Block> {
    let (size, mut rows) = (rows.len().div_ceil(rows.len().div_ceil(MOST_ROWS).max(1)), rows.into_iter().peekable());
    let part = || {
        rows.peek()?;
        let mut lines =
            vec![Line { padding: 2.6, rule: Some("table-head".to_owned()), ..line(heads()) }, Line { padding: 0.7, ..Line::default() }];
        lines.extend(rows.by_ref().take(size).map(|row| Line { padding: 2.0, ..row }));
        lines.push(Line { padding: 0.5, rule: Some("table-foot".to_owned()), ..Line::default() });
        Some(block("table", &lines, None, false))
    };
    std::iter::from_fn(part).collect()
}

fn head(left: f64, text: &str) -> Cell {
    cell(left, TEXT_WIDTH, [Run::words("head", text)])
}

/// A few given values stand in line with the steps, and more get a table.
pub fn given(values: &[Taken]) -> Vec<Block> {
    const EDGES: [f64; 5] = [0.0, 208.0, 332.0, 346.0, TEXT_WIDTH];
    if values.len() > 3 {
        let rows = values.iter().map(|value| Line { changed: value.changed, ..line(value.cells(EDGES)) });
        return table(|| vec![head(EDGES[0], "Given"), head(EDGES[3], "From")], rows.collect());
    }
    let alone = |value: &Taken| {
        let math = if value.symbol.is_empty() { value.value.clone() } else { format!("{} = {}", value.symbol, value.value) };
        let (title, math) = (Run::words("title", &value.title), Run::math("equation", &math));
        let cells = [
            cell(0.0, TITLE_WIDTH - 6.0, [title]),
            cell(TITLE_WIDTH, TEXT_WIDTH, [math]),
            flush_right(TEXT_WIDTH, [value.source("clause")]),
        ];
        block("beside", &[line(cells)], None, value.changed)
    };
    values.iter().map(alone).collect()
}

/// What a section takes from others, in two columns.
pub fn borrowed(values: &[Taken]) -> Vec<Block> {
    const EDGES: [[f64; 5]; 2] = [[0.0, 131.0, 205.0, 213.0, 236.0], [244.0, 375.0, 449.0, 457.0, TEXT_WIDTH]];
    let (left, right) = values.split_at(values.len().div_ceil(2));
    let row = |(index, first): (usize, &Taken)| {
        let pair = [Some(first), right.get(index)].into_iter().flatten();
        Line { changed: pair.clone().any(|value| value.changed), ..line(pair.zip(EDGES).flat_map(|(value, edges)| value.cells(edges))) }
    };
    let heads = || {
        [head(0.0, "From other sections")].into_iter().chain(EDGES.iter().take(values.len()).map(|edges| head(edges[3], "See"))).collect()
    };
    table(heads, left.iter().enumerate().map(row).collect())
}

//! Where each part of a step, a choice or a check stands.

use super::{Cell, Content, Line, Lines, Role, Run, Spacing};
use crate::report::document::{CheckBlock, ChoiceBlock, Legend, StepBlock};
use crate::report::math::{Equation, Math};
use crate::typeset::math::break_lines;
use crate::typeset::measure::{Measure, TEXT_WIDTH};
use crate::typeset::ruler::Ruler;

/// Where an equation starts beside its title, and below it.
pub(super) const BESIDE: f64 = 164.0;
const INDENT: f64 = 14.0;
/// The least room between two things on a line that are not read together.
pub(super) const GUTTER: f64 = 8.0;
/// A check's box is narrower than the text by its insets.
const CHECK_WIDTH: f64 = TEXT_WIDTH - 14.0;
/// A page may break after so many lines of an equation.
const MOST_LINES: usize = 10;
/// A word that is wider may break, so that it fits the narrowest column of titles.
const WIDEST_WORD: f64 = 120.0;

#[derive(Clone, Copy)]
pub struct Arranger<'a> {
    ruler: &'a Ruler<'a>,
}

impl<'a> Arranger<'a> {
    pub fn new(ruler: &'a Ruler<'a>) -> Self {
        Self { ruler }
    }

    pub(super) fn words(self, role: Role, text: &str) -> Run {
        Run::new(role, Content::Words(self.ruler.breakable(text, self.ruler.type_of(role), WIDEST_WORD)))
    }

    pub(super) fn math_width(self, role: Role, math: &Math) -> f64 {
        self.ruler.math_width(math, self.ruler.type_of(role).size)
    }

    /// With the gap before it.
    fn width(self, run: &Run) -> f64 {
        let of_math = |math: &Math| self.math_width(run.role, math);
        run.gap
            + match &run.content {
                Content::Words(words) | Content::Link { words, .. } => self.ruler.text_width(words, self.ruler.type_of(run.role)),
                Content::Math(math) => of_math(math),
                Content::Equation { symbol, lines } => of_math(symbol) + lines.iter().map(of_math).fold(0.0, f64::max),
            }
    }

    /// `start` and any reason, with the clause on the right.
    fn heading(self, legend: &Legend, mut start: Vec<Run>) -> Line {
        if let Some(reason) = &legend.reason {
            start.extend([self.words(Role::Title, ", because"), Run::math(Role::Title, reason.clone()).after(3.0)]);
        }
        let clause = self.words(Role::Clause, &legend.clause);
        Line::of([Cell::between(0.0, TEXT_WIDTH - GUTTER - self.width(&clause), start), Cell::ending_at(TEXT_WIDTH, [clause])])
    }

    /// What follows the symbol of an equation that stands below its title.
    pub fn equation_lines(self, equation: &Equation) -> Vec<Math> {
        let room = TEXT_WIDTH - INDENT - self.math_width(Role::Equation, &equation.symbol);
        break_lines(equation, self.ruler, self.ruler.type_of(Role::Equation).size, room)
    }

    /// A short equation stands beside its title, and a long one below it.
    pub fn step(self, StepBlock { legend, equation }: &StepBlock) -> Vec<Lines> {
        let mut lines = self.equation_lines(equation);
        let later = lines.split_off(lines.len().min(MOST_LINES));
        let may_stand_beside = lines.len() == 1 && legend.reason.is_none();
        let first = Run::new(Role::Equation, Content::Equation { symbol: equation.symbol.clone(), lines });
        let title = self.words(Role::Title, &legend.title.printed());
        let clause = self.words(Role::Clause, &legend.clause);

        if may_stand_beside
            && self.width(&title) + GUTTER < BESIDE
            && BESIDE + self.width(&first) + GUTTER + self.width(&clause) < TEXT_WIDTH
        {
            let cells =
                [Cell::between(0.0, BESIDE, [title]), Cell::between(BESIDE, TEXT_WIDTH, [first]), Cell::ending_at(TEXT_WIDTH, [clause])];
            return vec![Lines::new(Spacing::Beside, vec![Line::of(cells)], legend.changed)];
        }
        let start = vec![self.heading(legend, vec![title]).padded(3.8), Line::of([Cell::between(INDENT, TEXT_WIDTH, [first])])];
        let continued = later.chunks(MOST_LINES).map(|lines| {
            let run = Run::new(Role::Equation, Content::Equation { symbol: Math::Row(vec![]), lines: lines.to_vec() });
            vec![Line::of([Cell::between(INDENT + self.math_width(Role::Equation, &equation.symbol), TEXT_WIDTH, [run])])]
        });
        [start].into_iter().chain(continued).map(|lines| Lines::new(Spacing::Below, lines, legend.changed)).collect()
    }

    pub fn choice(self, ChoiceBlock { legend, value }: &ChoiceBlock) -> Lines {
        let title = self.words(Role::Title, &format!("{}:", legend.title.printed()));
        let value = self.words(Role::Strong, &value.printed()).after(3.0);
        Lines::new(Spacing::Choice, vec![self.heading(legend, vec![title, value])], legend.changed)
    }

    /// On one line, or else with its comparison and its outcome below its title and its clause.
    pub fn check(self, check: &CheckBlock) -> Lines {
        let title = self.words(Role::Strong, &check.legend.title.printed());
        let comparison = Run::math(Role::Equation, check.comparison.clone()).after(10.0);
        let clause = self.words(Role::Clause, &check.legend.clause);
        let ratio = self.words(Role::Plain, &format!("ratio {}", check.ratio.printed())).after(10.0);
        let verdict = self.words(check.standing.into(), check.standing.word()).after(9.0);

        let width: f64 = [&title, &comparison, &clause, &ratio, &verdict].into_iter().map(|run| self.width(run)).sum();
        let lines = if width + 2.0 * GUTTER < CHECK_WIDTH {
            vec![Line::of([Cell::between(0.0, CHECK_WIDTH, [title, comparison]), Cell::ending_at(CHECK_WIDTH, [clause, ratio, verdict])])]
        } else {
            vec![
                Line::of([Cell::between(0.0, CHECK_WIDTH - GUTTER - self.width(&clause), [title]), Cell::ending_at(CHECK_WIDTH, [clause])]),
                Line::default().padded(2.5),
                Line::of([Cell::between(7.0, CHECK_WIDTH, [comparison]), Cell::ending_at(CHECK_WIDTH, [ratio, verdict])]),
            ]
        };
        Lines { standing: Some(check.standing), ..Lines::new(Spacing::Check, lines, check.legend.changed) }
    }
}

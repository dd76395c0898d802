//! What a calculation leaves behind. The report, `results.json`, `explain` and `diff` read only this.

use std::collections::{HashMap, HashSet};
use std::fmt;

use serde::{Deserialize, Serialize};

use super::sketch::Figure;
use super::{CheckKind, Expr, Key, Part, Relation, ScheduleLine, Scope, Table, Text};
use crate::units::{Amount, Quantity, Unit};

#[derive(Debug, Default)]
pub struct Record {
    pub steps: Vec<Step>,
    pub checks: Vec<Check>,
    pub choices: Vec<Choice>,
    /// Everything in the order that it was written, for the calculation sheets.
    pub entries: Vec<Entry>,
    pub scopes: Vec<Scope>,
    /// What was designed, as the input that would have it checked instead.
    pub sizes: Vec<(Key, serde_json::Value)>,
    pub(super) step_ids: HashMap<String, usize>,
    /// Scopes that a standard report works out (true) or leaves to a table (false). The nearest one decides.
    pub(super) worked_out: HashMap<usize, bool>,
}

impl Record {
    pub fn step(&self, id: &str) -> Option<&Step> {
        self.step_ids.get(id).map(|&index| &self.steps[index])
    }

    pub fn choice(&self, id: &str) -> Option<&Choice> {
        self.choices.iter().find(|choice| choice.id == id)
    }

    /// True when every binding check holds.
    pub fn ok(&self) -> bool {
        !self.checks.iter().any(Check::fails)
    }

    pub fn checks_of<'r>(&'r self, part: &'r Part) -> impl Iterator<Item = &'r Check> {
        self.checks.iter().filter(move |check| self.scopes[check.scope].is_in(part))
    }

    pub fn entries_of<'r>(&'r self, part: &'r Part) -> impl Iterator<Item = &'r Entry> {
        self.entries.iter().filter(move |entry| self.scopes[entry.scope].is_in(part))
    }

    /// The binding check of `part` with the highest ratio, leaving out detailing rules that are met; the first on a tie.
    pub fn governing<'r>(&'r self, part: &'r Part) -> Option<&'r Check> {
        let binding = self.checks_of(part).filter(|check| !check.advisory && check.measures_use());
        binding.reduce(|worst, check| if check.is_worse_than(worst) { check } else { worst })
    }

    pub fn remarks_of<'r>(&'r self, part: &'r Part, kind: RemarkKind) -> impl Iterator<Item = &'r Remark> {
        self.entries_of(part).filter_map(move |entry| match &entry.item {
            Item::Remark(remark) if remark.kind == kind => Some(remark),
            _ => None,
        })
    }

    pub fn verdict_of(&self, part: &Part) -> SystemVerdict {
        if self.checks_of(part).any(Check::fails) {
            SystemVerdict::Fails
        } else if self.remarks_of(part, RemarkKind::Condition).next().is_some() {
            SystemVerdict::Conditional
        } else {
            SystemVerdict::Passes
        }
    }

    /// The ids of the steps and choices that are members' sizes. `is_given_size` knows the keys of those that the file gives.
    pub fn size_ids(&self, is_given_size: impl Fn(&str) -> bool) -> Vec<&str> {
        let designed: HashSet<_> = self.sizes.iter().map(|(key, _)| key.as_str()).collect();
        let is_size = |key: &Key| Key::outward(key.as_str()).any(|path| designed.contains(path) || is_given_size(path));
        let steps = self.steps.iter().filter(|step| !step.is_part_of_layout && step.key.as_ref().is_some_and(is_size));
        let choices = self.choices.iter().filter(|choice| choice.kind != ChoiceKind::Finding);
        choices.map(|choice| choice.id.as_str()).chain(steps.map(|step| step.id.as_str())).collect()
    }

    /// True for an entry that only a report at full detail prints.
    pub fn is_condensed(&self, entry: &Entry) -> bool {
        entry.minor || !self.is_worked_out(entry.scope)
    }

    /// False inside a place that a standard report leaves to a table, since a like place governs.
    pub fn is_worked_out(&self, scope: usize) -> bool {
        let mut ancestors = std::iter::successors(Some(scope), |&scope| (scope > 0).then(|| self.scopes[scope].parent));
        ancestors.find_map(|scope| self.worked_out.get(&scope)) != Some(&false)
    }
}

/// Where a provision or a figure comes from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Clause {
    pub standard: &'static str,
    /// `§I3.2a` or `Table 4-1`; empty for a source that is cited whole.
    pub place: &'static str,
}

impl Clause {
    /// A rule of thumb that no standard states.
    pub const PRACTICE: Self = Self::new("Common practice", "");

    pub const fn new(standard: &'static str, place: &'static str) -> Self {
        Self { standard, place }
    }
}

impl fmt::Display for Clause {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let gap = if self.place.is_empty() { "" } else { " " };
        write!(formatter, "{}{gap}{}", self.standard, self.place)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum StepKind {
    Input,
    Default,
    Table,
    Formula,
    Solved,
}

#[derive(Debug)]
pub struct Step {
    pub id: String,
    pub scope: usize,
    /// The symbol in shorthand: `phiMn`, `delta_live`, `f'_c`.
    pub symbol: String,
    pub title: Text,
    pub kind: StepKind,
    pub quantity: Quantity,
    pub unit: Unit,
    pub formula: Option<Expr>,
    pub uses: Vec<usize>,
    pub clause: Option<Clause>,
    pub reason: Option<Reason>,
    /// The key that sets an input or a default, or that would set a size which was designed.
    pub key: Option<Key>,
    /// The step that it only repeats, under a second id.
    pub same_as: Option<usize>,
    /// True for the count or the spacing of bars, which the choice of their layout already tells.
    pub is_part_of_layout: bool,
}

impl Step {
    pub fn amount(&self) -> Amount {
        (self.quantity.to(self.unit) + 0.0) * self.unit
    }
}

/// The comparison that sent a step down its branch, the way it came out.
#[derive(Clone, Debug)]
pub struct Reason {
    pub left: Expr,
    pub relation: Relation,
    pub right: Expr,
}

#[derive(Debug)]
pub struct Check {
    pub id: String,
    pub scope: usize,
    pub title: &'static str,
    pub kind: CheckKind,
    pub demand: usize,
    pub capacity: usize,
    /// None where there is no capacity.
    pub ratio: Option<f64>,
    pub ok: bool,
    pub advisory: bool,
    /// A rule on a dimension or a spacing, not on a load's effect.
    pub detailing: bool,
    pub clause: Option<Clause>,
}

impl Check {
    /// True if it makes the building fail.
    pub fn fails(&self) -> bool {
        !self.ok && !self.advisory
    }

    /// False for a detailing rule that is met. Cover sits at its minimum by choice, so its ratio of 1 says nothing of the member.
    pub fn measures_use(&self) -> bool {
        !self.detailing || !self.ok
    }

    /// Mirror-image places differ by rounding alone, and the first of them is the one that the appendix works out.
    pub fn is_worse_than(&self, other: &Self) -> bool {
        (other.ok && !self.ok) || !crate::units::at_most(self.severity(), other.severity())
    }

    /// The ratio, for ordering: a demand on no capacity is the worst.
    pub fn severity(&self) -> f64 {
        self.ratio.unwrap_or(if self.ok { 0.0 } else { f64::INFINITY })
    }
}

/// A result that is not a number.
#[derive(Debug)]
pub struct Choice {
    pub id: String,
    pub title: Text,
    /// As a building file spells it: `W10x22`.
    pub value: String,
    /// As a report prints it: `W10×22`.
    pub label: Text,
    pub kind: ChoiceKind,
    pub clause: Option<Clause>,
    pub reason: Option<Reason>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ChoiceKind {
    /// Which case of a provision applies, or which method.
    Finding,
    /// A size from a catalog: a shape, a deck, a mesh, a plank.
    Product,
    /// A size that is a layout of bars, stirrups or ties.
    Reinforcement,
}

#[derive(Debug)]
pub struct Entry {
    pub scope: usize,
    pub minor: bool,
    pub item: Item,
}

#[derive(Debug)]
pub enum Item {
    /// Starts a numbered part of an appendix, usually one member.
    Section(Text),
    Heading(Text),
    /// A heading that names the entry's own place.
    PlaceHeading,
    Step(usize),
    Check(usize),
    Choice(usize),
    Remark(Remark),
    Table(Placement, Table),
    Figure(Placement, Box<Figure>),
    Schedule(ScheduleLine),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum SystemVerdict {
    Passes,
    /// Its checks hold, but something that was asked for, or that its rank depends on, is not shown.
    Conditional,
    Fails,
}

impl SystemVerdict {
    pub fn name(self) -> &'static str {
        match self {
            Self::Passes => "passes",
            Self::Conditional => "conditional",
            Self::Fails => "fails",
        }
    }
}

#[derive(Debug)]
pub struct Remark {
    pub kind: RemarkKind,
    pub text: Text,
    /// The key that deals with it. The report leaves this out, since its reader has not seen the input.
    pub hint: Option<&'static str>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RemarkKind {
    /// Explains the lines around it.
    Note,
    /// Needs the reader's attention: it is repeated in the chapter, in the summary and on the terminal.
    Warning,
    /// Makes a system conditional, and says what would clear that.
    Condition,
    /// Names keys that have no effect. It is for the author, so it is a warning on the terminal and a line among the assumptions.
    UnusedInput,
    /// Something that the method leaves to the engineer.
    NotChecked,
    /// A figure or rule that has not been confirmed against its source.
    Unconfirmed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Placement {
    Chapter,
    Appendix,
}

//! The blocks of a calculation sheet.

use super::Standing;
use crate::report::digits::Rounded;
use crate::report::math::{Equation, Math};
use crate::sheet::Text;

/// What is said of a step, a choice or a check.
#[derive(Debug)]
pub struct Legend {
    /// As in `results.json`. An operand names its step by it.
    #[cfg_attr(not(test), expect(dead_code, reason = "on paper nothing links to a step"))]
    pub id: String,
    pub title: Text,
    /// The comparison that decided a branch.
    pub reason: Option<Math>,
    /// The provision, or how a value without one was found. It may be empty.
    pub clause: String,
    /// Since an earlier issue.
    pub changed: bool,
}

#[derive(Debug)]
pub struct StepBlock {
    pub legend: Legend,
    pub equation: Equation,
}

#[derive(Debug)]
pub struct ChoiceBlock {
    pub legend: Legend,
    pub value: Text,
}

#[derive(Debug)]
pub struct CheckBlock {
    pub legend: Legend,
    pub comparison: Math,
    pub ratio: Text,
    pub standing: Standing,
}

/// A value that is taken as it is.
#[derive(Debug)]
pub struct Given {
    /// Of its step or its choice.
    #[cfg_attr(not(test), expect(dead_code, reason = "on paper nothing links to a step"))]
    pub id: String,
    pub title: Text,
    pub value: GivenValue,
    pub source: Source,
    pub changed: bool,
}

#[derive(Debug)]
pub enum GivenValue {
    Quantity {
        symbol: Math,
        amount: Rounded,
    },
    /// A size from a catalog, such as W16×26.
    Product(Text),
}

#[derive(Debug)]
pub enum Source {
    Named(String),
    Assumed,
    /// A section that this report prints.
    Section {
        number: String,
        label: String,
    },
}

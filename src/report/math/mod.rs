//! One tree for all the report's math: steps, checks, reasons, the headings of tables and the author's LaTeX.
//!
//! It holds what a reader sees, with every bracket and every digit, and leaves sizes, gaps and line breaks to a writer.

#[cfg(test)]
pub mod calculator;
mod formula;
mod latex;
mod statements;
mod symbol;

use serde::{Deserialize, Serialize};

pub use latex::from_latex;
pub use statements::{Equation, comparison, equation, reason, system_number, value};
pub use symbol::{Symbol, symbol};

use super::digits::Rounded;

/// It can be serialized, so that a writer can pass it through its templates.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Math {
    Symbol(Symbol),
    /// A number, as it is printed.
    Number(String),
    /// A number and its unit, as they are printed.
    Quantity {
        number: String,
        unit: String,
    },
    /// Upright words.
    Text(String),
    /// The name of a function, such as `min`. Its argument follows it in a row.
    Function(String),
    /// An operator, a relation, a comma, or a bracket that stands alone.
    Sign(char),
    /// The symbol or the value of a step that is worked out elsewhere.
    Operand {
        /// The step's id. It changes nothing in how the operand looks.
        #[serde(skip)]
        step: String,
        body: Box<Math>,
    },
    /// Items that are read one after another, such as the terms of a sum and their signs. It implies no brackets.
    Row(Vec<Math>),
    /// Factors side by side, with a dot between two that could be read as one.
    Product(Vec<Math>),
    Fraction {
        top: Box<Math>,
        bottom: Box<Math>,
    },
    Root {
        index: Option<Box<Math>>,
        body: Box<Math>,
    },
    /// A power, or whatever else the author attaches to a base.
    Scripts {
        base: Box<Math>,
        primes: usize,
        below: Option<Box<Math>>,
        above: Option<Box<Math>>,
    },
    /// Brackets that grow with what they hold.
    Brackets {
        open: Option<char>,
        body: Box<Math>,
        close: Option<char>,
    },
    Styled(Style, Box<Math>),
    Accented(Accent, Box<Math>),
    Space(Space),
    /// Rows of cells.
    Grid(GridKind, Vec<Vec<Math>>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Style {
    Bold,
    Italic,
    Upright,
    Calligraphic,
    Blackboard,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Accent {
    Bar,
    Hat,
    Tilde,
    Arrow,
    Dot,
    DoubleDot,
    Overline,
    Underline,
    Overbrace,
    Underbrace,
}

/// LaTeX's spaces, from `\,` to `\qquad`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Space {
    Thin,
    Medium,
    Thick,
    Word,
    Quad,
    DoubleQuad,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum GridKind {
    /// Lines that meet at the edges of their cells.
    Aligned,
    Cases,
    /// With its opening bracket, if it has brackets.
    Matrix(Option<char>),
}

impl Math {
    pub fn operand(step: &str, body: Self) -> Self {
        Self::Operand { step: step.to_owned(), body: Box::new(body) }
    }

    pub fn over(self, bottom: Self) -> Self {
        Self::Fraction { top: Box::new(self), bottom: Box::new(bottom) }
    }

    pub fn square_root(self) -> Self {
        Self::Root { index: None, body: Box::new(self) }
    }

    pub fn raised_to(self, exponent: Self) -> Self {
        Self::Scripts { base: Box::new(self), primes: 0, below: None, above: Some(Box::new(exponent)) }
    }

    pub fn between(self, open: char, close: char) -> Self {
        Self::Brackets { open: Some(open), body: Box::new(self), close: Some(close) }
    }

    pub fn in_parentheses(self) -> Self {
        self.between('(', ')')
    }

    pub fn styled(self, style: Style) -> Self {
        Self::Styled(style, Box::new(self))
    }

    /// `self = other`.
    pub fn equals(self, other: Self) -> Self {
        Self::Row(vec![self, Self::Sign('='), other])
    }

    /// What is seen of it: an operand's symbol or value, and anything else itself.
    pub fn shown(&self) -> &Self {
        if let Self::Operand { body, .. } = self { body } else { self }
    }
}

impl From<Rounded> for Math {
    fn from(value: Rounded) -> Self {
        match value.amount.unit {
            unit if unit.name().is_empty() => Self::Number(value.number()),
            unit => Self::Quantity { number: value.number(), unit: unit.label() },
        }
    }
}

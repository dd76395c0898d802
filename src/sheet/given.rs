//! Values as they come from a building file, and the refusal of one that a method cannot take.

use std::fmt::Display;
use std::sync::Arc;

use super::{Text, ToText};
use crate::units::{Amount, Quantity, Unit};

/// The path of a value in a building file: `systems.steel.beam.section`, or `grid.x.2` in a list.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Key(Arc<str>);

impl Key {
    pub fn new(path: &str) -> Self {
        Self(path.into())
    }

    pub fn child(&self, name: impl Display) -> Self {
        Self::new(&if self.0.is_empty() { name.to_string() } else { format!("{}.{name}", self.0) })
    }

    /// `path`, and then each block around it: `a.b.c`, `a.b`, `a`.
    pub fn outward(path: &str) -> impl Iterator<Item = &str> {
        std::iter::successors(Some(path), |path| path.rsplit_once('.').map(|(parent, _)| parent))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub fn refuse(&self, cause: impl ToText, remedy: impl ToText) -> Refusal {
        Refusal { key: self.clone(), cause: cause.to_text(), remedy: remedy.to_text() }
    }
}

/// Input that lies outside a method's range. The key leads the message to its line.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Refusal {
    pub key: Key,
    pub cause: Text,
    pub remedy: Text,
}

/// A value with the key that it has, or would have, in the file.
#[derive(Clone, Debug)]
pub struct Input<T> {
    pub value: T,
    pub key: Key,
    /// False for a default.
    pub stated: bool,
}

pub type Given = Input<Quantity>;

impl Given {
    pub fn to(&self, unit: Unit) -> f64 {
        self.value.to(unit)
    }

    /// This value, raised to `least` if it is only a default.
    pub fn default_at_least(&self, least: impl Into<Option<Amount>>) -> Self {
        let raised = least.into().filter(|_| !self.stated).map(|least| self.value.max(least.into()));
        Self { value: raised.unwrap_or(self.value), ..self.clone() }
    }

    pub fn count(&self) -> usize {
        self.value.base.round() as usize
    }
}

/// A size: checked when it is given, and designed when it is left out.
#[derive(Clone, Debug)]
pub struct Size<T> {
    pub given: Option<T>,
    pub key: Key,
}

impl<T> Size<T> {
    pub fn is_designed(&self) -> bool {
        self.given.is_none()
    }
}

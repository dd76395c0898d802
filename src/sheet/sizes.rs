//! Sizes: checked when they are given, and otherwise designed and noted, so that a later run can check them.

use std::fmt::Display;

use super::{ChoiceKind, Given, Key, Sheet, Size, Term, ToText};
use crate::units::{Quantity, Unit};

/// A size that is not a number: a shape, a deck, a layout of bars. Its text is what a report prints.
pub trait Designation: ToText {
    fn kind(&self) -> ChoiceKind {
        ChoiceKind::Product
    }

    /// As a building file spells it.
    fn spelling(&self) -> String;
}

impl<'s> Sheet<'s> {
    /// Records a size: the given one as an input, or else `found`, which a search took from `uses`.
    pub fn size(
        self,
        name: impl Display,
        title: &str,
        unit: Unit,
        size: &Size<Given>,
        found: impl Into<Quantity>,
        uses: &[Term<'s>],
    ) -> Term<'s> {
        match &size.given {
            Some(given) => self.input(name, title, unit, given),
            None => self.designed_step(size, self.solved(name, title, unit, found, uses)),
        }
    }

    /// Records a size that follows from `rule` where it is not given.
    pub fn size_or(self, name: impl Display, title: &str, unit: Unit, size: &Size<Given>, rule: impl Into<Term<'s>>) -> Term<'s> {
        match &size.given {
            Some(given) => self.input(name, title, unit, given),
            None => self.designed_step(size, self.step(name, title, unit, rule)),
        }
    }

    /// Records a size that is not a number.
    pub fn designation(self, name: &str, title: &str, value: &impl Designation) {
        if self.is_recording() {
            self.put_choice(&name, &title, value.kind(), value.to_text(), value.spelling());
        }
    }

    /// Records such a size, and notes it as designed unless `size` gives it.
    pub fn layout<T>(self, name: &str, title: &str, size: &Size<T>, value: &impl Designation) {
        if self.is_recording() {
            self.designation(name, title, value);
            self.designed(size, value.spelling());
        }
    }

    /// Records a number out of such a size: the count of "4 #9".
    pub fn part_of<T>(
        self,
        name: impl Display,
        title: &str,
        unit: Unit,
        size: &Size<T>,
        value: impl Into<Quantity>,
        uses: &[Term<'s>],
    ) -> Term<'s> {
        let term = match size.given {
            Some(_) if self.is_recording() => {
                self.input(name, title, unit, &Given { value: value.into(), key: size.key.clone(), stated: true })
            }
            _ => self.keyed(&size.key, self.solved(name, title, unit, value, uses)),
        };
        if let Some(step) = term.step().filter(|_| self.is_recording()) {
            self.recorder.record.borrow_mut().steps[step].is_part_of_layout = true;
        }
        term
    }

    /// Notes that the step `term` is what was designed for `size`, and hands it back.
    pub fn designed_step(self, size: &Size<Given>, term: Term<'s>) -> Term<'s> {
        if self.is_recording() {
            self.designed(size, term.as_input());
        }
        self.keyed(&size.key, term)
    }

    /// Notes that `key` would set the step `term`, which was designed or assumed, and hands it back.
    pub fn keyed(self, key: &Key, term: Term<'s>) -> Term<'s> {
        if let Some(step) = term.step().filter(|_| self.is_recording()) {
            self.recorder.record.borrow_mut().steps[step].key = Some(key.clone());
        }
        term
    }

    /// Notes what was designed for `size`, as a building file would give it. A given size is left alone.
    pub fn designed<T>(self, size: &Size<T>, value: impl Into<serde_json::Value>) {
        if self.is_recording() && size.is_designed() {
            self.recorder.record.borrow_mut().sizes.push((size.key.clone(), value.into()));
        }
    }
}

impl Term<'_> {
    /// Its value as a building file would give it.
    pub fn as_input(self) -> String {
        let amount = self.amount();
        format!("{} {}", crate::units::rounded(amount.number, 12), amount.unit.name()).trim_end().to_owned()
    }
}

//! A braced column of steel or concrete, checked or designed for given loads and lengths.

mod bending;
mod concrete;
mod drawing;
mod input;
mod interaction;
mod section;
mod steel;

pub use input::{ConcreteColumn, SteelColumn};

use crate::input::Codes;
use crate::sheet::{Key, Sheet, Term};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColumnMaterial {
    Steel,
    Concrete,
}

/// A column before its section is known.
pub struct Column<'a, 's> {
    /// Its name in the schedule and in captions.
    pub name: &'a str,
    pub codes: Codes,
    /// The unbraced length times K, for each axis.
    pub effective_lengths: [Term<'s>; 2],
    /// The key to refuse if it is too slender.
    pub length_key: &'a Key,
    /// Records the load at its foot, given its self-weight for each unit of length. A search calls it for each section.
    pub load: &'a dyn Fn(Sheet<'s>, Term<'s>) -> AxialLoad<'s>,
}

/// The load at the foot of a column, with its self-weight.
#[derive(Clone, Copy)]
pub struct AxialLoad<'s> {
    pub factored: Term<'s>,
    /// The dead load's part of it.
    pub factored_dead: Term<'s>,
    pub dead: Term<'s>,
    pub service: Term<'s>,
}

/// What a column puts on its support.
#[derive(Clone, Copy)]
pub struct CheckedColumn<'s> {
    pub load: AxialLoad<'s>,
    /// For each unit of length.
    pub self_weight: Term<'s>,
}

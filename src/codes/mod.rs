//! The standards. One provision is one function, which knows its clause in each edition.
//!
//! A clause that could not be confirmed is cited by its chapter only.

pub mod aci318;
pub mod aisc360;
pub mod asce7;
pub mod ibc;
pub mod pci;
pub mod sdi;
pub mod sji;
pub mod tms;
pub mod vibration;

pub use aci318::Aci318;
pub use aisc360::Aisc360;
pub use asce7::{Asce7, RiskCategory};

/// Declares a standard's editions, from the oldest, so that `<` and `>=` compare their ages.
macro_rules! editions {
    ($(#[$meta:meta])* $standard:ident, $count:literal: $($edition:ident = $name:literal),*) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub enum $standard {
            $($edition),*
        }

        impl $standard {
            pub const ALL: [Self; $count] = [$(Self::$edition),*];

            pub fn name(self) -> &'static str {
                [$($name),*][self as usize]
            }

            /// This edition's own clause, out of one for each edition.
            pub fn clause(self, places: [&'static str; $count]) -> $crate::sheet::Clause {
                self.at(places[self as usize])
            }

            /// A clause that has kept its number.
            pub fn at(self, place: &'static str) -> $crate::sheet::Clause {
                $crate::sheet::Clause::new(self.name(), place)
            }
        }
    };
}
use editions;

use crate::sheet::Term;
use crate::units::{Unit, at_most};

/// Reads a table of (argument, value) rows as a formula: linear between rows, and constant beyond the ends.
pub fn interpolate<'s>(argument: Term<'s>, unit: Unit, rows: &[(f64, f64)]) -> Term<'s> {
    let at = argument.to(unit);
    let next = rows.iter().position(|&(x, _)| at_most(at, x));
    match next {
        Some(row) if row > 0 && rows[row - 1].1 != rows[row].1 && !at_most(rows[row].0, at) => {
            let (x0, y0) = rows[row - 1];
            let (x1, y1) = rows[row];
            let share = (argument - x0 * unit) / ((x1 - x0) * unit);
            if y1 > y0 { y0 + (y1 - y0) * share } else { y0 - (y0 - y1) * share }
        }
        Some(row) => rows[row].1.into(),
        None => rows.last().map_or(f64::NAN, |row| row.1).into(),
    }
}

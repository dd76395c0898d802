//! The calculation sheet. A formula is written once, on [`Term`]s, and gives the value, the typeset symbols,
//! the substitution and the line in `results.json`. A search runs the same code inside [`Sheet::trial`].

mod annotate;
mod axis;
mod expr;
mod given;
mod kind;
mod member;
mod part;
mod printing;
mod record;
mod recorder;
pub mod results;
mod scope;
mod sizes;
#[cfg_attr(not(feature = "pdf"), allow(dead_code, reason = "only the typesetter draws a sketch"))]
pub mod sketch;
mod steps;
mod table;
mod term;
mod text;
mod trial;
pub mod unused;

pub use annotate::Places;
pub use axis::Axis;
pub use expr::{Expr, Function, Operator, Relation, simple_fraction};
pub use given::{Given, Input, Key, Refusal, Size};
pub use kind::{CheckKind, CheckKinds};
pub use member::{Member, MemberKind, ScheduleLine};
pub use part::Part;
pub use record::*;
pub use recorder::Recorder;
pub use scope::Scope;
pub use sizes::Designation;
pub use steps::Sheet;
pub(crate) use table::row;
pub use table::{Cell, Table};
pub use term::{Condition, Term, governing, greatest, max, min, sum};
pub use text::{Notate, Notation, Noted, Piece, Pieces, Text, ToText};
pub(crate) use text::{as_words, text};
pub use trial::{UnmetAdvice, Verdict};

#[cfg(test)]
mod tests;

//! Quantities with checked dimensions: reading, arithmetic and printing.

mod dimension;
pub mod math;
mod parse;
pub mod print;
mod quantity;
mod unit;

pub use dimension::Dimension;
pub use parse::{Misread, parse_amount};
pub use quantity::{Quantity, at_most, round_down, round_up, rounded};
pub use unit::*;

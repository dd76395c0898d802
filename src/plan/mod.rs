//! The floor's geometry: its grid, and the lines and bays of that grid.

mod grid;
mod point;

pub use grid::{Grid, GridLine, LineName};
pub use point::{GridPoint, Tributary};

//! The floor's geometry: its grid, and the lines and bays of that grid.

mod grid;

pub use grid::{Grid, GridLine, LineName};

//! The floor's geometry: its grid, and the lines and bays of that grid.

mod grid;
mod point;

pub use grid::{Grid, GridLine, LineName};
pub use point::{GridPoint, Tributary};

/// A member numbers its supports, and knows nothing of the letters of the grid.
pub const SUPPORT_NUMBERING: &str =
    "Supports are numbered from 1 along each frame. In the y frame, support 1 is on grid line A, support 2 on line B, and so on.";

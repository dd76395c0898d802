//! The building's loads: schedules, the typical floor, levels, snow, wind, seismic forces, and the columns that carry them.

pub mod columns;
mod floor;
mod grid;
mod levels;
mod schedules;
mod seismic;
mod snow;
mod stories;
mod wind;

pub use floor::FloorLoads;
pub use grid::{Grid, GridLine};
pub use levels::{LevelInput, Levels, Surroundings};
pub use schedules::{BuildUps, Schedules};
pub use seismic::{Seismic, SeismicInput};
pub use snow::{Snow, SnowInput};
pub use stories::compare_lateral;
pub use wind::WindInput;

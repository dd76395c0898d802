//! The building's loads: schedules, the typical floor, levels, snow, wind and seismic forces.

mod drift;
mod floor;
pub mod levels;
mod schedules;
mod seismic;
mod snow;
mod stories;
mod system_weight;
mod wind;

pub use floor::FloorLoads;
pub use levels::{LevelInput, Levels, Surroundings};
pub use schedules::{BuildUps, Schedules};
pub use seismic::{Seismic, SeismicInput};
pub use snow::SnowInput;
pub use stories::compare_lateral;
pub use system_weight::SystemShare;
pub use wind::WindInput;

//! Chapters 11 and 12: ground motion, the design category, and the equivalent lateral force.

mod forces;
mod site;
mod systems;
mod weight;

pub use forces::{SeismicResponse, WeightedLevel};
pub use site::{DesignCategory, SiteAccelerations, SiteClass, Spectrum};
pub use systems::{HeightLimit, LateralSystem};

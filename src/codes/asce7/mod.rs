//! ASCE 7, Minimum Design Loads for Buildings and Other Structures.

mod combinations;
mod live;
mod seismic;
mod snow;
mod wind;

pub use combinations::{ColumnLoads, Combination, CombinedRoofLoads, LateralCombinations, RoofLoads};
pub use live::{Element, LiveClass, LiveLoad, Occupancy};
pub use seismic::{DesignCategory, HeightLimit, LateralSystem, SeismicResponse, SiteAccelerations, SiteClass, Spectrum, WeightedLevel};
pub use snow::{DriftSide, RoofSnow, SnowFactors, SnowSite};
pub use wind::{Enclosure, Exposure, Sway, SwayKind, WindConditions, WindShape, WindSite};

super::editions!(Asce7, 4: E05 = "ASCE 7-05", E10 = "ASCE 7-10", E16 = "ASCE 7-16", E22 = "ASCE 7-22");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RiskCategory {
    One,
    Two,
    Three,
    Four,
}

impl RiskCategory {
    pub const ALL: [Self; 4] = [Self::One, Self::Two, Self::Three, Self::Four];

    pub fn name(self) -> &'static str {
        self.pick(["I", "II", "III", "IV"])
    }

    /// This category's entry, out of one for each.
    pub fn pick<T: Copy>(self, entries: [T; 4]) -> T {
        entries[self as usize]
    }
}

//! The keys of the wind.

use serde_json::json;

use crate::codes::asce7::{Enclosure, Exposure};
use crate::input::*;
use crate::loads::stories::{GivenForces, given_forces};
use crate::sheet::unused::{present, stated};
use crate::sheet::{Given, Input, Key};
use crate::units::*;

block! {
    #[derive(Debug)]
    pub struct WindInput {
        /// The basic wind speed, from the edition's own map. Required unless `forces` are given.
        speed: Input<Option<Given>> = measure(MPH, 50.0, 300.0).optional().keyed(),
        /// The exposure category. Required unless `forces` are given.
        exposure: Input<Option<Exposure>> = word([("B", Exposure::B), ("C", Exposure::C), ("D", Exposure::D)]).optional().keyed(),
        /// The topographic factor.
        topography "Kzt": Given = number(1.0, 3.5).or("1.0"),
        /// The wind directionality factor.
        directionality "Kd": Given = number(0.85, 1.0).or("0.85"),
        /// The site's height above sea level, under ASCE 7-16 and 7-22.
        ground_elevation: Given = measure(FT, -300.0, 15_000.0).or("0 ft"),
        /// It sets the internal pressure.
        enclosure: Input<Enclosure> = word([("enclosed", Enclosure::Enclosed), ("partially-enclosed", Enclosure::PartiallyEnclosed)]).or("enclosed").keyed(),
        /// The height of a parapet on the top level.
        parapet: Option<Given> = measure(FT, 0.0, 40.0).optional(),
        /// The building's natural frequency, in one direction or each; by default the code's approximation.
        frequency: Input<Option<[Given; 2]>> = either_way(|| measure(HZ, 0.02, 50.0)).optional().keyed(),
        /// The damping ratio of a flexible building.
        damping: Given = number(0.001, 0.1).or("0.01"),
        /// `calculated`, or a gust-effect factor that is used as it is. By default a rigid building takes 0.85.
        gust: Option<Input<Option<Quantity>>> = gust().keyed().optional(),
        /// Unfactored story forces from another analysis, by level, for both directions.
        forces: Option<GivenForces> = given_forces(),
    }
}

/// None stands for `calculated`.
fn gust() -> Rule<Option<Quantity>> {
    scalar(json!({"type": ["string", "number"], "examples": ["calculated", 0.85]}), |text| match text.eq_ignore_ascii_case("calculated") {
        true => Ok((None, "calculated".to_owned())),
        false => within(text, &[(NUMBER, 0.5, 3.0)]).map(|(factor, spelling)| (Some(factor), spelling)),
    })
}

impl WindInput {
    /// The keys that only the calculation from a wind speed reads, where the file gives them.
    pub(super) fn pressure_keys(&self) -> Vec<Option<&Key>> {
        vec![
            stated(&self.topography),
            stated(&self.directionality),
            stated(&self.ground_elevation),
            stated(&self.enclosure),
            present(self.parapet.as_ref()),
            stated(&self.frequency),
            stated(&self.damping),
            present(self.gust.as_ref()),
        ]
    }
}

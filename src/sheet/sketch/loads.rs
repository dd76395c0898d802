//! Sketches of loads. They name their values by the index of a step, so that a label reads as the sheet does.

use super::Length;

/// A simple span under its loads.
#[derive(Clone, Debug)]
pub struct Loading {
    pub span: Length,
    pub line_load: Option<usize>,
    pub point_loads: Option<EqualLoads>,
    /// The end shear and the midspan moment, which add their diagrams.
    pub effects: Option<EffectSteps>,
}

/// Equal point loads, with equal spaces between them and the supports.
#[derive(Clone, Copy, Debug)]
pub struct EqualLoads {
    /// The step of one load.
    pub each: usize,
    pub spaces: usize,
}

#[derive(Clone, Copy, Debug)]
pub struct EffectSteps {
    pub shear: usize,
    pub moment: usize,
}

/// A building's elevation, with the lateral force at each level.
#[derive(Clone, Debug)]
pub struct Stories {
    /// From the bottom up.
    pub levels: Vec<Story>,
    /// The base shear and the overturning moment.
    pub base: Option<EffectSteps>,
}

#[derive(Clone, Debug)]
pub struct Story {
    pub name: String,
    pub elevation: Length,
    /// The building's length along the force, where it is known.
    pub length: Option<Length>,
    /// The step of its force.
    pub force: Option<usize>,
}

/// A continuous member from the side, as it is analyzed.
#[derive(Clone, Debug)]
pub struct FrameElevation {
    pub spans: Vec<crate::units::Amount>,
    /// Without columns it rests on knife edges.
    pub has_columns: bool,
}

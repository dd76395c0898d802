//! The keys of the two post-tensioned floors.

use super::PostTensioned;
use crate::input::*;
use crate::members::post_tensioned::FrameInput;
use crate::members::prestressed::{PrestressedConcrete, grade_60, prestressed_concrete};
use crate::sheet::{Given, Size};
use crate::systems::{FloorSystem, boxed};
use crate::units::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Analysis {
    EquivalentFrame,
    ContinuousBeam,
}

block! {
    #[derive(Debug)]
    pub struct Common {
        /// `equivalent-frame`, or `continuous-beam`, in which the columns give no restraint.
        analysis: Analysis =
            word([("equivalent-frame", Analysis::EquivalentFrame), ("continuous-beam", Analysis::ContinuousBeam)]).or("equivalent-frame"),
        /// The floor's concrete.
        concrete: PrestressedConcrete = prestressed_concrete("3 ksi"),
        /// The reinforcing steel, which must be Grade 60.
        _rebar "rebar": Rebar = grade_60(),
        /// Whether the floor is restrained against expansion in a fire.
        restrained: bool = flag().or("true"),
        /// The unbonded ½ in tendons.
        tendon: Tendon = Tendon::rule().or_empty(),
        /// The minimum balanced load, as a fraction of self-weight, at which the search for tendons starts.
        balance: Given = number(0.0, 1.5).or("0.65"),
        /// The slab.
        slab: Slab = Slab::rule().or_empty(),
        /// The frame in the x-direction.
        x: FrameInput = FrameInput::rule().or_empty(),
        /// The frame in the y-direction.
        y: FrameInput = FrameInput::rule().or_empty(),
    }

    #[derive(Debug)]
    pub struct Tendon {
        /// The effective prestress, after all losses.
        fse: Given = measure(KSI, 135.0, 189.0).or("174 ksi"),
    }

    #[derive(Debug)]
    pub struct Slab {
        /// Its thickness.
        thickness: Size<Given> = measure(IN, 4.0, 36.0).or_designed(),
        /// The clear cover to the reinforcement and the strand; by default the minimum for the exposure.
        top_cover: Option<Given> = measure(IN, 0.75, 3.0).optional(),
    }

    #[derive(Debug)]
    pub struct Banded {
        /// The direction in which the slab spans. The bands run across it.
        span: Axis = Axis::rule(),
        /// The bands on the column lines.
        band: BandInput = BandInput::rule().or_empty(),
    }

    #[derive(Debug)]
    pub struct BandInput {
        /// Its width, at least three times its depth.
        width: Size<Given> = measure(IN, 12.0, 240.0).or_designed(),
        /// Its overall depth, including the slab, at most twice the slab's.
        depth: Size<Given> = measure(IN, 4.0, 72.0).or_designed(),
    }

    struct WithBands {
        bands "..": Banded = Banded::rule(),
        common "..": Common = Common::rule(),
    }
}

impl Common {
    pub fn frame(&self, axis: Axis) -> &FrameInput {
        [&self.x, &self.y][axis]
    }
}

pub fn flat_plate() -> Rule<Box<dyn FloorSystem>> {
    Common::rule().map(|common| boxed(PostTensioned { common, bands: None }))
}

pub fn band_beams() -> Rule<Box<dyn FloorSystem>> {
    WithBands::rule().map(|WithBands { bands, common }| boxed(PostTensioned { common, bands: Some(bands) }))
}

//! The keys of one filigree slab or beam.

use crate::input::*;
use crate::sheet::{Given, Size};
use crate::units::*;

block! {
    #[derive(Debug)]
    pub struct MemberInput(usual_cover: &'static str) {
        /// Its overall depth.
        depth: Size<Given> = measure(IN, 4.0, 48.0).or_designed(),
        /// Its width.
        width: Given = measure(IN, 12.0, 240.0).or("96 in"),
        /// The total rib width; by default half of a beam's width, and a quarter of the slab's.
        ribs: Option<Given> = measure(IN, 2.0, 240.0).optional(),
        /// Its self-weight, as a fraction of a solid member's; by default what its voids and its solid ends give.
        solid: Option<Given> = number(0.3, 1.0).optional(),
        /// The strands in its width.
        strands: Size<Given> = count(1, 240).or_designed(),
        /// Reinforcement laid on the panel; by default none.
        bottom_bars: Size<Option<BarLayout>> = optional_bars().or_designed(),
        /// The top reinforcement: one value, or one for each of the typical span's two supports.
        top_bars: Size<PerPlace<BarLayout>> = per_place(bar_layout).or_designed(),
        /// The clear cover to the top reinforcement. Outdoors the default is the minimum for the exposure.
        cover: Given = measure(IN, 0.75, 4.0).or(usual_cover),
        /// Grade 60 ties across the contact surface, in its width, per foot of span.
        ties: Size<Given> = measure(IN2_PER_FT, 0.0, 20.0).or_designed(),
        /// From the column's face to the first void; in the slab, from the beam's edge.
        solid_end: Size<Given> = measure(FT, 0.0, 75.0).or_designed(),
    }
}

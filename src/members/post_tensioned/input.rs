//! The keys of one post-tensioned frame.

use crate::input::*;
use crate::sheet::{Given, Size};
use crate::units::*;

block! {
    #[derive(Debug)]
    pub struct FrameInput {
        /// The tendons in the frame's full width.
        tendons: Size<Given> = count(1, 1000).or_designed(),
        /// The tendon CGS above the soffit at interior supports; by default as high as the top cover allows.
        high: Option<Given> = measure(IN, 0.25, 72.0).optional(),
        /// The tendon CGS at midspan: one value, or one for each span.
        low: Size<PerPlace<Given>> = per_place(|| measure(IN, 0.25, 72.0)).or_designed(),
        /// The top reinforcement over a column: one value, or one for each support.
        top_bars: Size<PerPlace<Option<BarLayout>>> = per_place(optional_bars).or_designed(),
        /// The bottom reinforcement in the frame's full width: one value, or one for each span. A span may have `none`.
        bottom_bars: Size<PerPlace<Option<BarLayout>>> = per_place(optional_bars).or_designed(),
    }
}

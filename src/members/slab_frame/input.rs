//! The keys for the bars of a slab's frames.

use crate::input::*;
use crate::members::concrete::ensure_slab_bar;
use crate::sheet::Size;

block! {
    #[derive(Debug)]
    pub struct FrameBars {
        /// The reinforcement of the column strips.
        column_strip: StripInput = StripInput::rule().or_empty(),
        /// The reinforcement of the middle strips.
        middle_strip: StripInput = StripInput::rule().or_empty(),
        /// The top reinforcement for moment transfer over a column, in a floor without beams: like a strip's, for each support.
        transfer_bars: StripBars = strip_bars(),
    }

    #[derive(Debug)]
    pub struct StripInput {
        /// The top reinforcement: a count or a spacing, for both directions or by `x` and `y`; one value, or one for each support.
        top: StripBars = strip_bars(),
        /// The bottom reinforcement, likewise for each span.
        bottom: StripBars = strip_bars(),
    }
}

/// Indexed by the frame's `Axis`.
pub type StripBars = [Size<PerPlace<BarLayout>>; 2];

impl FrameBars {
    /// Every layout that is given for a strip.
    pub fn given_in_strips(&self) -> impl Iterator<Item = &BarLayout> {
        [&self.column_strip, &self.middle_strip].into_iter().flat_map(|strip| [&strip.top, &strip.bottom]).flat_map(given_layouts)
    }

    pub fn given_over_columns(&self) -> impl Iterator<Item = &BarLayout> {
        given_layouts(&self.transfer_bars)
    }
}

fn given_layouts(bars: &StripBars) -> impl Iterator<Item = &BarLayout> {
    bars.iter().filter_map(|size| size.given.as_ref()).flat_map(PerPlace::values)
}

fn strip_layout() -> Rule<BarLayout> {
    bar_layout().ensure(|layout, key| ensure_slab_bar(layout.bar(), key))
}

fn strip_bars() -> Rule<StripBars> {
    let alike = per_place(strip_layout).map(|bars| [Some(bars.clone()), Some(bars)]);
    alike.or_block(each_way(|| per_place(strip_layout).optional())).or_designed().map(|Size { given, key }| {
        Axis::BOTH.map(|axis| Size { given: given.as_ref().and_then(|both| both[axis].clone()), key: key.child(axis) })
    })
}

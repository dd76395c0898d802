//! The sizes of beam that a search tries.

use super::BeamInput;
use crate::members::Criteria;
use crate::sheet::{Given, Notate, Refusal, Size, Text, ToText, text};
use crate::units::*;

/// In inches.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct BeamSize {
    pub width: f64,
    /// With the slab.
    pub depth: f64,
}

impl ToText for BeamSize {
    fn append_to(&self, text: &mut Text) {
        text!((self.width * IN).without_unit(), " × ", self.depth * IN).append_to(text);
    }
}

/// The values that one side of a beam may take, in inches.
struct Range {
    values: Vec<f64>,
    is_designed: bool,
}

impl Range {
    /// The first given value if every beam has one; or else the even inches from 12 to `most`.
    fn of(inputs: &[&BeamInput], side: fn(&BeamInput) -> &Size<Given>, most: u32) -> Self {
        let is_designed = inputs.iter().any(|input| side(input).is_designed());
        let values = match is_designed {
            true => (12..=most).step_by(2).map(f64::from).collect(),
            false => inputs.iter().filter_map(|input| side(input).given.as_ref()).take(1).map(|given| given.to(IN)).collect(),
        };
        Self { values, is_designed }
    }
}

impl BeamSize {
    /// The sizes for beams that share one, under a `slab` this thick, from the least stem; of two alike, the shallower.
    /// A limit that would leave none is dropped, so that the report can show what fails.
    pub fn candidates(criteria: &Criteria<'_>, inputs: &[&BeamInput], slab: f64, least_depth: f64) -> Result<Vec<Self>, Refusal> {
        let widths = Range::of(inputs, |input| &input.width, 36);
        let mut depths = Range::of(inputs, |input| &input.depth, 48);
        for limit in inputs.iter().filter(|input| input.depth.is_designed()).filter_map(|input| input.max_depth.as_ref()) {
            depths.values.retain(|&depth| at_most(depth, limit.to(IN)));
            if depths.values.is_empty() {
                return Err(limit.key.refuse("the search tries no beam this shallow", "allow at least 12 in, or give the `depth`"));
            }
        }
        let mut sizes: Vec<_> =
            widths.values.iter().flat_map(|&width| depths.values.iter().map(move |&depth| Self { width, depth })).collect();
        let preferences: [&dyn Fn(&Self) -> bool; 4] = [
            &|size| !depths.is_designed || at_most(slab + 4.0, size.depth),
            &|size| !(widths.is_designed || depths.is_designed) || size.is_in_proportion(),
            &|size| !depths.is_designed || criteria.allows_depth(size.depth),
            &|size| !depths.is_designed || at_most(least_depth, size.depth),
        ];
        for suits in preferences {
            if sizes.iter().any(suits) {
                sizes.retain(suits);
            }
        }
        let stem_area = |size: &Self| size.width * (size.depth - slab);
        sizes.sort_by(|a, b| stem_area(a).total_cmp(&stem_area(b)).then(a.depth.total_cmp(&b.depth)));
        Ok(sizes)
    }

    /// Those of `sizes` that are at least this deep, or else the deepest.
    pub fn at_least(mut sizes: Vec<Self>, least_depth: f64) -> Vec<Self> {
        let deepest = sizes.iter().map(|size| size.depth).fold(0.0, f64::max);
        sizes.retain(|size| at_most(least_depth.min(deepest), size.depth));
        sizes
    }

    fn is_in_proportion(self) -> bool {
        at_most(self.width / 2.0, self.depth) && at_most(self.depth, 2.5 * self.width)
    }
}

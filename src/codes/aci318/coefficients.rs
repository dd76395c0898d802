//! The limits and special cases of the moment and shear coefficients: §8.3.3 to 2011, and §6.5 from 2014.

use crate::sheet::{Term, max};
use crate::units::*;

/// A span over its neighbor.
pub const GREATEST_SPAN_RATIO: f64 = 1.2;
/// Live load over dead load.
pub const GREATEST_LOAD_RATIO: f64 = 3.0;
/// A slab with no clear span over this takes [`SHORT_SLAB_DIVISOR`] at every support.
pub const SHORT_SLAB_SPAN: Amount = Amount::new(10.0, FT);
pub const SHORT_SLAB_DIVISOR: f64 = 12.0;
/// At the outer end of a member that is cast with a spandrel beam.
pub const SPANDREL_DIVISOR: f64 = 24.0;
/// On the shear of an end span, at the first interior support.
pub const END_SPAN_SHEAR_FACTOR: f64 = 1.15;

#[derive(Clone, Copy)]
pub struct UniformSpan<'s> {
    /// For each unit of length.
    pub load: Term<'s>,
    pub clear: Term<'s>,
}

impl<'s> UniformSpan<'s> {
    pub fn moment(self, divisor: f64) -> Term<'s> {
        self.load * self.clear.pow(2) / divisor
    }

    /// A support between two spans takes their mean length and their larger load.
    pub fn support_moment(self, neighbor: Option<Self>, divisor: f64) -> Term<'s> {
        match neighbor.filter(|other| other.clear.base() != self.clear.base() || other.load.base() != self.load.base()) {
            Some(other) => max(self.load, other.load) * ((self.clear + other.clear) / 2.0).pow(2) / divisor,
            None => self.moment(divisor),
        }
    }

    /// Of an interior span, at `distance` from the face of a support.
    pub fn interior_shear(self, distance: Term<'s>) -> Term<'s> {
        self.load * (self.clear / 2.0 - distance)
    }

    /// Of an end span, at `distance` from the face of the first interior support.
    pub fn end_span_shear(self, distance: Term<'s>) -> Term<'s> {
        self.load * (END_SPAN_SHEAR_FACTOR * self.clear / 2.0 - distance)
    }
}

/// Figures are model-computed from the standard's formulas.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    #[test]
    fn a_support_takes_the_mean_span_and_the_larger_load() {
        with_sheet(|sheet| {
            let span = UniformSpan { load: given(sheet, "w1", 2.0 * KLF), clear: given(sheet, "l1", 22.0 * FT) };
            let neighbor = UniformSpan { load: given(sheet, "w2", 3.0 * KLF), clear: given(sheet, "l2", 18.0 * FT) };
            assert_near(span.support_moment(Some(neighbor), 10.0), 120.0 * KIP_FT, 1e-9);
            assert_near(span.support_moment(None, 16.0), 60.5 * KIP_FT, 1e-9);
        });
    }

    #[test]
    fn an_end_span_takes_more_shear() {
        with_sheet(|sheet| {
            let span = UniformSpan { load: given(sheet, "w", 2.0 * KLF), clear: given(sheet, "l", 20.0 * FT) };
            let depth = given(sheet, "d", 12.0 * IN);
            assert_near(span.interior_shear(depth), 18.0 * KIP, 1e-9);
            assert_near(span.end_span_shear(depth), 21.0 * KIP, 1e-9);
        });
    }
}

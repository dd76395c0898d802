//! The range of the moment coefficients for continuous spans, and their shear at a first interior support.

use super::Aci318;

impl Aci318 {
    /// The coefficients hold up to this ratio of a span to its neighbor: §8.3.3 to 2011, and §6.5.1 from 2014.
    pub const COEFFICIENT_SPAN_RATIO: f64 = 1.2;
    /// They hold up to this ratio of live load to dead load.
    pub const COEFFICIENT_LOAD_RATIO: f64 = 3.0;
    /// The shear at the inner end of an end span, over w·ln/2: §8.3.3 to 2011, and §6.5.4 from 2014.
    pub const END_SPAN_SHEAR: f64 = 1.15;
}

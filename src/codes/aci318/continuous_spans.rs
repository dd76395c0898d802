//! Figures for the analysis of continuous spans: the range of the moment coefficients, and the section at a support.

use super::Aci318;

impl Aci318 {
    /// The coefficients hold up to this ratio of a span to its neighbor: §8.3.3 to 2011, and §6.5.1 from 2014.
    pub const COEFFICIENT_SPAN_RATIO: f64 = 1.2;
    /// They hold up to this ratio of live load to dead load.
    pub const COEFFICIENT_LOAD_RATIO: f64 = 3.0;
    /// The shear at the inner end of an end span, over w·ln/2: §8.3.3 to 2011, and §6.5.4 from 2014.
    pub const END_SPAN_SHEAR: f64 = 1.15;

    /// How far the section for hogging lies from the centerline of a `support` of this size: §13.7.7.1 to 2011, and §8.11.6.1 in 2014.
    pub fn face_inset(support: f64, span: f64) -> f64 {
        (support / 2.0).min(0.175 * span)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Computed from the standard's rule.
    #[test]
    fn the_section_for_hogging_is_at_the_face_unless_the_support_is_very_long() {
        assert_eq!(Aci318::face_inset(24.0, 240.0), 12.0);
        assert!((Aci318::face_inset(120.0, 240.0) - 42.0).abs() < 1e-9);
    }
}

//! The resistance factors φ, which are the same in every edition.

/// §E1.
pub const COMPRESSION: f64 = 0.90;
/// §F1.
pub const FLEXURE: f64 = 0.90;
/// §G1. The stocky web of a rolled shape takes 1.00 in its place, by §G2.1(a).
pub const SHEAR: f64 = 0.90;
/// §I3.2a.
pub const COMPOSITE_FLEXURE: f64 = 0.90;

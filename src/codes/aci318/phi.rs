//! The strength reduction factors φ: §9.3.2 to 2011, and Table 21.2.1 from 2014.

pub const TENSION_CONTROLLED: f64 = 0.90;
/// Also a tied column.
pub const COMPRESSION_CONTROLLED: f64 = 0.65;
/// A column with a spiral, where compression controls.
pub const SPIRAL_COLUMN: f64 = 0.75;
pub const SPIRAL_COLUMN_IN_2005: f64 = 0.70;
pub const SHEAR: f64 = 0.75;

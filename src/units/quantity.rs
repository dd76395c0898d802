//! A number with its dimension, and its arithmetic.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::{Dimension, Unit, math};

/// Sizes often sit exactly on a limit, so every comparison and rounding allows this much, relatively.
const TOLERANCE: f64 = 1e-9;

#[inline]
pub fn at_most(value: f64, limit: f64) -> bool {
    value <= limit + TOLERANCE * limit.abs()
}

pub fn round_down(value: f64) -> f64 {
    (value + TOLERANCE * value.abs().max(1.0)).floor()
}

pub fn round_up(value: f64) -> f64 {
    // Adding 0 turns the -0 that `ceil` gives just below zero into 0.
    (value - TOLERANCE * value.abs().max(1.0)).ceil() + 0.0
}

/// `value` rounded to `digits` significant digits.
pub fn rounded(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits.saturating_sub(1)).parse().unwrap_or(value)
}

/// A value in the base units: inches, pounds-force and seconds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Quantity {
    pub base: f64,
    pub dimension: Dimension,
}

impl Quantity {
    const MISMATCH: Self = Self { base: f64::NAN, dimension: Dimension::MISMATCH };

    /// The number of `unit`s. It is NaN for a unit of another dimension, so that it passes no check.
    #[inline]
    pub fn to(self, unit: Unit) -> f64 {
        if self.fits(unit.dimension()) { self.base / unit.factor() } else { f64::NAN }
    }

    /// A bare 0, as in max(0, x), has every dimension.
    #[inline]
    pub fn fits(self, dimension: Dimension) -> bool {
        self.dimension == dimension || (self.base == 0.0 && self.dimension == Dimension::NONE)
    }

    /// Joins two quantities that must be of one dimension.
    #[inline]
    fn join(self, other: Self, operation: impl Fn(f64, f64) -> f64) -> Self {
        let base = operation(self.base, other.base);
        if other.fits(self.dimension) {
            Self { base, ..self }
        } else if self.fits(other.dimension) {
            Self { base, ..other }
        } else {
            Self::MISMATCH
        }
    }

    // `f64::min` and `max` drop a NaN, which would let a broken value pass.
    #[inline]
    pub fn min(self, other: Self) -> Self {
        self.join(other, |a, b| if a < b || a.is_nan() { a } else { b })
    }

    #[inline]
    pub fn max(self, other: Self) -> Self {
        self.join(other, |a, b| if a > b || a.is_nan() { a } else { b })
    }

    pub fn abs(self) -> Self {
        Self { base: self.base.abs(), ..self }
    }

    pub fn sqrt(self) -> Self {
        Self { base: self.base.sqrt(), dimension: self.dimension.pow(0.5) }
    }

    pub fn pow(self, exponent: Self) -> Self {
        if exponent.dimension != Dimension::NONE {
            return Self::MISMATCH;
        }
        let whole = exponent.base as i32;
        let base = if f64::from(whole) == exponent.base { math::powi(self.base, whole) } else { math::powf(self.base, exponent.base) };
        Self { base, dimension: self.dimension.pow(exponent.base) }
    }

    /// Applies a function that only has a meaning for `dimension`, and keeps that dimension.
    pub fn map(self, dimension: Dimension, function: impl Fn(f64) -> f64) -> Self {
        if self.fits(dimension) { Self { base: function(self.base), dimension } } else { Self::MISMATCH }
    }
}

impl From<f64> for Quantity {
    #[inline]
    fn from(base: f64) -> Self {
        Self { base, dimension: Dimension::NONE }
    }
}

impl Add for Quantity {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        self.join(other, f64::add)
    }
}

impl Sub for Quantity {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        // What is left when equal values cancel is rounding noise, and must not print as 1e-17.
        self.join(other, |a, b| if (a - b).abs() < 1e-13 * a.abs() { 0.0 } else { a - b })
    }
}

impl Mul for Quantity {
    type Output = Self;
    #[inline]
    fn mul(self, other: Self) -> Self {
        Self { base: self.base * other.base, dimension: self.dimension.times(other.dimension) }
    }
}

impl Div for Quantity {
    type Output = Self;
    #[inline]
    fn div(self, other: Self) -> Self {
        Self { base: self.base / other.base, dimension: self.dimension.over(other.dimension) }
    }
}

impl Neg for Quantity {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        Self { base: -self.base, ..self }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::{FT, IN, KIP, KIP_FT, KLF};

    #[test]
    fn dimensions_follow_the_arithmetic() {
        let moment = Quantity::from(2.0 * KLF) * Quantity::from(20.0 * FT).pow(2.0.into()) / 8.0.into();
        assert!((moment.to(KIP_FT) - 100.0).abs() < 1e-9);
        assert!(moment.to(KIP).is_nan());
    }

    #[test]
    fn unlike_quantities_spoil_every_later_result() {
        let spoiled = Quantity::from(1.0 * IN) + Quantity::from(1.0 * KIP);
        assert!(spoiled.max((1.0 * IN).into()).to(IN).is_nan());
        assert!(Quantity::from(f64::NAN).min(1.0.into()).base.is_nan());
        assert!(Quantity::from(1.0).max(f64::NAN.into()).base.is_nan());
    }

    #[test]
    fn a_value_on_its_limit_is_not_rounded_past_it() {
        assert_eq!(round_down(0.7 / 0.1), 7.0);
        assert_eq!(round_up(0.1 * 3.0 / 0.1), 3.0);
        assert!(at_most(0.1 + 0.2, 0.3) && !at_most(1.000_001, 1.0));
    }
}

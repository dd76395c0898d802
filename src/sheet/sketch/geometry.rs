//! The lengths, points and extents that sketches are made of.

use std::iter::Sum;
use std::ops::{Add, Div, Index, Mul, Neg, Sub};

use crate::sheet::Axis;
use crate::sheet::{Notate, Term, Text, ToText};
use crate::units::{Amount, IN};

/// A distance in a sketch. Unlike a [`Term`], it keeps no formula, so drawing leaves no steps in the record.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Length(f64);

pub const fn inches(number: f64) -> Length {
    Length(number)
}

impl Length {
    pub const ZERO: Self = Self(0.0);

    pub fn of(quantity: impl Into<Self>) -> Self {
        quantity.into()
    }

    /// In inches, for a writer to scale.
    pub const fn base(self) -> f64 {
        self.0
    }

    pub fn abs(self) -> Self {
        Self(self.0.abs())
    }

    pub fn min(self, other: Self) -> Self {
        Self(self.0.min(other.0))
    }

    pub fn max(self, other: Self) -> Self {
        Self(self.0.max(other.0))
    }
}

impl From<Amount> for Length {
    fn from(amount: Amount) -> Self {
        Self(amount.base())
    }
}

impl From<Term<'_>> for Length {
    fn from(term: Term<'_>) -> Self {
        Self(term.base())
    }
}

impl From<Length> for Amount {
    fn from(length: Length) -> Self {
        length.0 * IN
    }
}

impl Notate for Length {}

impl ToText for Length {
    fn append_to(&self, text: &mut Text) {
        Amount::from(*self).append_to(text);
    }
}

impl Add for Length {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Sub for Length {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl Neg for Length {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Mul<Length> for f64 {
    type Output = Length;
    fn mul(self, length: Length) -> Length {
        Length(self * length.0)
    }
}

impl Div<f64> for Length {
    type Output = Self;
    fn div(self, divisor: f64) -> Self {
        Self(self.0 / divisor)
    }
}

impl Div for Length {
    type Output = f64;
    fn div(self, other: Self) -> f64 {
        self.0 / other.0
    }
}

impl Sum for Length {
    fn sum<I: Iterator<Item = Self>>(lengths: I) -> Self {
        lengths.fold(Self::ZERO, Add::add)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: Length,
    pub y: Length,
}

pub const fn point(x: Length, y: Length) -> Point {
    Point { x, y }
}

impl Point {
    /// The point that lies `along` an axis and `across` it.
    pub fn on(axis: Axis, along: Length, across: Length) -> Self {
        let [x, y] = axis.point(along, across);
        Self { x, y }
    }
}

impl Index<Axis> for Point {
    type Output = Length;
    fn index(&self, axis: Axis) -> &Length {
        match axis {
            Axis::X => &self.x,
            Axis::Y => &self.y,
        }
    }
}

/// A stretch along one axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extent {
    pub from: Length,
    pub to: Length,
}

pub const fn extent(from: Length, to: Length) -> Extent {
    Extent { from, to }
}

impl Extent {
    pub fn centered(center: Length, width: Length) -> Self {
        Self { from: center - width / 2.0, to: center + width / 2.0 }
    }

    /// From `depth` below 0 up to it.
    pub fn below_top(depth: Length) -> Self {
        Self { from: -depth, to: Length::ZERO }
    }

    /// From 0 to `length`.
    pub fn up_to(length: Length) -> Self {
        Self { from: Length::ZERO, to: length }
    }

    pub fn length(self) -> Length {
        (self.to - self.from).abs()
    }

    /// The position that lies this `fraction` of the way along it.
    pub fn at(self, fraction: f64) -> Length {
        self.from + fraction * (self.to - self.from)
    }

    pub fn middle(self) -> Length {
        self.at(0.5)
    }

    /// Shortened by `margin` at each end.
    pub fn inset(self, margin: Length) -> Self {
        Self { from: self.from + margin, to: self.to - margin }
    }

    /// The position within it that is nearest to `position`.
    pub fn nearest(self, position: Length) -> Length {
        position.max(self.from).min(self.to)
    }

    /// Where pieces of this `width` meet when they are laid from its start. A last sliver is not a piece.
    pub fn joints(self, width: Length) -> impl Iterator<Item = Length> {
        (1..).map(move |joint| self.from + f64::from(joint) * width).take_while(move |&at| at < self.to - inches(1.0))
    }

    pub fn ends(self) -> impl Iterator<Item = Length> + Clone {
        [self.from, self.to].into_iter()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::FT;

    #[test]
    fn lengths_in_different_units_add() {
        assert_eq!(Length::of(2.0 * FT) + inches(6.0), inches(30.0));
    }

    #[test]
    fn an_extent_is_divided_from_its_start() {
        let span = Extent::centered(inches(20.0), inches(16.0));
        assert_eq!(span.at(0.25), inches(16.0));
        assert_eq!(span.inset(inches(2.0)), extent(inches(14.0), inches(26.0)));
    }
}

//! Reinforcing bars and prestressing strand.

use std::fmt;
use std::sync::LazyLock;

use serde::Deserialize;

use crate::sheet::Clause;

/// In inches.
#[derive(Debug, Deserialize, PartialEq)]
pub struct Bar {
    pub size: u32,
    pub diameter: f64,
    pub area: f64,
}

impl Bar {
    pub const SOURCE: Clause = Clause::new("ASTM A615", "");

    pub fn all() -> &'static [Self] {
        static BARS: LazyLock<Vec<Bar>> = LazyLock::new(|| super::rows(include_str!("data/bars.csv")));
        &BARS
    }

    pub fn sized(size: u32) -> Option<&'static Self> {
        Self::all().iter().find(|bar| bar.size == size)
    }

    /// A size from 3 to 11 that a method names.
    pub fn number(size: usize) -> &'static Self {
        &Self::all()[size.clamp(3, 11) - 3]
    }
}

crate::sheet::as_words!(Bar);

impl fmt::Display for Bar {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "#{}", self.size)
    }
}

/// Seven-wire, Grade 270, low-relaxation strand, in inches.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Strand {
    pub diameter: f64,
    pub area: f64,
}

impl Strand {
    pub const SOURCE: Clause = Clause::new("ASTM A416", "");
    pub const THREE_EIGHTHS: Self = Self { diameter: 0.375, area: 0.085 };
    pub const SEVEN_SIXTEENTHS: Self = Self { diameter: 0.4375, area: 0.115 };
    pub const HALF_INCH: Self = Self { diameter: 0.5, area: 0.153 };
}

#[cfg(test)]
mod tests {
    use super::Bar;
    use crate::units::math;

    #[test]
    fn every_bar_has_the_area_of_its_diameter() {
        assert_eq!(Bar::all().len(), 11);
        assert!((3..=11).all(|size| Bar::number(size).size as usize == size));
        assert!(Bar::all().iter().all(|bar| (bar.area - std::f64::consts::FRAC_PI_4 * math::powi(bar.diameter, 2)).abs() < 0.006));
    }
}

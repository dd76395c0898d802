//! The units that steps are recorded in.

use std::ops::Mul;

use super::{Dimension, Quantity, print};

#[derive(Debug, PartialEq)]
struct Definition {
    name: &'static str,
    factor: f64,
    dimension: Dimension,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit(&'static Definition);

impl Unit {
    /// As `results.json` spells it: `kip*ft`.
    pub const fn name(self) -> &'static str {
        self.0.name
    }

    /// Its size in the base units.
    #[inline]
    pub const fn factor(self) -> f64 {
        self.0.factor
    }

    #[inline]
    pub const fn dimension(self) -> Dimension {
        self.0.dimension
    }

    /// As the report prints it: `kip·ft`.
    pub fn label(self) -> String {
        print::unit_label(self.name())
    }

    /// The first listed unit of that dimension.
    pub fn of(dimension: Dimension) -> Option<Self> {
        ALL.iter().copied().find(|unit| unit.dimension() == dimension)
    }
}

/// A number of some unit, as written: `12.0 * IN`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Amount {
    pub number: f64,
    pub unit: Unit,
}

impl Amount {
    pub const fn new(number: f64, unit: Unit) -> Self {
        Self { number, unit }
    }

    /// The value in inches, pounds and seconds.
    pub const fn base(self) -> f64 {
        self.number * self.unit.factor()
    }
}

impl Mul<Unit> for f64 {
    type Output = Amount;
    #[inline]
    fn mul(self, unit: Unit) -> Amount {
        Amount::new(self, unit)
    }
}

impl From<Amount> for Quantity {
    #[inline]
    fn from(amount: Amount) -> Self {
        Self { base: amount.base(), dimension: amount.unit.dimension() }
    }
}

/// Each line gives the name, the size in base units, and the powers of length, force, time, money and carbon.
macro_rules! units {
    ($($constant:ident = $name:literal, $factor:expr, [$($power:expr),*];)*) => {
        $(pub const $constant: Unit = Unit(&Definition { name: $name, factor: $factor, dimension: Dimension::new($($power),*) });)*
        const ALL: &[Unit] = &[$($constant),*];
    };
}

pub(super) const METRE: f64 = 1000.0 / 25.4;
pub(super) const NEWTON: f64 = 1.0 / 4.448_221_615_260_5;
pub(super) const GRAVITY: f64 = 9.806_65;
const CUBIC_YARD: f64 = 36.0 * 36.0 * 36.0;

units! {
    NUMBER = "", 1.0, [0, 0, 0, 0, 0];
    PERCENT = "percent", 0.01, [0, 0, 0, 0, 0];

    IN = "in", 1.0, [1, 0, 0, 0, 0];
    FT = "ft", 12.0, [1, 0, 0, 0, 0];
    IN2 = "in^2", 1.0, [2, 0, 0, 0, 0];
    FT2 = "ft^2", 144.0, [2, 0, 0, 0, 0];
    IN3 = "in^3", 1.0, [3, 0, 0, 0, 0];
    IN4 = "in^4", 1.0, [4, 0, 0, 0, 0];
    IN2_PER_FT = "in^2/ft", 1.0 / 12.0, [1, 0, 0, 0, 0];
    IN4_PER_FT = "in^4/ft", 1.0 / 12.0, [3, 0, 0, 0, 0];
    YD3_PER_FT2 = "yd^3/ft^2", CUBIC_YARD / 144.0, [1, 0, 0, 0, 0];
    PER_FT2 = "ft^-2", 1.0 / 144.0, [-2, 0, 0, 0, 0];

    LB = "lb", 1.0, [0, 1, 0, 0, 0];
    KIP = "kip", 1000.0, [0, 1, 0, 0, 0];
    PLF = "plf", 1.0 / 12.0, [-1, 1, 0, 0, 0];
    KLF = "klf", 1000.0 / 12.0, [-1, 1, 0, 0, 0];
    PSI = "psi", 1.0, [-2, 1, 0, 0, 0];
    KSI = "ksi", 1000.0, [-2, 1, 0, 0, 0];
    PSF = "psf", 1.0 / 144.0, [-2, 1, 0, 0, 0];
    PCF = "pcf", 1.0 / 1728.0, [-3, 1, 0, 0, 0];
    LB_IN = "lb*in", 1.0, [1, 1, 0, 0, 0];
    KIP_IN = "kip*in", 1000.0, [1, 1, 0, 0, 0];
    KIP_FT = "kip*ft", 12_000.0, [1, 1, 0, 0, 0];

    KIP_PER_FT = "kip/ft", 1000.0 / 12.0, [-1, 1, 0, 0, 0];
    KIP_FT_PER_FT = "kip*ft/ft", 1000.0, [0, 1, 0, 0, 0];
    KIP_IN_PER_IN = "kip*in/in", 1000.0, [0, 1, 0, 0, 0];

    SECOND = "s", 1.0, [0, 0, 1, 0, 0];
    HOUR = "h", 3600.0, [0, 0, 1, 0, 0];
    HZ = "Hz", 1.0, [0, 0, -1, 0, 0];
    IN_PER_S = "in/s", 1.0, [1, 0, -1, 0, 0];
    MPH = "mph", 5280.0 * 12.0 / 3600.0, [1, 0, -1, 0, 0];
    IN_PER_S2 = "in/s^2", 1.0, [1, 0, -2, 0, 0];

    USD = "USD", 1.0, [0, 0, 0, 1, 0];
    USD_PER_FT2 = "USD/ft^2", 1.0 / 144.0, [-2, 0, 0, 1, 0];
    USD_PER_YD3 = "USD/yd^3", 1.0 / CUBIC_YARD, [-3, 0, 0, 1, 0];
    USD_PER_LB = "USD/lb", 1.0, [0, -1, 0, 1, 0];
    USD_PER_TON = "USD/ton", 1.0 / 2000.0, [0, -1, 0, 1, 0];
    CO2 = "kgCO2e", 1.0, [0, 0, 0, 0, 1];
    CO2_PER_FT2 = "kgCO2e/ft^2", 1.0 / 144.0, [-2, 0, 0, 0, 1];
    CO2_PER_M3 = "kgCO2e/m^3", 1.0 / (METRE * METRE * METRE), [-3, 0, 0, 0, 1];
    CO2_PER_TONNE = "kgCO2e/t", 1.0 / (1000.0 * GRAVITY * NEWTON), [0, -1, 0, 0, 1];
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::parse_amount;

    #[test]
    fn every_unit_is_what_its_name_reads_as() {
        for unit in ALL {
            let read = parse_amount(&format!("1 {}", unit.name())).unwrap();
            assert!((read.to(*unit) - 1.0).abs() < 1e-12, "{}", unit.name());
        }
    }
}

//! Precast inverted tees and L beams.

use crate::sheet::{Designation, Text, ToText};

/// A 12 in stem with an 8 in ledge on one side or both. Its sizes are in inches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LedgeShape {
    pub ledges: Ledges,
    /// Counted from 20 in, in steps of 4 in.
    size: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ledges {
    /// An L beam.
    One,
    /// An inverted tee.
    Two,
}

const L_BEAMS: [&str; 11] = ["20LB20", "20LB24", "20LB28", "20LB32", "20LB36", "20LB40", "20LB44", "20LB48", "20LB52", "20LB56", "20LB60"];
const TEES: [&str; 11] = ["28IT20", "28IT24", "28IT28", "28IT32", "28IT36", "28IT40", "28IT44", "28IT48", "28IT52", "28IT56", "28IT60"];

impl Ledges {
    pub fn count(self) -> usize {
        match self {
            Self::One => 1,
            Self::Two => 2,
        }
    }
}

impl LedgeShape {
    pub const STEM: f64 = 12.0;
    pub const LEDGE: f64 = 8.0;

    /// The tees and then the L beams, each from the shallowest.
    pub fn all() -> impl Iterator<Item = Self> {
        [Ledges::Two, Ledges::One].into_iter().flat_map(|ledges| (0..TEES.len()).map(move |size| Self { ledges, size }))
    }

    pub fn name(self) -> &'static str {
        match self.ledges {
            Ledges::One => L_BEAMS[self.size],
            Ledges::Two => TEES[self.size],
        }
    }

    pub fn is_shallowest(self) -> bool {
        self.size == 0
    }

    pub fn depth(self) -> f64 {
        20.0 + 4.0 * self.size as f64
    }

    pub fn soffit_width(self) -> f64 {
        Self::STEM + self.ledges.count() as f64 * Self::LEDGE
    }

    pub fn ledge_height(self) -> f64 {
        match self.size {
            0 => 8.0,
            1..=4 => 12.0,
            _ => 16.0,
        }
    }
}

impl ToText for LedgeShape {
    fn append_to(&self, text: &mut Text) {
        self.name().append_to(text);
    }
}

impl Designation for LedgeShape {
    fn spelling(&self) -> String {
        self.name().to_owned()
    }
}

#[cfg(test)]
mod tests {
    use super::{LedgeShape, Ledges};

    #[test]
    fn every_name_gives_its_width_and_depth() {
        assert_eq!(LedgeShape::all().count(), 22);
        for shape in LedgeShape::all() {
            let letters = if shape.ledges == Ledges::Two { "IT" } else { "LB" };
            assert_eq!(shape.name(), format!("{}{letters}{}", shape.soffit_width(), shape.depth()));
            assert!(shape.ledge_height() <= shape.depth() / 2.0, "{}", shape.name());
        }
    }
}

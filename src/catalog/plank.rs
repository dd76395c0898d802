//! Generic hollow-core planks.

use std::fmt;
use std::sync::LazyLock;

use serde::Deserialize;

use super::Strand;
use crate::sheet::{Clause, Designation, Text, ToText};

/// Without topping, in powers of inches.
#[derive(Debug, Deserialize, PartialEq)]
pub struct PlankShape {
    pub name: String,
    pub depth: f64,
    pub area: f64,
    pub inertia: f64,
    pub web: f64,
    pub volume_to_surface: f64,
    strands: Vec<usize>,
    /// Which of its figures were not confirmed against the handbook.
    pub unconfirmed: Option<String>,
}

impl PlankShape {
    pub const SOURCE: Clause = Clause::new("PCI Design Handbook", "");
    pub const WIDTH: f64 = 48.0;

    /// Every section, from the shallowest.
    pub fn all() -> &'static [Self] {
        static SHAPES: LazyLock<Vec<PlankShape>> =
            LazyLock::new(|| serde_yaml::from_str(include_str!("data/planks.yaml")).unwrap_or_default());
        &SHAPES
    }

    /// Its strand patterns, in search order.
    pub fn patterns(&self) -> impl Iterator<Item = StrandPattern> {
        self.strands.iter().filter_map(|&code| StrandPattern::from_code(code))
    }
}

/// `76-S`: seven straight strands of 6/16 in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StrandPattern {
    pub count: usize,
    pub strand: Strand,
}

impl StrandPattern {
    pub fn from_code(code: usize) -> Option<Self> {
        let strand = match code % 10 {
            6 => Strand::THREE_EIGHTHS,
            7 => Strand::SEVEN_SIXTEENTHS,
            8 => Strand::HALF_INCH,
            _ => return None,
        };
        (1..=24).contains(&(code / 10)).then_some(Self { count: code / 10, strand })
    }
}

impl fmt::Display for StrandPattern {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}{}-S", self.count, self.strand.diameter * 16.0)
    }
}

impl ToText for StrandPattern {
    fn append_to(&self, text: &mut Text) {
        self.to_string().append_to(text);
    }
}

impl Designation for StrandPattern {
    fn spelling(&self) -> String {
        self.to_string()
    }
}

#[cfg(test)]
mod tests {
    use super::PlankShape;
    use crate::units::math;

    #[test]
    fn every_plank_makes_sense() {
        assert_eq!(PlankShape::all().len(), 4);
        for shape in PlankShape::all() {
            let solid_area = PlankShape::WIDTH * shape.depth;
            let solid_inertia = PlankShape::WIDTH * math::powi(shape.depth, 3) / 12.0;
            assert!(shape.web * shape.depth < shape.area && shape.area < solid_area, "{}", shape.name);
            assert!(shape.inertia < solid_inertia && shape.inertia / solid_inertia > shape.area / solid_area, "{}", shape.name);
            assert_eq!(shape.patterns().count(), 5);
        }
    }
}

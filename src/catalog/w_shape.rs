//! Wide-flange shapes.

use std::sync::LazyLock;

use serde::Deserialize;

use crate::sheet::{Clause, Designation, Text, ToText};

/// Weight in plf; the rest in powers of inches.
#[derive(Debug, Deserialize, PartialEq)]
pub struct WShape {
    pub name: String,
    pub weight: f64,
    pub area: f64,
    pub d: f64,
    pub bf: f64,
    pub tw: f64,
    pub tf: f64,
    pub k: f64,
    pub ix: f64,
    pub zx: f64,
    pub sx: f64,
    pub rx: f64,
    pub ry: f64,
    pub j: f64,
    pub rts: f64,
    pub ho: f64,
}

impl WShape {
    pub const SOURCE: Clause = Clause::new("AISC Shapes Database", "v16.0");

    /// Every shape, from the lightest; the shallower of two that weigh the same comes first.
    pub fn all() -> &'static [Self] {
        static SHAPES: LazyLock<Vec<WShape>> = LazyLock::new(|| {
            let mut shapes: Vec<WShape> = super::rows(include_str!("data/w_shapes.csv"));
            shapes.sort_by(|a, b| a.weight.total_cmp(&b.weight).then(a.d.total_cmp(&b.d)));
            shapes
        });
        &SHAPES
    }

    /// The 18 of W18x60.
    pub fn nominal_depth(&self) -> u32 {
        self.name.trim_start_matches('W').split('x').next().and_then(|depth| depth.parse().ok()).unwrap_or(0)
    }

    /// W18×60.
    pub fn label(&self) -> String {
        self.name.replace('x', "×")
    }
}

impl ToText for WShape {
    fn append_to(&self, text: &mut Text) {
        self.label().append_to(text);
    }
}

impl Designation for WShape {
    fn spelling(&self) -> String {
        self.name.clone()
    }
}

#[cfg(test)]
mod tests {
    use super::WShape;
    use crate::units::math;

    #[test]
    fn every_shape_makes_sense() {
        assert_eq!(WShape::all().len(), 289);
        let near = |value: f64, expected: f64, share: f64| (value / expected - 1.0).abs() < share;
        for shape in WShape::all() {
            let WShape { name, weight, area, d, bf, tw, tf, k, ix, zx, sx, rx, ry, j, rts, ho } = shape;
            assert_eq!(*name, format!("W{}x{weight}", shape.nominal_depth()));
            assert!(near(*weight, 3.403 * area, 0.02) && near(*area, 2.0 * bf * tf + (d - 2.0 * tf) * tw, 0.04), "{name}: area");
            assert!(zx > sx && near(*sx, 2.0 * ix / d, 0.015) && near(*rx, (ix / area).sqrt(), 0.01), "{name}: strong axis");
            assert!(near(*zx, bf * tf * (d - tf) + tw * math::powi(d / 2.0 - tf, 2), 0.045), "{name}: plastic modulus");
            assert!(
                near(*ry, (tf * math::powi(*bf, 3) / 6.0 / area).sqrt(), 0.03) && rts > ry && near(*ho, d - tf, 0.01),
                "{name}: weak axis"
            );
            assert!(k > tf && near(*j, (2.0 * bf * math::powi(*tf, 3) + ho * math::powi(*tw, 3)) / 3.0, 0.3), "{name}: torsion");
        }
    }
}

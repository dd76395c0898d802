//! The strength of a concrete section by strain compatibility, with the rectangular stress block.

use crate::units::math;

pub const CRUSHING_STRAIN: f64 = 0.003;
/// The block's stress, as a share of f'c.
pub const BLOCK_STRESS: f64 = 0.85;
const BAR_MODULUS: f64 = 29e6;
const STRAND_MODULUS: f64 = 28.5e6;

/// A band of concrete, from the compression face inward.
#[derive(Clone, Copy, Debug)]
pub struct Layer {
    pub thickness: f64,
    pub width: f64,
    pub fc: f64,
}

#[derive(Clone, Copy, Debug)]
pub enum Outline<'a> {
    Layers(&'a [Layer]),
    Circle { diameter: f64, fc: f64 },
}

/// Steel at one depth from the compression face.
#[derive(Clone, Copy, Debug)]
pub struct Steel {
    pub area: f64,
    pub depth: f64,
    pub kind: SteelKind,
}

#[derive(Clone, Copy, Debug)]
pub enum SteelKind {
    Bar {
        fy: f64,
    },
    /// Bonded Grade 270 strand, with its stress after losses.
    Strand {
        fse: f64,
    },
}

impl Steel {
    /// Its tensile stress when the neutral axis lies at depth `c`.
    fn stress(&self, c: f64) -> f64 {
        let strain = CRUSHING_STRAIN * (self.depth - c) / c;
        match self.kind {
            SteelKind::Bar { fy } => (BAR_MODULUS * strain).clamp(-fy, fy),
            SteelKind::Strand { fse } => match strain + fse / STRAND_MODULUS {
                ..=0.0086 => fse + STRAND_MODULUS * strain,
                total => 270e3 - 40.0 / (total - 0.007),
            },
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Section<'a> {
    pub outline: Outline<'a>,
    pub beta1: f64,
    pub steel: &'a [Steel],
}

/// The compression in the stress block.
#[derive(Clone, Copy, Debug)]
pub struct Block {
    pub force: f64,
    /// The depth at which it acts.
    pub centroid: f64,
}

/// What all the stresses on a section add up to.
#[derive(Clone, Copy, Debug)]
pub struct Resultants {
    /// Compression is positive.
    pub axial: f64,
    /// About mid-depth.
    pub moment: f64,
}

impl Section<'_> {
    pub fn depth(&self) -> f64 {
        match self.outline {
            Outline::Layers(layers) => layers.iter().map(|layer| layer.thickness).sum(),
            Outline::Circle { diameter, .. } => diameter,
        }
    }

    fn face_strength(&self) -> f64 {
        match self.outline {
            Outline::Layers(layers) => layers.first().map_or(0.0, |layer| layer.fc),
            Outline::Circle { fc, .. } => fc,
        }
    }

    /// The stress block of depth `a`.
    pub fn block(&self, a: f64) -> Block {
        let mut force = 0.0;
        let mut moment = 0.0;
        let mut top = 0.0;
        match self.outline {
            Outline::Layers(layers) => {
                for layer in layers {
                    let inside = (a - top).clamp(0.0, layer.thickness);
                    force += BLOCK_STRESS * layer.fc * layer.width * inside;
                    moment += BLOCK_STRESS * layer.fc * layer.width * inside * (top + inside / 2.0);
                    top += layer.thickness;
                }
            }
            Outline::Circle { diameter, fc } => {
                let radius = diameter / 2.0;
                let angle = math::acos((1.0 - 2.0 * a / diameter).clamp(-1.0, 1.0));
                force = BLOCK_STRESS * fc * math::powi(radius, 2) * (angle - math::sin(angle) * math::cos(angle));
                moment = force * radius - BLOCK_STRESS * fc * 2.0 / 3.0 * math::powi(radius * math::sin(angle), 3);
            }
        }
        Block { force, centroid: if force > 0.0 { moment / force } else { 0.0 } }
    }

    /// The resultants when the neutral axis lies at depth `c`.
    pub fn resultants(&self, c: f64) -> Resultants {
        let middle = self.depth() / 2.0;
        let a = self.beta1 * c;
        let block = self.block(a);
        let concrete = Resultants { axial: block.force, moment: block.force * (middle - block.centroid) };
        self.steel.iter().fold(concrete, |Resultants { axial, moment }, steel| {
            // A bar inside the block takes the place of concrete that has been counted.
            let is_displacing = matches!(steel.kind, SteelKind::Bar { .. }) && steel.depth < a;
            let force = -steel.area * (steel.stress(c) + if is_displacing { BLOCK_STRESS * self.face_strength() } else { 0.0 });
            Resultants { axial: axial + force, moment: moment + force * (middle - steel.depth) }
        })
    }

    /// The neutral axis under bending alone.
    pub fn neutral_axis(&self) -> f64 {
        halve(0.0, 10.0 * self.depth(), |c| self.resultants(c).axial >= 0.0)
    }

    /// The deepest neutral axis at which `factor(c)` times the axial strength is `load`. That product can fall as c grows, so there may be several.
    pub fn neutral_axis_under(&self, load: f64, factor: impl Fn(f64) -> f64) -> f64 {
        const STEPS: u32 = 400;
        let carries = |c: f64| factor(c) * self.resultants(c).axial >= load;
        let at = |step: u32| 2.0 * self.depth() * f64::from(step) / f64::from(STEPS);
        // The strength drops where a bar enters the block, and the dip can be narrower than a step.
        let dips = self.steel.iter().map(|steel| steel.depth / self.beta1 * (1.0 + 1e-12)).filter(|&c| c < at(STEPS) && !carries(c));
        match (1..=STEPS).rev().find(|&step| !carries(at(step))) {
            Some(STEPS) => halve(at(STEPS), 1000.0 * self.depth(), carries),
            step => {
                let short = dips.fold(at(step.unwrap_or(0)), f64::max);
                halve(short, (1..=STEPS).map(at).find(|&c| c > short).unwrap_or(short), carries)
            }
        }
    }
}

/// Where `is_enough` turns true, between `low`, where it is false, and `high`.
fn halve(mut low: f64, mut high: f64, is_enough: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..52 {
        let middle = (low + high) / 2.0;
        *if is_enough(middle) { &mut high } else { &mut low } = middle;
    }
    high
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::Random;

    fn bar(area: f64, depth: f64) -> Steel {
        Steel { area, depth, kind: SteelKind::Bar { fy: 60e3 } }
    }

    #[test]
    fn a_rectangle_and_a_tee_match_their_closed_forms() {
        let layers = [Layer { thickness: 3.0, width: 30.0, fc: 4e3 }, Layer { thickness: 21.0, width: 12.0, fc: 4e3 }];
        for (area, flange_force) in [(3.0, 0.0), (7.0, 0.85 * 4e3 * 18.0 * 3.0)] {
            let section = Section { outline: Outline::Layers(&layers), beta1: 0.85, steel: &[bar(area, 21.0)] };
            let web_force: f64 = area * 60e3 - flange_force;
            let a = web_force / (0.85 * 4e3 * if flange_force > 0.0 { 12.0 } else { 30.0 });
            let c = section.neutral_axis();
            assert!((0.85 * c / a - 1.0).abs() < 1e-9);
            assert!((section.resultants(c).moment / (web_force * (21.0 - a / 2.0) + flange_force * 19.5) - 1.0).abs() < 1e-9);
        }
    }

    #[test]
    fn half_a_circle_has_its_known_area_and_centroid() {
        let section = Section { outline: Outline::Circle { diameter: 20.0, fc: 1.0 / 0.85 }, beta1: 0.85, steel: &[] };
        let Block { force: area, centroid: depth } = section.block(10.0);
        assert!((area - 50.0 * std::f64::consts::PI).abs() < 1e-9 && (depth - (10.0 - 40.0 / (3.0 * std::f64::consts::PI))).abs() < 1e-9);
    }

    #[test]
    fn the_axis_that_is_found_balances_the_load() {
        let mut random = Random::new(11);
        for _ in 0..300 {
            let depth = random.between(12.0, 48.0);
            let area = random.between(1.0, 8.0);
            let layers = [Layer { thickness: depth, width: random.between(12.0, 36.0), fc: random.between(3e3, 8e3) }];
            let section = Section { outline: Outline::Layers(&layers), beta1: 0.8, steel: &[bar(area, 2.5), bar(area, depth - 2.5)] };
            let Resultants { axial: squash, moment } = section.resultants(1000.0 * depth);
            assert!(moment.abs() < 1e-6 * squash, "a symmetric section is not bent by uniform strain");
            let load = random.between(0.01, 0.8) * squash;
            assert!((section.resultants(section.neutral_axis_under(load, |_| 1.0)).axial / load - 1.0).abs() < 1e-9);
        }
    }
}

//! The gust-effect factor, and the natural frequency that it depends on.

use super::{WindShape, WindSite};
use crate::codes::Asce7;
use crate::sheet::{Clause, Condition, Sheet, Term, max, min, sum};
use crate::units::*;

/// The kinds of frame that have their own approximate frequency.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SwayKind {
    ConcreteMomentFrame,
    BracedOrWall,
    Other,
}

/// How a flexible building sways.
#[derive(Clone, Copy)]
pub struct Sway<'s> {
    pub frequency: Term<'s>,
    pub damping: Term<'s>,
}

/// The turbulence that a building meets.
#[derive(Clone, Copy)]
struct Turbulence<'s> {
    equivalent_height: Term<'s>,
    length_scale: Term<'s>,
}

impl WindShape<'_> {
    /// A low-rise building may be taken as rigid.
    pub fn is_low_rise(self) -> bool {
        self.height.at_most(min(min(60.0 * FT, self.along), self.across)).holds
    }
}

impl Asce7 {
    pub fn gust_effects(self) -> Clause {
        self.wind_clause("§6.5.8", "§26.9", "§26.11")
    }

    pub fn is_flexible(frequency: Term<'_>) -> Condition<'_> {
        frequency.below(1.0 * HZ)
    }

    /// Records `G`, as it may be taken for any rigid building.
    pub fn rigid_gust_factor<'s>(self, sheet: Sheet<'s>) -> Term<'s> {
        sheet.cite(self.gust_effects()).step("G", "Gust-effect factor", NUMBER, 0.85)
    }

    /// The mean of the levels' `lengths` along the wind, weighted by their `elevations`.
    pub fn effective_plan_length<'s>(elevations: &[Term<'s>], lengths: impl Iterator<Item = Term<'s>>) -> Term<'s> {
        sum(elevations.iter().zip(lengths).map(|(&elevation, length)| elevation * length)) / sum(elevations.iter().copied())
    }

    pub fn allows_approximate_frequency<'s>(height: Term<'s>, effective_length: Term<'s>) -> bool {
        height.at_most(300.0 * FT).holds && height.below(4.0 * effective_length).holds
    }

    /// The lower-bound natural frequency. ASCE 7-05 has none of its own, and takes that of 2010.
    pub fn approximate_frequency<'s>(self, sheet: Sheet<'s>, kind: SwayKind, height: Term<'s>) -> Term<'s> {
        let clause = if self <= Self::E10 { Self::E10.at("§26.9.3") } else { self.at("§26.11.3") };
        let feet = height.per(FT);
        let frequency = match kind {
            SwayKind::ConcreteMomentFrame => 43.5 * HZ / feet.pow(0.9),
            SwayKind::BracedOrWall => 75.0 * HZ / feet,
            SwayKind::Other => 22.2 * HZ / feet.pow(0.8),
        };
        sheet.cite(clause).step("n1", "Approximate natural frequency", HZ, frequency)
    }
}

impl<'s> WindSite<'s> {
    /// Records `G`. Without `sway` the building is rigid.
    pub fn gust_factor(&self, sheet: Sheet<'s>, shape: WindShape<'s>, sway: Option<Sway<'s>>) -> Term<'s> {
        let terrain = self.exposure.terrain(self.code);
        let sheet = sheet.cite(self.code.gust_effects());
        let z = sheet.step("z_bar as z_eq", "Equivalent height", FT, max(0.6 * shape.height, terrain.least_height * FT));
        let intensity = sheet.step("Iz", "Intensity of turbulence", NUMBER, terrain.intensity * (33.0 * FT / z).pow(1.0 / 6.0));
        let length_scale = terrain.length_scale * FT * (z / (33.0 * FT)).pow(1.0 / terrain.length_root);
        let length_scale = sheet.step("Lz", "Integral length scale of turbulence", FT, length_scale);
        let background = (1.0 / (1.0 + 0.63 * ((shape.across + shape.height) / length_scale).pow(0.63))).sqrt();
        let background = sheet.step("Q", "Background response factor", NUMBER, background);
        let peak = match sway {
            None => 3.4 * background,
            Some(sway) => {
                let resonance = self.resonance(sheet, shape, Turbulence { equivalent_height: z, length_scale }, sway);
                ((3.4 * background).pow(2) + resonance.pow(2)).sqrt()
            }
        };
        sheet.step("G", "Gust-effect factor", NUMBER, 0.925 * ((1.0 + 1.7 * intensity * peak) / (1.0 + 5.78 * intensity)))
    }

    /// The resonant response, times its peak factor.
    fn resonance(
        &self,
        sheet: Sheet<'s>,
        shape: WindShape<'s>,
        turbulence: Turbulence<'s>,
        Sway { frequency, damping }: Sway<'s>,
    ) -> Term<'s> {
        let terrain = self.exposure.terrain(self.code);
        let speed = terrain.mean_factor * (turbulence.equivalent_height / (33.0 * FT)).pow(1.0 / terrain.mean_root) * self.speed;
        let speed = sheet.step("Vz", "Mean hourly wind speed", MPH, speed);
        let reduced = sheet.step("N1", "Reduced frequency", NUMBER, frequency * turbulence.length_scale / speed);
        let spectrum = sheet.step("Rn", "Spectrum factor", NUMBER, 7.47 * reduced / (1.0 + 10.3 * reduced).pow(5.0 / 3.0));
        let size_factor = |name: &str, title: &str, factor: f64, size: Term<'s>| {
            let eta = sheet.step(format_args!("eta_{name}"), format_args!("Reduced {title}"), NUMBER, factor * frequency * size / speed);
            let formula = 1.0 / eta - (1.0 - (-(2.0 * eta)).exp()) / (2.0 * eta.pow(2));
            sheet.step(format_args!("R{name}"), format_args!("Factor for the {title}"), NUMBER, formula)
        };
        let height = size_factor("h", "height", 4.6, shape.height);
        let across = size_factor("B", "width", 4.6, shape.across);
        let along = size_factor("L", "length", 15.4, shape.along);
        let response =
            sheet.step("R", "Resonant response factor", NUMBER, (spectrum * height * across * (0.53 + 0.47 * along) / damping).sqrt());
        let root = (2.0 * (3600.0 * frequency.per(HZ)).ln()).sqrt();
        sheet.step("gR", "Peak factor for resonant response", NUMBER, root + 0.577 / root) * response
    }
}

/// Figures are model-computed from the standard's formulas, unless a comment names a case in tests/reference/loads and its source.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::codes::asce7::wind::tests::site;
    use crate::testing::{assert_near, given, with_sheet};

    #[test]
    fn a_rigid_building_has_only_a_background_response() {
        with_sheet(|sheet| {
            let site = site(sheet, Asce7::E22, 110.0 * MPH, None);
            let shape = WindShape {
                height: given(sheet, "h", 51.25 * FT),
                along: given(sheet, "L", 211.5 * FT),
                across: given(sheet, "B", 78.5 * FT),
            };
            // Published in the tests of StructuralTools: see current-edition-office.yaml.
            assert_near(site.gust_factor(sheet, shape, None), 0.8407 * NUMBER, 0.0005);
            assert_near(Asce7::E22.rigid_gust_factor(sheet.scope("simple", "")), 0.85 * NUMBER, 1e-9);
            assert!(shape.is_low_rise());
            assert!(!WindShape { across: (50.0 * FT).into(), ..shape }.is_low_rise());
        });
    }

    #[test]
    fn a_flexible_tower_resonates() {
        with_sheet(|sheet| {
            let site = site(sheet, Asce7::E05, 90.0 * MPH, None);
            let side = given(sheet, "B", 100.0 * FT);
            let shape = WindShape { height: given(sheet, "h", 600.0 * FT), along: side, across: side };
            let sway = Sway { frequency: given(sheet, "n1", 0.2 * HZ), damping: given(sheet, "beta", 0.01 * NUMBER) };
            assert!(Asce7::is_flexible(sway.frequency).holds && !Asce7::is_flexible((1.0 * HZ).into()).holds);
            // Recalled from the commentary of ASCE 7-05: see flexible-tower-gust.yaml.
            assert_near(site.gust_factor(sheet, shape, Some(sway)), 1.062 * NUMBER, 0.002);
        });
    }

    #[test]
    fn each_kind_of_frame_has_its_frequency() {
        with_sheet(|sheet| {
            let height = given(sheet, "h", 100.0 * FT);
            let frequency = |name, kind| Asce7::E16.approximate_frequency(sheet.scope(name, ""), kind, height);
            assert_near(frequency("a", SwayKind::BracedOrWall), 0.75 * HZ, 1e-9);
            assert_near(frequency("b", SwayKind::ConcreteMomentFrame), 0.6894 * HZ, 0.001);
            assert_near(frequency("c", SwayKind::Other), 0.5576 * HZ, 0.001);
        });
    }

    #[test]
    fn the_approximate_frequency_is_for_stocky_buildings() {
        let feet = |length: f64| Term::from(length * FT);
        let length = Asce7::effective_plan_length(&[feet(10.0), feet(30.0)], [feet(80.0), feet(40.0)].into_iter());
        assert_near(length, 50.0 * FT, 1e-9);
        assert!(Asce7::allows_approximate_frequency(feet(199.0), length));
        assert!(!Asce7::allows_approximate_frequency(feet(200.0), length));
        assert!(!Asce7::allows_approximate_frequency(feet(301.0), feet(200.0)));
    }
}

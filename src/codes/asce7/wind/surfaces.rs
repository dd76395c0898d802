//! The wind's pressure on walls, parapets and a flat roof, and inside the building.

use super::{WindShape, WindSite};
use crate::codes::{Asce7, interpolate};
use crate::sheet::{Clause, Sheet, Term};
use crate::units::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Enclosure {
    Enclosed,
    PartiallyEnclosed,
}

/// A zone of a flat roof.
#[derive(Clone, Copy)]
pub struct RoofZone<'s> {
    /// Its distance from the windward edge.
    pub start: Amount,
    pub coefficient: Term<'s>,
}

/// A zone as the figure lists it.
struct ListedZone {
    /// As a multiple of the height.
    start: f64,
    /// Cp where h/L is at most 0.5.
    on_long_roof: f64,
    /// Cp where h/L is at least 1.
    on_short_roof: f64,
}

const ROOF_ZONES: [ListedZone; 4] = [
    ListedZone { start: 0.0, on_long_roof: -0.9, on_short_roof: -1.3 },
    ListedZone { start: 0.5, on_long_roof: -0.9, on_short_roof: -0.7 },
    ListedZone { start: 1.0, on_long_roof: -0.5, on_short_roof: -0.7 },
    ListedZone { start: 2.0, on_long_roof: -0.3, on_short_roof: -0.7 },
];

impl Asce7 {
    pub const SIDE_WALL_COEFFICIENT: f64 = -0.7;
    /// The second case, on the whole roof.
    pub const LEAST_ROOF_COEFFICIENT: f64 = -0.18;

    pub fn wind_pressures(self) -> Clause {
        self.wind_clause("Fig. 6-6", "Fig. 27.4-1", "Fig. 27.3-1")
    }

    pub fn leeward_coefficient<'s>(self, sheet: Sheet<'s>, shape: WindShape<'s>) -> Term<'s> {
        let ratio = sheet.step("LB as L/B", "Plan aspect ratio, L/B", NUMBER, shape.along / shape.across);
        let coefficient = interpolate(ratio, NUMBER, &[(1.0, -0.5), (2.0, -0.3), (4.0, -0.2)]);
        sheet.cite(self.wind_pressures()).step("Cp_leeward as C_p,lee", "External pressure coefficient, leeward wall", NUMBER, coefficient)
    }

    /// The zones that a flat roof of this shape has, from the windward edge.
    pub fn roof_zones<'s>(self, sheet: Sheet<'s>, shape: WindShape<'s>) -> Vec<RoofZone<'s>> {
        let ratio = sheet.step("hL as h/L", "Ratio of height to length, h/L", NUMBER, shape.height / shape.along);
        let cited = sheet.cite(self.wind_pressures());
        let record = |(zone, number): (&ListedZone, usize)| {
            let name = format_args!("Cp_roof{number} as C_p{number}");
            let coefficient = interpolate(ratio, NUMBER, &[(0.5, zone.on_long_roof), (1.0, zone.on_short_roof)]);
            let coefficient = cited.step(name, format_args!("External pressure coefficient, roof zone {number}"), NUMBER, coefficient);
            RoofZone { start: zone.start * shape.height.base() * IN, coefficient }
        };
        ROOF_ZONES.iter().filter(|zone| !at_most(shape.along.base(), zone.start * shape.height.base())).zip(1..).map(record).collect()
    }
}

impl<'s> WindSite<'s> {
    pub fn windward_pressure(&self, velocity_pressure: Term<'s>, gust: Term<'s>) -> Term<'s> {
        0.8 * self.directed(velocity_pressure) * gust
    }

    /// Records `p_internal`, from the velocity pressure at the roof.
    pub fn internal_pressure(&self, sheet: Sheet<'s>, enclosure: Enclosure, at_roof: Term<'s>) -> Term<'s> {
        let coefficient = match enclosure {
            Enclosure::Enclosed => 0.18,
            Enclosure::PartiallyEnclosed => 0.55,
        };
        let cited = sheet.cite(self.code.wind_clause("Fig. 6-5", "Table 26.11-1", "Table 26.13-1"));
        cited.step("p_internal as p_i", "Internal pressure, which cancels in the base shear", PSF, coefficient * self.directed(at_roof))
    }

    /// Records `p_parapet`, on the windward and the leeward parapet together, from the velocity pressure at their top.
    pub fn parapet_pressure(&self, sheet: Sheet<'s>, at_top: Term<'s>) -> Term<'s> {
        let cited = sheet.cite(self.code.wind_clause("§6.5.12.2.4", "§27.4.5", "§27.3.4"));
        cited.step("p_parapet as p_p", "Combined parapet pressure, GCpn = 1.5 + 1.0", PSF, 2.5 * self.directed(at_top))
    }
}

/// Figures are model-computed from the standard's formulas, unless a comment names a case in tests/reference/loads and its source.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::codes::asce7::wind::tests::site;
    use crate::testing::{assert_near, given, with_sheet};

    #[test]
    fn coefficients_follow_the_proportions() {
        with_sheet(|sheet| {
            let shape = WindShape {
                height: given(sheet, "h", 158.625 * FT),
                along: given(sheet, "L", 211.5 * FT),
                across: given(sheet, "B", 78.5 * FT),
            };
            // Published in the tests of StructuralTools: see current-edition-office.yaml.
            assert_near(Asce7::E22.leeward_coefficient(sheet, shape), -0.2653 * NUMBER, 0.001);
            // At h/L = 0.75 the roof ends before the fourth zone.
            let zones = Asce7::E22.roof_zones(sheet, shape);
            assert_eq!(zones.len(), 3);
            for (zone, expected) in zones.iter().zip([-1.1, -0.8, -0.6]) {
                assert_near(zone.coefficient, expected * NUMBER, 1e-9);
            }
        });
    }

    #[test]
    fn every_2022_pressure_takes_kd() {
        with_sheet(|sheet| {
            let site = site(sheet, Asce7::E22, 110.0 * MPH, None);
            let pressure = given(sheet, "q", 20.0 * PSF);
            assert_near(site.windward_pressure(pressure, 0.85.into()), 11.56 * PSF, 1e-9);
            assert_near(site.internal_pressure(sheet.scope("a", ""), Enclosure::Enclosed, pressure), 3.06 * PSF, 1e-9);
            assert_near(site.internal_pressure(sheet.scope("b", ""), Enclosure::PartiallyEnclosed, pressure), 9.35 * PSF, 1e-9);
            assert_near(site.parapet_pressure(sheet, pressure), 42.5 * PSF, 1e-9);
        });
    }
}

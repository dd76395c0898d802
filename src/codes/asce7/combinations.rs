//! Chapter 2: combinations of loads.

use std::fmt::Display;

use super::Asce7;
use crate::sheet::{Clause, Condition, Sheet, Term, max};
use crate::units::{KIP, PSF, Unit};

/// The factors of one strength combination for a floor.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Combination {
    pub dead: f64,
    pub live: f64,
}

impl Combination {
    pub const DEAD_ALONE: Self = Self { dead: 1.4, live: 0.0 };
    pub const DEAD_AND_LIVE: Self = Self { dead: 1.2, live: 1.6 };
    /// For live and snow load that are factored already.
    pub const DEAD_AND_FACTORED: Self = Self { dead: 1.2, live: 1.0 };

    pub fn apply<'s>(self, dead: Term<'s>, live: impl Into<Option<Term<'s>>>) -> Term<'s> {
        match live.into() {
            Some(factored) if self.live == 1.0 => self.dead * dead + factored,
            Some(live) if self.live > 0.0 => self.dead * dead + self.live * live,
            _ => self.dead * dead,
        }
    }

    /// This combination or 1.4D, whichever has the greater effect, and the comparison that shows it.
    pub fn or_dead_alone<'s>(self, dead: Term<'s>, live: Term<'s>) -> (Self, Condition<'s>) {
        let with_live = self.apply(dead, live).at_least(Self::DEAD_ALONE.apply(dead, None));
        (if with_live.holds { self } else { Self::DEAD_ALONE }, with_live)
    }

    /// The greater of 1.4D and 1.2D + 1.6L.
    pub fn greater<'s>(dead: Term<'s>, live: Term<'s>) -> Term<'s> {
        max(Self::DEAD_ALONE.apply(dead, None), Self::DEAD_AND_LIVE.apply(dead, live))
    }
}

impl Asce7 {
    pub fn strength_combinations(self) -> Clause {
        self.clause(["§2.3.2", "§2.3.2", "§2.3.1", "§2.3.1"])
    }

    /// The whole section, with the combinations for earthquake.
    pub fn strength_design(self) -> Clause {
        self.at("§2.3")
    }

    pub fn service_combinations(self) -> Clause {
        self.at("§2.4")
    }

    /// Records the factored load of a floor.
    pub fn factored<'s>(self, sheet: Sheet<'s>, name: impl Display, unit: Unit, dead: Term<'s>, live: Term<'s>) -> Term<'s> {
        sheet.cite(self.strength_combinations()).step(name, "Factored load", unit, Combination::greater(dead, live))
    }
}

/// The live and snow pressures on a roof.
#[derive(Clone, Copy)]
pub struct RoofLoads<'s> {
    /// Live load that is not roof live load, such as partitions.
    pub live: Option<Term<'s>>,
    pub roof_live: Term<'s>,
    pub snow: Term<'s>,
}

/// What a roof's live and snow loads come to together.
#[derive(Clone, Copy)]
pub struct CombinedRoofLoads<'s> {
    /// For deflection, deck and joists.
    pub service: Term<'s>,
    /// The greatest factored sum, which goes with [`Combination::DEAD_AND_FACTORED`].
    pub factored: Term<'s>,
    /// The one live load that covers both, for a method that takes only one.
    pub equivalent: Term<'s>,
}

/// The greater of roof live load and snow, factored.
struct FactoredRoofLoad<'s> {
    /// Where the floors' live load is the principal one.
    companion: Term<'s>,
    principal: Term<'s>,
}

impl Asce7 {
    fn factored_roof_loads<'s>(self, roof_live: Term<'s>, snow: Term<'s>) -> FactoredRoofLoad<'s> {
        // The 2022 snow maps are at strength level.
        match self {
            Self::E22 => FactoredRoofLoad { companion: max(0.5 * roof_live, 0.3 * snow), principal: max(1.6 * roof_live, 1.0 * snow) },
            _ => FactoredRoofLoad { companion: 0.5 * max(roof_live, snow), principal: 1.6 * max(roof_live, snow) },
        }
    }

    fn service_roof_load<'s>(self, roof_live: Term<'s>, snow: Term<'s>) -> Term<'s> {
        max(roof_live, if self == Self::E22 { 0.7 * snow } else { snow })
    }

    /// Records `live_service`, `live_factored` and `live_equivalent`.
    pub fn combine_roof_loads<'s>(self, sheet: Sheet<'s>, RoofLoads { live, roof_live, snow }: RoofLoads<'s>) -> CombinedRoofLoads<'s> {
        let roof = self.service_roof_load(roof_live, snow);
        let service = live.map_or(roof, |live| max(max(live, roof), 0.75 * (live + roof)));
        let service = sheet.cite(self.at("§2.4.1")).step("live_service as q_Ls", "Service live and snow load", PSF, service);

        let live_factor = Combination::DEAD_AND_LIVE.live;
        let FactoredRoofLoad { companion, principal } = self.factored_roof_loads(roof_live, snow);
        let factored = live.map_or(principal, |live| max(live_factor * live + companion, principal + live));
        let factored = sheet.cite(self.strength_combinations()).step("live_factored as q_Lu", "Factored live and snow load", PSF, factored);
        let equivalent = sheet.step("live_equivalent as q_Leq", "Equivalent live load", PSF, max(service, factored / live_factor));
        CombinedRoofLoads { service, factored, equivalent }
    }
}

/// The service loads at the foot of a column.
#[derive(Clone, Copy)]
pub struct ColumnLoads<'s> {
    pub dead: Term<'s>,
    pub live: Term<'s>,
    pub roof_live: Term<'s>,
    pub snow: Term<'s>,
}

#[derive(Clone, Copy)]
pub struct FactoredColumnLoad<'s> {
    pub total: Term<'s>,
    /// The dead load's part of it, in the combination that governs.
    pub dead: Term<'s>,
}

/// The two strength combinations with one lateral load, as the report lists them.
#[derive(Clone, Copy)]
pub struct LateralCombinations {
    pub full_gravity: &'static str,
    pub least_gravity: &'static str,
}

impl Asce7 {
    /// Records `Pu`.
    pub fn factored_column_load<'s>(
        self,
        sheet: Sheet<'s>,
        ColumnLoads { dead, live, roof_live, snow }: ColumnLoads<'s>,
    ) -> FactoredColumnLoad<'s> {
        let FactoredRoofLoad { companion, principal } = self.factored_roof_loads(roof_live, snow);
        let sheet = sheet.cite(self.strength_combinations());
        let alone = sheet.step("Pu1", "Load combination 1", KIP, Combination::DEAD_ALONE.apply(dead, None));
        let floors = sheet.step("Pu2", "Load combination 2", KIP, Combination::DEAD_AND_LIVE.apply(dead, live) + companion);
        let roof = sheet.step("Pu3", "Load combination 3", KIP, Combination::DEAD_AND_FACTORED.apply(dead, principal) + live);
        let governing = sheet.step("Pu", "Factored load", KIP, max(max(alone, floors), roof));
        let combination = if alone.at_least(governing).holds { Combination::DEAD_ALONE } else { Combination::DEAD_AND_LIVE };
        FactoredColumnLoad { total: governing, dead: combination.dead * dead }
    }

    pub fn service_column_load<'s>(self, sheet: Sheet<'s>, ColumnLoads { dead, live, roof_live, snow }: ColumnLoads<'s>) -> Term<'s> {
        let roof = self.service_roof_load(roof_live, snow);
        sheet.cite(self.at("§2.4.1")).step("Pa", "Service load", KIP, dead + max(max(live, roof), 0.75 * (live + roof)))
    }

    pub fn wind_combinations(self) -> LateralCombinations {
        let full_gravity = match self {
            Self::E05 => "1.2D + 1.6W + L + 0.5 max(Lr, S)",
            Self::E10 | Self::E16 => "1.2D + 1.0W + L + 0.5 max(Lr, S)",
            Self::E22 => "1.2D + 1.0W + L + max(0.5Lr, 0.3S)",
        };
        LateralCombinations { full_gravity, least_gravity: if self == Self::E05 { "0.9D + 1.6W" } else { "0.9D + 1.0W" } }
    }

    pub fn seismic_combinations(self) -> LateralCombinations {
        let full_gravity = if self == Self::E22 { "1.2D + E + L + 0.15S" } else { "1.2D + E + L + 0.2S" };
        LateralCombinations { full_gravity, least_gravity: "0.9D + E" }
    }
}

/// Figures are model-computed from the standard's formulas.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    #[test]
    fn dead_load_alone_governs_under_a_light_live_load() {
        with_sheet(|sheet| {
            let dead = given(sheet, "D", 100.0 * PSF);
            let light = given(sheet, "light", 10.0 * PSF);
            let heavy = given(sheet, "heavy", 50.0 * PSF);
            assert_near(Asce7::E16.factored(sheet, "q1", PSF, dead, light), 140.0 * PSF, 1e-9);
            assert_near(Asce7::E16.factored(sheet, "q2", PSF, dead, heavy), 200.0 * PSF, 1e-9);
            assert_eq!(Combination::DEAD_AND_LIVE.or_dead_alone(dead, light).0, Combination::DEAD_ALONE);
        });
    }

    #[test]
    fn snow_is_at_strength_level_from_2022() {
        with_sheet(|sheet| {
            let loads = RoofLoads { live: None, roof_live: given(sheet, "Lr", 20.0 * PSF), snow: given(sheet, "S", 50.0 * PSF) };
            let earlier = Asce7::E16.combine_roof_loads(sheet.scope("a", ""), loads);
            assert_near(earlier.service, 50.0 * PSF, 1e-9);
            assert_near(earlier.factored, 80.0 * PSF, 1e-9);
            let current = Asce7::E22.combine_roof_loads(sheet.scope("b", ""), loads);
            assert_near(current.service, 35.0 * PSF, 1e-9);
            assert_near(current.factored, 50.0 * PSF, 1e-9);
            assert_near(current.equivalent, 35.0 * PSF, 1e-9);
        });
    }

    #[test]
    fn a_column_takes_the_roof_as_a_companion_load() {
        with_sheet(|sheet| {
            let loads = ColumnLoads {
                dead: given(sheet, "D", 100.0 * KIP),
                live: given(sheet, "L", 60.0 * KIP),
                roof_live: given(sheet, "Lr", 20.0 * KIP),
                snow: given(sheet, "S", 30.0 * KIP),
            };
            // 120 + 96 + 15, which is more than 120 + 48 + 60.
            let factored = Asce7::E16.factored_column_load(sheet, loads);
            assert_near(factored.total, 231.0 * KIP, 1e-9);
            assert_near(factored.dead, 120.0 * KIP, 1e-9);
            // 100 + 0.75 (60 + 30).
            assert_near(Asce7::E16.service_column_load(sheet, loads), 167.5 * KIP, 1e-9);
        });
    }
}

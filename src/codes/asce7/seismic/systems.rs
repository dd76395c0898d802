//! Table 12.2-1: the seismic force-resisting systems, with their factors and height limits.

use super::DesignCategory;
use crate::codes::asce7::{Asce7, SwayKind};
use crate::sheet::{Clause, Sheet};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum HeightLimit {
    Unlimited,
    Feet(f64),
    NotPermitted,
}

/// The parts of Table 12.2-1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum SystemType {
    BearingWall,
    BuildingFrame,
    MomentFrame,
    Dual,
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SystemFactors {
    /// R.
    pub response: f64,
    /// Ω0.
    pub overstrength: f64,
    /// Cd.
    pub deflection: f64,
}

/// A row of Table 12.8-2.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct PeriodParameters {
    pub coefficient: f64,
    pub exponent: f64,
}

/// A row of Table 12.2-1.
#[derive(Debug, PartialEq)]
pub struct LateralSystem {
    pub name: &'static str,
    kind: SystemType,
    /// `other` has none.
    factors: Option<SystemFactors>,
    /// Where ASCE 7-05 went by the beams' connections, its row with the lower R.
    factors_in_2005: Option<SystemFactors>,
    pub(super) period: PeriodParameters,
    /// In categories B to F.
    limits: [HeightLimit; 5],
    pub sway: SwayKind,
}

const fn factors(response: f64, overstrength: f64, deflection: f64) -> SystemFactors {
    SystemFactors { response, overstrength, deflection }
}

impl LateralSystem {
    pub const OTHER: Self = Self {
        name: "other",
        kind: SystemType::Other,
        factors: None,
        factors_in_2005: None,
        period: PeriodParameters { coefficient: 0.02, exponent: 0.75 },
        limits: [HeightLimit::Unlimited; 5],
        sway: SwayKind::Other,
    };

    pub const ALL: &[Self] = {
        use HeightLimit::{Feet, NotPermitted as NP, Unlimited as NL};
        use SystemType::*;
        let special = [NL, NL, Feet(160.0), Feet(160.0), Feet(100.0)];
        let up_to_c = [NL, NL, NP, NP, NP];
        let only_b = [NL, NP, NP, NP, NP];
        &[
            Self::steel_frame("steel-special-moment-frame", factors(8.0, 3.0, 5.5), [NL; 5]),
            Self::steel_frame("steel-intermediate-moment-frame", factors(4.5, 3.0, 4.0), [NL, NL, Feet(35.0), NP, NP]),
            Self::steel_frame("steel-ordinary-moment-frame", factors(3.5, 3.0, 3.0), up_to_c),
            Self::ductile_braces("steel-eccentric-braced-frame", factors(8.0, 2.0, 4.0), factors(7.0, 2.0, 4.0), special),
            Self::ductile_braces("steel-buckling-restrained-braced-frame", factors(8.0, 2.5, 5.0), factors(7.0, 2.0, 5.5), special),
            Self::stiff("steel-special-braced-frame", BuildingFrame, factors(6.0, 2.0, 5.0), special),
            Self::stiff("steel-ordinary-braced-frame", BuildingFrame, factors(3.25, 2.0, 3.25), [NL, NL, Feet(35.0), Feet(35.0), NP]),
            Self { name: "steel-not-detailed", factors: Some(factors(3.0, 3.0, 3.0)), limits: up_to_c, ..Self::OTHER },
            Self::concrete_frame("concrete-special-moment-frame", factors(8.0, 3.0, 5.5), [NL; 5]),
            Self::concrete_frame("concrete-intermediate-moment-frame", factors(5.0, 3.0, 4.5), up_to_c),
            Self::concrete_frame("concrete-ordinary-moment-frame", factors(3.0, 3.0, 2.5), only_b),
            Self::stiff("concrete-special-wall", BuildingFrame, factors(6.0, 2.5, 5.0), special),
            Self::stiff("concrete-ordinary-wall", BuildingFrame, factors(5.0, 2.5, 4.5), up_to_c),
            Self::stiff("concrete-special-bearing-wall", BearingWall, factors(5.0, 2.5, 5.0), special),
            Self::stiff("concrete-ordinary-bearing-wall", BearingWall, factors(4.0, 2.5, 4.0), up_to_c),
            Self::stiff("precast-intermediate-wall", BearingWall, factors(4.0, 2.5, 4.0), [NL, NL, Feet(40.0), Feet(40.0), Feet(40.0)]),
            Self::stiff("precast-ordinary-wall", BearingWall, factors(3.0, 2.5, 3.0), only_b),
            Self::stiff("masonry-special-wall", BearingWall, factors(5.0, 2.5, 3.5), special),
            Self::stiff("masonry-intermediate-wall", BearingWall, factors(3.5, 2.5, 2.25), up_to_c),
            Self::stiff("masonry-ordinary-wall", BearingWall, factors(2.0, 2.5, 1.75), [NL, Feet(160.0), NP, NP, NP]),
            Self::stiff("wood-panel-wall", BearingWall, factors(6.5, 3.0, 4.0), [NL, NL, Feet(65.0), Feet(65.0), Feet(65.0)]),
            Self::stiff("dual-special-wall", Dual, factors(7.0, 2.5, 5.5), [NL; 5]),
            Self::stiff("dual-special-braced-frame", Dual, factors(7.0, 2.5, 5.5), [NL; 5]),
            Self::stiff("dual-intermediate-ordinary-wall", Dual, factors(5.5, 2.5, 4.5), up_to_c),
            Self::stiff("concrete-wall-frame", Dual, factors(4.5, 2.5, 4.0), only_b),
            Self::OTHER,
        ]
    };

    /// A system with walls or braces.
    const fn stiff(name: &'static str, kind: SystemType, factors: SystemFactors, limits: [HeightLimit; 5]) -> Self {
        Self { name, kind, factors: Some(factors), limits, sway: SwayKind::BracedOrWall, ..Self::OTHER }
    }

    const fn ductile_braces(name: &'static str, factors: SystemFactors, in_2005: SystemFactors, limits: [HeightLimit; 5]) -> Self {
        let period = PeriodParameters { coefficient: 0.03, exponent: 0.75 };
        Self { period, factors_in_2005: Some(in_2005), ..Self::stiff(name, SystemType::BuildingFrame, factors, limits) }
    }

    const fn steel_frame(name: &'static str, factors: SystemFactors, limits: [HeightLimit; 5]) -> Self {
        let period = PeriodParameters { coefficient: 0.028, exponent: 0.8 };
        Self { name, kind: SystemType::MomentFrame, factors: Some(factors), period, limits, ..Self::OTHER }
    }

    const fn concrete_frame(name: &'static str, factors: SystemFactors, limits: [HeightLimit; 5]) -> Self {
        let period = PeriodParameters { coefficient: 0.016, exponent: 0.9 };
        Self { period, sway: SwayKind::ConcreteMomentFrame, ..Self::steel_frame(name, factors, limits) }
    }

    /// Records the choices `system` and `system_type`, and gives the table's factors.
    pub fn record(&self, sheet: Sheet<'_>, code: Asce7) -> Option<SystemFactors> {
        let table = sheet.cite(code.system_table());
        table.choice("system", "Seismic force-resisting system", self.name);
        let kind = match self.kind {
            SystemType::BearingWall => Some("bearing wall"),
            SystemType::BuildingFrame => Some("building frame"),
            SystemType::MomentFrame => Some("moment-resisting frame"),
            SystemType::Dual => Some("dual"),
            SystemType::Other => None,
        };
        if let Some(kind) = kind {
            table.choice("system_type", "Type of system", kind);
        }
        let in_2005 = self.factors_in_2005.filter(|_| code == Asce7::E05);
        if in_2005.is_some() {
            sheet.unconfirmed("The factors for this braced frame are recalled from ASCE 7-05, for connections that resist no moment.");
        }
        in_2005.or(self.factors)
    }

    /// For walls in a building frame, the row of the same walls where they also carry the floors.
    pub fn as_bearing_wall(&self) -> Option<&'static Self> {
        let walls = self.name.strip_suffix("-wall")?;
        Self::ALL.iter().find(|other| other.name.strip_suffix("-bearing-wall") == Some(walls))
    }

    pub fn height_limit(&self, category: DesignCategory) -> HeightLimit {
        (category as usize).checked_sub(1).map_or(HeightLimit::Unlimited, |column| self.limits[column])
    }
}

impl Asce7 {
    pub fn system_table(self) -> Clause {
        self.at("Table 12.2-1")
    }
}

/// The rows are recalled from Table 12.2-1.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::with_sheet;

    fn named(name: &str) -> &'static LateralSystem {
        LateralSystem::ALL.iter().find(|system| system.name == name).unwrap()
    }

    #[test]
    fn an_eccentric_braced_frame_takes_the_lower_row_in_2005() {
        with_sheet(|sheet| {
            let response = |name, code| named("steel-eccentric-braced-frame").record(sheet.scope(name, ""), code).map(|row| row.response);
            assert_eq!(response("a", Asce7::E05), Some(7.0));
            assert_eq!(response("b", Asce7::E10), Some(8.0));
        });
    }

    #[test]
    fn height_limits_go_by_category() {
        let frame = named("steel-intermediate-moment-frame");
        assert_eq!(frame.height_limit(DesignCategory::A), HeightLimit::Unlimited);
        assert_eq!(frame.height_limit(DesignCategory::D), HeightLimit::Feet(35.0));
        assert_eq!(frame.height_limit(DesignCategory::E), HeightLimit::NotPermitted);
    }

    #[test]
    fn walls_in_a_frame_have_a_bearing_row() {
        assert_eq!(named("concrete-special-wall").as_bearing_wall(), Some(named("concrete-special-bearing-wall")));
        assert_eq!(named("masonry-special-wall").as_bearing_wall(), None);
    }
}

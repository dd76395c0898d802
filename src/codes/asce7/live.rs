//! Chapter 4: the least live loads, and their reduction.

use super::Asce7;
use crate::sheet::{Clause, Sheet, Term, max, min};
use crate::units::*;

/// How an occupancy's live load may be reduced.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LiveClass {
    Ordinary,
    Storage,
    Garage,
    NeverReduced,
    Roof,
}

#[derive(Debug, PartialEq)]
pub struct Occupancy {
    pub name: &'static str,
    pub class: LiveClass,
    /// In psf. The table has none for mechanical rooms.
    pub minimum: Option<f64>,
}

const fn listed(name: &'static str, class: LiveClass, minimum: f64) -> Occupancy {
    Occupancy { name, class, minimum: Some(minimum) }
}

impl Occupancy {
    pub const ROOF: Self = listed("roof", LiveClass::Roof, 20.0);
    pub const ALL: &[Self] = {
        use LiveClass::*;
        &[
            listed("office", Ordinary, 50.0),
            listed("lobby", Ordinary, 100.0),
            listed("corridor", Ordinary, 80.0),
            listed("stair", Ordinary, 100.0),
            listed("residential", Ordinary, 40.0),
            listed("hotel", Ordinary, 40.0),
            listed("classroom", Ordinary, 40.0),
            listed("laboratory", Ordinary, 60.0),
            listed("hospital", Ordinary, 40.0),
            listed("operating-room", Ordinary, 60.0),
            listed("library", Ordinary, 60.0),
            listed("retail", Ordinary, 100.0),
            listed("retail-upper", Ordinary, 75.0),
            listed("catwalk", Ordinary, 40.0),
            listed("wholesale", Ordinary, 125.0),
            listed("manufacturing-light", Ordinary, 125.0),
            listed("manufacturing-heavy", Ordinary, 250.0),
            listed("library-stacks", Storage, 150.0),
            listed("storage-light", Storage, 125.0),
            listed("storage-heavy", Storage, 250.0),
            listed("garage", Garage, 40.0),
            listed("assembly", NeverReduced, 100.0),
            listed("assembly-fixed-seats", NeverReduced, 60.0),
            listed("dining", NeverReduced, 100.0),
            listed("gymnasium", NeverReduced, 100.0),
            listed("stage", NeverReduced, 150.0),
            Self { name: "mechanical", class: NeverReduced, minimum: None },
            Self::ROOF,
        ]
    };

    pub fn is_assembly(&self) -> bool {
        self.class == LiveClass::NeverReduced && self.name != "mechanical"
    }
}

/// A floor's live load, with what decides its reduction.
#[derive(Clone, Copy)]
pub struct LiveLoad<'s> {
    pub unreduced: Term<'s>,
    /// Never reduced.
    pub partitions: Term<'s>,
    pub class: LiveClass,
    /// False where the building file turns reduction off.
    pub reduce: bool,
}

impl<'s> LiveLoad<'s> {
    pub fn is_reducible(self) -> bool {
        self.reduce && !matches!(self.class, LiveClass::NeverReduced | LiveClass::Roof)
    }

    pub fn is_heavy(self) -> bool {
        self.class == LiveClass::Garage || self.unreduced.above(100.0 * PSF).holds
    }

    /// `live` with the partitions, which are left out of the formula where there are none.
    pub fn with_partitions(self, live: Term<'s>) -> Term<'s> {
        if self.partitions.base() > 0.0 { live + self.partitions } else { live }
    }

    pub fn whole(self) -> Term<'s> {
        self.with_partitions(self.unreduced)
    }
}

const FACTOR: &str = "live_factor as r";

/// What kind of member a live load is reduced for: Table 4-2 to 2010, and Table 4.7-1 from 2016.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Element {
    /// An interior beam, or an edge beam without a cantilever slab.
    Beam,
    /// A one-way or a two-way slab.
    Slab,
}

impl Element {
    /// KLL.
    fn factor(self) -> f64 {
        match self {
            Self::Beam => 2.0,
            Self::Slab => 1.0,
        }
    }
}

impl Asce7 {
    pub fn live_load_table(self) -> Clause {
        self.clause(["Table 4-1", "Table 4-1", "Table 4.3-1", "Table 4.3-1"])
    }

    pub fn partition_load(self) -> Clause {
        self.clause(["§4.2.2", "§4.3.2", "§4.3.2", "§4.3.2"])
    }

    /// True where an office's live load is too light to stand for its partitions too. Before 2016 it had to exceed 80 psf.
    fn needs_partition_load(self, live: Term<'_>) -> bool {
        if self <= Self::E10 { live.at_most(80.0 * PSF).holds } else { live.below(80.0 * PSF).holds }
    }

    /// True for an office that needs a live load for partitions, and has less than the least.
    pub fn lacks_partition_load(self, occupancy: &Occupancy, live: Term<'_>, partitions: Option<Term<'_>>) -> bool {
        let has_enough = partitions.is_some_and(|partitions| partitions.at_least(Self::least_partition_load()).holds);
        occupancy.name == "office" && self.needs_partition_load(live) && !has_enough
    }

    pub fn least_partition_load() -> Amount {
        15.0 * PSF
    }

    fn live_reduction(self) -> Clause {
        self.clause(["§4.8.1", "§4.7.2", "§4.7.2", "§4.7.2"])
    }

    fn heavy_live_loads(self) -> Clause {
        self.clause(["§4.8.2, §4.8.3", "§4.7.3, §4.7.4", "§4.7.3, §4.7.4", "§4.7.3, §4.7.4"])
    }

    pub fn one_way_slab_area(self) -> Clause {
        self.clause(["§4.8.5", "§4.7.6", "§4.7.6", "§4.7.6"])
    }

    /// Records `b_T`, the width of a one-way slab that may count toward its tributary area.
    pub fn one_way_slab_width<'s>(self, sheet: Sheet<'s>, span: Term<'s>, breadth: Term<'s>) -> Term<'s> {
        sheet.cite(self.one_way_slab_area()).step("b_T", "Tributary width for live load reduction", FT, min(1.5 * span, breadth))
    }

    /// Records `At`, `live_factor` and `live`, the pressure with partitions, for a member that carries one floor.
    pub fn reduced_live<'s>(self, sheet: Sheet<'s>, load: LiveLoad<'s>, element: Element, area: Term<'s>) -> Term<'s> {
        let area = sheet.step("At as A_T", "Tributary area", FT2, area);
        let factor = match load.class {
            _ if !load.reduce => sheet.step(FACTOR, "Live load reduction factor: no reduction is taken", NUMBER, 1.0),
            LiveClass::NeverReduced | LiveClass::Roof => {
                let clause = self.clause(["§4.8", "§4.7", "§4.7", "§4.7"]);
                sheet.cite(clause).step(FACTOR, "Live load reduction factor: nonreducible occupancy", NUMBER, 1.0)
            }
            _ => {
                let table = sheet.cite(self.clause(["Table 4-2", "Table 4-2", "Table 4.7-1", "Table 4.7-1"]));
                self.live_factor(
                    sheet,
                    FACTOR,
                    table.listed("KLL", "Live load element factor", NUMBER, element.factor()),
                    area,
                    1,
                    load.is_heavy(),
                )
            }
        };
        sheet.step("live as q_L", "Live load", PSF, load.with_partitions(factor * load.unreduced))
    }

    /// The factor on a reducible load that `floors` floors bring over `area` in all.
    pub fn live_factor<'s>(
        self,
        sheet: Sheet<'s>,
        name: &str,
        element_factor: Term<'s>,
        area: Term<'s>,
        floors: usize,
        heavy: bool,
    ) -> Term<'s> {
        let sheet = sheet.cite(if heavy { self.heavy_live_loads() } else { self.live_reduction() });
        let least = match (heavy, floors) {
            (true, ..=1) => return sheet.step(name, "Live load reduction factor: none for a garage or a load over 100 psf", NUMBER, 1.0),
            (true, _) => 0.8,
            (false, ..=1) => 0.5,
            (false, _) => 0.4,
        };
        let applies = (element_factor * area).at_least(400.0 * FT2);
        let factor = if applies.holds { max(0.25 + 15.0 * FT / (element_factor * area).sqrt(), least) } else { 1.0.into() };
        sheet.because(applies).step(name, "Live load reduction factor", NUMBER, factor)
    }

    /// The live load on a flat roof, for a member that carries `area` of it.
    pub fn roof_live<'s>(self, sheet: Sheet<'s>, load: LiveLoad<'s>, area: Term<'s>) -> Term<'s> {
        let sheet = sheet.cite(self.clause(["§4.9.1", "§4.8.2", "§4.8.2", "§4.8.2"]));
        let name = "roof_live as q_Lr";
        let title = "Roof live load";
        let ordinary = load.unreduced.at_most(20.0 * PSF);
        if !load.reduce {
            return sheet.step(name, "Roof live load: no reduction is taken", PSF, load.unreduced);
        }
        if !ordinary.holds {
            return sheet.because(ordinary).step(name, title, PSF, load.unreduced);
        }
        let factor = sheet.step("R1", "Roof live load reduction factor", NUMBER, min(1.0, max(0.6, 1.2 - 0.001 * area.per(FT2))));
        sheet.step(name, title, PSF, min(load.unreduced, max(load.unreduced * factor, 12.0 * PSF)))
    }
}

/// Figures are model-computed from the standard's formulas.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    fn load(sheet: Sheet<'_>, class: LiveClass, unreduced: Amount) -> LiveLoad<'_> {
        LiveLoad { unreduced: given(sheet, "Lo", unreduced), partitions: given(sheet, "partitions", 15.0 * PSF), class, reduce: true }
    }

    #[test]
    fn partitions_are_added_after_the_reduction() {
        with_sheet(|sheet| {
            let office = load(sheet, LiveClass::Ordinary, 50.0 * PSF);
            // 50 (0.25 + 15 / √900) + 15.
            assert_near(Asce7::E16.reduced_live(sheet, office, Element::Beam, given(sheet, "A", 450.0 * FT2)), 52.5 * PSF, 1e-9);
        });
    }

    #[test]
    fn the_reduction_has_a_threshold_and_floors() {
        with_sheet(|sheet| {
            let element = given(sheet, "KLL", 4.0 * NUMBER);
            let small = given(sheet, "small", 99.0 * FT2);
            let large = given(sheet, "large", 10_000.0 * FT2);
            let factor = |name, area, floors, heavy| Asce7::E16.live_factor(sheet, name, element, area, floors, heavy);
            assert_near(factor("a", small, 1, false), 1.0 * NUMBER, 1e-9);
            assert_near(factor("b", large, 1, false), 0.5 * NUMBER, 1e-9);
            assert_near(factor("c", large, 2, false), 0.4 * NUMBER, 1e-9);
            assert_near(factor("d", large, 1, true), 1.0 * NUMBER, 1e-9);
            assert_near(factor("e", large, 2, true), 0.8 * NUMBER, 1e-9);
        });
    }

    #[test]
    fn roof_live_load_falls_to_12_psf() {
        with_sheet(|sheet| {
            let roof = load(sheet, LiveClass::Roof, 20.0 * PSF);
            assert_near(Asce7::E16.roof_live(sheet.scope("a", ""), roof, given(sheet, "A1", 400.0 * FT2)), 16.0 * PSF, 1e-9);
            assert_near(Asce7::E16.roof_live(sheet.scope("b", ""), roof, given(sheet, "A2", 900.0 * FT2)), 12.0 * PSF, 1e-9);
        });
    }

    #[test]
    fn an_80_psf_office_needs_partitions_only_before_2016() {
        let office = &Occupancy::ALL[0];
        let live = (80.0 * PSF).into();
        assert!(Asce7::E10.lacks_partition_load(office, live, None));
        assert!(!Asce7::E10.lacks_partition_load(office, live, Some((15.0 * PSF).into())));
        assert!(!Asce7::E16.lacks_partition_load(office, live, None));
    }
}

//! The thicknesses at which deflection need not be calculated.

use super::{Aci318, Reinforced};
use crate::sheet::{Clause, Sheet, Term, max};
use crate::units::*;

impl Aci318 {
    pub fn one_way_thickness(self) -> Clause {
        self.either("§9.5.2.1", "§7.3.1.1, §9.3.1.1")
    }

    pub fn two_way_thickness(self) -> Clause {
        self.either("§9.5.3", "§8.3.1")
    }
}

impl<'s> Reinforced<'s> {
    /// Records `h_min` for a one-way member, from its longest end span and its longest interior one.
    pub fn least_one_way_depth(&self, sheet: Sheet<'s>, is_slab: bool, end_span: Term<'s>, interior_span: Option<Term<'s>>) -> Term<'s> {
        let (end, interior) = if is_slab { (24.0, 28.0) } else { (18.5, 21.0) };
        let depth = interior_span.map_or(end_span / end, |span| max(end_span / end, span / interior));
        sheet.cite(self.code.one_way_thickness()).step("h_min", "Minimum depth", IN, depth * (0.4 + self.fy / (100.0 * KSI)))
    }

    /// Records `h_min` for an exterior panel without beams, from its longer `clear` span.
    pub fn least_exterior_thickness(&self, sheet: Sheet<'s>, clear: Term<'s>, has_drops: bool) -> Term<'s> {
        let least = self.least_flat_thickness(clear, FlatPanel { has_drops, is_exterior: true });
        sheet.cite(self.code.two_way_thickness()).step("h_min", "Minimum thickness of an exterior panel", IN, least)
    }

    /// The thickness, not the divisor, is interpolated in fy.
    fn least_flat_thickness(&self, clear: Term<'s>, panel: FlatPanel) -> Term<'s> {
        let rows = panel.table(self.code);
        let fy = self.fy.to(KSI);
        let thickness = match rows.iter().find(|row| (row.grade - fy).abs() < 1e-6) {
            Some(row) => clear / row.divisor,
            None => {
                let [lowest, middle, highest] = rows;
                let (below, above) = if fy > middle.grade { (middle, highest) } else { (lowest, middle) };
                let share = (self.fy - below.grade * KSI) / ((above.grade - below.grade) * KSI);
                clear / below.divisor + (clear / above.divisor - clear / below.divisor) * share
            }
        };
        max(thickness, if panel.has_drops { 4.0 } else { 5.0 } * IN)
    }

    /// Records `h_min` for a panel with beams.
    pub fn least_beamed_thickness(&self, sheet: Sheet<'s>, panel: BeamedPanel<'s>) -> Term<'s> {
        let BeamedPanel { long, short, mean_stiffness, edge_stiffness } = panel;
        let is_stiff = mean_stiffness.above(2.0);
        let has_beams = mean_stiffness.above(0.2);
        let numerator = long * (0.8 + self.fy / (200.0 * KSI));
        let beta = long / short;
        let thickness = if is_stiff.holds {
            max(3.5 * IN, numerator / (36.0 + 9.0 * beta))
        } else if has_beams.holds {
            max(5.0 * IN, numerator / (36.0 + 5.0 * beta * (mean_stiffness - 0.2)))
        } else {
            self.least_flat_thickness(long, FlatPanel { has_drops: false, is_exterior: edge_stiffness.is_some() })
        };
        let cited = sheet.cite(self.code.two_way_thickness()).because(if has_beams.holds { is_stiff } else { has_beams });
        if has_beams.holds && edge_stiffness.is_some_and(|edge| edge.below(0.8).holds) {
            return cited.step("h_min", "Minimum thickness, increased for a flexible edge beam", IN, 1.1 * thickness);
        }
        cited.step("h_min", "Minimum thickness", IN, thickness)
    }
}

/// A panel with beams on all four sides.
#[derive(Clone, Copy)]
pub struct BeamedPanel<'s> {
    /// The longer clear span.
    pub long: Term<'s>,
    /// The shorter clear span.
    pub short: Term<'s>,
    /// αfm.
    pub mean_stiffness: Term<'s>,
    /// The least αf of its edge beams. None for an interior panel.
    pub edge_stiffness: Option<Term<'s>>,
}

/// A panel without beams, and without an edge beam.
#[derive(Clone, Copy)]
struct FlatPanel {
    has_drops: bool,
    is_exterior: bool,
}

/// The least thickness is the clear span over `divisor`, for bars of `grade` ksi.
#[derive(Clone, Copy)]
struct Row {
    grade: f64,
    divisor: f64,
}

impl FlatPanel {
    /// Its column of Table 9.5(c) to 2011, and of Table 8.3.1.1 from 2014.
    fn table(self, code: Aci318) -> [Row; 3] {
        let [at_40, at_60, at_75, at_80] = match (self.has_drops, self.is_exterior) {
            (false, true) => [33.0, 30.0, 28.0, 27.0],
            (false, false) | (true, true) => [36.0, 33.0, 31.0, 30.0],
            (true, false) => [40.0, 36.0, 34.0, 33.0],
        };
        let highest = if code == Aci318::E19 { Row { grade: 80.0, divisor: at_80 } } else { Row { grade: 75.0, divisor: at_75 } };
        [Row { grade: 40.0, divisor: at_40 }, Row { grade: 60.0, divisor: at_60 }, highest]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    fn concrete(sheet: Sheet<'_>, code: Aci318, fy: f64) -> Reinforced<'_> {
        code.reinforced(sheet, given(sheet, "fc", 4.0 * KSI), given(sheet, "fy", fy * KSI))
    }

    /// The panel is 20.75 ft by 16.75 ft between its beams.
    fn assert_beamed(mean: f64, edge: Option<f64>, inches: f64) {
        with_sheet(|sheet| {
            let panel = BeamedPanel {
                long: given(sheet, "ln", 20.75 * FT),
                short: given(sheet, "ls", 16.75 * FT),
                mean_stiffness: given(sheet, "alpha", mean * NUMBER),
                edge_stiffness: edge.map(Term::from),
            };
            assert_near(concrete(sheet, Aci318::E11, 60.0).least_beamed_thickness(sheet, panel), inches * IN, 0.001);
        });
    }

    /// From the tables, recalled: 240/24, 336/28, and 222/18.5 × (0.4 + 0.4).
    #[test]
    fn one_way_members() {
        for (is_slab, fy, end, interior, depth) in
            [(true, 60.0, 240.0, 240.0, 10.0), (true, 60.0, 240.0, 336.0, 12.0), (false, 40.0, 222.0, 210.0, 9.6)]
        {
            with_sheet(|sheet| {
                let end = given(sheet, "end", end * IN);
                let interior = given(sheet, "interior", interior * IN);
                assert_near(concrete(sheet, Aci318::E14, fy).least_one_way_depth(sheet, is_slab, end, Some(interior)), depth * IN, 1e-9);
            });
        }
    }

    /// From the tables, recalled. At 50 ksi the thickness is midway between 330/33 and 330/30.
    #[test]
    fn exterior_panels_without_beams() {
        let cases = [
            (Aci318::E14, 60.0, 330.0, false, 11.0),
            (Aci318::E14, 60.0, 330.0, true, 10.0),
            (Aci318::E14, 50.0, 330.0, false, 10.5),
            (Aci318::E14, 75.0, 280.0, false, 10.0),
            (Aci318::E19, 80.0, 270.0, false, 10.0),
            (Aci318::E14, 60.0, 100.0, false, 5.0),
            (Aci318::E14, 60.0, 100.0, true, 4.0),
        ];
        for (code, fy, clear, has_drops, thickness) in cases {
            with_sheet(|sheet| {
                let least = concrete(sheet, code, fy).least_exterior_thickness(sheet, given(sheet, "ln", clear * IN), has_drops);
                assert_near(least, thickness * IN, 1e-9);
            });
        }
    }

    /// Published: Example 16.4 of Design of Reinforced Concrete, 9th edition, as tests/reference quotes it.
    #[test]
    fn a_panel_on_stiff_beams() {
        assert_beamed(4.2, Some(4.0), 5.81);
    }

    /// From the formulas: 273.9 / (36 + 5 × 1.239 × 1.0), a tenth more beside a flexible edge beam, and 249/33 where the beams do not count.
    #[test]
    fn a_panel_on_flexible_beams() {
        assert_beamed(1.2, None, 6.491);
        assert_beamed(1.2, Some(0.7), 7.141);
        assert_beamed(0.2, None, 7.545);
    }
}

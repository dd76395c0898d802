//! The least steel and the spacing of bars in one-way slabs and in beams.

use super::{Aci318, BarSize, Reinforced};
use crate::sheet::{Clause, Sheet, Term, max, min};
use crate::units::*;

/// A beam deeper than this needs skin bars: §10.6.7 to 2011, and §9.7.2.3 from 2014.
pub const DEEPEST_WITHOUT_SKIN_BARS: Amount = Amount::new(36.0, IN);

/// One layer of bars across a beam.
#[derive(Clone, Copy)]
pub struct BarRow<'s> {
    pub count: Term<'s>,
    pub diameter: Term<'s>,
    /// To these bars, and not to the stirrups.
    pub clear_cover: Term<'s>,
    pub web: Term<'s>,
}

impl Aci318 {
    pub fn least_slab_steel(self) -> Clause {
        self.either("§10.5.4", "§7.6.1.1")
    }

    pub fn one_way_bar_spacing(self) -> Clause {
        self.either("§7.6.5, §10.6.4", "§7.7.2")
    }

    /// §10.7.1 to 2011, and §9.9.1.1 from 2014.
    pub fn is_deep_beam<'s>(clear_span: Term<'s>, depth: Term<'s>) -> bool {
        clear_span.below(4.0 * depth).holds
    }

    /// The width that top bars may spread over, where the flange is in tension: §10.6.6 to 2011, and §24.3.4 from 2014.
    pub fn tension_flange_width<'s>(flange: Term<'s>, clear_span: Term<'s>) -> Term<'s> {
        min(flange, clear_span / 10.0)
    }

    /// Checks `bar_fit`. The bars lie in the web, or in `spread` if that is wider.
    pub fn check_bar_fit<'s>(self, sheet: Sheet<'s>, row: BarRow<'s>, spread: Option<Term<'s>>) {
        let cited = sheet.detailing().cite(self.either("§7.6.1", "§25.2.1"));
        let needed = 2.0 * row.clear_cover + row.count * row.diameter + (row.count - 1.0) * max(row.diameter, 1.0 * IN);
        let needed = cited.step("b_needed as b_req", "Width required at the minimum clear spacing", IN, needed);
        let room =
            spread.map_or(row.web, |spread| cited.step("b_room as b_max", "Width available for reinforcement", IN, max(row.web, spread)));
        cited.check("bar_fit", "Width for minimum clear spacing", needed, room);
    }
}

impl<'s> Reinforced<'s> {
    /// The widest spacing of bars that keeps cracks fine, under `cover` to the bars.
    pub fn crack_spacing(&self, cover: Term<'s>) -> Term<'s> {
        let ratio = 60.0 * KSI / self.fy;
        min(15.0 * IN * ratio - 2.5 * cover, 12.0 * IN * ratio)
    }

    /// Checks the `spacing` of a beam's bars.
    pub fn check_crack_control(&self, sheet: Sheet<'s>, row: BarRow<'s>) {
        let cited = sheet.detailing().cite(self.code.either("§10.6.4", "§24.3.2"));
        let spacing = sheet.step("s", "Bar spacing", IN, (row.web - 2.0 * row.clear_cover - row.diameter) / (row.count - 1.0));
        let widest = cited.step("s_max", "Maximum spacing", IN, self.crack_spacing(row.clear_cover));
        cited.check("spacing", "Spacing for crack control", spacing, widest);
    }

    pub fn least_beam_steel(&self, web: Term<'s>, depth: Term<'s>) -> Term<'s> {
        max(3.0 * self.fc.sqrt_psi(), 200.0 * PSI) * web * depth / self.fy
    }

    /// Checks a beam's `min_steel`. A third more than the area `required` by analysis is always enough.
    pub fn check_least_beam_steel(&self, sheet: Sheet<'s>, by_formula: Term<'s>, required: Term<'s>, provided: Term<'s>) {
        let cited = sheet.detailing().cite(self.code.either("§10.5.1, §10.5.3", "§9.6.1"));
        let by_formula = cited.step("As_min", "Minimum reinforcement", IN2, by_formula);
        let least = cited.step(
            "As_least",
            "Minimum reinforcement, or one-third greater than required by analysis",
            IN2,
            min(by_formula, 4.0 / 3.0 * required),
        );
        cited.check("min_steel", "Minimum reinforcement", least, provided);
    }

    /// Of the main bars in a one-way slab.
    pub fn widest_one_way_spacing(&self, thickness: Term<'s>, cover: Term<'s>) -> Term<'s> {
        min(min(3.0 * thickness, 18.0 * IN), self.crack_spacing(cover))
    }

    /// Of the shrinkage and temperature bars across a one-way slab.
    pub fn widest_shrinkage_spacing(&self, bar: BarSize<'s>, thickness: Term<'s>) -> Term<'s> {
        min(min(bar.area / (self.slab_ratio * thickness), 5.0 * thickness), 18.0 * IN)
    }
}

/// Figures are model-computed from the standard's formulas.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    use crate::catalog::Bar;

    fn materials(sheet: Sheet<'_>, code: Aci318) -> Reinforced<'_> {
        code.reinforced(sheet, given(sheet, "fc", 4.0 * KSI), given(sheet, "fy", 60.0 * KSI))
    }

    #[test]
    fn crack_control_limits_the_spacing_under_thick_cover() {
        with_sheet(|sheet| {
            let rc = materials(sheet, Aci318::E19);
            assert_near(rc.crack_spacing(given(sheet, "a", 2.0 * IN)), 10.0 * IN, 1e-9);
            assert_near(rc.crack_spacing(given(sheet, "b", 0.75 * IN)), 12.0 * IN, 1e-9);
        });
    }

    #[test]
    fn a_thin_slab_limits_the_spacing_of_its_bars() {
        with_sheet(|sheet| {
            let rc = materials(sheet, Aci318::E19);
            let thin = given(sheet, "thin", 3.0 * IN);
            assert_near(rc.widest_one_way_spacing(thin, given(sheet, "cover", 0.75 * IN)), 9.0 * IN, 1e-9);
            let bar = BarSize::record(sheet, "", "bar", Bar::number(4));
            assert_near(rc.widest_shrinkage_spacing(bar, thin), 15.0 * IN, 1e-9);
            assert_near(rc.widest_shrinkage_spacing(bar, given(sheet, "thick", 8.0 * IN)), 13.889 * IN, 1e-4);
        });
    }

    #[test]
    fn a_third_more_than_is_required_replaces_the_least_beam_steel() {
        with_sheet(|sheet| {
            let rc = materials(sheet, Aci318::E19);
            let least = rc.least_beam_steel(given(sheet, "bw", 12.0 * IN), given(sheet, "d", 20.0 * IN));
            assert_near(least, 0.8 * IN2, 1e-9);
            let provided = given(sheet, "As", 0.62 * IN2);
            for (required, passes) in [(0.45, true), (0.48, false)] {
                assert_eq!(sheet.passes(|sheet| rc.check_least_beam_steel(sheet, least, (required * IN2).into(), provided)), passes);
            }
        });
    }

    #[test]
    fn bars_need_an_inch_between_them_and_may_spread_into_the_flange() {
        with_sheet(|sheet| {
            // Five need 4 + 5 + 4 = 13 in.
            let row = BarRow { count: 5.0.into(), diameter: (1.0 * IN).into(), clear_cover: (2.0 * IN).into(), web: (12.0 * IN).into() };
            let spread = Aci318::tension_flange_width(given(sheet, "bf", 60.0 * IN), given(sheet, "ln", 130.0 * IN));
            assert_near(spread, 13.0 * IN, 1e-9);
            assert!(!sheet.passes(|sheet| Aci318::E19.check_bar_fit(sheet, row, None)));
            assert!(sheet.passes(|sheet| Aci318::E19.check_bar_fit(sheet, row, Some(spread))));
        });
    }

    #[test]
    fn a_beam_is_deep_under_four_depths_of_clear_span() {
        with_sheet(|sheet| {
            let depth = given(sheet, "h", 30.0 * IN);
            assert!(Aci318::is_deep_beam(given(sheet, "a", 9.0 * FT), depth));
            assert!(!Aci318::is_deep_beam(given(sheet, "b", 11.0 * FT), depth));
        });
    }
}

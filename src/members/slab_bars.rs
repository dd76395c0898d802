//! The bars in one width of a two-way slab: a strip, or the width over a column that transfers moment.

use super::continuous::bar_count;
use crate::catalog::Bar;
use crate::codes::aci318::{BarSize, Reinforced, Shape};
use crate::input::BarLayout;
use crate::sheet::{Sheet, Size, Term, Verdict};
use crate::units::*;

/// The search for a count of bars ends here.
pub const MOST_BARS: usize = 1000;

/// A section of slab before its bars are known.
#[derive(Clone, Copy)]
pub struct Need<'a, 's> {
    rc: &'a Reinforced<'s>,
    pub moment: Term<'s>,
    pub shape: Shape<'s>,
    pub required: Term<'s>,
    pub least: Term<'s>,
    spread: Option<Spread<'s>>,
}

/// How a strip's bars are spread.
#[derive(Clone, Copy)]
pub struct Spread<'s> {
    pub width: Term<'s>,
    pub greatest_spacing: Term<'s>,
}

pub struct Provided<'s> {
    pub bars: BarLayout,
    pub steel: Term<'s>,
    pub strength: Term<'s>,
    pub flexure: Verdict,
    pub is_ductile: bool,
    /// More bars would not help: they are enough, or already too many to yield.
    is_settled: bool,
}

impl<'a, 's> Need<'a, 's> {
    /// `shape` is a rectangle, and `least` is the least area of steel.
    pub fn record(sheet: Sheet<'s>, rc: &'a Reinforced<'s>, moment: Term<'s>, shape: Shape<'s>, least: Term<'s>) -> Self {
        let moment = sheet.step("Mu", "Factored moment", KIP_FT, moment);
        let width = sheet.step("b", "Width of compression face", IN, shape.width);
        let shape = Shape::rectangle(width, sheet.step("d", "Effective depth", IN, shape.depth));
        let required = rc.required_steel(sheet, moment, shape);
        let least = sheet.cite(rc.code.two_way_least_steel()).step("As_min", "Minimum reinforcement", IN2, least);
        Self { rc, moment, shape, required, least, spread: None }
    }

    /// The same section as a strip, whose bars' spacing is checked too.
    pub fn spread(self, spread: Spread<'s>) -> Self {
        Self { spread: Some(spread), ..self }
    }

    /// Checks the given bars, or else the fewest of `bar` that pass, and at least `fewest`.
    pub fn provide(&self, sheet: Sheet<'s>, size: &Size<BarLayout>, bar: &'static Bar, fewest: usize) -> Provided<'s> {
        let bars = size.given.unwrap_or_else(|| BarLayout::Count(self.design(sheet, size, bar, fewest), bar));
        self.check(sheet, size, bars)
    }

    /// The search stops once ductility fails.
    fn design(&self, sheet: Sheet<'s>, size: &Size<BarLayout>, bar: &'static Bar, fewest: usize) -> usize {
        let attempt = |count: usize| sheet.trial(|sheet| self.check(sheet, size, BarLayout::Count(count, bar))).0;
        let for_spacing = self.spread.map_or(0.0, |spread| spread.width.base() / spread.greatest_spacing.base());
        let for_area = self.required.base().max(self.least.base()) / bar.area;
        let start = (round_up(for_spacing.max(for_area)) as usize).clamp(fewest, MOST_BARS);
        let (count, found) = (start..MOST_BARS)
            .map(|count| (count, attempt(count)))
            .find(|(_, found)| found.is_settled)
            .unwrap_or_else(|| (MOST_BARS, attempt(MOST_BARS)));
        // A search only needs to know that it fails, not how few bars make it fail.
        if found.is_ductile || !sheet.is_recording() {
            return count;
        }
        (fewest..count).rev().take_while(|&fewer| !attempt(fewer).is_ductile).last().unwrap_or(count)
    }

    fn check(&self, sheet: Sheet<'s>, size: &Size<BarLayout>, bars: BarLayout) -> Provided<'s> {
        let code = self.rc.code;
        sheet.designation("bars", "Reinforcement", &bars);
        let bar = BarSize::record(sheet, "", "bar", bars.bar());
        let count = bar_count(sheet, size, bars, self.spread.map_or(self.shape.width, |spread| spread.width), self.required);
        let steel = sheet.step("As", "Reinforcement provided", IN2, count * bar.area);
        let flexure = self.rc.check_flexure(sheet, self.moment, self.shape, steel);
        let least = sheet.detailing().cite(code.two_way_least_steel()).check("min_steel", "Minimum reinforcement", self.least, steel);
        let mut is_enough = least.ok && flexure.verdict.ok;
        if let Some(Spread { width, greatest_spacing }) = self.spread {
            let spacing = sheet.step("s", "Average bar spacing", IN, width / count);
            is_enough &= sheet.detailing().cite(code.two_way_spacing()).check("spacing", "Bar spacing", spacing, greatest_spacing).ok;
            code.check_strip_fit(sheet, count, bar.diameter, width);
        }
        Provided {
            bars,
            steel,
            strength: flexure.strength,
            flexure: flexure.verdict,
            is_ductile: flexure.is_ductile,
            is_settled: is_enough || !flexure.is_ductile,
        }
    }
}

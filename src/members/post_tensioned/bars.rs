//! The bonded bars of a frame.

use super::Frame;
use crate::catalog::Bar;
use crate::codes::aci318::{BarSize, MildSteel};
use crate::input::{BarLayout, NoBars};
use crate::members::continuous::bar_count;
use crate::sheet::{Designation, Sheet, Size, Term, Text, ToText};
use crate::units::*;

/// Where a search stops.
const MOST_BARS: usize = 60;
/// The share of a span that top bars run from each end.
const TOP_BAR_REACH: f64 = 0.3;

#[derive(Default)]
pub struct Bars<'s> {
    /// Top bars.
    pub supports: Vec<Bonded<'s>>,
    /// Bottom bars.
    pub spans: Vec<Bonded<'s>>,
}

impl<'s> Bars<'s> {
    /// The mean area of the bars along one span.
    pub fn mean_area(&self, span: usize) -> Term<'s> {
        self.spans[span].area + TOP_BAR_REACH * (self.supports[span].area + self.supports[span + 1].area)
    }
}

/// The bars at one support or in one span, which may be none.
#[derive(Clone, Copy)]
pub struct Bonded<'s> {
    pub layout: Option<BarLayout>,
    pub(super) steel: Option<MildSteel<'s>>,
    pub(super) count: Term<'s>,
    pub(super) area: Term<'s>,
    /// The factored moment at their place.
    pub(super) moment: Term<'s>,
}

impl Bonded<'_> {
    /// As a building file spells them.
    pub(super) fn spelling(&self) -> String {
        self.layout.map_or_else(|| NoBars.spelling(), |layout| layout.spelling())
    }
}

impl ToText for Bonded<'_> {
    fn append_to(&self, text: &mut Text) {
        match self.layout {
            Some(layout) => layout.append_to(text),
            None => NoBars.append_to(text),
        }
    }
}

/// A place for bars in a frame.
pub struct BarPlace<'s> {
    pub size: Size<Option<BarLayout>>,
    pub cover: Term<'s>,
    pub moment: Term<'s>,
}

impl<'s> BarPlace<'s> {
    /// The given bars, or else the fewest #5 from `fewest` that `check` passes.
    pub fn choose<T>(&self, sheet: Sheet<'s>, fewest: usize, check: impl Fn(Sheet<'s>, Option<BarLayout>) -> T) -> Option<BarLayout> {
        let layout = |count: usize| (count > 0).then(|| BarLayout::Count(count, Bar::number(5)));
        let passes = |&count: &usize| sheet.passes(|sheet| check(sheet, layout(count)));
        self.size.given.unwrap_or_else(|| layout((fewest..MOST_BARS).find(passes).unwrap_or(MOST_BARS)))
    }

    pub fn record(&self, sheet: Sheet<'s>, frame: &Frame<'_, 's>, layout: Option<BarLayout>) -> Bonded<'s> {
        let moment = self.moment;
        let Some(bars) = layout else {
            sheet.designation("bars", "Reinforcement", &NoBars);
            let area = sheet.minor().step("As", "Area of reinforcement", IN2, 0.0);
            return Bonded { layout, steel: None, count: 0.0.into(), area, moment };
        };
        sheet.designation("bars", "Reinforcement", &bars);
        let bar = BarSize::record(sheet, "", "bar", bars.bar());
        let count = bar_count(sheet, &self.size, bars, frame.line.width, moment);
        let area = sheet.step("As", "Area of reinforcement", IN2, count * bar.area);
        let depth = sheet.step("d", "Effective depth", IN, frame.section.depth - self.cover - bar.diameter / 2.0);
        Bonded { layout, steel: Some(MildSteel { area, depth }), count, area, moment }
    }
}

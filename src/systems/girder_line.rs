//! Which of the typical bay's two girder lines is designed.

use crate::codes::asce7::Combination;
use crate::input::Axis;
use crate::plan::{GridLine, LineName};
use crate::sheet::{Sheet, Term};
use crate::systems::Floor;
use crate::units::*;

/// An edge girder with this share of the interior one's unreduced load can have the greater moment.
const NEARLY: f64 = 0.75;

#[derive(Clone, Copy)]
pub struct GirderLine<'s> {
    pub line: GridLine<'s>,
    pub tributary: Term<'s>,
    /// Only a girder on the edge carries it.
    pub facade: Option<Term<'s>>,
}

impl<'s> GirderLine<'s> {
    /// The more heavily loaded of the lines that hold up a floor under a factored `pressure`, spanning along `span`.
    pub fn heavier(sheet: Sheet<'s>, floor: &Floor<'s>, span: Axis, pressure: Term<'s>) -> Self {
        let pressure = sheet.step("q_line as q_u", "Unreduced factored floor load, for selecting the girder line", PSF, pressure);
        let lines = floor.grid.bay_lines(span);
        let [first, second] = lines.map(|line| {
            let floor_load = pressure * line.width();
            let load =
                Self::facade_on(floor, line).map_or(floor_load, |facade| floor_load + Combination::DEAD_AND_LIVE.apply(facade, None));
            let side = if line.index == lines[0].index { 1 } else { 2 };
            sheet.step(format_args!("w_line{side} as w_{side}"), format_args!("Load on line {}", LineName(span, line.index)), KLF, load)
        });
        let first_governs = first.at_least(second);
        let mut ranked = [(lines[0], first), (lines[1], second)];
        if !first_governs.holds {
            ranked.reverse();
        }
        let [(line, load), (other, other_load)] = ranked;
        sheet.because(first_governs).choice("line", "Grid line of the girder", LineName(span, line.index));
        floor.warn_of_line_wider_than(sheet, span, line.index, load.base() / pressure.base());
        if line.far.is_some() && other.far.is_none() && other_load.above(NEARLY * load).holds {
            sheet.warn(format_args!(
                "The edge girder on line {} carries nearly as much, with floor on one side only and less reduction of live load. It may govern, and needs a design of its own.",
                LineName(span, other.index)
            ));
        }
        Self::on(sheet, floor, line)
    }

    pub fn on(sheet: Sheet<'s>, floor: &Floor<'s>, line: GridLine<'s>) -> Self {
        Self { line, tributary: sheet.step("tributary as b_t", "Tributary width", FT, line.width()), facade: Self::facade_on(floor, line) }
    }

    fn facade_on(floor: &Floor<'s>, line: GridLine<'s>) -> Option<Term<'s>> {
        (line.far.is_none() && floor.facade.base() > 0.0).then_some(floor.facade)
    }
}

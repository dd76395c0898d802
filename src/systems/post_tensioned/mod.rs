//! Post-tensioned flat plates, and slabs on bands, with unbonded tendons: the search for a thickness.
//!
//! In each direction the whole frame along the typical bay's wider line is designed.

mod drawing;
mod input;
mod layout;
mod sizes;

pub use input::{band_beams, flat_plate};

use super::search::{Found, WithoutPunching, warn_of_unmet_vibration};
use super::{Floor, FloorSystem, Outcome};
use crate::input::Axis;
use crate::sheet::{CheckKind, Refusal, Sheet};
use input::{Analysis, Banded, Common};
use layout::Layout;
use sizes::THICKEST;

#[derive(Debug)]
struct PostTensioned {
    common: Common,
    bands: Option<Banded>,
}

impl FloorSystem for PostTensioned {
    fn calculate<'s>(&self, sheet: Sheet<'s>, floor: &Floor<'s>) -> Result<Outcome<'s>, Refusal> {
        let layout = Layout::record(sheet, self, floor)?;
        let thicknesses = layout.thicknesses();
        let attempt = |sheet: Sheet<'s>, thickness: f64| layout.check(sheet, thickness);
        let (thickness, found) = floor.search(sheet, &thicknesses, attempt).unwrap_or((THICKEST, Found::Nothing));
        let is_designed = |axis: Axis| {
            let frame = self.common.frame(axis);
            frame.tendons.is_designed() || frame.top_bars.is_designed() || frame.bottom_bars.is_designed()
        };
        match found {
            Found::WithoutVibration if thicknesses.len() > 1 => warn_of_unmet_vibration(sheet),
            Found::Nothing if thicknesses.len() > 1 || Axis::BOTH.into_iter().any(is_designed) => sheet.warn_of_no_design(),
            _ => {}
        }
        floor.warn_of_facade(sheet, Some("punching shear at the edge columns"));
        sheet.not_checked("The stacking of tendons and top bars where they cross: both directions are given the top layer. Punching shear under the moments of both directions together: each frame is checked separately.");
        sheet.not_checked("Corner columns, edge frames, anchorage zones, friction, structural integrity reinforcement and restraint to shortening. No shear reinforcement is designed.");
        if self.common.analysis == Analysis::ContinuousBeam {
            sheet.warn("The columns are taken to give no restraint, so the transfer of moment to them is not checked.");
        }
        let outcome = attempt(sheet, thickness)?.outcome;
        let lenient = found.as_searched(sheet).waiving(CheckKind::Punching);
        if self.common.slab.thickness.is_designed()
            && let Some((thickness, true)) = lenient.first_passing(thicknesses.iter().copied(), attempt)
        {
            let failing = lenient.trial(|sheet| attempt(sheet, thickness)).0.map(|checked| checked.failing_columns).unwrap_or_default();
            sheet.section("Slab thickness");
            WithoutPunching { thickness, failing, has_drops: self.bands.is_some() }.record(sheet, floor, outcome.bulk.slab_depth, found);
        }
        Ok(outcome)
    }
}

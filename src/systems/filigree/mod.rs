//! A filigree floor: a one-way slab between wide, shallow beams. Each is designed in the typical span.

mod drawing;
mod input;
mod layout;

pub use input::filigree;

use super::search::warn_of_unmet_vibration;
use super::{Floor, FloorSystem, Outcome};
use crate::sheet::{CheckKind, Refusal, Sheet};
use input::Filigree;
use layout::{Layout, LeastDepths};

impl FloorSystem for Filigree {
    fn calculate<'s>(&self, sheet: Sheet<'s>, floor: &Floor<'s>) -> Result<Outcome<'s>, Refusal> {
        let layout = Layout::record(sheet, self, floor)?;
        let mut least = LeastDepths::default();
        if floor.criteria.vibration.binds && (self.slab.depth.is_designed() || self.beam.depth.is_designed()) {
            match depths_for_vibration(sheet, &layout) {
                Some(stiffer) => least = stiffer,
                None => warn_of_unmet_vibration(sheet),
            }
        }
        layout.design(sheet, least)
    }
}

/// The depths that binding vibration requires, by steps of 1 in on the slab and 2 in on the beam. None if no step meets it.
fn depths_for_vibration<'s>(sheet: Sheet<'s>, layout: &Layout<'_, 's>) -> Option<LeastDepths> {
    let attempt = |least: LeastDepths| sheet.trial(|sheet| layout.design(sheet, least));
    let first = match attempt(LeastDepths::default()) {
        (Ok(outcome), verdict) if verdict.failing.contains(CheckKind::Vibration) => outcome.bulk,
        _ => return Some(LeastDepths::default()),
    };
    let deeper = |steps: f64| LeastDepths { slab: first.slab_depth.base() + steps, beam: first.depth.base() + 2.0 * steps };
    (1..=12).map(f64::from).map(deeper).find(|&least| matches!(attempt(least), (Ok(_), verdict) if verdict.ok))
}

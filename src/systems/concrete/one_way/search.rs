//! The search for a one-way floor: the thinnest slab, then the beam of least stem, then the girder.

use super::Layout;
use crate::members::concrete::{BeamSize, Stem};
use crate::sheet::{CheckKind, Refusal, Sheet, Term};
use crate::systems::search::Found;
use crate::units::*;

/// A width that is not yet chosen counts as this while the members before it are.
const TRIAL_WIDTH: f64 = 12.0;
const MOST_ROUNDS: usize = 6;
/// How many times binding vibration may add ½ in to the slab, and 2 in to the beams and girders.
const STIFFENINGS: u32 = 12;

/// In inches.
#[derive(Clone, Copy, PartialEq)]
pub struct Sizes {
    pub thickness: f64,
    pub beam: BeamSize,
    pub girder: BeamSize,
    pub found: Found,
}

/// The least thickness and depths that a search may take, in inches.
#[derive(Clone, Copy, Default)]
struct Least {
    thickness: f64,
    beam: f64,
    girder: f64,
}

/// The candidates from `start` on, or all of them if it is not among them.
fn onward<C: Copy + PartialEq>(candidates: &[C], start: C) -> impl Iterator<Item = C> {
    candidates.iter().copied().skip(candidates.iter().position(|&candidate| candidate == start).unwrap_or(0))
}

impl<'s> Layout<'_, 's> {
    /// The sizes for strength and deflection, stiffened step by step if binding vibration requires it.
    pub(super) fn search(&self, sheet: Sheet<'s>) -> Result<Sizes, Refusal> {
        let first = self.search_above(sheet, Least::default())?;
        let verdict = |sizes: Sizes| sheet.trial(|sheet| self.check(sheet, sizes)).1;
        let is_searched = self.input.slab.slab.thickness.given.is_none()
            || self.input.beam.beam.depth.given.is_none()
            || (self.has_girders() && self.input.girder.value.depth.given.is_none());
        let steers = self.site.floor.criteria.vibration.binds && is_searched && first.found == Found::Design;
        if !steers || !verdict(first).failing.contains(CheckKind::Vibration) {
            return Ok(first);
        }
        let stiffened = |step: f64| {
            let least = Least {
                thickness: first.thickness + step / 2.0,
                beam: first.beam.depth + 2.0 * step,
                girder: first.girder.depth + 2.0 * step,
            };
            self.search_above(sheet, least).ok().filter(|&sizes| sizes.found == Found::Design && verdict(sizes).ok)
        };
        Ok((1..=STIFFENINGS).map(f64::from).find_map(stiffened).unwrap_or(Sizes { found: Found::WithoutVibration, ..first }))
    }

    /// The thickness that the search would take if deflection after finishes did not count.
    pub(super) fn thickness_without_finishes(&self, sheet: Sheet<'s>, beam_width: f64) -> Option<f64> {
        let check = |sheet: Sheet<'s>, thickness: f64| self.check_slab(sheet, &self.slab(sheet, thickness), (beam_width * IN).into());
        let first_passing =
            |sheet: Sheet<'s>| sheet.first_passing(self.input.slab.slab.thicknesses(), check).map(|(thickness, _)| thickness);
        first_passing(sheet.waiving(CheckKind::DeflectionAfterFinishes)).filter(|&thinner| Some(thinner) < first_passing(sheet))
    }

    /// A member that passed on supports of the trial width can fail on the final ones, whose smaller moments give it lighter
    /// bars and so more deflection. The search then goes on from where it stood.
    fn search_above(&self, sheet: Sheet<'s>, least: Least) -> Result<Sizes, Refusal> {
        let [beam, girder] = [&self.input.beam.beam, &self.input.girder.value]
            .map(|input| BeamSize { width: input.width.given.as_ref().map_or(TRIAL_WIDTH, |width| width.to(IN)), depth: 0.0 });
        let mut sizes = Sizes { thickness: 0.0, beam, girder, found: Found::Design };
        for _ in 0..MOST_ROUNDS {
            let next = self.search_from(sheet, sizes, least)?;
            if next == sizes || next.found == Found::Nothing {
                return Ok(next);
            }
            sizes = next;
        }
        Ok(sizes)
    }

    /// Each member on supports as wide as those of `start`.
    fn search_from(&self, sheet: Sheet<'s>, start: Sizes, least: Least) -> Result<Sizes, Refusal> {
        let (input, site) = (self.input, &self.site);
        let (beam_input, girder_input) = (&input.beam.beam, &input.girder.value);
        let [beam_width, girder_width] = [start.beam, start.girder].map(|BeamSize { width, .. }| Term::from(width * IN));
        let slab = |sheet: Sheet<'s>, thickness: f64| self.slab(sheet, thickness);
        let is_thinner_than_beams = |&&thickness: &&f64| {
            [beam_input, girder_input].iter().flat_map(|input| &input.depth.given).all(|depth| thickness < depth.to(IN))
        };
        let mut slabs = input.slab.slab.thicknesses();
        slabs.truncate(slabs.iter().filter(is_thinner_than_beams).count().max(1));
        let is_searched = slabs.len() > 1;
        slabs.drain(..slabs.iter().filter(|&&thickness| thickness < least.thickness).count().min(slabs.len() - 1));
        let found = sheet.first_passing(onward(&slabs, start.thickness), |sheet, h| self.check_slab(sheet, &slab(sheet, h), beam_width));
        let (thickness, mut passes) = found.map_or((start.thickness, false), |(thickness, passes)| (thickness, passes || !is_searched));
        let mut choose = |found: Option<(BeamSize, bool)>, count: usize| {
            passes &= count == 1 || found.is_some_and(|(_, passes)| passes);
            found.map_or(BeamSize { width: TRIAL_WIDTH, depth: TRIAL_WIDTH }, |(size, _)| size)
        };

        let slab = sheet.trial(|sheet| slab(sheet, thickness)).0;
        let stem = |sheet: Sheet<'s>, input, size| Stem::record(sheet, site, input, slab.thickness, size);
        let sizes = BeamSize::candidates(&site.floor.criteria, &[beam_input], thickness, 0.0)?;
        let check_beam =
            |sheet, size| self.check_beam(sheet, &slab, &stem(sheet, beam_input, size)?, self.has_girders().then_some(girder_width));
        let beam = choose(sheet.first_passing(onward(&BeamSize::at_least(sizes.clone(), least.beam), start.beam), check_beam), sizes.len());
        if !self.has_girders() {
            return Ok(Sizes { thickness, beam, girder: beam, found: Found::of(passes) });
        }
        let sizes = BeamSize::candidates(&site.floor.criteria, &[girder_input], thickness, beam.depth)?;
        let check_girder =
            |sheet, size| self.check_girder(sheet, &slab, &stem(sheet, beam_input, beam)?, &stem(sheet, girder_input, size)?);
        let girder =
            choose(sheet.first_passing(onward(&BeamSize::at_least(sizes.clone(), least.girder), start.girder), check_girder), sizes.len());
        Ok(Sizes { thickness, beam, girder, found: Found::of(passes) })
    }
}

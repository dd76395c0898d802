//! The search for a one-way floor: the thinnest slab, then the beam of least stem, then the girder.

use super::Layout;
use crate::members::concrete::{BeamInput, BeamSize, Stem};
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

#[derive(Clone, Copy)]
struct Chosen<T> {
    size: T,
    /// Also true where there was nothing to choose from, since the search has not failed then.
    passes: bool,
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
        let is_searched = self.input.slab.slab.thickness.is_designed()
            || self.input.beam.beam.depth.is_designed()
            || (self.has_girders() && self.input.girder.value.depth.is_designed());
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
        let trial_size =
            |input: &BeamInput| BeamSize { width: input.width.given.as_ref().map_or(TRIAL_WIDTH, |width| width.to(IN)), depth: 0.0 };
        let beam = trial_size(&self.input.beam.beam);
        let girder = trial_size(&self.input.girder.value);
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
        let criteria = &self.site.floor.criteria;
        let beam_input = &self.input.beam.beam;
        let girder_input = &self.input.girder.value;
        let Chosen { size: thickness, passes: slab_passes } = self.choose_thickness(sheet, start, least.thickness);
        let (slab, _) = sheet.trial(|sheet| self.slab(sheet, thickness));
        let stem = |sheet: Sheet<'s>, input, size| Stem::record(sheet, &self.site.materials, input, slab.thickness, size);

        let girder_width = self.has_girders().then_some(Term::from(start.girder.width * IN));
        let sizes = BeamSize::candidates(criteria, &[beam_input], thickness, 0.0)?;
        let beam = choose_stem(sheet, sizes, start.beam, least.beam, |sheet, size| {
            self.check_beam(sheet, &slab, stem(sheet, beam_input, size)?, girder_width)
        });
        let girder = match self.has_girders() {
            false => beam,
            true => {
                let sizes = BeamSize::candidates(criteria, &[girder_input], thickness, beam.size.depth)?;
                choose_stem(sheet, sizes, start.girder, least.girder, |sheet, size| {
                    self.check_girder(sheet, &slab, &stem(sheet, beam_input, beam.size)?, stem(sheet, girder_input, size)?)
                })
            }
        };
        Ok(Sizes { thickness, beam: beam.size, girder: girder.size, found: Found::of(slab_passes && beam.passes && girder.passes) })
    }

    /// The thinnest slab that passes, from that of `start` on. It stays thinner than any beam whose depth is given.
    fn choose_thickness(&self, sheet: Sheet<'s>, start: Sizes, least: f64) -> Chosen<f64> {
        let given_depths = || [&self.input.beam.beam, &self.input.girder.value].into_iter().flat_map(|input| &input.depth.given);
        let mut slabs = self.input.slab.slab.thicknesses();
        slabs.truncate(slabs.iter().filter(|&&thickness| given_depths().all(|depth| thickness < depth.to(IN))).count().max(1));
        let is_searched = slabs.len() > 1;
        slabs.drain(..slabs.iter().filter(|&&thickness| thickness < least).count().min(slabs.len() - 1));
        let beam_width = Term::from(start.beam.width * IN);
        let check = |sheet: Sheet<'s>, thickness: f64| self.check_slab(sheet, &self.slab(sheet, thickness), beam_width);
        match sheet.first_passing(onward(&slabs, start.thickness), check) {
            Some((size, passes)) => Chosen { size, passes: passes || !is_searched },
            None => Chosen { size: start.thickness, passes: false },
        }
    }
}

/// The first of `sizes` that passes, from `start` on, and at least `least_depth` deep.
fn choose_stem<'s, T>(
    sheet: Sheet<'s>,
    sizes: Vec<BeamSize>,
    start: BeamSize,
    least_depth: f64,
    check: impl Fn(Sheet<'s>, BeamSize) -> Result<T, Refusal>,
) -> Chosen<BeamSize> {
    let is_searched = sizes.len() != 1;
    let found = sheet.first_passing(onward(&BeamSize::at_least(sizes, least_depth), start), check);
    let (size, passes) = found.unwrap_or((BeamSize { width: TRIAL_WIDTH, depth: TRIAL_WIDTH }, false));
    Chosen { size, passes: passes || !is_searched }
}

//! The search for a one-way floor: the thinnest slab, then the beam of least stem, then the girder.

use super::super::beam::{self, BeamSize, Stem};
use super::super::slab::thicknesses;
use super::Layout;
use crate::sheet::{Refusal, Sheet, Term};
use crate::units::*;

/// A width that is not yet chosen counts as this while the members before it are.
const TRIAL_WIDTH: f64 = 12.0;
const MOST_ROUNDS: usize = 6;

/// In inches.
#[derive(Clone, Copy, PartialEq)]
pub struct Sizes {
    pub thickness: f64,
    pub beam: BeamSize,
    pub girder: BeamSize,
    /// Every search found a size that passes.
    pub passes: bool,
}

/// The candidates from `start` on, or all of them if it is not among them.
fn onward<C: Copy + PartialEq>(candidates: &[C], start: C) -> impl Iterator<Item = C> {
    candidates.iter().copied().skip(candidates.iter().position(|&candidate| candidate == start).unwrap_or(0))
}

impl<'s> Layout<'_, 's> {
    /// A member that passed on supports of the trial width can fail on the final ones, whose smaller moments give it lighter
    /// bars and so more deflection. The search then goes on from where it stood.
    pub(super) fn search(&self, sheet: Sheet<'s>) -> Result<Sizes, Refusal> {
        let [beam, girder] = [&self.input.beam.beam, &self.input.girder.value]
            .map(|input| [input.width.given.as_ref().map_or(TRIAL_WIDTH, |width| width.to(IN)), 0.0]);
        let mut sizes = Sizes { thickness: 0.0, beam, girder, passes: true };
        for _ in 0..MOST_ROUNDS {
            let next = self.search_from(sheet, sizes)?;
            if next == sizes || !next.passes {
                return Ok(next);
            }
            sizes = next;
        }
        Ok(sizes)
    }

    /// Each member on supports as wide as those of `start`.
    fn search_from(&self, sheet: Sheet<'s>, start: Sizes) -> Result<Sizes, Refusal> {
        let (input, site) = (self.input, &self.site);
        let (beam_input, girder_input) = (&input.beam.beam, &input.girder.value);
        let [beam_width, girder_width] = [start.beam, start.girder].map(|[width, _]| Term::from(width * IN));
        let slab = |sheet: Sheet<'s>, thickness: f64| self.slab(sheet, thickness);
        let is_thinner_than_beams = |&&thickness: &&f64| {
            [beam_input, girder_input].iter().flat_map(|input| &input.depth.given).all(|depth| thickness < depth.to(IN))
        };
        let mut slabs = thicknesses(&input.slab.slab);
        slabs.truncate(slabs.iter().filter(is_thinner_than_beams).count().max(1));
        let found = sheet.first_passing(onward(&slabs, start.thickness), |sheet, h| self.check_slab(sheet, &slab(sheet, h), beam_width));
        let (thickness, mut passes) = found.map_or((start.thickness, false), |(thickness, passes)| (thickness, passes || slabs.len() == 1));
        let mut choose = |found: Option<(BeamSize, bool)>, count: usize| {
            passes &= count == 1 || found.is_some_and(|(_, passes)| passes);
            found.map_or([TRIAL_WIDTH; 2], |(size, _)| size)
        };

        let slab = sheet.trial(|sheet| slab(sheet, thickness)).0;
        let stem = |sheet: Sheet<'s>, input, size| Stem::record(sheet, site, input, slab.thickness, size);
        let sizes = beam::sizes(site, &[beam_input], thickness, 0.0)?;
        let check_beam =
            |sheet, size| self.check_beam(sheet, &slab, &stem(sheet, beam_input, size)?, self.has_girders().then_some(girder_width));
        let beam = choose(sheet.first_passing(onward(&sizes, start.beam), check_beam), sizes.len());
        if !self.has_girders() {
            return Ok(Sizes { thickness, beam, girder: beam, passes });
        }
        let sizes = beam::sizes(site, &[girder_input], thickness, beam[1])?;
        let check_girder =
            |sheet, size| self.check_girder(sheet, &slab, &stem(sheet, beam_input, beam)?, &stem(sheet, girder_input, size)?);
        let girder = choose(sheet.first_passing(onward(&sizes, start.girder), check_girder), sizes.len());
        Ok(Sizes { thickness, beam, girder, passes })
    }
}

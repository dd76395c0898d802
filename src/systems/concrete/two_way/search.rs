//! The search for the lightest two-way floor, and what it says of the thickness that it found.

use super::super::{Site, note_thickness_for_finishes, warn_of_failed_search, warn_of_unmet_deflections};
use super::geometry::Geometry;
use super::{Candidate, Support, TwoWay};
use crate::members::concrete::BeamSize;
use crate::sheet::{CheckKind, Refusal, Sheet, Term};
use crate::systems::Outcome;
use crate::systems::search::{Found, WithoutPunching, warn_of_unmet_vibration};

/// The depths of a drop panel that come from standard lumber.
const DROP_DEPTHS: [f64; 4] = [2.25, 4.25, 6.25, 8.0];

/// The order of the candidates. Its figures are rounded, so that equal weights tie.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Sized {
        weight: i64,
        depth: i64,
    },
    /// It goes last, where it is reported only if all are refused.
    Refused,
}

impl TwoWay {
    /// Searches for the sizes that are not given, and records the floor.
    pub(super) fn design<'s>(&self, sheet: Sheet<'s>, site: &Site<'_, 's>) -> Result<Outcome<'s>, Refusal> {
        let floor = site.floor;
        let candidates = self.candidates(sheet, site)?;
        let has_choice = candidates.len() > 1;
        let mut in_order = candidates.clone();
        if has_choice && !self.slab.thickness.is_designed() {
            in_order.extend(candidates.iter().map(|&candidate| Candidate { waives_table: true, ..candidate }));
        }
        let attempt = |sheet: Sheet<'s>, candidate: Candidate| self.check(sheet, site, candidate);
        let no_size = || floor.key.refuse("there is no size to try", "give the slab's `thickness`");
        let (candidate, found) = floor.search(sheet, &in_order, attempt).ok_or_else(no_size)?;
        let sagging = (found == Found::Nothing).then(|| self.first_despite_sag(sheet, site, &in_order, candidate)).flatten();
        let outcome = attempt(sheet, sagging.unwrap_or(candidate))?.outcome;

        sheet.section("Slab thickness");
        warn_of_unmet_deflections(sheet);
        match found {
            Found::WithoutVibration if has_choice => warn_of_unmet_vibration(sheet),
            Found::Nothing if sagging.is_some() && sheet.holds() => sheet.warn(
                "No size meets the recommended limit on deflection after attachment of nonstructural elements. \
                 The lightest that satisfies the required checks is reported.",
            ),
            Found::Nothing if has_choice => warn_of_failed_search(sheet),
            _ => {}
        }
        if self.slab.thickness.is_designed() {
            self.explain_thickness(sheet, site, &candidates, outcome.bulk.slab_depth, found);
        }
        Ok(outcome)
    }

    /// From the least weight; then the least depth, and then the thinner slab.
    fn candidates<'s>(&self, sheet: Sheet<'s>, site: &Site<'_, 's>) -> Result<Vec<Candidate>, Refusal> {
        let mut candidates = Vec::new();
        for thickness in self.slab.thicknesses() {
            let plain = Candidate { thickness, drop: 0.0, beam: BeamSize::default(), waives_table: false };
            match &self.support {
                Support::Drops(drops) if drops.drop.depth.is_designed() => {
                    candidates.extend(DROP_DEPTHS.map(|drop| Candidate { drop, ..plain }));
                }
                Support::Beams(beams) => {
                    let sizes = BeamSize::candidates(&site.floor.criteria, &[&beams.beam_x, &beams.beam_y], thickness, 0.0)?;
                    candidates.extend(sizes.into_iter().map(|beam| Candidate { beam, ..plain }));
                }
                _ => candidates.push(plain),
            }
        }
        let rounded = |figure: Term<'s>| (figure.base() * 1e9).round() as i64;
        candidates.sort_by_cached_key(|&candidate| {
            let (bulk, _) = sheet.trial(|sheet| Geometry::record(sheet, self, site, candidate).map(|geometry| geometry.bulk()));
            bulk.map_or(Rank::Refused, |bulk| Rank::Sized { weight: rounded(bulk.weight), depth: rounded(bulk.depth) })
        });
        Ok(candidates)
    }

    /// The first of the `candidates` that passes every check that `sheet` does not waive.
    fn first_passing<'s>(&self, sheet: Sheet<'s>, site: &Site<'_, 's>, candidates: &[Candidate]) -> Option<Candidate> {
        let (candidate, passes) = sheet.first_passing(candidates.iter().copied(), |sheet, candidate| self.check(sheet, site, candidate))?;
        passes.then_some(candidate)
    }

    /// The first candidate that misses only the limit on deflection after finishes, where the `last` one misses more than that.
    fn first_despite_sag<'s>(&self, sheet: Sheet<'s>, site: &Site<'_, 's>, candidates: &[Candidate], last: Candidate) -> Option<Candidate> {
        let lenient = sheet.waiving(CheckKind::DeflectionAfterFinishes);
        if self.first_passing(lenient, site, &[last]).is_some() { None } else { self.first_passing(lenient, site, candidates) }
    }

    /// Says so where punching shear, or deflection after finishes, is all that makes the slab as thick as it is.
    fn explain_thickness<'s>(&self, sheet: Sheet<'s>, site: &Site<'_, 's>, candidates: &[Candidate], thickness: Term<'s>, found: Found) {
        let first_without = |kind: CheckKind| {
            let sheet = found.as_searched(sheet).waiving(kind);
            let candidate = self.first_passing(sheet, site, candidates)?;
            Some((candidate.thickness, sheet.trial(|sheet| self.check(sheet, site, candidate)).0.ok()?.failing_columns))
        };
        let has_beams = matches!(self.support, Support::Beams(_));
        if let Some((thinner, failing)) = (!has_beams).then(|| first_without(CheckKind::Punching)).flatten() {
            let has_drops = matches!(self.support, Support::Drops(_));
            WithoutPunching { thickness: thinner, failing, has_drops }.record(sheet, site.floor, thickness, found);
        }
        if let Some((thinner, _)) = first_without(CheckKind::DeflectionAfterFinishes).filter(|(thinner, _)| *thinner < thickness.base()) {
            note_thickness_for_finishes(sheet, thinner);
        }
    }
}

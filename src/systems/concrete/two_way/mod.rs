//! Two-way slabs: flat plates, flat slabs with drop panels, and slabs on beams.
//!
//! In each direction the whole frame along the typical bay's wider-loaded column line is designed.

mod beams;
mod deflection;
mod drawing;
mod frame;
mod geometry;
mod moments;
mod shear;
mod strips;

use super::input::{Beams, Drops, StripBars, StripInput};
use super::{Site, note_deflection_rules, note_thickness_for_finishes, warn_of_failed_search, warn_of_unmet_deflections};
use crate::input::Axis;
use crate::members::ServiceDeflection;
use crate::members::concrete::{BeamSize, Common, Deflecting, SlabInput};
use crate::sheet::{CheckKind, Refusal, Sheet, Term, sum};
use crate::systems::search::{Found, FrameSupport, WithoutPunching, warn_of_unmet_vibration};
use crate::systems::takeoff::STEEL_DENSITY;
use crate::systems::{Floor, FloorSystem, Item, Outcome, Takeoff};
use geometry::Geometry;

/// The depths of a drop panel that come from standard lumber.
const DROP_DEPTHS: [f64; 4] = [2.25, 4.25, 6.25, 8.0];

#[derive(Debug)]
pub struct TwoWay {
    pub common: Common,
    pub slab: SlabInput,
    /// The column strips, and the middle strips.
    pub strips: [StripInput; 2],
    pub transfer_bars: StripBars,
    pub support: Support,
}

#[derive(Debug)]
pub enum Support {
    Columns,
    Drops(Box<Drops>),
    Beams(Box<Beams>),
}

/// What the search varies, in inches. A size that is given takes no notice of it.
#[derive(Clone, Copy)]
struct Candidate {
    thickness: f64,
    drop: f64,
    beam: BeamSize,
    /// A given slab may be too thin for the code's table whatever holds it up. The code's own checks then decide.
    waives_table: bool,
}

struct Checked<'s> {
    outcome: Outcome<'s>,
    failing_columns: Vec<FrameSupport>,
}

impl FloorSystem for TwoWay {
    fn calculate<'s>(&self, sheet: Sheet<'s>, floor: &Floor<'s>) -> Result<Outcome<'s>, Refusal> {
        let site = Site::record(sheet, &self.common, floor)?;
        let [x, y] = Axis::BOTH.map(|axis| floor.grid.bay(axis));
        if x.above(2.0 * y).holds || y.above(2.0 * x).holds {
            return Err(floor
                .key
                .child("type")
                .refuse("the typical bay is longer than 2 to 1, so its slab spans one way", "use `one-way-slab`"));
        }
        let candidates = self.candidates(sheet, &site)?;
        let waived = candidates.iter().map(|&candidate| Candidate { waives_table: true, ..candidate });
        let in_order: Vec<_> =
            candidates.iter().copied().chain(waived.filter(|_| self.slab.thickness.given.is_some() && candidates.len() > 1)).collect();
        let attempt = |sheet: Sheet<'s>, candidate: Candidate| self.check(sheet, &site, candidate);
        let no_size = || floor.key.refuse("there is no size to try", "give the slab's `thickness`");
        let (candidate, found) = floor.search(sheet, &in_order, attempt).ok_or_else(no_size)?;
        let sagging = (found == Found::Nothing).then(|| self.first_despite_sag(sheet, &site, &in_order, candidate)).flatten();
        let outcome = attempt(sheet, sagging.unwrap_or(candidate))?.outcome;
        sheet.section("Slab thickness");
        warn_of_unmet_deflections(sheet);
        match found {
            Found::WithoutVibration if candidates.len() > 1 => warn_of_unmet_vibration(sheet),
            Found::Nothing if sagging.is_some() && sheet.holds() => sheet.warn("No size meets the recommended limit on deflection after attachment of nonstructural elements. The lightest that satisfies the required checks is reported."),
Found::Nothing if candidates.len() > 1 => warn_of_failed_search(sheet),
            _ => {}
        }
        if self.slab.thickness.given.is_none() {
            self.explain_thickness(sheet, &site, &candidates, outcome.bulk.slab_depth, found);
        }
        Ok(outcome)
    }
}

impl TwoWay {
    /// The first candidate that misses only the limit on deflection after finishes, where the `last` one misses more than that.
    fn first_despite_sag<'s>(&self, sheet: Sheet<'s>, site: &Site<'_, 's>, candidates: &[Candidate], last: Candidate) -> Option<Candidate> {
        let lenient = sheet.waiving(CheckKind::DeflectionAfterFinishes);
        let first_of = |candidates: &[Candidate]| {
            let found = lenient.first_passing(candidates.iter().copied(), |sheet, candidate| self.check(sheet, site, candidate));
            found.and_then(|(candidate, passes)| passes.then_some(candidate))
        };
        if first_of(&[last]).is_some() { None } else { first_of(candidates) }
    }

    /// Says so where punching shear, or deflection after finishes, is all that makes the slab as thick as it is.
    fn explain_thickness<'s>(&self, sheet: Sheet<'s>, site: &Site<'_, 's>, candidates: &[Candidate], thickness: Term<'s>, found: Found) {
        let attempt = |sheet: Sheet<'s>, candidate: Candidate| self.check(sheet, site, candidate);
        let first_without = |kind: CheckKind| {
            let sheet = found.as_searched(sheet).waiving(kind);
            let (candidate, _) = sheet.first_passing(candidates.iter().copied(), attempt).filter(|(_, passes)| *passes)?;
            Some((candidate.thickness, sheet.trial(|sheet| attempt(sheet, candidate)).0.ok()?.failing_columns))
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

    /// From the least weight; then the least depth, and then the thinner slab.
    fn candidates<'s>(&self, sheet: Sheet<'s>, site: &Site<'_, 's>) -> Result<Vec<Candidate>, Refusal> {
        let mut candidates = Vec::new();
        for thickness in self.slab.thicknesses() {
            let plain = Candidate { thickness, drop: 0.0, beam: BeamSize::default(), waives_table: false };
            match &self.support {
                Support::Drops(drops) if drops.drop.depth.given.is_none() => {
                    candidates.extend(DROP_DEPTHS.map(|drop| Candidate { drop, ..plain }))
                }
                Support::Beams(beams) => {
                    let sizes = BeamSize::candidates(&site.floor.criteria, &[&beams.beam_x, &beams.beam_y], thickness, 0.0)?;
                    candidates.extend(sizes.into_iter().map(|beam| Candidate { beam, ..plain }));
                }
                _ => candidates.push(plain),
            }
        }
        let bulk = |candidate: Candidate| {
            let bulk = sheet.trial(|sheet| Geometry::record(sheet, self, site, candidate).map(|geometry| geometry.bulk())).0;
            // One that is refused goes last, where it is reported only if all are.
            (bulk.map_or([i64::MAX; 2], |bulk| [bulk.weight, bulk.depth].map(|figure| (figure.base() * 1e9).round() as i64)), candidate)
        };
        let mut ranked: Vec<_> = candidates.into_iter().map(bulk).collect();
        ranked.sort_by_key(|(bulk, _)| *bulk);
        Ok(ranked.into_iter().map(|(_, candidate)| candidate).collect())
    }

    fn check<'s>(&self, sheet: Sheet<'s>, site: &Site<'_, 's>, candidate: Candidate) -> Result<Checked<'s>, Refusal> {
        sheet.section("Sizes and thickness");
        let geometry = Geometry::record(sheet, self, site, candidate)?;
        let beams = beams::Stiffnesses::record(sheet, &geometry);
        let has_table_thickness = geometry.check(sheet, beams.as_ref(), candidate.waives_table);
        let bulk = geometry.bulk().record(sheet, site.floor);
        sheet.unless_ruled_out()?;

        sheet.section("Frames and their moments");
        let frames = frame::record(sheet, &geometry, beams.as_ref());
        let frames = moments::record(sheet, &geometry, frames, beams.as_ref().map(|beams| beams.ratio))?;
        let slab_shear = beams.as_ref().map(|beams| beams.slab_shear(sheet, &geometry, &frames));
        sheet.section("Bars in the strips");
        let strips = strips::record(sheet, &geometry, &frames, slab_shear.map_or(0.0, |shear| shear.design_ratio()))?;
        sheet.unless_ruled_out()?;
        let cages =
            beams.as_ref().zip(slab_shear).map(|(beams, slab_shear)| beams.check_beams(sheet, &geometry, &frames, &strips, slab_shear));
        let failing_columns = if beams.is_none() { shear::check(sheet, &geometry, &frames, &strips)? } else { vec![] };
        sheet.unless_ruled_out()?;

        sheet.section("Deflection");
        let deflecting = Deflecting::Slab { has_table_thickness, is_kept: candidate.waives_table };
        let (typical, worst_dead) = deflection::check(sheet, &geometry, &frames, &strips, cages.as_ref(), deflecting);
        let deflection = ServiceDeflection::from(typical).record(sheet);
        note_deflection_rules(sheet);
        site.floor.warn_of_facade(sheet, beams.is_none().then_some("punching shear at the edge columns"));
        drawing::draw(sheet, &geometry, &frames, &strips, cages.as_ref());
        let vibration = site.floor.concrete_vibration(sheet, bulk.weight, worst_dead);

        let (mut takeoff, grid) = (Takeoff::begin(sheet), &site.floor.grid);
        let in_beams = cages.iter().flat_map(|cages| Axis::BOTH.map(|axis| cages[axis].volume() * STEEL_DENSITY / grid.bay(axis.across())));
        let in_slab: Term<'s> = sum(Axis::BOTH.map(|axis| strips[axis].steel_in_span(grid.typical[axis]) / frames[axis].width));
        takeoff.add_concrete(bulk.weight / site.density, site.rc.fc);
        takeoff.add(Item::Rebar, sum([in_slab * STEEL_DENSITY].into_iter().chain(in_beams)));
        takeoff.add(Item::Formwork, geometry.formwork());
        Ok(Checked { outcome: Outcome { bulk, deflection, vibration, takeoff }, failing_columns })
    }
}

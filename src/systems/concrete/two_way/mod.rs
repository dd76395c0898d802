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

use super::beam::{self, BeamSize};
use super::input::{Beams, Common, Drops, SlabInput, StripBars, StripInput};
use super::slab::thicknesses;
use super::{Site, note_deflection_rules, warn_of_failed_search};
use crate::input::Axis;
use crate::sheet::{Refusal, Sheet, Term, sum};
use crate::systems::outcome::BayDeflection;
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
    /// A given slab may be too thin for the code's table whatever holds it up. Its calculated deflection then decides.
    waives_table: bool,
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
        let in_order = candidates.iter().copied().chain(waived.filter(|_| self.slab.thickness.given.is_some() && candidates.len() > 1));
        let found = sheet.first_passing(in_order, |sheet, candidate| self.check(sheet, &site, candidate));
        let (candidate, passes) = found.ok_or_else(|| floor.key.refuse("there is no size to try", "give the slab's `thickness`"))?;
        let outcome = self.check(sheet, &site, candidate)?;
        if !passes && candidates.len() > 1 {
            warn_of_failed_search(sheet);
        }
        Ok(outcome)
    }
}

impl TwoWay {
    /// From the least weight; then the least depth, and then the thinner slab.
    fn candidates<'s>(&self, sheet: Sheet<'s>, site: &Site<'_, 's>) -> Result<Vec<Candidate>, Refusal> {
        let mut candidates = Vec::new();
        for thickness in thicknesses(&self.slab) {
            let plain = Candidate { thickness, drop: 0.0, beam: [0.0; 2], waives_table: false };
            match &self.support {
                Support::Drops(drops) if drops.drop.depth.given.is_none() => {
                    candidates.extend(DROP_DEPTHS.map(|drop| Candidate { drop, ..plain }))
                }
                Support::Beams(beams) => {
                    let sizes = beam::sizes(site, &[&beams.beam_x, &beams.beam_y], thickness, 0.0)?;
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

    fn check<'s>(&self, sheet: Sheet<'s>, site: &Site<'_, 's>, candidate: Candidate) -> Result<Outcome<'s>, Refusal> {
        sheet.section("Sizes and thickness");
        let geometry = Geometry::record(sheet, self, site, candidate)?;
        let beams = beams::Stiffnesses::record(sheet, &geometry);
        let (least_thickness, has_table_thickness) = geometry.check(sheet, beams.as_ref(), candidate.waives_table);
        let bulk = geometry.bulk().record(sheet, site.floor);
        sheet.unless_ruled_out()?;

        sheet.section("Frames and their moments");
        let frames = frame::record(sheet, &geometry, beams.as_ref());
        let frames = moments::record(sheet, &geometry, frames, beams.as_ref().map(|beams| beams.ratio))?;
        let slab_shear = beams.as_ref().map(|beams| beams.slab_shear(sheet, &geometry, &frames));
        sheet.section("Bars in the strips");
        let strips = strips::record(sheet, &geometry, &frames, slab_shear.map_or(0.0, |shear| shear.design_ratio()))?;
        sheet.unless_ruled_out()?;
        let cages = match beams.as_ref().zip(slab_shear) {
            Some((beams, slab_shear)) => Some(beams.check_beams(sheet, &geometry, &frames, &strips, slab_shear)),
            None => {
                let punching_governs = shear::check(sheet, &geometry, &frames, &strips)? > 0.85;
                if punching_governs && self.slab.thickness.given.is_none() && geometry.slab.thickness.above(1.25 * least_thickness).holds {
                    sheet.warn("Punching shear makes the slab much thicker than the code's least. Larger columns, drop panels or shear studs would be usual.");
                }
                None
            }
        };
        sheet.unless_ruled_out()?;

        sheet.section("Deflection");
        let (typical, worst_dead) = deflection::check(sheet, &geometry, &frames, &strips, cages.as_ref(), has_table_thickness);
        let deflection = BayDeflection::from(typical).record(sheet);
        note_deflection_rules(sheet);
        site.floor.warn_of_facade(sheet, beams.is_none().then_some("punching shear at the edge columns"));
        drawing::draw(sheet, &geometry, &frames, &strips, cages.as_ref());
        // Vibration never steers the search, so its checks are kept out of a trial's verdict.
        let vibration = sheet.aside(|sheet| site.floor.concrete_vibration(sheet, bulk.weight, worst_dead));

        let (mut takeoff, grid) = (Takeoff::begin(sheet), &site.floor.grid);
        let in_beams = cages.iter().flat_map(|cages| Axis::BOTH.map(|axis| cages[axis].weight() / grid.bay(axis.across())));
        let in_slab: Term<'s> = sum(Axis::BOTH.map(|axis| strips[axis].steel_in_span(grid.typical[axis]) / frames[axis].width));
        takeoff.add_concrete(bulk.weight / site.density, site.rc.fc);
        takeoff.add(Item::Rebar, sum([in_slab * STEEL_DENSITY].into_iter().chain(in_beams)));
        takeoff.add(Item::Formwork, geometry.formwork());
        Ok(Outcome { bulk, deflection, vibration, takeoff })
    }
}

//! Two-way slabs: flat plates, flat slabs with drop panels, and slabs on beams.
//!
//! In each direction the whole frame along the typical bay's wider-loaded column line is designed.

mod beams;
mod drawing;
mod frames;
mod geometry;
mod panels;
mod search;

use super::input::{Beams, Drops};
use super::{Site, note_deflection_rules};
use crate::input::Axis;
use crate::members::ServiceDeflection;
use crate::members::concrete::{BeamSize, Common, Deflecting, SlabInput};
use crate::members::slab_frame::{FrameBars, FrameSupport, check_supports};
use crate::sheet::{Refusal, Sheet};
use crate::systems::{Floor, FloorSystem, Outcome};
use beams::Stiffnesses;
use geometry::Geometry;

/// A bay that is longer than this many times its width spans one way.
const LONGEST_BAY: f64 = 2.0;

#[derive(Debug)]
pub struct TwoWay {
    pub common: Common,
    pub slab: SlabInput,
    pub bars: FrameBars,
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
        let is_too_long = |axis: Axis| floor.grid.bay(axis).above(LONGEST_BAY * floor.grid.bay(axis.across())).holds;
        if Axis::BOTH.into_iter().any(is_too_long) {
            let cause = "the typical bay is longer than 2 to 1, so its slab spans one way";
            return Err(floor.key.child("type").refuse(cause, "use `one-way-slab`"));
        }
        self.design(sheet, &site)
    }
}

impl TwoWay {
    fn check<'s>(&self, sheet: Sheet<'s>, site: &Site<'_, 's>, candidate: Candidate) -> Result<Checked<'s>, Refusal> {
        let floor = site.floor;
        sheet.section("Sizes and thickness");
        let geometry = Geometry::record(sheet, self, site, candidate)?;
        let beams = Stiffnesses::record(sheet, &geometry);
        let has_table_thickness = geometry.check(sheet, beams.as_ref(), candidate.waives_table);
        let bulk = geometry.bulk().record(sheet, floor);
        sheet.unless_ruled_out()?;

        let frames = frames::design(sheet, &geometry, beams.as_ref())?;
        let failing_columns = if beams.is_none() { check_supports(sheet, &frames)? } else { vec![] };
        sheet.unless_ruled_out()?;

        sheet.section("Deflection");
        let deflecting = Deflecting::Slab { has_table_thickness, is_kept: candidate.waives_table };
        let panels = panels::check_deflections(sheet, site, &frames, deflecting);
        let deflection = ServiceDeflection::from(panels.typical).record(sheet);
        note_deflection_rules(sheet);
        floor.warn_of_facade(sheet, beams.is_none().then_some("punching shear at the edge columns"));
        drawing::draw(sheet, &geometry, &frames);
        let vibration = floor.concrete_vibration(sheet, bulk.weight, panels.greatest_dead);
        let takeoff = geometry.take_off(sheet, bulk.weight, &frames);
        Ok(Checked { outcome: Outcome { bulk, deflection, vibration, takeoff }, failing_columns })
    }
}

//! The figures that every system ends with, and that the comparison reads.

use super::{Floor, Takeoff};
use crate::members::ServiceDeflection;
use crate::members::vibration::Response;
use crate::sheet::sketch::{Length, inches};
use crate::sheet::{CheckKind, Sheet, Term};
use crate::units::*;

/// The width of floor that every section shows, so that they stand side by side at one scale.
pub const SECTION_WIDTH: Length = inches(72.0);

pub struct Outcome<'s> {
    pub bulk: Bulk<'s>,
    pub deflection: ServiceDeflection<'s>,
    pub vibration: Response<'s>,
    pub takeoff: Takeoff<'s>,
}

#[derive(Clone, Copy)]
pub struct Bulk<'s> {
    /// Of the structure alone.
    pub weight: Term<'s>,
    pub slab_depth: Term<'s>,
    pub depth: Term<'s>,
}

impl<'s> Bulk<'s> {
    /// Records these formulas as `ID.weight`, `ID.slab_depth` and `ID.depth`, and checks the depth.
    pub fn record(self, sheet: Sheet<'s>, floor: &Floor<'s>) -> Self {
        let weight = sheet.step("weight as q_sw", "Floor self-weight", PSF, self.weight);
        let slab_depth = sheet.step("slab_depth as h_slab", "Total slab thickness", IN, self.slab_depth);
        let depth = sheet.step("depth as D", "Overall depth", IN, self.depth);
        if let Some(limit) = floor.criteria.depth {
            sheet.about(CheckKind::Depth).check("depth_limit", "Overall depth", depth, limit);
        }
        Self { weight, slab_depth, depth }
    }
}

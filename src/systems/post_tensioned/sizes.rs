//! The slab's thickness and the bands' size: those that a search tries, and those that are refused.

use super::input::Banded;
use super::layout::Layout;
use crate::input::Axis;
use crate::members::post_tensioned::{Band, Covers, Slab};
use crate::members::prestressed::StrandCover;
use crate::sheet::{Refusal, Sheet, Term, max, text};
use crate::systems::outcome::Bulk;
use crate::units::*;

/// The range of the search, in inches.
const THINNEST: f64 = 5.0;
pub const THICKEST: f64 = 16.0;
/// The span over the thickness at which the search starts.
const GREATEST_SLENDERNESS: f64 = 45.0;

impl<'s> Layout<'_, 's> {
    /// The given thickness, or else those to try, by half inches and within any limit on the depth.
    pub fn thicknesses(&self) -> Vec<f64> {
        if let Some(given) = &self.input.common.slab.thickness.given {
            return vec![given.to(IN)];
        }
        let bands = self.input.bands.as_ref();
        let spanned = Axis::BOTH.into_iter().filter(|&axis| bands.is_none_or(|bands| bands.span == axis));
        let longest = spanned.map(|axis| self.floor.grid.longest(axis).base()).fold(0.0, f64::max);
        let first = (round_up(2.0 * longest / GREATEST_SLENDERNESS) / 2.0).clamp(THINNEST, THICKEST);
        let depth_over_thickness = if bands.is_some_and(|bands| bands.band.depth.is_designed()) { 2.0 } else { 1.0 };
        (0..)
            .map(|halves| first + f64::from(halves) / 2.0)
            .take_while(|&thickness| thickness <= THICKEST)
            .filter(|&thickness| thickness == first || self.floor.criteria.allows_depth(depth_over_thickness * thickness))
            .collect()
    }

    /// Records the slab at one `thickness`, in inches.
    pub fn slab(&self, sheet: Sheet<'s>, thickness: f64) -> Result<(Slab<'_, 's>, Bulk<'s>), Refusal> {
        let floor = self.floor;
        let input = &self.input.common;
        let spans = Axis::BOTH.map(|axis| floor.grid.longest(axis));
        let t = sheet.scope("slab", "").size("thickness as h", "Slab thickness", IN, &input.slab.thickness, thickness * IN, &spans);
        let band = self.input.bands.as_ref().map(|bands| self.band(sheet.scope("band", ""), bands, t)).transpose()?;
        let mean_depth = band.map_or(t, |band| t + band.width * (band.depth - t) / floor.grid.wider_line(band.axis.across()).width());
        let bulk = Bulk { weight: self.materials.density * mean_depth, slab_depth: t, depth: band.map_or(t, |band| band.depth) };
        let bulk = bulk.record(sheet, floor);
        let end_span = StrandCover::required(floor.basis(), input.concrete.aggregate, input.restrained);
        let given = input.slab.top_cover.as_ref();
        let covers = Covers::record(sheet.scope("slab", ""), floor.criteria.exposure, t, end_span, given, &self.top_cover_key);
        let slab = Slab {
            basis: floor.basis(),
            materials: &self.materials,
            thickness: t,
            band,
            overall_depth: bulk.depth,
            weight: bulk.weight,
            covers,
            balance: self.balance,
        };
        Ok((slab, bulk))
    }

    fn band(&self, sheet: Sheet<'s>, Banded { span, band }: &Banded, t: Term<'s>) -> Result<Band<'s>, Refusal> {
        let depth = sheet.size_or("depth as h_b", "Band depth", IN, &band.depth, 2.0 * t);
        let usual_width = (max(3.0 * depth, self.column[*span] + depth) / (6.0 * IN)).ceil() * (6.0 * IN);
        let width = sheet.size_or("width as b_b", "Band width", IN, &band.width, usual_width);
        let remedy = "keep it deeper than the slab, within twice the slab and a third of its width; a deeper member is a beam, and needs a one-way design";
        let is_narrow = width.below(3.0 * depth).holds;
        // No thickness that a search could try would mend a given width, so that is the fault to name.
        let blames_width = is_narrow && !band.width.is_designed() && self.input.common.slab.thickness.is_designed();
        if (depth.at_most(t).holds || depth.above(2.0 * t).holds) && !blames_width {
            return Err(band.depth.key.refuse(text!("a band ", depth, " deep does not suit a ", t, " slab"), remedy));
        }
        if is_narrow {
            return Err(band.width.key.refuse(text!("a band ", width, " wide is narrower than three times its depth"), remedy));
        }
        if width.at_least(self.floor.grid.shortest(*span)).holds {
            let remedy = "give a narrower band, or use a flat plate";
            return Err(band.width.key.refuse(text!("bands ", width, " wide would meet in the shortest span"), remedy));
        }
        Ok(Band { axis: span.across(), width, depth })
    }
}

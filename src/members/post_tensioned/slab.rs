//! The covers of a post-tensioned slab, which set how high and how low its tendons and bars can lie.

use super::Site;
use super::tendons::Tendons;
use crate::catalog::Strand;
use crate::codes::aci318::ConcreteExposure;
use crate::members::prestressed::StrandCover;
use crate::sheet::{Sheet, Term, max, min};
use crate::units::*;

pub const TENDON_RADIUS: Amount = Amount::new(Strand::HALF_INCH.diameter / 2.0, IN);

#[derive(Clone, Copy)]
pub struct Covers<'s> {
    pub top: Term<'s>,
    /// The exposure that the defaults follow. A slab that is too thin for the outdoor covers takes the interior ones, and fails its checks.
    placed_for: ConcreteExposure,
}

impl<'s> Covers<'s> {
    pub fn record(sheet: Sheet<'s>, site: &Site<'_, 's>, thickness: Term<'s>) -> Self {
        let (input, exposure) = (site.input, site.floor.criteria.exposure);
        let bottom = StrandCover::required(site.floor.basis(), input.concrete.aggregate, input.restrained).least();
        let has_room = ConcreteExposure::has_room(thickness.base(), exposure.prestressed_top_cover() + bottom);
        let placed_for = if has_room { exposure } else { ConcreteExposure::Interior };
        let (name, title) = ("top_cover as c_t", "Top cover");
        let top = match &input.slab.top_cover {
            Some(given) => sheet.input(name, title, IN, given),
            None => {
                let key = site.floor.key.child("slab.top_cover");
                sheet.keyed(&key, sheet.assumed(name, title, IN, placed_for.prestressed_top_cover() * IN))
            }
        };
        Self { top, placed_for }
    }

    /// The cover below the bottom bars.
    pub fn bottom(&self) -> Amount {
        self.placed_for.prestressed_bottom_cover() * IN
    }

    /// The cover that tendons at full drape are given, in inches, where `required` applies.
    pub fn below_tendons(&self, required: StrandCover) -> f64 {
        if self.placed_for.is_outdoors() { required.least() } else { required.indoors().least() }
    }

    /// The height of a tendon that lies just under the top cover.
    pub fn highest(&self, depth: Term<'s>) -> Term<'s> {
        depth - self.top - TENDON_RADIUS
    }

    /// The effective depth for punching shear of a section this deep.
    pub fn punching_depth(&self, depth: Term<'s>) -> Term<'s> {
        max(self.highest(depth), 0.8 * depth)
    }

    /// Checks `slab.min_top_cover`, over the bars and over the tendons of both frames.
    pub fn check_top(&self, sheet: Sheet<'s>, site: &Site<'_, 's>, frames: &[Tendons<'_, 's>; 2]) {
        let (sheet, exposure) = (sheet.scope("slab", ""), site.floor.criteria.exposure);
        let cited = sheet.detailing().cite(site.floor.codes.concrete.prestressed_cover_for(exposure));
        let required = cited.listed("top_cover_min as c_t,min", "Minimum top cover", IN, exposure.prestressed_top_cover() * IN);
        let over_given = frames.iter().filter(|tendons| tendons.frame.input.high.is_some()).map(Tendons::top_cover);
        let provided = sheet.step("top_cover_least as c_t,p", "Top cover provided", IN, over_given.fold(self.top, min));
        cited.check("min_top_cover", "Top cover", required, provided);
    }
}

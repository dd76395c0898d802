//! The slab that the frames are cut from: its materials, its section, and the covers that set where its tendons and bars can lie.

use super::Tendons;
use crate::catalog::Strand;
use crate::codes::aci318::{ConcreteExposure, Pretensioned, UnbondedSlab};
use crate::codes::ibc::Aggregate;
use crate::input::Axis;
use crate::members::Basis;
use crate::members::prestressed::{ProvidedCover, SlabFire, StrandCover};
use crate::sheet::{Given, Key, Sheet, Term, governing, min};
use crate::units::*;

pub const TENDON_RADIUS: Amount = Amount::new(Strand::HALF_INCH.diameter / 2.0, IN);

pub struct Materials<'s> {
    pub fc: Term<'s>,
    pub fci: Term<'s>,
    pub density: Term<'s>,
    pub modulus: Term<'s>,
    pub beta1: Term<'s>,
    pub aggregate: Aggregate,
    /// fse.
    pub tendon_stress: Term<'s>,
    pub tendon_area: Term<'s>,
}

pub struct Slab<'a, 's> {
    pub basis: Basis<'a, 's>,
    pub materials: &'a Materials<'s>,
    pub thickness: Term<'s>,
    pub band: Option<Band<'s>>,
    /// With any band.
    pub overall_depth: Term<'s>,
    /// The mean pressure, with any bands.
    pub weight: Term<'s>,
    pub covers: Covers<'s>,
    /// The share of the weight at which the search for tendons starts.
    pub balance: Term<'s>,
}

#[derive(Clone, Copy)]
pub struct Band<'s> {
    /// The direction that it runs in.
    pub axis: Axis,
    pub width: Term<'s>,
    pub depth: Term<'s>,
}

#[derive(Clone, Copy)]
pub struct Covers<'s> {
    pub(super) top: Term<'s>,
    /// The least below the tendons of an end span.
    pub(super) end_span: StrandCover,
    /// The exposure that the defaults follow. A slab that is too thin for the outdoor covers takes the interior ones, and fails its checks.
    placed_for: ConcreteExposure,
}

impl<'s> Covers<'s> {
    /// Records the `given` top cover, or else the least for the exposure, which `key` would set.
    pub fn record(
        sheet: Sheet<'s>,
        exposure: ConcreteExposure,
        thickness: Term<'s>,
        end_span: StrandCover,
        given: Option<&Given>,
        key: &Key,
    ) -> Self {
        let has_room = ConcreteExposure::has_room(thickness.base(), exposure.prestressed_top_cover() + end_span.least());
        let placed_for = if has_room { exposure } else { ConcreteExposure::Interior };
        let name = "top_cover as c_t";
        let title = "Top cover";
        let top = match given {
            Some(given) => sheet.input(name, title, IN, given),
            None => sheet.keyed(key, sheet.assumed(name, title, IN, placed_for.prestressed_top_cover() * IN)),
        };
        Self { top, end_span, placed_for }
    }

    /// The cover below the bottom bars.
    pub(super) fn bottom(&self) -> Amount {
        self.placed_for.prestressed_bottom_cover() * IN
    }

    /// The cover that tendons at full drape are given, in inches, where `required` applies.
    pub(super) fn below_tendons(&self, required: StrandCover) -> f64 {
        if self.placed_for.is_outdoors() { required.least() } else { required.indoors().least() }
    }

    /// The height of a tendon that lies just under the top cover.
    pub(super) fn highest(&self, depth: Term<'s>) -> Term<'s> {
        depth - self.top - TENDON_RADIUS
    }

    /// The effective depth for punching shear of a section this deep.
    pub(super) fn punching_depth(&self, depth: Term<'s>) -> Term<'s> {
        Pretensioned::shear_depth(self.highest(depth), depth)
    }
}

impl<'s> Slab<'_, 's> {
    pub(super) fn rules(&self) -> UnbondedSlab {
        self.basis.codes.concrete.unbonded_slab()
    }

    /// Checks the slab for fire, and the covers below and above the tendons of all its `frames`.
    pub fn check_covers(&self, sheet: Sheet<'s>, frames: &[Tendons<'_, 's>]) {
        let covers =
            frames.iter().flat_map(|frame| &frame.spans).map(|span| ProvidedCover { clear: span.cover, required: span.least_cover });
        let cover =
            governing(covers, |cover| if cover.clear.base() > 0.0 { cover.required.least() / cover.clear.base() } else { f64::MAX });
        SlabFire { aggregate: self.materials.aggregate, thickness: self.thickness, cover, is_advice: false }.check(sheet, self.basis);

        let sheet = sheet.scope("slab", "");
        let exposure = self.basis.criteria.exposure;
        let cited = sheet.detailing().cite(self.basis.codes.concrete.prestressed_cover_for(exposure));
        let required = cited.listed("top_cover_min as c_t,min", "Minimum top cover", IN, exposure.prestressed_top_cover() * IN);
        let over_given = frames.iter().filter(|tendons| tendons.frame.input.high.is_some()).map(Tendons::top_cover);
        let provided = sheet.step("top_cover_least as c_t,p", "Top cover provided", IN, over_given.fold(self.covers.top, min));
        cited.check("min_top_cover", "Top cover", required, provided);
    }
}

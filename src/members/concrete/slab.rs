//! What one-way and two-way slabs share: thickness, cover and fire.

use super::{Materials, SlabInput};
use crate::catalog::Bar;
use crate::codes::aci318::ConcreteExposure;
use crate::codes::ibc;
use crate::sheet::{CheckKind, Clause, Sheet, Term};
use crate::units::*;

#[derive(Clone, Copy)]
pub struct Slab<'s> {
    pub thickness: Term<'s>,
    pub cover: Term<'s>,
    least_cover: Term<'s>,
    pub weight: Term<'s>,
}

/// What a search chose for a slab.
#[derive(Clone, Copy)]
pub struct SlabSize<'s> {
    /// In inches.
    pub thickness: f64,
    /// It sets the cover.
    pub largest_bar: &'static Bar,
    /// The span that a designed thickness is traced to.
    pub span: Term<'s>,
}

impl SlabInput {
    /// The given thickness, or else 4 to 16 in.
    pub fn thicknesses(&self) -> Vec<f64> {
        match &self.thickness.given {
            Some(given) => vec![given.to(IN)],
            None => (8..=32).map(|halves| f64::from(halves) / 2.0).collect(),
        }
    }
}

impl<'s> Slab<'s> {
    pub fn record(sheet: Sheet<'s>, materials: &Materials<'_, 's>, input: &SlabInput, size: SlabSize<'s>) -> Self {
        let Materials { input: common, basis, rc, density, .. } = materials;
        let thickness = sheet.size("thickness as h", "Slab thickness", IN, &input.thickness, size.thickness * IN, &[size.span, rc.fc]);
        let exposure = basis.criteria.exposure;
        let for_fire = basis.criteria.fire.map_or(0.0, |rating| rating.bar_cover(common.concrete.aggregate, common.restrained));
        let for_exposure = exposure.slab_cover(size.largest_bar);
        let clause = if for_fire > for_exposure { ibc::SLAB_COVER } else { rc.code.cover_for(exposure) };
        let least = for_exposure.max(for_fire);
        // A slab that is too thin for its outdoor cover fails that check, and is not refused.
        let indoors = ConcreteExposure::Interior.slab_cover(size.largest_bar).max(for_fire);
        let usual = if ConcreteExposure::has_room(thickness.base(), 2.0 * least) { least } else { indoors };
        let least_cover = sheet.cite(clause).listed("cover_min as c_min", "Minimum cover", IN, least * IN);
        let cover = match &input.cover {
            Some(given) => sheet.input("cover as c_c", "Cover", IN, given),
            None => sheet.assumed("cover as c_c", "Cover", IN, usual * IN),
        };
        let weight = sheet.step("weight as q_slab", "Slab self-weight", PSF, thickness * *density);
        Self { thickness, cover, least_cover, weight }
    }

    /// Checks its cover, and its thickness for any fire rating.
    pub fn check_fire(&self, sheet: Sheet<'s>, materials: &Materials<'_, 's>) {
        let criteria = materials.basis.criteria;
        let cover_rule = sheet.detailing().cite(materials.rc.code.cover_for(criteria.exposure));
        cover_rule.check("min_cover", "Cover", self.least_cover, self.cover);
        if let Some(rating) = criteria.fire {
            let table = sheet.about(CheckKind::Fire).detailing().cite(ibc::SLAB_THICKNESS);
            let least = rating.slab_thickness(materials.input.concrete.aggregate) * IN;
            let least = table.listed("h_fire", "Minimum thickness for the fire rating", IN, least);
            table.check("fire_thickness", "Thickness for fire resistance", least, self.thickness);
        }
    }
}

/// The code's least depth. It is advice in the report, because a calculated deflection may replace it.
#[derive(Clone, Copy)]
pub struct LeastDepth<'s> {
    pub clause: Clause,
    pub least: Term<'s>,
    /// A search keeps to it unless it is waived.
    pub is_waived: bool,
}

impl<'s> LeastDepth<'s> {
    /// Checks `min_thickness`, and gives whether `depth` meets it.
    pub fn check(self, sheet: Sheet<'s>, depth: Term<'s>) -> bool {
        let rule = sheet.about(CheckKind::MinimumThickness).cite(self.clause).advisory_if(self.is_waived || sheet.is_recording());
        rule.check("min_thickness", "Minimum thickness", self.least, depth).advice_met
    }
}

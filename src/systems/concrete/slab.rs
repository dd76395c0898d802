//! What one-way and two-way slabs share: thickness, cover and fire.

use super::Site;
use super::input::SlabInput;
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

/// The given thickness, or else 4 to 16 in.
pub fn thicknesses(input: &SlabInput) -> Vec<f64> {
    input.thickness.given.as_ref().map_or_else(|| (8..=32).map(|halves| f64::from(halves) / 2.0).collect(), |given| vec![given.to(IN)])
}

impl<'s> Slab<'s> {
    pub fn record(sheet: Sheet<'s>, site: &Site<'_, 's>, input: &SlabInput, largest_bar: &Bar, thickness: f64) -> Self {
        let thickness = sheet.size(
            "thickness as h",
            "Thickness of the slab",
            IN,
            &input.thickness,
            thickness * IN,
            &[site.floor.grid.bay(crate::input::Axis::X), site.rc.fc],
        );
        let exposure = site.floor.criteria.exposure;
        let for_fire =
            site.floor.criteria.fire.map_or(0.0, |rating| rating.bar_cover(site.input.concrete.aggregate, site.input.restrained));
        let for_exposure = exposure.slab_cover(largest_bar);
        let clause = if for_fire > for_exposure { ibc::SLAB_COVER } else { site.rc.code.cover_for(exposure) };
        let least = for_exposure.max(for_fire);
        // A slab that is too thin for its outdoor cover fails that check, and is not refused.
        let indoors = ConcreteExposure::Interior.slab_cover(largest_bar).max(for_fire);
        let usual = if ConcreteExposure::has_room(thickness.base(), 2.0 * least) { least } else { indoors };
        let least_cover = sheet.cite(clause).listed("cover_min as c_min", "Least cover", IN, least * IN);
        let cover = match &input.cover {
            Some(given) => sheet.input("cover as c_c", "Cover", IN, given),
            None => sheet.assumed("cover as c_c", "Cover", IN, usual * IN),
        };
        Self { thickness, cover, least_cover, weight: sheet.step("weight as q_slab", "Weight of the slab", PSF, thickness * site.density) }
    }

    pub fn check_fire(&self, sheet: Sheet<'s>, site: &Site<'_, 's>) {
        sheet.detailing().cite(site.rc.code.cover_for(site.floor.criteria.exposure)).check(
            "min_cover",
            "Cover",
            self.least_cover,
            self.cover,
        );
        if let Some(rating) = site.floor.criteria.fire {
            let table = sheet.about(CheckKind::Fire).detailing().cite(ibc::SLAB_THICKNESS);
            let least =
                table.listed("h_fire", "Thickness for the fire rating", IN, rating.slab_thickness(site.input.concrete.aggregate) * IN);
            table.check("fire_thickness", "Thickness for fire", least, self.thickness);
        }
    }
}

/// The code's least depth is advice in the report, because a calculated deflection may replace it. A search keeps to it, unless it `is_waived`.
pub fn check_least_depth<'s>(sheet: Sheet<'s>, clause: Clause, [least, depth]: [Term<'s>; 2], is_waived: bool) -> bool {
    sheet
        .about(CheckKind::MinimumThickness)
        .cite(clause)
        .advisory_if(is_waived || sheet.is_recording())
        .check("min_thickness", "Least depth without a deflection check", least, depth)
        .advice_met
}

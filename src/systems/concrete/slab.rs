//! What one-way and two-way slabs share: thickness, cover and fire.

use super::Site;
use super::input::SlabInput;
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
    pub fn record(sheet: Sheet<'s>, site: &Site<'_, 's>, input: &SlabInput, thickness: f64) -> Self {
        let thickness = sheet.size(
            "thickness as h",
            "Thickness of the slab",
            IN,
            &input.thickness,
            thickness * IN,
            &[site.floor.grid.bay(crate::input::Axis::X), site.rc.fc],
        );
        let for_fire = site
            .floor
            .criteria
            .fire
            .map(|rating| rating.bar_cover(site.input.concrete.aggregate, site.input.restrained))
            .filter(|&cover| cover > 0.75);
        let (clause, least) = for_fire.map_or((site.rc.code.cover(), 0.75), |cover| (ibc::SLAB_COVER, cover));
        let least_cover = sheet.cite(clause).listed("cover_min as c_min", "Least cover", IN, least * IN);
        let cover = match &input.cover {
            Some(given) => sheet.input("cover as c_c", "Cover", IN, given),
            None => sheet.assumed("cover as c_c", "Cover", IN, least * IN),
        };
        Self { thickness, cover, least_cover, weight: sheet.step("weight as q_slab", "Weight of the slab", PSF, thickness * site.density) }
    }

    pub fn check_fire(&self, sheet: Sheet<'s>, site: &Site<'_, 's>) {
        sheet.detailing().cite(site.rc.code.cover()).check("min_cover", "Cover", self.least_cover, self.cover);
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

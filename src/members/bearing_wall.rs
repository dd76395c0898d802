//! The bearing of planks on a masonry wall. The wall itself is not designed.

use super::Basis;
use super::hollow_core::Plank;
use crate::codes::tms::Tms402;
use crate::input::*;
use crate::sheet::{Given, Sheet, Term};
use crate::units::*;

block! {
    #[derive(Debug)]
    pub struct WallInput {
        /// The specified compressive strength of the masonry.
        fm: Given = measure(KSI, 1.0, 10.0).or("2 ksi"),
    }
}

pub struct BearingWall<'a, 's> {
    basis: Basis<'a, 's>,
    fm: Term<'s>,
}

/// What a wall carries beside the planks.
pub struct WallLoads<'s> {
    /// The width of floor on it.
    pub tributary: Term<'s>,
    /// Pressures. The live load is unreduced.
    pub superimposed: Term<'s>,
    pub live: Term<'s>,
}

impl<'a, 's> BearingWall<'a, 's> {
    pub fn record(sheet: Sheet<'s>, basis: Basis<'a, 's>, input: &WallInput) -> Self {
        Self { basis, fm: sheet.input("fm as f'_m", "Specified compressive strength of masonry", KSI, &input.fm) }
    }

    /// Records the load on the wall, and checks the stress under the end of a plank.
    pub fn check(&self, sheet: Sheet<'s>, plank: &Plank<'s>, loads: WallLoads<'s>) {
        let codes = self.basis.codes;
        let dead = sheet.step("qD", "Dead load", PSF, plank.weight + loads.superimposed);
        let live = sheet.step("qL", "Unreduced live load", PSF, loads.live);
        sheet.step("w", "Service load on the wall", KLF, (dead + live) * loads.tributary);
        codes.loads.factored(sheet, "wu", KLF, dead * loads.tributary, live * loads.tributary);

        let masonry = Tms402::contemporary_with(codes.concrete);
        let stress = sheet.step("fb", "Bearing stress", PSI, (dead + live) * plank.span / (2.0 * plank.bearing));
        sheet.cite(masonry.bearing()).check("bearing", "Bearing on the masonry", stress, masonry.allowed_bearing(sheet, self.fm));
        sheet.unconfirmed("The allowable bearing stress on masonry is recalled.");
        self.basis.warn_of_exposure(sheet, "the masonry");
    }
}

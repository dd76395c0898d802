//! An A36 angle on a girder's web, whose flat leg carries the ends of planks.

use super::Basis;
use crate::codes::aisc360::WSection;
use crate::input::*;
use crate::sheet::{Given, Notate, Sheet, Size, Term, text};
use crate::units::*;

pub const UPRIGHT_LEG: Amount = Amount::new(4.0, IN);
/// Of a rolled angle with that upright leg, in inches: L8×4.
const LONGEST_ROLLED_LEG: f64 = 8.0;
/// From the tip of the girder's flange to the end of a plank.
pub const CLEARANCE: Amount = Amount::new(1.0, IN);
const YIELD_STRESS: Amount = Amount::new(36.0, KSI);

block! {
    #[derive(Debug)]
    pub struct AngleInput {
        /// Their thickness.
        thickness: Size<Given> = measure(IN, 0.125, 1.5).or_designed(),
    }
}

/// An angle to check or design.
pub struct ShelfAngle<'a, 's> {
    pub basis: Basis<'a, 's>,
    pub input: &'a AngleInput,
    pub girder: &'a WSection<'s>,
    /// The planks' span, and their length of bearing.
    pub span: Term<'s>,
    pub bearing: Term<'s>,
    /// Pressures on the planks, with their own weight.
    pub dead: Term<'s>,
    pub live: Term<'s>,
}

#[derive(Clone, Copy)]
pub struct AngleSize<'s> {
    pub thickness: Term<'s>,
    pub flat_leg: Term<'s>,
}

impl<'s> AngleSize<'s> {
    /// The area of `count` such angles.
    pub fn area_of(self, count: f64) -> Term<'s> {
        count * self.thickness * (self.flat_leg + UPRIGHT_LEG - self.thickness)
    }
}

impl<'s> ShelfAngle<'_, 's> {
    /// The thinnest angle, in eighths of an inch from ⅜ in to 1 in, whose leg carries the plank.
    pub fn design(&self, sheet: Sheet<'s>) -> AngleSize<'s> {
        let codes = self.basis.codes;
        let size = &self.input.thickness;
        sheet.announce();
        let gap = sheet.step("g", "Distance from the web to the plank end", IN, (self.girder.bf - self.girder.tw) / 2.0 + CLEARANCE);
        let flat_leg = sheet.step("leg as l_a", "Horizontal leg length", IN, gap + self.bearing);
        let pressure = codes.loads.factored(sheet, "qu", PSF, self.dead, self.live);
        let check = |sheet: Sheet<'s>, thickness: f64| {
            let t = sheet.size("thickness as t_a", "Thickness", IN, size, thickness * IN, &[pressure, flat_leg]);
            let moment = sheet.step(
                "Mu",
                "Factored moment in the horizontal leg",
                KIP_IN_PER_IN,
                pressure * self.span / 2.0 * (gap + self.bearing / 2.0 - t),
            );
            let strength = codes.steel.plate_strength(sheet, YIELD_STRESS, t);
            sheet.cite(codes.steel.plate_flexure()).check("flexure", "Flexure", moment, strength);
            t
        };
        let thinnest = (3..=8).map(|eighths| f64::from(eighths) / 8.0).find(|&thickness| sheet.passes(|sheet| check(sheet, thickness)));
        let thickness = check(sheet, thinnest.unwrap_or(1.0));
        // A leg is detailed to the next half inch.
        let leg = round_up(2.0 * flat_leg.to(IN)) / 2.0;
        sheet.schedule(
            "Shelf angles",
            thickness.fractional(),
            text!(
                "A36",
                (leg > LONGEST_ROLLED_LEG).then_some(" bent plate"),
                ", with a ",
                UPRIGHT_LEG,
                " vertical leg and a ",
                (leg * IN).fractional(),
                " horizontal leg"
            ),
            size.is_designed(),
        );
        AngleSize { thickness, flat_leg }
    }
}

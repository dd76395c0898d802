//! AISC 360, Specification for Structural Steel Buildings, by LRFD.

mod composite;
mod compression;
mod flexure;
pub mod phi;
mod plate;
mod shear;
mod studs;

pub use composite::{CompositeSection, effective_overhang};
pub use compression::{AxialStrength, EffectiveLengths};
pub use flexure::{Bracing, SegmentMoments};
pub use studs::{LEAST_FLANGE_OFF_THE_WEB, LEAST_STUD_PITCH, Ribs, StudStrength};

use crate::catalog::WShape;
use crate::sheet::{Given, Sheet, Term};
use crate::units::*;

/// The KL/r that a compression member should preferably not exceed: the user note to §E2.
pub const RECOMMENDED_SLENDERNESS: f64 = 200.0;

super::editions!(Aisc360, 4: E05 = "AISC 360-05", E10 = "AISC 360-10", E16 = "AISC 360-16", E22 = "AISC 360-22");

#[derive(Clone, Copy)]
pub struct Steel<'s> {
    pub fy: Term<'s>,
    pub modulus: Term<'s>,
}

impl Aisc360 {
    pub fn steel<'s>(self, sheet: Sheet<'s>, fy: &Given) -> Steel<'s> {
        let fy = sheet.input("fy as F_y", "Specified minimum yield stress", KSI, fy);
        Steel { fy, modulus: sheet.cite(self.at("Symbols")).listed("E", "Modulus of elasticity of steel", KSI, 29_000.0 * KSI) }
    }
}

/// The properties of a W shape that every use of it needs, as steps.
#[derive(Clone, Copy)]
pub struct WSection<'s> {
    pub shape: &'static WShape,
    pub weight: Term<'s>,
    pub area: Term<'s>,
    pub d: Term<'s>,
    pub bf: Term<'s>,
    pub tf: Term<'s>,
    pub tw: Term<'s>,
    pub k: Term<'s>,
    pub ix: Term<'s>,
}

impl<'s> WSection<'s> {
    pub fn record(sheet: Sheet<'s>, shape: &'static WShape) -> Self {
        sheet.designation("section", "Section", shape);
        let sheet = sheet.cite(WShape::SOURCE);
        Self {
            shape,
            weight: sheet.listed("self_weight as w_s", "Self-weight", PLF, shape.weight * PLF),
            area: sheet.listed("As", "Area", IN2, shape.area * IN2),
            d: sheet.listed("d", "Depth", IN, shape.d * IN),
            bf: sheet.listed("bf", "Flange width", IN, shape.bf * IN),
            tf: sheet.listed("tf", "Flange thickness", IN, shape.tf * IN),
            tw: sheet.listed("tw", "Web thickness", IN, shape.tw * IN),
            k: sheet.listed("kdes", "Design k-distance", IN, shape.k * IN),
            ix: sheet.listed("Ix", "Moment of inertia", IN4, shape.ix * IN4),
        }
    }

    /// Adds the moduli that bending needs.
    pub fn in_bending(self, sheet: Sheet<'s>) -> WBeam<'s> {
        let sheet = sheet.cite(WShape::SOURCE);
        let zx = sheet.listed("Zx", "Plastic section modulus", IN3, self.shape.zx * IN3);
        WBeam { section: self, zx, sx: sheet.listed("Sx", "Elastic section modulus", IN3, self.shape.sx * IN3) }
    }

    fn web_slenderness(&self, sheet: Sheet<'s>) -> Term<'s> {
        sheet.step("lambda_w", "Web width-to-thickness ratio", NUMBER, (self.d - 2.0 * self.k) / self.tw)
    }
}

#[derive(Clone, Copy)]
pub struct WBeam<'s> {
    pub section: WSection<'s>,
    pub zx: Term<'s>,
    pub sx: Term<'s>,
}

/// What the chapters' tests share.
#[cfg(test)]
mod fixtures {
    use super::*;
    use crate::testing::given;

    pub fn steel(sheet: Sheet<'_>, ksi: f64) -> Steel<'_> {
        Steel { fy: given(sheet, "fy", ksi * KSI), modulus: given(sheet, "E", 29_000.0 * KSI) }
    }

    pub fn beam<'s>(sheet: Sheet<'s>, name: &str) -> WBeam<'s> {
        let sheet = sheet.scope("shape", "");
        WSection::record(sheet, WShape::all().iter().find(|shape| shape.name == name).unwrap()).in_bending(sheet)
    }
}

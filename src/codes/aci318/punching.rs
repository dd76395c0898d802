//! Two-way shear at a support, with the moment that the slab transfers to it. At an edge the slab is flush with the support.

use super::{Aci318, Reinforced, phi};
use crate::sheet::{Clause, Sheet, Term, max, min};
use crate::units::*;

/// The size of a column, a capital or a drop panel, in plan.
#[derive(Clone, Copy)]
pub struct SupportSize<'s> {
    /// c1, along the frame.
    pub along: Term<'s>,
    /// c2, across the frame.
    pub across: Term<'s>,
}

/// Where a support lies in its frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SupportPosition {
    Interior,
    /// At an end of the frame, where the slab stops.
    Edge,
}

impl SupportPosition {
    /// That of the support `index`, counted from 0, in a frame of this many `spans`.
    pub fn of(index: usize, spans: usize) -> Self {
        if index == 0 || index == spans { Self::Edge } else { Self::Interior }
    }

    pub fn is_edge(self) -> bool {
        self == Self::Edge
    }

    /// αs.
    fn factor(self) -> f64 {
        match self {
            Self::Interior => 40.0,
            Self::Edge => 30.0,
        }
    }
}

/// The critical section, d/2 from the support.
#[derive(Clone, Copy)]
pub struct Perimeter<'s> {
    code: Aci318,
    pub support: SupportSize<'s>,
    pub position: SupportPosition,
    pub depth: Term<'s>,
    pub b1: Term<'s>,
    pub b2: Term<'s>,
    pub length: Term<'s>,
}

/// What the concrete on a perimeter can carry.
#[derive(Clone, Copy)]
pub struct PunchingStrength<'s> {
    /// φvc.
    pub stress: Term<'s>,
    /// λs.
    pub size_effect: Term<'s>,
}

/// What one load case does to a perimeter.
#[derive(Clone, Copy)]
pub struct PunchingDemand<'s> {
    /// Vu.
    pub shear: Term<'s>,
    /// Msc, without its sign.
    pub moment: Term<'s>,
    /// vu, where it is greatest.
    pub stress: Term<'s>,
}

/// What a perimeter needs to carry a moment.
#[derive(Clone, Copy)]
pub struct Eccentric<'s> {
    perimeter: Perimeter<'s>,
    /// From its centroid to its inner side.
    to_inner: Term<'s>,
    polar: Term<'s>,
    /// γv.
    pub share: Term<'s>,
}

impl Aci318 {
    pub fn punching(self) -> Clause {
        self.clause(["§11.12.2", "§11.11.2", "§11.11.2", "§22.6.5", "§22.6.5"])
    }

    pub fn moment_transfer(self) -> Clause {
        self.clause(["§13.5.3", "§13.5.3", "§13.5.3", "§8.4.2.3", "§8.4.2.2"])
    }

    fn eccentric_shear(self) -> Clause {
        self.clause(["§11.12.6", "§11.11.7", "§11.11.7", "§8.4.4.2", "§8.4.4.2"])
    }

    pub fn perimeter<'s>(self, sheet: Sheet<'s>, support: SupportSize<'s>, depth: Term<'s>, position: SupportPosition) -> Perimeter<'s> {
        let SupportSize { along: c1, across: c2 } = support;
        let is_edge = position.is_edge();
        let b1 = sheet.step("b1", "Perimeter's side along the frame", IN, if is_edge { c1 + depth / 2.0 } else { c1 + depth });
        let b2 = sheet.step("b2", "Perimeter's side across the frame", IN, c2 + depth);
        let length = sheet.step("bo", "Length of the perimeter", IN, if is_edge { 2.0 * b1 + b2 } else { 2.0 * (b1 + b2) });
        Perimeter { code: self, support, position, depth, b1, b2, length }
    }
}

impl<'s> Perimeter<'s> {
    pub fn is_edge(&self) -> bool {
        self.position.is_edge()
    }

    pub fn direct_stress(&self, shear: Term<'s>) -> Term<'s> {
        shear / (self.length * self.depth)
    }

    pub fn eccentric(&self, sheet: Sheet<'s>) -> Eccentric<'s> {
        let Self { b1, b2, depth: d, length, .. } = *self;
        let sheet = sheet.cite(self.code.eccentric_shear());
        let to_inner =
            sheet.step("cAB", "From its centroid to its inner side", IN, if self.is_edge() { b1.pow(2) / length } else { b1 / 2.0 });
        let sides = if self.is_edge() {
            d * (2.0 * b1.pow(3) / 3.0 - length * to_inner.pow(2))
        } else {
            d * b1.pow(3) / 6.0 + d * b2 * b1.pow(2) / 2.0
        };
        let polar = sheet.step("Jc", "Polar moment of inertia", IN4, b1 * d.pow(3) / 6.0 + sides);
        let share = sheet.step("gamma_v", "Share of the moment carried by shear", NUMBER, 1.0 - 1.0 / (1.0 + 2.0 / 3.0 * (b1 / b2).sqrt()));
        Eccentric { perimeter: *self, to_inner, polar, share }
    }

    /// Records `phivc` for a slab that is not prestressed.
    pub fn strength(&self, sheet: Sheet<'s>, fc: Term<'s>) -> PunchingStrength<'s> {
        let SupportSize { along: c1, across: c2 } = self.support;
        let size_effect = self.code.size_effect(sheet, "", self.depth);
        let beta = sheet.step("beta", "Proportion of the support", NUMBER, if c1.at_least(c2).holds { c1 / c2 } else { c2 / c1 });
        let coefficient = min(min(4.0, 2.0 + 4.0 / beta), 2.0 + self.position.factor() * self.depth / self.length);
        let coefficient = if self.code == Aci318::E19 { size_effect * coefficient } else { coefficient };
        let stress =
            sheet.cite(self.code.punching()).step("phivc as phiv_c", "Design shear stress", PSI, phi::SHEAR * coefficient * fc.sqrt_psi());
        PunchingStrength { stress, size_effect }
    }

    /// Records `phivc` at an interior column of a slab that is prestressed both ways. The tendons' slope is not counted.
    pub fn prestressed_strength(&self, sheet: Sheet<'s>, fc: Term<'s>, precompression: Term<'s>) -> Term<'s> {
        let stress = min(3.5, 1.5 + SupportPosition::Interior.factor() * self.depth / self.length) * min(fc.sqrt_psi(), 70.0 * PSI)
            + 0.3 * min(precompression, 500.0 * PSI);
        sheet.cite(self.code.punching()).step("phivc as phiv_c", "Design shear stress, with the prestress", PSI, phi::SHEAR * stress)
    }

    /// The top steel that ACI 318-19 asks for within `width` over a column whose direct shear `stress` is high.
    pub fn least_top_steel(&self, stress: Term<'s>, size_effect: Term<'s>, rc: &Reinforced<'s>, width: Term<'s>) -> Term<'s> {
        let Reinforced { fc, fy, .. } = *rc;
        let is_high = stress.above(phi::SHEAR * (2.0 * size_effect * fc.sqrt_psi())).holds;
        if is_high { 5.0 * stress * width * self.length / (phi::SHEAR * (self.position.factor() * fy)) } else { 0.0.into() }
    }
}

impl<'s> Eccentric<'s> {
    /// The moment about the perimeter's centroid, from that on the column's centerline. At an edge, hogging is positive.
    pub fn about_centroid(&self, moment: Term<'s>, shear: Term<'s>) -> Term<'s> {
        let Perimeter { b1, support, .. } = self.perimeter;
        if self.perimeter.is_edge() { moment - shear * (b1 - self.to_inner - support.along / 2.0) } else { moment }
    }

    /// The part of a transferred `moment` that flexure carries: γf Msc.
    pub fn by_flexure(&self, moment: Term<'s>) -> Term<'s> {
        (1.0 - self.share) * moment
    }

    /// Records `Msc`, the size of `moment`, and `vu`.
    pub fn record_stress(&self, sheet: Sheet<'s>, shear: Term<'s>, moment: Term<'s>) -> PunchingDemand<'s> {
        let reversed = moment.base() < 0.0;
        let moment = sheet.step("Msc", "Moment that is transferred", KIP_FT, if reversed { moment.abs() } else { moment });
        let stress = sheet.step("vu", "Greatest shear stress", PSI, self.stress(shear, moment, reversed));
        PunchingDemand { shear, moment, stress }
    }

    /// The greatest stress on the perimeter. `moment` is a size; at an edge it may be `reversed`, and sag.
    fn stress(&self, shear: Term<'s>, moment: Term<'s>, reversed: bool) -> Term<'s> {
        let direct = self.perimeter.direct_stress(shear);
        let from_moment = |to_side: Term<'s>| self.share * moment * to_side / self.polar;
        let is_uplift = shear.base() < 0.0;
        if !self.perimeter.is_edge() {
            return if is_uplift { direct.abs() } else { direct } + from_moment(self.to_inner);
        }
        let inner = from_moment(self.to_inner);
        let outer = from_moment(self.perimeter.b1 - self.to_inner);
        let raised = direct + if reversed { outer } else { inner };
        let lowered = direct - if reversed { inner } else { outer };
        max(if is_uplift { raised.abs() } else { raised }, lowered.abs())
    }
}

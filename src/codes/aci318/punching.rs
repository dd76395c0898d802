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

    /// The width that transfers moment by flexure: 1.5 times the `thickness` at the column, on each side of it.
    pub fn transfer_width<'s>(support: SupportSize<'s>, thickness: Term<'s>) -> Term<'s> {
        support.across + 3.0 * thickness
    }

    /// Only ACI 318-19 asks for top steel by the shear stress, in §8.6.1.2.
    pub fn has_least_steel_for_punching(self) -> bool {
        self == Self::E19
    }

    pub fn perimeter<'s>(self, sheet: Sheet<'s>, support: SupportSize<'s>, depth: Term<'s>, position: SupportPosition) -> Perimeter<'s> {
        let SupportSize { along: c1, across: c2 } = support;
        let is_edge = position.is_edge();
        let b1 =
            sheet.step("b1", "Critical section dimension parallel to the span", IN, if is_edge { c1 + depth / 2.0 } else { c1 + depth });
        let b2 = sheet.step("b2", "Critical section dimension perpendicular to the span", IN, c2 + depth);
        let length = sheet.step("bo", "Perimeter of the critical section", IN, if is_edge { 2.0 * b1 + b2 } else { 2.0 * (b1 + b2) });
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
            sheet.step("cAB", "Distance from the centroid to face AB", IN, if self.is_edge() { b1.pow(2) / length } else { b1 / 2.0 });
        let sides = if self.is_edge() {
            d * (2.0 * b1.pow(3) / 3.0 - length * to_inner.pow(2))
        } else {
            d * b1.pow(3) / 6.0 + d * b2 * b1.pow(2) / 2.0
        };
        let polar = sheet.step("Jc", "Polar moment of inertia of the critical section", IN4, b1 * d.pow(3) / 6.0 + sides);
        let share = sheet.step(
            "gamma_v",
            "Fraction transferred by eccentricity of shear",
            NUMBER,
            1.0 - 1.0 / (1.0 + 2.0 / 3.0 * (b1 / b2).sqrt()),
        );
        Eccentric { perimeter: *self, to_inner, polar, share }
    }

    /// Records `phivc` for a slab that is not prestressed.
    pub fn strength(&self, sheet: Sheet<'s>, fc: Term<'s>) -> PunchingStrength<'s> {
        let SupportSize { along: c1, across: c2 } = self.support;
        let size_effect = self.code.size_effect(sheet, "", self.depth);
        let beta =
            sheet.step("beta", "Ratio of long to short side of the column", NUMBER, if c1.at_least(c2).holds { c1 / c2 } else { c2 / c1 });
        let coefficient = min(min(4.0, 2.0 + 4.0 / beta), 2.0 + self.position.factor() * self.depth / self.length);
        let coefficient = if self.code == Aci318::E19 { size_effect * coefficient } else { coefficient };
        let stress = sheet.cite(self.code.punching()).step(
            "phivc as phiv_c",
            "Design two-way shear strength",
            PSI,
            phi::SHEAR * coefficient * fc.sqrt_psi(),
        );
        PunchingStrength { stress, size_effect }
    }

    /// Records `phivc` at an interior column of a slab that is prestressed both ways. The tendons' slope is not counted.
    pub fn prestressed_strength(&self, sheet: Sheet<'s>, fc: Term<'s>, precompression: Term<'s>) -> Term<'s> {
        let stress = min(3.5, 1.5 + SupportPosition::Interior.factor() * self.depth / self.length) * min(fc.sqrt_psi(), 70.0 * PSI)
            + 0.3 * min(precompression, 500.0 * PSI);
        sheet.cite(self.code.punching()).step("phivc as phiv_c", "Design two-way shear strength, with prestress", PSI, phi::SHEAR * stress)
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
        let moment = sheet.step(
            "Msc",
            "Unbalanced moment at the centroid of the critical section",
            KIP_FT,
            if reversed { moment.abs() } else { moment },
        );
        let stress = sheet.step("vu", "Maximum factored shear stress", PSI, self.stress(shear, moment, reversed));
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

/// Every figure here is worked out from the standard's formulas.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};
    use SupportPosition::{Edge, Interior};

    fn perimeter(sheet: Sheet<'_>, code: Aci318, along: f64, across: f64, depth: f64, position: SupportPosition) -> Perimeter<'_> {
        let support = SupportSize { along: given(sheet, "c1", along * IN), across: given(sheet, "c2", across * IN) };
        code.perimeter(sheet, support, given(sheet, "d", depth * IN), position)
    }

    /// b1 = b2 = 24 in: Jc = 13,824 + 864 + 41,472 = 56,160 in⁴, and vu = 173.6 + 0.4 × 600,000 × 12 / 56,160 psi.
    #[test]
    fn an_interior_column() {
        with_sheet(|sheet| {
            let perimeter = perimeter(sheet, Aci318::E14, 18.0, 18.0, 6.0, Interior);
            let eccentric = perimeter.eccentric(sheet);
            let moment = given(sheet, "M", -50.0 * KIP_FT);
            let demand = eccentric.record_stress(sheet, given(sheet, "V", 100.0 * KIP), moment);
            assert_near(perimeter.length, 96.0 * IN, 1e-9);
            assert_near(eccentric.polar, 56_160.0 * IN4, 1e-9);
            assert_near(demand.stress, 224.9 * PSI, 0.001);
            assert_near(eccentric.by_flexure(demand.moment), 30.0 * KIP_FT, 1e-9);
            assert_near(Aci318::transfer_width(perimeter.support, given(sheet, "h", 7.0 * IN)), 39.0 * IN, 1e-9);
        });
    }

    /// b1 = 18.875 in and b2 = 21.75 in, so cAB = 5.988 in, and the centroid lies 4.887 in inside the column's center.
    /// The direct stress is 58.46 psi. A moment of 20 kip·ft adds 39.02 psi on the inner side, or 83.98 psi at the edge if it sags.
    #[test]
    fn an_edge_column() {
        for (moment, stress) in [(20.0, 97.48), (-20.0, 142.44)] {
            with_sheet(|sheet| {
                let eccentric = perimeter(sheet, Aci318::E14, 16.0, 16.0, 5.75, Edge).eccentric(sheet);
                let shear = given(sheet, "V", 20.0 * KIP);
                assert_near(eccentric.polar, 14_109.0 * IN4, 0.001);
                assert_near(eccentric.share, 0.3831 * NUMBER, 0.001);
                assert_near(eccentric.about_centroid((30.0 * KIP_FT).into(), shear), 21.855 * KIP_FT, 0.001);
                assert_near(eccentric.record_stress(sheet, shear, given(sheet, "M", moment * KIP_FT)).stress, stress * PSI, 0.001);
            });
        }
    }

    /// φ√f′c is 47.43 psi. It is multiplied by 4; by 2 + 4/4; by 2 + 40 × 6/240; by 2 + 30 × 6/174; and by 4√(2/2.5).
    #[test]
    fn the_strength_is_the_least_of_three() {
        let cases = [
            (Aci318::E14, 18.0, 18.0, 6.0, Interior, 189.7),
            (Aci318::E14, 10.0, 40.0, 8.0, Interior, 142.3),
            (Aci318::E14, 54.0, 54.0, 6.0, Interior, 142.3),
            (Aci318::E14, 54.0, 54.0, 6.0, Edge, 143.9),
            (Aci318::E19, 24.0, 24.0, 15.0, Interior, 169.7),
        ];
        for (code, along, across, depth, position, stress) in cases {
            with_sheet(|sheet| {
                let strength = perimeter(sheet, code, along, across, depth, position).strength(sheet, given(sheet, "fc", 4.0 * KSI));
                assert_near(strength.stress, stress * PSI, 0.001);
            });
        }
    }

    /// 0.75 × (3.5 × 63.25 + 0.3 × 200), and with both limits, 0.75 × (3.5 × 70 + 0.3 × 500).
    #[test]
    fn prestress_adds_to_the_strength() {
        for (fc, precompression, stress) in [(4.0, 200.0, 211.0), (6.0, 600.0, 296.25)] {
            with_sheet(|sheet| {
                let perimeter = perimeter(sheet, Aci318::E14, 18.0, 18.0, 6.0, Interior);
                let found = perimeter.prestressed_strength(sheet, given(sheet, "fc", fc * KSI), given(sheet, "fpc", precompression * PSI));
                assert_near(found, stress * PSI, 0.001);
            });
        }
    }

    /// Above 2φ√f′c = 94.9 psi: 5 × 150 × 39 × 96 / (0.75 × 40 × 60,000).
    #[test]
    fn a_high_shear_stress_needs_top_steel() {
        with_sheet(|sheet| {
            let rc = Aci318::E19.reinforced(sheet, given(sheet, "fc", 4.0 * KSI), given(sheet, "fy", 60.0 * KSI));
            let perimeter = perimeter(sheet, Aci318::E19, 18.0, 18.0, 6.0, Interior);
            let least = |stress: f64| perimeter.least_top_steel((stress * PSI).into(), 1.0.into(), &rc, (39.0 * IN).into());
            assert_near(least(150.0), 1.56 * IN2, 1e-9);
            assert_eq!(least(90.0).base(), 0.0);
        });
    }
}

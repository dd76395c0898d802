//! Chapter I: the strength and stiffness of composite beams on steel deck.

use super::{Aisc360, Steel, WBeam, phi};
use crate::sheet::{Clause, Sheet, Term, min};
use crate::units::*;

/// A shape and the slab that acts with it.
#[derive(Clone, Copy)]
pub struct CompositeSection<'s> {
    pub beam: WBeam<'s>,
    pub steel: Steel<'s>,
    pub fc: Term<'s>,
    pub width: Term<'s>,
    /// The concrete above the ribs, which holds the stress block.
    pub topping: Term<'s>,
    pub slab_depth: Term<'s>,
}

pub struct PlasticStrength<'s> {
    pub compression: Term<'s>,
    /// From the top of the steel to the concrete's force.
    pub y2: Term<'s>,
    pub design_moment: Term<'s>,
}

/// §I3.1a: the slab that acts on one side of a member, where the next member is `spacing` away.
pub fn effective_overhang<'s>(span: Term<'s>, spacing: Term<'s>) -> Term<'s> {
    min(span / 8.0, spacing / 2.0)
}

impl Aisc360 {
    pub(super) fn in_chapter_i(self, in_2005: &'static str, since: &'static str) -> Clause {
        self.at(if self == Self::E05 { in_2005 } else { since })
    }

    pub fn construction_strength(self) -> Clause {
        self.in_chapter_i("§I3.1c", "§I3.1b")
    }

    pub fn effective_width(self) -> Clause {
        self.at("§I3.1a")
    }

    pub fn plastic_strength(self) -> Clause {
        self.at("§I3.2a")
    }

    pub fn composite_commentary(self) -> Clause {
        self.at("Commentary §I3.2")
    }

    pub fn concrete_modulus<'s>(self, sheet: Sheet<'s>, density: Term<'s>, fc: Term<'s>) -> Term<'s> {
        let modulus = density.per(PCF).pow(1.5) * fc.per(KSI).sqrt() * (1.0 * KSI);
        sheet.cite(self.at("§I2.1b")).step("Ec", "Modulus of elasticity of concrete", KSI, modulus)
    }

    /// Records `Cf`, where the slab has concrete of this `thickness`.
    pub fn full_composite_force<'s>(self, sheet: Sheet<'s>, section: &CompositeSection<'s>, thickness: Term<'s>) -> Term<'s> {
        let force = min(section.beam.section.area * section.steel.fy, 0.85 * section.fc * section.width * thickness);
        sheet.cite(self.at("§I3.2d")).step("Cf", "Force for full composite action", KIP, force)
    }

    /// The plastic strength when the studs can carry `connection`. Each step's name ends in `suffix`.
    pub fn composite_strength<'s>(
        self,
        sheet: Sheet<'s>,
        suffix: &str,
        section: &CompositeSection<'s>,
        connection: Term<'s>,
    ) -> PlasticStrength<'s> {
        let CompositeSection { beam, steel: Steel { fy, .. }, fc, width, topping, slab_depth } = *section;
        let shape = beam.section;
        let sheet = sheet.cite(self.plastic_strength());
        let compression = min(min(connection, shape.area * fy), 0.85 * fc * width * topping);
        let compression = sheet.step(format_args!("C{suffix}"), "Concrete flange force", KIP, compression);
        let block = sheet.step(format_args!("a{suffix}"), "Depth of equivalent stress block", IN, compression / (0.85 * fc * width));
        let y2 =
            sheet.step(format_args!("Y2{suffix}"), "Distance from top of steel to the concrete flange force", IN, slab_depth - block / 2.0);
        let in_steel =
            sheet.step(format_args!("Cs{suffix}"), "Compression force in the steel section", KIP, (shape.area * fy - compression) / 2.0);

        let in_slab = compression.at_least(shape.area * fy);
        let in_flange = in_steel.at_most(shape.bf * shape.tf * fy);
        let axis = |reason, place: &str| sheet.because(reason).choice(format_args!("pna{suffix}"), "Plastic neutral axis", place);
        let nominal = if in_slab.holds {
            axis(in_slab, "slab");
            compression * (shape.d / 2.0 + y2)
        } else if in_flange.holds {
            axis(in_flange, "flange");
            let x = sheet.step(format_args!("x{suffix}"), "Depth of the flange in compression", IN, in_steel / (shape.bf * fy));
            compression * (y2 + x / 2.0) + shape.area * fy * (shape.d - x) / 2.0
        } else {
            axis(in_flange, "web");
            fy * beam.zx + compression * (shape.d / 2.0 + y2) - compression.pow(2) / (4.0 * shape.tw * fy)
        };
        let nominal = sheet.step(format_args!("Mn{suffix}"), "Nominal flexural strength", KIP_FT, nominal);
        PlasticStrength {
            compression,
            y2,
            design_moment: sheet.step(format_args!("phiMn{suffix}"), "Design flexural strength", KIP_FT, phi::COMPOSITE_FLEXURE * nominal),
        }
    }

    /// The stiffness with only as much concrete as balances the slab's force.
    pub fn lower_bound_inertia<'s>(self, sheet: Sheet<'s>, section: &CompositeSection<'s>, strength: &PlasticStrength<'s>) -> Term<'s> {
        let shape = section.beam.section;
        let y2 = strength.y2;
        let sheet = sheet.cite(self.composite_commentary());
        let slab = sheet.step("Ae", "Equivalent area of the slab", IN2, strength.compression / section.steel.fy);
        let axis = (shape.area * shape.d / 2.0 + slab * (shape.d + y2)) / (shape.area + slab);
        let axis = sheet.step("Y_ENA", "Elastic neutral axis, from the bottom of steel", IN, axis);
        let inertia = shape.ix + shape.area * (axis - shape.d / 2.0).pow(2) + slab * (shape.d + y2 - axis).pow(2);
        sheet.step("I_LB", "Lower-bound moment of inertia", IN4, inertia)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::codes::aisc360::fixtures::{beam, steel};
    use crate::testing::{assert_near, given, with_sheet};

    const CODE: Aisc360 = Aisc360::E22;

    /// The beam of AISC Design Example I.1. Its published figures are in tests/reference/steel/aisc-example-i1.yaml.
    fn example(sheet: Sheet<'_>) -> CompositeSection<'_> {
        CompositeSection {
            beam: beam(sheet, "W21x50"),
            steel: steel(sheet, 50.0),
            fc: given(sheet, "fc", 4.0 * KSI),
            width: given(sheet, "b", 120.0 * IN),
            topping: given(sheet, "t", 4.5 * IN),
            slab_depth: given(sheet, "h", 7.5 * IN),
        }
    }

    /// Half the example's published 120 in; and an eighth of a shorter span.
    #[test]
    fn effective_width() {
        with_sheet(|sheet| {
            let spacing = given(sheet, "s", 10.0 * FT);
            assert_near(effective_overhang(given(sheet, "long", 45.0 * FT), spacing), 60.0 * IN, 1e-9);
            assert_near(effective_overhang(given(sheet, "short", 26.0 * FT), spacing), 39.0 * IN, 1e-9);
        });
    }

    /// Computed from the formula.
    #[test]
    fn concrete_modulus() {
        with_sheet(|sheet| {
            assert_near(CODE.concrete_modulus(sheet, given(sheet, "wc", 145.0 * PCF), given(sheet, "fc", 4.0 * KSI)), 3492.0 * KSI, 0.001);
        });
    }

    /// Published in the example.
    #[test]
    fn full_composite_force() {
        with_sheet(|sheet| {
            let section = example(sheet);
            assert_near(CODE.full_composite_force(sheet, &section, section.topping), 735.0 * KIP, 0.001);
        });
    }

    /// Published in the example.
    #[test]
    fn neutral_axis_in_the_flange() {
        with_sheet(|sheet| {
            let section = example(sheet);
            let strength = CODE.composite_strength(sheet, "", &section, given(sheet, "sumQn", 390.0 * KIP));
            assert_near(strength.design_moment, 769.0 * KIP_FT, 0.006);
            assert_near(CODE.lower_bound_inertia(sheet, &section, &strength), 2520.0 * IN4, 0.006);
        });
    }

    /// Computed from the plastic stress distribution.
    #[test]
    fn neutral_axis_in_the_slab_or_the_web() {
        with_sheet(|sheet| {
            let section = example(sheet);
            assert_near(
                CODE.composite_strength(sheet, "_full", &section, given(sheet, "many", 800.0 * KIP)).design_moment,
                937.1 * KIP_FT,
                0.001,
            );
            assert_near(
                CODE.composite_strength(sheet, "_least", &section, given(sheet, "few", 184.0 * KIP)).design_moment,
                623.0 * KIP_FT,
                0.001,
            );
        });
    }
}

//! Prestressed members of Grade 270 low-relaxation strand: flexural strength, development and shear.

use super::{Aci318, BAR_MODULUS, StrainLimits, phi};
use crate::analysis::section::{self, Layer, Outline, Steel, SteelKind};
use crate::codes::pci;
use crate::sheet::{Clause, Sheet, Term, max, min, sum};
use crate::units::*;

pub const STRAND_STRENGTH: Amount = Amount::new(270.0, KSI);
pub const STRAND_MODULUS: Amount = Amount::new(28_500.0, KSI);
const STRAND_YIELD: Amount = Amount::new(243.0, KSI);
/// The stress in strand just after it is anchored or released.
pub const TRANSFER_STRESS: Amount = Amount::new(189.0, KSI);
/// The shear stress on a roughened joint without ties, and the most on one with them.
pub(super) const UNTIED_JOINT_STRESS: Amount = Amount::new(80.0, PSI);
const GREATEST_JOINT_STRESS: Amount = Amount::new(500.0, PSI);

/// A force, at a depth from the compression face.
#[derive(Clone, Copy)]
struct Resultant<'s> {
    force: Term<'s>,
    depth: Term<'s>,
}

/// A section at its nominal strength.
struct Ultimate<'s> {
    strand_stress: Term<'s>,
    moment: Term<'s>,
    neutral_axis: Term<'s>,
    deepest_steel: Term<'s>,
}

/// A layer of a section's concrete, parallel to its compression face.
#[derive(Clone, Copy)]
pub struct Band<'s> {
    pub thickness: Term<'s>,
    pub width: Term<'s>,
    pub fc: Term<'s>,
}

/// A section's concrete from its compression face inward. It has at least one band.
#[derive(Clone)]
pub struct Bands<'s> {
    pub bands: Vec<Band<'s>>,
    /// That of the compression face.
    pub beta1: Term<'s>,
}

impl<'s> Bands<'s> {
    /// The band at the compression face.
    pub fn face(&self) -> Band<'s> {
        self.bands[0]
    }

    /// The force in each band that a stress block of depth `a` reaches.
    fn block(&self, a: Term<'s>) -> Vec<Resultant<'s>> {
        let mut parts = Vec::new();
        let mut top = None::<Term<'s>>;
        for (index, &Band { thickness, width, fc }) in self.bands.iter().enumerate() {
            let bottom = top.map_or(thickness, |top| top + thickness);
            let ends_here = index + 1 == self.bands.len() || a.at_most(bottom).holds;
            let inside = if ends_here { top.map_or(a, |top| a - top) } else { thickness };
            parts.push(Resultant { force: 0.85 * fc * width * inside, depth: top.map_or(inside / 2.0, |top| top + inside / 2.0) });
            if ends_here {
                break;
            }
            top = Some(bottom);
        }
        parts
    }

    /// The depth of the stress block that balances `tension`.
    fn depth_for(&self, tension: Term<'s>) -> Term<'s> {
        let mut left = tension;
        let mut above = Vec::new();
        for (index, &Band { thickness, width, fc }) in self.bands.iter().enumerate() {
            let whole = 0.85 * fc * width * thickness;
            if index + 1 == self.bands.len() || left.at_most(whole).holds {
                above.push(left / (0.85 * fc * width));
                break;
            }
            left = left - whole;
            above.push(thickness);
        }
        sum(above)
    }

    /// The moment of the forces in the `steel` about the stress block of depth `a` that balances them.
    fn nominal_moment(&self, a: Term<'s>, steel: &[Resultant<'s>]) -> Term<'s> {
        match &self.block(a)[..] {
            [block] => sum(steel.iter().map(|steel| steel.force * (steel.depth - block.depth))),
            parts => {
                let of_steel = sum(steel.iter().map(|steel| steel.force * steel.depth));
                parts.iter().fold(of_steel, |moment, part| moment - part.force * part.depth)
            }
        }
    }

    /// The depth of the neutral axis at which the forces balance, in inches.
    fn neutral_axis(&self, strand: Prestress<'s>, bars: Option<MildSteel<'s>>) -> f64 {
        let layer = |band: &Band<'s>| Layer { thickness: band.thickness.base(), width: band.width.base(), fc: band.fc.base() };
        let layers: Vec<_> = self.bands.iter().map(layer).collect();
        let strand = Steel { area: strand.area.base(), depth: strand.depth.base(), kind: SteelKind::Strand { fse: strand.stress.base() } };
        let bars =
            bars.map(|bars| Steel { area: bars.area.base(), depth: bars.depth.base(), kind: SteelKind::Bar { fy: BAR_YIELD.base() } });
        let steel: Vec<_> = [strand].into_iter().chain(bars).collect();
        section::Section { outline: Outline::Layers(&layers), beta1: self.beta1.base(), steel: &steel }.neutral_axis()
    }
}

/// Strand at one depth from the compression face, with its stress after losses.
#[derive(Clone, Copy)]
pub struct Prestress<'s> {
    pub area: Term<'s>,
    pub depth: Term<'s>,
    pub stress: Term<'s>,
}

/// Grade 60 bars at one depth.
#[derive(Clone, Copy)]
pub struct MildSteel<'s> {
    pub area: Term<'s>,
    pub depth: Term<'s>,
}

pub const BAR_YIELD: Amount = Amount::new(60.0, KSI);

#[derive(Clone, Copy)]
pub struct PrestressedStrength<'s> {
    pub strand_stress: Term<'s>,
    pub nominal: Term<'s>,
    pub factor: Term<'s>,
}

impl<'s> PrestressedStrength<'s> {
    pub fn design(self) -> Term<'s> {
        self.factor * self.nominal
    }
}

impl Aci318 {
    pub fn prestressed_flexure(self) -> Clause {
        self.either("§18.7", "§22.3")
    }

    pub fn transfer_stresses(self) -> Clause {
        self.either("§18.4.1", "§24.5.3")
    }

    pub fn service_tension(self) -> Clause {
        self.either("§18.3.3", "§24.5.2.1")
    }

    pub fn service_compression(self) -> Clause {
        self.either("§18.4.2", "§24.5.4.1")
    }

    pub fn cracking_strength(self) -> Clause {
        self.either("§18.8.2", "§7.6.2, §9.6.2")
    }

    pub fn horizontal_shear(self) -> Clause {
        self.either("§17.5.3", "§16.4.4")
    }

    pub fn prestressed_deflection(self) -> Clause {
        self.either("§9.5.4", "§24.2")
    }

    pub fn strand_development(self) -> Clause {
        self.either("§12.9", "§25.4.8")
    }

    pub fn prestressed_shear(self) -> Clause {
        self.clause(["§11.4.3", "§11.3.3", "§11.3.3", "§22.5.8.3", "§22.5.6.3"])
    }

    /// The share of f'ci that the end of a member may take in compression.
    pub fn end_compression_share(self) -> f64 {
        if self == Self::E05 { 0.60 } else { 0.70 }
    }

    /// The multiple of √f'c·bw·d that flexure-shear is never below.
    pub fn least_flexure_shear(self, effective_stress: Term<'_>) -> f64 {
        if self == Self::E19 && effective_stress.at_least(0.4 * Term::from(STRAND_STRENGTH)).holds { 2.0 } else { 1.7 }
    }

    /// Records `Mn` and `phi`.
    fn prestressed_strength<'s>(self, sheet: Sheet<'s>, ultimate: Ultimate<'s>) -> PrestressedStrength<'s> {
        let Ultimate { strand_stress, moment, neutral_axis: c, deepest_steel: deepest } = ultimate;
        let nominal = sheet.cite(self.prestressed_flexure()).step("Mn", "Nominal flexural strength", KIP_FT, moment);
        let strain = sheet.step("epsilon_t", "Net tensile strain", NUMBER, 0.003 * ((deepest - c) / c));
        let limits = StrainLimits { compression_controlled: 0.002.into(), tension_controlled: 0.005.into() };
        PrestressedStrength { strand_stress, nominal, factor: self.strength_factor(sheet, "", strain, phi::COMPRESSION_CONTROLLED, limits) }
    }

    /// Records `fps`, `Mn` and `phi` for bonded strand, by strain compatibility.
    pub fn bonded_strength<'s>(
        self,
        sheet: Sheet<'s>,
        concrete: &Bands<'s>,
        strand: Prestress<'s>,
        bars: Option<MildSteel<'s>>,
    ) -> PrestressedStrength<'s> {
        let uses = [strand.area, strand.depth, strand.stress, concrete.beta1];
        let c = sheet.solved("c", "Neutral axis depth at force equilibrium", IN, concrete.neutral_axis(strand, bars) * IN, &uses);
        let strain = sheet.step(
            "epsilon_ps",
            "Strand strain at nominal flexural strength",
            NUMBER,
            strand.stress / STRAND_MODULUS + 0.003 * ((strand.depth - c) / c),
        );
        let stress = pci::strand_stress(sheet, strain);
        let mut forces =
            vec![Resultant { force: sheet.step("Tp", "Strand tension force", KIP, strand.area * stress), depth: strand.depth }];
        forces.extend(bars.map(|bars| {
            let stress = max(-Term::from(BAR_YIELD), min(BAR_YIELD, 0.003 * (BAR_MODULUS * ((bars.depth - c) / c))));
            Resultant { force: sheet.step("Ts", "Reinforcement tension force", KIP, bars.area * stress), depth: bars.depth }
        }));
        let a = sheet.step("a", "Depth of equivalent stress block", IN, concrete.beta1 * c);
        sheet.step("C", "Concrete compression force, equal to the tension", KIP, sum(concrete.block(a).into_iter().map(|part| part.force)));
        let moment = concrete.nominal_moment(a, &forces);
        self.prestressed_strength(sheet, Ultimate { strand_stress: stress, moment, neutral_axis: c, deepest_steel: strand.depth })
    }

    /// Records `fps`, `Mn` and `phi` for unbonded tendons in a member of this `slenderness`, span over depth. The bars yield.
    pub fn unbonded_strength<'s>(
        self,
        sheet: Sheet<'s>,
        concrete: &Bands<'s>,
        tendons: Prestress<'s>,
        bars: Option<MildSteel<'s>>,
        slenderness: Term<'s>,
    ) -> PrestressedStrength<'s> {
        let Band { width, fc, .. } = concrete.face();
        let is_stocky = slenderness.at_most(35.0);
        let ratio = sheet.step("rho_p", "Prestressing reinforcement ratio", NUMBER, tendons.area / (width * tendons.depth));
        let divisor = if is_stocky.holds { 100.0 } else { 300.0 };
        let most = if is_stocky.holds { 60.0 } else { 30.0 };
        let stress = min(tendons.stress + min(10.0 * KSI + fc / (divisor * ratio), most * KSI), STRAND_YIELD);
        let stress = sheet.cite(self.either("§18.7.2", "§20.3.2.4.1")).because(is_stocky).step(
            "fps",
            "Tendon stress at nominal flexural strength",
            KSI,
            stress,
        );
        let mut forces = vec![Resultant {
            force: sheet.step("Tp", "Tendon force at nominal flexural strength", KIP, tendons.area * stress),
            depth: tendons.depth,
        }];
        forces.extend(bars.map(|bars| Resultant {
            force: sheet.step("Ts", "Reinforcement tension force", KIP, bars.area * BAR_YIELD),
            depth: bars.depth,
        }));
        let a = sheet.step("a", "Depth of equivalent stress block", IN, concrete.depth_for(sum(forces.iter().map(|steel| steel.force))));
        let deepest = bars.filter(|bars| bars.depth.above(tendons.depth).holds).map_or(tendons.depth, |bars| bars.depth);
        let neutral_axis = sheet.step("c", "Neutral axis depth", IN, a / concrete.beta1);
        let moment = concrete.nominal_moment(a, &forces);
        self.prestressed_strength(sheet, Ultimate { strand_stress: stress, moment, neutral_axis, deepest_steel: deepest })
    }

    /// The shear stress that a roughened joint carries, where its ties supply `clamping` over its area.
    pub fn joint_stress<'s>(self, sheet: Sheet<'s>, name: impl std::fmt::Display, fc: Term<'s>, clamping: Term<'s>) -> Term<'s> {
        let cited = sheet.cite(self.horizontal_shear());
        let counts = clamping.at_least(Self::least_stirrup_stress(fc));
        let stress = if counts.holds { min(GREATEST_JOINT_STRESS, 260.0 * PSI + 0.6 * clamping) } else { UNTIED_JOINT_STRESS.into() };
        cited.because(counts).step(name, "Nominal horizontal shear stress", PSI, stress)
    }

    /// The least clamping at which a joint's ties count, and it carries `stress`.
    pub fn clamping_for<'s>(fc: Term<'s>, stress: Term<'s>) -> Term<'s> {
        max(Self::least_stirrup_stress(fc), (min(stress, GREATEST_JOINT_STRESS) - 260.0 * PSI) / 0.6)
    }
}

/// Every figure is worked out from the standard's formula. None is published.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    const CLOSE: f64 = 1e-3;

    fn band<'s>(thickness: f64, width: f64) -> Band<'s> {
        Band { thickness: (thickness * IN).into(), width: (width * IN).into(), fc: (5.0 * KSI).into() }
    }

    fn strand(sheet: Sheet<'_>, area: Amount, depth: f64, stress: f64) -> Prestress<'_> {
        Prestress { area: given(sheet, "Aps", area), depth: given(sheet, "dp", depth * IN), stress: given(sheet, "fse", stress * KSI) }
    }

    #[test]
    fn bonded_strand_by_strain_compatibility() {
        with_sheet(|sheet| {
            // At c = 1.333 in the strain is 0.0185, and the concrete and the strand each carry 163.1 kip.
            let concrete = Bands { bands: vec![band(8.0, 36.0)], beta1: 0.8.into() };
            let strength = Aci318::E11.bonded_strength(sheet, &concrete, strand(sheet, 0.612 * IN2, 7.0, 163.5), None);
            assert_near(strength.strand_stress, 266.5 * KSI, CLOSE);
            assert_near(strength.design(), 79.11 * KIP_FT, CLOSE);
        });
    }

    #[test]
    fn unbonded_tendons_in_a_slender_slab() {
        with_sheet(|sheet| {
            let concrete = Bands { bands: vec![band(8.0, 300.0)], beta1: 0.8.into() };
            let tendons = strand(sheet, 3.06 * IN2, 7.0, 174.0);
            let bars = MildSteel { area: given(sheet, "As", 2.2 * IN2), depth: tendons.depth };
            let strength = Aci318::E05.unbonded_strength(sheet, &concrete, tendons, Some(bars), given(sheet, "ratio", 45.0 * NUMBER));
            assert_near(strength.strand_stress, 195.4 * KSI, CLOSE);
            assert_near(strength.design(), 367.6 * KIP_FT, CLOSE);
        });
    }

    #[test]
    fn a_stress_block_that_reaches_the_web() {
        with_sheet(|sheet| {
            // Of 210 kip, the flange carries 170 at 1 in, and the web 40 at 2.94 in.
            let concrete = Bands { bands: vec![band(2.0, 20.0), band(10.0, 5.0)], beta1: 0.8.into() };
            let tendons = strand(sheet, 1.25 * IN2, 10.0, 150.0);
            let strength = Aci318::E14.unbonded_strength(sheet, &concrete, tendons, None, given(sheet, "ratio", 20.0 * NUMBER));
            assert_near(strength.strand_stress, 168.0 * KSI, CLOSE);
            assert_near(strength.nominal, 151.03 * KIP_FT, CLOSE);
            assert_near(strength.factor, 0.7485 * NUMBER, CLOSE);
        });
    }

    #[test]
    fn a_joint_carries_more_once_its_ties_count() {
        for (clamping, expected) in [(40.0, 80.0), (100.0, 320.0), (600.0, 500.0)] {
            with_sheet(|sheet| {
                let stress = Aci318::E14.joint_stress(sheet, "vnh", given(sheet, "fc", 4.0 * KSI), given(sheet, "ties", clamping * PSI));
                assert_near(stress, expected * PSI, CLOSE);
            });
        }
    }

    #[test]
    fn the_clamping_that_a_joint_needs() {
        for (stress, expected) in [(100.0, 50.0), (320.0, 100.0), (700.0, 400.0)] {
            assert_near(Aci318::clamping_for((4.0 * KSI).into(), (stress * PSI).into()), expected * PSI, CLOSE);
        }
    }
}

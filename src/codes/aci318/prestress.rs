//! Prestressed members of Grade 270 low-relaxation strand: flexural strength, development and shear.

use super::{Aci318, BAR_MODULUS, StrainLimits};
use crate::analysis::section::{self, Layer, Outline, Steel, SteelKind};
use crate::sheet::{Clause, Sheet, Term, max, min, sum};
use crate::units::*;

pub const STRAND_STRENGTH: Amount = Amount::new(270.0, KSI);
pub const STRAND_MODULUS: Amount = Amount::new(28_500.0, KSI);
const STRAND_YIELD: Amount = Amount::new(243.0, KSI);
/// The stress in strand just after it is anchored or released.
pub const TRANSFER_STRESS: Amount = Amount::new(189.0, KSI);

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

    /// The bands that a stress block of depth `a` reaches: for each, its force and the depth at which that acts.
    fn block(&self, a: Term<'s>) -> Vec<(Term<'s>, Term<'s>)> {
        let (mut parts, mut top) = (Vec::new(), None::<Term<'s>>);
        for (index, &Band { thickness, width, fc }) in self.bands.iter().enumerate() {
            let bottom = top.map_or(thickness, |top| top + thickness);
            let ends_here = index + 1 == self.bands.len() || a.at_most(bottom).holds;
            let inside = if ends_here { top.map_or(a, |top| a - top) } else { thickness };
            parts.push((0.85 * fc * width * inside, top.map_or(inside / 2.0, |top| top + inside / 2.0)));
            if ends_here {
                break;
            }
            top = Some(bottom);
        }
        parts
    }

    /// The depth of the stress block that balances `tension`.
    fn depth_for(&self, tension: Term<'s>) -> Term<'s> {
        let (mut left, mut above) = (tension, Vec::new());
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

    /// The moment of `steel`, each a force at its depth, about the stress block of depth `a` that balances it.
    fn nominal_moment(&self, a: Term<'s>, steel: &[(Term<'s>, Term<'s>)]) -> Term<'s> {
        match &self.block(a)[..] {
            [(_, at)] => sum(steel.iter().map(|&(force, depth)| force * (depth - *at))),
            parts => parts.iter().fold(sum(steel.iter().map(|&(force, depth)| force * depth)), |moment, &(force, at)| moment - force * at),
        }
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

    fn finish<'s>(
        self,
        sheet: Sheet<'s>,
        strand_stress: Term<'s>,
        moment: Term<'s>,
        [c, deepest]: [Term<'s>; 2],
    ) -> PrestressedStrength<'s> {
        let nominal = sheet.cite(self.prestressed_flexure()).step("Mn", "Nominal moment", KIP_FT, moment);
        let strain = sheet.step("epsilon_t", "Net tensile strain", NUMBER, 0.003 * ((deepest - c) / c));
        PrestressedStrength {
            strand_stress,
            nominal,
            factor: self.strength_factor(
                sheet,
                "",
                strain,
                0.65,
                StrainLimits { compression_controlled: 0.002.into(), tension_controlled: 0.005.into() },
            ),
        }
    }

    /// Records `fps`, `Mn` and `phi` for bonded strand, by strain compatibility.
    pub fn bonded_strength<'s>(
        self,
        sheet: Sheet<'s>,
        concrete: &Bands<'s>,
        strand: Prestress<'s>,
        bars: Option<MildSteel<'s>>,
    ) -> PrestressedStrength<'s> {
        let layers: Vec<_> = concrete
            .bands
            .iter()
            .map(|band| Layer { thickness: band.thickness.base(), width: band.width.base(), fc: band.fc.base() })
            .collect();
        let steel = |area: Term<'s>, depth: Term<'s>, kind| Steel { area: area.base(), depth: depth.base(), kind };
        let mild = bars.map(|bars| steel(bars.area, bars.depth, SteelKind::Bar { fy: BAR_YIELD.base() }));
        let steel: Vec<_> =
            [steel(strand.area, strand.depth, SteelKind::Strand { fse: strand.stress.base() })].into_iter().chain(mild).collect();
        let c = section::Section { outline: Outline::Layers(&layers), beta1: concrete.beta1.base(), steel: &steel }.neutral_axis();
        let c = sheet.solved(
            "c",
            "Neutral axis, at which the forces balance",
            IN,
            c * IN,
            &[strand.area, strand.depth, strand.stress, concrete.beta1],
        );
        let strain =
            sheet.step("epsilon_ps", "Strain in the strand", NUMBER, strand.stress / STRAND_MODULUS + 0.003 * ((strand.depth - c) / c));
        let is_elastic = strain.at_most(0.0086);
        let stress = if is_elastic.holds { STRAND_MODULUS * strain } else { STRAND_STRENGTH - 0.04 * KSI / (strain - 0.007) };
        let stress = sheet.cite(crate::codes::pci::HANDBOOK).because(is_elastic).step("fps", "Stress in the strand", KSI, stress);
        let mut forces = vec![(sheet.step("Tp", "Force in the strand", KIP, strand.area * stress), strand.depth)];
        forces.extend(bars.map(|bars| {
            let stress = max(-Term::from(BAR_YIELD), min(BAR_YIELD, 0.003 * (BAR_MODULUS * ((bars.depth - c) / c))));
            (sheet.step("Ts", "Force in the bars", KIP, bars.area * stress), bars.depth)
        }));
        let a = sheet.step("a", "Depth of the stress block", IN, concrete.beta1 * c);
        sheet.step("C", "Force in the concrete, which balances the steel", KIP, sum(concrete.block(a).into_iter().map(|(force, _)| force)));
        self.finish(sheet, stress, concrete.nominal_moment(a, &forces), [c, strand.depth])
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
        let ratio = sheet.step("rho_p", "Ratio of the tendons", NUMBER, tendons.area / (width * tendons.depth));
        let (divisor, most) = if is_stocky.holds { (100.0, 60.0) } else { (300.0, 30.0) };
        let stress = min(tendons.stress + min(10.0 * KSI + fc / (divisor * ratio), most * KSI), STRAND_YIELD);
        let stress = sheet.cite(self.either("§18.7.2", "§20.3.2.4.1")).because(is_stocky).step("fps", "Stress in the tendons", KSI, stress);
        let mut forces = vec![(sheet.step("Tp", "Force in the tendons", KIP, tendons.area * stress), tendons.depth)];
        forces.extend(bars.map(|bars| (sheet.step("Ts", "Force in the bars", KIP, bars.area * BAR_YIELD), bars.depth)));
        let a = sheet.step("a", "Depth of the stress block", IN, concrete.depth_for(sum(forces.iter().map(|(force, _)| *force))));
        let deepest = bars.filter(|bars| bars.depth.above(tendons.depth).holds).map_or(tendons.depth, |bars| bars.depth);
        self.finish(
            sheet,
            stress,
            concrete.nominal_moment(a, &forces),
            [sheet.step("c", "Depth of the neutral axis", IN, a / concrete.beta1), deepest],
        )
    }

    /// The shear stress that a roughened joint carries, where its ties supply `clamping` over its area.
    pub fn joint_stress<'s>(self, sheet: Sheet<'s>, name: impl std::fmt::Display, fc: Term<'s>, clamping: Term<'s>) -> Term<'s> {
        let (cited, counts) = (sheet.cite(self.horizontal_shear()), clamping.at_least(Self::least_stirrup_stress(fc)));
        let stress = if counts.holds { min(500.0 * PSI, 260.0 * PSI + 0.6 * clamping) } else { (80.0 * PSI).into() };
        cited.because(counts).step(name, "Stress that the joint carries", PSI, stress)
    }

    /// The least clamping at which a joint's ties count, and it carries `stress`.
    pub fn clamping_for<'s>(fc: Term<'s>, stress: Term<'s>) -> Term<'s> {
        max(Self::least_stirrup_stress(fc), (min(stress, 500.0 * PSI) - 260.0 * PSI) / 0.6)
    }
}

//! A pretensioned member on a simple span, with straight strand: a plank, or a precast beam.
//!
//! Prestress, its own weight and any topping act on the bare section. Superimposed dead and live load act on the topped one.

mod deflection;
mod stations;
mod stresses;

use super::prestressed::PrestressedConcrete;
use super::simple_span::{Factored, Load, SimpleSpan};
use super::{Basis, ServiceDeflection};
use crate::codes::Aci318;
use crate::codes::aci318::{Bands, Prestress, STRAND_STRENGTH, Stirrups};
use crate::codes::asce7::Combination;
use crate::codes::ibc::Aggregate;
use crate::codes::pci::{self, LossBasis};
use crate::sheet::{Refusal, Sheet, Term, Verdict, min};
use crate::units::*;
use stations::Stations;

#[derive(Clone, Copy)]
pub struct Precast<'s> {
    pub fc: Term<'s>,
    pub fci: Term<'s>,
    pub density: Term<'s>,
    pub modulus: Term<'s>,
    pub release_modulus: Term<'s>,
    pub aggregate: Aggregate,
}

impl<'s> Precast<'s> {
    pub fn record(sheet: Sheet<'s>, code: Aci318, input: &PrestressedConcrete) -> Self {
        let fc = sheet.input("fc as f'_c", "Specified compressive strength, precast concrete", KSI, &input.fc);
        let fci = sheet.input("fci as f'_ci", "Concrete strength at transfer", KSI, &input.fci);
        let density = sheet.input("density as w_c", "Concrete unit weight", PCF, &input.density);
        let modulus = code.concrete_modulus_by_weight(sheet, "Ec", "Modulus of elasticity of concrete", fc, density);
        let release_modulus = code.concrete_modulus_by_weight(sheet, "Eci", "Modulus of elasticity at transfer", fci, density);
        Self { fc, fci, density, modulus, release_modulus, aggregate: input.aggregate }
    }
}

#[derive(Clone)]
pub struct Section<'s> {
    pub depth: Term<'s>,
    pub area: Term<'s>,
    pub inertia: Term<'s>,
    /// Above the soffit.
    pub centroid: Term<'s>,
    pub web: Term<'s>,
    pub volume_to_surface: Term<'s>,
    /// With any topping: the depth, the centroid and the moment of inertia.
    pub whole_depth: Term<'s>,
    pub whole_centroid: Term<'s>,
    pub whole_inertia: Term<'s>,
    pub compression: Bands<'s>,
}

#[derive(Clone, Copy)]
pub struct Strands<'s> {
    pub area: Term<'s>,
    pub diameter: Term<'s>,
    pub height: Term<'s>,
    /// Over fpu.
    pub jacking: Term<'s>,
    /// The tension allowed in service, over √f'c.
    pub tension_limit: Term<'s>,
}

/// Line loads.
#[derive(Clone, Copy)]
pub struct Loads<'s> {
    pub own: Term<'s>,
    /// A composite topping.
    pub topping: Option<Term<'s>>,
    pub superimposed: Term<'s>,
    pub live: Term<'s>,
}

#[derive(Clone, Copy)]
pub enum Kind<'s> {
    Plank,
    /// A beam has stirrups and top bars. `floor` is the line load of the planks and topping on it.
    Beam {
        stirrups: Stirrups<'s>,
        floor: Term<'s>,
    },
}

pub struct Member<'a, 's> {
    pub basis: Basis<'a, 's>,
    pub concrete: Precast<'s>,
    pub section: &'a Section<'s>,
    pub span: Term<'s>,
    pub loads: Loads<'s>,
    pub kind: Kind<'s>,
}

/// The prestress in place.
#[derive(Clone, Copy)]
struct Force<'s> {
    strands: Strands<'s>,
    eccentricity: Term<'s>,
    depth: Term<'s>,
    /// fse.
    stress: Term<'s>,
    initial: Term<'s>,
    effective: Term<'s>,
    moduli: SectionModuli<'s>,
}

impl<'s> Force<'s> {
    fn prestress(&self) -> Prestress<'s> {
        Prestress { area: self.strands.area, depth: self.depth, stress: self.stress }
    }
}

#[derive(Clone, Copy)]
struct SectionModuli<'s> {
    /// Of the bare section.
    top: Term<'s>,
    bottom: Term<'s>,
    /// With any topping.
    topped_bottom: Term<'s>,
}

/// What the checks of strength found.
struct Strength<'s> {
    design_moment: Term<'s>,
    /// The greatest factored line load that they all allow.
    allowed_load: Term<'s>,
    /// Of flexure and shear together.
    verdict: Verdict,
}

/// Midspan moments.
struct Moments<'s> {
    own: Term<'s>,
    /// Of all that the bare section carries.
    bare: Term<'s>,
    topping: Option<Term<'s>>,
    superimposed: Term<'s>,
    live: Term<'s>,
}

pub struct Checked<'s> {
    /// The immediate one is from the erected, cambered shape.
    pub deflection: ServiceDeflection<'s>,
    /// The greatest live line load that strength and service tension allow.
    pub safe_live: Term<'s>,
}

impl<'s> Member<'_, 's> {
    fn bare_load(&self) -> Term<'s> {
        self.loads.topping.map_or(self.loads.own, |topping| self.loads.own + topping)
    }

    pub fn check(&self, sheet: Sheet<'s>, strands: Strands<'s>) -> Result<Checked<'s>, Refusal> {
        let codes = self.basis.codes;
        let dead = sheet.step("wD", "Dead load", KLF, self.bare_load() + self.loads.superimposed);
        let factored = codes.loads.factored(sheet, "wu", KLF, dead, self.loads.live);
        let moments = self.moments(sheet);
        let demand = sheet.step("Mu", "Factored moment", KIP_FT, SimpleSpan::new(self.span).moment(Load::uniform(factored)));
        let force = self.losses(sheet, strands, &moments);
        self.check_transfer(sheet, &force, &moments);
        let service = self.check_service(sheet, &force, &moments);
        sheet.unless_ruled_out()?;

        let strength = self.check_strength(sheet, force, factored, demand);
        codes.concrete.pretensioned().check_least_strength(
            sheet,
            KIP_FT,
            service.cracking_moment,
            strength.design_moment,
            strength.verdict.ratio,
        );
        let deflection = self.check_deflection(sheet, &force, &moments, service.bottom_stress);

        let factors = Combination::DEAD_AND_LIVE;
        let by_strength = (strength.allowed_load - factors.dead * dead) / factors.live;
        let spare_tension = strands.tension_limit * self.concrete.fc.sqrt_psi() - service.bottom_stress;
        let by_tension = self.loads.live + 8.0 * spare_tension * force.moduli.topped_bottom / self.span.pow(2);
        Ok(Checked { deflection, safe_live: min(by_strength, by_tension) })
    }

    /// Checks flexure, development and shear under the factored line `load`, whose midspan moment is `demand`.
    fn check_strength(&self, sheet: Sheet<'s>, force: Force<'s>, load: Term<'s>, demand: Term<'s>) -> Strength<'s> {
        let code = self.basis.codes.concrete;
        sheet.heading("Flexure");
        let strength = code.bonded_strength(sheet, &self.section.compression, force.prestress(), None);
        let stations = Stations::new(sheet, self, force, strength);
        let design_moment = stations.midspan_strength(sheet);
        let flexure = sheet.cite(code.prestressed_flexure()).check("flexure", "Flexure", demand, design_moment);
        let by_development = stations.check_development(sheet, load);
        let shear = stations.check_shear(sheet, load);
        let reaction = sheet.minor().step("V_end", "Factored shear at the support", KIP, load * self.span / 2.0);
        SimpleSpan::new(self.span).sketch(sheet, Factored { load: Load::uniform(load), moment: demand }, reaction);

        let mut allowed_load = min(min(8.0 * design_moment / self.span.pow(2), by_development), shear.allowed_load);
        if self.loads.topping.is_some() {
            let joint = code.pretensioned().untied_joint_strength(sheet, self.section.compression.face().width, stations.shear_depth());
            sheet.cite(code.horizontal_shear()).check("horizontal_shear", "Horizontal shear", shear.near_end, joint);
            allowed_load = min(allowed_load, 2.0 * joint / (self.span - self.section.whole_depth));
        }
        Strength { design_moment, allowed_load, verdict: flexure.and(shear.verdict) }
    }

    fn moments(&self, sheet: Sheet<'s>) -> Moments<'s> {
        let statics = SimpleSpan::new(self.span);
        let moment = |name: &str, title: &str, load: Term<'s>| sheet.step(name, title, KIP_FT, statics.moment(Load::uniform(load)));
        let own = moment("M0", "Self-weight moment", self.loads.own);
        let topping = self.loads.topping.map(|load| moment("Mt", "Topping moment", load));
        let superimposed = moment("Msd", "Superimposed dead load moment", self.loads.superimposed);
        let live = moment("ML", "Live load moment", self.loads.live);
        Moments { own, bare: topping.map_or(own, |topping| own + topping), topping, superimposed, live }
    }

    fn section_moduli(&self, sheet: Sheet<'s>) -> SectionModuli<'s> {
        let Section { depth, inertia, centroid, whole_centroid, whole_inertia, .. } = *self.section;
        let bottom = sheet.step("Sb", "Bottom section modulus", IN3, inertia / centroid);
        let topped =
            self.loads.topping.map(|_| sheet.step("Sbc", "Bottom section modulus, composite", IN3, whole_inertia / whole_centroid));
        let top = sheet.step("St", "Top section modulus", IN3, inertia / (depth - centroid));
        SectionModuli { top, bottom, topped_bottom: topped.unwrap_or(bottom) }
    }

    fn losses(&self, sheet: Sheet<'s>, strands: Strands<'s>, moments: &Moments<'s>) -> Force<'s> {
        let Section { area, inertia, centroid, whole_depth, whole_centroid, whole_inertia, volume_to_surface, .. } = *self.section;
        sheet.heading("Prestress losses");
        let e = sheet.step("e", "Strand eccentricity", IN, centroid - strands.height);
        let depth = sheet.step("dp", "Effective depth to the strand", IN, whole_depth - strands.height);
        let moduli = self.section_moduli(sheet);
        let jacked = sheet.step("Pi", "Jacking force", KIP, strands.area * strands.jacking * STRAND_STRENGTH);
        let at_transfer = sheet.step(
            "fcir",
            "Concrete stress at the strand, at transfer",
            PSI,
            pci::force_at_transfer(jacked) * (1.0 / area + e.pow(2) / inertia) - moments.own * e / inertia,
        );
        let later = moments.superimposed * (whole_centroid - strands.height) / whole_inertia;
        let from_dead_load = sheet.step(
            "fcds",
            "Concrete stress at the strand, from superimposed dead load",
            PSI,
            moments.topping.map_or(later, |topping| topping * e / inertia + later),
        );
        let Precast { modulus, release_modulus, .. } = self.concrete;
        let stresses = pci::losses(
            sheet,
            &LossBasis { jacking: strands.jacking, at_transfer, from_dead_load, release_modulus, modulus, volume_to_surface },
        );
        let initial = sheet.step("Po", "Prestress force immediately after transfer", KIP, strands.area * stresses.after_transfer);
        let effective = sheet.step("P", "Effective prestress force", KIP, strands.area * stresses.effective);
        Force { strands, eccentricity: e, depth, stress: stresses.effective, initial, effective, moduli }
    }
}

//! A pretensioned member on a simple span, with straight strand: a plank, or a precast beam.
//!
//! Prestress, its own weight and any topping act on the bare section. Superimposed dead and live load act on the topped one.

mod deflection;
mod stations;
mod stresses;

use super::simple_span::{Factored, Load, SimpleSpan};
use crate::codes::aci318::{Bands, Prestress, STRAND_STRENGTH};
use crate::codes::pci::{self, LossBasis};
use crate::members::ServiceDeflection;
use crate::sheet::{Refusal, Sheet, Term, min};
use crate::systems::Floor;
use crate::units::*;
use stations::Stations;
pub use stations::Stirrups;

#[derive(Clone, Copy)]
pub struct Precast<'s> {
    pub fc: Term<'s>,
    pub fci: Term<'s>,
    pub density: Term<'s>,
    pub modulus: Term<'s>,
    pub release_modulus: Term<'s>,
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
    pub floor: &'a Floor<'s>,
    pub concrete: Precast<'s>,
    pub section: &'a Section<'s>,
    pub span: Term<'s>,
    pub loads: Loads<'s>,
    pub kind: Kind<'s>,
}

/// The prestress in place.
#[derive(Clone, Copy)]
pub struct Force<'s> {
    pub strands: Strands<'s>,
    pub eccentricity: Term<'s>,
    pub depth: Term<'s>,
    /// fse.
    pub stress: Term<'s>,
    pub initial: Term<'s>,
    pub effective: Term<'s>,
    /// The bottom section moduli, bare and topped.
    pub moduli: [Term<'s>; 2],
    top_modulus: Term<'s>,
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
    pub fn bare_load(&self) -> Term<'s> {
        self.loads.topping.map_or(self.loads.own, |topping| self.loads.own + topping)
    }

    pub fn check(&self, sheet: Sheet<'s>, strands: Strands<'s>) -> Result<Checked<'s>, Refusal> {
        let (code, statics) = (self.floor.codes.concrete, SimpleSpan::new(self.span));
        let dead = sheet.step("wD", "Dead load", KLF, self.bare_load() + self.loads.superimposed);
        let factored = self.floor.codes.loads.factored(sheet, "wu", KLF, dead, self.loads.live);
        let moments = self.moments(sheet);
        let demand = sheet.step("Mu", "Factored moment", KIP_FT, statics.moment(Load::uniform(factored)));
        let force = self.losses(sheet, strands, &moments);
        self.check_transfer(sheet, &force, &moments);
        let (bottom, cracking) = self.check_service(sheet, &force, &moments);
        sheet.unless_ruled_out()?;

        sheet.heading("Flexure");
        let strength = code.bonded_strength(
            sheet,
            &self.section.compression,
            Prestress { area: strands.area, depth: force.depth, stress: force.stress },
            None,
        );
        let stations = Stations::new(sheet, self, force, strength);
        let design = stations.midspan_strength(sheet);
        let flexure = sheet.cite(code.prestressed_flexure()).check("flexure", "Flexure", demand, design);
        let developed = stations.check_development(sheet, factored);
        let (shear, in_shear, verdict) = stations.check_shear(sheet, factored);
        statics.sketch(
            sheet,
            Factored { load: Load::uniform(factored), moment: demand },
            sheet.minor().step("V_end", "Shear at the support", KIP, factored * self.span / 2.0),
        );
        let mut capacity = min(min(8.0 * design / self.span.pow(2), developed), in_shear);
        if self.loads.topping.is_some() {
            let (cited, width) = (sheet.cite(code.horizontal_shear()), self.section.compression.face().width);
            let strength =
                cited.step("phiVnh", "Design shear of the roughened joint", KIP, 0.75 * (80.0 * PSI * width * stations.shear_depth()));
            cited.check("horizontal_shear", "Horizontal shear", shear, strength);
            capacity = min(capacity, 2.0 * strength / (self.span - self.section.whole_depth));
        }
        if !at_most(flexure.ratio.max(verdict.ratio), 0.5) {
            let cited = sheet.cite(code.cracking_strength());
            cited.check(
                "min_strength",
                "Strength beyond cracking",
                cited.step("Mcr_min as M_min", "Least design moment", KIP_FT, 1.2 * cracking),
                design,
            );
        }
        let deflection = self.check_deflection(sheet, &force, &moments, bottom);
        let spare_tension = strands.tension_limit * self.concrete.fc.sqrt_psi() - bottom;
        Ok(Checked {
            deflection,
            safe_live: min((capacity - 1.2 * dead) / 1.6, self.loads.live + 8.0 * spare_tension * force.moduli[1] / self.span.pow(2)),
        })
    }

    fn moments(&self, sheet: Sheet<'s>) -> Moments<'s> {
        let statics = SimpleSpan::new(self.span);
        let moment = |name: &str, title: &str, load: Term<'s>| sheet.step(name, title, KIP_FT, statics.moment(Load::uniform(load)));
        let own = moment("M0", "Moment from self-weight", self.loads.own);
        let topping = self.loads.topping.map(|load| moment("Mt", "Moment from the topping", load));
        let superimposed = moment("Msd", "Moment from superimposed dead load", self.loads.superimposed);
        let live = moment("ML", "Moment from live load", self.loads.live);
        Moments { own, bare: topping.map_or(own, |topping| own + topping), topping, superimposed, live }
    }

    fn losses(&self, sheet: Sheet<'s>, strands: Strands<'s>, moments: &Moments<'s>) -> Force<'s> {
        let Section { area, inertia, centroid, whole_depth, whole_centroid, whole_inertia, volume_to_surface, .. } = *self.section;
        sheet.heading("Losses of prestress");
        let e = sheet.step("e", "Eccentricity of the strand", IN, centroid - strands.height);
        let depth = sheet.step("dp", "Depth to the strand", IN, whole_depth - strands.height);
        let bare = sheet.step("Sb", "Bottom section modulus", IN3, inertia / centroid);
        let topped = if self.loads.topping.is_some() {
            sheet.step("Sbc", "Bottom section modulus, topped", IN3, whole_inertia / whole_centroid)
        } else {
            bare
        };
        let top_modulus = sheet.step("St", "Top section modulus", IN3, inertia / (self.section.depth - centroid));
        let jacked = sheet.step("Pi", "Jacking force", KIP, strands.area * strands.jacking * STRAND_STRENGTH);
        let at_transfer = sheet.step(
            "fcir",
            "Concrete stress at the strand, at transfer",
            PSI,
            0.9 * jacked * (1.0 / area + e.pow(2) / inertia) - moments.own * e / inertia,
        );
        let later = moments.superimposed * (whole_centroid - strands.height) / whole_inertia;
        let from_dead_load = sheet.step(
            "fcds",
            "Concrete stress there from later dead load",
            PSI,
            moments.topping.map_or(later, |topping| topping * e / inertia + later),
        );
        let Precast { modulus, release_modulus, .. } = self.concrete;
        let [released, stress] = pci::losses(
            sheet,
            &LossBasis { jacking: strands.jacking, at_transfer, from_dead_load, release_modulus, modulus, volume_to_surface },
        );
        let initial = sheet.step("Po", "Force just after transfer", KIP, strands.area * released);
        Force {
            strands,
            eccentricity: e,
            depth,
            stress,
            initial,
            effective: sheet.step("P", "Force after losses", KIP, strands.area * stress),
            moduli: [bare, topped],
            top_modulus,
        }
    }
}

//! Camber, and deflection before and after cracking.

use super::{Force, Kind, Member, Moments, Precast};
use crate::codes::aci318::{Pretensioned, STRAND_MODULUS};
use crate::codes::pci::{self, Movements};
use crate::members::ServiceDeflection;
use crate::members::simple_span::{Load, SimpleSpan};
use crate::sheet::{Sheet, Term, max, min};
use crate::units::*;

/// The deflections under the dead load that is added after erection.
#[derive(Clone, Copy)]
struct AddedDead<'s> {
    topping: Option<Term<'s>>,
    superimposed: Term<'s>,
}

impl<'s> AddedDead<'s> {
    fn total(self) -> Term<'s> {
        self.topping.map_or(self.superimposed, |topping| topping + self.superimposed)
    }
}

impl<'s> Member<'_, 's> {
    fn sag(&self, load: Term<'s>, modulus: Term<'s>, inertia: Term<'s>) -> Term<'s> {
        SimpleSpan::new(self.span).deflection(Load::uniform(load), modulus, inertia)
    }

    fn added_dead(&self, sheet: Sheet<'s>) -> AddedDead<'s> {
        let modulus = self.concrete.modulus;
        let topping = self.loads.topping.map(|load| self.sag(load, modulus, self.section.inertia));
        let superimposed = self.sag(self.loads.superimposed, modulus, self.section.whole_inertia);
        AddedDead {
            topping: topping.map(|sag| sheet.step("delta_t", "Deflection under the topping", IN, sag)),
            superimposed: sheet.step("delta_sd", "Deflection under superimposed dead load", IN, superimposed),
        }
    }

    fn uncracked_live_deflection(&self) -> Term<'s> {
        self.sag(self.loads.live, self.concrete.modulus, self.section.whole_inertia)
    }

    /// For a member whose strands, and so whose camber and cracking, are not known.
    pub fn check_uncracked_deflection(&self, sheet: Sheet<'s>) -> ServiceDeflection<'s> {
        let dead = self.added_dead(sheet);
        let live = sheet.step("delta_live as Δ_L", "Live load deflection, uncracked", IN, self.uncracked_live_deflection());
        self.basis.criteria.check_live(sheet.cite(self.basis.codes.concrete.prestressed_deflection()), live, self.span);
        ServiceDeflection { immediate: dead.total() + live, live, long_term: None }
    }

    /// `bottom` is the stress there in service, with tension positive.
    pub(super) fn check_deflection(
        &self,
        sheet: Sheet<'s>,
        force: &Force<'s>,
        moments: &Moments<'s>,
        bottom: Term<'s>,
    ) -> ServiceDeflection<'s> {
        let Precast { modulus, release_modulus, .. } = self.concrete;
        let inertia = self.section.inertia;
        sheet.heading("Camber and deflection");
        let prestress = force.initial * force.eccentricity * self.span.pow(2) / (8.0 * release_modulus * inertia);
        let prestress = sheet.step("delta_p", "Camber due to prestress", IN, prestress);
        let self_weight = sheet.step("delta_0", "Self-weight deflection", IN, self.sag(self.loads.own, release_modulus, inertia));
        let dead = self.added_dead(sheet);
        let camber = pci::cambers(sheet, Movements { prestress, self_weight, topping: dead.topping, superimposed: dead.superimposed });
        let live = self.live_deflection(sheet, force, moments, bottom);

        let before_finishes = match self.kind {
            Kind::Plank => dead.topping,
            Kind::Beam { floor, .. } => {
                Some(sheet.step("delta_t", "Deflection under the planks and topping", IN, self.sag(floor, modulus, inertia)))
            }
        };
        let when_finished = before_finishes.map_or(camber.at_erection, |sag| camber.at_erection - sag);
        let cited = sheet.cite(self.basis.codes.concrete.prestressed_deflection());
        self.basis.criteria.check_live(cited, live, self.span);
        let total = max(0.0, when_finished - camber.long_term + live);
        let total = sheet.step("delta_total as Δ_T", "Deflection after attachment of nonstructural elements", IN, total);
        self.basis.criteria.check_total(cited, total, self.span);
        ServiceDeflection { immediate: dead.total() + live, live, long_term: Some(live - camber.long_term) }
    }

    /// The share of the live load that comes after cracking acts on the cracked section.
    fn live_deflection(&self, sheet: Sheet<'s>, force: &Force<'s>, moments: &Moments<'s>, bottom: Term<'s>) -> Term<'s> {
        let modulus = self.concrete.modulus;
        let rupture = Pretensioned::cracking_stress(self.concrete.fc);
        let cracks = bottom.above(rupture);
        let mut live = self.uncracked_live_deflection();
        if cracks.holds {
            let share = min(1.0, (bottom - rupture) * force.moduli.topped_bottom / moments.live);
            let share = sheet.step("cracked_share as k_cr", "Fraction of live load applied after cracking", NUMBER, share);
            let steel = STRAND_MODULUS / modulus * force.strands.area;
            let cracked = pci::cracked_inertia(sheet, steel, force.depth, self.section.compression.face().width);
            live = (1.0 - share) * live + share * self.sag(self.loads.live, modulus, cracked);
        }
        sheet.because(cracks).step("delta_live as Δ_L", "Live load deflection", IN, live)
    }
}

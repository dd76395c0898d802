//! Camber, and deflection before and after cracking.

use super::{Force, Kind, Member, Moments, Precast};
use crate::codes::aci318::STRAND_MODULUS;
use crate::codes::pci::{self, Movements};
use crate::members::ServiceDeflection;
use crate::members::simple_span::{Load, SimpleSpan};
use crate::sheet::{Sheet, Term, max, min};
use crate::units::*;

impl<'s> Member<'_, 's> {
    fn sag(&self, load: Term<'s>, modulus: Term<'s>, inertia: Term<'s>) -> Term<'s> {
        SimpleSpan::new(self.span).deflection(Load::uniform(load), modulus, inertia)
    }

    /// Records the deflections under any topping and under superimposed dead load.
    pub fn dead_deflections(&self, sheet: Sheet<'s>) -> (Option<Term<'s>>, Term<'s>) {
        let (modulus, section) = (self.concrete.modulus, self.section);
        let topping = self
            .loads
            .topping
            .map(|load| sheet.step("delta_t", "Deflection under the topping", IN, self.sag(load, modulus, section.inertia)));
        (
            topping,
            sheet.step(
                "delta_sd",
                "Deflection under superimposed dead load",
                IN,
                self.sag(self.loads.superimposed, modulus, section.whole_inertia),
            ),
        )
    }

    pub fn uncracked_live_deflection(&self) -> Term<'s> {
        self.sag(self.loads.live, self.concrete.modulus, self.section.whole_inertia)
    }

    pub(super) fn check_deflection(
        &self,
        sheet: Sheet<'s>,
        force: &Force<'s>,
        moments: &Moments<'s>,
        bottom: Term<'s>,
    ) -> ServiceDeflection<'s> {
        let (Precast { fc, modulus, release_modulus, .. }, section, criteria) = (self.concrete, self.section, &self.floor.criteria);
        sheet.heading("Camber and deflection");
        let prestress = sheet.step(
            "delta_p",
            "Camber from the prestress",
            IN,
            force.initial * force.eccentricity * self.span.pow(2) / (8.0 * release_modulus * section.inertia),
        );
        let self_weight =
            sheet.step("delta_0", "Deflection under its own weight", IN, self.sag(self.loads.own, release_modulus, section.inertia));
        let (topping, superimposed) = self.dead_deflections(sheet);
        let [erection, lasting] = pci::cambers(sheet, Movements { prestress, self_weight, topping, superimposed });

        let (cracks, mut live) = (bottom.above(7.5 * fc.sqrt_psi()), self.uncracked_live_deflection());
        if cracks.holds {
            let share = sheet.step(
                "cracked_share as k_cr",
                "Share of the live load after cracking",
                NUMBER,
                min(1.0, (bottom - 7.5 * fc.sqrt_psi()) * force.moduli[1] / moments.live),
            );
            let (steel, width) = (STRAND_MODULUS / modulus * force.strands.area, section.compression.face().width);
            let cracked = sheet.cite(pci::HANDBOOK).step(
                "Icr",
                "Cracked moment of inertia",
                IN4,
                steel * force.depth.pow(2) * (1.0 - 1.6 * (steel / (width * force.depth)).sqrt()),
            );
            live = (1.0 - share) * live + share * self.sag(self.loads.live, modulus, cracked);
        }
        let live = sheet.because(cracks).step("delta_live as δ_L", "Live-load deflection", IN, live);
        let before_finishes = match self.kind {
            Kind::Plank => topping,
            Kind::Beam { floor, .. } => {
                Some(sheet.step("delta_t", "Deflection under the planks and topping", IN, self.sag(floor, modulus, section.inertia)))
            }
        };
        let total = max(0.0, before_finishes.map_or(erection, |sag| erection - sag) - lasting + live);
        let cited = sheet.cite(self.floor.codes.concrete.prestressed_deflection());
        criteria.check_live(cited, live, self.span);
        criteria.check_total(cited, sheet.step("delta_total as δ_T", "Movement after the finishes are fixed", IN, total), self.span);
        let immediate = topping.map_or(superimposed, |topping| topping + superimposed) + live;
        ServiceDeflection { immediate, live, long_term: Some(live - lasting) }
    }
}

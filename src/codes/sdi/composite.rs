//! The finished slab on composite deck.

use super::{COMPOSITE, DeckStrip, MOST_LOAD, SlabConcrete};
use crate::catalog::Deck;
use crate::sheet::{Sheet, Term, min};
use crate::units::*;

/// The slab's moment at first yield is taken with this φ, and brought to service level by this load factor.
const YIELD_PHI: f64 = 0.85;
const LOAD_FACTOR: f64 = 1.6;

/// The deck as the slab's reinforcement.
#[derive(Clone, Copy)]
struct Reinforcement<'s> {
    area: Term<'s>,
    depth: Term<'s>,
    modular_ratio: Term<'s>,
}

impl<'s> DeckStrip<'s> {
    /// The superimposed load that the composite slab allows on a simple span.
    pub fn composite_capacity(&self, sheet: Sheet<'s>, concrete: SlabConcrete<'s>, span: Term<'s>) -> Term<'s> {
        let Self { width: b, ribs, topping: t, depth: h, inertia, weight, .. } = *self;
        let centroid = sheet.cite(Deck::SOURCE).listed("yb", "Deck centroid above the soffit", IN, self.deck.centroid * IN);
        let area = sheet.step("Ad", "Deck area per foot of width", IN2, self.steel_weight / (3.4 * PSF) * (1.0 * IN2));
        let d = sheet.step("d", "Effective depth to the deck centroid", IN, h - centroid);
        let n = sheet.step("nd", "Modular ratio", NUMBER, self.modulus / concrete.modulus);
        let lambda = concrete.lightweight_factor(sheet);

        let sheet = sheet.cite(COMPOSITE);
        let u = sheet.step("rho_n", "Transformed steel ratio", NUMBER, n * area / (b * d));
        let y = sheet.step("y as y_cr", "Neutral axis depth of the cracked section", IN, min(d * ((2.0 * u + u.pow(2)).sqrt() - u), t));
        let cracked = sheet.step("Icr", "Cracked moment of inertia", IN4, b * y.pow(3) / (3.0 * n) + area * (d - y).pow(2) + inertia);
        let uncracked = self.uncracked_inertia(sheet, Reinforcement { area, depth: d, modular_ratio: n });

        let moment = sheet.step("Ma", "Allowable moment", KIP_IN, YIELD_PHI * self.fy * cracked / (LOAD_FACTOR * (h - y)));
        let vc = sheet.step("Vc", "Allowable concrete shear strength", LB, lambda * concrete.fc.sqrt_psi() * ribs * h);
        let shear = sheet.step("Vs", "Allowable one-way shear strength", LB, min(vc + self.shear, 2.0 * vc));
        let bending = sheet.step("w_moment as q_M", "Allowable load for bending", PSF, 8.0 * moment / (b * span.pow(2)) - weight);
        let shear = sheet.step("w_shear as q_V", "Allowable load for shear", PSF, 2.0 * shear / (b * span) - weight);
        let stiff = 384.0 * self.modulus * ((cracked + uncracked) / 2.0) / (5.0 * (360.0 * b * span.pow(3)));
        let stiff = sheet.step("w_stiff as q_Δ", "Allowable load for a deflection of L/360", PSF, stiff);
        min(min(min(bending, shear), stiff), MOST_LOAD)
    }

    /// Transformed to steel.
    fn uncracked_inertia(&self, sheet: Sheet<'s>, reinforcement: Reinforcement<'s>) -> Term<'s> {
        let Self { width: b, ribs, topping: t, rib_height: hr, inertia, .. } = *self;
        let Reinforcement { area, depth: d, modular_ratio: n } = reinforcement;
        let axis = (b * t.pow(2) / 2.0 + ribs * hr * (t + hr / 2.0) + n * area * d) / (b * t + ribs * hr + n * area);
        let axis = sheet.step("yu", "Neutral axis depth of the uncracked section", IN, axis);
        let slab =
            b * t.pow(3) / 12.0 + b * t * (axis - t / 2.0).pow(2) + ribs * hr.pow(3) / 12.0 + ribs * hr * (t + hr / 2.0 - axis).pow(2);
        let slab = sheet.step("Iconcrete as I_c", "Concrete moment of inertia about the uncracked neutral axis", IN4, slab);
        sheet.step("Iu", "Uncracked moment of inertia", IN4, slab / n + area * (d - axis).pow(2) + inertia)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::codes::sdi::tests::{concrete, strip};
    use crate::testing::{assert_near, given, with_sheet};

    /// Computed from the cracked section at first yield.
    #[test]
    fn bending_limits_a_long_span() {
        with_sheet(|sheet| {
            let capacity = strip(sheet, "2VLI20", 3.5 * IN).composite_capacity(sheet, concrete(sheet, 3.0), given(sheet, "l", 12.0 * FT));
            assert_near(capacity, 158.75 * PSF, 0.001);
        });
    }
}

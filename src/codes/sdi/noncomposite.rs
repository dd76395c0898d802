//! The finished slab on form deck.

use super::{DeckStrip, MOST_LOAD, NONCOMPOSITE, SlabConcrete, deflection_coefficient};
use crate::codes::aci318::phi;
use crate::codes::asce7::Combination;
use crate::sheet::{Sheet, Term, max, min};
use crate::units::*;

impl<'s> DeckStrip<'s> {
    /// The superimposed load on form deck, which either the mesh or the deck itself carries.
    pub fn form_capacity(&self, sheet: Sheet<'s>, concrete: SlabConcrete<'s>, span: Term<'s>, spans: usize, mesh: Term<'s>) -> Term<'s> {
        let on_mesh = self.mesh_capacity(sheet, concrete, span, mesh);
        let sheet = sheet.cite(NONCOMPOSITE);
        let coefficient = if spans >= 3 { 0.10 } else { 0.125 };
        let bare = self.allowed_stress * min(self.positive_modulus, self.negative_modulus) / (coefficient * self.width * span.pow(2));
        let bare = sheet.step("w_bare as q_bare", "Allowable total load on the deck alone", PSF, bare);
        let stiff = self.modulus * self.inertia / (240.0 * (deflection_coefficient(spans) * self.width * span.pow(3)));
        let stiff = sheet.step("w_stiff as q_Δ", "Allowable load for a deflection of L/240", PSF, stiff);
        max(on_mesh, min(min(bare - self.weight, stiff), MOST_LOAD))
    }

    /// The slab as reinforced concrete, in an interior span. The deck carries its weight.
    fn mesh_capacity(&self, sheet: Sheet<'s>, concrete: SlabConcrete<'s>, span: Term<'s>, mesh: Term<'s>) -> Term<'s> {
        let Self { width: b, ribs, topping: t, depth: h, .. } = *self;
        let fy = sheet.assumed("fy_mesh as f_y", "Specified yield strength of WWR", KSI, 60.0 * KSI);
        let lambda = concrete.lightweight_factor(sheet);
        let is_draped = t.at_least(3.0 * IN);
        let cover = if is_draped.holds { (0.875 * IN).into() } else { t / 2.0 };
        let lie = if is_draped.holds { "draped" } else { "flat" };
        let below = sheet.because(is_draped).step("d_pos", format_args!("Effective depth to the {lie} WWR at midspan"), IN, t - cover);
        let above = sheet.step("d_neg", "Effective depth to the WWR at a support", IN, h - cover);
        let tension = sheet.step("T", "WWR tension force", LB, mesh * b * fy);
        let strength =
            |depth: Term<'s>, width: Term<'s>| phi::TENSION_CONTROLLED * tension * (depth - tension / (1.7 * concrete.fc * width));
        let sagging = sheet.step("phiMn_pos", "Design flexural strength at midspan", LB_IN, strength(below, b));
        let hogging = sheet.step("phiMn_neg", "Design flexural strength at a support", LB_IN, strength(above, ribs));
        let shear = sheet.step("phiVn", "Design shear strength", LB, phi::SHEAR * (2.0 * lambda * concrete.fc.sqrt_psi() * ribs * above));
        let is_short = span.at_most(10.0 * FT);
        let divisor = if is_short.holds { 12.0 } else { 11.0 };
        let factored = min(min(16.0 * sagging / (b * span.pow(2)), divisor * hogging / (b * span.pow(2))), 2.0 * shear / (b * span));
        let factored = sheet.because(is_short).step("wu_mesh as q_u", "Maximum factored load on the slab", PSF, factored);
        sheet.step(
            "w_mesh as q_WWR",
            "Allowable load on the reinforced slab",
            PSF,
            min(factored / Combination::DEAD_AND_LIVE.live, MOST_LOAD),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::codes::sdi::tests::{concrete, strip};
    use crate::testing::{assert_near, given, with_sheet};

    /// Computed from the formulas. With the heavier mesh the slab carries more; with the lighter, the deck at L/240.
    #[test]
    fn the_mesh_or_the_deck_carries_the_load() {
        for (mesh, expected) in [(0.042 * IN2_PER_FT, 144.0 * PSF), (0.028 * IN2_PER_FT, 110.18 * PSF)] {
            with_sheet(|sheet| {
                let span = given(sheet, "l", 4.0 * FT);
                let capacity =
                    strip(sheet, "1.0C24", 2.5 * IN).form_capacity(sheet, concrete(sheet, 4.0), span, 3, given(sheet, "mesh", mesh));
                assert_near(capacity, expected, 0.001);
            });
        }
    }
}

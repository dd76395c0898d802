//! The Steel Deck Institute's standards for composite and non-composite floor deck, by ASD, on a strip one foot wide.

mod composite;
mod construction;
mod noncomposite;

use super::Aci318;
use crate::catalog::Deck;
use crate::sheet::{Clause, Sheet, Term, Verdict, max};
use crate::units::*;

pub const COMPOSITE: Clause = Clause::new("SDI C-2017", "");
pub const NONCOMPOSITE: Clause = Clause::new("SDI NC-2017", "");

/// Ω for the bare deck in bending.
const BENDING_SAFETY_FACTOR: f64 = 1.67;

/// No maker's table goes higher.
const MOST_LOAD: Amount = Amount::new(400.0, PSF);

/// A foot of deck with its concrete, as steps.
#[derive(Clone, Copy)]
pub struct DeckStrip<'s> {
    pub deck: &'static Deck,
    pub rib_height: Term<'s>,
    pub pitch: Term<'s>,
    pub rib_width: Term<'s>,
    pub steel_weight: Term<'s>,
    pub topping: Term<'s>,
    pub depth: Term<'s>,
    pub mean_depth: Term<'s>,
    /// Of the deck and its concrete.
    pub weight: Term<'s>,
    pub width: Term<'s>,
    /// The width of the ribs in the strip.
    ribs: Term<'s>,
    fy: Term<'s>,
    modulus: Term<'s>,
    allowed_stress: Term<'s>,
    inertia: Term<'s>,
    positive_modulus: Term<'s>,
    negative_modulus: Term<'s>,
    shear: Term<'s>,
    reaction: Option<Term<'s>>,
}

#[derive(Clone, Copy)]
pub struct SlabConcrete<'s> {
    pub fc: Term<'s>,
    pub density: Term<'s>,
    pub modulus: Term<'s>,
}

impl<'s> SlabConcrete<'s> {
    fn lightweight_factor(self, sheet: Sheet<'s>) -> Term<'s> {
        let is_light = self.density.below(135.0 * PCF);
        sheet.because(is_light).step("lambda", "Lightweight concrete modification factor", NUMBER, if is_light.holds { 0.75 } else { 1.0 })
    }
}

/// The coefficient of w·l⁴/EI for a sheet over one, two or three spans.
fn deflection_coefficient(spans: usize) -> f64 {
    match spans {
        ..=1 => 0.0130,
        2 => 0.0054,
        _ => 0.0069,
    }
}

impl<'s> DeckStrip<'s> {
    pub fn record(sheet: Sheet<'s>, deck: &'static Deck, topping: Term<'s>, density: Term<'s>) -> Self {
        let table = sheet.cite(Deck::SOURCE);
        let rib_height = table.listed("hr", "Rib height", IN, deck.rib_height * IN);
        let pitch = table.listed("pitch as p", "Rib pitch", IN, deck.pitch * IN);
        let rib_width = table.listed("wr", "Average rib width", IN, deck.rib_width * IN);
        let steel_weight = table.listed("steel_weight as q_deck", "Deck self-weight", PSF, deck.weight * PSF);
        let fy = table.listed("fy as F_yd", "Deck yield stress", KSI, deck.fy * KSI);
        let inertia = table.listed("Ip", "Deck moment of inertia per foot of width", IN4, deck.inertia * IN4);
        let positive_modulus = table.listed("Sp", "Positive section modulus per foot of width", IN3, deck.positive_modulus * IN3);
        let negative_modulus = table.listed("Sn", "Negative section modulus per foot of width", IN3, deck.negative_modulus * IN3);
        let shear = table.listed("Va", "Allowable shear per foot of width", LB, deck.shear * LB);
        let reaction = deck.reaction.map(|reaction| table.listed("Ra", "Allowable interior reaction, 4 in bearing", LB, reaction * LB));
        let modulus = sheet.cite(Self::standard(deck)).listed("Ed", "Modulus of elasticity of the deck", KSI, 29_500.0 * KSI);
        let width = sheet.step("b", "Design strip width", IN, 12.0 * IN);
        let ribs = sheet.step("bw", "Rib width within the design strip", IN, width * rib_width / pitch);
        let depth = sheet.step("h", "Total slab thickness", IN, topping + rib_height);
        let mean_depth = sheet.step("de", "Average concrete depth", IN, topping + rib_height * rib_width / pitch);
        let weight = sheet.step("weight as q_slab", "Slab and deck self-weight", PSF, mean_depth * density + steel_weight);
        let allowed_stress = sheet.cite(Self::standard(deck)).step("Fb", "Allowable bending stress", KSI, fy / BENDING_SAFETY_FACTOR);
        Self {
            deck,
            rib_height,
            pitch,
            rib_width,
            steel_weight,
            topping,
            depth,
            mean_depth,
            weight,
            width,
            ribs,
            fy,
            modulus,
            allowed_stress,
            inertia,
            positive_modulus,
            negative_modulus,
            shear,
            reaction,
        }
    }

    pub fn standard(deck: &Deck) -> Clause {
        if deck.composite { COMPOSITE } else { NONCOMPOSITE }
    }

    /// Checks the area of the `mesh`. Over form deck the slab is reinforced concrete, under the `concrete` code.
    pub fn check_shrinkage_steel(&self, sheet: Sheet<'s>, concrete: Aci318, mesh: Term<'s>) -> Verdict {
        let (clause, least) = match self.deck.composite {
            true => (COMPOSITE, max(0.00075 * self.topping, 0.028 * IN2_PER_FT)),
            false => (concrete.shrinkage_steel(), 0.0018 * self.topping),
        };
        let least = sheet.cite(clause).step("As_min", "Minimum shrinkage and temperature reinforcement", IN2_PER_FT, least);
        sheet.cite(clause).detailing().check("shrinkage", "Shrinkage and temperature reinforcement", least, mesh)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    pub fn strip<'s>(sheet: Sheet<'s>, name: &str, topping: Amount) -> DeckStrip<'s> {
        let deck = Deck::all().iter().find(|deck| deck.name == name).unwrap();
        DeckStrip::record(sheet, deck, given(sheet, "t", topping), given(sheet, "wc", 145.0 * PCF))
    }

    pub fn concrete(sheet: Sheet<'_>, ksi: f64) -> SlabConcrete<'_> {
        SlabConcrete {
            fc: given(sheet, "fc", ksi * KSI),
            density: given(sheet, "density", 145.0 * PCF),
            modulus: given(sheet, "Ec", 1746.0 * ksi.sqrt() * KSI),
        }
    }

    /// Published: the maker's table (tests/reference/steel/deck-shoring.yaml).
    #[test]
    fn weight_of_the_slab() {
        with_sheet(|sheet| {
            assert_near(strip(sheet, "2VLI20", 3.5 * IN).weight, 56.3 * PSF, 0.002);
        });
    }

    /// Computed from the formulas.
    #[test]
    fn least_shrinkage_steel() {
        for (name, topping, least) in [("2VLI20", 2.5, 0.028), ("2VLI20", 4.5, 0.0405), ("1.0C24", 2.5, 0.054)] {
            with_sheet(|sheet| {
                let mesh = given(sheet, "mesh", least * IN2_PER_FT);
                let verdict = strip(sheet, name, topping * IN).check_shrinkage_steel(sheet, Aci318::E19, mesh);
                assert!((verdict.ratio - 1.0).abs() < 1e-9, "{name}");
            });
        }
    }
}

//! A slab on steel deck: its unshored span, its load capacity and its shrinkage steel.

use super::{AppliedLoads, DeckInput};
use crate::catalog::{Deck, Mesh};
use crate::codes::sdi::{DeckStrip, SlabConcrete};
use crate::members::Basis;
use crate::sheet::{Notate, Sheet, Term, text};
use crate::units::*;

/// All that is known of the slab before its deck and mesh are chosen.
pub struct DeckSpan<'a, 's> {
    pub basis: Basis<'a, 's>,
    pub input: &'a DeckInput,
    pub concrete: SlabConcrete<'s>,
    pub topping: Term<'s>,
    pub span: Term<'s>,
    pub loads: &'a AppliedLoads<'s>,
}

#[derive(Clone, Copy)]
pub struct Slab<'s> {
    pub strip: DeckStrip<'s>,
    pub mesh: &'static Mesh,
    pub mesh_area: Term<'s>,
    /// The checks of the finished slab hold, whatever the unshored span.
    holds_when_cured: bool,
}

impl<'s> DeckSpan<'_, 's> {
    /// The lightest deck and mesh that pass, or else the heaviest deck with the mesh that its finished slab needs; and whether it passes.
    /// A deck that is not given is one that `suits`.
    pub fn search(&self, sheet: Sheet<'s>, suits: impl Fn(&Deck) -> bool) -> Option<(Slab<'s>, bool)> {
        let input = self.input;
        let decks = || Deck::all().iter().filter(|deck| input.profile.given.map_or_else(|| suits(deck), |given| given == *deck));
        let meshes = || Mesh::all().iter().filter(|mesh| input.mesh.given.is_none_or(|given| given == *mesh));
        let slabs = |deck| meshes().map(move |mesh| sheet.trial(|sheet| self.check(sheet, deck, mesh)));
        if let Some((slab, _)) = decks().flat_map(slabs).find(|(_, verdict)| verdict.ok) {
            return Some((slab, true));
        }
        let heaviest = decks().next_back()?;
        let (slab, _) = slabs(heaviest).find(|(slab, _)| slab.holds_when_cured).or_else(|| slabs(heaviest).next_back())?;
        Some((slab, false))
    }

    pub fn check(&self, sheet: Sheet<'s>, deck: &'static Deck, mesh: &'static Mesh) -> Slab<'s> {
        let input = self.input;
        let standard = sheet.cite(DeckStrip::standard(deck));
        sheet.designation("type", "Deck", deck);
        sheet.designation("mesh", "Welded wire reinforcement (WWR)", mesh);
        sheet.designed(&input.profile, deck.name.as_str());
        sheet.designed(&input.mesh, mesh.name.as_str());
        let spans = sheet.input("spans as N_s", "Deck span condition: 1 single, 2 double, 3 triple", NUMBER, &input.spans).count();
        let mesh_area = sheet.cite(Mesh::SOURCE).listed("As as A_WWR", "Area of WWR", IN2_PER_FT, mesh.area * IN2_PER_FT);
        let strip = DeckStrip::record(sheet, deck, self.topping, self.concrete.density);

        sheet.heading("Unshored construction");
        let span = sheet.step("span as l", "Deck span", FT, self.span);
        standard.check("unshored", "Unshored span", span, strip.unshored_span(sheet, spans));

        sheet.heading("Finished slab");
        let load = sheet.step("w_super as q_super", "Unreduced superimposed load", PSF, self.loads.superimposed + self.loads.live.whole());
        let name = "capacity as q_allow";
        let title = "Allowable superimposed load";
        let capacity = match &input.capacity {
            Some(given) => sheet.input(name, "Manufacturer's allowable superimposed load", PSF, given),
            None if deck.composite => standard.step(name, title, PSF, strip.composite_capacity(sheet, self.concrete, span)),
            None => standard.step(name, title, PSF, strip.form_capacity(sheet, self.concrete, span, spans, mesh_area)),
        };
        let carries = standard.check("load", "Superimposed load", load, capacity);
        let is_reinforced = strip.check_shrinkage_steel(sheet, self.basis.codes.concrete, mesh_area);
        self.describe(sheet, deck, mesh);
        Slab { strip, mesh, mesh_area, holds_when_cured: carries.ok && is_reinforced.ok }
    }

    fn describe(&self, sheet: Sheet<'s>, deck: &Deck, mesh: &Mesh) {
        let input = self.input;
        sheet.schedule(
            "Deck",
            deck,
            text!(self.topping.fractional(), " of concrete over the ribs, ", mesh, " WWR"),
            input.profile.is_designed(),
        );
        sheet.unconfirmed(
            "Deck properties are from a transcription of the manufacturer's tables. The SDI span and load provisions were not checked against the published standard.",
        );
        match (deck.composite, &input.capacity) {
            (_, Some(_)) => {}
            (true, None) => sheet.note(
                "The embossments are assumed to develop the yield strength of the deck. Older tables allow much less: confirm the load with the manufacturer.",
            ),
            (false, None) => {
sheet.note("The deck must be galvanized, because it permanently supports the slab. Only interior spans are checked: end spans require more WWR.");
sheet.not_checked("End spans of a reinforced slab on form deck, whose moments are greater than those of the interior span that is checked.");
}
        }
    }
}

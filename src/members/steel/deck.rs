//! The deck and its slab: unshored span, load capacity, shrinkage steel and fire.

use super::bay::Bay;
use crate::catalog::{Deck, Mesh};
use crate::codes::ibc;
use crate::codes::sdi::{self, DeckStrip};
use crate::sheet::{CheckKind, MemberKind, Sheet, Term, max};
use crate::units::*;

#[derive(Clone, Copy)]
pub struct Slab<'s> {
    pub strip: DeckStrip<'s>,
    pub mesh: &'static Mesh,
    pub mesh_area: Term<'s>,
    /// The checks of the finished slab hold, whatever the unshored span.
    pub holds_when_cured: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Protection {
    None,
    Framing,
    FramingAndDeck,
}

impl<'s> Slab<'s> {
    pub fn check(sheet: Sheet<'s>, bay: &Bay<'_, 's>, spacing: Term<'s>, deck: &'static Deck, mesh: &'static Mesh) -> Self {
        let (sheet, input, floor) = (sheet.member(MemberKind::Deck), &bay.input.common.deck, bay.floor);
        let standard = sheet.cite(DeckStrip::standard(deck));
        sheet.designation("type", "Deck", deck);
        sheet.designation("mesh", "Mesh", mesh);
        sheet.designed(&input.profile, deck.name.as_str());
        sheet.designed(&input.mesh, mesh.name.as_str());
        let sheets = sheet.input("spans as N_s", "Spans under one sheet", NUMBER, &input.spans).count();
        let mesh_area = sheet.cite(Mesh::SOURCE).listed("As as A_mesh", "Area of the mesh", IN2_PER_FT, mesh.area * IN2_PER_FT);
        let strip = DeckStrip::record(sheet, deck, bay.topping, bay.concrete.density);

        sheet.heading("Span without shores");
        let span = sheet.step("span as l", "Span of the deck", FT, spacing);
        standard.check("unshored", "Unshored span", span, strip.unshored_span(sheet, sheets));

        sheet.heading("Finished slab");
        let load = sheet.step("w_super as q_super", "Superimposed load, unreduced", PSF, floor.superimposed + floor.service_live().whole());
        let (name, title) = ("capacity as q_allow", "Allowed superimposed load");
        let capacity = match &input.capacity {
            Some(given) => sheet.input(name, "The maker's allowed superimposed load", PSF, given),
            None if deck.composite => standard.step(name, title, PSF, strip.composite_capacity(sheet, bay.concrete, span)),
            None => standard.step(name, title, PSF, strip.form_capacity(sheet, bay.concrete, span, sheets, mesh_area)),
        };
        let carries = standard.check("load", "Superimposed load", load, capacity);
        let (clause, least) = match deck.composite {
            true => (sdi::COMPOSITE, max(0.00075 * bay.topping, 0.028 * IN2_PER_FT)),
            false => (floor.codes.concrete.shrinkage_steel(), 0.0018 * bay.topping),
        };
        let least = sheet.cite(clause).step("As_min", "Least shrinkage steel", IN2_PER_FT, least);
        let is_reinforced = sheet.cite(clause).detailing().check("shrinkage", "Shrinkage steel", least, mesh_area);

        let slab = Self { strip, mesh, mesh_area, holds_when_cured: carries.ok && is_reinforced.ok };
        if sheet.is_recording() {
            slab.describe(sheet, bay);
            warn_of_assumptions(sheet, bay, spacing, sheets);
        }
        slab
    }

    fn describe(&self, sheet: Sheet<'s>, bay: &Bay<'_, 's>) {
        let (input, deck) = (&bay.input.common.deck, self.strip.deck);
        let details = format!("{} of concrete over the ribs, {} mesh", print::inches(bay.topping.base()), self.mesh.label());
        sheet.schedule("Deck", &deck.name, details, input.profile.given.is_none());
        sheet.unconfirmed(
            "The deck's figures come from a transcription of the maker's tables, and the SDI rules for its spans and loads are recalled.",
        );
        match (deck.composite, &input.capacity) {
            (_, Some(_)) => {}
            (true, None) => sheet.note(
                "The embossments are taken to develop the deck's yield. Older tables allow much less: confirm the load with the maker.",
            ),
            (false, None) => sheet.note(
                "The deck must be galvanized, since it carries the slab for life. These are interior spans: end spans need more mesh.",
            ),
        }
    }

    pub fn check_fire(&self, sheet: Sheet<'s>, bay: &Bay<'_, 's>) -> Protection {
        let (sheet, title) = (sheet.about(CheckKind::Fire).scope("fire", "fire"), "Fire protection");
        if bay.floor.criteria.fire.is_none() {
            sheet.choice("protection", title, "none");
            return Protection::None;
        }
        sheet.heading("Fire");
        let (cited, name, least) = (sheet.cite(ibc::LISTED_ASSEMBLY), "topping_min as t_min", "Least topping");
        let is_thick = bay.fire_topping.map(|listed| (listed, bay.topping.at_least(listed)));
        let deciding = is_thick.map_or(sheet, |(_, is_thick)| sheet.because(is_thick));
        let (protection, words, least) = match is_thick {
            Some((listed, is_thick)) if is_thick.holds => (Protection::Framing, "framing", cited.step(name, least, IN, listed)),
            _ => (Protection::FramingAndDeck, "framing and deck", cited.listed(name, "Least topping over protected deck", IN, 2.5 * IN)),
        };
        deciding.choice("protection", title, words);
        cited.detailing().check("slab", "Topping thickness", least, bay.topping);
        sheet.note("A listed assembly must be chosen. The ratings are for restrained floors, and the spray is taken to add no load.");
        sheet.unconfirmed("The toppings for a fire rating are typical of listed assemblies such as UL D902, as recalled.");
        protection
    }
}

fn warn_of_assumptions<'s>(sheet: Sheet<'s>, bay: &Bay<'_, 's>, spacing: Term<'s>, sheets: usize) {
    if (sheets as f64 * spacing).above(bay.floor.grid.length(bay.span().across())).holds {
        sheet.warn(format_args!("The deck is taken to run over {sheets} spans, which is more than the grid has room for. Unless the floor goes on, lower deck.spans."));
    }
    if bay.input.common.deck.capacity.is_some() && bay.framing().spaces().given.is_none() {
        sheet.warn(format_args!("The maker's capacity is used at a designed span of {spacing}. Confirm that it holds there."));
    }
}

//! The keys of a slab on deck, a steel beam and a joist.

use crate::catalog::{Deck, Joist, Mesh};
use crate::input::*;
use crate::members::w_beam::WInput;
use crate::sheet::{Given, Key, Refusal, Size};
use crate::units::*;

block! {
    #[derive(Debug)]
    pub struct ConcreteInput {
        /// The specified compressive strength; at most 6 ksi for lightweight concrete.
        fc: Given = measure(KSI, 3.0, 10.0).or("4 ksi"),
        /// The unit weight. Below 135 pcf the concrete is lightweight.
        density: Given = measure(PCF, 90.0, 155.0).or("145 pcf"),
    }

    #[derive(Debug)]
    pub struct DeckInput(composite: bool) {
        /// The profile and gage, such as 3VLI19 (composite) or 1.5C20 (form deck).
        profile "type": Size<&'static Deck> = deck(composite).or_designed(),
        /// The concrete above the ribs; by default 2.5 in, or as fire requires over composite deck. Required vibration checks may add more.
        topping: Size<Given> = measure(IN, if composite { 2.0 } else { 1.5 }, 12.0).or_designed(),
        /// The welded wire reinforcement (WWR), such as 6x6-W2.1.
        mesh: Size<&'static Mesh> = mesh().or_designed(),
        /// The deck span condition: 1 single, 2 double or 3 triple.
        spans: Given = count(1, 3).or("3"),
        /// The manufacturer's allowable superimposed load, which replaces the calculated one.
        capacity: Option<Given> = measure(PSF, 1.0, 1000.0).optional(),
    }

    #[derive(Debug)]
    pub struct MemberInput {
        shape "..": WInput = WInput::rule(),
        /// The total number of ¾ in studs, for a composite member with a `section`.
        studs: Size<Given> = count(2, 2000).or_designed(),
    }

    #[derive(Debug)]
    pub struct JoistInput {
        /// A K-series joist, such as 16K5.
        section: Size<&'static Joist> = word(Joist::all().iter().map(|joist| (joist.name.as_str(), joist))).or_designed(),
        /// The maximum depth of a joist that the search may choose.
        max_depth: Option<Given> = measure(IN, 4.0, 60.0).optional(),
    }
}

impl ConcreteInput {
    /// The rule, with the limits that tie one key to another.
    pub fn checked_rule() -> Rule<Self> {
        Self::rule().or_empty().ensure(limit_lightweight_strength)
    }
}

impl DeckInput {
    /// The rule, with the limits that tie one key to another.
    pub fn checked_rule(composite: bool) -> Rule<Self> {
        Self::rule(composite).or_empty().ensure(|deck, _| ensure_capacity_has_deck(deck))
    }
}

impl MemberInput {
    /// The rule, with the limits that tie one key to another.
    pub fn checked_rule(composite: bool) -> Rule<Self> {
        Self::rule().ensure(move |member, _| match &member.studs.given {
            Some(studs) if !composite => {
                Err(studs.key.refuse("a plain member has no studs", "remove them, or use `type: composite-steel`"))
            }
            Some(studs) if member.shape.section.is_designed() => Err(studs
                .key
                .refuse("studs are given, but their shape is left to be designed", "give the `section` too, or leave both to be designed")),
            _ => Ok(()),
        })
    }
}

fn ensure_capacity_has_deck(deck: &DeckInput) -> Result<(), Refusal> {
    match deck.capacity.as_ref().filter(|_| deck.profile.is_designed()) {
        Some(capacity) => {
            Err(capacity.key.refuse("a maker's capacity is for one deck, but the deck is left to be designed", "give its `type` too"))
        }
        None => Ok(()),
    }
}

fn deck(composite: bool) -> Rule<&'static Deck> {
    word(Deck::all().iter().map(|deck| (deck.name.as_str(), deck))).ensure(move |deck, key| match (deck.composite, composite) {
        (false, true) => {
            Err(key.refuse("a composite floor needs composite deck, and this is form deck", "use 1.5VL, 1.5VLR, 2VLI or 3VLI"))
        }
        (true, false) => Err(key.refuse("this floor takes form deck, and this is composite deck", "use 0.6C, 1.0C, 1.5C, 2C or 3C")),
        _ => Ok(()),
    })
}

/// Drawings often give the wire both ways: 6x6-W2.1xW2.1.
fn mesh() -> Rule<&'static Mesh> {
    word_with(Mesh::all().iter().map(|mesh| (mesh.name.as_str(), mesh)), |text| {
        let plain = text.to_lowercase().replace(' ', "").replace('×', "x");
        let once = plain.rsplit_once("xw").or(plain.rsplit_once("/w")).filter(|(first, wire)| first.ends_with(&format!("w{wire}")));
        once.map_or(plain.as_str(), |(first, _)| first).to_owned()
    })
}

fn limit_lightweight_strength(concrete: &ConcreteInput, _: &Key) -> Result<(), Refusal> {
    match at_most(135.0, concrete.density.to(PCF)) || at_most(concrete.fc.to(KSI), 6.0) {
        true => Ok(()),
        false => Err(concrete.fc.key.refuse("AISC 360 counts at most 6 ksi for lightweight concrete", "use 6 ksi or less")),
    }
}

//! What a square foot of the typical bay is made of.

use crate::sheet::{Sheet, Term};
use crate::units::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    Steel,
    Joists,
    Deck,
    Studs,
    Concrete,
    Rebar,
    Strand,
    Formwork,
    Plank,
    Precast,
    Fireproofing,
}

impl Item {
    /// Its key in `rates`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Steel => "steel",
            Self::Joists => "joists",
            Self::Deck => "deck",
            Self::Studs => "studs",
            Self::Concrete => "concrete",
            Self::Rebar => "rebar",
            Self::Strand => "strand",
            Self::Formwork => "formwork",
            Self::Plank => "plank",
            Self::Precast => "precast",
            Self::Fireproofing => "fireproofing",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Steel => "Structural steel",
            Self::Joists => "Joists",
            Self::Deck => "Steel deck",
            Self::Studs => "Shear studs",
            Self::Concrete => "Cast-in-place concrete",
            Self::Rebar => "Reinforcing bars and WWR",
            Self::Strand => "Post-tensioning strand",
            Self::Formwork => "Formwork contact area",
            Self::Plank => "Hollow-core plank",
            Self::Precast => "Precast concrete",
            Self::Fireproofing => "Spray-applied fireproofing (SFRM)",
        }
    }

    /// That of its quantity in a unit of floor area.
    fn unit(self) -> Unit {
        match self {
            Self::Steel | Self::Joists | Self::Deck | Self::Rebar | Self::Strand | Self::Plank => PSF,
            Self::Studs => PER_FT2,
            Self::Concrete | Self::Precast => YD3_PER_FT2,
            Self::Formwork | Self::Fireproofing => NUMBER,
        }
    }
}

pub struct Takeoff<'s> {
    /// Where the quantities are written, and any working that leads to them.
    pub sheet: Sheet<'s>,
    pub quantities: Vec<(Item, Term<'s>)>,
    /// The strength of the cast-in-place concrete, which sets its carbon.
    pub concrete_strength: Option<Term<'s>>,
    /// The density of the precast concrete, whose carbon goes by weight.
    pub precast_density: Option<Term<'s>>,
}

impl<'s> Takeoff<'s> {
    pub fn begin(sheet: Sheet<'s>) -> Self {
        sheet.section("Quantities");
        sheet.heading("Quantities per square foot of floor");
        Self { sheet: sheet.scope("quantity", ""), quantities: vec![], concrete_strength: None, precast_density: None }
    }

    pub fn add(&mut self, item: Item, quantity: Term<'s>) {
        let name = item.name();
        self.quantities.push((item, self.sheet.step(format_args!("{name} as Q_{name}"), item.title(), item.unit(), quantity)));
    }

    pub fn add_concrete(&mut self, volume: Term<'s>, strength: Term<'s>) {
        self.add(Item::Concrete, volume);
        self.concrete_strength = Some(strength);
    }

    pub fn add_precast(&mut self, volume: Term<'s>, density: Term<'s>) {
        self.add(Item::Precast, volume);
        self.precast_density = Some(density);
    }
}

//! Steel deck and welded wire mesh.

use std::sync::LazyLock;

use serde::Deserialize;

use crate::sheet::{Clause, Designation, Text, ToText};

/// For a foot of width. `data/decks.csv` gives the units.
#[derive(Debug, Deserialize, PartialEq)]
pub struct Deck {
    pub name: String,
    pub composite: bool,
    pub fy: f64,
    pub rib_height: f64,
    pub pitch: f64,
    pub rib_width: f64,
    pub centroid: f64,
    pub weight: f64,
    pub inertia: f64,
    pub positive_modulus: f64,
    pub negative_modulus: f64,
    pub shear: f64,
    pub reaction: Option<f64>,
}

impl Deck {
    pub const SOURCE: Clause = Clause::new("Vulcraft deck tables", "(2020)");

    /// Every deck, from the lightest; of two that weigh the same, the one that holds less concrete comes first.
    pub fn all() -> &'static [Self] {
        static DECKS: LazyLock<Vec<Deck>> = LazyLock::new(|| {
            let concrete = |deck: &Deck| deck.rib_height * deck.rib_width / deck.pitch;
            let mut decks: Vec<Deck> = super::rows(include_str!("data/decks.csv"));
            decks.sort_by(|a, b| a.weight.total_cmp(&b.weight).then(concrete(a).total_cmp(&concrete(b))));
            decks
        });
        &DECKS
    }

    /// Too shallow to span between beams: it is made for joists.
    pub fn is_shallow(&self) -> bool {
        self.rib_height < 1.5
    }
}

#[derive(Debug, Deserialize, PartialEq)]
pub struct Mesh {
    pub name: String,
    /// In square inches for a foot of width.
    pub area: f64,
}

impl Mesh {
    pub const SOURCE: Clause = Clause::new("ASTM A1064", "");

    /// Every mesh, from the lightest.
    pub fn all() -> &'static [Self] {
        static MESHES: LazyLock<Vec<Mesh>> = LazyLock::new(|| super::rows(include_str!("data/meshes.csv")));
        &MESHES
    }

    pub fn label(&self) -> String {
        self.name.replace('x', "×")
    }
}

impl ToText for Deck {
    fn append_to(&self, text: &mut Text) {
        self.name.append_to(text);
    }
}

impl Designation for Deck {
    fn spelling(&self) -> String {
        self.name.clone()
    }
}

impl ToText for Mesh {
    fn append_to(&self, text: &mut Text) {
        self.label().append_to(text);
    }
}

impl Designation for Mesh {
    fn spelling(&self) -> String {
        self.name.clone()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_deck_and_mesh_makes_sense() {
        assert_eq!((Deck::all().len(), Mesh::all().len()), (38, 7));
        for deck in Deck::all() {
            let fiber = deck.inertia / deck.positive_modulus / deck.rib_height;
            assert!((0.45..0.75).contains(&fiber) && deck.rib_width < deck.pitch && deck.centroid < deck.rib_height, "{}", deck.name);
            assert_eq!(deck.reaction.is_none(), deck.is_shallow(), "{}", deck.name);
        }
        for mesh in Mesh::all() {
            let spacing: f64 = mesh.name[..1].parse().unwrap();
            let wire: f64 = mesh.name[5..].parse().unwrap();
            assert!((mesh.area - wire / 100.0 * 12.0 / spacing).abs() < 1e-9, "{}", mesh.name);
        }
    }
}

//! Published sections. Their figures live in `data/`, each file with its source.

mod bar;
mod deck;
mod joist;
mod ledge_beam;
mod plank;
mod w_shape;

pub use bar::{Bar, Strand};
pub use deck::{Deck, Mesh};
pub use joist::Joist;
pub use ledge_beam::{LedgeShape, Ledges};
pub use plank::{PlankShape, StrandPattern};
pub use w_shape::WShape;

use serde::de::DeserializeOwned;

use crate::units::{Amount, PCF};

/// The unit weight of bars, mesh, strand and angles.
pub const STEEL_DENSITY: Amount = Amount::new(490.0, PCF);

/// The rows of a built-in table. Each catalog's test counts them, so a row that does not parse cannot go unnoticed.
fn rows<T: DeserializeOwned>(table: &'static str) -> Vec<T> {
    csv::ReaderBuilder::new().comment(Some(b'#')).from_reader(table.as_bytes()).deserialize().flatten().collect()
}

//! The members of a steel floor: a slab on deck, a plain or composite W beam, and an open-web joist.

mod beam;
mod composite;
mod deck;
mod fire;
mod input;
mod joist;
mod loads;
mod member;
mod studs;
mod vibration;

pub use beam::Beam;
pub use composite::CompositeSlab;
pub use deck::{DeckSpan, Slab};
pub use fire::{Protection, unprotected_topping};
pub use input::{ConcreteInput, DeckInput, JoistInput, MemberInput};
pub use joist::JoistSpan;
pub use loads::{AppliedLoads, CarriedBeams, Carries, GirderFloor};
pub use member::{CatalogSize, Member, Pick, Profile};
pub use vibration::FramedFloor;

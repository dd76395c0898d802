//! A post-tensioned frame with unbonded tendons: the slab along one line of columns, with or without a band.
//!
//! Sagging moments and tension are positive. A [`Frame`] is recorded first, and then its [`Tendons`], which check the stresses.
//! [`Punching`] needs the precompression of the crossing frame too. The bonded [`Bars`] come last.

mod bars;
mod deflection;
mod drawing;
mod frame;
mod input;
mod profile;
mod punching;
mod reversal;
mod slab;
mod spans;
mod strength;
mod stresses;
mod supports;
mod tendons;

pub use bars::Bars;
pub use frame::{ColumnLine, Frame, Restraint, frame_sheet};
pub use input::FrameInput;
pub use punching::{CheckedColumn, Punching};
pub use slab::{Band, Covers, Materials, Slab};
pub use strength::StrengthTables;
pub use tendons::Tendons;

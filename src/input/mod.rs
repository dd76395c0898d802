//! From bytes to typed values, with located faults.
//!
//! A [`Rule`] reads one kind of value in every spelling, and describes it for the JSON Schema. [`block!`] puts rules
//! together into a struct. The blocks that every calculation shares are here; loads and systems declare their own.

mod block;
mod date;
pub mod decode;
mod fault;
mod floor;
mod materials;
mod overrides;
mod project;
mod rebar;
mod rule;
mod scalars;
mod schema;
mod tree;

pub(crate) use block::block;
pub use block::{Field, Named, PerPlace, constant, list, named, per_place, read_block, tagged};
pub use date::Date;
pub use fault::{Fault, Faults, Source, nearest, suggestion};
pub use floor::*;
pub use materials::*;
pub use overrides::Override;
pub use project::*;
pub use rebar::{BarLayout, NoBars, bar_count, bar_layout, bar_size, bar_spacing, optional_bars};
pub use rule::{Reader, Rule};
pub use scalars::*;
pub use tree::{Node, Place, Value, fold, parse_yaml};

//! The floor systems. A new one is a module that implements [`FloorSystem`], a line in [`TYPES`], and a prose template.

mod concrete;

mod filigree;
mod floor;
mod girder_line;
mod input;

mod options;
mod outcome;
mod plank;
mod post_tensioned;
mod search;
mod slab_plan;
mod steel;
mod takeoff;

pub use floor::Floor;
pub use input::{Notes, System};
pub use options::Pricing;
pub use outcome::Outcome;
pub use takeoff::{Item, Takeoff};

use crate::input::Rule;
use crate::members::column::ColumnMaterial;
use crate::sheet::{Refusal, Sheet};

/// A system's own keys, which know how to design or check it.
pub trait FloorSystem: std::fmt::Debug + Send + Sync {
    fn calculate<'s>(&self, sheet: Sheet<'s>, floor: &Floor<'s>) -> Result<Outcome<'s>, Refusal>;

    /// True for a floor that is continuous with its columns, and so needs their size and length.
    fn frames_into_columns(&self) -> bool {
        true
    }
}

pub struct SystemType {
    /// As `type` spells it, which also names its prose template.
    pub name: &'static str,
    pub title: &'static str,
    /// What its columns are made of. None for a floor on walls.
    pub columns: Option<ColumnMaterial>,
    rule: fn() -> Rule<Box<dyn FloorSystem>>,
}

const fn system(
    name: &'static str,
    title: &'static str,
    columns: Option<ColumnMaterial>,
    rule: fn() -> Rule<Box<dyn FloorSystem>>,
) -> SystemType {
    SystemType { name, title, columns, rule }
}

const STEEL: Option<ColumnMaterial> = Some(ColumnMaterial::Steel);
const CONCRETE: Option<ColumnMaterial> = Some(ColumnMaterial::Concrete);

pub const TYPES: &[SystemType] = &[
    system("composite-steel", "Composite steel", STEEL, steel::composite),
    system("noncomposite-steel", "Non-composite steel", STEEL, steel::noncomposite),
    system("steel-joists", "Steel joist framing", STEEL, steel::joists),
    system("one-way-slab", "One-way slab on beams", CONCRETE, concrete::one_way_slab),
    system("two-way-slab-on-beams", "Two-way slab on beams", CONCRETE, concrete::slab_on_beams),
    system("flat-plate", "Flat plate", CONCRETE, concrete::flat_plate),
    system("flat-slab", "Flat slab with drop panels", CONCRETE, concrete::flat_slab),
    system("plank-on-steel", "Hollow-core plank on steel", STEEL, plank::on_steel),
    system("plank-on-walls", "Hollow-core plank on walls", None, plank::on_walls),
    system("plank-on-precast", "Hollow-core plank on precast beams", CONCRETE, plank::on_precast),
    system("pt-flat-plate", "Post-tensioned flat plate", CONCRETE, post_tensioned::flat_plate),
    system("pt-band-beams", "Post-tensioned slab on bands", CONCRETE, post_tensioned::band_beams),
    system("filigree", "Filigree slab and beam", CONCRETE, filigree::filigree),
];

fn boxed(system: impl FloorSystem + 'static) -> Box<dyn FloorSystem> {
    Box::new(system)
}

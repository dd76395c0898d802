//! Cast-in-place reinforced concrete: its materials, a slab's section, a beam cast with its slab, and continuous runs of either.

mod beam;
mod beam_sizes;
mod cage;
mod deflection;
mod input;
mod materials;
pub mod one_way;
mod slab;

pub use beam::Stem;
pub use beam_sizes::BeamSize;
pub use cage::{Cage, Demand};
pub use deflection::{Deflecting, SpanDeflection};
pub use input::{BeamInput, Common, SlabInput, beam_depth, beam_width, ensure_slab_bar};
pub use materials::Materials;
pub use slab::{LeastDepth, Slab, SlabSize};

//! A slab or a beam that is continuous over a row of supports.

mod beam;
mod deflection;
mod forces;
mod run;
mod slab;

pub use beam::{BeamRun, ContinuousBeam};
pub use run::{SpanLoads, Supports};
pub use slab::{OneWaySlab, OneWaySlabInput, SlabRun};

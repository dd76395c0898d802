//! Structural analysis. The solvers work in plain inches and pounds, and their callers record what they find as `solved` steps.

pub mod beam;
pub mod frame;
pub mod section;
mod span;
pub mod tee;

pub use span::{Ends, SpanMoments};

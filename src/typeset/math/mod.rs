//! The math tree on paper. The sheets' equations are broken and set here, and the few in prose and tables go to Typst as source.

mod boxes;
mod breaks;
mod set;
mod source;

pub use breaks::break_lines;
pub use set::Setter;
pub use source::source;

//! From a study to files on disk.

mod files;
mod render;
mod stamp;
mod summary;

pub use files::{create_unless_different, replace, write_outputs};
pub use render::{Report, render, render_memo};
pub use stamp::{Stamp, fingerprint, sha256};
pub use summary::{Summary, text_table};

#[cfg(all(test, feature = "pdf"))]
mod tests;

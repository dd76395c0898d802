//! What typesetting is asked for and gives back, with or without Typst.

use std::collections::BTreeMap;

use crate::book::File;

/// What makes a PDF an archive: PDF/A-3b, with these files attached.
pub struct Archival<'a> {
    pub attachments: &'a BTreeMap<String, File>,
    pub day: (i32, u8, u8),
}

pub struct Typeset {
    pub pdf: Vec<u8>,
    pub pages: usize,
    /// A message for each page on which something crosses a margin.
    pub overflows: Vec<String>,
    #[cfg(all(test, feature = "pdf"))]
    pub text: Vec<String>,
}

//! Stands in for the typesetter when the program is built without the feature `pdf`. It refuses whatever needs a PDF.

#[expect(dead_code, reason = "only Typst reads what it is asked for")]
mod product;

pub use product::{Archival, Typeset};

use crate::book::File;
use crate::input::{Fault, Faults};
use crate::report::Manuscript;

/// There are none, so no value of this type can be made, and nothing that takes one can be called.
pub enum Fonts {}

impl Fonts {
    pub fn with(_: &[File]) -> Result<Self, Fault> {
        Err(Fault::new(
            "baybook",
            "this needs a PDF, and the program was built without the feature `pdf`",
            "build it with its default features; `check`, `explain` and `diff` work without them",
        ))
    }

    pub fn first_missing(&self, _: &str) -> Option<(usize, char)> {
        match *self {}
    }
}

pub fn typeset(_: &Manuscript, fonts: &Fonts, _: Option<&Archival<'_>>) -> Result<Typeset, Faults> {
    match *fonts {}
}

/// Nothing is cached.
pub fn forget_older_than(_: usize) {}

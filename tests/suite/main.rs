//! The tests that use baybook from outside: through its library, or by running the real program in a folder of their own.

// The tests check the product against the platform's own arithmetic, within a tolerance.
#![allow(clippy::disallowed_methods)]

#[cfg(feature = "pdf")]
mod archives;
mod commands;
mod examples;
mod keys;
mod layers;
mod limits;
mod load_rules;
mod manual;
mod mistakes;
#[cfg(feature = "pdf")]
mod outputs;
mod properties;
#[cfg(feature = "pdf")]
mod prose;
mod provisions;
mod reference;
mod releases;
mod revisions;
mod searches;
mod spellings;
mod stacks;
#[cfg_attr(not(feature = "pdf"), allow(dead_code, reason = "some of it serves only the tests that need a PDF"))]
mod support;
mod verdicts;
#[cfg(not(feature = "pdf"))]
mod without_pdf;

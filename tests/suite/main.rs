//! The tests that use baybook from outside: through its library, or by running the real program in a folder of their own.

mod archives;
mod commands;
mod examples;
mod keys;
mod limits;
mod load_rules;
mod manual;
mod mistakes;
mod outputs;
mod properties;
mod prose;
mod provisions;
mod reference;
mod revisions;
mod searches;
mod spellings;
mod support;
mod verdicts;

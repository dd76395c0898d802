//! The warning for keys that a file gives where they have no effect. A refusal would stop files that earlier releases built.

use std::fmt::Display;

use super::{Input, Key, RemarkKind, Sheet};

/// The key of a value that the file gives, as against a default.
pub fn stated<T>(input: &Input<T>) -> Option<&Key> {
    input.stated.then_some(&input.key)
}

/// The key of an optional value, if the file gives it.
pub fn present<T>(input: Option<&Input<T>>) -> Option<&Key> {
    input.and_then(stated)
}

/// Warns of those of `keys` that the file gives. `reason` follows the words "Not used".
pub fn warn_of_unused<'k>(sheet: Sheet<'_>, reason: impl Display, keys: impl IntoIterator<Item = Option<&'k Key>>) {
    let names: Vec<_> = keys.into_iter().flatten().map(Key::as_str).collect();
    if !names.is_empty() {
        sheet.remark(RemarkKind::UnusedInput, format_args!("Not used {reason}: {}.", names.join(", ")));
    }
}

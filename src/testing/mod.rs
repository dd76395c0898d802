//! What the unit tests share.

mod random;

pub use random::Random;

use crate::sheet::{Record, Recorder, Sheet, Term};
use crate::units::Amount;

/// Runs `test` on a fresh sheet, and gives what it recorded. A step with a wrong dimension fails the test.
pub fn with_sheet(test: impl for<'s> FnOnce(Sheet<'s>)) -> Record {
    let recorder = Recorder::default();
    test(recorder.sheet().scope("test", ""));
    recorder.finish().unwrap()
}

/// Records `amount` as the step `name`, for a provision to use.
pub fn given<'s>(sheet: Sheet<'s>, name: &str, amount: Amount) -> Term<'s> {
    sheet.scope("given", "").assumed(name, name, amount.unit, amount)
}

/// `tolerance` is a share of `expected`.
#[track_caller]
pub fn assert_near(found: Term<'_>, expected: Amount, tolerance: f64) {
    let found = found.to(expected.unit);
    assert!((found - expected.number).abs() <= tolerance * expected.number.abs(), "found {found}, expected {}", expected.number);
}

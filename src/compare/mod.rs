//! Cost, carbon and the ranking of the systems.

mod ranking;
mod rates;

pub use ranking::{Candidate, CompareInput, Criterion, Ranking, Upset};
pub use rates::{DEFAULT_RATES, Price, Rates};

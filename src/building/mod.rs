//! What stands under the floors: the columns, and the loads that they take down.

pub mod columns;

//! The two ends of the designed span.

use std::ops::Index;

use crate::analysis::Ends;

#[derive(Clone, Copy, PartialEq)]
pub enum End {
    Left,
    Right,
}

impl End {
    pub const BOTH: [Self; 2] = [Self::Left, Self::Right];

    /// Works out a value for the left end, and then for the right.
    pub fn each<T>(value: impl Fn(Self) -> T) -> Ends<T> {
        Ends { left: value(Self::Left), right: value(Self::Right) }
    }

    pub fn other(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::Right => Self::Left,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Left => "left",
            Self::Right => "right",
        }
    }
}

impl<T> Index<End> for Ends<T> {
    type Output = T;

    fn index(&self, end: End) -> &T {
        match end {
            End::Left => &self.left,
            End::Right => &self.right,
        }
    }
}

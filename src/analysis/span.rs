//! Values at the places along a span that design looks at.

/// One value for each end of a span.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ends<T> {
    pub left: T,
    pub right: T,
}

/// One value for each of a span's design moments: at its two ends, and between them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SpanMoments<T> {
    pub left: T,
    pub middle: T,
    pub right: T,
}

impl<T: Copy> Ends<T> {
    pub fn both(value: T) -> Self {
        Self { left: value, right: value }
    }
}

impl<T> SpanMoments<T> {
    /// Works from left to right.
    pub fn map<U>(self, mut change: impl FnMut(T) -> U) -> SpanMoments<U> {
        SpanMoments { left: change(self.left), middle: change(self.middle), right: change(self.right) }
    }

    pub fn zip<U>(self, other: SpanMoments<U>) -> SpanMoments<(T, U)> {
        SpanMoments { left: (self.left, other.left), middle: (self.middle, other.middle), right: (self.right, other.right) }
    }
}

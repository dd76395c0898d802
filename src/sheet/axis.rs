//! The two directions of a floor.

use std::fmt;
use std::ops::Index;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    X,
    Y,
}

impl Axis {
    pub const BOTH: [Self; 2] = [Self::X, Self::Y];

    pub fn across(self) -> Self {
        if self == Self::X { Self::Y } else { Self::X }
    }

    /// The point that lies `along` this axis and `across` it.
    pub fn point<T>(self, along: T, across: T) -> [T; 2] {
        if self == Self::X { [along, across] } else { [across, along] }
    }

    /// The name of a grid line that crosses this axis, counted from 0: 1, 2, 3 along x, and A, B, C along y.
    pub fn line_name(self, line: usize) -> String {
        let letter = |index: usize| char::from(b'A' + (index % 26) as u8);
        match self {
            Self::X => (line + 1).to_string(),
            Self::Y if line < 26 => letter(line).to_string(),
            Self::Y => format!("{}{}", letter(line / 26 - 1), letter(line)),
        }
    }
}

super::as_words!(Axis);

impl fmt::Display for Axis {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(if *self == Self::X { "x" } else { "y" })
    }
}

impl<T> Index<Axis> for [T; 2] {
    type Output = T;
    fn index(&self, axis: Axis) -> &T {
        &self[axis as usize]
    }
}

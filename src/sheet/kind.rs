//! What a check is about, so that a search or a report can single some out.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum CheckKind {
    /// Strength, stress, and the detailing that goes with them.
    #[default]
    Strength,
    /// Punching shear, and the transfer of moment to a column.
    Punching,
    LiveDeflection,
    /// A deflection that camber offsets.
    TotalDeflection,
    DeflectionAfterFinishes,
    /// The code's thickness, which a calculated deflection may replace.
    MinimumThickness,
    Vibration,
    Fire,
    /// The limit on the floor's overall depth.
    Depth,
}

/// A set of kinds. It is `Copy`, since a trial must not allocate.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CheckKinds(u16);

impl CheckKinds {
    pub const NONE: Self = Self(0);

    pub const fn with(self, kind: CheckKind) -> Self {
        Self(self.0 | 1 << kind as u16)
    }

    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn contains(self, kind: CheckKind) -> bool {
        self.with(kind) == self
    }
}

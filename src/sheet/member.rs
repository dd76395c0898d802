//! The members that checks belong to, and the lines of a member schedule.

use std::fmt;

use super::Text;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MemberKind {
    Deck,
    Slab,
    Plank,
    Joist,
    Beam,
    EdgeBeam,
    Band,
    Girder,
    Spandrel,
    ShelfAngle,
    DropPanel,
    /// A two-way slab between four columns.
    Panel,
    /// A two-way slab along one line of columns.
    Frame,
    Wall,
    Column,
}

impl MemberKind {
    /// Its part of a step's id.
    pub fn id(self) -> &'static str {
        match self {
            Self::EdgeBeam => "edge_beam",
            Self::ShelfAngle => "angle",
            Self::DropPanel => "drop",
            _ => self.name(),
        }
    }

    /// Its mark on a plan. A typical bay has one design of each kind.
    pub fn mark(self) -> Option<&'static str> {
        match self {
            Self::Joist => Some("J1"),
            Self::Beam => Some("B1"),
            Self::EdgeBeam => Some("EB1"),
            Self::Band => Some("BB1"),
            Self::Girder => Some("G1"),
            Self::Spandrel => Some("SP1"),

            Self::Deck
            | Self::Slab
            | Self::Plank
            | Self::ShelfAngle
            | Self::DropPanel
            | Self::Panel
            | Self::Frame
            | Self::Wall
            | Self::Column => None,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Deck => "deck",
            Self::Slab => "slab",
            Self::Plank => "plank",
            Self::Joist => "joist",
            Self::Beam => "beam",
            Self::EdgeBeam => "edge beam",
            Self::Band => "band",
            Self::Girder => "girder",
            Self::Spandrel => "spandrel",
            Self::ShelfAngle => "shelf angle",
            Self::DropPanel => "drop panel",
            Self::Panel => "panel",
            Self::Frame => "frame",
            Self::Wall => "wall",
            Self::Column => "column",
        }
    }
}

super::as_words!(MemberKind);

impl fmt::Display for MemberKind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Member {
    pub kind: MemberKind,
    /// "girder", "x frame", "column B2".
    pub name: String,
}

/// A line of a member schedule. Its scope says which member it is.
#[derive(Clone, Debug)]
pub struct ScheduleLine {
    /// "Girders".
    pub name: String,
    /// "W18×60", short enough for the comparison table.
    pub size: Text,
    /// "26 studs, 1¼ in camber".
    pub details: Text,
    pub designed: bool,
}

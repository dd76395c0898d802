//! The parts of a calculation. Every scope belongs to one, and the report is put together from them.

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Part {
    Floor,
    Loads,
    Snow,
    Levels,
    Wind,
    Seismic,
    /// Wind and seismic forces, compared.
    Lateral,
    /// A floor system, by its id.
    System(String),
    Columns,
    Comparison,
}

impl Part {
    pub fn system(id: &str) -> Self {
        Self::System(id.to_owned())
    }

    /// The start of its steps' ids.
    pub fn id(&self) -> &str {
        match self {
            Self::Floor => "floor",
            Self::Loads => "loads",
            Self::Snow => "snow",
            Self::Levels => "levels",
            Self::Wind => "wind",
            Self::Seismic => "seismic",
            Self::Lateral => "lateral",
            Self::System(id) => id,
            Self::Columns => "columns",
            Self::Comparison => "compare",
        }
    }

    /// What its checks and steps are said to belong to. It is empty where the scopes inside it name themselves.
    pub(super) fn label(&self) -> &str {
        match self {
            Self::Floor | Self::Snow | Self::Wind | Self::Seismic => self.id(),
            _ => "",
        }
    }
}

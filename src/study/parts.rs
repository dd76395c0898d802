//! The one list of a report's parts. Chapters, appendices, the summary and the reserved ids all follow it.

use crate::sheet::{Check, Part, Record};

/// Parts that share a chapter and an appendix.
pub struct Division {
    pub subject: Subject,
    /// The end of its appendix's label, and the name that templates know it by.
    pub id: String,
    pub title: String,
    pub parts: Vec<Part>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    /// Each of its parts is a section of the chapter.
    Loads,
    System,
    Columns,
    Comparison,
}

impl Division {
    /// In the order of the report, for systems with these ids and names.
    pub fn all<'a>(systems: impl IntoIterator<Item = (&'a str, &'a str)>) -> Vec<Self> {
        let gravity = vec![Part::Floor, Part::Loads, Part::Snow, Part::Levels];
        let lateral = vec![Part::Wind, Part::Seismic, Part::Lateral];
        let mut all = vec![
            Self::new(Subject::Loads, "loads", "Gravity loads", gravity),
            Self::new(Subject::Loads, "lateral", "Wind and seismic loads", lateral),
        ];
        all.extend(systems.into_iter().map(|(id, name)| Self::new(Subject::System, id, name, vec![Part::system(id)])));
        all.push(Self::new(Subject::Columns, "columns", "Columns", vec![Part::Columns]));
        all.push(Self::new(Subject::Comparison, "compare", "Ranking", vec![Part::Comparison]));
        all
    }

    fn new(subject: Subject, id: &str, title: &str, parts: Vec<Part>) -> Self {
        Self { subject, id: id.to_owned(), title: title.to_owned(), parts }
    }

    /// True if one of its parts has the record's `scope`.
    pub fn holds(&self, record: &Record, scope: usize) -> bool {
        self.parts.iter().any(|part| record.scopes[scope].is_in(part))
    }

    pub fn failures<'r>(&self, record: &'r Record) -> Vec<&'r Check> {
        record.checks.iter().filter(|check| check.fails() && self.holds(record, check.scope)).collect()
    }
}

/// The title of a part's section in a chapter of loads.
pub fn section_title(part: &Part) -> Option<&'static str> {
    match part {
        Part::Floor => Some("Typical floor"),
        Part::Loads => Some("Load schedules"),
        Part::Snow => Some("Snow load"),
        Part::Levels => Some("Weight by level"),
        Part::Wind => Some("Wind load"),
        Part::Seismic => Some("Seismic load"),
        Part::Lateral => Some("Governing lateral load"),
        Part::System(_) | Part::Columns | Part::Comparison => None,
    }
}

/// True for an id that starts the steps of some other part, and so cannot be a system's.
pub fn is_reserved(id: &str) -> bool {
    Division::all([]).iter().flat_map(|division| &division.parts).any(|part| part.id().eq_ignore_ascii_case(id))
}

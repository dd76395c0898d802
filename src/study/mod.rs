//! One building, from its file to its record.

mod building;
mod calculate;
mod parts;

pub use building::{BuildingInput, schema};
pub use parts::{Division, Subject, section_title};

use std::fmt;
use std::path::Path;

use crate::book::{Bundle, File, only_job};
use crate::compare::Ranking;
use crate::input::{Fault, Faults, Reader};
use crate::sheet::results::{Results, SystemResult};
use crate::sheet::{Part, Record, Recorder, Remark, RemarkKind};
use crate::systems::System;
use crate::units::Amount;

/// A building that has been read and found valid.
pub struct Building {
    pub(crate) input: BuildingInput,
    pub(crate) reader: Reader,
    pub(crate) bundle: Bundle,
}

impl Building {
    /// Reads a building file, with the prose, templates and settings of the book that it is in, if any.
    ///
    /// # Errors
    /// If a file cannot be read, or is not valid.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Faults> {
        Self::read(only_job(path.as_ref())?.bundle(&[])?)
    }

    /// Reads a building from the text of its file.
    ///
    /// # Errors
    /// If the text is not a valid building.
    pub fn from_yaml(text: &str) -> Result<Self, Faults> {
        const NAME: &str = "building.yaml";
        Self::read(Bundle::from_files(NAME.to_owned(), [(NAME.to_owned(), File::new(NAME, text.as_bytes()))].into())?)
    }

    pub(crate) fn read(bundle: Bundle) -> Result<Self, Faults> {
        let (mut reader, root) = bundle.tree()?;
        // A newer format may have keys that this release would only call unknown.
        if let Some(format) = root.at("format") {
            reader.read_at(&building::format(), format, "format")?;
        }
        let input = reader.read(&BuildingInput::whole(), &root)?;
        Ok(Self { input, reader, bundle })
    }

    /// Works out the loads, and designs or checks every system.
    ///
    /// # Errors
    /// If the building lies outside a method's range.
    pub fn calculate(self) -> Result<Study, Faults> {
        let recorder = Recorder::default();
        let rates = self.input.rates.over(&self.bundle.settings.rates);
        let findings = calculate::calculate(recorder.sheet(), &self.input, &rates);
        let findings = findings.map_err(|refusals| Faults(refusals.0.iter().map(|refusal| self.reader.locate(refusal)).collect()))?;
        let remedy = "check the input that leads to it for a slip; if there is none, this is a fault in baybook";
        let record = recorder.finish().map_err(|cause| Fault::new(&self.reader.source.name, cause, remedy))?;
        Ok(Study { building: self, record, findings })
    }
}

/// A calculated building: every step, check and choice.
pub struct Study {
    pub(crate) building: Building,
    pub(crate) record: Record,
    pub(crate) findings: Findings,
}

/// Lists the record's entries, one to a line.
impl fmt::Debug for Study {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let record = &self.record;
        record.entries.iter().try_for_each(|entry| {
            let detail = if record.is_condensed(entry) { " (full detail)" } else { "" };
            writeln!(formatter, "{}{detail}: {:?}", record.scopes[entry.scope].path, entry.item)
        })
    }
}

/// What the report needs to know beside the record.
pub struct Findings {
    /// In the order of the file.
    pub systems: Vec<SystemFindings>,
    pub ranking: Ranking,
    /// Along x and y.
    pub grid: Option<[GridFindings; 2]>,
    pub levels: Option<LevelFindings>,
}

/// The building's grid along one axis, for the prose.
pub struct GridFindings {
    pub spans: usize,
    pub length: Amount,
    pub bay: Amount,
    /// The grid lines around the typical bay: "1 and 2".
    pub lines: String,
}

pub struct LevelFindings {
    pub above_grade: usize,
    pub height: Amount,
}

pub struct SystemFindings {
    /// The typical bay's spans along x and y.
    pub bay: [Amount; 2],
    pub cost_is_placeholder: bool,
}

impl Study {
    /// True when every binding check holds.
    pub fn ok(&self) -> bool {
        self.record.ok()
    }

    /// The text of `results.json`.
    pub fn results_json(&self) -> String {
        self.results().to_json()
    }

    /// The value of a step, and the name of its unit.
    pub fn value(&self, id: &str) -> Option<(f64, &'static str)> {
        self.record.step(id).map(|step| (step.amount().number, step.unit.name()))
    }

    /// A result that is not a number, such as a section.
    pub fn choice(&self, id: &str) -> Option<&str> {
        self.record.choice(id).map(|choice| choice.value.as_str())
    }

    pub(crate) fn input(&self) -> &BuildingInput {
        &self.building.input
    }

    pub(crate) fn systems(&self) -> impl Iterator<Item = (&str, &System)> {
        self.input().systems.iter().map(|(id, system)| (id.as_str(), system))
    }

    pub(crate) fn divisions(&self) -> Vec<Division> {
        Division::all(self.systems().map(|(id, system)| (id, system.name.as_str())))
    }

    /// The ids of the steps and choices that are members' sizes.
    pub(crate) fn size_ids(&self) -> Vec<&str> {
        self.record.size_ids(|key| self.building.reader.sizes.contains_key(key))
    }

    pub(crate) fn results(&self) -> Results {
        let result = |(index, (id, system)): (usize, (&str, &System))| SystemResult {
            id: id.to_owned(),
            type_name: system.kind.name.to_owned(),
            ok: !self.record.checks_of(&Part::system(id)).any(|check| check.fails()),
            name: system.name.clone(),
            rank: self.findings.ranking.rank(index),
            conditions: self.record.remarks_of(&Part::system(id), RemarkKind::Condition).map(Remark::with_hint).collect(),
        };
        let mut inputs = self.building.bundle.settings.rate_inputs.clone();
        inputs.extend(self.building.reader.inputs.clone());
        Results::new(&self.record, self.systems().enumerate().map(result).collect(), inputs, self.building.reader.sizes.clone())
    }
}

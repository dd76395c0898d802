//! The building file, as a whole.

use serde_json::{Value, json};

use crate::building::columns::ColumnInput;
use crate::codes::RiskCategory;
use crate::compare::{CompareInput, Rates};
use crate::input::*;
use crate::loads::{LevelInput, Schedules, SeismicInput, SnowInput, WindInput};
use crate::sheet::results::FORMAT;
use crate::sheet::{Input, Key, Refusal};
use crate::systems::System;
use crate::units::Misread;

block! {
    pub struct BuildingInput {
        /// The version of this file's format.
        _format "format": u32 = format().or("1"),
        /// What the cover and the title blocks say.
        project: Project = Project::rule(),
        /// The editions to design by.
        codes: Codes = Codes::rule().or_empty(),
        /// The risk category, I to IV.
        risk_category: RiskCategory = risk_category().or("II"),
        /// The column grid.
        grid: Option<Input<GridInput>> = GridInput::rule().keyed().optional(),
        /// The loads on the typical floor, and what is asked of it.
        floor: Input<FloorInput> = FloorInput::rule().or_empty().keyed(),
        /// Limits on deflection and depth.
        limits: Limits = Limits::rule().or_empty(),
        /// The floor systems, each under its id, which starts its step ids.
        systems: Named<System> = named(System::any(), 30).ensure(ensure_ids).ensure(ensure_systems).map(named_apart).or_empty(),
        /// Schedules of loads, printed as tables.
        loads: Schedules = Schedules::rule().or_empty(),
        /// The levels, from the bottom up.
        levels: Vec<LevelInput> = LevelInput::all().or_empty(),
        /// Snow on the roof.
        snow: Option<SnowInput> = SnowInput::rule().optional(),
        /// Wind on the building. It needs `levels`.
        wind: Option<WindInput> = WindInput::rule().optional(),
        /// Seismic forces. They need `levels`.
        seismic: Option<SeismicInput> = SeismicInput::rule().optional(),
        /// Columns, each under its id.
        columns: Named<ColumnInput> = named(ColumnInput::rule(), 200).ensure(ensure_ids).or_empty(),
        /// Tables of materials: a group, then each use with its value or text.
        materials: Named<Named<String>> = named(named(text(), 100), 30).or_empty(),
        /// Unit costs and carbon. They win over those of the book.
        rates: Rates = Rates::rule().or_empty(),
        /// How the systems are ranked.
        compare: CompareInput = CompareInput::rule().or_empty(),
        /// What the report holds.
        report: ReportOptions = ReportOptions::rule().or_empty(),
    }
}

impl BuildingInput {
    pub fn has_drifts(&self) -> bool {
        self.snow.as_ref().is_some_and(|snow| !snow.drifts.is_empty())
    }

    /// The rule for a whole file, with the conditions between its blocks.
    pub fn whole() -> Rule<Self> {
        Self::rule().ensure(|building, _| {
            let ids = || building.systems.iter().map(|(id, _)| id.as_str());
            if let Some(first) = building.report.include.iter().flatten().next().filter(|_| building.report.detail == Detail::Summary) {
                return Err(first.key.refuse("this reissues appendices, but `detail: summary` has none", "remove one of the two"));
            }
            match building.report.include.iter().flatten().find(|wanted| !ids().any(|id| id == wanted.value)) {
                Some(unknown) => {
                    Err(unknown.key.refuse(format!("there is no system `{}`", unknown.value), suggestion(&unknown.value, ids())))
                }
                None => Ok(()),
            }
        })
    }
}

pub fn format() -> Rule<u32> {
    scalar(json!({"type": "integer", "minimum": 1, "maximum": FORMAT}), |text| match text.parse() {
        Ok(format @ 1..=FORMAT) => Ok((format, text.to_owned())),
        Ok(1..) => Err(Misread::new(format!("format {text} is newer than this baybook knows"), "install a newer baybook")),
        _ => Err(Misread::new(format!("`{text}` is not a format"), format!("write {FORMAT}, or leave it out"))),
    })
}

fn ensure_systems(systems: &Named<System>, key: &Key) -> Result<(), Refusal> {
    if let Some((id, _)) = systems.iter().find(|(id, _)| super::parts::is_reserved(id)) {
        return Err(key.child(id).refuse(format!("`{id}` starts other steps' ids, so it cannot be a system's"), "choose another id"));
    }
    match systems.iter().filter(|(_, system)| system.existing.value).nth(1) {
        Some((_, second)) => Err(second.existing.key.refuse("another system is already the existing one", "keep one baseline")),
        None => Ok(()),
    }
}

/// Systems that share a name, as two of one type do by default, each gain their id.
fn named_apart(mut systems: Named<System>) -> Named<System> {
    let names: Vec<_> = systems.iter().map(|(_, system)| system.name.clone()).collect();
    for (id, system) in systems.iter_mut().filter(|(_, system)| names.iter().filter(|name| **name == system.name).count() > 1) {
        system.name = format!("{} ({id})", system.name);
    }
    systems
}

/// The JSON Schema of a building file, from the rules that read it.
pub fn schema() -> Value {
    let mut schema = json!({"$schema": "http://json-schema.org/draft-07/schema#", "title": "baybook building"});
    if let (Some(schema), Value::Object(keys)) = (schema.as_object_mut(), BuildingInput::whole().schema.to_json()) {
        schema.extend(keys);
    }
    schema
}

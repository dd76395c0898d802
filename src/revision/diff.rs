//! What differs between two issues of a building.

use std::collections::{HashMap, HashSet};

use serde::Serialize;
use serde_json::{Map, Value, json};

use crate::report::{Changes, Marks, Passage};
use crate::sheet::results::{CheckResult, Results, StepResult, SystemResult};
use crate::sheet::{Table, row};
use crate::units::print;

/// How many of the ratios that moved are listed, and how many rows any other table has on the page.
const MOST_RATIOS: usize = 12;
const MOST_ROWS: usize = 40;

#[derive(Serialize)]
pub struct Diff {
    pub ok: Change<bool>,
    pub inputs: Vec<Change<Value>>,
    pub resized: Vec<Change<Value>>,
    pub flipped: Vec<CheckChange>,
    /// The largest movement first.
    pub ratios: Vec<CheckChange>,
    /// The weight, depth, cost, carbon, rank and verdict of each system, where they changed.
    pub systems: Vec<Change<Value>>,
    /// Every step and choice that changed.
    pub values: Vec<Change<Value>>,
    #[serde(skip)]
    marks: Marks,
}

/// A side that does not have the thing is null.
#[derive(Clone, Serialize)]
pub struct Change<T> {
    pub id: String,
    pub old: T,
    pub new: T,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub unit: String,
}

#[derive(Clone, Serialize)]
pub struct CheckChange {
    pub id: String,
    pub title: String,
    pub advisory: bool,
    pub old: Option<Standing>,
    pub new: Option<Standing>,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
pub struct Standing {
    pub ratio: Option<f64>,
    pub ok: bool,
}

/// The items of both sides, paired by id: the new ones in their order, and then those that are gone.
fn paired<'a, T>(
    old: impl Iterator<Item = (&'a str, T)> + Clone,
    new: impl Iterator<Item = (&'a str, T)>,
) -> Vec<(&'a str, Option<T>, Option<T>)> {
    let mut left: HashMap<_, _> = old.clone().collect();
    let mut pairs: Vec<_> = new.map(|(id, item)| (id, left.remove(id), Some(item))).collect();
    pairs.extend(old.filter_map(|(id, _)| Some((id, Some(left.remove(id)?), None))));
    pairs
}

fn map_changes(old: &Map<String, Value>, new: &Map<String, Value>) -> Vec<Change<Value>> {
    let pairs = paired(old.iter().map(|(id, value)| (id.as_str(), value)), new.iter().map(|(id, value)| (id.as_str(), value)));
    let changed = pairs.into_iter().filter(|(_, old, new)| old != new);
    changed.map(|(id, old, new)| Change { id: id.to_owned(), old: json!(old), new: json!(new), unit: String::new() }).collect()
}

/// A later release may record a step in another unit, so values are compared in the new one.
fn step_change(id: &str, old: Option<&StepResult>, new: Option<&StepResult>) -> Option<Change<Value>> {
    let unit = new.or(old)?.unit.clone();
    let size = |unit: &str| crate::units::parse_amount(&format!("1 {unit}")).map_or(1.0, |one| one.base);
    let [old, new] =
        [old, new].map(|step| step.map(|step| if step.unit == unit { step.value } else { step.value * size(&step.unit) / size(&unit) }));
    let is_same = old.zip(new).is_some_and(|(old, new)| (old - new).abs() <= 1e-9 * old.abs().max(new.abs()));
    (!is_same).then(|| Change { id: id.to_owned(), old: json!(old), new: json!(new), unit })
}

impl Diff {
    pub fn between(old: &Results, new: &Results) -> Self {
        let steps = paired(old.steps.iter().map(|step| (step.id.as_str(), step)), new.steps.iter().map(|step| (step.id.as_str(), step)));
        let steps: Vec<_> = steps.into_iter().filter_map(|(id, old, new)| step_change(id, old, new)).collect();
        let choices = map_changes(&old.choices, &new.choices);
        let on_both_sides = |change: &&Change<Value>| !change.old.is_null() && !change.new.is_null();
        let sizes: HashSet<_> = old.size_ids.iter().chain(&new.size_ids).collect();
        let mut resized: Vec<_> =
            choices.iter().chain(&steps).filter(|change| sizes.contains(&change.id)).filter(on_both_sides).cloned().collect();
        resized.sort_by(|a, b| a.id.cmp(&b.id));

        let checks = check_changes(old, new);
        let holds = |standing: Option<Standing>| standing.is_none_or(|standing| standing.ok);
        let movement = |check: &CheckChange| Some((check.new?.ratio? - check.old?.ratio?).abs());
        let mut ratios: Vec<_> = checks.iter().filter(|check| movement(check).is_some_and(|moved| moved >= 0.005)).cloned().collect();
        ratios.sort_by(|a, b| movement(b).unwrap_or(0.0).total_cmp(&movement(a).unwrap_or(0.0)));
        ratios.truncate(MOST_RATIOS);

        let prints_differently = |step: &&Change<Value>| step.show(&step.old) != step.show(&step.new);
        let marks =
            steps.iter().filter(prints_differently).chain(&choices).map(|change| &change.id).chain(checks.iter().map(|check| &check.id));
        Self {
            ok: Change { id: "ok".to_owned(), old: old.ok, new: new.ok, unit: String::new() },
            inputs: map_changes(&old.inputs, &new.inputs),
            resized,
            marks: marks.cloned().collect(),
            flipped: checks.into_iter().filter(|check| holds(check.old) != holds(check.new)).collect(),
            ratios,
            systems: system_changes(old, new, &steps),
            values: [steps, choices].concat(),
        }
    }

    /// The differences, for the terminal or the page.
    pub fn passages(&self) -> Vec<Passage> {
        let values = |caption: &str, heading: &str, changes: &[Change<Value>]| {
            Table::new(
                caption,
                &[heading, "Old", "New"],
                changes.iter().map(|change| row![change.id.as_str(), change.show(&change.old), change.show(&change.new)]),
            )
        };
        let checks = |caption: &str, changes: &[CheckChange]| {
            Table::new(
                caption,
                &["Check", "Old", "New"],
                changes.iter().map(|check| row![check.id.as_str(), check.show(check.old), check.show(check.new)]),
            )
        };
        let tables = [
            values("Changed inputs", "Key", &self.inputs),
            values("Resized members", "Size", &self.resized),
            checks("Checks with a changed verdict", &self.flipped),
            checks("Largest changes in demand/capacity ratio", &self.ratios),
            values("Weight, depth, cost, carbon, rank and verdict", "Result", &self.systems),
        ];
        let lead = match (self.ok.old, self.ok.new) {
            _ if self.inputs.is_empty() && self.values.is_empty() && self.flipped.is_empty() => "Nothing has changed.",
            (_, true) if !self.resized.is_empty() => {
                "All required checks are now satisfied, but with the resized members below. This does not show that the previous sizes are adequate."
            }
            (true, true) => "All required checks were satisfied before, and still are.",
            (true, false) => "All required checks were satisfied before. Now at least one fails.",
            (false, true) => "At least one check failed before. Now all required checks are satisfied.",
            (false, false) => "At least one check failed before, and at least one fails now.",
        };
        [Passage::Text(lead.to_owned())]
            .into_iter()
            .chain(tables.into_iter().filter(|table| !table.rows.is_empty()).map(Passage::Table))
            .collect()
    }

    /// The passages, with long tables cut short for a memo.
    pub fn short_passages(&self) -> Vec<Passage> {
        let mut passages = self.passages();
        for passage in &mut passages {
            if let Passage::Table(table) = passage
                && table.rows.len() > MOST_ROWS
            {
                let more = table.rows.split_off(MOST_ROWS).len();
                table.rows.push(row![format!("and {more} more, which `baybook diff` lists")]);
            }
        }
        passages
    }

    pub fn into_changes(self) -> Changes {
        Changes { summary: self.short_passages(), marks: self.marks }
    }
}

fn check_changes(old: &Results, new: &Results) -> Vec<CheckChange> {
    let pairs =
        paired(old.checks.iter().map(|check| (check.id.as_str(), check)), new.checks.iter().map(|check| (check.id.as_str(), check)));
    let change = |(id, old, new): (&str, Option<&CheckResult>, Option<&CheckResult>)| {
        let (title, advisory) = new.or(old).map(|check| (check.title.clone(), check.advisory))?;
        let [old, new] = [old, new].map(|check| check.map(|check| Standing { ratio: check.ratio, ok: check.ok }));
        let rounded = |standing: Option<Standing>| {
            standing.map(|standing| (standing.ok, standing.ratio.map(|ratio| crate::units::rounded(ratio, 4))))
        };
        (rounded(old) != rounded(new)).then(|| CheckChange { id: id.to_owned(), title, advisory, old, new })
    };
    pairs.into_iter().filter_map(change).collect()
}

fn system_changes(old: &Results, new: &Results, steps: &[Change<Value>]) -> Vec<Change<Value>> {
    let systems = paired(
        old.systems.iter().map(|system| (system.id.as_str(), system)),
        new.systems.iter().map(|system| (system.id.as_str(), system)),
    );
    let of_system = |(id, old, new): (&str, Option<&SystemResult>, Option<&SystemResult>)| {
        let figures =
            ["weight", "depth", "cost", "carbon"].map(|name| steps.iter().find(|step| step.id == format!("{id}.{name}")).cloned());
        let change = |name: &str, of: fn(&SystemResult) -> Value| {
            let [old, new] = [old, new].map(|system| system.map_or(Value::Null, of));
            (old != new).then(|| Change { id: format!("{id}.{name}"), old, new, unit: String::new() })
        };
        let rank = change("rank", |system| system.rank.map_or(json!("not feasible"), |rank| json!(rank)));
        let verdict = change("verdict", |system| json!(system.verdict().name()));
        figures.into_iter().chain([rank, verdict]).flatten()
    };
    systems.into_iter().flat_map(of_system).collect()
}

impl Change<Value> {
    /// One of its sides, as it is printed.
    pub fn show(&self, side: &Value) -> String {
        match (side.as_f64(), side) {
            (Some(number), _) => format!("{} {}", print::number(number), print::unit_label(&self.unit)).trim_end().to_owned(),
            (_, Value::String(text)) => text.clone(),
            (_, Value::Null) => "–".to_owned(),
            (_, other) => other.to_string(),
        }
    }
}

impl CheckChange {
    fn show(&self, side: Option<Standing>) -> String {
        let verdict = |ok: bool| match (ok, self.advisory) {
            (true, _) => "OK",
            (false, true) => "not met",
            (false, false) => "FAILS",
        };
        side.map_or("–".to_owned(), |standing| format!("{} {}", print::ratio(standing.ratio), verdict(standing.ok)))
    }
}

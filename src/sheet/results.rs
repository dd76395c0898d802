//! `results.json`: the record as other programs, and later releases, read it.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use super::{Expr, Key, Reason, Record, Step, StepKind, SystemVerdict};

/// The version of the building file and of `results.json`.
pub const FORMAT: u32 = 1;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Results {
    pub format: u32,
    pub ok: bool,
    pub systems: Vec<SystemResult>,
    pub choices: Map<String, Value>,
    pub steps: Vec<StepResult>,
    pub checks: Vec<CheckResult>,
    /// Every value of the building file by its key, in one spelling.
    #[serde(default)]
    pub inputs: Map<String, Value>,
    /// What was designed, by the key that would have it checked instead.
    #[serde(default)]
    pub sizes: Map<String, Value>,
    /// The sizes that were given, under the same keys.
    #[serde(default)]
    pub given_sizes: Map<String, Value>,
    /// The ids of the steps and choices that are members' sizes. Results of 0.1.0 lack it: see [`Results::upgraded`].
    #[serde(default)]
    pub size_ids: Vec<String>,
    #[serde(default)]
    pub warnings: Vec<String>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct SystemResult {
    pub id: String,
    #[serde(rename = "type")]
    pub type_name: String,
    pub ok: bool,
    #[serde(default)]
    pub name: String,
    /// None for a system that is not feasible.
    #[serde(default)]
    pub rank: Option<usize>,
    /// What makes it conditional, each with what would clear it.
    #[serde(default)]
    pub conditions: Vec<String>,
}

impl SystemResult {
    pub fn verdict(&self) -> SystemVerdict {
        match (self.ok, self.conditions.is_empty()) {
            (false, _) => SystemVerdict::Fails,
            (true, false) => SystemVerdict::Conditional,
            (true, true) => SystemVerdict::Passes,
        }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct StepResult {
    pub id: String,
    pub kind: StepKind,
    pub title: String,
    pub value: f64,
    pub unit: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub formula: Option<String>,
    #[serde(default, skip_serializing_if = "Map::is_empty")]
    pub uses: Map<String, Value>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub clause: Option<String>,
    /// The comparison that decided a branch, in terms of step ids.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub because: Option<String>,
    /// The key that sets an input or a default, or that would set a size which was designed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub key: Option<String>,
    /// The step that it only repeats.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub same_as: Option<String>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct CheckResult {
    pub id: String,
    #[serde(default)]
    pub title: String,
    pub demand: String,
    pub capacity: String,
    pub ratio: Option<f64>,
    pub ok: bool,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub advisory: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub clause: Option<String>,
}

impl Results {
    /// Fills in what an earlier release did not write. In the results of 0.1.0, only the ends of the ids tell the sizes.
    pub fn upgraded(mut self) -> Self {
        const SIZE_CHOICES: [&str; 8] = [".section", ".type", ".mesh", ".strands", ".bars", ".shrinkage_bars", ".stirrups", ".ties"];
        const PARTS_OF_LAYOUTS: [&str; 3] = [".n", ".s", ".s_given"];

        if self.size_ids.is_empty() {
            let is_size = |key: &str| Key::outward(key).any(|path| self.sizes.contains_key(path) || self.given_sizes.contains_key(path));
            let choices = self.choices.keys().filter(|id| SIZE_CHOICES.iter().any(|end| id.ends_with(end)));
            let steps = self.steps.iter().filter(|step| step.key.as_deref().is_some_and(is_size)).map(|step| &step.id);
            self.size_ids = choices.chain(steps.filter(|id| !PARTS_OF_LAYOUTS.iter().any(|end| id.ends_with(end)))).cloned().collect();
        }
        self
    }

    pub fn new(record: &Record, systems: Vec<SystemResult>, inputs: Map<String, Value>, given_sizes: Map<String, Value>) -> Self {
        let checks = record.checks.iter().map(|check| CheckResult {
            id: check.id.clone(),
            title: record.describe(check),
            demand: record.steps[check.demand].id.clone(),
            capacity: record.steps[check.capacity].id.clone(),
            ratio: check.ratio,
            ok: check.ok,
            advisory: check.advisory,
            clause: check.clause.map(|clause| clause.to_string()),
        });
        Self {
            format: FORMAT,
            ok: record.ok(),
            systems,
            choices: record.choices.iter().map(|choice| (choice.id.clone(), choice.value.as_str().into())).collect(),
            steps: record.steps.iter().map(|step| step_result(record, step)).collect(),
            checks: checks.collect(),
            inputs,
            sizes: record.sizes.iter().map(|(key, value)| (key.as_str().to_owned(), value.clone())).collect(),
            size_ids: record.size_ids(|key| given_sizes.contains_key(key)).into_iter().map(str::to_owned).collect(),
            given_sizes,
            warnings: record.warnings().collect(),
        }
    }

    /// What the building file gave for a key.
    pub fn input(&self, key: &str) -> Option<&str> {
        self.inputs.get(key)?.as_str()
    }

    pub fn to_json(&self) -> String {
        // Every key is a string and every number finite, so this cannot fail.
        serde_json::to_string_pretty(self).unwrap_or_default() + "\n"
    }
}

fn step_result(record: &Record, step: &Step) -> StepResult {
    let names = operand_names(record, &step.uses);
    let name = |used: usize| step.uses.iter().position(|&index| index == used).map(|place| names[place].clone()).unwrap_or_default();
    let id = |used: usize| record.steps[used].id.clone();
    let because = |Reason { left, relation, right }: &Reason| format!("{} {} {}", left.formula(&id), relation.sign(), right.formula(&id));
    StepResult {
        id: step.id.clone(),
        kind: step.kind,
        title: step.title.printed(),
        value: step.amount().number,
        unit: step.unit.name().to_owned(),
        formula: step.formula.as_ref().map(|formula: &Expr| formula.formula(&name)),
        uses: step.uses.iter().map(|&used| (name(used), id(used).into())).collect(),
        clause: step.clause.map(|clause| clause.to_string()),
        because: step.reason.as_ref().map(because),
        key: step.key.as_ref().map(|key| key.as_str().to_owned()),
        same_as: step.same_as.map(id),
    }
}

/// A name for each operand: the end of its id, with as much more of the id as tells it from the others.
fn operand_names(record: &Record, uses: &[usize]) -> Vec<String> {
    let tail = |used: usize, parts: usize| {
        let mut tail: Vec<_> = record.steps[used].id.rsplit('.').take(parts).collect();
        tail.reverse();
        let name: String = tail.join("_").chars().map(|c| if c.is_ascii_alphanumeric() { c } else { '_' }).collect();
        if name.starts_with(|c: char| c.is_ascii_alphabetic()) && name != "pi" { name } else { format!("x{name}") }
    };
    let candidates: Vec<Vec<String>> = (1..=3).map(|parts| uses.iter().map(|&used| tail(used, parts)).collect()).collect();
    let mut names: Vec<String> = Vec::new();
    for place in 0..uses.len() {
        let is_unique = |level: &&Vec<String>| level.iter().filter(|name| **name == level[place]).count() == 1;
        let mut name =
            candidates.iter().find(is_unique).map_or_else(|| format!("{}_{place}", candidates[0][place]), |level| level[place].clone());
        while names.contains(&name) {
            name.push('_');
        }
        names.push(name);
    }
    names
}

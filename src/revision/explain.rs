//! One value's derivation, as a tree down to inputs, defaults and tables.

use std::collections::{HashMap, HashSet};

use crate::input::nearest;
use crate::sheet::StepKind;
use crate::sheet::results::{Results, StepResult};
use crate::units::print;

/// The tree for a step, a check or a choice. For an unknown id, the nearest ones.
pub fn explain<'r>(results: &'r Results, id: &'r str) -> Result<String, Vec<&'r str>> {
    let steps: HashMap<_, _> = results.steps.iter().map(|step| (step.id.as_str(), step)).collect();
    let mut lines = Vec::new();
    let mut pending = Vec::new();
    if steps.contains_key(id) {
        pending.push((id, String::new(), String::new()));
    } else if let Some(check) = results.checks.iter().find(|check| check.id == id) {
        let verdict = if check.ok { "passes" } else { "fails" };
        lines.push(format!("{id}: {}, ratio {}, {verdict}{}", check.title, print::ratio(check.ratio), cited(check.clause.as_ref())));
        push_children(&mut pending, "", vec![("demand", &check.demand), ("capacity", &check.capacity)]);
    } else if let Some(choice) = results.choices.get(id) {
        lines.push(format!("{id} = {}", choice.as_str().unwrap_or_default()));
        let place = id.rsplit_once('.').map_or(String::new(), |(place, _)| format!("{place}."));
        let checks = results.checks.iter().filter(|check| check.id.starts_with(&place));
        lines.extend(checks.map(|check| format!("  checked by {}: ratio {}", check.id, print::ratio(check.ratio))));
    } else {
        let ids =
            results.steps.iter().map(|step| &step.id).chain(results.checks.iter().map(|check| &check.id)).chain(results.choices.keys());
        return Err(nearest(id, ids.map(String::as_str), 5));
    }

    // Depth first, from a list of its own: a tall building's chain of story shears is too long to recurse down.
    let mut shown = HashSet::new();
    while let Some((id, lead, indent)) = pending.pop() {
        let Some(step) = steps.get(id) else { continue };
        let head = format!("{lead}{id} = {}", format!("{} {}", print::number(step.value), step.unit).trim_end());
        if !shown.insert(id) && !step.uses.is_empty() {
            lines.push(format!("{head}  (as above)"));
            continue;
        }
        lines.push(format!("{head}  {}{}{}", step.title, origin(step), cited(step.clause.as_ref())));
        let bar = if step.uses.is_empty() { " " } else { "│" };
        lines.extend(step.formula.as_ref().map(|formula| format!("{indent}{bar}  = {formula}")));
        lines.extend(step.because.as_ref().map(|reason| format!("{indent}{bar}  because {reason}")));
        push_children(&mut pending, &indent, step.uses.iter().filter_map(|(name, used)| Some((name.as_str(), used.as_str()?))).collect());
    }
    Ok(lines.join("\n"))
}

/// Each pending step has the start of its own line, and the indent of the lines below it.
fn push_children<'r>(pending: &mut Vec<(&'r str, String, String)>, indent: &str, children: Vec<(&str, &'r str)>) {
    for (from_last, (name, id)) in children.into_iter().rev().enumerate() {
        let (branch, below) = if from_last == 0 { ("└─", "  ") } else { ("├─", "│ ") };
        let name = if id.rsplit('.').next() == Some(name) { String::new() } else { format!("{name}: ") };
        pending.push((id, format!("{indent}{branch} {name}"), format!("{indent}{below} ")));
    }
}

fn origin(step: &StepResult) -> String {
    let key = step.key.as_ref().map_or(String::new(), |key| format!(": {key}"));
    match step.kind {
        StepKind::Input => format!("  [input{key}]"),
        StepKind::Default => format!("  [default{key}]"),
        StepKind::Table => "  [table]".to_owned(),
        StepKind::Solved => "  [solved]".to_owned(),
        StepKind::Formula => String::new(),
    }
}

fn cited(clause: Option<&String>) -> String {
    clause.map_or(String::new(), |clause| format!("  ({clause})"))
}

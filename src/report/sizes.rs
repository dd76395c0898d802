//! What the prose says of a system's sizes: which the study selected, and the limits that it selected them within.

use std::collections::HashSet;

use crate::sheet::{Item, Part, Record};
use crate::study::Study;
use crate::units::{IN, parse_amount, print};
use crate::words::lower_first;

/// The members that take a `max_depth`, by their keys.
const LIMITED_MEMBERS: [(&str, &str); 5] =
    [("joist", "joists"), ("beam", "beams"), ("beam_x", "x-direction beams"), ("beam_y", "y-direction beams"), ("girder", "girders")];

/// The keys, inside the system's own, of the sizes that were designed.
pub fn designed(record: &Record, id: &str) -> Vec<String> {
    let prefix = format!("systems.{id}.");
    record.sizes.iter().filter_map(|(key, _)| key.as_str().strip_prefix(&prefix)).map(str::to_owned).collect()
}

/// The sizes with these `keys` by their titles and members, each once.
pub fn in_words(record: &Record, id: &str, keys: &[String]) -> Vec<String> {
    let mut seen = HashSet::new();
    let name = |key: &String| title_of(record, id, key).unwrap_or_else(|| key.replace(['.', '_'], " "));
    keys.iter().map(name).filter(|name| seen.insert(name.clone())).collect()
}

fn title_of(record: &Record, id: &str, key: &str) -> Option<String> {
    let whole_key = format!("systems.{id}.{key}");
    let choice_id = format!("{id}.{key}");
    record.entries_of(&Part::system(id)).find_map(|entry| {
        let title = match entry.item {
            Item::Step(step) => Some(&record.steps[step])
                .filter(|step| step.key.as_ref().is_some_and(|key| key.as_str() == whole_key))
                .map(|step| &step.title),
            Item::Choice(choice) => Some(&record.choices[choice]).filter(|choice| choice.id == choice_id).map(|choice| &choice.title),
            _ => None,
        };
        let title = lower_first(&title?.printed());
        let member = record.scopes[entry.scope].subject();
        Some(if title.contains(member) { title } else { format!("{title} ({member})") })
    })
}

/// "18.5 in for the girders". They narrow a search and enter no formula, so the record does not hold them.
pub fn depth_limits(study: &Study, id: &str) -> Vec<String> {
    let limit = |(key, members): &(&str, &str)| {
        let text = study.building.reader.inputs.get(&format!("systems.{id}.{key}.max_depth"))?.as_str()?;
        let depth = print::amount(parse_amount(text).ok()?.to(IN) * IN);
        Some(format!("{depth} for the {members}"))
    };
    LIMITED_MEMBERS.iter().filter_map(limit).collect()
}

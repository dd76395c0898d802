//! After a change: what differs, whether the old floor still works, where a value comes from, and archives that prove themselves.

mod archive;
mod attachments;
mod diff;
mod explain;
mod sweep;

use std::path::Path;

pub use archive::{Archive, make_archive};
pub use diff::Diff;
pub use explain::explain;
pub use sweep::{Range, Sweep};

use crate::book::{Bundle, only_job, read_limited};
use crate::input::{Fault, Faults, Override, Source, Value, fold};
use crate::sheet::results::{FORMAT, Results};
use crate::study::Building;

/// The results of a building file, a `results.json` or an archived PDF. Only a building file takes `set`.
pub fn results_at(path: &Path, set: &[Override]) -> Result<Results, Faults> {
    let is = |wanted: &str| path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(wanted));
    if !is("json") && !is("pdf") {
        return Ok(Building::read(only_job(path)?.bundle(set)?)?.calculate()?.results());
    }
    if let Some(change) = set.first() {
        return Err(change
            .fault(&path.display().to_string(), "finished results cannot be changed", "name the building's YAML file")
            .into());
    }
    Ok(if is("pdf") { Archive::open(path)?.results()? } else { parse_results(&path.display().to_string(), &read_limited(path, 500)?)? })
}

fn parse_results(name: &str, bytes: &[u8]) -> Result<Results, Fault> {
    #[derive(serde::Deserialize)]
    struct Version {
        format: u32,
    }
    let source = Source::decode(name, bytes)?;
    let fault = |error: serde_json::Error| {
        source.fault(error.line(), format!("these are not baybook's results: {error}"), "name a results.json that baybook wrote")
    };
    match serde_json::from_str::<Version>(&source.text).map_err(fault)?.format {
        ..=FORMAT => serde_json::from_str(&source.text).map(Results::upgraded).map_err(fault),
        newer => Err(Fault::new(name, format!("format {newer} is newer than this baybook knows"), "install a newer baybook")),
    }
}

/// Gives `bundle` every size that `old` had and that the building leaves out, so that it is checked instead.
pub fn keep_sizes(bundle: &mut Bundle, old: &Results) -> Result<(), Faults> {
    let (reader, root) = bundle.tree()?;
    // A size belongs to a system or a column, which must still be there and of the same type.
    let owner = |key: &str| key.split('.').take(2).collect::<Vec<_>>().join(".");
    let type_now = |owner: &str| root.at(&format!("{owner}.type")).and_then(|node| node.text()).map(fold);
    let type_then = |owner: &str| old.input(&format!("{owner}.type")).map(fold);
    let (kept, lost): (Vec<_>, Vec<_>) = old
        .given_sizes
        .iter()
        .chain(&old.sizes)
        .partition(|(key, _)| type_now(&owner(key)).is_some_and(|now| Some(now) == type_then(&owner(key))));

    let refuse = |cause: String, remedy: &str| Err(Fault::new(&reader.source.name, cause, remedy).into());
    if kept.is_empty() && !lost.is_empty() {
        return refuse(
            "it has none of the systems or columns that were designed before".to_owned(),
            "name an earlier issue of this building",
        );
    }
    let ids = |block: &str| match root.at(block).map(|node| &node.value) {
        Some(Value::Map(pairs)) => pairs.iter().filter_map(|(id, _)| Some(format!("{block}.{}", id.text()?))).collect(),
        _ => vec![],
    };
    for added in [ids("systems"), ids("columns")].concat().into_iter().filter(|id| type_then(id).is_none()) {
        if let Some(gone) = lost.iter().map(|(key, _)| owner(key)).find(|gone| type_then(gone) == type_now(&added)) {
            return refuse(
                format!("`{added}` may be `{gone}` renamed, and would be designed afresh"),
                "give it its earlier id, so that its sizes are kept",
            );
        }
    }
    let left_out = kept.into_iter().filter(|(key, _)| root.at(key).is_none());
    bundle.set.extend(
        left_out.map(|(key, value)| Override { key: key.clone(), value: value.as_str().map_or_else(|| value.to_string(), str::to_owned) }),
    );
    Ok(())
}

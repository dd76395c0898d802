//! What the tests share.

pub mod buildings;
mod folder;
pub mod formula;
#[path = "../../../src/testing/random.rs"]
mod random;

use std::path::{Path, PathBuf};

use serde_json::Value;

pub use folder::{Folder, Run};
pub use random::Random;

/// A quick building with one designed floor. It prints no calculation appendices.
pub const SMALL: &str = "\
project: {name: Small, date: 2026-03-02, revision: A}
grid: {x: [30 ft, 30 ft], y: [25 ft, 25 ft]}
floor: {superimposed_dead: 15 psf, live: 80 psf}
systems:
  steel: {type: composite-steel, span: y}
report: {detail: summary}
";

/// A path from the root of the repository.
pub fn root(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The files under a folder of the repository that have this extension, in order of name.
pub fn files(folder: &str, extension: &str) -> Vec<PathBuf> {
    let entries = walkdir::WalkDir::new(root(folder)).sort_by_file_name().into_iter();
    let paths: Vec<_> =
        entries.map(|entry| entry.unwrap().into_path()).filter(|path| path.extension().is_some_and(|own| own == extension)).collect();
    assert!(!paths.is_empty(), "{folder} has no .{extension} file");
    paths
}

pub fn read(path: &Path) -> String {
    std::fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display())).replace("\r\n", "\n")
}

pub fn stem(path: &Path) -> String {
    path.file_stem().unwrap().to_string_lossy().into_owned()
}

/// The `results.json` of a building, or its faults.
pub fn try_results(yaml: &str) -> Result<Value, String> {
    let study = baybook::Building::from_yaml(yaml).and_then(baybook::Building::calculate).map_err(|faults| faults.to_string())?;
    Ok(serde_json::from_str(&study.results_json()).unwrap())
}

pub fn results(yaml: &str) -> Value {
    try_results(yaml).unwrap_or_else(|faults| panic!("{faults}"))
}

pub fn items<'v>(results: &'v Value, list: &str) -> &'v [Value] {
    results[list].as_array().unwrap()
}

/// The step or check that has this id.
pub fn find<'v>(results: &'v Value, list: &str, id: &str) -> Option<&'v Value> {
    items(results, list).iter().find(|item| item["id"] == id)
}

pub fn value(results: &Value, id: &str) -> f64 {
    find(results, "steps", id).unwrap_or_else(|| panic!("there is no {id}"))["value"].as_f64().unwrap()
}

pub fn fails(results: &Value, id: &str) -> bool {
    find(results, "checks", id).unwrap_or_else(|| panic!("there is no {id}"))["ok"] == false
}

pub fn warns(results: &Value, words: &str) -> bool {
    items(results, "warnings").iter().any(|warning| warning.as_str().unwrap().contains(words))
}

/// The results of one system `s` on three bays each way, of these spans in feet.
pub fn bay(x: u32, y: u32, floor: &str, system: &str) -> Value {
    results(&study(x, y, floor, &format!("s: {{{system}}}")))
}

/// A building on three bays each way, of these spans in feet.
pub fn study(x: u32, y: u32, floor: &str, systems: &str) -> String {
    format!(
        "project: {{name: A}}\ngrid: {{x: [{x} ft, {x} ft, {x} ft], y: [{y} ft, {y} ft, {y} ft], column: 24 in, story_height: 13 ft}}\n\
         floor: {{{floor}}}\nsystems: {{{systems}}}\n"
    )
}

/// The file must hold `text`. With `BAYBOOK_UPDATE=1` in the environment it is written instead.
pub fn assert_file(path: &Path, text: &str) {
    if std::env::var_os("BAYBOOK_UPDATE").is_some() {
        std::fs::write(path, text).unwrap();
    }
    let saved = read(path);
    let difference = saved.lines().zip(text.lines()).find(|(saved, now)| saved != now);
    assert!(saved == text, "{} is out of date; if the change is meant, run with BAYBOOK_UPDATE=1\n{difference:#?}", path.display());
}

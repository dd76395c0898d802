//! The rules of docs/architecture.md that the compiler does not know: which folder may use which, and who may format a number.

use std::path::PathBuf;

use crate::support::{read, root};

/// Each uses only those before it.
const LAYERS: [&str; 20] = [
    "words", "units", "sheet", "catalog", "analysis", "codes", "input", "plan", "loads", "members", "systems", "building", "compare",
    "book", "study", "report", "typeset", "output", "revision", "cli",
];
const ENGINEERING: [&str; 9] = ["analysis", "codes", "plan", "loads", "members", "systems", "building", "compare", "study"];

/// Each file of a layer, without its unit tests.
fn sources(layer: &str) -> Vec<(PathBuf, String)> {
    let folder = root(&format!("src/{layer}"));
    let paths = walkdir::WalkDir::new(if folder.is_dir() { folder } else { folder.with_extension("rs") }).into_iter();
    let paths = paths.map(|entry| entry.unwrap().into_path()).filter(|path| path.extension().is_some_and(|extension| extension == "rs"));
    let without_tests = |path: PathBuf| {
        let text = read(&path);
        (path, text.split("#[cfg(test)]\nmod tests {").next().unwrap().to_owned())
    };
    let sources: Vec<_> = paths.filter(|path| !path.ends_with("tests.rs")).map(without_tests).collect();
    assert!(!sources.is_empty(), "there is no `{layer}`");
    sources
}

#[track_caller]
fn assert_never_says(layer: &str, words: &str) {
    for (path, text) in sources(layer) {
        assert!(!text.contains(words), "{} has `{words}`", path.display());
    }
}

#[test]
fn each_folder_uses_only_those_before_it() {
    for (index, layer) in LAYERS.iter().enumerate() {
        LAYERS[index + 1..].iter().for_each(|later| assert_never_says(layer, &format!("crate::{later}::")));
    }
}

#[test]
fn a_member_knows_nothing_of_the_floor_that_it_is_in() {
    assert_never_says("members", "crate::plan::");
    assert_never_says("members", "crate::loads::");
}

#[test]
fn the_engineering_formats_no_number() {
    for layer in ENGINEERING {
        assert_never_says(layer, "print::");
        assert_never_says(layer, ".printed()");
    }
}

#[test]
fn a_standard_draws_nothing() {
    assert_never_says("codes", "sketch::");
}

#[test]
fn only_typeset_imports_typst() {
    for layer in LAYERS.into_iter().filter(|layer| *layer != "typeset") {
        assert_never_says(layer, "use typst");
    }
}

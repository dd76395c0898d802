//! The buildings in `inputs`.

use crate::support::{Folder, buildings::TYPES, files, formula::recheck, items, root, stem};

#[test]
#[cfg_attr(not(feature = "pdf"), ignore = "needs a PDF")]
fn the_examples_pass_fit_their_pages_and_use_every_type() {
    let folder = Folder::new();
    let run = folder.run(&["build", root("").to_str().unwrap(), "--output", "."]).exits(0);
    assert!(!run.err.contains("margin"), "{}", run.err);
    let results: Vec<_> = files("inputs", "yaml").iter().map(|path| folder.json(&format!("{}/results.json", stem(path)))).collect();
    results.iter().for_each(recheck);
    assert!(TYPES.iter().all(|kind| results.iter().flat_map(|results| items(results, "systems")).any(|system| system["type"] == *kind)));
}

//! What earlier releases left with their users. The files in `tests/releases` and `tests/archives` are theirs, and never change.

use crate::support::{Folder, files, items, root, stem};

#[test]
#[cfg_attr(not(feature = "pdf"), ignore = "needs a PDF")]
fn a_book_with_every_template_of_the_first_release_builds_its_examples() {
    const BOOK: &str = "tests/releases/0.1.0";
    let folder = Folder::new();
    let run = folder.run(&["build", root(BOOK).to_str().unwrap(), "--output", "."]).exits(0);
    assert!(!run.err.contains("margin"), "{}", run.err);
    for example in files(&format!("{BOOK}/inputs"), "yaml") {
        assert!(folder.bytes(&format!("{}/report.pdf", stem(&example))).starts_with(b"%PDF"));
    }
}

#[test]
fn the_results_of_a_release_serve_diff_explain_and_as_built() {
    const HEAVIER: &str = "floor.live=200 psf";
    let book = Folder::new();
    book.run(&["extract", root("tests/archives/0.1.0.pdf").to_str().unwrap(), "."]).exits(0);

    let diff = book.run(&["diff", "results.json", "inputs/annex.yaml", "--json"]).exits(0).json();
    assert!(items(&diff, "resized").is_empty() && items(&diff, "flipped").is_empty(), "{diff:#}");
    book.run(&["explain", "results.json", "steel.beam.Mu"]).exits(0).says("= wu * L^2 / 8").says("[input: floor.live]");

    let old = book.json("results.json");
    let kept = book.run(&["check", "--json", "--set", HEAVIER, "--as-built", "results.json"]).exits(1).json();
    for id in ["steel.beam.section", "steel.girder.section"] {
        assert!(old["choices"][id].is_string());
        assert_eq!(kept["choices"][id], old["choices"][id]);
    }
}

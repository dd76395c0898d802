//! Each file of `tests/mistakes` holds one mistake, and the `.txt` beside it the message. A new case is a new file.

use crate::support::{Folder, SMALL, assert_file, files, read, stem};

#[test]
fn each_mistake_gets_its_located_message() {
    let folder = Folder::new();
    for path in files("tests/mistakes", "yaml") {
        // Only the typesetter knows the fonts.
        if cfg!(not(feature = "pdf")) && stem(&path) == "missing-character" {
            continue;
        }
        let name = format!("{}.yaml", stem(&path));
        let run = folder.write(&name, read(&path)).run(&["build", &name]).refuses(&format!("error: {name}:"));
        assert!(run.out.is_empty() && run.err.contains(" | ") && run.err.contains("help: "), "{run:?}");
        assert_file(&path.with_extension("txt"), &run.err);
    }
    assert!(!folder.path("output").exists());
}

#[test]
fn a_mistake_in_the_settings_or_on_the_command_line_names_its_place() {
    let book = Folder::book(SMALL);
    book.run(&["check", "--set", "floor.live=80 plf"]).refuses("--set 'floor.live=80 plf'");
    book.run(&["check", "--set", "floor.liev=80 psf"]).refuses("did you mean `live`");
    book.run(&["check", "--set", "floor.live"]).refuses("KEY=VALUE");
    book.run(&["check", "missing.yaml"]).refuses("missing.yaml: it cannot be opened");
    book.write("book.toml", "[build]\npapre = \"a4\"\n").run(&["check"]).refuses("book.toml:2").refuses("did you mean `paper`");
    book.write("book.toml", "[book]\ntitle = Studies\n").run(&["check"]).refuses("book.toml:2");
}

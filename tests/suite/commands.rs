//! The commands that start a book and describe the program, and what all commands do on a terminal or a pipe.

use std::process::Stdio;

use crate::support::{Folder, Run, SMALL};

#[test]
#[cfg_attr(not(feature = "pdf"), ignore = "needs a PDF")]
fn a_new_book_builds_with_an_empty_environment_and_is_never_overwritten() {
    let folder = Folder::new();
    for arguments in [["init", "book"], ["init", "book"], ["build", "book"]] {
        Run::from(folder.command(&arguments).env_clear().output().unwrap()).exits(0);
    }
    assert!(folder.bytes("book/output/office/report.pdf").starts_with(b"%PDF"));
    assert!(folder.text("book/inputs/office.yaml").starts_with("# yaml-language-server: $schema=../baybook.schema.json"));
    assert_eq!(folder.json("book/baybook.schema.json"), folder.run(&["schema"]).json());
    folder.write("book/inputs/office.yaml", SMALL).run(&["init", "book"]).refuses("exists already");
    assert_eq!(folder.text("book/inputs/office.yaml"), SMALL);
}

#[test]
#[cfg_attr(not(feature = "pdf"), ignore = "needs a PDF")]
fn a_single_file_needs_no_book_and_check_writes_nothing() {
    let folder = Folder::new();
    folder
        .write("one.yaml", SMALL)
        .run(&["check", "one.yaml"])
        .exits(0)
        .says("OK    Composite steel")
        .says("maximum demand/capacity ratio");
    assert!(!folder.path("output").exists());
    folder.run(&["build", "one.yaml", "--output", "there"]).exits(0);
    assert_eq!(folder.run(&["check", "one.yaml", "--json"]).out, folder.text("there/one/results.json"));
}

#[test]
fn the_nearest_book_is_found_and_its_rates_give_way_to_the_building_s() {
    let book = Folder::book(SMALL);
    let cost = |set: &[&str]| {
        let run = Run::from(book.command(&[&["check", "--json"], set].concat()).current_dir(book.path("inputs")).output().unwrap());
        crate::support::find(&run.json(), "steps", "steel.cost").unwrap()["value"].as_f64().unwrap()
    };
    let usual = cost(&[]);
    book.write("book.toml", "[rates.cost]\nsteel = \"9000 USD/ton\"\n");
    assert!(cost(&[]) > usual + 5.0);
    assert_eq!(cost(&["--set", "rates.cost.steel=4500 USD/ton"]), usual);
}

#[test]
fn the_schema_describes_every_key() {
    fn assert_described(schema: &serde_json::Value) {
        for (name, key) in schema["properties"].as_object().filter(|_| schema["additionalProperties"] == false).into_iter().flatten() {
            assert!(key["description"].as_str().is_some_and(|text| text.ends_with(['.', '…'])), "{name}: {}", key["description"]);
        }
        schema
            .as_object()
            .into_iter()
            .flat_map(|block| block.values())
            .chain(schema.as_array().into_iter().flatten())
            .for_each(assert_described);
    }
    let schema = Folder::new().run(&["schema"]).exits(0).json();
    assert_described(&schema);
    assert_eq!(
        schema["properties"]["systems"]["additionalProperties"]["properties"]["type"]["enum"],
        serde_json::json!(crate::support::buildings::TYPES)
    );
}

#[test]
fn every_command_has_an_example_and_a_completion() {
    let folder = Folder::new();
    let completions = folder.run(&["completions", "bash"]).exits(0).out;
    for command in ["init", "build", "check", "watch", "explain", "diff", "sweep", "archive", "verify", "extract", "schema", "completions"]
    {
        folder.run(&[command, "--help"]).exits(0).says("Example").says(&format!("  baybook {command}"));
        assert!(completions.contains(command));
    }
    folder.run(&["biuld"]).refuses("build");
}

#[test]
#[cfg_attr(not(feature = "pdf"), ignore = "needs a PDF")]
fn quiet_prints_nothing_and_a_closed_pipe_gets_no_message() {
    let book = Folder::book(SMALL);
    let quiet = book.run(&["build", "--quiet"]).exits(0);
    assert_eq!((quiet.out.as_str(), quiet.err.as_str()), ("", ""));
    for arguments in [&["check", "--json"][..], &["check"], &["schema"], &["explain", "inputs/a.yaml", "steel.cost"]] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        assert_eq!(Run::from(book.command(arguments).stdout(writer).stderr(Stdio::piped()).output().unwrap()).exits(0).err, "");
    }
}

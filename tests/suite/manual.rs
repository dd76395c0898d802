//! The manual's examples build, its links lead somewhere, and its generated pages are those of the program.

use std::fmt::Write;
use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use crate::support::buildings::{TYPES, set};
use crate::support::{Folder, assert_file, files, items, read, results, root};

const MARK: &str = "<!-- The tests write what follows. To renew it: BAYBOOK_UPDATE=1 cargo test --release -->\n";

/// The page must hold `text` after its mark.
pub fn assert_generated(path: &Path, text: &str) {
    let page = read(path);
    assert_file(path, &format!("{}{MARK}\n{}", page.split_once(MARK).unwrap().0, text.trim_start()));
}

fn pages() -> impl Iterator<Item = (PathBuf, String)> {
    files("docs", "md").into_iter().chain([root("README.md")]).map(|path| (path.clone(), read(&path)))
}

#[test]
#[cfg_attr(not(feature = "pdf"), ignore = "needs a PDF")]
fn every_yaml_example_builds() {
    let book = Folder::new();
    let examples: Vec<_> = pages().flat_map(|(_, page)| page.split("```yaml\n").skip(1).map(str::to_owned).collect::<Vec<_>>()).collect();
    for (example, number) in examples.iter().zip(1..) {
        book.write(&format!("inputs/{number}.yaml"), example.split_once("```").unwrap().0);
    }
    let run = book.write("book.toml", "").run(&["build"]).exits(0);
    assert!(examples.len() >= 8 && run.out.matches("wrote").count() == examples.len() && !run.err.contains("margin"), "{run:?}");
}

#[test]
fn every_link_leads_to_a_file() {
    for (path, page) in pages() {
        // Every other piece lies outside code.
        let targets = page.split('`').step_by(2).flat_map(|text| text.split("](").skip(1)).filter_map(|rest| rest.split([')', '#']).next());
        for target in targets.filter(|target| !target.starts_with("https://")) {
            assert!(path.with_file_name(target).exists(), "{}: {target}", path.display());
        }
    }
}

/// A key, its values, its default and its meaning.
type Row = [String; 4];

fn text(value: &Value) -> String {
    value.as_str().unwrap_or_default().replace('\u{a0}', " ")
}

fn forms(schema: &Value) -> Vec<&Value> {
    schema["anyOf"].as_array().map_or_else(|| vec![schema], |options| options.iter().flat_map(forms).collect())
}

fn values(schema: &Value) -> Option<String> {
    let names: Vec<_> = schema["examples"].as_array().into_iter().flatten().map(|name| format!("`{}`", text(name))).collect();
    match names.len() {
        0 if schema["items"].is_object() => values(&schema["items"]).map(|item| format!("a list, each {item}")),
        0 => schema["x-range"].is_string().then(|| text(&schema["x-range"])),
        1..=30 => Some(names.join(", ")),
        _ => Some(format!("{} … {}", names[0], names[names.len() - 1])),
    }
}

/// The rows of the keys inside `schema`, but for those of a block that has a `type`.
fn rows(schema: &Value, prefix: &str) -> Vec<Row> {
    let mut all = Vec::new();
    for form in forms(schema).into_iter().filter(|form| form["allOf"].is_null()) {
        for (name, key) in form["properties"].as_object().into_iter().flatten().filter(|(_, key)| key["description"].is_string()) {
            let default = match key {
                _ if form["required"].as_array().unwrap().contains(&json!(name)) => "required".to_owned(),
                _ if key["x-designed"] == true => "designed".to_owned(),
                _ => text(&key["default"]),
            };
            let about = text(&key["description"]);
            if !about.starts_with("The value along") {
                let allowed = forms(key).into_iter().find_map(values).unwrap_or_default();
                all.push([format!("`{prefix}{name}`"), allowed, default, about]);
                all.extend(rows(key, &format!("{prefix}{name}.")));
            }
        }
        for (inner, name) in
            [(&form["items"], "N"), (&form["additionalProperties"], "NAME")].into_iter().filter(|(inner, _)| inner.is_object())
        {
            all.extend(rows(inner, &format!("{prefix}{name}.")));
        }
    }
    all
}

/// The rows of the `types` of a block. One that only some of them have says so.
fn rows_of_types(block: &Value, types: &[&str]) -> Vec<Row> {
    let cases = block["additionalProperties"]["allOf"].as_array().unwrap();
    let own = |kind: &&str| rows(&cases.iter().find(|case| case["if"]["properties"]["type"]["const"] == *kind).unwrap()["then"], "");
    let (each, mut all): (Vec<_>, Vec<Row>) = (types.iter().map(own).collect(), Vec::new());
    for row in each.iter().flatten().filter(|row| !["`type`", "`name`"].contains(&row[0].as_str())) {
        let owners: Vec<_> = types.iter().zip(&each).filter(|(_, rows)| rows.contains(row)).map(|(kind, _)| format!("`{kind}`")).collect();
        let mut row = row.clone();
        if owners.len() < types.len() {
            write!(row[3], " For {}.", owners.join(", ")).unwrap();
        }
        all.extend((!all.contains(&row)).then_some(row));
    }
    all
}

#[test]
fn the_page_of_keys_is_that_of_the_schema() {
    let schema = Folder::new().run(&["schema"]).json();
    let mut page = String::new();
    let mut section = |title: &str, rows: Vec<Row>| {
        writeln!(page, "\n## {title}\n\n| Key | Values | Left out | Meaning |\n| --- | --- | --- | --- |").unwrap();
        rows.iter().for_each(|row| writeln!(page, "| {} |", row.join(" | ")).unwrap());
    };
    let parts = [
        ("The project and the report", &["format", "project", "codes", "risk_category", "materials", "report"][..]),
        ("The grid and the floor", &["grid", "floor", "limits"]),
        ("Loads", &["loads", "levels", "snow", "wind", "seismic"]),
        ("Cost, carbon and ranking", &["rates", "compare"]),
    ];
    for (title, blocks) in parts {
        section(title, rows(&schema, "").into_iter().filter(|row| blocks.contains(&row[0].split(['`', '.']).nth(1).unwrap())).collect());
    }
    let systems = &schema["properties"]["systems"];
    let common: Vec<_> = rows_of_types(systems, &TYPES).into_iter().filter(|row| !row[3].contains(" For `")).collect();
    section("Every system, under `systems.ID`", common.iter().filter(|row| !row[0].starts_with("`grid.")).cloned().collect());
    for (title, types) in
        [("Steel", 0..3), ("One-way", 3..4), ("Two-way", 4..7), ("Plank", 7..10), ("Post-tensioned", 10..12), ("Filigree", 12..13)]
    {
        let own = rows_of_types(systems, &TYPES[types.clone()]).into_iter().filter(|row| !common.contains(row));
        section(&format!("{title} floors: `{}`", TYPES[types].join("`, `")), own.collect());
    }
    section("Columns, under `columns.ID`", rows_of_types(&schema["properties"]["columns"], &["tied", "spiral", "steel"]));
    assert_generated(&root("docs/keys.md"), &page);
}

/// The results of a building with a system of every type, each under the name of its type, by one edition of a standard.
fn everything_under(standard: &str, edition: &str) -> Value {
    let mut building: Value = serde_yaml::from_str(&read(&root("tests/every-provision.yaml"))).unwrap();
    set(&mut building, &format!("codes.{standard}"), edition);
    if edition == "ASCE 7-22" {
        [("snow.W2", 0.45), ("seismic.SMS", 0.6), ("seismic.SM1", 0.3)].into_iter().for_each(|(key, value)| set(&mut building, key, value));
    }
    results(&format!("{building:#}"))
}

/// What a check or a step of the loads is about, without its place.
fn subject(item: &Value) -> Option<String> {
    let id = text(&item["id"]);
    let title = text(&item["title"]);
    let root = id.split('.').next()?;
    if item["demand"].is_null() {
        return text(&item["clause"]).starts_with("ASCE").then(|| title.split([',', ':']).next().unwrap_or_default().to_owned());
    }
    let part = if id.contains(".beam.") && root == "concrete" { "concrete beam" } else { root };
    Some(format!("{}{}: {}", part[..1].to_uppercase(), &part[1..], title.rsplit(": ").next()?.to_lowercase()))
}

#[test]
fn the_page_of_clauses_is_what_the_program_cites() {
    let mut page = String::new();
    for (standard, name) in [("loads", "ASCE 7"), ("concrete", "ACI 318"), ("steel", "AISC 360")] {
        let schema = Folder::new().run(&["schema"]).json();
        let editions: Vec<_> = items(&schema["properties"]["codes"]["properties"][standard], "examples").iter().map(text).collect();
        let mut table = std::collections::BTreeMap::<String, Vec<std::collections::BTreeSet<String>>>::new();
        for (column, edition) in editions.iter().enumerate() {
            let results = everything_under(standard, edition);
            for item in
                items(&results, "checks").iter().chain(items(&results, "steps")).filter(|item| text(&item["clause"]).starts_with(name))
            {
                let place = text(&item["clause"]).trim_start_matches(edition).trim().to_owned();
                subject(item)
                    .map(|subject| table.entry(subject).or_insert_with(|| vec![Default::default(); editions.len()])[column].insert(place));
            }
        }
        writeln!(page, "\n## {name}\n\n| Subject | {} |\n| --- |{}", editions.join(" | "), " --- |".repeat(editions.len())).unwrap();
        for (subject, cells) in table {
            let cells: Vec<_> = cells.into_iter().map(|places| Vec::from_iter(places).join("; ")).collect();
            writeln!(page, "| {subject} | {} |", cells.join(" | ")).unwrap();
        }
    }
    assert_generated(&root("docs/clauses.md"), &page);
}

//! The cases in `tests/reference`: whole buildings, with values that were computed independently, by a model.

use std::fmt::Write;

use serde_json::Value;

use crate::support::formula::{Quantity, recheck};
use crate::support::{files, find, read, results, root, stem};

const AREAS: [&str; 8] = ["steel", "framing", "concrete", "slabs", "prestressed", "prefabricated", "loads", "building"];

struct Case {
    name: String,
    expectations: Vec<(String, Expectation)>,
    results: Value,
}

struct Expectation {
    value: String,
    tolerance: f64,
    /// The source's own figure, and why it differs, if it does.
    published: Option<String>,
    why: Option<String>,
}

fn text(value: &Value) -> Option<String> {
    (!value.is_null()).then(|| value.as_str().map_or_else(|| value.to_string(), str::to_owned))
}

fn cases(area: &str) -> Vec<Case> {
    let expectation = |spec: &Value| Expectation {
        value: text(if spec.is_object() { &spec["value"] } else { spec }).unwrap(),
        tolerance: spec["tolerance"].as_f64().unwrap_or(0.01),
        published: text(&spec["published"]),
        why: text(&spec["why"]),
    };
    let case = |path: std::path::PathBuf| {
        let case: Value = serde_yaml::from_str(&read(&path)).unwrap();
        let expectations = case["expect"].as_object().unwrap().iter().map(|(id, spec)| (id.clone(), expectation(spec))).collect();
        Case { name: stem(&path), expectations, results: results(&format!("{:#}", case["input"])) }
    };
    files(&format!("tests/reference/{area}"), "yaml").into_iter().map(case).collect()
}

impl Case {
    /// What baybook gives, in the unit of the expected value, and whether the two agree.
    fn compare(&self, id: &str, expected: &Expectation) -> (String, bool) {
        if ["pass", "fail"].contains(&expected.value.as_str()) {
            let verdict =
                find(&self.results, "checks", id).map_or("no such check", |check| if check["ok"] == true { "pass" } else { "fail" });
            return (verdict.to_owned(), verdict == expected.value);
        }
        let Some(step) = find(&self.results, "steps", id) else {
            let choice = text(&self.results["choices"][id]).unwrap_or_default();
            let agrees = choice.replace(' ', "").eq_ignore_ascii_case(&expected.value.replace(' ', ""));
            return (choice, agrees);
        };
        let found = Quantity::of_step(step);
        let wanted = Quantity::parse(&expected.value);
        let unit = expected.value.split_once(' ').map_or("", |(_, unit)| unit);
        let shown: f64 = format!("{:.3e}", found.value / Quantity::parse(&format!("1 {unit}")).value).parse().unwrap();
        let miss = found.join(wanted, |found, wanted| found - wanted).value.abs();
        (format!("{shown} {unit}").trim_end().to_owned(), miss <= expected.tolerance * wanted.value.abs() + 1e-9)
    }
}

#[test]
fn every_case_agrees_and_recomputes() {
    let mut misses = String::new();
    for case in AREAS.into_iter().flat_map(cases) {
        recheck(&case.results);
        for (id, expected) in &case.expectations {
            if let (found, false) = case.compare(id, expected) {
                writeln!(misses, "{}: {id} is {found}, not {}", case.name, expected.value).unwrap();
            }
        }
    }
    assert!(misses.is_empty(), "{misses}");
}

#[test]
fn the_validation_page_is_that_of_the_cases() {
    let mut overview = String::from("| Area | Cases | Values | With a published figure |\n| --- | --: | --: | --: |\n");
    let mut tables = String::new();
    for area in AREAS {
        let cases = cases(area);
        let mut published = 0;
        if cases.iter().flat_map(|case| &case.expectations).any(|(_, expected)| expected.published.is_some()) {
            writeln!(
                tables,
                "\n## The {area} cases\n\n| Case | Id | baybook | Published | Why they differ |\n| --- | --- | --: | --: | --- |"
            )
            .unwrap();
        }
        for (case, (id, expected)) in cases.iter().flat_map(|case| case.expectations.iter().map(move |expectation| (case, expectation))) {
            let Some(theirs) = &expected.published else { continue };
            let [ours, theirs, why] =
                [&case.compare(id, expected).0, theirs, expected.why.as_deref().unwrap_or_default()].map(|cell| cell.replace('*', "·"));
            writeln!(tables, "| [{0}](../tests/reference/{area}/{0}.yaml) | `{id}` | {ours} | {theirs} | {why} |", case.name).unwrap();
            published += 1;
        }
        writeln!(
            overview,
            "| {area} | {} | {} | {published} |",
            cases.len(),
            cases.iter().map(|case| case.expectations.len()).sum::<usize>()
        )
        .unwrap();
    }
    crate::manual::assert_generated(&root("docs/validation.md"), &(overview + &tables));
}

//! After a load change: `diff`, `--against`, `--as-built`, `explain`, `sweep` and `watch`.

use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};

use crate::support::{Folder, SMALL, find, items};

/// A book that was built at 80 psf, with those results as `old.json`, and whose building is now at 125 psf.
fn changed() -> Folder {
    let book = Folder::book(SMALL);
    book.write("old.yaml", SMALL)
        .write("old.json", book.run(&["check", "--json"]).out)
        .write("inputs/a.yaml", SMALL.replace("80 psf", "125 psf"));
    book
}

#[test]
#[cfg_attr(not(feature = "pdf"), ignore = "needs a PDF")]
fn diff_gives_the_inputs_the_sizes_and_the_figures_that_changed() {
    let book = changed();
    book.run(&["diff", "old.yaml", "old.json"]).exits(0).says("Nothing has changed");
    let text = book.run(&["diff", "old.json", "inputs/a.yaml", "--pdf", "memo.pdf"]).exits(0).says("80 psf").says("125 psf").out;
    let headings = ["Changed inputs", "Resized members", "Largest changes in demand/capacity ratio", "Weight, depth"]
        .map(|heading| text.find(heading).unwrap());
    assert!(headings.is_sorted() && book.bytes("memo.pdf").starts_with(b"%PDF"));

    let diff = book.run(&["diff", "old.json", "inputs/a.yaml", "--json"]).json();
    let new = book.run(&["check", "--json"]).json();
    assert_eq!(diff["inputs"], serde_json::json!([{"id": "floor.live", "old": "80 psf", "new": "125 psf"}]));
    let girder = find(&diff, "resized", "steel.girder.section").unwrap();
    assert_eq!([&girder["old"], &girder["new"]], [&book.json("old.json"), &new].map(|results| &results["choices"]["steel.girder.section"]));
    assert_eq!(find(&diff, "systems", "steel.cost").unwrap()["new"], find(&new, "steps", "steel.cost").unwrap()["value"]);
}

#[test]
#[cfg_attr(not(feature = "pdf"), ignore = "needs a PDF")]
fn as_built_keeps_the_old_sizes_and_shows_what_fails_now() {
    let book = changed();
    let old = book.json("old.json");
    let kept = book.run(&["check", "--json", "--as-built", "old.json"]).exits(1);
    for id in ["steel.deck.type", "steel.beam.section", "steel.girder.section"] {
        assert_eq!(kept.json()["choices"][id], old["choices"][id]);
    }
    let diff = book.write("kept.json", kept.out).run(&["diff", "old.json", "kept.json", "--json"]).exits(1).json();
    assert!(items(&diff, "resized").is_empty());
    assert_eq!(find(&diff, "flipped", "steel.girder.flexure").unwrap()["new"]["ok"], false);
    book.run(&["build", "--as-built", "old.yaml"]).exits(1).says("fails: Girder: flexure");
    book.run(&["check", "old.yaml", "--as-built", "old.json"]).exits(0);
}

#[test]
#[cfg_attr(not(feature = "pdf"), ignore = "needs a PDF")]
fn against_changes_the_report_but_not_the_results() {
    let book = changed();
    book.run(&["build"]).exits(0);
    let plain = book.outputs();
    book.run(&["build", "--against", "old.json"]).exits(0).says("wrote");
    assert!(book.outputs()[0] != plain[0] && book.outputs()[1..] == plain[1..]);
    book.write("inputs/b.yaml", SMALL).run(&["build", "--against", "old.json"]).refuses("it takes one building");
}

#[test]
fn explain_goes_down_to_inputs_defaults_and_tables() {
    let book = changed();
    let run = book.run(&["explain", "inputs/a.yaml", "steel.beam.flexure", "--set", "floor.live=90 psf"]).exits(0);
    run.says("= wu * L^2 / 8").says("floor.live = 90 psf").says("[input: floor.live]").says("[default: systems.steel.fy]").says("[table]");
    book.run(&["explain", "old.json", "steel.beam.Mu"]).exits(0).says("floor.live = 80 psf");
    book.run(&["explain", "inputs/a.yaml", "steel.bean.Mu"]).refuses("the nearest ids are steel.beam.Mu");
}

#[test]
#[cfg_attr(not(feature = "pdf"), ignore = "needs a PDF")]
fn sweep_redesigns_at_each_value_and_says_where_the_winner_changes() {
    let systems = "  plank: {type: plank-on-steel, span: x, cost: 9 USD/ft^2}\nreport:";
    let book = Folder::book(&SMALL.replace("report:", systems));
    let run = book.run(&["sweep", "inputs/a.yaml", "grid.x=20..50:10 ft"]).exits(1);
    run.says("The first-ranked system changes").says("plank on steel ranks first").says("50 ft, Composite steel ranks first");
    let rows: Vec<_> = csv::Reader::from_path(book.path("output/a/sweep.csv")).unwrap().into_records().map(Result::unwrap).collect();
    let direct = book.run(&["check", "--json", "--set", "grid.x=[40 ft, 40 ft]"]).json();
    assert_eq!((rows.len(), &rows[4][1], &rows[4][3]), (8, "40", "steel"));
    assert!((rows[4][5].parse::<f64>().unwrap() - find(&direct, "steps", "steel.weight").unwrap()["value"].as_f64().unwrap()).abs() < 1e-3);
    assert!(String::from_utf8_lossy(&book.bytes("output/a/sweep.pdf")).replace("/Count 1", "/Count1").contains("/Pages/Count1"));
    book.run(&["sweep", "inputs/a.yaml", "floor.live=50..100"]).refuses("KEY=FROM..TO:STEP");
}

/// Ends `watch` when the test does, however it does.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

#[test]
#[cfg_attr(not(feature = "pdf"), ignore = "needs a PDF")]
fn watch_rebuilds_on_save_and_survives_a_bad_one() {
    let book = Folder::book(SMALL);
    let (reader, writer) = std::io::pipe().unwrap();
    let _watch = Running(book.command(&["watch"]).stdin(Stdio::null()).stderr(writer.try_clone().unwrap()).stdout(writer).spawn().unwrap());
    let mut lines = BufReader::new(reader).lines().map(Result::unwrap);
    let mut round = || lines.by_ref().take_while(|line| !line.starts_with("Watching")).collect::<String>();
    let save = |text: String| std::fs::rename(book.write("next", text).path("next"), book.path("inputs/a.yaml")).unwrap();
    assert!(round().contains("wrote"));
    let first = book.outputs();

    save(SMALL.replace("80 psf", "80"));
    assert!(round().contains("has no unit") && book.outputs() == first);

    save(SMALL.replace("80 psf", "125 psf"));
    assert!(round().contains("wrote"));
    let cold = changed();
    cold.run(&["build"]).exits(0);
    assert!(book.outputs() == cold.outputs() && book.outputs() != first);
}

#[test]
#[cfg_attr(not(feature = "pdf"), ignore = "needs a PDF")]
fn watch_compares_with_the_earlier_issue_even_after_it_has_replaced_it() {
    let book = Folder::book(SMALL);
    let (reader, writer) = std::io::pipe().unwrap();
    book.run(&["build"]).exits(0);
    let mut command = book.command(&["watch", "--against", "output/a/results.json"]);
    let _watch = Running(command.stdin(Stdio::null()).stdout(writer).spawn().unwrap());
    let mut lines = BufReader::new(reader).lines().map(Result::unwrap);
    let expected = Folder::book(SMALL);
    expected.write("old.json", book.bytes("output/a/results.json"));
    lines.find(|line| line.starts_with("Watching"));
    for live in ["100 psf", "125 psf"] {
        let text = SMALL.replace("80 psf", live);
        std::fs::rename(book.write("next", &text).path("next"), book.path("inputs/a.yaml")).unwrap();
        lines.find(|line| line.starts_with("Watching"));
        expected.write("inputs/a.yaml", text).run(&["build", "--against", "old.json"]).exits(0);
        assert!(book.outputs() == expected.outputs());
    }
}

#[test]
fn as_built_keeps_sizes_that_were_given_or_were_themselves_kept() {
    let plate = "  plate: {type: flat-plate, grid: {column: 24 in, story_height: 12 ft}}\nreport:";
    let book = Folder::book(&SMALL.replace("report:", plate));
    let heavier = ["check", "--json", "--set", "floor.live=150 psf", "--as-built", "old.json"];
    book.write("old.json", book.run(&["check", "--json"]).out);
    let first = book.run(&heavier).exits(1);
    assert!(
        first.json()["choices"]["plate.x.support1.transfer.bars"] == book.json("old.json")["choices"]["plate.x.support1.transfer.bars"]
    );
    assert!(book.write("old.json", &first.out).run(&heavier).exits(1).json()["checks"] == first.json()["checks"]);
    book.write("inputs/a.yaml", SMALL.replace("report:", plate).replace("  steel:", "  beams:"))
        .run(&heavier)
        .refuses("`systems.steel` renamed");
}

//! What `build` writes, when it skips, and that nothing is lost when it cannot finish.

use std::process::Stdio;

use crate::support::{Folder, Run, SMALL};

const HEAVIER: [&str; 3] = ["build", "--set", "floor.live=100 psf"];

#[test]
fn a_book_gives_the_same_bytes_in_any_folder_and_time_zone() {
    let [first, second] = ["Pacific/Kiritimati", "America/Los_Angeles"].map(|zone| {
        let book = Folder::book(&SMALL.replace("summary", "standard"));
        for command in ["build", "archive"] {
            Run::from(book.command(&[command]).env("TZ", zone).output().unwrap()).exits(0);
        }
        (book.outputs(), book.bytes("archive/a-A.pdf"))
    });
    assert!(first == second);
}

#[test]
fn a_building_is_skipped_only_while_its_files_and_outputs_are_unchanged() {
    let book = Folder::book(SMALL);
    book.run(&["build"]).says("wrote");
    let built = book.outputs();
    book.run(&["build"]).exits(0).says("unchanged").says("Composite steel");
    book.run(&["build", "--force"]).says("wrote");
    book.write("output/a/results.json", "{}").run(&["build"]).says("wrote");
    assert!(book.outputs() == built);
    for (name, text) in
        [("inputs/a/overview.md", "A plain frame."), ("templates/prose/checks.md", "See below."), ("book.toml", "[build]\npaper = \"a4\"")]
    {
        let before = book.outputs();
        book.write(name, text).run(&["build"]).exits(0).says("wrote");
        assert!(book.outputs()[0] != before[0], "{name}");
    }
    book.run(&HEAVIER).says("wrote");
    book.run(&["build"]).says("wrote");
}

#[test]
fn a_failing_check_gives_status_one_and_still_a_report() {
    let book = Folder::book(&SMALL.replace("span: y", "span: y, beam: {spaces: 3, section: W10x12}"));
    book.run(&["build"]).exits(1).says("FAILS").says("steel.beam.flexure").says("wrote");
    assert_eq!(book.json("output/a/results.json")["ok"], false);
    book.run(&["build"]).exits(1).says("unchanged");
}

#[test]
fn one_bad_building_stops_no_other_and_keeps_its_last_outputs() {
    let book = Folder::book(SMALL);
    book.run(&["build"]).exits(0);
    let good = book.outputs();
    book.write("inputs/a.yaml", SMALL.replace("80 psf", "80")).write("inputs/east/b.yaml", SMALL).run(&["build"]).refuses("a.yaml:3");
    assert!(book.outputs() == good && book.bytes("output/east/b/report.pdf") == good[0]);
}

#[cfg(unix)]
#[test]
fn a_write_that_fails_or_is_killed_leaves_the_last_outputs_whole() {
    let book = Folder::book(SMALL);
    book.run(&["build"]).exits(0);
    let good = book.outputs();
    // A limit on the size of files stands in for a full disk. Unless its signal is ignored, it kills the program in mid-write.
    let limited = "ulimit -c 0; ulimit -f 20; exec \"$BAYBOOK\" build --set 'floor.live=100 psf'";
    book.shell(&format!("trap '' XFSZ; {limited}")).refuses("it could not be written");
    assert_eq!(book.shell(limited).status, None);
    assert!(book.outputs() == good);
    book.run(&HEAVIER).exits(0);
    assert_eq!(std::fs::read_dir(book.path("output/a")).unwrap().count(), 4, "a draft was left behind");
}

#[test]
fn two_runs_at_once_leave_the_whole_outputs_of_one() {
    let book = Folder::book(SMALL);
    let commands = [&["build", "--force"][..], &HEAVIER];
    let alone = commands.map(|command| {
        book.run(command).exits(0);
        book.outputs()
    });
    std::fs::remove_dir_all(book.path("output")).unwrap();
    let runs = commands.map(|command| book.command(command).stdout(Stdio::null()).spawn().unwrap());
    assert!(runs.map(|mut run| run.wait().unwrap().success()) == [true; 2] && alone.contains(&book.outputs()));
}

#[test]
fn no_cell_of_the_comparison_starts_a_formula() {
    let book = Folder::book(&SMALL.replace("span: y", "span: y, name: '=1+1', notes: {schedule: '@SUM(A1)', formwork: '-2+3, or \"so\"'}"));
    book.run(&["build"]).exits(0);
    let row = csv::Reader::from_path(book.path("output/a/comparison.csv")).unwrap().into_records().next().unwrap().unwrap();
    assert!(["'=1+1", "'@SUM(A1)", "'-2+3, or \"so\""].iter().all(|cell| row.iter().any(|found| found == *cell)), "{row:?}");
}

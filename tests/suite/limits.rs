//! What is too large, or leads outside the book, is refused.

use crate::support::{Folder, Run, SMALL};

/// With a gigabyte of memory at most, where the system can set that.
fn check(book: &Folder) -> Run {
    #[cfg(target_os = "linux")]
    return book.shell("ulimit -d 1048576 && exec \"$BAYBOOK\" check");
    #[cfg(not(target_os = "linux"))]
    book.run(&["check"])
}

fn repeated(count: usize, item: impl Fn(usize) -> String) -> String {
    (1..=count).map(item).collect()
}

#[test]
fn a_building_over_a_limit_is_refused() {
    let laughs = repeated(12, |level| format!("a{level}: &a{level} [{}]\n", format!("*a{},", level - 1).repeat(9)));
    let cases = [
        ("# padding\n".repeat(110_000), "over the limit of 1 MB"),
        (format!("a0: &a0 [x]\n{laughs}"), "more than 100,000 values"),
        (format!("a: &a {}\nb: [{}]\n", "x".repeat(100_000), "*a,".repeat(100)), "more than 100,000 values"),
        (format!("materials: {}{}\n", "[".repeat(65), "]".repeat(65)), "nested more than 64 deep"),
        (format!("materials: {}\n", "{a: ".repeat(100_000)), "nested more than 64 deep"),
        (format!("grid: {{x: [{}], y: [20 ft]}}\n", "20 ft, ".repeat(41)), "give from 1 to 40"),
        (format!("levels:\n{}", repeated(201, |level| format!("- {{id: L{level}, elevation: {level} ft}}\n"))), "to 200"),
        (format!("systems:\n{}", repeated(31, |id| format!("  s{id}: {{type: flat-plate}}\n"))), "the limit is 30"),
        (format!("columns:\n{}", repeated(201, |id| format!("  c{id}: {{type: steel}}\n"))), "the limit is 200"),
    ];
    for (text, message) in cases {
        check(&Folder::book(&format!("project: {{name: A}}\n{text}"))).refuses(message);
    }
}

#[test]
fn large_prose_and_pictures_are_refused() {
    check(Folder::book(SMALL).write("inputs/a/overview.md", "word ".repeat(220_000))).refuses("overview.md: it is over the limit of 1 MB");
    check(Folder::book(SMALL).write("inputs/a/site.png", vec![0; 26 << 20])).refuses("site.png: it is over the limit of 25 MB");
}

#[test]
fn a_setting_cannot_lead_outside_the_book() {
    for setting in ["[build]\noutput = \"../elsewhere\"\n", "[book]\nlogo = \"/logo.png\"\n"] {
        Folder::book(SMALL).write("book.toml", setting).run(&["build"]).refuses("leads outside the book");
    }
}

#[cfg(unix)]
#[test]
fn links_that_loop_or_leave_the_book_are_refused() {
    let elsewhere = Folder::book(SMALL);
    let looped = Folder::book(SMALL);
    let leaking = Folder::book(SMALL);
    std::os::unix::fs::symlink(".", looped.path("inputs/again")).unwrap();
    looped.run(&["check"]).says("Composite steel").refuses("makes a loop");
    std::os::unix::fs::symlink(elsewhere.path("inputs/a.yaml"), leaking.path("inputs/b.yaml")).unwrap();
    leaking.run(&["check"]).says("Composite steel").refuses("leads outside the book");
}

//! The most deeply nested input that is accepted needs no more stack than a platform gives. Windows gives the main thread 1 MB.

use crate::support::{Folder, SMALL};

/// Well under what any platform gives, in kilobytes.
const SMALL_STACK: usize = 256;

fn nested(opening: &str, middle: &str, closing: &str, depth: usize) -> String {
    [&opening.repeat(depth), middle, &closing.repeat(depth)].concat()
}

/// An equation, a quotation, a condition and a Typst expression, each nested as deep as is accepted, and then `extra` levels deeper.
fn deep_files(extra: usize) -> [(&'static str, String); 4] {
    let equation = nested("\\sqrt{", "x", "}", 11 + extra);
    let quotes = "> ".repeat(11 + extra);
    [
        ("inputs/a/overview.md", format!("${equation}$")),
        ("inputs/a/introduction.md", format!("{quotes}Deep.")),
        ("inputs/a/conclusion.md", nested("{% if true %}", "Deep.", "{% endif %}", 39 + extra)),
        ("templates/report.typ", format!("#{}", nested("(", "1", ")", 254 + extra))),
    ]
}

#[cfg(unix)]
fn with_small_stack(book: &Folder, command: &str) -> crate::support::Run {
    book.shell(&format!("ulimit -s {SMALL_STACK} && RUST_MIN_STACK={} exec \"$BAYBOOK\" {command}", SMALL_STACK << 10))
}

#[cfg(unix)]
#[test]
fn the_deepest_yaml_is_read_on_a_small_stack() {
    let building = |depth| Folder::book(&format!("{SMALL}materials: {}", nested("[", "", "]", depth)));
    let deepest = with_small_stack(&building(63), "check").refuses("materials");
    assert!(!deepest.err.contains("nested"), "{deepest:?}");
    with_small_stack(&building(64), "check").refuses("nested more than 64 deep");
}

#[cfg(unix)]
#[test]
#[cfg_attr(not(feature = "pdf"), ignore = "needs a PDF")]
fn the_deepest_prose_and_templates_build_on_a_small_stack() {
    for (path, text) in deep_files(0) {
        with_small_stack(Folder::book(SMALL).write(path, text), "build").exits(0);
    }
    for (path, text) in deep_files(1) {
        with_small_stack(Folder::book(SMALL).write(path, text), "build").refuses(path);
    }
}

#[test]
#[cfg_attr(not(feature = "pdf"), ignore = "needs a PDF")]
fn the_library_works_on_a_thread_with_a_small_stack() {
    for (path, text) in deep_files(0) {
        let book = Folder::book(SMALL);
        let building = book.write(path, text).path("inputs/a.yaml");
        let render = || baybook::Building::load(building)?.calculate()?.render();
        let thread = std::thread::Builder::new().stack_size(SMALL_STACK << 10).spawn(render).unwrap();
        assert!(thread.join().unwrap().unwrap().pdf().starts_with(b"%PDF"));
    }
}

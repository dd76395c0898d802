//! What stands on the laid-out pages.

use std::fs;
use std::path::Path;

use super::render;
use crate::Building;
use crate::book::{Bundle, File};
use crate::report::Changes;
use crate::revision::Diff;

const TWO_FLOORS: &str = "\
project: {name: Annex, revision: B}
grid: {x: [30 ft, 30 ft], y: [24 ft, 24 ft], column: 24 in, story_height: 12 ft}
floor: {superimposed_dead: 15 psf, live: 80 psf}
systems:
  steel: {type: composite-steel, span: y, existing: true}
  plank: {type: plank-on-steel, span: y}
";

fn study(yaml: &str, others: &[(&str, &str)]) -> crate::Study {
    let files = [("a.yaml", yaml)]
        .into_iter()
        .chain(others.iter().copied())
        .map(|(path, text)| (path.to_owned(), File::new(path, text.as_bytes())));
    let building = Bundle::from_files("a.yaml".to_owned(), files.collect()).and_then(Building::read);
    building.and_then(Building::calculate).unwrap_or_else(|faults| panic!("{faults}"))
}

/// The text of each page, line by line. Nothing may cross a margin.
fn lined_pages(study: &crate::Study, changes: &Changes) -> Vec<String> {
    let typeset = render(study, changes, None).unwrap_or_else(|faults| panic!("{faults}")).typeset;
    assert_eq!(typeset.overflows, [""; 0]);
    typeset.text
}

/// The text of each page, as one line.
fn pages_with(study: &crate::Study, changes: &Changes) -> Vec<String> {
    lined_pages(study, changes).iter().map(|page| page.replace('\n', " ")).collect()
}

fn pages(yaml: &str, others: &[(&str, &str)]) -> Vec<String> {
    pages_with(&study(yaml, others), &Changes::default())
}

/// The last page that holds `heading`, which is not that of the contents.
fn page<'p>(pages: &'p [String], heading: &str) -> &'p str {
    pages.iter().rfind(|page| page.contains(heading)).unwrap_or_else(|| panic!("no page has `{heading}`"))
}

#[track_caller]
fn assert_has(text: &str, wanted: &str) {
    assert!(text.contains(wanted), "`{wanted}` is not in: {text}");
}

/// `text` must be that of `tests/snapshots/NAME.snap`. With `BAYBOOK_UPDATE=1` in the environment the file is written instead.
fn assert_snapshot(name: &str, text: &str) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/snapshots");
    if std::env::var_os("BAYBOOK_UPDATE").is_some() {
        fs::write(folder.join(format!("{name}.snap")), format!("---\nsource: src/output/tests.rs\n---\n{text}\n")).unwrap();
    }
    insta::with_settings!({snapshot_path => folder, prepend_module_to_snapshot => false, omit_expression => true}, {
        insta::assert_snapshot!(name, text);
    });
}

#[test]
fn the_pages_of_the_examples_read_as_their_snapshots() {
    let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("inputs")).unwrap();
    let examples: Vec<_> =
        entries.map(|entry| entry.unwrap().path()).filter(|path| path.extension().is_some_and(|own| own == "yaml")).collect();
    assert!(!examples.is_empty());
    for path in examples {
        let study = Building::load(&path).and_then(Building::calculate).unwrap_or_else(|faults| panic!("{faults}"));
        let pages = lined_pages(&study, &Changes::default());
        let headed: Vec<_> = pages.iter().zip(1..).map(|(page, number)| format!("=== Page {number} ===\n{}", page.trim_end())).collect();
        let text = headed.join("\n\n").replace(concat!("baybook ", env!("CARGO_PKG_VERSION")), "baybook VERSION");
        assert_snapshot(&path.file_stem().unwrap().to_string_lossy(), &text);
    }
}

#[test]
fn nothing_crosses_a_margin_with_long_names_forty_levels_and_eight_systems() {
    let kinds = [
        "composite-steel, span: y",
        "steel-joists, span: y",
        "one-way-slab",
        "flat-slab",
        "pt-flat-plate",
        "filigree, span: y",
        "plank-on-precast, span: y",
        "two-way-slab-on-beams",
    ];
    let long = |length: usize| "Wamwammow Memorial ".repeat(7)[..length].to_owned();
    let systems = kinds.iter().zip(1..).map(|(kind, id)| format!("  s{id}: {{name: {}{id}, type: {kind}}}\n", long(8 * id)));
    let levels = (1..=40).map(|level| format!("  - {{id: Level{level}, elevation: {} ft}}\n", 12 * level));
    let author = long(60);
    let yaml = format!(
        "project: {{name: {}, title: {}, author: {author}, reviewer: {author}, date: 2026-03-02, revision: 2026-issue-for-permit}}
grid: {{x: [26 ft, 26 ft, 26 ft, 26 ft], y: [24 ft, 24 ft, 24 ft], column: 30 in, story_height: 12 ft}}
floor: {{superimposed_dead: 15 psf, live: 80 psf, facade: 500 plf, fire_rating: 2 h}}
wind: {{speed: 115 mph, exposure: C, frequency: 0.3 Hz}}
seismic: {{S1: 0.1, SMS: 0.4, SM1: 0.2, system: concrete-special-wall}}
columns: {{A: {{type: tied, at: B2}}, B: {{type: steel, at: A2}}}}
systems:\n{}levels:\n{}",
        long(120),
        "W".repeat(120),
        systems.collect::<String>(),
        levels.collect::<String>()
    );
    assert_has(page(&pages(&yaml, &[]), "part 2 of 2"), "Typical bay");
}

#[test]
fn nothing_crosses_a_margin_on_a_four_to_one_bay() {
    let kinds = ["composite-steel", "steel-joists", "one-way-slab", "plank-on-steel", "pt-band-beams", "filigree"];
    let systems: String = kinds.iter().map(|kind| format!("  {kind}: {{type: {kind}, span: y}}\n")).collect();
    for (grid, paper) in [("x: [48 ft, 48 ft], y: [12 ft, 12 ft]", "letter"), ("x: [12 ft, 12 ft], y: [48 ft, 48 ft]", "a4")] {
        let start = "project: {name: Long}\nfloor: {live: 60 psf}";
        let yaml =
            format!("{start}\ngrid: {{{grid}, column: 24 in, story_height: 14 ft}}\nreport: {{paper: {paper}}}\nsystems:\n{systems}");
        assert!(pages(&yaml, &[]).len() > 40);
    }
}

/// The warnings on the margins of a report whose `report.typ` has `own` in place of `built_in`.
fn overflows_with(built_in: &str, own: &str) -> Vec<String> {
    let template = include_str!("../../templates/report.typ");
    assert_has(template, built_in);
    let study = study(TWO_FLOORS, &[("templates/report.typ", &template.replace(built_in, own))]);
    render(&study, &Changes::default(), None).unwrap_or_else(|faults| panic!("{faults}")).typeset.overflows
}

#[test]
fn the_margins_of_a_books_own_templates_are_watched() {
    const MARGINS: &str = "margin: (x: side,";
    // The calculation lines are 480 pt wide, and Letter paper is 612 pt.
    for roomy in ["margin: (left: 30pt, right: 100pt,", "margin: (inside: 110pt, outside: 22pt,", "flipped: true, margin: (x: auto,"] {
        assert_eq!(overflows_with(MARGINS, roomy), [""; 0], "{roomy}");
    }
    for narrow in ["margin: (x: 100pt,", "background: [DRAFT], margin: (left: 30pt, right: 25%,"] {
        assert_has(&overflows_with(MARGINS, narrow).concat(), "crosses the margin");
    }
    let hanging = overflows_with("page(cover(about))", "page(cover(about) + place(dx: -30pt)[Hanging])");
    assert_eq!(hanging, ["on page 1 of the PDF, `Hanging` crosses the margin"]);
}

#[test]
fn equations_fit_the_page_in_a_books_larger_type() {
    let style = include_str!("../../templates/style.typ").replace("sheet-size = 9.5pt", "sheet-size = 11pt");
    let usual = pages(TWO_FLOORS, &[]);
    assert!(pages(TWO_FLOORS, &[("templates/style.typ", &style)]).len() > usual.len());
}

#[test]
fn each_template_of_the_first_release_works_among_todays() {
    let yaml = format!("{TWO_FLOORS}report: {{include: [steel]}}");
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/releases/0.1.0/templates");
    for name in ["report", "front", "style", "blocks", "inline", "sheet", "drawing"] {
        let template = fs::read_to_string(folder.join(format!("{name}.typ"))).unwrap();
        assert_has(&pages(&yaml, &[(&format!("templates/{name}.typ"), &template)]).concat(), "Factored moment");
    }
}

#[test]
fn a_new_live_load_reaches_the_summary_the_prose_the_comparison_and_the_appendix() {
    let prose = [("a/overview.md", "Our beam, a {{ choice(id=\"steel.beam.section\") }}, takes {{ value(id=\"steel.beam.Mu\") }}.")];
    let [before, after] = ["80 psf", "125 psf"].map(|live| {
        let study = study(&TWO_FLOORS.replace("80 psf", live), &prose);
        let pages = pages_with(&study, &Changes::default());
        let value = |id: &str| study.value(id).unwrap().0;
        let moment = format!("{:.1} kip·ft", value("steel.beam.Mu"));
        let cost = format!("{:.2}", value("steel.cost"));
        let section = study.choice("steel.beam.section").unwrap().replace('x', "×");
        for wanted in [&format!("{live} of live load"), &section, &cost] {
            assert_has(page(&pages, "Executive summary"), wanted);
        }
        assert_has(page(&pages, "Our beam"), &format!("a {section}, takes {moment}."));
        assert_has(page(&pages, "Cost basis"), &cost);
        assert!(pages.iter().any(|page| page.contains("SHEET") && page.contains(&moment)));
        [moment, cost, section]
    });
    assert!(before.iter().zip(&after).all(|(before, after)| before != after));
}

#[test]
fn text_from_users_prints_as_typed() {
    const TYPED: &str = r"#let $x$ @a <b> *c* _d_ // \e {{ 1 }} [f](g) `h`";
    let yaml = TWO_FLOORS
        .replace("Annex", &format!("'{TYPED}'"))
        .replace("existing: true", &format!("name: '{TYPED}', notes: {{schedule: 'N {TYPED}'}}"));
    let pages = pages(&yaml, &[("a/conclusion.md", "#panic() and <label> and @ref // stay, as does $5 to $6.")]);
    assert_has(&pages[0], TYPED);
    assert_has(page(&pages, "Executive summary"), &format!("for {TYPED}"));
    assert_has(&pages.concat(), &format!("N {TYPED}"));
    assert_has(&pages.concat(), "#panic() and <label> and @ref // stay, as does $5 to $6.");
}

#[test]
fn the_summary_follows_from_the_verdicts() {
    let summary = |yaml: String| page(&pages(&(yaml + "report: {detail: summary}"), &[]), "Executive summary").to_owned();
    let weak = |yaml: &str| yaml.replace("existing: true", "existing: true, beam: {spaces: 3, section: W10x12}");
    let one_fails = summary(weak(TWO_FLOORS));
    assert_has(&one_fails, "Hollow-core plank on steel, the only feasible system");
    assert_has(&one_fails, "beam, flexure (");
    assert_has(&summary(weak(&TWO_FLOORS.replace("span: y}", "span: y, feasible: no}"))), "None of the systems is feasible");
    assert_has(&summary(TWO_FLOORS.replace(", existing: true", "")), "Compared with");
    assert_has(&summary(TWO_FLOORS.replace("  plank:", "# plank:")), "studies one floor system");
    assert_has(&summary("project: {name: Shed}\nsnow: {ground: 30 psf}\n".to_owned()), "The design snow load on the roof is 33.2 psf");
}

#[test]
fn a_ratio_just_over_one_fails_and_prints_above_one_everywhere() {
    let sizes = study(TWO_FLOORS, &[]);
    let depth = sizes.value("steel.depth").unwrap().0;
    let [beam, girder] = ["beam", "girder"].map(|member| sizes.choice(&format!("steel.{member}.section")).unwrap());
    let given = format!("existing: true, beam: {{section: {beam}, spaces: 3}}, girder: {{section: {girder}}}");
    let pages = pages(&format!("{}limits: {{depth: {} in}}", TWO_FLOORS.replace("existing: true", &given), depth / 1.0004), &[]);
    assert_has(page(&pages, "Executive summary"), "overall depth (1.0004)");
    assert_has(page(&pages, "Governing limit state"), "1.0004");
    assert_has(&pages.concat(), "ratio 1.0004 FAILS");
}

#[test]
fn the_options_choose_the_parts_of_the_report() {
    let with = |options: &str| pages(&format!("{TWO_FLOORS}report: {options}"), &[("a/appendices/1-site-notes.md", "Seen on site.")]);
    let [summary, standard, full] = ["summary", "standard", "full"].map(|detail| with(&format!("{{detail: {detail}}}")));
    assert!(summary.len() < standard.len() && standard.concat().len() < full.concat().len());
    assert!(!summary.concat().contains("Factored moment") && page(&summary, "Site notes").contains("Seen on site."));
    let reissued = with("{include: [plank], letter: {to: The building department}}");
    assert_has(&reissued[0], "The building department");
    assert!(reissued.concat().contains("Prestress losses") && !reissued.concat().contains("Composite strength"));
}

#[test]
fn a_report_against_an_earlier_issue_lists_and_marks_the_changes() {
    let history = "revision: B, revisions: [{revision: A, description: First issue}, {revision: B, description: Heavier files}]";
    let old = study(TWO_FLOORS, &[]);
    let new = study(&TWO_FLOORS.replace("80 psf", "125 psf").replace("revision: B", history), &[]);
    let changes = Diff::between(&old.results(), &new.results()).into_changes();
    assert!(changes.marks.contains("steel.beam.Mu") && !changes.marks.contains("steel.beam.L"));
    let pages = pages_with(&new, &changes);
    assert_has(page(&pages, "Changed inputs"), "floor.live 80 psf 125 psf");
    assert_has(page(&pages, "Revision history"), "Heavier files");
}

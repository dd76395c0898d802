//! Files as people type and save them read as the clean file does.

use crate::support::{Folder, SMALL, files, read, results};

const CLEAN: &str = r##"project:
  name: Café Annex
  date: 2026-03-14
codes:
  loads: ASCE 7-22
risk_category: III
grid:
  x:
    - 436 in
    - 149.375 in
  y: [24 ft, 24 ft]
  column: 24 in
  story_height: 12 ft
floor:
  live: 80 psf
  reduce_live: true
  fire_rating: 2 h
limits:
  live: L/360
systems:
  steel:
    type: composite-steel
    span: y
    cost: 20.4 USD/ft^2
    concrete:
      fc: 5 ksi
    deck:
      topping: 3.5 in
    beam:
      section: W10x22
      camber: 0.75 in
  slab:
    type: one-way-slab
    slab:
      top: "#5 @ 12 in"
    beam:
      top: "4 #9"
columns:
  C1:
    type: tied
    area: 21135 ft^2
    foundation: 630 kip
    moment: 200 kip*ft
levels:
  - {id: R, elevation: 12 ft}
"##;

/// A part of the clean file, and other ways to write it.
const SPELLINGS: &[(&str, &[&str])] = &[
    ("436 in", &["36'-4\"", "36' 4\"", "36'4\"", "36 ft 4 in", "36′-4″", "36’-4”", "36'-4''", "11.0744 m", "36' - 4\"", "436\"", "436in."]),
    ("149.375 in", &["12'-5 3/8\"", "12'-5⅜\"", "12 ft 5-3/8 in"]),
    ("3.5 in", &["3 1/2 in", "3-1/2\"", "3½\"", "3 ½ inches", "88.9 mm"]),
    ("0.75 in", &[".75 in", "3/4\"", "¾ in"]),
    ("5 ksi", &["5,000 psi", "5000psi", "5 KSI", "5\u{a0}ksi", "'5 ksi'"]),
    ("80 psf", &["80 PSF", "80 lb/ft^2", "80 lb/ft²", "80 lbs/sq ft", "0.08 ksf", "80psf   # by the client"]),
    ("630 kip", &["630 k", "630 kips", "630,000 lb", "315 tons"]),
    ("200 kip*ft", &["200 k-ft", "200 ft-kips", "200 kip·ft", "2400 kip-in"]),
    ("2 h", &["2 hr", "2-hour", "120 min"]),
    ("21135 ft^2", &["21135 sf", "21,135 sq. ft."]),
    ("20.4 USD/ft^2", &["$20.40/sf", "$ 20.40 per sf"]),
    ("W10x22", &["w10X22", "W 10 × 22", "W10 x 22"]),
    ("\"4 #9\"", &["\"(4) #9\"", "\"4-#9\"", "4#9", "4 No. 9"]),
    ("\"#5 @ 12 in\"", &["\"#5 @ 12\\\" o.c.\"", "No. 5 @ 12 in", "'#5@1''-0\"'"]),
    ("ASCE 7-22", &["asce7-22", "ASCE/SEI 7-22", "ASCE 7–22", "ASCE 7-2022", "7-22", "SEI/ASCE 7-22"]),
    ("III", &["3", "iii"]),
    ("L/360", &["l / 360", "span/360"]),
    ("reduce_live: true", &["reduce_live: yes", "Reduce-Live: Yes", "REDUCE LIVE: TRUE"]),
    ("composite-steel", &["Composite Steel", "composite_steel"]),
    ("span: y", &["Span: Y"]),
    ("2026-03-14", &["March 14, 2026", "14 Mar 2026", "3/14/2026"]),
    ("project:", &["---\nproject:", "%YAML 1.2\n---\nPROJECT:"]),
    ("[24 ft, 24 ft]", &["[&bay 24 ft, *bay]", "[24', 24',]"]),
    ("      fc: 5 ksi", &["      <<: {fc: 5 ksi}", "      <<: {fc: 3 ksi}\n      fc: 5 ksi"]),
];

#[test]
fn every_spelling_gives_the_results_of_the_clean_file() {
    let clean = results(CLEAN);
    for (usual, other) in SPELLINGS.iter().flat_map(|(usual, others)| others.iter().map(move |other| (usual, other))) {
        assert_eq!(CLEAN.matches(usual).count(), 1, "{usual}");
        assert!(results(&CLEAN.replace(usual, other)) == clean, "`{other}` does not read as `{usual}`");
    }
}

#[test]
fn text_and_doubtful_dates_are_kept_as_typed() {
    let inputs = &results("project: {name: Arena, east wing, revision: 1.10, number: 007, date: 3/2/2026}")["inputs"];
    let typed = ["name", "revision", "number", "date"].map(|key| inputs[format!("project.{key}")].as_str().unwrap());
    assert_eq!(typed, ["Arena, east wing", "1.10", "007", "3/2/2026"]);
    assert_eq!(results("project: {date: March 2, 2026, name: A}")["inputs"]["project.date"], "2026-03-02");
}

/// `text` as different editors save it.
fn resaved(text: &str) -> Vec<Vec<u8>> {
    let windows = text.replace('\n', "\r\n");
    let wide = |bytes: fn(u16) -> [u8; 2]| format!("\u{feff}{windows}").encode_utf16().flat_map(bytes).collect();
    let western = encoding_rs::WINDOWS_1252.encode(&windows).0.into_owned();
    vec![
        format!("\u{feff}{text}").into(),
        wide(u16::to_le_bytes),
        wide(u16::to_be_bytes),
        western,
        text.replace('\n', " \n").trim_end().into(),
    ]
}

#[test]
fn every_example_reads_the_same_however_it_is_saved() {
    let folder = Folder::new();
    for text in files("inputs", "yaml").iter().map(|path| read(path)).chain([CLEAN.to_owned()]) {
        let clean = results(&text);
        for (bytes, name) in resaved(&text).into_iter().zip(["a.yaml", "b.yml", "c.YAML"].into_iter().cycle()) {
            assert!(folder.write(name, bytes).run(&["check", "--json", name]).json() == clean);
        }
    }
}

#[test]
#[cfg_attr(not(feature = "pdf"), ignore = "needs a PDF")]
fn settings_and_prose_give_the_same_report_however_they_are_saved() {
    let settings = "[book]\ntitle = \"Études\"\n";
    let prose = "A *café*, with a 36’-4” bay.\n\n- under {{ value(id=\"floor.live\") }}\n";
    let book = Folder::book(SMALL);
    let build = |settings: &[u8], prose: &[u8]| {
        book.write("book.toml", settings).write("inputs/a/introduction.md", prose).run(&["build"]).exits(0);
        book.outputs()
    };
    let clean = build(settings.as_bytes(), prose.as_bytes());
    assert!(build(settings.as_bytes(), prose.replace("{{ ", "{{\u{a0}").replace("\"floor.live\"", "“floor.live”").as_bytes()) == clean);
    assert!(resaved(settings).iter().zip(resaved(prose)).all(|(settings, prose)| build(settings, &prose) == clean));
}

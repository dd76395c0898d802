//! Every equation of the examples, read back as someone with a calculator would.

use super::math::{calculator::rework, equation};
use crate::Building;

#[test]
fn every_printed_substitution_gives_its_printed_result() {
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR"));
    let yaml = |folder: &str| {
        let paths = walkdir::WalkDir::new(root.join(folder)).into_iter().map(|entry| entry.unwrap().into_path());
        paths
            .filter(|path| path.extension().is_some_and(|extension| extension == "yaml"))
            .map(|path| std::fs::read_to_string(path).unwrap())
    };
    let cases = yaml("tests/reference").map(|case| format!("{:#}", serde_yaml::from_str::<serde_json::Value>(&case).unwrap()["input"]));
    let mut reworked = 0;
    for text in yaml("inputs").chain(cases) {
        let record = Building::from_yaml(&text).unwrap().calculate().unwrap().record;
        for step in &record.steps {
            let math = equation(&record, step).parts(usize::MAX).collect::<String>();
            assert!(!["\"−0\"", "\"−0\u{a0}", "e-", "NaN"].iter().any(|noise| math.contains(noise)), "{}: {math}", step.id);
            let Some((found, printed)) = rework(&math) else { continue };
            assert!((found - printed).base.abs() <= 1.001e-3 * printed.base.abs(), "{}: {math} gives {found:?}", step.id);
            reworked += 1;
        }
    }
    assert!(reworked > 10_000, "only {reworked} substitutions were read");
}

#[test]
fn the_summary_shows_conditions_unmet_criteria_and_warnings_without_naming_a_key() {
    let yaml = "
project: {name: Office}
grid: {x: [30 ft, 30 ft], y: [30 ft, 30 ft]}
floor: {occupancy: laboratory, live: 65 psf, superimposed_dead: 15 psf, fire_rating: 2 h}
systems: {steel: {type: composite-steel, span: y}, walls: {type: plank-on-walls, span: y}}";
    let study = Building::from_yaml(yaml).unwrap().calculate().unwrap();
    let (manuscript, _) = super::compose(&study, &super::Changes::default()).unwrap();
    let parts: Vec<_> = manuscript.files.values().map(|file| String::from_utf8_lossy(&file.bytes).into_owned()).collect();
    let part = |title: &str| parts.iter().find(|part| part.starts_with(r#"[{"kind":"heading""#) && part.contains(title)).unwrap();
    let summary = part("Executive summary");
    let expected =
        ["Conditional", "Not met: walking vibration", "but is conditional", "neither priced nor weighed", "an office's vibration limit"];
    assert_eq!(expected.iter().find(|words| !summary.contains(**words)), None);
    assert!(!summary.contains("fire_assembly") && !summary.contains("floor.vibration"));
    let conclusion = part(r#"["Conclusion"]"#);
    assert!(conclusion.contains("one of them on conditions") && !conclusion.contains("systems pass their checks"));
}

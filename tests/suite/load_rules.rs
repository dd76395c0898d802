//! The rules of `docs/methods/loads.md`, one by one. The expected figures are model-computed, from those rules.

use serde_json::{Value, json};

use crate::support::buildings::set;
use crate::support::formula::recheck;
use crate::support::{find, items, try_results};

/// An office floor and a roof, each of 5,400 ft² and 621 kip.
const OFFICE: &str = "
project: {name: Rules}
floor: {occupancy: office, live: 100 psf, superimposed_dead: 15 psf}
levels:
  - {id: L2, elevation: 14 ft, plan: {x: 90 ft, y: 60 ft}, structure: 100 psf}
  - {id: R, elevation: 28 ft, structure: 100 psf}
report: {detail: summary}
";

/// The office under ASCE 7-`edition`. `changes` gives dotted keys with their values, as the inside of a YAML block.
fn office(edition: &str, changes: &str) -> String {
    let mut building: Value = serde_yaml::from_str(OFFICE).unwrap();
    set(&mut building, "codes.loads", format!("ASCE 7-{edition}"));
    let changes: Value = serde_yaml::from_str(&format!("{{{changes}}}")).unwrap();
    for (key, value) in changes.as_object().unwrap() {
        match key.strip_prefix("L2.") {
            Some(key) => set(&mut building["levels"][0], key, value.clone()),
            None => set(&mut building, key, value.clone()),
        }
    }
    format!("{building:#}")
}

struct Outcome(Value);

#[track_caller]
fn calculate(edition: &str, changes: &str) -> Outcome {
    let results = try_results(&office(edition, changes)).unwrap();
    recheck(&results);
    Outcome(results)
}

#[track_caller]
fn assert_refused(edition: &str, changes: &str, words: &str) {
    let faults = try_results(&office(edition, changes)).err().unwrap_or_default();
    assert!(faults.contains(words), "{changes}: `{words}` is not in `{faults}`");
}

impl Outcome {
    fn has(&self, id: &str) -> bool {
        find(&self.0, "steps", id).is_some()
    }

    #[track_caller]
    fn assert_value(&self, id: &str, expected: f64) {
        let found = find(&self.0, "steps", id).and_then(|step| step["value"].as_f64());
        assert!(found.is_some_and(|found| (found - expected).abs() <= 1e-3 * expected), "{id} is {found:?}, not {expected}");
    }

    fn choice(&self, id: &str) -> &Value {
        &self.0["choices"][id]
    }

    fn warnings(&self) -> impl Iterator<Item = &str> {
        items(&self.0, "warnings").iter().filter_map(Value::as_str)
    }

    fn warns(&self, words: &str) -> bool {
        self.warnings().any(|warning| warning.contains(words))
    }

    /// The keys that the warnings call unused, in order of name.
    fn unused(&self) -> Vec<&str> {
        let lists = self.warnings().filter(|warning| warning.contains("Not used")).filter_map(|warning| warning.rsplit(": ").next());
        let mut keys: Vec<_> = lists.flat_map(|list| list.trim_end_matches('.').split(", ")).collect();
        keys.sort_unstable();
        keys
    }
}

/// A site in category B under ASCE 7-22, with SDS = 0.2.
const MILD: &str = "seismic.S1: 0.06, seismic.SMS: 0.3, seismic.SM1: 0.15";
/// A site that is in category A up to ASCE 7-16, and in B by its accelerations.
const QUIET: &str = "seismic.Ss: 0.15, seismic.S1: 0.04, seismic.SMS: 0.26, seismic.SM1: 0.13";

#[test]
fn every_system_has_the_factors_and_limits_of_the_manual() {
    let sites = [
        MILD,
        "seismic.S1: 0.1, seismic.SMS: 0.6, seismic.SM1: 0.25",
        "seismic.S1: 0.4, seismic.SMS: 1.2, seismic.SM1: 0.8",
        "seismic.S1: 0.8, seismic.SMS: 2, seismic.SM1: 1.4",
        "seismic.S1: 0.8, seismic.SMS: 2, seismic.SM1: 1.4, risk_category: IV",
    ];
    let page = include_str!("../../docs/methods/loads.md");
    let rows = page.lines().skip_while(|line| !line.starts_with("| `system` |")).skip(2).take_while(|line| line.starts_with('|'));
    let rows: Vec<Vec<_>> = rows.map(|row| row.split('|').skip(1).map(|cell| cell.trim().trim_matches('`')).collect()).collect();
    assert!(rows.len() >= 25);
    for row in rows {
        let [system, _kind, response, overstrength, deflection, limits @ ..] = row.as_slice() else { panic!("{row:?}") };
        for (site, &limit) in sites.iter().zip(limits) {
            let changes = format!("{site}, seismic.system: {system}");
            if limit == "NP" {
                assert_refused("22", &changes, "is not permitted");
                continue;
            }
            let outcome = calculate("22", &changes);
            outcome.assert_value("seismic.R", response.parse().unwrap());
            outcome.assert_value("seismic.Omega0", overstrength.parse().unwrap());
            outcome.assert_value("seismic.Cd", deflection.parse().unwrap());
            match limit.parse() {
                Ok(feet) => outcome.assert_value("seismic.height_limit", feet),
                Err(_) => assert!(!outcome.has("seismic.height_limit"), "{changes}"),
            }
        }
    }
}

#[test]
fn walls_and_braces_have_their_period_and_frequency() {
    let slender = "L2.plan: {x: 90 ft, y: 20 ft}, wind: {speed: 115 mph, exposure: B}";
    for (system, coefficient) in [("wood-panel-wall", 0.02), ("dual-special-wall", 0.02), ("steel-buckling-restrained-braced-frame", 0.03)]
    {
        let outcome = calculate("22", &format!("{MILD}, {slender}, seismic.system: {system}"));
        outcome.assert_value("seismic.Ta", coefficient * 28f64.powf(0.75));
        outcome.assert_value("wind.x.n1", 75.0 / 28.0);
    }
}

#[test]
fn braced_frames_take_their_lower_row_under_2005() {
    let restrained = calculate("05", &format!("{MILD}, seismic.system: steel-buckling-restrained-braced-frame"));
    restrained.assert_value("seismic.R", 7.0);
    restrained.assert_value("seismic.Omega0", 2.0);
    restrained.assert_value("seismic.Cd", 5.5);
    calculate("05", &format!("{MILD}, seismic.system: steel-eccentric-braced-frame")).assert_value("seismic.R", 7.0);
}

#[test]
fn concrete_walls_in_a_building_frame_say_so() {
    for detailing in ["special", "ordinary"] {
        let frame = calculate("22", &format!("{MILD}, seismic.system: concrete-{detailing}-wall"));
        assert_eq!(frame.choice("seismic.system_type"), "building frame");
        assert!(frame.warns(&format!("bearing walls (concrete-{detailing}-bearing-wall)")));
        let bearing = calculate("22", &format!("{MILD}, seismic.system: concrete-{detailing}-bearing-wall"));
        assert_eq!(bearing.choice("seismic.system_type"), "bearing wall");
        assert!(!bearing.warns("bearing walls"));
    }
}

#[test]
fn given_factors_replace_those_of_the_system() {
    let factors = "seismic.Cd: 4.25, seismic.Omega0: 1.75";
    let listed = format!("{MILD}, seismic.system: steel-not-detailed, seismic.R: 2");
    let other = format!("{MILD}, seismic.system: other, seismic.R: 2");
    for context in [listed.as_str(), other.as_str(), "seismic.forces: {R: 10 kip}"] {
        let outcome = calculate("22", &format!("{context}, {factors}"));
        outcome.assert_value("seismic.Cd", 4.25);
        outcome.assert_value("seismic.Omega0", 1.75);
        assert!(!outcome.warns("specified R") && outcome.unused().is_empty());
    }
    let alone = calculate("22", &listed);
    alone.assert_value("seismic.Cd", 3.0);
    assert!(alone.warns("specify seismic.Omega0 and seismic.Cd"));
    assert!(!calculate("22", &other).warns("specified R"));
}

#[test]
fn the_site_class_only_labels_the_accelerations_under_2022() {
    let site = format!("{MILD}, seismic.system: steel-not-detailed");
    assert_eq!(calculate("22", &site).choice("seismic.site_class"), "default");
    for class in ["A", "BC", "CD", "DE", "F", "default"] {
        let outcome = calculate("22", &format!("{site}, seismic.site_class: {class}"));
        assert_eq!(outcome.choice("seismic.site_class"), class);
        outcome.assert_value("seismic.SDS", 0.2);
        assert_eq!(outcome.warns("site response analysis"), class == "F");
    }
    for class in ["BC", "CD", "DE", "default"] {
        assert_refused("16", &format!("{site}, seismic.site_class: {class}"), "has no site class");
    }
}

#[test]
fn measured_rock_lowers_class_b_under_2016() {
    let site = |class: &str, measured: bool| {
        format!("seismic: {{Ss: 0.7, S1: 0.2, site_class: {class}, rock_measured: {measured}, system: dual-special-wall}}")
    };
    let measured = calculate("16", &site("B", true));
    measured.assert_value("seismic.SMS", 0.63);
    measured.assert_value("seismic.SM1", 0.16);
    let estimated = calculate("16", &site("B", false));
    estimated.assert_value("seismic.SMS", 0.7);
    estimated.assert_value("seismic.SM1", 0.2);
    for (edition, class) in [("16", "C"), ("10", "B"), ("22", "B")] {
        assert_refused(edition, &site(class, true), "seismic.rock_measured");
    }
}

#[test]
fn class_e_needs_a_study_only_on_a_strong_site_under_2016() {
    let site = |ss: f64, s1: f64| format!("seismic: {{Ss: {ss}, S1: {s1}, site_class: E, system: dual-special-wall}}");
    let outcome = calculate("16", &site(0.99, 0.19));
    outcome.assert_value("seismic.Fa", 1.3);
    outcome.assert_value("seismic.Fv", 4.2);
    assert_refused("16", &site(1.0, 0.1), "site study");
    assert_refused("16", &site(0.5, 0.2), "site study");
}

#[test]
fn a_quiet_site_is_in_category_a_only_before_2022() {
    let earlier = calculate("16", QUIET);
    assert_eq!(earlier.choice("seismic.category"), "A");
    earlier.assert_value("seismic.V", 12.42);

    let current = calculate("22", QUIET);
    assert_eq!(current.choice("seismic.category"), "B");
    assert_eq!(current.choice("seismic.system"), "other");
    current.assert_value("seismic.V", 0.26 * 2.0 / 3.0 / 1.5 * 1242.0);
    assert!(current.warns("Specify seismic.system") && current.warns("R is taken as 1.5"));
    calculate("22", &format!("{QUIET}, seismic.R: 3")).assert_value("seismic.R", 3.0);
    assert_refused("22", &QUIET.replace("0.15", "0.16"), "seismic.system");
}

#[test]
fn a_quiet_site_still_builds_with_a_system_that_it_can_no_longer_use() {
    calculate("22", &format!("{QUIET}, seismic.system: other")).assert_value("seismic.R", 1.5);
    let forbidden = calculate("22", &format!("{QUIET}, risk_category: IV, seismic.system: concrete-ordinary-moment-frame"));
    assert!(forbidden.warns("not permitted in seismic design category C"));
    assert_eq!(find(&forbidden.0, "checks", "seismic.height").unwrap()["ok"], false);
}

#[test]
fn bare_levels_take_the_given_partitions_or_a_warning() {
    let with = |changes: &str| calculate("22", &format!("{MILD}, seismic.system: steel-not-detailed, {changes}"));
    let omitted = with("");
    omitted.assert_value("seismic.W", 1242.0);
    omitted.assert_value("seismic.W_omitted", 54.0);
    assert!(omitted.warns("Specify `seismic.partitions`"));

    let given = with("seismic.partitions: 20 psf");
    given.assert_value("seismic.W", 1350.0);
    given.assert_value("seismic.V", 90.0);
    given.assert_value("seismic.L2.F", 90.0 * 729.0 / (729.0 + 2.0 * 621.0));
    assert!(!given.has("seismic.W_omitted") && !given.warns("partitions"));
    assert!(!with("seismic.partitions: 0 psf").warns("partitions"));

    for (changes, weight) in [("floor.partitions: 15 psf", 1296.0), ("L2.occupancy: retail", 1242.0), ("L2.weight: 700 kip", 1321.0)] {
        assert!(!with(changes).has("seismic.W_omitted"), "{changes}");
        let outcome = with(&format!("{changes}, seismic.partitions: 20 psf"));
        outcome.assert_value("seismic.W", weight);
        assert!(outcome.unused().contains(&"seismic.partitions"), "{changes}");
    }
    with("floor: {live: 100 psf}").assert_value("seismic.W_omitted", 54.0);
    assert!(!with("L2.elevation: 0 ft").has("seismic.W_omitted"));
    assert!(!calculate("16", QUIET).has("seismic.W_omitted"));
}

#[test]
fn an_office_at_exactly_80_psf_needs_partitions_before_2016() {
    for (edition, live, warns) in [("05", 80, true), ("10", 80, true), ("10", 81, false), ("16", 80, false), ("22", 79, true)] {
        assert_eq!(calculate(edition, &format!("floor.live: {live} psf")).warns("15\u{a0}psf for partitions"), warns, "{edition}, {live}");
    }
}

const DRIFTS: &str = "snow.ground: 60 psf, snow.drifts: {\
    parapet: {height: 3.5 ft, lower_length: 200 ft}, \
    screen: {height: 9 ft, lower_length: 50 ft}, \
    step: {height: 3.5 ft, upper_length: 200 ft, lower_length: 200 ft}, \
    curb: {height: 1 ft, lower_length: 50 ft}}";

#[test]
fn a_windward_drift_is_eight_times_its_remaining_height_wide_under_2022() {
    let outcome = calculate("22", &format!("{DRIFTS}, snow.W2: 0.55"));
    outcome.assert_value("snow.parapet.hd", 1.188);
    outcome.assert_value("snow.parapet.w", 9.505);
    outcome.assert_value("snow.parapet.w_uncut", 33.7);
    outcome.assert_value("snow.screen.w", 20.74);
    outcome.assert_value("snow.screen.w_uncut", 20.74);
    outcome.assert_value("snow.step.w_windward", 9.505);
    outcome.assert_value("snow.step.w_uncut", 33.7);
    assert!(!outcome.has("snow.curb.w_uncut"));
    assert!(!calculate("16", DRIFTS).has("snow.parapet.w_uncut"));
}

#[test]
#[cfg_attr(not(feature = "pdf"), ignore = "needs a PDF")]
fn the_chapters_print_for_every_kind_of_seismic_input() {
    let buildings = [
        format!("{MILD}, seismic.system: concrete-special-wall, seismic.partitions: 10 psf, {DRIFTS}, snow.W2: 0.55"),
        format!("{QUIET}, seismic.site_class: DE"),
        "seismic: {S1: 0.02, SMS: 0.1, SM1: 0.05}".to_owned(),
        "seismic: {forces: {R: 10 kip}, Cd: 4, Omega0: 2}".to_owned(),
    ];
    for changes in buildings {
        let run = crate::support::Folder::book(&office("22", &changes)).run(&["build"]).exits(0);
        assert!(!run.err.contains("margin"), "{run:?}");
    }
}

/// Giving `keys` in this context must name just those keys as unused, and change no number that the building had without them.
#[track_caller]
fn assert_unused(edition: &str, context: &str, block: &str, keys: &Value) {
    let keys = keys.as_object().unwrap();
    let given: Vec<_> = keys.iter().map(|(key, value)| format!("{block}.{key}: {value}")).collect();
    let without = calculate(edition, context);
    let with = calculate(edition, &format!("{context}, {}", given.join(", ")));

    let mut expected: Vec<_> = keys.keys().map(|key| format!("{}.{key}", block.replace("L2", "levels.1"))).collect();
    expected.extend(without.unused().into_iter().map(str::to_owned));
    expected.sort();
    assert_eq!(with.unused(), expected);
    for id in ["seismic.V", "wind.x.V", "wind.y.V", "levels.dead", "snow.design", "columns.c.D", "columns.c.L"] {
        let value = |outcome: &Outcome| find(&outcome.0, "steps", id).map(|step| step["value"].clone());
        assert_eq!(value(&with), value(&without), "{id}");
    }
}

#[test]
fn seismic_keys_without_effect_are_named() {
    let procedure = json!({"system": "other", "R": 4, "period": "1 s", "TL": "8 s", "partitions": "10 psf"});
    let site = json!({"site_class": "B", "rock_measured": true});
    let forces = "seismic.forces: {R: 10 kip}";
    assert_unused("16", forces, "seismic", &procedure);
    assert_unused("16", forces, "seismic", &site);
    assert_unused("16", forces, "seismic", &json!({"procedure": "elf"}));
    assert_unused("16", QUIET, "seismic", &procedure);
    assert_unused("16", QUIET, "seismic", &json!({"Cd": 3, "Omega0": 3}));
    assert_unused("16", QUIET, "seismic", &site);
    assert_unused("22", &format!("{MILD}, seismic.system: steel-not-detailed"), "seismic", &json!({"Ss": 0.3}));
    assert!(calculate("16", &format!("{QUIET}, seismic.procedure: elf, seismic.system: other, seismic.R: 4")).unused().is_empty());
}

#[test]
fn wind_and_snow_keys_without_effect_are_named() {
    let sway = json!({"frequency": "0.5 Hz", "damping": 0.02});
    let pressure = json!({"Kzt": 1.2, "Kd": 1, "ground_elevation": "900 ft", "enclosure": "enclosed", "parapet": "3 ft", "gust": 0.9});
    let forces = "wind.forces: {R: 10 kip}";
    let speed = "wind.speed: 150 mph, wind.exposure: C";
    assert_unused("22", forces, "wind", &sway);
    assert_unused("22", forces, "wind", &pressure);
    assert_unused("22", &format!("{speed}, wind.gust: 0.9"), "wind", &sway);
    assert_unused("22", speed, "wind", &json!({"damping": 0.02}));
    assert!(calculate("22", &format!("{speed}, wind.frequency: {{x: 2 Hz, y: 0.5 Hz}}, wind.damping: 0.02")).unused().is_empty());
    assert_unused("22", "snow.ground: 30 psf", "snow", &json!({"W2": 0.5}));
}

#[test]
fn loads_that_a_level_does_not_weigh_are_named() {
    let loads = json!({"superimposed_dead": "30 psf", "partitions": "15 psf"});
    assert_unused("22", "L2.weight: 700 kip", "L2", &loads);
    assert_eq!(calculate("22", "L2.weight: 700 kip, L2.facade: 300 plf").unused(), ["levels.1.facade", "levels.1.structure"]);
    for level in ["L2.weight: 700 kip", "levels: [{id: L2, elevation: 14 ft}]"] {
        assert!(calculate("22", &format!("{level}, L2.extra: 10 kip")).warns("additional loads of level L2 are not added"), "{level}");
    }
}

#[test]
fn column_keys_without_effect_are_named() {
    let grid = "grid: {x: [30 ft, 30 ft], y: [30 ft, 30 ft]}, systems.s: {type: composite-steel, span: y}";
    let unused = |column: &str, keys: Value| assert_unused("22", &format!("{grid}, {column}"), "columns.c", &keys);
    let takedown = json!({"facade_length": "20 ft", "top": "R", "bottom": "L2", "system": "s", "KLL": 2});
    unused("columns.c: {type: steel, dead: 100 kip, length: 12 ft}", takedown);
    unused("columns.c: {type: steel, at: B2}", json!({"facade_length": "20 ft", "system": "s"}));
    unused("columns.c: {type: steel, at: B2}, floor.reduce_live: false", json!({"KLL": 2}));
    unused("columns.c: {type: steel, area: 500 ft^2, facade_length: 0 ft}", json!({"at": "B2"}));
    unused("columns.c: {type: steel, at: B2, section: W12x72}", json!({"family": "W14"}));
    unused("columns.c: {type: spiral, at: B2}", json!({"face_bars": 3}));
}

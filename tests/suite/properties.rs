//! Properties of random buildings. The seeds are fixed; `BAYBOOK_CASES=500` tries more of them.

use serde_json::Value;

use crate::support::buildings::{self, TYPES};
use crate::support::{Random, find, formula::recheck, items, try_results};

/// Calls `test` with each building of each kind and its results. One may be refused as outside a method's range, but most must not be.
fn for_each_building(test: impl Fn(&Value, &Value)) {
    let cases: u64 = std::env::var("BAYBOOK_CASES").map_or(8, |cases| cases.parse().unwrap());
    for (kind, series) in TYPES.into_iter().chain(["loads"]).zip(0..) {
        let mut calculated = 0;
        for seed in (0..cases).map(|case| 1_000_000 * series + case) {
            let random = &mut Random::new(seed);
            let building = if kind == "loads" { buildings::with_loads(random) } else { buildings::with_system(random, kind) };
            // Only a failing test shows what it printed.
            println!("seed {seed}: {building}");
            match try_results(&format!("{building:#}")) {
                Ok(results) => {
                    test(&building, &results);
                    calculated += 1;
                }
                Err(faults) => assert!(faults.contains(" | ") && !faults.contains("a fault in baybook"), "{faults}"),
            }
        }
        assert!(2 * calculated > cases, "only {calculated} of {cases} buildings of {kind} were calculated");
    }
}

fn results(building: &Value) -> Value {
    crate::support::results(&format!("{building:#}"))
}

fn is_near(a: &Value, b: &Value) -> bool {
    a.as_f64().zip(b.as_f64()).map_or(a == b, |(a, b)| (a - b).abs() <= 1e-7 * (a.abs() + 1e-3))
}

#[test]
fn every_formula_and_verdict_recomputes() {
    for_each_building(|_, results| recheck(results));
}

#[test]
fn a_design_gives_the_same_checks_when_its_sizes_are_given_back() {
    for_each_building(|building, designed| {
        let mut given = building.clone();
        let sizes = designed["sizes"].as_object().unwrap();
        assert!(!sizes.is_empty());
        sizes.iter().for_each(|(key, size)| buildings::set(&mut given, key, size.clone()));
        let checked = results(&given);
        assert_eq!(checked["sizes"].as_object().unwrap().len(), 0, "these were designed again: {}", checked["sizes"]);
        assert_eq!((&checked["ok"], items(&checked, "checks").len()), (&designed["ok"], items(designed, "checks").len()));
        for (before, after) in items(designed, "checks").iter().zip(items(&checked, "checks")) {
            assert!(before["id"] == after["id"] && is_near(&before["ratio"], &after["ratio"]), "{before:#} became {after:#}");
        }
    });
}

#[test]
fn a_design_passes_unless_the_search_says_that_it_found_none() {
    for_each_building(|_, results| {
        let gave_up = items(results, "warnings").iter().any(|warning| warning.as_str().unwrap().contains("found no sizes"));
        // These depend on no size that a search may choose.
        let is_fixed = |id: &str| id.starts_with("seismic.") || id.ends_with("wall.bearing");
        let fails = |check: &&Value| check["ok"] == false && check["advisory"] != true && !is_fixed(check["id"].as_str().unwrap());
        let failing: Vec<_> = items(results, "checks").iter().filter(fails).map(|check| &check["id"]).collect();
        assert!(gave_up || failing.is_empty(), "{failing:?}");
    });
}

#[test]
fn si_units_give_the_same_design() {
    for_each_building(|building, customary| {
        let si = results(&buildings::in_si(building));
        assert_eq!((&si["choices"], &si["sizes"]), (&customary["choices"], &customary["sizes"]));
        assert_eq!(items(&si, "steps").len(), items(customary, "steps").len());
        for (before, after) in items(customary, "steps").iter().zip(items(&si, "steps")) {
            assert!(before["id"] == after["id"] && is_near(&before["value"], &after["value"]), "{before:#} became {after:#}");
        }
    });
}

#[test]
fn exchanging_x_and_y_changes_only_names() {
    for_each_building(|building, original| {
        let [along_x, along_y] = ["x", "y"].map(|axis| building["grid"][axis].as_array().unwrap());
        // A square bay is a tie, which goes to x.
        if along_x.iter().any(|span| along_y.contains(span)) {
            return;
        }
        let mirrored = results(&buildings::mirrored(building));
        for (list, figure, prefix) in [("checks", "ratio", "s."), ("steps", "value", "wind.")] {
            for item in items(original, list).iter().filter(|item| item["id"].as_str().unwrap().starts_with(prefix)) {
                let twin = find(&mirrored, list, &buildings::swap_axes(item["id"].as_str().unwrap()));
                assert!(twin.is_some_and(|twin| is_near(&item[figure], &twin[figure])), "{item:#} became {twin:#?}");
            }
        }
        for id in ["s.weight", "s.depth", "s.cost", "s.carbon", "s.deflection", "s.vibration.ap", "seismic.V"] {
            let [before, after] =
                [original, &mirrored].map(|results| find(results, "steps", id).map_or(&Value::Null, |step| &step["value"]));
            assert!(is_near(before, after), "{id}: {before} became {after}");
        }
    });
}

//! Verdicts that must not mislead: conditions, the recommendation, and warnings of what was asked for and is not shown.

use serde_json::Value;

use crate::support::{Folder, bay, fails, find, items, results, study, try_results, value, warns};

const OFFICE: &str = "occupancy: office, partitions: 15 psf, superimposed_dead: 15 psf, fire_rating: 2 h";
const ORDINARY: &str = "superimposed_dead: 15 psf, live: 80 psf";
const STEEL: &str = "steel: {type: composite-steel, span: y}";
const WALLS: &str = "walls: {type: plank-on-walls, span: y}";

fn conditions(results: &Value, system: usize) -> Vec<&str> {
    items(&results["systems"][system], "conditions").iter().map(|condition| condition.as_str().unwrap()).collect()
}

fn near(found: f64, expected: f64) -> bool {
    (found - expected).abs() <= 1e-9 * expected.abs()
}

#[test]
#[cfg_attr(not(feature = "pdf"), ignore = "needs a PDF")]
fn walls_do_not_win_an_open_office() {
    let building = study(30, 30, OFFICE, &format!("{WALLS}, {STEEL}"));
    let found = results(&building);
    assert!(value(&found, "walls.score") > value(&found, "steel.score"));
    assert!(found["systems"][0]["rank"] == 2 && found["systems"][0]["ok"] == true && found["systems"][1]["rank"] == 1);
    assert!(conditions(&found, 0).len() == 3 && conditions(&found, 1).is_empty() && found["choices"]["walls.layout"] == "obstructs");

    let book = Folder::book(&building);
    book.run(&["build"])
        .exits(0)
        .says("CONDITIONAL Hollow-core plank on walls")
        .says("Recommended: Composite steel. Hollow-core plank on walls scores higher, but is conditional.");
    assert!(book.text("output/a/comparison.csv").contains(",Conditional,"));
}

#[test]
fn walls_fit_a_closed_plan_or_a_single_span_but_are_still_not_priced() {
    let closed = results(&study(30, 30, "occupancy: office, open_plan: false", WALLS));
    let hotel = results(&study(30, 30, "occupancy: hotel", WALLS));
    let single = results(&study(30, 30, "occupancy: library-stacks", &WALLS.replace("span: y", "span: y, grid: {y: [20 ft]}")));
    for found in [closed, hotel, single] {
        assert!(found["choices"]["walls.layout"] == "fits");
        assert!(matches!(conditions(&found, 0)[..], [only] if only.contains("neither priced nor weighed")));
    }
}

#[test]
fn a_missed_fire_rating_is_a_condition_that_a_listed_assembly_clears() {
    for system in ["type: plank-on-steel, span: y", "type: filigree, span: y, restrained: false"] {
        let plain = bay(24, 24, OFFICE, system);
        let listed = bay(24, 24, OFFICE, &format!("{system}, fire_assembly: UL J949"));
        assert!(plain["ok"] == true && matches!(conditions(&plain, 0)[..], [only] if only.contains("`fire_assembly`")), "{system}");
        assert!(
            conditions(&listed, 0).is_empty() && listed["checks"] == plain["checks"] && listed["choices"]["s.fire.assembly"] == "UL J949"
        );
    }
    assert!(conditions(&bay(24, 24, ORDINARY, "type: plank-on-steel, span: y"), 0).is_empty());
}

#[test]
fn the_terminal_says_when_every_system_is_conditional_and_diff_sees_one_cleared() {
    let building = study(24, 24, OFFICE, &format!("{WALLS}, plank: {{type: plank-on-steel, span: y}}"));
    let book = Folder::book(&building);
    let run = book.run(&["check"]).exits(0).says("Every feasible system is conditional");
    assert!(!run.out.contains("OK") && !run.out.contains("Recommended:"));
    book.write("new.yaml", building.replace("plank-on-steel", "plank-on-steel, fire_assembly: UL J949"));
    book.run(&["diff", "inputs/a.yaml", "new.yaml"]).says("plank.verdict");
}

#[test]
fn an_unmet_recommended_criterion_stands_beside_the_verdict() {
    let run = Folder::book(&study(30, 30, ORDINARY, "s: {type: flat-slab}")).run(&["check"]).exits(0);
    assert!(run.out.lines().any(|line| line.contains("OK ") && line.contains("recommended but not met: total deflection")), "{run:?}");
    assert!(run.err.contains("over its limit of 1.5 in") && run.err.contains("sets the slab thickness"), "{run:?}");
}

#[test]
fn a_roof_carries_its_snow() {
    let roof = |codes: &str, floor: &str, system: &str| {
        let building = study(30, 30, &format!("occupancy: roof, superimposed_dead: 20 psf{floor}"), &format!("s: {{{system}}}"));
        results(&format!("{building}codes: {{loads: {codes}}}\nsnow: {{ground: 60 psf}}"))
    };
    let joists = roof("ASCE 7-22", "", "type: steel-joists, span: y");
    assert!(joists["ok"] == true && near(value(&joists, "s.joist.w_live"), 0.7 * 50.4 * value(&joists, "s.joist.s")));
    assert!(find(&joists, "steps", "s.joist.w_live").unwrap()["same_as"] == "s.joist.wL");

    // S = 0.7 × 60 = 42 psf, so service takes 0.75(15 + 42), and strength 1.6 × 42 + 15.
    let beams = roof("ASCE 7-16", ", partitions: 15 psf", "type: composite-steel, span: y, beam: {spaces: 3}");
    assert!(near(value(&beams, "s.beam.wL"), 0.4275) && near(value(&beams, "s.beam.wu"), 1.2 * value(&beams, "s.beam.wD") + 0.822));
    let plate = roof("ASCE 7-16", ", partitions: 15 psf", "type: flat-plate");
    assert!(near(value(&plate, "s.x.span1.live"), 82.2 / 1.6));
}

#[test]
fn a_roof_without_snow_or_with_drifts_is_warned_of() {
    let building = study(30, 30, "occupancy: roof", STEEL);
    assert!(warns(&results(&building), "without snow"));
    let drifts = "snow: {ground: 30 psf, W2: 0.5, drifts: {parapet: {height: 4 ft, lower_length: 90 ft}}}\n\
                  levels: [{id: R, elevation: 14 ft}]\ncolumns: {c: {type: steel, at: B2}}";
    let found = results(&format!("{building}{drifts}"));
    assert!(warns(&found, "not applied to the roof framing") && warns(&found, "not included in the column loads"));
}

#[test]
fn a_precast_beam_needs_the_cover_of_its_rating() {
    let floor = "superimposed_dead: 15 psf, live: 60 psf, fire_rating: 4 h";
    let system = "type: plank-on-precast, span: y, restrained: false, topping: {thickness: 3 in}, fire_assembly: UL J949";
    let low = bay(28, 24, floor, &format!("{system}, girder: {{strand_height: 1 in}}"));
    assert!(low["ok"] == false && fails(&low, "s.girder.min_cover") && fails(&low, "s.girder.strand_fit"));
    let designed = bay(28, 24, floor, system);
    assert!(designed["ok"] == true && near(value(&designed, "s.girder.strand_height"), 4.25));
}

#[test]
fn a_binding_equipment_criterion_is_calculated_for_every_floor() {
    let floor = "superimposed_dead: 20 psf, live: 100 psf, vibration: {use: laboratory, equipment: 2000 mips}";
    let found = results(&study(30, 22, floor, "steel: {type: composite-steel, span: x}, pt: {type: pt-flat-plate}"));
    assert!(fails(&found, "pt.vibration.equipment") && found["systems"][1]["rank"].is_null() && found["systems"][0]["rank"] == 1);
    assert!(value(&found, "steel.beam.self_weight") <= 70.0 && value(&found, "steel.deck.topping") > 2.5);
    for kind in crate::support::buildings::TYPES {
        let span = if kind.contains("flat") || kind.starts_with("two-way") { "" } else { ", span: y" };
        let found = bay(24, 22, &floor.replace("2000", "16000"), &format!("type: {kind}{span}"));
        assert!(find(&found, "checks", "s.vibration.equipment").is_some_and(|check| check["advisory"].is_null()), "{kind}");
    }
}

#[test]
fn an_office_limit_on_other_occupancies_is_warned_of() {
    let floor = |floor: &str| bay(24, 24, floor, "type: flat-plate");
    for occupancy in ["laboratory", "operating-room", "assembly", "gymnasium"] {
        assert!(warns(&floor(&format!("occupancy: {occupancy}")), "an office's vibration limit"), "{occupancy}");
    }
    assert!(!warns(&floor("occupancy: laboratory, vibration: {equipment: VC-A}"), "limit") && !warns(&floor("occupancy: hotel"), "limit"));
}

#[test]
fn costs_more_than_three_times_apart_are_warned_of() {
    let priced = |cost: u32| {
        let systems = format!("a: {{type: flat-plate, cost: 10 USD/ft^2}}, b: {{type: flat-slab, cost: {cost} USD/ft^2}}");
        warns(&results(&study(24, 24, ORDINARY, &systems)), "more than three times apart")
    };
    assert!(priced(31) && !priced(30));
}

#[test]
fn a_foundation_load_rests_on_a_column_of_the_systems_material_or_on_none() {
    let building = study(24, 24, ORDINARY, &format!("plate: {{type: flat-plate}}, {STEEL}"));
    let found = results(&format!("{building}levels: [{{id: R, elevation: 10 ft}}]\ncolumns: {{c: {{type: tied, at: B2}}}}"));
    // The column is 2 ft square and 10 ft long, at 150 pcf.
    assert!(near(value(&found, "plate.foundation.P") - value(&found, "plate.foundation.P_floors"), 6.0));
    assert_eq!(value(&found, "steel.foundation.P"), value(&found, "steel.foundation.P_floors"));
    let lighter = (value(&found, "plate.weight") - value(&found, "steel.weight")) * 0.576;
    assert!(near(value(&found, "plate.foundation.P_floors") - value(&found, "steel.foundation.P_floors"), lighter));
}

#[test]
fn the_compared_deflections_count_live_load_creep_and_camber() {
    let steel = bay(30, 30, ORDINARY, "type: composite-steel, span: y");
    let sum = |name: &str| value(&steel, &format!("s.beam.{name}")) + value(&steel, &format!("s.girder.{name}"));
    assert!(
        near(value(&steel, "s.deflection.live"), sum("delta_live")) && near(value(&steel, "s.deflection.long_term"), sum("delta_total"))
    );
    let plank = bay(30, 30, ORDINARY, "type: plank-on-walls, span: y");
    assert!(near(value(&plank, "s.deflection.long_term"), value(&plank, "s.plank.delta_live") - value(&plank, "s.plank.camber_final")));
    let pt = bay(24, 24, ORDINARY, "type: pt-flat-plate");
    assert!(near(value(&pt, "s.deflection.long_term"), 3.0 * value(&pt, "s.delta_dead") + value(&pt, "s.delta_live")));
}

#[test]
fn exposure_raises_the_defaults_and_fails_what_is_given_too_low() {
    const GARAGE: &str = "occupancy: garage, superimposed_dead: 5 psf";
    let pt = bay(24, 24, GARAGE, "type: pt-flat-plate, slab: {thickness: 8 in}");
    assert!(
        pt["ok"] == true && value(&pt, "s.x.high") == 6.25 && value(&pt, "s.slab.d") == 6.4 && warns(&pt, "`floor.exposure: interior`")
    );
    assert!(fails(&bay(24, 24, GARAGE, "type: pt-flat-plate, slab: {thickness: 8 in, top_cover: 1 in}"), "s.slab.min_top_cover"));

    let beams = bay(24, 24, &format!("{GARAGE}, exposure: weather"), "type: one-way-slab, slab: {bar: '#6'}");
    assert!(
        beams["ok"] == true && ["s.slab.cover", "s.beam.cover"].map(|id| value(&beams, id)) == [2.0, 2.0] && value(&beams, "s.fc") == 4.5
    );

    let plank = |more: &str| bay(24, 24, GARAGE, &format!("type: plank-on-precast, span: y, topping: {{thickness: 3 in}}{more}"));
    assert!(value(&plank(""), "s.topping.fc") == 5.0 && value(&plank(""), "s.girder.cover_min") == 1.5);
    assert!(plank(", plank: {strand_height: 1 in}")["ok"] == false);

    let filigree = bay(24, 24, GARAGE, "type: filigree, span: y");
    assert!(filigree["ok"] == true && value(&filigree, "s.precast.thickness") == 2.5 && value(&filigree, "s.slab.top_cover") == 2.0);
    assert!(warns(&bay(24, 24, GARAGE, "type: composite-steel, span: y"), "Exposure is not considered"));
    let dry = bay(24, 24, &format!("{GARAGE}, exposure: interior"), "type: flat-plate");
    assert!(value(&dry, "s.slab.cover") == 0.75 && find(&dry, "checks", "s.durability").is_none());
}

#[test]
fn a_general_remark_on_a_type_makes_no_claim_that_its_figures_could_contradict() {
    const CLAIMS: [&str; 14] = [
        "light",
        "heav",
        "shallow",
        "deep",
        "thin",
        "stiff",
        "cheap",
        "costl",
        "vibration",
        "little",
        "very ",
        " than ",
        "own fire",
        "no added fire",
    ];
    for path in crate::support::files("templates/prose/systems", "md") {
        let text = crate::support::read(&path).to_lowercase().replace("nothing", "");
        let remarks = text.split("---").nth(1).unwrap();
        assert_eq!(CLAIMS.iter().find(|claim| remarks.contains(**claim)), None, "{}", path.display());
    }
}

#[test]
fn a_plank_from_a_load_table_does_not_show_its_cover() {
    let table = "type: plank-on-steel, span: y, topping: {thickness: 2.5 in}, \
                 plank: {section: 4HC8, load_table: [{span: 8 ft, load: 300 psf}, {span: 30 ft, load: 100 psf}]}";
    assert!(matches!(conditions(&bay(28, 24, OFFICE, table), 0)[..], [only] if only.contains("cover to the strand is not known")));
    assert!(warns(&bay(28, 24, &format!("{ORDINARY}, exposure: weather"), table), "cover for the exposure is not checked"));
    assert!(conditions(&bay(28, 24, ORDINARY, table), 0).is_empty());
}

#[test]
fn a_word_for_no_assembly_does_not_clear_the_fire_condition() {
    for word in ["false", "none", "No"] {
        let refusal = try_results(&study(24, 24, OFFICE, &format!("s: {{type: plank-on-steel, span: y, fire_assembly: {word}}}")));
        assert!(refusal.unwrap_err().contains("is not the name of a listed assembly"));
    }
}

#[test]
fn a_slab_that_only_misses_advice_is_reported_before_one_that_fails() {
    let building = "project: {name: T}
grid: {x: [32 ft, 32 ft, 32 ft], y: [34 ft, 34 ft, 34 ft], column: 24 in, story_height: 12 ft}
floor: {occupancy: office, superimposed_dead: 15 psf, partitions: 15 psf}
limits: {depth: 22 in}
systems: {s: {type: two-way-slab-on-beams}}";
    let found = results(building);
    assert!(found["ok"] == true && warns(&found, "No size meets the recommended limit"));
}

#[test]
fn large_bars_over_a_column_raise_the_cover_in_weather() {
    let found = bay(24, 24, &format!("{ORDINARY}, exposure: weather"), "type: flat-plate, transfer_bars: 8 No. 8");
    assert!(near(value(&found, "s.slab.cover"), 2.0));
}

#[test]
fn snow_that_nothing_carries_is_warned_of() {
    let building = study(30, 30, "live: 20 psf, superimposed_dead: 15 psf", STEEL) + "\nsnow: {ground: 80 psf}";
    assert!(warns(&results(&building), "not applied to the typical bay"));
}

#[test]
fn cover_for_exposure_is_not_called_fire() {
    let found = bay(24, 24, "occupancy: garage", "type: plank-on-steel, span: y, plank: {strand_height: 1 in}");
    assert!(fails(&found, "s.slab.min_cover") && find(&found, "checks", "s.slab.min_cover").unwrap()["title"] == "Strand cover");
}

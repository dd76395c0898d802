//! Searches that give what an engineer would pick, and say what stands in the way.

use crate::support::{bay, fails, find, results, study, value, warns};

const ORDINARY: &str = "superimposed_dead: 15 psf, live: 80 psf";
const QUIET: &str = "superimposed_dead: 20 psf, live: 80 psf, vibration: {use: office}";

#[test]
fn a_long_beam_is_not_slender_unless_nothing_else_fits() {
    let garage = |beam: &str| {
        bay(18, 60, "occupancy: garage, superimposed_dead: 5 psf", &format!("type: composite-steel, span: y, beam: {{{beam}}}"))
    };
    let free = garage("");
    let shallow = garage("max_depth: 22 in");
    assert!(free["choices"]["s.beam.section"] == "W24x62" && value(&free, "s.beam.camber") <= 2.5 && !warns(&free, "slender"));
    assert!(shallow["ok"] == true && warns(&shallow, "slender") && warns(&garage("section: W21x50"), "slender"));
}

#[test]
fn joists_get_a_thicker_topping_before_a_very_heavy_girder() {
    let joists = |deck: &str| bay(30, 28, QUIET, &format!("type: steel-joists, span: y, deck: {{{deck}}}"));
    let searched = joists("");
    let thin = joists("topping: 2.5 in");
    assert!(searched["ok"] == true && value(&searched, "s.deck.topping") > 2.5 && value(&searched, "s.cost") < value(&thin, "s.cost"));
    assert!(value(&searched, "s.girder.self_weight") < 100.0 && warns(&thin, "thicker topping") && !warns(&searched, "thicker topping"));
}

#[test]
fn binding_vibration_takes_deeper_planks_and_girders() {
    let found = bay(30, 22, QUIET, "type: plank-on-steel, span: y, topping: {thickness: 2 in}");
    assert!(found["ok"] == true && found["choices"]["s.plank.section"] != "4HC6" && warns(&found, "over twice as heavy"));
    let limited = format!("{}limits: {{depth: 30 in}}", study(30, 22, QUIET, "s: {type: plank-on-steel, span: y}"));
    let limited = results(&limited);
    assert!(fails(&limited, "s.vibration.walking") && !fails(&limited, "s.depth_limit") && warns(&limited, "meet the vibration criteria"));
}

#[test]
fn binding_vibration_stiffens_every_concrete_floor_and_keeps_given_sizes() {
    let lab =
        |velocity: u32| format!("superimposed_dead: 15 psf, live: 60 psf, vibration: {{use: laboratory, equipment: {velocity} mips}}");
    for system in ["one-way-slab", "flat-plate", "flat-slab", "pt-flat-plate", "pt-band-beams, span: y", "filigree, span: y"] {
        let loose = bay(26, 24, &lab(100_000), &format!("type: {system}"));
        let strict = bay(26, 24, &lab((0.8e6 * value(&loose, "s.vibration.V")) as u32), &format!("type: {system}"));
        assert!(strict["ok"] == true && value(&strict, "s.weight") > value(&loose, "s.weight"), "{system}");

        let hopeless = bay(26, 24, &lab(20), &format!("type: {system}"));
        assert!(fails(&hopeless, "s.vibration.equipment") && warns(&hopeless, "meet the vibration criteria"), "{system}");
        assert!(system == "one-way-slab" || value(&hopeless, "s.weight") == value(&loose, "s.weight"), "{system}");
    }
    let given = bay(26, 24, &lab(6000), "type: one-way-slab, slab: {thickness: 6.5 in}");
    assert!(given["ok"] == true && value(&given, "s.slab_depth") == 6.5);
}

#[test]
fn vibration_takes_one_stiffness_under_every_edition() {
    let floors = [
        "flat-plate, slab: {thickness: 9 in}, column_strip: {top: '20 #5', bottom: '12 #5'}, middle_strip: {top: '10 #5', bottom: '10 #5'}",
    ];
    let one_way = "one-way-slab, slab: {thickness: 6 in, top: '#4 @ 9 in', bottom: '#4 @ 9 in'}, \
                   beam: {spaces: 1, width: 16 in, depth: 22 in, top: '5 #8', bottom: '4 #8'}, grid: {x: [12 ft, 12 ft, 12 ft]}";
    for system in floors.into_iter().chain([one_way]) {
        let [old, new] = ["14", "19"].map(|year| {
            results(&format!("{}codes: {{concrete: ACI 318-{year}}}", study(24, 24, ORDINARY, &format!("s: {{type: {system}}}"))))
        });
        assert_eq!(value(&old, "s.vibration.fn"), value(&new, "s.vibration.fn"), "{system}");
        assert!(value(&old, "s.deflection") < value(&new, "s.deflection"), "{system}");
    }
}

#[test]
fn a_one_way_floor_takes_the_cheapest_beam_spacing() {
    let floor = |keys: &str| bay(30, 30, &format!("{ORDINARY}, fire_rating: 2 h"), &format!("type: one-way-slab, {keys}"));
    let searched = floor("");
    assert!(value(&searched, "s.beam.spaces") == 3.0 && value(&searched, "s.slab_depth") == 5.0);
    assert!([2, 4].iter().all(|spaces| value(&floor(&format!("beam: {{spaces: {spaces}}}")), "s.cost") > value(&searched, "s.cost")));
    assert_eq!(value(&floor("beam: {width: 14 in}"), "s.beam.spaces"), 2.0);
}

#[test]
fn stiff_outer_columns_take_a_twelfth() {
    let divisor = |column: u32, system: &str, moment: &str, span: &str| {
        let found = bay(24, 24, ORDINARY, &format!("type: {system}, span: y, grid: {{column: {column} in}}"));
        let [load, clear] = ["wu", "ln"].map(|name| value(&found, &format!("{span}.{name}")));
        (load * clear * clear / value(&found, &format!("{span}.{moment}")).abs()).round()
    };
    let one_way = |column| divisor(column, "one-way-slab, beam: {spaces: 1}", "Mu_left", "s.beam.span1");
    let filigree = |column| divisor(column, "filigree", "Mu_left", "s.beam");
    assert_eq!([one_way(30), one_way(16), filigree(36), filigree(16)], [12.0, 16.0, 12.0, 16.0]);
}

#[test]
fn a_slab_on_beams_gets_top_bars_for_shear_before_it_is_thickened() {
    let found = bay(35, 35, "superimposed_dead: 15 psf, live: 150 psf", "type: two-way-slab-on-beams");
    assert!(found["ok"] == true && value(&found, "s.slab_depth") == 10.0 && warns(&found, "must run along every beam"));
    let given = "type: two-way-slab-on-beams, slab: {thickness: 10 in}, middle_strip: {top: '#5 @ 12 in'}";
    assert!(fails(&bay(35, 35, "superimposed_dead: 15 psf, live: 150 psf", given), "s.slab.shear"));
}

#[test]
fn a_designed_slab_meets_the_deflection_after_finishes() {
    let designed = bay(30, 30, ORDINARY, "type: flat-slab");
    assert!(["x", "y", "panel"].iter().all(|place| !fails(&designed, &format!("s.{place}.deflection_after_finishes"))));
    let given = bay(30, 30, ORDINARY, "type: flat-slab, slab: {thickness: 10.5 in}");
    assert!(given["ok"] == true && fails(&given, "s.y.deflection_after_finishes") && warns(&given, "nonstructural elements of the"));
}

#[test]
fn the_thickness_that_punching_costs_is_given_with_the_columns() {
    let no_design = bay(30, 30, ORDINARY, "type: flat-plate");
    assert!(no_design["ok"] == false && value(&no_design, "s.slab.h_without_punching") == 13.5 && warns(&no_design, "at columns A2, B1"));
    let pt = bay(30, 30, ORDINARY, "type: pt-flat-plate");
    assert!(value(&pt, "s.slab.h_without_punching") == 8.0 && warns(&pt, "headed shear studs, drop panels"));
    assert!(find(&bay(16, 16, "live: 40 psf", "type: flat-plate"), "steps", "s.slab.h_without_punching").is_none());
}

//! Rules that the reference cases do not reach, where a floor could pass that should not.

use serde_json::Value;

use crate::support::{fails, find, items, results, value, warns};

/// A floor `s` on these spans in feet. `more` holds any other keys of the building.
fn floor([x, y]: [&[f64]; 2], live: u32, system: &str, more: &str) -> Value {
    let [x, y] = [x, y].map(|spans| spans.iter().map(|span| format!("{span} ft")).collect::<Vec<_>>().join(", "));
    results(&format!(
        "project: {{name: A}}\ngrid: {{x: [{x}], y: [{y}], column: 24 in, story_height: 12 ft}}\n\
         floor: {{superimposed_dead: 20 psf, live: {live} psf}}\nsystems: {{s: {{{system}}}}}\n{more}"
    ))
}

const SQUARE: [&[f64]; 2] = [&[24.0; 3]; 2];

#[test]
fn a_steel_floor_names_the_girders_that_may_govern_instead() {
    let steel = |y: &[f64]| floor([&[30.0; 3], y], 100, "type: composite-steel, span: y", "");
    assert!(warns(&steel(&[32.0, 8.0, 30.0, 30.0]), "Line D carries more floor than line B"));
    assert!(warns(&steel(&[30.0, 6.0]), "edge girder on line A"));
    assert!(items(&steel(&[30.0; 3]), "warnings").is_empty());
}

#[test]
fn deck_is_not_silently_continuous_beyond_the_grid() {
    let bay =
        |deck: &str| floor([&[22.0], &[24.0]], 50, &format!("type: composite-steel, span: y, beam: {{spaces: 2}}, deck: {{{deck}}}"), "");
    assert!(warns(&bay(""), "over 3 spans") && !warns(&bay("spans: 2"), "spans"));
}

#[test]
fn levels_warn_of_an_occupied_roof_and_of_missing_partitions() {
    let levels = "levels: [{id: L2, elevation: 12 ft, occupancy: office}, {id: R, elevation: 24 ft, live: 100 psf}]";
    let results = floor(SQUARE, 80, "type: flat-plate", levels);
    assert!(warns(&results, "taken as roof live load") && warns(&results, "15\u{a0}psf for partitions"));
}

#[test]
fn the_foundation_takes_a_column_that_reaches_the_ground() {
    let more = "levels: [{id: L2, elevation: 12 ft}, {id: R, elevation: 24 ft}]\n\
                columns: {upper: {type: steel, at: B2, bottom: L2}, lower: {type: steel, at: B2}}";
    let results = floor(SQUARE, 80, "type: composite-steel, span: y", more);
    assert_eq!(value(&results, "s.foundation.P"), value(&results, "columns.lower.Pa"));
}

#[test]
fn given_top_bars_that_need_extra_ones_over_a_column_are_pointed_out() {
    let plate =
        |bars: &str| floor(SQUARE, 50, &format!("type: flat-plate, slab: {{thickness: 10 in}}, column_strip: {{top: '{bars}'}}"), "");
    assert!(warns(&plate("#5 @ 8 in"), "insufficient over some columns") && !warns(&plate("#5 @ 4 in"), "insufficient over some columns"));
}

#[test]
fn a_given_slab_under_the_table_thickness_gets_the_lightest_beams_that_pass() {
    let results = floor(SQUARE, 50, "type: two-way-slab-on-beams, slab: {thickness: 5.5 in}", "");
    assert!(results["ok"] == true && fails(&results, "s.slab.min_thickness") && value(&results, "s.weight") < 110.0);
}

#[test]
fn a_one_way_design_passes_on_its_final_supports() {
    let results = floor([&[30.0; 2], &[26.0; 3]], 150, "type: one-way-slab, method: frame", "limits: {total: L/480}");
    assert!(results["ok"] == true);
}

#[test]
fn only_the_bars_over_a_post_tensioned_slabs_column_count_there() {
    let plate = |frame: &str| floor(SQUARE, 50, &format!("type: pt-flat-plate, slab: {{thickness: 8 in}}, x: {{{frame}}}"), "");
    let spread = plate("top_bars: '#4 @ 24 in'");
    // Two bars of 0.2 in² lie within 24 in + 3 × 8 in.
    assert!((value(&spread, "s.x.support1.As_column") - 0.4).abs() < 1e-9);
    assert!(["min_steel", "moment_transfer", "bar_count"].iter().all(|check| fails(&spread, &format!("s.x.support1.{check}"))));
    assert!(fails(&plate("top_bars: '2 #11'"), "s.x.support2.bar_count"));
    assert!(fails(&plate("high: 7.5 in"), "s.x.top_cover") && !fails(&plate("high: 7 in"), "s.x.top_cover"));
}

#[test]
fn wide_stirrups_in_a_precast_beam_carry_half_as_much_at_most() {
    let beam = |spacing: u32| {
        let system = format!("type: plank-on-precast, span: y, girder: {{section: 28IT40, strands: 18, stirrups: '#8 @ {spacing} in'}}");
        value(&floor(SQUARE, 50, &system, ""), "s.girder.Vs")
    };
    assert!((beam(12) / beam(13) - 2.0).abs() < 1e-9);
}

#[test]
fn filigree_counts_the_weight_of_its_solid_ends() {
    let filigree = |slab: &str| {
        floor([&[30.0; 3], &[24.0; 3]], 80, &format!("type: filigree, span: y, slab: {{depth: 9 in, solid_end: 4 ft, {slab}}}"), "")
    };
    // Voids take 3/8 of the section, over half of the 16 ft between the beams.
    assert!((value(&filigree(""), "s.slab.solid") - 0.8125).abs() < 1e-9);
    assert!(warns(&filigree("solid: 0.7"), "loads are too low") && !warns(&filigree("solid: 0.82"), "loads are too low"));
}

#[test]
fn filigree_top_bars_are_checked_for_the_end_spans_coefficient_ductility_and_spacing() {
    let slab = |bars: &str| {
        floor([&[24.0; 3], &[24.0, 24.5, 24.0]], 80, &format!("type: filigree, span: y, slab: {{depth: 8 in, top_bars: '{bars}'}}"), "")
    };
    let heavy = slab("#8 @ 4 in");
    let sparse = slab("3 #10");
    let moment = value(&heavy, "s.slab.wu") / 1000.0 * 22.25_f64.powi(2) / 10.0;
    assert!((value(&heavy, "s.slab.Mu_left") + moment).abs() < 1e-9);
    assert!(fails(&heavy, "s.slab.left.ductility") && fails(&sparse, "s.slab.left.spacing"));
}

#[test]
fn filigree_adds_top_bars_for_shear_before_it_gives_up() {
    assert!(floor([&[35.0; 3], &[34.0; 3]], 50, "type: filigree, span: y", "")["ok"] == true);
}

#[test]
fn a_short_filigree_bay_between_long_ones_has_a_frequency_and_a_warning() {
    let system = "type: filigree, span: y, grid: {typical_bay: {x: 2, y: 2}}";
    let results = floor([&[36.0, 12.0, 36.0], &[30.0, 10.0, 30.0]], 100, system, "");
    assert!(value(&results, "s.vibration.fn") > 0.0 && warns(&results, "can occur at midspan"));
}

#[test]
fn a_slender_column_is_checked_under_dead_load_alone() {
    let stability = |live: u32, id: &str| {
        let column = format!("{{type: tied, size: 16 in, bars: '8 #8', length: 16 ft, dead: 290 kip, live: {live} kip}}");
        let results = results(&format!("project: {{name: A}}\ncolumns: {{c: {column}}}"));
        find(&results, "checks", id).unwrap()["ratio"].as_f64().unwrap()
    };
    assert_eq!(stability(60, "columns.c.x.dead.stability"), stability(0, "columns.c.x.stability"));
    assert!(stability(60, "columns.c.x.stability") < stability(0, "columns.c.x.stability"));
}

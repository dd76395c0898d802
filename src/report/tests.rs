//! The document, read as a writer would.

use super::document::{Block, Document, Inline, Part, words};
use super::math::calculator::assert_every_substitution_gives_its_result;
use super::math::{Math, equation};
use crate::Building;
use crate::sheet::Piece;

const OFFICE: &str = "
project: {name: Office}
grid: {x: [30 ft, 30 ft], y: [30 ft, 30 ft]}
floor: {live: 80 psf, superimposed_dead: 15 psf}
systems: {steel: {type: composite-steel, span: y}}";

fn document(yaml: &str) -> Document {
    let study = Building::from_yaml(yaml).unwrap().calculate().unwrap();
    super::compose(&study, &super::Changes::default()).unwrap().0.document
}

fn parts(document: &Document) -> impl Iterator<Item = &[Block]> {
    document.parts.iter().filter_map(|part| match part {
        Part::Body { blocks } | Part::Appendix { blocks, .. } => Some(&blocks[..]),
        _ => None,
    })
}

/// What the headings, paragraphs, lists and tables read.
fn text(blocks: &[Block]) -> String {
    let of = |block: &Block| match block {
        Block::Heading { body, .. } | Block::Paragraph { body } => words(body),
        Block::List { items, .. } => items.iter().map(|item| text(item)).collect(),
        Block::Table(table) => table.rows.iter().flat_map(|row| &row.cells).map(|cell| words(cell) + "\n").collect(),
        _ => String::new(),
    };
    blocks.iter().map(|block| of(block) + "\n").collect()
}

#[test]
fn every_printed_substitution_gives_its_printed_result() {
    assert_every_substitution_gives_its_result(|record, step| {
        let equation = equation(record, step);
        let sides = [equation.formula, equation.substitution, Some(equation.result)];
        sides.into_iter().flatten().flat_map(|side| [Math::Sign('='), side]).collect()
    });
}

#[test]
fn an_operand_names_its_step_and_a_step_has_its_id() {
    let document = document(OFFICE);
    let step = |id: &str| {
        parts(&document)
            .flatten()
            .find_map(|block| if let Block::Step(step) = block { Some(step).filter(|step| step.legend.id == id) } else { None })
    };
    let moment = &step("steel.beam.Mu").unwrap().equation;
    for side in [&moment.formula, &moment.substitution] {
        let Some(Math::Fraction { top, .. }) = side else { panic!("{side:?} is not a fraction") };
        let Math::Product(factors) = &**top else { panic!("{top:?} is not a product") };
        let load = if let Math::Brackets { body, .. } = &factors[0] { body } else { &factors[0] };
        assert!(matches!(load, Math::Operand { step, .. } if step == "steel.beam.wu"), "{load:?}");
    }
    assert!(step("steel.beam.wu").is_some());
}

#[test]
fn tables_keep_their_quantities_unprinted() {
    let weight = Building::from_yaml(OFFICE).unwrap().calculate().unwrap().record.step("steel.weight").unwrap().amount();
    let document = document(OFFICE);
    let overview = parts(&document).flatten().find_map(|block| if let Block::Table(table) = block { Some(table) } else { None }).unwrap();
    let [Inline::Text(cell)] = &overview.rows[0].cells[1][..] else { panic!("{overview:?}") };
    assert!(matches!(cell.pieces(), [Piece::Quantity(amount, _)] if *amount == weight));
}

#[test]
fn the_summary_shows_conditions_unmet_criteria_and_warnings_without_naming_a_key() {
    let yaml = "
project: {name: Office}
grid: {x: [30 ft, 30 ft], y: [30 ft, 30 ft]}
floor: {occupancy: laboratory, live: 65 psf, superimposed_dead: 15 psf, fire_rating: 2 h}
systems: {steel: {type: composite-steel, span: y}, walls: {type: plank-on-walls, span: y}}";
    let parts: Vec<_> = parts(&document(yaml)).map(text).collect();
    let part = |title: &str| parts.iter().find(|part| part.lines().any(|line| line == title)).unwrap();
    let summary = part("Executive summary");
    let expected =
        ["Conditional", "Not met: walking vibration", "but is conditional", "neither priced nor weighed", "an office's vibration limit"];
    assert_eq!(expected.iter().find(|words| !summary.contains(**words)), None);
    assert!(!summary.contains("fire_assembly") && !summary.contains("floor.vibration"));
    let conclusion = part("Conclusion");
    assert!(conclusion.contains("one of them conditionally") && !conclusion.contains("systems satisfy the required checks"));
    assert!(conclusion.contains("an office's vibration limit"));
}

#[test]
fn the_summary_starts_with_the_recommendation_and_states_depth_limits() {
    let yaml = OFFICE.replace("span: y}", "span: y, girder: {max_depth: 2 ft}}, bare: {type: noncomposite-steel, span: y}");
    let summary = parts(&document(&yaml)).map(text).next().unwrap().replace('\u{a0}', " ");
    assert!(summary.starts_with("Executive summary\nThe recommended floor system is"), "{summary}");
    assert!(summary.contains("Depth is limited to 24 in for the girders."), "{summary}");
}

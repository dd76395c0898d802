//! Every operand of a printed line is itself printed, and its reference leads to the section that prints it.

use std::collections::{HashMap, HashSet};

use super::document::{Block, Document, Given, Part, Source};
use super::math::Math;
use crate::Building;
use crate::input::Detail;

/// What one section of an appendix shows, by the ids of steps.
#[derive(Default)]
struct Shown<'d> {
    printed: HashSet<&'d str>,
    used: Vec<&'d str>,
    borrowed: Vec<&'d Given>,
}

impl<'d> Shown<'d> {
    fn read(&mut self, block: &'d Block) {
        let sides = match block {
            Block::Step(step) => {
                self.printed.insert(&step.legend.id);
                [&step.equation.formula, &step.equation.substitution, &step.legend.reason].into_iter().flatten().collect()
            }
            Block::Choice(choice) => choice.legend.reason.iter().collect(),
            Block::Check(check) => vec![&check.comparison],
            _ => vec![],
        };
        self.used.extend(sides.into_iter().flat_map(operands));
        match block {
            Block::Given(values) | Block::Stated(values) => self.printed.extend(values.iter().map(|value| value.id.as_str())),
            Block::Table(table) => self.printed.extend(table.rows.iter().flat_map(|row| &row.steps).map(String::as_str)),
            Block::Borrowed(values) => self.borrowed.extend(values),
            _ => {}
        }
    }
}

fn operands(math: &Math) -> Vec<&str> {
    let inside: Vec<&Math> = match math {
        Math::Operand { step, .. } => return vec![step],
        Math::Row(items) | Math::Product(items) => items.iter().collect(),
        Math::Fraction { top, bottom } => vec![top, bottom],
        Math::Root { index, body } => index.as_deref().into_iter().chain([&**body]).collect(),
        Math::Scripts { base, below, above, .. } => [Some(&**base), below.as_deref(), above.as_deref()].into_iter().flatten().collect(),
        Math::Brackets { body, .. } | Math::Styled(_, body) | Math::Accented(_, body) => vec![body],
        Math::Grid(_, rows) => rows.iter().flatten().collect(),
        Math::Symbol(_) | Math::Number(_) | Math::Quantity { .. } | Math::Text(_) | Math::Function(_) | Math::Sign(_) | Math::Space(_) => {
            vec![]
        }
    };
    inside.into_iter().flat_map(operands).collect()
}

/// By the number and the label of each section's heading.
fn sections(document: &Document) -> HashMap<(&str, &str), Shown<'_>> {
    let mut sections: HashMap<_, Shown<'_>> = HashMap::new();
    for part in &document.parts {
        let (Part::Body { blocks } | Part::Appendix { blocks, .. }) = part else { continue };
        let mut section = ("", "");
        for block in blocks {
            if let Block::Heading { number: Some(number), label: Some(label), .. } = block {
                section = (number, label);
            }
            sections.entry(section).or_default().read(block);
        }
    }
    sections
}

fn faults(sections: &HashMap<(&str, &str), Shown<'_>>) -> Vec<String> {
    let leads_to_it = |value: &Given| match &value.source {
        Source::Section { number, label } => {
            sections.get(&(number.as_str(), label.as_str())).is_some_and(|home| home.printed.contains(value.id.as_str()))
        }
        Source::Named(_) | Source::Assumed => false,
    };
    let mut faults = Vec::new();
    for ((number, _), shown) in sections {
        let missing = shown.used.iter().filter(|id| !shown.printed.contains(**id) && !shown.borrowed.iter().any(|value| value.id == **id));
        faults.extend(missing.map(|id| format!("{number} uses {id}, and neither prints it nor refers to it")));
        let astray = shown.borrowed.iter().filter(|value| !leads_to_it(value));
        faults.extend(astray.map(|value| format!("{number} refers to {:?} for {}, which is not printed there", value.source, value.id)));
    }
    faults
}

#[test]
fn every_operand_is_printed_where_its_reference_leads() {
    let inputs = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("inputs");
    for name in ["arena", "hotel", "office", "research-lab", "residence-hall", "science-building"] {
        let mut study = Building::load(inputs.join(format!("{name}.yaml"))).unwrap().calculate().unwrap();
        for detail in [Detail::Summary, Detail::Standard, Detail::Full] {
            study.building.input.report.detail = detail;
            let document = super::compose(&study, &super::Changes::default()).unwrap().0.document;
            let sections = sections(&document);
            let used: usize = sections.values().map(|shown| shown.used.len()).sum();
            assert!(if detail == Detail::Summary { used == 0 } else { used > 1000 }, "{name} at {detail:?} has {used} operands");
            assert_eq!(faults(&sections), [""; 0], "{name} at {detail:?}");
        }
    }
}

//! The calculation appendices: every entry of the record, in the order that it was written.

use std::collections::{BTreeSet, HashMap};

use rayon::prelude::*;

use super::digits::Rounded;
use super::document::*;
use super::pages::{Pages, section_label};
use super::{Marks, math, tables};
use crate::input::Detail;
use crate::sheet::sketch::Sketch;
use crate::sheet::{
    Check, Choice, ChoiceKind, Clause, Entry, Item, MemberKind, Part, Placement, Reason, Record, RemarkKind, Step, StepKind, Text, ToText,
    text,
};
use crate::study::{Division, Study};
use crate::units::{IN, IN2};
use crate::words::{lower_first, upper_first};

/// One calculation appendix.
pub struct Appendix<'r> {
    pub letter: String,
    pub division: Division,
    sections: Vec<Section<'r>>,
}

struct Section<'r> {
    title: Text,
    /// Those that are printed.
    entries: Vec<&'r Entry>,
    /// Every step, printed or not.
    steps: Vec<usize>,
}

pub struct Sheets<'r> {
    record: &'r Record,
    marks: &'r Marks,
    pub appendices: Vec<Appendix<'r>>,
    /// The number of the section that each step is worked out in.
    homes: HashMap<usize, String>,
}

pub fn appendix_letter(index: usize) -> String {
    crate::input::Axis::Y.line_name(index)
}

impl<'r> Sheets<'r> {
    pub fn plan(study: &'r Study, marks: &'r Marks) -> Self {
        let record = &study.record;
        let detail = study.input().report.detail;
        let mut sheets = Self { record, marks, appendices: vec![], homes: HashMap::new() };
        for division in study.divisions().into_iter().filter(|_| detail != Detail::Summary) {
            let mut sections: Vec<Section<'r>> = Vec::new();
            for entry in record.entries.iter().filter(|entry| division.holds(record, entry.scope)) {
                match (&entry.item, sections.last_mut()) {
                    (Item::Section(title), _) => {
                        sections.push(Section { title: recased(title, upper_first), entries: vec![], steps: vec![] })
                    }
                    (item, Some(section)) => {
                        section.steps.extend(if let Item::Step(step) = item { Some(*step) } else { None });
                        section
                            .entries
                            .extend((is_for_sheets(item) && (detail == Detail::Full || !record.is_condensed(entry))).then_some(entry));
                    }
                    (_, None) => {}
                }
            }
            sections.retain(|section| section.entries.iter().any(|entry| heading(record, entry).is_none()));
            let letter = appendix_letter(sheets.appendices.len());
            for (section, number) in sections.iter().zip(1..) {
                sheets.homes.extend(section.steps.iter().map(|&step| (step, format!("{letter}.{number}"))));
            }
            if !sections.is_empty() {
                sheets.appendices.push(Appendix { letter, division, sections });
            }
        }
        sheets
    }

    /// `printed` says which appendices the report holds, so that only those are linked to.
    pub fn write(&self, pages: &mut Pages, appendix: &Appendix<'r>, printed: &[&str]) {
        pages.appendix(&appendix.letter, &appendix.division.title, &format!("appendix-{}", appendix.division.id));
        let written: Vec<_> = appendix.sections.par_iter().map(|section| self.section(section, printed)).collect();
        for (section, blocks) in appendix.sections.iter().zip(written) {
            pages.section(&section.title);
            pages.extend(blocks);
        }
    }

    fn section(&self, section: &Section<'r>, printed: &[&str]) -> Vec<Block> {
        let loading = |entry: &&Entry| matches!(&entry.item, Item::Figure(_, figure) if matches!(figure.sketch, Sketch::Loading(_)));
        // A member starts with its sketch, and with what it takes from other sections.
        let (sketches, entries): (Vec<&Entry>, Vec<&Entry>) = section.entries.iter().copied().partition(loading);
        let mut blocks: Vec<_> = sketches.iter().filter_map(|entry| self.entry(entry)).collect();
        let borrowed = self.borrowed(section, printed);
        blocks.extend((!borrowed.is_empty()).then_some(Block::Borrowed(borrowed)));
        // A heading with nothing printed under it is left out.
        let mut pending_heading = None;
        for entry in entries {
            if let Some(text) = heading(self.record, entry) {
                pending_heading = Some(text);
                continue;
            }
            blocks.extend(pending_heading.take().map(|text| Block::Subhead { text }));
            match (self.given(entry), blocks.last_mut()) {
                (Some(given), Some(Block::Given(values))) => values.push(given),
                (Some(given), _) => blocks.push(Block::Given(vec![given])),
                (None, _) => blocks.extend(self.entry(entry)),
            }
        }
        blocks
    }

    /// The steps that a section's formulas use, but that it does not print.
    fn borrowed(&self, section: &Section<'r>, printed: &[&str]) -> Vec<Given> {
        let record = self.record;
        let mut own = BTreeSet::new();
        let mut used = BTreeSet::new();
        for entry in &section.entries {
            match entry.item {
                Item::Step(step) => {
                    own.insert(step);
                    used.extend(record.steps[step].formula.as_ref().map_or(&[][..], |_| &record.steps[step].uses));
                }
                Item::Check(check) => used.extend([record.checks[check].demand, record.checks[check].capacity]),
                _ => {}
            }
        }
        // What this section only tabulates is in its tables.
        let elsewhere = used.difference(&own).filter(|index| section.steps.binary_search(index).is_err());
        let row = |&index: &usize| {
            let step = &record.steps[index];
            let from = match self.homes.get(&index) {
                Some(home) if printed.iter().any(|letter| home.split('.').next() == Some(letter)) => {
                    Source::Section { number: home.clone(), label: section_label(home) }
                }
                Some(home) => Source::Named(home.clone()),
                None => Source::Named(if step.kind == StepKind::Input { "input" } else { "–" }.to_owned()),
            };
            let scope = &record.scopes[step.scope];

            // There is only one floor and one deck, and the title of a level's step may end with the level's name.
            let is_unique = scope.label.is_empty() || scope.is_in(&Part::Floor) || scope.is_of(MemberKind::Deck);
            let names_its_level =
                scope.is_in(&Part::Levels) && scope.path.rsplit('.').next().is_some_and(|id| step.title.printed().ends_with(id));
            let title = if is_unique || names_its_level {
                step.title.clone()
            } else {
                text!(step.title, " (", lower_first(&scope.label), ")").to_text()
            };
            self.given_step(step, title, from)
        };
        elsewhere.map(row).collect()
    }

    fn given_step(&self, step: &Step, title: Text, source: Source) -> Given {
        let value = GivenValue::Quantity { symbol: math::symbol(&step.symbol, None), amount: Rounded::usual(step.amount()) };
        Given { id: step.id.clone(), title, value, source, changed: self.marks.contains(&step.id) }
    }

    /// An entry that is a value to be taken as it is.
    fn given(&self, entry: &Entry) -> Option<Given> {
        match entry.item {
            Item::Step(step) => {
                let step = &self.record.steps[step];
                let source = match step.kind {
                    _ if step.reason.is_some() => return None,
                    StepKind::Input => Source::Named("input".to_owned()),
                    StepKind::Default => Source::Assumed,
                    StepKind::Table => Source::Named(cite(step.clause)),
                    StepKind::Formula | StepKind::Solved => return None,
                };
                Some(self.given_step(step, step.title.clone(), source))
            }
            Item::Choice(choice) => {
                let choice = &self.record.choices[choice];
                (choice.kind == ChoiceKind::Product).then(|| Given {
                    id: choice.id.clone(),
                    title: choice.title.clone(),
                    value: GivenValue::Product(choice.label.clone()),
                    source: Source::Named(cite(choice.clause)),
                    changed: self.marks.contains(&choice.id),
                })
            }
            _ => None,
        }
    }

    fn legend(&self, id: &str, title: impl ToText, reason: Option<&Reason>, clause: Option<Clause>) -> Legend {
        let reason = reason.map(|reason| math::reason(self.record, reason));
        Legend { id: id.to_owned(), title: title.to_text(), reason, clause: cite(clause), changed: self.marks.contains(id) }
    }

    fn step(&self, step: &Step) -> StepBlock {
        let mut legend = self.legend(&step.id, &step.title, step.reason.as_ref(), step.clause);
        if step.kind == StepKind::Solved && step.clause.is_none() {
            legend.clause = method(self.record, step).to_owned();
        }
        StepBlock { legend, equation: math::equation(self.record, step) }
    }

    fn choice(&self, choice: &Choice) -> ChoiceBlock {
        ChoiceBlock { legend: self.legend(&choice.id, &choice.title, choice.reason.as_ref(), choice.clause), value: choice.label.clone() }
    }

    fn check(&self, check: &Check) -> CheckBlock {
        let legend = self.legend(&check.id, text!(check.title, check.advisory.then_some(" (recommended)")), None, check.clause);
        CheckBlock { legend, comparison: math::comparison(self.record, check), ratio: ratio(check), standing: check.into() }
    }

    fn entry(&self, entry: &Entry) -> Option<Block> {
        let record = self.record;
        Some(match &entry.item {
            Item::Step(step) => Block::Step(Box::new(self.step(&record.steps[*step]))),
            Item::Choice(choice) => Block::Choice(Box::new(self.choice(&record.choices[*choice]))),
            Item::Check(check) => Block::Check(Box::new(self.check(&record.checks[*check]))),
            Item::Remark(remark) if remark.kind == RemarkKind::Note => Block::Note { text: remark.text.clone() },
            Item::Remark(remark) => Block::Warning { text: remark.text.clone() },
            Item::Table(_, table) => Block::table(&table.caption, None, tables::set(record, self.marks, table)),
            Item::Figure(_, figure) if matches!(figure.sketch, Sketch::Loading(_)) => {
                Block::Drawing { caption: None, drawing: Drawing::of(record, &figure.sketch) }
            }
            Item::Figure(_, figure) => Block::figure(&figure.caption, None, Drawing::of(record, &figure.sketch)),
            Item::Section(_) | Item::Heading(_) | Item::PlaceHeading | Item::Schedule(_) => return None,
        })
    }
}

fn heading(record: &Record, entry: &Entry) -> Option<Text> {
    match &entry.item {
        Item::Heading(text) => Some(recased(text, upper_first)),
        Item::PlaceHeading => Some(upper_first(&record.scopes[entry.scope].label).into()),
        _ => None,
    }
}

/// How a solved step that cites no provision was found. Forces come from a stiffness solution, and dimensions from an iteration or a search.
fn method(record: &Record, step: &Step) -> &'static str {
    let is_dimension = [IN, IN2].iter().any(|unit| step.unit.dimension() == unit.dimension());
    if step.key.is_some() {
        "selected"
    } else if is_dimension {
        "numerical solution"
    } else if record.scopes[step.scope].is_of(MemberKind::Frame) {
        "elastic frame analysis"
    } else {
        "elastic analysis"
    }
}

fn cite(clause: Option<Clause>) -> String {
    clause.map(|clause| clause.to_string()).unwrap_or_default()
}

fn is_for_sheets(item: &Item) -> bool {
    match item {
        Item::Table(placement, _) | Item::Figure(placement, _) => *placement == Placement::Appendix,
        Item::Remark(remark) => matches!(remark.kind, RemarkKind::Note | RemarkKind::Warning | RemarkKind::Condition),
        Item::Schedule(_) => false,
        _ => true,
    }
}

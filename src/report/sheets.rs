//! The calculation sheets: the entries of each appendix as blocks, in the order that they were written.

use std::collections::{BTreeSet, HashMap};

use rayon::prelude::*;

use super::appendices::{self, Appendix, Section, operands};
use super::digits::Rounded;
use super::document::*;
use super::pages::{Pages, section_label};
use super::{Marks, math, tables};
use crate::input::Detail;
use crate::sheet::sketch::Sketch;
use crate::sheet::{
    Check, Choice, ChoiceKind, Clause, Entry, Item, MemberKind, Part, Reason, Record, RemarkKind, Step, StepKind, Text, ToText, text,
};
use crate::study::Study;
use crate::units::{IN, IN2};
use crate::words::{lower_first, upper_first};

pub struct Sheets<'r> {
    study: &'r Study,
    record: &'r Record,
    marks: &'r Marks,
    pub appendices: Vec<Appendix<'r>>,
    /// The number of the section that prints each step.
    homes: HashMap<usize, String>,
}

impl<'r> Sheets<'r> {
    pub fn plan(study: &'r Study, marks: &'r Marks) -> Self {
        let appendices = appendices::plan(study);
        let mut homes = HashMap::new();
        for section in appendices.iter().flat_map(|appendix| &appendix.sections) {
            // A step's own line is a better home than a table that repeats it.
            homes.extend(section.lines().map(|step| (step, section.number.clone())));
            for step in section.tabulated() {
                homes.entry(step).or_insert_with(|| section.number.clone());
            }
        }
        Self { study, record: &study.record, marks, appendices, homes }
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
        let stated: Vec<_> = section.stated.iter().map(|&step| self.stated(&self.record.steps[step])).collect();
        blocks.extend((!stated.is_empty()).then_some(Block::Stated(stated)));
        blocks
    }

    /// The operands that a section uses, and that another prints.
    fn borrowed(&self, section: &Section<'r>, printed: &[&str]) -> Vec<Given> {
        let record = self.record;
        let used: BTreeSet<_> = section.entries.iter().flat_map(|entry| operands(record, entry)).collect();
        let elsewhere = |index: usize| Some((&record.steps[index], self.homes.get(&index).filter(|home| **home != section.number)?));
        let borrowed: Vec<_> = used.into_iter().filter_map(elsewhere).collect();

        let own_part = section.entries.first().and_then(|entry| record.scopes[entry.scope].part.as_ref());
        let is_of_another_system = |step: &Step| {
            let part = record.scopes[step.scope].part.as_ref();
            matches!(part, Some(Part::System(_))) && part != own_part
        };
        let names_systems = borrowed.iter().any(|(step, _)| is_of_another_system(step));
        let row = |(step, home): (&Step, &String)| {
            let source = if printed.iter().any(|letter| home.split('.').next() == Some(letter)) {
                Source::Section { number: home.clone(), label: section_label(home) }
            } else {
                Source::Named(home.clone())
            };
            let system = self.system_of(step).filter(|_| names_systems).map(|system| format!(", {system}"));
            self.given_step(step, text!(placed_title(record, step), system).to_text(), source)
        };
        borrowed.into_iter().map(row).collect()
    }

    /// "system 2: Composite steel". A formula tells systems apart by that number.
    fn system_of(&self, step: &Step) -> Option<String> {
        let part = self.record.scopes[step.scope].part.as_ref()?;
        let (_, system) = self.study.systems().find(|(id, _)| *id == part.id())?;
        Some(format!("system\u{a0}{}: {}", math::system_number(self.record, part)?, system.name))
    }

    fn stated(&self, step: &Step) -> Given {
        let source = source_of(step).unwrap_or_else(|| Source::Named("calculated similarly".to_owned()));
        self.given_step(step, placed_title(self.record, step), source)
    }

    /// A condensed step that is printed as an operand has no heading to name its place.
    fn title(&self, entry: &Entry, step: &Step) -> Text {
        let is_extra = entry.minor && self.study.input().report.detail != Detail::Full;
        if is_extra { placed_title(self.record, step) } else { step.title.clone() }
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
                let source = source_of(step).filter(|_| step.reason.is_none())?;
                Some(self.given_step(step, self.title(entry, step), source))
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

    fn step(&self, entry: &Entry, step: &Step) -> StepBlock {
        let mut legend = self.legend(&step.id, self.title(entry, step), step.reason.as_ref(), step.clause);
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
            Item::Step(step) => Block::Step(Box::new(self.step(entry, &record.steps[*step]))),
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

/// Where a value that is taken as it is comes from. None for one that is calculated.
fn source_of(step: &Step) -> Option<Source> {
    match step.kind {
        StepKind::Input => Some(Source::Named("specified".to_owned())),
        StepKind::Default => Some(Source::Assumed),
        StepKind::Table => Some(Source::Named(cite(step.clause))),
        StepKind::Formula | StepKind::Solved => None,
    }
}

/// A step's title with its place, to be read away from its heading.
fn placed_title(record: &Record, step: &Step) -> Text {
    let scope = &record.scopes[step.scope];
    // There is only one floor and one deck, and the title of a level's step may end with the level's name.
    let is_unique = scope.label.is_empty() || scope.is_in(&Part::Floor) || scope.is_of(MemberKind::Deck);
    let names_its_level = scope.is_in(&Part::Levels) && scope.path.rsplit('.').next().is_some_and(|id| step.title.printed().ends_with(id));
    if is_unique || names_its_level { step.title.clone() } else { text!(step.title, " (", lower_first(&scope.label), ")").to_text() }
}

pub fn heading(record: &Record, entry: &Entry) -> Option<Text> {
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

//! The calculation appendices: every entry of the record, in the order that it was written.

use std::collections::{BTreeSet, HashMap};

use rayon::prelude::*;

use super::document::*;
use super::lines::{self, Legend, Source, Taken};
use super::pages::Pages;
use super::{Marks, drawing, math, tables};
use crate::input::Detail;
use crate::sheet::sketch::Sketch;
use crate::sheet::{Check, ChoiceKind, Clause, Entry, Item, MemberKind, Part, Placement, Reason, Record, RemarkKind, Step, StepKind};
use crate::study::{Division, Study};
use crate::units::print;
use crate::words::{lower_first, upper_first};

/// One calculation appendix.
pub struct Appendix<'r> {
    pub letter: String,
    pub division: Division,
    sections: Vec<Section<'r>>,
}

struct Section<'r> {
    title: String,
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
        let (record, detail) = (&study.record, study.input().report.detail);
        let mut sheets = Self { record, marks, appendices: vec![], homes: HashMap::new() };
        for division in study.divisions().into_iter().filter(|_| detail != Detail::Summary) {
            let mut sections: Vec<Section<'r>> = Vec::new();
            for entry in record.entries.iter().filter(|entry| division.holds(record, entry.scope)) {
                match (&entry.item, sections.last_mut()) {
                    (Item::Section(title), _) => {
                        sections.push(Section { title: upper_first(&title.printed()), entries: vec![], steps: vec![] })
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
        let mut blocks: Vec<_> = sketches.iter().flat_map(|entry| self.entry(entry)).collect();
        blocks.extend(lines::borrowed(&self.borrowed(section, printed)));
        let mut given = Vec::new();
        let mut pending_heading = None;
        for entry in entries {
            if let Some(text) = heading(self.record, entry) {
                blocks.extend(lines::given(&std::mem::take(&mut given)));
                pending_heading = Some(text);
                continue;
            }
            if let Some(text) = pending_heading.take() {
                blocks.push(Block::Subhead { text: breakable(&text, 36) });
            }
            match self.given(entry) {
                Some(row) => given.push(row),
                None => {
                    blocks.extend(lines::given(&std::mem::take(&mut given)));
                    blocks.extend(self.entry(entry));
                }
            }
        }
        blocks.extend(lines::given(&given));
        blocks
    }

    /// The steps that a section's formulas use, but that it does not print.
    fn borrowed(&self, section: &Section<'r>, printed: &[&str]) -> Vec<Taken> {
        let record = self.record;
        let (mut own, mut used) = (BTreeSet::new(), BTreeSet::new());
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
                Some(home) if printed.iter().any(|letter| home.split('.').next() == Some(letter)) => Source::Section(home.clone()),
                Some(home) => Source::Named(home.clone()),
                None => Source::Named(if step.kind == StepKind::Input { "input" } else { "–" }.to_owned()),
            };
            let scope = &record.scopes[step.scope];
            let title = step.title.printed();
            // There is only one floor and one deck, and the title of a level's step may end with the level's name.
            let is_unique = scope.label.is_empty() || scope.is_in(&Part::Floor) || scope.is_of(MemberKind::Deck);
            let names_its_level = scope.is_in(&Part::Levels) && scope.path.rsplit('.').next().is_some_and(|id| title.ends_with(id));
            let title = if is_unique || names_its_level { title } else { format!("{title} ({})", lower_first(&scope.label)) };
            self.taken(step, title, from)
        };
        elsewhere.map(row).collect()
    }

    fn taken(&self, step: &Step, title: String, source: Source) -> Taken {
        let (symbol, value) = (math::symbol(&step.symbol, None).code, math::quoted(&step.amount().to_string()));
        Taken { title, symbol, value, source, changed: self.marks.contains(&step.id) }
    }

    /// An entry that is a value to be taken as it is.
    fn given(&self, entry: &Entry) -> Option<Taken> {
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
                Some(self.taken(step, step.title.printed(), source))
            }
            Item::Choice(choice) => {
                let choice = &self.record.choices[choice];
                let is_size = choice.kind == ChoiceKind::Product;
                let (value, source) = (math::quoted(&choice.label.printed()), Source::Named(cite(choice.clause)));
                is_size.then(|| Taken {
                    title: choice.title.printed(),
                    symbol: String::new(),
                    value,
                    source,
                    changed: self.marks.contains(&choice.id),
                })
            }
            _ => None,
        }
    }

    fn legend(&self, id: &str, title: &str, reason: Option<&Reason>, clause: Option<Clause>) -> Legend {
        let reason = reason.map(|reason| math::reason(self.record, reason));
        Legend { title: title.to_owned(), reason, clause: cite(clause), changed: self.marks.contains(id) }
    }

    fn step(&self, step: &Step) -> Vec<Block> {
        let mut legend = self.legend(&step.id, &step.title.printed(), step.reason.as_ref(), step.clause);
        if step.kind == StepKind::Solved && step.clause.is_none() {
            legend.clause = if step.key.is_some() { "designed" } else { "by analysis" }.to_owned();
        }
        legend.step(&math::equation(self.record, step))
    }

    fn check(&self, check: &Check) -> Block {
        let title = if check.advisory { format!("{} (advisory)", check.title) } else { check.title.to_owned() };
        self.legend(&check.id, &title, None, check.clause).check(
            &math::comparison(self.record, check),
            &print::ratio(check.ratio),
            check.into(),
        )
    }

    fn entry(&self, entry: &Entry) -> Vec<Block> {
        let record = self.record;
        vec![match &entry.item {
            Item::Step(step) => return self.step(&record.steps[*step]),
            Item::Choice(choice) => {
                let choice = &record.choices[*choice];
                self.legend(&choice.id, &choice.title.printed(), choice.reason.as_ref(), choice.clause).choice(&choice.label.printed())
            }
            Item::Check(check) => self.check(&record.checks[*check]),
            Item::Remark(remark) if remark.kind == RemarkKind::Note => Block::Note { text: remark.text.printed() },
            Item::Remark(remark) => Block::Warning { text: remark.text.printed() },
            Item::Table(_, table) => Block::table(&table.caption.printed(), None, tables::set(record, self.marks, table)),
            Item::Figure(_, figure) if matches!(figure.sketch, Sketch::Loading(_)) => {
                Block::Drawing { caption: None, drawing: drawing::draw(record, &figure.sketch) }
            }
            Item::Figure(_, figure) => Block::figure(&figure.caption.printed(), None, drawing::draw(record, &figure.sketch)),
            Item::Section(_) | Item::Heading(_) | Item::PlaceHeading | Item::Schedule(_) => return vec![],
        }]
    }
}

fn heading(record: &Record, entry: &Entry) -> Option<String> {
    match &entry.item {
        Item::Heading(text) => Some(upper_first(&text.printed())),
        Item::PlaceHeading => Some(upper_first(&record.scopes[entry.scope].label)),
        _ => None,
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

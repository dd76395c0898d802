//! What each calculation appendix prints. Whatever the level of detail, every operand of a printed line is printed too.

use std::collections::{HashMap, HashSet};

use super::document::recased;
use super::sheets::heading;
use crate::input::Detail;
use crate::sheet::{Cell, Entry, Item, Placement, Reason, Record, RemarkKind, Text};
use crate::study::{Division, Study};
use crate::words::upper_first;

/// One calculation appendix.
pub struct Appendix<'r> {
    pub letter: String,
    pub division: Division,
    pub sections: Vec<Section<'r>>,
}

pub struct Section<'r> {
    /// "C.2".
    pub number: String,
    pub title: Text,
    /// Those that are printed.
    pub entries: Vec<&'r Entry>,
    /// The steps that are printed only as values: operands from places that are not worked out.
    pub stated: Vec<usize>,
}

/// All the entries of a section, printed or not.
struct Draft<'r> {
    title: Text,
    entries: Vec<&'r Entry>,
}

/// The condensed steps that printed lines use, and that no table shows.
#[derive(Default)]
struct Needed {
    worked_out: HashSet<usize>,
    stated: HashSet<usize>,
}

pub fn letter(index: usize) -> String {
    crate::input::Axis::Y.line_name(index)
}

pub fn plan(study: &Study) -> Vec<Appendix<'_>> {
    let record = &study.record;
    let detail = study.input().report.detail;
    if detail == Detail::Summary {
        return vec![];
    }
    let is_shown = |entry: &Entry| is_for_sheets(&entry.item) && (detail == Detail::Full || !record.is_condensed(entry));
    let needed = Needed::by(record, record.entries.iter().filter(|entry| is_shown(entry)).collect());
    let is_printed = |entry: &&Entry| is_shown(entry) || step_of(entry).is_some_and(|step| needed.worked_out.contains(&step));

    let mut appendices = Vec::new();
    for division in study.divisions() {
        let letter = letter(appendices.len());
        let mut sections = Vec::new();
        for Draft { title, entries } in drafts(record, &division) {
            let stated: Vec<_> = entries.iter().copied().filter_map(step_of).filter(|step| needed.stated.contains(step)).collect();
            let entries: Vec<_> = entries.into_iter().filter(is_printed).collect();
            if !stated.is_empty() || entries.iter().any(|entry| heading(record, entry).is_none()) {
                sections.push(Section { number: format!("{letter}.{}", sections.len() + 1), title, entries, stated });
            }
        }
        if !sections.is_empty() {
            appendices.push(Appendix { letter, division, sections });
        }
    }
    appendices
}

fn drafts<'r>(record: &'r Record, division: &Division) -> Vec<Draft<'r>> {
    let mut drafts: Vec<Draft<'r>> = Vec::new();
    for entry in record.entries.iter().filter(|entry| division.holds(record, entry.scope)) {
        match (&entry.item, drafts.last_mut()) {
            (Item::Section(title), _) => drafts.push(Draft { title: recased(title, upper_first), entries: vec![] }),
            (_, Some(draft)) => draft.entries.push(entry),
            (Item::Step(_), None) => drafts.push(Draft { title: "Design data".into(), entries: vec![entry] }),
            (_, None) => {}
        }
    }
    drafts
}

impl Needed {
    /// A step that is worked out needs its own operands in turn. One from a place that does not govern is only stated.
    fn by(record: &Record, shown: Vec<&Entry>) -> Self {
        let entries: HashMap<_, _> = record.entries.iter().filter_map(|entry| Some((step_of(entry)?, entry))).collect();
        let mut printed: HashSet<_> = shown.iter().flat_map(|entry| step_of(entry).into_iter().chain(tabulated(entry))).collect();
        let mut wanted: Vec<_> = shown.iter().flat_map(|entry| operands(record, entry)).collect();
        let mut needed = Self::default();
        while let Some(step) = wanted.pop() {
            let Some(entry) = entries.get(&step).filter(|_| printed.insert(step)) else { continue };
            if record.is_worked_out(entry.scope) {
                needed.worked_out.insert(step);
                wanted.extend(operands(record, entry));
            } else {
                needed.stated.insert(step);
            }
        }
        needed
    }
}

impl Section<'_> {
    /// The steps that have a line of their own.
    pub fn lines(&self) -> impl Iterator<Item = usize> {
        self.entries.iter().copied().filter_map(step_of).chain(self.stated.iter().copied())
    }

    /// The steps that its tables show.
    pub fn tabulated(&self) -> impl Iterator<Item = usize> {
        self.entries.iter().flat_map(|entry| tabulated(entry))
    }
}

/// The steps that an entry's formula, comparison and reason name.
pub fn operands(record: &Record, entry: &Entry) -> Vec<usize> {
    let of_reason = |reason: &Option<Reason>| reason.as_ref().map_or(vec![], |reason| [reason.left.steps(), reason.right.steps()].concat());
    match entry.item {
        Item::Step(step) => {
            let step = &record.steps[step];
            step.formula.iter().flat_map(|formula| formula.steps()).chain(of_reason(&step.reason)).collect()
        }
        Item::Choice(choice) => of_reason(&record.choices[choice].reason),
        Item::Check(check) => vec![record.checks[check].demand, record.checks[check].capacity],
        _ => vec![],
    }
}

fn step_of(entry: &Entry) -> Option<usize> {
    if let Item::Step(step) = entry.item { Some(step) } else { None }
}

fn tabulated(entry: &Entry) -> Vec<usize> {
    let Item::Table(_, table) = &entry.item else { return vec![] };
    table.rows.iter().flatten().filter_map(Cell::step).collect()
}

fn is_for_sheets(item: &Item) -> bool {
    match item {
        Item::Table(placement, _) | Item::Figure(placement, _) => *placement == Placement::Appendix,
        Item::Remark(remark) => matches!(remark.kind, RemarkKind::Note | RemarkKind::Warning | RemarkKind::Condition),
        Item::Schedule(_) => false,
        _ => true,
    }
}

//! What the executive summary shows whatever its prose says: each system's verdict, its failures and conditions, and the warnings.

use super::Marks;
use super::document::*;
use super::facts::{Facts, SystemFacts, amount, subject_of, worst_by};
use super::pages::Pages;
use crate::sheet::{Check, Notate, Record, RemarkKind, SystemVerdict, Text};
use crate::study::{Division, Study};
use crate::units::{CO2_PER_FT2, IN, PSF, USD_PER_FT2, print};

pub fn write(pages: &mut Pages, study: &Study, marks: &Marks, facts: &Facts) {
    if !facts.systems.is_empty() {
        pages.push(Block::Table(overview(&study.record, marks, facts)));
    }
    if facts.has_placeholder_costs {
        let text = "* Based on placeholder unit costs, for comparison only. It is not a cost estimate.";
        pages.push(Block::Note { text: text.into() });
    }
    let lists = [
        ("Failing checks, with demand/capacity ratios", failures(study)),
        ("Conditions", list(study, RemarkKind::Condition)),
        ("Warnings", list(study, RemarkKind::Warning)),
    ];
    for (title, items) in lists.into_iter().filter(|(_, items)| !items.is_empty()) {
        pages.push(Block::Subhead { text: title.into() });
        pages.push(Block::List { start: None, items });
    }
}

/// The verdict in a word, over the recommended criteria that are not met.
pub fn verdict_cell(system: &SystemFacts) -> Vec<Inline> {
    let word = match system.verdict {
        SystemVerdict::Passes => Standing::Ok.into(),
        SystemVerdict::Conditional => Inline::Verdict { word: "Conditional", verdict: Standing::Advisory },
        SystemVerdict::Fails => Standing::Fails.into(),
    };
    let unmet: Vec<_> = system.advisories.iter().map(|check| format!("{} ({})", check.name, check.ratio)).collect();
    let remarks = [
        system.ruled_out.then(|| "Ruled out by the author".to_owned()),
        (!unmet.is_empty()).then(|| format!("Not met: {}", unmet.join(", "))),
        system.fire_assembly.as_ref().map(|assembly| format!("Fire: {assembly}, as specified by the author")),
    ];
    let lines = remarks.into_iter().flatten().flat_map(|remark| [Inline::Break, quiet(remark)]);
    [word].into_iter().chain(lines).collect()
}

/// The systems at a glance.
fn overview(record: &Record, marks: &Marks, facts: &Facts) -> TableBlock {
    let row = |system: &SystemFacts| {
        let number = |name: &str, places: usize| plain(amount(record, &system.id, name).map(|amount| amount.to_places(places)));
        let cost = [number("cost", 2), plain(if system.cost_is_placeholder { "*" } else { "" })].concat();
        let ratio = plain(system.governing.as_ref().map_or("", |check| &check.ratio));
        let rank = plain(system.rank.map_or("–".to_owned(), |rank| rank.to_string()));
        let changed = ["weight", "depth", "cost", "carbon"].iter().any(|name| marks.contains(&format!("{}.{name}", system.id)));
        let name = plain(&system.name);
        let cells = [name, number("weight", 1), number("depth", 1), cost, number("carbon", 1), ratio, rank, verdict_cell(system)];
        Row { emphasized: system.rank == Some(1) && facts.systems.len() > 1, changed, ..Row::new(cells) }
    };
    let heads = [
        ("Self-weight", quiet_unit(PSF)),
        ("Depth", quiet_unit(IN)),
        ("Cost", quiet_unit(USD_PER_FT2)),
        ("Carbon", quiet_unit(CO2_PER_FT2)),
        ("Max.", quiet("DCR")),
        ("Rank", quiet("")),
    ];
    let numbers = heads.map(|(name, below)| Column::of_numbers([plain(name), vec![Inline::Break, below]].concat()));
    let columns =
        [Column::left("System", Entries::Phrases)].into_iter().chain(numbers).chain([Column::left("Verdict", Entries::Sentences)]);
    TableBlock { columns: columns.collect(), rows: facts.systems.iter().map(row).collect(), ..TableBlock::default() }
}

/// Every failing check, under the part that it belongs to. Many places of one kind are given as the worst of them, and their number.
fn failures(study: &Study) -> Vec<Vec<Block>> {
    let record = &study.record;
    let item = |division: Division| {
        let failing = division.failures(record);
        let kind = |check: &Check| (subject_of(record, check), check.title);
        let shown = if failing.len() > 8 { worst_by(failing.iter().copied(), kind) } else { failing.clone() };
        let describe = |check: &&Check| {
            let others =
                failing.iter().filter(|other| kind(other) == kind(check) && !shown.iter().any(|known| known.id == other.id)).count();
            let others = if others > 0 { format!(", the maximum of {} locations", others + 1) } else { String::new() };
            let place = &record.scopes[check.scope].label;
            format!(
                "{place}{}{} ({}{others})",
                if place.is_empty() { "" } else { ", " },
                crate::words::lower_first(check.title),
                print::ratio(check.ratio)
            )
        };
        let list = shown.iter().map(describe).collect::<Vec<_>>().join("; ");
        let body = [vec![Inline::Strong { body: plain(format!("{}: ", division.title)) }], plain(format!("{list}."))].concat();
        (!failing.is_empty()).then(|| vec![Block::Paragraph { body }])
    };
    study.divisions().into_iter().filter_map(item).collect()
}

/// A remark, once for all the parts that make it.
pub struct SharedRemark {
    pub text: Text,
    pub applies_to: String,
}

/// The remarks of one kind, in the divisions that are `wanted`.
pub fn remarks(study: &Study, kind: RemarkKind, wanted: impl Fn(&Division) -> bool) -> Vec<SharedRemark> {
    let mut found: Vec<(&Text, Vec<String>)> = Vec::new();
    let divisions = study.divisions();
    for division in divisions.iter().filter(|division| wanted(division)) {
        for remark in division.parts.iter().flat_map(|part| study.record.remarks_of(part, kind)) {
            match found.iter_mut().find(|(known, _)| **known == remark.text) {
                Some((_, titles)) if titles.contains(&division.title) => {}
                Some((_, titles)) => titles.push(division.title.clone()),
                None => found.push((&remark.text, vec![division.title.clone()])),
            }
        }
    }
    let is_every_system = |parts: &[String]| parts.len() > 2 && parts.iter().eq(study.systems().map(|(_, system)| &system.name));
    let share = |(text, parts): (&Text, Vec<String>)| SharedRemark {
        text: text.clone(),
        applies_to: if is_every_system(&parts) { "All systems".to_owned() } else { parts.join("; ") },
    };
    found.into_iter().map(share).collect()
}

fn list(study: &Study, kind: RemarkKind) -> Vec<Vec<Block>> {
    let item = |remark: SharedRemark| {
        let body = [vec![Inline::Strong { body: plain(format!("{}: ", remark.applies_to)) }], plain(remark.text)].concat();
        vec![Block::Paragraph { body }]
    };
    remarks(study, kind, |_| true).into_iter().map(item).collect()
}

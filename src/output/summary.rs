//! What the terminal says about a building.

use serde::{Deserialize, Serialize};

use crate::report::{members, unmet_criteria};
use crate::sheet::{Cell, Check, Part, RemarkKind, SystemVerdict, Table};
use crate::study::Study;
use crate::units::print;
use crate::words::in_words;
use crate::words::lower_first;

/// The most failing checks that are listed for one system.
const MOST_FAILURES: usize = 6;

#[derive(Clone, Serialize, Deserialize)]
pub struct Summary {
    pub ok: bool,
    pub lines: Vec<String>,
    pub warnings: Vec<String>,
}

impl Summary {
    pub const PASSES: &str = "OK   ";
    pub const CONDITIONAL: &str = "CONDITIONAL";
    pub const FAILS: &str = "FAILS";

    pub fn of(study: &Study) -> Self {
        let record = &study.record;
        let mut lines = Vec::new();
        let failure = |check: &Check| format!("{}, {}  ({})", record.describe(check), print::ratio(check.ratio), check.id);
        let saved = study.building.bundle.saved_overrides().unwrap_or_default();
        if !saved.is_empty() {
            lines.push(format!("with, from overrides.txt: {}", saved.iter().map(ToString::to_string).collect::<Vec<_>>().join("; ")));
        }
        let systems = study
            .systems()
            .enumerate()
            .map(|(index, (id, system))| (Part::system(id), system.name.as_str(), study.findings.ranking.rank(index)));
        let parts: Vec<_> = systems.chain([(Part::Columns, "Columns", None)]).collect();
        for (part, name, rank) in &parts {
            let Some(governing) = record.governing(part) else { continue };
            let mut failing: Vec<_> = record.checks_of(part).filter(|check| check.fails()).collect();
            failing.sort_by(|a, b| b.severity().total_cmp(&a.severity()));
            let sizes: Vec<_> = members(record, part).map(|member| member.phrase()).collect();
            let rank = rank.filter(|_| parts.len() > 2).map_or(String::new(), |rank| format!("; rank {rank}"));
            let verdict = match record.verdict_of(part) {
                SystemVerdict::Passes => Self::PASSES,
                SystemVerdict::Conditional => Self::CONDITIONAL,
                SystemVerdict::Fails => Self::FAILS,
            };
            let unmet = |check: &&Check| format!("{} ({})", lower_first(check.title), print::ratio(check.ratio));
            let unmet: Vec<_> = unmet_criteria(record, part).iter().map(unmet).collect();
            let unmet = if unmet.is_empty() { String::new() } else { format!("; recommended but not met: {}", unmet.join(", ")) };
            lines.push(format!("{verdict} {name}: {}{unmet}", sizes.join(", ")));
            lines.push(format!(
                "      maximum demand/capacity ratio {} ({}){rank}",
                print::ratio(governing.ratio),
                record.describe(governing)
            ));
            lines.extend(failing.iter().take(MOST_FAILURES).map(|check| format!("      fails: {}", failure(check))));
            lines.extend((failing.len() > MOST_FAILURES).then(|| format!("      and {} more", failing.len() - MOST_FAILURES)));
            lines.extend(
                record.remarks_of(part, RemarkKind::Condition).map(|condition| format!("      condition: {}", condition.with_hint())),
            );
            let is_ruled_out = study.systems().any(|(id, system)| id == part.id() && !system.feasible);
            lines.extend(is_ruled_out.then(|| "      ruled out by the author".to_owned()));
            let assembly = record.choice(&format!("{}.fire.assembly", part.id()));
            lines.extend(assembly.map(|assembly| format!("      fire: {}, as specified by the author", assembly.value)));
        }
        let is_listed = |check: &Check| parts.iter().any(|(part, ..)| record.scopes[check.scope].is_in(part));
        lines.extend(
            record
                .checks
                .iter()
                .filter(|check| check.fails() && !is_listed(check))
                .map(|check| format!("{} {}", Self::FAILS, failure(check))),
        );
        let totals = [
            ("levels.dead", "dead load"),
            ("snow.design", "roof snow load"),
            ("wind.x.V", "x-direction wind base shear"),
            ("wind.y.V", "y-direction"),
            ("seismic.V", "seismic base shear"),
        ];
        let totals: Vec<_> =
            totals.iter().filter_map(|(id, name)| Some(format!("{name} {}", print::amount(record.step(id)?.amount())))).collect();
        lines.extend((!totals.is_empty()).then(|| format!("      Loads: {}", totals.join(", "))));
        lines.extend(record.choice("floor.exposure").map(|exposure| format!("      Exposure: {}", exposure.value)));
        lines.extend(recommendation(study));
        Self { ok: record.ok(), lines, warnings: record.warnings().collect() }
    }
}

/// None unless systems are compared.
fn recommendation(study: &Study) -> Option<String> {
    let systems: Vec<_> = study.systems().collect();
    let ranking = &study.findings.ranking;
    if systems.len() < 2 {
        return None;
    }
    let Some(&(id, first)) = ranking.order.first().map(|&index| &systems[index]) else {
        return Some("No system is feasible, so none is recommended.".to_owned());
    };
    if study.record.verdict_of(&Part::system(id)) == SystemVerdict::Conditional {
        return Some(format!("Every feasible system is conditional. {} ranks first, subject to its conditions.", first.name));
    }
    let passed_over: Vec<_> = ranking.passed_over.iter().map(|&index| systems[index].1.name.clone()).collect();
    let caveat = match passed_over.len() {
        0 => String::new(),
        1 => format!(" {} scores higher, but is conditional.", passed_over[0]),
        _ => format!(" {} score higher, but are conditional.", in_words(&passed_over)),
    };
    Some(format!("Recommended: {}.{caveat}", first.name))
}

/// A table of text and amounts, in aligned columns under its caption.
pub fn text_table(table: &Table) -> String {
    let text = |cell: &Cell| match cell {
        Cell::Text(text) => text.printed(),
        Cell::Amount(amount) => print::amount(*amount),
        _ => String::new(),
    };
    let rows: Vec<Vec<_>> =
        [table.columns.clone()].into_iter().chain(table.rows.iter().map(|row| row.iter().map(text).collect())).collect();
    let width = |column: usize| rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.chars().count()).max().unwrap_or(0).min(60);
    let widths: Vec<_> = (0..table.columns.len()).map(width).collect();
    let line = |row: &Vec<String>| {
        row.iter().zip(&widths).map(|(cell, width)| format!("  {cell:width$}")).collect::<String>().trim_end().to_owned()
    };
    format!("{}\n{}", table.caption.printed(), rows.iter().map(line).collect::<Vec<_>>().join("\n"))
}

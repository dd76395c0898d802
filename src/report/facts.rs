//! What the prose may say: the record's figures, and how the systems stand to each other, ready for the templates.

use std::cmp::Ordering;
use std::collections::HashSet;

use serde::Serialize;

use super::digits::multiple;
use super::prose::general_notes;
use super::sizes;
use super::templates::Templates;
use crate::compare::{self, Criterion};
use crate::input::Fault;
use crate::sheet::{
    Check, CheckKind, Item, MemberKind, Notate, Part, Record, RemarkKind, ScheduleLine, Scope, SystemVerdict, Text, ToText, text,
};
use crate::study::Study;
use crate::systems::{Notes, System};
use crate::units::{Amount, at_most, print};
use crate::words::{lower_first, with_article};

#[derive(Serialize)]
pub struct Facts {
    /// The existing one first.
    pub systems: Vec<SystemFacts>,
    pub existing: Option<SystemFacts>,
    /// The feasible ones in the order of their ranks.
    pub ranked: Vec<SystemFacts>,
    pub winner: Option<SystemFacts>,
    /// The conditional systems that score higher than the winner.
    pub passed_over: Vec<SystemFacts>,
    /// How the winner stands to the second.
    pub lead: Option<Contrast>,
    pub criteria: Vec<String>,
    pub upsets: Vec<Upset>,
    pub dominated: Vec<Dominated>,
    pub mixes_prices: bool,
    pub mixes_bays: bool,
    pub has_placeholder_costs: bool,
    /// The warnings about the columns and about the comparison, whichever system is chosen.
    pub general_warnings: Vec<String>,
}

#[derive(Clone, Serialize)]
pub struct SystemFacts {
    pub id: String,
    pub name: String,
    #[serde(rename = "type")]
    pub type_name: &'static str,
    pub existing: bool,
    pub ok: bool,
    pub verdict: SystemVerdict,
    /// What makes it conditional, each with what would clear it.
    pub conditions: Vec<String>,
    /// The warnings about the typical floor, and its own.
    pub warnings: Vec<String>,
    pub fire_assembly: Option<String>,
    pub ruled_out: bool,
    pub rank: Option<usize>,
    pub bay: String,
    /// The same, with its quantities.
    #[serde(skip)]
    pub bay_text: Text,
    pub members: Vec<MemberFacts>,
    /// "W10×22 beams", one for each member.
    pub sizes: Vec<String>,
    /// "girder.studs": the keys of the sizes that were designed, in a floor that gives others.
    pub designed: Vec<String>,
    /// The same sizes in words: "number of studs (girder)".
    pub selected: Vec<String>,
    /// The maximum depths that are specified for its members: "18.5 in for the girders".
    pub depth_limits: Vec<String>,
    pub governing: Option<CheckFacts>,
    /// The governing check of each member.
    pub by_member: Vec<CheckFacts>,
    pub failures: Vec<CheckFacts>,
    /// The recommended criteria that it does not meet.
    pub advisories: Vec<CheckFacts>,
    pub has_assembly_price: bool,
    pub cost_is_placeholder: bool,
    /// The words for what it is best at among the feasible: "lightest".
    pub leads: Vec<&'static str>,
    /// Likewise for what it is worst at: "heaviest".
    pub trails: Vec<&'static str>,
    pub against_existing: Option<Contrast>,
    /// The author's remarks, and the general ones for its type where there are none.
    pub notes: Notes,
    pub has_own_notes: bool,
}

/// A line of a member schedule.
#[derive(Clone, Serialize)]
pub struct MemberFacts {
    pub name: String,
    pub size: String,
    pub details: String,
    pub designed: bool,
    /// The start of the ids of its sizes.
    #[serde(skip)]
    pub path: String,
    #[serde(skip)]
    is_slab: bool,
    /// With its quantities. Prose reads them as words.
    #[serde(skip)]
    pub line: ScheduleLine,
}

impl MemberFacts {
    fn new(scope: &Scope, line: &ScheduleLine) -> Self {
        Self {
            name: line.name.clone(),
            size: line.size.printed(),
            details: line.details.printed(),
            designed: line.designed,
            path: scope.path.clone(),
            is_slab: scope.is_of(MemberKind::Slab),
            line: line.clone(),
        }
    }

    /// "W18×60 girders".
    pub fn phrase_text(&self) -> Text {
        text!(self.line.size, " ", lower_first(&self.name)).to_text()
    }

    pub fn phrase(&self) -> String {
        self.phrase_text().printed()
    }

    /// The phrase as it stands in a sentence, where a slab needs an article: "an 8 in slab".
    fn in_sentence(&self) -> String {
        if self.is_slab { with_article(&self.phrase()) } else { self.phrase() }
    }
}

#[derive(Clone, Serialize)]
pub struct CheckFacts {
    /// "girder"; empty for a check of the whole floor.
    pub member: String,
    /// "x frame, support 2".
    pub place: String,
    /// "live-load deflection".
    pub name: String,
    pub ratio: String,
}

impl CheckFacts {
    fn new(record: &Record, check: &Check) -> Self {
        let scope = &record.scopes[check.scope];
        let member = scope.member.as_ref().map(|member| member.name.clone()).unwrap_or_default();
        Self { member, place: scope.label.clone(), name: lower_first(check.title), ratio: print::ratio(check.ratio) }
    }
}

/// One system beside another, in words: "32 % lighter", "4 in deeper".
#[derive(Clone, Default, Serialize)]
pub struct Contrast {
    pub gains: Vec<String>,
    pub losses: Vec<String>,
}

#[derive(Serialize)]
pub struct Upset {
    /// "halved" or "doubled".
    pub change: &'static str,
    pub criterion: &'static str,
    pub winner: String,
}

#[derive(Serialize)]
pub struct Dominated {
    pub name: String,
    pub by: String,
}

/// A figure that systems are compared by, with the words for it.
struct Measure {
    /// Its step, after the system's id.
    name: &'static str,
    less: &'static str,
    more: &'static str,
    least: &'static str,
    most: &'static str,
    /// After a multiple: "4.5 times as heavy".
    times: &'static str,
}

const MEASURES: [Measure; 4] = [
    Measure {
        name: "cost",
        less: "less expensive",
        more: "more expensive",
        least: "least expensive",
        most: "most expensive",
        times: "as expensive",
    },
    Measure { name: "weight", less: "lighter", more: "heavier", least: "lightest", most: "heaviest", times: "as heavy" },
    Measure { name: "depth", less: "shallower", more: "deeper", least: "shallowest", most: "deepest", times: "as deep" },
    Measure {
        name: "carbon",
        less: "lower in embodied carbon",
        more: "higher in embodied carbon",
        least: "lowest in embodied carbon",
        most: "highest in embodied carbon",
        times: "as high in embodied carbon",
    },
];

/// The value of `ID.NAME`, in its step's unit.
pub fn amount(record: &Record, id: &str, name: &str) -> Option<Amount> {
    record.step(&format!("{id}.{name}")).map(|step| step.amount())
}

pub fn figure(record: &Record, id: &str, name: &str) -> Option<f64> {
    amount(record, id, name).map(|amount| amount.number)
}

fn warnings(record: &Record, parts: [&Part; 2]) -> Vec<String> {
    let mut seen = HashSet::new();
    let all = parts.into_iter().flat_map(|part| record.remarks_of(part, RemarkKind::Warning));
    all.map(|warning| warning.text.printed()).filter(|text| seen.insert(text.clone())).collect()
}

/// What a check is listed under: "girder", "x frame", "fire".
pub fn subject_of<'r>(record: &'r Record, check: &Check) -> &'r str {
    record.scopes[check.scope].subject()
}

/// Of each group of `checks` that share a key, the one with the highest ratio.
pub fn worst_by<'r, K: PartialEq>(checks: impl Iterator<Item = &'r Check>, key: impl Fn(&'r Check) -> K) -> Vec<&'r Check> {
    let mut worst: Vec<&Check> = Vec::new();
    for check in checks {
        match worst.iter_mut().find(|known| key(known) == key(check)) {
            Some(known) if check.is_worse_than(known) => *known = check,
            Some(_) => {}
            None => worst.push(check),
        }
    }
    worst
}

/// The worst of each kind of advisory check that does not hold. A shortfall in fire is a condition instead.
pub fn unmet_criteria<'r>(record: &'r Record, part: &'r Part) -> Vec<&'r Check> {
    let unmet = record.checks_of(part).filter(|check| check.advisory && !check.ok && check.kind != CheckKind::Fire);
    worst_by(unmet, |check| check.title)
}

pub fn members<'r>(record: &'r Record, part: &'r Part) -> impl Iterator<Item = MemberFacts> {
    record.entries_of(part).filter_map(|entry| match &entry.item {
        Item::Schedule(line) => Some(MemberFacts::new(&record.scopes[entry.scope], line)),
        _ => None,
    })
}

impl Facts {
    pub fn gather(study: &Study, templates: &Templates) -> Result<Self, Fault> {
        let record = &study.record;
        let ranking = &study.findings.ranking;
        let systems = study.systems().enumerate().map(|(index, (id, system))| SystemFacts::gather(study, templates, index, id, system));
        let mut systems = systems.collect::<Result<Vec<_>, _>>()?;
        let name = |index: usize| systems[index].name.clone();
        let upset = |&compare::Upset { criterion, factor, winner }: &compare::Upset| Upset {
            change: if factor < 1.0 { "halved" } else { "doubled" },
            criterion: criterion.name(),
            winner: name(winner),
        };
        let upsets = ranking.upsets.iter().map(upset).collect();
        let dominated = ranking.dominated.iter().map(|loser| Dominated { name: name(loser.system), by: name(loser.by) }).collect();
        let ranked: Vec<_> = ranking.order.iter().map(|&index| systems[index].clone()).collect();
        let passed_over = ranking.passed_over.iter().map(|&index| systems[index].clone()).collect();
        let weight = |criterion: &Criterion| {
            figure(record, "compare.weight", criterion.name()).map(|weight| format!("{} {}", criterion.name(), print::number(weight)))
        };
        systems.sort_by_key(|system| !system.existing);
        Ok(Self {
            existing: systems.first().filter(|system| system.existing).cloned(),
            winner: ranked.first().cloned(),
            lead: ranked.first().zip(ranked.get(1)).map(|(first, second)| contrast(record, &first.id, &second.id)),
            criteria: ranking.criteria.iter().filter_map(weight).collect(),
            mixes_prices: systems.windows(2).any(|pair| pair[0].has_assembly_price != pair[1].has_assembly_price),
            mixes_bays: systems.windows(2).any(|pair| pair[0].bay != pair[1].bay),
            has_placeholder_costs: systems.iter().any(|system| system.cost_is_placeholder),
            general_warnings: warnings(record, [&Part::Columns, &Part::Comparison]),
            systems,
            ranked,
            passed_over,
            upsets,
            dominated,
        })
    }
}

impl SystemFacts {
    pub fn part(&self) -> Part {
        Part::system(&self.id)
    }

    fn gather(study: &Study, templates: &Templates, index: usize, id: &str, system: &System) -> Result<Self, Fault> {
        let record = &study.record;
        let ranking = &study.findings.ranking;
        let findings = &study.findings.systems[index];
        let bay = Text::join(findings.bay.map(|span| span.feet_and_inches()), " by ");
        let part = &Part::system(id);
        let facts = |checks: Vec<&Check>| checks.into_iter().map(|check| CheckFacts::new(record, check)).collect::<Vec<_>>();
        let by_kind = |check: &Check| (subject_of(record, check), check.title);
        let of_members = record.checks_of(part).filter(|check| !check.advisory && record.scopes[check.scope].member.is_some());
        let mut failures = worst_by(record.checks_of(part).filter(|check| check.fails()), by_kind);
        failures.sort_by(|a, b| b.severity().total_cmp(&a.severity()));
        let members: Vec<_> = members(record, part).collect();
        let designed = if members.iter().all(|member| member.designed) { vec![] } else { sizes::designed(record, id) };
        let rivals = || ranking.order.iter().filter(|&&other| other != index).map(|&other| study.input().systems[other].0.as_str());
        let extremes = |order: Ordering| {
            let stands_out = move |measure: &&Measure| {
                let own = figure(record, id, measure.name);
                rivals().count() > 0 && rivals().all(|rival| own.partial_cmp(&figure(record, rival, measure.name)) == Some(order))
            };
            MEASURES.iter().filter(|_| ranking.rank(index).is_some()).filter(stands_out)
        };
        let existing = study.systems().find(|(other, system)| system.existing.value && *other != id);
        Ok(Self {
            id: id.to_owned(),
            name: system.name.clone(),
            type_name: system.kind.name,
            existing: system.existing.value,
            ok: failures.is_empty(),
            verdict: record.verdict_of(part),
            conditions: record.remarks_of(part, RemarkKind::Condition).map(|condition| condition.text.printed()).collect(),
            warnings: warnings(record, [&Part::Floor, part]),
            fire_assembly: system.fire_assembly.clone(),
            ruled_out: !system.feasible,
            rank: ranking.rank(index),
            bay: bay.printed(),
            bay_text: bay,
            sizes: members.iter().map(MemberFacts::in_sentence).collect(),
            selected: sizes::in_words(record, id, &designed),
            designed,
            depth_limits: sizes::depth_limits(study, id),
            members,
            governing: record.governing(part).map(|check| CheckFacts::new(record, check)),
            by_member: facts(worst_by(of_members.filter(|check| check.measures_use()), |check| subject_of(record, check))),
            failures: facts(failures),
            advisories: facts(unmet_criteria(record, part)),
            has_assembly_price: system.cost.is_some(),
            cost_is_placeholder: findings.cost_is_placeholder,
            leads: extremes(Ordering::Less).map(|measure| measure.least).collect(),
            trails: extremes(Ordering::Greater).map(|measure| measure.most).collect(),
            against_existing: existing.map(|(existing, _)| contrast(record, id, existing)),
            notes: system.notes.clone().or(general_notes(templates, system.kind.name)?),
            has_own_notes: system.notes != Notes::default(),
        })
    }
}

fn contrast(record: &Record, id: &str, other: &str) -> Contrast {
    let mut contrast = Contrast::default();
    for Measure { name, less, more, times, .. } in MEASURES {
        let Some((own, other)) = figure(record, id, name).zip(figure(record, other, name)) else { continue };
        let difference = (own - other).abs();
        if other <= 0.0 || at_most(difference, 0.005 * other) {
            continue;
        }
        let is_depth = name == "depth";
        if let Some(multiple) = multiple(own / other).filter(|_| !is_depth) {
            contrast.losses.push(format!("{multiple} times {times}"));
            continue;
        }
        let amount = if is_depth {
            print::inches(crate::units::rounded(difference, 3))
        } else {
            format!("{:.0}\u{a0}%", 100.0 * difference / other)
        };
        if own < other { contrast.gains.push(format!("{amount} {less}")) } else { contrast.losses.push(format!("{amount} {more}")) }
    }
    contrast
}

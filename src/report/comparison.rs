//! The comparison: its table, `comparison.csv`, the charts and the ranking.

use super::document::*;
use super::facts::{Facts, MemberFacts, SystemFacts, amount, figure};
use super::pages::Pages;
use super::{Marks, digits};
use crate::sheet::sketch::Sketch;
use crate::sheet::{CheckKind, Item, Notate, Record, SystemVerdict, Text, ToText};
use crate::study::Study;
use crate::units::{CO2_PER_FT2, IN, PSF, USD_PER_FT2, Unit, at_most, print};
use crate::words::upper_first;

/// More systems than this are split between tables.
const MOST_COLUMNS: usize = 5;

/// One row of the table, and one column of the CSV file.
struct Aspect {
    group: &'static str,
    title: &'static str,
    /// Its heading in the CSV file.
    key: &'static str,
    source: Origin,
    /// False for a figure that does not mean the same for every system. Only the CSV file has it.
    is_tabled: bool,
}

enum Origin {
    /// The step `ID.NAME`, and which way is better, if either.
    Step(&'static str, Option<Better>),
    Words(fn(&Record, &SystemFacts) -> Option<String>),
    /// Words with quantities among them.
    Text(fn(&Record, &SystemFacts) -> Option<Text>),
}

impl Origin {
    /// None for a step, and where the system has nothing to say.
    fn text(&self, record: &Record, system: &SystemFacts) -> Option<Text> {
        match self {
            Self::Step(..) => None,
            Self::Words(words) => words(record, system).map(Text::from),
            Self::Text(text) => text(record, system),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Better {
    Less,
    More,
}

const fn step(group: &'static str, title: &'static str, key: &'static str, name: &'static str, better: Option<Better>) -> Aspect {
    Aspect { group, title, key, source: Origin::Step(name, better), is_tabled: true }
}

const fn text(group: &'static str, title: &'static str, key: &'static str, text: fn(&Record, &SystemFacts) -> Option<String>) -> Aspect {
    Aspect { group, title, key, source: Origin::Words(text), is_tabled: true }
}

const fn quantities(
    group: &'static str,
    title: &'static str,
    key: &'static str,
    text: fn(&Record, &SystemFacts) -> Option<Text>,
) -> Aspect {
    Aspect { group, title, key, source: Origin::Text(text), is_tabled: true }
}

const fn csv_only(key: &'static str, name: &'static str) -> Aspect {
    Aspect { group: "", title: "", key, source: Origin::Step(name, None), is_tabled: false }
}

const LESS: Option<Better> = Some(Better::Less);
const ASPECTS: &[Aspect] = &[
    quantities("General", "Typical bay", "bay", |_, system| Some(system.bay_text.clone())),
    quantities("General", "Main members", "members", |_, system| {
        Some(Text::join(system.members.iter().map(MemberFacts::phrase_text), ", "))
    }),
    step("General", "Self-weight", "weight_psf", "weight", LESS),
    step("General", "Slab thickness", "slab_depth_in", "slab_depth", LESS),
    step("General", "Overall depth", "depth_in", "depth", LESS),
    step("General", "Cost", "cost_usd_per_ft2", "cost", LESS),
    text("General", "Cost basis", "cost_basis", |_, system| Some(cost_basis(system).to_owned())),
    step("General", "Embodied carbon", "carbon_kgco2e_per_ft2", "carbon", LESS),
    quantities("Architectural", "Fire-resistance rating", "fire_rating", |record, _| {
        Some(record.step("floor.fire_rating")?.amount().to_text())
    }),
    text("Architectural", "Added fire protection", "fire_protection", fire_protection),
    step("Architectural", "Change in building height", "height_change_ft", "height_change", None),
    text("Architectural", "Other impacts", "architectural", |_, system| system.notes.architectural.clone()),
    csv_only("foundation_load_kip", "foundation.P"),
    step("Structural", "Foundation load, excluding column self-weight", "foundation_load_floors_kip", "foundation.P_floors", LESS),
    step("Structural", "Effective seismic weight", "seismic_weight_kip", "seismic.W", LESS),
    step("Structural", "Seismic base shear", "base_shear_kip", "seismic.V", LESS),
    text("Structural", "Foundations", "foundation", |_, system| system.notes.foundation.clone()),
    text("Structural", "Lateral system", "lateral", |_, system| system.notes.lateral.clone()),
    csv_only("deflection_in", "deflection"),
    step("Serviceability", "Live load deflection at mid-bay", "deflection_live_in", "deflection.live", LESS),
    step("Serviceability", "Long-term total deflection, net of any camber", "deflection_long_term_in", "deflection.long_term", None),
    step("Serviceability", "Natural frequency", "frequency_hz", "vibration.fn", Some(Better::More)),
    step("Serviceability", "Peak acceleration", "acceleration_percent_g", "vibration.ap", LESS),
    step("Serviceability", "Acceleration limit", "acceleration_limit_percent_g", "vibration.ap_limit", None),
    text("Construction", "Constructability", "constructability", |_, system| system.notes.constructability.clone()),
    text("Construction", "Formwork", "formwork", |_, system| system.notes.formwork.clone()),
    text("Construction", "Lead time", "lead_time", |_, system| system.notes.lead_time.clone()),
    text("Construction", "Schedule", "schedule", |_, system| system.notes.schedule.clone()),
    text("Verdict", "Maximum demand/capacity ratio", "highest_ratio", |_, system| Some(system.governing.as_ref()?.ratio.clone())),
    text("Verdict", "Governing limit state", "governing_check", |record, system| Some(record.describe(record.governing(&system.part())?))),
    text("Verdict", "Feasible", "feasible", |_, system| Some(feasibility(system).to_owned())),
    text("Verdict", "Conditions", "conditions", |_, system| (!system.conditions.is_empty()).then(|| system.conditions.join(" "))),
    text("Verdict", "Recommended criteria not met", "criteria_not_met", |_, system| {
        let unmet: Vec<_> = system.advisories.iter().map(|check| format!("{} ({})", check.name, check.ratio)).collect();
        (!unmet.is_empty()).then(|| upper_first(&unmet.join(", ")))
    }),
    text("Verdict", "Remarks", "feasibility", |_, system| system.notes.feasibility.clone()),
    text("Verdict", "Rank", "rank", |_, system| Some(system.rank?.to_string())),
];

fn cost_basis(system: &SystemFacts) -> &'static str {
    match (system.has_assembly_price, system.cost_is_placeholder) {
        (true, _) => "Assembly price",
        (false, true) => "Placeholder unit costs",
        (false, false) => "Priced take-off",
    }
}

fn feasibility(system: &SystemFacts) -> &'static str {
    match system.verdict {
        SystemVerdict::Fails => "No: a check fails",
        _ if system.ruled_out => "No: ruled out by the author",
        SystemVerdict::Conditional => "Conditional",
        SystemVerdict::Passes => "Yes",
    }
}

fn fire_protection(record: &Record, system: &SystemFacts) -> Option<String> {
    record.step("floor.fire_rating")?;
    let protection = upper_first(record.choice(&format!("{}.fire.protection", system.id)).map_or("none", |choice| &choice.value));
    let is_short = record.checks_of(&system.part()).any(|check| !check.ok && check.kind == CheckKind::Fire);
    let shortfall = if is_short { "; the prescriptive fire-resistance requirements are not met" } else { "" };
    let assembly = system.fire_assembly.as_ref().map_or(String::new(), |assembly| format!(". Specified assembly: {assembly}"));
    Some(format!("{protection}{shortfall}{assembly}"))
}

/// One row for each system.
pub fn csv(record: &Record, facts: &Facts) -> Vec<u8> {
    let mut rows = vec![
        ["id", "name", "type", "existing"]
            .into_iter()
            .chain(ASPECTS.iter().map(|aspect| aspect.key))
            .map(str::to_owned)
            .collect::<Vec<_>>(),
    ];
    for system in &facts.systems {
        let cell = |aspect: &Aspect| match aspect.source {
            Origin::Step(name, _) => figure(record, &system.id, name).map(|value| (crate::units::rounded(value, 6) + 0.0).to_string()),
            _ => aspect.source.text(record, system).map(|text| text.printed()),
        };
        let about = [system.id.clone(), system.name.clone(), system.type_name.to_owned(), system.existing.to_string()];
        rows.push(about.into_iter().chain(ASPECTS.iter().map(|aspect| cell(aspect).unwrap_or_default())).collect());
    }
    super::to_csv(&rows)
}

pub fn write_tables(pages: &mut Pages, record: &Record, marks: &Marks, facts: &Facts) {
    let tables = facts.systems.len().div_ceil(MOST_COLUMNS);
    for (index, systems) in facts.systems.chunks(facts.systems.len().div_ceil(tables)).enumerate() {
        let head = |system: &SystemFacts| {
            let mark = system.existing.then(|| [Inline::Break, quiet("existing")]);
            Column {
                head: plain(&system.name).into_iter().chain(mark.into_iter().flatten()).collect(),
                align: Align::Left,
                entries: Entries::Phrases,
            }
        };
        let columns = [Column::left("", Entries::Phrases)].into_iter().chain(systems.iter().map(head)).collect();
        let mut rows = Vec::new();
        let mut group = "";
        for aspect in ASPECTS.iter().filter(|aspect| aspect.is_tabled) {
            let Some(row) = row(record, marks, facts, systems, aspect) else { continue };
            if std::mem::replace(&mut group, aspect.group) != aspect.group {
                rows.push(Row::group(aspect.group));
            }
            rows.push(row);
        }
        let part = if tables > 1 { format!(", part {} of {tables}", index + 1) } else { String::new() };
        let changes = if facts.existing.is_some() { ", and changes are relative to the existing floor" } else { "" };
        let caption = format!("Comparison of floor systems{part}. The best value in each row is bold{changes}");
        pages.table(&caption, Some("table-comparison"), TableBlock { caption: None, columns, rows });
    }
}

/// None where no system has anything to show.
fn row(record: &Record, marks: &Marks, facts: &Facts, systems: &[SystemFacts], aspect: &Aspect) -> Option<Row> {
    let Origin::Step(name, better) = aspect.source else {
        facts.systems.iter().find_map(|system| aspect.source.text(record, system))?;
        let cells = systems.iter().map(|system| plain(aspect.source.text(record, system).unwrap_or_else(|| "–".into())));
        return Some(Row::new([plain(aspect.title)].into_iter().chain(cells)));
    };
    let id = |system: &SystemFacts| format!("{}.{name}", system.id);
    let unit = facts.systems.iter().find_map(|system| record.step(&id(system)))?.unit;
    let merit = |value: f64| if better == Some(Better::More) { -value } else { value.abs() };
    let merits: Vec<_> = facts.systems.iter().filter_map(|system| figure(record, &system.id, name)).map(merit).collect();
    let baseline =
        facts.existing.as_ref().and_then(|existing| figure(record, &existing.id, name)).filter(|&value| value > 0.0 && better.is_some());
    let cell = |system: &SystemFacts| {
        let Some(amount) = amount(record, &system.id, name) else { return plain("–") };
        let value = amount.number;
        let is_best = better.is_some()
            && merits.iter().all(|&other| at_most(merit(value), other))
            && merits.iter().any(|&other| other != merit(value));
        let number = plain(if name == "cost" { amount.to_places(2) } else { amount.without_unit() });
        let change = baseline.filter(|_| !system.existing).map(|baseline| quiet(format!("\u{2002}{}", digits::change(value, baseline))));
        if is_best { vec![Inline::Strong { body: number }] } else { number }.into_iter().chain(change).collect()
    };
    let of_gravity = if name.starts_with("vibration.ap") { "\u{a0}g" } else { "" };
    // In Seismic Design Category A the forces follow from the dead load, which is less than the effective seismic weight.
    let is_dead_load = name == "seismic.W"
        && record.step("seismic.Cs").is_none()
        && record.choice("seismic.category").is_some_and(|category| category.value == "A");
    let title = if is_dead_load { "Dead load above grade, for the seismic forces" } else { aspect.title };
    let title =
        [plain(format!("{title}, ")), vec![Inline::Quiet { body: [vec![Inline::Unit(unit)], plain(of_gravity)].concat() }]].concat();
    Some(Row {
        changed: systems.iter().any(|system| marks.contains(&id(system))),
        ..Row::new([title].into_iter().chain(systems.iter().map(cell)))
    })
}

pub fn write_charts(pages: &mut Pages, record: &Record, facts: &Facts) {
    let rows: Vec<_> =
        facts.systems.iter().map(|system| ChartRow { name: system.name.clone(), is_feasible: system.rank.is_some() }).collect();
    let charted =
        [("weight", "Self-weight", PSF), ("depth", "Depth", IN), ("cost", "Cost", USD_PER_FT2), ("carbon", "Carbon", CO2_PER_FT2)];
    let chart = |(name, title, unit): (&str, &'static str, Unit)| BarChart {
        title,
        unit,
        places: if name == "cost" { 2 } else { 1 },
        values: facts.systems.iter().map(|system| figure(record, &system.id, name).unwrap_or(0.0)).collect(),
    };
    let hollow = if facts.ranked.len() < rows.len() { ". Hollow bars are systems that are not feasible" } else { "" };
    let rough =
        if facts.has_placeholder_costs { ". Costs are based on placeholder unit costs, unless an assembly price is specified" } else { "" };
    let charts = Drawing::BarCharts(BarCharts { rows, charts: charted.map(chart).into() });
    pages.drawing(format!("Self-weight, depth, cost and embodied carbon{hollow}{rough}"), Some("figure-charts"), charts);

    let section = |system: &'_ SystemFacts| {
        let part = system.part();
        let mut entries = record.entries.iter().filter(|entry| record.scopes[entry.scope].is_in(&part));
        entries.find_map(|entry| match &entry.item {
            Item::Figure(_, figure) => match &figure.sketch {
                Sketch::FloorSection(section) => Some(section),
                _ => None,
            },
            _ => None,
        })
    };
    let floor = |system: &SystemFacts| Some(FloorSection { name: system.name.clone(), section: section(system)?.clone() });
    let floors = Drawing::Floors(facts.systems.iter().filter_map(floor).collect());
    pages.drawing("Floor sections, at the same scale", Some("figure-sections"), floors);
}

pub fn write_ranking(pages: &mut Pages, study: &Study, marks: &Marks, facts: &Facts) {
    let record = &study.record;
    let criteria = &study.findings.ranking.criteria;
    let head = |name: &str| {
        let weight = figure(record, "compare.weight", name).map(print::number).unwrap_or_default();
        Column::of_numbers([plain(upper_first(name)), vec![Inline::Break, quiet(format!("× {weight}"))]].concat())
    };
    let columns = [Column::left("Rank", Entries::Brief), Column::left("System", Entries::Phrases)];
    let columns =
        columns.into_iter().chain(criteria.iter().map(|criterion| head(criterion.name()))).chain([Column::of_numbers(plain("Score"))]);
    let row = |(system, rank): (&SystemFacts, usize)| {
        let names = criteria.iter().map(|criterion| format!("score.{}", criterion.name())).chain(["score".to_owned()]);
        let scores = names.map(|name| plain(print::decimals(figure(record, &system.id, &name).unwrap_or(0.0), 3)));
        let standing = if system.verdict == SystemVerdict::Conditional { " (conditional)" } else { "" };
        let cells = [plain(rank.to_string()), plain(format!("{}{standing}", system.name))].into_iter().chain(scores);
        Row { emphasized: rank == 1, changed: marks.contains(&format!("{}.score", system.id)), ..Row::new(cells) }
    };
    let table = TableBlock { columns: columns.collect(), rows: facts.ranked.iter().zip(1..).map(row).collect(), ..TableBlock::default() };
    pages.table("Scores of the feasible systems, with the weight of each criterion", Some("table-ranking"), table);
}

//! A building calculated again at each value of one key.

use std::str::FromStr;

use crate::book::Bundle;
use crate::input::{Faults, Override};
use crate::report::{Passage, to_csv};
use crate::sheet::sketch::{Graph, GraphAxis, GraphPoint, Series};
use crate::sheet::{Part, Table, row};
use crate::study::Building;
use crate::units::*;

const MOST_VALUES: usize = 200;
/// The step that is followed, its heading in the CSV file, its title and its unit.
const FIGURES: [(&str, &str, &str, Unit); 5] = [
    ("weight", "weight_psf", "Weight", PSF),
    ("depth", "depth_in", "Depth", IN),
    ("cost", "cost_usd_per_ft2", "Cost", USD_PER_FT2),
    ("carbon", "carbon_kgco2e_per_ft2", "Carbon", CO2_PER_FT2),
    ("score", "score", "Score", NUMBER),
];

/// `KEY=FROM..TO:STEP`.
#[derive(Clone, Debug, PartialEq)]
pub struct Range {
    pub key: String,
    /// As it was typed.
    unit: String,
    pub values: Vec<f64>,
}

impl FromStr for Range {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let usage = || "write KEY=FROM..TO:STEP, such as 'floor.live=50..150:25 psf'".to_owned();
        let Override { key, value } = text.parse().map_err(|_| usage())?;
        let (from, rest) = value.split_once("..").ok_or_else(usage)?;
        let (to, step) = rest.rsplit_once(':').ok_or_else(usage)?;
        // One unit serves for all three. Feet and inches together are counted in feet.
        let unit_of = |part: &str| {
            let after = part.trim_start_matches(|c: char| c.is_numeric() || " .,-+$".contains(c));
            let after = after
                .strip_prefix('/')
                .filter(|rest| rest.starts_with(char::is_numeric))
                .map_or(after, |rest| rest.trim_start_matches(char::is_numeric));
            format!("{}{}", if part.contains('$') { "USD" } else { "" }, after.trim())
        };
        let unit = [from, to, step].map(unit_of).into_iter().find(|unit| !unit.is_empty()).unwrap_or_default();
        let unit = if unit.starts_with(['\'', '′', '’']) || (unit.starts_with("ft ") && unit.ends_with("in")) {
            "ft".to_owned()
        } else {
            unit
        };
        let one = parse_amount(&format!("1 {unit}")).map_err(|misread| misread.cause)?;
        let number = |part: &str| match parse_amount(part).map_err(|misread| format!("`{part}`: {}", misread.cause))? {
            plain if plain.dimension == Dimension::NONE => Ok(plain.base),
            same if same.dimension == one.dimension => Ok(same.base / one.base),
            _ => Err(format!("`{part}` is not of the same kind as the others")),
        };
        let from = number(from)?;
        let to = number(to)?;
        let step = number(step)?.abs();
        let steps = round_down((to - from).abs() / step);
        if !(0.0..MOST_VALUES as f64).contains(&steps) {
            return Err(format!("the step must be above 0, and give at most {MOST_VALUES} values"));
        }
        Ok(Self {
            key,
            unit,
            values: (0..=steps as usize).map(|index| crate::units::rounded(from + index as f64 * step.copysign(to - from), 12)).collect(),
        })
    }
}

impl Range {
    fn label(&self, value: f64) -> String {
        format!("{value} {}", self.unit).trim_end().to_owned()
    }

    /// The building at `value`. A key that names a list, such as `grid.x`, sets each of its `items`.
    pub fn calculate(&self, bundle: &Bundle, items: usize, value: f64) -> Result<Vec<Standing>, Faults> {
        let mut bundle = bundle.clone();
        let keys = if items == 0 { vec![self.key.clone()] } else { (1..=items).map(|item| format!("{}.{item}", self.key)).collect() };
        bundle.set.extend(keys.into_iter().map(|key| Override { key, value: self.label(value) }));
        let study = Building::read(bundle)?.calculate()?;
        let standing = |(index, (id, system)): (usize, (&str, &crate::systems::System))| Standing {
            id: id.to_owned(),
            name: system.name.clone(),
            members: crate::report::members(&study.record, &Part::system(id)).map(|member| member.phrase()).collect::<Vec<_>>().join(", "),
            figures: FIGURES.map(|(name, ..)| study.value(&format!("{id}.{name}")).map(|(value, _)| value)),
            ratio: print::ratio(study.record.governing(&Part::system(id)).and_then(|check| check.ratio)),
            ok: !study.record.checks_of(&Part::system(id)).any(crate::sheet::Check::fails),
            is_conditional: study.record.verdict_of(&Part::system(id)) == crate::sheet::SystemVerdict::Conditional,
            rank: study.findings.ranking.rank(index),
        };
        Ok(study.systems().enumerate().map(standing).collect())
    }
}

/// One system at one value.
pub struct Standing {
    id: String,
    name: String,
    members: String,
    figures: [Option<f64>; 5],
    ratio: String,
    pub ok: bool,
    is_conditional: bool,
    rank: Option<usize>,
}

impl Standing {
    fn qualified(&self, text: impl std::fmt::Display) -> String {
        if self.is_conditional { format!("{text} (conditional)") } else { text.to_string() }
    }
}

pub struct Sweep {
    pub range: Range,
    /// Each value that could be calculated, with its systems.
    pub points: Vec<(f64, Vec<Standing>)>,
}

impl Sweep {
    fn rows(&self) -> impl Iterator<Item = (f64, &Standing)> {
        self.points.iter().flat_map(|(value, systems)| systems.iter().map(|system| (*value, system)))
    }

    pub fn table(&self) -> Table {
        let rows = self.rows().map(|(value, system)| {
            let [weight, depth, cost, ..] =
                std::array::from_fn::<_, 5, _>(|index| system.figures[index].map(|figure| figure * FIGURES[index].3));
            let rank = system.rank.map_or(if system.ok { "ruled out" } else { "FAILS" }.to_owned(), |rank| system.qualified(rank));
            row![self.range.label(value), system.id.as_str(), weight, depth, cost, system.ratio.as_str(), rank, system.members.as_str()]
        });
        Table::new(
            format!("Each system at each value of {}", self.range.key),
            &["Value", "System", "Weight", "Depth", "Cost", "Max. DCR", "Rank", "Members"],
            rows,
        )
    }

    pub fn csv(&self) -> Vec<u8> {
        let heading = ["key", "value", "unit", "system", "name"].into_iter().chain(FIGURES.map(|figure| figure.1)).chain([
            "highest_ratio",
            "ok",
            "rank",
            "members",
            "conditional",
        ]);
        let rows = self.rows().map(|(value, system)| {
            let start = [&self.range.key, &value.to_string(), &self.range.unit, &system.id, &system.name].map(String::clone);
            let figures = system.figures.map(|figure| figure.map_or(String::new(), |figure| crate::units::rounded(figure, 6).to_string()));
            let end = [
                system.ratio.clone(),
                system.ok.to_string(),
                system.rank.map_or(String::new(), |rank| rank.to_string()),
                system.members.clone(),
                system.is_conditional.to_string(),
            ];
            start.into_iter().chain(figures).chain(end).collect()
        });
        to_csv(&[heading.map(str::to_owned).collect()].into_iter().chain(rows).collect::<Vec<_>>())
    }

    /// Which system comes first over each stretch of the range.
    pub fn winners(&self) -> String {
        let winner =
            |systems: &[Standing]| systems.iter().find(|system| system.rank == Some(1)).map(|system| system.qualified(&system.name));
        let stretch = |points: &[(f64, Vec<Standing>)]| {
            let [from, to] =
                [points.first(), points.last()].map(|point| point.map(|(value, _)| self.range.label(*value)).unwrap_or_default());
            let place = if from == to { format!("At {from}") } else { format!("From {from} to {to}") };
            format!(
                "{place}, {}.",
                points
                    .first()
                    .and_then(|(_, systems)| winner(systems))
                    .map_or("no system is feasible".to_owned(), |name| format!("{name} ranks first"))
            )
        };
        let stretches: Vec<_> = self.points.chunk_by(|a, b| winner(&a.1) == winner(&b.1)).map(stretch).collect();
        let lead = match stretches.len() {
            ..=1 => "The first-ranked system does not change.".to_owned(),
            2 => "The first-ranked system changes once.".to_owned(),
            count => format!("The first-ranked system changes {} times.", count - 1),
        };
        [lead].into_iter().chain(stretches.into_iter().take(8)).collect::<Vec<_>>().join(" ")
    }

    /// One page of charts.
    pub fn passages(&self) -> Vec<Passage> {
        let note = "A system that is not feasible scores 0, and is marked × in the other charts. Sizes that the file gives are kept. \
                    Costs rest on placeholder rates, unless the file gives its own.";
        let charts = [vec![4], vec![0, 1], vec![2, 3]]
            .map(|figures| Passage::Graphs(figures.into_iter().map(|figure| self.graph(figure)).collect()));
        [Passage::Text(self.winners())].into_iter().chain(charts).chain([Passage::Text(note.to_owned())]).collect()
    }

    /// The chart of the score carries the key, and marks each new winner.
    fn graph(&self, figure: usize) -> Graph {
        let is_score = figure == 4;
        let (_, _, title, unit) = FIGURES[figure];
        let point = |value: f64, system: &Standing| GraphPoint { x: value, y: system.figures[figure].unwrap_or(0.0) * unit.factor() };
        let systems = self.points.first().map_or(&[][..], |(_, systems)| systems);
        let series = |(index, system): (usize, &Standing)| Series {
            name: if is_score { system.name.chars().take(36).collect() } else { String::new() },
            points: self.points.iter().filter_map(|(value, systems)| Some(point(*value, systems.get(index)?))).collect(),
            filled: false,
        };
        let mut winners: Vec<_> = self.rows().filter(|(_, system)| system.rank == Some(1)).collect();
        winners.dedup_by(|a, b| a.1.id == b.1.id);
        let marks = match is_score {
            true => winners.into_iter().map(|(value, system)| point(value, system).labeled(format!("{} first", system.id))).collect(),
            false => self.rows().filter(|(_, system)| !system.ok).map(|(value, system)| point(value, system).labeled("×")).collect(),
        };
        let x = GraphAxis { title: format!("{}, {}", self.range.key, self.range.unit).trim_end_matches(", ").to_owned(), unit: NUMBER };
        Graph {
            x,
            y: GraphAxis { title: title.to_owned(), unit },
            series: systems.iter().enumerate().map(series).collect(),
            stations: vec![],
            marks,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Range;

    #[test]
    fn a_range_takes_its_unit_from_any_part() {
        for text in ["a=20..30:5 ft", "a=20 ft..30 ft:5 ft", "a=20'..30':60\"", "a=20'-0\"..32':5'"] {
            let range: Range = text.parse().unwrap();
            assert_eq!((range.unit.as_str(), range.values.as_slice()), ("ft", &[20.0, 25.0, 30.0][..]), "{text}");
        }
        for (text, unit, last) in [("a=8..9:1/2 in", "in", 9.0), ("a=3½..4½:½ in", "in", 4.5), ("a=$10/sf..$30/sf:$10/sf", "USD/sf", 30.0)]
        {
            let range: Range = text.parse().unwrap();
            assert_eq!((range.unit.as_str(), range.values.len(), range.values[2]), (unit, 3, last), "{text}");
        }
        for text in ["a=1..2", "a=1..2:0", "a=1..1000:1", "a=1 ft..2 psf:1", "1..2:1"] {
            assert!(text.parse::<Range>().is_err(), "{text}");
        }
    }
}

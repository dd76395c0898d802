//! The weighted score of each feasible system, and how firm the winner is.

use super::Price;
use crate::input::*;
use crate::sheet::{Given, Key, Part, Sheet, SystemVerdict, Term, max, min, sum};
use crate::systems::Outcome;
use crate::units::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Criterion {
    Cost,
    Depth,
    Weight,
    Carbon,
    Vibration,
    Deflection,
}

impl Criterion {
    const ALL: [Self; 6] = [Self::Cost, Self::Depth, Self::Weight, Self::Carbon, Self::Vibration, Self::Deflection];

    pub fn name(self) -> &'static str {
        match self {
            Self::Cost => "cost",
            Self::Depth => "depth",
            Self::Weight => "weight",
            Self::Carbon => "carbon",
            Self::Vibration => "vibration",
            Self::Deflection => "deflection",
        }
    }

    fn default_weight(self) -> f64 {
        match self {
            Self::Cost => 3.0,
            Self::Depth => 2.0,
            Self::Weight | Self::Carbon | Self::Vibration => 1.0,
            Self::Deflection => 0.0,
        }
    }
}

block! {
    #[derive(Clone, Debug)]
    pub struct CompareInput {
        /// The criterion weights; one that is left out counts for nothing. By default cost 3, depth 2, weight, carbon and vibration 1.
        weights: Option<Vec<Option<Given>>> = weights().optional(),
    }
}

fn weights() -> Rule<Vec<Option<Given>>> {
    let rule = number(0.0, 1000.0).optional();
    let fields = Criterion::ALL.iter().flat_map(|criterion| Field::of(criterion.name(), "The weight of this criterion.", &rule)).collect();
    let rule = read_block(fields, move |entries, reader| {
        Criterion::ALL.map(|criterion| entries.take(criterion.name(), &rule, reader)).into_iter().collect::<Option<Vec<_>>>()
    });
    rule.ensure(|weights, key| match weights.iter().flatten().any(|weight| weight.value.base > 0.0) {
        true => Ok(()),
        false => Err(key.refuse("no criterion has any weight", "give at least one a weight above 0")),
    })
}

/// A feasible system.
pub struct Candidate<'a, 's> {
    /// Its place among all the systems.
    pub index: usize,
    pub name: &'a str,
    pub sheet: Sheet<'s>,
    pub outcome: &'a Outcome<'s>,
    pub price: Price<'s>,
}

impl<'s> Candidate<'_, 's> {
    /// Its figure for a criterion, where less is better.
    fn figure(&self, criterion: Criterion) -> Term<'s> {
        match criterion {
            Criterion::Cost => self.price.cost,
            Criterion::Depth => self.outcome.bulk.depth,
            Criterion::Weight => self.outcome.bulk.weight,
            Criterion::Carbon => self.price.carbon,
            Criterion::Vibration => self.outcome.vibration.acceleration,
            // Camber offsets no live load, so this is the one deflection that every system can be scored by.
            Criterion::Deflection => max(self.outcome.deflection.live, 0.01 * IN),
        }
    }
}

/// Systems are named by their place among all the systems.
#[derive(Debug, Default)]
pub struct Ranking {
    /// The criteria that count.
    pub criteria: Vec<Criterion>,
    /// The feasible systems: those without conditions and then the conditional ones, each from the best score.
    pub order: Vec<usize>,
    /// The conditional systems that score higher than the first.
    pub passed_over: Vec<usize>,
    pub upsets: Vec<Upset>,
    pub dominated: Vec<Dominated>,
}

/// A change of one weight that gives another winner.
#[derive(Debug)]
pub struct Upset {
    pub criterion: Criterion,
    pub factor: f64,
    pub winner: usize,
}

/// A system that another matches or beats on every criterion.
#[derive(Debug)]
pub struct Dominated {
    pub system: usize,
    pub by: usize,
}

/// A feasible system, with its score for each criterion that counts.
struct Scored<'s> {
    index: usize,
    is_conditional: bool,
    scores: Vec<Term<'s>>,
}

impl<'s> Scored<'s> {
    /// Rounded, so that the noise of the arithmetic breaks no tie.
    fn total(&self, weights: &[Term<'s>]) -> f64 {
        rounded(weighted_mean(weights, &self.scores).base(), 10)
    }

    fn matches(&self, other: &Self) -> bool {
        self.scores.iter().zip(&other.scores).all(|(own, other)| own.at_least(*other).holds)
    }
}

impl Ranking {
    /// Records `ID.score` for each of `candidates`.
    pub fn record<'s>(sheet: Sheet<'s>, input: &CompareInput, candidates: &[Candidate<'_, 's>]) -> Self {
        if candidates.is_empty() {
            return Self::default();
        }
        // The chapter's table shows every score.
        let sheet = sheet.minor().part(Part::Comparison);
        sheet.section("Criterion weights and reference values");
        let (criteria, weights): (Vec<_>, Vec<_>) =
            Criterion::ALL.into_iter().filter_map(|criterion| Some((criterion, weight(sheet, input, criterion)?))).unzip();
        let bests: Vec<_> = criteria.iter().map(|&criterion| best(sheet, candidates, criterion)).collect();
        let record = |candidate: &Candidate<'_, 's>| {
            let place = candidate.sheet.minor().printed_with(Part::Comparison);
            place.section(candidate.name);
            let scores: Vec<_> = criteria.iter().zip(&bests).map(|(&criterion, &best)| score(place, candidate, criterion, best)).collect();
            place.step("score as S", "Weighted score", NUMBER, weighted_mean(&weights, &scores));
            Scored { index: candidate.index, is_conditional: candidate.sheet.system_verdict() == SystemVerdict::Conditional, scores }
        };
        let scored: Vec<_> = candidates.iter().map(record).collect();
        sheet.trial(|_| Self::of(criteria, &weights, &scored)).0
    }

    fn of<'s>(criteria: Vec<Criterion>, weights: &[Term<'s>], systems: &[Scored<'s>]) -> Self {
        let ranked = in_rank_order(systems, weights);
        let Some(winner) = ranked.first() else { return Self::default() };
        let upset = |(changed, factor): (usize, f64)| {
            let mut scaled = weights.to_vec();
            scaled[changed] = factor * scaled[changed];
            let first = in_rank_order(systems, &scaled).first()?.index;
            (first != winner.index).then_some(Upset { criterion: criteria[changed], factor, winner: first })
        };
        let dominated = |system: &Scored<'s>| {
            let better = systems.iter().find(|other| other.matches(system) && !system.matches(other))?;
            Some(Dominated { system: system.index, by: better.index })
        };
        Self {
            order: ranked.iter().map(|system| system.index).collect(),
            passed_over: ranked.iter().filter(|system| system.total(weights) > winner.total(weights)).map(|system| system.index).collect(),
            upsets: (0..criteria.len()).flat_map(|changed| [(changed, 0.5), (changed, 2.0)]).filter_map(upset).collect(),
            dominated: systems.iter().filter_map(dominated).collect(),
            criteria,
        }
    }

    /// From 1; None for a system that is not feasible.
    pub fn rank(&self, system: usize) -> Option<usize> {
        self.order.iter().position(|&ranked| ranked == system).map(|place| place + 1)
    }
}

fn in_rank_order<'a, 's>(systems: &'a [Scored<'s>], weights: &[Term<'s>]) -> Vec<&'a Scored<'s>> {
    let mut totals: Vec<_> = systems.iter().map(|system| (system, system.total(weights))).collect();
    totals.sort_by(|(a, a_total), (b, b_total)| a.is_conditional.cmp(&b.is_conditional).then(b_total.total_cmp(a_total)));
    totals.into_iter().map(|(system, _)| system).collect()
}

/// None for a criterion that counts for nothing.
fn weight<'s>(sheet: Sheet<'s>, input: &CompareInput, criterion: Criterion) -> Option<Term<'s>> {
    let name = criterion.name();
    let sheet = sheet.scope("weight", "");
    let step = format!("{name} as w_{name}");
    let title = format!("Criterion weight for {name}");
    match &input.weights {
        Some(weights) => weights[criterion as usize]
            .as_ref()
            .filter(|weight| weight.value.base > 0.0)
            .map(|weight| sheet.input(step, title, NUMBER, weight)),
        None => Some(criterion.default_weight())
            .filter(|&weight| weight > 0.0)
            .map(|weight| sheet.keyed(&Key::new("compare.weights").child(name), sheet.assumed(step, title, NUMBER, weight))),
    }
}

/// None for vibration, which is scored against its limit.
fn best<'s>(sheet: Sheet<'s>, candidates: &[Candidate<'_, 's>], criterion: Criterion) -> Option<Term<'s>> {
    let name = criterion.name();
    let least = candidates.iter().map(|candidate| candidate.figure(criterion)).reduce(min)?;
    let (symbol, unit) = match criterion {
        Criterion::Cost => ("C", USD_PER_FT2),
        Criterion::Depth => ("D", IN),
        Criterion::Weight => ("q", PSF),
        Criterion::Carbon => ("G", CO2_PER_FT2),
        Criterion::Deflection => ("Δ", IN),
        Criterion::Vibration => return None,
    };
    Some(sheet.scope("best", "").step(
        format_args!("{name} as {symbol}_best"),
        format_args!("Minimum {name} among the feasible systems"),
        unit,
        least,
    ))
}

fn score<'s>(sheet: Sheet<'s>, candidate: &Candidate<'_, 's>, criterion: Criterion, best: Option<Term<'s>>) -> Term<'s> {
    let name = criterion.name();
    let figure = candidate.figure(criterion);
    let score = match best {
        _ if figure.base() <= 0.0 => 1.0.into(),
        Some(best) => best / figure,
        None => min(1.0, candidate.outcome.vibration.limit / figure),
    };
    sheet.scope("score", "").step(format_args!("{name} as S_{name}"), format_args!("Score for {name}"), NUMBER, score)
}

fn weighted_mean<'s>(weights: &[Term<'s>], scores: &[Term<'s>]) -> Term<'s> {
    sum(weights.iter().zip(scores).map(|(&weight, &score)| weight * score)) / sum(weights.iter().copied())
}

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
    const DEFAULT_WEIGHTS: [f64; 6] = [3.0, 2.0, 1.0, 1.0, 1.0, 0.0];

    pub fn name(self) -> &'static str {
        ["cost", "depth", "weight", "carbon", "vibration", "deflection"][self as usize]
    }
}

block! {
    #[derive(Clone, Debug)]
    pub struct CompareInput {
        /// How much each criterion counts; one that is left out counts for nothing. By default cost 3, depth 2, weight, carbon and vibration 1.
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
    /// Each change of one weight, by its factor, that gives another winner.
    pub upsets: Vec<(Criterion, f64, usize)>,
    /// Each system that another matches or beats on every criterion, with that other.
    pub dominated: Vec<(usize, usize)>,
}

impl Ranking {
    /// Records `ID.score` for each of `candidates`.
    pub fn record<'s>(sheet: Sheet<'s>, input: &CompareInput, candidates: &[Candidate<'_, 's>]) -> Self {
        if candidates.is_empty() {
            return Self::default();
        }
        // The chapter's table shows every score.
        let sheet = sheet.minor().part(Part::Comparison);
        sheet.section("Weights and best figures");
        let (criteria, weights): (Vec<_>, Vec<_>) =
            Criterion::ALL.into_iter().filter_map(|criterion| Some((criterion, weight(sheet, input, criterion)?))).unzip();
        let bests: Vec<_> = criteria.iter().map(|&criterion| best(sheet, candidates, criterion)).collect();
        let record = |candidate: &Candidate<'_, 's>| {
            let place = candidate.sheet.minor().printed_with(Part::Comparison);
            place.section(candidate.name);
            let marks: Vec<_> = criteria.iter().zip(&bests).map(|(&criterion, &best)| mark(place, candidate, criterion, best)).collect();
            place.step("score as S", "Weighted score", NUMBER, weighted_mean(&weights, &marks));
            marks
        };
        let marks: Vec<_> = candidates.iter().map(record).collect();

        let is_conditional: Vec<_> =
            candidates.iter().map(|candidate| candidate.sheet.system_verdict() == SystemVerdict::Conditional).collect();
        let scores_under =
            |weights: &[Term<'s>]| marks.iter().map(|marks| print::rounded(weighted_mean(weights, marks).base(), 10)).collect::<Vec<_>>();
        let places_by = |scores: &[f64]| {
            let mut places: Vec<_> = (0..candidates.len()).collect();
            places.sort_by(|&a, &b| is_conditional[a].cmp(&is_conditional[b]).then(scores[b].total_cmp(&scores[a])));
            places
        };
        let scores = sheet.trial(|_| scores_under(&weights)).0;
        let places = places_by(&scores);
        let order: Vec<_> = places.iter().map(|&place| candidates[place].index).collect();
        let passed_over = places.iter().filter(|&&place| scores[place] > scores[places[0]]).map(|&place| candidates[place].index).collect();
        let upset = |(changed, factor): (usize, f64)| {
            let scaled = || {
                weights
                    .iter()
                    .enumerate()
                    .map(|(place, &weight)| if place == changed { factor * weight } else { weight })
                    .collect::<Vec<_>>()
            };
            let winner = sheet.trial(|_| candidates[places_by(&scores_under(&scaled()))[0]].index).0;
            (winner != order[0]).then_some((criteria[changed], factor, winner))
        };
        let upsets = (0..criteria.len()).flat_map(|changed| [(changed, 0.5), (changed, 2.0)]).filter_map(upset).collect();
        let matches = |a: usize, b: usize| marks[a].iter().zip(&marks[b]).all(|(a, b)| a.at_least(*b).holds);
        let beaten = |loser: usize| (0..marks.len()).find(|&other| matches(other, loser) && !matches(loser, other));
        let dominated = (0..marks.len()).filter_map(|loser| Some((candidates[loser].index, candidates[beaten(loser)?].index))).collect();
        Self { criteria, order, passed_over, upsets, dominated }
    }

    /// From 1; None for a system that is not feasible.
    pub fn rank(&self, system: usize) -> Option<usize> {
        self.order.iter().position(|&ranked| ranked == system).map(|place| place + 1)
    }
}

/// None for a criterion that counts for nothing.
fn weight<'s>(sheet: Sheet<'s>, input: &CompareInput, criterion: Criterion) -> Option<Term<'s>> {
    let (name, sheet) = (criterion.name(), sheet.scope("weight", ""));
    let (step, title) = (format!("{name} as w_{name}"), format!("Weight given to {name}"));
    match &input.weights {
        Some(weights) => weights[criterion as usize]
            .as_ref()
            .filter(|weight| weight.value.base > 0.0)
            .map(|weight| sheet.input(step, title, NUMBER, weight)),
        None => Some(Criterion::DEFAULT_WEIGHTS[criterion as usize])
            .filter(|&weight| weight > 0.0)
            .map(|weight| sheet.keyed(&Key::new("compare.weights").child(name), sheet.assumed(step, title, NUMBER, weight))),
    }
}

/// None for vibration, which is scored against its limit.
fn best<'s>(sheet: Sheet<'s>, candidates: &[Candidate<'_, 's>], criterion: Criterion) -> Option<Term<'s>> {
    let (name, least) = (criterion.name(), candidates.iter().map(|candidate| candidate.figure(criterion)).reduce(min)?);
    let (symbol, unit) = match criterion {
        Criterion::Cost => ("C", USD_PER_FT2),
        Criterion::Depth => ("D", IN),
        Criterion::Weight => ("q", PSF),
        Criterion::Carbon => ("G", CO2_PER_FT2),
        Criterion::Deflection => ("δ", IN),
        Criterion::Vibration => return None,
    };
    Some(sheet.scope("best", "").step(
        format_args!("{name} as {symbol}_best"),
        format_args!("Least {name} among the feasible systems"),
        unit,
        least,
    ))
}

fn mark<'s>(sheet: Sheet<'s>, candidate: &Candidate<'_, 's>, criterion: Criterion, best: Option<Term<'s>>) -> Term<'s> {
    let (name, figure) = (criterion.name(), candidate.figure(criterion));
    let mark = match best {
        _ if figure.base() <= 0.0 => 1.0.into(),
        Some(best) => best / figure,
        None => min(1.0, candidate.outcome.vibration.limit / figure),
    };
    sheet.scope("score", "").step(format_args!("{name} as S_{name}"), format_args!("Score for {name}"), NUMBER, mark)
}

fn weighted_mean<'s>(weights: &[Term<'s>], marks: &[Term<'s>]) -> Term<'s> {
    sum(weights.iter().zip(marks).map(|(&weight, &mark)| weight * mark)) / sum(weights.iter().copied())
}

//! The building level by level: its size, its loads and its weight.

mod input;
mod level;
mod weights;

pub use input::{LevelInput, area, force};
pub use weights::Weights;

use super::{BuildUps, FloorLoads};
use crate::codes::Asce7;
use crate::codes::asce7::{LiveLoad, RoofSnow};
use crate::input::{FloorInput, suggestion};
use crate::plan::Grid;
use crate::sheet::{Cell, Key, Part, Placement, Refusal, Sheet, Table, Term, row, sum};
use crate::units::*;
use level::{Elevations, Outline};

/// What the levels take their defaults from.
pub struct Surroundings<'a, 's> {
    pub code: Asce7,
    pub floor: &'a FloorInput,
    pub loads: FloorLoads<'s>,
    pub build_ups: &'a BuildUps<'s>,
    pub grid: Option<&'a Grid<'s>>,
    /// The weight of the existing system, or else of the first.
    pub structure: Option<Term<'s>>,
    pub snow: Option<RoofSnow<'s>>,
    /// The seismic weight of partitions, for a level that has none of its own.
    pub seismic_partitions: Option<Term<'s>>,
    pub has_columns: bool,
}

pub struct Level<'s> {
    pub id: String,
    pub name: String,
    pub key: Key,
    pub elevation: Term<'s>,
    /// The height of the story below it; None for a level at grade.
    pub story: Option<Term<'s>>,
    pub plan: Option<[Term<'s>; 2]>,
    pub area: Option<Term<'s>>,
    /// As a line load.
    pub facade: Term<'s>,
    /// None where it takes a system's weight.
    pub structure: Option<Term<'s>>,
    pub superimposed: Term<'s>,
    pub live: Option<LiveLoad<'s>>,
    /// The snow that it takes, if it is a roof or the top.
    pub snow: Option<RoofSnow<'s>>,
    /// None where its area or self-weight is not known.
    pub weights: Option<Weights<'s>>,
}

impl<'s> Level<'s> {
    /// This level's place in another part of the calculation.
    pub fn place(&self, sheet: Sheet<'s>) -> Sheet<'s> {
        sheet.scope(&self.id, format_args!("level {}", self.id))
    }

    /// Its row of the table of weights. `system_weight` stands in where it has no structure of its own.
    fn row(&self, system_weight: Option<Term<'s>>) -> Vec<Cell> {
        let is_weighed_with_structure = self.weights.is_some_and(|weights| weights.system_area.is_some() || self.structure.is_some());
        row![
            self.name.as_str(),
            Cell::Length(self.elevation.amount()),
            self.area.map(Term::amount),
            self.structure.or(system_weight).filter(|_| is_weighed_with_structure).map(Term::amount),
            self.weights.map(|_| self.superimposed.amount()),
            self.live.map(|live| live.unreduced.amount()),
            self.weights.map(|weights| weights.dead),
            self.story.and(self.weights).map(|weights| weights.seismic),
        ]
    }
}

pub struct Levels<'s> {
    pub all: Vec<Level<'s>>,
    /// The weight of the system that stands in where a level gives no structure.
    pub structure: Option<Term<'s>>,
}

impl<'s> Levels<'s> {
    pub fn record(sheet: Sheet<'s>, inputs: &[LevelInput], around: &Surroundings<'_, 's>) -> Result<Self, Refusal> {
        let sheet = sheet.part(Part::Levels);
        let mut all = Vec::new();
        if inputs.is_empty() {
            return Ok(Self { all, structure: around.structure });
        }
        sheet.section("Weight by level");
        let places: Vec<_> = inputs.iter().map(|input| sheet.scope(&input.id.value, format_args!("level {}", input.id.value))).collect();
        let elevation = |(place, input): (&Sheet<'s>, &LevelInput)| {
            place.input("elevation as z", format_args!("Elevation of {}", input.name()), FT, &input.elevation)
        };
        let elevations: Vec<_> = places.iter().zip(inputs).map(elevation).collect();
        let mut outline = Outline { plan: None, area: None, perimeter: None, facade: around.loads.facade };
        for (index, (&place, input)) in places.iter().zip(inputs).enumerate() {
            place.heading(format_args!("Level {}", input.name()));
            let below = index.checked_sub(1).map(|below| elevations[below]);
            let elevations = Elevations { below, own: elevations[index], above: elevations.get(index + 1).copied() };
            all.push(input.record(place, index, elevations, &mut outline, around)?);
        }
        let heaviness =
            |level: &Level<'s>| level.weights.map_or(0.0, |weights| weights.dead.base() * if level.story.is_some() { 1.0 } else { 0.0 });
        sheet.work_out_governing(places.into_iter().zip(all.iter().map(heaviness)));
        let levels = Self { all, structure: around.structure };
        levels.total(sheet);
        Ok(levels)
    }

    fn total(&self, sheet: Sheet<'s>) {
        let dead: Option<Vec<_>> = self.all.iter().map(|level| Some(level.weights?.dead)).collect();
        let total = dead.map(|dead| {
            sheet.heading("All levels");
            sheet.step("dead as D", "Total building dead load", KIP, sum(dead))
        });
        let above_grade = self.all.iter().filter_map(|level| level.story.and(level.weights));
        let seismic = total.map(|_| {
            sheet.step("weight as W", "Effective seismic weight above grade", KIP, sum(above_grade.map(|weights| weights.seismic)))
        });
        sheet.note("Columns, walls and fixed equipment are included only where they are specified as additional load.");
        let table = || {
            let below_grade = self.all.iter().any(|level| level.story.is_none());
            let label = if below_grade { "Total (seismic: above grade)" } else { "Total" };
            let rows = self
                .all
                .iter()
                .rev()
                .map(|level| level.row(self.structure))
                .chain(total.map(|total| row![label, "", "", "", "", "", total, seismic]));
            let columns = ["Level", "Elevation", "Area", "Structure", "Superimposed", "Live", "Dead load", "Effective seismic weight"];
            Table::new("Weight by level", &columns, rows).emphasize(total.map(|_| self.all.len()))
        };
        sheet.table(Placement::Chapter, table);
    }

    pub fn above_grade(&self) -> Vec<&Level<'s>> {
        self.all.iter().filter(|level| level.story.is_some()).collect()
    }

    /// The place of the level that `id` names.
    pub fn find(&self, id: &str, key: &Key) -> Result<usize, Refusal> {
        let ids = || self.all.iter().map(|level| level.id.as_str());
        let found = ids().position(|known| known == id).or_else(|| ids().position(|known| known.eq_ignore_ascii_case(id)));
        found.ok_or_else(|| key.refuse(format!("there is no level `{id}`"), suggestion(id, ids())))
    }
}

//! A column's loads, summed from the top down.

use super::Setting;
use super::input::Common;
use crate::codes::Asce7;
use crate::codes::asce7::{ColumnLoads, LiveClass, LiveLoad};
use crate::input::suggestion;
use crate::loads::SystemShare;
use crate::loads::levels::Level;
use crate::members::column::AxialLoad;
use crate::plan::{Grid, GridPoint, Tributary};
use crate::sheet::unused::{present, stated, warn_of_unused};
use crate::sheet::{Input, Placement, Refusal, Sheet, Table, Term, row, sum};
use crate::units::*;

/// A level as the column meets it.
struct Floor<'a, 's> {
    level: &'a Level<'s>,
    story: Term<'s>,
    structure: Term<'s>,
    live: LiveLoad<'s>,
}

pub struct Takedown<'a, 's> {
    code: Asce7,
    /// From the top down. There are none for a column whose whole load is given.
    floors: Vec<Floor<'a, 's>>,
    area: Term<'s>,
    facade_length: Option<Term<'s>>,
    element_factor: Term<'s>,
    dead: Term<'s>,
    live: Term<'s>,
}

/// Floors whose live load is reduced together, by one factor from their summed area.
#[derive(Clone, Copy, Default)]
struct Group<'s> {
    floors: usize,
    load: Option<Term<'s>>,
}

/// What has been summed so far.
#[derive(Default)]
struct Sums<'s> {
    dead: Option<Term<'s>>,
    ordinary: Group<'s>,
    heavy: Group<'s>,
    unreduced: Option<Term<'s>>,
    roof_live: Option<Term<'s>>,
    snow: Option<Term<'s>>,
}

impl<'s> Sums<'s> {
    /// Adds a level's live load to its group. Roof live load is summed apart.
    fn add_floor_live(&mut self, sheet: Sheet<'s>, live: LiveLoad<'s>, area: Term<'s>) {
        let mut unreduced = nonzero(live.partitions);
        if live.is_reducible() {
            let (group, name) =
                if live.is_heavy() { (&mut self.heavy, "L_heavy as L_H") } else { (&mut self.ordinary, "L_ordinary as L_R") };
            group.floors += 1;
            group.load = Some(add(sheet, name, "Cumulative reducible live load", group.load, Some(live.unreduced * area)));
        } else if live.class != LiveClass::Roof {
            unreduced = Some(live.whole());
        }
        if let Some(pressure) = unreduced {
            let title = "Cumulative nonreducible live load";
            self.unreduced = Some(add(sheet, "L_unreduced as L_N", title, self.unreduced, Some(pressure * area)));
        }
    }
}

/// A load of zero is left out of the formulas.
fn nonzero(load: Term<'_>) -> Option<Term<'_>> {
    (load.base() > 0.0).then_some(load)
}

/// Records the load from `above` plus the one that comes on `here`.
fn add<'s>(sheet: Sheet<'s>, name: &str, title: &str, above: Option<Term<'s>>, here: Option<Term<'s>>) -> Term<'s> {
    sheet.step(name, title, KIP, sum(above.into_iter().chain(here)))
}

impl<'a, 's> Takedown<'a, 's> {
    pub fn prepare(sheet: Sheet<'s>, input: &Common, setting: &Setting<'a, 's>) -> Result<Self, Refusal> {
        let dead = sheet.input("dead as D_0", "Dead load applied at the top", KIP, &input.dead);
        let live = sheet.input("live as L_0", "Live load applied at the top", KIP, &input.live);
        let mut takedown = Self {
            code: setting.codes.loads,
            floors: vec![],
            area: 0.0.into(),
            facade_length: None,
            element_factor: 0.0.into(),
            dead,
            live,
        };
        let at = input.at.as_ref().map(|at| tributary(at, setting.grid)).transpose()?;
        takedown.area = match (&input.area, at) {
            (Some(area), _) => sheet.input("area as A", "Tributary area", FT2, area),
            (None, Some(at)) => sheet.step("area as A", "Tributary area", FT2, at.area),
            (None, None) if dead.base() + live.base() > 0.0 => {
                warn_of_unused_takedown(sheet, input);
                return Ok(takedown);
            }
            (None, None) => {
                return Err(input.dead.key.refuse("this column has no load", "give `at` or `area` to take it down, or `dead` and `live`"));
            }
        };
        let name = "facade_length as l_f";
        let title = "Tributary length of facade";
        takedown.facade_length = match &input.facade_length {
            Some(length) => Some(sheet.input(name, title, FT, length)),
            None => at.and_then(|at| at.edge_length).map(|length| sheet.step(name, title, FT, length)),
        };
        takedown.element_factor = sheet.input("KLL", "Live load element factor", NUMBER, &input.element_factor);
        takedown.floors = floors(input, setting)?;
        takedown.warn_of_unused_keys(sheet, input);
        Ok(takedown)
    }

    fn warn_of_unused_keys(&self, sheet: Sheet<'s>, input: &Common) {
        if input.area.is_some() && input.facade_length.is_some() {
            warn_of_unused(sheet, "because the tributary area and the facade length are specified", [present(input.at.as_ref())]);
        }
        if self.floors.iter().all(|floor| floor.level.facade.base() <= 0.0) {
            let length = input.facade_length.as_ref().filter(|length| length.value.base > 0.0);
            warn_of_unused(sheet, "because no level that the column carries has a facade load", [present(length)]);
        }
        if self.floors.iter().all(|floor| floor.level.structure.is_some()) {
            let reason = "for the column's load, because every level that it carries has a specified self-weight";
            warn_of_unused(sheet, reason, [present(input.system.as_ref())]);
        }
        if !self.floors.iter().any(|floor| floor.live.is_reducible()) {
            warn_of_unused(sheet, "because no floor live load on the column is reducible", [stated(&input.element_factor)]);
        }
    }

    pub fn is_taken_down(&self) -> bool {
        !self.floors.is_empty()
    }

    /// Its lowest story starts at grade.
    pub fn reaches_ground(&self) -> bool {
        self.floors.last().is_some_and(|lowest| lowest.level.elevation.at_most(lowest.story).holds)
    }

    pub fn stories(&self) -> impl Iterator<Item = Term<'s>> {
        self.floors.iter().map(|floor| floor.story)
    }

    /// The part of its load, over all its floors, that is a system's weight.
    pub fn system_share(&self, sheet: Sheet<'s>) -> Option<SystemShare<'s>> {
        let mut taking = self.floors.iter().filter(|floor| floor.level.structure.is_none());
        let weight = taking.next()?.structure;
        let count = 1 + taking.count();
        Some(SystemShare { area: SystemShare::record_area(sheet, count as f64 * self.area), weight })
    }

    /// Records the loads in every story, for a column of `self_weight` for each unit of length.
    pub fn record(&self, sheet: Sheet<'s>, name: &str, self_weight: Term<'s>) -> AxialLoad<'s> {
        let mut sums = Sums::default();
        let mut stories = Vec::new();
        let mut loads = ColumnLoads { dead: self.dead, live: self.live, roof_live: 0.0.into(), snow: 0.0.into() };
        for floor in &self.floors {
            // The lowest story's loads are combined again below, so a standard report needs only its sums.
            let place = sheet.scope(&floor.level.id, format_args!("below {}", floor.level.id));
            place.heading(format_args!("Story below {}", floor.level.name));
            let factor;
            (loads, factor) = self.story(place, floor, self_weight, &mut sums);
            if sheet.is_recording() {
                let factored = self.code.factored_column_load(place.minor(), loads).total;
                let service = self.code.service_column_load(place.minor(), loads);
                stories.push((
                    place,
                    row![floor.level.name.as_str(), loads.dead, factor, loads.live, loads.roof_live, loads.snow, factored, service],
                ));
            }
        }
        sheet.work_out_governing(stories.iter().zip(0..).map(|((place, _), depth)| (*place, f64::from(depth))));
        if !stories.is_empty() {
            let columns = ["Below", "Dead", "Live load reduction factor", "Live", "Roof live", "Snow", "Factored", "Service"];
            sheet.table(Placement::Chapter, || {
                Table::new(format!("{name}: axial loads at the base of each story"), &columns, stories.into_iter().map(|(_, row)| row))
            });
        }

        self.record_foot(sheet, loads)
    }

    fn record_foot(&self, sheet: Sheet<'s>, loads: ColumnLoads<'s>) -> AxialLoad<'s> {
        sheet.heading("Axial load at the base");
        let loads = ColumnLoads {
            dead: sheet.minor().step("D", "Dead load", KIP, loads.dead),
            live: sheet.minor().step("L", "Live load", KIP, loads.live),
            roof_live: sheet.minor().step("Lr", "Roof live load", KIP, loads.roof_live),
            snow: sheet.minor().step("S", "Snow load", KIP, loads.snow),
        };
        let factored = self.code.factored_column_load(sheet, loads);
        let service = self.code.service_column_load(sheet, loads);
        AxialLoad { factored: factored.total, factored_dead: factored.dead, dead: loads.dead, service }
    }

    /// Adds one floor. Gives the loads at the foot of the story below it, and the factor on the ordinary floors.
    fn story(&self, sheet: Sheet<'s>, floor: &Floor<'_, 's>, self_weight: Term<'s>, sums: &mut Sums<'s>) -> (ColumnLoads<'s>, Term<'s>) {
        let level = floor.level;
        let live = floor.live;
        let area = self.area;
        let facade = nonzero(level.facade).zip(self.facade_length).map(|(load, length)| load * length);
        let here = sum([(floor.structure + level.superimposed) * area].into_iter().chain(facade).chain([self_weight * floor.story]));
        let dead = add(sheet, "D", "Dead load", sums.dead.or(nonzero(self.dead)), Some(here));

        let is_roof = live.class == LiveClass::Roof;
        sums.add_floor_live(sheet, live, area);
        let factor_of = |group: Group<'s>, area_name: &str, name: &str, is_heavy: bool| {
            let summed = sheet.step(area_name, "Cumulative tributary area", FT2, group.floors as f64 * area);
            self.code.live_factor(sheet, name, self.element_factor, summed, group.floors, is_heavy)
        };
        let factor = factor_of(sums.ordinary, "At as A_T", "live_factor as r", false);
        let heavy = sums.heavy.load.map(|load| factor_of(sums.heavy, "At_heavy as A_TH", "live_factor_heavy as r_H", true) * load);
        let floors = [sums.ordinary.load.map(|load| factor * load), heavy, sums.unreduced, nonzero(self.live)];
        let loads = ColumnLoads {
            dead,
            live: sheet.step("L", "Live load", KIP, sum(floors.into_iter().flatten())),
            roof_live: add(sheet, "Lr", "Roof live load", sums.roof_live, is_roof.then(|| self.code.roof_live(sheet, live, area) * area)),
            snow: add(sheet, "S", "Snow load", sums.snow, level.snow.map(|snow| snow.design * area)),
        };
        sums.dead = Some(dead);
        sums.roof_live = nonzero(loads.roof_live);
        sums.snow = nonzero(loads.snow);
        (loads, factor)
    }
}

fn warn_of_unused_takedown(sheet: Sheet<'_>, input: &Common) {
    let keys = [
        present(input.facade_length.as_ref()),
        present(input.top.as_ref()),
        present(input.bottom.as_ref()),
        present(input.system.as_ref()),
        stated(&input.element_factor),
    ];
    warn_of_unused(sheet, "because the column has no tributary area, and carries only its specified loads", keys);
}

fn tributary<'s>(at: &Input<String>, grid: Option<&Grid<'s>>) -> Result<Tributary<'s>, Refusal> {
    let grid = grid.ok_or_else(|| at.key.refuse("the building has no grid", "give the `grid`, or this column's `area`"))?;
    Ok(GridPoint::find(grid, at)?.tributary(grid))
}

/// The levels that a column carries, from the top down.
fn floors<'a, 's>(input: &Common, setting: &Setting<'a, 's>) -> Result<Vec<Floor<'a, 's>>, Refusal> {
    let levels = setting.levels;
    let place = |id: &Option<Input<String>>| id.as_ref().map(|id| levels.find(&id.value, &id.key)).transpose();
    let start = place(&input.bottom)?.map_or(0, |bottom| bottom + 1);
    let end = place(&input.top)?.map_or(levels.all.len(), |top| top + 1);
    let named = input.system.as_ref().map(|id| {
        let weight = setting.systems.iter().find(|(known, _)| *known == id.value).map(|(_, weight)| *weight);
        weight.ok_or_else(|| {
            id.key.refuse(format!("there is no system `{}`", id.value), suggestion(&id.value, setting.systems.iter().map(|(id, _)| *id)))
        })
    });
    let system_weight = named.transpose()?.or(levels.structure);
    let floor = |(level, story): (&'a Level<'s>, Term<'s>)| {
        let missing = |name: &str, remedy: &str| level.key.child(name).refuse("a column carries this level, and needs this load", remedy);
        let structure =
            level.structure.or(system_weight).ok_or_else(|| missing("structure", "give its `structure`, or add a floor system"))?;
        let live = level
            .live
            .filter(|live| live.unreduced.base() > 0.0)
            .ok_or_else(|| missing("live", "give `live` or `occupancy`, here or under `floor`"))?;
        Ok(Floor { level, story, structure, live })
    };
    let carried = levels.all.get(start..end).unwrap_or_default().iter().rev().filter_map(|level| Some((level, level.story?)));
    let floors = carried.map(floor).collect::<Result<Vec<_>, Refusal>>()?;
    let key = [&input.bottom, &input.top, &input.at]
        .into_iter()
        .flatten()
        .map(|id| &id.key)
        .chain(input.area.as_ref().map(|area| &area.key))
        .next();
    match key {
        Some(key) if floors.is_empty() => {
            Err(key.refuse("this column carries no level", "list `levels` above grade, with its `top` above its `bottom`"))
        }
        _ => Ok(floors),
    }
}

//! The building level by level: its size, its loads and its weight.

use super::schedules::{DesignLive, warn_of_office_partitions};
use super::{BuildUps, FloorLoads, Snow};
use crate::codes::Asce7;
use crate::codes::asce7::{LiveClass, LiveLoad, Occupancy};
use crate::input::*;
use crate::plan::Grid;
use crate::sheet::unused::warn_of_unused;
use crate::sheet::{Cell, Given, Input, Key, Part, Placement, Refusal, Sheet, Table, Term, row, sum};
use crate::units::*;

block! {
    #[derive(Debug)]
    pub struct LevelInput {
        /// Its id in the steps. It starts with a letter, and is not x or y.
        id: Input<String> = text().keyed(),
        /// Its name in the report.
        name: Option<String> = short_text().optional(),
        /// Its height above grade, which is the seismic base.
        elevation: Given = measure(FT, 0.0, 3500.0),
        /// The size of its plan; by default that of the level below, or else of the grid.
        plan: Option<[Given; 2]> = each_way(|| measure(FT, 3.0, 6000.0)).optional(),
        /// Its area; by default that of the level below, or of a new plan.
        area: Option<Given> = area().optional(),
        /// The length of its facade; by default that of the level below, or of a new plan.
        perimeter: Option<Given> = measure(FT, 0.0, 50_000.0).optional(),
        /// A pressure on its share of the wall, or a line load; by default that of the level below, or `floor.facade`.
        facade: Option<DeadLoad> = DeadLoad::of_kinds(&[(PSF, 0.0, 1000.0), (PLF, 0.0, 20_000.0)]).optional(),
        /// The weight of its structure; by default that of the existing system, or else of the first.
        structure: Option<DeadLoad> = DeadLoad::rule().optional(),
        /// By default that of `floor`.
        superimposed_dead: Option<DeadLoad> = DeadLoad::rule().optional(),
        /// By default that of `floor`, or `roof` for the top level.
        occupancy: Option<&'static Occupancy> = occupancy().optional(),
        /// By default the code's minimum if the level has an occupancy of its own, or else that of `floor`.
        live: Input<Option<Given>> = live_load().optional().keyed(),
        /// By default none if the level has an occupancy of its own, or else those of `floor`.
        partitions: Option<Given> = partitions().optional(),
        /// Columns, walls and fixed equipment: one force, or named items that are each a force, or a `load` with its `length` or `area`.
        extra: Named<Extra> = force().map(|force| vec![("Extra dead load".to_owned(), Extra::Force(force))]).or_block(named(extra(), 100)).optional().map(Option::unwrap_or_default),
        /// Its whole weight, given outright.
        weight: Option<Given> = measure(KIP, 0.001, 1e7).optional(),
    }

    #[derive(Debug)]
    pub struct Spread {
        /// A line load or a pressure.
        load: Given = scalar(serde_json::json!({"type": "string"}), |text| within(text, &[(PLF, 0.0, 1e5), (PSF, 0.0, 1e4)])).keyed(),
        /// The length that a line load acts on.
        length: Option<Given> = measure(FT, 0.0, 1e5).optional(),
        /// The area that a pressure acts on.
        area: Option<Given> = area().optional(),
    }
}

#[derive(Debug)]
pub enum Extra {
    Force(Given),
    Spread(Spread),
}

pub fn force() -> Rule<Given> {
    measure(KIP, 0.0, 1e6)
}

pub fn area() -> Rule<Given> {
    measure(FT2, 1.0, 1e7)
}

fn extra() -> Rule<Extra> {
    let spread = Spread::rule().ensure(|spread, key| match (spread.load.value.fits(PLF.dimension()), &spread.length, &spread.area) {
        (true, Some(_), None) | (false, None, Some(_)) => Ok(()),
        _ => Err(key.refuse("the load and what it acts on do not match", "give a line load with `length`, or a pressure with `area`")),
    });
    force().map(Extra::Force).or_block(spread.map(Extra::Spread))
}

impl LevelInput {
    /// The list of levels, from the bottom up.
    pub fn all() -> Rule<Vec<Self>> {
        list(Self::rule(), 0, 200).ensure(|levels, _| {
            for (index, Self { id, elevation, .. }) in levels.iter().enumerate() {
                ensure_id(&id.value, &id.key)?;
                if !id.value.starts_with(char::is_alphabetic) || ["x", "y"].contains(&id.value.as_str()) {
                    return Err(id.key.refuse(
                        format!("`{}` cannot be a level's id", id.value),
                        "start it with a letter, as in L2, and do not use x or y",
                    ));
                }
                if levels[..index].iter().any(|below| below.id.value == id.value) {
                    return Err(id.key.refuse(format!("`{}` is given twice", id.value), "give each level an id of its own"));
                }
                if levels[..index].last().is_some_and(|below| at_most(elevation.value.base, below.elevation.value.base)) {
                    return Err(elevation.key.refuse("this level is not above the one before it", "list the levels from the bottom up"));
                }
            }
            Ok(())
        })
    }
}

/// What the levels take their defaults from.
pub struct Surroundings<'a, 's> {
    pub code: Asce7,
    pub floor: &'a FloorInput,
    pub loads: FloorLoads<'s>,
    pub build_ups: &'a BuildUps<'s>,
    pub grid: Option<&'a Grid<'s>>,
    /// The weight of the existing system, or else of the first.
    pub structure: Option<Term<'s>>,
    pub snow: Option<Snow<'s>>,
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
    pub snow: Option<Snow<'s>>,
    /// None where its area or self-weight is not known.
    pub weights: Option<Weights<'s>>,
}

#[derive(Clone, Copy)]
pub struct Weights<'s> {
    pub dead: Term<'s>,
    pub seismic: Term<'s>,
    /// The area over which it takes a system's weight.
    pub system_area: Option<Term<'s>>,
    /// Its area, if its use usually has partitions and it has none of its own.
    pub bare_area: Option<Term<'s>>,
}

pub struct Levels<'s> {
    pub all: Vec<Level<'s>>,
    /// The weight of the system that stands in where a level gives no structure.
    pub structure: Option<Term<'s>>,
}

/// What carries up from one level to the next.
#[derive(Clone, Copy)]
struct Outline<'s> {
    plan: Option<[Term<'s>; 2]>,
    area: Option<Term<'s>>,
    perimeter: Option<Term<'s>>,
    /// A pressure or a line load.
    facade: Term<'s>,
}

impl<'s> Levels<'s> {
    pub fn record(sheet: Sheet<'s>, inputs: &[LevelInput], around: &Surroundings<'_, 's>) -> Result<Self, Refusal> {
        let (sheet, mut all) = (sheet.part(Part::Levels), Vec::new());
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
            let neighbours = [index.checked_sub(1), Some(index + 1)].map(|other| elevations.get(other?).copied());
            all.push(input.record(place, index, elevations[index], neighbours, &mut outline, around)?);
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
            sheet.step("dead as D", "Dead load of the building", KIP, sum(dead))
        });
        let above_grade = self.all.iter().filter_map(|level| level.story.and(level.weights));
        let seismic = total.map(|_| {
            sheet.step("weight as W", "Effective seismic weight above grade", KIP, sum(above_grade.map(|weights| weights.seismic)))
        });
        sheet.note("Columns, walls and fixed equipment count only where a level lists them as extra load.");
        let table = || {
            let row = |level: &Level<'s>| {
                let structure = level
                    .structure
                    .or(self.structure)
                    .filter(|_| level.weights.is_some_and(|weights| weights.system_area.is_some() || level.structure.is_some()));
                let terms = [level.area, structure, level.weights.map(|_| level.superimposed), level.live.map(|live| live.unreduced)]
                    .map(|term| term.map(Term::amount));
                let [dead, seismic] = [
                    level.weights.map(|weights| weights.dead),
                    level.weights.filter(|_| level.story.is_some()).map(|weights| weights.seismic),
                ];
                row![level.name.as_str(), Cell::Length(level.elevation.amount()), terms[0], terms[1], terms[2], terms[3], dead, seismic]
            };
            let below_grade = self.all.iter().any(|level| level.story.is_none());
            let label = if below_grade { "Total (seismic: above grade)" } else { "Total" };
            let rows = self.all.iter().rev().map(row).chain(total.map(|total| row![label, "", "", "", "", "", total, seismic]));
            let columns = ["Level", "Elevation", "Area", "Structure", "Superimposed", "Live", "Dead load", "Seismic weight"];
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

impl LevelInput {
    fn name(&self) -> String {
        self.name.clone().unwrap_or_else(|| self.id.value.clone())
    }

    /// It takes the elevations of the levels below and above it, and changes the `outline` that it inherits.
    fn record<'s>(
        &self,
        place: Sheet<'s>,
        index: usize,
        elevation: Term<'s>,
        [below, above]: [Option<Term<'s>>; 2],
        outline: &mut Outline<'s>,
        around: &Surroundings<'_, 's>,
    ) -> Result<Level<'s>, Refusal> {
        let story = (elevation.base() > 0.0)
            .then(|| place.step("story as h_s", "Story below", FT, below.map_or(elevation, |below| elevation - below)));
        let height =
            place.step("height as h_t", "Tributary height", FT, sum(story.into_iter().chain(above.map(|above| above - elevation))) / 2.0);
        *outline = self.outline(place, *outline, around)?;
        let facade = place.step(
            "facade as w_f",
            "Facade, as a line load",
            PLF,
            if outline.facade.amount().unit == PSF { outline.facade * height } else { outline.facade },
        );
        let dead_load = |name, symbol, title, load: &Option<DeadLoad>| {
            load.as_ref().map(|load| around.build_ups.dead_load(place, name, symbol, title, load)).transpose()
        };
        let structure = dead_load("structure", "q_sw", "Weight of the structure", &self.structure)?;
        let superimposed =
            dead_load("superimposed_dead", "q_SD", "Superimposed dead load", &self.superimposed_dead)?.unwrap_or(around.loads.superimposed);
        let live = self.live_load(place, around, above.is_none())?;
        let snow = around.snow.filter(|_| above.is_none() || live.is_some_and(|live| live.class == LiveClass::Roof));
        let (id, key, Outline { plan, area, .. }) = (self.id.value.clone(), Key::new("levels").child(index + 1), *outline);
        let mut level =
            Level { id, name: self.name(), key, elevation, story, plan, area, facade, structure, superimposed, live, snow, weights: None };
        let occupancy = self.own_occupancy(above.is_none()).or(around.floor.occupancy);
        level.weights = self.weights(place, &level, outline.perimeter, occupancy, around);
        self.warn_of_unweighed_loads(place, &level, around.has_columns);
        Ok(level)
    }

    fn own_occupancy(&self, is_top: bool) -> Option<&'static Occupancy> {
        self.occupancy.or(is_top.then_some(&Occupancy::ROOF))
    }

    fn warn_of_unweighed_loads(&self, sheet: Sheet<'_>, level: &Level<'_>, has_columns: bool) {
        let name = &level.name;
        if !self.extra.is_empty() && (self.weight.is_some() || level.weights.is_none()) {
            let cause =
                if self.weight.is_some() { "its whole weight is specified" } else { "its area, perimeter or self-weight is not known" };
            sheet.warn(format_args!("The extra loads of level {name} are not added to its weight, because {cause}."));
        }
        // Beside a whole weight these load only the columns.
        if self.weight.is_some() && !has_columns {
            let key = |name: &str, is_given: bool| is_given.then(|| level.key.child(name));
            let keys = [
                key("structure", self.structure.is_some()),
                key("superimposed_dead", self.superimposed_dead.is_some()),
                key("facade", self.facade.is_some()),
                key("partitions", self.partitions.is_some()),
            ];
            warn_of_unused(sheet, format_args!("because the whole weight of level {name} is specified"), keys.iter().map(Option::as_ref));
        }
    }

    fn outline<'s>(&self, sheet: Sheet<'s>, below: Outline<'s>, around: &Surroundings<'_, 's>) -> Result<Outline<'s>, Refusal> {
        let side = |axis: Axis| {
            let (name, title) = (format_args!("plan_{axis} as L_{axis}"), format_args!("Plan along {axis}"));
            match &self.plan {
                Some(plan) => Some(sheet.input(name, title, FT, &plan[axis])),
                None => around.grid.filter(|_| below.plan.is_none()).map(|grid| sheet.step(name, title, FT, grid.length(axis))),
            }
        };
        let new_plan = side(Axis::X).zip(side(Axis::Y));
        let measure = |name: &str, title: &str, unit: Unit, given: &Option<Given>, derived: Option<Term<'s>>| match given {
            Some(given) => Some(sheet.input(name, title, unit, given)),
            None => derived.map(|derived| sheet.step(name, title, unit, derived)),
        };
        let facade = self
            .facade
            .as_ref()
            .map(|load| around.build_ups.dead_load(sheet, "wall", "q_wall", "Weight of the facade", load))
            .transpose()?;
        Ok(Outline {
            plan: new_plan.map(<[_; 2]>::from).or(below.plan),
            area: measure("area as A", "Area", FT2, &self.area, new_plan.map(|(x, y)| x * y).or(below.area)),
            perimeter: measure(
                "perimeter as p",
                "Perimeter",
                FT,
                &self.perimeter,
                new_plan.map(|(x, y)| 2.0 * (x + y)).or(below.perimeter),
            ),
            facade: facade.unwrap_or(below.facade),
        })
    }

    fn live_load<'s>(&self, sheet: Sheet<'s>, around: &Surroundings<'_, 's>, is_top: bool) -> Result<Option<LiveLoad<'s>>, Refusal> {
        let own_occupancy = self.own_occupancy(is_top);
        let occupancy = own_occupancy.or(around.floor.occupancy);
        let own = (own_occupancy.is_some() || self.live.stated)
            .then(|| DesignLive::record(sheet, around.code, ["live", "live_minimum"], &self.live, occupancy));
        let own = own.transpose()?;
        if let Some(own) = own.as_ref().filter(|_| self.live.stated) {
            own.check(sheet, around.code, "live_adequate");
        }
        let unreduced = own.map(|own| own.design).or(around.loads.live.map(|live| live.unreduced));
        let partitions = match (&self.partitions, own_occupancy) {
            (Some(given), _) => sheet.input("partitions as q_part", "Partitions", PSF, given),
            (None, Some(_)) => (0.0 * PSF).into(),
            (None, None) => around.loads.partitions,
        };
        if let Some(live) = unreduced.filter(|_| own_occupancy.is_some() || self.live.stated || self.partitions.is_some()) {
            warn_of_office_partitions(sheet, around.code, occupancy, live, Some(partitions));
            if is_top && self.occupancy.is_none() && live.at_least(40.0 * PSF).holds {
                sheet.warn(format_args!(
                    "The top level's {live} is taken as roof live load, which is factored less than a floor's. If people use that level, give its occupancy."
                ));
            }
        }
        let class = occupancy.map_or(LiveClass::Ordinary, |occupancy| occupancy.class);
        // Partitions add seismic weight even where no live load is known.
        Ok(unreduced.or((partitions.base() > 0.0).then(|| (0.0 * PSF).into())).map(|unreduced| LiveLoad {
            unreduced,
            partitions,
            class,
            reduce: around.floor.reduce_live,
        }))
    }

    fn weights<'s>(
        &self,
        sheet: Sheet<'s>,
        level: &Level<'s>,
        perimeter: Option<Term<'s>>,
        occupancy: Option<&Occupancy>,
        around: &Surroundings<'_, 's>,
    ) -> Option<Weights<'s>> {
        let has_partitions = level.live.is_some_and(|live| live.partitions.base() > 0.0);
        let is_bare = self.weight.is_none() && !has_partitions && Asce7::expects_partitions(occupancy);
        let (dead, seismic, system_area) = if let Some(given) = &self.weight {
            let dead = sheet.input("dead as D", "Whole weight of the level", KIP, given);
            (dead, dead, None)
        } else {
            let (area, structure) = (level.area?, level.structure.or(around.structure)?);
            let facade = if level.facade.base() > 0.0 { Some(level.facade * perimeter?) } else { None };
            let extras = self.extra.iter().zip(1..).map(|((name, extra), number)| extra.record(sheet, name, number));
            let dead = sum([(structure + level.superimposed) * area].into_iter().chain(facade).chain(extras));
            let dead = sheet.step("dead as D", "Dead load", KIP, dead);
            let partitions = has_partitions
                .then(|| around.code.seismic_partitions())
                .or(around.seismic_partitions.filter(|_| is_bare && level.story.is_some()));
            let storage = level.live.filter(|live| live.class == LiveClass::Storage).map(|live| 0.25 * live.unreduced);
            let snow = level.snow.and_then(|snow| around.code.seismic_snow(snow.flat_roof));
            (
                dead,
                sum([dead].into_iter().chain([partitions, storage, snow].into_iter().flatten().map(|load| load * area))),
                level.structure.is_none().then_some(area),
            )
        };
        if let Some(area) = level.area {
            sheet.step("unit_dead as q_D", "Dead load for each unit of area", PSF, dead / area);
        }
        let title = "Seismic weight, with any partitions, storage and heavy snow";
        let seismic = sheet.cite(around.code.seismic_weight()).step("weight as w", title, KIP, seismic);

        Some(Weights { dead, seismic, system_area, bare_area: level.area.filter(|_| is_bare) })
    }
}

impl Extra {
    fn record<'s>(&self, sheet: Sheet<'s>, title: &str, number: usize) -> Term<'s> {
        let name = format_args!("extra{number} as E_{number}");
        let Spread { load, length, area } = match self {
            Self::Force(force) => return sheet.input(name, title, KIP, force),
            Self::Spread(spread) => spread,
        };
        let (units, extent) = if length.is_some() { ([PLF, FT], length) } else { ([PSF, FT2], area) };
        let load = sheet.input(format_args!("extra{number}_load as q_{number}"), title, units[0], load);
        let extent =
            extent.as_ref().map(|extent| sheet.input(format_args!("extra{number}_extent as a_{number}"), "Its extent", units[1], extent));
        sheet.step(name, title, KIP, load * sum(extent))
    }
}

//! One level: its size and its loads, which are its own or else those of the level below or of the typical floor.

use super::{Level, LevelInput, Surroundings};
use crate::codes::asce7::{LiveClass, LiveLoad, Occupancy};
use crate::input::{Axis, DeadLoad};
use crate::loads::schedules::{DesignLive, LiveIds, warn_of_office_partitions};
use crate::sheet::{Given, Key, Refusal, Sheet, Term, sum, text};
use crate::units::*;

/// A level's elevation, between those of its neighbors.
#[derive(Clone, Copy)]
pub struct Elevations<'s> {
    pub below: Option<Term<'s>>,
    pub own: Term<'s>,
    pub above: Option<Term<'s>>,
}

/// What carries up from one level to the next.
#[derive(Clone, Copy)]
pub(super) struct Outline<'s> {
    pub plan: Option<[Term<'s>; 2]>,
    pub area: Option<Term<'s>>,
    pub perimeter: Option<Term<'s>>,
    /// A pressure or a line load.
    pub facade: Term<'s>,
}

impl LevelInput {
    pub(super) fn name(&self) -> String {
        self.name.clone().unwrap_or_else(|| self.id.value.clone())
    }

    /// It changes the `outline` that it inherits.
    pub(super) fn record<'s>(
        &self,
        place: Sheet<'s>,
        index: usize,
        Elevations { below, own: elevation, above }: Elevations<'s>,
        outline: &mut Outline<'s>,
        around: &Surroundings<'_, 's>,
    ) -> Result<Level<'s>, Refusal> {
        let story = (elevation.base() > 0.0)
            .then(|| place.step("story as h_s", "Height of the story below", FT, below.map_or(elevation, |below| elevation - below)));
        let height =
            place.step("height as h_t", "Tributary height", FT, sum(story.into_iter().chain(above.map(|above| above - elevation))) / 2.0);
        *outline = self.outline(place, *outline, around)?;
        let facade = place.step(
            "facade as w_f",
            "Facade line load",
            PLF,
            if outline.facade.amount().unit == PSF { outline.facade * height } else { outline.facade },
        );
        let dead_load = |name, symbol, title, load: &Option<DeadLoad>| {
            load.as_ref().map(|load| around.build_ups.dead_load(place, name, symbol, title, load)).transpose()
        };
        let structure = dead_load("structure", "q_sw", "Self-weight of the structure", &self.structure)?;
        let superimposed =
            dead_load("superimposed_dead", "q_SD", "Superimposed dead load", &self.superimposed_dead)?.unwrap_or(around.loads.superimposed);
        let live = self.live_load(place, around, above.is_none())?;
        let snow = around.snow.filter(|_| above.is_none() || live.is_some_and(|live| live.class == LiveClass::Roof));
        let id = self.id.value.clone();
        let key = Key::new("levels").child(index + 1);
        let Outline { plan, area, .. } = *outline;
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

    fn outline<'s>(&self, sheet: Sheet<'s>, below: Outline<'s>, around: &Surroundings<'_, 's>) -> Result<Outline<'s>, Refusal> {
        let side = |axis: Axis| {
            let name = format_args!("plan_{axis} as L_{axis}");
            let title = format_args!("Plan dimension, {axis}-direction");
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
        let facade =
            self.facade.as_ref().map(|load| around.build_ups.dead_load(sheet, "wall", "q_wall", "Facade weight", load)).transpose()?;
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
            .then(|| DesignLive::record(sheet, around.code, LiveIds::OF_FLOOR, &self.live, occupancy));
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
                sheet.warn(text!(
                    "The top level's ",
                    live,
                    " is taken as roof live load, which is factored less than a floor's. If people use that level, give its occupancy."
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
}

//! A level's dead load, and its effective seismic weight.

use super::input::{Extra, Spread};
use super::{Level, LevelInput, Surroundings};
use crate::codes::Asce7;
use crate::codes::asce7::Occupancy;
use crate::sheet::unused::warn_of_unused;
use crate::sheet::{Sheet, Term, sum};
use crate::units::*;

#[derive(Clone, Copy)]
pub struct Weights<'s> {
    pub dead: Term<'s>,
    pub seismic: Term<'s>,
    /// The area over which it takes a system's weight.
    pub system_area: Option<Term<'s>>,
    /// Its area, if its use usually has partitions and it has none of its own.
    pub bare_area: Option<Term<'s>>,
}

impl LevelInput {
    pub(super) fn weights<'s>(
        &self,
        sheet: Sheet<'s>,
        level: &Level<'s>,
        perimeter: Option<Term<'s>>,
        occupancy: Option<&Occupancy>,
        around: &Surroundings<'_, 's>,
    ) -> Option<Weights<'s>> {
        let has_partitions = level.live.is_some_and(|live| live.partitions.base() > 0.0);
        let is_bare = self.weight.is_none() && !has_partitions && Asce7::expects_partitions(occupancy);
        let bare_area = level.area.filter(|_| is_bare);
        let weights = if let Some(given) = &self.weight {
            let dead = sheet.input("dead as D", "Total weight of the level", KIP, given);
            Weights { dead, seismic: dead, system_area: None, bare_area }
        } else {
            let area = level.area?;
            let structure = level.structure.or(around.structure)?;
            let facade = if level.facade.base() > 0.0 { Some(level.facade * perimeter?) } else { None };
            let extras = self.extra.iter().zip(1..).map(|((name, extra), number)| extra.record(sheet, name, number));
            let dead = sum([(structure + level.superimposed) * area].into_iter().chain(facade).chain(extras));
            let dead = sheet.step("dead as D", "Dead load", KIP, dead);
            let partitions = has_partitions
                .then(|| around.code.seismic_partitions())
                .or(around.seismic_partitions.filter(|_| is_bare && level.story.is_some()));
            let storage = level.live.and_then(Asce7::seismic_storage);
            let snow = level.snow.and_then(|snow| around.code.seismic_snow(snow.flat_roof));
            let seismic = sum([dead].into_iter().chain([partitions, storage, snow].into_iter().flatten().map(|load| load * area)));
            Weights { dead, seismic, system_area: level.structure.is_none().then_some(area), bare_area }
        };
        if let Some(area) = level.area {
            sheet.step("unit_dead as q_D", "Dead load per unit area", PSF, weights.dead / area);
        }
        let title = "Effective seismic weight";
        let seismic = sheet.cite(around.code.seismic_weight()).step("weight as w", title, KIP, weights.seismic);
        Some(Weights { seismic, ..weights })
    }

    pub(super) fn warn_of_unweighed_loads(&self, sheet: Sheet<'_>, level: &Level<'_>, has_columns: bool) {
        let name = &level.name;
        if !self.extra.is_empty() && (self.weight.is_some() || level.weights.is_none()) {
            let cause =
                if self.weight.is_some() { "its whole weight is specified" } else { "its area, perimeter or self-weight is not known" };
            sheet.warn(format_args!("The additional loads of level {name} are not added to its weight, because {cause}."));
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
}

impl Extra {
    fn record<'s>(&self, sheet: Sheet<'s>, title: &str, number: usize) -> Term<'s> {
        let name = format_args!("extra{number} as E_{number}");
        let Spread { load, length, area } = match self {
            Self::Force(force) => return sheet.input(name, title, KIP, force),
            Self::Spread(spread) => spread,
        };
        let load_unit = if length.is_some() { PLF } else { PSF };
        let extent_unit = if length.is_some() { FT } else { FT2 };
        let extent = length.as_ref().or(area.as_ref());
        let load = sheet.input(format_args!("extra{number}_load as q_{number}"), title, load_unit, load);
        let extent = extent.map(|extent| {
            sheet.input(format_args!("extra{number}_extent as a_{number}"), "Extent of the additional load", extent_unit, extent)
        });
        sheet.step(name, title, KIP, load * sum(extent))
    }
}

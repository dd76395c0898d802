//! Story forces, whatever their cause: their shears, their overturning moment, and which cause governs.

use super::Levels;
use super::levels::Level;
use crate::codes::Asce7;
use crate::codes::asce7::LateralCombinations;
use crate::input::*;
use crate::sheet::sketch::{EffectSteps, Figure, Sketch, Stories, Story};
use crate::sheet::{Cell, Given, Input, Key, Part, Placement, Refusal, Sheet, Table, Term, row, sum};
use crate::units::*;

pub type GivenForces = Input<Named<Given>>;

pub fn given_forces() -> Rule<Option<GivenForces>> {
    named(super::levels::force(), 200).keyed().optional()
}

/// The levels that take a story force, from the bottom up.
pub fn loaded_levels<'l, 's>(levels: &'l Levels<'s>, key: &Key) -> Result<Vec<&'l Level<'s>>, Refusal> {
    let loaded = levels.above_grade();
    if loaded.is_empty() {
        Err(key.refuse("it needs `levels`, with at least one above grade", "list the levels, each with its elevation"))
    } else {
        Ok(loaded)
    }
}

/// The force that the file gives for each level above grade, if it gives one.
pub fn forces_by_level<'f>(levels: &Levels<'_>, forces: &'f GivenForces) -> Result<Vec<Option<&'f Given>>, Refusal> {
    let mut by_level = vec![None; levels.all.len()];
    for (id, force) in &forces.value {
        let index = levels.find(id, &force.key)?;
        if levels.all[index].story.is_none() || by_level[index].replace(force).is_some() {
            return Err(force.key.refuse("this level is at grade, or already has a force", "remove this one"));
        }
    }
    Ok(by_level.split_off(levels.all.len() - levels.above_grade().len()))
}

pub fn record_given<'s>(sheet: Sheet<'s>, force: Option<&Given>) -> Term<'s> {
    match force {
        Some(force) => sheet.input("F", "Story force", KIP, force),
        None => sheet.assumed("F", "Story force, none specified", KIP, 0.0 * KIP),
    }
}

/// What the story forces come to at the base.
#[derive(Clone, Copy)]
pub struct BaseForces<'s> {
    pub shear: Term<'s>,
    pub moment: Term<'s>,
}

/// A force and a shear for each level above grade, from the bottom up.
pub struct StoryForces<'l, 's> {
    pub levels: &'l [&'l Level<'s>],
    pub forces: Vec<Term<'s>>,
    pub shears: Vec<Term<'s>>,
}

impl<'l, 's> StoryForces<'l, 's> {
    /// Records each level's `F`, by `force`, and its `V`, from the top down. A standard report works out the top level alone.
    pub fn record(sheet: Sheet<'s>, levels: &'l [&'l Level<'s>], mut force: impl FnMut(Sheet<'s>, usize) -> Term<'s>) -> Self {
        let mut forces = Vec::new();
        let mut shears = Vec::<Term<'s>>::new();
        let mut places = Vec::new();
        for (index, level) in levels.iter().enumerate().rev() {
            let place = level.place(sheet);
            place.heading(format_args!("Level {}", level.name));
            let force = force(place, index);
            shears.push(place.step("V", "Story shear", KIP, shears.last().map_or(force, |&above| above + force)));
            forces.push(force);
            places.push((place, level.elevation.base()));
        }
        sheet.work_out_governing(places);
        sheet.heading("At the base");
        forces.reverse();
        shears.reverse();
        Self { levels, forces, shears }
    }

    pub fn base_shear(&self) -> Term<'s> {
        sum(self.shears.first().copied())
    }

    pub fn moment(&self) -> Term<'s> {
        sum(self.forces.iter().zip(self.levels).map(|(&force, level)| force * level.elevation))
    }

    /// The chapter's table, with `extra` columns before the forces, and its elevation along `axis`.
    pub fn present(&self, sheet: Sheet<'s>, subject: &str, axis: Axis, extra: &[(&str, &[Term<'s>])], base: BaseForces<'s>) {
        let extra: Vec<_> = extra.iter().filter(|(_, terms)| terms.len() == self.levels.len()).collect();
        sheet.table(Placement::Chapter, || {
            let row = |(index, level): (usize, &&Level<'s>)| {
                let terms = extra.iter().map(|(_, terms)| terms[index]).chain([self.forces[index], self.shears[index]]);
                row![level.name.as_str(), Cell::Length(level.elevation.amount())].into_iter().chain(terms.map(Into::into)).collect()
            };
            let columns: Vec<_> =
                ["Level", "Elevation"].into_iter().chain(extra.iter().map(|(name, _)| *name)).chain(["Force", "Shear"]).collect();
            Table::new(format!("{subject}: story forces"), &columns, self.levels.iter().enumerate().rev().map(row))
        });
        sheet.figure(Placement::Chapter, || {
            let story = |(level, force): (&&Level<'s>, &Term<'s>)| Story {
                name: level.name.clone(),
                elevation: level.elevation.into(),
                length: level.plan.map(|plan| plan[axis].into()),
                force: force.step(),
            };
            let stories = Stories {
                levels: self.levels.iter().zip(&self.forces).map(story).collect(),
                base: base.shear.step().zip(base.moment.step()).map(|(shear, moment)| EffectSteps { shear, moment }),
            };
            Figure::new(format!("{subject}: story forces, base shear and overturning moment"), Sketch::Stories(stories))
        });
    }
}

/// Records which of the factored wind shears and the seismic shear is the greater, and lists the combinations that take them.
pub fn compare_lateral<'s>(sheet: Sheet<'s>, code: Asce7, wind: Option<[Term<'s>; 2]>, seismic: Option<Term<'s>>) {
    let sheet = sheet.part(Part::Lateral);
    if let Some((wind, seismic)) = wind.zip(seismic) {
        sheet.section("Governing lateral load");
        let row = |axis: Axis| {
            let wind_governs = wind[axis].above(seismic);
            let cause = if wind_governs.holds { "wind" } else { "seismic" };
            let cell = if wind_governs.holds { "Wind" } else { "Seismic" };
            sheet.scope(axis, "").because(wind_governs).choice("governs", format_args!("Governing lateral load, {axis}-direction"), cause);
            row![format!("{axis}-direction"), wind[axis], seismic, cell]
        };
        let rows = Axis::BOTH.map(row);
        sheet.table(Placement::Chapter, || Table::new("Base shears at strength level", &["Direction", "Wind", "Seismic", "Governs"], rows));
    }
    let row = |load: &str, combinations: LateralCombinations| row![load, combinations.full_gravity, combinations.least_gravity];
    let rows = [wind.map(|_| row("Wind", code.wind_combinations())), seismic.map(|_| row("Seismic", code.seismic_combinations()))];
    if rows.iter().any(Option::is_some) {
        let caption = format!("Strength combinations for the lateral system, from {}", code.strength_design());
        sheet.table(Placement::Chapter, || {
            Table::new(caption, &["Load", "With maximum gravity load", "With minimum gravity load"], rows.into_iter().flatten())
        });
        sheet.not_checked("Design of the lateral force-resisting system. Only the forces on it are calculated.");
    }
}

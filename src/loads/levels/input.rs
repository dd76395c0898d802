//! The keys of a level.

use crate::codes::asce7::Occupancy;
use crate::input::*;
use crate::sheet::{Given, Input};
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
        /// A pressure on its tributary wall area, or a line load; by default that of the level below, or `floor.facade`.
        facade: Option<DeadLoad> = DeadLoad::of_kinds(&[(PSF, 0.0, 1000.0), (PLF, 0.0, 20_000.0)]).optional(),
        /// The self-weight of its structure; by default that of the existing system, or else of the first.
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
        extra: Named<Extra> = force().map(|force| vec![("Additional dead load".to_owned(), Extra::Force(force))]).or_block(named(extra(), 100)).optional().map(Option::unwrap_or_default),
        /// Its total weight, specified directly.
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

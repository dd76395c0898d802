//! The order of a building's calculation. The floors come before the levels, whose weight depends on them.

use super::{BuildingInput, Findings, GridFindings, LevelFindings, SystemFindings};
use crate::building::columns::{self, Foundations, Setting};
use crate::codes::asce7::{LiveLoad, RoofSnow, SwayKind};
use crate::compare::{Candidate, DEFAULT_RATES, Price, Ranking, Rates};
use crate::input::Axis;
use crate::loads::{FloorLoads, Levels, Seismic, SeismicInput, Surroundings, compare_lateral};
use crate::members::Criteria;
use crate::plan::Grid;
use crate::sheet::unused::warn_of_unused;
use crate::sheet::{Key, Part, Refusal, Sheet, governing, text};
use crate::systems::{Floor, Outcome, System};
use crate::units::{Amount, FT, PSF};

struct Calculated<'a, 's> {
    id: &'a str,
    system: &'a System,
    sheet: Sheet<'s>,
    outcome: Outcome<'s>,
    price: Price<'s>,
    bay: [Amount; 2],
}

/// Everything that a building is refused for.
pub struct Refusals(pub Vec<Refusal>);

impl From<Refusal> for Refusals {
    fn from(refusal: Refusal) -> Self {
        Self(vec![refusal])
    }
}

pub fn calculate<'s>(sheet: Sheet<'s>, building: &BuildingInput, rates: &'s Rates) -> Result<Findings, Refusals> {
    let codes = building.codes;
    let code = building.codes.loads;
    let risk = building.risk_category;
    let floor = &building.floor.value;
    let build_ups = building.loads.record(sheet, code)?;
    // A building with no floor to speak of has only defaults here.
    let floor_sheet = if building.floor.stated || building.grid.is_some() { sheet } else { sheet.minor() }.part(Part::Floor);
    floor_sheet.section("Typical floor");
    let grid = building.grid.as_ref().map(|grid| Grid::record(floor_sheet, grid, None)).transpose()?;
    let grid = grid.as_ref();
    let loads = FloorLoads::record(floor_sheet, code, floor, &build_ups)?;
    grid.inspect(|grid| grid.draw(floor_sheet));
    let snow = building.snow.as_ref().map(|snow| snow.record(sheet, code, risk)).transpose()?;
    let systems = calculate_systems(sheet, floor_sheet, building, grid, loads, snow, rates)?;

    let structure = systems.iter().find(|one| one.system.existing.value).or(systems.first()).map(|one| one.outcome.bulk.weight);
    let partitions = building.seismic.as_ref().and_then(SeismicInput::partition_weight);
    let seismic_partitions = partitions.map(|given| {
        sheet.part(Part::Seismic).printed_with(Part::Floor).input(
            "partitions as q_part",
            "Partition weight in the effective seismic weight",
            PSF,
            given,
        )
    });
    let has_columns = !building.columns.is_empty();
    let around = Surroundings { code, floor, loads, build_ups: &build_ups, grid, structure, snow, seismic_partitions, has_columns };
    let levels = Levels::record(sheet, &building.levels, &around)?;
    let sway = building.seismic.as_ref().map_or(SwayKind::Other, SeismicInput::sway);
    let wind = building.wind.as_ref().map(|wind| wind.record(sheet, code, risk, &levels, sway)).transpose()?;
    let seismic = building.seismic.as_ref().map(|seismic| seismic.record(sheet, code, risk, &levels)).transpose()?;
    compare_lateral(sheet, code, wind, seismic.as_ref().map(|seismic| seismic.shear));
    let weights: Vec<_> = systems.iter().map(|one| (one.id, one.outcome.bulk.weight)).collect();
    let has_drifts = building.has_drifts();
    let foundations = columns::record(sheet, &building.columns, &Setting { codes, grid, levels: &levels, systems: &weights, has_drifts })?;
    record_effects(&systems, &levels, seismic.as_ref(), &foundations);

    warn_of_cost_spread(sheet, &systems);
    let feasible = systems.iter().enumerate().filter(|(_, one)| one.system.feasible && one.sheet.holds());
    let candidates =
        feasible.map(|(index, one)| Candidate { index, name: &one.system.name, sheet: one.sheet, outcome: &one.outcome, price: one.price });
    let top = levels.above_grade().last().map(|top| top.elevation.amount());
    Ok(Findings {
        ranking: Ranking::record(sheet, &building.compare, &candidates.collect::<Vec<_>>()),
        systems: systems.iter().map(|one| SystemFindings { bay: one.bay, cost_is_placeholder: one.price.is_placeholder }).collect(),
        grid: grid.map(|grid| Axis::BOTH.map(|axis| describe_grid(grid, axis))),
        levels: top.map(|height| LevelFindings { above_grade: levels.above_grade().len(), height }),
    })
}

/// Floors for one building seldom differ so much, so the prices probably cover different work.
fn warn_of_cost_spread<'s>(sheet: Sheet<'s>, systems: &[Calculated<'_, 's>]) {
    let cheapest = governing(systems, |one| -one.price.cost.base());
    let costliest = governing(systems, |one| one.price.cost.base());
    let Some((cheapest, costliest)) = cheapest.zip(costliest) else { return };
    if costliest.price.cost.above(3.0 * cheapest.price.cost).holds {
        sheet.part(Part::Comparison).warn(text!(
            "The costs are more than three times apart, from ",
            cheapest.price.cost,
            " for ",
            cheapest.system.name,
            " to ",
            costliest.price.cost,
            " for ",
            costliest.system.name,
            ". Confirm that they cover the same work."
        ));
    }
}

/// For a building without a floor system.
fn warn_of_unchecked_criteria(sheet: Sheet<'_>, building: &BuildingInput) {
    let floor = &building.floor.value;
    let limits = &building.limits;
    let asked = [
        (floor.fire_rating.is_some(), "fire rating"),
        (floor.vibration.stated, "vibration criteria"),
        (floor.exposure.is_some(), "exposure"),
        (limits.live.stated || limits.total.stated, "deflection limits"),
        (limits.depth.is_some(), "depth limit"),
    ];
    let asked: Vec<_> = asked.into_iter().filter_map(|(is_asked, name)| is_asked.then_some(name)).collect();
    if !asked.is_empty() {
        sheet.warn(format_args!("No floor system is studied, so these are not checked: {}.", asked.join(", ")));
    }
    let weights = building.compare.weights.as_ref().map(|_| Key::new("compare.weights"));
    warn_of_unused(sheet, "because there are no systems to rank", [weights.as_ref()]);
}

fn describe_grid(grid: &Grid<'_>, axis: Axis) -> GridFindings {
    GridFindings {
        spans: grid.spans[axis].len(),
        length: grid.length(axis).amount(),
        bay: grid.bay(axis).amount(),
        lines: grid.bay_lines(axis).map(|line| axis.line_name(line.index)).join(" and "),
    }
}

/// Every system is tried, so that all the refusals are reported together.
fn calculate_systems<'a, 's>(
    sheet: Sheet<'s>,
    floor_sheet: Sheet<'s>,
    building: &'a BuildingInput,
    grid: Option<&Grid<'s>>,
    loads: FloorLoads<'s>,
    snow: Option<RoofSnow<'s>>,
    rates: &'s Rates,
) -> Result<Vec<Calculated<'a, 's>>, Refusals> {
    if building.systems.is_empty() {
        warn_of_unchecked_criteria(floor_sheet, building);
        return Ok(vec![]);
    }
    let roof = loads.on_roof(floor_sheet, building.codes.loads, snow);
    if roof.is_some() {
        floor_sheet.not_checked("Drifts, rain, ponding and wind uplift on the roof.");
        if building.has_drifts() {
            floor_sheet
                .warn("The snow drifts are not applied to the roof framing. The members under a drift require their own design for it.");
        }
    }
    if snow.is_some() && roof.is_none() && building.levels.is_empty() {
        floor_sheet.warn_with_hint(
            "The snow load is not applied to the typical bay, which is designed as a floor.",
            "For a roof, set `floor.occupancy: roof`.",
        );
    }
    let live =
        loads.live.map(|live| roof.map_or(live, |roof| LiveLoad { unreduced: roof.equivalent, partitions: (0.0 * PSF).into(), ..live }));
    floor_sheet.section("Design criteria");
    let criteria = Criteria::record(floor_sheet, &building.floor.value, &building.limits);
    let calculate = |(id, system): &'a (String, System)| {
        let sheet = sheet.part(Part::system(id));
        let key = Key::new("systems").child(id);
        let no_load =
            || building.floor.value.live.key.refuse("a floor system needs a live load", "give `floor.live`, or a `floor.occupancy`");
        let floor = Floor {
            codes: building.codes,
            grid: grid_of(sheet, system, grid)?,
            superimposed: loads.superimposed,
            live: live.ok_or_else(no_load)?,
            roof,
            facade: loads.facade,
            criteria: Criteria { has_fire_assembly: system.fire_assembly.is_some(), ..criteria.clone() },
            rates,
            default_rates: &DEFAULT_RATES,
            key,
        };
        let outcome = system.design.calculate(sheet, &floor)?;
        if let Some(assembly) = &system.fire_assembly {
            sheet.scope("fire", "").choice("assembly", "Listed fire assembly, as named by the author", assembly);
        }
        sheet.minor().choice("exposure", "Exposure", criteria.exposure.name());
        let price = rates.price(sheet, &outcome.takeoff, system.cost.as_ref());
        Ok(Calculated { id, system, sheet, outcome, price, bay: Axis::BOTH.map(|axis| floor.grid.bay(axis).amount()) })
    };
    let mut systems = Vec::new();
    let mut refusals = Vec::new();
    for result in building.systems.iter().map(calculate) {
        match result {
            Ok(system) => systems.push(system),
            Err(refusal) if !refusals.contains(&refusal) => refusals.push(refusal),
            Err(_) => {}
        }
    }
    if refusals.is_empty() { Ok(systems) } else { Err(Refusals(refusals)) }
}

/// The system's own grid, which takes what it leaves out from the `building`'s; or else the building's.
fn grid_of<'s>(sheet: Sheet<'s>, system: &System, building: Option<&Grid<'s>>) -> Result<Grid<'s>, Refusal> {
    let Some(own) = &system.grid else {
        let remedy = "add it, as in `grid: {x: [30 ft, 30 ft], y: [25 ft, 25 ft]}`";
        return building.cloned().ok_or_else(|| Key::new("grid").refuse("a floor system needs a grid", remedy));
    };
    sheet.section("Grid of this system");
    if !system.design.frames_into_columns() {
        let column = own.value.column.as_ref().map(|_| own.key.child("column"));
        let story_height = own.value.story_height.as_ref().map(|height| &height.key);
        warn_of_unused(sheet, "because this floor's members are simple spans", [column.as_ref(), story_height]);
    }
    Grid::record(sheet, own, building)
}

/// What each floor does to the building: its height, its seismic force, and the load on a foundation.
fn record_effects<'s>(
    systems: &[Calculated<'_, 's>],
    levels: &Levels<'s>,
    seismic: Option<&Seismic<'s>>,
    foundations: &Foundations<'_, 's>,
) {
    // A level with a structure of its own, such as a roof, keeps its depth. Where all have one, it is taken to stand for the floor.
    let existing = systems.iter().find(|one| one.system.existing.value);
    let above = levels.above_grade();
    let floors = Some(above.iter().filter(|level| level.structure.is_none()).count()).filter(|&count| count > 0).unwrap_or(above.len());
    for Calculated { id, system, sheet, outcome, .. } in systems {
        sheet.section("Effect on the building");
        if let Some(existing) = existing.filter(|existing| existing.id != *id && floors > 0) {
            let title = format_args!("Change in height, over {floors} level{}", if floors == 1 { "" } else { "s" });
            sheet.step("height_change as DeltaH", title, FT, floors as f64 * (outcome.bulk.depth - existing.outcome.bulk.depth));
        }
        seismic.inspect(|seismic| seismic.with_system(*sheet, outcome.bulk.weight));
        foundations.with_system(*sheet, id, system.kind.columns, outcome.bulk.weight);
    }
}

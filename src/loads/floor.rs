//! The loads on the typical floor.

use super::BuildUps;
use super::schedules::{DesignLive, LiveIds, warn_of_office_partitions};
use crate::codes::Asce7;
use crate::codes::asce7::{CombinedRoofLoads, LiveClass, LiveLoad, RoofLoads, RoofSnow};
use crate::input::{DeadLoad, FloorInput};
use crate::sheet::{Placement, Refusal, Sheet, Table, Term, ToText, row, text};
use crate::units::*;

#[derive(Clone, Copy)]
pub struct FloorLoads<'s> {
    pub superimposed: Term<'s>,
    /// None for a building whose levels each have their own.
    pub live: Option<LiveLoad<'s>>,
    pub partitions: Term<'s>,
    pub facade: Term<'s>,
}

impl<'s> FloorLoads<'s> {
    pub fn record(sheet: Sheet<'s>, code: Asce7, floor: &FloorInput, build_ups: &BuildUps<'s>) -> Result<Self, Refusal> {
        let superimposed = build_ups.dead_load(sheet, "superimposed_dead", "q_SD", "Superimposed dead load", &floor.superimposed_dead)?;
        let partitions = sheet.input("partitions as q_part", "Partition live load, nonreducible", PSF, &floor.partitions);
        let facade = sheet.input("facade as w_f", "Facade line load at the floor edge", PLF, &floor.facade);
        let mut live = None;
        if floor.live.stated || floor.occupancy.is_some() {
            let design = DesignLive::record(sheet, code, LiveIds::OF_FLOOR, &floor.live, floor.occupancy)?;
            design.check(sheet, code, "live_adequate");
            let unreduced = design.design;
            warn_of_office_partitions(sheet, code, floor.occupancy, unreduced, Some(partitions));
            let class = floor.occupancy.map_or(LiveClass::Ordinary, |occupancy| occupancy.class);
            live = Some(LiveLoad { unreduced, partitions, class, reduce: floor.reduce_live });
        }
        let loads = Self { superimposed, live, partitions, facade };
        if let Some(live) = live {
            sheet.table(Placement::Chapter, || loads.table(floor, live));
        }
        Ok(loads)
    }

    /// Combines the roof live load with `snow`, where the typical floor is a roof.
    pub fn on_roof(&self, sheet: Sheet<'s>, code: Asce7, snow: Option<RoofSnow<'s>>) -> Option<CombinedRoofLoads<'s>> {
        let live = self.live.filter(|live| live.class == LiveClass::Roof)?;
        sheet.section("Live and snow load on the roof");
        let load = match snow {
            Some(snow) => sheet.step("snow as S", "Snow load", PSF, snow.design),
            None => {
                sheet
                    .warn_with_hint("The roof is designed without snow, as no ground snow load is specified.", "Give it as `snow.ground`.");
                sheet.assumed("snow as S", "Snow load", PSF, 0.0 * PSF)
            }
        };
        let partitions = (self.partitions.base() > 0.0).then_some(self.partitions);
        let roof = code.combine_roof_loads(sheet, RoofLoads { live: partitions, roof_live: live.unreduced, snow: load });
        sheet.table(Placement::Chapter, || {
            let rows = [
                row!["Roof live load", live.unreduced, "Not reduced"],
                row!["Snow load", load, "Uniform, without drifts"],
                row!["Service live and snow load", roof.service, "Steel floors: deflection, deck and joists"],
                row!["Factored live and snow load", roof.factored, "Steel floors: strength, with 1.2D"],
                row!["Equivalent live load", roof.equivalent, "Other floors: in place of the live load"],
            ];
            Table::new("Live and snow load on the roof", &["Load", "Value", "Remark"], rows)
        });
        Some(roof)
    }

    fn table(&self, floor: &FloorInput, live: LiveLoad<'s>) -> Table {
        let mut rows = Vec::new();
        if let DeadLoad::Items(items) = &floor.superimposed_dead {
            rows.extend(items.iter().map(|(name, load)| row![name.as_str(), load.to(PSF) * PSF, "Superimposed dead load"]));
        }
        let minimum = floor.occupancy.and_then(|occupancy| {
            Some(text!("The code's minimum for ", occupancy.name, " use is ", occupancy.minimum? * PSF, ". ").to_text())
        });
        let reduction = if live.is_reducible() && !live.is_heavy() { "Reduced by tributary area" } else { "Not reduced" };
        rows.push(row!["Total superimposed dead load", self.superimposed, "Excludes the self-weight of the structure"]);
        rows.push(row!["Live load", live.unreduced, text!(minimum, reduction)]);
        let others = [("Partitions", self.partitions, "Nonreducible live load"), ("Facade", self.facade, "Dead load at the floor edge")];
        rows.extend(others.into_iter().filter(|(_, load, _)| load.base() > 0.0).map(|(name, load, remark)| row![name, load, remark]));
        Table::new("Loads on the typical floor", &["Load", "Value", "Remark"], rows)
    }
}

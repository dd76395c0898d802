//! Snow on the flat roof.

use super::drift::{Balanced, Drift, drift_table};
use crate::codes::asce7::{RoofSnow, SnowFactors, SnowSite};
use crate::codes::{Asce7, RiskCategory};
use crate::input::*;
use crate::sheet::unused::{stated, warn_of_unused};
use crate::sheet::{Given, Input, Part, Placement, Refusal, Sheet, Table, Term, row};
use crate::units::*;

block! {
    #[derive(Debug)]
    pub struct SnowInput {
        /// The ground snow load pg. Under ASCE 7-22 it is the strength-level value for the risk category.
        ground: Given = measure(PSF, 0.0, 600.0),
        /// The exposure factor.
        exposure "Ce": Given = number(0.7, 1.3).or("1.0"),
        /// The thermal factor: by default 1.0, or 1.2 under ASCE 7-22.
        thermal "Ct": Option<Given> = number(0.85, 1.3).optional(),
        /// The winter wind parameter, which drifts need under ASCE 7-22.
        winter_wind "W2": Input<Option<Given>> = number(0.05, 1.0).optional().keyed(),
        /// Roof steps and parapets, each under an id.
        drifts: Named<Drift> = named(Drift::rule(), 50).ensure(ensure_ids).or_empty(),
    }
}

impl SnowInput {
    pub fn record<'s>(&self, sheet: Sheet<'s>, code: Asce7, risk: RiskCategory) -> Result<RoofSnow<'s>, Refusal> {
        let sheet = sheet.part(Part::Snow);
        sheet.section("Flat-roof snow");
        let ground = sheet.input("pg", "Ground snow load", PSF, &self.ground);
        let exposure = sheet.input("Ce", "Exposure factor", NUMBER, &self.exposure);
        let thermal = match &self.thermal {
            Some(given) => sheet.input("Ct", "Thermal factor", NUMBER, given),
            None => sheet.assumed("Ct", "Thermal factor", NUMBER, code.usual_thermal_factor()),
        };
        let winter_wind = self.record_winter_wind(sheet, code)?;
        let importance = code.snow_importance(sheet, risk);
        let RoofSnow { flat_roof, design } = code.roof_snow(sheet, risk, SnowFactors { exposure, thermal, importance }, ground);
        let density = code.snow_density(sheet, ground);
        let depth = code.balanced_snow_depth(sheet, flat_roof, density);
        sheet.not_checked("Sloped, sliding, unbalanced and partial snow loads.");
        sheet.table(Placement::Chapter, || {
            let rows =
                [("Ground snow load", ground), ("Flat-roof snow load", flat_roof), ("Design snow load", design), ("Snow density", density)];
            Table::new("Flat-roof snow", &["Quantity", "Value"], rows.map(|(name, value)| row![name, value])).emphasize(Some(2))
        });

        let balanced = Balanced { site: SnowSite { ground, importance, density, winter_wind }, load: flat_roof, depth };
        let cases: Vec<_> = self.drifts.iter().flat_map(|(id, drift)| drift.record(sheet.scope(id, ""), code, id, balanced)).collect();
        if cases.is_empty() {
            warn_of_unused(sheet, "because no drift is listed", [stated(&self.winter_wind)]);
        } else {
            sheet.table(Placement::Chapter, || drift_table(&cases));
        }
        Ok(RoofSnow { flat_roof, design })
    }

    fn record_winter_wind<'s>(&self, sheet: Sheet<'s>, code: Asce7) -> Result<Option<Term<'s>>, Refusal> {
        let Input { value, key, .. } = &self.winter_wind;
        match (value, code.checks_both_drifts()) {
            (Some(_), false) => Err(key.refuse(format!("{} has no W2", code.name()), "remove it, or use ASCE 7-22")),
            (None, true) if !self.drifts.is_empty() => Err(key.refuse("drifts need it under ASCE 7-22", "read it from Fig. 7.6-1")),
            (given, _) => Ok(given.as_ref().map(|given| sheet.input("W2", "Winter wind parameter", NUMBER, given))),
        }
    }
}

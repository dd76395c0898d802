//! The velocity pressures up the building, which both directions share.

use super::WindInput;
use crate::codes::asce7::{SwayKind, WindConditions, WindSite};
use crate::codes::{Asce7, RiskCategory};
use crate::loads::levels::Level;
use crate::sheet::{Key, Refusal, Sheet, Term, sum, text};
use crate::units::*;

pub struct Pressures<'a, 's> {
    pub input: &'a WindInput,
    pub code: Asce7,
    pub sway: SwayKind,
    pub site: WindSite<'s>,
    pub levels: &'a [&'a Level<'s>],
    /// Each level's length along each axis.
    pub plans: Vec<[Term<'s>; 2]>,
    pub height: Term<'s>,
    /// qz at each level, at the ground and at the roof.
    pub by_level: Vec<Term<'s>>,
    pub at_ground: Term<'s>,
    pub at_roof: Term<'s>,
    pub parapet: Option<Parapet<'s>>,
    /// The code's minimum design pressure.
    pub least: Term<'s>,
}

#[derive(Clone, Copy)]
pub struct Parapet<'s> {
    pub height: Term<'s>,
    /// On both parapets together.
    pub pressure: Term<'s>,
}

impl<'a, 's> Pressures<'a, 's> {
    pub fn record(
        sheet: Sheet<'s>,
        input: &'a WindInput,
        code: Asce7,
        risk: RiskCategory,
        levels: &'a [&'a Level<'s>],
        sway: SwayKind,
    ) -> Result<Self, Refusal> {
        let missing = |key: &Key| key.refuse("this key is required", "give `speed` and `exposure`, or else `forces`");
        let speed = input.speed.value.as_ref().ok_or_else(|| missing(&input.speed.key))?;
        let exposure = input.exposure.value.ok_or_else(|| missing(&input.exposure.key))?;
        let plans = levels.iter().map(|level| plan_of(level)).collect::<Result<Vec<_>, _>>()?;
        sheet.section("Wind: velocity pressures");
        let conditions = WindConditions {
            exposure,
            risk,
            speed: sheet.input("speed as V", "Basic wind speed", MPH, speed),
            topography: sheet.input("Kzt", "Topographic factor", NUMBER, &input.topography),
            directionality: sheet.input("Kd", "Wind directionality factor", NUMBER, &input.directionality),
            ground_elevation: input.record_ground_elevation(sheet, code)?,
        };
        let least = code.least_wind_pressure(sheet);
        let site = code.wind_site(sheet, conditions);
        let height = sheet.step("h", "Mean roof height", FT, sum(levels.last().map(|top| top.elevation)));
        if let Some(top) = levels.last().filter(|_| height.above(site.gradient_height).holds) {
            let key = top.key.child("elevation");
            return Err(key.refuse(text!("the wind profile ends at ", site.gradient_height), "give `wind.forces` from a study"));
        }
        let at_roof = site.velocity_pressure(sheet, "h", " at the roof", height);
        let at_ground = site.velocity_pressure(sheet, "0", " at grade", (0.0 * FT).into());
        let at_level = |level: &&Level<'s>| site.velocity_pressure(level.place(sheet.minor()), "z", "", level.elevation);
        let by_level = levels.iter().map(at_level).collect();
        site.internal_pressure(sheet, input.enclosure.value, at_roof);
        let parapet = input.record_parapet(sheet, &site, height);
        Ok(Self { input, code, sway, site, levels, plans, height, by_level, at_ground, at_roof, parapet, least })
    }
}

fn plan_of<'s>(level: &Level<'s>) -> Result<[Term<'s>; 2], Refusal> {
    level.plan.ok_or_else(|| level.key.child("plan").refuse("wind needs the size of each level", "give the lowest level a `plan`"))
}

impl WindInput {
    fn record_ground_elevation<'s>(&self, sheet: Sheet<'s>, code: Asce7) -> Result<Option<Term<'s>>, Refusal> {
        let given = &self.ground_elevation;
        if given.stated && !code.has_elevation_factor() {
            let cause = format!("{} has no ground elevation factor", code.name());
            return Err(given.key.refuse(cause, "remove it, or use ASCE 7-16 or 7-22"));
        }
        Ok(code.has_elevation_factor().then(|| sheet.input("ground_elevation as z_e", "Ground elevation", FT, given)))
    }

    fn record_parapet<'s>(&self, sheet: Sheet<'s>, site: &WindSite<'s>, roof: Term<'s>) -> Option<Parapet<'s>> {
        let given = self.parapet.as_ref().filter(|parapet| parapet.value.base > 0.0)?;
        let height = sheet.input("parapet as h_p", "Parapet height", FT, given);
        let at_top = site.velocity_pressure(sheet, "p", " at the top of the parapet", roof + height);
        Some(Parapet { height, pressure: site.parapet_pressure(sheet, at_top) })
    }
}

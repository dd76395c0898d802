//! Wind along one axis: its gust factor, its pressures on each surface, and its story forces.

use super::pressures::Pressures;
use super::{record_base, record_factored};
use crate::codes::Asce7;
use crate::codes::asce7::{Sway, WindShape};
use crate::input::Axis;
use crate::loads::stories::{BaseForces, StoryForces};
use crate::sheet::{Given, Input, Notate, Placement, Refusal, Sheet, Table, Term, max, row, sum, text};
use crate::units::*;

/// The outcome of one direction.
pub struct Direction<'s> {
    pub factored_shear: Term<'s>,
    pub is_flexible: bool,
}

struct Gust<'s> {
    factor: Term<'s>,
    /// False also where the factor is given.
    is_flexible: bool,
}

/// A piece of wall or parapet that faces the wind.
#[derive(Clone, Copy)]
struct Exposed<'s> {
    area: Term<'s>,
    elevation: Term<'s>,
}

impl<'s> Pressures<'_, 's> {
    pub fn along(&self, sheet: Sheet<'s>, axis: Axis) -> Result<Direction<'s>, Refusal> {
        let greatest = |axis: Axis| {
            sum(self.plans.iter().map(|plan| plan[axis]).reduce(|most, next| if next.above(most).holds { next } else { most }))
        };
        let along = sheet.step("L", "Plan dimension parallel to the wind", FT, greatest(axis));
        let across = sheet.step("B", "Plan dimension normal to the wind", FT, greatest(axis.across()));
        let shape = WindShape { height: self.height, along, across };
        let gust = self.gust_factor(sheet, axis, shape)?;
        let leeward = self.surface_pressures(sheet, axis, shape, gust.factor);
        let base = self.story_forces(sheet, axis, gust.factor, leeward);
        Ok(Direction { factored_shear: record_factored(sheet, self.code, base.shear), is_flexible: gust.is_flexible })
    }

    /// Half the wall of the story below a level. None above the top.
    fn half_wall(&self, axis: Axis, level: usize) -> Option<Term<'s>> {
        Some(self.levels.get(level)?.story? * self.plans[level][axis.across()] / 2.0)
    }

    fn story_forces(&self, sheet: Sheet<'s>, axis: Axis, gust: Term<'s>, leeward: Term<'s>) -> BaseForces<'s> {
        let clause = self.code.wind_pressures();
        let top = self.levels.len() - 1;
        let parapet_area = self
            .parapet
            .map(|parapet| sheet.step("A_parapet as A_p", "Parapet area", FT2, parapet.height * self.plans[top][axis.across()]));
        let on_parapet = self.parapet.zip(parapet_area).map(|(parapet, area)| parapet.pressure * area);
        let mut areas = Vec::new();
        let mut windward = Vec::new();
        let stories = StoryForces::record(sheet, self.levels, |place, index| {
            let pressure = self.site.windward_pressure(self.by_level[index], gust);
            let pressure = place.cite(clause).step("p_windward as p_w", "Windward pressure", PSF, pressure);
            let area =
                place.step("A", "Wall area", FT2, sum(self.half_wall(axis, index).into_iter().chain(self.half_wall(axis, index + 1))));
            areas.insert(0, area);
            windward.insert(0, pressure);
            place.step("F", "Story force", KIP, sum([(pressure - leeward) * area].into_iter().chain(on_parapet.filter(|_| index == top))))
        });
        let shear = sheet.step("V_calc", "Sum of the story forces", KIP, stories.base_shear());
        let on_ground = (self.site.windward_pressure(self.at_ground, gust) - leeward) * sum(self.half_wall(axis, 0));
        let on_ground = sheet.cite(clause).step("F_ground", "Wind force tributary to grade", KIP, on_ground);
        sheet.step("total as F_total", "Total wind force", KIP, shear + on_ground);

        let walls = areas.iter().zip(self.levels).map(|(&area, level)| Exposed { area, elevation: level.elevation });
        let exposed: Vec<_> = walls.chain(parapet_area.map(|area| Exposed { area, elevation: self.height })).collect();
        let base = self.base_forces(sheet, axis, BaseForces { shear, moment: stories.moment() }, &exposed);
        let columns = [("Velocity pressure", &self.by_level[..]), ("Windward", &windward), ("Wall area", &areas)];
        stories.present(sheet, &format!("Wind in the {axis}-direction"), axis, &columns, base);
        base
    }

    /// The `calculated` shear and moment, or those of the code's least pressure on the `exposed` areas.
    fn base_forces(&self, sheet: Sheet<'s>, axis: Axis, calculated: BaseForces<'s>, exposed: &[Exposed<'s>]) -> BaseForces<'s> {
        let least_shear = self.least * sum(exposed.iter().map(|piece| piece.area));
        let least_shear = sheet.step("V_min", "Base shear under the minimum pressure", KIP, least_shear);
        let moment = sheet.step("M_calc", "Overturning moment of the story forces", KIP_FT, calculated.moment);
        let least_moment = self.least * sum(exposed.iter().map(|piece| piece.area * piece.elevation));
        let least_moment = sheet.step("M_min", "Overturning moment under the minimum pressure", KIP_FT, least_moment);
        let base = record_base(sheet, BaseForces { shear: max(calculated.shear, least_shear), moment: max(moment, least_moment) });
        if least_shear.above(calculated.shear).holds {
            sheet.warn(format_args!(
                "In the {axis}-direction the code's minimum pressure sets the base shear, which is more than the story forces add up to."
            ));
        }
        base
    }

    fn gust_factor(&self, sheet: Sheet<'s>, axis: Axis, shape: WindShape<'s>) -> Result<Gust<'s>, Refusal> {
        let input = self.input;
        let frequency = self.frequency(sheet, axis, shape);
        if let Some(Input { value: Some(factor), key, stated }) = &input.gust {
            let factor = sheet.input("G", "Gust-effect factor", NUMBER, &Given { value: *factor, key: key.clone(), stated: *stated });
            return Ok(Gust { factor, is_flexible: false });
        }
        let frequency = frequency?;
        let cited = sheet.cite(self.code.gust_effects());
        let reason = frequency.map(Asce7::is_flexible);
        let is_flexible = reason.is_some_and(|reason| reason.holds);
        let decided = reason.map_or(cited, |reason| cited.because(reason));
        decided.choice("response", "Dynamic classification of the building", if is_flexible { "flexible" } else { "rigid" });
        let sway = frequency
            .filter(|_| is_flexible)
            .map(|frequency| Sway { frequency, damping: sheet.input("damping as β", "Damping ratio", NUMBER, &input.damping) });
        let factor = match sway {
            None if input.gust.is_none() => self.code.rigid_gust_factor(sheet),
            sway => self.site.gust_factor(sheet, shape, sway),
        };
        Ok(Gust { factor, is_flexible })
    }

    /// None for a low-rise building, which is rigid.
    fn frequency(&self, sheet: Sheet<'s>, axis: Axis, shape: WindShape<'s>) -> Result<Option<Term<'s>>, Refusal> {
        if let Some(given) = &self.input.frequency.value {
            return Ok(Some(sheet.input("n1", "Natural frequency", HZ, &given[axis])));
        }
        if shape.is_low_rise() {
            sheet.note("The building is low-rise: no higher than 60 ft, or than its least width.");
            return Ok(None);
        }
        let elevations: Vec<_> = self.levels.iter().map(|level| level.elevation).collect();
        let effective = Asce7::effective_plan_length(&elevations, self.plans.iter().map(|plan| plan[axis]));
        let effective = sheet.minor().step("L_eff", "Effective length", FT, effective);
        if !Asce7::allows_approximate_frequency(shape.height, effective) {
            let cause = "the approximate frequency holds only up to 300 ft, and under 4 times the building's length";
            return Err(self.input.frequency.key.refuse(cause, "give the `frequency` from an analysis"));
        }
        Ok(Some(self.code.approximate_frequency(sheet, self.sway, shape.height)))
    }

    /// Records the pressures that do not vary with height, and gives the leeward one.
    fn surface_pressures(&self, sheet: Sheet<'s>, axis: Axis, shape: WindShape<'s>, gust: Term<'s>) -> Term<'s> {
        let cited = sheet.cite(self.code.wind_pressures());
        let gusting = self.site.directed(self.at_roof) * gust;
        sheet.heading("Walls and roof");
        let coefficient = self.code.leeward_coefficient(sheet, shape);
        let leeward = cited.step("p_leeward as p_lee", "Leeward pressure", PSF, gusting * coefficient);
        let side = cited.step("p_side", "Side wall pressure", PSF, Asce7::SIDE_WALL_COEFFICIENT * gusting);
        let mut rows =
            vec![row!["Leeward wall", coefficient.amount(), leeward], row!["Side walls", Asce7::SIDE_WALL_COEFFICIENT * NUMBER, side]];
        for (zone, number) in self.code.roof_zones(sheet.minor(), shape).into_iter().zip(1..) {
            let title = format_args!("Roof pressure, zone {number}");
            let pressure = cited.minor().step(format_args!("p_roof{number}"), title, PSF, gusting * zone.coefficient);
            rows.push(row![text!("Roof, from ", zone.start.feet_and_inches()), zone.coefficient.amount(), pressure]);
        }
        let least = cited.minor().step("p_roof_least", "Roof pressure, second case", PSF, Asce7::LEAST_ROOF_COEFFICIENT * gusting);
        rows.push(row!["Roof, second case", Asce7::LEAST_ROOF_COEFFICIENT * NUMBER, least]);
        sheet.table(Placement::Chapter, || {
            let subject = format_args!("Wind in the {axis}-direction: external pressures");
            let legend = "Suction is negative, and roof zones start at the windward edge";
            Table::new(text!(subject, ", with G = ", gust, ". ", legend), &["Surface", "External pressure coefficient", "Pressure"], rows)
        });
        leeward
    }
}

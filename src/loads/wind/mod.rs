//! Wind in both directions: pressures, story forces, base shear and overturning.

use serde_json::json;

use super::Levels;
use super::levels::Level;
use super::stories::{GivenForces, StoryForces, forces_by_level, given_forces, loaded_levels, record_given};
use crate::codes::asce7::{Exposure, SwayKind, WindShape, WindSite};
use crate::codes::{Asce7, RiskCategory};
use crate::input::*;
use crate::sheet::unused::{present, stated, warn_of_unused};
use crate::sheet::{Given, Input, Key, Part, Placement, Refusal, Sheet, Table, Term, max, min, row, sum};
use crate::units::*;

block! {
    #[derive(Debug)]
    pub struct WindInput {
        /// The basic wind speed, from the edition's own map. Required unless `forces` are given.
        speed: Input<Option<Given>> = measure(MPH, 50.0, 300.0).optional().keyed(),
        /// The exposure category. Required unless `forces` are given.
        exposure: Input<Option<Exposure>> = word([("B", Exposure::B), ("C", Exposure::C), ("D", Exposure::D)]).optional().keyed(),
        /// The topographic factor.
        topography "Kzt": Given = number(1.0, 3.5).or("1.0"),
        /// The directionality factor.
        directionality "Kd": Given = number(0.85, 1.0).or("0.85"),
        /// The site's height above sea level, under ASCE 7-16 and 7-22.
        ground_elevation: Given = measure(FT, -300.0, 15_000.0).or("0 ft"),
        /// It sets the internal pressure.
        enclosure: Input<f64> = word([("enclosed", 0.18), ("partially-enclosed", 0.55)]).or("enclosed").keyed(),
        /// The height of a parapet on the top level.
        parapet: Option<Given> = measure(FT, 0.0, 40.0).optional(),
        /// The building's natural frequency, in one direction or each; by default the code's approximation.
        frequency: Input<Option<[Given; 2]>> = either_way(|| measure(HZ, 0.02, 50.0)).optional().keyed(),
        /// The damping ratio of a flexible building.
        damping: Given = number(0.001, 0.1).or("0.01"),
        /// `calculated`, or a gust-effect factor that is used as it is. By default a rigid building takes 0.85.
        gust: Option<Input<Option<Quantity>>> = gust().keyed().optional(),
        /// Unfactored story forces from another analysis, by level, for both directions.
        forces: Option<GivenForces> = given_forces(),
    }
}

/// None stands for `calculated`.
fn gust() -> Rule<Option<Quantity>> {
    scalar(json!({"type": ["string", "number"], "examples": ["calculated", 0.85]}), |text| match text.eq_ignore_ascii_case("calculated") {
        true => Ok((None, "calculated".to_owned())),
        false => within(text, &[(NUMBER, 0.5, 3.0)]).map(|(factor, spelling)| (Some(factor), spelling)),
    })
}

/// The outcome of one direction.
struct Direction<'s> {
    factored_shear: Term<'s>,
    is_flexible: bool,
}

struct Gust<'s> {
    factor: Term<'s>,
    /// False also where the factor is given.
    is_flexible: bool,
}

/// What both directions share.
struct Pressures<'a, 's> {
    input: &'a WindInput,
    code: Asce7,
    sway: SwayKind,
    site: WindSite<'s>,
    levels: &'a [&'a Level<'s>],
    plans: Vec<[Term<'s>; 2]>,
    height: Term<'s>,
    /// qz at each level, at the ground and at the roof.
    by_level: Vec<Term<'s>>,
    at_ground: Term<'s>,
    at_roof: Term<'s>,
    /// Its height, and the pressure on both parapets together.
    parapet: Option<(Term<'s>, Term<'s>)>,
    least: Term<'s>,
}

impl WindInput {
    /// Gives the factored base shear along x and along y.
    pub fn record<'s>(
        &self,
        sheet: Sheet<'s>,
        code: Asce7,
        risk: RiskCategory,
        levels: &Levels<'s>,
        sway: SwayKind,
    ) -> Result<[Term<'s>; 2], Refusal> {
        let (sheet, loaded) = (sheet.part(Part::Wind), loaded_levels(levels, &Key::new("wind"))?);
        let place = |axis: Axis| {
            sheet.section(format_args!("Wind along {axis}"));
            sheet.scope(axis, format_args!("along {axis}"))
        };
        if let Some(forces) = &self.forces {
            if self.speed.stated || self.exposure.stated {
                return Err(forces
                    .key
                    .refuse("given forces replace the calculation from a wind speed", "keep `forces`, or `speed` and `exposure`"));
            }
            let given = forces_by_level(levels, forces)?;
            return Ok(Axis::BOTH.map(|axis| {
                let sheet = place(axis);
                let stories = StoryForces::record(sheet, &loaded, |place, index| record_given(place, given[index]));
                let base = record_base(sheet, stories.base_shear(), stories.moment());
                if axis == Axis::X {
                    stories.present(sheet, "Wind, in either direction", axis, &[], base);
                    warn_of_unused(sheet, "because the story forces for wind are specified", self.pressure_keys());
                }
                record_factored(sheet, code, base[0])
            }));
        }
        let pressures = self.pressures(sheet, code, risk, &loaded, sway)?;
        sheet.not_checked(
            "Torsional wind cases, cladding and tornadoes. The roof is taken as flat, and its uplift is not in the overturning moment.",
        );
        let x = pressures.along(place(Axis::X), Axis::X)?;
        let y = pressures.along(place(Axis::Y), Axis::Y)?;
        if self.gust.as_ref().is_some_and(|gust| gust.value.is_some()) {
            warn_of_unused(sheet, "because the gust-effect factor is specified", [stated(&self.frequency), stated(&self.damping)]);
        } else if !x.is_flexible && !y.is_flexible {
            warn_of_unused(sheet, "because the building is rigid in both directions", [stated(&self.damping)]);
        }
        Ok([x.factored_shear, y.factored_shear])
    }

    /// The keys that only the calculation from a wind speed reads, where the file gives them.
    fn pressure_keys(&self) -> Vec<Option<&Key>> {
        vec![
            stated(&self.topography),
            stated(&self.directionality),
            stated(&self.ground_elevation),
            stated(&self.enclosure),
            present(self.parapet.as_ref()),
            stated(&self.frequency),
            stated(&self.damping),
            present(self.gust.as_ref()),
        ]
    }

    fn pressures<'a, 's>(
        &'a self,
        sheet: Sheet<'s>,
        code: Asce7,
        risk: RiskCategory,
        levels: &'a [&'a Level<'s>],
        sway: SwayKind,
    ) -> Result<Pressures<'a, 's>, Refusal> {
        let missing = |key: &Key| key.refuse("this key is required", "give `speed` and `exposure`, or else `forces`");
        let (speed, exposure) = (
            self.speed.value.as_ref().ok_or_else(|| missing(&self.speed.key))?,
            self.exposure.value.ok_or_else(|| missing(&self.exposure.key))?,
        );
        let plan = |level: &&Level<'s>| {
            level.plan.ok_or_else(|| level.key.child("plan").refuse("wind needs the size of each level", "give the lowest level a `plan`"))
        };
        let plans = levels.iter().map(plan).collect::<Result<Vec<_>, _>>()?;
        if self.ground_elevation.stated && !code.has_elevation_factor() {
            return Err(self
                .ground_elevation
                .key
                .refuse(format!("{} has no ground elevation factor", code.name()), "remove it, or use ASCE 7-16 or 7-22"));
        }
        sheet.section("Wind: velocity pressures");
        let speed = sheet.input("speed as V", "Basic wind speed", MPH, speed);
        let factors = [
            sheet.input("Kzt", "Topographic factor", NUMBER, &self.topography),
            sheet.input("Kd", "Directionality factor", NUMBER, &self.directionality),
        ];
        let elevation =
            code.has_elevation_factor().then(|| sheet.input("ground_elevation as z_e", "Ground elevation", FT, &self.ground_elevation));
        let least = code.least_wind_pressure(sheet);
        let site = code.wind_site(sheet, (exposure, risk), speed, factors, elevation);
        let height = sheet.step("h", "Height of the roof", FT, sum(levels.last().map(|top| top.elevation)));
        if let Some(top) = levels.last().filter(|_| height.above(site.gradient_height).holds) {
            return Err(top
                .key
                .child("elevation")
                .refuse(format!("the wind profile ends at {}", site.gradient_height), "give `wind.forces` from a study"));
        }
        let [_, at_roof] = site.velocity_pressure(sheet, ["Kh", "qh"], " at the roof", height);
        let [_, at_ground] = site.velocity_pressure(sheet, ["K0", "q0"], " at the ground", (0.0 * FT).into());
        let at_level = |level: &&Level<'s>| {
            site.velocity_pressure(sheet.minor().scope(&level.id, format_args!("level {}", level.id)), ["Kz", "qz"], "", level.elevation)[1]
        };
        let by_level = levels.iter().map(at_level).collect();
        sheet.cite(code.internal_pressure()).step(
            "p_internal as p_i",
            "Internal pressure, which acts both ways and cancels",
            PSF,
            self.enclosure.value * site.directed(at_roof),
        );
        let parapet = self.parapet_pressure(sheet, code, &site, height);
        Ok(Pressures { input: self, code, sway, site, levels, plans, height, by_level, at_ground, at_roof, parapet, least })
    }

    /// Its height, and the pressure on both parapets together.
    fn parapet_pressure<'s>(&self, sheet: Sheet<'s>, code: Asce7, site: &WindSite<'s>, roof: Term<'s>) -> Option<(Term<'s>, Term<'s>)> {
        let parapet = self.parapet.as_ref().filter(|parapet| parapet.value.base > 0.0)?;
        let parapet = sheet.input("parapet as h_p", "Height of the parapet", FT, parapet);
        let [_, at_top] = site.velocity_pressure(sheet, ["Kp", "qp"], " at its top", roof + parapet);
        let (cited, title) = (sheet.cite(code.parapet_pressure()), "Pressure on both parapets, with 1.5 + 1.0");
        Some((parapet, cited.step("p_parapet as p_p", title, PSF, 2.5 * site.directed(at_top))))
    }
}

fn record_base<'s>(sheet: Sheet<'s>, shear: Term<'s>, moment: Term<'s>) -> [Term<'s>; 2] {
    [sheet.step("V", "Base shear", KIP, shear), sheet.step("M", "Overturning moment", KIP_FT, moment)]
}

fn record_factored<'s>(sheet: Sheet<'s>, code: Asce7, shear: Term<'s>) -> Term<'s> {
    sheet.cite(code.strength_combinations()).step("Vu", "Factored base shear", KIP, code.factored_wind(shear))
}

impl<'s> Pressures<'_, 's> {
    fn along(&self, sheet: Sheet<'s>, axis: Axis) -> Result<Direction<'s>, Refusal> {
        let greatest = |axis: Axis| {
            sum(self.plans.iter().map(|plan| plan[axis]).reduce(|most, next| if next.above(most).holds { next } else { most }))
        };
        let along = sheet.step("L", "Length along the wind", FT, greatest(axis));
        let shape = WindShape { height: self.height, along, across: sheet.step("B", "Width across it", FT, greatest(axis.across())) };
        let Gust { factor: gust, is_flexible } = self.gust_factor(sheet, axis, shape)?;
        let leeward = self.surface_pressures(sheet, axis, shape, gust);

        let (cited, top) = (sheet.cite(self.code.wind_pressures()), self.levels.len() - 1);
        let wall =
            |index: usize| self.levels.get(index).and_then(|level| level.story).map(|story| story * self.plans[index][axis.across()] / 2.0);
        let parapet = self.parapet.map(|(height, pressure)| {
            (sheet.step("A_parapet as A_p", "Area of the parapet", FT2, height * self.plans[top][axis.across()]), pressure)
        });
        let (mut areas, mut windward) = (Vec::new(), Vec::new());
        let stories = StoryForces::record(sheet, self.levels, |place, index| {
            let pressure = 0.8 * self.site.directed(self.by_level[index]) * gust;
            let pressure = place.cite(self.code.wind_pressures()).step("p_windward as p_w", "Windward pressure", PSF, pressure);
            let area = place.step("A", "Wall area", FT2, sum(wall(index).into_iter().chain(wall(index + 1))));
            areas.insert(0, area);
            windward.insert(0, pressure);
            let on_parapet = parapet.filter(|_| index == top).map(|(area, pressure)| pressure * area);
            place.step("F", "Story force", KIP, sum([(pressure - leeward) * area].into_iter().chain(on_parapet)))
        });
        let calculated = sheet.step("V_calc", "Sum of the story forces", KIP, stories.base_shear());
        let on_ground = (0.8 * self.site.directed(self.at_ground) * gust - leeward) * sum(wall(0));
        sheet.step(
            "total as F_total",
            "All the wind on the building",
            KIP,
            calculated + cited.step("F_ground", "Force that goes straight to the ground", KIP, on_ground),
        );

        let exposed = areas.iter().copied().zip(self.levels.iter().map(|level| level.elevation));
        let exposed: Vec<_> = exposed.chain(parapet.map(|(area, _)| (area, self.height))).collect();
        let base = self.base_forces(sheet, axis, [calculated, stories.moment()], &exposed);
        stories.present(
            sheet,
            &format!("Wind along {axis}"),
            axis,
            &[("Velocity pressure", &self.by_level), ("Windward", &windward), ("Wall area", &areas)],
            base,
        );
        Ok(Direction { factored_shear: record_factored(sheet, self.code, base[0]), is_flexible })
    }

    /// The shear and the moment of the story forces, or those of the code's least pressure on the `exposed` areas at their heights.
    fn base_forces(
        &self,
        sheet: Sheet<'s>,
        axis: Axis,
        [calculated, moment]: [Term<'s>; 2],
        exposed: &[(Term<'s>, Term<'s>)],
    ) -> [Term<'s>; 2] {
        let least_shear =
            sheet.step("V_min", "Shear under the minimum pressure", KIP, self.least * sum(exposed.iter().copied().map(|(area, _)| area)));
        let moment = sheet.step("M_calc", "Moment of the story forces", KIP_FT, moment);
        let least_moment = sheet.step(
            "M_min",
            "Moment under the minimum pressure",
            KIP_FT,
            self.least * sum(exposed.iter().copied().map(|(area, height)| area * height)),
        );
        let base = record_base(sheet, max(calculated, least_shear), max(moment, least_moment));
        if least_shear.above(calculated).holds {
            sheet.warn(format_args!(
                "Along {axis} the code's minimum pressure sets the base shear, which is more than the story forces add up to."
            ));
        }
        base
    }

    fn gust_factor(&self, sheet: Sheet<'s>, axis: Axis, shape: WindShape<'s>) -> Result<Gust<'s>, Refusal> {
        let (input, cited, title) = (self.input, sheet.cite(self.code.gust_effects()), "Gust-effect factor");
        let frequency = self.frequency(sheet, axis, shape);
        if let Some(Input { value: Some(factor), key, stated }) = &input.gust {
            let factor = sheet.input("G", title, NUMBER, &Given { value: *factor, key: key.clone(), stated: *stated });
            return Ok(Gust { factor, is_flexible: false });
        }
        let frequency = frequency?.map(|frequency| (frequency, frequency.below(1.0 * HZ)));
        let deciding = frequency.map_or(cited, |(_, is_flexible)| cited.because(is_flexible));
        let sway = frequency.filter(|(_, is_flexible)| is_flexible.holds).map(|(frequency, _)| frequency);
        deciding.choice("response", "The building is", if sway.is_some() { "flexible" } else { "rigid" });
        let factor = match sway.map(|frequency| (frequency, sheet.input("damping as β", "Damping ratio", NUMBER, &input.damping))) {
            None if input.gust.is_none() => cited.step("G", title, NUMBER, 0.85),
            sway => self.site.gust_factor(sheet, shape, sway),
        };
        Ok(Gust { factor, is_flexible: sway.is_some() })
    }

    /// None for a low-rise building, which is rigid.
    fn frequency(&self, sheet: Sheet<'s>, axis: Axis, shape: WindShape<'s>) -> Result<Option<Term<'s>>, Refusal> {
        if let Some(given) = &self.input.frequency.value {
            return Ok(Some(sheet.input("n1", "Natural frequency", HZ, &given[axis])));
        }
        if shape.height.at_most(min(min(60.0 * FT, shape.along), shape.across)).holds {
            sheet.note("The building is low-rise: no higher than 60 ft, or than its least width.");
            return Ok(None);
        }
        let elevations = || self.levels.iter().map(|level| level.elevation);
        let effective = sum(elevations().zip(&self.plans).map(|(elevation, plan)| elevation * plan[axis])) / sum(elevations());
        let effective = sheet.minor().step("L_eff", "Effective length", FT, effective);
        if shape.height.above(300.0 * FT).holds || shape.height.at_least(4.0 * effective).holds {
            let cause = "the approximate frequency holds only up to 300 ft, and under 4 times the building's length";
            return Err(self.input.frequency.key.refuse(cause, "give the `frequency` from an analysis"));
        }
        Ok(Some(self.code.approximate_frequency(sheet, self.sway, shape.height)))
    }

    /// Records the pressures that do not vary with height, and gives the leeward one.
    fn surface_pressures(&self, sheet: Sheet<'s>, axis: Axis, shape: WindShape<'s>, gust: Term<'s>) -> Term<'s> {
        let (cited, gusting) = (sheet.cite(self.code.wind_pressures()), self.site.directed(self.at_roof) * gust);
        sheet.heading("Walls and roof");
        let coefficient = self.code.leeward_coefficient(sheet, shape);
        let leeward = cited.step("p_leeward as p_lee", "Leeward pressure", PSF, gusting * coefficient);
        let side = cited.step("p_side", "Side wall pressure", PSF, -0.7 * gusting);
        let mut rows = vec![row!["Leeward wall", coefficient.amount(), leeward], row!["Side walls", -0.7 * NUMBER, side]];
        for ((start, coefficient), zone) in self.code.roof_coefficients(sheet.minor(), shape).into_iter().zip(1..) {
            let pressure =
                cited.minor().step(format_args!("p_roof{zone}"), format_args!("Roof pressure, zone {zone}"), PSF, gusting * coefficient);
            rows.push(row![format!("Roof, from {}", print::feet_and_inches(start * shape.height.base())), coefficient.amount(), pressure]);
        }
        rows.push(row![
            "Roof, second case",
            -0.18 * NUMBER,
            cited.minor().step("p_roof_least", "Roof pressure, second case", PSF, -0.18 * gusting)
        ]);
        let caption = format!(
            "Wind along {axis}: external pressures, with G = {gust}. Suction is negative, and roof zones start at the windward edge"
        );
        sheet.table(Placement::Chapter, || Table::new(caption, &["Surface", "Coefficient", "Pressure"], rows));
        leeward
    }
}

//! What a system is designed for: the grid, the loads, and the criteria for deflection, depth, fire and vibration.

use super::Pricing;
use crate::codes::aci318::ConcreteExposure;
use crate::codes::asce7::{CombinedRoofLoads, LiveLoad, Occupancy};
use crate::codes::ibc::{self, FireRating};
use crate::codes::vibration::{self, EQUIPMENT, Equipment, Walking};
use crate::input::{Axis, Codes, FloorInput, Limits};
use crate::loads::Grid;
use crate::sheet::unused::{stated, warn_of_unused};
use crate::sheet::{CheckKind, Clause, Given, Input, Key, Refusal, Sheet, Term, Verdict, governing};
use crate::units::*;

pub struct Floor<'s> {
    pub codes: Codes,
    pub grid: Grid<'s>,
    pub superimposed: Term<'s>,
    /// On a roof it is the equivalent live load, which covers snow.
    pub live: LiveLoad<'s>,
    /// For the methods that combine snow themselves.
    pub roof: Option<CombinedRoofLoads<'s>>,
    pub facade: Term<'s>,
    pub criteria: Criteria<'s>,
    /// The book's unit costs, and the built-in ones.
    pub rates: &'s dyn Pricing,
    pub default_rates: &'s dyn Pricing,
    /// The author names a listed fire assembly for this system.
    pub has_fire_assembly: bool,
    /// The system's own key, for a refusal that no one value causes.
    pub key: Key,
}

#[derive(Clone)]
pub struct Criteria<'s> {
    /// The divisors of the span.
    pub live_deflection: Term<'s>,
    pub total_deflection: Term<'s>,
    pub depth: Option<Term<'s>>,
    pub fire: Option<FireRating>,
    pub exposure: ConcreteExposure,
    pub has_open_plan: bool,
    pub vibration: Vibration<'s>,
}

#[derive(Clone)]
pub struct Vibration<'s> {
    /// True where the file asks for the checks. Otherwise they are advisory.
    pub binds: bool,
    /// The superimposed load that is really there.
    pub load: Term<'s>,
    pub damping: Term<'s>,
    pub limit: Term<'s>,
    least_frequency: Term<'s>,
    pub equipment: Option<(Input<Equipment>, &'static Walking)>,
}

impl<'s> Criteria<'s> {
    pub fn record(sheet: Sheet<'s>, floor: &FloorInput, limits: &Limits) -> Self {
        let place = sheet.scope("limits", "");
        let live_deflection = place.input("live as n_L", "Span over the allowed live deflection", NUMBER, &limits.live);
        let total_deflection = place.input("total as n_T", "Span over the allowed total deflection", NUMBER, &limits.total);
        let depth = limits.depth.as_ref().map(|depth| place.input("depth as D_max", "Greatest depth of the floor", IN, depth));
        let rating = floor.fire_rating.as_ref().map(|rating| sheet.input("fire_rating as t_fire", "Fire rating", HOUR, rating));
        let fire = rating.and_then(|rating| FireRating::covering(rating.to(HOUR)));
        let exposure = super::exposure::record(sheet, floor);
        Self {
            live_deflection,
            total_deflection,
            depth,
            fire,
            exposure,
            has_open_plan: floor.has_open_plan(),
            vibration: Vibration::record(sheet.scope("vibration", ""), floor),
        }
    }

    /// Checks `delta_live` of a member against its span.
    pub fn check_live(&self, sheet: Sheet<'s>, deflection: Term<'s>, span: Term<'s>) -> Verdict {
        let limit = sheet.step("delta_live_limit as δ_L,max", "Allowed live-load deflection", IN, span / self.live_deflection);
        sheet.about(CheckKind::LiveDeflection).check("deflection_live", "Live-load deflection", deflection, limit)
    }

    pub fn check_total(&self, sheet: Sheet<'s>, deflection: Term<'s>, span: Term<'s>) -> Verdict {
        let limit = sheet.step("delta_total_limit as δ_T,max", "Allowed total deflection", IN, span / self.total_deflection);
        sheet.about(CheckKind::TotalDeflection).check("deflection_total", "Total deflection", deflection, limit)
    }

    /// Checks both, by the building code's table.
    pub fn check_deflections(&self, sheet: Sheet<'s>, live: Term<'s>, total: Term<'s>, span: Term<'s>) {
        self.check_live(sheet.cite(ibc::DEFLECTION), live, span);
        self.check_total(sheet.cite(ibc::DEFLECTION), total, span);
    }

    /// True if a floor of this depth, in inches, is within any limit.
    pub fn allows_depth(&self, depth: f64) -> bool {
        self.depth.is_none_or(|limit| at_most(depth, limit.base()))
    }
}

/// How a floor answers to walking.
#[derive(Clone, Copy)]
pub struct Response<'s> {
    pub acceleration: Term<'s>,
    pub limit: Term<'s>,
}

impl<'s> Vibration<'s> {
    fn record(sheet: Sheet<'s>, floor: &FloorInput) -> Self {
        let (input, cited) = (&floor.vibration.value, sheet.cite(vibration::WALKING));
        let floor_use = input.floor_use;
        let by_use = |name: &str, title: &str, unit: Unit, given: &Option<_>, listed: f64| match given {
            Some(given) => sheet.input(name, title, unit, given),
            None => {
                let key = floor.vibration.key.child(name.split(' ').next().unwrap_or(name));
                sheet.keyed(&key, sheet.assumed(name, format_args!("{title}: {}", floor_use.name), unit, listed * unit))
            }
        };
        let dead = sheet.input("dead as q_vD", "Ceiling and ducts present, for vibration", PSF, &input.dead);
        let live = by_use("live as q_vL", "Live load present, for vibration", PSF, &input.live, floor_use.live);
        let damping = by_use("damping as β", "Damping ratio", NUMBER, &input.damping, floor_use.damping);
        let limit =
            cited.listed("limit as a_o", format_args!("Tolerable acceleration: {}", floor_use.name), PERCENT, floor_use.limit * PERCENT);
        let least_frequency = cited.listed("least_frequency as f_min", "Least natural frequency", HZ, 3.0 * HZ);
        sheet
            .unconfirmed("The vibration methods, and the loads, damping and limits for each use, follow AISC Design Guide 11 as recalled.");
        if floor_use.name == "residence" && input.damping.is_none() {
            sheet.note("The damping taken for a residence needs full-height partitions in the bay.");
        }
        warn_of_unsuited_limit(sheet, floor);
        let equipment = input.equipment.clone().map(|equipment| (equipment, input.walking.value));
        if equipment.is_none() {
            warn_of_unused(sheet, "without a criterion for sensitive equipment", [stated(&input.walking)]);
        }
        Self { binds: floor.vibration.stated, load: dead + live, damping, limit, least_frequency, equipment }
    }

    /// Records `ap_limit`, and checks the acceleration and the frequency.
    pub fn check(&self, sheet: Sheet<'s>, frequency: Term<'s>, acceleration: Term<'s>, limit: Term<'s>) -> Response<'s> {
        let sheet = self.checking(sheet, vibration::WALKING);
        let limit = sheet.step("ap_limit as a_max", "Limit on the acceleration", PERCENT, limit);
        sheet.check("walking", "Walking vibration", acceleration, limit);
        sheet.check("frequency", "Natural frequency", self.least_frequency, frequency);
        Response { acceleration, limit }
    }

    pub fn checking(&self, sheet: Sheet<'s>, clause: Clause) -> Sheet<'s> {
        sheet.about(CheckKind::Vibration).cite(clause).advisory_if(!self.binds)
    }

    /// The estimate for concrete floors: a mass of `weight` that sags `deflection`, taken as resonant at every frequency.
    pub fn estimate(&self, sheet: Sheet<'s>, deflection: Term<'s>, weight: Term<'s>) -> Response<'s> {
        let frequency = vibration::frequency(sheet, "fn", "Natural frequency", deflection);
        let weight = sheet.step("W", "Weight that moves", KIP, weight);
        let acceleration = vibration::resonant_acceleration(sheet, frequency, self.damping, weight);
        sheet.not_checked("Vibration under rhythmic activity.");
        let response = self.check(sheet, frequency, acceleration, self.limit);
        self.check_equipment(sheet, frequency, weight);
        response
    }

    /// Checks any criterion for sensitive equipment, at the floor's lowest `frequency`.
    pub fn check_equipment(&self, sheet: Sheet<'s>, frequency: Term<'s>, weight: Term<'s>) {
        let Some((equipment, walking)) = &self.equipment else { return };
        sheet.heading("Sensitive equipment");
        let (name, title) = ("V_limit", "Tolerable velocity");
        let limit = match equipment.value {
            Equipment::Curve(halvings) => {
                let title = format_args!("{title}, VC-{}", char::from(b'A' + halvings));
                sheet.cite(EQUIPMENT).listed(name, title, IN_PER_S, 0.002 * math::powi(0.5, halvings.into()) * IN_PER_S)
            }
            Equipment::Velocity(value) => sheet.input(name, title, IN_PER_S, &Given { value, key: equipment.key.clone(), stated: true }),
        };
        let frequency = sheet.cite(EQUIPMENT).step("f_equipment as f", "Lowest natural frequency", HZ, frequency);
        let velocity = walking.velocity(sheet, frequency, self.damping, weight);
        self.checking(sheet, EQUIPMENT).check("equipment", "Vibration of equipment", velocity, limit);
        if sheet.is_recording() {
            let [velocity, limit] = [velocity, limit].map(|term| print::number(1e6 * term.to(IN_PER_S)));
            sheet.note(format_args!(
            "That is {velocity} micro-inches a second, against {limit}. It is a screening estimate, with walker and equipment at mid-bay."
        ));
        }
    }
}

/// Walking comfort is all that is checked without a criterion for equipment, and some occupancies need more.
fn warn_of_unsuited_limit(sheet: Sheet<'_>, floor: &FloorInput) {
    let input = &floor.vibration.value;
    let occupancy = floor.occupancy.map_or("", |occupancy| occupancy.name);
    let is_judged_as_office = input.floor_use.name.ends_with("office");
    let has_instruments = ["laboratory", "operating-room"].contains(&occupancy) || input.floor_use.name == "laboratory";
    let has_crowds = floor.occupancy.is_some_and(Occupancy::is_assembly) || input.floor_use.name == "assembly";
    if has_instruments && input.equipment.is_none() {
        let text = match (is_judged_as_office, occupancy) {
            (true, "laboratory") => {
                "The laboratory is judged by an office's vibration limit. Sensitive equipment requires a stricter criterion."
            }
            (true, _) => "The operating room is judged by an office's vibration limit. Surgery requires a stricter criterion.",
            (false, _) => "Vibration is checked for walking comfort only, as no criterion for sensitive equipment is specified.",
        };
        sheet.warn_with_hint(text, "Give it as `floor.vibration.equipment`.");
    }
    if has_crowds && is_judged_as_office {
        let text = "The place of assembly is judged by an office's vibration limit. Vibration under rhythmic activity is not checked.";
        sheet.warn_with_hint(text, "`floor.vibration.use: assembly` sets its loads and damping for walking.");
    } else if has_crowds {
        sheet.warn("Vibration is checked for walking only. Rhythmic activity, which often governs a place of assembly, is not checked.");
    }
}

impl<'s> Floor<'s> {
    /// The live load for deflection, deck and joists.
    pub fn service_live(&self) -> LiveLoad<'s> {
        self.roof.map_or(self.live, |roof| LiveLoad { unreduced: roof.service, ..self.live })
    }

    /// A continuous floor needs two spans each way, and columns that leave a clear span. Gives the columns' size.
    pub fn continuous_columns(&self) -> Result<[Term<'s>; 2], Refusal> {
        let column = self.grid.column()?;
        for axis in Axis::BOTH {
            if self.grid.spans[axis].len() < 2 {
                return Err(self.grid.keys[axis].refuse(
                    "this floor is continuous, so it needs at least two spans each way",
                    "list the spans beside the typical bay too",
                ));
            }
            if (column[axis] + 12.0 * IN).above(self.grid.shortest(axis)).holds {
                return Err(self.grid.keys[axis]
                    .refuse("the columns leave less than a foot of one of these spans clear", "check the spans and `grid.column`"));
            }
        }
        Ok(column)
    }

    /// Warns, if there is a facade, that the members under it are not designed. `carried_by` names what does take it.
    pub fn warn_of_facade(&self, sheet: Sheet<'s>, carried_by: Option<&str>) {
        if self.facade.base() <= 0.0 {
            return;
        }
        let facade = self.facade;
        match carried_by {
            Some(part) => {
                sheet.warn(format_args!("The facade load of {facade} is applied only to {part}. The other edge members are not designed."))
            }
            None => sheet.warn(format_args!(
                "The facade load of {facade} is on no member that is designed. The edge members require their own design."
            )),
        }
    }

    /// Makes the system conditional on its fire rating, unless the author names a listed assembly.
    pub fn doubt_fire_rating(&self, sheet: Sheet<'s>, shortfall: impl std::fmt::Display) {
        if !self.has_fire_assembly {
            let text = format_args!("The fire rating is not shown: {shortfall}. A listed assembly with that rating would clear this.");
            sheet.conditional(text, Some("Name it as `fire_assembly`."));
        }
    }

    /// Warns if a line that crosses `axis` carries more floor than the one that is designed.
    pub fn warn_of_wider_line(&self, sheet: Sheet<'s>, axis: Axis) {
        let designed = self.grid.wider_line(axis);
        self.warn_of_line_wider_than(sheet, axis, designed.index, designed.width().base());
    }

    /// The same, where the `designed` line's load is that of `width` inches of floor.
    pub fn warn_of_line_wider_than(&self, sheet: Sheet<'s>, axis: Axis, designed: usize, width: f64) {
        if !sheet.is_recording() {
            return;
        }
        let widths = self.grid.spans[axis].windows(2).map(|pair| (pair[0].base() + pair[1].base()) / 2.0);
        if let Some((_, line)) = governing(widths.zip(1..), |(other, _)| *other).filter(|(other, _)| !at_most(*other, width)) {
            let [wider, designed] = [line, designed].map(|line| axis.line_name(line));
            sheet.warn(format_args!(
                "Line {wider} carries more floor than line {designed}, which is the one designed. It needs a design of its own."
            ));
        }
    }

    /// The vibration of a concrete floor of this `weight`, which sags `dead_deflection` under all its dead load.
    pub fn concrete_vibration(&self, sheet: Sheet<'s>, weight: Term<'s>, dead_deflection: Term<'s>) -> Response<'s> {
        sheet.section("Vibration");
        let (sheet, criteria) = (sheet.scope("vibration", ""), &self.criteria.vibration);
        let sag = sheet.step("delta_dead as Δ", "Greatest dead-load deflection, anywhere on the floor", IN, dead_deflection);
        let moving = sheet.step("wv as q_v", "Load that is really there", PSF, weight + criteria.load);
        let deflection = sheet.step(
            "delta as δ_v",
            "Deflection under it, with 1.2 times the modulus",
            IN,
            sag * (moving / (1.2 * (weight + self.superimposed))),
        );
        criteria.estimate(sheet, deflection, moving * self.grid.bay(Axis::X) * self.grid.bay(Axis::Y))
    }
}

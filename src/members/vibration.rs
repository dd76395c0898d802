//! The vibration criteria, and the checks of a floor's frequency and moving weight against them.

use crate::codes::asce7::Occupancy;
pub use crate::codes::vibration::Response;
use crate::codes::vibration::{self, EQUIPMENT, Equipment, UseKind, Walking};
use crate::input::FloorInput;
use crate::sheet::unused::{stated, warn_of_unused};
use crate::sheet::{CheckKind, Clause, Given, Input, Sheet, Term, text};
use crate::units::*;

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

/// A rectangular panel of a concrete floor.
pub struct ConcretePanel<'s> {
    pub length: Term<'s>,
    pub width: Term<'s>,
    /// Of the structure alone.
    pub weight: Term<'s>,
    pub superimposed: Term<'s>,
    /// Under both of those loads.
    pub dead_deflection: Term<'s>,
}

impl<'s> Vibration<'s> {
    pub(super) fn record(sheet: Sheet<'s>, floor: &FloorInput) -> Self {
        let input = &floor.vibration.value;
        let cited = sheet.cite(vibration::WALKING);
        let floor_use = input.floor_use;
        let by_use = |name: &str, symbol: &str, title: &str, unit: Unit, given: &Option<_>, listed: f64| match given {
            Some(given) => sheet.input(format_args!("{name} as {symbol}"), title, unit, given),
            None => {
                let key = floor.vibration.key.child(name);
                sheet.keyed(
                    &key,
                    sheet.assumed(format_args!("{name} as {symbol}"), format_args!("{title}: {}", floor_use.name), unit, listed * unit),
                )
            }
        };
        let dead = sheet.input("dead as q_vD", "Actual ceiling and MEP load, for vibration", PSF, &input.dead);
        let live = by_use("live", "q_vL", "Actual live load, for vibration", PSF, &input.live, floor_use.live);
        let damping = by_use("damping", "β", "Damping ratio", NUMBER, &input.damping, floor_use.damping);
        let limit =
            cited.listed("limit as a_o", format_args!("Acceleration limit: {}", floor_use.name), PERCENT, floor_use.limit * PERCENT);
        let least_frequency = cited.listed("least_frequency as f_min", "Minimum natural frequency", HZ, vibration::LEAST_FREQUENCY);
        sheet
            .unconfirmed("The vibration methods, and the loads, damping and limits for each use, follow AISC Design Guide 11, but were not checked against the published guide.");
        if floor_use.kind == UseKind::Residence && input.damping.is_none() {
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
    pub fn check(&self, sheet: Sheet<'s>, frequency: Term<'s>, Response { acceleration, limit }: Response<'s>) -> Response<'s> {
        let sheet = self.checking(sheet, vibration::WALKING);
        let limit = sheet.step("ap_limit as a_max", "Acceleration limit", PERCENT, limit);
        sheet.check("walking", "Walking vibration", acceleration, limit);
        sheet.check("frequency", "Natural frequency", self.least_frequency, frequency);
        Response { acceleration, limit }
    }

    pub fn checking(&self, sheet: Sheet<'s>, clause: Clause) -> Sheet<'s> {
        sheet.about(CheckKind::Vibration).cite(clause).advisory_if(!self.binds)
    }

    /// Estimates the vibration of a concrete `panel`, all of which moves.
    pub fn check_concrete(&self, sheet: Sheet<'s>, panel: &ConcretePanel<'s>) -> Response<'s> {
        let sag = sheet.step("delta_dead as Δ", "Maximum dead load deflection of the floor", IN, panel.dead_deflection);
        let moving = sheet.step("wv as q_v", "Supported weight (actual dead and live load)", PSF, panel.weight + self.load);
        let deflection = vibration::concrete_deflection(sheet, sag, moving, panel.weight + panel.superimposed);
        self.estimate(sheet, deflection, moving * panel.length * panel.width)
    }

    /// The estimate for concrete floors: a mass of `weight` that sags `deflection`, taken as resonant at every frequency.
    pub fn estimate(&self, sheet: Sheet<'s>, deflection: Term<'s>, weight: Term<'s>) -> Response<'s> {
        let frequency = vibration::frequency(sheet, "fn", "Natural frequency", deflection);
        let weight = sheet.step("W", "Effective panel weight", KIP, weight);
        let acceleration = vibration::resonant_acceleration(sheet, frequency, self.damping, weight);
        sheet.not_checked("Vibration under rhythmic activity.");
        let response = self.check(sheet, frequency, Response { acceleration, limit: self.limit });
        self.check_equipment(sheet, frequency, weight);
        response
    }

    /// Checks any criterion for sensitive equipment, at the floor's lowest `frequency`.
    pub fn check_equipment(&self, sheet: Sheet<'s>, frequency: Term<'s>, weight: Term<'s>) {
        let Some((equipment, walking)) = &self.equipment else { return };
        sheet.heading("Sensitive equipment");
        let name = "V_limit";
        let title = "Velocity limit";
        let limit = match equipment.value {
            Equipment::Curve(halvings) => {
                let title = format_args!("{title}, VC-{}", char::from(b'A' + halvings));
                sheet.cite(EQUIPMENT).listed(name, title, IN_PER_S, vibration::curve_velocity(halvings))
            }
            Equipment::Velocity(value) => sheet.input(name, title, IN_PER_S, &Given { value, key: equipment.key.clone(), stated: true }),
        };
        let frequency = sheet.cite(EQUIPMENT).step("f_equipment as f", "Fundamental natural frequency", HZ, frequency);
        let velocity = walking.velocity(sheet, frequency, self.damping, weight);
        self.checking(sheet, EQUIPMENT).check("equipment", "Vibration of sensitive equipment", velocity, limit);
        let in_micro_inches = |velocity: Term<'s>| 1e6 * velocity.to(IN_PER_S) * NUMBER;
        sheet.note(text!(
            "That is ",
            in_micro_inches(velocity),
            " micro-inches a second, against ",
            in_micro_inches(limit),
            ". It is a screening estimate, with walker and equipment at mid-bay."
        ));
    }
}

/// Walking comfort is all that is checked without a criterion for equipment, and some occupancies need more.
fn warn_of_unsuited_limit(sheet: Sheet<'_>, floor: &FloorInput) {
    let input = &floor.vibration.value;
    let occupancy = floor.occupancy.map_or("", |occupancy| occupancy.name);
    let is_judged_as_office = input.floor_use.kind == UseKind::Office;
    let has_instruments = ["laboratory", "operating-room"].contains(&occupancy) || input.floor_use.kind == UseKind::Laboratory;
    let has_crowds = floor.occupancy.is_some_and(Occupancy::is_assembly) || input.floor_use.kind == UseKind::Assembly;
    if is_judged_as_office && ["residential", "hotel"].contains(&occupancy) {
        sheet.note(
            "Vibration is evaluated with the live load and damping of an office. A residence with full-height partitions has more damping.",
        );
    }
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

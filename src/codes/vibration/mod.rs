//! AISC Design Guide 11, second edition: floor vibration under walking.

mod equipment;
pub mod steel_framing;

pub use equipment::{Equipment, Walking, curve_velocity};

use crate::sheet::{Clause, Sheet, Term, ToText, max};
use crate::units::*;

const GUIDE: &str = "AISC Design Guide 11";
const IMPULSES: Clause = Clause::new(GUIDE, "ch. 2");
pub const FREQUENCY: Clause = Clause::new(GUIDE, "ch. 3");
pub const WALKING: Clause = Clause::new(GUIDE, "ch. 4");
pub const EQUIPMENT: Clause = Clause::new(GUIDE, "ch. 6");

/// Below it, people can make a floor resonate by jumping.
pub const LEAST_FREQUENCY: Amount = Amount::new(3.0, HZ);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UseKind {
    Office,
    Residence,
    Laboratory,
    Assembly,
    Mall,
}

#[derive(Debug, PartialEq)]
pub struct FloorUse {
    pub name: &'static str,
    pub kind: UseKind,
    /// The live load that is really there, in psf.
    pub live: f64,
    pub damping: f64,
    /// In percent of g.
    pub limit: f64,
}

impl FloorUse {
    pub const ALL: &[Self] = &[
        Self { name: "office", kind: UseKind::Office, live: 11.0, damping: 0.03, limit: 0.5 },
        Self { name: "electronic-office", kind: UseKind::Office, live: 8.0, damping: 0.025, limit: 0.5 },
        Self { name: "residence", kind: UseKind::Residence, live: 6.0, damping: 0.05, limit: 0.5 },
        Self { name: "laboratory", kind: UseKind::Laboratory, live: 8.0, damping: 0.03, limit: 0.5 },
        Self { name: "assembly", kind: UseKind::Assembly, live: 0.0, damping: 0.02, limit: 0.5 },
        Self { name: "mall", kind: UseKind::Mall, live: 0.0, damping: 0.02, limit: 1.5 },
    ];
}

/// The natural frequency of a floor that sags `deflection` under its own mass.
pub fn frequency<'s>(sheet: Sheet<'s>, name: &str, title: impl ToText, deflection: Term<'s>) -> Term<'s> {
    sheet.cite(FREQUENCY).step(name, title, HZ, 0.18 * (386.0 * IN_PER_S2 / deflection).sqrt())
}

/// Records `delta` of a concrete floor under the load that is `moving`, from its `sag` under the design `dead` load.
/// Concrete is stiffer under a quick load.
pub fn concrete_deflection<'s>(sheet: Sheet<'s>, sag: Term<'s>, moving: Term<'s>, dead: Term<'s>) -> Term<'s> {
    sheet.step("delta as Δ_v", "Deflection with the dynamic modulus", IN, sag * (moving / (1.2 * dead)))
}

/// How a floor responds to walking.
#[derive(Clone, Copy)]
pub struct Response<'s> {
    pub acceleration: Term<'s>,
    pub limit: Term<'s>,
}

/// Records `ap` by the method that suits the `frequency`. Above 9 Hz, people tolerate more than the `tolerable` acceleration.
pub fn walking_response<'s>(
    sheet: Sheet<'s>,
    frequency: Term<'s>,
    damping: Term<'s>,
    weight: Term<'s>,
    tolerable: Term<'s>,
) -> Response<'s> {
    let resonates = frequency.at_most(9.0 * HZ);
    let sheet = sheet.because(resonates);
    if resonates.holds {
        Response { acceleration: resonant_acceleration(sheet, frequency, damping, weight), limit: tolerable }
    } else {
        Response { acceleration: impulsive_acceleration(sheet, frequency, damping, weight), limit: tolerable * (frequency / (8.0 * HZ)) }
    }
}

const ACCELERATION: &str = "Peak acceleration ratio";

/// Records `ap` for a floor that resonates with a harmonic of the steps.
pub fn resonant_acceleration<'s>(sheet: Sheet<'s>, frequency: Term<'s>, damping: Term<'s>, weight: Term<'s>) -> Term<'s> {
    sheet.cite(WALKING).step("ap", ACCELERATION, PERCENT, 65.0 * LB * (-(0.35 * frequency.per(HZ))).exp() / (damping * weight))
}

/// Records `ap` for a floor over 9 Hz, which feels each step as an impulse.
fn impulsive_acceleration<'s>(sheet: Sheet<'s>, frequency: Term<'s>, damping: Term<'s>, weight: Term<'s>) -> Term<'s> {
    let harmonic = max(5.0, (frequency / (2.2 * HZ)).ceil());
    let harmonic = sheet.cite(IMPULSES).step("H", "Step frequency harmonic matching the natural frequency", NUMBER, harmonic);
    let cycles = Term::PI * harmonic * damping;
    let decay = sheet.step("decay as ρ", "Decay factor between footsteps", NUMBER, ((1.0 - (-(4.0 * cycles)).exp()) / cycles).sqrt());
    let peak = 154.0 * LB / weight * ((frequency.per(HZ) / harmonic).pow(1.43) / frequency.per(HZ).pow(0.3)) * decay;
    sheet.cite(IMPULSES).step("ap", ACCELERATION, PERCENT, peak)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    /// The guide's office example, as recalled.
    #[test]
    fn a_floor_that_resonates() {
        with_sheet(|sheet| {
            let frequency = frequency(sheet, "fn", "Frequency", given(sheet, "delta", 0.785 * IN));
            assert_near(frequency, 3.99 * HZ, 0.002);
            let response = respond(sheet, frequency, 109.0 * KIP);
            assert_near(response.acceleration, 0.49 * PERCENT, 0.01);
            assert_near(response.limit, 0.5 * PERCENT, 1e-9);
        });
    }

    /// Computed from the formula.
    #[test]
    fn a_floor_that_feels_impulses() {
        with_sheet(|sheet| {
            let response = respond(sheet, given(sheet, "fn", 10.0 * HZ), 50.0 * KIP);
            assert_near(response.acceleration, 0.558 * PERCENT, 0.001);
            assert_near(response.limit, 0.625 * PERCENT, 1e-9);
        });
    }

    /// Computed from the formula.
    #[test]
    fn concrete_under_a_quick_load() {
        with_sheet(|sheet| {
            let deflection = concrete_deflection(
                sheet,
                given(sheet, "sag", 0.3 * IN),
                given(sheet, "moving", 100.0 * PSF),
                given(sheet, "dead", 125.0 * PSF),
            );
            assert_near(deflection, 0.2 * IN, 1e-9);
        });
    }

    fn respond<'s>(sheet: Sheet<'s>, frequency: Term<'s>, weight: Amount) -> Response<'s> {
        walking_response(
            sheet,
            frequency,
            given(sheet, "beta", 0.03 * NUMBER),
            given(sheet, "W", weight),
            given(sheet, "limit", 0.5 * PERCENT),
        )
    }
}

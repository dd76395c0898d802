//! AISC Design Guide 11, second edition: floor vibration under walking.

use crate::sheet::{Clause, Sheet, Term, ToText, max};
use crate::units::*;

const GUIDE: &str = "AISC Design Guide 11";
pub const FREQUENCY: Clause = Clause::new(GUIDE, "ch. 3");
pub const WALKING: Clause = Clause::new(GUIDE, "ch. 4");
pub const EQUIPMENT: Clause = Clause::new(GUIDE, "ch. 6");

#[derive(Debug, PartialEq)]
pub struct FloorUse {
    pub name: &'static str,
    /// The live load that is really there, in psf.
    pub live: f64,
    pub damping: f64,
    /// In percent of g.
    pub limit: f64,
}

impl FloorUse {
    pub const ALL: &[Self] = &[
        Self { name: "office", live: 11.0, damping: 0.03, limit: 0.5 },
        Self { name: "electronic-office", live: 8.0, damping: 0.025, limit: 0.5 },
        Self { name: "residence", live: 6.0, damping: 0.05, limit: 0.5 },
        Self { name: "laboratory", live: 8.0, damping: 0.03, limit: 0.5 },
        Self { name: "assembly", live: 0.0, damping: 0.02, limit: 0.5 },
        Self { name: "mall", live: 0.0, damping: 0.02, limit: 1.5 },
    ];
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Equipment {
    /// VC-A is 0. Each further letter halves the velocity.
    Curve(u8),
    Velocity(Quantity),
}

#[derive(Debug, PartialEq)]
pub struct Walking {
    pub name: &'static str,
    /// Steps a second.
    pace: f64,
    /// The frequencies in Hz between which resonance gives way to impulses, and the decay rate γ. Very slow walking does not resonate.
    resonance: Option<(f64, f64, f64)>,
}

impl Walking {
    pub const ALL: &[Self] = &[
        Self { name: "very-slow", pace: 1.25, resonance: None },
        Self { name: "slow", pace: 1.6, resonance: Some((6.0, 8.0, 0.10)) },
        Self { name: "moderate", pace: 1.85, resonance: Some((7.0, 9.0, 0.09)) },
        Self { name: "fast", pace: 2.1, resonance: Some((8.0, 10.0, 0.08)) },
    ];

    /// Records `V`, the velocity at mid-bay with the walker there too.
    pub fn velocity<'s>(&self, sheet: Sheet<'s>, frequency: Term<'s>, damping: Term<'s>, weight: Term<'s>) -> Term<'s> {
        let sheet = sheet.cite(EQUIPMENT);
        let pace = sheet.listed("f_step", format_args!("Step frequency, {} walking", self.name), HZ, self.pace * HZ);
        let scale = |force: f64| force * LB / (damping * weight);
        let impulsive = |f: Term<'s>| {
            let build_up = 1.0 - (-(2.0 * damping * Term::PI * f / pace)).exp();
            scale(250.0) * (pace.per(HZ).pow(2.43) / f.per(HZ).pow(1.8)) * build_up * (1.0 * IN_PER_S)
        };
        let title = "Velocity at mid-bay";
        let Some((low, high, decay)) = self.resonance else { return sheet.step("V", title, IN_PER_S, impulsive(frequency)) };
        let resonant = |f: Term<'s>| scale(175.0) / f.per(HZ).sqrt() * (-(decay * f.per(HZ))).exp() * (1.0 * IN_PER_S);
        let low = sheet.listed("fL", "Top of the resonant range", HZ, low * HZ);
        let high = sheet.listed("fU", "Start of the impulsive range", HZ, high * HZ);
        let (resonates, is_impulsive) = (frequency.at_most(low), frequency.at_least(high));
        if resonates.holds {
            sheet.because(resonates).step("V", title, IN_PER_S, resonant(frequency))
        } else if is_impulsive.holds {
            sheet.because(is_impulsive).step("V", title, IN_PER_S, impulsive(frequency))
        } else {
            let from = sheet.because(resonates).step("VL", "Velocity at the top of the resonant range", IN_PER_S, resonant(low));
            let to = sheet.because(is_impulsive).step("VU", "Velocity at the start of the impulsive range", IN_PER_S, impulsive(high));
            sheet.step("V", title, IN_PER_S, from + (to - from) * ((frequency - low) / (high - low)))
        }
    }
}

/// The natural frequency of a floor that sags `deflection` under its own mass.
pub fn frequency<'s>(sheet: Sheet<'s>, name: &str, title: impl ToText, deflection: Term<'s>) -> Term<'s> {
    sheet.cite(FREQUENCY).step(name, title, HZ, 0.18 * (386.0 * IN_PER_S2 / deflection).sqrt())
}

const ACCELERATION: &str = "Peak acceleration, as a share of g";

/// Records `ap` for a floor that resonates with a harmonic of the steps.
pub fn resonant_acceleration<'s>(sheet: Sheet<'s>, frequency: Term<'s>, damping: Term<'s>, weight: Term<'s>) -> Term<'s> {
    sheet.cite(WALKING).step("ap", ACCELERATION, PERCENT, 65.0 * LB * (-(0.35 * frequency.per(HZ))).exp() / (damping * weight))
}

/// Records `ap` for a floor over 9 Hz, which feels each step as an impulse.
pub fn impulsive_acceleration<'s>(sheet: Sheet<'s>, frequency: Term<'s>, damping: Term<'s>, weight: Term<'s>) -> Term<'s> {
    let harmonic = max(5.0, (frequency / (2.2 * HZ)).ceil());
    let harmonic = sheet.cite(Clause::new(GUIDE, "ch. 2")).step("H", "Harmonic of the steps that meets the frequency", NUMBER, harmonic);
    let cycles = Term::PI * harmonic * damping;
    let decay = sheet.step("decay as ρ", "Decay between steps", NUMBER, ((1.0 - (-(4.0 * cycles)).exp()) / cycles).sqrt());
    let peak = 154.0 * LB / weight * ((frequency.per(HZ) / harmonic).pow(1.43) / frequency.per(HZ).pow(0.3)) * decay;
    sheet.cite(Clause::new(GUIDE, "ch. 2")).step("ap", ACCELERATION, PERCENT, peak)
}

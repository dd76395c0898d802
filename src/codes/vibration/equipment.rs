//! Chapter 6: the velocity that walking causes under sensitive equipment.

use super::EQUIPMENT;
use crate::sheet::{Sheet, Term};
use crate::units::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Equipment {
    /// VC-A is 0. Each further letter halves the velocity.
    Curve(u8),
    Velocity(Quantity),
}

/// The tolerable velocity of a generic criterion: 2,000 micro-inches a second for VC-A.
pub fn curve_velocity(halvings: u8) -> Amount {
    0.002 * math::powi(0.5, halvings.into()) * IN_PER_S
}

#[derive(Debug, PartialEq)]
pub struct Walking {
    pub name: &'static str,
    /// Steps a second.
    pace: f64,
    /// Very slow walking does not resonate.
    resonance: Option<Resonance>,
}

/// Between two frequencies, in Hz, resonance gives way to impulses.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Resonance {
    low: f64,
    high: f64,
    /// γ.
    decay: f64,
}

impl Walking {
    pub const ALL: &[Self] = &[
        Self { name: "very-slow", pace: 1.25, resonance: None },
        Self { name: "slow", pace: 1.6, resonance: Some(Resonance { low: 6.0, high: 8.0, decay: 0.10 }) },
        Self { name: "moderate", pace: 1.85, resonance: Some(Resonance { low: 7.0, high: 9.0, decay: 0.09 }) },
        Self { name: "fast", pace: 2.1, resonance: Some(Resonance { low: 8.0, high: 10.0, decay: 0.08 }) },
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
        let Some(Resonance { low, high, decay }) = self.resonance else { return sheet.step("V", title, IN_PER_S, impulsive(frequency)) };
        let resonant = |f: Term<'s>| scale(175.0) / f.per(HZ).sqrt() * (-(decay * f.per(HZ))).exp() * (1.0 * IN_PER_S);
        let low = sheet.listed("fL", "Upper frequency of the resonant range", HZ, low * HZ);
        let high = sheet.listed("fU", "Lower frequency of the impulsive range", HZ, high * HZ);
        let resonates = frequency.at_most(low);
        let is_impulsive = frequency.at_least(high);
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    /// Computed from the formulas: resonant, between the ranges, impulsive, and too slow to resonate.
    #[test]
    fn velocity_at_mid_bay() {
        for (pace, frequency, expected) in
            [("fast", 6.0, 0.019648), ("fast", 9.0, 0.010415), ("fast", 12.0, 0.005074), ("very-slow", 6.0, 0.004522)]
        {
            with_sheet(|sheet| {
                let walking = Walking::ALL.iter().find(|walking| walking.name == pace).unwrap();
                let velocity = walking.velocity(
                    sheet,
                    given(sheet, "f", frequency * HZ),
                    given(sheet, "beta", 0.03 * NUMBER),
                    given(sheet, "W", 75.0 * KIP),
                );
                assert_near(velocity, expected * IN_PER_S, 0.001);
            });
        }
    }

    /// VC-C is 500 micro-inches a second, as recalled.
    #[test]
    fn generic_criteria() {
        assert_near(curve_velocity(2).into(), 0.0005 * IN_PER_S, 1e-9);
    }
}

//! The statics of a simple span under a line load, and equal point loads at equal spaces.

use crate::codes::Asce7;
use crate::codes::asce7::Combination;
use crate::sheet::sketch::{EffectSteps, EqualLoads, Figure, Loading, Sketch};
use crate::sheet::{Placement, Sheet, Term, sum};
use crate::units::*;

#[derive(Clone, Copy)]
pub struct SimpleSpan<'s> {
    pub length: Term<'s>,
    pub points: Option<PointLoads<'s>>,
}

#[derive(Clone, Copy)]
pub struct PointLoads<'s> {
    /// One more than the number of loads.
    pub spaces: Term<'s>,
    pub spacing: Term<'s>,
    /// The midspan moment is this times P·L.
    moment_factor: Term<'s>,
    /// The midspan deflection is this times P·L³/EI.
    deflection_factor: Term<'s>,
}

#[derive(Clone, Copy)]
pub struct Load<'s> {
    pub line: Option<Term<'s>>,
    /// One of the point loads.
    pub point: Option<Term<'s>>,
}

impl<'s> Load<'s> {
    pub fn uniform(line: Term<'s>) -> Self {
        Self { line: Some(line), point: None }
    }

    pub fn at_points(point: Term<'s>) -> Self {
        Self { line: None, point: Some(point) }
    }

    /// The sum of the effects of its two parts.
    fn effect(self, of_line: impl Fn(Term<'s>) -> Term<'s>, of_point: impl Fn(Term<'s>) -> Option<Term<'s>>) -> Term<'s> {
        sum(self.point.and_then(of_point).into_iter().chain(self.line.map(of_line)))
    }
}

/// The load that strength is checked under beside the dead load, and how the two combine.
#[derive(Clone, Copy)]
pub struct Variable<'s> {
    pub load: Load<'s>,
    pub combination: Combination,
}

impl<'s> Variable<'s> {
    pub fn live(load: Load<'s>) -> Self {
        Self { load, combination: Combination::DEAD_AND_LIVE }
    }

    /// A roof's live and snow load, which are factored already.
    pub fn factored(load: Load<'s>) -> Self {
        Self { load, combination: Combination::DEAD_AND_FACTORED }
    }
}

/// A factored load with its midspan moment.
#[derive(Clone, Copy)]
pub struct Factored<'s> {
    pub load: Load<'s>,
    pub moment: Term<'s>,
}

impl<'s> SimpleSpan<'s> {
    pub fn new(length: Term<'s>) -> Self {
        Self { length, points: None }
    }

    pub fn with_points(sheet: Sheet<'s>, length: Term<'s>, spaces: Term<'s>, spacing: Term<'s>) -> Self {
        // The sums of P·a/2 and of P·a(3L² − 4a²)/48 over the loads, in closed form.
        let n = spaces;
        let is_even = spaces.count().is_multiple_of(2);
        let parity = if is_even { "even" } else { "odd" };
        let moment = if is_even { n / 8.0 } else { (n.pow(2) - 1.0) / (8.0 * n) };
        let deflection = match is_even {
            true => (5.0 * n.pow(2) - 4.0) / (384.0 * n),
            false => (5.0 * n.pow(4) - 4.0 * n.pow(2) - 1.0) / (384.0 * n.pow(3)),
        };
        let moment_factor =
            sheet.step("k_M", format_args!("Moment coefficient of the point loads, for an {parity} number of spaces"), NUMBER, moment);
        let deflection_factor = sheet.step("k_delta as k_Δ", "Deflection coefficient of the point loads", NUMBER, deflection);
        Self { length, points: Some(PointLoads { spaces, spacing, moment_factor, deflection_factor }) }
    }

    pub fn moment(&self, load: Load<'s>) -> Term<'s> {
        load.effect(|w| w * self.length.pow(2) / 8.0, |p| Some(self.points?.moment_factor * p * self.length))
    }

    pub fn shear(&self, load: Load<'s>) -> Term<'s> {
        load.effect(|w| w * self.length / 2.0, |p| Some((self.points?.spaces - 1.0) * p / 2.0))
    }

    pub fn deflection(&self, load: Load<'s>, modulus: Term<'s>, inertia: Term<'s>) -> Term<'s> {
        let of_point = |p: Term<'s>| Some(self.points?.deflection_factor * p * self.length.pow(3) / (modulus * inertia));
        load.effect(|w| 5.0 * w * self.length.pow(4) / (384.0 * modulus * inertia), of_point)
    }

    /// The moment at `x`, which has `passed` point loads between it and the support.
    pub fn moment_at(&self, load: Load<'s>, x: Term<'s>, passed: usize) -> Term<'s> {
        let of_point = |p: Term<'s>| {
            let PointLoads { spaces, spacing, .. } = self.points?;
            let reaction = (spaces - 1.0) * x / 2.0;
            Some(match passed {
                0 => p * reaction,
                1 => p * (reaction - (x - spacing)),
                _ => p * (reaction - passed as f64 * (x - (passed + 1) as f64 / 2.0 * spacing)),
            })
        };
        load.effect(|w| w * x * (self.length - x) / 2.0, of_point)
    }

    /// Records `wu`, `Pu` and `Mu`, each followed by `suffix`, for the combination that gives the larger midspan moment.
    pub fn factor(&self, sheet: Sheet<'s>, code: Asce7, suffix: &str, dead: Load<'s>, variable: Variable<'s>) -> Factored<'s> {
        let live = variable.load;
        let title =
            if variable.combination == Combination::DEAD_AND_LIVE { "Live load moment" } else { "Factored live and snow load moment" };
        let (combination, why) = match (self.points, dead.line, live.line) {
            (None, Some(dead), Some(live)) => variable.combination.or_dead_alone(dead, live),
            _ => {
                let dead = sheet.step(format_args!("MD{suffix}"), "Dead load moment", KIP_FT, self.moment(dead));
                let live = sheet.step(format_args!("ML{suffix}"), title, KIP_FT, self.moment(live));
                variable.combination.or_dead_alone(dead, live)
            }
        };
        let cited = sheet.cite(code.strength_combinations());
        let point = dead.point.map(|point| {
            cited.because(why).step(format_args!("Pu{suffix}"), "Factored point load", KIP, combination.apply(point, live.point))
        });
        let cited = if point.is_none() { cited.because(why) } else { cited };
        let line =
            dead.line.map(|line| cited.step(format_args!("wu{suffix}"), "Factored line load", KLF, combination.apply(line, live.line)));
        let load = Load { line, point };
        Factored { load, moment: sheet.step(format_args!("Mu{suffix}"), "Factored moment", KIP_FT, self.moment(load)) }
    }

    pub fn sketch(&self, sheet: Sheet<'s>, Factored { load, moment }: Factored<'s>, shear: Term<'s>) {
        sheet.figure(Placement::Appendix, || {
            let point_loads = load.point.and_then(Term::step).zip(self.points.map(|points| points.spaces.count()));
            let loading = Loading {
                span: self.length.into(),
                line_load: load.line.and_then(Term::step),
                point_loads: point_loads.map(|(each, spaces)| EqualLoads { each, spaces }),
                effects: shear.step().zip(moment.step()).map(|(shear, moment)| EffectSteps { shear, moment }),
            };
            Figure::new("Factored loads, shear and moment", Sketch::Loading(loading))
        });
    }
}

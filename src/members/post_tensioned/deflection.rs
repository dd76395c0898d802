//! Deflection of a frame's span, on the gross section.

use super::Tendons;
use crate::analysis::frame::SpanForces;
use crate::members::simple_span::{Load, SimpleSpan};
use crate::sheet::{Sheet, Term, governing};
use crate::units::*;

/// At midspan, at once.
pub struct FrameDeflection<'s> {
    /// Under dead and balanced load.
    pub dead: Term<'s>,
    pub live: Term<'s>,
    /// The greatest in any span under dead load, without the tendons' lift, for vibration.
    pub dead_alone: Term<'s>,
}

/// One span in one load case.
#[derive(Clone, Copy)]
struct LoadedSpan {
    span: usize,
    forces: SpanForces,
}

impl<'s> Tendons<'_, 's> {
    pub fn deflection(&self, system: Sheet<'s>, span: usize) -> FrameDeflection<'s> {
        let frame = self.frame;
        let sheet = frame.sheet(system).announce();
        let dead = frame.under_dead.0[span];
        let lift = self.balanced.0[span];
        let net = SpanForces { load: dead.load.plus(1.0, lift.load), left: dead.left + lift.left, right: dead.right + lift.right, ..dead };
        let worst = |cases: &mut dyn Iterator<Item = LoadedSpan>| {
            let (found, _) = sheet.trial(|sheet| governing(cases, |&case| self.sag(sheet, "", "", case).base()));
            found.unwrap_or(LoadedSpan { span, forces: dead })
        };
        let live = worst(&mut frame.under_live.iter().map(|case| LoadedSpan { span, forces: case.solution.0[span] }));
        let dead_alone = worst(&mut frame.under_dead.0.iter().enumerate().map(|(span, &forces)| LoadedSpan { span, forces }));
        FrameDeflection {
            dead: self.sag(sheet, "D", "dead and balanced load", LoadedSpan { span, forces: net }),
            live: self.sag(sheet, "L", "live load", live),
            dead_alone: self.sag(sheet.minor(), "v", "dead load alone", dead_alone),
        }
    }

    /// Records the deflection at midspan. Its steps end in `suffix`.
    fn sag(&self, sheet: Sheet<'s>, suffix: &str, cause: &str, LoadedSpan { span, forces }: LoadedSpan) -> Term<'s> {
        let modulus = self.frame.slab.materials.modulus;
        let inertia = self.frame.section.inertia;
        let length = self.frame.line.spans[span];
        let uses = self.uses(span);
        let load = 12.0 * forces.load.uniform * PLF;
        let load = sheet.solved(format_args!("w_delta_{suffix} as w"), format_args!("Span {}, under {cause}", span + 1), KLF, load, &uses);
        let ends = (forces.left + forces.right) * LB_IN;
        let ends = sheet.solved(format_args!("M_ends_{suffix} as sumM"), "Sum of the end moments", KIP_FT, ends, &uses);
        let simple = SimpleSpan::new(length).deflection(Load::uniform(load), modulus, inertia);
        sheet.step(format_args!("delta_{suffix}"), "Deflection at midspan", IN, simple + ends * length.pow(2) / (16.0 * modulus * inertia))
    }
}

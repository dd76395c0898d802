//! Deflection of a post-tensioned floor, on the gross section. The two frames' midspan values add.

use super::tendons::Tendons;
use crate::analysis::frame::SpanForces;
use crate::members::ServiceDeflection;
use crate::members::simple_span::{Load, SimpleSpan};
use crate::sheet::{Sheet, Term, governing, greatest, max};
use crate::units::*;

/// Gives the deflection of the typical bay, and the greatest under dead load without the tendons' lift.
pub fn check<'s>(system: Sheet<'s>, frames: &[Tendons<'_, 's>; 2]) -> (ServiceDeflection<'s>, Term<'s>) {
    system.section("Deflection");
    let floor = frames[0].frame.site.floor;
    let [x, y] = frames.each_ref().map(|tendons| {
        let (frame, sheet, span) = (tendons.frame, tendons.frame.sheet(system).announce(), floor.grid.typical[tendons.frame.axis]);
        let (dead, lift) = (frame.under_dead.0[span], tendons.balanced.0[span]);
        let net = SpanForces { load: dead.load.plus(1.0, lift.load), left: dead.left + lift.left, right: dead.right + lift.right, ..dead };
        let worst = |cases: &mut dyn Iterator<Item = (usize, SpanForces)>| {
            sheet
                .trial(|sheet| governing(cases, |&(span, forces)| tendons.sag(sheet, "", "", span, forces).base()))
                .0
                .unwrap_or((span, dead))
        };
        let live = worst(&mut frame.under_live.iter().map(|solution| (span, solution.0[span])));
        let unlifted = worst(&mut frame.under_dead.0.iter().copied().enumerate());
        [
            tendons.sag(sheet, "D", "dead and balanced load", span, net),
            tendons.sag(sheet, "L", "live load", span, live.1),
            tendons.sag(sheet.minor(), "v", "dead load alone", unlifted.0, unlifted.1),
        ]
    });
    system.heading("The typical bay");
    let dead = system.step("delta_dead as δ_D", "Deflection under dead and balanced load", IN, x[0] + y[0]);
    let live = system.step("delta_live as δ_L", "Live-load deflection", IN, x[1] + y[1]);
    let (cited, span) = (
        system.cite(floor.codes.concrete.prestressed_deflection()),
        greatest(frames.iter().map(|tendons| floor.grid.bay(tendons.frame.axis))),
    );
    floor.criteria.check_live(cited, live, span);
    floor.criteria.check_total(
        cited,
        system.step("delta_total as δ_T", "Creep and live-load deflection", IN, max(0.0, 2.0 * dead + live)),
        span,
    );
    (ServiceDeflection::with_creep(dead, live).record(system), x[2] + y[2])
}

impl<'s> Tendons<'_, 's> {
    /// Records the midspan deflection of a span under these `forces`. Its steps end in `suffix`.
    fn sag(&self, sheet: Sheet<'s>, suffix: &str, cause: &str, span: usize, forces: SpanForces) -> Term<'s> {
        let (modulus, inertia, length, uses) = (self.frame.site.modulus, self.frame.inertia, self.frame.lengths[span], self.uses(span));
        let load = sheet.solved(
            format_args!("w_delta_{suffix} as w"),
            format_args!("Span {}, under {cause}", span + 1),
            KLF,
            12.0 * forces.load.uniform * PLF,
            &uses,
        );
        let ends = sheet.solved(
            format_args!("M_ends_{suffix} as sumM"),
            "Sum of its end moments",
            KIP_FT,
            (forces.left + forces.right) * LB_IN,
            &uses,
        );
        let simple = SimpleSpan::new(length).deflection(Load::uniform(load), modulus, inertia);
        sheet.step(format_args!("delta_{suffix}"), "Deflection at midspan", IN, simple + ends * length.pow(2) / (16.0 * modulus * inertia))
    }
}

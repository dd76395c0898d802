//! Cast-in-place reinforced concrete floors.

mod beam;
mod input;
mod one_way;
mod slab;
mod two_way;

pub use input::{flat_plate, flat_slab, one_way_slab, slab_on_beams};

use super::Floor;
use crate::codes::Aci318;
use crate::codes::aci318::{Deflections, Reinforced};
use crate::sheet::{CheckKind, Refusal, Sheet, Term, UnmetAdvice, governing};
use crate::units::*;
use input::Common;

/// What every concrete floor is made of and stands on.
#[derive(Clone, Copy)]
struct Site<'a, 's> {
    input: &'a Common,
    floor: &'a Floor<'s>,
    rc: Reinforced<'s>,
    density: Term<'s>,
    column: [Term<'s>; 2],
    column_modulus: Term<'s>,
    story_height: Term<'s>,
}

impl<'a, 's> Site<'a, 's> {
    fn record(sheet: Sheet<'s>, input: &'a Common, floor: &'a Floor<'s>) -> Result<Self, Refusal> {
        let (code, column, story_height) = (floor.codes.concrete, floor.continuous_columns()?, floor.grid.story_height()?);
        if code < Aci318::E19 && !at_most(input.rebar.fy.to(KSI), 75.0) {
            return Err(input
                .rebar
                .fy
                .key
                .refuse(format!("the thickness table of {} ends at 75 ksi", code.name()), "lower it, or use ACI 318-19"));
        }
        sheet.section("Materials");
        let fc = sheet.input("fc as f'_c", "Strength of the concrete", KSI, &floor.basis().durable_strength(&input.concrete.fc));
        let density = sheet.input("density as w_c", "Unit weight of the concrete", PCF, &input.concrete.density);
        let fy = sheet.input("fy", "Yield stress of the bars", KSI, &input.rebar.fy);
        let column_fc = input.column_fc.as_ref().map(|given| sheet.input("column_fc as f'_cc", "Strength of the columns", KSI, given));
        floor.basis().check_durability(sheet, fc);
        let rc = code.reinforced(sheet, fc, fy);
        let column_modulus = column_fc.map_or(rc.modulus, |fc| code.concrete_modulus(sheet, "Ecc", "Modulus of the columns", fc));
        sheet
            .not_checked("Edge frames, edge beams and their torsion, corner columns, openings, and point, lateral and construction loads.");
        sheet.not_checked("Bar cut-offs, development lengths and integrity bars. No shear reinforcement is used in slabs.");
        Ok(Self { input, floor, rc, density, column, column_modulus, story_height })
    }

    /// Checks each deflection where it is the greatest share of its span.
    fn check_deflections(&self, sheet: Sheet<'s>, spans: &[(Deflections<'s>, Term<'s>)], member: Deflecting) {
        let (code, criteria) = (self.rc.code, &self.floor.criteria);
        let worst = |of: fn(Deflections<'s>) -> Term<'s>| {
            let (span, _) = sheet.trial(|_| governing(spans, |(deflections, length)| of(*deflections).base() / length.base()));
            span.map(|&(deflections, length)| (of(deflections), length))
        };
        let limits = sheet.cite(code.deflection_limits());
        if let Some((live, span)) = worst(Deflections::live) {
            criteria.check_live(limits, sheet.step("delta_live as δ_L", "Live-load deflection", IN, live), span);
        }
        let is_advice =
            matches!(member, Deflecting::Slab { has_table_thickness: true, .. }) && criteria.total_deflection.at_most(240.0).holds;
        if let Some((long, span)) = worst(Deflections::long_term) {
            let cited = sheet.cite(code.long_term_deflection());
            let long = cited.step("delta_long", "Long-term and live-load deflection", IN, long);
            criteria.check_total(cited.advisory_if(is_advice), long, span);
        }
        if let Some((after, span)) = worst(Deflections::after_finishes).filter(|_| member != Deflecting::Beam) {
            let title = "Deflection after attachment of nonstructural elements";
            let after = limits.step("delta_after", title, IN, after);
            let limit = limits.step(
                "delta_after_limit as δ_A,max",
                "Limit on the deflection after attachment",
                IN,
                span / criteria.total_deflection,
            );
            // A search must pass it even where the code does not ask for it.
            let steers = !sheet.is_recording() && matches!(member, Deflecting::Slab { is_kept: false, .. });
            let rule = limits.about(CheckKind::DeflectionAfterFinishes).advisory_if(is_advice && !steers);
            rule.check("deflection_after_finishes", "Deflection after finishes", after, limit);
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Deflecting {
    Beam,
    Slab {
        /// Its long-term deflections are then only advice, unless the limit is stricter than the code's.
        has_table_thickness: bool,
        /// Its thickness is given and stays, so a search need not meet that advice.
        is_kept: bool,
    },
}

/// Gives both figures of the worst deflection of each kind that is only advice, and is over its limit.
fn warn_of_unmet_deflections(sheet: Sheet<'_>) {
    let kinds = [
        (CheckKind::TotalDeflection, "long-term and live load deflection"),
        (CheckKind::DeflectionAfterFinishes, "deflection after attachment of nonstructural elements"),
    ];
    for (kind, name) in kinds {
        if let Some(UnmetAdvice { place, demand, capacity }) = sheet.worst_unmet_advice(kind) {
            sheet.warn(format_args!(
                "The {name} of the {place} is {demand}, over its limit of {capacity}. The code accepts the slab by its minimum thickness."
            ));
        }
    }
}

/// Where only the deflection after finishes makes a designed slab thicker than `thinner`.
fn note_thickness_for_finishes(sheet: Sheet<'_>, thinner: f64) {
    sheet.warn(format_args!(
        "Deflection after attachment of nonstructural elements sets the slab thickness. \
         The code permits {}, which has its minimum thickness, and such a slab is usually cambered.",
        thinner * IN
    ));
}

fn note_deflection_rules(sheet: Sheet<'_>) {
    sheet.note("The code accepts either the least thickness or a calculated deflection. Partitions or finishes that sag would damage need a total limit of L/480.");
}

/// Once the last candidate has been recorded. A search has rules of its own, so that candidate may still pass the code's checks.
fn warn_of_failed_search(sheet: Sheet<'_>) {
    match sheet.holds() {
        true => sheet.warn("No size meets the search's own rules for minimum thickness, deflection and congestion. The last one tried is reported: it satisfies all required checks, but is not an economical design."),
        false => sheet.warn_of_no_design(),
    }
}

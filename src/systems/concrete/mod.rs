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
use crate::sheet::{Refusal, Sheet, Term, governing};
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
        let fc = sheet.input("fc as f'_c", "Strength of the concrete", KSI, &floor.durable_strength(&input.concrete.fc));
        let density = sheet.input("density as w_c", "Unit weight of the concrete", PCF, &input.concrete.density);
        let fy = sheet.input("fy", "Yield stress of the bars", KSI, &input.rebar.fy);
        let column_fc = input.column_fc.as_ref().map(|given| sheet.input("column_fc as f'_cc", "Strength of the columns", KSI, given));
        floor.check_durability(sheet, fc);
        let rc = code.reinforced(sheet, fc, fy);
        let column_modulus = column_fc.map_or(rc.modulus, |fc| code.concrete_modulus(sheet, "Ecc", "Modulus of the columns", fc));
        sheet
            .not_checked("Edge frames, edge beams and their torsion, corner columns, openings, and point, lateral and construction loads.");
        sheet.not_checked("Bar cut-offs, development lengths and integrity bars. No shear reinforcement is used in slabs.");
        Ok(Self { input, floor, rc, density, column, column_modulus, story_height })
    }

    /// Checks the live and the long-term deflection, each where it is the greatest share of its span.
    /// The long-term one is only advice for a slab that `has_table_thickness`, unless the limit is stricter than the code's.
    fn check_deflections(&self, sheet: Sheet<'s>, spans: &[(Deflections<'s>, Term<'s>)], has_table_thickness: bool) {
        let (code, criteria) = (self.rc.code, &self.floor.criteria);
        let worst = |of: fn(Deflections<'s>) -> Term<'s>| {
            let (span, _) = sheet.trial(|_| governing(spans, |(deflections, length)| of(*deflections).base() / length.base()));
            span.map(|&(deflections, length)| (of(deflections), length))
        };
        if let Some(((live, live_span), (long, long_span))) = worst(Deflections::live).zip(worst(Deflections::long_term)) {
            criteria.check_live(
                sheet.cite(code.deflection_limits()),
                sheet.step("delta_live as δ_L", "Live-load deflection", IN, live),
                live_span,
            );
            let (cited, is_advice) =
                (sheet.cite(code.long_term_deflection()), has_table_thickness && criteria.total_deflection.at_most(240.0).holds);
            criteria.check_total(
                cited.advisory_if(is_advice),
                cited.step("delta_long", "Long-term and live-load deflection", IN, long),
                long_span,
            );
        }
    }
}

fn note_deflection_rules(sheet: Sheet<'_>) {
    sheet.note("The code accepts either the least thickness or a calculated deflection. Partitions or finishes that sag would damage need a total limit of L/480.");
}

/// Once the last candidate has been recorded. A search has rules of its own, so that candidate may still pass the code's checks.
fn warn_of_failed_search(sheet: Sheet<'_>) {
    match sheet.holds() {
        true => sheet.warn("No size has both the code's least depth and uncongested bars. The last one tried is reported: it passes every binding check, but is not an economical design."),
        false => sheet.warn_of_no_design(),
    }
}

//! The limits on the deflection of reinforced concrete members.

use super::Materials;
use crate::codes::Aci318;
use crate::codes::aci318::Deflections;
use crate::sheet::{CheckKind, Sheet, Term, governing};
use crate::units::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Deflecting {
    Beam,
    Slab {
        /// Its long-term deflections are then only advice, unless the limit is stricter than the code's.
        has_table_thickness: bool,
        /// Its thickness is given and stays, so a search need not meet that advice.
        is_kept: bool,
    },
}

#[derive(Clone, Copy)]
pub struct SpanDeflection<'s> {
    pub deflections: Deflections<'s>,
    /// The length that its limits are a share of.
    pub length: Term<'s>,
}

impl<'s> Materials<'_, 's> {
    /// Checks each deflection where it is the greatest share of its span.
    pub fn check_deflections(&self, sheet: Sheet<'s>, spans: &[SpanDeflection<'s>], member: Deflecting) {
        let code = self.rc.code;
        let criteria = self.basis.criteria;
        let worst = |of: fn(Deflections<'s>) -> Term<'s>| {
            sheet.trial(|_| governing(spans, |span| of(span.deflections).base() / span.length.base())).0
        };
        let limits = sheet.cite(code.deflection_limits());
        if let Some(span) = worst(Deflections::live) {
            let live = sheet.step("delta_live as Δ_L", "Live load deflection", IN, span.deflections.live());
            criteria.check_live(limits, live, span.length);
        }
        let is_advice = matches!(member, Deflecting::Slab { has_table_thickness: true, .. })
            && criteria.total_deflection.at_most(Aci318::SPAN_OVER_HARMLESS_DEFLECTION).holds;
        if let Some(span) = worst(Deflections::long_term) {
            let cited = sheet.cite(code.long_term_deflection());
            let long_term = cited.step("delta_long", "Long-term plus live load deflection", IN, span.deflections.long_term());
            criteria.check_total(cited.advisory_if(is_advice), long_term, span.length);
        }
        if let Some(span) = worst(Deflections::after_finishes).filter(|_| member != Deflecting::Beam) {
            let title = "Deflection after attachment of nonstructural elements";
            let after = limits.step("delta_after", title, IN, span.deflections.after_finishes());
            let title = "Allowable deflection after attachment of nonstructural elements";
            let limit = limits.step("delta_after_limit as Δ_A,max", title, IN, span.length / criteria.total_deflection);
            // A search must pass it even where the code does not ask for it.
            let steers = !sheet.is_recording() && matches!(member, Deflecting::Slab { is_kept: false, .. });
            let rule = limits.about(CheckKind::DeflectionAfterFinishes).advisory_if(is_advice && !steers);
            rule.check("deflection_after_finishes", "Deflection after attachment of nonstructural elements", after, limit);
        }
    }
}

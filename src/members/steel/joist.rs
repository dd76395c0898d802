//! A K-series joist under a uniform load.

use super::{AppliedLoads, CatalogSize, JoistInput, Member, Pick, Profile};
use crate::catalog::Joist;
use crate::codes::sji::{self, JoistStiffness};
use crate::members::w_beam::{is_within, warn_if_too_deep};
use crate::members::{Basis, ServiceDeflection};
use crate::sheet::sketch::{Figure, Loading, Sketch};
use crate::sheet::{Key, Placement, Refusal, Sheet, Term, text};
use crate::units::*;

impl JoistInput {
    /// The given joist, or else every one within `max_depth` whose table reaches `span`, which `span_key` sets.
    pub fn candidates(&self, span: Term<'_>, span_key: &Key) -> Result<Vec<&'static Joist>, Refusal> {
        let span = span.to(FT) * FT;
        let reaches = |joist: &Joist| at_most(span.number, joist.last_span());
        if let Some(joist) = self.section.given {
            if reaches(joist) {
                return Ok(vec![joist]);
            }
            return Err(self.section.key.refuse(
                text!("the table for ", joist, " ends at ", joist.last_span() * FT, ", and the span is ", span),
                "give a deeper joist, or leave it to be designed",
            ));
        }
        if !Joist::all().iter().any(reaches) {
            return Err(span_key.refuse(text!("K-series joists span at most 60 ft, and this span is ", span), "shorten it, or use W beams"));
        }
        let joists: Vec<_> =
            Joist::all().iter().filter(|joist| reaches(joist) && is_within(joist.depth(), self.max_depth.as_ref())).collect();
        match &self.max_depth {
            Some(limit) if joists.is_empty() => {
                Err(limit.key.refuse(text!("no joist this shallow spans ", span), "allow at least 8 in, and 1/24 of the span"))
            }
            _ => Ok(joists),
        }
    }

    /// Notes the `joist` that was designed, or warns of a given one that is too deep.
    pub fn note_choice<'s>(&self, sheet: Sheet<'s>, joist: &Joist, depth: Term<'s>) {
        warn_if_too_deep(sheet, "joist", depth, self.max_depth.as_ref());
        sheet.designed(&self.section, joist.name.as_str());
    }
}

/// All that is known of a joist before its size is chosen.
pub struct JoistSpan<'a, 's> {
    pub basis: Basis<'a, 's>,
    pub span: Term<'s>,
    pub spacing: Term<'s>,
    pub slab_weight: Term<'s>,
    pub loads: &'a AppliedLoads<'s>,
}

struct LineLoads<'s> {
    live: Term<'s>,
    total: Term<'s>,
}

impl<'s> JoistSpan<'_, 's> {
    pub fn check(&self, sheet: Sheet<'s>, joist: &'static Joist) -> Member<'s> {
        let span = self.span;
        let table = sheet.cite(Joist::SOURCE);
        sheet.designation("section", "Section", joist);
        let weight = table.listed("self_weight as w_s", "Joist self-weight", PLF, joist.weight * PLF);
        let depth = table.listed("d", "Depth", IN, joist.depth() * IN);
        let LineLoads { live, total } = self.record_loads(sheet, weight);

        sheet.heading("Strength");
        table.check("load", "Total load", total, sji::allowed_load(sheet, joist, span));

        sheet.heading("Deflection");
        let stiffness = JoistStiffness::record(sheet, joist, span);
        let under_live = sheet.step("delta_live as Δ_L", "Live load deflection", IN, stiffness.deflection(live));
        let under_total =
            sheet.step("delta_total as Δ_T", "Total deflection, ignoring the standard camber", IN, stiffness.deflection(total));
        self.basis.criteria.check_deflections(sheet, under_live, under_total, span);
        let inertia = stiffness.inertia(sheet);
        sheet.not_checked("Joist seats and bridging.");

        Member {
            pick: Pick { size: CatalogSize::Joist(joist), studs: 0 },
            profile: Profile { weight, depth, inertia, area: None },
            section: None,
            span,
            studs: None,
            stud_layout: None,
            camber: None,
            deflection: ServiceDeflection::of_steel(under_live, under_total),
            economy: Member::economy(sheet, weight, span, None),
        }
    }

    fn record_loads(&self, sheet: Sheet<'s>, own_weight: Term<'s>) -> LineLoads<'s> {
        sheet.heading("Loads");
        let live = self.loads.reduced_live(sheet, self.basis.codes.loads, self.span * self.spacing);
        let live = sheet.step("wL", "Live load on the joist", PLF, live * self.spacing);
        sheet.same_as("w_live", live);
        let total = (self.slab_weight + self.loads.superimposed) * self.spacing + own_weight + live;
        let total = sheet.step("w_total", "Total service load", PLF, total);
        sheet.figure(Placement::Appendix, || {
            let loading = Loading { span: self.span.into(), line_load: total.step(), point_loads: None, effects: None };
            Figure::new("Service load", Sketch::Loading(loading))
        });
        LineLoads { live, total }
    }
}

//! A K-series joist, from the Steel Joist Institute's load table.

use super::bay::Layout;
use super::input::JoistInput;
use super::member::{CatalogSize, Member, Pick, Profile};
use crate::catalog::Joist;
use crate::members::ServiceDeflection;
use crate::members::w_beam::is_within;
use crate::sheet::sketch::{Figure, Loading, Sketch};
use crate::sheet::{Key, Placement, Refusal, Sheet, Term};
use crate::units::*;

/// The given joist, or else every one within `max_depth` whose table reaches `span`, in feet.
pub fn candidates(input: &JoistInput, span: f64, span_key: &Key) -> Result<Vec<&'static Joist>, Refusal> {
    let reaches = |joist: &Joist| at_most(span, joist.last_span());
    if let Some(joist) = input.section.given {
        let cause = format!("the table for {} ends at {} ft, and the span is {}", joist.name, joist.last_span(), span * FT);
        return if reaches(joist) {
            Ok(vec![joist])
        } else {
            Err(input.section.key.refuse(cause, "give a deeper joist, or leave it to be designed"))
        };
    }
    if !Joist::all().iter().any(reaches) {
        return Err(
            span_key.refuse(format!("K-series joists span at most 60 ft, and this span is {}", span * FT), "shorten it, or use W beams")
        );
    }
    let joists: Vec<_> = Joist::all().iter().filter(|joist| reaches(joist) && is_within(joist.depth(), input.max_depth.as_ref())).collect();
    match &input.max_depth {
        Some(limit) if joists.is_empty() => {
            Err(limit.key.refuse(format!("no joist this shallow spans {}", span * FT), "allow at least 8 in, and 1/24 of the span"))
        }
        _ => Ok(joists),
    }
}

pub fn check<'s>(sheet: Sheet<'s>, layout: &Layout<'_, 's>, joist: &'static Joist) -> Member<'s> {
    let (floor, span, s, table) = (layout.bay.floor, layout.bay.infill_span, layout.spacing, sheet.cite(Joist::SOURCE));
    sheet.designation("section", "Section", joist);
    let weight = table.listed("self_weight as w_s", "Weight of the joist", PLF, joist.weight * PLF);
    let depth = table.listed("d", "Depth", IN, joist.depth() * IN);
    sheet.heading("Loads");
    let live = floor.codes.loads.reduced_live(sheet, floor.service_live(), 2.0, span * s);
    let live = sheet.step("wL", "Live load on the joist", PLF, live * s);
    sheet.same_as("w_live", live);
    let total = sheet.step("w_total", "Total service load", PLF, (layout.slab.strip.weight + floor.superimposed) * s + weight + live);
    sheet.figure(Placement::Appendix, || {
        Figure::new(
            "Service load",
            Sketch::Loading(Loading { span: span.base(), line_load: total.step(), point_loads: None, effects: None }),
        )
    });

    sheet.heading("Strength");
    let allowed = read_table(table, "w_allow", "Allowed total load", joist, &joist.total, span);
    table.check("load", "Total load", total, allowed);

    sheet.heading("Deflection");
    let stiff = read_table(table, "w_360", "Load for a deflection of L/360", joist, &joist.l360, span);
    let deflection = |load: Term<'s>| load / stiff * (span / 360.0);
    let under_live = sheet.step("delta_live as δ_L", "Live-load deflection", IN, deflection(live));
    let under_total = sheet.step("delta_total as δ_T", "Total deflection, ignoring the standard camber", IN, deflection(total));
    floor.criteria.check_deflections(sheet, under_live, under_total, span);
    let inertia =
        table.step("I as I_j0", "Moment of inertia", IN4, 26.767e-6 * stiff.per(PLF) * (span.per(FT) - 0.33).pow(3) * (1.0 * IN4));
    sheet.not_checked("Joist seats and bridging.");

    let (pick, profile) = (Pick { size: CatalogSize::Joist(joist), studs: 0 }, Profile { weight, depth, inertia, area: None });
    let economy = Member::economy(sheet, weight, span, None);
    Member {
        pick,
        profile,
        section: None,
        span,
        studs: None,
        camber: None,
        deflection: ServiceDeflection::of_steel(under_live, under_total),
        economy,
    }
}

/// One of the joist's two loads at `span`: linear between rows, and the first row's below it.
fn read_table<'s>(table: Sheet<'s>, name: &str, title: &str, joist: &Joist, loads: &[f64], span: Term<'s>) -> Term<'s> {
    let past_first = (span.to(FT) - joist.first_span).max(0.0);
    let row = (round_down(past_first) as usize).min(loads.len() - 1);
    let row_span = joist.first_span + row as f64;
    if at_most(span.to(FT), row_span) || row + 1 == loads.len() {
        return table.listed(name, format_args!("{title}, at {row_span} ft"), PLF, loads[row] * PLF);
    }
    let [shorter, longer] = [0, 1].map(|next| {
        let at = row_span + next as f64;
        table.listed(format_args!("{name}_{at}"), format_args!("{title}, at {at} ft"), PLF, loads[row + next] * PLF)
    });
    table.step(name, title, PLF, shorter - (shorter - longer) * (span.per(FT) - row_span))
}

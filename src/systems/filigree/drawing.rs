//! The member schedule, the plan and the voided sections of a filigree floor.

use super::Site;
use super::member::{Checked, Member};
use crate::sheet::sketch::*;
use crate::sheet::{MemberKind, Placement, Sheet, Term};
use crate::units::print;

pub(super) fn draw<'s>(sheet: Sheet<'s>, site: &Site<'_, 's>, slab: &Checked<'_, 's>, beam: &Checked<'_, 's>) {
    let size = format!("{} × {}", print::number(beam.member.width.base()), beam.member.depth);
    for (kind, name, size, checked) in
        [(MemberKind::Slab, "Slab", slab.member.depth.to_string(), slab), (MemberKind::Beam, "Beams", size.clone(), beam)]
    {
        let [left, right] = checked.top.map(|bars| bars.layout);
        let top = if left == right { left.to_string() } else { format!("{left} and {right}") };
        let Member { width, solid_end, .. } = checked.member;
        let ends = if solid_end.base() > 0.0 { format!(", solid for {solid_end} at the ends") } else { String::new() };
        let details = format!("{} strands in {width}, {top} top{ends}", checked.strands);
        sheet.member(kind).schedule(name, size, details, checked.member.input.depth.given.is_none());
    }
    sheet.figure(Placement::Chapter, || Figure::new("Plan of the typical bay", Sketch::Plan(plan(site, slab, &size))));
    sheet.figure(Placement::Chapter, || {
        Figure::new("Section through a beam, at its voids", Sketch::FloorSection(section(site, beam, Some(slab))))
    });
    sheet.figure(Placement::Chapter, || {
        Figure::new("Section through one panel of the slab, at its voids", Sketch::Section(section(site, slab, None)))
    });
}

fn plan<'s>(site: &Site<'_, 's>, slab: &Checked<'_, 's>, beam_size: &str) -> Plan {
    let (grid, axis, panel, half) = (&site.floor.grid, site.input.span, slab.member.width.base(), site.beam_width.base() / 2.0);
    let ([start, end], [left, right]) = (grid.bay_extent(axis), grid.bay_extent(axis.across()));
    let mut plan = Plan { column: Some(site.column.map(Term::base)), ..grid.bay_plan() };
    plan.areas.extend([start, end].map(|at| grid.band(axis.across(), at, 2.0 * half, Material::Concrete, format!("Beams, {beam_size}"))));
    for at in (1..).map(|joint| left + f64::from(joint) * panel).take_while(|&at| at < right - 1.0) {
        let (from, to) = (axis.point(start + half, at), axis.point(end - half, at));
        plan.lines.push(PlanLine { from, to, weight: Weight::Light, name: "Joints between panels".into(), label: Default::default() });
    }
    let at = left + panel.min(right - left) / 2.0;
    plan.arrows.push(SpanArrow {
        from: axis.point(start + half, at),
        to: axis.point(end - half, at),
        label: format!("Span of the {} slab", slab.member.depth).into(),
    });
    plan
}

/// A member across its width, with a stub of `slab` on each side of a beam.
fn section<'s>(site: &Site<'_, 's>, checked: &Checked<'_, 's>, slab: Option<&Checked<'_, 's>>) -> Section {
    let member = checked.member;
    let [b, h, ribs, voids, panel] = [member.width, member.depth, member.ribs, member.voids, site.panel.thickness].map(Term::base);
    let mut section = Section { widths: vec![[0.0, b]], heights: vec![[-h, 0.0]], ..Section::default() };
    match slab.map(|slab| slab.member.depth.base()) {
        Some(thickness) => {
            section.tee(Material::Concrete, [-9.0, b + 9.0], thickness, Some([b, h]));
            [[-9.0, 0.0], [b, b + 9.0]]
                .into_iter()
                .for_each(|[from, to]| section.rectangle(Material::Precast, [from, -thickness], [to, panel - thickness]));
            section.heights.insert(0, [-thickness, 0.0]);
        }
        None => section.rectangle(Material::Concrete, [0.0, 0.0], [b, -h]),
    }
    section.rectangle(Material::Precast, [0.0, -h], [b, panel - h]);
    let count = (b / 24.0).round().max(1.0);
    let (rib, void) = (ribs / (count + 1.0), (b - ribs) / count);
    for left in (0..count as u32).map(|index| rib + f64::from(index) * (rib + void)).filter(|_| void > 0.0) {
        section.rectangle(Material::Void, [left, panel - h], [left + void, panel + voids - h]);
    }
    let (top, y) = (checked.top[1], checked.top[1].depth.base() - h);
    section.bars([2.0, b - 2.0], panel / 2.0 - h, checked.strands.count(), 0.375);
    section.bars([2.0, b - 2.0], y, (top.steel.base() / top.layout.bar().area).round() as usize, top.layout.bar().diameter);
    section.callout([b - 2.0, y], format!("{} top, at the support", top.layout));
    section.callout([b - rib - void / 2.0, panel + voids / 2.0 - h], format!("Voids, with {} of ribs", member.ribs));
    section.callout([b - 2.0, panel / 2.0 - h], format!("{} panel, {} strands", print::inches(panel), checked.strands));
    section
}

//! The framing plan and the section of a steel floor.

use super::bay::Layout;
use super::member::{CatalogSize, Member};
use crate::catalog::{Deck, Joist};
use crate::members::w_beam::draw_w;
use crate::sheet::sketch::*;
use crate::sheet::{Placement, Sheet};
use crate::systems::girder_line::GirderLine;
use crate::systems::outcome::SECTION_WIDTH;
use crate::units::print;
use crate::words::upper_first;

pub fn draw<'s>(sheet: Sheet<'s>, layout: &Layout<'_, 's>, line: &GirderLine<'s>, infill: &Member<'s>, girder: &Member<'s>) {
    let key = if infill.studs.is_some() { ". Studs are in brackets, and c is the camber" } else { "" };
    sheet.figure(Placement::Chapter, || {
        Figure::new(format!("Framing plan of the typical bay{key}"), Sketch::Plan(plan(layout, line, infill, girder)))
    });
    let caption = format!("Section through a {}, looking at the girder", layout.bay.framing().infill());
    sheet.figure(Placement::Chapter, || Figure::new(caption, Sketch::FloorSection(section(layout, infill, girder))));
}

/// "W10×22 [10] c = ¾ in".
fn mark(member: &Member<'_>) -> String {
    let studs = member.studs.map_or(String::new(), |studs| format!(" [{}]", studs.count()));
    let camber =
        member.camber.filter(|camber| camber.base() > 0.0).map_or(String::new(), |camber| format!(" c = {}", print::inches(camber.base())));
    format!("{}{studs}{camber}", member.pick.size.label())
}

fn plan<'s>(layout: &Layout<'_, 's>, line: &GirderLine<'s>, infill: &Member<'s>, girder: &Member<'s>) -> Plan {
    let (grid, axis, spacing) = (&layout.bay.floor.grid, layout.bay.span(), layout.spacing.base());
    let ([start, end], [left, right]) = (grid.bay_extent(axis), grid.bay_extent(axis.across()));
    let mut plan = grid.bay_plan();
    for side in grid.bay_lines(axis) {
        let at = grid.position(axis, side.index);
        let (name, label) = if side.index == line.line.index { ("Girder", mark(girder)) } else { ("", String::new()) };
        plan.lines.push(PlanLine {
            from: axis.point(at, left),
            to: axis.point(at, right),
            weight: Weight::Heavy,
            name: name.into(),
            label: label.into(),
        });
    }
    let weight = if layout.bay.framing().has_joists() { Weight::Light } else { Weight::Medium };
    for index in 0..=layout.spaces.count() {
        let at = left + index as f64 * spacing;
        let name = format!("{}s at {}", upper_first(layout.bay.framing().infill().name()), print::feet_and_inches(spacing));
        let (name, label) = if index == 0 || index == layout.spaces.count() { Default::default() } else { (name, mark(infill)) };
        plan.lines.push(PlanLine { from: axis.point(start, at), to: axis.point(end, at), weight, name: name.into(), label: label.into() });
    }
    let at = start + 0.15 * (end - start);
    let (from, to) = (axis.point(at, left), axis.point(at, left + spacing.max(0.2 * (right - left))));
    plan.arrows.push(SpanArrow { from, to, label: format!("Span of the {} deck", layout.slab.strip.deck.name).into() });
    plan
}

fn section<'s>(layout: &Layout<'_, 's>, infill: &Member<'s>, girder: &Member<'s>) -> Section {
    let (strip, middle) = (layout.slab.strip, SECTION_WIDTH / 2.0);
    let (topping, soffit) = (strip.topping.base(), -strip.depth.base());
    let girder_top = if layout.bay.framing().has_joists() { soffit - Joist::SEAT } else { soffit };
    let (girder_bottom, infill_bottom) = (girder_top - girder.profile.depth.base(), soffit - infill.profile.depth.base());
    let mut section = Section::default();
    section.rectangle(Material::Beyond, [0.0, girder_top], [SECTION_WIDTH, girder_bottom]);
    let profile = deck_profile(strip.deck, soffit, middle);
    section
        .shapes
        .push(Shape::Polygon(Material::Concrete, [[SECTION_WIDTH, 0.0], [0.0, 0.0]].into_iter().chain(profile.iter().copied()).collect()));
    section.shapes.push(Shape::Line(Weight::Medium, profile));
    section.shapes.push(Shape::Line(Weight::Dashed, vec![[0.0, -0.4 * topping], [SECTION_WIDTH, -0.4 * topping]]));
    match infill.pick.size {
        CatalogSize::W(shape) => draw_w(&mut section, shape, [middle, soffit]),
        CatalogSize::Joist(_) => {
            for (flange, leg) in [(soffit, -1.5), (infill_bottom, 1.5)] {
                section.rectangle(Material::Steel, [middle - 2.0, flange], [middle + 2.0, flange + leg / 6.0]);
                section.rectangle(Material::Steel, [middle - 0.55, flange], [middle + 0.55, flange + leg]);
            }
            section.shapes.push(Shape::Line(Weight::Medium, vec![[middle, soffit], [middle, infill_bottom]]));
        }
    }
    if infill.studs.is_some() {
        let head = soffit + strip.rib_height.base() + 1.5;
        section.rectangle(Material::Steel, [middle - 0.375, soffit], [middle + 0.375, head]);
        section.rectangle(Material::Steel, [middle - 0.625, head - 0.375], [middle + 0.625, head]);
    }
    section
        .callout([SECTION_WIDTH - 6.0, -0.4 * topping], format!("{} topping, {} mesh", print::inches(topping), layout.slab.mesh.label()));
    section.callout([SECTION_WIDTH - 12.0, soffit], format!("{} deck", strip.deck.name));
    section.callout([middle, (soffit + infill_bottom) / 2.0], format!("{} {}", infill.pick.size.label(), layout.bay.framing().infill()));
    section.callout([SECTION_WIDTH - 6.0, girder_bottom + 1.5], format!("{} girder, beyond", girder.pick.size.label()));
    section.heights = vec![[soffit, 0.0], [girder_bottom.min(infill_bottom), 0.0]];
    section
}

/// The deck's corrugations, from left to right, with a rib centred on `middle`.
fn deck_profile(deck: &Deck, soffit: f64, middle: f64) -> Vec<Point> {
    let (slope, half, crest) = (0.15 * deck.rib_height, deck.rib_width / 2.0, soffit + deck.rib_height);
    let ribs = (middle / deck.pitch).ceil() as i32;
    let corners = (-ribs..=ribs).flat_map(|rib| {
        let centre = middle + f64::from(rib) * deck.pitch;
        [[centre - half - slope, crest], [centre - half + slope, soffit], [centre + half - slope, soffit], [centre + half + slope, crest]]
    });
    corners.map(|[x, y]| [x.clamp(0.0, SECTION_WIDTH), y]).collect()
}

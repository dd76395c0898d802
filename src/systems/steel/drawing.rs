//! The framing plan and the section of a steel floor.

use super::layout::{GirderPlace, Layout, Pair};
use crate::catalog::{Deck, Joist};
use crate::members::steel::{CatalogSize, Member};
use crate::members::w_beam::draw_w;
use crate::sheet::sketch::*;
use crate::sheet::{Notate, Placement, Sheet, Text, ToText, text};
use crate::systems::outcome::SECTION_WIDTH;
use crate::words::upper_first;

pub fn draw<'s>(sheet: Sheet<'s>, layout: &Layout<'_, 's>, place: &GirderPlace<'s>, pair: &Pair<'s>) {
    let key = pair.infill.studs.map(|_| ". Studs are in brackets, and c is the camber");
    sheet
        .figure(Placement::Chapter, || Figure::new(text!("Framing plan of the typical bay", key), Sketch::Plan(plan(layout, place, pair))));
    sheet.figure(Placement::Chapter, || {
        let infill = layout.bay.framing().infill();
        Figure::new(text!("Section through a ", infill, ", looking at the girder"), Sketch::FloorSection(section(layout, pair)))
    });
}

/// "W10×22 [10] c = ¾ in".
fn mark(member: &Member<'_>) -> Text {
    let studs = member.studs.map(|studs| text!(" [", studs.count(), "]").to_text());
    let camber = member.actual_camber().map(|camber| text!(" c = ", camber.fractional()).to_text());
    text!(member.pick.size, studs, camber).to_text()
}

fn plan<'s>(layout: &Layout<'_, 's>, place: &GirderPlace<'s>, pair: &Pair<'s>) -> Plan {
    let grid = &layout.bay.floor.grid;
    let framing = layout.bay.framing();
    let axis = layout.bay.span();
    let spacing = layout.spacing.base();
    let [start, end] = grid.bay_extent(axis);
    let [left, right] = grid.bay_extent(axis.across());
    let unnamed = |from, to, weight| PlanLine { from, to, weight, name: Text::default(), label: Text::default() };

    let mut plan = grid.bay_plan();
    for side in grid.bay_lines(axis) {
        let at = grid.position(axis, side.index);
        let line = unnamed(axis.point(at, left), axis.point(at, right), Weight::Heavy);
        plan.lines.push(if side.index == place.line {
            PlanLine { name: "Girder".into(), label: mark(&pair.girder), ..line }
        } else {
            line
        });
    }
    let weight = if framing.has_joists() { Weight::Light } else { Weight::Medium };
    let name = text!(upper_first(framing.infill().name()), "s at ", layout.spacing.feet_and_inches()).to_text();
    for index in 0..=layout.spaces.count() {
        let at = left + index as f64 * spacing;
        let line = unnamed(axis.point(start, at), axis.point(end, at), weight);
        let is_on_grid_line = index == 0 || index == layout.spaces.count();
        plan.lines.push(if is_on_grid_line { line } else { PlanLine { name: name.clone(), label: mark(&pair.infill), ..line } });
    }
    let at = start + 0.15 * (end - start);
    plan.arrows.push(SpanArrow {
        from: axis.point(at, left),
        to: axis.point(at, left + spacing.max(0.2 * (right - left))),
        label: text!("Span of the ", layout.slab.strip.deck, " deck").to_text(),
    });
    plan
}

fn section<'s>(layout: &Layout<'_, 's>, Pair { infill, girder }: &Pair<'s>) -> Section {
    let strip = layout.slab.strip;
    let middle = SECTION_WIDTH / 2.0;
    let mesh_level = -0.4 * strip.topping.base();
    let soffit = -strip.depth.base();
    let girder_top = if layout.bay.framing().has_joists() { soffit - Joist::SEAT } else { soffit };
    let girder_bottom = girder_top - girder.profile.depth.base();
    let infill_bottom = soffit - infill.profile.depth.base();

    let mut section = Section::default();
    section.rectangle(Material::Beyond, [0.0, girder_top], [SECTION_WIDTH, girder_bottom]);
    let profile = deck_profile(strip.deck, soffit, middle);
    let slab = [[SECTION_WIDTH, 0.0], [0.0, 0.0]].into_iter().chain(profile.iter().copied());
    section.shapes.push(Shape::Polygon(Material::Concrete, slab.collect()));
    section.shapes.push(Shape::Line(Weight::Medium, profile));
    section.shapes.push(Shape::Line(Weight::Dashed, vec![[0.0, mesh_level], [SECTION_WIDTH, mesh_level]]));
    match infill.pick.size {
        CatalogSize::W(shape) => draw_w(&mut section, shape, [middle, soffit]),
        CatalogSize::Joist(_) => draw_joist(&mut section, [middle, soffit], infill_bottom),
    }
    if infill.studs.is_some() {
        let head = soffit + strip.rib_height.base() + 1.5;
        section.rectangle(Material::Steel, [middle - 0.375, soffit], [middle + 0.375, head]);
        section.rectangle(Material::Steel, [middle - 0.625, head - 0.375], [middle + 0.625, head]);
    }
    section.callout([SECTION_WIDTH - 6.0, mesh_level], text!(strip.topping.fractional(), " topping, ", layout.slab.mesh, " mesh"));
    section.callout([SECTION_WIDTH - 12.0, soffit], text!(strip.deck, " deck"));
    section.callout([middle, (soffit + infill_bottom) / 2.0], text!(infill.pick.size, " ", layout.bay.framing().infill()));
    section.callout([SECTION_WIDTH - 6.0, girder_bottom + 1.5], text!(girder.pick.size, " girder, beyond"));
    section.heights = vec![[soffit, 0.0], [girder_bottom.min(infill_bottom), 0.0]];
    section
}

/// Two chords of paired angles, and the web between them.
fn draw_joist(section: &mut Section, [middle, top]: Point, bottom: f64) {
    for (flange, leg) in [(top, -1.5), (bottom, 1.5)] {
        section.rectangle(Material::Steel, [middle - 2.0, flange], [middle + 2.0, flange + leg / 6.0]);
        section.rectangle(Material::Steel, [middle - 0.55, flange], [middle + 0.55, flange + leg]);
    }
    section.shapes.push(Shape::Line(Weight::Medium, vec![[middle, top], [middle, bottom]]));
}

/// The deck's corrugations, from left to right, with a rib centered on `middle`.
fn deck_profile(deck: &Deck, soffit: f64, middle: f64) -> Vec<Point> {
    let slope = 0.15 * deck.rib_height;
    let half = deck.rib_width / 2.0;
    let crest = soffit + deck.rib_height;
    let ribs = (middle / deck.pitch).ceil() as i32;
    let corners = (-ribs..=ribs).flat_map(|rib| {
        let center = middle + f64::from(rib) * deck.pitch;
        [[center - half - slope, crest], [center - half + slope, soffit], [center + half - slope, soffit], [center + half + slope, crest]]
    });
    corners.map(|[x, y]| [x.clamp(0.0, SECTION_WIDTH), y]).collect()
}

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
    let spacing = Length::of(layout.spacing);
    let along = grid.bay_extent(axis);
    let across = grid.bay_extent(axis.across());

    let mut plan = grid.bay_plan();
    for side in grid.bay_lines(axis) {
        let segment = Segment::new(axis.across(), across, grid.position(axis, side.index));
        let is_designed = side.index == place.line;
        plan.line(segment, Weight::Heavy, is_designed.then_some("Girder"), is_designed.then(|| mark(&pair.girder)));
    }
    let weight = if framing.has_joists() { Weight::Light } else { Weight::Medium };
    let name = text!(upper_first(framing.infill().name()), "s at ", layout.spacing.feet_and_inches()).to_text();
    for index in 0..=layout.spaces.count() {
        let segment = Segment::new(axis, along, across.from + index as f64 * spacing);
        let is_inside = 0 < index && index < layout.spaces.count();
        plan.line(segment, weight, is_inside.then_some(&name), is_inside.then(|| mark(&pair.infill)));
    }
    let first_space = extent(across.from, across.from + spacing.max(0.2 * across.length()));
    plan.span_arrow(Segment::new(axis.across(), first_space, along.at(0.15)), text!("Span of the ", layout.slab.strip.deck, " deck"));
    plan
}

fn section<'s>(layout: &Layout<'_, 's>, Pair { infill, girder }: &Pair<'s>) -> Section {
    let strip = layout.slab.strip;
    let whole = Extent::up_to(SECTION_WIDTH);
    let mesh_level = -0.4 * Length::of(strip.topping);
    let soffit = -Length::of(strip.depth);
    let girder_top = if layout.bay.framing().has_joists() { soffit - inches(Joist::SEAT) } else { soffit };
    let girder_bottom = girder_top - girder.profile.depth.into();
    let infill_top = point(whole.middle(), soffit);
    let infill_bottom = soffit - infill.profile.depth.into();

    let mut section = Section::default();
    section.rectangle(Material::Beyond, point(whole.from, girder_top), point(whole.to, girder_bottom));
    let profile = deck_profile(strip.deck, whole, soffit);
    section.polygon(Material::Concrete, [point(whole.to, Length::ZERO), Point::default()].into_iter().chain(profile.iter().copied()));
    section.line(Weight::Medium, profile);
    section.line(Weight::Dashed, whole.ends().map(|x| point(x, mesh_level)));
    match infill.pick.size {
        CatalogSize::W(shape) => draw_w(&mut section, shape, infill_top),
        CatalogSize::Joist(_) => draw_joist(&mut section, infill_top, infill_bottom),
    }
    if infill.studs.is_some() {
        let head = soffit + strip.rib_height.into() + inches(1.5);
        draw_block(&mut section, whole.middle(), inches(0.75), extent(soffit, head));
        draw_block(&mut section, whole.middle(), inches(1.25), extent(head - inches(0.375), head));
    }
    section.callout(point(whole.to - inches(6.0), mesh_level), text!(strip.topping.fractional(), " topping, ", layout.slab.mesh, " mesh"));
    section.callout(point(whole.to - inches(12.0), soffit), text!(strip.deck, " deck"));
    section.callout(point(whole.middle(), (soffit + infill_bottom) / 2.0), text!(infill.pick.size, " ", layout.bay.framing().infill()));
    section.callout(point(whole.to - inches(6.0), girder_bottom + inches(1.5)), text!(girder.pick.size, " girder, beyond"));
    section.heights = vec![extent(soffit, Length::ZERO), extent(girder_bottom.min(infill_bottom), Length::ZERO)];
    section
}

/// A rectangle of steel, centered on `middle`.
fn draw_block(section: &mut Section, middle: Length, width: Length, height: Extent) {
    section.rectangle(Material::Steel, point(middle - width / 2.0, height.from), point(middle + width / 2.0, height.to));
}

/// Two chords of paired angles, and the web between them.
fn draw_joist(section: &mut Section, top: Point, bottom: Length) {
    for (flange, leg) in [(top.y, inches(-1.5)), (bottom, inches(1.5))] {
        draw_block(section, top.x, inches(4.0), extent(flange, flange + leg / 6.0));
        draw_block(section, top.x, inches(1.1), extent(flange, flange + leg));
    }
    section.line(Weight::Medium, [top, point(top.x, bottom)]);
}

/// The deck's corrugations over the `whole` width, from left to right, with a rib in the middle.
fn deck_profile(deck: &Deck, whole: Extent, soffit: Length) -> Vec<Point> {
    let pitch = inches(deck.pitch);
    let slope = inches(0.15 * deck.rib_height);
    let crest = soffit + inches(deck.rib_height);
    let ribs = (whole.middle() / pitch).ceil() as i32;
    let corners = (-ribs..=ribs).flat_map(|rib| {
        let Extent { from, to } = Extent::centered(whole.middle() + f64::from(rib) * pitch, inches(deck.rib_width));
        [point(from - slope, crest), point(from + slope, soffit), point(to - slope, soffit), point(to + slope, crest)]
    });
    corners.map(|corner| point(whole.nearest(corner.x), corner.y)).collect()
}

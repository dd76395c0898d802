//! The framing plan and the section of a steel floor.

use super::layout::{GirderPlace, Layout, Pair};
use crate::catalog::Joist;
use crate::members::steel::{CatalogSize, Member};
use crate::members::w_beam::draw_w;
use crate::sheet::sketch::*;
use crate::sheet::{MemberKind, Notate, Placement, Sheet, Text, ToText, text};
use crate::systems::outcome::SECTION_WIDTH;

pub fn draw<'s>(sheet: Sheet<'s>, layout: &Layout<'_, 's>, place: &GirderPlace<'s>, pair: &Pair<'s>) {
    let key = pair.infill.studs.map(|_| ". Studs are in brackets, by segment where they are not uniform, and c is the camber");
    let joists = layout.bay.framing().has_joists().then_some(". Joists are selected for service loads, so they show no factored reaction");
    sheet.framing_plan(text!("Framing plan of the typical bay", key, joists), || plan(sheet, layout, place, pair));
    sheet.figure(Placement::Chapter, || {
        let infill = layout.bay.framing().infill();
        Figure::new(text!("Section through a ", infill, ", looking at the girder"), Sketch::FloorSection(section(layout, pair)))
    });
}

/// "W10×22 [10] c = ¾ in".
fn size(member: &Member<'_>) -> Text {
    let studs = member.stud_layout.map(|layout| text!(" [", layout, "]").to_text());
    let camber = member.actual_camber().map(|camber| text!(" c = ", camber.fractional()).to_text());
    text!(member.pick.size, studs, camber).to_text()
}

fn plan<'s>(sheet: Sheet<'s>, layout: &Layout<'_, 's>, place: &GirderPlace<'s>, pair: &Pair<'s>) -> Plan {
    let grid = &layout.bay.floor.grid;
    let framing = layout.bay.framing();
    let axis = layout.bay.span();
    let spaces = layout.spaces.count();
    let along = grid.bay_extent(axis);
    let across = grid.bay_extent(axis.across());
    let mut plan = Plan { spacing: Spacing::of(axis.across(), across, spaces), ..grid.bay_plan() };

    // A beam on a column line has the load that was designed for only if the bay beyond it is like this one.
    let [first, last] = grid.bay_lines(axis.across()).map(|line| line.far.is_some_and(|far| far.base() == line.near.base()));
    let infill = Design::new(sheet, framing.infill(), size(&pair.infill));
    let line = MemberLine::Single(if framing.has_joists() { Weight::Light } else { Weight::Medium });
    for index in 0..=spaces {
        let is_designed = (index > 0 || first) && (index < spaces || last);
        plan.member(Segment::new(axis, along, across.at(index as f64 / spaces as f64)), line, is_designed.then(|| infill.clone()));
    }
    for side in grid.bay_lines(axis) {
        let design = (side.index == place.line).then(|| Design::new(sheet, MemberKind::Girder, size(&pair.girder)));
        plan.member(grid.bay_side(axis.across(), side.index), MemberLine::Single(Weight::Heavy), design);
    }
    // The arrow covers whole spaces, and enough of them to be seen.
    let covered = extent(across.from, across.at(spaces.div_ceil(4) as f64 / spaces as f64));
    let label = text!("Deck span: ", layout.slab.strip.deck, " with ", layout.slab.strip.topping.fractional(), " topping").to_text();
    plan.span_arrow(Segment::new(axis.across(), covered, along.at(0.2)), sheet.member(MemberKind::Deck), label);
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
    // The deck spans across the member that is cut, so the cut runs along a rib.
    let top_of_deck = soffit + strip.rib_height.into();
    section.rectangle(Material::Concrete, point(whole.from, Length::ZERO), point(whole.to, soffit));
    section.line(Weight::Medium, whole.ends().map(|x| point(x, soffit)));
    section.line(Weight::Light, whole.ends().map(|x| point(x, top_of_deck)));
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
    section.callout(point(whole.to - inches(6.0), mesh_level), text!(strip.topping.fractional(), " topping, ", layout.slab.mesh, " WWR"));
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

//! The drawing of a critical section for punching shear.

use crate::codes::aci318::Perimeter;
use crate::sheet::sketch::*;
use crate::sheet::{Placement, Sheet, text};

/// Draws the perimeter that governs a slab, in plan, with the frame running from left to right.
pub fn draw_governing(sheet: Sheet<'_>, perimeter: &Perimeter<'_>) {
    sheet.figure(Placement::Appendix, || Figure::new("Governing critical section, in plan", Sketch::Section(plan(perimeter))));
}

fn plan(perimeter: &Perimeter<'_>) -> Section {
    let is_edge = perimeter.is_edge();
    let c1 = Length::of(perimeter.support.along);
    let c2 = Length::of(perimeter.support.across);
    let b2 = Length::of(perimeter.b2);
    let margin = Length::of(perimeter.depth) / 2.0;
    let left = if is_edge { Length::ZERO } else { -margin };
    let right = left + perimeter.b1.into();
    let slab_left = if is_edge { Length::ZERO } else { left - margin };

    let mut section = Section {
        widths: vec![Extent::up_to(c1), extent(left, right)],
        heights: vec![Extent::centered(Length::ZERO, c2), Extent::centered(Length::ZERO, b2)],
        ..Section::default()
    };
    section.rectangle(Material::Beyond, point(slab_left, -b2 / 2.0 - margin), point(right + margin, b2 / 2.0 + margin));
    section.rectangle(Material::Concrete, point(Length::ZERO, -c2 / 2.0), point(c1, c2 / 2.0));
    let corners = [point(left, b2 / 2.0), point(right, b2 / 2.0), point(right, -b2 / 2.0), point(left, -b2 / 2.0)];
    section.line(Weight::Dashed, corners.into_iter().chain((!is_edge).then_some(corners[0])));
    section.callout(point(right, b2 / 4.0), text!("Critical section, ", perimeter.length, " long"));
    section.callout(point(c1 / 2.0, -c2 / 4.0), if is_edge { "Support, at the edge of the slab" } else { "Support" });
    section
}

//! The drawing of a critical section for punching shear.

use crate::codes::aci318::Perimeter;
use crate::sheet::sketch::{Figure, Material, Section, Shape, Sketch, Weight};
use crate::sheet::{Placement, Sheet, text};

/// Draws the perimeter that governs a slab, in plan, with the frame running from left to right.
pub fn draw_governing(sheet: Sheet<'_>, perimeter: &Perimeter<'_>) {
    sheet.figure(Placement::Appendix, || Figure::new("The governing perimeter, in plan", Sketch::Section(plan(perimeter))));
}

fn plan(perimeter: &Perimeter<'_>) -> Section {
    let is_edge = perimeter.is_edge();
    let c1 = perimeter.support.along.base();
    let c2 = perimeter.support.across.base();
    let b2 = perimeter.b2.base();
    let margin = perimeter.depth.base() / 2.0;
    let left = if is_edge { 0.0 } else { -margin };
    let right = left + perimeter.b1.base();
    let slab_left = if is_edge { 0.0 } else { left - margin };

    let mut section = Section {
        widths: vec![[0.0, c1], [left, right]],
        heights: vec![[-c2 / 2.0, c2 / 2.0], [-b2 / 2.0, b2 / 2.0]],
        ..Section::default()
    };
    section.rectangle(Material::Beyond, [slab_left, -b2 / 2.0 - margin], [right + margin, b2 / 2.0 + margin]);
    section.rectangle(Material::Concrete, [0.0, -c2 / 2.0], [c1, c2 / 2.0]);
    let mut outline = vec![[left, b2 / 2.0], [right, b2 / 2.0], [right, -b2 / 2.0], [left, -b2 / 2.0]];
    if !is_edge {
        outline.push([left, b2 / 2.0]);
    }
    section.shapes.push(Shape::Line(Weight::Dashed, outline));
    section.callout([right, b2 / 4.0], text!("Critical section, ", perimeter.length, " long"));
    section.callout([c1 / 2.0, -c2 / 4.0], if is_edge { "Support, at the edge of the slab" } else { "Support" });
    section
}

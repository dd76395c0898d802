//! A filigree member's line in the schedule, and its section.

use super::{Checked, Role};
use crate::sheet::sketch::*;
use crate::sheet::{Notate, Sheet, Text, ToText, text};

/// How far the slab is drawn on each side of a beam.
const SLAB_STUB: Length = inches(9.0);

impl<'s> Checked<'_, 's> {
    /// A slab's depth, or a beam's width and depth.
    pub fn dimensions(&self) -> Text {
        let outline = self.size.outline;
        match self.size.member.role {
            Role::Slab { .. } => outline.depth.to_text(),
            Role::Beam { .. } => text!(outline.width.without_unit(), " × ", outline.depth).to_text(),
        }
    }

    pub fn schedule(&self, sheet: Sheet<'s>, name: &str) {
        let member = self.size.member;
        let left = self.top.left.layout;
        let right = self.top.right.layout;
        let top = if left == right { left.to_text() } else { text!(left, " and ", right).to_text() };
        let solid_end = self.size.solid_end;
        let ends = (solid_end.base() > 0.0).then(|| text!(", solid for ", solid_end, " at the ends").to_text());
        let details = text!(self.strands, " strands in ", self.size.outline.width, ", ", top, " top", ends).to_text();
        sheet.member(member.kind()).schedule(name, self.dimensions(), details, member.input.depth.is_designed());
    }

    /// Across its width, at the voids.
    pub fn section_sketch(&self) -> Section {
        let b = Length::of(self.size.outline.width);
        let h = Length::of(self.size.outline.depth);
        let ribs = self.size.outline.ribs;
        let void_height = Length::of(self.size.section.void_height);
        let panel = Length::of(self.size.member.materials.panel.thickness);
        let panel_top = panel - h;
        let mut section = self.solid_sketch();

        let count = (b / inches(24.0)).round().max(1.0);
        let rib = Length::of(ribs) / (count + 1.0);
        let void = (b - ribs.into()) / count;
        for left in (0..count as u32).map(|index| rib + f64::from(index) * (rib + void)).filter(|_| void > Length::ZERO) {
            section.rectangle(Material::Void, point(left, panel_top), point(left + void, panel_top + void_height));
        }
        let top = self.top.right;
        let bar = top.layout.bar();
        let bar_level = Length::of(top.depth) - h;
        let strand_level = panel / 2.0 - h;
        let row = Extent::up_to(b).inset(inches(2.0));
        section.bars(row, strand_level, self.strands.count(), inches(0.375));
        section.bars(row, bar_level, (top.area.base() / bar.area).round() as usize, inches(bar.diameter));
        section.callout(point(row.to, bar_level), text!(top.layout, " top, at the support"));
        section.callout(point(b - rib - void / 2.0, panel_top + void_height / 2.0), text!("Voids, with ", ribs, " of ribs"));
        section.callout(point(row.to, strand_level), text!(panel.fractional(), " panel, ", self.strands, " strands"));
        section
    }

    /// The concrete and the panels, with a stub of slab on each side of a beam.
    fn solid_sketch(&self) -> Section {
        let b = Length::of(self.size.outline.width);
        let h = Length::of(self.size.outline.depth);
        let panel = Length::of(self.size.member.materials.panel.thickness);
        let mut section = Section { widths: vec![Extent::up_to(b)], heights: vec![Extent::below_top(h)], ..Section::default() };
        match self.size.member.role {
            Role::Beam { slab, .. } => {
                let t = Length::of(slab.depth);
                section.tee(Material::Concrete, extent(-SLAB_STUB, b + SLAB_STUB), t, Some(StemSize { width: b, depth: h }));
                section.rectangle(Material::Precast, point(-SLAB_STUB, -t), point(Length::ZERO, panel - t));
                section.rectangle(Material::Precast, point(b, -t), point(b + SLAB_STUB, panel - t));
                section.heights.insert(0, Extent::below_top(t));
            }
            Role::Slab { .. } => section.rectangle(Material::Concrete, Point::default(), point(b, -h)),
        }
        section.rectangle(Material::Precast, point(Length::ZERO, -h), point(b, panel - h));
        section
    }
}

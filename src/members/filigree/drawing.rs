//! A filigree member's line in the schedule, and its section.

use super::{Checked, Role};
use crate::sheet::sketch::{Material, Section};
use crate::sheet::{Notate, Sheet, Text, ToText, text};

/// How far the slab is drawn on each side of a beam, in inches.
const SLAB_STUB: f64 = 9.0;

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
        let b = self.size.outline.width.base();
        let h = self.size.outline.depth.base();
        let ribs = self.size.outline.ribs;
        let void_height = self.size.section.void_height.base();
        let panel = self.size.member.materials.panel.thickness;
        let panel_top = panel.base() - h;
        let mut section = self.solid_sketch();

        let count = (b / 24.0).round().max(1.0);
        let rib = ribs.base() / (count + 1.0);
        let void = (b - ribs.base()) / count;
        for left in (0..count as u32).map(|index| rib + f64::from(index) * (rib + void)).filter(|_| void > 0.0) {
            section.rectangle(Material::Void, [left, panel_top], [left + void, panel_top + void_height]);
        }
        let top = self.top.right;
        let bar = top.layout.bar();
        let bar_level = top.depth.base() - h;
        let strand_level = panel.base() / 2.0 - h;
        section.bars([2.0, b - 2.0], strand_level, self.strands.count(), 0.375);
        section.bars([2.0, b - 2.0], bar_level, (top.area.base() / bar.area).round() as usize, bar.diameter);
        section.callout([b - 2.0, bar_level], text!(top.layout, " top, at the support"));
        section.callout([b - rib - void / 2.0, panel_top + void_height / 2.0], text!("Voids, with ", ribs, " of ribs"));
        section.callout([b - 2.0, strand_level], text!(panel.fractional(), " panel, ", self.strands, " strands"));
        section
    }

    /// The concrete and the panels, with a stub of slab on each side of a beam.
    fn solid_sketch(&self) -> Section {
        let b = self.size.outline.width.base();
        let h = self.size.outline.depth.base();
        let panel = self.size.member.materials.panel.thickness.base();
        let mut section = Section { widths: vec![[0.0, b]], heights: vec![[-h, 0.0]], ..Section::default() };
        match self.size.member.role {
            Role::Beam { slab, .. } => {
                let t = slab.depth.base();
                section.tee(Material::Concrete, [-SLAB_STUB, b + SLAB_STUB], t, Some([b, h]));
                section.rectangle(Material::Precast, [-SLAB_STUB, -t], [0.0, panel - t]);
                section.rectangle(Material::Precast, [b, -t], [b + SLAB_STUB, panel - t]);
                section.heights.insert(0, [-t, 0.0]);
            }
            Role::Slab { .. } => section.rectangle(Material::Concrete, [0.0, 0.0], [b, -h]),
        }
        section.rectangle(Material::Precast, [0.0, -h], [b, panel - h]);
        section
    }
}

//! A plank's cross section.

use std::f64::consts::FRAC_PI_4;

use super::Plank;
use crate::sheet::sketch::{Figure, Material, Section, Shape, Sketch};
use crate::sheet::{Notate, Placement, Sheet, text};
use crate::units::IN;

impl Plank<'_> {
    pub(super) fn draw(&self, sheet: Sheet<'_>) {
        let caption = "Section of a plank. The cores are drawn only to show their share of it";
        sheet.figure(Placement::Appendix, || Figure::new(caption, Sketch::Section(self.cross_section())));
    }

    fn cross_section(&self) -> Section {
        let width = self.width.base();
        let depth = self.section.depth.base();
        let whole_depth = self.section.whole_depth.base();
        let mut section = Section { widths: vec![[0.0, width]], heights: vec![[0.0, depth]], ..Section::default() };
        section.rectangle(Material::Precast, [0.0, 0.0], [width, depth]);

        let cores = (width / (0.95 * depth)).floor().max(1.0);
        let diameter = ((width * depth - self.section.area.base()) / cores / FRAC_PI_4).sqrt().min(0.78 * depth);
        let core = |index: usize| Shape::Circle(Material::Void, [width * (index as f64 + 0.5) / cores, depth / 2.0], diameter);
        section.shapes.extend((0..cores as usize).map(core));
        if whole_depth > depth {
            section.rectangle(Material::Concrete, [0.0, depth], [width, whole_depth]);
            section.heights.push([0.0, whole_depth]);
        }
        self.draw_strands(&mut section, cores);
        section
    }

    /// The strands lie in the webs, spread as evenly as their number allows.
    fn draw_strands(&self, section: &mut Section, cores: f64) {
        let Some((pattern, strands)) = self.pattern.zip(self.strands) else { return };
        let width = self.width.base();
        let diameter = pattern.strand.diameter;
        let web = |strand: usize| (cores * strand as f64 / (pattern.count.max(2) - 1) as f64).round();
        let center = |strand: usize| {
            let shares_web = strand > 0 && web(strand - 1) == web(strand);
            let x = width * web(strand) / cores + if shares_web { 0.8 } else { 0.0 };
            [x.clamp(0.9, width - 0.9), strands.height.base()]
        };
        section.shapes.extend((0..pattern.count).map(|strand| Shape::Circle(Material::Steel, center(strand), diameter)));
        section.callout(center(pattern.count - 1), text!(pattern.count, " strands of ", (diameter * IN).fractional()));
    }
}

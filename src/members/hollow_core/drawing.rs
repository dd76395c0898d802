//! A plank's cross section.

use std::f64::consts::FRAC_PI_4;

use super::Plank;
use crate::sheet::sketch::*;
use crate::sheet::{Notate, Placement, Sheet, text};

impl Plank<'_> {
    pub(super) fn draw(&self, sheet: Sheet<'_>) {
        let caption = "Plank section. The cores are schematic";
        sheet.figure(Placement::Appendix, || Figure::new(caption, Sketch::Section(self.cross_section())));
    }

    fn cross_section(&self) -> Section {
        let width = Length::of(self.width);
        let depth = Length::of(self.section.depth);
        let whole_depth = Length::of(self.section.whole_depth);
        let mut section = Section { widths: vec![Extent::up_to(width)], heights: vec![Extent::up_to(depth)], ..Section::default() };
        section.rectangle(Material::Precast, Point::default(), point(width, depth));

        let cores = (width / (0.95 * depth)).floor().max(1.0);
        let core_area = (width.base() * depth.base() - self.section.area.base()) / cores;
        let diameter = inches((core_area / FRAC_PI_4).sqrt()).min(0.78 * depth);
        for core in 0..cores as usize {
            section.circle(Material::Void, point((core as f64 + 0.5) * width / cores, depth / 2.0), diameter);
        }
        if whole_depth > depth {
            section.rectangle(Material::Concrete, point(Length::ZERO, depth), point(width, whole_depth));
            section.heights.push(Extent::up_to(whole_depth));
        }
        self.draw_strands(&mut section, cores);
        section
    }

    /// The strands lie in the webs, spread as evenly as their number allows.
    fn draw_strands(&self, section: &mut Section, cores: f64) {
        let Some((pattern, strands)) = self.pattern.zip(self.strands) else { return };
        let plank = Extent::up_to(self.width.into());
        let diameter = inches(pattern.strand.diameter);
        let web = |strand: usize| (cores * strand as f64 / (pattern.count.max(2) - 1) as f64).round();
        let center = |strand: usize| {
            let shares_web = strand > 0 && web(strand - 1) == web(strand);
            let x = plank.at(web(strand) / cores) + inches(if shares_web { 0.8 } else { 0.0 });
            point(plank.inset(inches(0.9)).nearest(x), strands.height.into())
        };
        for strand in 0..pattern.count {
            section.circle(Material::Steel, center(strand), diameter);
        }
        section.callout(center(pattern.count - 1), text!(pattern.count, " strands of ", diameter.fractional()));
    }
}

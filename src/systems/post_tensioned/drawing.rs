//! The member schedule, the tendon plan and the section of a post-tensioned floor.

use super::layout::Layout;
use crate::input::Axis;
use crate::members::post_tensioned::{Bars, Slab, Tendons};
use crate::sheet::sketch::*;
use crate::sheet::{MemberKind, Notate, Placement, Sheet, Table, Term, ToText, row, text};
use crate::systems::outcome::SECTION_WIDTH;

impl<'s> Layout<'_, 's> {
    pub fn draw(&self, sheet: Sheet<'s>, slab: &Slab<'_, 's>, frames: &[Tendons<'_, 's>; 2], bars: &[Bars<'s>; 2]) {
        if !sheet.is_recording() {
            return;
        }
        self.schedule(sheet, slab, frames);
        sheet.figure(Placement::Chapter, || {
            let banded = if slab.band.is_some() { ", except in a band" } else { "" };
            Figure::new(text!("Tendons in the typical bay. They are drawn evenly spread", banded), Sketch::Plan(self.plan(slab, frames)))
        });
        let cut = slab.band.map_or(Axis::X, |band| band.axis);
        sheet.figure(Placement::Chapter, || Figure::new("Section at a column", Sketch::FloorSection(section(&frames[cut], &bars[cut]))));
        for tendons in frames {
            sheet.figure(Placement::Chapter, || tendons.profile_figure());
        }
        sheet.table(Placement::Chapter, || bar_table(bars));
    }

    fn schedule(&self, sheet: Sheet<'s>, slab: &Slab<'_, 's>, frames: &[Tendons<'_, 's>; 2]) {
        let is_designed = self.input.common.slab.thickness.is_designed();
        sheet.member(MemberKind::Slab).schedule("Slab", slab.thickness, "with bonded bars as scheduled", is_designed);
        if let Some((band, keys)) = slab.band.zip(self.input.bands.as_ref()) {
            sheet.member(MemberKind::Band).schedule(
                "Bands",
                text!(band.width.without_unit(), " × ", band.depth),
                format_args!("along {}", band.axis),
                keys.band.width.is_designed() || keys.band.depth.is_designed(),
            );
        }
        for Tendons { frame, count, force, .. } in frames {
            frame.sheet(sheet).schedule(
                format_args!("Tendons along {}", frame.line.axis),
                count,
                text!(force, " in a width of ", frame.line.width.feet_and_inches()),
                frame.input.tendons.is_designed(),
            );
        }
    }

    fn plan(&self, slab: &Slab<'_, 's>, frames: &[Tendons<'_, 's>; 2]) -> Plan {
        let grid = &self.floor.grid;
        let mut plan = Plan { column: Some(self.column.map(Term::base)), ..grid.bay_plan() };
        for tendons in frames {
            let line = &tendons.frame.line;
            let axis = line.axis;
            let name = text!(format_args!("Along {axis}: "), tendons.count.count(), " tendons in ", line.width.feet_and_inches()).to_text();
            let end = grid.position(axis, line.spans.len());
            let weight = if axis == Axis::X { Weight::Dashed } else { Weight::Light };
            plan.lines.extend(self.drawn_tendons(tendons).into_iter().map(|at| PlanLine {
                from: axis.point(0.0, at),
                to: axis.point(end, at),
                weight,
                name: name.clone(),
                label: Default::default(),
            }));
        }
        if let Some(band) = slab.band {
            let lines = grid.bay_extent(band.axis.across());
            plan.areas.extend(lines.map(|at| grid.band(band.axis, at, band.width.base(), Material::Concrete, "Bands")));
        }
        plan
    }

    /// Where tendons are drawn across the typical bay, in inches: up to 5 in each band, or else up to 30 evenly spread.
    fn drawn_tendons(&self, tendons: &Tendons<'_, 's>) -> Vec<f64> {
        let frame = tendons.frame;
        let count = tendons.count.count();
        let [left, right] = self.floor.grid.bay_extent(frame.line.axis.across());
        match frame.section.band {
            Some(band) => {
                let shown = count.min(5);
                let offset = move |index: usize| band.width.base() * ((index as f64 + 0.5) / shown as f64 - 0.5);
                [left, right].into_iter().flat_map(|at| (0..shown).map(move |index| at + offset(index))).collect()
            }
            None => {
                let spacing = (frame.line.width.base() / count as f64).max((right - left) / 30.0);
                (0..).map(|index| left + (f64::from(index) + 0.5) * spacing).take_while(|&at| at < right).collect()
            }
        }
    }
}

fn bar_table(bars: &[Bars<'_>; 2]) -> Table {
    let rows = Axis::BOTH.into_iter().flat_map(|axis| {
        bars[axis].supports.iter().enumerate().map(move |(index, top)| {
            row![axis.to_string(), (index + 1).to_text(), top.to_text(), bars[axis].spans.get(index).map(ToText::to_text)]
        })
    });
    Table::new("Bonded bars", &["Frame", "Support", "Top, over the column", "Bottom, in the span after it"], rows)
}

/// Across a frame, at its first interior column.
fn section(tendons: &Tendons<'_, '_>, bars: &Bars<'_>) -> Section {
    let frame = tendons.frame;
    let axis = frame.line.axis;
    let t = frame.slab.thickness.base();
    let depth = frame.slab.overall_depth.base();
    let column = frame.line.column[axis.across()].base();
    let band = frame.section.band.map(|band| band.width.base());
    let whole = SECTION_WIDTH.max(band.unwrap_or(column) + 18.0);
    let mut section = Section::default();
    section.rectangle(Material::Beyond, [(whole - column) / 2.0, 0.0], [(whole + column) / 2.0, -depth - 10.0]);
    section.tee(Material::Concrete, [0.0, whole], t, band.map(|width| [width, depth]));

    let spread = band.unwrap_or(whole) / 2.0 - 4.0;
    let y = tendons.height(1).base() - depth;
    let shown = match band {
        Some(_) => tendons.count.count(),
        None => (tendons.count.base() * whole / frame.line.width.base()).round().max(2.0) as usize,
    };
    section.bars([whole / 2.0 - spread, whole / 2.0 + spread], y, shown.min(40), 0.7);
    section.callout([whole / 2.0 + spread, y], text!(format_args!("Tendons along {axis}; top bars, "), bars.supports[1], ", not shown"));
    section.callout([whole / 2.0, -depth - 7.0], "Column");
    section.heights = if depth > t { vec![[-t, 0.0], [-depth, 0.0]] } else { vec![[-t, 0.0]] };
    section.widths.extend(band.map(|width| [(whole - width) / 2.0, (whole + width) / 2.0]));
    section
}

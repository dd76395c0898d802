//! The member schedule, the tendon plan and the section of a post-tensioned floor.

use super::layout::Layout;
use crate::input::Axis;
use crate::members::post_tensioned::{Bars, Slab, Tendons};
use crate::sheet::sketch::*;
use crate::sheet::{MemberKind, Notate, Placement, Sheet, Table, ToText, row, text};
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
        let mut plan = Plan { column: Some(self.column.map(Length::of)), ..grid.bay_plan() };
        for tendons in frames {
            let line = &tendons.frame.line;
            let axis = line.axis;
            let name = text!(format_args!("Along {axis}: "), tendons.count.count(), " tendons in ", line.width.feet_and_inches()).to_text();

            let weight = if axis == Axis::X { Weight::Dashed } else { Weight::Light };
            for at in self.drawn_tendons(tendons) {
                plan.line(Segment::new(axis, grid.whole_extent(axis), at), weight, &name, "");
            }
        }
        if let Some(band) = slab.band {
            let lines = grid.bay_extent(band.axis.across());
            plan.areas.extend(lines.ends().map(|at| grid.band(band.axis, at, band.width.into(), Material::Concrete, "Bands")));
        }
        plan
    }

    /// Where tendons are drawn across the typical bay: up to 5 in each band, or else up to 30 evenly spread.
    fn drawn_tendons(&self, tendons: &Tendons<'_, 's>) -> Vec<Length> {
        let frame = tendons.frame;
        let count = tendons.count.count();
        let across = self.floor.grid.bay_extent(frame.line.axis.across());
        match frame.section.band {
            Some(band) => {
                let shown = count.min(5);
                let offset = move |index: usize| ((index as f64 + 0.5) / shown as f64 - 0.5) * Length::of(band.width);
                across.ends().flat_map(|at| (0..shown).map(move |index| at + offset(index))).collect()
            }
            None => {
                let spacing = (Length::of(frame.line.width) / count as f64).max(across.length() / 30.0);
                (0..).map(|index| across.from + (f64::from(index) + 0.5) * spacing).take_while(|&at| at < across.to).collect()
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
    let t = Length::of(frame.slab.thickness);
    let depth = Length::of(frame.slab.overall_depth);
    let column = Length::of(frame.line.column[axis.across()]);
    let band = frame.section.band.map(|band| Length::of(band.width));
    let whole = Extent::up_to(SECTION_WIDTH.max(band.unwrap_or(column) + inches(18.0)));
    let faces = Extent::centered(whole.middle(), column);
    let mut section = Section::default();
    section.rectangle(Material::Beyond, point(faces.from, Length::ZERO), point(faces.to, -depth - inches(10.0)));
    section.tee(Material::Concrete, whole, t, band.map(|width| StemSize { width, depth }));

    let stem = band.map(|width| Extent::centered(whole.middle(), width));
    let row = stem.unwrap_or(whole).inset(inches(4.0));
    let y = Length::of(tendons.height(1)) - depth;
    let shown = match band {
        Some(_) => tendons.count.count(),
        None => (tendons.count.base() * whole.length() / Length::of(frame.line.width)).round().max(2.0) as usize,
    };
    section.bars(row, y, shown.min(40), inches(0.7));
    section.callout(point(row.to, y), text!(format_args!("Tendons along {axis}; top bars, "), bars.supports[1], ", not shown"));
    section.callout(point(whole.middle(), -depth - inches(7.0)), "Column");
    section.heights.push(Extent::below_top(t));
    section.heights.extend((depth > t).then_some(Extent::below_top(depth)));
    section.widths.extend(stem);
    section
}

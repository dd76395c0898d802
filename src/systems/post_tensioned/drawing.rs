//! The member schedule, the tendon plan and the section of a post-tensioned floor.

use super::layout::Layout;
use crate::input::Axis;
use crate::members::post_tensioned::{Bars, Slab, Tendons};
use crate::plan::LineName;
use crate::sheet::sketch::*;
use crate::sheet::{MemberKind, Notate, Placement, Sheet, Table, ToText, row, text};
use crate::systems::outcome::SECTION_WIDTH;
use crate::systems::slab_plan::{DesignedSpan, Strip, frame_plan};

/// The width that banded tendons are drawn over in a slab without band beams.
const FLAT_BAND_WIDTH: Length = inches(36.0);
const MOST_BANDED_LINES: usize = 5;
const MOST_DISTRIBUTED_LINES: usize = 10;

impl<'s> Layout<'_, 's> {
    pub fn draw(&self, sheet: Sheet<'s>, slab: &Slab<'_, 's>, frames: &[Tendons<'_, 's>; 2], bars: &[Bars<'s>; 2]) {
        if !sheet.is_recording() {
            return;
        }
        self.schedule(sheet, slab, frames);
        let caption = "Tendon plan of the typical bay. The lines show the arrangement, not the number, of the tendons. \
                       The calculation uses each frame's total force";
        sheet.figure(Placement::Chapter, || Figure::new(caption, Sketch::Plan(self.tendon_plan(slab, frames))));
        let caption = "Bonded reinforcement of the two frames that were designed. Bars are drawn beside their column line, and their lengths are diagrammatic";
        sheet.figure(Placement::Chapter, || Figure::new(caption, Sketch::Plan(self.bar_plan(sheet, slab, bars))));
        sheet.ratio_plan(|| frame_plan(&self.floor.grid, self.column, frames.each_ref().map(|tendons| tendons.frame.sheet(sheet))));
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
                format_args!("in the {}-direction", band.axis),
                keys.band.width.is_designed() || keys.band.depth.is_designed(),
            );
        }
        for Tendons { frame, count, force, .. } in frames {
            frame.sheet(sheet).schedule(
                format_args!("Tendons in the {} frame", frame.line.axis),
                count,
                text!(force, " in a width of ", frame.line.width.feet_and_inches()),
                frame.input.tendons.is_designed(),
            );
        }
    }

    /// Tendons are banded along the band beams, or without any along the longer span, and distributed the other way.
    fn tendon_plan(&self, slab: &Slab<'_, 's>, frames: &[Tendons<'_, 's>; 2]) -> Plan {
        let grid = &self.floor.grid;
        let longer = if grid.bay(Axis::X).at_least(grid.bay(Axis::Y)).holds { Axis::X } else { Axis::Y };
        let banded = slab.band.map_or(longer, |band| band.axis);
        let mut plan = Plan { columns: Columns::sized(self.column), ..grid.bay_plan() };
        if let Some(band) = slab.band {
            let lines = grid.bay_extent(banded.across()).ends();
            plan.areas.extend(lines.map(|at| grid.band(banded, at, band.width.into(), Material::Concrete, "Band beam")));
        }
        self.draw_banded(&mut plan, &frames[banded]);
        self.draw_distributed(&mut plan, &frames[banded.across()]);
        plan
    }

    fn draw_banded(&self, plan: &mut Plan, tendons: &Tendons<'_, 's>) {
        let grid = &self.floor.grid;
        let span = DesignedSpan::of(grid, tendons.frame.line.axis);
        let count = tendons.count.count();
        let name = text!("Banded: ", count, " tendons on line ", LineName(span.axis.across(), span.line), ", ", tendons.force).to_text();
        let width = tendons.frame.section.band.map_or(FLAT_BAND_WIDTH, |band| band.width.into());
        let shown = count.min(MOST_BANDED_LINES);
        for fraction in (0..shown).map(|index| (index as f64 + 0.5) / shown as f64) {
            let on = |line: Length| Segment::new(span.axis, grid.whole_extent(span.axis), Extent::centered(line, width).at(fraction));
            plan.line(on(span.inward.from), Weight::Dashed, &name);
            plan.member(on(span.inward.to), MemberLine::Single(Weight::Dashed), None);
        }
    }

    fn draw_distributed(&self, plan: &mut Plan, tendons: &Tendons<'_, 's>) {
        let grid = &self.floor.grid;
        let frame = &tendons.frame.line;
        let span = DesignedSpan::of(grid, frame.axis);
        let count = tendons.count.count();
        let line = LineName(span.axis.across(), span.line);
        let name =
            text!("Distributed: ", count, " tendons in the ", frame.width.feet_and_inches(), " frame on line ", line, ", ", tendons.force)
                .to_text();
        let shown = count.min(MOST_DISTRIBUTED_LINES);
        for index in 0..=shown {
            let across = span.inward.at(index as f64 / shown.max(1) as f64);
            plan.line(Segment::new(span.axis, grid.whole_extent(span.axis), across), Weight::Light, &name);
        }
    }

    fn bar_plan(&self, sheet: Sheet<'s>, slab: &Slab<'_, 's>, bars: &[Bars<'s>; 2]) -> Plan {
        let grid = &self.floor.grid;
        let mut plan = Plan { columns: Columns::sized(self.column), ..grid.bay_plan() };
        for axis in Axis::BOTH {
            let span = DesignedSpan::of(grid, axis);
            let band = slab.band.filter(|band| band.axis == axis);
            if let Some(band) = band {
                for side in grid.bay_lines(axis.across()) {
                    let design = || Design::new(sheet, MemberKind::Band, text!(band.width.without_unit(), " × ", band.depth));
                    plan.member(
                        grid.bay_side(axis, side.index),
                        MemberLine::Wide(band.width.into()),
                        (side.index == span.line).then(design),
                    );
                }
            }
            // The bars are drawn beside their line, clear of its columns and of a band's label.
            let edge = Length::of(band.map_or(self.column[axis.across()], |band| band.width)) / 2.0;
            let gap = 0.06 * span.along.length().max(span.inward.length());
            span.draw_top_bars(&mut plan, Strip::WholeFrame, span.inside(edge + gap), |support| bars[axis].supports.get(support)?.layout);
            if let Some(bottom) = bars[axis].spans[span.index].layout {
                span.draw_bottom_bars(&mut plan, Strip::WholeFrame, span.inside(edge + 2.0 * gap), bottom);
            }
        }
        plan
    }
}

fn bar_table(bars: &[Bars<'_>; 2]) -> Table {
    let rows = Axis::BOTH.into_iter().flat_map(|axis| {
        bars[axis].supports.iter().enumerate().map(move |(index, top)| {
            row![axis.to_string(), (index + 1).to_text(), top.to_text(), bars[axis].spans.get(index).map(ToText::to_text)]
        })
    });
    Table::new("Bonded reinforcement", &["Frame", "Support", "Top, over the column", "Bottom, in the following span"], rows)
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
    section.callout(point(row.to, y), text!(format_args!("Tendons in the {axis}-direction; top bars, "), bars.supports[1], ", not shown"));
    section.callout(point(whole.middle(), -depth - inches(7.0)), "Column");
    section.heights.push(Extent::below_top(t));
    section.heights.extend((depth > t).then_some(Extent::below_top(depth)));
    section.widths.extend(stem);
    section
}

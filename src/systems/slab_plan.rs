//! What the plans of reinforced and post-tensioned two-way slabs share.

use crate::input::Axis;
use crate::plan::{Grid, LineName};
use crate::sheet::sketch::*;
use crate::sheet::{MemberKind, Sheet, Term, ToText, text};

/// How far top bars are drawn from a support, as a fraction of the span. Their cutoffs are not designed.
const TOP_BAR_REACH: f64 = 0.3;

/// The part of a frame's width that some bars belong to.
#[derive(Clone, Copy)]
pub enum Strip {
    Column,
    Middle,
    WholeFrame,
}

/// The typical bay's span of the frame that was designed along one axis.
#[derive(Clone, Copy)]
pub struct DesignedSpan {
    pub axis: Axis,
    /// The grid line of its columns.
    pub line: usize,
    /// Counted from 0, as is the support that it starts from.
    pub index: usize,
    pub along: Extent,
    /// From its line to the other side of the bay.
    pub inward: Extent,
}

impl DesignedSpan {
    pub fn of(grid: &Grid<'_>, axis: Axis) -> Self {
        let line = grid.wider_line(axis.across()).index;
        let across = grid.bay_extent(axis.across());
        let inward = if line == grid.typical[axis.across()] { across } else { extent(across.to, across.from) };
        Self { axis, line, index: grid.typical[axis], along: grid.bay_extent(axis), inward }
    }

    /// The position that lies this `distance` from its line, within the bay.
    pub fn inside(self, distance: Length) -> Length {
        self.inward.at(distance / self.inward.length())
    }

    /// Draws the top bars over its two supports, at the position `across`. `bars` gives those of the support with an index.
    pub fn draw_top_bars<B: ToText>(self, plan: &mut Plan, strip: Strip, across: Length, bars: impl Fn(usize) -> Option<B>) {
        for (support, at) in (self.index..).zip(self.along.ends()) {
            let Some(bars) = bars(support) else { continue };
            let reach = Extent::centered(at, 2.0 * TOP_BAR_REACH * self.along.length());
            plan.lines.push(PlanLine {
                segment: Segment::new(self.axis, reach, across),
                weight: Weight::Accent,
                name: "Top bars (T)".into(),
                label: text!(bars, " T").into(),
                location: text!(self.name(strip), " at line ", LineName(self.axis, support)).into(),
            });
        }
    }

    pub fn draw_bottom_bars(self, plan: &mut Plan, strip: Strip, across: Length, bars: impl ToText) {
        plan.lines.push(PlanLine {
            segment: Segment::new(self.axis, self.along, across),
            weight: Weight::Dashed,
            name: "Bottom bars (B)".into(),
            label: text!(bars, " B").into(),
            location: self.name(strip).into(),
        });
    }

    fn name(self, strip: Strip) -> String {
        match strip {
            Strip::Column => "column strip".to_owned(),
            Strip::Middle => "middle strip".to_owned(),
            Strip::WholeFrame => format!("{} frame", self.axis),
        }
    }
}

/// The column lines around the typical bay. `frames` are the sheets of the two that were designed, by `Axis`.
pub fn frame_plan(grid: &Grid<'_>, column: [Term<'_>; 2], frames: [Sheet<'_>; 2]) -> Plan {
    let mut plan = Plan { columns: Columns::sized(column), ..grid.bay_plan() };
    for axis in Axis::BOTH {
        for side in grid.bay_lines(axis.across()) {
            let design = (side.index == DesignedSpan::of(grid, axis).line).then(|| Design::of(frames[axis], MemberKind::Frame, ""));
            plan.member(grid.bay_side(axis, side.index), MemberLine::Single(Weight::Heavy), design);
        }
    }
    plan
}

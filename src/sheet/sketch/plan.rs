//! A floor seen from above.

use std::ops::Range;

use super::{Extent, Figure, Length, Material, Point, Sketch, Weight};
use crate::sheet::Axis;
use crate::sheet::{Item, MemberKind, Placement, Record, Sheet, Term, Text, ToText, governing};
use crate::units::Amount;

/// A part of the grid. The origin is where lines 1 and A cross.
#[derive(Clone, Debug, Default)]
pub struct Plan {
    /// The spans of the whole grid, by `Axis`.
    pub spans: [Vec<Length>; 2],
    /// The spans that are drawn, counted from 0. The floor beyond them is shown cut off.
    pub shown: [Range<usize>; 2],
    pub columns: Columns,
    /// The diameter of their capitals.
    pub capital: Option<Length>,
    pub areas: Vec<PlanArea>,
    pub lines: Vec<PlanLine>,
    /// Drawn in order, so girders come after the beams that they carry.
    pub members: Vec<PlanMember>,
    pub arrows: Vec<SpanArrow>,
    pub spacing: Option<Spacing>,
}

/// What stands where grid lines cross.
#[derive(Clone, Copy, Debug, Default)]
pub enum Columns {
    /// The floor bears on walls.
    None,
    /// Their size is not known.
    #[default]
    Symbols,
    /// Their sides, by `Axis`.
    Sized([Length; 2]),
}

impl Columns {
    pub fn sized(sides: [Term<'_>; 2]) -> Self {
        Self::Sized(sides.map(Length::of))
    }
}

/// A straight piece of a plan, parallel to an axis.
#[derive(Clone, Copy, Debug)]
pub struct Segment {
    pub axis: Axis,
    pub along: Extent,
    /// Its position on the other axis.
    pub across: Length,
}

impl Segment {
    pub fn new(axis: Axis, along: Extent, across: Length) -> Self {
        Self { axis, along, across }
    }
}

/// A rectangle: a strip, a drop panel, a wide beam or a wall. Each label is explained once, in the legend.
#[derive(Clone, Debug)]
pub struct PlanArea {
    pub from: Point,
    pub to: Point,
    pub material: Material,
    pub label: Text,
}

/// Bars, tendons or a joint. Its label is written along it, or in the legend where it does not fit.
#[derive(Clone, Debug)]
pub struct PlanLine {
    pub segment: Segment,
    pub weight: Weight,
    /// What the legend calls it.
    pub name: Text,
    pub label: Text,
    /// Where it lies, in words, for a label that goes in the legend.
    pub location: Text,
}

/// The direction in which a deck, slab or plank spans.
#[derive(Clone, Debug)]
pub struct SpanArrow {
    pub segment: Segment,
    pub member: MemberRef,
    /// What the legend calls it.
    pub label: Text,
}

/// Equal spaces between members, which are dimensioned.
#[derive(Clone, Copy, Debug)]
pub struct Spacing {
    pub axis: Axis,
    pub over: Extent,
    pub spaces: usize,
}

impl Spacing {
    /// None for one space, which the grid's own dimension gives.
    pub fn of(axis: Axis, over: Extent, spaces: usize) -> Option<Self> {
        (spaces > 1).then_some(Self { axis, over, spaces })
    }
}

/// A beam, a joist, a girder or a frame.
#[derive(Clone, Debug)]
pub struct PlanMember {
    /// From support to support.
    pub segment: Segment,
    pub line: MemberLine,
    /// None where the calculation made no design for this member.
    pub design: Option<Design>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MemberLine {
    /// A simple span, drawn as one line.
    Single(Weight),
    /// Continuous concrete, drawn at its width.
    Wide(Length),
}

/// What a plan says of a member that was designed.
#[derive(Clone, Debug)]
pub struct Design {
    pub member: MemberRef,
    pub kind: MemberKind,
    /// "B1".
    pub mark: Option<&'static str>,
    /// "W10×22 [10] c = ¾ in".
    pub size: Text,
    /// The factored force at each end of a simple span.
    pub reaction: Option<Amount>,
}

impl Design {
    /// Of the one member of this `kind` in the `system`, once it has been checked.
    pub fn new(system: Sheet<'_>, kind: MemberKind, size: impl ToText) -> Self {
        Self::of(system.member(kind), kind, size)
    }

    /// Of the member that the sheet `member` writes about.
    pub fn of(member: Sheet<'_>, kind: MemberKind, size: impl ToText) -> Self {
        let reaction = end_shear(&member.recorder.record.borrow(), member.scope as usize);
        Self { member: MemberRef::of(member), kind, mark: kind.mark(), size: size.to_text(), reaction }
    }
}

/// The end shear in a member's own sketch of its factored loads, so that the plan and the calculation sheet agree.
fn end_shear(record: &Record, scope: usize) -> Option<Amount> {
    let own = &record.scopes[scope];
    let entries = record.entries_of(own.part.as_ref()?).filter(|entry| record.scopes[entry.scope].member == own.member);
    let shears = entries.filter_map(|entry| {
        let Item::Figure(_, figure) = &entry.item else { return None };
        let Sketch::Loading(loading) = &figure.sketch else { return None };
        Some(record.steps[loading.effects?.shear].amount())
    });
    governing(shears, |shear| shear.base())
}

/// Leads a writer to a member's checks in the record.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MemberRef {
    pub scope: usize,
}

impl MemberRef {
    /// The member that this sheet writes about.
    pub fn of(member: Sheet<'_>) -> Self {
        Self { scope: member.scope as usize }
    }
}

impl Plan {
    pub fn line(&mut self, segment: Segment, weight: Weight, name: impl ToText) {
        self.lines.push(PlanLine { segment, weight, name: name.to_text(), label: Text::default(), location: Text::default() });
    }

    pub fn member(&mut self, segment: Segment, line: MemberLine, design: Option<Design>) {
        self.members.push(PlanMember { segment, line, design });
    }

    /// The span of the deck, slab or plank that the sheet `member` writes about.
    pub fn span_arrow(&mut self, segment: Segment, member: Sheet<'_>, label: impl ToText) {
        self.arrows.push(SpanArrow { segment, member: MemberRef::of(member), label: label.to_text() });
    }
}

impl Sheet<'_> {
    /// Draws a framing plan, and then the same members colored by their ratios.
    pub fn framing_plan(self, caption: impl ToText, plan: impl Fn() -> Plan) {
        self.figure(Placement::Chapter, || Figure::new(caption, Sketch::Plan(plan())));
        self.ratio_plan(plan);
    }

    pub fn ratio_plan(self, plan: impl FnOnce() -> Plan) {
        self.figure(Placement::Chapter, || Figure::new("Maximum demand/capacity ratio of each member", Sketch::Ratios(plan())));
    }
}

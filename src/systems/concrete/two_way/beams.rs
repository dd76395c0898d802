//! The grid of beams under a two-way slab: their sizes, their stiffness on every line, and the thickness that it allows.

use super::super::Site;
use super::super::input::{Beams, EdgeBeamInput};
use super::geometry::Geometry;
use super::panels::{Panel, PanelName, panels};
use crate::codes::aci318::two_way::{PanelBeam, beam_stiffness_ratio};
use crate::codes::aci318::{BeamedPanel, Reinforced, SupportPosition, column_strip_reach};
use crate::input::Axis;
use crate::members::concrete::{BeamInput, BeamSize, Stem};
use crate::members::slab_frame::{BeamOutline, FlangedBeam, FrameBeams, ParallelBeams, frame_sheet};
use crate::plan::{Grid, LineName};
use crate::sheet::{MemberKind, Refusal, Sheet, Term, governing, min, sum, text};
use crate::units::*;

#[derive(Clone, Copy)]
pub struct BeamGrid<'a, 's> {
    /// The interior beams that run along each axis.
    pub stems: [Stem<'a, 's>; 2],
    edge: EdgeSize<'s>,
}

/// What is given of the edge beams. The rest is as in the beams that are parallel to them.
#[derive(Clone, Copy)]
struct EdgeSize<'s> {
    width: Option<Term<'s>>,
    depth: Option<Term<'s>>,
}

impl<'a, 's> BeamGrid<'a, 's> {
    /// `size` is used where `input` gives none, under a `slab` of that thickness.
    pub fn record(sheet: Sheet<'s>, site: &Site<'_, 's>, input: &'a Beams, slab: Term<'s>, size: BeamSize) -> Result<Self, Refusal> {
        let grid = &site.floor.grid;
        let stem = |axis: Axis, input: &'a BeamInput| {
            let stem = Stem::record(frame_sheet(sheet, axis).member(MemberKind::Beam).announce(), &site.materials, input, slab, size)?;
            if stem.width.at_least(grid.shortest(axis.across())).holds {
                return Err(input.width.key.refuse("beams this wide would meet in the shortest span", "make them narrower"));
            }
            let narrowest_strip = sum(grid.wider_line(axis.across()).sides().map(|side| column_strip_reach(grid.shortest(axis), side)));
            if narrowest_strip.at_most(stem.width).holds {
                return Err(input.width.key.refuse("the beam is as wide as its column strip", "make it narrower"));
            }
            Ok(stem)
        };
        let stems = [stem(Axis::X, &input.beam_x)?, stem(Axis::Y, &input.beam_y)?];
        Ok(Self { stems, edge: EdgeSize::record(sheet, site, &input.edge_beam, slab)? })
    }

    /// The beams that run along `axis`.
    fn along(&self, axis: Axis) -> ParallelBeams<'s> {
        let Stem { width, depth, .. } = self.stems[axis];
        let edge = BeamOutline { width: self.edge.width.unwrap_or(width), depth: self.edge.depth.unwrap_or(depth) };
        ParallelBeams { interior: BeamOutline { width, depth }, edge }
    }

    /// The spans along `axis`, between the faces of the beams that cross it.
    fn clear_spans(&self, grid: &Grid<'s>, axis: Axis) -> Vec<Term<'s>> {
        let spans = &grid.spans[axis];
        let width = |line: usize| self.along(axis.across()).at(SupportPosition::of(line, spans.len())).width;
        let between = |(span, &length): (usize, &Term<'s>)| {
            let left = width(span);
            let right = width(span + 1);
            if left.base() == right.base() { length - left } else { length - (left + right) / 2.0 }
        };
        spans.iter().enumerate().map(between).collect()
    }
}

impl<'s> EdgeSize<'s> {
    fn record(sheet: Sheet<'s>, site: &Site<'_, 's>, input: &EdgeBeamInput, slab: Term<'s>) -> Result<Self, Refusal> {
        let place = sheet.member(MemberKind::EdgeBeam);
        let width = input.width.as_ref().map(|given| place.input("width as b_e", "Edge beam width", IN, given));
        let depth = input.depth.as_ref().map(|given| place.input("depth as h_e", "Edge beam depth", IN, given));
        if let Some(given) = input.depth.as_ref().filter(|_| depth.is_some_and(|depth| depth.at_most(slab).holds)) {
            return Err(given.key.refuse(text!("the beam is no deeper than its ", slab, " slab"), "give its whole depth, with the slab"));
        }
        if width.is_some() || depth.is_some() {
            sheet.warn("The specified edge beams count for their stiffness only. Their strength is not checked.");
        }
        if depth.is_some_and(|depth| !site.floor.criteria.allows_depth(depth.base())) {
            sheet.warn("The edge beams are deeper than the limit on the floor's depth, which is checked for the interior beams alone.");
        }
        let fills_a_span = |width: f64| Axis::BOTH.iter().any(|&axis| width >= site.floor.grid.shortest(axis).base());
        if let Some(given) = input.width.as_ref().filter(|given| fills_a_span(given.value.base)) {
            return Err(given.key.refuse("the beam is as wide as a span", "make it narrower"));
        }
        Ok(Self { width, depth })
    }
}

/// The beams with their slab. Each array is indexed by `Axis`.
pub struct Stiffnesses<'a, 's> {
    beams: BeamGrid<'a, 's>,
    lines: [BeamLines<'s>; 2],
    /// The spans between the beams' faces.
    clear: [Vec<Term<'s>>; 2],
    /// The relative stiffness of the two frames' beams.
    pub ratio: Term<'s>,
}

/// The beams that run along one axis.
struct BeamLines<'s> {
    /// αf on every grid line.
    on_lines: Vec<Term<'s>>,
    /// αf on the line that is designed.
    of_frame: Term<'s>,
    /// An interior beam's width with its flanges.
    flange: Term<'s>,
}

impl<'s> BeamLines<'s> {
    fn record(sheet: Sheet<'s>, geometry: &Geometry<'_, 's>, beams: ParallelBeams<'s>, axis: Axis) -> Self {
        let code = geometry.code();
        let grid = &geometry.site.floor.grid;
        let h = geometry.slab.thickness;
        let section = |place: Sheet<'s>, position| FlangedBeam::record(place.announce(), code, beams.at(position), h, position);
        let interior = section(sheet.member(MemberKind::Beam), SupportPosition::Interior);
        let edge = section(sheet.minor().member(MemberKind::EdgeBeam), SupportPosition::Edge);
        let across = &grid.spans[axis.across()];
        let designed = grid.wider_line(axis.across());
        let on_line = |line: usize| {
            let stiffness = match (line.checked_sub(1).map(|before| across[before]), across.get(line).copied()) {
                (Some(before), Some(after)) => beam_stiffness_ratio(interior.inertia, (before + after) / 2.0, h),
                (before, after) => {
                    beam_stiffness_ratio(edge.inertia, (sum(before.or(after)) + geometry.site.column[axis.across()]) / 2.0, h)
                }
            };
            let name = LineName(axis.across(), line);
            if line == designed.index {
                sheet.step("alpha_f", format_args!("Beam-to-slab stiffness ratio on line {name}"), NUMBER, stiffness)
            } else {
                sheet.minor().step(
                    format_args!("alpha_f{name}"),
                    format_args!("Beam-to-slab stiffness ratio on line {name}"),
                    NUMBER,
                    stiffness,
                )
            }
        };
        let on_lines: Vec<_> = (0..=across.len()).map(on_line).collect();
        let of_frame = on_lines[designed.index];
        if !code.check_beam_carries_shear(sheet, PanelBeam { stiffness: of_frame, span: grid.longest(axis) }, designed.width()).ok {
            sheet.warn(
                "A beam is too flexible to carry all the shear. The slab's shear around the columns is not checked, and is in doubt.",
            );
        }
        Self { on_lines, of_frame, flange: interior.flange }
    }
}

/// One of a panel's four beams.
#[derive(Clone, Copy)]
struct Side<'s> {
    stiffness: Term<'s>,
    position: SupportPosition,
}

impl<'a, 's> Stiffnesses<'a, 's> {
    /// None for a slab without beams.
    pub fn record(sheet: Sheet<'s>, geometry: &Geometry<'a, 's>) -> Option<Self> {
        let beams = geometry.beams?;
        let grid = &geometry.site.floor.grid;
        let lines = Axis::BOTH.map(|axis| BeamLines::record(frame_sheet(sheet, axis), geometry, beams.along(axis), axis));
        sheet.heading("Relative beam stiffness in the two directions");
        let beam = |axis: Axis| PanelBeam { stiffness: lines[axis].of_frame, span: grid.bay(axis) };
        let balance = geometry.code().check_beam_balance(sheet, beam(Axis::X), beam(Axis::Y));
        if !balance.verdict.ok {
            sheet.warn(
                "The relative stiffness of the beams in the two directions is outside the code's limits, so the distribution of moments to the strips, and the reinforcement, are not valid.",
            );
        }
        Some(Self { beams, lines, clear: Axis::BOTH.map(|axis| beams.clear_spans(grid, axis)), ratio: balance.ratio })
    }

    /// The beams as the frame along `axis` has them.
    pub fn in_frame(&self, axis: Axis) -> FrameBeams<'a, 's> {
        let BeamLines { of_frame, flange, .. } = self.lines[axis];
        FrameBeams { stem: self.beams.stems[axis], flange, stiffness: of_frame, across: self.beams.along(axis.across()) }
    }

    /// The greatest shorter clear span of any panel.
    pub fn slab_span(&self) -> Term<'s> {
        let longest = |axis: Axis| sum(governing(self.clear[axis].iter().copied(), |clear| clear.base()));
        min(longest(Axis::X), longest(Axis::Y))
    }

    /// Records `alpha_fm` for the `typical` bay, and `h_min` for the panel that needs the thickest slab.
    pub fn least_thickness(&self, sheet: Sheet<'s>, rc: &Reinforced<'s>, typical: Panel) -> Term<'s> {
        sheet.step("alpha_fm", "Average stiffness ratio of the beams of the typical panel", NUMBER, self.mean_stiffness(typical));
        let of_panel = |sheet: Sheet<'s>, panel: Panel| rc.least_beamed_thickness(sheet, self.record_panel(sheet, panel));
        let all = panels(self.clear.each_ref().map(Vec::len));
        let (worst, _) = sheet.trial(|sheet| governing(all, |&panel| of_panel(sheet, panel).base()));
        of_panel(sheet, worst.unwrap_or_default())
    }

    fn record_panel(&self, sheet: Sheet<'s>, panel: Panel) -> BeamedPanel<'s> {
        let [x, y] = Axis::BOTH.map(|axis| self.clear[axis][panel[axis]]);
        let (long, short) = if x.at_least(y).holds { (x, y) } else { (y, x) };
        let edges = self.sides(panel).into_iter().filter(|side| side.position.is_edge()).map(|side| side.stiffness);
        let title = format_args!("Average stiffness ratio of the governing panel, {}", PanelName(panel));
        BeamedPanel {
            mean_stiffness: sheet.step("alpha_fm_governing as α_fm,g", title, NUMBER, self.mean_stiffness(panel)),
            long: sheet.step("ln as l_n", "Clear span in the long direction", FT, long),
            short: sheet.step("ls as l_s", "Clear span in the short direction", FT, short),
            edge_stiffness: edges.reduce(min),
        }
    }

    fn mean_stiffness(&self, panel: Panel) -> Term<'s> {
        sum(self.sides(panel).map(|side| side.stiffness)) / 4.0
    }

    fn sides(&self, panel: Panel) -> [Side<'s>; 4] {
        [(Axis::X, 0), (Axis::X, 1), (Axis::Y, 0), (Axis::Y, 1)].map(|(axis, offset)| {
            let on_lines = &self.lines[axis].on_lines;
            let line = panel[axis.across()] + offset;
            Side { stiffness: on_lines[line], position: SupportPosition::of(line, on_lines.len() - 1) }
        })
    }
}

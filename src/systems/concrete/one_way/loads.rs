//! The spans, supports and loads that the layout gives the slab, a beam and a girder.

use super::{Layout, SlabSpans};
use crate::analysis::frame::{Frame, Solution, Span, SpanLoad};
use crate::codes::asce7::Element;
use crate::input::Axis;
use crate::members::concrete::one_way::{BeamRun, ContinuousBeam, OneWaySlab, SlabRun, SpanLoads, Supports};
use crate::members::concrete::{Slab, SlabSize, Stem};
use crate::members::continuous::column_pair;
use crate::members::simple_span::{Load, SimpleSpan};
use crate::plan::GridLine;
use crate::sheet::{Refusal, Sheet, Term, governing, max};
use crate::units::*;

/// The floor that a girder carries, measured along the beams.
struct GirderReach<'s> {
    /// The mean of the beam spans beside it.
    mean_span: Term<'s>,
    /// That, or more where the beams' continuity raises their reaction.
    carried: Term<'s>,
}

impl<'s> Layout<'_, 's> {
    pub(super) fn slab(&self, sheet: Sheet<'s>, thickness: f64) -> Slab<'s> {
        let input = &self.input.slab;
        let size = SlabSize { thickness, largest_bar: input.largest_bar(), span: self.site.floor.grid.bay(Axis::X) };
        Slab::record(sheet, &self.site.materials, &input.slab, size)
    }

    /// The slab, over beams of this width.
    pub(super) fn check_slab(&self, sheet: Sheet<'s>, slab: &Slab<'s>, beam_width: Term<'s>) -> Result<SlabRun<'s>, Refusal> {
        let floor = self.site.floor;
        let spans: Vec<_> = self.bays.iter().flat_map(|bay| std::iter::repeat_n(bay.spacing, bay.spaces.count())).collect();
        let member = OneWaySlab {
            materials: &self.site.materials,
            input: &self.input.slab,
            section: slab,
            spans: &spans,
            breadth: floor.grid.bay(self.axis.across()),
            supports: Supports { width: beam_width, spring: None, key: &self.input.beam.spaces.key },
            superimposed: floor.superimposed,
            live: floor.live,
        };
        member.check(sheet)
    }

    /// A beam on girders of this width, or without them on the columns of the typical bay's wider line.
    pub(super) fn check_beam<'b>(
        &self,
        sheet: Sheet<'s>,
        slab: &Slab<'s>,
        stem: Stem<'b, 's>,
        girder_width: Option<Term<'s>>,
    ) -> Result<BeamRun<'b, 's>, Refusal> {
        let floor = self.site.floor;
        let along = self.axis.across();
        let (tributary, supports) = match girder_width {
            Some(width) => (self.typical().spacing, Supports { width, spring: None, key: &self.input.girder.value.width.key }),
            None => (floor.grid.wider_line(self.axis).width(), self.on_columns(sheet, along)?),
        };
        if girder_width.is_none() {
            floor.warn_of_wider_line(sheet, self.axis);
        }
        let tributary = sheet.step("tributary as b_t", "Tributary width", FT, tributary);
        let dead = sheet.step("wD", "Dead load", KLF, (slab.weight + floor.superimposed) * tributary + stem.weight);
        let spans = &floor.grid.spans[along];
        let beam = ContinuousBeam { materials: &self.site.materials, name: "Beams", stem, spans, supports, tributary };
        beam.check(sheet, |place, index| {
            let live = floor.codes.loads.reduced_live(place, floor.live, Element::Beam, spans[index] * tributary);
            let live = place.step("wL", "Live load on the beam", KLF, live * tributary);
            SpanLoads { statics: SimpleSpan::new(spans[index]), dead: Load::uniform(dead), live: Load::uniform(live) }
        })
    }

    /// A girder, with a point load from each beam between its columns.
    pub(super) fn check_girder<'b>(
        &self,
        sheet: Sheet<'s>,
        slab: &Slab<'s>,
        beam: &Stem<'_, 's>,
        stem: Stem<'b, 's>,
    ) -> Result<BeamRun<'b, 's>, Refusal> {
        let floor = self.site.floor;
        let GirderReach { mean_span, carried } = self.girder_reach(sheet);
        let spans = &floor.grid.spans[self.axis];
        let supports = self.on_columns(sheet, self.axis)?;
        let girder = ContinuousBeam { materials: &self.site.materials, name: "Girders", stem, spans, supports, tributary: mean_span };
        girder.check(sheet, |place, index| {
            let length = spans[index];
            let SlabSpans { spaces, spacing } = self.bays[index];
            let live = floor.codes.loads.reduced_live(place, floor.live, Element::Beam, length * mean_span);
            let on_beam = (slab.weight + floor.superimposed) * spacing + beam.weight;
            let dead = place.step("PD", "Dead load from a beam", KIP, on_beam * carried);
            let live = place.step("PL", "Live load from a beam", KIP, live * spacing * carried);
            let statics =
                if spaces.count() > 1 { SimpleSpan::with_points(place.minor(), length, spaces, spacing) } else { SimpleSpan::new(length) };
            SpanLoads { statics, dead: Load { line: Some(stem.weight), point: Some(dead) }, live: Load { line: None, point: Some(live) } }
        })
    }

    /// A beam on knife edges, whose reactions tell how much floor each girder carries.
    pub(super) fn beam_under_unit_load(&self) -> Solution {
        let spans = &self.site.floor.grid.spans[self.axis.across()];
        let beam =
            Frame { spans: spans.iter().map(|span| Span::prismatic(span.base(), 1.0, 1)).collect(), springs: vec![0.0; spans.len() + 1] };
        beam.solve(|_| SpanLoad::uniform(1.0))
    }

    /// The more heavily loaded of the typical bay's interior girder lines, which is the one that is designed.
    pub(super) fn girder_line(&self, under_unit_load: &Solution) -> GridLine<'s> {
        let grid = &self.site.floor.grid;
        let lines = grid.bay_lines(self.axis.across()).into_iter().filter(|line| line.far.is_some());
        governing(lines, |line| line.width().base().max(under_unit_load.reaction(line.index)))
            .unwrap_or(grid.wider_line(self.axis.across()))
    }

    fn girder_reach(&self, sheet: Sheet<'s>) -> GirderReach<'s> {
        let floor = self.site.floor;
        let along_beams = self.axis.across();
        let beam_spans = &floor.grid.spans[along_beams];
        let under_unit_load = self.beam_under_unit_load();
        let line = self.girder_line(&under_unit_load);
        floor.warn_of_wider_line(sheet, along_beams);
        let mean_span = sheet.step("mean_span as l_m", "Average of the adjacent beam spans", FT, line.width());
        let reaction = under_unit_load.reaction(line.index) * IN;
        let reaction = sheet.solved("reaction as l_R", "Beam reaction per unit line load", FT, reaction, beam_spans);
        GirderReach { mean_span, carried: sheet.step("trib as l_t", "Tributary length of beam", FT, max(mean_span, reaction)) }
    }

    /// Columns above and below, as the supports of a member along `axis`.
    fn on_columns(&self, sheet: Sheet<'s>, axis: Axis) -> Result<Supports<'_, 's>, Refusal> {
        let floor = self.site.floor;
        let columns = floor.columns_along(axis, self.site.materials.column_modulus)?;
        Ok(Supports { width: columns.along, spring: Some(column_pair(sheet, columns, None)?), key: &floor.grid.keys[axis] })
    }
}

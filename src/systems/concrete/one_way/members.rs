//! The slab, the beam and the girder of a one-way floor: their loads and their checks.

use super::Layout;
use super::run::{Run, RunDeflections, SpanLoads, Supports};
use crate::analysis::frame::{Frame, Span, SpanLoad};
use crate::analysis::tee::{Gross, Tee, TeeNames};
use crate::catalog::Bar;
use crate::codes::aci318::{BarSize, FlangedBeam, Shape, ShearSection};
use crate::input::{Axis, BarLayout};
use crate::members::concrete::{Cage, Deflecting, Demand, LeastDepth, Slab, SlabSize, Stem};
use crate::members::continuous::column_pair;
use crate::members::simple_span::{Load, SimpleSpan};
use crate::sheet::{Clause, Refusal, Sheet, Size, Term, governing, max, min};
use crate::units::*;

pub struct SlabRun<'s> {
    /// The top and the bottom bars.
    pub bars: [BarLayout; 2],
    /// The bars' volume for each unit of area.
    pub steel: Term<'s>,
    pub deflections: RunDeflections<'s>,
}

pub struct BeamRun<'a, 's> {
    pub stem: Stem<'a, 's>,
    pub cage: Cage<'s>,
    pub deflections: RunDeflections<'s>,
}

/// One face of the slab's strip.
struct Face<'s> {
    bars: BarLayout,
    shape: Shape<'s>,
    steel: Term<'s>,
}

/// The longer end span, and the longest interior one.
fn longest_spans<'s>(lengths: &[Term<'s>]) -> (Term<'s>, Option<Term<'s>>) {
    let longest = |spans: &[Term<'s>]| governing(spans.iter().copied(), |span| span.base());
    let last = lengths.len() - 1;
    (longest(&[lengths[0], lengths[last]]).unwrap_or(lengths[0]), longest(&lengths[1..last]))
}

impl<'s> Layout<'_, 's> {
    /// A strip one foot wide, over beams of this width.
    pub(super) fn check_slab(&self, sheet: Sheet<'s>, slab: &Slab<'s>, beam_width: Term<'s>) -> Result<SlabRun<'s>, Refusal> {
        let (site, rc, floor, input) = (&self.site, &self.site.rc, self.site.floor, &self.input.slab);
        let lengths: Vec<_> = self.bays.iter().flat_map(|&(count, length)| std::iter::repeat_n(length, count.count())).collect();
        let (end, interior) = longest_spans(&lengths);
        let is_kept = input.slab.thickness.given.is_some();
        let has_table_thickness = LeastDepth {
            clause: rc.code.one_way_thickness(),
            least: rc.least_one_way_depth(sheet, true, end, interior),
            is_waived: is_kept,
        }
        .check(sheet, slab.thickness);
        slab.check_fire(sheet, site);
        sheet.unless_ruled_out()?;

        let strip = sheet.step("b", "Width of the strip", IN, 12.0 * IN);
        let dead = sheet.step("wD", "Dead load on the strip", KLF, (slab.weight + floor.superimposed) * strip);
        let supports = Supports { width: beam_width, spring: None, key: &self.input.beam.spaces.key };
        let run = Run::analyse(sheet, site, &lengths, &supports, None, |place, index| {
            let (length, code) = (lengths[index], floor.codes.loads);
            let width = place.cite(code.one_way_slab_area()).step(
                "b_T",
                "Width that counts for live-load reduction",
                FT,
                min(1.5 * length, floor.grid.bay(self.axis.across())),
            );
            let live = place.step("wL", "Live load on the strip", KLF, code.reduced_live(place, floor.live, 1.0, length * width) * strip);
            SpanLoads { statics: SimpleSpan::new(length), dead: Load::uniform(dead), live: Load::uniform(live) }
        })?;
        let sheets = [("top", "top bars"), ("bottom", "bottom bars")].map(|(name, label)| sheet.scope(name, label));
        let [top, bottom] = [(0, &input.top, run.hogging), (1, &input.bottom, run.sagging)]
            .map(|(face, size, moment)| self.face(sheets[face].announce(), slab, strip, size, moment));
        let shrinkage = self.shrinkage_steel(sheet, slab, strip);

        sheet.heading("Shear");
        rc.check_slab_shear(
            sheet,
            run.shear(sheet, top.shape.depth),
            ShearSection { width: strip, depth: top.shape.depth },
            top.steel / (strip * top.shape.depth),
        );
        sheet.heading("Stiffness");
        let gross = Gross::of_rectangle(sheet, "Ig", "Gross moment of inertia", strip, slab.thickness);
        let stiffness = [(sheets[0].minor(), &top), (sheets[1], &bottom)]
            .map(|(place, face)| rc.stiffness(place, gross.inertia, gross.to_top, face.shape, face.steel));
        let deflections = run.deflections(sheet, stiffness, Deflecting::Slab { has_table_thickness, is_kept });
        sheet.schedule(
            "Slab",
            slab.thickness,
            format_args!("{} top, {} bottom", top.bars, bottom.bars),
            input.slab.thickness.given.is_none(),
        );
        Ok(SlabRun { bars: [top.bars, bottom.bars], steel: (bottom.steel + 0.6 * top.steel + shrinkage) / strip, deflections })
    }

    pub(super) fn slab(&self, sheet: Sheet<'s>, thickness: f64) -> Slab<'s> {
        let input = &self.input.slab;
        let given = [&input.top, &input.bottom].into_iter().filter_map(|size| size.given).map(|(bar, _)| bar);
        let largest = given.fold(self.slab_bar(), |largest, bar| if bar.size > largest.size { bar } else { largest });
        Slab::record(sheet, &self.site, &input.slab, SlabSize { thickness, largest_bar: largest, span: self.site.floor.grid.bay(Axis::X) })
    }

    fn slab_bar(&self) -> &'static Bar {
        self.input.slab.slab.bar.unwrap_or(Bar::number(4))
    }

    /// The given bars, or else the widest whole-inch spacing that passes, down to 4 in.
    fn face(&self, sheet: Sheet<'s>, slab: &Slab<'s>, strip: Term<'s>, size: &Size<(&'static Bar, f64)>, moment: Term<'s>) -> Face<'s> {
        let (rc, h) = (&self.site.rc, slab.thickness);
        let bar = BarSize::record(sheet, "", "bar", size.given.map_or(self.slab_bar(), |(bar, _)| bar));
        let moment = sheet.step("Mu", "Greatest factored moment", KIP_FT, moment);
        let width = sheet.minor().step("b", "Width", IN, strip);
        let shape = Shape::rectangle(width, sheet.step("d", "Depth to the bars", IN, h - slab.cover - bar.diameter / 2.0));
        rc.required_steel(sheet, moment, shape);
        let [least_rule, spacing_rule] =
            [rc.code.least_slab_steel(), rc.code.one_way_bar_spacing()].map(|clause| sheet.detailing().cite(clause));
        let least = least_rule.step("As_min", "Least steel", IN2, rc.slab_ratio * strip * h);
        let widest = spacing_rule.step("s_max", "Greatest spacing", IN, rc.widest_one_way_spacing(h, slab.cover));
        let check = |sheet: Sheet<'s>, spacing: f64| {
            let bars = BarLayout::Spacing(bar.bar, spacing);
            sheet.layout("bars", "Bars", size, &bars);
            let spacing = sheet.part_of("s", "Spacing of the bars", IN, size, spacing * IN, &[moment]);
            let steel = sheet.step("As", "Steel provided", IN2, bar.area * strip / spacing);
            rc.check_flexure(sheet, moment, shape, steel);
            least_rule.check("min_steel", "Least steel", least, steel);
            spacing_rule.check("spacing", "Spacing of the bars", spacing, widest);
            Face { bars, shape, steel }
        };
        let found = || (4..=18).rev().map(f64::from).find(|&spacing| sheet.passes(|sheet| check(sheet, spacing))).unwrap_or(4.0);
        check(sheet, size.given.map_or_else(found, |(_, spacing)| spacing))
    }

    /// Records the bars across the span, and gives their area in the strip.
    fn shrinkage_steel(&self, sheet: Sheet<'s>, slab: &Slab<'s>, strip: Term<'s>) -> Term<'s> {
        sheet.heading("Shrinkage bars");
        let (rc, bar) = (&self.site.rc, BarSize::record(sheet.minor(), "t", "shrinkage bar", self.slab_bar()));
        let widest = rc.widest_shrinkage_spacing(bar, slab.thickness);
        let spacing = sheet.cite(rc.code.shrinkage_steel()).step(
            "s_shrinkage as s_t",
            "Spacing of the shrinkage bars",
            IN,
            widest.per(IN).floor() * (1.0 * IN),
        );
        sheet.designation("shrinkage_bars", "Bars across the span", &BarLayout::Spacing(bar.bar, spacing.base()));
        bar.area * strip / spacing
    }

    /// Columns above and below, as the supports of a member along `axis`.
    fn on_columns(&self, sheet: Sheet<'s>, axis: Axis) -> Result<Supports<'_, 's>, Refusal> {
        let (site, spring) = (&self.site, column_pair(sheet, self.site.floor.columns_along(axis, self.site.column_modulus)?, None)?);
        Ok(Supports { width: site.column[axis], spring: Some(spring), key: &site.floor.grid.keys[axis] })
    }

    /// A beam on girders of this width, or without them on the columns of the typical bay's wider line.
    pub(super) fn check_beam<'b>(
        &self,
        sheet: Sheet<'s>,
        slab: &Slab<'s>,
        stem: &Stem<'b, 's>,
        girder_width: Option<Term<'s>>,
    ) -> Result<BeamRun<'b, 's>, Refusal> {
        let (floor, along) = (self.site.floor, self.axis.across());
        let (tributary, supports) = match girder_width {
            Some(width) => (self.typical().1, Supports { width, spring: None, key: &self.input.girder.value.width.key }),
            None => (floor.grid.wider_line(self.axis).width(), self.on_columns(sheet, along)?),
        };
        if girder_width.is_none() {
            floor.warn_of_wider_line(sheet, self.axis);
        }
        let tributary = sheet.step("tributary as b_t", "Tributary width", FT, tributary);
        let dead = sheet.step("wD", "Dead load", KLF, (slab.weight + floor.superimposed) * tributary + stem.weight);
        self.check_stem(sheet, "Beams", stem, (along, tributary), &supports, |place, index| {
            let length = floor.grid.spans[along][index];
            let live = place.step(
                "wL",
                "Live load on the beam",
                KLF,
                floor.codes.loads.reduced_live(place, floor.live, 2.0, length * tributary) * tributary,
            );
            SpanLoads { statics: SimpleSpan::new(length), dead: Load::uniform(dead), live: Load::uniform(live) }
        })
    }

    /// A girder, with a point load from each beam between its columns.
    pub(super) fn check_girder<'b>(
        &self,
        sheet: Sheet<'s>,
        slab: &Slab<'s>,
        beam: &Stem<'_, 's>,
        stem: &Stem<'b, 's>,
    ) -> Result<BeamRun<'b, 's>, Refusal> {
        let (floor, beam_spans) = (self.site.floor, &self.site.floor.grid.spans[self.axis.across()]);
        let frame = Frame {
            spans: beam_spans.iter().map(|span| Span::prismatic(span.base(), 1.0, 1)).collect(),
            springs: vec![0.0; beam_spans.len() + 1],
        };
        let under_unit_load = frame.solve(|_| SpanLoad::uniform(1.0));
        let lines = floor.grid.bay_lines(self.axis.across()).into_iter().filter(|line| line.far.is_some());
        let line = governing(lines, |line| line.width().base().max(under_unit_load.reaction(line.index)))
            .unwrap_or(floor.grid.wider_line(self.axis.across()));
        floor.warn_of_wider_line(sheet, self.axis.across());
        let mean = sheet.step("mean_span as l_m", "Mean of the beam spans beside it", FT, line.width());
        let reaction = sheet.solved(
            "reaction as l_R",
            "Reaction of the beam under a unit load",
            FT,
            under_unit_load.reaction(line.index) * IN,
            beam_spans,
        );
        let carried = sheet.step("trib as l_t", "Length of beam that it carries", FT, max(mean, reaction));
        self.check_stem(sheet, "Girders", stem, (self.axis, mean), &self.on_columns(sheet, self.axis)?, |place, index| {
            let (length, (spaces, spacing)) = (floor.grid.spans[self.axis][index], self.bays[index]);
            let live = floor.codes.loads.reduced_live(place, floor.live, 2.0, length * mean);
            let dead =
                place.step("PD", "Dead load from a beam", KIP, ((slab.weight + floor.superimposed) * spacing + beam.weight) * carried);
            let live = place.step("PL", "Live load from a beam", KIP, live * spacing * carried);
            let statics =
                if spaces.count() > 1 { SimpleSpan::with_points(place.minor(), length, spaces, spacing) } else { SimpleSpan::new(length) };
            SpanLoads { statics, dead: Load { line: Some(stem.weight), point: Some(dead) }, live: Load { line: None, point: Some(live) } }
        })
    }

    /// A beam or girder along an axis, under a floor of some width.
    fn check_stem<'b>(
        &self,
        sheet: Sheet<'s>,
        name: &str,
        stem: &Stem<'b, 's>,
        (axis, floor_width): (Axis, Term<'s>),
        supports: &Supports<'_, 's>,
        loads: impl Fn(Sheet<'s>, usize) -> SpanLoads<'s>,
    ) -> Result<BeamRun<'b, 's>, Refusal> {
        let (site, rc, grid) = (&self.site, &self.site.rc, &self.site.floor.grid);
        if stem.width.at_least(floor_width).holds {
            return Err(stem.input.width.key.refuse("this is as wide as the floor that it carries", "make it narrower"));
        }
        let (end, interior) = longest_spans(&grid.spans[axis]);
        // A depth that is given is kept, whatever the table says.
        let least = rc.least_one_way_depth(sheet, false, end, interior);
        LeastDepth { clause: rc.code.one_way_thickness(), least, is_waived: stem.input.depth.given.is_some() }.check(sheet, stem.depth);
        sheet.unless_ruled_out()?;
        let longest_clear = grid.longest(axis) - supports.width;
        let flange = rc.code.flange_width(
            sheet,
            FlangedBeam { web: stem.width, slab: stem.slab, tributary: floor_width, span: grid.longest(axis), clear_span: longest_clear },
        );
        let projection = sheet.step("projection as h_w", "Depth of the stem", IN, stem.projection());
        let gross = Tee { flange_width: flange, flange_thickness: stem.slab, stem_width: stem.width, projection }.record(
            sheet,
            TeeNames { centroid: "yt", inertia: "Ig" },
            "Gross moment of inertia",
        );
        let run = Run::analyse(sheet, site, &grid.spans[axis], supports, Some(gross.inertia), loads)?;

        sheet.heading("Reinforcement");
        let shear = |sheet, depth| run.shear(sheet, depth);
        let cage =
            stem.reinforce(sheet, site, &Demand { flange, longest_clear, hogging: run.hogging, sagging: run.sagging, shear: &shear });
        if !sheet.is_recording() && stem.is_searched() {
            sheet.cite(Clause::PRACTICE).check(
                "",
                "Congestion of the top bars",
                cage.top.required,
                0.015 * stem.width * cage.top.shape.depth,
            );
        }
        sheet.unless_ruled_out()?;
        stem.describe(sheet, name, &cage, run.clear_spans());
        let faces = [("top", "over a support", cage.top, gross.to_top), ("bottom", "at midspan", cage.bottom, gross.to_bottom)];
        let stiffness = faces.map(|(name, label, layer, to_face)| {
            sheet.heading(format_args!("Stiffness {label}"));
            rc.stiffness(sheet.scope(name, label), gross.inertia, to_face, layer.shape, layer.steel)
        });
        Ok(BeamRun { stem: *stem, cage, deflections: run.deflections(sheet, stiffness, Deflecting::Beam) })
    }
}

//! A continuous one-way slab, designed as a strip one foot wide.

use super::deflection::{RunDeflections, Sections};
use super::run::{LongestSpans, Run, RunKind, SpanLoads, Supports};
use crate::analysis::tee::Gross;
use crate::catalog::Bar;
use crate::codes::aci318::{BarSize, Shape, ShearSection};
use crate::codes::asce7::{Element, LiveLoad};
use crate::input::*;
use crate::members::concrete::cage::TOP_BAR_SHARE;
use crate::members::concrete::{Deflecting, LeastDepth, Materials, Slab, SlabInput, ensure_slab_bar};
use crate::members::simple_span::{Load, SimpleSpan};
use crate::sheet::{Refusal, Sheet, Size, Term, text};
use crate::units::*;

block! {
    #[derive(Debug)]
    pub struct OneWaySlabInput {
        slab "..": SlabInput = SlabInput::rule(),
        /// The top reinforcement, such as "#4 @ 8 in".
        top: Size<(&'static Bar, f64)> = slab_bars().or_designed(),
        /// The bottom reinforcement.
        bottom: Size<(&'static Bar, f64)> = slab_bars().or_designed(),
    }
}

fn slab_bars() -> Rule<(&'static Bar, f64)> {
    bar_spacing().ensure(|(bar, _), key| ensure_slab_bar(bar, key))
}

impl OneWaySlabInput {
    pub fn gives_a_size(&self) -> bool {
        !(self.slab.thickness.is_designed() && self.top.is_designed() && self.bottom.is_designed())
    }

    pub fn largest_bar(&self) -> &'static Bar {
        let given = [&self.top, &self.bottom].into_iter().filter_map(|size| size.given).map(|(bar, _)| bar);
        given.fold(self.design_bar(), |largest, bar| if bar.size > largest.size { bar } else { largest })
    }

    fn design_bar(&self) -> &'static Bar {
        self.slab.bar.unwrap_or(Bar::number(4))
    }
}

pub struct OneWaySlab<'a, 's> {
    pub materials: &'a Materials<'a, 's>,
    pub input: &'a OneWaySlabInput,
    pub section: &'a Slab<'s>,
    /// From center to center of the supports.
    pub spans: &'a [Term<'s>],
    /// Its extent along its supports, which limits the area that reduces its live load.
    pub breadth: Term<'s>,
    pub supports: Supports<'a, 's>,
    pub superimposed: Term<'s>,
    pub live: LiveLoad<'s>,
}

pub struct SlabRun<'s> {
    pub top: BarLayout,
    pub bottom: BarLayout,
    /// The bars' volume for each unit of area.
    pub steel: Term<'s>,
    pub deflections: RunDeflections<'s>,
}

/// One face of the strip.
struct Face<'s> {
    bars: BarLayout,
    shape: Shape<'s>,
    steel: Term<'s>,
}

impl<'s> OneWaySlab<'_, 's> {
    /// Designs or checks its bars, and checks its shear and deflection.
    pub fn check(&self, sheet: Sheet<'s>) -> Result<SlabRun<'s>, Refusal> {
        let rc = &self.materials.rc;
        let thickness = self.section.thickness;
        let is_kept = !self.input.slab.thickness.is_designed();
        let longest = LongestSpans::of(self.spans, self.supports.key)?;
        let least = rc.least_one_way_depth(sheet, true, longest.end, longest.interior);
        let has_table_thickness = LeastDepth { clause: rc.code.one_way_thickness(), least, is_waived: is_kept }.check(sheet, thickness);
        self.section.check_fire(sheet, self.materials);
        sheet.unless_ruled_out()?;

        let strip = sheet.step("b", "Design strip width", IN, 12.0 * IN);
        let run = self.analyze(sheet, strip)?;
        let moments = run.record_moments(sheet);
        let top_sheet = sheet.scope("top", "top bars");
        let bottom_sheet = sheet.scope("bottom", "bottom bars");
        let top = self.face(top_sheet.announce(), strip, &self.input.top, moments.hogging);
        let bottom = self.face(bottom_sheet.announce(), strip, &self.input.bottom, moments.sagging);
        let shrinkage = self.shrinkage_steel(sheet, strip);

        sheet.heading("Shear");
        let depth = top.shape.depth;
        rc.check_slab_shear(sheet, run.shear(sheet, depth), ShearSection { width: strip, depth }, top.steel / (strip * depth));

        sheet.heading("Stiffness");
        let gross = Gross::of_rectangle(sheet, "Ig", "Gross moment of inertia", strip, thickness);
        let stiffness = |place: Sheet<'s>, face: &Face<'s>| rc.stiffness(place, gross.inertia, gross.to_top, face.shape, face.steel);
        let sections = Sections { at_support: stiffness(top_sheet.minor(), &top), at_midspan: stiffness(bottom_sheet, &bottom) };
        let deflections = run.deflections(sheet, sections, Deflecting::Slab { has_table_thickness, is_kept });
        sheet.schedule("Slab", thickness, text!(top.bars, " top, ", bottom.bars, " bottom"), !is_kept);
        let steel = (bottom.steel + TOP_BAR_SHARE * top.steel + shrinkage) / strip;
        Ok(SlabRun { top: top.bars, bottom: bottom.bars, steel, deflections })
    }

    fn analyze(&self, sheet: Sheet<'s>, strip: Term<'s>) -> Result<Run<'_, 's>, Refusal> {
        let code = self.materials.basis.codes.loads;
        let dead = sheet.step("wD", "Dead load on the strip", KLF, (self.section.weight + self.superimposed) * strip);
        Run::analyze(sheet, self.materials, RunKind::Slab, self.spans, self.supports, |place, index| {
            let length = self.spans[index];
            let width = code.one_way_slab_width(place, length, self.breadth);
            let live = code.reduced_live(place, self.live, Element::Slab, length * width);
            let live = place.step("wL", "Live load on the strip", KLF, live * strip);
            SpanLoads { statics: SimpleSpan::new(length), dead: Load::uniform(dead), live: Load::uniform(live) }
        })
    }

    /// The given bars, or else the widest whole-inch spacing that passes, down to 4 in.
    fn face(&self, sheet: Sheet<'s>, strip: Term<'s>, size: &Size<(&'static Bar, f64)>, moment: Term<'s>) -> Face<'s> {
        let rc = &self.materials.rc;
        let Slab { thickness, cover, .. } = *self.section;
        let bar = BarSize::record(sheet, "", "bar", size.given.map_or(self.input.design_bar(), |(bar, _)| bar));
        let moment = sheet.step("Mu", "Maximum factored moment", KIP_FT, moment);
        let width = sheet.minor().step("b", "Width", IN, strip);
        let shape = Shape::rectangle(width, sheet.step("d", "Effective depth", IN, thickness - cover - bar.diameter / 2.0));
        rc.required_steel(sheet, moment, shape);
        let least_rule = sheet.detailing().cite(rc.code.least_slab_steel());
        let least = least_rule.step("As_min", "Minimum reinforcement", IN2, rc.slab_ratio * strip * thickness);
        let spacing_rule = sheet.detailing().cite(rc.code.one_way_bar_spacing());
        let widest = spacing_rule.step("s_max", "Maximum spacing", IN, rc.widest_one_way_spacing(thickness, cover));
        let check = |sheet: Sheet<'s>, spacing: f64| {
            let bars = BarLayout::Spacing(bar.bar, spacing);
            sheet.layout("bars", "Reinforcement", size, &bars);
            let spacing = sheet.part_of("s", "Bar spacing", IN, size, spacing * IN, &[moment]);
            let steel = sheet.step("As", "Reinforcement provided", IN2, bar.area * strip / spacing);
            rc.check_flexure(sheet, moment, shape, steel);
            least_rule.check("min_steel", "Minimum reinforcement", least, steel);
            spacing_rule.check("spacing", "Bar spacing", spacing, widest);
            Face { bars, shape, steel }
        };
        let designed = || (4..=18).rev().map(f64::from).find(|&spacing| sheet.passes(|sheet| check(sheet, spacing))).unwrap_or(4.0);
        check(sheet, size.given.map_or_else(designed, |(_, spacing)| spacing))
    }

    /// Records the bars across the span, and gives their area in the strip.
    fn shrinkage_steel(&self, sheet: Sheet<'s>, strip: Term<'s>) -> Term<'s> {
        sheet.heading("Shrinkage and temperature reinforcement");
        let rc = &self.materials.rc;
        let bar = BarSize::record(sheet.minor(), "t", "shrinkage bar", self.input.design_bar());
        let whole_inches = rc.widest_shrinkage_spacing(bar, self.section.thickness).per(IN).floor() * (1.0 * IN);
        let spacing = sheet.cite(rc.code.shrinkage_steel()).step(
            "s_shrinkage as s_t",
            "Spacing of shrinkage and temperature reinforcement",
            IN,
            whole_inches,
        );
        sheet.designation("shrinkage_bars", "Reinforcement perpendicular to the span", &BarLayout::Spacing(bar.bar, spacing.base()));
        bar.area * strip / spacing
    }
}

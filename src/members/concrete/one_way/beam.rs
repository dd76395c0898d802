//! A continuous beam or girder, with slab on both sides.

use super::deflection::{RunDeflections, Sections};
use super::run::{LongestSpans, Run, RunKind, SpanLoads, Supports, longest};
use crate::analysis::tee::{Gross, Tee, TeeNames};
use crate::codes::aci318::FlangedBeam;
use crate::members::concrete::cage::Layer;
use crate::members::concrete::{Cage, Deflecting, Demand, LeastDepth, Materials, Stem};
use crate::sheet::{Clause, Refusal, Sheet, Term};
use crate::units::*;

/// A search takes no beam whose top bars need more than this share of b·d, because they would be hard to place.
const MOST_TOP_STEEL: f64 = 0.015;

pub struct ContinuousBeam<'a, 'b, 's> {
    pub materials: &'a Materials<'a, 's>,
    /// In the member schedule: "Girders".
    pub name: &'a str,
    pub stem: Stem<'b, 's>,
    /// From center to center of the supports.
    pub spans: &'a [Term<'s>],
    pub supports: Supports<'a, 's>,
    /// The width of floor that it carries, which limits its flange.
    pub tributary: Term<'s>,
}

pub struct BeamRun<'a, 's> {
    pub stem: Stem<'a, 's>,
    pub cage: Cage<'s>,
    pub deflections: RunDeflections<'s>,
}

impl<'b, 's> ContinuousBeam<'_, 'b, 's> {
    /// Designs or checks its bars and stirrups, and checks its deflection. `loads` records the loads of the span with this index.
    pub fn check(&self, sheet: Sheet<'s>, loads: impl Fn(Sheet<'s>, usize) -> SpanLoads<'s>) -> Result<BeamRun<'b, 's>, Refusal> {
        let Self { materials, stem, spans, supports, tributary, .. } = *self;
        self.check_size(sheet)?;
        let span = longest(spans).unwrap_or(supports.width);
        let longest_clear = span - supports.width;
        let flanged = FlangedBeam { web: stem.width, slab: stem.slab, tributary, span, clear_span: longest_clear };
        let flange = materials.rc.code.flange_width(sheet, flanged);
        let projection = sheet.step("projection as h_w", "Stem depth", IN, stem.projection());
        let tee = Tee { flange_width: flange, flange_thickness: stem.slab, stem_width: stem.width, projection };
        let gross = tee.record(sheet, TeeNames { centroid: "yt", inertia: "Ig" }, "Gross moment of inertia");
        let run = Run::analyze(sheet, materials, RunKind::Beam { gross_inertia: gross.inertia }, spans, supports, loads)?;
        let moments = run.record_moments(sheet);

        sheet.heading("Reinforcement");
        let shear = |sheet, depth| run.shear(sheet, depth);
        let demand = Demand { flange, longest_clear, hogging: moments.hogging, sagging: moments.sagging, shear: &shear };
        let cage = stem.reinforce(sheet, materials, &demand);
        if !sheet.is_recording() && stem.is_searched() {
            let most = MOST_TOP_STEEL * stem.width * cage.top.shape.depth;
            sheet.cite(Clause::PRACTICE).check("", "Congestion of top reinforcement", cage.top.required, most);
        }
        sheet.unless_ruled_out()?;
        stem.describe(sheet, self.name, &cage, run.clear_spans());
        let deflections = run.deflections(sheet, self.sections(sheet, gross, &cage), Deflecting::Beam);
        Ok(BeamRun { stem, cage, deflections })
    }

    fn check_size(&self, sheet: Sheet<'s>) -> Result<(), Refusal> {
        let rc = &self.materials.rc;
        let Stem { input, width, depth, .. } = self.stem;
        if width.at_least(self.tributary).holds {
            return Err(input.width.key.refuse("this is as wide as the floor that it carries", "make it narrower"));
        }
        let longest = LongestSpans::of(self.spans, self.supports.key)?;
        let least = rc.least_one_way_depth(sheet, false, longest.end, longest.interior);
        // A depth that is given is kept, whatever the table says.
        LeastDepth { clause: rc.code.one_way_thickness(), least, is_waived: !input.depth.is_designed() }.check(sheet, depth);
        sheet.unless_ruled_out()
    }

    fn sections(&self, sheet: Sheet<'s>, gross: Gross<'s>, cage: &Cage<'s>) -> Sections<'s> {
        let stiffness = |name: &str, label: &str, layer: Layer<'s>, to_face: Term<'s>| {
            sheet.heading(format_args!("Stiffness {label}"));
            self.materials.rc.stiffness(sheet.scope(name, label), gross.inertia, to_face, layer.shape, layer.steel)
        };
        Sections {
            at_support: stiffness("top", "over a support", cage.top, gross.to_top),
            at_midspan: stiffness("bottom", "at midspan", cage.bottom, gross.to_bottom),
        }
    }
}

//! The immediate deflection of a frame's spans, and of their column and middle strips.

use super::{ReinforcedFrame, frame_sheet};
use crate::analysis::frame::{Pattern, Solution};
use crate::analysis::tee::{Gross, Tee, TeeNames};
use crate::analysis::{Ends, SpanMoments};
use crate::codes::aci318::{Deflections, Reinforced, Shape, Stiffness, direct_design};
use crate::members::continuous::{span_sheet, support_sheet};
use crate::sheet::{Placement, Places, Sheet, Term, row};
use crate::units::*;

/// How far one span sags.
#[derive(Clone, Copy)]
pub struct Sag<'s> {
    pub column_strip: Deflections<'s>,
    /// The mean of its two strips.
    pub mean: Deflections<'s>,
    /// The mean under dead load, with the stiffness that vibration takes.
    pub for_vibration: Term<'s>,
}

#[derive(Clone, Copy)]
enum Service {
    Dead,
    DeadAndLive,
}

/// The frame's solutions under service loads. There are none under the Direct Design Method.
struct Solutions {
    dead: Option<Solution>,
    total: Option<Solution>,
}

/// A span's service moments, with hogging ends positive, and the length that goes with them.
#[derive(Clone, Copy)]
struct Bending<'s> {
    moments: SpanMoments<Term<'s>>,
    length: Term<'s>,
}

/// What resists them.
struct SpanStiffness<'s> {
    /// None at an edge support.
    ends: Ends<Option<Stiffness<'s>>>,
    middle: Stiffness<'s>,
    strips: StripFactors<'s>,
}

/// What turns the frame's deflection into that of each strip.
struct StripFactors<'s> {
    column: Term<'s>,
    middle: Term<'s>,
}

/// A span under one load.
#[derive(Clone, Copy)]
struct Deflected<'s> {
    inertia: Term<'s>,
    frame: Term<'s>,
    column: Term<'s>,
    middle: Term<'s>,
    mean: Term<'s>,
}

/// Records the deflections of every span of the `frames`, and one table of them.
pub fn record_sags<'s, const N: usize>(sheet: Sheet<'s>, frames: &[ReinforcedFrame<'_, 's>; N]) -> [Vec<Sag<'s>>; N] {
    let mut places = Places::default();
    let sags = frames.each_ref().map(|reinforced| reinforced.sags(frame_sheet(sheet, reinforced.frame.layout.axis), &mut places));
    sheet.heading("Summary of all spans");
    let caption = "Immediate deflections under dead and live load";
    places.finish(sheet, Placement::Appendix, caption, &["Effective moment of inertia", "Frame", "Column strip", "Middle strip"]);
    sags
}

impl Service {
    /// What follows the names of its steps.
    fn suffix(self) -> &'static str {
        match self {
            Self::Dead => "_dead",
            Self::DeadAndLive => "",
        }
    }
}

impl<'s> SpanStiffness<'s> {
    fn deflect(&self, sheet: Sheet<'s>, rc: &Reinforced<'s>, suffix: &str, bending: Bending<'s>) -> Deflected<'s> {
        let inertia = rc.span_inertia(sheet, suffix, self.ends, self.middle, bending.moments);
        let frame = rc.uniform_deflection(bending.length, bending.moments, inertia);
        let frame = sheet.step(format_args!("delta{suffix}"), "Frame deflection", IN, frame);
        let of_strip = |strip: &str, symbol: &str, factor: Term<'s>| {
            let name = format_args!("delta{suffix} as {symbol}{suffix}");
            sheet.scope(strip, "").step(name, format_args!("Immediate {strip} strip deflection"), IN, factor * frame)
        };
        let column = of_strip("column", "Δ_c", self.strips.column);
        let middle = of_strip("middle", "Δ_m", self.strips.middle);
        let mean = sheet.step(format_args!("delta_mean{suffix}"), "Average deflection of the strips", IN, (column + middle) / 2.0);
        Deflected { inertia, frame, column, middle, mean }
    }
}

impl<'s> ReinforcedFrame<'_, 's> {
    fn sags(&self, sheet: Sheet<'s>, places: &mut Places<'s>) -> Vec<Sag<'s>> {
        let frame = &self.frame;
        let solve = |live: f64| frame.analysis.as_ref().map(|analysis| analysis.loads.solve(&analysis.frame, 1.0, live, Pattern::All));
        let solutions = Solutions { dead: solve(0.0), total: solve(1.0) };
        let at_support = |index: usize| {
            let is_continuous = !frame.layout.position(index).is_edge();
            is_continuous.then(|| self.support_stiffness(support_sheet(sheet.minor(), index).announce(), index))
        };
        let supports: Vec<_> = (0..self.supports.len()).map(at_support).collect();
        let of_span = |index: usize| {
            let ends = Ends { left: supports[index], right: supports[index + 1] };
            self.sag(span_sheet(sheet, index).announce(), index, ends, &solutions, places)
        };
        (0..self.spans.len()).map(of_span).collect()
    }

    fn sag(
        &self,
        sheet: Sheet<'s>,
        index: usize,
        ends: Ends<Option<Stiffness<'s>>>,
        solutions: &Solutions,
        places: &mut Places<'s>,
    ) -> Sag<'s> {
        let rc = self.frame.layout.rc;
        let stiffness = SpanStiffness { ends, middle: self.midspan_stiffness(sheet, index), strips: self.strip_factors(sheet, index) };
        let under_dead = self.bending(sheet.minor(), index, Service::Dead, solutions.dead.as_ref());
        let dead = stiffness.deflect(sheet.minor(), rc, Service::Dead.suffix(), under_dead);
        let under_total = self.bending(sheet, index, Service::DeadAndLive, solutions.total.as_ref());
        let total = stiffness.deflect(sheet, rc, Service::DeadAndLive.suffix(), under_total);
        let vibrating = rc.for_vibration().map_or(dead, |rc| stiffness.deflect(sheet.minor(), &rc, "_vibration", under_dead));
        let severity = total.column.base() / self.frame.spans[index].length.base();
        places.add(sheet, severity, || row![total.inertia, total.frame, total.column, total.middle]);
        Sag {
            column_strip: Deflections { dead: dead.column, total: total.column },
            mean: Deflections { dead: dead.mean, total: total.mean },
            for_vibration: vibrating.mean,
        }
    }

    /// The whole width, with both strips' bars; or with a beam, the beam with its own bars only.
    fn support_stiffness(&self, sheet: Sheet<'s>, index: usize) -> Stiffness<'s> {
        let layout = &self.frame.layout;
        let in_slab = |width, depth| (Shape::rectangle(width, depth), self.supports[index].steel());
        let (shape, steel) = match (&self.cage, layout.drop) {
            (Some(cage), _) => (cage.top.shape, cage.top.steel),
            (None, Some(drop)) => in_slab(drop.in_frame(layout.axis).across, layout.slab.depth + drop.projection),
            (None, None) => in_slab(layout.width, layout.slab.depth),
        };
        let gross = self.frame.sections.at_column;
        layout.rc.stiffness(sheet, gross.inertia, gross.to_top, shape, steel)
    }

    /// The whole width, with both strips' bars; or with a beam, the T with the beam's bars only.
    fn midspan_stiffness(&self, sheet: Sheet<'s>, index: usize) -> Stiffness<'s> {
        let layout = &self.frame.layout;
        let (shape, steel) = match &self.cage {
            Some(cage) => (Shape { width: layout.width, ..cage.bottom.shape }, cage.bottom.steel),
            None => (Shape::rectangle(layout.width, layout.slab.depth), self.spans[index].steel()),
        };
        let gross = self.frame.sections.at_middle;
        layout.rc.stiffness(sheet, gross.inertia, gross.to_bottom, shape, steel)
    }

    fn strip_factors(&self, sheet: Sheet<'s>, index: usize) -> StripFactors<'s> {
        let layout = &self.frame.layout;
        let span = &self.frame.spans[index];
        let h = layout.slab.thickness;
        let at_ends = span.shares.negative(layout.position(index)) + span.shares.negative(layout.position(index + 1));
        let share = sheet.step(
            "share_mean as f",
            "Average fraction of moment to the column strip",
            NUMBER,
            span.shares.positive / 2.0 + at_ends / 4.0,
        );
        let title = "Moment of inertia of the column strip";
        let column = match layout.stem() {
            Some(stem) => {
                let tee =
                    Tee { flange_width: span.column_strip, flange_thickness: h, stem_width: stem.width, projection: stem.projection() };
                tee.record(sheet, TeeNames { centroid: "y_cs", inertia: "I_cs" }, title)
            }
            None => Gross::of_rectangle(sheet, "I_cs", title, span.column_strip, h),
        };
        let middle = Gross::of_rectangle(sheet, "I_ms", "Moment of inertia of the middle strip", layout.width - span.column_strip, h);
        let whole = self.frame.sections.at_middle.inertia;
        StripFactors { column: share * (whole / column.inertia), middle: (1.0 - share) * (whole / middle.inertia) }
    }

    /// The load includes any stem, which the frame's `solution` does not, so that is scaled.
    fn bending(&self, sheet: Sheet<'s>, index: usize, service: Service, solution: Option<&Solution>) -> Bending<'s> {
        let layout = &self.frame.layout;
        let span = &self.frame.spans[index];
        let suffix = service.suffix();
        let pressure = match service {
            Service::Dead => span.dead,
            Service::DeadAndLive => span.dead + span.live,
        };
        let on_slab = pressure * layout.width;
        let load = layout.stem().map_or(on_slab, |stem| on_slab + stem.weight);
        let load = sheet.step(format_args!("w{suffix}"), "Service load on the frame", KLF, load);
        let forces = solution.map(|solution| &solution.0[index]);
        // The moments that were solved for, or else the shares of the static moment.
        let found = match forces {
            Some(forces) => SpanMoments { left: -forces.left, middle: forces.moment(forces.length / 2.0), right: -forces.right },
            None => direct_design::moment_shares(index, layout.spans.len(), layout.framing()),
        };
        let record = |place: &str, title: &str, found: f64| {
            let name = format_args!("Ma_{place}{suffix}");
            match forces {
                Some(forces) => sheet.solved(name, title, KIP_FT, found * load.base() / forces.load.uniform * LB_IN, &[load, span.length]),
                None => sheet.step(name, title, KIP_FT, found * (load * span.clear.pow(2) / 8.0)),
            }
        };
        let moments = SpanMoments {
            left: record("left", "Service moment at the left end", found.left),
            middle: record("mid", "Service moment at midspan", found.middle),
            right: record("right", "Service moment at the right end", found.right),
        };
        Bending { moments, length: if solution.is_some() { span.length } else { span.clear } }
    }
}

//! Deflection of a two-way slab, by crossing beams. The two frames stand for all the frames.

use super::frame::{Frame, Span};
use super::geometry::{Geometry, frame_sheet};
use super::strips::Strips;
use crate::analysis::frame::{Pattern, Solution};
use crate::analysis::tee::{Gross, Tee, TeeNames};
use crate::analysis::{Ends, SpanMoments};
use crate::codes::Aci318;
use crate::codes::aci318::{Deflections, Reinforced, Shape, Stiffness};
use crate::input::Axis;
use crate::members::concrete::{Cage, Deflecting, SpanDeflection};
use crate::members::continuous::{span_sheet, support_sheet};
use crate::plan::LineName;
use crate::sheet::{MemberKind, Placement, Places, Sheet, Term, governing, greatest, row};
use crate::units::*;

/// How far one span of a frame sags in its column strip, and on the mean of its two strips.
#[derive(Clone, Copy)]
struct Sag<'s> {
    column: Deflections<'s>,
    mean: Deflections<'s>,
    /// The mean under dead load, with the stiffness that vibration takes.
    for_vibration: Term<'s>,
}

/// One frame with its bars.
struct Cracked<'a, 's> {
    geometry: &'a Geometry<'a, 's>,
    frame: &'a Frame<'s>,
    strips: &'a Strips<'s>,
    cage: Option<Cage<'s>>,
}

/// Gives the deflections of the typical panel, and the greatest dead-load deflection of any.
pub fn check<'s>(
    sheet: Sheet<'s>,
    geometry: &Geometry<'_, 's>,
    frames: &[Frame<'s>; 2],
    strips: &[Strips<'s>; 2],
    cages: Option<&[Cage<'s>; 2]>,
    slab: Deflecting,
) -> (Deflections<'s>, Term<'s>) {
    let (site, grid, mut places) = (geometry.site, &geometry.site.floor.grid, Places::default());
    let sags = Axis::BOTH.map(|axis| {
        Cracked { geometry, frame: &frames[axis], strips: &strips[axis], cage: cages.map(|cages| cages[axis]) }
            .record(frame_sheet(sheet, axis), &mut places)
    });
    sheet.heading("All the spans");
    places.finish(
        sheet,
        Placement::Appendix,
        "Immediate deflections under dead and live load",
        &["Inertia", "Frame", "Column strip", "Middle strip"],
    );
    for axis in Axis::BOTH {
        let spans: Vec<_> =
            sags[axis].iter().zip(&grid.spans[axis]).map(|(sag, &length)| SpanDeflection { deflections: sag.column, length }).collect();
        sheet.heading(format_args!("Column strip of the {axis} frame"));
        site.check_deflections(frame_sheet(sheet, axis), &spans, slab);
    }

    let place = sheet.member(MemberKind::Panel).announce();
    let at = |[x, y]: [usize; 2]| Deflections {
        dead: sags[0][x].mean.dead + sags[1][y].mean.dead,
        total: sags[0][x].mean.total + sags[1][y].mean.total,
    };
    let diagonal = |[x, y]: [usize; 2]| (grid.spans[0][x].pow(2) + grid.spans[1][y].pow(2)).sqrt();
    let worst = |of: fn(Deflections<'s>) -> Term<'s>| {
        let panels = (0..sags[0].len()).flat_map(|x| (0..sags[1].len()).map(move |y| [x, y]));
        sheet.trial(|_| governing(panels, |&panel| (of(at(panel)) / diagonal(panel)).base())).0.unwrap_or_default()
    };
    let mut panels = Vec::new();
    for panel in [Deflections::long_term, Deflections::live, Deflections::after_finishes].map(worst) {
        panels.extend((!panels.contains(&panel)).then_some(panel));
    }
    let record = |panel: [usize; 2]| {
        let name = format_args!("{}{}", LineName(Axis::Y, panel[1]), LineName(Axis::X, panel[0]));
        let place = place.scope(name, "");
        let dead = place.step("delta_dead", format_args!("Dead-load deflection of panel {name}"), IN, at(panel).dead);
        SpanDeflection {
            deflections: Deflections { dead, total: place.step("delta", "Deflection with live load", IN, at(panel).total) },
            length: place.step("diagonal as L", "Diagonal of the panel", FT, diagonal(panel)),
        }
    };
    site.check_deflections(place, &panels.into_iter().map(record).collect::<Vec<_>>(), slab);
    let [x, y] = sags.each_ref().map(|sags| greatest(sags.iter().map(|sag| sag.for_vibration)));
    let typical = at(grid.typical);
    let dead = place.minor().step("delta_dead_typical as δ_D", "Dead load deflection of the typical panel", IN, typical.dead);
    let total = place.minor().step("delta_typical as δ", "Deflection of the typical panel with live load", IN, typical.total);
    (Deflections { dead, total }, x + y)
}

impl<'s> Cracked<'_, 's> {
    fn record(&self, sheet: Sheet<'s>, places: &mut Places<'s>) -> Vec<Sag<'s>> {
        let (frame, count) = (self.frame, self.frame.spans.len());
        let solutions =
            [0.0, 1.0].map(|live| frame.analysis.as_ref().map(|analysis| analysis.loads.solve(&analysis.frame, 1.0, live, Pattern::All)));
        let at_support = |index: usize| {
            (0 < index && index < count).then(|| self.stiffness(support_sheet(sheet.minor(), index).announce(), index, true))
        };
        let supports: Vec<_> = (0..=count).map(at_support).collect();
        let of_span = |(index, span): (usize, &Span<'s>)| {
            let place = span_sheet(sheet, index).announce();
            let (ends, middle) = ([supports[index], supports[index + 1]], self.stiffness(place, index, false));
            let factors = self.strip_factors(place, index, span);
            let rc = &self.geometry.site.rc;
            let deflect = |lines: Sheet<'s>, rc: &Reinforced<'s>, suffix: &str, (moments, length): ([Term<'s>; 3], Term<'s>)| {
                let moments = SpanMoments { left: moments[0], middle: moments[1], right: moments[2] };
                let inertia = rc.span_inertia(lines, suffix, Ends { left: ends[0], right: ends[1] }, middle, moments);
                let name = format_args!("delta{suffix}");
                let whole = lines.step(name, "Deflection of the frame", IN, rc.uniform_deflection(length, moments, inertia));
                let [column, middle] = [("column", "δ_c", 0), ("middle", "δ_m", 1)].map(|(strip, symbol, at)| {
                    lines.scope(strip, "").step(
                        format_args!("{name} as {symbol}{suffix}"),
                        format_args!("Deflection of the {strip} strip"),
                        IN,
                        factors[at] * whole,
                    )
                });
                [
                    inertia,
                    whole,
                    column,
                    middle,
                    lines.step(format_args!("delta_mean{suffix}"), "Mean deflection of the strips", IN, (column + middle) / 2.0),
                ]
            };
            let dead_moments = self.service_moments(place.minor(), index, "_dead", solutions[0].as_ref());
            let dead = deflect(place.minor(), rc, "_dead", dead_moments);
            let total = deflect(place, rc, "", self.service_moments(place, index, "", solutions[1].as_ref()));
            let for_vibration = rc.for_vibration().map_or(dead, |rc| deflect(place.minor(), &rc, "_vibration", dead_moments))[4];
            places.add(place, total[2].base() / span.length.base(), || row![total[0], total[1], total[2], total[3]]);
            Sag {
                column: Deflections { dead: dead[2], total: total[2] },
                mean: Deflections { dead: dead[4], total: total[4] },
                for_vibration,
            }
        };
        frame.spans.iter().enumerate().map(of_span).collect()
    }

    /// The whole width, with both strips' bars; or with beams, the T with the beam's bars only.
    fn stiffness(&self, sheet: Sheet<'s>, index: usize, is_support: bool) -> Stiffness<'s> {
        let (frame, geometry, depth) = (self.frame, self.geometry, self.geometry.depths[self.frame.axis]);
        let (shape, steel) = match (self.cage, is_support, geometry.drop) {
            (Some(cage), true, _) => (cage.top.shape, cage.top.steel),
            (Some(cage), false, _) => (Shape { width: frame.width, ..cage.bottom.shape }, cage.bottom.steel),
            (None, true, Some(drop)) => {
                (Shape::rectangle(drop.size[frame.axis.across()], depth + drop.projection), self.strips.supports[index].steel())
            }
            (None, true, None) => (Shape::rectangle(frame.width, depth), self.strips.supports[index].steel()),
            (None, false, _) => (Shape::rectangle(frame.width, depth), self.strips.spans[index].steel()),
        };
        let (gross, to_face) = if is_support {
            (frame.at_column.inertia, frame.at_column.to_top)
        } else {
            (frame.at_middle.inertia, frame.at_middle.to_bottom)
        };
        geometry.site.rc.stiffness(sheet, gross, to_face, shape, steel)
    }

    /// What turns the frame's deflection into that of the column strip, and of the middle strip.
    fn strip_factors(&self, sheet: Sheet<'s>, index: usize, span: &Span<'s>) -> [Term<'s>; 2] {
        let (frame, h, title) = (self.frame, self.geometry.slab.thickness, "Moment of inertia of the column strip");
        let [left, right] = [index, index + 1].map(|support| span.shares.negative(frame.is_edge(support)));
        let share = sheet.step("share_mean as f", "Column strip's mean share", NUMBER, span.shares.positive / 2.0 + (left + right) / 4.0);
        let column =
            match self.geometry.beams.map(|beams| beams.inner[frame.axis]) {
                Some(stem) => {
                    Tee { flange_width: span.column_strip, flange_thickness: h, stem_width: stem.width, projection: stem.projection() }
                        .record(sheet, TeeNames { centroid: "y_cs", inertia: "I_cs" }, title)
                }
                None => Gross::of_rectangle(sheet, "I_cs", title, span.column_strip, h),
            };
        let middle = Gross::of_rectangle(sheet, "I_ms", "Moment of inertia of the middle strip", frame.width - span.column_strip, h);
        [share * (frame.at_middle.inertia / column.inertia), (1.0 - share) * (frame.at_middle.inertia / middle.inertia)]
    }

    /// The service moments of a span with its stem, with hogging ends positive, and the length that goes with them.
    fn service_moments(&self, sheet: Sheet<'s>, index: usize, suffix: &str, solution: Option<&Solution>) -> ([Term<'s>; 3], Term<'s>) {
        let (frame, span) = (self.frame, &self.frame.spans[index]);
        let on_slab = if suffix.is_empty() { span.dead + span.live } else { span.dead } * frame.width;
        let stem = self.geometry.beams.map(|beams| beams.inner[frame.axis].weight);
        let load = sheet.step(format_args!("w{suffix}"), "Service load on the frame", KLF, stem.map_or(on_slab, |stem| on_slab + stem));
        let moments =
            [("left", "at the left end", 0), ("mid", "at midspan", 1), ("right", "at the right end", 2)].map(|(place, title, at)| {
                let (name, title) = (format_args!("Ma_{place}{suffix}"), format_args!("Service moment {title}"));
                match solution.map(|solution| solution.0[index]) {
                    None => sheet.step(
                        name,
                        title,
                        KIP_FT,
                        Aci318::direct_shares(index, frame.spans.len(), stem.is_some())[at] * (load * span.clear.pow(2) / 8.0),
                    ),
                    Some(forces) => {
                        let found = [-forces.left, forces.moment(forces.length / 2.0), -forces.right][at];
                        sheet.solved(name, title, KIP_FT, found * load.base() / forces.load.uniform * LB_IN, &[load, span.length])
                    }
                }
            });
        (moments, if solution.is_some() { span.length } else { span.clear })
    }
}

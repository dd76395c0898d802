//! A frame's moments: by the Direct Design Method where its limits hold, and by the Equivalent Frame Method where they do not.

use super::frame::{Analysis, Frame};
use super::geometry::{Geometry, frame_sheet};
use crate::analysis::frame;
use crate::analysis::{Ends, SpanMoments};
use crate::codes::Aci318;
use crate::input::Axis;
use crate::members::continuous::{DiagramSpan, Loads, envelope, moment_diagram};
use crate::members::continuous::{span_sheet, support_sheet};
use crate::members::method::{MethodLimits, greatest_ratio, neighbour_ratio};
use crate::sheet::sketch::{Figure, Sketch};
use crate::sheet::{Key, Placement, Places, Refusal, Sheet, Term, greatest, row, sum};
use crate::units::*;

const NAMES: [(&str, &str); 3] =
    [("Mu_left", "Moment at the left face"), ("Mu_pos", "Sagging moment"), ("Mu_right", "Moment at the right face")];

pub fn record<'s>(
    sheet: Sheet<'s>,
    geometry: &Geometry<'_, 's>,
    mut frames: [Frame<'s>; 2],
    beam_ratio: Option<Term<'s>>,
) -> Result<[Frame<'s>; 2], Refusal> {
    let (code, mut places) = (geometry.site.rc.code, Places::default());
    sheet.heading("Method");
    let is_direct = allows_direct_design(sheet, geometry, &frames, beam_ratio);
    for frame in &mut frames {
        let sheet = frame_sheet(sheet, frame.axis);
        let springs = (!is_direct).then(|| analyse(sheet, geometry, frame)).transpose()?;
        for index in 0..frame.spans.len() {
            let (place, span) = (span_sheet(sheet, index).announce(), frame.spans[index]);
            let moments = [0, 1, 2].map(|at| match frame.analysis.as_ref().zip(springs) {
                None => {
                    let share = Aci318::direct_shares(index, frame.spans.len(), geometry.beams.is_some())[at];
                    place.cite(code.direct_design()).step(NAMES[at].0, NAMES[at].1, KIP_FT, share * span.static_moment)
                }
                Some((analysis, [outer, inner])) => {
                    let [left, right] = span.faces;
                    let found = envelope(&analysis.cases, index, |forces| {
                        [-forces.moment(left), forces.greatest_moment(), -forces.moment(forces.length - right)][at]
                    });
                    let uses = [span.length, span.dead, span.live, frame.width, frame.at_middle.inertia, outer, inner];
                    place.minor().cite(code.equivalent_frame()).solved(NAMES[at].0, NAMES[at].1, KIP_FT, found.max(0.0) * LB_IN, &uses)
                }
            });
            places.add(place, span.static_moment.base(), || row![moments[0], moments[1], moments[2]]);
            frame.spans[index].moments = moments;
        }
    }
    sheet.heading("Moments of the whole frames");
    places.finish(sheet, Placement::Appendix, "Factored moments", &["Left face", "Sagging", "Right face"]);
    frames.iter().filter(|_| sheet.is_recording()).for_each(|frame| present(sheet, frame));
    Ok(frames)
}

fn present<'s>(sheet: Sheet<'s>, frame: &Frame<'s>) {
    let cases = frame.analysis.as_ref().map_or(&[][..], |analysis| &analysis.cases);
    let spans: Vec<_> = frame
        .spans
        .iter()
        .map(|span| DiagramSpan {
            length: span.length.base(),
            faces: Ends { left: span.faces[0], right: span.faces[1] },
            moments: SpanMoments { left: span.moments[0], middle: span.moments[1], right: span.moments[2] },
        })
        .collect();
    sheet.figure(Placement::Appendix, || {
        Figure::new(
            format!("Factored moments of the {} frame, sagging upward", frame.axis),
            Sketch::Graph(moment_diagram(&spans, cases, KIP_FT)),
        )
    });
    for span in (0..spans.len()).filter(|&span| envelope(cases, span, |forces| -forces.moment(forces.length / 2.0)) > 0.0) {
        sheet.note(format_args!(
            "The middle of span {} of the {} frame hogs in some load case, so its top bars must run through.",
            span + 1,
            frame.axis
        ));
    }
}

fn allows_direct_design<'s>(sheet: Sheet<'s>, geometry: &Geometry<'_, 's>, frames: &[Frame<'s>; 2], beam_ratio: Option<Term<'s>>) -> bool {
    let grid = &geometry.site.floor.grid;
    let mut limits = MethodLimits::new(sheet, geometry.site.rc.code.two_way("§13.6.1", "§8.10.2"));
    limits.at_least("fewest_spans as n_s", "Spans each way", (grid.spans[0].len().min(grid.spans[1].len()) as f64).into(), 3.0);
    limits.at_most(
        "panel_ratio as r_p",
        "A panel's length over its width",
        greatest_ratio(Axis::BOTH.map(|axis| (grid.longest(axis), grid.shortest(axis.across())))),
        2.0,
    );
    // Spans that differ by a third of the longer stand as 3 to 2.
    limits.at_most("span_ratio as r_L", "A span over its neighbour", neighbour_ratio(&[&grid.spans[0], &grid.spans[1]]), 1.5);
    limits.at_most(
        "load_ratio as r_q",
        "Live load over dead load",
        greatest_ratio(frames.iter().flat_map(|frame| &frame.spans).map(|span| (span.live, span.dead))),
        2.0,
    );
    if let Some(ratio) = beam_ratio {
        limits.at_most("beam_ratio as r_b", "Imbalance of the beams", greatest([ratio, 1.0 / ratio]), 5.0);
    }
    limits.choose("method", "direct", "the Direct Design Method", geometry.site.input.forces_frame)
}

/// Solves the equivalent frame. Gives the springs of an outer and of an inner support.
fn analyse<'s>(sheet: Sheet<'s>, geometry: &Geometry<'_, 's>, frame: &mut Frame<'s>) -> Result<[Term<'s>; 2], Refusal> {
    let (site, count, [c1, c2]) = (geometry.site, frame.spans.len(), frame.support.map(Term::base));
    let first = equivalent_column(support_sheet(sheet, 0).announce(), geometry, frame, true)?;
    let others =
        (1..=count).map(|index| equivalent_column(support_sheet(sheet.minor(), index).announce(), geometry, frame, index == count));
    let springs = [Ok(first)].into_iter().chain(others).collect::<Result<Vec<_>, _>>()?;

    let [at_middle, at_column] = [frame.at_middle, frame.at_column].map(|section| site.rc.modulus.base() * section.inertia.base());
    let (in_joint, drop) =
        (at_column / math::powi(1.0 - c2 / frame.width.base(), 2), geometry.drop.map_or(c1, |drop| drop.size[frame.axis].base()) / 2.0);
    let member = |length: f64| {
        let parts =
            [(c1 / 2.0, in_joint), (drop, at_column), (length - drop, at_middle), (length - c1 / 2.0, at_column), (length, in_joint)];
        frame::Span::stepped(length, &parts, 1)
    };
    let structure = frame::Frame {
        spans: frame.spans.iter().map(|span| member(span.length.base())).collect(),
        springs: springs.iter().map(|spring| spring.base()).collect(),
    };
    let loads =
        Loads::uniform(frame.spans.iter().map(|span| (span.dead.base() * frame.width.base(), span.live.base() * frame.width.base())));
    let needs_patterns = greatest_ratio(frame.spans.iter().map(|span| (span.live, span.dead))).above(0.75);
    let cited = sheet.cite(site.rc.code.either("§13.7.6", "§6.4.3")).because(needs_patterns);
    cited.choice(
        "live_patterns",
        "Live load lies",
        if needs_patterns.holds { "on all spans, and three quarters of it in patterns" } else { "on all spans" },
    );
    frame.analysis =
        Some(Analysis { cases: loads.factored_cases(&structure, needs_patterns.holds.then_some(0.75)), frame: structure, loads });

    // At an outer capital the face lies midway between the column's and the capital's.
    let outer = if geometry.has_capital { (site.column[frame.axis].base() + c1) / 4.0 } else { c1 / 2.0 };
    for (index, span) in frame.spans.iter_mut().enumerate() {
        span.faces =
            [index == 0, index + 1 == count].map(|is_outer| if is_outer { outer } else { c1 / 2.0 }.min(0.175 * span.length.base()));
    }
    Ok([springs[0], springs[1]])
}

/// The columns above and below, in series with the torsional members.
fn equivalent_column<'s>(sheet: Sheet<'s>, geometry: &Geometry<'_, 's>, frame: &Frame<'s>, is_edge: bool) -> Result<Term<'s>, Refusal> {
    let (site, h, axis) = (geometry.site, geometry.slab.thickness, frame.axis);
    let joint = geometry
        .beams
        .map_or(geometry.depth_at_column(), |beams| greatest([beams.inner[axis].depth, beams.size(axis.across(), is_edge)[1]]));
    let (cited, joint) = (sheet.cite(site.rc.code.equivalent_frame()), sheet.step("t_joint as t", "Depth of the joint", IN, joint));
    if site.story_height.at_most(joint + 12.0 * IN).holds {
        return Err(Key::new("grid.story_height").refuse("the floor is about as deep as the story is high", "check the story's height"));
    }
    let clear = sheet.step("lc as l_c", "Clear height of a column", IN, site.story_height - joint);
    let inertia = sheet.step("Ic", "Moment of inertia of a column", IN4, site.column[axis.across()] * site.column[axis].pow(3) / 12.0);
    let factor = |name: &str, title: &str, rigid: Term<'s>| {
        sheet.step(name, title, NUMBER, 4.0 + 12.0 * (rigid / clear) + 12.0 * (rigid / clear).pow(2))
    };
    let factors = factor("k_above", "Stiffness factor of the column above", h / 2.0)
        + factor("k_below", "Stiffness factor of the column below", joint - h / 2.0);
    let columns = cited.step("Kc", "Stiffness of the columns", KIP_IN, factors * (site.column_modulus * inertia / clear));
    let torsion = sum(frame
        .line
        .sides()
        .map(|side| Aci318::torsional_stiffness(site.rc.modulus, frame.torsion[usize::from(!is_edge)], side, frame.support[1])));
    let torsion = cited.step(
        "Kt",
        "Stiffness of the torsional members",
        KIP_IN,
        if geometry.beams.is_some() { frame.at_middle.inertia / frame.slab_inertia * torsion } else { torsion },
    );
    Ok(cited.step("Kec", "Equivalent column", KIP_IN, columns * torsion / (columns + torsion)))
}

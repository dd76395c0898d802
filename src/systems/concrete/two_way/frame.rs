//! The frame along a column line: its sections, its supports, and the loads on its spans.

use super::beams::{Stiffnesses, overhang};
use super::geometry::{Geometry, frame_sheet};
use crate::analysis::tee::{Gross, Tee, TeeNames};
use crate::codes::Aci318;
use crate::codes::aci318::StripShares;
use crate::codes::asce7::Combination;
use crate::input::Axis;
use crate::members::continuous::{Case, Loads};
use crate::members::continuous::{span_sheet, support_sheet};
use crate::plan::GridLine;
use crate::plan::LineName;
use crate::sheet::{Placement, Places, Sheet, Term, greatest, max, min, row, sum};
use crate::units::*;

pub struct Frame<'s> {
    pub axis: Axis,
    pub line: GridLine<'s>,
    /// l2.
    pub width: Term<'s>,
    /// The support's size along and across the frame.
    pub support: [Term<'s>; 2],
    /// The slab alone.
    pub slab_inertia: Term<'s>,
    /// The whole width at midspan, with any stem, and at a column, with any drop panel.
    pub at_middle: Gross<'s>,
    pub at_column: Gross<'s>,
    /// C at an outer support, and at an inner one.
    pub torsion: [Term<'s>; 2],
    pub spans: Vec<Span<'s>>,
    /// None where the Direct Design Method is used.
    pub analysis: Option<Analysis>,
}

pub struct Analysis {
    pub frame: crate::analysis::frame::Frame,
    pub loads: Loads,
    pub cases: Vec<Case>,
}

#[derive(Clone, Copy)]
pub struct Span<'s> {
    pub length: Term<'s>,
    pub clear: Term<'s>,
    /// Pressures, without any stem.
    pub dead: Term<'s>,
    pub live: Term<'s>,
    pub factored: Term<'s>,
    /// The factor on the dead load in `factored`.
    pub dead_factor: f64,
    pub static_moment: Term<'s>,
    pub column_strip: Term<'s>,
    pub shares: StripShares<'s>,
    /// At the left face, at midspan and at the right face, once the frame has been analysed.
    pub moments: [Term<'s>; 3],
    /// From each support's centre to its face.
    pub faces: [f64; 2],
}

impl<'s> Frame<'s> {
    pub fn is_edge(&self, support: usize) -> bool {
        support == 0 || support == self.spans.len()
    }

    /// The spans beside a support, each with its number and which of its ends lies there.
    pub fn beside(&self, support: usize) -> impl Iterator<Item = (usize, &Span<'s>, usize)> + Clone {
        let sides = [(support.checked_sub(1), 1), (Some(support), 0)];
        sides.into_iter().filter_map(|(index, end)| Some((index?, self.spans.get(index?)?, end)))
    }

    /// The beam's share of a frame moment of which the column strip takes `share`. Its `stem` loads it alone.
    pub fn beam_share(&self, span: &Span<'s>, share: Term<'s>, stem: Term<'s>) -> Term<'s> {
        0.85 * sum(span.shares.beam_factor) * share + span.dead_factor * stem / (span.factored * self.width)
    }
}

pub fn record<'s>(sheet: Sheet<'s>, geometry: &Geometry<'_, 's>, beams: Option<&Stiffnesses<'_, 's>>) -> [Frame<'s>; 2] {
    let mut frames = Axis::BOTH.map(|axis| sections(frame_sheet(sheet, axis).announce(), geometry, axis));
    let mut places = Places::default();
    for frame in &mut frames {
        let sheet = frame_sheet(sheet, frame.axis);
        let cited = sheet.cite(geometry.site.rc.code.two_way("§13.6.4.2", "§8.10.5.2"));
        let restraint = if beams.is_some() { frame.torsion[0] / (2.0 * frame.slab_inertia) } else { 0.0.into() };
        let title = format_args!("Restraint of the edge beam, {} frame", frame.axis);
        let restraint = if beams.is_some() { cited } else { cited.minor() }.step("beta_t", title, NUMBER, restraint);
        let beams = beams.map(|beams| [beams.of_frame[frame.axis], restraint]);
        let lengths = &geometry.site.floor.grid.spans[frame.axis];
        let span = |(index, &length)| {
            let place = span_sheet(sheet, index).announce();
            let span = loads(place, geometry, frame, length, beams);
            places.add(place, span.static_moment.base(), || {
                row![span.clear, span.dead, span.live, span.factored, span.static_moment, span.column_strip]
            });
            span
        };
        frame.spans = lengths.iter().enumerate().map(span).collect();
    }
    places.finish(
        sheet,
        Placement::Appendix,
        "Spans, loads and static moments",
        &["Clear span", "Dead", "Live", "Factored", "Static moment", "Column strip"],
    );
    frames
}

fn sections<'s>(sheet: Sheet<'s>, geometry: &Geometry<'_, 's>, axis: Axis) -> Frame<'s> {
    let (floor, h) = (geometry.site.floor, geometry.slab.thickness);
    let line = floor.grid.wider_line(axis.across());
    floor.warn_of_wider_line(sheet, axis.across());
    let width = sheet.step("l2", format_args!("Width of the frame on line {}", LineName(axis.across(), line.index)), FT, line.width());
    let slab = Gross::of_rectangle(sheet, "Is", "Moment of inertia of the slab", width, h);
    let tee = |stem_width, projection| Tee { flange_width: width, flange_thickness: h, stem_width, projection };
    let with_stem = geometry.beams.map(|beams| {
        tee(beams.inner[axis].width, beams.inner[axis].projection()).record(
            sheet,
            TeeNames { centroid: "y_sb", inertia: "Isb" },
            "Moment of inertia with the stem",
        )
    });
    let with_drop = geometry.drop.map(|drop| {
        tee(drop.size[axis.across()], drop.projection).record(
            sheet,
            TeeNames { centroid: "y_d", inertia: "Id" },
            "Moment of inertia with the drop panel",
        )
    });
    let (support, count) = ([geometry.support[axis], geometry.support[axis.across()]], floor.grid.spans[axis].len());
    let mut frame = Frame {
        axis,
        line,
        width,
        support,
        slab_inertia: slab.inertia,
        at_middle: with_stem.unwrap_or(slab),
        at_column: with_drop.or(with_stem).unwrap_or(slab),
        torsion: [h; 2],
        spans: vec![],
        analysis: None,
    };
    // Every inner support is like the second, and the last like the first.
    for index in 0..=count {
        let kind = usize::from(index > 0 && index < count);
        let place = support_sheet(if index == 0 { sheet } else { sheet.minor() }, index);
        let constant = if index < 2 { torsion_constant(geometry, &frame, index == 0) } else { frame.torsion[kind] };
        let constant = place.cite(floor.codes.concrete.equivalent_frame()).step(
            "C",
            format_args!("Torsional constant at support {}", index + 1),
            IN4,
            constant,
        );
        if index < 2 {
            frame.torsion[kind] = constant;
        }
    }
    frame
}

/// The slab over the support, or the transverse beam divided into rectangles either way, whichever is the stiffest.
fn torsion_constant<'s>(geometry: &Geometry<'_, 's>, frame: &Frame<'s>, is_edge: bool) -> Term<'s> {
    let (h, of) = (geometry.slab.thickness, Aci318::torsion_constant);
    let slab = of(geometry.depth_at_column(), frame.support[0]);
    let Some([width, depth]) = geometry.beams.map(|beams| beams.size(frame.axis.across(), is_edge)) else { return slab };
    let both_sides = |side: Term<'s>| if is_edge { side } else { 2.0 * side };
    greatest([
        slab,
        of(width, depth) + both_sides(of(h, overhang(depth, h))),
        of(h, width + both_sides(overhang(depth, h))) + of(width, depth - h),
    ])
}

fn loads<'s>(sheet: Sheet<'s>, geometry: &Geometry<'_, 's>, frame: &Frame<'s>, length: Term<'s>, beams: Option<[Term<'s>; 2]>) -> Span<'s> {
    let (floor, code, width) = (geometry.site.floor, geometry.site.rc.code, frame.width);
    let live = floor.codes.loads.reduced_live(sheet, floor.live, 1.0, length * width);
    let drop = geometry.drop.map(|drop| drop.weight / (length * width));
    let dead = sheet.step("qD", "Dead load", PSF, sum([geometry.slab.weight, floor.superimposed].into_iter().chain(drop)));
    let factored = floor.codes.loads.factored(sheet, "qu", PSF, dead, live);
    let cited = sheet.cite(code.two_way("§13.6.2", "§8.10.3"));
    let clear = cited.step("ln as l_n", "Clear span", FT, max(length - frame.support[0], 0.65 * length));
    let static_moment = cited.step("Mo", "Static moment", KIP_FT, factored * width * clear.pow(2) / 8.0);
    let strip = sum(frame.line.sides().map(|side| min(length, side) / 4.0));
    let column_strip = sheet.cite(code.either("§13.2.1", "§8.4.1.5")).step("column_strip as b_cs", "Width of the column strip", IN, strip);
    let (dead_factor, shares) =
        (Combination::DEAD_AND_LIVE.or_dead_alone(dead, live).0.dead, StripShares::record(sheet, code, length, width, beams));
    Span {
        length,
        clear,
        dead,
        live,
        factored,
        dead_factor,
        static_moment,
        column_strip,
        shares,
        moments: [static_moment; 3],
        faces: [frame.support[0].base() / 2.0; 2],
    }
}

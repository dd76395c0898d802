//! The beams of a two-way slab: their stiffness, the thickness that it allows, and their own design.

use super::frame::Frame;
use super::geometry::{BeamGrid, Geometry, frame_sheet};
use super::strips::Strips;
use crate::analysis::tee::{Tee, TeeNames};
use crate::codes::Aci318;
use crate::codes::aci318::ShearSection;
use crate::input::Axis;
use crate::members::concrete::{Cage, Demand, Stem};
use crate::members::continuous::span_sheet;
use crate::plan::LineName;
use crate::sheet::{MemberKind, Placement, Places, Sheet, Term, governing, greatest, max, min, row, sum, text};
use crate::units::*;

/// Each pair is for the beams that run along x and along y.
pub struct Stiffnesses<'a, 's> {
    /// αf on every grid line.
    on_lines: [Vec<Term<'s>>; 2],
    /// αf on the line that is designed.
    pub of_frame: [Term<'s>; 2],
    flanges: [Term<'s>; 2],
    /// The clear spans between the beams' faces, along x and along y.
    clear: [Vec<Term<'s>>; 2],
    pub ratio: Term<'s>,
    stems: [Stem<'a, 's>; 2],
}

const SHEAR_STRIP: Amount = Amount::new(12.0, IN);

/// The shear on a foot of slab.
#[derive(Clone, Copy)]
pub struct SlabShear<'s> {
    shear: Term<'s>,
    /// Where the minimum reinforcement is not enough for it.
    required_ratio: Option<Term<'s>>,
}

impl SlabShear<'_> {
    /// The ratio that the middle strips' top bars are raised to. Beyond 0.75 % a thicker slab is the better remedy.
    pub fn design_ratio(&self) -> f64 {
        self.required_ratio.map_or(0.0, |ratio| ratio.base().min(0.0075))
    }
}

/// The minimum reinforcement, over the effective depth.
fn minimum_ratio<'s>(geometry: &Geometry<'_, 's>) -> Term<'s> {
    geometry.site.rc.slab_ratio * geometry.slab.thickness / geometry.mean_depth
}

/// How far the slab acts with a beam of this depth, on one side.
pub fn overhang<'s>(depth: Term<'s>, slab: Term<'s>) -> Term<'s> {
    min(depth - slab, 4.0 * slab)
}

impl<'a, 's> Stiffnesses<'a, 's> {
    /// None for a slab without beams.
    pub fn record(sheet: Sheet<'s>, geometry: &Geometry<'a, 's>) -> Option<Self> {
        let (beams, grid, code) = (geometry.beams?, &geometry.site.floor.grid, geometry.site.rc.code);
        let [x, y] = Axis::BOTH.map(|axis| Self::along(frame_sheet(sheet, axis), geometry, &beams, axis));
        let clear = Axis::BOTH.map(|axis| {
            let width = |line: usize| beams.size(axis.across(), line == 0 || line == grid.spans[axis].len())[0];
            let between = |(span, &length): (usize, &Term<'s>)| match (width(span), width(span + 1)) {
                (left, right) if left.base() == right.base() => length - left,
                (left, right) => length - (left + right) / 2.0,
            };
            grid.spans[axis].iter().enumerate().map(between).collect()
        });
        sheet.heading("Balance of the two directions");
        let ratio = x.1 * grid.bay(Axis::Y).pow(2) / (y.1 * grid.bay(Axis::X).pow(2));
        let cited = sheet.detailing().cite(code.two_way("§13.6.1.6", "§8.10.2.7"));
        let ratio = cited.step("stiffness_ratio as r_α", "Relative stiffness of the beams", NUMBER, ratio);
        let imbalance = sheet.step("imbalance as r_max", "Or its inverse, if greater", NUMBER, max(ratio, 1.0 / ratio));
        if !cited
            .check(
                "beam_balance",
                "Balance of the beams",
                imbalance,
                cited.listed("imbalance_max as r_lim", "Greatest imbalance", NUMBER, 5.0),
            )
            .ok
        {
            sheet.warn("The beams of the two directions differ too much in stiffness. The strips' shares of the moments, and so all the bars, are in doubt.");
        }
        Some(Self { on_lines: [x.0, y.0], of_frame: [x.1, y.1], flanges: [x.2, y.2], clear, ratio, stems: beams.inner })
    }

    /// αf on every line along `axis`, that of the frame, and its beam's flange width.
    fn along(sheet: Sheet<'s>, geometry: &Geometry<'_, 's>, beams: &BeamGrid<'_, 's>, axis: Axis) -> (Vec<Term<'s>>, Term<'s>, Term<'s>) {
        let (site, h, across) = (geometry.site, geometry.slab.thickness, &geometry.site.floor.grid.spans[axis.across()]);
        let section = |place: Sheet<'s>, is_edge: bool| {
            let [width, depth] = beams.size(axis, is_edge);
            let flange = if is_edge { width + overhang(depth, h) } else { width + 2.0 * overhang(depth, h) };
            let flange = place.cite(site.rc.code.either("§13.2.4", "§8.4.1.8")).step("bf", "Width with its flanges", IN, flange);
            let tee = Tee {
                flange_width: flange,
                flange_thickness: h,
                stem_width: width,
                projection: place.step("projection as h_w", "Depth of the stem", IN, depth - h),
            };
            (flange, tee.record(place, TeeNames { centroid: "yt", inertia: "Ib" }, "Moment of inertia of the beam").inertia)
        };
        let (flange, inner) = section(sheet.member(MemberKind::Beam).announce(), false);
        let (_, edge) = section(sheet.minor().member(MemberKind::EdgeBeam).announce(), true);
        let designed = site.floor.grid.wider_line(axis.across()).index;
        let on_line = |line: usize| {
            let (inertia, width) = match (line.checked_sub(1).map(|before| across[before]), across.get(line)) {
                (Some(before), Some(&after)) => (inner, (before + after) / 2.0),
                (before, after) => (edge, (sum(before.or(after.copied())) + site.column[axis.across()]) / 2.0),
            };
            let (name, stiffness) = (LineName(axis.across(), line), inertia / (width * h.pow(3) / 12.0));
            match line == designed {
                true => {
                    sheet.step("alpha_f", format_args!("Stiffness of the beam over that of the slab, on line {name}"), NUMBER, stiffness)
                }
                false => {
                    sheet.minor().step(format_args!("alpha_f{name}"), format_args!("Stiffness ratio on line {name}"), NUMBER, stiffness)
                }
            }
        };
        let on_lines: Vec<_> = (0..=across.len()).map(on_line).collect();
        let (of_frame, grid) = (on_lines[designed], &site.floor.grid);
        let cited = sheet.detailing().cite(site.rc.code.two_way("§13.6.8", "§8.10.8"));
        let stiffness = cited.step(
            "beam_factor as A_min",
            "Its effect in the longest span",
            NUMBER,
            of_frame * grid.wider_line(axis.across()).width() / grid.longest(axis),
        );
        if !cited
            .check(
                "beam_stiffness",
                "Stiffness of the beam",
                cited.listed("beam_factor_min as A_req", "Needed to carry all the shear", NUMBER, 1.0),
                stiffness,
            )
            .ok
        {
            sheet.warn(
                "A beam is too flexible to carry all the shear. The slab's shear around the columns is not checked, and is in doubt.",
            );
        }
        (on_lines, of_frame, flange)
    }

    /// The stiffness of a panel's four beams, each with whether it is on the edge.
    fn around(&self, panel: [usize; 2]) -> [(Term<'s>, bool); 4] {
        [(Axis::X, 0), (Axis::X, 1), (Axis::Y, 0), (Axis::Y, 1)].map(|(axis, side)| {
            let (lines, line) = (&self.on_lines[axis], panel[axis.across()] + side);
            (lines[line], line == 0 || line + 1 == lines.len())
        })
    }

    /// Records `alpha_fm` for the typical bay, and `h_min` for the panel that needs the thickest slab.
    pub fn least_thickness(&self, sheet: Sheet<'s>, geometry: &Geometry<'_, 's>) -> Term<'s> {
        let mean = |panel: [usize; 2]| sum(self.around(panel).map(|(alpha, _)| alpha)) / 4.0;
        sheet.step("alpha_fm", "Mean stiffness of the typical bay's beams", NUMBER, mean(geometry.site.floor.grid.typical));
        let of_panel = |sheet: Sheet<'s>, panel: [usize; 2]| {
            let (beams, [x, y]) = (self.around(panel), Axis::BOTH.map(|axis| self.clear[axis][panel[axis]]));
            let title =
                format_args!("Mean stiffness in panel {}{}, which governs", LineName(Axis::Y, panel[1]), LineName(Axis::X, panel[0]));
            let stiffness = sheet.step("alpha_fm_governing as α_fm,g", title, NUMBER, mean(panel));
            let (long, short) = if x.at_least(y).holds { (x, y) } else { (y, x) };
            let clear =
                [sheet.step("ln as l_n", "Its longer clear span", FT, long), sheet.step("ls as l_s", "Its shorter clear span", FT, short)];
            let has_weak_edge = beams.iter().any(|(alpha, is_edge)| *is_edge && alpha.below(0.8).holds);
            geometry.site.rc.least_beamed_thickness(sheet, clear, stiffness, beams.iter().any(|(_, is_edge)| *is_edge), has_weak_edge)
        };
        let panels = (0..self.clear[0].len()).flat_map(|x| (0..self.clear[1].len()).map(move |y| [x, y]));
        of_panel(sheet, sheet.trial(|sheet| governing(panels, |&panel| of_panel(sheet, panel).base())).0.unwrap_or_default())
    }

    /// Records the shear in the slab beside the beams, before its bars are designed.
    pub fn slab_shear(&self, sheet: Sheet<'s>, geometry: &Geometry<'_, 's>, frames: &[Frame<'s>; 2]) -> SlabShear<'s> {
        let (rc, d, place) = (&geometry.site.rc, geometry.mean_depth, sheet.member(MemberKind::Slab));
        sheet.heading("Shear in the slab");
        let [x, y] = Axis::BOTH.map(|axis| governing(self.clear[axis].iter().copied(), |clear| clear.base()).unwrap_or(d));
        let clear = place.step("ln_short as l_v", "Greatest shorter clear span of a panel", FT, min(x, y));
        let size = ShearSection { width: SHEAR_STRIP.into(), depth: d };
        let pressure = greatest(frames.iter().flat_map(|frame| &frame.spans).map(|span| span.factored));
        let shear =
            place.step("Vu", "Shear on a foot of slab, at d from the beam", KIP, pressure * SHEAR_STRIP * max(0.0, clear / 2.0 - d));
        let with_minimum = |sheet: Sheet<'s>| rc.check_slab_shear(sheet, shear, size, minimum_ratio(geometry));
        let needs_more = rc.code == Aci318::E19 && !place.passes(with_minimum);
        SlabShear { shear, required_ratio: needs_more.then(|| rc.ratio_for_shear(place, shear, size)) }
    }

    /// Designs both beams, and checks the slab's shear beside them.
    pub fn check_beams(
        &self,
        sheet: Sheet<'s>,
        geometry: &Geometry<'_, 's>,
        frames: &[Frame<'s>; 2],
        strips: &[Strips<'s>; 2],
        slab: SlabShear<'s>,
    ) -> [Cage<'s>; 2] {
        let d = geometry.mean_depth;
        sheet.heading("Shear in the slab");
        let ratio = match slab.required_ratio {
            None => minimum_ratio(geometry),
            Some(_) => {
                sheet.warn(
                    "The slab's shear strength relies on the top reinforcement of the middle strips, which must run along every beam.",
                );
                let sections = strips.iter().flat_map(|strips| &strips.supports).map(|place| place.sections[1]);
                let lightest = governing(sections, |section| -section.steel.base() / section.shape.width.base());
                lightest.map_or(minimum_ratio(geometry), |section| section.steel / (section.shape.width * d))
            }
        };
        geometry.site.rc.check_slab_shear(
            sheet.member(MemberKind::Slab),
            slab.shear,
            ShearSection { width: SHEAR_STRIP.into(), depth: d },
            ratio,
        );
        sheet.not_checked("The corner bars of a slab on beams.");
        Axis::BOTH.map(|axis| self.check_beam(sheet, geometry, &frames[axis], &strips[axis]))
    }

    fn check_beam(&self, sheet: Sheet<'s>, geometry: &Geometry<'_, 's>, frame: &Frame<'s>, strips: &Strips<'s>) -> Cage<'s> {
        let (axis, mut places) = (frame.axis, Places::default());
        let stem = self.stems[axis];
        sheet.section(text!(format_args!("Beams along {axis}: "), stem));
        let sheet = frame_sheet(sheet, axis);
        let shear = |(index, span): (usize, &super::frame::Span<'s>)| {
            let (place, stem_load) = (span_sheet(sheet, index).scope("beam", "").announce(), span.dead_factor * stem.weight);
            let ends = [0, 1]
                .map(|end| span.moments[2 * end] * frame.beam_share(span, span.shares.negative(frame.is_edge(index + end)), stem.weight));
            let difference = place.step("dM as DeltaM", "Difference of its end moments", KIP_FT, (ends[0] - ends[1]).abs());
            let loaded = sum(frame.line.sides().map(|side| min(span.length, side) / 2.0).map(|reach| reach * (span.length - reach) / 2.0));
            let loaded = place.step("A_shear as A_v", "Floor that one end carries, within 45° lines", FT2, loaded);
            let shear = place.step("Vu", "Shear", KIP, span.factored * loaded + stem_load * span.length / 2.0 + difference / span.clear);
            places.add(place, shear.base(), || row![loaded, difference, shear]);
            shear
        };
        let shears: Vec<_> = frame.spans.iter().enumerate().map(shear).collect();
        places.finish(sheet, Placement::Appendix, "Shear in the beam", &["Floor carried", "End moments differ", "Shear"]);

        let (sheet, clear_spans) = (sheet.member(MemberKind::Beam), || frame.spans.iter().map(|span| span.clear));
        sheet.heading("Reinforcement");
        let [hogging, sagging] =
            [&strips.supports, &strips.spans].map(|places| greatest(places.iter().filter_map(|place| place.beam_moment)));
        let shear = |sheet: Sheet<'s>, _| sheet.step("Vu", "Greatest shear", KIP, greatest(shears.iter().copied()));
        let demand = Demand { flange: self.flanges[axis], longest_clear: greatest(clear_spans()), hogging, sagging, shear: &shear };
        let cage = stem.reinforce(sheet, geometry.site, &demand);
        stem.describe(sheet, if axis == Axis::X { "Beams along x" } else { "Beams along y" }, &cage, clear_spans());
        cage
    }
}

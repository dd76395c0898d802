//! A post-tensioned frame before its tendons are known: its section, its supports, and its moments under gravity.

use super::{Band, FrameInput, Slab};
use crate::analysis::Ends;
use crate::analysis::frame::{self, Pattern, Solution};
use crate::analysis::tee::{Gross, Tee, TeeNames};
use crate::codes::Aci318;
use crate::codes::aci318::equivalent_frame::critical_section;
use crate::codes::asce7::{Element, LiveLoad};
use crate::input::Axis;
use crate::members::continuous::{Arrangement, Case, Columns, Loads, column_pair, span_sheet};
use crate::sheet::{MemberKind, Placement, Places, Refusal, Sheet, Term, greatest, row};
use crate::units::*;

/// What a frame is given: its spans, its columns and its loads.
#[derive(Clone, Copy)]
pub struct ColumnLine<'a, 's> {
    pub axis: Axis,
    pub spans: &'a [Term<'s>],
    /// l2.
    pub width: Term<'s>,
    /// The columns' size along each axis.
    pub column: [Term<'s>; 2],
    pub restraint: Restraint<'s>,
    pub superimposed: Term<'s>,
    pub live: LiveLoad<'s>,
    /// A line load across each end of the frame.
    pub facade: Term<'s>,
}

/// What the columns do against the slab's rotation.
#[derive(Clone, Copy)]
pub enum Restraint<'s> {
    /// The frame is a continuous beam.
    None,
    /// It is an equivalent frame, with a column above and one below.
    Columns(Columns<'s>),
}

pub struct Frame<'a, 's> {
    pub slab: &'a Slab<'a, 's>,
    pub input: &'a FrameInput,
    pub line: ColumnLine<'a, 's>,
    pub section: Section<'s>,
    /// Kec.
    pub(super) spring: Term<'s>,
    pub(super) loads: LineLoads<'s>,
    pub(super) structure: frame::Frame,
    pub(super) under_dead: Solution,
    /// Under the live load alone, in each of its arrangements. The first is on all spans.
    pub(super) under_live: Vec<LiveCase>,
    pub(super) cases: Vec<Case>,
}

/// The frame under one arrangement of the service live load.
pub(super) struct LiveCase {
    pub live: Arrangement,
    pub solution: Solution,
}

/// The gross section of the frame's whole width.
pub struct Section<'s> {
    /// The band that runs along the frame, if one does.
    pub band: Option<Band<'s>>,
    pub depth: Term<'s>,
    pub area: Term<'s>,
    pub inertia: Term<'s>,
    /// Above the soffit.
    pub centroid: Term<'s>,
    pub bottom_modulus: Term<'s>,
    pub top_modulus: Term<'s>,
}

pub struct LineLoads<'s> {
    pub own_weight: Term<'s>,
    /// With its own weight.
    pub dead: Term<'s>,
    /// On each span.
    pub live: Vec<Term<'s>>,
    /// The share of the live load that lies in patterns, if any does.
    pattern_share: Option<f64>,
}

/// A place along a frame.
#[derive(Clone, Copy, Default)]
pub struct Station {
    pub span: usize,
    /// From the span's left end, in inches.
    pub x: f64,
}

/// The moment at one place, over the arrangements of the live load.
#[derive(Clone, Copy)]
pub struct MomentRange {
    pub least: f64,
    pub greatest: f64,
}

/// The sheet of the frame along `axis`.
pub fn frame_sheet(system: Sheet<'_>, axis: Axis) -> Sheet<'_> {
    system.named_member(MemberKind::Frame, axis, format_args!("{axis} frame"))
}

impl<'a, 's> Frame<'a, 's> {
    pub fn record(sheet: Sheet<'s>, slab: &'a Slab<'a, 's>, input: &'a FrameInput, line: ColumnLine<'a, 's>) -> Result<Self, Refusal> {
        let section = Section::record(sheet, slab, &line);
        let spring = equivalent_column(sheet, slab, &line, &section)?;
        let loads = LineLoads::record(sheet, slab, &line);

        let rigidity = slab.materials.modulus.base() * section.inertia.base();
        let spans = line.spans.iter().map(|length| frame::Span::prismatic(length.base(), rigidity, 1)).collect();
        let structure = frame::Frame { spans, springs: vec![spring.base(); line.spans.len() + 1] };
        let on_spans = Loads::uniform(loads.live.iter().map(|live| (loads.dead.base(), live.base())));
        let arrangements = on_spans.arrangements(loads.pattern_share);
        let under_live =
            arrangements.map(|live| LiveCase { live, solution: on_spans.solve(&structure, 0.0, live.factor, live.pattern) }).collect();
        let under_dead = on_spans.solve(&structure, 1.0, 0.0, Pattern::All);
        let cases = on_spans.factored_cases(&structure, loads.pattern_share);
        Ok(Self { slab, input, line, section, spring, loads, structure, under_dead, under_live, cases })
    }

    pub fn sheet(&self, system: Sheet<'s>) -> Sheet<'s> {
        frame_sheet(system, self.line.axis)
    }

    pub(super) fn has_columns(&self) -> bool {
        matches!(self.line.restraint, Restraint::Columns(_))
    }

    pub(super) fn span_count(&self) -> usize {
        self.line.spans.len()
    }

    /// The spans, in inches.
    pub(super) fn lengths(&self) -> Vec<f64> {
        self.line.spans.iter().map(|length| length.base()).collect()
    }

    pub(super) fn is_edge(&self, support: usize) -> bool {
        support == 0 || support == self.span_count()
    }

    /// The width at the soffit: that of the band, or else of the whole frame.
    pub(super) fn soffit_width(&self) -> Term<'s> {
        self.section.band.map_or(self.line.width, |band| band.width)
    }

    /// Where a span's two support sections lie, from its left end.
    pub(super) fn faces(&self, span: usize) -> Ends<f64> {
        let length = self.line.spans[span].base();
        let inset =
            if self.has_columns() { critical_section(self.line.column[self.line.axis].base() / 2.0, self.line.spans[span]) } else { 0.0 };
        Ends { left: inset, right: length - inset }
    }

    /// The support sections beside a support.
    pub(super) fn faces_at(&self, support: usize) -> impl Iterator<Item = Station> {
        let before = support.checked_sub(1).map(|span| Station { span, x: self.faces(span).right });
        let after = (support < self.span_count()).then(|| Station { span: support, x: self.faces(support).left });
        before.into_iter().chain(after)
    }

    pub(super) fn longer_span_at(&self, support: usize) -> Term<'s> {
        greatest(self.faces_at(support).map(|face| self.line.spans[face.span]))
    }

    pub(super) fn live_moments(&self, Station { span, x }: Station) -> MomentRange {
        let empty = MomentRange { least: f64::INFINITY, greatest: f64::NEG_INFINITY };
        let moments = self.under_live.iter().map(|case| case.solution.0[span].moment(x));
        moments.fold(empty, |range, moment| MomentRange { least: range.least.min(moment), greatest: range.greatest.max(moment) })
    }
}

impl<'s> Section<'s> {
    fn record(sheet: Sheet<'s>, slab: &Slab<'_, 's>, line: &ColumnLine<'_, 's>) -> Self {
        let t = slab.thickness;
        let band = slab.band.filter(|band| band.axis == line.axis);
        let tee =
            band.map(|band| Tee { flange_width: line.width, flange_thickness: t, stem_width: band.width, projection: band.depth - t });
        let area = sheet.step("A", "Area", IN2, tee.map_or(line.width * t, |tee| tee.area()));
        let Gross { inertia, to_top, .. } = match tee {
            Some(tee) => tee.record(sheet, TeeNames { centroid: "yt", inertia: "I" }, "Moment of inertia"),
            None => Gross::of_rectangle(sheet, "I", "Moment of inertia", line.width, t),
        };
        let depth = band.map_or(t, |band| band.depth);
        let centroid = sheet.step("yb", "Centroid above the soffit", IN, depth - to_top);
        let bottom_modulus = sheet.step("Sb", "Bottom section modulus", IN3, inertia / centroid);
        let top_modulus = sheet.step("St", "Top section modulus", IN3, inertia / (depth - centroid));
        Self { band, depth, area, inertia, centroid, bottom_modulus, top_modulus }
    }
}

impl<'s> LineLoads<'s> {
    fn record(sheet: Sheet<'s>, slab: &Slab<'_, 's>, line: &ColumnLine<'_, 's>) -> Self {
        let codes = slab.basis.codes;
        sheet.heading("Loads");
        let own_weight = sheet.step("w0", "Self-weight", KLF, slab.weight * line.width);
        let dead = sheet.step("wD", "Dead load", KLF, own_weight + line.superimposed * line.width);

        let mut places = Places::default();
        let live_on = |(index, &length): (usize, &Term<'s>)| {
            let place = span_sheet(sheet, index).announce();
            let pressure = codes.loads.reduced_live(place, line.live, Element::Slab, length * line.width);
            let live = place.step("wL", "Live load on the frame", KLF, pressure * line.width);
            places.add(place, length.base(), || row![length, pressure, live]);
            live
        };
        let live: Vec<_> = line.spans.iter().enumerate().map(live_on).collect();
        places.finish(sheet, Placement::Appendix, "Live loads", &["Span", "Pressure", "On the frame"]);
        let pattern_share = slab.rules().live_pattern_share(sheet, greatest(live.iter().copied()), dead);
        Self { own_weight, dead, live, pattern_share }
    }
}

/// Records `Kec`, which every support has.
fn equivalent_column<'s>(
    sheet: Sheet<'s>,
    slab: &Slab<'_, 's>,
    line: &ColumnLine<'_, 's>,
    section: &Section<'s>,
) -> Result<Term<'s>, Refusal> {
    let Restraint::Columns(columns) = line.restraint else {
        return Ok(sheet.step("Kec", "Column stiffness, neglected", KIP_IN, 0.0));
    };
    let modulus = slab.materials.modulus;
    sheet.heading("Equivalent column");
    let cited = sheet.cite(slab.basis.codes.concrete.equivalent_frame());
    let columns = column_pair(cited, columns, Some(slab.overall_depth))?;
    let constant = match slab.band.filter(|band| band.axis != line.axis) {
        Some(crossing) => Aci318::torsion_constant(crossing.depth, crossing.width),
        None => Aci318::torsion_constant(slab.thickness, line.column[line.axis]),
    };
    let constant = cited.step("C", "Torsional constant", IN4, constant);
    let mut torsion = 2.0 * Aci318::torsional_stiffness(modulus, constant, line.width, line.column[line.axis.across()]);
    if section.band.is_some() {
        let over_slab_alone = 12.0 * section.inertia / (line.width * slab.thickness.pow(3));
        torsion = torsion * over_slab_alone;
    }
    let torsion = cited.step("Kt", "Torsional stiffness of the attached members", KIP_IN, torsion);
    Ok(cited.step(
        "Kec",
        "Equivalent column stiffness",
        KIP_IN,
        crate::codes::aci318::equivalent_frame::equivalent_column(columns, torsion),
    ))
}

//! A frame's moments: by the Direct Design Method where its limits hold, and by the Equivalent Frame Method where they do not.

use super::equivalent::Analysis;
use super::spans::Span;
use super::{FrameLayout, LoadedFrame, Sections, frame_sheet};
use crate::analysis::frame::SpanForces;
use crate::analysis::{Ends, SpanMoments};
use crate::codes::Aci318;
use crate::codes::aci318::{direct_design, equivalent_frame};
use crate::members::continuous::{Case, DiagramSpan, envelope, moment_diagram, span_sheet};
use crate::members::frame_working::{FrameWorking, LoadCase};
use crate::members::method::{MethodLimits, greatest_ratio, neighbor_ratio};
use crate::sheet::sketch::{Figure, Sketch};
use crate::sheet::{Placement, Places, Refusal, Sheet, Term, greatest, row, text};
use crate::units::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FrameMethod {
    DirectDesign,
    EquivalentFrame,
}

/// A frame with its factored moments.
pub struct Frame<'a, 's> {
    pub layout: FrameLayout<'a, 's>,
    pub(super) sections: Sections<'s>,
    pub(super) spans: Vec<Span<'s>>,
    /// For each span, without their signs. The end moments are at the faces of the supports.
    pub(super) moments: Vec<SpanMoments<Term<'s>>>,
    /// None under the Direct Design Method.
    pub(super) analysis: Option<Analysis<'s>>,
}

/// A span beside a support.
#[derive(Clone, Copy)]
pub(super) struct Beside<'f, 's> {
    pub index: usize,
    pub span: &'f Span<'s>,
    /// The support is at its left end.
    pub starts_here: bool,
}

impl FrameMethod {
    /// Records the limits of the Direct Design Method, for the `frames` of both directions, and chooses.
    /// `panel_ratio` is the greatest of any panel, and `beam_ratio` is the relative stiffness of any beams.
    pub fn choose<'s>(
        sheet: Sheet<'s>,
        code: Aci318,
        frames: &[LoadedFrame<'_, 's>; 2],
        panel_ratio: Term<'s>,
        beam_ratio: Option<Term<'s>>,
        forces_frame: bool,
    ) -> Self {
        sheet.heading("Method");
        let rows = frames.each_ref().map(|frame| frame.layout.spans);
        let fewest = rows.iter().map(|spans| spans.len()).min().unwrap_or(0) as f64;
        let load_ratio = greatest_ratio(frames.iter().flat_map(|frame| &frame.spans).map(|span| (span.live, span.dead)));
        let mut limits = MethodLimits::new(sheet, code.direct_design_limits());
        limits.at_least("fewest_spans as n_s", "Number of spans in each direction", fewest.into(), direct_design::FEWEST_SPANS);
        limits.at_most("panel_ratio as r_p", "Panel aspect ratio", panel_ratio, direct_design::GREATEST_PANEL_RATIO);
        limits.at_most("span_ratio as r_L", "Ratio of adjacent spans", neighbor_ratio(&rows), direct_design::GREATEST_SPAN_RATIO);
        limits.at_most("load_ratio as r_q", "Ratio of live load to dead load", load_ratio, direct_design::GREATEST_LOAD_RATIO);
        if let Some(ratio) = beam_ratio {
            let imbalance = greatest([ratio, 1.0 / ratio]);
            limits.at_most("beam_ratio as r_b", "Relative beam stiffness", imbalance, direct_design::GREATEST_BEAM_IMBALANCE);
        }
        if limits.choose("method", "direct", "the Direct Design Method", forces_frame) { Self::DirectDesign } else { Self::EquivalentFrame }
    }
}

/// The factored moments of the frames of one slab.
#[derive(Default)]
pub struct MomentTable<'s>(Places<'s>);

impl<'s> MomentTable<'s> {
    pub fn analyze<'a>(&mut self, sheet: Sheet<'s>, frame: LoadedFrame<'a, 's>, method: FrameMethod) -> Result<Frame<'a, 's>, Refusal> {
        let sheet = frame_sheet(sheet, frame.layout.axis);
        let analysis = (method == FrameMethod::EquivalentFrame).then(|| frame.solve(sheet)).transpose()?;
        let LoadedFrame { layout, sections, spans } = frame;
        let mut frame = Frame { layout, sections, moments: Vec::with_capacity(spans.len()), spans, analysis };
        if sheet.is_recording() {
            frame.show_working(sheet);
        }
        for index in 0..frame.spans.len() {
            let place = span_sheet(sheet, index).announce();
            let moments = match &frame.analysis {
                Some(analysis) => frame.solved_moments(place, index, analysis),
                None => frame.direct_moments(place, index),
            };
            self.0.add(place, frame.spans[index].static_moment.base(), || row![moments.left, moments.middle, moments.right]);
            frame.moments.push(moments);
        }
        Ok(frame)
    }

    /// Writes the table, and a diagram for each of the `frames`.
    pub fn finish(self, sheet: Sheet<'s>, frames: &[Frame<'_, 's>]) {
        sheet.heading("Factored moments on the full frame width");
        self.0.finish(sheet, Placement::Appendix, "Factored moments", &["Left face", "Positive", "Right face"]);
        if sheet.is_recording() {
            frames.iter().for_each(|frame| frame.draw_moments(sheet));
        }
    }
}

/// Records a span's three moments, from a function that takes each one's name, title and value.
fn record_each<'s, T>(values: SpanMoments<T>, record: impl Fn(&str, &str, T) -> Term<'s>) -> SpanMoments<Term<'s>> {
    SpanMoments {
        left: record("Mu_left", "Negative moment at the left face", values.left),
        middle: record("Mu_pos", "Positive moment", values.middle),
        right: record("Mu_right", "Negative moment at the right face", values.right),
    }
}

impl<'s> Frame<'_, 's> {
    /// The factored load cases. There are none under the Direct Design Method.
    pub(super) fn cases(&self) -> &[Case] {
        self.analysis.as_ref().map_or(&[], |analysis| &analysis.cases)
    }

    /// The one or two spans beside a support, from the left.
    pub(super) fn beside(&self, support: usize) -> impl Iterator<Item = Beside<'_, 's>> + Clone {
        let indices = support.checked_sub(1).into_iter().chain([support]);
        indices.filter_map(move |index| Some(Beside { index, span: self.spans.get(index)?, starts_here: index == support }))
    }

    /// From the center of each of a span's supports to the section for hogging, in inches.
    pub(super) fn faces(&self, span: usize) -> Ends<f64> {
        let columns = self.layout.columns;
        let half = self.layout.support().along.base() / 2.0;
        if self.analysis.is_none() {
            return Ends::both(half);
        }
        let at = |support: usize| {
            let capital = columns.capital.filter(|_| self.layout.position(support).is_edge());
            let to_face = capital.map_or(half, |capital| equivalent_frame::exterior_capital_face(columns.size.along, capital));
            equivalent_frame::critical_section(to_face, self.spans[span].length)
        };
        Ends { left: at(span), right: at(span + 1) }
    }

    fn direct_moments(&self, sheet: Sheet<'s>, index: usize) -> SpanMoments<Term<'s>> {
        let cited = sheet.cite(self.layout.rc.code.direct_design());
        let shares = direct_design::moment_shares(index, self.spans.len(), self.layout.framing());
        record_each(shares, |name, title, share| cited.step(name, title, KIP_FT, share * self.spans[index].static_moment))
    }

    fn solved_moments(&self, sheet: Sheet<'s>, index: usize, analysis: &Analysis<'s>) -> SpanMoments<Term<'s>> {
        let span = &self.spans[index];
        let faces = self.faces(index);
        let found = SpanMoments {
            left: envelope(&analysis.cases, index, |forces| -forces.moment(faces.left)),
            middle: envelope(&analysis.cases, index, SpanForces::greatest_moment),
            right: envelope(&analysis.cases, index, |forces| -forces.moment(forces.length - faces.right)),
        };
        let inertia = self.sections.at_middle.inertia;
        let uses = [span.length, span.dead, span.live, self.layout.width, inertia, analysis.edge_spring, analysis.interior_spring];
        let cited = sheet.minor().cite(self.layout.rc.code.equivalent_frame());
        record_each(found, |name, title, moment| cited.solved(name, title, KIP_FT, moment.max(0.0) * LB_IN, &uses))
    }

    fn show_working(&self, sheet: Sheet<'s>) {
        let Some(analysis) = &self.analysis else { return };
        let layout = &self.layout;
        sheet.heading(format_args!("Slab-beam of the {} frame", layout.axis));
        let at_column = self.sections.at_column.inertia;

        let cited = sheet.cite(layout.rc.code.equivalent_frame());
        let in_joint = cited.step(
            "I_joint",
            "Slab-beam moment of inertia within the support",
            IN4,
            equivalent_frame::inertia_in_joint(at_column, layout.support(), layout.width),
        );
        sheet.note(text!(
            "This moment of inertia applies within ",
            (layout.support().along / 2.0).to(IN) * IN,
            " of each column centerline. Stiffnesses, carry-over factors and fixed-end moments are those of the stepped member, by virtual work."
        ));
        let lengths: Vec<_> = self.spans.iter().map(|span| span.length).collect();
        let working = FrameWorking {
            title: &format_args!("Equivalent frame analysis of the {} frame", layout.axis),
            frame: &analysis.frame,
            lengths: &lengths,
            faces: &|span| self.faces(span),
            cases: &LoadCase::factored(&analysis.cases),
            clause: layout.rc.code.equivalent_frame(),
            uses: &[self.sections.at_middle.inertia, in_joint, analysis.edge_spring, analysis.interior_spring],
        };
        working.record(sheet);
    }

    fn draw_moments(&self, sheet: Sheet<'s>) {
        let axis = self.layout.axis;
        sheet.figure(Placement::Appendix, || {
            let span = |index: usize| DiagramSpan {
                length: self.spans[index].length.base(),
                faces: self.faces(index),
                moments: self.moments[index],
            };
            let spans: Vec<_> = (0..self.spans.len()).map(span).collect();
            let diagram = moment_diagram(&spans, self.cases(), KIP_FT);
            Figure::new(format_args!("Factored moments of the {axis} frame, positive upward"), Sketch::Graph(diagram))
        });
        for index in 0..self.spans.len() {
            if envelope(self.cases(), index, |forces| -forces.moment(forces.length / 2.0)) > 0.0 {
                let number = index + 1;
                sheet.note(format_args!(
                    "Negative moment occurs at the middle of span {number} of the {axis} frame in at least one load case, so the top reinforcement must be continuous."
                ));
            }
        }
    }
}

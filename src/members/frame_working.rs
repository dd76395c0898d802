//! A frame's analysis, set out so that it can be repeated by moment distribution: the frame, its factors, its load cases with their
//! fixed-end and final moments, and a check of statics.

use super::continuous::Case;
use crate::analysis::Ends;
use crate::analysis::frame::{EndStiffness, Frame, Solution, SpanForces};
use crate::sheet::sketch::{Figure, FrameElevation, Sketch};
use crate::sheet::{Cell, Clause, Placement, Sheet, Table, Term, Text, ToText, governing, row};
use crate::units::*;

/// A standard report tabulates every load case up to this many rows, and beyond that only the one whose statics it checks.
const MOST_ROWS: usize = 80;

pub struct FrameWorking<'a, 's> {
    pub title: &'a dyn ToText,
    pub frame: &'a Frame,
    pub lengths: &'a [Term<'s>],
    /// How far each span's design sections lie from the centerlines of its supports, in inches.
    pub faces: &'a dyn Fn(usize) -> Ends<f64>,
    pub cases: &'a [LoadCase<'a>],
    /// The method of analysis.
    pub clause: Clause,
    /// The loads and stiffnesses that the analysis rests on.
    pub uses: &'a [Term<'s>],
}

pub struct LoadCase<'a> {
    /// "1.2D + 1.6L, with L on spans 1 and 3".
    pub name: Text,
    pub solution: &'a Solution,
    /// True where its moments were added up from other cases, and so have no fixed-end moments.
    pub is_superposed: bool,
}

impl<'a> LoadCase<'a> {
    pub fn solved(name: impl ToText, solution: &'a Solution) -> Self {
        Self { name: name.to_text(), solution, is_superposed: false }
    }

    pub fn factored(cases: &'a [Case]) -> Vec<Self> {
        cases.iter().map(|case| Self::solved(case.name(), &case.solution)).collect()
    }
}

impl<'s> FrameWorking<'_, 's> {
    pub fn record(&self, sheet: Sheet<'s>) {
        let heaviest = |case: &LoadCase<'_>| if case.is_superposed { 0.0 } else { case.solution.0.iter().map(static_moment).sum() };
        let Some(checked) = governing(0..self.cases.len(), |&case| heaviest(&self.cases[case])) else { return };

        sheet.heading(self.title);
        sheet.figure(Placement::Appendix, || Figure::new("Frame elevation, with the supports numbered", Sketch::Frame(self.elevation())));
        sheet.table(Placement::Appendix, || self.factors());
        sheet.table(Placement::Appendix, || {
            let rows = self.cases.iter().enumerate().map(|(index, case)| row![number(index), case.name.clone()]);
            Table::new("Load cases", &["Case", "Loads"], rows)
        });
        sheet.note(
            "The final moments are the exact solution of the joint equilibrium equations, to which moment distribution with these factors \
             converges. A column reaction is the sum of the two adjacent end shears, and its unbalanced moment is the difference of the two \
             adjacent final moments.",
        );
        if self.cases.len() * self.lengths.len() <= MOST_ROWS {
            sheet.table(Placement::Appendix, || self.moments(0..self.cases.len()));
        } else {
            sheet.note("The other load cases are solved in the same way. A report at full detail tabulates them.");
            sheet.table(Placement::Appendix, || self.moments([checked]));
            sheet.minor().table(Placement::Appendix, || self.moments((0..self.cases.len()).filter(|&case| case != checked)));
        }
        self.check_statics(sheet, checked);
    }

    fn has_columns(&self) -> bool {
        self.frame.springs.iter().any(|&spring| spring > 0.0)
    }

    fn elevation(&self) -> FrameElevation {
        FrameElevation { spans: self.lengths.iter().map(|length| length.amount()).collect(), has_columns: self.has_columns() }
    }

    /// Without columns only the spans' relative stiffness counts, and the distribution factors tell that.
    fn factors(&self) -> Table {
        let stiffness = |stiffness: f64| self.has_columns().then(|| in_unit(stiffness, KIP_IN));
        let end = |span: usize, support: usize, end: EndStiffness| {
            let joint = self.frame.joint_stiffness(support);
            row![
                number(span),
                number(support),
                stiffness(end.stiffness),
                stiffness(self.frame.springs[support]),
                stiffness(joint),
                end.stiffness / joint * NUMBER,
                end.carry_over * NUMBER
            ]
        };
        let spans = self.frame.spans.iter().enumerate();
        let rows = spans.flat_map(|(index, span)| [end(index, index, span.left_end()), end(index, index + 1, span.right_end())]);
        let columns =
            ["Span", "At support", "Span stiffness", "Column stiffness", "Joint stiffness", "Distribution factor", "Carry-over factor"];
        Table::new("Stiffness per radian, distribution factor and carry-over factor at each end of each span", &columns, rows)
    }

    fn moments(&self, cases: impl IntoIterator<Item = usize>) -> Table {
        let moment = |moment: f64| in_unit(moment, KIP_FT);
        let of_span = |case: usize, span: usize| {
            let LoadCase { solution, is_superposed, .. } = &self.cases[case];
            let forces = &solution.0[span];
            let fixed = (!is_superposed).then(|| self.frame.spans[span].fixed_end_moments(forces.load));
            let faces = (self.faces)(span);
            row![
                (span == 0).then(|| number(case)),
                number(span),
                in_unit(forces.load.uniform, KLF),
                (forces.spaces > 1).then(|| in_unit(forces.load.point, KIP)),
                fixed.map(|fixed| moment(fixed.left)),
                fixed.map(|fixed| moment(fixed.right)),
                moment(forces.left),
                moment(forces.right),
                in_unit(forces.shear(0.0), KIP),
                in_unit(-forces.shear(forces.length), KIP),
                moment(forces.moment(faces.left)),
                moment(forces.moment(forces.length / 2.0)),
                moment(forces.greatest_moment()),
                moment(forces.moment(forces.length - faces.right))
            ]
        };
        let rows = cases.into_iter().flat_map(|case| (0..self.lengths.len()).map(move |span| of_span(case, span)));
        let columns = [
            "Case",
            "Span",
            "w",
            "P",
            "FEM left",
            "FEM right",
            "Final left",
            "Final right",
            "V left",
            "V right",
            "Left face",
            "Midspan",
            "Max.",
            "Right face",
        ];
        Table::new(
            "Loads, fixed-end moments (FEM), final centerline moments, end shears, and moments at the design sections",
            &columns,
            rows,
        )
    }

    /// In the span that has the greatest static moment.
    fn check_statics(&self, sheet: Sheet<'s>, case: usize) {
        let spans = &self.cases[case].solution.0;
        let Some(span) = governing(0..spans.len(), |&span| static_moment(&spans[span])) else { return };
        let forces = &spans[span];
        let length = self.lengths[span];

        sheet.heading(format_args!("Statics check of span {}, load case {}", span + 1, case + 1));
        let sheet = sheet.scope("statics", "");
        let solved = |name: &str, title: &str, amount: Amount| sheet.cite(self.clause).solved(name, title, amount.unit, amount, self.uses);
        let load = solved("w", "Line load", in_unit(forces.load.uniform, KLF));
        let left = solved("M_left", "Negative moment at the left centerline", in_unit(-forces.left, KIP_FT));
        let right = solved("M_right", "Negative moment at the right centerline", in_unit(-forces.right, KIP_FT));
        let middle = solved("M_mid", "Positive moment at midspan", in_unit(forces.moment(forces.length / 2.0), KIP_FT));
        sheet.step("M_sum", "Midspan moment plus average end moment", KIP_FT, middle + (left + right) / 2.0);

        let mut simple = load * length.pow(2) / 8.0;
        if forces.spaces > 1 {
            let point = solved("P", "Point load", in_unit(forces.load.point, KIP));
            simple = simple + point_load_coefficient(forces.spaces) * point * length;
        }
        sheet.step("M_simple", "Simple-span moment, equal to the sum by statics", KIP_FT, simple);
    }
}

/// The midspan moment of equal point loads at equal `spaces` is this times P·L.
fn point_load_coefficient(spaces: usize) -> f64 {
    (spaces * spaces / 2) as f64 / (4 * spaces) as f64
}

fn static_moment(forces: &SpanForces) -> f64 {
    forces.moment(forces.length / 2.0) - (forces.left + forces.right) / 2.0
}

/// A value in base units, as an amount of `unit`.
fn in_unit(base: f64, unit: Unit) -> Amount {
    base / unit.factor() * unit
}

/// Spans, supports and cases are numbered from 1.
fn number(index: usize) -> Cell {
    (index + 1).to_string().into()
}

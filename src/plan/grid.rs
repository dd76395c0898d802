//! The column grid, as steps.

use crate::input::{Axis, GridInput};
use crate::sheet::sketch::{Columns, Extent, Figure, Length, Material, Plan, PlanArea, Point, Segment, Sketch, extent, point};
use crate::sheet::{Given, Input, Key, Placement, Refusal, Sheet, Term, ToText, governing, sum};
use crate::units::*;

#[derive(Clone)]
pub struct Grid<'s> {
    pub spans: [Vec<Term<'s>>; 2],
    /// The typical bay's spans, counted from 0.
    pub typical: [usize; 2],
    /// The keys that the spans came from.
    pub keys: [Key; 2],
    column: Option<[Term<'s>; 2]>,
    story_height: Option<Term<'s>>,
    /// The typical bay as the file names it, for a system that has other spans.
    named_bay: [Option<Given>; 2],
}

/// A grid line, with the spans on its two sides.
#[derive(Clone, Copy)]
pub struct GridLine<'s> {
    /// Counted from 0.
    pub index: usize,
    /// The typical bay's side.
    pub near: Term<'s>,
    /// None at the edge of the floor.
    pub far: Option<Term<'s>>,
}

impl<'s> GridLine<'s> {
    /// Half of each span beside it.
    pub fn width(self) -> Term<'s> {
        self.far.map_or(self.near / 2.0, |far| (self.near + far) / 2.0)
    }

    pub fn sides(self) -> impl Iterator<Item = Term<'s>> {
        std::iter::once(self.near).chain(self.far)
    }
}

impl<'s> Grid<'s> {
    /// Records the keys of `input`. Those that it leaves out come from `base`, the building's grid.
    pub fn record(sheet: Sheet<'s>, input: &Input<GridInput>, base: Option<&Self>) -> Result<Self, Refusal> {
        let sheet = sheet.scope("grid", "");
        let GridInput { x, y, typical_bay, column, story_height } = &input.value;
        let spans = |axis: Axis, given: &Option<Input<Vec<Given>>>| match (given, base) {
            (Some(given), _) => Ok((record_spans(sheet, axis, &given.value), given.key.clone())),
            (None, Some(base)) => Ok((base.spans[axis].clone(), base.keys[axis].clone())),
            (None, None) => Err(input.key.child(axis).refuse("this key is required", "list the spans, as in [30 ft, 30 ft]")),
        };
        let (x, x_key) = spans(Axis::X, x)?;
        let (y, y_key) = spans(Axis::Y, y)?;
        let spans = [x, y];
        let named = |axis: Axis| typical_bay.as_ref().and_then(|bay| bay[axis].clone()).or_else(|| base?.named_bay[axis].clone());
        let named_bay = Axis::BOTH.map(named);
        let typical = |axis: Axis| typical_span(axis, &spans[axis], named_bay[axis].as_ref(), &input.key);
        let size = |axis: Axis, size: &Given| {
            sheet.input(format_args!("column_{axis} as c_{axis}"), format_args!("Column dimension, {axis}-direction"), IN, size)
        };
        let column = column.as_ref().map(|column| Axis::BOTH.map(|axis| size(axis, &column[axis])));
        let story_height = story_height.as_ref().map(|height| sheet.input("story_height as H_s", "Story height", FT, height));
        Ok(Self {
            typical: [typical(Axis::X)?, typical(Axis::Y)?],
            column: column.or(base.and_then(|base| base.column)),
            story_height: story_height.or(base.and_then(|base| base.story_height)),
            keys: [x_key, y_key],
            named_bay,
            spans,
        })
    }

    /// The typical bay's span along `axis`.
    pub fn bay(&self, axis: Axis) -> Term<'s> {
        self.spans[axis][self.typical[axis]]
    }

    pub fn length(&self, axis: Axis) -> Term<'s> {
        sum(self.spans[axis].iter().copied())
    }

    /// The longest span along `axis`; the first on a tie.
    pub fn longest(&self, axis: Axis) -> Term<'s> {
        self.spans[axis][longest_span(&self.spans[axis])]
    }

    pub fn shortest(&self, axis: Axis) -> Term<'s> {
        governing(self.spans[axis].iter().copied(), |span| -span.base()).unwrap_or(self.bay(axis))
    }

    /// The two lines that bound the typical bay's span along `axis`.
    pub fn bay_lines(&self, axis: Axis) -> [GridLine<'s>; 2] {
        let spans = &self.spans[axis];
        let at = self.typical[axis];
        let near = self.bay(axis);
        [
            GridLine { index: at, near, far: at.checked_sub(1).map(|before| spans[before]) },
            GridLine { index: at + 1, near, far: spans.get(at + 1).copied() },
        ]
    }

    /// Of those two lines, the one with more floor beside it; the first on a tie.
    pub fn wider_line(&self, axis: Axis) -> GridLine<'s> {
        let [first, second] = self.bay_lines(axis);
        if second.width().above(first.width()).holds { second } else { first }
    }

    /// How far a line lies from the first.
    pub fn position(&self, axis: Axis, line: usize) -> Length {
        self.spans[axis].iter().take(line).copied().map(Length::of).sum()
    }

    /// Where the typical bay starts and ends along `axis`.
    pub fn bay_extent(&self, axis: Axis) -> Extent {
        extent(self.position(axis, self.typical[axis]), self.position(axis, self.typical[axis] + 1))
    }

    /// From the first line to the last.
    pub fn whole_extent(&self, axis: Axis) -> Extent {
        Extent::up_to(self.position(axis, self.spans[axis].len()))
    }

    pub fn column(&self) -> Result<[Term<'s>; 2], Refusal> {
        self.column.ok_or_else(|| {
            Key::new("grid.column").refuse("the columns' size is needed here", "add it, as in `column: {x: 20 in, y: 20 in}`")
        })
    }

    pub fn story_height(&self) -> Result<Term<'s>, Refusal> {
        let missing = || Key::new("grid.story_height").refuse("the columns' length is needed here", "add it, as in `story_height: 12 ft`");
        self.story_height.ok_or_else(missing)
    }

    /// Draws the whole grid, with the typical bay marked.
    pub fn draw(&self, sheet: Sheet<'s>) {
        sheet.figure(Placement::Chapter, || {
            let [x, y] = Axis::BOTH.map(|axis| self.bay_extent(axis));
            let bay =
                PlanArea { from: point(x.from, y.from), to: point(x.to, y.to), material: Material::Zone, label: "Typical bay".into() };
            let shown = Axis::BOTH.map(|axis| 0..self.spans[axis].len());
            let columns = self.column.map_or(Columns::Symbols, Columns::sized);
            Figure::new("Column grid", Sketch::Plan(Plan { shown, columns, areas: vec![bay], ..self.bay_plan() }))
        });
    }

    /// A strip of this `width` that runs the whole way along `axis`, centered on `at`.
    pub fn band(&self, axis: Axis, at: Length, width: Length, material: Material, label: impl ToText) -> PlanArea {
        let along = self.whole_extent(axis);
        let across = Extent::centered(at, width);
        PlanArea {
            from: Point::on(axis, along.from, across.from),
            to: Point::on(axis, along.to, across.to),
            material,
            label: label.to_text(),
        }
    }

    /// The typical bay's side that runs along `axis`, on the grid line with this index.
    pub fn bay_side(&self, axis: Axis, line: usize) -> Segment {
        Segment::new(axis, self.bay_extent(axis), self.position(axis.across(), line))
    }

    /// An empty plan of the typical bay.
    pub fn bay_plan(&self) -> Plan {
        let spans = Axis::BOTH.map(|axis| self.spans[axis].iter().copied().map(Length::of).collect());
        Plan { spans, shown: self.typical.map(|at| at..at + 1), ..Plan::default() }
    }
}

fn record_spans<'s>(sheet: Sheet<'s>, axis: Axis, spans: &[Given]) -> Vec<Term<'s>> {
    let record = |(index, span)| {
        let number = index + 1;
        let from = axis.line_name(index);
        let to = axis.line_name(index + 1);
        sheet.input(format_args!("{axis}{number} as L_{axis}{number}"), format_args!("Span from line {from} to {to}"), FT, span)
    };
    spans.iter().enumerate().map(record).collect()
}

fn longest_span(spans: &[Term<'_>]) -> usize {
    governing(0..spans.len(), |&span| spans[span].base()).unwrap_or(0)
}

fn typical_span(axis: Axis, spans: &[Term<'_>], named: Option<&Given>, grid: &Key) -> Result<usize, Refusal> {
    match named {
        None => Ok(longest_span(spans)),
        Some(number) if number.count() <= spans.len() => Ok(number.count() - 1),
        Some(number) => {
            let cause = format!("`{}` has only {} spans along {axis}", grid.as_str(), spans.len());
            Err(number.key.refuse(cause, format!("give a span's number, from 1 to {}", spans.len())))
        }
    }
}

/// A line's name, which is only spelled out if it is recorded.
pub struct LineName(pub Axis, pub usize);

impl std::fmt::Display for LineName {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(&self.0.line_name(self.1))
    }
}

crate::sheet::as_words!(LineName);

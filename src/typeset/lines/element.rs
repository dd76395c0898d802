//! `sheet-lines`, an element that the templates get beside Typst's own. It sets the lines of a calculation sheet.
//!
//! A report has thousands, and as Typst's equations and grids they would take most of a build's time. Typst still shapes
//! their words, and breaks the pages between them.

use typst::diag::{At, SourceResult};
use typst::engine::Engine;
use typst::foundations::{Dict, Label, NativeElement, Packed, Str, StyleChain, Target, elem};
use typst::introspection::{Locator, QueryLabelIntrospection};
use typst::layout::{Abs, Axes, BlockElem, Frame, FrameItem, Point, Region, Size};
use typst::model::Destination;
use typst::syntax::Span;
use typst::utils::PicoStr;
use typst::visualize::{Geometry, Stroke};
use typst::{Library, World};

use super::style::field;
use super::{Cell, Content, Line, Pen, Run, TextStyle};
use crate::report::math::Math;
use crate::typeset::fonts::fallback_index;
use crate::typeset::math::{Setter, source};

/// The lines of a step, a check or a table of given values.
#[elem]
pub struct SheetLines {
    /// The lines, as JSON.
    #[required]
    pub lines: Str,
    /// The text styles and the pens that they name. A set rule gives them, so that they are hashed once.
    pub style: Dict,
}

pub fn define(library: &mut Library) {
    library.global.scope_mut().define_elem::<SheetLines>();
    library.rules.register::<SheetLines>(Target::Paged, |elem, _, _| Ok(BlockElem::single_layouter(elem.clone(), lay_out).pack()));
}

/// The gap between the rows of a cell that wraps.
const LEADING: f64 = 4.0;

fn lay_out(
    elem: &Packed<SheetLines>,
    engine: &mut Engine<'_>,
    _: Locator<'_>,
    styles: StyleChain<'_>,
    region: Region,
) -> SourceResult<Frame> {
    let lines: Vec<Line> = serde_json::from_str(&elem.lines).map_err(|error| error.to_string()).at(elem.span())?;
    let mut setter = LineSetter { engine, style: elem.style.get_ref(styles), span: elem.span() };
    let mut frame = Frame::soft(Size::with_x(region.size.x));
    for line in &lines {
        let cells = line.cells.iter().map(|cell| setter.cell(cell)).collect::<SourceResult<Vec<_>>>()?;
        let top = frame.height();
        let padding = Abs::pt(line.padding);
        let baseline = top + padding + cells.iter().map(Frame::baseline).fold(Abs::zero(), Abs::max);
        frame.size_mut().y = baseline + cells.iter().map(Frame::descent).fold(Abs::zero(), Abs::max) + padding;
        for (cell, set) in line.cells.iter().zip(cells) {
            let left = if cell.is_flush_right { Abs::pt(cell.right) - set.width() } else { Abs::pt(cell.left) };
            frame.push_frame(Point::new(left, baseline - set.baseline()), set);
        }
        if let Some(pen) = line.rule_below {
            frame.push(Point::with_y(frame.height()), setter.rule(pen, Point::with_x(frame.width()))?);
        }
        if line.changed {
            frame.push(Point::new(Abs::pt(-9.0), top), setter.rule(Pen::Changed, Point::with_y(frame.height() - top))?);
        }
    }
    Ok(frame)
}

struct LineSetter<'a, 'e> {
    engine: &'a mut Engine<'e>,
    style: &'a Dict,
    span: Span,
}

impl LineSetter<'_, '_> {
    fn rule(&self, pen: Pen, to: Point) -> SourceResult<FrameItem> {
        let stroke: Stroke = field(self.style, pen.name()).at(self.span)?;
        Ok(FrameItem::Shape(Geometry::Line(to).stroked(stroke.map(|length| length.abs).unwrap_or_default()), self.span))
    }

    /// Its runs side by side. One that does not fit starts a new row. The baseline is that of the first row.
    fn cell(&mut self, cell: &Cell) -> SourceResult<Frame> {
        let room = Abs::pt(cell.right - cell.left);
        let mut rows: Vec<Frame> = Vec::new();
        for run in &cell.runs {
            let set = self.run(run, room)?;
            let gap = Abs::pt(run.gap);
            match rows.last_mut().filter(|row| row.width() + gap + set.width() <= room) {
                Some(row) => append(row, gap, set),
                None => rows.push(set),
            }
        }
        let stack = |mut above: Frame, row: Frame| {
            let top = above.height() + Abs::pt(LEADING);
            let baseline = above.baseline();
            above.set_size(Size::new(above.width().max(row.width()), top + row.height()));
            above.set_baseline(baseline);
            above.push_frame(Point::with_y(top), row);
            above
        };
        Ok(rows.into_iter().reduce(stack).unwrap_or_else(|| Frame::soft(Size::zero())))
    }

    fn run(&mut self, run: &Run, room: Abs) -> SourceResult<Frame> {
        let style = TextStyle::read(self.style, run.role.name()).at(self.span)?;
        match &run.content {
            Content::Words(words) => self.words(words, style, room),
            Content::Link { words, label } => {
                let mut frame = self.words(words, style, room)?;
                if let Some(destination) = self.destination(label) {
                    frame.push(Point::zero(), FrameItem::Link(destination, frame.size()));
                }
                Ok(frame)
            }
            Content::Math(math) => self.equation(math, &[], &style),
            Content::Equation { symbol, lines } => self.equation(symbol, lines, &style),
        }
    }

    fn words(&mut self, words: &str, style: TextStyle, room: Abs) -> SourceResult<Frame> {
        // With the library's own styles, the same words are shaped once for the whole report.
        let library = self.engine.library;
        let region = Region::new(Size::new(room, Abs::inf()), Axes::splat(false));
        let mut frame =
            typst_layout::layout_frame(self.engine, &style.apply_to(words), Locator::root(), StyleChain::new(&library.styles), region)?;
        frame.set_baseline(first_baseline(&frame).unwrap_or(frame.height()));
        Ok(frame)
    }

    /// None in Typst's first pass, which knows no labels.
    fn destination(&mut self, label: &str) -> Option<Destination> {
        let target = self.engine.introspect(QueryLabelIntrospection(Label::new(PicoStr::intern(label))?, self.span)).ok()?;
        target.location().map(Destination::Location)
    }

    fn equation(&self, lead: &Math, lines: &[Math], style: &TextStyle) -> SourceResult<Frame> {
        let world = self.engine.world;
        let fallback = |character: char| world.font(fallback_index(world.book(), character)?);
        let set = Setter::new(style.size.to_pt(), &fallback).equation(lead, lines);
        let set = set.ok_or_else(|| format!("the equation of `{}` cannot be set", source(lead))).at(self.span)?;
        Ok(set.into_frame(&style.fill))
    }
}

/// Puts `next` after `row`, on its baseline.
fn append(row: &mut Frame, gap: Abs, next: Frame) {
    let left = row.width() + gap;
    let baseline = row.baseline().max(next.baseline());
    let descent = row.descent().max(next.descent());
    row.translate(Point::with_y(baseline - row.baseline()));
    row.set_size(Size::new(left + next.width(), baseline + descent));
    row.set_baseline(baseline);
    row.push_frame(Point::new(left, baseline - next.baseline()), next);
}

fn first_baseline(frame: &Frame) -> Option<Abs> {
    frame.items().find_map(|(at, item)| match item {
        FrameItem::Text(_) => Some(at.y),
        FrameItem::Group(group) => Some(at.y + first_baseline(&group.frame)?),
        _ => None,
    })
}

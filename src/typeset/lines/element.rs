//! `sheet-lines`, an element that the templates get beside Typst's own. It sets the lines of a calculation sheet.
//!
//! A report has thousands, and as Typst's equations and grids they would take most of a build's time. Typst still shapes
//! their words, and breaks the pages between them.

mod math;
mod slug;

use typst::diag::{At, HintedStrResult, SourceResult};
use typst::ecow::EcoString;
use typst::engine::Engine;
use typst::foundations::{Content, Dict, FromValue, Label, NativeElement, Packed, Str, StyleChain, Target, elem};
use typst::introspection::{Locator, QueryLabelIntrospection};
use typst::layout::{Abs, Axes, BlockElem, Em, Frame, FrameItem, Length, Point, Region, Size};
use typst::model::{Destination, ParElem};
use typst::syntax::Span;
use typst::text::{FontList, FontStyle, FontVariant, FontWeight, TextElem, TextSize};
use typst::utils::PicoStr;
use typst::visualize::{Geometry, Paint, Stroke};
use typst::{Library, World};

use crate::report::lines::{Cell, Line, Run, RunKind};

/// The lines of a step, a check or a table of given values.
#[elem]
pub struct SheetLines {
    /// The lines, as JSON.
    #[required]
    pub lines: Str,
    /// The voices and the pens that they name. A set rule gives them, so that they are hashed once.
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
    let (mut setter, mut frame) =
        (Setter { engine, style: elem.style.get_ref(styles), span: elem.span() }, Frame::soft(Size::with_x(region.size.x)));
    for line in &lines {
        let cells = line.cells.iter().map(|cell| setter.cell(cell)).collect::<SourceResult<Vec<_>>>()?;
        let (top, padding) = (frame.height(), Abs::pt(line.padding));
        let baseline = top + padding + cells.iter().map(Frame::baseline).fold(Abs::zero(), Abs::max);
        frame.size_mut().y = baseline + cells.iter().map(Frame::descent).fold(Abs::zero(), Abs::max) + padding;
        for (cell, set) in line.cells.iter().zip(cells) {
            let left = if cell.is_flush_right { Abs::pt(cell.right) - set.width() } else { Abs::pt(cell.left) };
            frame.push_frame(Point::new(left, baseline - set.baseline()), set);
        }
        if let Some(pen) = &line.rule {
            frame.push(Point::with_y(frame.height()), setter.rule(pen, Point::with_x(frame.width()))?);
        }
        if line.changed {
            frame.push(Point::new(Abs::pt(-9.0), top), setter.rule("changed", Point::with_y(frame.height() - top))?);
        }
    }
    Ok(frame)
}

fn field<T: FromValue>(dict: &Dict, key: &str) -> HintedStrResult<T> {
    dict.get(key)?.clone().cast()
}

struct Setter<'a, 'e> {
    engine: &'a mut Engine<'e>,
    style: &'a Dict,
    span: Span,
}

impl Setter<'_, '_> {
    fn rule(&self, pen: &str, to: Point) -> SourceResult<FrameItem> {
        let stroke: Stroke = field(self.style, pen).at(self.span)?;
        Ok(FrameItem::Shape(Geometry::Line(to).stroked(stroke.map(|length| length.abs).unwrap_or_default()), self.span))
    }

    /// Its runs side by side. One that does not fit starts a new row. The baseline is that of the first row.
    fn cell(&mut self, cell: &Cell) -> SourceResult<Frame> {
        let (room, mut rows) = (Abs::pt(cell.right - cell.left), Vec::<Frame>::new());
        for run in &cell.runs {
            let (set, gap) = (self.run(run, room)?, Abs::pt(run.gap));
            match rows.last_mut().filter(|row| row.width() + gap + set.width() <= room) {
                Some(row) => append(row, gap, set),
                None => rows.push(set),
            }
        }
        let stack = |mut above: Frame, row: Frame| {
            let (top, baseline) = (above.height() + Abs::pt(LEADING), above.baseline());
            above.set_size(Size::new(above.width().max(row.width()), top + row.height()));
            above.set_baseline(baseline);
            above.push_frame(Point::with_y(top), row);
            above
        };
        Ok(rows.into_iter().reduce(stack).unwrap_or_else(|| Frame::soft(Size::zero())))
    }

    fn run(&mut self, run: &Run, room: Abs) -> SourceResult<Frame> {
        let voice = Voice::read(self.style, &run.voice).at(self.span)?;
        if run.kind == RunKind::Math {
            let world = self.engine.world;
            let fallback = |c: char| {
                world.font(world.book().select_fallback(None, FontVariant::default(), c.encode_utf8(&mut [0; 4]))?).map(slug::instance)
            };
            let set =
                math::set(&run.text, voice.size.to_pt(), &fallback).ok_or_else(|| format!("this equation cannot be set: {}", run.text));
            return Ok(set.at(self.span)?.into_frame(&voice.fill));
        }
        // With the library's own styles, the same words are shaped once for the whole report.
        let (library, region) = (self.engine.library, Region::new(Size::new(room, Abs::inf()), Axes::splat(false)));
        let mut frame =
            typst_layout::layout_frame(self.engine, &voice.say(&run.text), Locator::root(), StyleChain::new(&library.styles), region)?;
        frame.set_baseline(first_baseline(&frame).unwrap_or(frame.height()));
        if let RunKind::Link(label) = &run.kind {
            let target =
                Label::new(PicoStr::intern(label)).and_then(|label| self.engine.introspect(QueryLabelIntrospection(label, self.span)).ok());
            frame.push_multiple(
                target
                    .and_then(|target| target.location())
                    .map(|at| (Point::zero(), FrameItem::Link(Destination::Location(at), frame.size()))),
            );
        }
        Ok(frame)
    }
}

/// Puts `next` after `row`, on its baseline.
fn append(row: &mut Frame, gap: Abs, next: Frame) {
    let (left, baseline, descent) = (row.width() + gap, row.baseline().max(next.baseline()), row.descent().max(next.descent()));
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

/// One of the `voices` of `templates/style.typ`.
struct Voice {
    font: FontList,
    size: Abs,
    fill: Paint,
    weight: FontWeight,
    style: FontStyle,
}

impl Voice {
    fn read(style: &Dict, name: &str) -> HintedStrResult<Self> {
        let voice: Dict = field(style, name)?;
        let (font, size, fill) = (field(&voice, "font")?, field::<Length>(&voice, "size")?.abs, field(&voice, "fill")?);
        Ok(Self { font, size, fill, weight: field(&voice, "weight")?, style: field(&voice, "style")? })
    }

    fn say(self, text: &str) -> Content {
        let words = TextElem::packed(EcoString::from(text)).set(TextElem::font, self.font).set(TextElem::size, TextSize(self.size.into()));
        let words = words.set(TextElem::fill, self.fill).set(TextElem::weight, self.weight).set(TextElem::style, self.style);
        words.set(ParElem::leading, Em::new(0.45).into())
    }
}

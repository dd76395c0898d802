//! `report-table`, an element that the templates get beside Typst's own. Typst's table lays out each cell up to three times,
//! which is a quarter of a build. This one does it once, or twice if the cell must wrap, and not again for a cell like it.

use typst::Library;
use typst::diag::SourceResult;
use typst::engine::Engine;
use typst::foundations::{Content, NativeElement, Packed, Resolve, StyleChain, Target, elem};
use typst::introspection::Locator;
use typst::layout::{
    Abs, Axes, BlockElem, FixedAlignment, Fr, Fragment, Frame, FrameItem, HAlignment, Length, Point, Region, Regions, Size,
};
use typst::syntax::Span;
use typst::visualize::{Geometry, Paint, Stroke};

/// A table that breaks between its rows, and repeats its header.
#[elem]
pub struct ReportTable {
    /// The header comes first. A row of one cell spans the table, and heads the rows below it.
    #[required]
    pub rows: Vec<Vec<Content>>,
    /// Each column's share of the width that is left over. With 0 it is as wide as its contents.
    pub shares: Vec<Fr>,
    pub aligns: Vec<HAlignment>,
    pub inset_x: Length,
    pub inset_y: Length,
    /// Above and below the table, below the header, and between rows.
    pub rules: Vec<Stroke>,
    /// Behind a row that spans the table.
    pub tint: Option<Paint>,
}

pub fn define(library: &mut Library) {
    library.global.scope_mut().define_elem::<ReportTable>();
    library.rules.register::<ReportTable>(Target::Paged, |elem, _, _| Ok(BlockElem::multi_layouter(elem.clone(), lay_out).pack()));
}

struct Row {
    frame: Frame,
    is_group: bool,
}

fn lay_out(
    elem: &Packed<ReportTable>,
    engine: &mut Engine<'_>,
    locator: Locator<'_>,
    styles: StyleChain<'_>,
    regions: Regions<'_>,
) -> SourceResult<Fragment> {
    let rows = set_rows(elem, engine, locator, styles, regions.size.x)?;
    let rule = |frame: &mut Frame, pen: usize| {
        if let Some(stroke) = elem.rules.get_ref(styles).get(pen) {
            let line = Geometry::Line(Point::with_x(frame.width())).stroked(stroke.clone().resolve(styles).unwrap_or_default());
            frame.push(Point::with_y(frame.height()), FrameItem::Shape(line, Span::detached()));
        }
    };
    let Some((header, body)) = rows.split_first() else { return Ok(Fragment::frame(Frame::soft(Size::zero()))) };
    let page = |rows: &[Row]| {
        let mut frame = Frame::soft(Size::with_x(header.frame.width()));
        for (index, row) in [header].into_iter().chain(rows).enumerate() {
            let top = frame.height();
            frame.push_frame(Point::with_y(top), row.frame.clone());
            rule(&mut frame, index.min(2));
            frame.size_mut().y = top + row.frame.height();
        }
        rule(&mut frame, 0);
        frame
    };
    let pages = break_rows(header.frame.height(), body, regions);
    Ok(Fragment::frames(pages.into_iter().map(|rows| rows.map_or_else(|| Frame::soft(Size::zero()), page)).collect()))
}

/// The rows on each page, under a header of this height. None for a page on which the table cannot start.
fn break_rows<'r>(header: Abs, mut rest: &'r [Row], mut regions: Regions<'_>) -> Vec<Option<&'r [Row]>> {
    let mut pages = Vec::new();
    loop {
        let mut heights = rest.iter().scan(header, |height, row| Some(*height + row.frame.height()).inspect(|sum| *height = *sum));
        let mut count = heights.position(|height| !regions.size.y.fits(height)).filter(|_| regions.may_break()).unwrap_or(rest.len());
        if count == rest.len() {
            pages.push(Some(rest));
            return pages;
        }
        // A group's heading stays with its first row, and a row that is taller than any page is set regardless.
        count -= usize::from(count > 0 && rest[count - 1].is_group);
        count = count.max(usize::from(!regions.may_progress()));
        pages.push((count > 0).then(|| &rest[..count]));
        rest = &rest[count..];
        if rest.is_empty() {
            return pages;
        }
        regions.next();
    }
}

fn set_rows(
    elem: &Packed<ReportTable>,
    engine: &mut Engine<'_>,
    locator: Locator<'_>,
    styles: StyleChain<'_>,
    room: Abs,
) -> SourceResult<Vec<Row>> {
    let shares: Vec<_> = elem.shares.get_ref(styles).iter().map(|share| share.get()).collect();
    let aligns = elem.aligns.get_ref(styles);
    let inset = Size::new(elem.inset_x.get(styles).resolve(styles), elem.inset_y.get(styles).resolve(styles));
    let align = |column: usize| aligns.get(column).copied().unwrap_or_default();
    let is_group = |cells: &[Content]| cells.len() == 1 && shares.len() > 1;
    let mut locator = locator.split();
    let places: Vec<Vec<_>> = elem.rows.iter().map(|cells| cells.iter().map(|_| locator.next(&())).collect()).collect();
    let mut set = |row: usize, column: usize, width: Abs| {
        let region = Region::new(Size::new((width - 2.0 * inset.x).max(Abs::zero()), Abs::inf()), Axes::splat(false));
        let cell = elem.rows[row][column].clone().aligned(align(column).into());
        typst_layout::layout_frame(engine, &cell, places[row][column].relayout(), styles, region)
    };

    let mut natural = Vec::new();
    let mut widest = vec![Abs::zero(); shares.len()];
    for (row, cells) in elem.rows.iter().enumerate() {
        let frames = (0..cells.len().min(shares.len())).map(|column| set(row, column, room)).collect::<SourceResult<Vec<_>>>()?;
        for (widest, frame) in widest.iter_mut().zip(&frames).filter(|_| !is_group(cells)) {
            widest.set_max(frame.width() + 2.0 * inset.x);
        }
        natural.push(frames);
    }
    let widths = column_widths(&shares, &widest, room);
    let whole: Abs = widths.iter().sum();

    let mut rows = Vec::new();
    for (row, mut frames) in natural.into_iter().enumerate() {
        let is_group = is_group(&elem.rows[row]);
        let widths = if is_group { &[whole][..] } else { &widths };
        for (column, frame) in frames.iter_mut().enumerate().filter(|(column, frame)| !widths[*column].fits(frame.width() + 2.0 * inset.x))
        {
            *frame = set(row, column, widths[column])?;
        }
        let height = frames.iter().map(Frame::height).fold(Abs::zero(), Abs::max);
        let mut frame = Frame::soft(Size::new(whole, height + 2.0 * inset.y));
        let mut left = inset.x;
        if let Some(tint) = elem.tint.get_cloned(styles).filter(|_| is_group) {
            frame.fill(tint);
        }
        for (column, cell) in frames.into_iter().enumerate() {
            let across = align(column).resolve(styles).position(widths[column] - 2.0 * inset.x - cell.width());
            let down = if row == 0 { FixedAlignment::End } else { FixedAlignment::Start }.position(height - cell.height());
            frame.push_frame(Point::new(left + across, inset.y + down), cell);
            left += widths[column];
        }
        rows.push(Row { frame, is_group });
    }
    Ok(rows)
}

/// Columns without a share take their `widest` cell. If they do not all fit, the widest give way, and divide the `room` that the others leave.
fn column_widths(shares: &[f64], widest: &[Abs], room: Abs) -> Vec<Abs> {
    // A column with a share keeps some room, however wide the others are.
    let wanted: Vec<_> =
        shares.iter().zip(widest).map(|(&share, &width)| if share > 0.0 { width.min(room / 12.0) } else { width }).collect();
    let mut rising = wanted.clone();
    rising.sort();
    let mut left = room;
    let mut cap = room;
    for (index, width) in rising.iter().enumerate() {
        let fair = left / (rising.len() - index) as f64;
        if *width > fair {
            cap = fair;
            break;
        }
        left -= *width;
    }
    let fixed = |(&share, width): (&f64, Abs)| if share > 0.0 { Abs::zero() } else { width.min(cap) };
    let fixed: Vec<_> = shares.iter().zip(wanted).map(fixed).collect();
    let spare = room - fixed.iter().sum::<Abs>();
    let total: f64 = shares.iter().sum();
    shares.iter().zip(fixed).map(|(&share, width)| if share > 0.0 { spare * (share / total) } else { width }).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn widths(shares: &[f64], widest: &[f64]) -> Vec<f64> {
        let widest: Vec<_> = widest.iter().copied().map(Abs::pt).collect();
        column_widths(shares, &widest, Abs::pt(120.0)).into_iter().map(|width| width.to_pt().round()).collect()
    }

    #[test]
    fn columns_take_their_contents_their_share_or_what_is_left() {
        assert_eq!(widths(&[0.0, 0.0], &[20.0, 30.0]), [20.0, 30.0]);
        assert_eq!(widths(&[0.0, 1.0, 3.0], &[20.0, 90.0, 5.0]), [20.0, 25.0, 75.0]);
        assert_eq!(widths(&[0.0, 0.0, 0.0], &[20.0, 90.0, 200.0]), [20.0, 50.0, 50.0]);
        assert_eq!(widths(&[0.0, 1.0], &[200.0, 50.0]), [110.0, 10.0]);
    }

    #[test]
    fn rows_break_between_pages_and_a_heading_stays_with_its_row() {
        let rows = [false, true, false, false].map(|is_group| Row { frame: Frame::soft(Size::with_y(Abs::pt(10.0))), is_group });
        let counts = |first: f64| {
            let regions =
                Regions { size: Size::with_y(Abs::pt(first)), ..Regions::repeat(Size::with_y(Abs::pt(40.0)), Axes::splat(false)) };
            break_rows(Abs::pt(10.0), &rows, regions).into_iter().map(|page| page.map(<[Row]>::len)).collect::<Vec<_>>()
        };
        assert_eq!(counts(35.0), [Some(1), Some(3)]);
        assert_eq!(counts(15.0), [None, Some(3), Some(1)]);
    }
}

//! Sections and details, to scale, with dimensions on the left and below, and callouts on the right.

use super::canvas::*;
use super::coordinates;
use crate::report::document::FloorSection;
use crate::sheet::sketch::{Extent, Length, Material, Section, Shape};
use crate::typeset::measure::{Measure, TEXT_WIDTH};
use crate::units::print;

/// The low and the high corner of everything in it, in inches.
fn extent(section: &Section) -> [Point; 2] {
    let points = section.shapes.iter().flat_map(|shape| match shape {
        Shape::Polygon { corners: points, .. } | Shape::Line { points, .. } => points.iter().copied().map(coordinates).collect(),
        Shape::Circle { center, diameter, .. } => {
            [-0.5, 0.5].map(|side| coordinates(*center).map(|middle| middle + side * diameter.base())).to_vec()
        }
    });
    points.fold([[f64::INFINITY; 2], [f64::NEG_INFINITY; 2]], |[low, high], [x, y]| {
        [[low[0].min(x), low[1].min(y)], [high[0].max(x), high[1].max(y)]]
    })
}

fn dimension_text(length: Length) -> String {
    let inches = length.base();
    let is_round = (8.0 * inches).fract() == 0.0;
    if inches > if is_round { 100.0 } else { 60.0 } { print::feet_and_inches(inches) } else { print::inches(inches) }
}

fn shapes(canvas: &mut Canvas<'_>, section: &Section, scale: f64, at: impl Fn(Point) -> Point) {
    for shape in &section.shapes {
        match shape {
            Shape::Polygon { material, corners } => {
                // A web is thinner than a hairline at this scale, so steel is outlined too.
                let ink = if *material == Material::Steel { ink_for(*material).outlined("thin") } else { ink_for(*material) };
                canvas.polygon(ink, corners.iter().copied().map(coordinates).map(&at));
            }
            Shape::Circle { material, center, diameter } => {
                canvas.circle(ink_for(*material), at(coordinates(*center)), (scale * diameter.base() / 2.0).max(0.8))
            }
            Shape::Line { weight, points } => canvas.line(pen_for(*weight), points.iter().copied().map(coordinates).map(&at)),
        }
    }
}

/// The row of each dimension: the first in which it overlaps no other.
fn rows(dimensions: &[Extent]) -> Vec<usize> {
    let low = |extent: &Extent| extent.from.min(extent.to);
    let high = |extent: &Extent| extent.from.max(extent.to);
    let overlap = |a: &Extent, b: &Extent| (high(a).min(high(b)) - low(a).max(low(b))).base() > 1e-6;
    let mut rows: Vec<usize> = Vec::new();
    for dimension in dimensions {
        let is_clear = |row: &usize| !rows.iter().zip(dimensions).any(|(taken, other)| taken == row && overlap(dimension, other));
        rows.push((0..dimensions.len()).find(is_clear).unwrap_or(0));
    }
    rows
}

pub fn draw(section: &Section, measure: &dyn Measure) -> Artwork {
    let mut canvas = Canvas::new(measure);
    let [low, high] = extent(section);
    let height_rows = rows(&section.heights);
    let callouts: Vec<_> =
        section.callouts.iter().map(|callout| (coordinates(callout.at), canvas.fitted(&callout.label.printed(), LABEL, 190.0))).collect();
    let margins =
        callouts.iter().map(|(_, text)| canvas.text_width(text) + 24.0).fold(0.0, f64::max) + 18.0 * height_rows.len() as f64 + 10.0;
    let scale = ((TEXT_WIDTH - margins).min(300.0) / (high[0] - low[0])).min(130.0 / (high[1] - low[1]));
    let at = |[x, y]: Point| [scale * (x - low[0]), scale * (high[1] - y)];
    let [right, bottom] = at([high[0], low[1]]);
    shapes(&mut canvas, section, scale, at);

    for (height, row) in section.heights.iter().zip(height_rows) {
        let x = -10.0 - 17.0 * row as f64;
        let ends = [height.from, height.to].map(|y| at([0.0, y.base()])[1]);
        ends.into_iter().for_each(|y| canvas.line("faint", [[x - 3.0, y], [-2.0, y]]));
        canvas.dimension([x, ends[0]], [x, ends[1]], &dimension_text(height.length()));
    }
    for (width, row) in section.widths.iter().zip(rows(&section.widths)) {
        let y = bottom + 16.0 + 17.0 * row as f64;
        let ends = [width.from, width.to].map(|x| at([x.base(), 0.0])[0]);
        ends.into_iter().for_each(|x| canvas.line("faint", [[x, bottom + 2.0], [x, y + 3.0]]));
        canvas.dimension([ends[0], y], [ends[1], y], &dimension_text(width.length()));
    }

    let mut callouts: Vec<_> = callouts.into_iter().map(|(point, text)| (at(point), text)).collect();
    callouts.sort_by(|a, b| a.0[1].total_cmp(&b.0[1]));
    let mut y = f64::NEG_INFINITY;
    for (point, text) in callouts {
        y = (y + LEADING + 1.0).max(point[1] - 5.0);
        canvas.line("leader", [point, [right + 14.0, y], [right + 19.0, y]]);
        canvas.circle(Ink::fill("accent"), point, 1.0);
        canvas.label([right + 22.0, y], Anchor::Left, &text);
    }
    canvas.finish()
}

/// Floor sections at one scale, in rows of up to three, with their tops level. Each has its name and its overall depth.
pub fn side_by_side(floors: &[FloorSection], measure: &dyn Measure) -> Vec<Artwork> {
    let across = floors.len().div_ceil(floors.len().div_ceil(3).max(1)).max(1);
    let pitch = (TEXT_WIDTH - 4.0) / across.max(2) as f64;
    let widest = floors.iter().map(|floor| extent(&floor.section)).map(|[low, high]| high[0] - low[0]).fold(1.0, f64::max);
    let scale = (pitch - 26.0) / widest;
    let row = |floors: &[FloorSection]| {
        let mut canvas = Canvas::new(measure);
        for (place, FloorSection { name, section }) in floors.iter().enumerate() {
            let [low, high] = extent(section);
            let left = place as f64 * pitch;
            shapes(&mut canvas, section, scale, |[x, y]| [left + scale * (x - low[0]), -scale * y]);
            let depth = section.heights.iter().map(|height| height.length()).fold(Length::ZERO, Length::max);
            canvas.dimension([left - 6.0, 0.0], [left - 6.0, scale * depth.base()], &dimension_text(depth));
            let middle = left + scale * (high[0] - low[0]) / 2.0;
            for (above, line) in title_lines(&canvas, name, pitch - 28.0).iter().rev().enumerate() {
                canvas.title([middle, -10.0 - LEADING * above as f64], Anchor::Center, line);
            }
        }
        canvas.finish()
    };
    floors.chunks(across).map(row).collect()
}

/// `text` in one or two lines.
fn title_lines(canvas: &Canvas<'_>, text: &str, room: f64) -> Vec<String> {
    let fits = |text: &str| canvas.width_in(text, TITLE) <= room;
    let breaks = text.match_indices(' ').map(|(at, _)| at).filter(|&at| fits(&text[..at]));
    match breaks.max().filter(|_| !fits(text)) {
        Some(at) => vec![text[..at].to_owned(), canvas.fitted(&text[at + 1..], TITLE, room)],
        None => vec![canvas.fitted(text, TITLE, room)],
    }
}

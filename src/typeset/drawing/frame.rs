//! A continuous member as it is analyzed: its spans to scale, on knife edges or between columns whose far ends are fixed.

use super::canvas::*;
use crate::sheet::sketch::FrameElevation;
use crate::typeset::measure::Measure;
use crate::units::print;

const WIDTH: f64 = 400.0;
const COLUMN: f64 = 20.0;

pub fn draw(frame: &FrameElevation, measure: &dyn Measure) -> Artwork {
    let mut canvas = Canvas::new(measure);
    let scale = WIDTH / frame.spans.iter().map(|span| span.base()).sum::<f64>();
    let mut supports = vec![0.0];
    supports.extend(frame.spans.iter().scan(0.0, |x, span| {
        *x += scale * span.base();
        Some(*x)
    }));

    canvas.line("heavy", [[0.0, 0.0], [WIDTH, 0.0]]);
    let reach = if frame.has_columns { COLUMN } else { 9.0 };
    for (index, &x) in supports.iter().enumerate() {
        if frame.has_columns {
            columns(&mut canvas, x);
        } else {
            canvas.polygon(Ink::pen("light"), [[x, 1.0], [x - 4.0, reach], [x + 4.0, reach]]);
        }
        canvas.try_label([x, -reach - 7.0], Anchor::Center, &(index + 1).to_string());
    }
    let below = reach + 16.0;
    for (ends, span) in supports.windows(2).zip(&frame.spans) {
        canvas.dimension([ends[0], below], [ends[1], below], &print::feet_and_inches(span.base()));
    }
    canvas.finish()
}

fn columns(canvas: &mut Canvas<'_>, x: f64) {
    canvas.line("medium", [[x, -COLUMN], [x, COLUMN]]);
    for y in [-COLUMN, COLUMN] {
        canvas.line("heavy", [[x - 4.0, y], [x + 4.0, y]]);
    }
}

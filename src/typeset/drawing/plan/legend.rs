//! The legend under a plan. Whatever draws in a style adds that style here.

use super::View;
use crate::typeset::drawing::canvas::*;

/// The widest that a legend may be, in points.
const WIDTH: f64 = 440.0;
const SAMPLE: f64 = 16.0;

/// For a member that the calculation did not design.
pub const NOT_DESIGNED_INK: Ink = Ink::pen("series6").preferring("not-designed");
pub const NOT_DESIGNED: &str = "Not designed in this calculation";

#[derive(Clone, Copy)]
pub enum Sample {
    Line(Ink),
    Area(Ink),
    Column,
    Circle(Ink),
    Arrow,
}

#[derive(Default)]
pub struct Legend {
    entries: Vec<(Sample, String)>,
    notes: Vec<String>,
}

impl Legend {
    /// Each text is listed once.
    pub fn add(&mut self, sample: Sample, text: impl Into<String>) {
        let text = text.into();
        if !text.is_empty() && !self.entries.iter().any(|(_, known)| *known == text) {
            self.entries.push((sample, text));
        }
    }

    /// A line of its own, under the samples.
    pub fn note(&mut self, text: impl Into<String>) {
        let text = text.into();
        if !self.notes.contains(&text) {
            self.notes.push(text);
        }
    }

    /// Every plan has grid lines, which are listed last.
    pub fn draw(mut self, canvas: &mut Canvas<'_>, view: &View<'_>) {
        self.add(Sample::Line(Ink::pen("grid")), "Grid line");
        let in_one_row: f64 = self.entries.iter().map(|(_, text)| canvas.text_width(text) + 2.0 * SAMPLE).sum();
        let room = self.notes.iter().map(|note| canvas.text_width(note)).fold(in_one_row, f64::max).min(WIDTH);
        // The bubbles on the left move the middle of the drawing that way.
        let left = (view.low[0] + view.high[0] - room) / 2.0 - 15.0;
        canvas.key([left, canvas.bottom() + 14.0], room, &self.entries, draw_sample);
        for note in &self.notes {
            canvas.label_within([left, canvas.bottom() + 8.0], Anchor::Left, note, room);
        }
    }
}

fn draw_sample(canvas: &mut Canvas<'_>, sample: &Sample, [x, y]: Point) {
    match *sample {
        Sample::Line(ink) => canvas.stroke(ink, [[x, y], [x + SAMPLE, y]]),
        Sample::Area(ink) => canvas.rectangle(ink, [x, y - 3.5], [x + SAMPLE, y + 3.5]),
        Sample::Column => canvas.rectangle(Ink::fill("steel"), [x + 5.0, y - 3.0], [x + 11.0, y + 3.0]),
        Sample::Circle(ink) => canvas.circle(ink, [x + SAMPLE / 2.0, y], 4.0),
        Sample::Arrow => span_arrow(canvas, [[x, y], [x + SAMPLE, y]]),
    }
}

pub fn span_arrow(canvas: &mut Canvas<'_>, [from, to]: [Point; 2]) {
    canvas.arrow("accent", from, to, 4.0);
    canvas.arrow("accent", to, from, 4.0);
}

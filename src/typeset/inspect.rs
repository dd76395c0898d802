//! Reads the laid-out pages. Typst lets a long equation or table run into the margin without a word, so it is looked for here.

use typst::layout::{Abs, Frame, FrameItem, Point, Transform};
use typst::text::TextItem;
use typst_layout::PagedDocument;

use super::margins;

/// Punctuation hangs a little into the margin.
const SLACK: f64 = 4.0;
/// The running heads and feet stay this far from the paper's edge.
const EDGE: f64 = 18.0;

/// Calls `visit` with each run of text, and where it starts and ends on the page.
fn each_text(frame: &Frame, transform: Transform, visit: &mut impl FnMut(&TextItem, [Point; 2])) {
    for (position, item) in frame.items() {
        let here = transform.pre_concat(Transform::translate(position.x, position.y));
        match item {
            FrameItem::Group(group) => each_text(&group.frame, here.pre_concat(group.transform), visit),
            FrameItem::Text(text) => visit(text, [Point::zero(), Point::new(text.width(), Abs::zero())].map(|point| point.transform(here))),
            _ => {}
        }
    }
}

pub fn overflows(document: &PagedDocument) -> Vec<String> {
    let mut messages = Vec::new();
    for (page, number) in document.pages().iter().zip(1..) {
        let paper = page.frame.size();
        let edge = Abs::pt(EDGE);
        // A template that replaces both the background and the foreground leaves only the paper's edge to go by.
        let text = margins::between(&page.frame, number).unwrap_or(edge..paper.x - edge);
        let across = text.start - Abs::pt(SLACK)..=text.end + Abs::pt(SLACK);
        let is_inside = |point: &Point| across.contains(&point.x) && (edge..paper.y - edge).contains(&point.y);
        let mut outside = None;
        each_text(&page.frame, Transform::identity(), &mut |text, ends| {
            if outside.is_none() && !ends.iter().all(is_inside) && !text.text.trim().is_empty() {
                outside = Some(format!("on page {number} of the PDF, `{}` crosses the margin", text.text));
            }
        });
        messages.extend(outside);
    }
    messages
}

/// The text of each page, line by line.
#[cfg(test)]
pub fn text(document: &PagedDocument) -> Vec<String> {
    let of_page = |page: &typst_layout::Page| {
        let mut text = String::new();
        let mut line_start = Point::zero();
        let mut last = Point::zero();
        each_text(&page.frame, Transform::identity(), &mut |run, [start, end]| {
            if text.is_empty() {
                line_start = start;
            } else if begins_line(start, last, line_start) {
                text.truncate(text.trim_end().len());
                text.push('\n');
                line_start = start;
            } else if (start - last).hypot().to_pt() > 1.0 && !text.ends_with(' ') {
                text.push(' ');
            }
            text.push_str(&run.text.as_str().replace('\u{a0}', " ").replace(['\u{200b}', '\u{2060}', '\u{ad}'], ""));
            last = end;
        });
        text
    };
    document.pages().iter().map(of_page).collect()
}

/// A subscript or a short denominator stays on its line. A new line is at another height, and far off or back at the left.
#[cfg(test)]
fn begins_line(start: Point, last: Point, line_start: Point) -> bool {
    let drop = (start.y - last.y).to_pt().abs();
    drop > 24.0 || (drop > 4.0 && ((last.x - start.x).to_pt() > 100.0 || (start.x - line_start.x).to_pt() < 1.0))
}

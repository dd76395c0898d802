//! Finds each page's margins, whichever template set them.
//!
//! A laid-out page does not say where its margins are. So every page gets an invisible background and foreground, which read the
//! page's own settings and leave a labeled, empty box as wide as the text. A template may replace either, and the other still tells.

use std::num::NonZeroUsize;
use std::ops::Range;

use typst::Library;
use typst::diag::SourceResult;
use typst::engine::Engine;
use typst::foundations::{Label, NativeElement, Packed, Resolve, Smart, StyleChain, Target, elem};
use typst::introspection::Locator;
use typst::layout::{Abs, Binding, BlockElem, Frame, FrameItem, GroupItem, PageElem, Point, Region, Size};
use typst::utils::PicoStr;

/// What must come before the templates.
pub const PREAMBLE: &str = "#set page(background: margin-marks(), foreground: margin-marks())\n";

/// Marks the width of the text, for an odd page and for an even one.
#[elem]
pub struct MarginMarks {}

pub fn define(library: &mut Library) {
    library.global.scope_mut().define_elem::<MarginMarks>();
    library.rules.register::<MarginMarks>(Target::Paged, |elem, _, _| Ok(BlockElem::single_layouter(elem.clone(), lay_out).pack()));
}

/// Inside and outside margins change places from one page to the next.
fn label(page: usize) -> Option<Label> {
    Label::new(PicoStr::intern(if page.is_multiple_of(2) { "text-of-even-page" } else { "text-of-odd-page" }))
}

fn lay_out(_: &Packed<MarginMarks>, _: &mut Engine<'_>, _: Locator<'_>, styles: StyleChain<'_>, region: Region) -> SourceResult<Frame> {
    let bleed = styles.get(PageElem::bleed).sides.map(Option::unwrap_or_default).resolve(styles).relative_to(region.size);
    let paper = region.size - bleed.sum_by_axis();
    // Typst's default: 2.5 cm on A4, and in proportion on other paper.
    let usual = paper.x.min(paper.y) * (2.5 / 21.0);
    let margin = styles.get(PageElem::margin).unwrap_or_default();
    let sides = margin.sides.map(|side| side.and_then(Smart::custom).unwrap_or(usual.into())).resolve(styles).relative_to(paper);
    let binding = styles.get(PageElem::binding).unwrap_or(Binding::Left);

    let mut frame = Frame::soft(region.size);
    for page in [1, 2].into_iter().filter_map(NonZeroUsize::new) {
        let left = if margin.two_sided == Some(true) && binding.swap(page) { sides.right } else { sides.left };
        let text = Frame::soft(Size::with_x(paper.x - sides.left - sides.right));
        frame.push(Point::with_x(bleed.left + left), FrameItem::Group(GroupItem { label: label(page.get()), ..GroupItem::new(text) }));
    }
    Ok(frame)
}

/// From the left margin to the right one of the page with this `number`, counted from 1.
pub fn between(page: &Frame, number: usize) -> Option<Range<Abs>> {
    find(page, label(number)?, Abs::zero())
}

fn find(frame: &Frame, label: Label, left: Abs) -> Option<Range<Abs>> {
    frame.items().find_map(|(at, item)| match item {
        FrameItem::Group(group) if group.label == Some(label) => Some(left + at.x..left + at.x + group.frame.width()),
        FrameItem::Group(group) => find(&group.frame, label, left + at.x),
        _ => None,
    })
}

//! The column and middle strips: their shares of the frame's moments, and their bars.

use super::input::{StripBars, StripInput};
use super::moments::Beside;
use super::spans::Span;
use super::{Frame, FrameLayout, frame_sheet};
use crate::codes::Aci318;
use crate::codes::aci318::Shape;
use crate::codes::aci318::two_way::effective_drop_projection;
use crate::input::BarLayout;
use crate::members::concrete::Cage;
use crate::members::continuous::{span_sheet, support_sheet};
use crate::members::slab_bars::{MOST_BARS, Need, Spread};
use crate::sheet::{Cell, Designation, Placement, Places, Refusal, Sheet, Table, Term, ToText, governing, greatest, min, row};
use crate::units::*;

/// The share of a span that top bars run from each end.
const TOP_BAR_REACH: f64 = 0.3;

/// A frame with its bars.
pub struct ReinforcedFrame<'a, 's> {
    pub frame: Frame<'a, 's>,
    /// The top bars at each support.
    pub supports: Vec<Strips<'s>>,
    /// The bottom bars in each span.
    pub spans: Vec<Strips<'s>>,
    /// The bars of its beam, once that is designed.
    pub cage: Option<Cage<'s>>,
}

/// The frame's whole width, at a support or in a span.
pub struct Strips<'s> {
    pub column: StripSection<'s>,
    pub middle: StripSection<'s>,
    pub(super) beam_moment: Option<Term<'s>>,
}

#[derive(Clone, Copy)]
pub struct StripSection<'s> {
    pub bars: BarLayout,
    pub(super) steel: Term<'s>,
    pub(super) shape: Shape<'s>,
    /// The width that its bars are spread over.
    pub(super) width: Term<'s>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Strip {
    Column,
    Middle,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Face {
    /// At a support.
    Top,
    /// In a span.
    Bottom,
}

/// A support or a span, with the moment of the whole frame there.
#[derive(Clone, Copy)]
struct Place<'f, 's> {
    face: Face,
    index: usize,
    /// A support takes its widths, shares and load from its longer span.
    span: &'f Span<'s>,
    moment: Term<'s>,
}

/// One strip's part of that.
struct StripDemand<'s> {
    strip: Strip,
    moment: Term<'s>,
    width: Term<'s>,
}

impl StripInput {
    fn on(&self, face: Face) -> &StripBars {
        match face {
            Face::Top => &self.top,
            Face::Bottom => &self.bottom,
        }
    }
}

impl Strip {
    fn input<'a>(self, layout: &FrameLayout<'a, '_>) -> &'a StripInput {
        match self {
            Self::Column => &layout.bars.column_strip,
            Self::Middle => &layout.bars.middle_strip,
        }
    }

    fn sheet(self, sheet: Sheet<'_>) -> Sheet<'_> {
        match self {
            Self::Column => sheet.scope("column", "column strip"),
            Self::Middle => sheet.scope("middle", "middle strip"),
        }
    }
}

impl<'s> Strips<'s> {
    pub(super) fn steel(&self) -> Term<'s> {
        self.column.steel + self.middle.steel
    }

    fn of(&self, strip: Strip) -> &StripSection<'s> {
        match strip {
            Strip::Column => &self.column,
            Strip::Middle => &self.middle,
        }
    }
}

impl<'s> ReinforcedFrame<'_, 's> {
    /// The mean area of the slab's bars along one span.
    pub fn steel_in_span(&self, span: usize) -> Term<'s> {
        self.spans[span].steel() + TOP_BAR_REACH * (self.supports[span].steel() + self.supports[span + 1].steel())
    }

    fn note_designed_bars(&self, sheet: Sheet<'s>) {
        let layout = &self.frame.layout;
        for strip in [Strip::Column, Strip::Middle] {
            for (face, places) in [(Face::Top, &self.supports), (Face::Bottom, &self.spans)] {
                let spellings: Vec<_> = places.iter().map(|place| place.of(strip).bars.spelling()).collect();
                sheet.designed(&strip.input(layout).on(face)[layout.axis], spellings);
            }
        }
    }
}

/// Designs the strips of the frames of one slab, and gathers their tables.
pub struct StripDesigner<'s> {
    greatest_spacing: Term<'s>,
    /// The least ratio of the middle strips' top bars, for shear.
    shear_ratio: f64,
    shares: Places<'s>,
    top: Places<'s>,
    bottom: Places<'s>,
    schedule: Vec<Vec<Cell>>,
}

impl<'s> StripDesigner<'s> {
    pub fn begin(sheet: Sheet<'s>, code: Aci318, thickness: Term<'s>, shear_ratio: f64) -> Self {
        Self {
            greatest_spacing: code.greatest_two_way_spacing(sheet.scope("slab", ""), thickness),
            shear_ratio,
            shares: Places::default(),
            top: Places::default(),
            bottom: Places::default(),
            schedule: vec![],
        }
    }

    pub fn reinforce<'a>(&mut self, sheet: Sheet<'s>, frame: Frame<'a, 's>) -> Result<ReinforcedFrame<'a, 's>, Refusal> {
        let sheet = frame_sheet(sheet, frame.layout.axis);
        let mut supports = vec![];
        let mut spans = vec![];
        let hogging =
            |side: Beside<'_, 's>| if side.starts_here { frame.moments[side.index].left } else { frame.moments[side.index].right };
        for index in 0..=frame.spans.len() {
            if let Some(Beside { span, .. }) = governing(frame.beside(index), |side| side.span.length.base()) {
                let place = Place { face: Face::Top, index, span, moment: greatest(frame.beside(index).map(hogging)) };
                supports.push(self.strips(support_sheet(sheet, index), &frame.layout, place)?);
            }
            if let Some(span) = frame.spans.get(index) {
                let place = Place { face: Face::Bottom, index, span, moment: frame.moments[index].middle };
                spans.push(self.strips(span_sheet(sheet, index), &frame.layout, place)?);
            }
        }
        let reinforced = ReinforcedFrame { frame, supports, spans, cage: None };
        if sheet.is_recording() {
            reinforced.note_designed_bars(sheet);
        }
        Ok(reinforced)
    }

    pub fn finish(self, sheet: Sheet<'s>) {
        sheet.heading("Summary of all sections");
        self.shares.finish(
            sheet,
            Placement::Appendix,
            "Distribution of moments to the strips",
            &["Frame", "Fraction of moment to the column strip", "Beam"],
        );
        let columns = ["Moment", "Width", "Required", "Minimum", "Reinforcement", "Strength", "Flexure"];
        self.top.finish(sheet, Placement::Appendix, "Top reinforcement", &columns);
        self.bottom.finish(sheet, Placement::Appendix, "Bottom reinforcement", &columns);
        let caption = "Slab reinforcement. Each bar count is for the full width of its strip";
        let columns = ["Frame", "Location", "Face", "Column strip", "Middle strip", "Column strip width", "Middle strip width"];
        sheet.table(Placement::Chapter, || Table::new(caption, &columns, self.schedule));
    }

    fn strips(&mut self, sheet: Sheet<'s>, layout: &FrameLayout<'_, 's>, place: Place<'_, 's>) -> Result<Strips<'s>, Refusal> {
        let span = place.span;
        let lines = sheet.separately().announce();
        let moment = lines.step("Mu", "Factored moment on the full frame width", KIP_FT, place.moment);
        let share = match place.face {
            Face::Top => span.shares.negative(layout.position(place.index)),
            Face::Bottom => span.shares.positive,
        };
        let share =
            lines.cite(layout.rc.code.strip_shares()).step("share as s_cs", "Fraction of moment to the column strip", NUMBER, share);
        let beam_moment = layout.stem().map(|stem| {
            lines.scope("beam", "").step(
                "Mu as M_ub",
                "Factored beam moment",
                KIP_FT,
                moment * span.beam_share(share, stem.weight, layout.width),
            )
        });
        self.shares.add(lines, moment.base(), || row![moment, share, beam_moment]);

        let beside_stem = layout.stem().map_or(span.column_strip, |stem| span.column_strip - stem.width);
        let column = StripDemand { strip: Strip::Column, moment: span.shares.in_slab(share) * moment, width: beside_stem };
        let middle = StripDemand { strip: Strip::Middle, moment: (1.0 - share) * moment, width: layout.width - span.column_strip };
        let strips = Strips {
            column: self.section(sheet, layout, place, column)?,
            middle: self.section(sheet, layout, place, middle)?,
            beam_moment,
        };
        if sheet.is_recording() {
            self.schedule.push(schedule_row(layout, place, &strips));
        }
        Ok(strips)
    }

    fn section(
        &mut self,
        sheet: Sheet<'s>,
        layout: &FrameLayout<'_, 's>,
        place: Place<'_, 's>,
        demand: StripDemand<'s>,
    ) -> Result<StripSection<'s>, Refusal> {
        let slab = layout.slab;
        let sizes = &demand.strip.input(layout).on(place.face)[layout.axis];
        let (size, table) = match place.face {
            Face::Top => (sizes.at(place.index, layout.spans.len() + 1, "supports")?, &mut self.top),
            Face::Bottom => (sizes.at(place.index, layout.spans.len(), "spans")?, &mut self.bottom),
        };
        let sheet = demand.strip.sheet(sheet).announce();
        let width = sheet.step("width as b_s", "Design strip width", IN, demand.width);
        let mut shape = Shape::rectangle(width, slab.depth);
        let mut area = width * slab.thickness;
        if let (Some(drop), Face::Top, Strip::Column) = (layout.drop, place.face, demand.strip) {
            let size = drop.in_frame(layout.axis);
            let projection = effective_drop_projection(drop.projection, size.along, layout.support().along);
            shape = Shape::rectangle(min(width, size.across), slab.depth + projection);
            area = area + shape.width * drop.projection;
        }
        let need = Need::record(sheet, layout.rc, demand.moment, shape, layout.rc.slab_ratio * area)
            .spread(Spread { width, greatest_spacing: self.greatest_spacing });
        let carries_shear = place.face == Face::Top && demand.strip == Strip::Middle;
        let for_shear = if carries_shear { self.shear_ratio * width.base() * slab.mean_depth.base() } else { 0.0 };
        let fewest = (round_up(for_shear / slab.bar.area) as usize).clamp(1, MOST_BARS);
        let provided = need.provide(sheet, &size, slab.bar, fewest);
        table.add(sheet, provided.flexure.ratio, || {
            row![need.moment, need.shape.width, need.required, need.least, provided.bars.to_text(), provided.strength, provided.flexure]
        });
        Ok(StripSection { bars: provided.bars, steel: provided.steel, shape: need.shape, width })
    }
}

fn schedule_row<'s>(layout: &FrameLayout<'_, 's>, place: Place<'_, 's>, strips: &Strips<'s>) -> Vec<Cell> {
    let (kind, face) = match place.face {
        Face::Top => ("Support", "Top"),
        Face::Bottom => ("Span", "Bottom"),
    };
    let Strips { column, middle, .. } = strips;
    row![
        layout.axis.to_text(),
        format!("{kind} {}", place.index + 1),
        face,
        column.bars.to_text(),
        middle.bars.to_text(),
        Cell::Length(column.width.amount()),
        Cell::Length(middle.width.amount())
    ]
}

//! The column and middle strips: their shares of the frame's moments, and their bars.

use super::frame::{Frame, Span};
use super::geometry::{Geometry, frame_sheet};
use crate::codes::aci318::{BarSize, Reinforced, Shape};
use crate::input::{Axis, BarLayout};
use crate::members::continuous::bar_count;
use crate::members::continuous::{span_sheet, support_sheet};
use crate::sheet::{Placement, Places, Refusal, Sheet, Size, Term, Verdict, governing, greatest, max, min, row};
use crate::units::*;

pub struct Strips<'s> {
    pub supports: Vec<Place<'s>>,
    pub spans: Vec<Place<'s>>,
}

/// A support with its top bars, or a span with its bottom bars.
pub struct Place<'s> {
    /// The column strip, and the middle strip.
    pub sections: [Section<'s>; 2],
    pub beam_moment: Option<Term<'s>>,
}

#[derive(Clone, Copy)]
pub struct Section<'s> {
    pub bars: BarLayout,
    pub steel: Term<'s>,
    pub shape: Shape<'s>,
    /// The width that its bars are spread over.
    pub width: Term<'s>,
}

impl<'s> Place<'s> {
    pub fn steel(&self) -> Term<'s> {
        self.sections[0].steel + self.sections[1].steel
    }
}

impl<'s> Strips<'s> {
    /// The mean area of the bars along one span. Top bars run 0.3 of it from each end.
    pub fn steel_in_span(&self, span: usize) -> Term<'s> {
        self.spans[span].steel() + 0.3 * (self.supports[span].steel() + self.supports[span + 1].steel())
    }
}

/// A section of slab before its bars are known.
#[derive(Clone, Copy)]
pub struct Need<'s> {
    pub moment: Term<'s>,
    pub shape: Shape<'s>,
    pub required: Term<'s>,
    pub least: Term<'s>,
    /// For a strip: its width, and the greatest spacing of its bars.
    spread: Option<(Term<'s>, Term<'s>)>,
}

pub struct Provided<'s> {
    pub bars: BarLayout,
    pub steel: Term<'s>,
    pub strength: Term<'s>,
    pub flexure: Verdict,
    /// More bars would not help: they are enough, or already too many to yield.
    is_settled: bool,
    pub is_ductile: bool,
}

impl<'s> Need<'s> {
    pub fn record(sheet: Sheet<'s>, rc: &Reinforced<'s>, moment: Term<'s>, [width, depth]: [Term<'s>; 2], least: Term<'s>) -> Self {
        let moment = sheet.step("Mu", "Factored moment", KIP_FT, moment);
        let shape = Shape::rectangle(sheet.step("b", "Width in compression", IN, width), sheet.step("d", "Depth to the bars", IN, depth));
        let required = rc.required_steel(sheet, moment, shape);
        Self {
            moment,
            shape,
            required,
            least: sheet.cite(rc.code.either("§13.3.1", "§8.6.1")).step("As_min", "Least steel", IN2, least),
            spread: None,
        }
    }

    /// Checks the given bars, or else the fewest of `bar` that pass, and at least `fewest`. The search stops once ductility fails.
    pub fn provide(
        &self,
        sheet: Sheet<'s>,
        rc: &Reinforced<'s>,
        size: &Size<BarLayout>,
        bar: &'static crate::catalog::Bar,
        fewest: usize,
    ) -> Provided<'s> {
        let attempt = |count: usize| sheet.trial(|sheet| self.check(sheet, rc, size, BarLayout::Count(count, bar))).0;
        let designed = || {
            let for_spacing = self.spread.map_or(0.0, |(width, widest)| width.base() / widest.base());
            let start = (round_up(for_spacing.max(self.required.base().max(self.least.base()) / bar.area)) as usize).clamp(fewest, 1000);
            let (count, found) =
                (start..1000).map(|count| (count, attempt(count))).find(|(_, found)| found.is_settled).unwrap_or((1000, attempt(1000)));
            // A search only needs to know that it fails, not how few bars make it fail.
            let brittle =
                (fewest..count).rev().take_while(|&fewer| !found.is_ductile && sheet.is_recording() && !attempt(fewer).is_ductile).last();
            BarLayout::Count(brittle.unwrap_or(count), bar)
        };
        self.check(sheet, rc, size, size.given.unwrap_or_else(designed))
    }

    fn check(&self, sheet: Sheet<'s>, rc: &Reinforced<'s>, size: &Size<BarLayout>, bars: BarLayout) -> Provided<'s> {
        sheet.designation("bars", "Bars", &bars);
        let bar = BarSize::record(sheet, "", "bar", bars.bar());
        let count = bar_count(sheet, size, bars, self.spread.map_or(self.shape.width, |(width, _)| width), self.required);
        let steel = sheet.step("As", "Steel provided", IN2, count * bar.area);
        let flexure = rc.check_flexure(sheet, self.moment, self.shape, steel);
        let rule = |to_2011, since| sheet.detailing().cite(rc.code.either(to_2011, since));
        let mut is_enough = rule("§13.3.1", "§8.6.1").check("min_steel", "Least steel", self.least, steel).ok && flexure.verdict.ok;
        if let Some((width, widest)) = self.spread {
            is_enough &= rule("§13.3.2", "§8.7.2.2")
                .check("spacing", "Spacing of the bars", sheet.step("s", "Mean spacing", IN, width / count), widest)
                .ok;
            let needed =
                sheet.step("b_needed as b_req", "Width that the bars need", IN, count * (bar.diameter + max(bar.diameter, 1.0 * IN)));
            rule("§7.6.1", "§25.2.1").check("bar_fit", "Room for the bars", needed, width);
        }
        Provided {
            bars,
            steel,
            strength: flexure.strength,
            flexure: flexure.verdict,
            is_settled: is_enough || !flexure.is_ductile,
            is_ductile: flexure.is_ductile,
        }
    }
}

/// The tables and the steps that every place adds to.
struct Designer<'a, 's> {
    geometry: &'a Geometry<'a, 's>,
    widest: Term<'s>,
    /// The least ratio of the middle strips' top bars, for shear.
    shear_ratio: f64,
    shares: Places<'s>,
    /// The top bars, and the bottom bars.
    sections: [Places<'s>; 2],
    schedule: Vec<Vec<crate::sheet::Cell>>,
}

pub fn record<'s>(
    sheet: Sheet<'s>,
    geometry: &Geometry<'_, 's>,
    frames: &[Frame<'s>; 2],
    shear_ratio: f64,
) -> Result<[Strips<'s>; 2], Refusal> {
    let cited = sheet.scope("slab", "").cite(geometry.site.rc.code.either("§13.3.2", "§8.7.2.2"));
    let widest = cited.step("s_max", "Greatest spacing of the bars", IN, min(2.0 * geometry.slab.thickness, 18.0 * IN));
    let mut designer =
        Designer { geometry, widest, shear_ratio, shares: Places::default(), sections: Default::default(), schedule: vec![] };
    let strips = [designer.frame(sheet, &frames[Axis::X])?, designer.frame(sheet, &frames[Axis::Y])?];
    sheet.heading("All the places");
    let Designer { shares, sections, schedule, .. } = designer;
    shares.finish(sheet, Placement::Appendix, "Shares of the frames' moments", &["Frame", "Column strip's share", "Beam"]);
    for (places, face) in sections.into_iter().zip(["Top", "Bottom"]) {
        places.finish(
            sheet,
            Placement::Appendix,
            format_args!("{face} bars"),
            &["Moment", "Width", "Needed", "Least", "Bars", "Strength", "Flexure"],
        );
    }
    let columns = ["Frame", "Place", "Face", "Column strip", "Middle strip", "Column strip's width", "Middle strip's width"];
    sheet.table(Placement::Chapter, || {
        crate::sheet::Table::new("Bars in the slab. Each count is for the whole width of its strip", &columns, schedule)
    });
    Ok(strips)
}

impl<'s> Designer<'_, 's> {
    fn frame(&mut self, sheet: Sheet<'s>, frame: &Frame<'s>) -> Result<Strips<'s>, Refusal> {
        let (sheet, count, mut strips) = (frame_sheet(sheet, frame.axis), frame.spans.len(), Strips { supports: vec![], spans: vec![] });
        for index in 0..=count {
            // A support takes its widths, shares and load from its longer span.
            if let Some((_, span, _)) = governing(frame.beside(index), |(_, span, _)| span.length.base()) {
                let moment = greatest(frame.beside(index).map(|(_, span, end)| span.moments[2 * end]));
                strips.supports.push(self.place(support_sheet(sheet, index), frame, span, moment, (true, index))?);
            }
            if let Some(span) = frame.spans.get(index) {
                strips.spans.push(self.place(span_sheet(sheet, index), frame, span, span.moments[1], (false, index))?);
            }
        }
        for (strip, input) in self.geometry.input.strips.iter().enumerate().filter(|_| sheet.is_recording()) {
            for (size, places) in [(&input.top, &strips.supports), (&input.bottom, &strips.spans)] {
                sheet.designed(&size[frame.axis], places.iter().map(|place| place.sections[strip].bars.to_string()).collect::<Vec<_>>());
            }
        }
        Ok(strips)
    }

    fn place(
        &mut self,
        sheet: Sheet<'s>,
        frame: &Frame<'s>,
        span: &Span<'s>,
        moment: Term<'s>,
        (is_top, index): (bool, usize),
    ) -> Result<Place<'s>, Refusal> {
        let (geometry, axis, lines) = (self.geometry, frame.axis, sheet.separately().announce());
        let moment = lines.step("Mu", "Moment of the whole frame", KIP_FT, moment);
        let share = if is_top { span.shares.negative(frame.is_edge(index)) } else { span.shares.positive };
        let share =
            lines.cite(geometry.site.rc.code.two_way("§13.6.4", "§8.10.5")).step("share as s_cs", "Column strip's share", NUMBER, share);
        let stem = geometry.beams.map(|beams| beams.inner[axis]);
        let beam_moment = stem.map(|stem| {
            lines.scope("beam", "").step("Mu as M_ub", "Moment in the beam", KIP_FT, moment * frame.beam_share(span, share, stem.weight))
        });
        self.shares.add(lines, moment.base(), || row![moment, share, beam_moment]);

        let in_column = span.shares.beam_factor.map_or(share, |factor| share * (1.0 - 0.85 * factor));
        let column = ("column", "column strip", in_column * moment, stem.map_or(span.column_strip, |stem| span.column_strip - stem.width));
        let middle = ("middle", "middle strip", (1.0 - share) * moment, frame.width - span.column_strip);
        let mut section = |strip: usize, (name, label, moment, width): (&str, &str, Term<'s>, Term<'s>)| {
            let (input, places) = (&geometry.input.strips[strip], frame.spans.len() + usize::from(is_top));
            let size = if is_top { input.top[axis].at(index, places, "supports") } else { input.bottom[axis].at(index, places, "spans") }?;
            Ok(self.section(sheet.scope(name, label).announce(), frame, &size, [moment, width], (is_top, is_top && strip == 0)))
        };
        let sections = [section(0, column)?, section(1, middle)?];
        if sheet.is_recording() {
            let (place, face) = if is_top { ("Support", "Top") } else { ("Span", "Bottom") };
            let [column, middle] = sections.map(|section| (section.bars.to_string(), crate::sheet::Cell::Length(section.width.amount())));
            self.schedule.push(row![axis.to_string(), format!("{place} {}", index + 1), face, column.0, middle.0, column.1, middle.1]);
        }
        Ok(Place { sections, beam_moment })
    }

    fn section(
        &mut self,
        sheet: Sheet<'s>,
        frame: &Frame<'s>,
        size: &Size<BarLayout>,
        [moment, width]: [Term<'s>; 2],
        (is_top, is_over_column): (bool, bool),
    ) -> Section<'s> {
        let (geometry, axis) = (self.geometry, frame.axis);
        let (rc, h, depth) = (&geometry.site.rc, geometry.slab.thickness, geometry.depths[axis]);
        let width = sheet.step("width as b_s", "Width of the strip", IN, width);
        let (compressed, area) = match geometry.drop.filter(|_| is_over_column) {
            None => ([width, depth], width * h),
            Some(drop) => {
                let within = min(width, drop.size[axis.across()]);
                ([within, depth + min(drop.projection, (drop.size[axis] - frame.support[0]) / 8.0)], width * h + within * drop.projection)
            }
        };
        let need = Need { spread: Some((width, self.widest)), ..Need::record(sheet, rc, moment, compressed, rc.slab_ratio * area) };
        let for_shear = if is_top && !is_over_column { self.shear_ratio * width.base() * geometry.mean_depth.base() } else { 0.0 };
        let provided = need.provide(sheet, rc, size, geometry.bar, (round_up(for_shear / geometry.bar.area) as usize).clamp(1, 1000));
        let row = || {
            row![need.moment, need.shape.width, need.required, need.least, provided.bars.to_string(), provided.strength, provided.flexure]
        };
        self.sections[usize::from(!is_top)].add(sheet, provided.flexure.ratio, row);
        Section { bars: provided.bars, steel: provided.steel, shape: need.shape, width }
    }
}

//! The flexural strength of a post-tensioned frame, and the bonded bars that it needs.

use super::stresses::{Fibre, Stage};
use super::tendons::Tendons;
use crate::analysis::{Ends, SpanMoments};
use crate::catalog::Bar;
use crate::codes::aci318::{BAR_YIELD, Band, Bands, BarSize, MildSteel, Prestress};
use crate::input::{Axis, BarLayout};
use crate::members::continuous::{DiagramSpan, bar_count, envelope, moment_diagram, span_sheet, stations, support_sheet};
use crate::sheet::sketch::{Figure, Sketch};
use crate::sheet::{
    Cell, CheckKind, Placement, Places, Refusal, Sheet, Size, Table, Term, Verdict, governing, greatest, max, min, row, sum,
};
use crate::units::*;

const FEWEST_TOP_BARS: usize = 4;
const MOST_BARS: usize = 60;

/// The bars at one support or in one span, which may be none.
#[derive(Clone, Copy)]
pub struct Bonded<'s> {
    pub layout: Option<BarLayout>,
    steel: Option<MildSteel<'s>>,
    count: Term<'s>,
    area: Term<'s>,
    moment: Term<'s>,
}

impl Bonded<'_> {
    pub fn label(&self) -> String {
        self.layout.map_or("none".to_owned(), |layout| layout.to_string())
    }
}

#[derive(Default)]
pub struct Bars<'s> {
    pub supports: Vec<Bonded<'s>>,
    pub spans: Vec<Bonded<'s>>,
}

impl<'s> Bars<'s> {
    /// The mean area of the bars along one span. Top bars run 0.3 of it from each end.
    pub fn in_span(&self, span: usize) -> Term<'s> {
        self.spans[span].area + 0.3 * (self.supports[span].area + self.supports[span + 1].area)
    }
}

#[derive(Default)]
struct Tables<'s> {
    moments: Vec<Vec<Cell>>,
    supports: Places<'s>,
    spans: Places<'s>,
    reversals: Places<'s>,
}

impl<'s> Tables<'s> {
    fn finish(self, system: Sheet<'s>) {
        system.heading("All the places");
        let columns = ["Place", "Dead", "Live", "Balanced", "Secondary", "Factored", "Top stress"];
        system.table(Placement::Appendix, || {
            Table::new("Moments at the governing face of each support, and the service stress", &columns, self.moments)
        });
        self.supports.finish(
            system,
            Placement::Appendix,
            "Strength at the supports",
            &["Bars", "Strength", "Flexure", "Least steel", "Moment transfer"],
        );
        self.spans.finish(
            system,
            Placement::Appendix,
            "Strength in the spans",
            &["Dead", "Factored", "Bottom stress", "Bars", "Strength", "Flexure", "Least steel"],
        );
        self.reversals.finish(
            system,
            Placement::Appendix,
            "Reversal of moment. Where midspan hogs, the top bars must run through",
            &["Worst case", "Moment", "Strength", "Check"],
        );
    }
}

pub fn check<'s>(
    system: Sheet<'s>,
    frames: &[Tendons<'_, 's>; 2],
    transfers: &[Vec<Option<Term<'s>>>; 2],
) -> Result<[Bars<'s>; 2], Refusal> {
    system.section("Strength and bonded bars");
    let mut tables = Tables::default();
    let mut of_frame = |axis: Axis| {
        let (tendons, sheet, mut bars) = (&frames[axis], frames[axis].frame.sheet(system), Bars::default());
        for (index, transfer) in transfers[axis].iter().enumerate() {
            bars.supports.push(tendons.check_support(support_sheet(sheet, index).announce(), index, *transfer, &mut tables)?);
        }
        for index in 0..tendons.spans.len() {
            bars.spans.push(tendons.check_span(sheet, index, &bars.supports[index..=index + 1], &mut tables)?);
        }
        for (size, places) in [(&tendons.frame.input.top_bars, &bars.supports), (&tendons.frame.input.bottom_bars, &bars.spans)]
            .into_iter()
            .filter(|_| sheet.is_recording())
        {
            sheet.designed(size, places.iter().map(Bonded::label).collect::<Vec<_>>());
        }
        Ok::<_, Refusal>(bars)
    };
    let bars = [of_frame(Axis::X)?, of_frame(Axis::Y)?];
    tables.finish(system);
    for (tendons, bars) in frames.iter().zip(&bars).filter(|_| system.is_recording()) {
        let span = |index: usize| {
            let ([left, right], length) = (tendons.frame.faces(index), tendons.frame.lengths[index].base());
            let at_faces = [left, right].map(|x| Term::from(envelope(&tendons.cases, index, |forces| -forces.moment(x)).max(0.0) * LB_IN));
            let moments = SpanMoments { left: at_faces[0], middle: bars.spans[index].moment, right: at_faces[1] };
            DiagramSpan { length, faces: Ends { left, right: length - right }, moments }
        };
        let graph = moment_diagram(&(0..tendons.spans.len()).map(span).collect::<Vec<_>>(), &tendons.cases, KIP_FT);
        system.figure(Placement::Appendix, || {
            Figure::new(format!("Factored moments of the {} frame, with the secondary moments", tendons.frame.axis), Sketch::Graph(graph))
        });
    }
    Ok(bars)
}

/// The given bars, or else the fewest #5 from `fewest` that `check` passes.
fn choose<'s>(
    sheet: Sheet<'s>,
    size: &Size<Option<BarLayout>>,
    fewest: usize,
    check: impl Fn(Sheet<'s>, Option<BarLayout>),
) -> Option<BarLayout> {
    let layout = |count: usize| (count > 0).then(|| BarLayout::Count(count, Bar::number(5)));
    size.given.unwrap_or_else(|| {
        layout((fewest..MOST_BARS).find(|&count| sheet.passes(|sheet| check(sheet, layout(count)))).unwrap_or(MOST_BARS))
    })
}

impl<'s> Tendons<'_, 's> {
    /// The concrete from the top down under a sagging moment, or from the bottom up.
    fn concrete(&self, is_sagging: bool) -> Bands<'s> {
        let (frame, fc, t) = (self.frame, self.frame.site.fc, self.frame.slab.thickness);
        let mut bands: Vec<_> = [Band { thickness: t, width: frame.width, fc }]
            .into_iter()
            .chain(frame.band.map(|band| Band { thickness: band.depth - t, width: band.width, fc }))
            .collect();
        if !is_sagging {
            bands.reverse();
        }
        Bands { bands, beta1: frame.site.beta1 }
    }

    /// Records `phiMn`, with the tendons at `height` above the soffit in a span of this `length`.
    fn design_moment(
        &self,
        sheet: Sheet<'s>,
        is_sagging: bool,
        height: Term<'s>,
        length: Term<'s>,
        bars: Option<MildSteel<'s>>,
    ) -> Term<'s> {
        let (frame, code) = (self.frame, self.frame.site.floor.codes.concrete);
        let depth = sheet.step("dp", "Depth to the tendons", IN, if is_sagging { frame.depth - height } else { height });
        let tendons = Prestress { area: self.area, depth, stress: frame.site.tendon_stress };
        sheet.step(
            "phiMn",
            "Design moment",
            KIP_FT,
            code.unbonded_strength(sheet, &self.concrete(is_sagging), tendons, bars, length / frame.depth).design(),
        )
    }

    fn bonded(
        &self,
        sheet: Sheet<'s>,
        size: &Size<Option<BarLayout>>,
        layout: Option<BarLayout>,
        cover: Term<'s>,
        moment: Term<'s>,
    ) -> Bonded<'s> {
        let Some(bars) = layout else {
            sheet.designation("bars", "Bars", &crate::input::NoBars);
            return Bonded { layout, steel: None, count: 0.0.into(), area: sheet.minor().step("As", "Area of the bars", IN2, 0.0), moment };
        };
        sheet.designation("bars", "Bars", &bars);
        let bar = BarSize::record(sheet, "", "bar", bars.bar());
        let count = bar_count(sheet, size, bars, self.frame.width, moment);
        let area = sheet.step("As", "Area of the bars", IN2, count * bar.area);
        Bonded {
            layout,
            steel: Some(MildSteel { area, depth: sheet.step("d", "Depth to the bars", IN, self.frame.depth - cover - bar.diameter / 2.0) }),
            count,
            area,
            moment,
        }
    }

    fn longer_span_at(&self, support: usize) -> Term<'s> {
        greatest(self.frame.faces_at(support).map(|(span, _)| self.frame.lengths[span]))
    }

    /// Records the moments at the face with the more negative `Mu`, and the top stress. Gives `Mu`.
    fn support_moments(&self, sheet: Sheet<'s>, index: usize, tables: &mut Tables<'s>) -> Term<'s> {
        let frame = self.frame;
        let (span, x) =
            governing(frame.faces_at(index), |&(span, x)| envelope(&self.cases, span, |forces| -forces.moment(x))).unwrap_or_default();
        let solved = |name: &str, title: &str, moment: f64| sheet.solved(name, title, KIP_FT, moment * LB_IN, &self.uses(span));
        let dead = solved("MD", "Dead-load moment at the face", frame.under_dead.0[span].moment(x));
        let live = solved("ML", "Least live-load moment there", frame.live_moments(span, x)[0]);
        let balanced = solved("Mbal", "Balanced moment there", self.balanced.0[span].moment(x));
        let secondary = solved("Msec", "Secondary moment there", self.secondary(span).moment(x));
        let factored = min(0.0, min(1.4 * dead, 1.2 * dead + 1.6 * live) + secondary);
        let factored =
            sheet.cite(frame.site.floor.codes.concrete.either("§18.10.3", "§5.3.11")).step("Mu", "Factored moment", KIP_FT, factored);
        let service = frame.faces_at(index).map(|(span, x)| self.moments(Stage::Service, span, x)[0]).fold(f64::INFINITY, f64::min);
        let service = solved("M_service as M_s", "Net service moment, at the worse face", service);
        let top = sheet.step("f_top", "Top stress in service", PSI, self.stress(Fibre::Top, service, self.precompression));
        tables.moments.extend(
            sheet
                .is_recording()
                .then(|| row![format!("{} frame, support {}", frame.axis, index + 1), dead, live, balanced, secondary, factored, top]),
        );
        factored
    }

    fn check_support(
        &self,
        sheet: Sheet<'s>,
        index: usize,
        transfer: Option<Term<'s>>,
        tables: &mut Tables<'s>,
    ) -> Result<Bonded<'s>, Refusal> {
        let (frame, site, code, t) = (self.frame, self.frame.site, self.frame.site.floor.codes.concrete, self.frame.slab.thickness);
        let moment = self.support_moments(sheet, index, tables);
        let crossing = sum(frame.faces_at(index).map(|(span, _)| frame.lengths[span])) / 2.0 * t;
        let crossing = frame.slab.band.filter(|_| frame.band.is_none()).map_or(crossing, |band| crossing + band.width * (band.depth - t));
        let least_rule = sheet.detailing().cite(code.either("§18.9.3.3", "§8.6.2.3"));
        let least = least_rule.step("As_min", "Least bonded steel", IN2, 0.00075 * max(frame.area, crossing));
        let width = min(site.column[frame.axis.across()] + 3.0 * frame.depth, frame.band.map_or(frame.width, |band| band.width));
        let width = sheet.step("b_transfer as b_f", "Width that the top bars must lie in", IN, width);
        let transfer = transfer.map(|moment| sheet.step("M_transfer as M_f", "Moment that flexure transfers", KIP_FT, moment));
        let size = frame.input.top_bars.at(index, frame.lengths.len() + 1, "supports")?;
        let check = |sheet: Sheet<'s>, rule: Sheet<'s>, layout: Option<BarLayout>| {
            let bars = self.bonded(sheet, &size, layout, frame.slab.covers.top, moment);
            let strength = self.design_moment(sheet, false, self.height(index), self.longer_span_at(index), bars.steel);
            let flexure = sheet.cite(code.prestressed_flexure()).check("flexure", "Flexure", moment, strength);
            let area = self.over_column(sheet, rule, &bars, width);
            let least = rule.check("min_steel", "Least bonded steel", least, area);
            let transferred = transfer.map(|moment| {
                let strength = bars.steel.map_or(0.0.into(), |MildSteel { depth, .. }| {
                    0.9 * area * BAR_YIELD * (depth - area * BAR_YIELD / (1.7 * site.fc * width))
                });
                let cited = sheet.about(CheckKind::Punching).cite(code.moment_transfer());
                cited.check(
                    "moment_transfer",
                    "Moment transfer",
                    moment,
                    cited.step("phiMn_transfer as phiM_f", "Strength of the bars alone", KIP_FT, strength),
                )
            });
            (bars, strength, flexure, least, transferred)
        };
        let (bars, strength, flexure, least, transferred) =
            check(sheet, least_rule, choose(sheet, &size, FEWEST_TOP_BARS, |sheet, layout| _ = check(sheet, sheet, layout)));
        tables.supports.add(sheet, flexure.ratio, || row![bars.label(), strength, flexure, least, transferred]);
        Ok(bars)
    }

    /// The area of the top bars that lie within `width` of a column. A count lies there whole, and a spacing runs across the frame.
    fn over_column(&self, sheet: Sheet<'s>, rule: Sheet<'s>, bars: &Bonded<'s>, width: Term<'s>) -> Term<'s> {
        let (count, area) = match bars.layout {
            Some(BarLayout::Spacing(..)) => (
                sheet.step("n_column as n_c", "Bars within that width", NUMBER, bars.count * width / self.frame.width),
                sheet.step("As_column as A_s,c", "Their area", IN2, bars.area * width / self.frame.width),
            ),
            _ => (bars.count, bars.area),
        };
        if bars.layout.is_some() && count.below(FEWEST_TOP_BARS as f64).holds {
            let fewest = rule.listed("n_min", "Fewest bars over a column", NUMBER, FEWEST_TOP_BARS as f64);
            rule.check("bar_count", "Bars over the column", fewest, count);
        }
        area
    }

    /// Records the bottom stress in a span and `As_min`, and gives the two.
    fn least_bottom_steel(&self, sheet: Sheet<'s>, service: Term<'s>) -> [Term<'s>; 2] {
        let (frame, cited) = (self.frame, sheet.cite(self.frame.site.floor.codes.concrete.either("§18.9.3.2", "§8.6.2.3")));
        let bottom = sheet.step("f_bot", "Bottom stress in service", PSI, self.stress(Fibre::Bottom, service, self.precompression));
        let (needs_bars, mut least) = (bottom.above(2.0 * frame.site.fc.sqrt_psi()), 0.0.into());
        if needs_bars.holds {
            let top = sheet.step("f_top", "Top stress there", PSI, self.stress(Fibre::Top, service, self.precompression));
            let height = sheet.step("y_tension as y_t", "Height of the tension zone", IN, frame.depth * bottom / (bottom - top));
            let mut tension = 0.5 * bottom * height * frame.band.map_or(frame.width, |band| band.width);
            if let Some((band, into_slab)) =
                frame.band.map(|band| (band, height - (band.depth - frame.slab.thickness))).filter(|(_, into_slab)| into_slab.base() > 0.0)
            {
                tension = tension + 0.5 * bottom * (frame.width - band.width) * into_slab.pow(2) / height;
            }
            least = sheet.step("Nc", "Force in the tension zone", KIP, tension) / (0.5 * Term::from(BAR_YIELD));
        }
        [bottom, cited.because(needs_bars).step("As_min", "Least bonded steel", IN2, least)]
    }

    fn check_span(
        &self,
        frame_sheet: Sheet<'s>,
        index: usize,
        supports: &[Bonded<'s>],
        tables: &mut Tables<'s>,
    ) -> Result<Bonded<'s>, Refusal> {
        let (frame, code, sheet) = (self.frame, self.frame.site.floor.codes.concrete, span_sheet(frame_sheet, index).announce());
        let greatest = |name: &str, title: &str, least: f64, moment: &dyn Fn(f64) -> f64| {
            sheet.solved(
                name,
                title,
                KIP_FT,
                stations(frame.lengths[index].base()).map(moment).fold(least, f64::max) * LB_IN,
                &self.uses(index),
            )
        };
        let dead = greatest("MD", "Greatest dead-load moment", f64::MIN, &|x| frame.under_dead.0[index].moment(x));
        let moment = greatest("Mu", "Greatest factored moment", 0.0, &|x| envelope(&self.cases, index, |forces| forces.moment(x)));
        let service = greatest("M_service as M_s", "Greatest net service moment", f64::MIN, &|x| self.moments(Stage::Service, index, x)[1]);
        let ([bottom, least], size) =
            (self.least_bottom_steel(sheet, service), frame.input.bottom_bars.at(index, frame.lengths.len(), "spans")?);
        let check = |sheet: Sheet<'s>, layout: Option<BarLayout>| {
            let bars = self.bonded(sheet, &size, layout, frame.slab.covers.bottom().into(), moment);
            let strength = self.design_moment(sheet, true, self.spans[index].low, frame.lengths[index], bars.steel);
            let flexure = sheet.cite(code.prestressed_flexure()).check("flexure", "Flexure", moment, strength);
            let rule = sheet.detailing().cite(code.either("§18.9.3.2", "§8.6.2.3"));
            let (demand, capacity) = match layout {
                Some(_) => (least, bars.area),
                None => (
                    sheet.step("ft", "Bottom tension", PSI, max(0.0, bottom)),
                    rule.step("ft_plain as f_max", "Allowed without bars", PSI, 2.0 * frame.site.fc.sqrt_psi()),
                ),
            };
            (bars, strength, flexure, rule.check("min_steel", "Least bonded steel", demand, capacity))
        };
        let with_reversal = |sheet: Sheet<'s>, layout: Option<BarLayout>| {
            let bars = check(sheet, layout).0;
            [0, 1].into_iter().for_each(|end| _ = self.check_reversal(sheet, index, Some(end), bars.steel));
        };
        let (bars, strength, flexure, least) = check(sheet, choose(sheet, &size, 0, with_reversal));
        tables.spans.add(sheet, flexure.ratio, || row![dead, moment, bottom, bars.label(), strength, flexure, least]);

        self.check_worst_reversal(span_sheet(frame_sheet, index), index, supports, bars, &mut tables.reversals);
        Ok(bars)
    }

    fn check_worst_reversal(&self, place: Sheet<'s>, index: usize, supports: &[Bonded<'s>], bars: Bonded<'s>, places: &mut Places<'s>) {
        let lighter_top = governing(supports, |support| -support.area.base()).and_then(|support| support.steel);
        let cases = [(None, lighter_top), (Some(0), bars.steel), (Some(1), bars.steel)];
        let (end, steel) = governing(cases, |&(end, steel)| place.trial(|sheet| self.check_reversal(sheet, index, end, steel)).1.ratio)
            .unwrap_or(cases[0]);
        place.heading(format_args!("Reversal in span {} of the {} frame", index + 1, self.frame.axis));
        let (reversed, resisted, verdict) = self.check_reversal(place, index, end, steel);
        let case = if reversed.base() == 0.0 {
            "None occurs"
        } else {
            end.map_or("Midspan hogs", |end| ["Left face sags", "Right face sags"][end])
        };
        places.add(place, verdict.ratio, || row![case, reversed, resisted, verdict]);
    }

    /// A sagging moment at one `end` of a span, or without one a hogging moment at its middle. Gives the moment and the strength.
    fn check_reversal(
        &self,
        sheet: Sheet<'s>,
        span: usize,
        end: Option<usize>,
        bars: Option<MildSteel<'s>>,
    ) -> (Term<'s>, Term<'s>, Verdict) {
        let (frame, lines) = (self.frame, sheet.scope("reversed", ""));
        let (x, sign, height, length) = match end {
            Some(end) => (frame.faces(span)[end], 1.0, self.height(span + end), self.longer_span_at(span + end)),
            None => (frame.lengths[span].base() / 2.0, -1.0, self.spans[span].low, frame.lengths[span]),
        };
        let title = if end.is_some() { "Sagging moment at a face" } else { "Hogging moment at midspan" };
        let moment = lines.solved(
            "Mu",
            title,
            KIP_FT,
            envelope(&self.cases, span, |forces| sign * forces.moment(x)).max(0.0) * LB_IN,
            &self.uses(span),
        );
        let strength = self.design_moment(if moment.base() > 0.0 { lines } else { lines.minor() }, end.is_some(), height, length, bars);
        (
            moment,
            strength,
            sheet.cite(frame.site.floor.codes.concrete.prestressed_flexure()).check("reversal", "Reversal of moment", moment, strength),
        )
    }
}

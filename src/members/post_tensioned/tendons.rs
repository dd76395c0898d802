//! A frame's tendons: their number, their profile, the load that they balance, and their secondary moments.

use super::cover::TENDON_RADIUS;
use super::frame::Frame;
use super::stresses;
use crate::analysis::frame::{Solution, SpanForces, SpanLoad};
use crate::members::continuous::{Case, span_sheet};
use crate::members::prestressed::StrandCover;
use crate::sheet::{Clause, Placement, Places, Refusal, Sheet, Term, max, min, row};
use crate::units::*;

pub struct Tendons<'a, 's> {
    pub frame: &'a Frame<'a, 's>,
    pub count: Term<'s>,
    pub area: Term<'s>,
    pub force: Term<'s>,
    /// fpc.
    pub precompression: Term<'s>,
    high: Term<'s>,
    pub spans: Vec<Parabola<'s>>,
    /// The frame under the tendons' upward loads.
    pub balanced: Solution,
    /// The factored cases, with the secondary moments.
    pub cases: Vec<Case>,
}

#[derive(Clone, Copy)]
pub struct Parabola<'s> {
    pub low: Term<'s>,
    pub drape: Term<'s>,
    /// The upward load that it gives.
    pub load: Term<'s>,
    pub cover: Term<'s>,
    pub least_cover: StrandCover,
}

const LEAST_PRECOMPRESSION: Amount = Amount::new(125.0, PSI);
const MOST_PRECOMPRESSION: Amount = Amount::new(300.0, PSI);

/// The least cover in a span, and the tendons' height at midspan at full drape. An interior span always counts as restrained.
fn full_drape(frame: &Frame<'_, '_>, span: usize) -> (StrandCover, f64) {
    let (input, is_end) = (frame.site.input, frame.is_edge(span) || frame.is_edge(span + 1));
    let required = StrandCover::required(frame.site.floor.basis(), input.concrete.aggregate, input.restrained || !is_end);
    let cover = frame.slab.covers.below_tendons(required);
    (required, if is_end { (cover + 0.75).max(1.75) } else { cover + 0.25 })
}

impl<'a, 's> Tendons<'a, 's> {
    /// The given tendons, or else the fewest that balance enough weight and keep the stresses within their limits.
    pub fn design(system: Sheet<'s>, frame: &'a Frame<'a, 's>) -> Result<Self, Refusal> {
        let (sheet, input, site) = (frame.sheet(system), frame.input, frame.site);
        sheet.heading("Tendons");
        let high = sheet.input_or(
            "high as y_h",
            "Height of the tendons over an interior support",
            IN,
            input.high.as_ref(),
            frame.slab.covers.highest(frame.depth),
        );
        let heights = input.high.iter().chain(input.low.given.iter().flat_map(|low| low.values()));
        if let Some(height) = heights.into_iter().find(|height| !at_most(height.to(IN) + 0.25, frame.depth.base())) {
            return Err(height
                .key
                .refuse(format!("the tendons would lie outside a section {} deep", frame.depth), "give their height above its soffit"));
        }
        if input.high.is_some() {
            let exposure = site.floor.criteria.exposure;
            let rule = sheet.detailing().cite(site.floor.codes.concrete.prestressed_cover_for(exposure));
            let cover = frame.depth - high - TENDON_RADIUS;
            let least = rule.listed("top_cover_min as c_min", "Least cover", IN, exposure.prestressed_top_cover() * IN);
            rule.check("top_cover", "Cover over the tendons", least, sheet.step("c_top", "Cover over the tendons", IN, max(0.0, cover)));
        }
        for (size, count, what) in
            [(&input.top_bars, frame.lengths.len() + 1, "supports"), (&input.bottom_bars, frame.lengths.len(), "spans")]
        {
            size.at(0, count, what)?;
        }
        let counts = input.tendons.given.as_ref().map(|given| given.count()..=given.count()).unwrap_or_else(|| {
            let each = site.tendon_area.base() * site.tendon_stress.base();
            let to_balance = (0..frame.lengths.len()).map(|span| {
                let drape = [span, span + 1]
                    .map(|support| if frame.is_edge(support) { frame.centroid } else { high }.base() / 2.0)
                    .iter()
                    .sum::<f64>()
                    - full_drape(frame, span).1;
                site.balance.base() * frame.own_weight.base() * math::powi(frame.lengths[span].base(), 2) / (8.0 * drape.max(1e-6))
            });
            let most = (round_down(MOST_PRECOMPRESSION.base() * frame.area.base() / each) as usize).max(1);
            (round_up(to_balance.fold(LEAST_PRECOMPRESSION.base() * frame.area.base(), f64::max) / each) as usize).min(most)..=most
        });
        let (count, _) = sheet.first_passing(counts, |sheet, count| Self::check(sheet, frame, high, count)).unwrap_or((1, false));
        Self::check(sheet, frame, high, count)
    }

    fn check(sheet: Sheet<'s>, frame: &'a Frame<'a, 's>, high: Term<'s>, count: usize) -> Result<Self, Refusal> {
        let site = frame.site;
        let count = sheet.size(
            "tendons as n",
            "Tendons",
            NUMBER,
            &frame.input.tendons,
            count as f64,
            &[site.balance, frame.own_weight, frame.area],
        );
        let area = sheet.step("Aps", "Area of the prestressing steel", IN2, count * site.tendon_area);
        let force = sheet.step("P", "Prestressing force", KIP, area * site.tendon_stress);
        let precompression = sheet.step("fpc", "Precompression", PSI, force / frame.area);
        check_amount(sheet, frame, count, precompression);

        let mut tendons =
            Self { frame, count, area, force, precompression, high, spans: vec![], balanced: Solution(vec![]), cases: vec![] };
        let mut places = Places::default();
        tendons.spans = (0..frame.lengths.len())
            .map(|span| tendons.parabola(span_sheet(sheet, span).announce(), span, &mut places))
            .collect::<Result<_, _>>()?;
        places.finish(
            sheet,
            Placement::Appendix,
            "The tendons' profile, and the load that it balances",
            &["Height at midspan", "Drape", "Balanced load", "Cover"],
        );
        if sheet.is_recording() {
            sheet.designed(&frame.input.low, tendons.spans.iter().map(|span| span.low.as_input()).collect::<Vec<_>>());
        }
        tendons.balanced = frame.structure.solve(|span| SpanLoad::uniform(-tendons.spans[span].load.base()));
        let with_secondary = |case: &Case| {
            let add = |(span, forces): (usize, &SpanForces)| SpanForces {
                left: forces.left + tendons.secondary(span).left,
                right: forces.right + tendons.secondary(span).right,
                ..*forces
            };
            Case { dead_factor: case.dead_factor, solution: Solution(case.solution.0.iter().enumerate().map(add).collect()) }
        };
        tendons.cases = frame.cases.iter().map(with_secondary).collect();
        stresses::check(sheet, &tendons);
        Ok(tendons)
    }

    /// The clear cover over the tendons at an interior support.
    pub fn top_cover(&self) -> Term<'s> {
        max(0.0, self.frame.depth - self.high - TENDON_RADIUS)
    }

    /// The tendons are anchored at the centroid.
    pub fn height(&self, support: usize) -> Term<'s> {
        if self.frame.is_edge(support) { self.frame.centroid } else { self.high }
    }

    /// The secondary moments in a span, which are linear along it.
    pub fn secondary(&self, span: usize) -> SpanForces {
        let (balanced, primary) =
            (self.balanced.0[span], |support: usize| self.force.base() * (self.height(support).base() - self.frame.centroid.base()));
        SpanForces { load: SpanLoad::default(), left: balanced.left - primary(span), right: balanced.right - primary(span + 1), ..balanced }
    }

    /// At full drape, unless that would lift more than the dead load.
    fn parabola(&self, sheet: Sheet<'s>, span: usize, places: &mut Places<'s>) -> Result<Parabola<'s>, Refusal> {
        let (frame, length, [left, right]) = (self.frame, self.frame.lengths[span], [span, span + 1].map(|support| self.height(support)));
        let (chord, (least_cover, lowest)) =
            (if left.base() == right.base() { left } else { (left + right) / 2.0 }, full_drape(frame, span));
        let usual = max(lowest * IN, chord - frame.dead * length.pow(2) / (8.0 * self.force));
        let low = sheet.input_or(
            "low as y_l",
            "Height at midspan",
            IN,
            frame.input.low.at(span, frame.lengths.len(), "spans")?.given.as_ref(),
            usual,
        );
        let low = if frame.input.low.given.is_none() { sheet.keyed(&frame.input.low.key, low) } else { low };
        let drape = sheet.step("drape as a_p", "Drape", IN, chord - low);
        let load = sheet.step("wb", "Balanced load", KLF, 8.0 * self.force * drape / length.pow(2));
        let lowest_point = match (right - left).abs() {
            rise if rise.base() == 0.0 => min(low, left),
            rise if rise.below(4.0 * drape).holds => low - (right - left).pow(2) / (16.0 * drape),
            _ => min(left, right),
        };
        let cover = sheet.step("cover as c_p", "Cover at the lowest point", IN, lowest_point - TENDON_RADIUS);
        places.add(sheet, length.base(), || row![low, drape, load, cover]);
        Ok(Parabola { low, drape, load, cover, least_cover })
    }
}

/// The limits on the precompression, and on the tendons' spacing.
fn check_amount<'s>(sheet: Sheet<'s>, frame: &Frame<'_, 's>, count: Term<'s>, precompression: Term<'s>) {
    let code = frame.site.floor.codes.concrete;
    let (least, most) = (sheet.detailing().cite(code.either("§18.12.4", "§8.6.2.1")), sheet.cite(Clause::PRACTICE).advisory_if(true));
    least.check(
        "precompression",
        "Least precompression",
        least.listed("fpc_min", "Least precompression", PSI, LEAST_PRECOMPRESSION),
        precompression,
    );
    most.check(
        "precompression_max",
        "Usual greatest precompression",
        precompression,
        most.minor().listed("fpc_max", "Usual greatest precompression", PSI, MOST_PRECOMPRESSION),
    );
    let cited = sheet.detailing().cite(code.either("§18.12.4", "§8.7.2.3"));
    let spacing = sheet.step("s", "Mean spacing of the tendons", IN, frame.width / count);
    cited.check(
        "spacing",
        "Spacing of the tendons",
        spacing,
        cited.step("s_max", "Greatest spacing", IN, min(8.0 * frame.slab.thickness, 5.0 * FT)),
    );
}

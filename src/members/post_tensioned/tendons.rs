//! A frame's tendons: their number, the load that they balance, and their secondary moments.

use crate::analysis::Ends;
use crate::members::frame_working::{FrameWorking, LoadCase};
use std::ops::RangeInclusive;

use super::Frame;
use super::profile::Parabola;
use super::slab::TENDON_RADIUS;
use crate::analysis::frame::{Solution, SpanForces, SpanLoad};
use crate::codes::aci318::UnbondedSlab;
use crate::members::continuous::Case;
use crate::sheet::{Clause, Refusal, Sheet, Term, ToText, max, text};
use crate::units::*;

/// More than this shortens the slab enough to crack it at its restraints.
const USUAL_GREATEST_PRECOMPRESSION: Amount = Amount::new(300.0, PSI);

pub struct Tendons<'a, 's> {
    pub frame: &'a Frame<'a, 's>,
    pub count: Term<'s>,
    pub area: Term<'s>,
    pub force: Term<'s>,
    /// fpc.
    pub precompression: Term<'s>,
    /// Their height over an interior support.
    high: Term<'s>,
    pub(super) spans: Vec<Parabola<'s>>,
    /// The frame under the tendons' upward loads.
    pub(super) balanced: Solution,
    /// The factored cases, with the secondary moments.
    pub(super) cases: Vec<Case>,
}

impl<'a, 's> Tendons<'a, 's> {
    /// The given tendons, or else the fewest that balance enough weight and keep the stresses within their limits.
    pub fn design(system: Sheet<'s>, frame: &'a Frame<'a, 's>) -> Result<Self, Refusal> {
        let sheet = frame.sheet(system);
        sheet.heading("Tendons");
        let high = frame.record_high_point(sheet)?;
        // A list of bars of the wrong length is refused here, before any search.
        frame.input.top_bars.at(0, frame.span_count() + 1, "supports")?;
        frame.input.bottom_bars.at(0, frame.span_count(), "spans")?;
        let counts = frame.tendon_counts(high);
        let (count, _) = sheet.first_passing(counts, |sheet, count| Self::check(sheet, frame, high, count)).unwrap_or((1, false));
        Self::check(sheet, frame, high, count)
    }

    fn check(sheet: Sheet<'s>, frame: &'a Frame<'a, 's>, high: Term<'s>, count: usize) -> Result<Self, Refusal> {
        let materials = frame.slab.materials;
        let uses = [frame.slab.balance, frame.loads.own_weight, frame.section.area];
        let count = sheet.size("tendons as n", "Number of tendons", NUMBER, &frame.input.tendons, count as f64, &uses);
        let area = sheet.step("Aps", "Area of prestressing reinforcement", IN2, count * materials.tendon_area);
        let force = sheet.step("P", "Prestressing force", KIP, area * materials.tendon_stress);
        let precompression = sheet.step("fpc", "Average precompression", PSI, force / frame.section.area);
        frame.check_amount(sheet, count, precompression);

        let spans = frame.record_profile(sheet, high, force)?;
        let balanced = frame.structure.solve(|span| SpanLoad::uniform(-spans[span].load.base()));
        let mut tendons = Self { frame, count, area, force, precompression, high, spans, balanced, cases: vec![] };
        tendons.cases = frame.cases.iter().map(|case| tendons.with_secondary(case)).collect();
        if sheet.is_recording() {
            tendons.show_working(sheet);
        }
        tendons.check_stresses(sheet);
        Ok(tendons)
    }

    /// The clear cover over the tendons at an interior support.
    pub(super) fn top_cover(&self) -> Term<'s> {
        self.frame.cover_over(self.high)
    }

    /// Their height above the soffit at a support.
    pub fn height(&self, support: usize) -> Term<'s> {
        self.frame.tendon_height(support, self.high)
    }

    /// The secondary moments in a span, which are linear along it.
    pub(super) fn secondary(&self, span: usize) -> SpanForces {
        let balanced = self.balanced.0[span];
        let primary = |support: usize| self.force.base() * (self.height(support).base() - self.frame.section.centroid.base());
        SpanForces { load: SpanLoad::default(), left: balanced.left - primary(span), right: balanced.right - primary(span + 1), ..balanced }
    }

    fn with_secondary(&self, case: &Case) -> Case {
        let add = |(span, forces): (usize, &SpanForces)| {
            let secondary = self.secondary(span);
            SpanForces { left: forces.left + secondary.left, right: forces.right + secondary.right, ..*forces }
        };
        Case { solution: Solution(case.solution.0.iter().enumerate().map(add).collect()), ..*case }
    }

    fn show_working(&self, sheet: Sheet<'s>) {
        let frame = self.frame;
        let secondary = Solution((0..frame.span_count()).map(|span| self.secondary(span)).collect());
        let mut cases = vec![LoadCase::solved("D, at service level", &frame.under_dead)];
        cases.extend(frame.under_live.iter().map(|case| LoadCase::solved(case.live, &case.solution)));
        cases.push(LoadCase::solved("Balanced load of the tendons", &self.balanced));
        let name = "Secondary moments: the balanced moments less the primary moments P·e".to_text();
        cases.push(LoadCase { name, solution: &secondary, is_superposed: true });
        cases.extend(self.cases.iter().map(|case| LoadCase {
            name: text!(case.name(), ", with the secondary moments").to_text(),
            solution: &case.solution,
            is_superposed: true,
        }));
        let faces = |span: usize| {
            let faces = frame.faces(span);
            Ends { left: faces.left, right: frame.line.spans[span].base() - faces.right }
        };
        let working = FrameWorking {
            title: &"Equivalent frame analysis",
            frame: &frame.structure,
            lengths: frame.line.spans,
            faces: &faces,
            cases: &cases,
            clause: frame.slab.basis.codes.concrete.equivalent_frame(),
            uses: &self.uses(0),
        };
        working.record(sheet);
        sheet.note("The spans are prismatic, with a stiffness of 4EI/L and fixed-end moments of wL²/12. The primary moment at a support is the prestress force times the height of the tendons above the centroid. Stresses at transfer are for the self-weight and the balanced load at the initial prestress, and sustained stresses for the dead and balanced loads. Flexural strength at a support uses the tendon depth at its centerline.");
    }

    /// The steps that a solved force in `span` depends on.
    pub(super) fn uses(&self, span: usize) -> [Term<'s>; 5] {
        let frame = self.frame;
        [frame.line.spans[span], frame.loads.dead, frame.loads.live[span], self.spans[span].load, frame.spring]
    }
}

impl<'s> Frame<'_, 's> {
    fn cover_over(&self, height: Term<'s>) -> Term<'s> {
        max(0.0, self.section.depth - height - TENDON_RADIUS)
    }

    /// Records the tendons' height over an interior support, and checks the cover over a given one.
    fn record_high_point(&self, sheet: Sheet<'s>) -> Result<Term<'s>, Refusal> {
        let input = self.input;
        let depth = self.section.depth;
        let title = "Tendon CGS at an interior support";
        let high = sheet.input_or("high as y_h", title, IN, input.high.as_ref(), self.slab.covers.highest(depth));
        let mut heights = input.high.iter().chain(input.low.given.iter().flat_map(|low| low.values()));
        if let Some(height) = heights.find(|height| !at_most(height.to(IN) + TENDON_RADIUS.base(), depth.base())) {
            let remedy = "give their height above its soffit";
            return Err(height.key.refuse(text!("the tendons would lie outside a section ", depth, " deep"), remedy));
        }
        if input.high.is_some() {
            let exposure = self.slab.basis.criteria.exposure;
            let rule = sheet.detailing().cite(self.slab.basis.codes.concrete.prestressed_cover_for(exposure));
            let least = rule.listed("top_cover_min as c_min", "Minimum cover", IN, exposure.prestressed_top_cover() * IN);
            let cover = sheet.step("c_top", "Top cover to the tendons", IN, self.cover_over(high));
            rule.check("top_cover", "Top cover to the tendons", least, cover);
        }
        Ok(high)
    }

    /// The given number of tendons, or else from enough to balance the share of the weight up to the usual greatest precompression.
    fn tendon_counts(&self, high: Term<'s>) -> RangeInclusive<usize> {
        if let Some(given) = &self.input.tendons.given {
            return given.count()..=given.count();
        }
        let area = self.section.area.base();
        let force_of_one = self.slab.materials.tendon_area.base() * self.slab.materials.tendon_stress.base();
        let force_to_balance = |span: usize| {
            let chord = (self.tendon_height(span, high).base() + self.tendon_height(span + 1, high).base()) / 2.0;
            let drape = (chord - self.lowest_height(span)).max(1e-6);
            self.slab.balance.base() * self.loads.own_weight.base() * math::powi(self.line.spans[span].base(), 2) / (8.0 * drape)
        };
        let force = (0..self.span_count()).map(force_to_balance).fold(UnbondedSlab::LEAST_PRECOMPRESSION.base() * area, f64::max);
        let most = (round_down(USUAL_GREATEST_PRECOMPRESSION.base() * area / force_of_one) as usize).max(1);
        (round_up(force / force_of_one) as usize).min(most)..=most
    }

    /// The limits on the precompression, and on the tendons' spacing.
    fn check_amount(&self, sheet: Sheet<'s>, count: Term<'s>, precompression: Term<'s>) {
        let rules = self.slab.rules();
        rules.check_precompression(sheet, precompression);
        let advice = sheet.cite(Clause::PRACTICE).advisory_if(true);
        let most = advice.minor().listed("fpc_max", "Recommended maximum average precompression", PSI, USUAL_GREATEST_PRECOMPRESSION);
        advice.check("precompression_max", "Maximum average precompression", precompression, most);
        let spacing = sheet.step("s", "Average tendon spacing", IN, self.line.width / count);
        rules.check_spacing(sheet, spacing, self.slab.thickness);
    }
}

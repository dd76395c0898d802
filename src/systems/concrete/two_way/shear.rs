//! Shear in a slab without beams, at every support of both frames. Each frame is checked with its own moment only.

use super::frame::{Frame, Span};
use super::geometry::{Geometry, frame_sheet};
use super::strips::{Need, Place, Provided, Strips};
use crate::codes::Aci318;
use crate::codes::aci318::{
    Eccentric, Perimeter, PunchingDemand, PunchingStrength, ShearCheck, ShearSection, SupportPosition, SupportSize,
};
use crate::input::BarLayout;
use crate::members::continuous::support_sheet;
use crate::members::continuous::{Case, envelope};
use crate::members::perimeter::draw_governing;
use crate::sheet::{
    Cell, CheckKind, Placement, Places, Refusal, Sheet, Size, Table, Term, Verdict, governing, greatest, max, min, row, sum,
};
use crate::systems::search::FrameSupport;
use crate::units::*;

/// One support of one frame.
#[derive(Clone, Copy)]
struct Joint<'a, 's> {
    geometry: &'a Geometry<'a, 's>,
    frame: &'a Frame<'s>,
    index: usize,
}

/// What one load case brings to a support.
#[derive(Clone, Copy)]
struct Loading<'s> {
    reaction: Term<'s>,
    /// The smaller factored pressure beside it.
    pressure: Term<'s>,
    dead_factor: f64,
    /// The unbalanced moment on the centreline, from a frame analysis.
    moment: Option<Term<'s>>,
}

struct Punching<'s> {
    eccentric: Eccentric<'s>,
    perimeter: Perimeter<'s>,
    size_effect: Term<'s>,
    verdict: Verdict,
}

/// Gives the columns that fail in punching shear or moment transfer.
pub fn check<'s>(
    sheet: Sheet<'s>,
    geometry: &Geometry<'_, 's>,
    frames: &[Frame<'s>; 2],
    strips: &[Strips<'s>; 2],
) -> Result<Vec<FrameSupport>, Refusal> {
    let joints = || frames.iter().flat_map(|frame| (0..=frame.spans.len()).map(move |index| Joint { geometry, frame, index }));
    let at = |joint: &Joint<'_, 's>| support_sheet(frame_sheet(sheet, joint.frame.axis), joint.index);
    let bars = |joint: &Joint<'_, 's>| &strips[joint.frame.axis].supports[joint.index];
    let [mut one_way, mut punching, mut drops, mut transfer] = std::array::from_fn(|_| Places::default());
    sheet.section("Shear");
    joints().for_each(|joint| joint.check_one_way(at(&joint).announce(), bars(&joint), &mut one_way));
    one_way.finish(
        sheet,
        Placement::Appendix,
        "One-way shear across the whole frame, without any drop panel",
        &["Shear", "Strength", "Check"],
    );

    sheet.section("Punching shear and moment transfer");
    let at = |joint: &Joint<'_, 's>| at(joint).about(CheckKind::Punching);
    let punched: Vec<_> = joints().map(|joint| joint.check_punching(at(&joint).scope("punching", "").announce(), &mut punching)).collect();
    let worst = governing(&punched, |punching| punching.verdict.ratio);
    worst.inspect(|worst| draw_governing(sheet, &worst.perimeter));
    punching.finish(sheet, Placement::Appendix, "Punching shear", &["Perimeter", "Shear", "Moment", "Stress", "Strength", "Check"]);
    let drops_hold: Vec<_> =
        joints().map(|joint| joint.check_drop(at(&joint).scope("drop", "around the drop panel"), &mut drops)).collect();
    drops.finish(
        sheet,
        Placement::Appendix,
        "Punching shear around the drop panels",
        &["Perimeter", "Shear", "Stress", "Strength", "Check"],
    );
    let (mut layouts, mut extras) = ([vec![], vec![]], vec![]);
    let mut failing = Vec::new();
    for ((joint, punching), drop_holds) in joints().zip(&punched).zip(drops_hold) {
        let size = geometry.input.transfer_bars[joint.frame.axis].at(joint.index, joint.frame.spans.len() + 1, "supports")?;
        let place = at(&joint).scope("transfer", "moment transfer").announce();
        let (provided, extra) = joint.check_transfer(place, punching, (&size, bars(&joint)), &mut transfer);
        layouts[joint.frame.axis as usize].extend(sheet.is_recording().then(|| provided.bars.to_string()));
        let holds = punching.verdict.ok && drop_holds && provided.flexure.ok && provided.is_ductile;
        failing.extend((!holds).then_some(FrameSupport { axis: joint.frame.axis, support: joint.index }));
        extras.extend(extra);
    }
    geometry.input.transfer_bars.iter().zip(layouts).for_each(|(size, layouts)| sheet.designed(size, layouts));
    let caption = "Top bars that must lie over the column, to transfer moment. Any beyond the strip's even share are extra";
    transfer.finish(sheet, Placement::Appendix, caption, &["Moment", "Width", "Least", "Bars", "Extra", "Flexure"]);
    schedule_extra_bars(sheet, extras);
    Ok(failing)
}

/// A support at which the column strip's even share does not supply the bars for moment transfer.
struct ExtraBars {
    row: Vec<Cell>,
    /// The strip's bars were given, and their share is too little steel.
    given_fall_short: bool,
}

fn schedule_extra_bars(sheet: Sheet<'_>, extras: Vec<ExtraBars>) {
    if extras.iter().any(|extra| extra.given_fall_short) {
        sheet.warn("Spread evenly, the given top bars leave too little steel over some columns. The floor passes only with the extra bars that are tabled here.");
    }
    if !extras.is_empty() {
        let caption = "Extra top bars over the columns. They transfer moment where the column strip's even share does not suffice";
        let columns = ["Frame", "Support", "Bars", "Within a width of", "Extra steel"];
        sheet.table(Placement::Chapter, || Table::new(caption, &columns, extras.into_iter().map(|extra| extra.row)));
    }
}

impl<'s> Joint<'_, 's> {
    fn is_edge(&self) -> bool {
        self.frame.is_edge(self.index)
    }

    fn cases(&self) -> &[Case] {
        self.frame.analysis.as_ref().map_or(&[], |analysis| &analysis.cases)
    }

    /// What a frame's results here depend on.
    fn uses(&self) -> [Term<'s>; 3] {
        let span = &self.frame.spans[self.index.min(self.frame.spans.len() - 1)];
        [span.length, span.factored, self.frame.width]
    }

    /// Under the direct method: `shear` in a span beside this support, with that from an end span's unequal end moments.
    fn with_end_moments(&self, index: usize, span: &Span<'s>, shear: Term<'s>) -> Term<'s> {
        let is_end_span = index == 0 || index + 1 == self.frame.spans.len();
        if is_end_span && !self.is_edge() { shear + 0.44 * span.static_moment / span.clear } else { shear }
    }

    fn check_one_way(&self, sheet: Sheet<'s>, bars: &Place<'s>, places: &mut Places<'s>) {
        let (frame, d, title) = (self.frame, self.geometry.mean_depth, "Shear at d from the face");
        let shear = if self.cases().is_empty() {
            let sides = frame
                .beside(self.index)
                .map(|(index, span, _)| self.with_end_moments(index, span, span.factored * frame.width * (span.clear / 2.0 - d)));
            sheet.step("Vu", title, KIP, greatest(sides))
        } else {
            let side = |(index, span, end): (usize, &Span<'s>, usize)| {
                let inset = (span.faces[end] + d.base()).min(span.length.base() / 2.0);
                envelope(self.cases(), index, |forces| forces.shear(if end == 0 { inset } else { forces.length - inset }).abs())
            };
            sheet.solved("Vu", title, KIP, frame.beside(self.index).map(side).fold(0.0, f64::max) * LB, &self.uses())
        };
        let ShearCheck { strength, verdict } = self.geometry.site.rc.check_slab_shear(
            sheet,
            shear,
            ShearSection { width: frame.width, depth: d },
            bars.steel() / (frame.width * d),
        );
        places.add(sheet, verdict.ratio, || row![shear, strength, verdict]);
    }

    /// Records the loading of a frame's `case`, or without one that of the direct method.
    fn loading(&self, sheet: Sheet<'s>, case: Option<&Case>) -> Loading<'s> {
        let (frame, beside) = (self.frame, self.frame.beside(self.index));
        let Some(Case { dead_factor, solution }) = case else {
            let reaction = sum(beside
                .clone()
                .map(|(index, span, _)| self.with_end_moments(index, span, span.factored * frame.width * span.length / 2.0)));
            let lighter = governing(beside, |(_, span, _)| -span.factored.base()).map_or(&frame.spans[0], |(_, span, _)| span);
            return Loading {
                reaction: sheet.step("R", "Reaction", KIP, reaction),
                pressure: lighter.factored,
                dead_factor: lighter.dead_factor,
                moment: None,
            };
        };
        let pressure = beside.map(|(index, ..)| solution.0[index].load.uniform).fold(f64::INFINITY, f64::min) / frame.width.base();
        let moment = solution.transferred(self.index);
        Loading {
            reaction: sheet.solved("R", "Reaction, in the governing load case", KIP, solution.reaction(self.index) * LB, &self.uses()),
            pressure: sheet.solved("q as q_u", "Smaller factored load beside it", PSF, pressure * PSI, &self.uses()),
            dead_factor: *dead_factor,
            moment: Some(sheet.solved("M_centre as M_cl", "Unbalanced moment on the centreline", KIP_FT, moment * LB_IN, &self.uses())),
        }
    }

    fn shear(&self, sheet: Sheet<'s>, loading: Loading<'s>, perimeter: &Perimeter<'s>) -> Term<'s> {
        let (frame, facade, q) = (self.frame, self.geometry.site.floor.facade, loading.pressure);
        let beyond = self.is_edge().then(|| q * frame.width * frame.support[0] / 2.0);
        let facade = (self.is_edge() && facade.base() > 0.0).then(|| loading.dead_factor * facade * frame.width);
        sheet.step(
            "Vu",
            "Shear on the perimeter",
            KIP,
            sum([loading.reaction - q * perimeter.b1 * perimeter.b2].into_iter().chain(beyond).chain(facade)),
        )
    }

    /// The moment that the direct method transfers here.
    fn direct_moment(&self) -> Term<'s> {
        let mut spans = self.frame.beside(self.index).map(|(_, span, _)| span);
        let (Some(left), right) = (spans.next(), spans.next()) else { return 0.0.into() };
        let Some(right) = right else { return 0.3 * left.static_moment };
        let (long, short) = if right.length.above(left.length).holds { (right, left) } else { (left, right) };
        0.07 * self.frame.width * ((1.2 * long.dead + 0.8 * long.live) * long.clear.pow(2) - 1.2 * short.dead * short.clear.pow(2))
    }

    /// Records `Vu`, `Msc` and `vu` for one load case.
    fn effects(&self, sheet: Sheet<'s>, case: Option<&Case>, perimeter: &Perimeter<'s>, eccentric: &Eccentric<'s>) -> [Term<'s>; 3] {
        let loading = self.loading(sheet, case);
        let shear = self.shear(sheet, loading, perimeter);
        let signed = loading.moment.map_or_else(|| self.direct_moment(), |moment| eccentric.about_centroid(moment, shear));
        let PunchingDemand { moment, stress, .. } = eccentric.record_stress(sheet, shear, signed);
        [shear, moment, stress]
    }

    /// The load case with the greatest `effect`; None under the direct method.
    fn worst_case(&self, sheet: Sheet<'s>, effect: impl Fn(Sheet<'s>, Option<&Case>) -> Term<'s>) -> Option<&Case> {
        sheet.trial(|sheet| governing(self.cases(), |case| effect(sheet, Some(case)).base())).0
    }

    fn check_punching(&self, sheet: Sheet<'s>, places: &mut Places<'s>) -> Punching<'s> {
        let (geometry, rc) = (self.geometry, &self.geometry.site.rc);
        let depth = sheet.step(
            "d",
            "Depth of the perimeter",
            IN,
            geometry.drop.map_or(geometry.mean_depth, |drop| geometry.mean_depth + drop.projection),
        );
        let perimeter = rc.code.perimeter(
            sheet,
            SupportSize { along: self.frame.support[0], across: self.frame.support[1] },
            depth,
            SupportPosition::of(self.index, self.frame.spans.len()),
        );
        let eccentric = perimeter.eccentric(sheet);
        let case = self.worst_case(sheet, |sheet, case| self.effects(sheet, case, &perimeter, &eccentric)[2]);
        let [shear, moment, stress] = self.effects(sheet, case, &perimeter, &eccentric);
        let PunchingStrength { stress: strength, size_effect } = perimeter.strength(sheet, rc.fc);
        sheet.minor().step("phiVc", "Design shear, without moment", KIP, strength * perimeter.length * depth);
        let verdict = sheet.cite(rc.code.punching()).check("shear", "Punching shear", stress, strength);
        places.add(sheet, verdict.ratio, || row![perimeter.length, shear, moment, stress, strength, verdict]);
        Punching { eccentric, perimeter, size_effect, verdict }
    }

    /// True if it holds, or if there is no drop panel.
    fn check_drop(&self, sheet: Sheet<'s>, places: &mut Places<'s>) -> bool {
        let (Some(drop), rc, axis) = (self.geometry.drop, &self.geometry.site.rc, self.frame.axis) else { return true };
        sheet.announce();
        let along = if self.is_edge() { (drop.size[axis] + self.frame.support[0]) / 2.0 } else { drop.size[axis] };
        let perimeter = rc.code.perimeter(
            sheet,
            SupportSize { along, across: drop.size[axis.across()] },
            self.geometry.mean_depth,
            SupportPosition::of(self.index, self.frame.spans.len()),
        );
        let shear = |sheet: Sheet<'s>, case: Option<&Case>| self.shear(sheet, self.loading(sheet, case), &perimeter);
        let shear = shear(sheet, self.worst_case(sheet, shear));
        let stress = sheet.step("vu", "Shear stress", PSI, perimeter.direct_stress(shear));
        let strength = perimeter.strength(sheet, rc.fc).stress;
        sheet.minor().step("phiVc", "Design shear", KIP, strength * perimeter.length * perimeter.depth);
        let verdict = sheet.cite(rc.code.punching()).check("shear", "Punching around the drop panel", stress, strength);
        places.add(sheet, verdict.ratio, || row![perimeter.length, shear, stress, strength, verdict]);
        verdict.ok
    }

    /// The bars that carry by flexure what shear does not.
    fn check_transfer(
        &self,
        sheet: Sheet<'s>,
        punching: &Punching<'s>,
        (size, bars): (&Size<BarLayout>, &Place<'s>),
        places: &mut Places<'s>,
    ) -> (Provided<'s>, Option<ExtraBars>) {
        let (geometry, rc, Punching { perimeter, eccentric, .. }) = (self.geometry, &self.geometry.site.rc, punching);
        let greatest_of = |effect: usize, name: &str, title: &str, unit: Unit| {
            let of = |sheet: Sheet<'s>, case: Option<&Case>| self.effects(sheet, case, perimeter, eccentric)[effect];
            let found = sheet.trial(|sheet| of(sheet, self.worst_case(sheet, of))).0;
            sheet.solved(name, title, unit, found, &self.uses())
        };
        let moment = (1.0 - eccentric.share) * greatest_of(1, "Msc", "Greatest transferred moment, in any load case", KIP_FT);
        let width = self.frame.support[1] + 3.0 * geometry.depth_at_column();
        let width = geometry.drop.map_or(width, |drop| min(width, drop.size[self.frame.axis.across()]));
        let mut least = 0.0.into();
        if rc.code == Aci318::E19 {
            let stress = sheet.step(
                "vuv",
                "Direct shear stress",
                PSI,
                perimeter.direct_stress(greatest_of(0, "Vu", "Greatest shear, in any load case", KIP)),
            );
            least = perimeter.least_top_steel(stress, punching.size_effect, rc, width);
        }
        let strip = bars.sections[0];
        let need = Need::record(sheet.cite(rc.code.moment_transfer()), rc, moment, [width, strip.shape.depth], least);
        let provided = need.provide(sheet, rc, size, geometry.bar, 2);
        let share = strip.steel * min(1.0, need.shape.width / strip.width);
        let extra = sheet.step("As_extra", "Steel beyond the strip's even share", IN2, max(0.0, provided.steel - share));
        places.add(sheet, provided.flexure.ratio, || {
            row![need.moment, need.shape.width, need.least, provided.bars.to_string(), extra, provided.flexure]
        });
        let extra = (sheet.is_recording() && provided.steel.above(share).holds).then(|| ExtraBars {
            row: row![self.frame.axis.to_string(), (self.index + 1).to_string(), provided.bars.to_string(), need.shape.width, extra],
            given_fall_short: size.given.is_none()
                && geometry.input.strips[0].top[self.frame.axis].given.is_some()
                && max(need.required, need.least).above(share).holds,
        });
        (provided, extra)
    }
}

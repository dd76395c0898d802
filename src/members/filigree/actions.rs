//! The loads on a filigree member, and the moments and shears in its designed span: by the coefficients, or by frame analysis.

use super::end::End;
use super::{Member, Role, Voided};
use crate::analysis::frame::{Frame, Pattern, Span};
use crate::analysis::{Ends, SpanMoments};
use crate::codes::Aci318;
use crate::codes::aci318::equivalent_frame::critical_section;
use crate::codes::aci318::{OuterSupport, coefficients};
use crate::codes::asce7::Element;
use crate::members::continuous::{Case, DiagramSpan, Loads, column_pair, envelope, moment_diagram, stations};
use crate::members::frame_working::{FrameWorking, LoadCase};
use crate::members::method::{MethodLimits, neighbor_ratio};
use crate::sheet::sketch::{Figure, Sketch};
use crate::sheet::{Placement, Refusal, Sheet, Term, text};
use crate::units::*;

#[derive(Clone, Copy)]
pub struct DeadAndLive<'s> {
    pub dead: Term<'s>,
    pub live: Term<'s>,
}

pub struct Actions<'s> {
    pub length: Term<'s>,
    /// The length that the service moments belong to.
    pub deflecting_length: Term<'s>,
    pub loads: DeadAndLive<'s>,
    /// The factored load.
    pub factored: Term<'s>,
    pub effects: Effects<'s>,
}

pub struct Effects<'s> {
    /// The sagging moments in service. The rest are factored.
    pub service: DeadAndLive<'s>,
    pub sagging: Term<'s>,
    /// At the faces.
    pub hogging: Ends<Term<'s>>,
    pub shears: Ends<Term<'s>>,
}

/// The designed span, ready for either method.
struct LoadedSpan<'a, 's> {
    member: &'a Member<'a, 's>,
    size: &'a Voided<'a, 's>,
    length: Term<'s>,
    clear: Term<'s>,
    loads: DeadAndLive<'s>,
    factored: Term<'s>,
}

impl<'s> Actions<'s> {
    pub fn record(sheet: Sheet<'s>, size: &Voided<'_, 's>) -> Result<Self, Refusal> {
        let member = size.member;
        let codes = member.basis.codes;
        let unit = member.units().load;
        sheet.heading("Loads and moments");
        let length = sheet.step("L", "Typical span", FT, member.length());
        let dead = size.carried + member.superimposed;
        let loads = match member.role {
            Role::Slab { .. } => DeadAndLive { dead, live: member.live.whole() },
            Role::Beam { slab, .. } => {
                let live = codes.loads.reduced_live(sheet, member.live, Element::Beam, length * slab.tributary);
                DeadAndLive { dead: dead * slab.tributary, live: live * slab.tributary }
            }
        };
        let loads =
            DeadAndLive { dead: sheet.step("wD", "Dead load", unit, loads.dead), live: sheet.step("wL", "Live load", unit, loads.live) };
        let factored = codes.loads.factored(sheet, "wu", unit, loads.dead, loads.live);
        let clear = sheet.step("ln as l_n", "Clear span between column faces", FT, length - member.column_size);
        let span = LoadedSpan { member, size, length, clear, loads, factored };

        let mut limits = MethodLimits::new(sheet, codes.concrete.coefficients());
        limits.at_most("span_ratio as r_L", "Ratio of adjacent spans", neighbor_ratio(&[member.spans]), coefficients::GREATEST_SPAN_RATIO);
        limits.at_most("load_ratio as r_w", "Ratio of live load to dead load", loads.live / loads.dead, coefficients::GREATEST_LOAD_RATIO);
        Ok(if limits.choose("analysis", "coefficients", "the moment coefficients", false) {
            Self { length, deflecting_length: clear, loads, factored, effects: span.by_coefficients(sheet)? }
        } else {
            Self { length, deflecting_length: length, loads, factored, effects: span.by_frame(sheet)? }
        })
    }
}

impl<'s> LoadedSpan<'_, 's> {
    /// The span beyond one end, unless the member stops there.
    fn beyond(&self, end: End) -> Option<Term<'s>> {
        let index = match end {
            End::Left => self.member.span.checked_sub(1)?,
            End::Right => self.member.span + 1,
        };
        self.member.spans.get(index).copied()
    }

    fn outer_support(&self, sheet: Sheet<'s>) -> Result<OuterSupport, Refusal> {
        let member = self.member;
        if member.is_slab() || End::BOTH.into_iter().all(|end| self.beyond(end).is_some()) {
            return Ok(OuterSupport::Beam);
        }
        let Ok(columns) = member.columns else {
            let text = "The exterior columns are assumed to be at most 8 times as stiff as the beam. Stiffer ones raise its exterior moment by a third.";
            sheet.warn_with_hint(text, "Give `grid.story_height` to have it checked.");
            return Ok(OuterSupport::Column);
        };
        let stiffness = column_pair(sheet, columns, None)?;
        Ok(member.basis.codes.concrete.outer_column(sheet, stiffness, member.materials.modulus * self.size.section.inertia, self.length))
    }

    fn by_coefficients(&self, sheet: Sheet<'s>) -> Result<Effects<'s>, Refusal> {
        let member = self.member;
        let clear = self.clear;
        let count = member.spans.len();
        let divisors = Aci318::moment_divisors(member.span, count, self.outer_support(sheet)?);
        let sagging = |load: Term<'s>| load * clear.pow(2) / divisors.middle;
        let hogging = |end: End| {
            let unequal = self.beyond(end).filter(|far| far.base() != self.length.base());
            let mean = unequal.map_or(clear, |far| (clear + far - member.column_size) / 2.0);
            // The same bars serve both faces of an interior support, so the greater of their two coefficients governs.
            let other_face = |span: usize| Aci318::moment_divisors(span, count, OuterSupport::Beam);
            let divisor = match (end, self.beyond(end)) {
                (End::Left, None) => divisors.left,
                (End::Right, None) => divisors.right,
                (End::Left, Some(_)) => divisors.left.min(other_face(member.span - 1).right),
                (End::Right, Some(_)) => divisors.right.min(other_face(member.span + 1).left),
            };
            -(self.factored * mean.pow(2) / divisor)
        };
        let shear = |end: End| {
            let is_inner_end_of_end_span = self.beyond(end).is_some() && self.beyond(end.other()).is_none();
            let load = if is_inner_end_of_end_span { coefficients::END_SPAN_SHEAR_FACTOR * self.factored } else { self.factored };
            load * clear / 2.0
        };
        let units = member.units();
        let cited = sheet.cite(member.basis.codes.concrete.coefficients());
        Ok(Effects {
            service: DeadAndLive {
                dead: cited.step("MD", "Dead load moment", units.moment, sagging(self.loads.dead)),
                live: cited.step("ML", "Live load moment", units.moment, sagging(self.loads.live)),
            },
            sagging: cited.step("Mu_pos", "Positive moment", units.moment, sagging(self.factored)),
            hogging: End::each(|end| {
                cited.step(
                    format_args!("Mu_{}", end.name()),
                    text!("Negative moment at the ", end.name(), " face"),
                    units.moment,
                    hogging(end),
                )
            }),
            shears: End::each(|end| {
                cited.step(format_args!("Vu_{}", end.name()), text!("Factored shear at the ", end.name(), " face"), units.shear, shear(end))
            }),
        })
    }

    /// The slab lies on knife edges, and the beam on its columns. Live load always lies in patterns.
    fn by_frame(&self, sheet: Sheet<'s>) -> Result<Effects<'s>, Refusal> {
        let member = self.member;
        let span = member.span;
        let inertia = self.size.section.inertia;
        let spring = match member.role {
            Role::Slab { .. } => None,
            Role::Beam { .. } => Some(column_pair(sheet, member.columns.clone()?, Some(self.size.outline.depth))?),
        };
        let spans = member.spans.iter().map(|length| Span::prismatic(length.base(), member.materials.modulus.base() * inertia.base(), 1));
        let frame = Frame { spans: spans.collect(), springs: vec![spring.map_or(0.0, Term::base); member.spans.len() + 1] };
        let loads = Loads::uniform(member.spans.iter().map(|_| (self.loads.dead.base(), self.loads.live.base())));
        let cases = loads.factored_cases(&frame, Some(1.0));
        if sheet.is_recording() {
            let working = FrameWorking {
                title: &"Elastic frame analysis",
                frame: &frame,
                lengths: member.spans,
                faces: &|span| Ends::both(critical_section(member.column_size.base() / 2.0, member.spans[span])),
                cases: &LoadCase::factored(&cases),
                clause: member.basis.codes.concrete.live_patterns(),
                uses: &[self.loads.dead, self.loads.live, spring.unwrap_or(inertia)],
            };
            working.record(sheet);
            sheet.heading("Design moments and shears");
        }
        let effects = self.record_solution(sheet, &frame, &loads, &cases, spring.unwrap_or(inertia));
        if envelope(&cases, span, |forces| -forces.moment(self.length.base() / 2.0)) > 0.0 {
            sheet.warn(text!(
                "Negative moment can occur at midspan of the ",
                member.kind(),
                ", so the top reinforcement must be continuous through the typical span."
            ));
        }
        sheet.figure(Placement::Appendix, || self.moment_figure(&effects, &cases));
        Ok(effects)
    }

    /// From a support's centerline to the section that is designed, in inches.
    fn face_inset(&self) -> f64 {
        critical_section(self.member.column_size.base() / 2.0, self.length)
    }

    /// `stiffness` is the step that the solution depends on, beside the span and the loads.
    fn record_solution(&self, sheet: Sheet<'s>, frame: &Frame, loads: &Loads, cases: &[Case], stiffness: Term<'s>) -> Effects<'s> {
        let span = self.member.span;
        let length = self.length.base();
        let greatest = |moment: &dyn Fn(f64) -> f64| stations(length).map(moment).fold(f64::MIN, f64::max);
        let under_dead = loads.solve(frame, 1.0, 0.0, Pattern::All).0[span];
        let under_live = loads.arrangements(Some(1.0)).map(|live| loads.solve(frame, 0.0, live.factor, live.pattern).0[span]);
        let live = under_live.map(|forces| greatest(&|x| forces.moment(x))).fold(f64::MIN, f64::max);
        let sagging = greatest(&|x| envelope(cases, span, |forces| forces.moment(x))).max(0.0);
        let faces = Ends { left: self.face_inset(), right: length - self.face_inset() };

        let units = self.member.units();
        let uses = [self.length, self.loads.dead, self.loads.live, stiffness];
        let moment = |base: f64| base / units.moment.factor() * units.moment;
        Effects {
            service: DeadAndLive {
                dead: sheet.solved("MD", "Dead load moment", units.moment, moment(greatest(&|x| under_dead.moment(x))), &uses),
                live: sheet.solved("ML", "Live load moment", units.moment, moment(live), &uses),
            },
            sagging: sheet.solved("Mu_pos", "Positive moment", units.moment, moment(sagging), &uses),
            hogging: End::each(|end| {
                let hogging = moment(-envelope(cases, span, |forces| -forces.moment(faces[end])).max(0.0));
                sheet.solved(
                    format_args!("Mu_{}", end.name()),
                    text!("Negative moment at the ", end.name(), " face"),
                    units.moment,
                    hogging,
                    &uses,
                )
            }),
            shears: End::each(|end| {
                let shear = envelope(cases, span, |forces| forces.shear(faces[end]).abs()) / units.shear.factor() * units.shear;
                sheet.solved(
                    format_args!("Vu_{}", end.name()),
                    text!("Factored shear at the ", end.name(), " face"),
                    units.shear,
                    shear,
                    &uses,
                )
            }),
        }
    }

    /// Only the designed span is labeled.
    fn moment_figure(&self, effects: &Effects<'s>, cases: &[Case]) -> Figure {
        let designed = SpanMoments { left: effects.hogging.left, middle: effects.sagging, right: effects.hogging.right };
        let drawn = |(index, length): (usize, &Term<'s>)| DiagramSpan {
            length: length.base(),
            faces: Ends::both(self.face_inset()),
            moments: if index == self.member.span { designed } else { designed.map(|_| 0.0.into()) },
        };
        let spans: Vec<_> = self.member.spans.iter().enumerate().map(drawn).collect();
        Figure::new("Factored moments, positive upward", Sketch::Graph(moment_diagram(&spans, cases, self.member.units().moment)))
    }
}

//! Drawings as what they show. A writer chooses the scale and places the labels.

use crate::report::math::{self, Math};
use crate::sheet::sketch::{EffectSteps, FrameElevation, Graph, Loading, MemberRef, Plan, Section, Sketch, Stories, Story};
use crate::sheet::{Check, Member, Record};
use crate::units::{Amount, Unit};

#[derive(Debug)]
pub enum Drawing {
    Plan(Box<Plan>),
    Ratios(Box<RatioPlan>),
    Section(Section),
    /// At one scale, to be compared.
    Floors(Vec<FloorSection>),
    LoadedSpan(Box<LoadedSpan>),
    Levels(Box<Levels>),
    Graph(Graph),
    Frame(FrameElevation),
    BarCharts(BarCharts),
}

impl Drawing {
    /// A sketch of the record, with the values of the steps that it names.
    pub fn of(record: &Record, sketch: &Sketch) -> Self {
        match sketch {
            Sketch::Plan(plan) => Self::Plan(Box::new(plan.clone())),
            Sketch::Ratios(plan) => Self::Ratios(Box::new(RatioPlan::of(record, plan))),
            Sketch::FloorSection(section) | Sketch::Section(section) => Self::Section(section.clone()),
            Sketch::Loading(loading) => Self::LoadedSpan(Box::new(LoadedSpan::of(record, loading))),
            Sketch::Stories(stories) => Self::Levels(Box::new(Levels::of(record, stories))),
            Sketch::Frame(frame) => Self::Frame(frame.clone()),
            Sketch::Graph(graph) => Self::Graph(graph.clone()),
        }
    }
}

/// A plan, with the ratios of its system's members.
#[derive(Debug)]
pub struct RatioPlan {
    pub plan: Plan,
    /// In the order of the calculation. A member with no check that measures its use is left out.
    pub ratios: Vec<MemberRatio>,
}

/// The maximum ratio among a member's required checks.
#[derive(Debug)]
pub struct MemberRatio {
    pub name: String,
    /// None where there is no capacity.
    pub ratio: Option<f64>,
    pub ok: bool,
    /// What stands for this member on the plan. It is empty for a member that is not drawn.
    pub drawn_as: Vec<MemberRef>,
}

impl RatioPlan {
    fn of(record: &Record, plan: &Plan) -> Self {
        let designs = plan.members.iter().filter_map(|member| member.design.as_ref());
        let drawn: Vec<_> = designs.map(|design| design.member).chain(plan.arrows.iter().map(|arrow| arrow.member)).collect();
        let part = drawn.first().and_then(|drawn| record.scopes[drawn.scope].part.as_ref());
        let checks = part.into_iter().flat_map(|part| record.checks_of(part));
        let ratio = |(member, check): (&Member, &Check)| MemberRatio {
            name: member.name.clone(),
            ratio: check.ratio,
            ok: check.ok,
            drawn_as: drawn.iter().copied().filter(|drawn| record.scopes[drawn.scope].member.as_ref() == Some(member)).collect(),
        };
        Self { plan: plan.clone(), ratios: governing_by_member(record, checks).into_iter().map(ratio).collect() }
    }

    pub fn ratio_of(&self, member: MemberRef) -> Option<&MemberRatio> {
        self.ratios.iter().find(|ratio| ratio.drawn_as.contains(&member))
    }
}

fn governing_by_member<'r>(record: &'r Record, checks: impl Iterator<Item = &'r Check>) -> Vec<(&'r Member, &'r Check)> {
    let mut governing: Vec<(&Member, &Check)> = Vec::new();
    for check in checks.filter(|check| !check.advisory && check.measures_use()) {
        let Some(member) = &record.scopes[check.scope].member else { continue };
        match governing.iter_mut().find(|(known, _)| *known == member) {
            Some((_, worst)) if check.is_worse_than(worst) => *worst = check,
            Some(_) => {}
            None => governing.push((member, check)),
        }
    }
    governing
}

/// A step that a drawing shows.
#[derive(Debug)]
pub struct Value {
    pub amount: Amount,
    /// `symbol = value`.
    pub label: Math,
}

impl Value {
    fn of(record: &Record, step: usize) -> Self {
        let step = &record.steps[step];
        Self { amount: step.amount(), label: math::value(step) }
    }
}

/// The shear and the moment that loads cause.
#[derive(Debug)]
pub struct Effects {
    pub shear: Value,
    pub moment: Value,
}

impl Effects {
    fn of(record: &Record, EffectSteps { shear, moment }: EffectSteps) -> Self {
        Self { shear: Value::of(record, shear), moment: Value::of(record, moment) }
    }
}

/// A simple span under its loads.
#[derive(Debug)]
pub struct LoadedSpan {
    pub span: Amount,
    pub line_load: Option<Value>,
    pub point_loads: Option<PointLoads>,
    /// The end shear and the midspan moment.
    pub effects: Option<Effects>,
}

/// Equal loads, with equal spaces between them and the supports.
#[derive(Debug)]
pub struct PointLoads {
    pub each: Value,
    pub spaces: usize,
}

impl LoadedSpan {
    fn of(record: &Record, loading: &Loading) -> Self {
        Self {
            span: loading.span.into(),
            line_load: loading.line_load.map(|step| Value::of(record, step)),
            point_loads: loading.point_loads.map(|loads| PointLoads { each: Value::of(record, loads.each), spaces: loads.spaces }),
            effects: loading.effects.map(|steps| Effects::of(record, steps)),
        }
    }
}

/// A building's elevation, with the lateral force at each level.
#[derive(Debug)]
pub struct Levels {
    /// From the bottom up.
    pub levels: Vec<Level>,
    /// The base shear and the overturning moment.
    pub base: Option<Effects>,
}

#[derive(Debug)]
pub struct Level {
    pub name: String,
    pub elevation: Amount,
    /// The building's length along the force, where it is known.
    pub length: Option<Amount>,
    pub force: Option<Amount>,
}

impl Levels {
    fn of(record: &Record, stories: &Stories) -> Self {
        let level = |story: &Story| Level {
            name: story.name.clone(),
            elevation: story.elevation.into(),
            length: story.length.map(Amount::from),
            force: story.force.map(|step| record.steps[step].amount()),
        };
        let base = stories.base.map(|steps| Effects::of(record, steps));
        Self { levels: stories.levels.iter().map(level).collect(), base }
    }
}

#[derive(Debug)]
pub struct FloorSection {
    /// Of its system.
    pub name: String,
    pub section: Section,
}

/// Charts that have the same rows.
#[derive(Debug)]
pub struct BarCharts {
    pub rows: Vec<ChartRow>,
    pub charts: Vec<BarChart>,
}

#[derive(Debug)]
pub struct ChartRow {
    pub name: String,
    /// The bars of a system that is not are hollow.
    pub is_feasible: bool,
}

#[derive(Debug)]
pub struct BarChart {
    pub title: &'static str,
    pub unit: Unit,
    /// One for each row, in that unit.
    pub values: Vec<f64>,
    /// The decimal places of its labels.
    pub places: usize,
}

//! A plan that colors each member by its maximum demand/capacity ratio.

use super::legend::{Legend, NOT_DESIGNED, NOT_DESIGNED_INK, Sample};
use super::{Stroke, View, grid};
use crate::report::document::{MemberRatio, RatioPlan};
use crate::sheet::sketch::{Material, Segment};
use crate::typeset::drawing::canvas::*;
use crate::typeset::measure::Measure;
use crate::units::print;
use crate::words::upper_first;

/// The most that the shown spans may take, in points.
const ROOM: Point = [280.0, 180.0];
/// The width that a member is drawn with, in points, where its neighbors leave room.
const WIDTH: f64 = 5.0;
const NARROW: f64 = 2.5;

/// A range of ratios, and its color.
struct Grade {
    up_to: f64,
    name: &'static str,
    variant: &'static str,
    /// For a style that has no such fill.
    fill: &'static str,
}

const PASSING: [Grade; 4] = [
    Grade { up_to: 0.5, name: "Up to 0.50", variant: "ratio0", fill: "paper" },
    Grade { up_to: 0.75, name: "0.50 to 0.75", variant: "ratio1", fill: "zone" },
    Grade { up_to: 0.9, name: "0.75 to 0.90", variant: "ratio2", fill: "masonry" },
    Grade { up_to: f64::INFINITY, name: "0.90 to 1.00", variant: "ratio3", fill: "accent" },
];
const FAILING: Grade = Grade { up_to: f64::INFINITY, name: "Over 1.00: fails", variant: "ratio4", fill: "steel" };

impl Grade {
    /// The check's verdict, not its rounded ratio, decides whether it fails.
    fn of(member: &MemberRatio) -> &'static Self {
        PASSING.iter().find(|grade| member.ok && member.ratio.unwrap_or(0.0) <= grade.up_to).unwrap_or(&FAILING)
    }

    fn ink(&self) -> Ink {
        Ink::fill(self.fill).preferring(self.variant).outlined("thin")
    }
}

/// A member that has a ratio.
struct Rated<'r> {
    stroke: Stroke,
    name: String,
    ratio: &'r MemberRatio,
}

pub fn draw(ratios: &RatioPlan, measure: &dyn Measure) -> Artwork {
    let view = View::new(&ratios.plan, ROOM);
    let mut canvas = Canvas::new(measure);
    let mut legend = Legend::default();
    for grade in PASSING.iter().chain([&FAILING]) {
        legend.add(Sample::Area(grade.ink()), grade.name);
    }
    canvas.rectangle(Ink::fill("beyond"), view.low, view.high);
    for wall in ratios.plan.areas.iter().filter(|area| area.material == Material::Masonry) {
        let ink = Ink::pen("light");
        canvas.rectangle(ink, view.at(wall.from), view.at(wall.to));
        legend.add(Sample::Area(ink), wall.label.printed());
    }
    grid::lines(&mut canvas, &view);
    for member in ratios.plan.members.iter().filter(|member| member.design.is_none()) {
        let ends = view.stroke(member.segment).ends();
        canvas.stroke(NOT_DESIGNED_INK, ends);
        canvas.reserve(ends);
        legend.add(Sample::Line(NOT_DESIGNED_INK), NOT_DESIGNED);
    }
    let rated = rated(ratios, &view);
    for Rated { stroke, ratio, .. } in &rated {
        let corners = stroke.corners();
        canvas.rectangle(Grade::of(ratio).ink(), corners[0], corners[1]);
        canvas.reserve(corners);
    }
    grid::columns(&mut canvas, &view, &mut legend);

    let mut labeled = Vec::new();
    for Rated { stroke, name, ratio } in rated.iter().rev() {
        if stroke.label(&mut canvas, &stroke.sides(), &format!("{name}: {}", print::ratio(ratio.ratio))) {
            labeled.push(&ratio.name);
        }
    }
    let others = ratios.ratios.iter().filter(|member| !labeled.contains(&&member.name));
    let others: Vec<_> = others.map(|member| format!("{} {}", member.name, print::ratio(member.ratio))).collect();
    if !others.is_empty() {
        legend.note(format!("Not labeled above: {}.", others.join("; ")));
    }
    legend.draw(&mut canvas, &view);
    canvas.finish()
}

/// A deck, slab or plank is drawn as a strip along its span, under the members that carry it.
fn rated<'r>(ratios: &'r RatioPlan, view: &View<'_>) -> Vec<Rated<'r>> {
    let plan = &ratios.plan;
    let gap = plan.spacing.map_or(f64::INFINITY, |spacing| view.scale * spacing.over.length().base() / spacing.spaces as f64);
    let width = if gap < WIDTH + LEADING + 1.0 { NARROW } else { WIDTH };
    let rate = |segment: Segment, member, mark: Option<&str>| {
        let ratio = ratios.ratio_of(member)?;
        let name = mark.map_or_else(|| upper_first(&ratio.name), str::to_owned);
        Some(Rated { stroke: Stroke { width, ..view.stroke(segment) }, name, ratio })
    };
    let surfaces = plan.arrows.iter().filter_map(|arrow| rate(arrow.segment, arrow.member, None));
    let members = plan.members.iter().filter_map(|member| {
        let design = member.design.as_ref()?;
        rate(member.segment, design.member, design.mark)
    });
    surfaces.chain(members).collect()
}

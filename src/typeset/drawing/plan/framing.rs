//! A plan of the grid, of framing or of reinforcement.

use super::legend::{Legend, NOT_DESIGNED, NOT_DESIGNED_INK, Sample, span_arrow};
use super::{Stroke, View, grid};
use crate::input::Axis;
use crate::sheet::sketch::{Design, Material, MemberLine, Plan, PlanMember};
use crate::sheet::{MemberKind, Notate, ToText};
use crate::typeset::drawing::canvas::*;
use crate::typeset::measure::Measure;

use crate::words::upper_first;

/// The most that the shown spans may take, out to the edges of their columns and beams, in points.
const ROOM: Point = [360.0, 270.0];
/// For a grid of few lines, with nothing on it.
const SMALL_ROOM: Point = [350.0, 190.0];
/// How far from a member's end its reaction may start, in points. Further in, it clears a column or a wide girder.
const REACTION_INSETS: [f64; 6] = [4.0, 8.0, 13.0, 19.0, 26.0, 34.0];

pub fn draw(plan: &Plan, measure: &dyn Measure) -> Artwork {
    let is_bare = plan.members.is_empty() && plan.lines.is_empty() && plan.shown[Axis::Y].len() <= 2;
    let view = View::new(plan, if is_bare { SMALL_ROOM } else { ROOM });
    let mut canvas = Canvas::new(measure);
    let mut legend = Legend::default();
    canvas.rectangle(Ink::fill("beyond"), view.low, view.high);
    for area in &plan.areas {
        canvas.rectangle(ink_for(area.material), view.at(area.from), view.at(area.to));
        legend.add(Sample::Area(ink_for(area.material)), area.label.printed());
    }
    grid::lines(&mut canvas, &view);
    plan.members.iter().for_each(|member| draw_member(&mut canvas, &view, &mut legend, member));
    for line in &plan.lines {
        let ends = view.stroke(line.segment).ends();
        canvas.line(pen_for(line.weight), ends);
        canvas.reserve(ends);
        legend.add(Sample::Line(Ink::pen(pen_for(line.weight))), line.name.printed());
    }
    for arrow in &plan.arrows {
        let stroke = Stroke { width: 3.0, ..view.stroke(arrow.segment) };
        span_arrow(&mut canvas, stroke.ends());
        canvas.reserve(stroke.corners());
        legend.add(Sample::Arrow, arrow.label.printed());
    }

    grid::columns(&mut canvas, &view, &mut legend);
    if let Some(spacing) = plan.spacing {
        grid::spacing(&mut canvas, &view, spacing);
    }
    label_members(&mut canvas, &view, &mut legend);
    label_lines(&mut canvas, &view, &mut legend);
    legend.draw(&mut canvas, &view);
    canvas.finish()
}

fn draw_member(canvas: &mut Canvas<'_>, view: &View<'_>, legend: &mut Legend, member: &PlanMember) {
    let stroke = view.member_stroke(member);
    let sample = match member.line {
        MemberLine::Single(weight) => {
            let ink = if member.design.is_some() { Ink::pen(pen_for(weight)) } else { NOT_DESIGNED_INK };
            canvas.stroke(ink, stroke.ends());
            Sample::Line(ink)
        }
        MemberLine::Wide(_) => {
            let ink =
                member.design.as_ref().map_or(Ink { fill: Some("paper"), ..NOT_DESIGNED_INK }, |design| ink_for(material(design.kind)));
            let [corner, opposite] = view.continued(stroke);
            canvas.rectangle(ink, corner, opposite);
            Sample::Area(ink)
        }
    };
    let name =
        |design: &Design| format!("{} {}: {}", upper_first(design.kind.name()), design.mark.unwrap_or_default(), design.size.printed());
    legend.add(sample, member.design.as_ref().map_or(NOT_DESIGNED.to_owned(), name));
}

/// Girders take the darker fill, so that they stand out from the beams.
fn material(kind: MemberKind) -> Material {
    match kind {
        MemberKind::Girder => Material::Precast,
        _ => Material::Concrete,
    }
}

/// A member that is wide enough is labeled inside its outline, and any other beside it. The last that were drawn choose first.
fn label_members(canvas: &mut Canvas<'_>, view: &View<'_>, legend: &mut Legend) {
    let mut narrow = Vec::new();
    for member in view.plan.members.iter().rev() {
        let stroke = view.member_stroke(member);
        match &member.design {
            Some(design) if stroke.width > TYPE + 1.0 => label_member(canvas, legend, stroke, &[stroke.across], design),
            Some(design) => narrow.push((stroke, design)),
            None => {}
        }
        canvas.reserve(if stroke.width > 0.0 { view.continued(stroke) } else { stroke.corners() });
    }
    for (stroke, design) in narrow {
        label_member(canvas, legend, stroke, &stroke.sides(), design);
    }
}

/// Where the whole label does not fit, the mark stands alone and the legend gives the rest.
fn label_member(canvas: &mut Canvas<'_>, legend: &mut Legend, stroke: Stroke, rows: &[f64], design: &Design) {
    let mark = design.mark.unwrap_or_default();
    if !stroke.label(canvas, rows, &format!("{mark}\u{2002}{}", design.size.printed())) {
        stroke.label(canvas, rows, mark);
    }
    let Some(reaction) = design.reaction else { return };
    let force = reaction.to_digits(3).to_text().printed();
    let is_labeled = [stroke.from, stroke.to].map(|end| label_end(canvas, stroke, rows, end, &force));
    let unit = reaction.unit.label();
    legend.note(format!("The number at each end of a member is its factored end reaction, in {unit}."));
    if is_labeled.contains(&false) {
        legend.note(format!("The factored end reaction of {mark} is {force} {unit}."));
    }
}

fn label_end(canvas: &mut Canvas<'_>, stroke: Stroke, rows: &[f64], end: f64, text: &str) -> bool {
    let inward = ((stroke.from + stroke.to) / 2.0 - end).signum();
    let half = canvas.text_width(text) / 2.0;
    let insets = REACTION_INSETS.into_iter().filter(|inset| inset + half < (stroke.to - stroke.from) / 3.0);
    let mut places = insets.flat_map(|inset| rows.iter().map(move |&row| stroke.axis.point(end + inward * (inset + half), row)));
    places.any(|at| canvas.try_label(at, stroke.anchor(), text))
}

fn label_lines(canvas: &mut Canvas<'_>, view: &View<'_>, legend: &mut Legend) {
    for line in view.plan.lines.iter().filter(|line| !line.label.is_empty()) {
        let stroke = view.stroke(line.segment);
        let label = line.label.printed();
        if stroke.label(canvas, &stroke.sides(), &label) {
            canvas.blank_behind_last_label();
        } else {
            legend.note(format!("{}, {}: {label}.", line.name.printed(), line.location.printed()));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::report::math::Math;
    use crate::sheet::sketch::{Extent, MemberRef, Segment, Weight, inches};
    use crate::typeset::measure::Type;
    use crate::units::KIP;

    struct EvenType;

    impl Measure for EvenType {
        fn text_width(&self, text: &str, _: Type) -> f64 {
            4.0 * text.chars().count() as f64
        }

        fn math_width(&self, _: &Math, _: f64) -> f64 {
            0.0
        }
    }

    /// The labels of a 30 ft bay with beams of this `span`. Those on the column lines are not designed.
    fn labels(span: f64, spaces: usize) -> Vec<String> {
        let along = Extent::up_to(inches(span));
        let across = Extent::up_to(inches(360.0));
        let mut plan = Plan { spans: [vec![along.to], vec![across.to]], shown: [0..1, 0..1], ..Plan::default() };
        let size = "W16×26 [20] c = ¾ in".into();
        let design = Design { member: MemberRef { scope: 0 }, kind: MemberKind::Beam, mark: Some("B1"), size, reaction: Some(26.8 * KIP) };
        for index in 0..=spaces {
            let segment = Segment::new(Axis::X, along, across.at(index as f64 / spaces as f64));
            plan.member(segment, MemberLine::Single(Weight::Medium), (0 < index && index < spaces).then(|| design.clone()));
        }
        let text = |mark| if let Mark::Label { label: Label::Text(text), .. } = mark { Some(text) } else { None };
        draw(&plan, &EvenType).marks.into_iter().filter_map(text).collect()
    }

    #[test]
    fn only_designed_members_have_a_mark_and_reactions() {
        let labels = labels(360.0, 4);
        assert_eq!(labels.iter().filter(|label| label.starts_with("B1") && label.ends_with("¾ in")).count(), 3);
        assert_eq!(labels.iter().filter(|label| *label == "26.8").count(), 6);
        assert!(labels.iter().any(|label| label == NOT_DESIGNED));
    }

    #[test]
    fn what_does_not_fit_on_a_short_member_goes_in_the_legend() {
        let labels = labels(48.0, 3);
        assert_eq!(labels.iter().filter(|label| *label == "B1").count(), 2);
        assert!(labels.iter().any(|label| label == "Beam B1: W16×26 [20] c = ¾ in"));
        assert!(labels.iter().any(|label| label.contains("reaction of B1 is 26.8 kip")));
    }
}

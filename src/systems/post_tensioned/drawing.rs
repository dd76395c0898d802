//! The member schedule, the tendon plan, the tendon profiles and the section of a post-tensioned floor.

use super::PostTensioned;
use super::strength::Bars;
use super::tendons::Tendons;
use crate::input::Axis;
use crate::members::continuous::{diagram, trace};
use crate::sheet::sketch::*;
use crate::sheet::{MemberKind, Notate, Placement, Sheet, Table, Term, ToText, row};
use crate::systems::outcome::SECTION_WIDTH;
use crate::units::*;

pub(super) fn draw<'s>(sheet: Sheet<'s>, input: &PostTensioned, frames: &[Tendons<'_, 's>; 2], bars: &[Bars<'s>; 2]) {
    if !sheet.is_recording() {
        return;
    }
    let slab = frames[0].frame.slab;
    sheet.member(MemberKind::Slab).schedule(
        "Slab",
        slab.thickness,
        "with bonded bars as scheduled",
        input.common.slab.thickness.given.is_none(),
    );
    if let Some((band, keys)) = slab.band.zip(input.bands.as_ref()) {
        let size = format!("{} × {}", print::number(band.width.base()), band.depth);
        sheet.member(MemberKind::Band).schedule(
            "Bands",
            size,
            format_args!("along {}", band.axis),
            keys.band.width.given.is_none() || keys.band.depth.given.is_none(),
        );
    }
    for Tendons { frame, count, force, .. } in frames {
        let details = format!("{force} in a width of {}", print::feet_and_inches(frame.width.base()));
        frame.sheet(sheet).schedule(format_args!("Tendons along {}", frame.axis), count, details, frame.input.tendons.given.is_none());
    }
    sheet.figure(Placement::Chapter, || {
        let banded = if slab.band.is_some() { ", except in a band" } else { "" };
        Figure::new(format!("Tendons in the typical bay. They are drawn evenly spread{banded}"), Sketch::Plan(plan(frames)))
    });
    sheet.figure(Placement::Chapter, || Figure::new("Section at a column", Sketch::FloorSection(section(frames, bars))));
    for tendons in frames {
        let caption =
            format!("Profile of the tendons along {}, with their heights in inches. The vertical scale is enlarged", tendons.frame.axis);
        sheet.figure(Placement::Chapter, || Figure::new(caption, Sketch::Graph(profile(tendons))));
    }
    let rows = Axis::BOTH.into_iter().flat_map(|axis| {
        let (supports, spans) = (&bars[axis].supports, &bars[axis].spans);
        (0..supports.len()).map(move |index| {
            row![axis.to_string(), (index + 1).to_string(), supports[index].label(), spans.get(index).map(|span| span.label())]
        })
    });
    let columns = ["Frame", "Support", "Top, over the column", "Bottom, in the span after it"];
    sheet.table(Placement::Chapter, || Table::new("Bonded bars", &columns, rows));
}

fn plan(frames: &[Tendons<'_, '_>; 2]) -> Plan {
    let (slab, site) = (frames[0].frame.slab, frames[0].frame.site);
    let (grid, mut plan) = (&site.floor.grid, Plan { column: Some(site.column.map(Term::base)), ..site.floor.grid.bay_plan() });
    for Tendons { frame, count, .. } in frames {
        let (axis, count, [left, right]) = (frame.axis, count.count(), grid.bay_extent(frame.axis.across()));
        let places: Vec<f64> = match frame.band.map(|band| band.width.base()) {
            Some(width) => [left, right]
                .into_iter()
                .flat_map(|at| (0..count.min(5)).map(move |index| at + width * ((index as f64 + 0.5) / count.min(5) as f64 - 0.5)))
                .collect(),
            None => {
                let spacing = (frame.width.base() / count as f64).max((right - left) / 30.0);
                (0..).map(|index| left + (f64::from(index) + 0.5) * spacing).take_while(|&at| at < right).collect()
            }
        };
        let (name, end) = (
            format!("Along {axis}: {count} tendons in {}", print::feet_and_inches(frame.width.base())),
            grid.position(axis, frame.lengths.len()),
        );
        let weight = if axis == Axis::X { Weight::Dashed } else { Weight::Light };
        plan.lines.extend(places.into_iter().map(|at| PlanLine {
            from: axis.point(0.0, at),
            to: axis.point(end, at),
            weight,
            name: name.clone().into(),
            label: Default::default(),
        }));
    }
    if let Some(band) = slab.band {
        plan.areas.extend(
            grid.bay_extent(band.axis.across())
                .map(|at| grid.band(band.axis, at, band.width.base(), Material::Concrete, "Bands".to_owned())),
        );
    }
    plan
}

fn profile(tendons: &Tendons<'_, '_>) -> Graph {
    let (lengths, depth): (Vec<_>, _) = (tendons.frame.lengths.iter().map(|length| length.base()).collect(), tendons.frame.depth.base());
    let height = |span: usize, x: f64| {
        let ([left, right], share) = ([span, span + 1].map(|support| tendons.height(support).base()), x / lengths[span]);
        left + (right - left) * share - 4.0 * tendons.spans[span].drape.base() * share * (1.0 - share)
    };
    let tendon = Series { name: String::new(), points: trace(&lengths, height), filled: false };
    let concrete = Series { name: String::new(), points: vec![[0.0, depth], [lengths.iter().sum(), depth]], filled: true };
    let mut graph = diagram(&lengths, "Height", IN, vec![concrete, tendon]);
    let at_supports = graph.stations.iter().enumerate().map(|(support, (x, _))| [*x, tendons.height(support).base()]);
    let at_middles =
        graph.stations.iter().zip(&lengths).zip(&tendons.spans).map(|(((x, _), length), span)| [x + length / 2.0, span.low.base()]);
    graph.marks = at_supports.chain(at_middles).map(|point| (point, (point[1] * IN).to_digits(3).to_text())).collect();
    graph
}

fn section(frames: &[Tendons<'_, '_>; 2], bars: &[Bars<'_>; 2]) -> Section {
    let (slab, site) = (frames[0].frame.slab, frames[0].frame.site);
    let (cut, t, depth) = (&frames[slab.band.map_or(Axis::X, |band| band.axis)], slab.thickness.base(), slab.bulk.depth.base());
    let (column, band) = (site.column[cut.frame.axis.across()].base(), slab.band.map(|band| band.width.base()));
    let (whole, mut section) = (SECTION_WIDTH.max(band.unwrap_or(column) + 18.0), Section::default());
    section.rectangle(Material::Beyond, [(whole - column) / 2.0, 0.0], [(whole + column) / 2.0, -depth - 10.0]);
    section.tee(Material::Concrete, [0.0, whole], t, band.map(|width| [width, depth]));
    let (spread, y) = (band.unwrap_or(whole) / 2.0 - 4.0, cut.height(1).base() - depth);
    let shown =
        if band.is_some() { cut.count.count() } else { (cut.count.base() * whole / cut.frame.width.base()).round().max(2.0) as usize };
    section.bars([whole / 2.0 - spread, whole / 2.0 + spread], y, shown.min(40), 0.7);
    section.callout(
        [whole / 2.0 + spread, y],
        format!("Tendons along {}; top bars, {}, not shown", cut.frame.axis, bars[cut.frame.axis].supports[1].label()),
    );
    section.callout([whole / 2.0, -depth - 7.0], "Column");
    section.heights = if depth > t { vec![[-t, 0.0], [-depth, 0.0]] } else { vec![[-t, 0.0]] };
    section.widths.extend(band.map(|width| [(whole - width) / 2.0, (whole + width) / 2.0]));
    section
}

//! The panels of a two-way slab, and their deflection by crossing beams. The two frames stand for all the frames.

use std::fmt;

use super::super::Site;
use crate::codes::aci318::Deflections;
use crate::input::Axis;
use crate::members::concrete::{Deflecting, SpanDeflection};
use crate::members::slab_frame::{ReinforcedFrame, Sag, frame_sheet, record_sags};
use crate::plan::{Grid, LineName};
use crate::sheet::{MemberKind, Sheet, Term, governing, greatest, sum};
use crate::units::*;

/// A panel's span along each axis, counted from 0.
pub type Panel = [usize; 2];

/// A panel is named for the column at its first corner: "B2".
#[derive(Clone, Copy)]
pub struct PanelName(pub Panel);

impl fmt::Display for PanelName {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}{}", LineName(Axis::Y, self.0[Axis::Y]), LineName(Axis::X, self.0[Axis::X]))
    }
}

/// Every panel of a floor with these `counts` of spans along each axis.
pub fn panels(counts: [usize; 2]) -> impl Iterator<Item = Panel> {
    (0..counts[Axis::X]).flat_map(move |x| (0..counts[Axis::Y]).map(move |y| [x, y]))
}

pub struct PanelDeflections<'s> {
    pub typical: Deflections<'s>,
    /// Of any panel, with the stiffness that vibration takes.
    pub greatest_dead: Term<'s>,
}

/// The spans of the two frames, whose deflections add at the middle of a panel.
struct Crossing<'a, 's> {
    grid: &'a Grid<'s>,
    sags: [Vec<Sag<'s>>; 2],
}

/// Checks the column strip of each frame, and then the worst panels.
pub fn check_deflections<'s>(
    sheet: Sheet<'s>,
    site: &Site<'_, 's>,
    frames: &[ReinforcedFrame<'_, 's>; 2],
    slab: Deflecting,
) -> PanelDeflections<'s> {
    let grid = &site.floor.grid;
    let sags = record_sags(sheet, frames);
    for axis in Axis::BOTH {
        let spans = sags[axis].iter().zip(&grid.spans[axis]);
        let spans: Vec<_> = spans.map(|(sag, &length)| SpanDeflection { deflections: sag.column_strip, length }).collect();
        sheet.heading(format_args!("Column strip of the {axis} frame"));
        site.materials.check_deflections(frame_sheet(sheet, axis), &spans, slab);
    }

    let crossing = Crossing { grid, sags };
    let place = sheet.member(MemberKind::Panel).announce();
    let worst: Vec<_> = crossing.worst_panels(sheet).into_iter().map(|panel| crossing.record(place, panel)).collect();
    site.materials.check_deflections(place, &worst, slab);
    let typical = crossing.at(grid.typical);
    let dead = place.minor().step("delta_dead_typical as Δ_D", "Dead load deflection of the typical panel", IN, typical.dead);
    let total = place.minor().step("delta_typical as Δ", "Dead plus live load deflection of the typical panel", IN, typical.total);
    let greatest_dead = sum(crossing.sags.iter().map(|sags| greatest(sags.iter().map(|sag| sag.for_vibration))));
    PanelDeflections { typical: Deflections { dead, total }, greatest_dead }
}

impl<'s> Crossing<'_, 's> {
    fn at(&self, panel: Panel) -> Deflections<'s> {
        let [x, y] = Axis::BOTH.map(|axis| self.sags[axis][panel[axis]].mean);
        Deflections { dead: x.dead + y.dead, total: x.total + y.total }
    }

    fn diagonal(&self, panel: Panel) -> Term<'s> {
        sum(Axis::BOTH.map(|axis| self.grid.spans[axis][panel[axis]].pow(2))).sqrt()
    }

    /// For each kind of deflection, the panel where it is the greatest share of the diagonal. None is listed twice.
    fn worst_panels(&self, sheet: Sheet<'s>) -> Vec<Panel> {
        let mut found = Vec::new();
        for kind in [Deflections::long_term, Deflections::live, Deflections::after_finishes] {
            let all = panels(self.sags.each_ref().map(Vec::len));
            let (worst, _) = sheet.trial(|_| governing(all, |&panel| (kind(self.at(panel)) / self.diagonal(panel)).base()));
            found.extend(worst.filter(|panel| !found.contains(panel)));
        }
        found
    }

    fn record(&self, sheet: Sheet<'s>, panel: Panel) -> SpanDeflection<'s> {
        let name = PanelName(panel);
        let place = sheet.scope(name, "");
        let sag = self.at(panel);
        let dead = place.step("delta_dead", format_args!("Dead load deflection of panel {name}"), IN, sag.dead);
        let total = place.step("delta", "Dead plus live load deflection", IN, sag.total);
        let length = place.step("diagonal as L", "Panel diagonal", FT, self.diagonal(panel));
        SpanDeflection { deflections: Deflections { dead, total }, length }
    }
}

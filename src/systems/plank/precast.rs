//! Planks on prestressed inverted tees and L beams: the lines that are designed, and their take-off.

use super::drawing::Seat;
use super::input::OnPrecast;
use super::{Bearer, Site, Steering};
use crate::catalog::Ledges;
use crate::members::hollow_core::Plank;
use crate::members::ledge_beam::{LedgeBeam, LedgeInput};
use crate::plan::GridLine;
use crate::sheet::{MemberKind, Refusal, Sheet};
use crate::systems::Item;
use crate::systems::girder_line::GirderLine;
use crate::units::*;

pub fn design<'s>(
    sheet: Sheet<'s>,
    site: &Site<'_, 's>,
    input: &OnPrecast,
    plank: &Plank<'s>,
    steering: Steering,
) -> Result<Bearer<'s>, Refusal> {
    let floor = site.floor;
    let wider = floor.grid.wider_line(site.input.span);
    let edge = floor.grid.bay_lines(site.input.span).into_iter().find(|line| line.far.is_none() && wider.far.is_some());
    if edge.is_none() && input.spandrel.stated {
        let key = &input.spandrel.key;
        return Err(key.refuse("the typical bay has no edge line besides the girder's", "remove this, or choose a bay at the edge"));
    }

    sheet.section("Girder");
    let place = sheet.member(MemberKind::Girder);
    let steer = |sheet, girder| steering.check(sheet, site, plank, girder);
    let main = beam_on(place, site, plank, &input.girder, wider).design(place, "Girders", steer)?;
    floor.warn_of_wider_line(sheet, site.input.span);

    let spandrel = edge.map(|line| {
        sheet.section("Spandrel");
        let place = sheet.member(MemberKind::Spandrel);
        beam_on(place, site, plank, &input.spandrel.value, line).design(place, "Spandrels", |_, _| Ok(()))
    });
    let spandrel = spandrel.transpose()?;
    if spandrel.as_ref().is_some_and(|spandrel| spandrel.girder.floor_depth.above(main.girder.floor_depth).holds) {
        sheet.warn("The spandrel is deeper than the girder, which alone sets the floor's depth here.");
    }

    let has_edge_beam = wider.far.is_none() || spandrel.is_some();
    floor.warn_of_facade(sheet, has_edge_beam.then_some("the L beam"));
    if has_edge_beam {
        sheet.unconfirmed("The shape of the 20LB beams is recalled.");
    }
    sheet.not_checked("Ledge and hanger steel, torsion in an L beam, and connections, which are left to the producer.");
    let seat = Seat::Ledge { shape: main.shape, line: wider.index, spandrel: spandrel.map(|spandrel| spandrel.shape) };
    Ok(Bearer { girder: Some(main.girder), seat, quantities: vec![(Item::Precast, main.area / main.girder.tributary)] })
}

/// Records the span and the tributary width of the typical bay's beam on `line`.
fn beam_on<'a, 's>(
    sheet: Sheet<'s>,
    site: &Site<'a, 's>,
    plank: &'a Plank<'s>,
    input: &'a LedgeInput,
    line: GridLine<'s>,
) -> LedgeBeam<'a, 's> {
    let span = sheet.step("L as L_g", "Span", FT, site.floor.grid.bay(site.input.span.across()));
    LedgeBeam {
        basis: site.floor.basis(),
        input,
        concrete: site.planks.concrete,
        restrained: site.input.restrained,
        ledges: if line.far.is_some() { Ledges::Two } else { Ledges::One },
        span,
        plank,
        loads: site.loads_on(GirderLine::on(sheet, site.floor, line)),
    }
}

//! Planks on a plain W girder: on its top flange, or on shelf angles.

use super::drawing::Seat;
use super::input::OnSteel;
use super::slab::Plank;
use super::{Bearer, Girder, Site, Steering};
use crate::catalog::WShape;
use crate::codes::aisc360::{Steel, WSection};
use crate::codes::asce7::Combination;
use crate::members::simple_span::{Load, SimpleSpan, Variable};
use crate::members::w_beam::{SteelMember, sprayed_perimeter, warn_if_slender, warn_if_too_deep};
use crate::sheet::{Clause, MemberKind, Refusal, Sheet, Term, sum};
use crate::systems::Item;
use crate::systems::girder_line::GirderLine;
use crate::systems::takeoff::STEEL_DENSITY;
use crate::units::*;

const UPRIGHT_LEG: Amount = Amount::new(4.0, IN);

struct Setting<'a, 's> {
    site: &'a Site<'a, 's>,
    input: &'a OnSteel,
    plank: &'a Plank<'s>,
    steel: Steel<'s>,
    line: GirderLine<'s>,
    span: Term<'s>,
}

/// The lightest W that passes the checks of the girder and its angles; the shallower on a tie.
pub fn design<'s>(
    sheet: Sheet<'s>,
    site: &Site<'_, 's>,
    input: &OnSteel,
    plank: &Plank<'s>,
    steering: Steering,
) -> Result<Bearer<'s>, Refusal> {
    let (floor, axis, place) = (site.floor, site.input.span, sheet.member(MemberKind::Girder));
    sheet.section("Girder");
    let steel = floor.codes.steel.steel(sheet, &input.fy);
    let span = place.step("L as L_g", "Span of the girder", FT, floor.grid.bay(axis.across()));
    let setting = Setting {
        site,
        input,
        plank,
        steel,
        line: GirderLine::heavier(
            place,
            floor,
            axis,
            Combination::DEAD_AND_LIVE.apply(plank.weight + floor.superimposed, floor.live.whole()),
        ),
        span,
    };
    let mut shapes = input.girder.candidates()?;
    let fits = |shape: &&WShape| floor.criteria.allows_depth(setting.depth((shape.d * IN).into()).base());
    if shapes.iter().any(fits) {
        shapes.retain(fits);
    }
    let attempt = |sheet: Sheet<'s>, shape| {
        let bearer = setting.check(sheet, shape);
        steering.check(sheet, site, plank, bearer.girder, bearer.depth)
    };
    let found = sheet.first_passing(shapes.iter().copied(), attempt);
    let (shape, passes) = found.ok_or_else(|| input.girder.section.key.refuse("no shape is listed", "give a `section`"))?;
    if !passes && input.girder.section.given.is_none() {
        sheet.warn_of_no_design();
    }
    sheet.designed(&input.girder.section, shape.name.as_str());
    place.schedule(
        "Girders",
        shape.label(),
        format_args!("on line {}", axis.line_name(setting.line.line.index)),
        input.girder.section.given.is_none(),
    );
    let bearer = setting.check(sheet, shape);
    sheet
        .note("The girder is taken as fully braced. The planks must be tied to it, and it needs bracing against twist while they are set.");
    floor.basis().warn_of_exposure(sheet, "the steel girders");
    floor.warn_of_facade(sheet, setting.line.facade.map(|_| "the edge girder"));
    sheet.not_checked("Steel connections, the welds of any shelf angles, and the girder's torsion during erection.");
    sheet.scope("fire", "").choice("protection", "Fire protection", if floor.criteria.fire.is_some() { "framing" } else { "none" });
    Ok(bearer)
}

impl<'s> Setting<'_, 's> {
    /// On angles, the plank is flush with the top flange.
    fn depth(&self, girder: Term<'s>) -> Term<'s> {
        if self.input.on_angles {
            sum([girder].into_iter().chain(self.plank.topping.map(|[thickness, _]| thickness)))
        } else {
            girder + self.plank.section.whole_depth
        }
    }

    fn check(&self, system: Sheet<'s>, shape: &'static WShape) -> Bearer<'s> {
        let (sheet, floor, line, plank) = (system.member(MemberKind::Girder), self.site.floor, self.line, self.plank);
        let beam = WSection::record(sheet, shape).in_bending(sheet);
        let (section, camber, sides) = (beam.section, self.input.girder.plain_camber(sheet), line.line.sides().count() as f64);
        warn_if_slender(sheet, "girder", shape, self.span, camber);
        warn_if_too_deep(sheet, "girder", section.d, self.input.girder.max_depth.as_ref());
        sheet.heading("Seat");
        let (needed, title, room) = match self.input.on_angles {
            true => (plank.section.depth + 6.0 * IN, "Depth that the plank and angles need", section.d),
            false => (1.0 * IN + sides * plank.bearing, "Flange width that the planks need", section.bf),
        };
        sheet.detailing().cite(Clause::PRACTICE).check(
            "seat",
            "Room for the planks",
            sheet.step("seat_needed as b_req", title, IN, needed),
            room,
        );
        let angle = self.input.on_angles.then(|| self.angle(system.member(MemberKind::ShelfAngle), &section));
        let weight = angle.map_or(section.weight, |[t, leg]| {
            sheet.step("weight as w_g", "Weight with the angles", PLF, section.weight + sides * t * (leg + UPRIGHT_LEG - t) * STEEL_DENSITY)
        });

        sheet.heading("Loads");
        let live = floor.codes.loads.reduced_live(sheet, floor.live, 2.0, self.span * line.tributary);
        let dead = sheet.step("wD", "Dead load", KLF, line.with_facade((plank.weight + floor.superimposed) * line.tributary + weight));
        let live = sheet.step("wL", "Live load on the girder", KLF, live * line.tributary);
        let member = SteelMember { basis: floor.basis(), beam, steel: self.steel, span: SimpleSpan::new(self.span) };
        let live = Load::uniform(live);
        let deflection = member.check_plain(sheet, Load::uniform(dead), live, Variable::live(live), camber);
        let spray = floor.criteria.fire.map(|_| (Item::Fireproofing, sprayed_perimeter(&section) / line.tributary));
        Bearer {
            depth: self.depth(section.d),
            girder: Some(Girder {
                span: self.span,
                tributary: line.tributary,
                weight,
                deflection,
                rigidity: [self.steel.modulus, section.ix],
            }),
            seat: Seat::Steel { shape, angle: angle.map(|angle| angle.map(Term::base)), line: line.line.index },
            quantities: [(Item::Steel, weight / line.tributary)].into_iter().chain(spray).collect(),
        }
    }

    /// The thinnest A36 angle, in eighths of an inch, whose leg carries the plank. Gives its thickness and its flat leg.
    fn angle(&self, sheet: Sheet<'s>, section: &WSection<'s>) -> [Term<'s>; 2] {
        let (floor, plank, size) = (self.site.floor, self.plank, &self.input.angle.value.thickness);
        sheet.announce();
        let gap = sheet.step("g", "From the web to the end of the plank", IN, (section.bf - section.tw) / 2.0 + 1.0 * IN);
        let leg = sheet.step("leg as l_a", "Flat leg", IN, gap + plank.bearing);
        let pressure = floor.codes.loads.factored(sheet, "qu", PSF, plank.weight + floor.superimposed, floor.live.whole());
        let check = |sheet: Sheet<'s>, thickness: f64| {
            let (t, cited) = (
                sheet.size("thickness as t_a", "Thickness", IN, size, thickness * IN, &[pressure, leg]),
                sheet.cite(floor.codes.steel.at("§F11")),
            );
            let moment =
                sheet.step("Mu", "Moment in the leg", KIP_IN_PER_IN, pressure * plank.span / 2.0 * (gap + plank.bearing / 2.0 - t));
            cited.check(
                "flexure",
                "Flexure",
                moment,
                cited.step("phiMn", "Design moment", KIP_IN_PER_IN, 0.9 * (36.0 * KSI * t.pow(2) / 4.0)),
            );
            t
        };
        let thickness =
            check(sheet, (3..=8).map(|eighths| f64::from(eighths) / 8.0).find(|&t| sheet.passes(|sheet| check(sheet, t))).unwrap_or(1.0));
        if sheet.is_recording() {
            sheet.schedule(
                "Shelf angles",
                print::inches(thickness.base()),
                format_args!("A36, with legs of {leg} and {UPRIGHT_LEG}"),
                size.given.is_none(),
            );
        }
        [thickness, leg]
    }
}

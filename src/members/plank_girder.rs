//! A plain W girder under planks, which sit on its top flange or on shelf angles.

use super::Basis;
use super::hollow_core::{Girder, GirderLoads, Plank};
use super::shelf_angle::{AngleInput, AngleSize, ShelfAngle};
use super::simple_span::{Load, SimpleSpan, Variable};
use super::w_beam::{SteelMember, WInput, warn_if_slender, warn_if_too_deep};
use crate::catalog::{STEEL_DENSITY, WShape};
use crate::codes::aisc360::{Steel, WSection};
use crate::sheet::{Clause, MemberKind, Refusal, Sheet, Term};
use crate::units::*;

/// A girder to check or design.
pub struct PlankGirder<'a, 's> {
    pub basis: Basis<'a, 's>,
    pub input: &'a WInput,
    /// None where the planks sit on the top flange.
    pub angles: Option<&'a AngleInput>,
    pub steel: Steel<'s>,
    /// How many of its sides carry planks.
    pub sides: usize,
    pub span: Term<'s>,
    pub plank: &'a Plank<'s>,
    pub loads: GirderLoads<'s>,
}

pub struct CheckedPlankGirder<'s> {
    pub section: WSection<'s>,
    pub angle: Option<AngleSize<'s>>,
    pub girder: Girder<'s>,
}

impl<'s> PlankGirder<'_, 's> {
    /// The lightest W that passes the checks of the girder and its angles, and any `further_checks`; the shallower on a tie.
    pub fn select(
        &self,
        system: Sheet<'s>,
        further_checks: impl Fn(Sheet<'s>, Girder<'s>) -> Result<(), Refusal>,
    ) -> Result<&'static WShape, Refusal> {
        let size = &self.input.section;
        let mut shapes = self.input.candidates()?;
        let fits = |shape: &&WShape| self.basis.criteria.allows_depth(self.floor_depth((shape.d * IN).into()).base());
        if shapes.iter().any(fits) {
            shapes.retain(fits);
        }
        let found = system.first_passing(shapes.iter().copied(), |sheet, shape| further_checks(sheet, self.check(sheet, shape).girder));
        let (shape, passes) = found.ok_or_else(|| size.key.refuse("no shape is listed", "give a `section`"))?;
        if !passes && size.is_designed() {
            system.warn_of_no_design();
        }
        system.designed(size, shape.name.as_str());
        Ok(shape)
    }

    /// The girder and its angles are each a member of `system`.
    pub fn check(&self, system: Sheet<'s>, shape: &'static WShape) -> CheckedPlankGirder<'s> {
        let sheet = system.member(MemberKind::Girder);
        let Self { basis, steel, span, plank, loads, .. } = *self;
        let beam = WSection::record(sheet, shape).in_bending(sheet);
        let section = beam.section;
        let camber = self.input.plain_camber(sheet);
        warn_if_slender(sheet, "girder", shape, span, camber);
        warn_if_too_deep(sheet, "girder", section.d, self.input.max_depth.as_ref());
        self.check_seat(sheet, &section);
        let angle = self.angles.map(|input| self.shelf_angle(input, &section).design(system.member(MemberKind::ShelfAngle)));
        let weight = angle.map_or(section.weight, |angle| {
            sheet.step(
                "weight as w_g",
                "Self-weight, including the angles",
                PLF,
                section.weight + angle.area_of(self.sides as f64) * STEEL_DENSITY,
            )
        });

        sheet.heading("Loads");
        let live = loads.reduced_live(sheet, basis.codes.loads, span);
        let dead = sheet.step("wD", "Dead load", KLF, loads.with_facade((plank.weight + loads.superimposed) * loads.tributary + weight));
        let live = Load::uniform(sheet.step("wL", "Live load on the girder", KLF, live * loads.tributary));
        let member = SteelMember { basis, beam, steel, span: SimpleSpan::new(span) };
        let girder = Girder {
            span,
            tributary: loads.tributary,
            weight,
            deflection: member.check_plain(sheet, Load::uniform(dead), live, Variable::live(live), camber),
            dynamic_modulus: steel.modulus,
            inertia: section.ix,
            floor_depth: self.floor_depth(section.d),
        };
        CheckedPlankGirder { section, angle, girder }
    }

    /// On angles, the plank is flush with the top flange.
    fn floor_depth(&self, girder_depth: Term<'s>) -> Term<'s> {
        match self.angles {
            Some(_) => self.plank.with_topping(girder_depth),
            None => girder_depth + self.plank.section.whole_depth,
        }
    }

    fn check_seat(&self, sheet: Sheet<'s>, section: &WSection<'s>) {
        sheet.heading("Seat");
        let check = |title: &str, needed: Term<'s>, room: Term<'s>| {
            let needed = sheet.step("seat_needed as b_req", title, IN, needed);
            sheet.detailing().cite(Clause::PRACTICE).check("seat", "Plank seat dimensions", needed, room);
        };
        match self.angles {
            Some(_) => check("Girder depth required for the plank and angles", self.plank.section.depth + 6.0 * IN, section.d),
            None => check("Flange width required for plank bearing", 1.0 * IN + self.sides as f64 * self.plank.bearing, section.bf),
        }
    }

    fn shelf_angle<'b>(&'b self, input: &'b AngleInput, girder: &'b WSection<'s>) -> ShelfAngle<'b, 's> {
        let Plank { span, bearing, weight, .. } = *self.plank;
        ShelfAngle {
            basis: self.basis,
            input,
            girder,
            span,
            bearing,
            dead: weight + self.loads.superimposed,
            live: self.loads.live.whole(),
        }
    }
}

//! The typical bay, divided and decked: the span and the loads that each member is given.

use super::Framing;
use super::bay::Bay;
use crate::catalog::Joist;
use crate::codes::asce7::Combination;
use crate::codes::vibration::steel_framing::Infill;
use crate::members::steel::*;
use crate::members::vibration::Response;
use crate::members::w_beam::is_slender;
use crate::sheet::{MemberKind, Notate, Refusal, Sheet, Term, Text, ToText, Verdict, max, text};
use crate::systems::girder_line::GirderLine;
use crate::units::*;
use crate::words::upper_first;

#[derive(Clone, Copy)]
pub struct Layout<'a, 's> {
    pub bay: &'a Bay<'a, 's>,
    pub spaces: Term<'s>,
    pub spacing: Term<'s>,
    pub slab: Slab<'s>,
}

/// The girder that is designed: its grid line, and the floor that it carries.
pub struct GirderPlace<'s> {
    pub line: usize,
    pub floor: GirderFloor<'s>,
}

#[derive(Clone, Copy)]
pub enum Role<'a, 's> {
    Infill,
    Girder { place: &'a GirderPlace<'s>, infill_weight: Term<'s> },
}

impl<'s> GirderPlace<'s> {
    pub fn under(&self, infill: &Member<'s>) -> Role<'_, 's> {
        Role::Girder { place: self, infill_weight: infill.profile.weight }
    }
}

#[derive(Clone, Copy)]
pub struct Pair<'s> {
    pub infill: Member<'s>,
    pub girder: Member<'s>,
}

impl<'s> Layout<'_, 's> {
    pub fn girder_place(&self, sheet: Sheet<'s>) -> GirderPlace<'s> {
        let floor = self.bay.floor;
        let dead = self.slab.strip.weight + floor.superimposed;
        let pressure = match floor.roof {
            Some(roof) => Combination::DEAD_AND_FACTORED.apply(dead, roof.factored),
            None => Combination::DEAD_AND_LIVE.apply(dead, floor.live.whole()),
        };
        let GirderLine { line, tributary, facade } =
            GirderLine::heavier(sheet.member(MemberKind::Girder), floor, self.bay.span(), pressure);
        GirderPlace { line: line.index, floor: GirderFloor { near: line.near, far: line.far, tributary, facade } }
    }

    /// The overall depth. Joists sit on top of the girder, on their seats.
    pub fn depth(&self, infill: Term<'s>, girder: Term<'s>) -> Term<'s> {
        self.slab.strip.depth + max(infill, if self.bay.framing().has_joists() { girder + Joist::SEAT * IN } else { girder })
    }

    pub fn kind(&self, role: Role<'_, 's>) -> MemberKind {
        match role {
            Role::Infill => self.bay.framing().infill(),
            Role::Girder { .. } => MemberKind::Girder,
        }
    }

    /// Records a member's checks, and its line of the schedule.
    pub fn record_member(&self, sheet: Sheet<'s>, role: Role<'_, 's>, pick: Pick) -> Result<Member<'s>, Refusal> {
        let kind = self.kind(role);
        let sheet = sheet.member(kind);
        let member = match pick.size {
            CatalogSize::W(shape) => self.beam(role).record(sheet, kind.name(), shape, pick.studs)?,
            CatalogSize::Joist(joist) => self.joist().check(sheet, joist),
        };
        let is_designed = match (pick.size, self.bay.framing()) {
            (CatalogSize::Joist(joist), Framing::Joists(input)) => {
                input.member.note_choice(sheet, joist, member.profile.depth);
                input.member.section.is_designed()
            }
            _ => self.w_input(role).shape.section.is_designed(),
        };
        if sheet.is_recording() {
            let position = match role {
                Role::Infill => text!("at ", self.spacing.feet_and_inches()).to_text(),
                Role::Girder { place, .. } => text!("on line ", self.bay.span().line_name(place.line)).to_text(),
            };
            let details = Text::join(std::iter::once(position).chain(member.fittings()), ", ");
            sheet.schedule(format_args!("{}s", upper_first(kind.name())), pick.size, details, is_designed);
        }
        Ok(member)
    }

    pub fn try_member(&self, sheet: Sheet<'s>, role: Role<'_, 's>, size: CatalogSize) -> Result<(Member<'s>, Verdict), Refusal> {
        match size {
            CatalogSize::W(shape) => self.beam(role).try_shape(sheet, shape),
            CatalogSize::Joist(joist) => Ok(sheet.trial(|sheet| self.joist().check(sheet, joist))),
        }
    }

    /// A camber that is given is the author's choice, and makes no shape slender.
    pub fn is_slender(&self, role: Role<'_, 's>, member: &Member<'s>) -> bool {
        let CatalogSize::W(shape) = member.pick.size else { return false };
        let designed_camber = member.camber.filter(|_| self.w_input(role).shape.camber.is_designed());
        is_slender(shape, member.span.base(), designed_camber.map_or(0.0, Term::base))
    }

    /// True for a member that is not slender and, by itself, keeps within the limit on the floor's depth.
    pub fn is_usual(&self, role: Role<'_, 's>, member: &Member<'s>) -> bool {
        let none = Term::from(0.0 * IN);
        let depth = match role {
            Role::Infill => self.depth(member.profile.depth, none),
            Role::Girder { .. } => self.depth(none, member.profile.depth),
        };
        !self.is_slender(role, member) && self.bay.floor.criteria.allows_depth(depth.base())
    }

    pub fn check_vibration(&self, sheet: Sheet<'s>, place: &GirderPlace<'s>, infill: &Profile<'s>, girder: &Profile<'s>) -> Response<'s> {
        let bay = self.bay;
        let grid = &bay.floor.grid;
        let floor = FramedFloor {
            criteria: &bay.floor.criteria.vibration,
            steel_modulus: bay.steel.modulus,
            concrete_modulus: bay.concrete.modulus,
            strip: &self.slab.strip,
            infill_kind: if bay.framing().has_joists() { Infill::Joists } else { Infill::Beams },
            infill,
            infill_span: bay.infill_span,
            next_span: grid.bay_lines(bay.span()).into_iter().filter_map(|line| line.far).reduce(max),
            spaces: self.spaces.count(),
            spacing: self.spacing,
            girder,
            girder_span: bay.girder_span,
            beside_girder: &place.floor,
            width: grid.length(bay.span().across()),
            length: grid.length(bay.span()),
        };
        floor.check(sheet.scope("vibration", ""))
    }

    /// The keys of a W member. In a floor of joists the girder is the only one.
    fn w_input(&self, role: Role<'_, 's>) -> &MemberInput {
        match (role, self.bay.framing()) {
            (Role::Infill, Framing::Composite(beam) | Framing::Plain(beam)) => &beam.member,
            _ => &self.bay.input.common.girder,
        }
    }

    fn beam<'b>(&'b self, role: Role<'b, 's>) -> Beam<'b, 's> {
        let Self { bay, spaces, spacing, .. } = *self;
        let strip = &self.slab.strip;
        let (span, carries) = match role {
            Role::Infill => (bay.infill_span, Carries::Deck { spacing }),
            Role::Girder { place, infill_weight } => {
                (bay.girder_span, Carries::Beams(CarriedBeams { spaces, spacing, weight: infill_weight, floor: &place.floor }))
            }
        };
        Beam {
            basis: bay.floor.basis(),
            input: self.w_input(role),
            steel: bay.steel,
            span,
            carries,
            slab_weight: strip.weight,
            loads: &bay.loads,
            composite: bay.construction_live.map(|construction_live| CompositeSlab { strip, concrete: &bay.concrete, construction_live }),
        }
    }

    fn joist(&self) -> JoistSpan<'_, 's> {
        let Self { bay, spacing, .. } = *self;
        JoistSpan { basis: bay.floor.basis(), span: bay.infill_span, spacing, slab_weight: self.slab.strip.weight, loads: &bay.loads }
    }
}

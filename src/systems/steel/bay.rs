//! The typical bay of a steel floor: what is known before any member is chosen.

use super::deck::Slab;
use super::{Framing, SteelFloor};
use crate::catalog::Joist;
use crate::codes::aisc360::Steel;
use crate::codes::asce7::Combination;
use crate::codes::ibc;
use crate::codes::sdi::SlabConcrete;
use crate::input::Axis;
use crate::sheet::unused::{stated, warn_of_unused};
use crate::sheet::{Key, MemberKind, Refusal, Sheet, Term, max};
use crate::systems::Floor;
use crate::systems::girder_line::GirderLine;
use crate::units::*;

pub struct Bay<'a, 's> {
    pub input: &'a SteelFloor,
    pub floor: &'a Floor<'s>,
    pub infill_span: Term<'s>,
    pub girder_span: Term<'s>,
    pub steel: Steel<'s>,
    pub concrete: SlabConcrete<'s>,
    pub topping: Term<'s>,
    /// The topping that would need no spray on composite deck.
    pub fire_topping: Option<Term<'s>>,
    /// Only composite members are checked under it.
    pub construction_live: Option<Term<'s>>,
    /// Whether the search must meet the vibration criteria.
    pub meets_vibration: bool,
}

impl<'a, 's> Bay<'a, 's> {
    /// `thicker` is the topping, in inches, that a search chose in place of the usual one.
    pub fn record(sheet: Sheet<'s>, input: &'a SteelFloor, floor: &'a Floor<'s>, thicker: Option<f64>) -> Result<Self, Refusal> {
        let (common, framing, code) = (&input.common, &input.framing, floor.codes.steel);
        let steel = code.steel(sheet, &common.fy);
        let fc = sheet.input("fc as f'_c", "Strength of the concrete", KSI, &common.concrete.fc);
        let density = sheet.input("density as w_c", "Unit weight of the concrete", PCF, &common.concrete.density);
        let construction_live = || sheet.input("construction_live as q_c", "Construction live load", PSF, &common.construction_live);
        let construction_live = framing.is_composite().then(construction_live);

        if construction_live.is_none() {
            warn_of_unused(sheet, "because only composite members are checked during construction", [stated(&common.construction_live)]);
        }

        let too_long =
            || Key::new("floor.fire_rating").refuse("the fire table for steel floors ends at 3 h", "lower it, or leave this system out");
        let listed =
            floor.criteria.fire.map(|rating| rating.topping(density.at_most(115.0 * PCF).holds).ok_or_else(too_long)).transpose()?;
        let title = "Topping that needs no spray on the deck";
        let fire_topping = listed.filter(|_| framing.is_composite());
        let fire_topping = fire_topping
            .map(|listed| sheet.scope("fire", "").cite(ibc::LISTED_ASSEMBLY).listed("topping_listed as t_bare", title, IN, listed * IN));
        let (deck, size, name, title) = (sheet.scope("deck", ""), &common.deck.topping, "topping as t", "Concrete above the ribs");
        let topping = match (&size.given, thicker, fire_topping) {
            (Some(given), ..) => deck.input(name, title, IN, given),
            (None, Some(thicker), _) => deck.size(name, title, IN, size, thicker * IN, &[floor.criteria.vibration.limit, density]),
            (None, None, Some(listed)) => deck.designed_step(size, deck.step(name, title, IN, listed)),
            (None, None, None) => deck.designed_step(size, deck.assumed(name, title, IN, 2.5 * IN)),
        };

        let concrete = SlabConcrete { fc, density, modulus: code.concrete_modulus(sheet, density, fc) };
        let infill = framing.infill();
        let infill_span = sheet.scope(infill, "").step("L", format_args!("Span of a {infill}"), FT, floor.grid.bay(common.span));
        let girder_span = sheet.scope("girder", "").step("L as L_g", "Span of a girder", FT, floor.grid.bay(common.span.across()));
        Ok(Self {
            input,
            floor,
            infill_span,
            girder_span,
            steel,
            concrete,
            topping,
            fire_topping,
            construction_live,
            meets_vibration: floor.criteria.vibration.binds,
        })
    }

    pub fn framing(&self) -> &'a Framing {
        &self.input.framing
    }

    /// The direction of the beams or joists.
    pub fn span(&self) -> Axis {
        self.input.common.span
    }

    /// Records the number of spaces and their width.
    pub fn divide(&self, sheet: Sheet<'s>, spaces: usize) -> (Term<'s>, Term<'s>) {
        let (infill, size) = (self.framing().infill(), self.framing().spaces());
        let sheet = sheet.scope(infill, "");
        let spaces = sheet.size("spaces as N", "Spaces in the bay", NUMBER, size, spaces as f64, &[self.girder_span]);
        (spaces, sheet.step("s", format_args!("Spacing of the {infill}s"), FT, self.girder_span / spaces))
    }
}

/// The bay, divided and decked.
#[derive(Clone, Copy)]
pub struct Layout<'a, 's> {
    pub bay: &'a Bay<'a, 's>,
    pub spaces: Term<'s>,
    pub spacing: Term<'s>,
    pub slab: Slab<'s>,
}

impl<'s> Layout<'_, 's> {
    pub fn girder_line(&self, sheet: Sheet<'s>) -> GirderLine<'s> {
        let floor = self.bay.floor;
        let dead = self.slab.strip.weight + floor.superimposed;
        let pressure = match floor.roof {
            Some(roof) => Combination::DEAD_AND_FACTORED.apply(dead, roof.factored),
            None => Combination::DEAD_AND_LIVE.apply(dead, floor.live.whole()),
        };
        GirderLine::heavier(sheet.member(MemberKind::Girder), floor, self.bay.span(), pressure)
    }

    /// The overall depth. Joists sit on top of the girder, on their seats.
    pub fn depth(&self, infill: Term<'s>, girder: Term<'s>) -> Term<'s> {
        self.slab.strip.depth + max(infill, if self.bay.framing().has_joists() { girder + Joist::SEAT * IN } else { girder })
    }
}

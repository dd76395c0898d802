//! The typical bay of a steel floor: what is known before any member is chosen.

use super::{Framing, SteelFloor};
use crate::codes::aisc360::Steel;
use crate::codes::ibc;
use crate::codes::sdi::SlabConcrete;
use crate::input::Axis;
use crate::members::steel::{AppliedLoads, DeckSpan, unprotected_topping};
use crate::sheet::unused::{stated, warn_of_unused};
use crate::sheet::{Refusal, Sheet, Term, text};
use crate::systems::Floor;
use crate::units::*;

const USUAL_TOPPING: Amount = Amount::new(2.5, IN);

pub struct Bay<'a, 's> {
    pub input: &'a SteelFloor,
    pub floor: &'a Floor<'s>,
    pub loads: AppliedLoads<'s>,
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

/// The equal spaces that the infill members divide the bay into.
#[derive(Clone, Copy)]
pub struct Division<'s> {
    pub spaces: Term<'s>,
    pub spacing: Term<'s>,
}

impl<'a, 's> Bay<'a, 's> {
    /// `thicker` is the topping, in inches, that a search chose in place of the usual one.
    pub fn record(sheet: Sheet<'s>, input: &'a SteelFloor, floor: &'a Floor<'s>, thicker: Option<f64>) -> Result<Self, Refusal> {
        let SteelFloor { common, framing } = input;
        let code = floor.codes.steel;
        let steel = code.steel(sheet, &common.fy);
        let fc = sheet.input("fc as f'_c", "Specified compressive strength", KSI, &common.concrete.fc);
        let density = sheet.input("density as w_c", "Concrete unit weight", PCF, &common.concrete.density);
        let construction_live = || sheet.input("construction_live as q_c", "Construction live load", PSF, &common.construction_live);
        let construction_live = framing.is_composite().then(construction_live);
        if construction_live.is_none() {
            warn_of_unused(sheet, "because only composite members are checked during construction", [stated(&common.construction_live)]);
        }

        let fire_topping = unprotected_topping(&floor.criteria, density)?.filter(|_| framing.is_composite()).map(|listed| {
            let cited = sheet.scope("fire", "").cite(ibc::LISTED_ASSEMBLY);
            cited.listed("topping_listed as t_bare", "Topping required for an unprotected deck", IN, listed)
        });
        let deck = sheet.scope("deck", "");
        let size = &common.deck.topping;
        let name = "topping as t";
        let title = "Concrete thickness above the ribs";
        let topping = match (&size.given, thicker, fire_topping) {
            (Some(given), ..) => deck.input(name, title, IN, given),
            (None, Some(thicker), _) => deck.size(name, title, IN, size, thicker * IN, &[floor.criteria.vibration.limit, density]),
            (None, None, Some(listed)) => deck.designed_step(size, deck.step(name, title, IN, listed)),
            (None, None, None) => deck.designed_step(size, deck.assumed(name, title, IN, USUAL_TOPPING)),
        };

        let concrete = SlabConcrete { fc, density, modulus: code.concrete_modulus(sheet, density, fc) };
        let infill = framing.infill();
        let infill_span = sheet.scope(infill, "").step("L", format_args!("Typical {infill} span"), FT, floor.grid.bay(common.span));
        let girder_span = sheet.scope("girder", "").step("L as L_g", "Girder span", FT, floor.grid.bay(common.span.across()));
        let factored_on_roof = floor.roof.map(|roof| roof.factored);
        let loads = AppliedLoads { superimposed: floor.superimposed, live: floor.service_live(), factored_on_roof };
        let meets_vibration = floor.criteria.vibration.binds;
        Ok(Self {
            input,
            floor,
            loads,
            infill_span,
            girder_span,
            steel,
            concrete,
            topping,
            fire_topping,
            construction_live,
            meets_vibration,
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
    pub fn divide(&self, sheet: Sheet<'s>, spaces: usize) -> Division<'s> {
        let infill = self.framing().infill();
        let size = self.framing().spaces();
        let sheet = sheet.scope(infill, "");
        let spaces = sheet.size("spaces as N", "Number of spaces per bay", NUMBER, size, spaces as f64, &[self.girder_span]);
        Division { spaces, spacing: sheet.step("s", format_args!("Typical {infill} spacing"), FT, self.girder_span / spaces) }
    }

    /// The slab between infill members at this `spacing`.
    pub fn deck(&self, spacing: Term<'s>) -> DeckSpan<'_, 's> {
        let Self { floor, concrete, topping, .. } = *self;
        DeckSpan { basis: floor.basis(), input: &self.input.common.deck, concrete, topping, span: spacing, loads: &self.loads }
    }

    /// Warns where the deck's keys may not suit this grid and `spacing`.
    pub fn warn_of_deck_assumptions(&self, sheet: Sheet<'s>, spacing: Term<'s>) {
        let input = &self.input.common.deck;
        let spans = input.spans.count();
        if (spans as f64 * spacing).above(self.floor.grid.length(self.span().across())).holds {
            sheet.warn(format_args!(
                "The deck is taken to run over {spans} spans, which is more than the grid has room for. \
                 Unless the floor goes on, lower deck.spans."
            ));
        }
        if input.capacity.is_some() && self.framing().spaces().is_designed() {
            sheet.warn(text!("The manufacturer's capacity is used at a designed span of ", spacing, ". Confirm that it holds there."));
        }
    }
}

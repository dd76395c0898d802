//! The search: the fewest spaces, the lightest deck, and the pair of members that weighs least.

use super::Framing;
use super::bay::{Bay, Division};
use super::layout::Layout;
use super::pairs::Pairs;
use crate::catalog::{Deck, Mesh};
use crate::members::steel::{CatalogSize, Pick};
use crate::sheet::{Refusal, Sheet};
use crate::units::*;

pub struct Design {
    pub spaces: usize,
    pub deck: &'static Deck,
    pub mesh: &'static Mesh,
    pub infill: Pick,
    pub girder: Pick,
    /// Something was left to be designed, and no choice of it passes.
    pub came_to_nothing: bool,
}

impl Design {
    pub fn has_framing_of(&self, other: &Self) -> bool {
        self.spaces == other.spaces && self.infill.size == other.infill.size && self.girder.size == other.girder.size
    }
}

/// The catalog sizes that each member may take, from the lightest.
pub struct Candidates {
    pub infill: Vec<CatalogSize>,
    pub girder: Vec<CatalogSize>,
}

impl Candidates {
    pub fn of(bay: &Bay<'_, '_>) -> Result<Self, Refusal> {
        let infill = match bay.framing() {
            Framing::Composite(beam) | Framing::Plain(beam) => beam.member.shape.candidates()?.into_iter().map(CatalogSize::W).collect(),
            Framing::Joists(input) => {
                let key = bay.floor.grid.keys[bay.span()].child(bay.floor.grid.typical[bay.span()] + 1);
                input.member.candidates(bay.infill_span, &key)?.into_iter().map(CatalogSize::Joist).collect()
            }
        };
        Ok(Self { infill, girder: bay.input.common.girder.shape.candidates()?.into_iter().map(CatalogSize::W).collect() })
    }
}

pub fn search<'s>(sheet: Sheet<'s>, bay: &Bay<'_, 's>) -> Result<Design, Refusal> {
    let candidates = Candidates::of(bay)?;
    let counts = space_counts(bay);
    let designs = counts.clone().map(|count| sheet.trial(|sheet| with_spaces(sheet, bay, &candidates, count, count == *counts.end())).0);
    designs.filter_map(Result::transpose).next().unwrap_or_else(|| Err(bay.floor.key.refuse("the bay cannot be divided", "give `spaces`")))
}

/// The design with `count` spaces, if one passes. The last count gives a design even if it fails.
fn with_spaces<'s>(
    sheet: Sheet<'s>,
    bay: &Bay<'_, 's>,
    candidates: &Candidates,
    count: usize,
    is_last: bool,
) -> Result<Option<Design>, Refusal> {
    let framing = bay.framing();
    let Division { spaces, spacing } = bay.divide(sheet, count);
    let suits = |deck: &Deck| deck.composite == framing.is_composite() && (framing.has_joists() || !deck.is_shallow());
    let no_deck = || bay.floor.key.refuse("no deck is listed for it", "give `deck.type`");
    let (slab, deck_passes) = bay.deck(spacing).search(sheet, suits).ok_or_else(no_deck)?;
    if !deck_passes && !is_last {
        return Ok(None);
    }
    let layout = Layout { bay, spaces, spacing, slab };
    let pairs = Pairs { sheet, layout: &layout, place: &layout.girder_place(sheet), candidates };
    let (pair, members_pass) = match pairs.best() {
        Ok(Some(pair)) => (pair, true),
        Ok(None) if is_last => (pairs.last_resort()?, false),
        Err(refusal) if is_last => return Err(refusal),
        _ => return Ok(None),
    };
    let is_searched = framing.spaces().is_designed();
    let deck_is_searched = is_searched || bay.input.common.deck.profile.is_designed();
    let members_are_searched = is_searched || candidates.infill.len() + candidates.girder.len() > 2;
    Ok(Some(Design {
        spaces: count,
        deck: slab.strip.deck,
        mesh: slab.mesh,
        infill: pair.infill.pick,
        girder: pair.girder.pick,
        came_to_nothing: (!deck_passes && deck_is_searched) || (!members_pass && members_are_searched),
    }))
}

/// The given number of spaces, or those from the widest usual spacing down to the closest.
fn space_counts(bay: &Bay<'_, '_>) -> std::ops::RangeInclusive<usize> {
    if let Some(given) = &bay.framing().spaces().given {
        return given.count()..=given.count();
    }
    let usual_feet = match bay.framing() {
        Framing::Composite(_) => 4.0..=12.5,
        Framing::Plain(_) => 4.0..=10.0,
        Framing::Joists(_) => 2.0..=5.0,
    };
    let span = bay.girder_span.to(FT);
    let fewest = (round_up(span / usual_feet.end()) as usize).max(2);
    fewest..=(round_down(span / usual_feet.start()) as usize).max(fewest)
}

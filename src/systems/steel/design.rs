//! The search: the fewest spaces, the lightest deck, and the pair of members that weighs least.

use super::bay::{Bay, Layout};

use super::deck::Slab;
use super::member::{CatalogSize, Member, Pick, Profile, Role};
use super::{Framing, joist, vibration};
use crate::catalog::{Deck, Mesh};
use crate::codes::aisc360::WSection;
use crate::sheet::{CheckKind, Refusal, Sheet, Term, Verdict};

use crate::systems::girder_line::GirderLine;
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
                joist::candidates(input, bay.infill_span.to(FT), &key)?.into_iter().map(CatalogSize::Joist).collect()
            }
        };
        Ok(Self { infill, girder: bay.input.common.girder.shape.candidates()?.into_iter().map(CatalogSize::W).collect() })
    }
}

pub fn search<'s>(sheet: Sheet<'s>, bay: &Bay<'_, 's>) -> Result<Design, Refusal> {
    let (candidates, counts) = (Candidates::of(bay)?, space_counts(bay));
    let attempt = |sheet: Sheet<'s>, count: usize, is_last: bool| -> Result<Option<Design>, Refusal> {
        let (spaces, spacing) = bay.divide(sheet, count);
        let (slab, deck_passes) =
            choose_deck(sheet, bay, spacing).ok_or_else(|| bay.floor.key.refuse("no deck is listed for it", "give `deck.type`"))?;
        if !deck_passes && !is_last {
            return Ok(None);
        }
        let layout = Layout { bay, spaces, spacing, slab };
        let pairs = Pairs { sheet, layout: &layout, line: layout.girder_line(sheet), candidates: &candidates };
        let (members, members_pass) = match pairs.best() {
            Ok(Some(members)) => (members, true),
            Ok(None) if is_last => (pairs.last_resort()?, false),
            Err(refusal) if is_last => return Err(refusal),
            _ => return Ok(None),
        };
        let is_searched = bay.framing().spaces().given.is_none();
        let deck_is_searched = is_searched || bay.input.common.deck.profile.given.is_none();
        let members_are_searched = is_searched || candidates.infill.len() + candidates.girder.len() > 2;
        let came_to_nothing = (!deck_passes && deck_is_searched) || (!members_pass && members_are_searched);
        Ok(Some(Design {
            spaces: count,
            deck: slab.strip.deck,
            mesh: slab.mesh,
            infill: members[0].pick,
            girder: members[1].pick,
            came_to_nothing,
        }))
    };
    let designs = counts.clone().map(|count| sheet.trial(|sheet| attempt(sheet, count, count == *counts.end())).0);
    designs.filter_map(Result::transpose).next().unwrap_or_else(|| Err(bay.floor.key.refuse("the bay cannot be divided", "give `spaces`")))
}

/// The given number of spaces, or those from the widest usual spacing down to the closest.
fn space_counts(bay: &Bay<'_, '_>) -> std::ops::RangeInclusive<usize> {
    if let Some(given) = &bay.framing().spaces().given {
        return given.count()..=given.count();
    }
    let (widest, closest) = match bay.framing() {
        Framing::Composite(_) => (12.5, 4.0),
        Framing::Plain(_) => (10.0, 4.0),
        Framing::Joists(_) => (5.0, 2.0),
    };
    let span = bay.girder_span.to(FT);
    let fewest = (round_up(span / widest) as usize).max(2);
    fewest..=(round_down(span / closest) as usize).max(fewest)
}

/// The lightest deck and mesh that pass, or else the heaviest deck with the mesh that its finished slab needs.
fn choose_deck<'s>(sheet: Sheet<'s>, bay: &Bay<'_, 's>, spacing: Term<'s>) -> Option<(Slab<'s>, bool)> {
    let (input, framing) = (&bay.input.common.deck, bay.framing());
    let suits = |deck: &&Deck| match input.profile.given {
        Some(given) => given == *deck,
        None => deck.composite == framing.is_composite() && (framing.has_joists() || !deck.is_shallow()),
    };
    let meshes = || Mesh::all().iter().filter(|mesh| input.mesh.given.is_none_or(|given| given == *mesh));
    let slabs = |deck| meshes().map(move |mesh| sheet.trial(|sheet| Slab::check(sheet, bay, spacing, deck, mesh)));
    if let Some((slab, _)) = Deck::all().iter().filter(suits).flat_map(slabs).find(|(_, verdict)| verdict.ok) {
        return Some((slab, true));
    }
    let heaviest = Deck::all().iter().rfind(suits)?;
    let (slab, _) = slabs(heaviest).find(|(slab, _)| slab.holds_when_cured).or_else(|| slabs(heaviest).next_back())?;
    Some((slab, false))
}

/// The search for the infill member and the girder together. It runs inside a trial.
pub struct Pairs<'a, 's> {
    pub sheet: Sheet<'s>,
    pub layout: &'a Layout<'a, 's>,
    pub line: GirderLine<'s>,
    pub candidates: &'a Candidates,
}

/// A girder's size, with what can be known of it before it is loaded.
type Girder<'s> = (CatalogSize, Profile<'s>);

#[derive(Clone, Copy)]
struct Preference {
    /// Whether the beam must, or must not, frame into the girder.
    framed_in: bool,
    allows_slender: bool,
}

impl<'s> Pairs<'_, 's> {
    pub fn under(&self, infill: &Member<'s>) -> Role<'s> {
        Role::Girder { line: self.line, infill_weight: infill.profile.weight }
    }

    /// The checks on the floor as a whole that steer the search: its depth, and vibration where that binds.
    pub fn floor_verdict(&self, infill: &Profile<'s>, girder: &Profile<'s>) -> Verdict {
        let criteria = &self.layout.bay.floor.criteria;
        let attempt = |sheet: Sheet<'s>| {
            let fits = criteria.depth.is_none_or(|limit| {
                sheet.about(CheckKind::Depth).check("", "Overall depth", self.layout.depth(infill.depth, girder.depth), limit).ok
            });
            if fits && self.layout.bay.meets_vibration {
                vibration::check(sheet, self.layout, &self.line, infill, girder);
            }
        };
        self.sheet.trial(attempt).1
    }

    /// A W beam frames into the girder's web, so the girder should be no shallower.
    pub fn frames_in(&self, infill: &Profile<'s>, girder: &Profile<'s>) -> bool {
        self.layout.bay.framing().has_joists() || at_most(infill.depth.base(), girder.depth.base())
    }

    fn best(&self) -> Result<Option<[Member<'s>; 2]>, Refusal> {
        let mut infills = self.passing(Role::Infill, &self.candidates.infill)?;
        if infills.iter().any(|infill| self.layout.is_usual(Role::Infill, infill)) {
            infills.retain(|infill| !self.layout.is_slender(Role::Infill, infill));
        }
        let Some(lightest) = infills.first().copied() else { return Ok(None) };
        infills.sort_by(|a, b| a.economy.base().total_cmp(&b.economy.base()));
        let girders = self.possible_girders(&lightest)?;
        let allows_slender = !self.has_usual_girder(&lightest, &girders)?;
        match self.cheapest(&infills, &girders, Preference { framed_in: true, allows_slender })? {
            None => self.cheapest(&infills, &girders, Preference { framed_in: false, allows_slender }),
            found => Ok(found),
        }
    }

    fn has_usual_girder(&self, infill: &Member<'s>, girders: &[Girder<'s>]) -> Result<bool, Refusal> {
        for (size, _) in girders {
            let (girder, verdict) = self.layout.try_member(self.sheet, self.under(infill), *size)?;
            if verdict.ok && self.layout.is_usual(self.under(infill), &girder) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn passing(&self, role: Role<'s>, sizes: &[CatalogSize]) -> Result<Vec<Member<'s>>, Refusal> {
        let tried = sizes.iter().map(|&size| self.layout.try_member(self.sheet, role, size));
        tried.filter_map(|tried| tried.map(|(member, verdict)| verdict.ok.then_some(member)).transpose()).collect()
    }

    /// Drops the girders that fail under the lightest infill. One that only sags too much stays, since more load may earn it more camber.
    fn possible_girders(&self, lightest: &Member<'s>) -> Result<Vec<Girder<'s>>, Refusal> {
        let mut girders = Vec::new();
        let mut has_passed = false;
        for &size in &self.candidates.girder {
            let CatalogSize::W(shape) = size else { continue };
            // Beyond the first that passes, the search seldom looks, so the rest are not tried yet.
            if !has_passed {
                let (_, verdict) = self.layout.try_member(self.sheet, self.under(lightest), size)?;
                has_passed = verdict.ok;
                if !verdict.ok && verdict.kind != CheckKind::TotalDeflection {
                    continue;
                }
            }
            girders.push((size, WSection::record(self.sheet, shape).into()));
        }
        Ok(girders)
    }

    /// The passing pair that weighs least, among those that suit `preference`.
    fn cheapest(&self, infills: &[Member<'s>], girders: &[Girder<'s>], preference: Preference) -> Result<Option<[Member<'s>; 2]>, Refusal> {
        let (spaces, span) = (self.layout.spaces.base(), self.layout.bay.girder_span.base());
        let mut best: Option<(f64, f64, [Member<'s>; 2])> = None;
        for infill in infills {
            let share = spaces * infill.economy.base();
            for (size, profile) in girders {
                if best.is_some_and(|(least, ..)| !at_most(share + profile.weight.base() * span, least)) {
                    break;
                }
                if self.frames_in(&infill.profile, profile) != preference.framed_in || !self.floor_verdict(&infill.profile, profile).ok {
                    continue;
                }
                let (girder, verdict) = self.layout.try_member(self.sheet, self.under(infill), *size)?;
                let (cost, depth) = (share + girder.economy.base(), self.layout.depth(infill.profile.depth, profile.depth).base());
                let suits = preference.allows_slender || !self.layout.is_slender(self.under(infill), &girder);
                if verdict.ok && suits && best.is_none_or(|(least, shallowest, _)| is_better((cost, depth), (least, shallowest))) {
                    best = Some((cost, depth, [*infill, girder]));
                }
            }
        }
        Ok(best.map(|(.., pair)| pair))
    }

    /// Each member by its own checks alone: the cheapest that passes them, or else the stiffest.
    fn last_resort(&self) -> Result<[Member<'s>; 2], Refusal> {
        let alone = |role: Role<'s>, sizes: &[CatalogSize]| {
            let tried = sizes.iter().map(|&size| self.layout.try_member(self.sheet, role, size)).collect::<Result<Vec<_>, _>>()?;
            let merit = |(member, verdict): &(Member<'s>, Verdict)| match verdict.ok {
                true => (member.economy.base(), member.profile.depth.base()),
                false => (1.0 / member.profile.inertia.base(), member.profile.weight.base()),
            };
            let any_passes = tried.iter().any(|(_, verdict)| verdict.ok);
            let avoids_slender = tried.iter().any(|(member, verdict)| verdict.ok && self.layout.is_usual(role, member));
            let is_eligible = |(member, verdict): &(Member<'s>, Verdict)| {
                verdict.ok == any_passes && !(avoids_slender && self.layout.is_slender(role, member))
            };
            let eligible = tried.into_iter().filter(is_eligible);
            let best = eligible.reduce(|best, next| if is_better(merit(&next), merit(&best)) { next } else { best });
            best.map(|(member, _)| member).ok_or_else(|| self.layout.bay.floor.key.refuse("no member is listed for it", "give a `section`"))
        };
        let infill = alone(Role::Infill, &self.candidates.infill)?;
        Ok([infill, alone(self.under(&infill), &self.candidates.girder)?])
    }
}

/// Less of the first, or as much of the first and less of the second.
fn is_better(new: (f64, f64), old: (f64, f64)) -> bool {
    !at_most(old.0, new.0) || (at_most(new.0, old.0) && !at_most(old.1, new.1))
}

//! The search for the infill member and the girder together.

use super::design::Candidates;
use super::layout::{GirderPlace, Layout, Pair, Role};
use crate::codes::aisc360::WSection;
use crate::members::steel::{CatalogSize, Member, Profile};
use crate::sheet::{CheckKind, Refusal, Sheet, Verdict};
use crate::units::*;

/// It runs inside a trial.
pub struct Pairs<'a, 's> {
    pub sheet: Sheet<'s>,
    pub layout: &'a Layout<'a, 's>,
    pub place: &'a GirderPlace<'s>,
    pub candidates: &'a Candidates,
}

/// A girder's size, with what can be known of it before it is loaded.
struct Girder<'s> {
    size: CatalogSize,
    profile: Profile<'s>,
}

#[derive(Clone, Copy)]
struct Preference {
    /// Whether the beam must, or must not, frame into the girder.
    framed_in: bool,
    allows_slender: bool,
}

impl<'s> Pairs<'_, 's> {
    /// The checks on the floor as a whole that steer the search: its depth, and vibration where that binds.
    pub fn floor_verdict(&self, infill: &Profile<'s>, girder: &Profile<'s>) -> Verdict {
        let criteria = &self.layout.bay.floor.criteria;
        let attempt = |sheet: Sheet<'s>| {
            let fits = criteria.depth.is_none_or(|limit| {
                sheet.about(CheckKind::Depth).check("", "Overall depth", self.layout.depth(infill.depth, girder.depth), limit).ok
            });
            if fits && self.layout.bay.meets_vibration {
                self.layout.check_vibration(sheet, self.place, infill, girder);
            }
        };
        self.sheet.trial(attempt).1
    }

    /// A W beam frames into the girder's web, so the girder should be no shallower.
    pub fn frames_in(&self, infill: &Profile<'s>, girder: &Profile<'s>) -> bool {
        self.layout.bay.framing().has_joists() || at_most(infill.depth.base(), girder.depth.base())
    }

    pub fn best(&self) -> Result<Option<Pair<'s>>, Refusal> {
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
        for Girder { size, .. } in girders {
            let (girder, verdict) = self.layout.try_member(self.sheet, self.place.under(infill), *size)?;
            if verdict.ok && self.layout.is_usual(self.place.under(infill), &girder) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn passing(&self, role: Role<'_, 's>, sizes: &[CatalogSize]) -> Result<Vec<Member<'s>>, Refusal> {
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
                let (_, verdict) = self.layout.try_member(self.sheet, self.place.under(lightest), size)?;
                has_passed = verdict.ok;
                if !verdict.ok && verdict.kind != CheckKind::TotalDeflection {
                    continue;
                }
            }
            girders.push(Girder { size, profile: WSection::record(self.sheet, shape).into() });
        }
        Ok(girders)
    }

    /// The passing pair that weighs least, among those that suit `preference`.
    fn cheapest(&self, infills: &[Member<'s>], girders: &[Girder<'s>], preference: Preference) -> Result<Option<Pair<'s>>, Refusal> {
        let spaces = self.layout.spaces.base();
        let span = self.layout.bay.girder_span.base();
        let mut best: Option<(Rank, Pair<'s>)> = None;
        for infill in infills {
            let share = spaces * infill.economy.base();
            for Girder { size, profile } in girders {
                if best.is_some_and(|(least, _)| !at_most(share + profile.weight.base() * span, least.measure)) {
                    break;
                }
                if self.frames_in(&infill.profile, profile) != preference.framed_in || !self.floor_verdict(&infill.profile, profile).ok {
                    continue;
                }
                let (girder, verdict) = self.layout.try_member(self.sheet, self.place.under(infill), *size)?;
                let depth = self.layout.depth(infill.profile.depth, profile.depth);
                let rank = Rank { measure: share + girder.economy.base(), tie_break: depth.base() };
                let suits = preference.allows_slender || !self.layout.is_slender(self.place.under(infill), &girder);
                if verdict.ok && suits && best.is_none_or(|(least, _)| rank.beats(least)) {
                    best = Some((rank, Pair { infill: *infill, girder }));
                }
            }
        }
        Ok(best.map(|(_, pair)| pair))
    }

    /// Each member by its own checks alone: the cheapest that passes them, or else the stiffest.
    pub fn last_resort(&self) -> Result<Pair<'s>, Refusal> {
        let alone = |role: Role<'_, 's>, sizes: &[CatalogSize]| {
            let tried = sizes.iter().map(|&size| self.layout.try_member(self.sheet, role, size)).collect::<Result<Vec<_>, _>>()?;
            let rank = |(member, verdict): &(Member<'s>, Verdict)| match verdict.ok {
                true => Rank { measure: member.economy.base(), tie_break: member.profile.depth.base() },
                false => Rank { measure: 1.0 / member.profile.inertia.base(), tie_break: member.profile.weight.base() },
            };
            let any_passes = tried.iter().any(|(_, verdict)| verdict.ok);
            let avoids_slender = tried.iter().any(|(member, verdict)| verdict.ok && self.layout.is_usual(role, member));
            let is_eligible = |(member, verdict): &(Member<'s>, Verdict)| {
                verdict.ok == any_passes && !(avoids_slender && self.layout.is_slender(role, member))
            };
            let eligible = tried.into_iter().filter(is_eligible);
            let best = eligible.reduce(|best, next| if rank(&next).beats(rank(&best)) { next } else { best });
            best.map(|(member, _)| member).ok_or_else(|| self.layout.bay.floor.key.refuse("no member is listed for it", "give a `section`"))
        };
        let infill = alone(Role::Infill, &self.candidates.infill)?;
        Ok(Pair { infill, girder: alone(self.place.under(&infill), &self.candidates.girder)? })
    }
}

/// What candidates are ordered by. Less is better.
#[derive(Clone, Copy)]
struct Rank {
    measure: f64,
    tie_break: f64,
}

impl Rank {
    fn beats(self, other: Self) -> bool {
        !at_most(other.measure, self.measure) || (at_most(self.measure, other.measure) && !at_most(other.tie_break, self.tie_break))
    }
}

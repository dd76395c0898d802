//! The shapes that came closest to the chosen ones, and what ruled each out.

use super::design::Candidates;
use super::layout::{GirderPlace, Layout, Pair, Role};
use super::pairs::Pairs;
use crate::members::steel::Member;
use crate::sheet::{Placement, Refusal, Sheet, Table, ToText, Verdict, row};
use crate::units::*;
use crate::words::upper_first;

/// How many lighter shapes, and how many heavier ones, are shown.
const SHOWN: usize = 3;

struct Tried<'s> {
    member: Member<'s>,
    own: Verdict,
    /// The floor's depth and vibration, with the other member as chosen.
    floor: Verdict,
    frames_in: bool,
    is_slender: bool,
}

pub fn tabulate<'s>(sheet: Sheet<'s>, layout: &Layout<'_, 's>, place: &GirderPlace<'s>, chosen: &Pair<'s>) -> Result<(), Refusal> {
    if !sheet.is_recording() {
        return Ok(());
    }
    let candidates = Candidates::of(layout.bay)?;
    let pairs = Pairs { sheet, layout, place, candidates: &candidates };
    let members = [(Role::Infill, &candidates.infill, &chosen.infill), (place.under(&chosen.infill), &candidates.girder, &chosen.girder)];
    for (role, sizes, winner) in members.into_iter().filter(|(_, sizes, _)| sizes.len() > 1) {
        let attempt = |&size| {
            let (member, own) = layout.try_member(sheet, role, size)?;
            let Pair { infill, girder } = match role {
                Role::Infill => Pair { infill: member, ..*chosen },
                Role::Girder { .. } => Pair { girder: member, ..*chosen },
            };
            Ok(Tried {
                member,
                own,
                floor: pairs.floor_verdict(&infill.profile, &girder.profile),
                frames_in: pairs.frames_in(&infill.profile, &girder.profile),
                is_slender: layout.is_slender(role, &member),
            })
        };
        let near = sizes.iter().filter(|size| size.weight() <= 1.5 * winner.pick.size.weight());
        let tried = near.map(attempt).collect::<Result<Vec<_>, Refusal>>()?;
        sheet.table(Placement::Appendix, || table(layout.kind(role).name(), winner, tried));
    }
    Ok(())
}

fn table<'s>(name: &str, winner: &Member<'s>, tried: Vec<Tried<'s>>) -> Table {
    let is_winner = |tried: &Tried<'s>| tried.member.pick.size == winner.pick.size;
    let (mut shown, others): (Vec<_>, Vec<_>) = tried.into_iter().partition(is_winner);
    let (mut passing, mut failing): (Vec<_>, Vec<_>) = others.into_iter().partition(|tried| tried.own.and(tried.floor).ok);
    failing.retain(|tried| tried.member.pick.size.weight() <= winner.pick.size.weight());
    failing.sort_by(|a, b| a.own.and(a.floor).ratio.total_cmp(&b.own.and(b.floor).ratio));
    passing.sort_by(|a, b| a.member.economy.base().total_cmp(&b.member.economy.base()));
    shown.extend(failing.into_iter().take(SHOWN).chain(passing.into_iter().take(SHOWN)));
    shown.sort_by(|a, b| a.member.pick.size.weight().total_cmp(&b.member.pick.size.weight()));

    let rows = shown.iter().map(|tried| {
        let verdict = tried.own.and(tried.floor);
        let outcome = match verdict.ok {
            _ if is_winner(tried) => "Selected",
            false => "Fails",
            true if tried.is_slender => "High L/d or camber",
            true if !tried.frames_in => "Beam deeper than girder",
            true if tried.member.economy.base() > winner.economy.base() => "Heavier",
            true => "Passes; no weight saving",
        };
        let studs = tried.member.studs.filter(|_| tried.own.ok || is_winner(tried)).map(|studs| studs.base() * NUMBER);
        let economy = (tried.own.ok || tried.member.studs.is_none()).then(|| tried.member.economy.base() * LB);
        row![tried.member.pick.size.to_text(), studs, economy, verdict, outcome]
    });
    let caption = format!("Selection of the {name}. The weight includes 10 lb per stud");
    let caption = if winner.studs.is_some() { caption } else { format!("Selection of the {name}") };
    Table::new(caption, &[&upper_first(name), "Studs", "Weight", "Governing limit state", "Outcome"], rows)
        .emphasize(shown.iter().position(is_winner))
}

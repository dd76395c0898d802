//! The search for a filigree member's depth and solid ends.

use super::{Checked, Member, Role, Voided};
use crate::sheet::{Refusal, Sheet, text};
use crate::units::*;

/// In inches.
const THINNEST_SLAB: f64 = 6.0;
const THICKEST_SLAB: f64 = 14.0;
pub const DEEPEST_BEAM: f64 = 24.0;
/// The span over the depth at which the search for a slab starts.
const GREATEST_SLENDERNESS: f64 = 32.0;

/// What the search varies. Lengths are in inches.
#[derive(Clone, Copy)]
pub struct Candidate {
    pub depth: f64,
    pub solid_end: f64,
    pub top_bars: TopBarsFor,
}

/// What designed top bars must be enough for.
#[derive(Clone, Copy, PartialEq)]
pub enum TopBarsFor {
    Flexure,
    /// Under ACI 318-19 more top bars raise the shear strength. A search resorts to that only if no depth passes without.
    FlexureAndShear,
}

/// What a solid end must be long enough for.
#[derive(Clone, Copy, PartialEq)]
pub enum SolidEndFor {
    /// Ties may be added for the joint.
    Ribs,
    RibsAndJoint,
}

impl<'a, 's> Member<'a, 's> {
    /// The given depth, or else the first that passes. The search starts from `least_depth`, in inches, if any depth reaches that.
    pub fn design(&'a self, sheet: Sheet<'s>, least_depth: f64) -> Result<Checked<'a, 's>, Refusal> {
        let input = self.input;
        let depths = self.depths(least_depth);
        let check = |sheet: Sheet<'s>, candidate| Voided::record(sheet, self, candidate)?.check(sheet);
        let search = |top_bars: TopBarsFor| {
            let candidates = depths.iter().map(|&depth| Candidate { depth, solid_end: 0.0, top_bars });
            let with_ends = |bare| if input.solid_end.is_designed() { self.with_solid_ends(sheet, bare) } else { bare };
            sheet.first_passing(candidates.map(with_ends), check)
        };
        let usual = search(TopBarsFor::Flexure).ok_or_else(|| input.depth.key.refuse("there is no depth to try", "give one"))?;
        let (candidate, passes) = match usual {
            (_, true) => usual,
            (_, false) => search(TopBarsFor::FlexureAndShear).filter(|(_, passes)| *passes).unwrap_or(usual),
        };
        if !passes && (depths.len() > 1 || input.strands.is_designed() || input.top_bars.is_designed()) {
            sheet.warn_of_no_design();
        }
        sheet.section(text!(self.kind(), ": ", candidate.depth * IN, " deep"));
        check(sheet.member(self.kind()), candidate)
    }

    /// The depths to try, in inches: by 1 in for a slab and by 2 in for a beam, within any limit.
    fn depths(&self, least_depth: f64) -> Vec<f64> {
        if let Some(given) = &self.input.depth.given {
            return vec![given.to(IN)];
        }
        let first = match self.role {
            Role::Slab { .. } => round_up(self.length().base() / GREATEST_SLENDERNESS).clamp(THINNEST_SLAB, THICKEST_SLAB),
            Role::Beam { slab, .. } => (slab.depth.base() + 4.0).min(DEEPEST_BEAM),
        };
        let step = if self.is_slab() { 1.0 } else { 2.0 };
        let last = if self.is_slab() { THICKEST_SLAB } else { DEEPEST_BEAM };
        let mut depths: Vec<f64> = (0..)
            .map(|steps| first + step * f64::from(steps))
            .take_while(|&depth| at_most(depth, last))
            .filter(|&depth| depth == first || self.basis.criteria.allows_depth(depth))
            .collect();
        let too_shallow = depths.iter().filter(|&&depth| !at_most(least_depth, depth)).count();
        depths.drain(..too_shallow.min(depths.len().saturating_sub(1)));
        depths
    }

    /// The lengths of solid end to try, in inches: by 6 in, up to a quarter of the span.
    pub(super) fn solid_ends(&self) -> impl Iterator<Item = f64> {
        (0..=round_down(self.length().base() / 24.0) as u32).map(|step| 6.0 * f64::from(step))
    }

    /// The shortest solid ends that pass without added ties; or else the shortest whose ribs hold; or else the longest.
    /// They add weight, which may call for longer ones, so each search goes on until they stop growing.
    fn with_solid_ends(&self, sheet: Sheet<'s>, bare: Candidate) -> Candidate {
        let settled = |purpose: SolidEndFor| {
            let mut candidate = bare;
            loop {
                let solid_end = sheet.trial(|sheet| Voided::record(sheet, self, candidate).ok()?.shortest_end(sheet, purpose)).0?;
                if at_most(solid_end, candidate.solid_end) {
                    return Some(candidate);
                }
                candidate.solid_end = solid_end;
            }
        };
        let longest = || Candidate { solid_end: self.solid_ends().last().unwrap_or(0.0), ..bare };
        settled(SolidEndFor::RibsAndJoint).or_else(|| settled(SolidEndFor::Ribs)).unwrap_or_else(longest)
    }
}

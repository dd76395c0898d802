//! A W beam or girder on a simple span under a slab on deck, with or without the slab's help.

use super::composite::{CompositeSlab, Unstudded};
use super::loads::Loaded;
use super::{AppliedLoads, Carries, CatalogSize, Member, MemberInput, Pick};
use crate::catalog::WShape;
use crate::codes::aisc360::{Steel, WSection};
use crate::members::Basis;
use crate::members::w_beam::{SteelMember, warn_if_slender, warn_if_too_deep};
use crate::sheet::{Refusal, Sheet, Term, Verdict};

/// All that is known of it before its shape is chosen.
pub struct Beam<'a, 's> {
    pub basis: Basis<'a, 's>,
    pub input: &'a MemberInput,
    pub steel: Steel<'s>,
    pub span: Term<'s>,
    pub carries: Carries<'a, 's>,
    pub slab_weight: Term<'s>,
    pub loads: &'a AppliedLoads<'s>,
    /// None for a plain member.
    pub composite: Option<CompositeSlab<'a, 's>>,
}

#[expect(clippy::large_enum_variant, reason = "it lives on the stack for one trial, and a search must not allocate")]
enum BeforeStuds<'a, 's> {
    Plain(Member<'s>),
    Composite(Unstudded<'a, 's>),
}

impl<'a, 's> Beam<'a, 's> {
    /// Records `shape`, with `studs` in each shear span if they are designed. Warnings call it `name`.
    pub fn record(&self, sheet: Sheet<'s>, name: &str, shape: &'static WShape, studs: usize) -> Result<Member<'s>, Refusal> {
        let member = match self.check_before_studs(sheet, shape) {
            BeforeStuds::Plain(member) => member,
            BeforeStuds::Composite(unstudded) => unstudded.check(sheet, studs)?,
        };
        if let Some(camber) = member.camber {
            warn_if_slender(sheet, name, shape, member.span, camber);
        }
        warn_if_too_deep(sheet, name, member.profile.depth, self.input.shape.max_depth.as_ref());
        sheet.designed(&self.input.shape.section, shape.name.as_str());
        Ok(member)
    }

    /// Tries `shape` with its given studs, or the fewest that pass. Where no number passes, it has all that fit.
    pub fn try_shape(&self, sheet: Sheet<'s>, shape: &'static WShape) -> Result<(Member<'s>, Verdict), Refusal> {
        let (checked, before_studs) = sheet.trial(|sheet| self.check_before_studs(sheet, shape));
        let unstudded = match checked {
            BeforeStuds::Plain(member) => return Ok((member, before_studs)),
            BeforeStuds::Composite(unstudded) => unstudded,
        };
        let attempt = |studs: usize| {
            let (member, verdict) = sheet.trial(|sheet| unstudded.check(sheet, studs));
            member.map(|member| (member, before_studs.and(verdict)))
        };
        // More studs never make a check worse until they no longer fit, so the fewest can be found by halving.
        let (mut best, mut verdict) = attempt(unstudded.most_studs())?;
        let mut too_few = 0;
        while verdict.ok && self.input.studs.is_designed() && best.pick.studs > too_few + 1 {
            let studs = (too_few + best.pick.studs) / 2;
            match attempt(studs)? {
                (member, with_fewer) if with_fewer.ok => {
                    best = member;
                    verdict = with_fewer;
                }
                _ => too_few = studs,
            }
        }
        Ok((best, verdict))
    }

    /// Every check that does not depend on the number of studs.
    fn check_before_studs(&self, sheet: Sheet<'s>, shape: &'static WShape) -> BeforeStuds<'a, 's> {
        let beam = WSection::record(sheet, shape).in_bending(sheet);
        let section = beam.section;
        let record_loads = || {
            sheet.heading("Loads");
            let code = self.basis.codes.loads;
            let loaded = Loaded { code, span: self.span, own_weight: section.weight, slab_weight: self.slab_weight, applied: self.loads };
            let (span, loads) = loaded.record(sheet, &self.carries);
            (SteelMember { basis: self.basis, beam, steel: self.steel, span }, loads)
        };
        if let Some(slab) = &self.composite {
            let (member, loads) = record_loads();
            return BeforeStuds::Composite(Unstudded::check_so_far(sheet, self.input, member, &self.carries, loads, slab));
        }
        let camber = self.input.shape.plain_camber(sheet);
        let (member, loads) = record_loads();
        let deflection = member.check_plain(sheet, loads.dead, loads.live, loads.variable, camber);
        BeforeStuds::Plain(Member {
            pick: Pick { size: CatalogSize::W(shape), studs: 0 },
            profile: section.into(),
            section: Some(section),
            span: self.span,
            studs: None,
            stud_layout: None,
            camber: Some(camber),
            deflection,
            economy: Member::economy(sheet, section.weight, self.span, None),
        })
    }
}

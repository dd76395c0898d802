//! What the prestressed floors share: their concrete, stress checks, and the fire rules for strand.

use super::Basis;
use crate::codes::aci318::ConcreteExposure;
use crate::codes::ibc::{self, Aggregate};
use crate::input::*;
use crate::sheet::{CheckKind, Given, Key, Refusal, Sheet, Term, Text, ToText, Verdict, text};

use crate::units::*;

block! {
    #[derive(Debug)]
    pub struct PrestressedConcrete(usual_fci: &'static str) {
        /// The specified compressive strength.
        fc: Given = strength().or("5 ksi"),
        /// The concrete strength at transfer.
        fci: Given = measure(KSI, 2.0, 10.0).or(usual_fci),
        /// The unit weight.
        density: Given = normal_density(),
        /// The kind of aggregate, for fire.
        aggregate: Aggregate = aggregate(),
    }
}

pub fn strength() -> Rule<Given> {
    measure(KSI, 3.0, 10.0)
}

pub fn prestressed_concrete(usual_fci: &'static str) -> Rule<PrestressedConcrete> {
    PrestressedConcrete::rule(usual_fci).or_empty().ensure(|concrete, _| ensure_early_strength(&concrete.fc, &concrete.fci))
}

pub fn ensure_early_strength(fc: &Given, fci: &Given) -> Result<(), Refusal> {
    let too_strong =
        |key: &Key| key.refuse(text!(fci.to(KSI) * KSI, " at transfer is more than the final strength"), "give an `fci` of at most `fc`");
    if at_most(fci.value.base, fc.value.base) { Ok(()) } else { Err(too_strong(&fci.key)) }
}

/// These methods take Grade 60 bars only.
pub fn grade_60() -> Rule<Rebar> {
    Rebar::rule(59.9, 61.0).or_empty()
}

/// Checks a stress against `limit`, which is recorded beside it.
pub fn check_stress<'s>(sheet: Sheet<'s>, name: &str, title: &'static str, stress: Term<'s>, limit: Term<'s>) -> Verdict {
    sheet.check(name, title, stress, sheet.step(format_args!("{name}_limit as f_max"), format_args!("{title}: limit"), PSI, limit))
}

/// The least cover below strand, in inches.
#[derive(Clone, Copy)]
pub struct StrandCover {
    for_exposure: f64,
    for_fire: Option<f64>,
}

impl StrandCover {
    pub fn required(basis: Basis<'_, '_>, aggregate: Aggregate, restrained: bool) -> Self {
        Self {
            for_exposure: basis.criteria.exposure.prestressed_bottom_cover(),
            for_fire: basis.criteria.fire.map(|rating| rating.strand_cover(aggregate, restrained)),
        }
    }

    pub fn indoors(self) -> Self {
        Self { for_exposure: ConcreteExposure::Interior.prestressed_bottom_cover(), ..self }
    }

    pub fn least(self) -> f64 {
        self.for_exposure.max(self.for_fire.unwrap_or(0.0))
    }
}

/// The clear cover below strand, and the least that is allowed.
#[derive(Clone, Copy)]
pub struct ProvidedCover<'s> {
    pub clear: Term<'s>,
    pub required: StrandCover,
}

/// A slab's fire resistance.
pub struct SlabFire<'s> {
    pub aggregate: Aggregate,
    /// The slab's area over its width, with any topping.
    pub thickness: Term<'s>,
    /// A plank from a maker's table has none.
    pub cover: Option<ProvidedCover<'s>>,
    /// Tested precast assemblies often rate higher than the tables, so for them the checks are advice. Outdoors the cover binds.
    pub is_advice: bool,
}

impl<'s> SlabFire<'s> {
    pub fn check(&self, system: Sheet<'s>, basis: Basis<'_, 's>) {
        system.heading("Cover and fire resistance");
        let sheet = system.scope("slab", "fire");
        let lacks_cover = match self.cover {
            Some(cover) => self.check_cover(system, sheet, basis, cover),
            None => Some(unknown_cover(sheet, basis)),
        };
        let thickness = sheet.step("h_equivalent as h_eq", "Equivalent thickness", IN, self.thickness);
        let Some(rating) = basis.criteria.fire else { return };

        let table = sheet.detailing().advisory_if(self.is_advice).cite(ibc::SLAB_THICKNESS).about(CheckKind::Fire);
        let required = table.listed("h_fire", "Minimum thickness for the fire rating", IN, rating.slab_thickness(self.aggregate) * IN);
        let verdict = table.check("fire_thickness", "Thickness for fire resistance", required, thickness);
        let lacks_thickness = verdict
            .is_unmet_advice()
            .then(|| text!("the equivalent thickness is ", thickness, ", and the rating requires ", required).to_text());
        if lacks_cover.is_some() || lacks_thickness.is_some() {
            basis.criteria.doubt_fire_rating(sheet, Text::join(lacks_cover.into_iter().chain(lacks_thickness), "; "));
        }
        sheet.unconfirmed("The cover to strand for a fire rating was not checked against the published IBC, chapter 7.");
    }

    /// Gives the shortfall, if the check is advice that is not met. It is recorded under `fire` unless it is only about the exposure.
    fn check_cover(&self, system: Sheet<'s>, fire: Sheet<'s>, basis: Basis<'_, 's>, cover: ProvidedCover<'s>) -> Option<Text> {
        let ProvidedCover { clear, required } = cover;
        let exposure = basis.criteria.exposure;
        let fire_governs = required.least() > required.for_exposure;
        let is_about_fire = fire_governs || (required.for_fire.is_some() && !exposure.is_outdoors());
        let sheet = if is_about_fire { fire } else { system.scope("slab", "") };
        let clause = if fire_governs { ibc::STRAND_COVER } else { basis.codes.concrete.prestressed_cover_for(exposure) };
        let cited = sheet.detailing().advisory_if(self.is_advice && !exposure.is_outdoors()).cite(clause);
        let cited = if is_about_fire { cited.about(CheckKind::Fire) } else { cited };
        let least = cited.listed("cover_min as c_min", "Minimum cover", IN, required.least() * IN);
        let cover = sheet.step("cover as c_p", "Clear cover below the strand", IN, clear);
        let verdict = cited.check("min_cover", "Strand cover", least, cover);
        verdict.is_unmet_advice().then(|| text!("the cover to the strand is ", cover, ", and the rating requires ", least).to_text())
    }
}

/// Warns where the exposure needs a cover that is not known, and gives that as a shortfall for fire.
fn unknown_cover(sheet: Sheet<'_>, basis: Basis<'_, '_>) -> Text {
    const UNKNOWN: &str = "the cover to the strand is not known from the manufacturer's load table";
    if basis.criteria.exposure.is_outdoors() {
        sheet.warn(text!("The cover for the exposure is not checked, because ", UNKNOWN, "."));
    }
    UNKNOWN.into()
}

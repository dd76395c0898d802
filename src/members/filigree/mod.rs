//! One span of a continuous filigree slab or beam: a thin pretensioned panel, with voids and top bars on it and concrete cast over all.
//!
//! It is shored, so the whole section takes all the load. Sagging moments are positive.

mod actions;
mod checks;
mod drawing;
mod end;
mod input;
mod search;
mod section;
mod shear;
mod strands;
mod top_bars;

pub use checks::Checked;
pub use input::MemberInput;
pub use section::Voided;

use super::Basis;
use super::continuous::Columns;
use crate::codes::aci318::Reinforced;
use crate::codes::asce7::LiveLoad;
use crate::sheet::{MemberKind, Refusal, Term};
use crate::units::*;

pub struct Materials<'s> {
    /// Of the concrete that is cast in place.
    pub fc: Term<'s>,
    pub density: Term<'s>,
    pub modulus: Term<'s>,
    pub beta1: Term<'s>,
    /// A solid section under hogging, with the lesser of the two strengths.
    pub solid: Reinforced<'s>,
    pub panel: Panel<'s>,
}

#[derive(Clone, Copy)]
pub struct Panel<'s> {
    pub thickness: Term<'s>,
    /// Before exposure raises a default. Exposure refuses nothing, so a member's shape is judged with this.
    pub indoor_thickness: Amount,
    pub fc: Term<'s>,
    pub fci: Term<'s>,
    /// fse.
    pub stress: Term<'s>,
    pub strand_area: Term<'s>,
}

/// What a slab or a beam is given: its keys, its spans, its supports and its loads.
pub struct Member<'a, 's> {
    pub basis: Basis<'a, 's>,
    pub materials: &'a Materials<'s>,
    pub input: &'a MemberInput,
    pub role: Role<'s>,
    pub spans: &'a [Term<'s>],
    /// The one of `spans` that is designed, counted from 0.
    pub span: usize,
    /// The columns' size along the member.
    pub column_size: Term<'s>,
    /// For their stiffness. Only a beam that is analyzed as a frame is refused without them.
    pub columns: Result<Columns<'s>, Refusal>,
    pub superimposed: Term<'s>,
    pub live: LiveLoad<'s>,
}

#[derive(Clone, Copy)]
pub enum Role<'s> {
    /// One panel's width of a slab that spans between beams.
    Slab { beam_width: Term<'s> },
    /// A wide, shallow beam on columns.
    Beam { width: Term<'s>, slab: CarriedSlab<'s> },
}

/// The slab on a beam.
#[derive(Clone, Copy)]
pub struct CarriedSlab<'s> {
    /// The width of floor on the beam, with the beam's own.
    pub tributary: Term<'s>,
    pub span: Term<'s>,
    pub depth: Term<'s>,
    pub weight: Term<'s>,
}

/// A slab's effects are for each unit of its width, and a beam's are whole.
struct EffectUnits {
    load: Unit,
    moment: Unit,
    shear: Unit,
}

impl<'s> Member<'_, 's> {
    fn is_slab(&self) -> bool {
        matches!(self.role, Role::Slab { .. })
    }

    fn kind(&self) -> MemberKind {
        if self.is_slab() { MemberKind::Slab } else { MemberKind::Beam }
    }

    /// Between the supports' centers.
    fn length(&self) -> Term<'s> {
        self.spans[self.span]
    }

    fn units(&self) -> EffectUnits {
        match self.role {
            Role::Slab { .. } => EffectUnits { load: PSF, moment: KIP_FT_PER_FT, shear: KIP_PER_FT },
            Role::Beam { .. } => EffectUnits { load: KLF, moment: KIP_FT, shear: KIP },
        }
    }
}

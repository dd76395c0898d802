//! What the girders under planks share, whether they are steel or precast.

use crate::codes::Asce7;
use crate::codes::asce7::{Element, LiveLoad};
use crate::members::ServiceDeflection;
use crate::sheet::{Sheet, Term};

/// What a girder carries beside the planks and its own weight.
#[derive(Clone, Copy)]
pub struct GirderLoads<'s> {
    /// The width of floor on it.
    pub tributary: Term<'s>,
    /// Pressures.
    pub superimposed: Term<'s>,
    pub live: LiveLoad<'s>,
    /// A line load.
    pub facade: Option<Term<'s>>,
}

/// A girder that has been checked.
#[derive(Clone, Copy)]
pub struct Girder<'s> {
    pub span: Term<'s>,
    pub tributary: Term<'s>,
    /// For each unit of length, with any angles.
    pub weight: Term<'s>,
    pub deflection: ServiceDeflection<'s>,
    /// The modulus in vibration.
    pub dynamic_modulus: Term<'s>,
    pub inertia: Term<'s>,
    /// From the top of the floor to the bottom of the girder.
    pub floor_depth: Term<'s>,
}

impl<'s> GirderLoads<'s> {
    /// Records the live pressure on a girder of this `span`.
    pub fn reduced_live(&self, sheet: Sheet<'s>, code: Asce7, span: Term<'s>) -> Term<'s> {
        code.reduced_live(sheet, self.live, Element::Beam, span * self.tributary)
    }

    pub fn with_facade(&self, load: Term<'s>) -> Term<'s> {
        self.facade.map_or(load, |facade| load + facade)
    }
}

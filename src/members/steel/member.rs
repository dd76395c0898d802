//! A beam, girder or joist, as its checks found it.

use super::studs::StudLayout;
use crate::catalog::{Joist, WShape};
use crate::codes::aisc360::WSection;
use crate::members::ServiceDeflection;
use crate::members::w_beam::sprayed_perimeter;
use crate::sheet::{Notate, Sheet, Term, Text, ToText, text};
use crate::units::*;

#[derive(Clone, Copy, PartialEq)]
pub enum CatalogSize {
    W(&'static WShape),
    Joist(&'static Joist),
}

impl CatalogSize {
    /// In plf.
    pub fn weight(self) -> f64 {
        match self {
            Self::W(shape) => shape.weight,
            Self::Joist(joist) => joist.weight,
        }
    }
}

impl ToText for CatalogSize {
    fn append_to(&self, text: &mut Text) {
        match self {
            Self::W(shape) => shape.append_to(text),
            Self::Joist(joist) => joist.append_to(text),
        }
    }
}

/// What a search settles for one member.
#[derive(Clone, Copy)]
pub struct Pick {
    pub size: CatalogSize,
    /// The studs in each shear span. They count only where the member is composite and its studs are not given.
    pub studs: usize,
}

/// What the floor's depth and vibration need to know of a member.
#[derive(Clone, Copy)]
pub struct Profile<'s> {
    pub weight: Term<'s>,
    pub depth: Term<'s>,
    pub inertia: Term<'s>,
    /// A joist's is not listed.
    pub area: Option<Term<'s>>,
}

impl<'s> From<WSection<'s>> for Profile<'s> {
    fn from(section: WSection<'s>) -> Self {
        Self { weight: section.weight, depth: section.d, inertia: section.ix, area: Some(section.area) }
    }
}

#[derive(Clone, Copy)]
pub struct Member<'s> {
    pub pick: Pick,
    pub profile: Profile<'s>,
    pub section: Option<WSection<'s>>,
    pub span: Term<'s>,
    pub studs: Option<Term<'s>>,
    pub stud_layout: Option<StudLayout>,
    pub camber: Option<Term<'s>>,
    pub deflection: ServiceDeflection<'s>,
    /// Its weight, with 10 lb for each stud.
    pub economy: Term<'s>,
}

impl<'s> Member<'s> {
    pub(super) fn economy(sheet: Sheet<'s>, weight: Term<'s>, span: Term<'s>, studs: Option<Term<'s>>) -> Term<'s> {
        let name = "economy as W_e";
        match studs {
            Some(studs) => sheet.step(name, "Equivalent weight, at 10 lb per stud", LB, weight * span + studs * (10.0 * LB)),
            None => sheet.step(name, "Self-weight", LB, weight * span),
        }
    }

    /// Its camber, if it has any.
    pub fn actual_camber(&self) -> Option<Term<'s>> {
        self.camber.filter(|camber| camber.base() > 0.0)
    }

    /// "10 studs" and "¾ in camber", where it has them.
    pub fn fittings(&self) -> impl Iterator<Item = Text> {
        let segments = self.stud_layout.filter(|layout| matches!(layout, StudLayout::Segmented { .. }));
        let segments = segments.map(|layout| text!(" (", layout, " by segment)").to_text());
        let studs = self.studs.map(|studs| text!(studs.count(), " studs", segments).to_text());
        let camber = self.actual_camber().map(|camber| text!(camber.fractional(), " camber").to_text());
        studs.into_iter().chain(camber)
    }

    /// The surface that fireproofing covers. An open web is taken as a plate that is sprayed on both faces.
    pub fn sprayed_perimeter(&self) -> Term<'s> {
        self.section.as_ref().map_or(2.0 * self.profile.depth, sprayed_perimeter)
    }
}

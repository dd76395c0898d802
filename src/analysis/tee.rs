//! The gross properties of a T section.

use crate::sheet::{Sheet, Term};
use crate::units::*;

/// A flange on top of a stem.
#[derive(Clone, Copy)]
pub struct Tee<'s> {
    pub flange_width: Term<'s>,
    pub flange_thickness: Term<'s>,
    pub stem_width: Term<'s>,
    /// How far the stem stands out from the flange.
    pub projection: Term<'s>,
}

#[derive(Clone, Copy)]
pub struct Gross<'s> {
    pub inertia: Term<'s>,
    /// From the centroid to each face.
    pub to_top: Term<'s>,
    pub to_bottom: Term<'s>,
}

/// The names of the two steps that a T records.
#[derive(Clone, Copy)]
pub struct TeeNames {
    pub centroid: &'static str,
    pub inertia: &'static str,
}

impl<'s> Gross<'s> {
    pub fn of_rectangle(sheet: Sheet<'s>, name: &str, title: &str, width: Term<'s>, depth: Term<'s>) -> Self {
        Self { inertia: sheet.step(name, title, IN4, width * depth.pow(3) / 12.0), to_top: depth / 2.0, to_bottom: depth / 2.0 }
    }
}

impl<'s> Tee<'s> {
    pub fn area(&self) -> Term<'s> {
        self.flange_width * self.flange_thickness + self.stem_width * self.projection
    }

    /// Records the centroid's depth and the moment of inertia.
    pub fn record(&self, sheet: Sheet<'s>, names: TeeNames, title: &str) -> Gross<'s> {
        let Self { flange_width: b, flange_thickness: t, stem_width: bw, projection: p } = *self;
        let to_top = sheet.step(names.centroid, "Depth of the centroid", IN, (b * t.pow(2) / 2.0 + bw * p * (t + p / 2.0)) / self.area());
        let formula = b * t * (t.pow(2) / 12.0 + (to_top - t / 2.0).pow(2)) + bw * p * (p.pow(2) / 12.0 + (t + p / 2.0 - to_top).pow(2));
        Gross { inertia: sheet.step(names.inertia, title, IN4, formula), to_top, to_bottom: t + p - to_top }
    }
}

//! A plank's section, bare and with its topping.

use super::input::OwnSection;
use crate::catalog::PlankShape;
use crate::codes::Aci318;
use crate::codes::aci318::{Band, Bands};
use crate::members::pretensioned::Section;
use crate::sheet::{Designation, Given, Sheet, Term, Text, ToText};
use crate::units::*;

#[derive(Clone, Copy)]
pub enum Shape<'a> {
    Generic(&'static PlankShape),
    Own(&'a OwnSection),
}

/// A composite topping.
#[derive(Clone, Copy)]
pub struct Topping<'s> {
    pub thickness: Term<'s>,
    pub fc: Term<'s>,
}

/// A plank's figures without topping.
#[derive(Clone, Copy)]
pub struct Bare<'s> {
    pub depth: Term<'s>,
    pub width: Term<'s>,
    area: Term<'s>,
    inertia: Term<'s>,
    web: Term<'s>,
    volume_to_surface: Term<'s>,
    centroid: Term<'s>,
    pub weight: Term<'s>,
}

impl ToText for Shape<'_> {
    fn append_to(&self, text: &mut Text) {
        self.name().append_to(text);
    }
}

impl Designation for Shape<'_> {
    fn spelling(&self) -> String {
        self.name().to_owned()
    }
}

impl Shape<'_> {
    pub fn name(self) -> &'static str {
        match self {
            Self::Generic(shape) => &shape.name,
            Self::Own(_) => "custom",
        }
    }

    pub(super) fn record<'s>(self, sheet: Sheet<'s>, density: Term<'s>) -> Bare<'s> {
        let figure = |name: &str, title: &str, unit: Unit, listed: fn(&PlankShape) -> f64, given: fn(&OwnSection) -> &Given| match self {
            Self::Generic(shape) => sheet.cite(PlankShape::SOURCE).listed(name, title, unit, listed(shape) * unit),
            Self::Own(own) => sheet.input(name, title, unit, given(own)),
        };
        let depth = figure("h", "Depth", IN, |shape| shape.depth, |own| &own.depth);
        let width = figure("b", "Width", IN, |_| PlankShape::WIDTH, |own| &own.width);
        let area = figure("A", "Area", IN2, |shape| shape.area, |own| &own.area);
        let inertia = figure("I", "Moment of inertia", IN4, |shape| shape.inertia, |own| &own.inertia);
        let web = figure("bw", "Total web width", IN, |shape| shape.web, |own| &own.web);
        let volume_to_surface =
            figure("VS as V/S", "Volume-to-surface ratio", IN, |shape| shape.volume_to_surface, |own| &own.volume_to_surface);
        let own = if let Self::Own(own) = self { Some(own) } else { None };
        let centroid = sheet.input_or("yb", "Centroid above the soffit", IN, own.and_then(|own| own.centroid.as_ref()), depth / 2.0);
        let weight =
            sheet.input_or("weight as q_0", "Plank self-weight", PSF, own.and_then(|own| own.weight.as_ref()), area * density / width);
        Bare { depth, width, area, inertia, web, volume_to_surface, centroid, weight }
    }
}

impl<'s> Bare<'s> {
    /// The section with any topping.
    pub fn with_topping(&self, sheet: Sheet<'s>, code: Aci318, fc: Term<'s>, topping: Option<Topping<'s>>) -> Section<'s> {
        let Self { depth: h, width: b, area, inertia, web, volume_to_surface, centroid, .. } = *self;
        let bare = Section {
            depth: h,
            area,
            inertia,
            centroid,
            web,
            volume_to_surface,
            whole_depth: h,
            whole_centroid: centroid,
            whole_inertia: inertia,
            compression: self.bands(sheet, code, fc, topping),
        };
        let Some(Topping { thickness: t, fc: topping_fc }) = topping else {
            // The ids are those of a topped plank, but the sheet goes on with the bare section's own symbols.
            sheet.minor().step("ybc as y_b", "Centroid above the soffit", IN, centroid);
            sheet.minor().step("Ic as I", "Moment of inertia", IN4, inertia);
            return bare;
        };
        let added = sheet.step("A_topping as A_t", "Transformed area of the topping", IN2, b * t * (topping_fc / fc).sqrt());
        let axis = sheet.step("ybc", "Centroid of the composite section", IN, (area * centroid + added * (h + t / 2.0)) / (area + added));
        let whole_depth = sheet.step("H", "Depth of the composite section", IN, h + t);
        let whole_inertia = inertia + area * (axis - centroid).pow(2) + added * (t.pow(2) / 12.0 + (h + t / 2.0 - axis).pow(2));
        let whole_inertia = sheet.step("Ic", "Composite moment of inertia", IN4, whole_inertia);
        Section { whole_depth, whole_centroid: axis, whole_inertia, ..bare }
    }

    /// For the stress block the plank is two flanges on a web.
    fn bands(&self, sheet: Sheet<'s>, code: Aci318, fc: Term<'s>, topping: Option<Topping<'s>>) -> Bands<'s> {
        let Self { depth, width, area, web, .. } = *self;
        let thickness = sheet.step("hf", "Equivalent thickness of a flange", IN, (area - web * depth) / (2.0 * (width - web)));
        let flange = Band { thickness, width, fc };
        let webs = Band { thickness: depth - 2.0 * thickness, width: web, fc };
        let topping = topping.map(|Topping { thickness, fc }| Band { thickness, width, fc });
        let beta1 = code.stress_block_factor(sheet, topping.map_or(fc, |topping| topping.fc));
        Bands { bands: topping.into_iter().chain([flange, webs, flange]).collect(), beta1 }
    }
}

//! Two-way shear at a support, with the moment that the slab transfers to it. At an edge the slab is flush with the support.

use super::{Aci318, phi};
use crate::sheet::sketch::{Material, Section, Shape, Weight};
use crate::sheet::{Clause, Sheet, Term, max, min};
use crate::units::*;

/// The critical section, d/2 from the support.
#[derive(Clone, Copy)]
pub struct Perimeter<'s> {
    code: Aci318,
    /// The support's size along and across the frame.
    support: [Term<'s>; 2],
    pub is_edge: bool,
    pub depth: Term<'s>,
    pub b1: Term<'s>,
    pub b2: Term<'s>,
    pub length: Term<'s>,
}

/// What a perimeter needs to carry a moment.
#[derive(Clone, Copy)]
pub struct Eccentric<'s> {
    perimeter: Perimeter<'s>,
    /// From its centroid to its inner side.
    to_inner: Term<'s>,
    polar: Term<'s>,
    /// γv.
    pub share: Term<'s>,
}

impl Aci318 {
    pub fn punching(self) -> Clause {
        self.clause(["§11.12.2", "§11.11.2", "§11.11.2", "§22.6.5", "§22.6.5"])
    }

    pub fn moment_transfer(self) -> Clause {
        self.clause(["§13.5.3", "§13.5.3", "§13.5.3", "§8.4.2.3", "§8.4.2.2"])
    }

    fn eccentric_shear(self) -> Clause {
        self.clause(["§11.12.6", "§11.11.7", "§11.11.7", "§8.4.4.2", "§8.4.4.2"])
    }

    pub fn perimeter<'s>(self, sheet: Sheet<'s>, [c1, c2]: [Term<'s>; 2], depth: Term<'s>, is_edge: bool) -> Perimeter<'s> {
        let b1 = sheet.step("b1", "Perimeter's side along the frame", IN, if is_edge { c1 + depth / 2.0 } else { c1 + depth });
        let b2 = sheet.step("b2", "Perimeter's side across the frame", IN, c2 + depth);
        let length = sheet.step("bo", "Length of the perimeter", IN, if is_edge { 2.0 * b1 + b2 } else { 2.0 * (b1 + b2) });
        Perimeter { code: self, support: [c1, c2], is_edge, depth, b1, b2, length }
    }
}

impl<'s> Perimeter<'s> {
    /// αs.
    pub fn location_factor(&self) -> f64 {
        if self.is_edge { 30.0 } else { 40.0 }
    }

    pub fn direct_stress(&self, shear: Term<'s>) -> Term<'s> {
        shear / (self.length * self.depth)
    }

    pub fn eccentric(&self, sheet: Sheet<'s>) -> Eccentric<'s> {
        let (Self { b1, b2, depth: d, length, .. }, sheet) = (*self, sheet.cite(self.code.eccentric_shear()));
        let to_inner =
            sheet.step("cAB", "From its centroid to its inner side", IN, if self.is_edge { b1.pow(2) / length } else { b1 / 2.0 });
        let sides = if self.is_edge {
            d * (2.0 * b1.pow(3) / 3.0 - length * to_inner.pow(2))
        } else {
            d * b1.pow(3) / 6.0 + d * b2 * b1.pow(2) / 2.0
        };
        let polar = sheet.step("Jc", "Polar moment of inertia", IN4, b1 * d.pow(3) / 6.0 + sides);
        let share = sheet.step("gamma_v", "Share of the moment carried by shear", NUMBER, 1.0 - 1.0 / (1.0 + 2.0 / 3.0 * (b1 / b2).sqrt()));
        Eccentric { perimeter: *self, to_inner, polar, share }
    }

    /// Records `phivc` for a slab that is not prestressed, and gives it with λs.
    pub fn strength(&self, sheet: Sheet<'s>, fc: Term<'s>) -> [Term<'s>; 2] {
        let ([c1, c2], size_effect) = (self.support, self.code.size_effect(sheet, "", self.depth));
        let beta = sheet.step("beta", "Proportion of the support", NUMBER, if c1.at_least(c2).holds { c1 / c2 } else { c2 / c1 });
        let coefficient = min(min(4.0, 2.0 + 4.0 / beta), 2.0 + self.location_factor() * self.depth / self.length);
        let coefficient = if self.code == Aci318::E19 { size_effect * coefficient } else { coefficient };
        [
            sheet.cite(self.code.punching()).step("phivc as phiv_c", "Design shear stress", PSI, phi::SHEAR * coefficient * fc.sqrt_psi()),
            size_effect,
        ]
    }

    /// Records `phivc` at an interior column of a slab that is prestressed both ways. The tendons' slope is not counted.
    pub fn prestressed_strength(&self, sheet: Sheet<'s>, fc: Term<'s>, precompression: Term<'s>) -> Term<'s> {
        let stress =
            min(3.5, 1.5 + 40.0 * self.depth / self.length) * min(fc.sqrt_psi(), 70.0 * PSI) + 0.3 * min(precompression, 500.0 * PSI);
        sheet.cite(self.code.punching()).step("phivc as phiv_c", "Design shear stress, with the prestress", PSI, phi::SHEAR * stress)
    }

    /// The top steel that ACI 318-19 asks for within `width` over a column whose direct shear `stress` is high.
    pub fn least_top_steel(&self, stress: Term<'s>, size_effect: Term<'s>, [fc, fy]: [Term<'s>; 2], width: Term<'s>) -> Term<'s> {
        let is_high = stress.above(phi::SHEAR * (2.0 * size_effect * fc.sqrt_psi())).holds;
        if is_high { 5.0 * stress * width * self.length / (phi::SHEAR * (self.location_factor() * fy)) } else { 0.0.into() }
    }

    /// A plan of the support and its perimeter, with the frame running from left to right.
    pub fn drawing(&self) -> Section {
        let ([c1, c2], [b1, b2, d]) = (self.support.map(Term::base), [self.b1, self.b2, self.depth].map(Term::base));
        let (left, margin) = (if self.is_edge { 0.0 } else { -d / 2.0 }, d / 2.0);
        let mut section = Section {
            widths: vec![[0.0, c1], [left, left + b1]],
            heights: vec![[-c2 / 2.0, c2 / 2.0], [-b2 / 2.0, b2 / 2.0]],
            ..Section::default()
        };
        section.rectangle(
            Material::Beyond,
            [if self.is_edge { 0.0 } else { left - margin }, -b2 / 2.0 - margin],
            [left + b1 + margin, b2 / 2.0 + margin],
        );
        section.rectangle(Material::Concrete, [0.0, -c2 / 2.0], [c1, c2 / 2.0]);
        let corners = [[left, b2 / 2.0], [left + b1, b2 / 2.0], [left + b1, -b2 / 2.0], [left, -b2 / 2.0], [left, b2 / 2.0]];
        section.shapes.push(Shape::Line(Weight::Dashed, corners[..if self.is_edge { 4 } else { 5 }].to_vec()));
        section.callout([left + b1, b2 / 4.0], format!("Critical section, {} long", self.length));
        section.callout([c1 / 2.0, -c2 / 4.0], if self.is_edge { "Support, at the edge of the slab" } else { "Support" });
        section
    }
}

impl<'s> Eccentric<'s> {
    /// The moment about the perimeter's centroid, from that on the column's centreline. At an edge, hogging is positive.
    pub fn about_centroid(&self, moment: Term<'s>, shear: Term<'s>) -> Term<'s> {
        let Perimeter { is_edge, b1, support: [c1, _], .. } = self.perimeter;
        if is_edge { moment - shear * (b1 - self.to_inner - c1 / 2.0) } else { moment }
    }

    /// Records `Msc`, the size of `moment`, and `vu`.
    pub fn record_stress(&self, sheet: Sheet<'s>, shear: Term<'s>, moment: Term<'s>) -> [Term<'s>; 2] {
        let reversed = moment.base() < 0.0;
        let moment = sheet.step("Msc", "Moment that is transferred", KIP_FT, if reversed { moment.abs() } else { moment });
        [moment, sheet.step("vu", "Greatest shear stress", PSI, self.stress(shear, moment, reversed))]
    }

    /// The greatest stress on the perimeter. `moment` is a size; at an edge it may be `reversed`, and sag.
    fn stress(&self, shear: Term<'s>, moment: Term<'s>, reversed: bool) -> Term<'s> {
        let (direct, from_moment) = (self.perimeter.direct_stress(shear), |to_side: Term<'s>| self.share * moment * to_side / self.polar);
        if !self.perimeter.is_edge {
            return if shear.base() < 0.0 { direct.abs() } else { direct } + from_moment(self.to_inner);
        }
        let (inner, outer) = (from_moment(self.to_inner), from_moment(self.perimeter.b1 - self.to_inner));
        let [a, b] = if reversed { [direct + outer, direct - inner] } else { [direct + inner, direct - outer] };
        max(if shear.base() < 0.0 { a.abs() } else { a }, b.abs())
    }
}

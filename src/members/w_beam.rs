//! A W shape on a simple span, without help from the slab.

use super::simple_span::{Factored, Load, SimpleSpan, Variable};
use crate::catalog::WShape;
use crate::codes::aisc360::{Bracing, SegmentMoments, Steel, WBeam, WSection};
use crate::input::*;
use crate::members::{Basis, ServiceDeflection};
use crate::sheet::sketch::{IShape, Point, Section, inches};
use crate::sheet::{Given, Notate, Refusal, Sheet, Size, Term, Text, text};

use crate::units::*;

block! {
    #[derive(Clone, Debug)]
    pub struct WInput {
        /// A W shape, such as W18x35.
        section: Size<&'static WShape> = w_shape().or_designed(),
        /// The maximum depth d of a shape that the search may choose.
        max_depth: Option<Given> = measure(IN, 4.0, 60.0).optional(),
        /// The camber. Left out, it is designed for a composite member, and none for a plain one.
        camber: Size<Given> = measure(IN, 0.0, 8.0).or_designed(),
    }
}

/// True if a member of this depth, in inches, is within the search's limit.
pub fn is_within(depth: f64, limit: Option<&Given>) -> bool {
    limit.is_none_or(|limit| at_most(depth, limit.to(IN)))
}

/// A limit that steers a search can still be broken by a size that is given.
pub fn warn_if_too_deep<'s>(sheet: Sheet<'s>, name: &str, depth: Term<'s>, limit: Option<&Given>) {
    if let Some(limit) = limit.filter(|_| !is_within(depth.base(), limit)) {
        sheet.warn(text!("The specified ", name, " is ", depth, " deep, which is over its maximum depth of ", limit.to(IN) * IN, "."));
    }
}

impl WInput {
    /// The given shape, or else every W of 8 in or more within `max_depth`, from the lightest.
    pub fn candidates(&self) -> Result<Vec<&'static WShape>, Refusal> {
        if let Some(shape) = self.section.given {
            return Ok(vec![shape]);
        }
        let shapes: Vec<_> =
            WShape::all().iter().filter(|shape| shape.nominal_depth() >= 8 && is_within(shape.d, self.max_depth.as_ref())).collect();
        match &self.max_depth {
            Some(limit) if shapes.is_empty() => {
                Err(limit.key.refuse("no W8 or deeper shape is this shallow", "allow at least 8 in, or give a `section`"))
            }
            _ => Ok(shapes),
        }
    }

    /// The camber of a plain member: none unless it is given.
    pub fn plain_camber<'s>(&self, sheet: Sheet<'s>) -> Term<'s> {
        match &self.camber.given {
            Some(camber) => sheet.input("camber as c", "Camber", IN, camber),
            None => sheet.assumed("camber as c", "Camber", IN, 0.0 * IN),
        }
    }
}

/// A shape in its place.
#[derive(Clone, Copy)]
pub struct SteelMember<'a, 's> {
    pub basis: Basis<'a, 's>,
    pub beam: WBeam<'s>,
    pub steel: Steel<'s>,
    pub span: SimpleSpan<'s>,
}

impl<'s> SteelMember<'_, 's> {
    /// Records `phiMn`, followed by `suffix`, of the bare shape under `factored`. Point loads are its only braces.
    pub fn bare_strength(&self, sheet: Sheet<'s>, suffix: &str, factored: Factored<'s>) -> Term<'s> {
        let code = self.basis.codes.steel;
        let bracing = self.span.points.map(|points| {
            let length = sheet.step("Lb", "Unbraced length between supported members", FT, points.spacing);
            // The segment that holds midspan, or ends at it.
            let passed = (points.spaces.count() - 1) / 2;
            let moment_at = |name: &str, share: f64| {
                let title = format_args!("Location of point {name}, middle unbraced segment");
                let x = sheet.step(format_args!("x{name}"), title, FT, (passed as f64 + share) * points.spacing);
                sheet.step(
                    format_args!("M{name}"),
                    format_args!("Factored moment at point {name}"),
                    KIP_FT,
                    self.span.moment_at(factored.load, x, passed),
                )
            };
            let moments = SegmentMoments {
                greatest: factored.moment,
                quarter: moment_at("A", 0.25),
                middle: moment_at("B", 0.5),
                three_quarter: moment_at("C", 0.75),
            };
            Bracing { length, cb: code.moment_gradient(sheet, moments) }
        });
        code.flexural_strength(sheet, suffix, &self.beam, self.steel, bracing)
    }

    pub fn check_shear(&self, sheet: Sheet<'s>, factored: Factored<'s>) {
        let code = self.basis.codes.steel;
        sheet.heading("Shear");
        let shear = sheet.step("Vu", "Factored shear", KIP, self.span.shear(factored.load));
        self.span.sketch(sheet, factored, shear);
        let strength = code.shear_strength(sheet, &self.beam.section, self.steel);
        sheet.cite(code.shear()).check("shear", "Shear", shear, strength);
    }

    /// Checks it as a plain member, and gives its deflection.
    pub fn check_plain(
        &self,
        sheet: Sheet<'s>,
        dead: Load<'s>,
        live: Load<'s>,
        variable: Variable<'s>,
        camber: Term<'s>,
    ) -> ServiceDeflection<'s> {
        let factored = self.span.factor(sheet, self.basis.codes.loads, "", dead, variable);
        sheet.heading("Flexure");
        let strength = self.bare_strength(sheet, "", factored);
        sheet.cite(self.basis.codes.steel.flexure()).check("flexure", "Flexure", factored.moment, strength);
        self.check_shear(sheet, factored);

        sheet.heading("Deflection");
        let deflection = |load| self.span.deflection(load, self.steel.modulus, self.beam.section.ix);
        let under_dead = sheet.step("delta_dead as Δ_D", "Dead load deflection", IN, deflection(dead));
        let under_live = sheet.step("delta_live as Δ_L", "Live load deflection", IN, deflection(live));
        let total = sheet.step("delta_total as Δ_T", "Total deflection, less camber", IN, under_dead + under_live - camber);
        self.basis.criteria.check_deflections(sheet, under_live, total, self.span.length);
        ServiceDeflection::of_steel(under_live, total)
    }
}

/// Practice avoids a span over 30 times the nominal depth, and a camber over L/240 or 2.5 in. Lengths are in inches.
pub fn is_slender(shape: &WShape, span: f64, camber: f64) -> bool {
    !at_most(span, 30.0 * f64::from(shape.nominal_depth())) || !at_most(camber, (span / 240.0).min(2.5))
}

pub fn warn_if_slender<'s>(sheet: Sheet<'s>, name: &str, shape: &WShape, span: Term<'s>, camber: Term<'s>) {
    if sheet.is_recording() && is_slender(shape, span.base(), camber.base()) {
        let ratio = span.base() / f64::from(shape.nominal_depth()) * NUMBER;
        let camber = (camber.base() > 0.0).then(|| Text::from(text!(", with ", camber.fractional(), " of camber")));
        let usual = ". Usual limits are 30 times the depth, and a camber of L/240 or 2½ in.";
        sheet.warn(text!(
            "The ",
            shape,
            " ",
            name,
            " is slender: its span is ",
            ratio.to_places(1),
            " times its nominal depth",
            camber,
            usual
        ));
    }
}

/// The surface that fireproofing covers: all but the top of the top flange.
pub fn sprayed_perimeter<'s>(section: &WSection<'s>) -> Term<'s> {
    2.0 * section.d + 3.0 * section.bf - 2.0 * section.tw
}

/// Draws `shape` in section, with the middle of its top flange at `top`.
pub fn draw_w(section: &mut Section, shape: &WShape, top: Point) {
    let outline = IShape {
        depth: inches(shape.d),
        flange_width: inches(shape.bf),
        flange_thickness: inches(shape.tf),
        web_thickness: inches(shape.tw),
    };
    section.i_shape(outline, top);
}

//! The bare deck as a form, under wet concrete and workers.

use super::{DeckStrip, deflection_coefficient};
use crate::sheet::{Sheet, Term, min};
use crate::units::*;

/// The coefficients of the positive moment in a sheet.
struct SpanCoefficients {
    /// Of P·l.
    point: f64,
    /// Of w·l².
    uniform: f64,
}

impl SpanCoefficients {
    fn over(spans: usize) -> Self {
        match spans {
            ..=1 => Self { point: 0.25, uniform: 0.125 },
            2 => Self { point: 0.203, uniform: 0.096 },
            _ => Self { point: 0.20, uniform: 0.094 },
        }
    }
}

/// The coefficients at an interior support: of w·l² for the moment, and of w·l for the others.
struct SupportCoefficients {
    moment: f64,
    shear: f64,
    reaction: f64,
}

impl SupportCoefficients {
    fn over(spans: usize) -> Self {
        match spans {
            2 => Self { moment: 0.125, shear: 0.625, reaction: 1.25 },
            _ => Self { moment: 0.117, shear: 0.617, reaction: 1.10 },
        }
    }
}

impl<'s> DeckStrip<'s> {
    /// The longest span that carries the wet concrete without shores, for sheets over `spans` spans.
    pub fn unshored_span(&self, sheet: Sheet<'s>, spans: usize) -> Term<'s> {
        // The ponding allowance is not SDI's. It brings these spans into line with the maker's table.
        let ponding = sheet.assumed("ponding as q_p", "Allowance for ponded concrete", PSF, 3.0 * PSF);
        let sheet = sheet.cite(Self::standard(self.deck));
        let uniform = sheet.listed("construction_load as q_2", "Uniform construction load", PSF, 20.0 * PSF);
        let point = sheet.listed("P", "Concentrated construction load", LB, 150.0 * LB);
        let wet = sheet.step("w1", "Wet concrete and deck load on the strip", PLF, (self.weight + ponding) * self.width);
        let total = sheet.step("w", "Wet concrete, deck and construction load on the strip", PLF, wet + uniform * self.width);
        let strength = sheet.step("Mp as M_ap", "Allowable positive moment", LB_IN, self.allowed_stress * self.positive_modulus);

        let SpanCoefficients { point: a, uniform: c } = SpanCoefficients::over(spans);
        let under_point = (((a * point).pow(2) + 4.0 * (c * wet) * strength).sqrt() - a * point) / (2.0 * (c * wet));
        let mut longest = sheet.step("span_point as l_1", "Span for bending under the concentrated load", FT, under_point);
        longest =
            min(longest, sheet.step("span_uniform as l_2", "Span for bending under the uniform load", FT, (strength / (c * total)).sqrt()));
        let stiffness = self.modulus * self.inertia;
        let k = deflection_coefficient(spans);
        let sagging = min((stiffness / (180.0 * (k * wet))).pow(1.0 / 3.0), (0.75 * IN * stiffness / (k * wet)).pow(0.25));
        longest = min(longest, sheet.step("span_deflection as l_3", "Span for deflection, lesser of l/180 and ¾ in", FT, sagging));
        if spans > 1 {
            longest = self.spans_over_support(sheet, spans, total).fold(longest, min);
        }
        sheet.step("max_span as l_max", "Maximum unshored span", FT, longest)
    }

    /// The spans that bending with shear, and web crippling, allow at an interior support.
    fn spans_over_support(&self, sheet: Sheet<'s>, spans: usize, load: Term<'s>) -> impl Iterator<Item = Term<'s>> {
        let coefficients = SupportCoefficients::over(spans);
        let bending = (self.allowed_stress * self.negative_modulus / (coefficients.moment * load)).sqrt();
        let bending = sheet.step("span_negative as l_M", "Span for negative bending alone", FT, bending);
        let shear = sheet.step("span_shear as l_V", "Span for shear alone", FT, self.shear / (coefficients.shear * load));
        let ratio = sheet.step("span_ratio as u", "Bending and shear interaction term", NUMBER, (bending / shear).pow(2));
        let both = bending * (((ratio.pow(2) + 4.0).sqrt() - ratio) / 2.0).sqrt();
        let both = sheet.step("span_support as l_4", "Span for combined bending and shear", FT, both);
        let crippling = self
            .reaction
            .map(|reaction| sheet.step("span_crippling as l_5", "Span for web crippling", FT, reaction / (coefficients.reaction * load)));
        std::iter::once(both).chain(crippling)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::codes::sdi::tests::strip;
    use crate::testing::{assert_near, with_sheet};

    /// Published: the maker's table for three spans (deck-shoring.yaml and aisc-example-i1.yaml in tests/reference/steel).
    #[test]
    fn unshored_span() {
        for (name, topping, span) in [("2VLI20", 3.5 * IN, 9.42 * FT), ("3VLI18", 4.5 * IN, 13.0 * FT)] {
            with_sheet(|sheet| assert_near(strip(sheet, name, topping).unshored_span(sheet, 3), span, 0.003));
        }
    }
}

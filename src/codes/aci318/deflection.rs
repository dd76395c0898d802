//! Cracked and long-term deflection of reinforced members.

use super::{Aci318, BAR_MODULUS, Flange, Reinforced, Shape};
use crate::analysis::{Ends, SpanMoments};
use crate::sheet::{Clause, Sheet, Term, min};
use crate::units::*;

/// λΔ after five years, without compression steel.
pub const LONG_TERM_MULTIPLIER: f64 = 2.0;

/// One section's stiffness before and after it cracks.
#[derive(Clone, Copy)]
pub struct Stiffness<'s> {
    pub gross: Term<'s>,
    cracked: Term<'s>,
    cracking_moment: Term<'s>,
}

/// Immediate deflections.
#[derive(Clone, Copy)]
pub struct Deflections<'s> {
    pub dead: Term<'s>,
    pub total: Term<'s>,
}

impl<'s> Deflections<'s> {
    pub fn live(self) -> Term<'s> {
        self.total - self.dead
    }

    /// After five years of creep, with a quarter of the live load sustained.
    pub fn long_term(self) -> Term<'s> {
        LONG_TERM_MULTIPLIER * (self.dead + 0.25 * self.live()) + self.live()
    }

    /// After finishes that are attached at three months, when ξ has reached half of its final value.
    pub fn after_finishes(self) -> Term<'s> {
        self.dead + 1.5 * self.live()
    }
}

impl Aci318 {
    /// The span over the deflection allowed after attaching elements that sag is not likely to damage.
    pub const SPAN_OVER_HARMLESS_DEFLECTION: f64 = 240.0;

    pub fn deflection_limits(self) -> Clause {
        self.either("Table 9.5(b)", "Table 24.2.2")
    }

    pub fn long_term_deflection(self) -> Clause {
        self.either("§9.5.2.5", "§24.2.4.1")
    }

    fn effective_inertia(self) -> Clause {
        self.either("§9.5.2.3", "§24.2.3.5")
    }
}

impl<'s> Reinforced<'s> {
    /// The material whose Ie vibration takes, if it is not this one. Under every edition it is that of ACI 318-19.
    pub fn for_vibration(&self) -> Option<Self> {
        (self.code != Aci318::E19).then(|| {
            let mut material = *self;
            material.code = Aci318::E19;
            material
        })
    }

    /// Records `Mcr` and `Icr`, for a `gross` inertia whose tension face lies `to_face` from the centroid.
    pub fn stiffness(&self, sheet: Sheet<'s>, gross: Term<'s>, to_face: Term<'s>, shape: Shape<'s>, steel: Term<'s>) -> Stiffness<'s> {
        let cracking_moment =
            sheet.cite(self.code.effective_inertia()).step("Mcr", "Cracking moment", KIP_FT, 7.5 * self.fc.sqrt_psi() * gross / to_face);
        let Shape { width: b, depth: d, .. } = shape;
        let steel = sheet.step("nAs as A_tr", "Transformed area of reinforcement", IN2, BAR_MODULUS / self.modulus * steel);
        let in_flange = ((steel.pow(2) + 2.0 * b * d * steel).sqrt() - steel) / b;
        let name = "kd as y_cr";
        let title = "Neutral axis depth of the cracked section";
        let (axis, concrete) = match shape.tee.filter(|flange| in_flange.above(flange.thickness).holds) {
            None => {
                let axis = sheet.step(name, title, IN, in_flange);
                (axis, b * axis.pow(3) / 3.0)
            }
            Some(Flange { thickness: t, web }) => {
                let flanges = sheet.step("Af", "Area of the overhanging flanges", IN2, (b - web) * t);
                let axis = sheet.step(
                    name,
                    title,
                    IN,
                    (((steel + flanges).pow(2) + web * (2.0 * d * steel + t * flanges)).sqrt() - steel - flanges) / web,
                );
                (axis, web * axis.pow(3) / 3.0 + flanges * (t.pow(2) / 12.0 + (axis - t / 2.0).pow(2)))
            }
        };
        Stiffness {
            gross,
            cracked: sheet.step("Icr", "Cracked moment of inertia", IN4, concrete + steel * (d - axis).pow(2)),
            cracking_moment,
        }
    }

    /// Records a span's `Ie`, followed by `suffix`, from its left, middle and right sections. An outer end has none.
    /// Each of `moments` is positive where it bends its section the usual way.
    pub fn span_inertia(
        &self,
        sheet: Sheet<'s>,
        suffix: &str,
        ends: Ends<Option<Stiffness<'s>>>,
        middle: Stiffness<'s>,
        moments: SpanMoments<Term<'s>>,
    ) -> Term<'s> {
        let cited = sheet.cite(self.code.effective_inertia());
        let effective = |place: &str, title: &str, section: Stiffness<'s>, moment: Term<'s>| {
            let Stiffness { gross, cracked, cracking_moment } = section;
            let threshold = if self.code == Aci318::E19 { 2.0 / 3.0 * cracking_moment } else { cracking_moment };
            let cracks = moment.above(threshold);
            let inertia = match (cracks.holds, self.code) {
                (false, _) => gross,
                (true, Aci318::E19) => cracked / (1.0 - (threshold / moment).pow(2) * (1.0 - cracked / gross)),
                (true, _) => cracked + (gross - cracked) * (cracking_moment / moment).pow(3),
            };
            let inertia = if inertia.above(middle.gross).holds { min(inertia, middle.gross) } else { inertia };
            cited.because(cracks).step(
                format_args!("Ie_{place}{suffix}"),
                format_args!("Effective moment of inertia {title}"),
                IN4,
                inertia,
            )
        };
        let at_middle = effective("mid", "at midspan", middle, moments.middle);
        let left = ends.left.map(|section| effective("left", "at the left end", section, moments.left));
        let right = ends.right.map(|section| effective("right", "at the right end", section, moments.right));
        let mean = match (left, right) {
            (Some(left), Some(right)) => 0.70 * at_middle + 0.15 * (left + right),
            (Some(end), None) | (None, Some(end)) => 0.85 * at_middle + 0.15 * end,
            (None, None) => at_middle,
        };
        sheet.step(format_args!("Ie{suffix}"), "Average effective moment of inertia", IN4, mean)
    }

    /// Under a uniform load, with the hogging end moments positive.
    pub fn uniform_deflection(
        &self,
        length: Term<'s>,
        SpanMoments { left, middle, right }: SpanMoments<Term<'s>>,
        inertia: Term<'s>,
    ) -> Term<'s> {
        5.0 * length.pow(2) * (middle - 0.1 * (left + right)) / (48.0 * self.modulus * inertia)
    }
}

/// Figures are model-computed from the standard's formulas.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    fn materials(sheet: Sheet<'_>, code: Aci318) -> Reinforced<'_> {
        code.reinforced(sheet, given(sheet, "fc", 4.0 * KSI), given(sheet, "fy", 60.0 * KSI))
    }

    fn rectangle<'s>(sheet: Sheet<'s>, rc: &Reinforced<'s>) -> Stiffness<'s> {
        let shape = Shape::rectangle(given(sheet, "b", 12.0 * IN), given(sheet, "d", 17.5 * IN));
        rc.stiffness(sheet, given(sheet, "Ig", 8000.0 * IN4), given(sheet, "yt", 10.0 * IN), shape, given(sheet, "As", 2.0 * IN2))
    }

    #[test]
    fn a_rectangle_cracks_at_its_modulus_of_rupture() {
        with_sheet(|sheet| {
            let stiffness = rectangle(sheet, &materials(sheet, Aci318::E14));
            assert_near(stiffness.cracking_moment, 31.623 * KIP_FT, 1e-4);
            // n·As is 16.09 in², and the neutral axis lies at 5.639 in.
            assert_near(stiffness.cracked, 2980.7 * IN4, 1e-3);
        });
    }

    #[test]
    fn the_effective_inertia_changes_its_formula_in_2019() {
        with_sheet(|sheet| {
            // At twice the cracking moment: 2981 + 5019 / 8, and 2981 / (1 − 0.6274 / 9). The one continuous end is not cracked.
            for (name, code, at_middle) in [("a", Aci318::E14, 3608.1), ("b", Aci318::E19, 3204.1)] {
                let place = sheet.scope(name, "");
                let rc = materials(place, code);
                let section = rectangle(place, &rc);
                let small = given(place, "small", 1.0 * KIP_FT);
                let moments = SpanMoments { left: small, middle: 2.0 * section.cracking_moment, right: small };
                let inertia = rc.span_inertia(place, "", Ends { left: None, right: Some(section) }, section, moments);
                assert_near(inertia, (0.85 * at_middle + 0.15 * 8000.0) * IN4, 1e-3);
            }
        });
    }

    #[test]
    fn a_fixed_span_deflects_as_beam_theory_says() {
        with_sheet(|sheet| {
            // 1 klf on 24 ft: wL⁴ / 384EI.
            let end = given(sheet, "end", 48.0 * KIP_FT);
            let moments = SpanMoments { left: end, middle: end / 2.0, right: end };
            let deflection =
                materials(sheet, Aci318::E19).uniform_deflection(given(sheet, "L", 24.0 * FT), moments, given(sheet, "I", 1000.0 * IN4));
            assert_near(deflection, 0.41415 * IN, 1e-3);
        });
    }

    #[test]
    fn creep_acts_on_the_sustained_load() {
        with_sheet(|sheet| {
            let deflections = Deflections { dead: given(sheet, "dead", 0.3 * IN), total: given(sheet, "total", 0.5 * IN) };
            assert_near(deflections.long_term(), 0.9 * IN, 1e-9);
            assert_near(deflections.after_finishes(), 0.6 * IN, 1e-9);
        });
    }
}

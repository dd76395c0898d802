//! Chapter F: flexure of W shapes about the strong axis. Up to Fy = 65 ksi every web is compact and no flange is slender.

use super::{Aisc360, Steel, WBeam, phi};
use crate::catalog::WShape;
use crate::sheet::{Clause, Sheet, Term, min};
use crate::units::*;

/// A compression flange that is held only at points.
#[derive(Clone, Copy)]
pub struct Bracing<'s> {
    pub length: Term<'s>,
    pub cb: Term<'s>,
}

/// The moments in an unbraced segment.
#[derive(Clone, Copy)]
pub struct SegmentMoments<'s> {
    pub greatest: Term<'s>,
    pub quarter: Term<'s>,
    pub middle: Term<'s>,
    pub three_quarter: Term<'s>,
}

impl Aisc360 {
    pub fn flexure(self) -> Clause {
        self.at("§F2, §F3")
    }

    /// Records `Cb`.
    pub fn moment_gradient<'s>(self, sheet: Sheet<'s>, moments: SegmentMoments<'s>) -> Term<'s> {
        let SegmentMoments { greatest, quarter, middle, three_quarter } = moments;
        let cb = 12.5 * greatest / (2.5 * greatest + 3.0 * quarter + 4.0 * middle + 3.0 * three_quarter);
        sheet.cite(self.at("Eq. F1-1")).step("Cb", "Lateral-torsional buckling modification factor", NUMBER, cb)
    }

    /// Records `phiMn`, with `suffix` after its name. Without `bracing` the flange is held throughout.
    pub fn flexural_strength<'s>(
        self,
        sheet: Sheet<'s>,
        suffix: &str,
        beam: &WBeam<'s>,
        steel: Steel<'s>,
        bracing: Option<Bracing<'s>>,
    ) -> Term<'s> {
        let plastic = sheet.cite(self.at("Eq. F2-1")).step("Mp", "Plastic moment", KIP_FT, steel.fy * beam.zx);
        let limits = [
            self.flange_buckling(sheet, beam, steel, plastic),
            bracing.and_then(|bracing| self.lateral_buckling(sheet, beam, steel, plastic, bracing)),
        ];
        let nominal = limits.into_iter().flatten().fold(plastic, min);
        sheet.cite(self.at("§F1")).step(format_args!("phiMn{suffix}"), "Design flexural strength", KIP_FT, phi::FLEXURE * nominal)
    }

    fn flange_buckling<'s>(
        self,
        sheet: Sheet<'s>,
        beam: &WBeam<'s>,
        Steel { fy, modulus }: Steel<'s>,
        plastic: Term<'s>,
    ) -> Option<Term<'s>> {
        let limits = sheet.cite(self.clause(["Table B4.1", "Table B4.1b", "Table B4.1b", "Table B4.1b"]));
        let slenderness = sheet.step("lambda_f", "Flange width-to-thickness ratio", NUMBER, beam.section.bf / (2.0 * beam.section.tf));
        let compact = limits.step("lambda_pf", "Limiting width-to-thickness ratio, compact flange", NUMBER, 0.38 * (modulus / fy).sqrt());
        let is_noncompact = slenderness.above(compact);
        if !is_noncompact.holds {
            sheet.because(is_noncompact).choice("flange", "Flange", "compact");
            return None;
        }
        let noncompact = limits.step("lambda_rf", "Limiting width-to-thickness ratio, noncompact flange", NUMBER, (modulus / fy).sqrt());
        let moment = plastic - (plastic - 0.7 * fy * beam.sx) * ((slenderness - compact) / (noncompact - compact));
        Some(sheet.cite(self.at("Eq. F3-1")).because(is_noncompact).step(
            "Mn_flb as M_FLB",
            "Nominal flexural strength, flange local buckling",
            KIP_FT,
            moment,
        ))
    }

    fn lateral_buckling<'s>(
        self,
        sheet: Sheet<'s>,
        beam: &WBeam<'s>,
        steel: Steel<'s>,
        plastic: Term<'s>,
        bracing: Bracing<'s>,
    ) -> Option<Term<'s>> {
        let Steel { fy, modulus } = steel;
        let Bracing { length, cb } = bracing;
        let shape = beam.section.shape;
        let table = sheet.cite(WShape::SOURCE);
        let ry = table.listed("ry", "Radius of gyration, weak axis", IN, shape.ry * IN);
        let rts = table.listed("rts", "Effective radius of gyration", IN, shape.rts * IN);
        let j = table.listed("J", "Torsional constant", IN4, shape.j * IN4);
        let ho = table.listed("ho", "Distance between flange centroids", IN, shape.ho * IN);
        let lp = sheet.cite(self.at("Eq. F2-5")).step("Lp", "Limiting unbraced length for yielding", FT, 1.76 * ry * (modulus / fy).sqrt());
        let torsion = sheet.step("torsion as j", "Torsional term, with c = 1", NUMBER, j / (beam.sx * ho));
        let lr = 1.95 * rts * (modulus / (0.7 * fy)) * (torsion + (torsion.pow(2) + 6.76 * (0.7 * fy / modulus).pow(2)).sqrt()).sqrt();
        let lr = sheet.cite(self.at("Eq. F2-6")).step("Lr", "Limiting unbraced length for inelastic buckling", FT, lr);

        let buckles = length.above(lp);
        let is_elastic = length.above(lr);
        let name = "Mn_ltb as M_LTB";
        let title = "Lateral-torsional buckling strength";
        if !buckles.holds {
            sheet.because(buckles).choice("buckling", title, "does not apply");
            return None;
        }
        if !is_elastic.holds {
            let moment = cb * (plastic - (plastic - 0.7 * fy * beam.sx) * ((length - lp) / (lr - lp)));
            return Some(sheet.cite(self.at("Eq. F2-2")).because(is_elastic).step(name, title, KIP_FT, moment));
        }
        let stress = cb * Term::PI.pow(2) * modulus / (length / rts).pow(2) * (1.0 + 0.078 * torsion * (length / rts).pow(2)).sqrt();
        let stress = sheet.cite(self.at("Eq. F2-4")).because(is_elastic).step("Fcr", "Elastic buckling stress", KSI, stress);
        Some(sheet.cite(self.at("Eq. F2-3")).step(name, title, KIP_FT, stress * beam.sx))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::codes::aisc360::fixtures::{beam, steel};
    use crate::testing::{assert_near, given, with_sheet};

    fn assert_strength(name: &str, bracing: Option<Bracing<'static>>, expected: Amount) {
        with_sheet(|sheet| {
            let bracing = bracing
                .map(|Bracing { length, cb }| Bracing { length: given(sheet, "Lb", length.amount()), cb: given(sheet, "Cb", cb.amount()) });
            assert_near(Aisc360::E16.flexural_strength(sheet, "", &beam(sheet, name), steel(sheet, 50.0), bracing), expected, 0.002);
        });
    }

    /// AISC Design Example F.1-1A, as recalled.
    #[test]
    fn a_braced_compact_shape_yields() {
        assert_strength("W18x50", None, 379.0 * KIP_FT);
    }

    /// Computed from Eq. F3-1.
    #[test]
    fn a_noncompact_flange_buckles() {
        assert_strength("W21x48", None, 397.95 * KIP_FT);
    }

    /// Computed from Eq. F2-2.
    #[test]
    fn a_short_segment_buckles_inelastically() {
        assert_strength("W18x50", Some(Bracing { length: (140.0 * IN).into(), cb: 1.01.into() }), 305.4 * KIP_FT);
    }

    /// Computed from Eq. F2-3 and F2-4.
    #[test]
    fn a_long_segment_buckles_elastically() {
        assert_strength("W18x50", Some(Bracing { length: (210.0 * IN).into(), cb: 1.3.into() }), 287.8 * KIP_FT);
    }

    /// Computed from Eq. F1-1 for a parabola: 12.5 / 11.
    #[test]
    fn moment_gradient_of_a_uniform_load() {
        with_sheet(|sheet| {
            let middle = given(sheet, "MB", 100.0 * KIP_FT);
            let quarter = given(sheet, "MA", 75.0 * KIP_FT);
            let moments = SegmentMoments { greatest: middle, quarter, middle, three_quarter: quarter };
            assert_near(Aisc360::E16.moment_gradient(sheet, moments), 1.1364 * NUMBER, 0.001);
        });
    }
}

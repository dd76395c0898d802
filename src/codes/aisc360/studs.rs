//! Chapter I: ¾ in headed studs, welded through steel deck.

use super::Aisc360;
use crate::sheet::{Clause, Sheet, Term, min};
use crate::units::*;

const DIAMETER: Amount = Amount::new(0.75, IN);
/// §I8.2d: six diameters, along the member.
pub const LEAST_STUD_PITCH: Amount = Amount::new(4.5, IN);
/// §I8.1: a stud that is not over the web needs a flange as thick as its diameter over 2.5.
pub const LEAST_FLANGE_OFF_THE_WEB: Amount = Amount::new(0.3, IN);

/// How the deck's ribs lie on the member.
#[derive(Clone, Copy)]
pub enum Ribs<'s> {
    /// With the studs in the weak position.
    Across,
    Along {
        width: Term<'s>,
        height: Term<'s>,
    },
}

#[derive(Clone, Copy)]
pub struct StudStrength<'s> {
    pub single: Term<'s>,
    /// Of each of two studs in one rib, where the ribs cross the member.
    pub paired: Option<Term<'s>>,
}

impl Aisc360 {
    pub fn stud_strength(self) -> Clause {
        self.in_chapter_i("§I3.2d(3)", "§I8.2a")
    }

    pub fn stud_spacing(self) -> Clause {
        self.in_chapter_i("§I3.2d(6)", "§I8.2d")
    }

    pub fn studs_to_point_load(self) -> Clause {
        self.in_chapter_i("§I3.2d(6)", "§I8.2c")
    }

    /// The editions before 2016 do not ask for ductility of the shear connection.
    pub fn requires_stud_ductility(self) -> bool {
        self >= Self::E16
    }

    pub fn stud_ductility(self) -> Clause {
        if self.requires_stud_ductility() { self.at("§I3.2d.1") } else { Self::E16.at("§I3.2d.1") }
    }

    /// Records `Qn`, for concrete of strength `fc` and modulus `ec`.
    pub fn stud<'s>(self, sheet: Sheet<'s>, fc: Term<'s>, ec: Term<'s>, ribs: Ribs<'s>) -> StudStrength<'s> {
        let diameter = sheet.assumed("stud_diameter as d_sa", "Stud diameter", IN, DIAMETER);
        let fu = sheet.assumed("Fu", "Specified minimum stud tensile strength", KSI, 65.0 * KSI);
        let area = sheet.step("Asa", "Stud shank area", IN2, Term::PI * diameter.pow(2) / 4.0);
        let sheet = sheet.cite(self.stud_strength());
        let rg = match ribs {
            Ribs::Across => sheet.step("Rg", "Group factor, one stud per rib", NUMBER, 1.0),
            Ribs::Along { width, height } => {
                let is_wide = (width / height).at_least(1.5);
                sheet.because(is_wide).step("Rg", "Group factor", NUMBER, if is_wide.holds { 1.0 } else { 0.85 })
            }
        };
        let rp = match ribs {
            Ribs::Across => sheet.step("Rp", "Position factor, weak position", NUMBER, 0.6),
            Ribs::Along { .. } => sheet.step("Rp", "Position factor, deck parallel to the member", NUMBER, 0.75),
        };
        let strength = |rg: Term<'s>| min(0.5 * area * (fc * ec).sqrt(), rg * rp * area * fu);
        let single = sheet.step("Qn", "Nominal stud shear strength", KIP, strength(rg));
        let paired = || sheet.step("Qn_pair as Q_n2", "Nominal stud shear strength, two studs per rib", KIP, strength(0.85.into()));
        StudStrength { single, paired: matches!(ribs, Ribs::Across).then(paired) }
    }

    /// Records `s_max`.
    pub fn greatest_stud_spacing<'s>(self, sheet: Sheet<'s>, slab_depth: Term<'s>) -> Term<'s> {
        sheet.cite(self.stud_spacing()).step("s_max", "Maximum stud spacing", IN, min(8.0 * slab_depth, 36.0 * IN))
    }

    /// Records `sumQn_ductile`. The Commentary accepts a span of at most 30 ft, half of the `full` composite force, or 16 kip for each foot.
    pub fn ductile_connection<'s>(self, sheet: Sheet<'s>, span: Term<'s>, shear_span: Term<'s>, full: Term<'s>) -> Term<'s> {
        let is_long = span.above(30.0 * FT);
        let needed = if is_long.holds { min(0.5 * full, 16.0 * KLF * shear_span) } else { (0.0 * KIP).into() };
        sheet.cite(self.stud_ductility()).because(is_long).step("sumQn_ductile", "Total stud strength required for ductility", KIP, needed)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    const CODE: Aisc360 = Aisc360::E22;

    fn stud<'s>(sheet: Sheet<'s>, ribs: Ribs<'s>) -> StudStrength<'s> {
        CODE.stud(sheet, given(sheet, "fc", 4.0 * KSI), given(sheet, "Ec", 3492.0 * KSI), ribs)
    }

    /// Published: AISC Design Example I.1 (tests/reference/steel/aisc-example-i1.yaml). The pair's is computed from Eq. I8-1.
    #[test]
    fn a_stud_in_a_crossing_rib() {
        with_sheet(|sheet| {
            let strength = stud(sheet, Ribs::Across);
            assert_near(strength.single, 17.2 * KIP, 0.003);
            assert_near(strength.paired.unwrap(), 14.645 * KIP, 0.001);
        });
    }

    /// Computed from Eq. I8-1.
    #[test]
    fn a_stud_in_a_rib_along_the_member() {
        with_sheet(|sheet| {
            let along = |width: f64| Ribs::Along { width: (width * IN).into(), height: (3.0 * IN).into() };
            assert_near(stud(sheet.scope("wide", ""), along(6.0)).single, 21.54 * KIP, 0.001);
            assert_near(stud(sheet.scope("narrow", ""), along(3.0)).single, 18.31 * KIP, 0.001);
        });
    }

    /// Computed from §I8.2d.
    #[test]
    fn greatest_spacing() {
        with_sheet(|sheet| {
            assert_near(CODE.greatest_stud_spacing(sheet.scope("thin", ""), given(sheet, "thin", 4.0 * IN)), 32.0 * IN, 1e-9);
            assert_near(CODE.greatest_stud_spacing(sheet.scope("thick", ""), given(sheet, "thick", 7.5 * IN)), 36.0 * IN, 1e-9);
        });
    }

    /// Computed from the Commentary's three conditions.
    #[test]
    fn ductility() {
        with_sheet(|sheet| {
            let needed = |place: &str, span: f64, full: f64| {
                let sheet = sheet.scope(place, "");
                let span = given(sheet, "L", span * FT);
                CODE.ductile_connection(sheet, span, span / 2.0, given(sheet, "Cf", full * KIP))
            };
            assert_near(needed("short", 30.0, 735.0), 0.0 * KIP, 0.0);
            assert_near(needed("heavy", 45.0, 735.0), 360.0 * KIP, 1e-9);
            assert_near(needed("light", 45.0, 500.0), 250.0 * KIP, 1e-9);
        });
    }
}

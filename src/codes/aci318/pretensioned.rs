//! Pretensioned members with straight strand: stress limits, development, shear and bearing.

use super::{Aci318, BAR_YIELD, Prestress, PrestressedStrength, phi};
use crate::sheet::{Clause, Sheet, Term, max, min};
use crate::units::*;

/// The depth for shear need not be taken as less than this fraction of the overall depth.
pub(super) const LEAST_DEPTH_SHARE: f64 = 0.8;

/// One edition's rules for a pretensioned member.
#[derive(Clone, Copy)]
pub struct Pretensioned {
    edition: Aci318,
}

/// Where a stress at transfer is checked.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TransferPlace {
    End,
    Midspan,
}

/// How the stress in strand builds up from the end of a member.
#[derive(Clone, Copy)]
pub struct StrandDevelopment<'s> {
    edition: Aci318,
    strength: PrestressedStrength<'s>,
    fse: Term<'s>,
    /// The length that develops fse.
    transfer_length: Term<'s>,
    /// The length that develops fps.
    pub length: Term<'s>,
}

/// The web of a prestressed member.
#[derive(Clone, Copy)]
pub struct PrestressedWeb<'s> {
    pub fc: Term<'s>,
    pub width: Term<'s>,
    /// The depth for shear.
    pub depth: Term<'s>,
}

/// Stirrups of Grade 60.
#[derive(Clone, Copy)]
pub struct Stirrups<'s> {
    /// Of all the legs of one stirrup.
    pub area: Term<'s>,
    pub spacing: Term<'s>,
}

impl Aci318 {
    pub fn pretensioned(self) -> Pretensioned {
        Pretensioned { edition: self }
    }
}

impl Pretensioned {
    /// The tension in service, over √f'c, up to which a member is of Class T.
    pub const CLASS_T_TENSION: f64 = 12.0;
    /// Hollow-core that is deeper than this, and has no stirrups, counts only half its web-shear strength.
    pub const DEEP_HOLLOW_CORE: Amount = Amount::new(12.5, IN);

    pub fn transfer_length(diameter: Term<'_>) -> Term<'_> {
        50.0 * diameter
    }

    pub fn transfer_tension_limit(place: TransferPlace, fci: Term<'_>) -> Term<'_> {
        let multiple = match place {
            TransferPlace::End => 6.0,
            TransferPlace::Midspan => 3.0,
        };
        multiple * fci.sqrt_psi()
    }

    pub fn transfer_compression_limit(self, place: TransferPlace, fci: Term<'_>) -> Term<'_> {
        let share = match place {
            TransferPlace::End => self.edition.end_compression_share(),
            TransferPlace::Midspan => 0.60,
        };
        share * fci
    }

    /// The area of bonded bars that takes the `force` of the tension zone at transfer.
    pub fn transfer_bars(force: Term<'_>) -> Term<'_> {
        force / (30.0 * KSI)
    }

    pub fn total_compression_limit(fc: Term<'_>) -> Term<'_> {
        0.60 * fc
    }

    pub fn sustained_compression_limit(fc: Term<'_>) -> Term<'_> {
        0.45 * fc
    }

    /// The modulus of rupture.
    pub fn cracking_stress(fc: Term<'_>) -> Term<'_> {
        7.5 * fc.sqrt_psi()
    }

    /// Checks the `design` moment against 1.2·Mcr. That is waived where flexure and shear have a `greatest_ratio` of at most a half.
    pub fn check_least_strength<'s>(self, sheet: Sheet<'s>, unit: Unit, cracking: Term<'s>, design: Term<'s>, greatest_ratio: f64) {
        if !at_most(greatest_ratio, 0.5) {
            let cited = sheet.cite(self.edition.cracking_strength());
            let least = cited.step("Mcr_min as M_min", "Minimum design flexural strength, 1.2 Mcr", unit, 1.2 * cracking);
            cited.check("min_strength", "Minimum flexural strength", least, design);
        }
    }

    /// Records `l1` and `ld`.
    pub fn development<'s>(
        self,
        sheet: Sheet<'s>,
        strand: Prestress<'s>,
        diameter: Term<'s>,
        strength: PrestressedStrength<'s>,
    ) -> StrandDevelopment<'s> {
        let cited = sheet.cite(self.edition.strand_development());
        let fse = strand.stress;
        let transfer_length = cited.step("l1 as l_1", "Transfer length for fse", IN, fse / (3.0 * KSI) * diameter);
        let length =
            cited.step("ld as l_d", "Development length", IN, transfer_length + (strength.strand_stress - fse).per(KSI) * diameter);
        StrandDevelopment { edition: self.edition, strength, fse, transfer_length, length }
    }

    /// The depth for shear of any prestressed member, bonded or not.
    pub fn shear_depth<'s>(to_strand: Term<'s>, overall: Term<'s>) -> Term<'s> {
        max(to_strand, LEAST_DEPTH_SHARE * overall)
    }

    /// Vcw, under the compression `fpc` at the centroid.
    pub fn web_shear<'s>(web: PrestressedWeb<'s>, fpc: Term<'s>) -> Term<'s> {
        (3.5 * web.fc.sqrt_psi() + 0.3 * fpc) * web.width * web.depth
    }

    /// What counts of Vcw in hollow-core that is deeper than [`Self::DEEP_HOLLOW_CORE`].
    pub fn deep_hollow_core_shear(web_shear: Term<'_>) -> Term<'_> {
        0.5 * web_shear
    }

    /// The tension at which Mcre takes the concrete to crack.
    pub fn shear_cracking_stress(fc: Term<'_>) -> Term<'_> {
        6.0 * fc.sqrt_psi()
    }

    /// Records `Vci`. `at_cracking` is Vi·Mcre/Mmax, the further shear when the section cracks in flexure.
    pub fn flexure_shear<'s>(
        self,
        sheet: Sheet<'s>,
        web: PrestressedWeb<'s>,
        fse: Term<'s>,
        dead_shear: Term<'s>,
        at_cracking: Term<'s>,
    ) -> Term<'s> {
        let unit = web.unit_shear();
        let strength = max(0.6 * unit + dead_shear + at_cracking, self.edition.least_flexure_shear(fse) * unit);
        sheet.cite(self.edition.prestressed_shear()).step("Vci", "Flexure-shear strength", KIP, strength)
    }

    /// Records `Vs` for a member of this `overall` depth. Above 4√f'c·bw·d the code halves the greatest spacing.
    pub fn stirrup_shear<'s>(sheet: Sheet<'s>, web: PrestressedWeb<'s>, stirrups: Stirrups<'s>, overall: Term<'s>) -> Term<'s> {
        let is_close = stirrups.spacing.at_most(min(0.375 * overall, 12.0 * IN));
        let multiple = if is_close.holds { 8.0 } else { 4.0 };
        let carried = min(stirrups.area * BAR_YIELD * web.depth / stirrups.spacing, multiple * web.unit_shear());
        sheet.because(is_close).step("Vs", "Nominal shear strength of stirrups", KIP, carried)
    }

    pub fn allows_stirrup_spacing<'s>(spacing: Term<'s>, overall: Term<'s>) -> bool {
        !spacing.above(0.75 * overall).holds && !spacing.above(24.0 * IN).holds
    }

    pub fn has_least_stirrups<'s>(stirrups: Stirrups<'s>, fc: Term<'s>, web_width: Term<'s>) -> bool {
        !(stirrups.area * BAR_YIELD / (web_width * stirrups.spacing)).below(Aci318::least_stirrup_stress(fc)).holds
    }

    /// Records `phiVnh`, for a roughened joint without ties.
    pub fn untied_joint_strength<'s>(self, sheet: Sheet<'s>, width: Term<'s>, depth: Term<'s>) -> Term<'s> {
        let strength = phi::SHEAR * (super::prestress::UNTIED_JOINT_STRESS * width * depth);
        sheet.cite(self.edition.horizontal_shear()).step("phiVnh", "Design horizontal shear strength, roughened surface", KIP, strength)
    }

    /// Checks the length of `bearing` of a solid or hollow-core slab.
    pub fn check_slab_bearing<'s>(self, sheet: Sheet<'s>, bearing: Term<'s>, span: Term<'s>) {
        let cited = sheet.detailing().cite(self.edition.either("§16.6.2.2", "§16.2.6.2"));
        let least = cited.step("bearing_min as l_b,min", "Minimum bearing length", IN, max(2.0 * IN, span / 180.0));
        cited.check("bearing_length", "Bearing length", least, bearing);
    }
}

impl<'s> PrestressedWeb<'s> {
    /// √f'c·bw·d.
    fn unit_shear(self) -> Term<'s> {
        self.fc.sqrt_psi() * self.width * self.depth
    }
}

impl<'s> StrandDevelopment<'s> {
    /// φ within the transfer length, and how much it rises from there to the development length.
    const LEAST_PHI: f64 = 0.75;
    const PHI_RISE: f64 = 0.15;

    fn factor_clause(&self) -> Clause {
        self.edition.either("§9.3.2.7", "§21.2.3")
    }

    /// The design moment at `x` from the end, or None where the strand is fully developed. Its steps end in `suffix`.
    pub fn reduced_moment(&self, sheet: Sheet<'s>, suffix: &str, x: Term<'s>) -> Option<Term<'s>> {
        let Self { fse, transfer_length, length, .. } = *self;
        let PrestressedStrength { strand_stress: fps, nominal, factor } = self.strength;
        let is_short = x.below(length);
        if !is_short.holds {
            return None;
        }
        let is_in_transfer = x.at_most(transfer_length).holds;
        let beyond = (x - transfer_length) / (length - transfer_length);
        let stress = if is_in_transfer { fse * (x / transfer_length) } else { fse + (fps - fse) * beyond };
        let stress = sheet.because(is_short).step(format_args!("fx{suffix}"), "Developed strand stress at the section", KSI, stress);
        let rising = if is_in_transfer { Self::LEAST_PHI.into() } else { Self::LEAST_PHI + Self::PHI_RISE * beyond };
        let factor = sheet.cite(self.factor_clause()).step(
            format_args!("phi_x{suffix}"),
            "Strength reduction factor at the section",
            NUMBER,
            min(rising, factor),
        );
        Some(factor * nominal * (stress / fps))
    }
}

/// Every figure is worked out from the standard's formula. None is published.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    const RULES: Pretensioned = Pretensioned { edition: Aci318::E14 };
    const CLOSE: f64 = 1e-4;

    /// √f'c·bw·d is 14 kip.
    fn web(sheet: Sheet<'_>) -> PrestressedWeb<'_> {
        PrestressedWeb { fc: given(sheet, "fc", 4.9 * KSI), width: given(sheet, "bw", 10.0 * IN), depth: given(sheet, "d", 20.0 * IN) }
    }

    fn stirrups<'s>(area: f64, spacing: f64) -> Stirrups<'s> {
        Stirrups { area: (area * IN2).into(), spacing: (spacing * IN).into() }
    }

    #[test]
    fn limits_at_transfer() {
        let fci = Term::from(3.6 * KSI);
        assert_near(Pretensioned::transfer_tension_limit(TransferPlace::End, fci), 360.0 * PSI, CLOSE);
        assert_near(Pretensioned::transfer_tension_limit(TransferPlace::Midspan, fci), 180.0 * PSI, CLOSE);
        assert_near(RULES.transfer_compression_limit(TransferPlace::End, fci), 2520.0 * PSI, CLOSE);
        assert_near(RULES.transfer_compression_limit(TransferPlace::Midspan, fci), 2160.0 * PSI, CLOSE);
        assert_near(Aci318::E05.pretensioned().transfer_compression_limit(TransferPlace::End, fci), 2160.0 * PSI, CLOSE);
    }

    #[test]
    fn transfer_length_and_bars() {
        assert_near(Pretensioned::transfer_length((0.5 * IN).into()), 25.0 * IN, CLOSE);
        assert_near(Pretensioned::transfer_bars((24.0 * KIP).into()), 0.8 * IN2, CLOSE);
    }

    #[test]
    fn limits_in_service() {
        let fc = Term::from(4.9 * KSI);
        assert_near(Pretensioned::total_compression_limit(fc), 2940.0 * PSI, CLOSE);
        assert_near(Pretensioned::sustained_compression_limit(fc), 2205.0 * PSI, CLOSE);
        assert_near(Pretensioned::cracking_stress(fc), 525.0 * PSI, CLOSE);
        assert_near(Pretensioned::shear_cracking_stress(fc), 420.0 * PSI, CLOSE);
    }

    #[test]
    fn least_strength_is_waived_at_twice_the_demand() {
        with_sheet(|sheet| {
            let cracking = given(sheet, "Mcr", 100.0 * KIP_FT);
            let passes = |design: f64, ratio| {
                sheet.passes(|sheet| RULES.check_least_strength(sheet, KIP_FT, cracking, (design * KIP_FT).into(), ratio))
            };
            assert!(passes(120.0, 0.9));
            assert!(!passes(119.0, 0.9));
            assert!(passes(119.0, 0.5));
        });
    }

    #[test]
    fn strand_develops_in_two_straight_lines() {
        with_sheet(|sheet| {
            let strand = Prestress { area: (0.6 * IN2).into(), depth: (7.0 * IN).into(), stress: given(sheet, "fse", 150.0 * KSI) };
            let strand_stress = given(sheet, "fps", 250.0 * KSI);
            let strength = PrestressedStrength { strand_stress, nominal: given(sheet, "Mn", 100.0 * KIP_FT), factor: 0.9.into() };
            let development = RULES.development(sheet, strand, given(sheet, "db", 0.5 * IN), strength);
            let moment = |name, x: f64| development.reduced_moment(sheet, name, given(sheet, name, x * IN));
            assert_near(development.length, 75.0 * IN, CLOSE);
            // 0.75 × 100 × 75/250, and 0.825 × 100 × 200/250.
            assert_near(moment("a", 12.5).unwrap(), 22.5 * KIP_FT, CLOSE);
            assert_near(moment("b", 50.0).unwrap(), 66.0 * KIP_FT, CLOSE);
            assert!(moment("c", 75.0).is_none());
        });
    }

    #[test]
    fn shear_depth_is_at_least_most_of_the_member() {
        assert_near(Pretensioned::shear_depth((7.0 * IN).into(), (10.0 * IN).into()), 8.0 * IN, CLOSE);
        assert_near(Pretensioned::shear_depth((9.0 * IN).into(), (10.0 * IN).into()), 9.0 * IN, CLOSE);
    }

    #[test]
    fn web_shear() {
        with_sheet(|sheet| {
            // (245 + 150) psi × 200 in².
            let strength = Pretensioned::web_shear(web(sheet), (500.0 * PSI).into());
            assert_near(strength, 79.0 * KIP, CLOSE);
            assert_near(Pretensioned::deep_hollow_core_shear(strength), 39.5 * KIP, CLOSE);
        });
    }

    #[test]
    fn flexure_shear_has_a_lower_limit() {
        for (edition, at_cracking, expected) in [(Aci318::E14, 30.0, 43.4), (Aci318::E14, 1.0, 23.8), (Aci318::E19, 1.0, 28.0)] {
            with_sheet(|sheet| {
                let fse = given(sheet, "fse", 150.0 * KSI);
                let strength = edition.pretensioned().flexure_shear(sheet, web(sheet), fse, (5.0 * KIP).into(), (at_cracking * KIP).into());
                assert_near(strength, expected * KIP, CLOSE);
            });
        }
    }

    #[test]
    fn stirrups_carry_more_when_they_are_close() {
        for (area, spacing, expected) in [(0.4, 12.0, 40.0), (0.8, 12.0, 56.0), (0.8, 6.0, 112.0)] {
            with_sheet(|sheet| {
                let carried = Pretensioned::stirrup_shear(sheet, web(sheet), stirrups(area, spacing), given(sheet, "h", 24.0 * IN));
                assert_near(carried, expected * KIP, CLOSE);
            });
        }
    }

    #[test]
    fn limits_on_stirrups() {
        let allows = |spacing: f64, overall: f64| Pretensioned::allows_stirrup_spacing((spacing * IN).into(), (overall * IN).into());
        assert!(allows(15.0, 20.0) && !allows(16.0, 20.0));
        assert!(allows(24.0, 60.0) && !allows(25.0, 60.0));
        // 52.5 psi × 12 in × 20 in / 60 ksi is 0.21 in².
        let suffices = |area| Pretensioned::has_least_stirrups(stirrups(area, 20.0), (4.9 * KSI).into(), (12.0 * IN).into());
        assert!(suffices(0.22) && !suffices(0.20));
    }

    #[test]
    fn untied_joint() {
        with_sheet(|sheet| {
            let strength = RULES.untied_joint_strength(sheet, given(sheet, "b", 48.0 * IN), given(sheet, "d", 6.5 * IN));
            assert_near(strength, 18.72 * KIP, CLOSE);
        });
    }

    #[test]
    fn bearing_is_two_inches_or_a_share_of_the_span() {
        with_sheet(|sheet| {
            let passes =
                |bearing: f64, span: f64| sheet.passes(|sheet| RULES.check_slab_bearing(sheet, (bearing * IN).into(), (span * FT).into()));
            assert!(passes(2.0, 20.0) && !passes(1.9, 20.0));
            assert!(passes(3.0, 45.0) && !passes(2.9, 45.0));
        });
    }
}

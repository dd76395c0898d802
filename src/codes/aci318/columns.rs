//! Braced columns: axial strength, slenderness, and the rules for their bars, ties and spirals.

use super::{Aci318, BAR_MODULUS, BarSize, ConcreteExposure, phi};
use crate::analysis::section::{BLOCK_STRESS, CRUSHING_STRAIN};
use crate::catalog::Bar;
use crate::sheet::{Clause, Condition, Sheet, Term, max, min};
use crate::units::*;

/// φK, on the critical load.
const STIFFNESS_REDUCTION: f64 = 0.75;

/// What holds a column's bars.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Confinement {
    Ties,
    Spiral,
}

impl Confinement {
    /// §10.9.2 to 2011, and §10.7.3.1 from 2014.
    pub fn fewest_bars(self) -> usize {
        match self {
            Self::Ties => 4,
            Self::Spiral => 6,
        }
    }

    /// The share of P0 that counts, which allows for an accidental eccentricity.
    fn axial_share(self) -> f64 {
        match self {
            Self::Ties => 0.80,
            Self::Spiral => 0.85,
        }
    }
}

/// A column's section under axial load alone.
#[derive(Clone, Copy)]
pub struct AxialSection<'s> {
    pub confinement: Confinement,
    pub fc: Term<'s>,
    pub fy: Term<'s>,
    pub gross_area: Term<'s>,
    pub steel_area: Term<'s>,
}

/// A spiral, and the round column that it confines.
#[derive(Clone, Copy)]
pub struct Spiral<'s> {
    pub bar: BarSize<'s>,
    pub pitch: Term<'s>,
    pub column_diameter: Term<'s>,
    pub cover: Term<'s>,
    pub fc: Term<'s>,
    pub fy: Term<'s>,
}

/// A column about one axis, under its factored load.
#[derive(Clone, Copy)]
pub struct Slender<'s> {
    pub depth: Term<'s>,
    pub inertia: Term<'s>,
    pub effective_length: Term<'s>,
    pub modulus: Term<'s>,
    pub load: Term<'s>,
    /// The share of that load which is sustained.
    pub sustained: Term<'s>,
}

impl<'s> Slender<'s> {
    /// True if the `sustained_load` alone comes nearer to buckling it. Creep halves the stiffness under that load.
    pub fn is_less_stable_under(&self, sustained_load: Term<'s>) -> bool {
        (2.0 * sustained_load).above((1.0 + self.sustained) * self.load).holds
    }
}

impl Aci318 {
    /// φ for a column that is controlled by compression.
    pub fn compression_factor(self, confinement: Confinement) -> f64 {
        match (confinement, self) {
            (Confinement::Ties, _) => phi::COMPRESSION_CONTROLLED,
            (Confinement::Spiral, Self::E05) => phi::SPIRAL_COLUMN_IN_2005,
            (Confinement::Spiral, _) => phi::SPIRAL_COLUMN,
        }
    }

    /// Records `P0` and `phiPn`, and checks `load` against them.
    pub fn check_axial<'s>(self, sheet: Sheet<'s>, section: AxialSection<'s>, load: Term<'s>) -> Term<'s> {
        let AxialSection { confinement, fc, fy, gross_area, steel_area } = section;
        let sheet = sheet.cite(self.either("§10.3.6", "§22.4.2"));
        let squash = BLOCK_STRESS * fc * (gross_area - steel_area) + fy * steel_area;
        let squash = sheet.step("P0", "Nominal axial strength at zero eccentricity", KIP, squash);
        let strength = confinement.axial_share() * (self.compression_factor(confinement) * squash);
        let strength = sheet.step("phiPn", "Design axial strength", KIP, strength);
        sheet.check("axial", "Axial strength", load, strength);
        strength
    }

    pub fn axial_load_with_moment(self) -> Clause {
        self.either("§10.2, §10.3", "§22.2, §22.4")
    }

    pub fn strain_compatibility(self) -> Clause {
        self.either("§10.2", "§22.2")
    }

    /// The uniform stress in a column's stress block.
    pub fn column_block_stress(fc: Term<'_>) -> Term<'_> {
        BLOCK_STRESS * fc
    }

    /// The compression in a bar at `depth`, when the neutral axis lies at `c`.
    pub fn column_bar_stress<'s>(depth: Term<'s>, c: Term<'s>, fy: Term<'s>) -> Term<'s> {
        max(-fy, min(fy, CRUSHING_STRAIN * (BAR_MODULUS * ((c - depth) / c))))
    }

    /// The tensile strain in a bar at `depth`, when the neutral axis lies at `c`.
    pub fn column_bar_strain<'s>(depth: Term<'s>, c: Term<'s>) -> Term<'s> {
        CRUSHING_STRAIN * ((depth - c) / c)
    }

    pub fn column_slenderness(self) -> Clause {
        self.clause(["§10.12.2", "§10.10.1", "§10.10.1", "§6.2.5", "§6.2.5.1"])
    }

    /// The radius of gyration that a rectangle may be taken to have.
    pub fn rectangle_radius_of_gyration(depth: Term<'_>) -> Term<'_> {
        depth * 0.3
    }

    pub fn circle_radius_of_gyration(diameter: Term<'_>) -> Term<'_> {
        diameter * 0.25
    }

    /// Whether slenderness may be neglected. End moments are taken as equal, in single curvature.
    pub fn is_short_column(slenderness: Term<'_>) -> Condition<'_> {
        slenderness.at_most(22.0)
    }

    /// ACI 318-05 asks for a second-order analysis beyond this slenderness.
    pub fn greatest_slenderness(self) -> Option<f64> {
        (self == Self::E05).then_some(100.0)
    }

    /// Records `Pc`, checks stability, and records `delta` and `Mc`. There is no moment for a column that buckles.
    pub fn magnified_moment<'s>(self, sheet: Sheet<'s>, column: Slender<'s>, moment: Option<Term<'s>>) -> Option<Term<'s>> {
        let cited = sheet.cite(self.clause(["§10.12.3", "§10.10.6", "§10.10.6", "§6.6.4.5", "§6.6.4.5"]));
        let stiffness = 0.4 * column.modulus * column.inertia;
        let critical = cited.step(
            "Pc",
            "Critical buckling load",
            KIP,
            Term::PI.pow(2) * stiffness / ((1.0 + column.sustained) * column.effective_length.pow(2)),
        );
        let stability = sheet.cite(self.clause(["§10.12.3", "§10.10.2.1", "§10.10.2.1", "§6.2.6", "§6.2.5.3"]));
        let limit = match self {
            Self::E05 => stability.step("P_limit", "Axial load at the stability limit", KIP, STIFFNESS_REDUCTION * critical),
            _ => stability.step(
                "P_limit",
                "Axial load at the limit on second-order moments",
                KIP,
                STIFFNESS_REDUCTION * critical * (2.0 / 7.0),
            ),
        };
        stability.check("stability", "Stability", column.load, limit);
        if column.load.at_least(STIFFNESS_REDUCTION * critical).holds {
            return None;
        }
        let magnifier =
            cited.step("delta", "Moment magnifier, with Cm = 1", NUMBER, 1.0 / (1.0 - column.load / (STIFFNESS_REDUCTION * critical)));
        let least = cited.step("M_min", "Minimum moment", KIP_FT, column.load * (0.6 * IN + 0.03 * column.depth));
        Some(cited.step("Mc", "Magnified moment", KIP_FT, magnifier * moment.map_or(least, |moment| max(moment, least))))
    }

    pub fn check_column_bars<'s>(self, sheet: Sheet<'s>, ratio: Term<'s>, bar: BarSize<'s>, clear: Term<'s>, cover: Term<'s>) {
        let limits = sheet.detailing().cite(self.either("§10.9.1", "§10.6.1.1"));
        limits.check("steel_min", "Minimum reinforcement", limits.listed("rho_min", "Minimum reinforcement ratio", NUMBER, 0.01), ratio);
        limits.check("steel_max", "Maximum reinforcement", ratio, limits.listed("rho_max", "Maximum reinforcement ratio", NUMBER, 0.08));
        let spacing = sheet.detailing().cite(self.either("§7.6.3", "§25.2.3"));
        spacing.check(
            "bar_spacing",
            "Clear spacing of bars",
            spacing.step("clear_min as s_min", "Minimum clear spacing", IN, max(1.5 * bar.diameter, 1.5 * IN)),
            clear,
        );
        self.check_cover(sheet, ConcreteExposure::Interior, cover);
    }

    /// The cover to a tie or a stirrup.
    pub fn check_cover<'s>(self, sheet: Sheet<'s>, exposure: ConcreteExposure, cover: Term<'s>) {
        let sheet = sheet.detailing().cite(self.cover_for(exposure));
        sheet.check("min_cover", "Cover", sheet.listed("cover_min as c_min", "Minimum cover", IN, exposure.beam_cover() * IN), cover);
    }

    pub fn least_tie(bar: &Bar, confinement: Confinement) -> &'static Bar {
        Bar::number(if bar.size > 10 && confinement == Confinement::Ties { 4 } else { 3 })
    }

    pub fn check_tie_size<'s>(self, sheet: Sheet<'s>, confinement: Confinement, bar: &Bar, tie: BarSize<'s>) {
        let sheet = sheet.detailing().cite(match confinement {
            Confinement::Ties => self.either("§7.10.5.1", "§25.7.2.2"),
            Confinement::Spiral => self.either("§7.10.4.2", "§25.7.3.2"),
        });
        sheet.check(
            "tie_size",
            "Minimum tie size",
            sheet.listed("tie_min as d_min", "Minimum tie diameter", IN, Self::least_tie(bar, confinement).diameter * IN),
            tie.diameter,
        );
    }

    pub fn widest_tie_spacing<'s>(bar: Term<'s>, tie: Term<'s>, least_side: Term<'s>) -> Term<'s> {
        min(min(16.0 * bar, 48.0 * tie), least_side)
    }

    /// Of the `count` bars on one face, counted from 0, those that need a crosstie (§25.7.2.3; §7.10.5.3 until 2011).
    /// Every alternate bar is held, and so is any that lies more than 6 in `clear` from a held one. The tie holds the corners.
    pub fn bars_needing_crossties(count: usize, clear: Amount) -> impl Iterator<Item = usize> {
        let stride = if at_most(clear.base(), (6.0 * IN).base()) { 2 } else { 1 };
        (stride..count.saturating_sub(1)).step_by(stride)
    }

    pub fn check_tie_spacing<'s>(self, sheet: Sheet<'s>, spacing: Term<'s>, widest: Term<'s>) {
        let sheet = sheet.detailing().cite(self.either("§7.10.5.2", "§25.7.2.1"));
        sheet.check("tie_spacing", "Tie spacing", spacing, sheet.step("s_max", "Maximum tie spacing", IN, widest));
    }

    pub fn check_spiral<'s>(self, sheet: Sheet<'s>, spiral: Spiral<'s>) {
        let Spiral { bar, pitch, column_diameter: diameter, cover, fc, fy } = spiral;
        let core = sheet.step("Dc", "Core diameter", IN, diameter - 2.0 * cover);
        let ratio = sheet.step(
            "rho_s",
            "Volumetric spiral reinforcement ratio",
            NUMBER,
            4.0 * bar.area * (core - bar.diameter) / (core.pow(2) * pitch),
        );
        let confinement = sheet.detailing().cite(self.either("§10.9.3", "§25.7.3.3"));
        let least = confinement.step(
            "rho_s_min",
            "Minimum volumetric spiral reinforcement ratio",
            NUMBER,
            0.45 * ((diameter / core).pow(2) - 1.0) * (fc / fy),
        );
        confinement.check("spiral_ratio", "Spiral ratio", least, ratio);
        let limits = sheet.detailing().cite(self.either("§7.10.4.3", "§25.7.3.1"));
        let clear = sheet.step("clear_pitch as s_c", "Clear spacing of the spiral", IN, pitch - bar.diameter);
        limits.check(
            "pitch_min",
            "Minimum spiral spacing",
            limits.listed("clear_pitch_min as s_c,min", "Minimum clear spacing of the spiral", IN, 1.0 * IN),
            clear,
        );
        limits.check(
            "pitch_max",
            "Maximum spiral spacing",
            clear,
            limits.listed("clear_pitch_max as s_c,max", "Maximum clear spacing of the spiral", IN, 3.0 * IN),
        );
    }
}

/// Figures are model-computed from the standard's formulas, unless a comment names a case in tests/reference/loads and its source.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    /// A 16 in square, 16 ft long. Its critical load is π² × 0.4 × 3600 × 5461 / (1.6 × 192²) = 1316 kip.
    fn slender(sheet: Sheet<'_>, load: Amount) -> Slender<'_> {
        Slender {
            depth: (16.0 * IN).into(),
            inertia: given(sheet, "Ig", 5461.0 * IN4),
            effective_length: (16.0 * FT).into(),
            modulus: (3600.0 * KSI).into(),
            load: given(sheet, "Pu", load),
            sustained: 0.6.into(),
        }
    }

    #[test]
    fn axial_strength_goes_by_the_confinement() {
        with_sheet(|sheet| {
            let tied = AxialSection {
                confinement: Confinement::Ties,
                fc: given(sheet, "fc", 5.0 * KSI),
                fy: given(sheet, "fy", 60.0 * KSI),
                gross_area: given(sheet, "Ag", 256.0 * IN2),
                steel_area: given(sheet, "Ast", 8.0 * IN2),
            };
            let spiral = AxialSection { confinement: Confinement::Spiral, ..tied };
            let load = given(sheet, "Pu", 422.0 * KIP);
            // P0 = 1534 kip is StructurePoint's: see concrete-column-interaction.yaml. These are 0.80 × 0.65, 0.85 × 0.75 and 0.85 × 0.70 of it.
            assert_near(Aci318::E14.check_axial(sheet.scope("a", ""), tied, load), 797.7 * KIP, 0.001);
            assert_near(Aci318::E14.check_axial(sheet.scope("b", ""), spiral, load), 977.9 * KIP, 0.001);
            assert_near(Aci318::E05.check_axial(sheet.scope("c", ""), spiral, load), 912.7 * KIP, 0.001);
        });
    }

    #[test]
    fn bars_follow_the_strain_until_they_yield() {
        let inches = |depth: f64| Term::from(depth * IN);
        let stress = |depth| Aci318::column_bar_stress(inches(depth), inches(10.0), (60.0 * KSI).into());
        assert_near(stress(2.0), 60.0 * KSI, 1e-9);
        assert_near(stress(15.0), -43.5 * KSI, 1e-9);
        assert_near(Aci318::column_bar_strain(inches(15.0), inches(10.0)), 0.0015 * NUMBER, 1e-9);
        assert_near(Aci318::column_block_stress((4.0 * KSI).into()), 3.4 * KSI, 1e-9);
    }

    #[test]
    fn a_column_is_short_up_to_a_slenderness_of_22() {
        let depth = Term::from(20.0 * IN);
        let length = Term::from(11.0 * FT);
        assert!(Aci318::is_short_column(length / Aci318::rectangle_radius_of_gyration(depth)).holds);
        assert!(!Aci318::is_short_column(length / Aci318::circle_radius_of_gyration(depth)).holds);
    }

    #[test]
    fn the_minimum_moment_is_magnified() {
        with_sheet(|sheet| {
            let column = slender(sheet, 250.0 * KIP);
            // 250 kip × 1.08 in / (1 − 250 / 986.9).
            assert_near(Aci318::E14.magnified_moment(sheet, column, None).unwrap(), 30.13 * KIP_FT, 0.001);
            assert!(column.is_less_stable_under((201.0 * KIP).into()) && !column.is_less_stable_under((199.0 * KIP).into()));
        });
    }

    #[test]
    fn the_magnifier_is_limited_to_1_4_from_2008() {
        with_sheet(|sheet| {
            let column = slender(sheet, 290.0 * KIP);
            let is_stable = |code: Aci318| sheet.trial(|sheet| code.magnified_moment(sheet, column, None)).1.ok;
            assert!(is_stable(Aci318::E05) && !is_stable(Aci318::E08));
            let buckling = Slender { load: given(sheet, "P", 990.0 * KIP), ..column };
            assert!(Aci318::E05.magnified_moment(sheet, buckling, None).is_none());
        });
    }

    #[test]
    fn bars_need_a_ratio_a_gap_and_cover() {
        with_sheet(|sheet| {
            let bar = BarSize::record(sheet, "", "bar", Bar::number(9));
            let passes = |ratio: f64, clear: Amount, cover: Amount| {
                sheet.passes(|sheet| Aci318::E14.check_column_bars(sheet, ratio.into(), bar, clear.into(), cover.into()))
            };
            assert!(passes(0.01, 1.7 * IN, 1.5 * IN));
            assert!(!passes(0.009, 1.7 * IN, 1.5 * IN) && !passes(0.081, 1.7 * IN, 1.5 * IN));
            assert!(!passes(0.01, 1.6 * IN, 1.5 * IN) && !passes(0.01, 1.7 * IN, 1.25 * IN));
        });
    }

    #[test]
    fn ties_go_by_the_bars() {
        assert_eq!(Aci318::least_tie(Bar::number(10), Confinement::Ties).size, 3);
        assert_eq!(Aci318::least_tie(Bar::number(11), Confinement::Ties).size, 4);
        let widest = |bar: Amount, side: Amount| Aci318::widest_tie_spacing(bar.into(), (0.375 * IN).into(), side.into());
        assert_near(widest(1.0 * IN, 24.0 * IN), 16.0 * IN, 1e-9);
        assert_near(widest(1.27 * IN, 24.0 * IN), 18.0 * IN, 1e-9);
        assert_near(widest(1.0 * IN, 12.0 * IN), 12.0 * IN, 1e-9);
    }

    #[test]
    fn a_spiral_needs_its_volume_and_a_gap() {
        with_sheet(|sheet| {
            let bar = BarSize::record(sheet, "", "spiral", Bar::number(4));
            let passes = |pitch: Amount| {
                let spiral = Spiral {
                    bar,
                    pitch: pitch.into(),
                    column_diameter: (20.0 * IN).into(),
                    cover: (1.5 * IN).into(),
                    fc: (5.0 * KSI).into(),
                    fy: (60.0 * KSI).into(),
                };
                sheet.passes(|sheet| Aci318::E14.check_spiral(sheet, spiral))
            };
            // The least ratio is 0.0144, which a pitch of 3.17 in gives.
            assert!(passes(3.15 * IN) && !passes(3.2 * IN) && !passes(1.4 * IN));
        });
    }

    /// Worked out from the provision's wording.
    #[test]
    fn crossties_hold_alternate_bars_or_all_that_are_over_six_inches_apart() {
        let held = |count, clear: f64| Aci318::bars_needing_crossties(count, clear * IN).collect::<Vec<_>>();
        assert!(held(2, 12.0).is_empty());
        assert!(held(3, 6.0).is_empty());
        assert_eq!(held(3, 6.1), [1]);
        assert_eq!(held(4, 4.0), [2]);
        assert_eq!(held(7, 3.0), [2, 4]);
        assert_eq!(held(5, 7.0), [1, 2, 3]);
    }
}

//! Chapters 11 and 12: ground motion, the design category, and the equivalent lateral force.

use super::{Asce7, Occupancy, RiskCategory, SwayKind};
use crate::codes::interpolate;
use crate::sheet::{Clause, Sheet, Term, max, min};
use crate::units::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SiteClass {
    A,
    B,
    Bc,
    C,
    Cd,
    D,
    De,
    E,
    F,
    /// The most critical of C, CD and D, for a site whose soil is not known.
    Default,
}

impl SiteClass {
    pub const ALL: [Self; 10] = [Self::A, Self::B, Self::Bc, Self::C, Self::Cd, Self::D, Self::De, Self::E, Self::F, Self::Default];

    pub fn name(self) -> &'static str {
        match self {
            Self::A => "A",
            Self::B => "B",
            Self::Bc => "BC",
            Self::C => "C",
            Self::Cd => "CD",
            Self::D => "D",
            Self::De => "DE",
            Self::E => "E",
            Self::F => "F",
            Self::Default => "default",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum DesignCategory {
    A,
    B,
    C,
    D,
    E,
    F,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum HeightLimit {
    Unlimited,
    Feet(f64),
    NotPermitted,
}

/// The parts of Table 12.2-1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum SystemType {
    BearingWall,
    BuildingFrame,
    MomentFrame,
    Dual,
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SystemFactors {
    /// R.
    pub response: f64,
    /// Ω0.
    pub overstrength: f64,
    /// Cd.
    pub deflection: f64,
}

/// A row of Table 12.8-2.
#[derive(Clone, Copy, Debug, PartialEq)]
struct PeriodParameters {
    coefficient: f64,
    exponent: f64,
}

/// A row of Table 12.2-1.
#[derive(Debug, PartialEq)]
pub struct LateralSystem {
    pub name: &'static str,
    kind: SystemType,
    /// `other` has none.
    factors: Option<SystemFactors>,
    /// Where ASCE 7-05 went by the beams' connections, its row with the lower R.
    factors_in_2005: Option<SystemFactors>,
    period: PeriodParameters,
    /// In categories B to F.
    limits: [HeightLimit; 5],
    pub sway: SwayKind,
}

const fn factors(response: f64, overstrength: f64, deflection: f64) -> SystemFactors {
    SystemFactors { response, overstrength, deflection }
}

impl LateralSystem {
    pub const OTHER: Self = Self {
        name: "other",
        kind: SystemType::Other,
        factors: None,
        factors_in_2005: None,
        period: PeriodParameters { coefficient: 0.02, exponent: 0.75 },
        limits: [HeightLimit::Unlimited; 5],
        sway: SwayKind::Other,
    };

    pub const ALL: &[Self] = {
        use HeightLimit::{Feet, NotPermitted as NP, Unlimited as NL};
        use SystemType::*;
        let special = [NL, NL, Feet(160.0), Feet(160.0), Feet(100.0)];
        let up_to_c = [NL, NL, NP, NP, NP];
        let only_b = [NL, NP, NP, NP, NP];
        &[
            Self::steel_frame("steel-special-moment-frame", factors(8.0, 3.0, 5.5), [NL; 5]),
            Self::steel_frame("steel-intermediate-moment-frame", factors(4.5, 3.0, 4.0), [NL, NL, Feet(35.0), NP, NP]),
            Self::steel_frame("steel-ordinary-moment-frame", factors(3.5, 3.0, 3.0), up_to_c),
            Self::ductile_braces("steel-eccentric-braced-frame", factors(8.0, 2.0, 4.0), factors(7.0, 2.0, 4.0), special),
            Self::ductile_braces("steel-buckling-restrained-braced-frame", factors(8.0, 2.5, 5.0), factors(7.0, 2.0, 5.5), special),
            Self::stiff("steel-special-braced-frame", BuildingFrame, factors(6.0, 2.0, 5.0), special),
            Self::stiff("steel-ordinary-braced-frame", BuildingFrame, factors(3.25, 2.0, 3.25), [NL, NL, Feet(35.0), Feet(35.0), NP]),
            Self { name: "steel-not-detailed", factors: Some(factors(3.0, 3.0, 3.0)), limits: up_to_c, ..Self::OTHER },
            Self::concrete_frame("concrete-special-moment-frame", factors(8.0, 3.0, 5.5), [NL; 5]),
            Self::concrete_frame("concrete-intermediate-moment-frame", factors(5.0, 3.0, 4.5), up_to_c),
            Self::concrete_frame("concrete-ordinary-moment-frame", factors(3.0, 3.0, 2.5), only_b),
            Self::stiff("concrete-special-wall", BuildingFrame, factors(6.0, 2.5, 5.0), special),
            Self::stiff("concrete-ordinary-wall", BuildingFrame, factors(5.0, 2.5, 4.5), up_to_c),
            Self::stiff("concrete-special-bearing-wall", BearingWall, factors(5.0, 2.5, 5.0), special),
            Self::stiff("concrete-ordinary-bearing-wall", BearingWall, factors(4.0, 2.5, 4.0), up_to_c),
            Self::stiff("precast-intermediate-wall", BearingWall, factors(4.0, 2.5, 4.0), [NL, NL, Feet(40.0), Feet(40.0), Feet(40.0)]),
            Self::stiff("precast-ordinary-wall", BearingWall, factors(3.0, 2.5, 3.0), only_b),
            Self::stiff("masonry-special-wall", BearingWall, factors(5.0, 2.5, 3.5), special),
            Self::stiff("masonry-intermediate-wall", BearingWall, factors(3.5, 2.5, 2.25), up_to_c),
            Self::stiff("masonry-ordinary-wall", BearingWall, factors(2.0, 2.5, 1.75), [NL, Feet(160.0), NP, NP, NP]),
            Self::stiff("wood-panel-wall", BearingWall, factors(6.5, 3.0, 4.0), [NL, NL, Feet(65.0), Feet(65.0), Feet(65.0)]),
            Self::stiff("dual-special-wall", Dual, factors(7.0, 2.5, 5.5), [NL; 5]),
            Self::stiff("dual-special-braced-frame", Dual, factors(7.0, 2.5, 5.5), [NL; 5]),
            Self::stiff("dual-intermediate-ordinary-wall", Dual, factors(5.5, 2.5, 4.5), up_to_c),
            Self::stiff("concrete-wall-frame", Dual, factors(4.5, 2.5, 4.0), only_b),
            Self::OTHER,
        ]
    };

    /// A system with walls or braces.
    const fn stiff(name: &'static str, kind: SystemType, factors: SystemFactors, limits: [HeightLimit; 5]) -> Self {
        Self { name, kind, factors: Some(factors), limits, sway: SwayKind::BracedOrWall, ..Self::OTHER }
    }

    const fn ductile_braces(name: &'static str, factors: SystemFactors, in_2005: SystemFactors, limits: [HeightLimit; 5]) -> Self {
        let period = PeriodParameters { coefficient: 0.03, exponent: 0.75 };
        Self { period, factors_in_2005: Some(in_2005), ..Self::stiff(name, SystemType::BuildingFrame, factors, limits) }
    }

    const fn steel_frame(name: &'static str, factors: SystemFactors, limits: [HeightLimit; 5]) -> Self {
        let period = PeriodParameters { coefficient: 0.028, exponent: 0.8 };
        Self { name, kind: SystemType::MomentFrame, factors: Some(factors), period, limits, ..Self::OTHER }
    }

    const fn concrete_frame(name: &'static str, factors: SystemFactors, limits: [HeightLimit; 5]) -> Self {
        let period = PeriodParameters { coefficient: 0.016, exponent: 0.9 };
        Self { period, sway: SwayKind::ConcreteMomentFrame, ..Self::steel_frame(name, factors, limits) }
    }

    /// Records the choices `system` and `system_type`, and gives the table's factors.
    pub fn record(&self, sheet: Sheet<'_>, code: Asce7) -> Option<SystemFactors> {
        let table = sheet.cite(code.system_table());
        table.choice("system", "Seismic force-resisting system", self.name);
        let kind = match self.kind {
            SystemType::BearingWall => Some("bearing wall"),
            SystemType::BuildingFrame => Some("building frame"),
            SystemType::MomentFrame => Some("moment-resisting frame"),
            SystemType::Dual => Some("dual"),
            SystemType::Other => None,
        };
        if let Some(kind) = kind {
            table.choice("system_type", "Type of system", kind);
        }
        let in_2005 = self.factors_in_2005.filter(|_| code == Asce7::E05);
        if in_2005.is_some() {
            sheet.unconfirmed("The factors for this braced frame are recalled from ASCE 7-05, for connections that resist no moment.");
        }
        in_2005.or(self.factors)
    }

    /// For walls in a building frame, the row of the same walls where they also carry the floors.
    pub fn as_bearing_wall(&self) -> Option<&'static Self> {
        let walls = self.name.strip_suffix("-wall")?;
        Self::ALL.iter().find(|other| other.name.strip_suffix("-bearing-wall") == Some(walls))
    }

    pub fn height_limit(&self, category: DesignCategory) -> HeightLimit {
        (category as usize).checked_sub(1).map_or(HeightLimit::Unlimited, |column| self.limits[column])
    }
}

const QUIET_SS: f64 = 0.15;

/// The design accelerations, in g.
#[derive(Clone, Copy)]
pub struct Spectrum<'s> {
    pub sds: Term<'s>,
    pub sd1: Term<'s>,
    pub s1: Term<'s>,
}

impl Asce7 {
    /// The 2022 edition gives SMS and SM1 directly, for each site class.
    pub fn has_site_coefficients(self) -> bool {
        self < Self::E22
    }

    pub fn has_site_class(self, class: SiteClass) -> bool {
        self >= Self::E22 || !matches!(class, SiteClass::Bc | SiteClass::Cd | SiteClass::De | SiteClass::Default)
    }

    /// Only the 2016 edition has lower coefficients for rock whose shear wave velocity was measured.
    pub fn credits_measured_rock(self, class: Option<SiteClass>) -> bool {
        self == Self::E16 && class == Some(SiteClass::B)
    }

    /// Records the choice `site_class`, for an edition in which it only labels SMS and SM1.
    pub fn label_site(self, sheet: Sheet<'_>, class: Option<SiteClass>) {
        let class = class.unwrap_or(SiteClass::Default);
        sheet.cite(self.at("§11.4.2")).choice("site_class", "Site class", class.name());
        if class == SiteClass::F {
            sheet.warn(format_args!("On Site Class F, SMS and SM1 must come from a site response analysis ({}).", self.at("§11.4.7")));
        }
    }

    /// Records `Fa`, `Fv`, `SMS` and `SM1`. None where the site needs a study of its own. Without a `class` the site is taken as D.
    pub fn site_accelerations<'s>(
        self,
        sheet: Sheet<'s>,
        class: Option<SiteClass>,
        is_rock_measured: bool,
        ss: Term<'s>,
        s1: Term<'s>,
    ) -> Option<[Term<'s>; 2]> {
        let site = class.unwrap_or(SiteClass::D);
        let is_2016 = self == Self::E16;
        let (short, long): (&[f64], &[f64]) = match (site, is_2016) {
            (SiteClass::A, _) => (&[0.8], &[0.8]),
            (SiteClass::B, true) if is_rock_measured => {
                sheet.note("The shear wave velocity of the rock was measured on the site.");
                (&[0.9], &[0.8])
            }
            (SiteClass::B, true) => {
                let clause = self.at("§11.4.3");
                sheet.note(format_args!("The shear wave velocity of the rock was not measured, so Fa and Fv are 1.0 ({clause})."));
                (&[1.0], &[1.0])
            }
            (SiteClass::B, false) => (&[1.0], &[1.0]),
            (SiteClass::C, false) => (&[1.2, 1.2, 1.1, 1.0], &[1.7, 1.6, 1.5, 1.4, 1.3]),
            (SiteClass::C, true) => (&[1.3, 1.3, 1.2], &[1.5, 1.5, 1.5, 1.5, 1.5, 1.4]),
            (SiteClass::D, false) => (&[1.6, 1.4, 1.2, 1.1, 1.0], &[2.4, 2.0, 1.8, 1.6, 1.5]),
            (SiteClass::D, true) => (&[1.6, 1.4, 1.2, 1.1, 1.0], &[2.4, 2.2, 2.0, 1.9, 1.8, 1.7]),
            (SiteClass::E, false) => (&[2.5, 1.7, 1.2, 0.9], &[3.5, 3.2, 2.8, 2.4]),
            // §11.4.8 asks for a study only from these values on. Up to them the tables' last entries hold.
            (SiteClass::E, true) if ss.below(1.0).holds && s1.below(0.2).holds => (&[2.4, 1.7, 1.3], &[4.2]),
            (SiteClass::E | SiteClass::F | SiteClass::Bc | SiteClass::Cd | SiteClass::De | SiteClass::Default, _) => return None,
        };
        let read = |argument: Term<'s>, step: f64, row: &[f64]| {
            interpolate(
                argument,
                NUMBER,
                &row.iter().zip(1..).map(|(&value, column)| (step * f64::from(column), value)).collect::<Vec<_>>(),
            )
        };
        let fa = if is_2016 && class.is_none() { max(read(ss, 0.25, short), 1.2) } else { read(ss, 0.25, short) };
        let fa = sheet.cite(self.at("Table 11.4-1")).step("Fa", format_args!("Short-period coefficient, site class {site:?}"), NUMBER, fa);
        let fv = sheet.cite(self.at("Table 11.4-2")).step("Fv", "Long-period coefficient", NUMBER, read(s1, 0.1, long));
        let sms = sheet.cite(self.at("Eq. 11.4-1")).step("SMS", "Short-period acceleration at the site", NUMBER, fa * ss);
        let (is_strong, title) = (s1.at_least(0.2), "One-second acceleration at the site");
        let sm1 = if is_2016 && site == SiteClass::D && is_strong.holds {
            sheet
                .unconfirmed("The 50 % rise in SM1 on site class D, in place of a site study, is recalled from Supplement 3 of ASCE 7-16.");
            sheet.cite(self.at("Chapter 11")).because(is_strong).step("SM1", title, NUMBER, 1.5 * fv * s1)
        } else {
            sheet.cite(self.at("Eq. 11.4-2")).step("SM1", title, NUMBER, fv * s1)
        };
        Some([sms, sm1])
    }

    pub fn design_spectrum<'s>(self, sheet: Sheet<'s>, [sms, sm1]: [Term<'s>; 2], s1: Term<'s>) -> Spectrum<'s> {
        let sheet = sheet.cite(self.clause(["§11.4.4", "§11.4.4", "§11.4.5", "§11.4.4"]));
        let sds = sheet.step("SDS", "Design short-period acceleration", NUMBER, 2.0 / 3.0 * sms);
        Spectrum { sds, sd1: sheet.step("SD1", "Design one-second acceleration", NUMBER, 2.0 / 3.0 * sm1), s1 }
    }

    pub fn seismic_importance<'s>(self, sheet: Sheet<'s>, risk: RiskCategory) -> Term<'s> {
        let table = self.clause(["Table 11.5-1", "Table 1.5-2", "Table 1.5-2", "Table 1.5-2"]);
        sheet.cite(table).listed("Ie", "Importance factor", NUMBER, risk.pick([1.0, 1.0, 1.25, 1.5]))
    }

    /// Ss ≤ 0.15 with S1 ≤ 0.04.
    pub fn is_quiet_site(ss: Term<'_>, s1: Term<'_>) -> bool {
        ss.at_most(QUIET_SS).holds && s1.at_most(0.04).holds
    }

    /// True where a quiet site is in category A whatever its soil. For 2022 that is not confirmed, and leaving it out is safe.
    pub fn exempts_quiet_sites(self) -> bool {
        self < Self::E22
    }

    /// Records the choice `category`, with the comparison that decided it.
    pub fn design_category<'s>(self, sheet: Sheet<'s>, risk: RiskCategory, spectrum: Spectrum<'s>, ss: Option<Term<'s>>) -> DesignCategory {
        use DesignCategory::*;
        let (is_essential, is_near_fault) = (risk == RiskCategory::Four, spectrum.s1.at_least(0.75));
        let look_up = |value: Term<'s>, limits: [f64; 3]| {
            let row = limits.iter().filter(|&&limit| (value.base() * 1e6).round() >= (limit * 1e6).round()).count();
            let reason = if row == 0 { value.below(limits[0]) } else { value.at_least(limits[row - 1].min(value.base())) };
            (if is_essential { [A, C, D, D] } else { [A, B, C, D] }[row], reason)
        };
        let (short, long) = (look_up(spectrum.sds, [0.167, 0.33, 0.50]), look_up(spectrum.sd1, [0.067, 0.133, 0.20]));
        let (category, reason) = match ss.filter(|_| self.exempts_quiet_sites()) {
            _ if is_near_fault.holds => (if is_essential { F } else { E }, is_near_fault),
            Some(ss) if Self::is_quiet_site(ss, spectrum.s1) => (A, ss.at_most(QUIET_SS)),
            _ if long.0 > short.0 => long,
            _ => short,
        };
        sheet.cite(self.at("§11.6")).because(reason).choice("category", "Seismic design category", format_args!("{category:?}"));
        category
    }

    pub fn system_table(self) -> Clause {
        self.at("Table 12.2-1")
    }

    pub fn category_a_force(self) -> Clause {
        self.clause(["§11.7.2", "§1.4.3", "§1.4.2", "§1.4.2"])
    }

    /// Records `Ta` and `T`. A period from an `analysis` counts only up to Cu·Ta.
    pub fn period<'s>(
        self,
        sheet: Sheet<'s>,
        system: &LateralSystem,
        height: Term<'s>,
        sd1: Term<'s>,
        analysis: Option<Term<'s>>,
    ) -> Term<'s> {
        let table = sheet.cite(self.at("Table 12.8-2"));
        let ct = table.listed("Ct", "Period coefficient", SECOND, system.period.coefficient * SECOND);
        let x = table.listed("x", "Period exponent", NUMBER, system.period.exponent);
        let approximate = sheet.cite(self.at("§12.8.2.1")).step("Ta", "Approximate period", SECOND, ct * height.per(FT).pow(x));
        let cap = interpolate(sd1, NUMBER, &[(0.1, 1.7), (0.15, 1.6), (0.2, 1.5), (0.3, 1.4)]);
        let cap = sheet.cite(self.at("Table 12.8-1")).step("Cu", "Limit on a calculated period", NUMBER, cap);
        sheet.cite(self.at("§12.8.2")).step("T", "Period", SECOND, analysis.map_or(approximate, |period| min(period, cap * approximate)))
    }

    /// Records `Cs`. `transition` is TL, where it is given.
    pub fn response_coefficient<'s>(
        self,
        sheet: Sheet<'s>,
        spectrum: Spectrum<'s>,
        [r, importance, period]: [Term<'s>; 3],
        transition: Option<Term<'s>>,
    ) -> Term<'s> {
        let (Spectrum { sds, sd1, s1 }, sheet) = (spectrum, sheet.cite(self.at("§12.8.1.1")));
        let short = sheet.step("Cs_short", "Coefficient at short periods", NUMBER, sds * importance / r);
        let most = sd1 * importance / (r * period.per(SECOND));
        let most = match transition.map(|transition| (transition, period.above(transition))) {
            Some((transition, is_long)) if is_long.holds => {
                sheet.because(is_long).step("Cs_max", "Upper limit", NUMBER, most * (transition / period))
            }
            _ => sheet.step("Cs_max", "Upper limit", NUMBER, most),
        };
        let (least, is_strong) = (max(0.044 * sds * importance, 0.01), s1.at_least(0.6));
        let least = sheet.because(is_strong).step(
            "Cs_min",
            "Lower limit",
            NUMBER,
            if is_strong.holds { max(least, 0.5 * s1 * importance / r) } else { least },
        );
        sheet.step("Cs", "Seismic response coefficient", NUMBER, max(min(short, most), least))
    }

    /// True where the procedure is allowed only for periods under 3.5·Ts.
    pub fn limits_procedure(self, category: DesignCategory, height: Term<'_>) -> bool {
        category >= DesignCategory::D && (self == Self::E05 || (self < Self::E22 && height.above(160.0 * FT).holds))
    }

    pub fn distribution_exponent<'s>(self, sheet: Sheet<'s>, period: Term<'s>) -> Term<'s> {
        sheet.cite(self.at("§12.8.3")).step("k", "Distribution exponent", NUMBER, interpolate(period, SECOND, &[(0.5, 1.0), (2.5, 2.0)]))
    }

    pub fn seismic_weight(self) -> Clause {
        self.at("§12.7.2")
    }

    /// The minimum that partitions add to the seismic weight.
    pub fn seismic_partitions<'s>(self) -> Term<'s> {
        (10.0 * PSF).into()
    }

    /// True for a use that usually has partitions, or one that is not known.
    pub fn expects_partitions(occupancy: Option<&Occupancy>) -> bool {
        const PARTITIONED: [&str; 6] = ["office", "residential", "hotel", "classroom", "laboratory", "hospital"];
        occupancy.is_none_or(|occupancy| PARTITIONED.contains(&occupancy.name))
    }

    /// True where an office's live load is too light to stand for its partitions too. Before 2016 it had to exceed 80 psf.
    pub fn needs_partition_load(self, live: Term<'_>) -> bool {
        if self <= Self::E10 { live.at_most(80.0 * PSF).holds } else { live.below(80.0 * PSF).holds }
    }

    /// The share of the flat-roof snow load that counts as seismic weight, if any does.
    pub fn seismic_snow<'s>(self, flat_roof: Term<'s>) -> Option<Term<'s>> {
        let (threshold, share) = if self == Self::E22 { (45.0, 0.15) } else { (30.0, 0.2) };
        flat_roof.above(threshold * PSF).holds.then(|| share * flat_roof)
    }
}

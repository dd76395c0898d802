//! Chapter 11: the ground motion at a site, and the design category.

use crate::codes::asce7::{Asce7, RiskCategory};
use crate::codes::interpolate;
use crate::sheet::{Sheet, Term, max};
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

const QUIET_SS: f64 = 0.15;

/// The accelerations with the site's soil, in g.
#[derive(Clone, Copy)]
pub struct SiteAccelerations<'s> {
    pub sms: Term<'s>,
    pub sm1: Term<'s>,
}

/// A site class's rows of Tables 11.4-1 and 11.4-2. The last entry of each holds beyond it.
struct SiteCoefficients {
    /// At each 0.25 of Ss.
    fa: &'static [f64],
    /// At each 0.1 of S1.
    fv: &'static [f64],
}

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

    fn site_coefficients(
        self,
        sheet: Sheet<'_>,
        site: SiteClass,
        is_rock_measured: bool,
        ss: Term<'_>,
        s1: Term<'_>,
    ) -> Option<SiteCoefficients> {
        let is_2016 = self == Self::E16;
        Some(match (site, is_2016) {
            (SiteClass::A, _) => SiteCoefficients { fa: &[0.8], fv: &[0.8] },
            (SiteClass::B, true) if is_rock_measured => {
                sheet.note("The shear wave velocity of the rock was measured on the site.");
                SiteCoefficients { fa: &[0.9], fv: &[0.8] }
            }
            (SiteClass::B, true) => {
                let clause = self.at("§11.4.3");
                sheet.note(format_args!("The shear wave velocity of the rock was not measured, so Fa and Fv are 1.0 ({clause})."));
                SiteCoefficients { fa: &[1.0], fv: &[1.0] }
            }
            (SiteClass::B, false) => SiteCoefficients { fa: &[1.0], fv: &[1.0] },
            (SiteClass::C, false) => SiteCoefficients { fa: &[1.2, 1.2, 1.1, 1.0], fv: &[1.7, 1.6, 1.5, 1.4, 1.3] },
            (SiteClass::C, true) => SiteCoefficients { fa: &[1.3, 1.3, 1.2], fv: &[1.5, 1.5, 1.5, 1.5, 1.5, 1.4] },
            (SiteClass::D, false) => SiteCoefficients { fa: &[1.6, 1.4, 1.2, 1.1, 1.0], fv: &[2.4, 2.0, 1.8, 1.6, 1.5] },
            (SiteClass::D, true) => SiteCoefficients { fa: &[1.6, 1.4, 1.2, 1.1, 1.0], fv: &[2.4, 2.2, 2.0, 1.9, 1.8, 1.7] },
            (SiteClass::E, false) => SiteCoefficients { fa: &[2.5, 1.7, 1.2, 0.9], fv: &[3.5, 3.2, 2.8, 2.4] },
            // §11.4.8 asks for a study only from these values on. Up to them the tables' last entries hold.
            (SiteClass::E, true) if ss.below(1.0).holds && s1.below(0.2).holds => SiteCoefficients { fa: &[2.4, 1.7, 1.3], fv: &[4.2] },
            (SiteClass::E | SiteClass::F | SiteClass::Bc | SiteClass::Cd | SiteClass::De | SiteClass::Default, _) => return None,
        })
    }

    /// Records `Fa`, `Fv`, `SMS` and `SM1`. None where the site needs a study of its own. Without a `class` the site is taken as D.
    pub fn site_accelerations<'s>(
        self,
        sheet: Sheet<'s>,
        class: Option<SiteClass>,
        is_rock_measured: bool,
        ss: Term<'s>,
        s1: Term<'s>,
    ) -> Option<SiteAccelerations<'s>> {
        let site = class.unwrap_or(SiteClass::D);
        let is_2016 = self == Self::E16;
        let rows = self.site_coefficients(sheet, site, is_rock_measured, ss, s1)?;
        let read = |argument: Term<'s>, step: f64, row: &[f64]| {
            interpolate(
                argument,
                NUMBER,
                &row.iter().zip(1..).map(|(&value, column)| (step * f64::from(column), value)).collect::<Vec<_>>(),
            )
        };
        let fa = if is_2016 && class.is_none() { max(read(ss, 0.25, rows.fa), 1.2) } else { read(ss, 0.25, rows.fa) };
        let fa =
            sheet.cite(self.at("Table 11.4-1")).step("Fa", format_args!("Short-period site coefficient, Site Class {site:?}"), NUMBER, fa);
        let fv = sheet.cite(self.at("Table 11.4-2")).step("Fv", "Long-period site coefficient", NUMBER, read(s1, 0.1, rows.fv));
        let sms = sheet.cite(self.at("Eq. 11.4-1")).step(
            "SMS",
            "MCE spectral acceleration at short periods, adjusted for site class",
            NUMBER,
            fa * ss,
        );
        let is_strong = s1.at_least(0.2);
        let title = "MCE spectral acceleration at 1 s, adjusted for site class";
        let sm1 = if is_2016 && site == SiteClass::D && is_strong.holds {
            sheet
                .unconfirmed("The 50 % rise in SM1 on site class D, in place of a site study, is recalled from Supplement 3 of ASCE 7-16.");
            sheet.cite(self.at("Chapter 11")).because(is_strong).step("SM1", title, NUMBER, 1.5 * fv * s1)
        } else {
            sheet.cite(self.at("Eq. 11.4-2")).step("SM1", title, NUMBER, fv * s1)
        };
        Some(SiteAccelerations { sms, sm1 })
    }

    pub fn design_spectrum<'s>(
        self,
        sheet: Sheet<'s>,
        SiteAccelerations { sms, sm1 }: SiteAccelerations<'s>,
        s1: Term<'s>,
    ) -> Spectrum<'s> {
        let sheet = sheet.cite(self.clause(["§11.4.4", "§11.4.4", "§11.4.5", "§11.4.4"]));
        let sds = sheet.step("SDS", "Design spectral acceleration at short periods", NUMBER, 2.0 / 3.0 * sms);
        Spectrum { sds, sd1: sheet.step("SD1", "Design spectral acceleration at 1 s", NUMBER, 2.0 / 3.0 * sm1), s1 }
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
        let is_essential = risk == RiskCategory::Four;
        let is_near_fault = spectrum.s1.at_least(0.75);
        let look_up = |value: Term<'s>, limits: [f64; 3]| {
            let row = limits.iter().filter(|&&limit| (value.base() * 1e6).round() >= (limit * 1e6).round()).count();
            let reason = if row == 0 { value.below(limits[0]) } else { value.at_least(limits[row - 1].min(value.base())) };
            (if is_essential { [A, C, D, D] } else { [A, B, C, D] }[row], reason)
        };
        let short = look_up(spectrum.sds, [0.167, 0.33, 0.50]);
        let long = look_up(spectrum.sd1, [0.067, 0.133, 0.20]);
        let (category, reason) = match ss.filter(|_| self.exempts_quiet_sites()) {
            _ if is_near_fault.holds => (if is_essential { F } else { E }, is_near_fault),
            Some(ss) if Self::is_quiet_site(ss, spectrum.s1) => (A, ss.at_most(QUIET_SS)),
            _ if long.0 > short.0 => long,
            _ => short,
        };
        sheet.cite(self.at("§11.6")).because(reason).choice("category", "Seismic design category", format_args!("{category:?}"));
        category
    }
}

/// Figures are model-computed from the standard's formulas, unless a comment names a case in tests/reference/loads and its source.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    #[test]
    fn the_spectrum_follows_from_the_site_coefficients() {
        with_sheet(|sheet| {
            let ss = given(sheet, "Ss", 0.175 * NUMBER);
            let s1 = given(sheet, "S1", 0.051 * NUMBER);
            let at_site = Asce7::E10.site_accelerations(sheet, Some(SiteClass::C), false, ss, s1).unwrap();
            let spectrum = Asce7::E10.design_spectrum(sheet, at_site, s1);
            // Both are published in the study of residence-hall-snow-seismic.yaml.
            assert_near(spectrum.sds, 0.14 * NUMBER, 0.001);
            assert_near(spectrum.sd1, 0.058 * NUMBER, 0.005);
        });
    }

    #[test]
    fn strong_motion_on_soft_soil_is_raised_or_needs_a_study_in_2016() {
        with_sheet(|sheet| {
            let ss = given(sheet, "Ss", 1.25 * NUMBER);
            let s1 = given(sheet, "S1", 0.4 * NUMBER);
            let at_site = Asce7::E16.site_accelerations(sheet, None, false, ss, s1).unwrap();
            // 1.2 × 1.25 for a site that is not known, and 1.5 × 1.9 × 0.4.
            assert_near(at_site.sms, 1.5 * NUMBER, 1e-9);
            assert_near(at_site.sm1, 1.14 * NUMBER, 1e-9);
            assert!(Asce7::E16.site_accelerations(sheet, Some(SiteClass::E), false, ss, s1).is_none());
        });
    }

    #[test]
    fn the_worse_acceleration_sets_the_category() {
        with_sheet(|sheet| {
            let spectrum = Spectrum {
                sds: given(sheet, "SDS", 0.16 * NUMBER),
                sd1: given(sheet, "SD1", 0.09 * NUMBER),
                s1: given(sheet, "S1", 0.04 * NUMBER),
            };
            let quiet = Some(given(sheet, "Ss", 0.15 * NUMBER));
            let near_fault = Spectrum { s1: given(sheet, "near", 0.75 * NUMBER), ..spectrum };
            let category = |name, code: Asce7, risk, spectrum, ss| code.design_category(sheet.scope(name, ""), risk, spectrum, ss);
            assert_eq!(category("a", Asce7::E16, RiskCategory::Two, spectrum, quiet), DesignCategory::A);
            assert_eq!(category("b", Asce7::E22, RiskCategory::Two, spectrum, quiet), DesignCategory::B);
            assert_eq!(category("c", Asce7::E16, RiskCategory::Four, spectrum, None), DesignCategory::C);
            assert_eq!(category("e", Asce7::E16, RiskCategory::Two, near_fault, None), DesignCategory::E);
            assert_near(Asce7::E16.seismic_importance(sheet, RiskCategory::Three), 1.25 * NUMBER, 1e-9);
        });
    }
}

//! What the site asks of the building: its design spectrum and its design category.

use super::SeismicInput;
use super::input::required;
use crate::codes::asce7::{DesignCategory, SiteAccelerations, Spectrum};
use crate::codes::{Asce7, RiskCategory};
use crate::sheet::unused::{stated, warn_of_unused};
use crate::sheet::{Refusal, Sheet, Term};
use crate::units::*;

#[derive(Clone, Copy)]
pub struct Hazard<'s> {
    pub spectrum: Spectrum<'s>,
    pub category: DesignCategory,
    pub importance: Term<'s>,
    /// The site is in category A by the earlier editions' rule alone. Its file built without a usable system, and must still build.
    pub has_lost_exemption: bool,
}

impl SeismicInput {
    pub(super) fn ensure_site_class(&self, code: Asce7) -> Result<(), Refusal> {
        if let Some(class) = self.site_class.value.filter(|&class| !code.has_site_class(class)) {
            let cause = format!("{} has no site class `{}`", code.name(), class.name());
            return Err(self.site_class.key.refuse(cause, "give one of A to F, or use ASCE 7-22"));
        }
        if self.rock_measured.value && !code.credits_measured_rock(self.site_class.value) {
            return Err(self.rock_measured.key.refuse("it applies only to site class B under ASCE 7-16", "remove it"));
        }
        Ok(())
    }

    pub(super) fn hazard<'s>(&self, sheet: Sheet<'s>, code: Asce7, risk: RiskCategory) -> Result<Hazard<'s>, Refusal> {
        let (spectrum, ss) = self.spectrum(sheet, code)?;
        let importance = code.seismic_importance(sheet, risk);
        let category = code.design_category(sheet, risk, spectrum, ss);
        let is_quiet = ss.is_some_and(|ss| Asce7::is_quiet_site(ss, spectrum.s1));
        let has_lost_exemption = is_quiet && category != DesignCategory::A;
        if has_lost_exemption {
            sheet.unconfirmed(
                "The rule that Ss ≤ 0.15 with S1 ≤ 0.04 gives Seismic Design Category A is taken not to apply under ASCE 7-22.",
            );
        }
        if !code.exempts_quiet_sites() {
            let reason = format_args!("for the design category or the forces, which follow from SMS, SM1 and S1 under {}", code.name());
            warn_of_unused(sheet, reason, [stated(&self.ss)]);
        }
        Ok(Hazard { spectrum, category, importance, has_lost_exemption })
    }

    /// The design spectrum, and Ss if it is given.
    fn spectrum<'s>(&self, sheet: Sheet<'s>, code: Asce7) -> Result<(Spectrum<'s>, Option<Term<'s>>), Refusal> {
        let ss = self.ss.value.as_ref().map(|ss| sheet.input("Ss", "Mapped spectral acceleration at short periods, in g", NUMBER, ss));
        let s1 = sheet.input(
            "S1",
            "Mapped spectral acceleration at 1 s, in g",
            NUMBER,
            required(&self.s1, "give it from the map, or else give `forces`")?,
        );
        let at_site = if self.sms.stated || self.sm1.stated || !code.has_site_coefficients() {
            let remedy = "give both SMS and SM1, from the ASCE Hazard Tool or a site study";
            let sms = required(&self.sms, remedy)?;
            let sm1 = required(&self.sm1, remedy)?;
            if code.has_site_coefficients() {
                let keys = [stated(&self.site_class), stated(&self.rock_measured)];
                warn_of_unused(sheet, "because the specified SMS and SM1 replace the site coefficients", keys);
            } else {
                code.label_site(sheet, self.site_class.value);
            }
            SiteAccelerations {
                sms: sheet.input("SMS", "MCE spectral acceleration at short periods, adjusted for site class", NUMBER, sms),
                sm1: sheet.input("SM1", "MCE spectral acceleration at 1 s, adjusted for site class", NUMBER, sm1),
            }
        } else {
            let ss = ss.ok_or_else(|| self.ss.key.refuse("this key is required here", "give it from the map, or give SMS and SM1"))?;
            if !self.site_class.stated {
                sheet.note("No site class is given, so class D is assumed.");
            }
            let needs_study = || {
                self.site_class
                    .key
                    .refuse("the code has no coefficients for this site at these accelerations", "give SMS and SM1 from a site study")
            };
            code.site_accelerations(sheet, self.site_class.value, self.rock_measured.value, ss, s1).ok_or_else(needs_study)?
        };
        Ok((code.design_spectrum(sheet, at_site, s1), ss))
    }
}

//! The seismic force-resisting system: its factors, and its height limit.

use super::SeismicInput;
use super::hazard::Hazard;
use super::input::required;
use crate::codes::Asce7;
use crate::codes::asce7::{HeightLimit, LateralSystem};
use crate::sheet::{Given, Refusal, Sheet, Term};
use crate::units::*;

/// R for a file that names no system because an earlier release put it in category A. No listed system has less.
const FALLBACK_RESPONSE: f64 = 1.5;

/// The system's factors, as steps.
pub(super) struct Factors<'s> {
    pub response: Term<'s>,
    pub overstrength: Option<Term<'s>>,
    pub deflection: Option<Term<'s>>,
}

const RESPONSE: &str = "Response modification factor";

impl SeismicInput {
    pub(super) fn overstrength<'s>(&self, sheet: Sheet<'s>, code: Asce7, listed: Option<f64>) -> Option<Term<'s>> {
        given_or_listed(sheet, code, "Omega0 as Ω_0", "Overstrength factor", self.overstrength.as_ref(), listed)
    }

    pub(super) fn deflection<'s>(&self, sheet: Sheet<'s>, code: Asce7, listed: Option<f64>) -> Option<Term<'s>> {
        given_or_listed(sheet, code, "Cd", "Deflection amplification factor", self.deflection.as_ref(), listed)
    }

    pub(super) fn lateral_system(&self, sheet: Sheet<'_>, hazard: Hazard<'_>) -> Result<&'static LateralSystem, Refusal> {
        if self.system.value.is_none() && hazard.has_lost_exemption {
            sheet.warn(format_args!(
                "Under ASCE 7-22 this site is in Seismic Design Category {:?}, which needs a seismic force-resisting system. \
                 None is named, so the forces are those of an unlisted one. Specify {}.",
                hazard.category,
                self.system.key.as_str()
            ));
            return Ok(&LateralSystem::OTHER);
        }
        required(&self.system, "name the seismic force-resisting system, such as steel-special-moment-frame").copied()
    }

    /// Records the system, with its R, Ω0 and Cd.
    pub(super) fn factors<'s>(
        &self,
        sheet: Sheet<'s>,
        code: Asce7,
        system: &LateralSystem,
        hazard: Hazard<'s>,
    ) -> Result<Factors<'s>, Refusal> {
        let listed = system.record(sheet, code);
        let given = self.response.value.as_ref();
        let response = match given_or_listed(sheet, code, "R", RESPONSE, given, listed.map(|row| row.response)) {
            Some(response) => response,
            None if hazard.has_lost_exemption => {
                sheet.warn(format_args!("R is taken as {FALLBACK_RESPONSE}, because {} is not specified.", self.response.key.as_str()));
                sheet.keyed(&self.response.key, sheet.assumed("R", RESPONSE, NUMBER, FALLBACK_RESPONSE))
            }
            None => return Err(self.response.key.refuse("this key is required here", "give R for a system of your own")),
        };
        let overstrength = self.overstrength(sheet, code, listed.map(|row| row.overstrength));
        let deflection = self.deflection(sheet, code, listed.map(|row| row.deflection));

        let kept = [("seismic.Omega0", &self.overstrength), ("seismic.Cd", &self.deflection)];
        let kept: Vec<_> = kept.into_iter().filter(|(_, given)| given.is_none()).map(|(key, _)| key).collect();
        if given.is_some() && listed.is_some() && !kept.is_empty() {
            sheet.warn(format_args!(
                "The specified R leaves the system's other factors as they are tabulated. To change them, specify {}.",
                kept.join(" and ")
            ));
        }
        if let Some(bearing) = system.as_bearing_wall() {
            sheet.warn(format_args!(
                "The shear walls are taken as part of a building frame system. Walls that carry the floors are bearing walls ({}), \
                 whose forces are 20 to 25 % higher.",
                bearing.name
            ));
        }
        Ok(Factors { response, overstrength, deflection })
    }

    pub(super) fn check_height<'s>(
        &self,
        sheet: Sheet<'s>,
        code: Asce7,
        system: &LateralSystem,
        hazard: Hazard<'s>,
        height: Term<'s>,
    ) -> Result<(), Refusal> {
        let limit = match system.height_limit(hazard.category) {
            HeightLimit::Feet(limit) => limit,
            HeightLimit::Unlimited => {
                if *system == LateralSystem::OTHER {
                    sheet.not_checked("The height limit of the lateral system.");
                }
                return Ok(());
            }
            HeightLimit::NotPermitted => {
                let cause = format!("{} is not permitted in seismic design category {:?}", system.name, hazard.category);
                if !hazard.has_lost_exemption {
                    return Err(self.system.key.refuse(cause, "choose a system that is detailed for it"));
                }
                sheet.warn(format_args!("The system {cause}, so its height limit is zero. Change {}.", self.system.key.as_str()));
                0.0
            }
        };
        let table = sheet.cite(code.system_table());
        table.check("height", "Height limit", height, table.listed("height_limit as h_max", "Height limit", FT, limit * FT));
        Ok(())
    }
}

/// Records the file's factor, or else that of the system, if there is either.
fn given_or_listed<'s>(
    sheet: Sheet<'s>,
    code: Asce7,
    name: &str,
    title: &str,
    given: Option<&Given>,
    listed: Option<f64>,
) -> Option<Term<'s>> {
    match given {
        Some(given) => Some(sheet.input(name, title, NUMBER, given)),
        None => listed.map(|listed| sheet.cite(code.system_table()).listed(name, title, NUMBER, listed)),
    }
}

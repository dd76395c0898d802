//! What every member is designed to: the codes' editions, and the criteria for deflection, depth, fire, exposure and vibration.

use super::vibration::Vibration;
use crate::codes::aci318::ConcreteExposure;
use crate::codes::ibc::{self, FireRating};
use crate::input::{Codes, FloorInput, Limits};
use crate::sheet::{CheckKind, Sheet, Term, ToText, Verdict, text};
use crate::units::*;

/// All that a member needs to know beside its own span, section and loads.
#[derive(Clone, Copy)]
pub struct Basis<'a, 's> {
    pub codes: Codes,
    pub criteria: &'a Criteria<'s>,
}

#[derive(Clone)]
pub struct Criteria<'s> {
    /// The divisors of the span.
    pub live_deflection: Term<'s>,
    pub total_deflection: Term<'s>,
    pub depth: Option<Term<'s>>,
    pub fire: Option<FireRating>,
    /// The author names a listed fire assembly for the system.
    pub has_fire_assembly: bool,
    pub exposure: ConcreteExposure,
    pub has_open_plan: bool,
    pub vibration: Vibration<'s>,
}

impl<'s> Criteria<'s> {
    pub fn record(sheet: Sheet<'s>, floor: &FloorInput, limits: &Limits) -> Self {
        let place = sheet.scope("limits", "");
        let live_deflection = place.input("live as n_L", "Live load deflection limit, as a span ratio", NUMBER, &limits.live);
        let total_deflection = place.input("total as n_T", "Total deflection limit, as a span ratio", NUMBER, &limits.total);
        let depth = limits.depth.as_ref().map(|depth| place.input("depth as D_max", "Maximum floor depth", IN, depth));
        let rating = floor.fire_rating.as_ref().map(|rating| sheet.input("fire_rating as t_fire", "Fire-resistance rating", HOUR, rating));
        let fire = rating.and_then(|rating| FireRating::covering(rating.to(HOUR)));
        let exposure = super::exposure::record(sheet, floor);
        Self {
            live_deflection,
            total_deflection,
            depth,
            fire,
            has_fire_assembly: false,
            exposure,
            has_open_plan: floor.has_open_plan(),
            vibration: Vibration::record(sheet.scope("vibration", ""), floor),
        }
    }

    /// Checks `delta_live` of a member against its span.
    pub fn check_live(&self, sheet: Sheet<'s>, deflection: Term<'s>, span: Term<'s>) -> Verdict {
        let limit = sheet.step("delta_live_limit as Δ_L,max", "Allowable live load deflection", IN, span / self.live_deflection);
        sheet.about(CheckKind::LiveDeflection).check("deflection_live", "Live load deflection", deflection, limit)
    }

    pub fn check_total(&self, sheet: Sheet<'s>, deflection: Term<'s>, span: Term<'s>) -> Verdict {
        let limit = sheet.step("delta_total_limit as Δ_T,max", "Allowable total deflection", IN, span / self.total_deflection);
        sheet.about(CheckKind::TotalDeflection).check("deflection_total", "Total deflection", deflection, limit)
    }

    /// Checks both, by the building code's table.
    pub fn check_deflections(&self, sheet: Sheet<'s>, live: Term<'s>, total: Term<'s>, span: Term<'s>) {
        self.check_live(sheet.cite(ibc::DEFLECTION), live, span);
        self.check_total(sheet.cite(ibc::DEFLECTION), total, span);
    }

    /// True if a floor of this depth, in inches, is within any limit.
    pub fn allows_depth(&self, depth: f64) -> bool {
        self.depth.is_none_or(|limit| at_most(depth, limit.base()))
    }

    /// Makes the system conditional on its fire rating, unless the author names a listed assembly.
    pub fn doubt_fire_rating(&self, sheet: Sheet<'s>, shortfall: impl ToText) {
        if !self.has_fire_assembly {
            let text = text!("The fire rating is not shown: ", shortfall, ". A listed assembly with that rating would clear this.");
            sheet.conditional(text, Some("Name it as `fire_assembly`."));
        }
    }
}

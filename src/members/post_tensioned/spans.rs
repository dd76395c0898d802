//! A frame in a span: its sagging moments, and its bottom bars.

use super::Tendons;
use super::bars::{BarPlace, Bonded};
use super::frame::Station;
use super::reversal::Reversal;
use super::strength::{Bending, Location};
use super::stresses::{Fiber, Stage};
use crate::codes::aci318::UnbondedSlab;
use crate::input::BarLayout;
use crate::members::continuous::{envelope, stations};
use crate::sheet::{Places, Refusal, Sheet, Term, ToText, Verdict, max, row};
use crate::units::*;

/// What the bottom bars in one span must meet.
struct Demands<'s> {
    span: usize,
    place: BarPlace<'s>,
    /// In service. Tension is positive.
    bottom_stress: Term<'s>,
    least_steel: Term<'s>,
}

struct CheckedSpan<'s> {
    bars: Bonded<'s>,
    strength: Term<'s>,
    flexure: Verdict,
    least_steel: Verdict,
}

impl<'s> Tendons<'_, 's> {
    /// Gives the bottom bars. Designed ones also cover any sagging at the faces.
    pub(super) fn check_span(&self, sheet: Sheet<'s>, span: usize, places: &mut Places<'s>) -> Result<Bonded<'s>, Refusal> {
        let frame = self.frame;
        let greatest = |moment: &dyn Fn(f64) -> f64| stations(frame.line.spans[span].base()).map(moment).fold(f64::MIN, f64::max);
        let solved = |name: &str, title: &str, moment: f64| sheet.solved(name, title, KIP_FT, moment * LB_IN, &self.uses(span));
        let dead = solved("MD", "Maximum dead load moment", greatest(&|x| frame.under_dead.0[span].moment(x)));
        let moment = greatest(&|x| envelope(&self.cases, span, |forces| forces.moment(x)));
        let moment = solved("Mu", "Maximum factored moment", moment.max(0.0));
        let service = greatest(&|x| self.moments(Stage::Service, Station { span, x }).greatest);
        let service = solved("M_service as M_s", "Maximum net service moment", service);
        let bottom_stress = sheet.step("f_bot", "Bottom fiber stress at service load", PSI, self.service_stress(Fiber::Bottom, service));
        let least_steel = self.least_bottom_steel(sheet, service, bottom_stress);
        let size = frame.input.bottom_bars.at(span, frame.span_count(), "spans")?;
        let place = BarPlace { size, cover: frame.slab.covers.bottom().into(), moment };
        let demands = Demands { span, place, bottom_stress, least_steel };

        let layout = demands.place.choose(sheet, 0, |sheet, layout| {
            let bars = self.check_bottom_bars(sheet, &demands, layout).bars;
            self.check_reversal(sheet, span, Reversal::LeftFaceSags, bars.steel);
            self.check_reversal(sheet, span, Reversal::RightFaceSags, bars.steel);
        });
        let CheckedSpan { bars, strength, flexure, least_steel } = self.check_bottom_bars(sheet, &demands, layout);
        places.add(sheet, flexure.ratio, || row![dead, moment, bottom_stress, bars.to_text(), strength, flexure, least_steel]);
        Ok(bars)
    }

    /// Records `As_min`, under the `service` moment that gives the `bottom` stress.
    fn least_bottom_steel(&self, sheet: Sheet<'s>, service: Term<'s>, bottom: Term<'s>) -> Term<'s> {
        let slab = self.frame.slab;
        let needs_bars = bottom.above(UnbondedSlab::tension_without_bars(slab.materials.fc));
        let least =
            if needs_bars.holds { UnbondedSlab::least_bottom_steel(self.tension_force(sheet, service, bottom)) } else { 0.0.into() };
        sheet.cite(slab.rules().bottom_steel()).because(needs_bars).step("As_min", "Minimum bonded reinforcement", IN2, least)
    }

    /// Records `Nc`. The tension zone of a band may reach into the slab.
    fn tension_force(&self, sheet: Sheet<'s>, service: Term<'s>, bottom: Term<'s>) -> Term<'s> {
        let frame = self.frame;
        let top = sheet.step("f_top", "Top fiber stress at the same section", PSI, self.service_stress(Fiber::Top, service));
        let height = sheet.step("y_tension as y_t", "Depth of the tension zone", IN, frame.section.depth * bottom / (bottom - top));
        let mut force = 0.5 * bottom * height * frame.soffit_width();
        if let Some(band) = frame.section.band {
            let into_slab = height - (band.depth - frame.slab.thickness);
            if into_slab.base() > 0.0 {
                force = force + 0.5 * bottom * (frame.line.width - band.width) * into_slab.pow(2) / height;
            }
        }
        sheet.step("Nc", "Resultant tensile force in the concrete", KIP, force)
    }

    fn check_bottom_bars(&self, sheet: Sheet<'s>, demands: &Demands<'s>, layout: Option<BarLayout>) -> CheckedSpan<'s> {
        let slab = self.frame.slab;
        let bars = demands.place.record(sheet, self.frame, layout);
        let strength = self.design_moment(sheet, Location::Midspan(demands.span), Bending::Sagging, bars.steel);
        let flexure = sheet.cite(slab.basis.codes.concrete.prestressed_flexure()).check("flexure", "Flexure", bars.moment, strength);
        let rule = sheet.detailing().cite(slab.rules().bottom_steel());
        let least_steel = if layout.is_some() {
            rule.check("min_steel", "Minimum bonded reinforcement", demands.least_steel, bars.area)
        } else {
            let tension = sheet.step("ft", "Bottom tension", PSI, max(0.0, demands.bottom_stress));
            let allowed = rule.step(
                "ft_plain as f_max",
                "Tensile stress limit without bonded reinforcement",
                PSI,
                UnbondedSlab::tension_without_bars(slab.materials.fc),
            );
            rule.check("min_steel", "Tension without bonded reinforcement", tension, allowed)
        };
        CheckedSpan { bars, strength, flexure, least_steel }
    }
}

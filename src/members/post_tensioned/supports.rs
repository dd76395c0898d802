//! A frame over a support: its moments, its top bars, and the transfer of moment to the column.

use super::bars::{BarPlace, Bonded};
use super::frame::Station;
use super::strength::{Bending, Location};
use super::stresses::{Fiber, Stage};
use super::{StrengthTables, Tendons};
use crate::codes::aci318::{FaceMoments, MildSteel, UnbondedSlab};
use crate::input::BarLayout;
use crate::members::continuous::envelope;
use crate::sheet::{Cell, CheckKind, Refusal, Sheet, Term, ToText, Verdict, governing, min, row, sum};
use crate::units::*;

/// What the top bars over one column must meet.
struct Demands<'s> {
    support: usize,
    place: BarPlace<'s>,
    least_steel: Term<'s>,
    /// The width that the bars must lie in.
    width: Term<'s>,
    transfer: Option<Term<'s>>,
}

struct CheckedSupport<'s> {
    bars: Bonded<'s>,
    strength: Term<'s>,
    flexure: Verdict,
    least_steel: Verdict,
    transfer: Option<Verdict>,
}

impl<'s> Tendons<'_, 's> {
    /// Gives the top bars. `transfer` is the moment that flexure must pass to the column.
    pub(super) fn check_support(
        &self,
        sheet: Sheet<'s>,
        support: usize,
        transfer: Option<Term<'s>>,
        tables: &mut StrengthTables<'s>,
    ) -> Result<Bonded<'s>, Refusal> {
        let frame = self.frame;
        let moment = self.support_moments(sheet, support, &mut tables.moments);
        let least_steel = UnbondedSlab::least_top_steel(frame.section.area, self.crossing_area(support));
        let least_steel =
            sheet.detailing().cite(frame.slab.rules().top_steel()).step("As_min", "Minimum bonded reinforcement", IN2, least_steel);
        let width = UnbondedSlab::top_bar_width(frame.line.column[frame.line.axis.across()], frame.section.depth);
        let width = sheet.step("b_transfer as b_f", "Effective slab width for moment transfer", IN, min(width, frame.soffit_width()));
        let transfer = transfer.map(|moment| sheet.step("M_transfer as M_f", "Unbalanced moment transferred by flexure", KIP_FT, moment));
        let size = frame.input.top_bars.at(support, frame.span_count() + 1, "supports")?;
        let demands = Demands { support, place: BarPlace { size, cover: frame.slab.covers.top, moment }, least_steel, width, transfer };

        let check = |sheet: Sheet<'s>, layout| self.check_top_bars(sheet, &demands, layout);
        let layout = demands.place.choose(sheet, UnbondedSlab::FEWEST_TOP_BARS, check);
        let CheckedSupport { bars, strength, flexure, least_steel, transfer } = check(sheet, layout);
        tables.supports.add(sheet, flexure.ratio, || row![bars.to_text(), strength, flexure, least_steel, transfer]);
        Ok(bars)
    }

    /// Records the moments at the face with the more negative `Mu`, and the top stress. Gives `Mu`.
    fn support_moments(&self, sheet: Sheet<'s>, support: usize, rows: &mut Vec<Vec<Cell>>) -> Term<'s> {
        let frame = self.frame;
        let hogging = |face: &Station| envelope(&self.cases, face.span, |forces| -forces.moment(face.x));
        let face = governing(frame.faces_at(support), hogging).unwrap_or_default();
        let Station { span, x } = face;
        let solved = |name: &str, title: &str, moment: f64| sheet.solved(name, title, KIP_FT, moment * LB_IN, &self.uses(span));
        let dead = solved("MD", "Dead load moment at the face of support", frame.under_dead.0[span].moment(x));
        let live = solved("ML", "Maximum negative live load moment at the face of support", frame.live_moments(face).least);
        let balanced = solved("Mbal", "Balanced moment at the face of support", self.balanced.0[span].moment(x));
        let secondary = solved("Msec", "Secondary moment at the face of support", self.secondary(span).moment(x));
        let factored = frame.slab.rules().factored_hogging(sheet, FaceMoments { dead, live, secondary });
        let service = frame.faces_at(support).map(|face| self.moments(Stage::Service, face).least).fold(f64::INFINITY, f64::min);
        let service = solved("M_service as M_s", "Net service moment at the governing face", service);
        let top = sheet.step("f_top", "Top fiber stress at service load", PSI, self.service_stress(Fiber::Top, service));
        if sheet.is_recording() {
            rows.push(row![format!("{} frame, support {}", frame.line.axis, support + 1), dead, live, balanced, secondary, factored, top]);
        }
        factored
    }

    /// The gross area of the frame that crosses this one at a support.
    fn crossing_area(&self, support: usize) -> Term<'s> {
        let frame = self.frame;
        let t = frame.slab.thickness;
        let slab = sum(frame.faces_at(support).map(|face| frame.line.spans[face.span])) / 2.0 * t;
        frame.slab.band.filter(|band| band.axis != frame.line.axis).map_or(slab, |band| slab + band.width * (band.depth - t))
    }

    fn check_top_bars(&self, sheet: Sheet<'s>, demands: &Demands<'s>, layout: Option<BarLayout>) -> CheckedSupport<'s> {
        let slab = self.frame.slab;
        let code = slab.basis.codes.concrete;
        let bars = demands.place.record(sheet, self.frame, layout);
        let strength = self.design_moment(sheet, Location::Support(demands.support), Bending::Hogging, bars.steel);
        let flexure = sheet.cite(code.prestressed_flexure()).check("flexure", "Flexure", bars.moment, strength);
        let rule = sheet.detailing().cite(slab.rules().top_steel());
        let area = self.over_column(sheet, rule, &bars, demands.width);
        let least_steel = rule.check("min_steel", "Minimum bonded reinforcement", demands.least_steel, area);
        let transfer = demands.transfer.map(|moment| {
            let within_width = bars.steel.map(|steel| MildSteel { area, ..steel });
            let strength =
                within_width.map_or(0.0.into(), |steel| UnbondedSlab::transfer_strength(steel, slab.materials.fc, demands.width));
            let cited = sheet.about(CheckKind::Punching).cite(code.moment_transfer());
            let strength =
                cited.step("phiMn_transfer as phiM_f", "Design flexural strength of the bonded reinforcement alone", KIP_FT, strength);
            cited.check("moment_transfer", "Moment transfer", moment, strength)
        });
        CheckedSupport { bars, strength, flexure, least_steel, transfer }
    }

    /// The area of the top bars that lie within `width` of a column. A count lies there whole, and a spacing runs across the frame.
    fn over_column(&self, sheet: Sheet<'s>, rule: Sheet<'s>, bars: &Bonded<'s>, width: Term<'s>) -> Term<'s> {
        let mut count = bars.count;
        let mut area = bars.area;
        if let Some(BarLayout::Spacing(..)) = bars.layout {
            count = sheet.step(
                "n_column as n_c",
                "Number of bars within the effective slab width",
                NUMBER,
                count * width / self.frame.line.width,
            );
            area = sheet.step(
                "As_column as A_s,c",
                "Area of reinforcement within the effective slab width",
                IN2,
                area * width / self.frame.line.width,
            );
        }
        let fewest = UnbondedSlab::FEWEST_TOP_BARS as f64;
        if bars.layout.is_some() && count.below(fewest).holds {
            let fewest = rule.listed("n_min", "Minimum number of bars over a column", NUMBER, fewest);
            rule.check("bar_count", "Bars over the column", fewest, count);
        }
        area
    }
}

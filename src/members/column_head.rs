//! A slab over one column, under given forces: punching shear, and the bars that transfer moment.

use super::slab_bars::{Need, Provided};
use crate::catalog::Bar;
use crate::codes::Aci318;
use crate::codes::aci318::{Eccentric, Perimeter, PunchingDemand, PunchingStrength, Reinforced, Shape, SupportPosition, SupportSize};
use crate::input::BarLayout;
use crate::sheet::{Sheet, Size, Term, Verdict, governing, max, min};
use crate::units::*;

/// The fewest bars that are placed over a column.
const FEWEST_BARS: usize = 2;

/// It is checked for the moment of one direction, which `along` refers to.
#[derive(Clone, Copy)]
pub struct ColumnHead<'a, 's> {
    pub rc: &'a Reinforced<'s>,
    pub position: SupportPosition,
    /// The column, or the square that stands for its capital.
    pub support: SupportSize<'s>,
    /// The slab's thickness, and the mean depth to its bars.
    pub thickness: Term<'s>,
    pub depth: Term<'s>,
    pub drop: Option<Drop<'s>>,
}

#[derive(Clone, Copy)]
pub struct Drop<'s> {
    pub size: SupportSize<'s>,
    pub projection: Term<'s>,
}

/// The factored load cases on a column head.
pub trait HeadLoads<'s> {
    fn case_count(&self) -> usize;

    /// Records what `case` puts on a `perimeter`. The load inside the perimeter goes straight to the column.
    fn record(&self, sheet: Sheet<'s>, case: usize, perimeter: &Perimeter<'s>) -> HeadForces<'s>;

    /// Records a `value` that was found among the cases, with the steps that it depends on.
    fn record_found(&self, sheet: Sheet<'s>, name: &str, title: &str, unit: Unit, value: Term<'s>) -> Term<'s>;
}

pub struct HeadForces<'s> {
    pub shear: Term<'s>,
    pub moment: UnbalancedMoment<'s>,
}

/// At an edge, hogging is positive.
pub enum UnbalancedMoment<'s> {
    OnCenterline(Term<'s>),
    /// About the centroid of the perimeter.
    OnCentroid(Term<'s>),
}

/// The check at d/2 from the support.
pub struct Punching<'s> {
    pub perimeter: Perimeter<'s>,
    eccentric: Eccentric<'s>,
    pub demand: PunchingDemand<'s>,
    pub strength: PunchingStrength<'s>,
    pub verdict: Verdict,
}

/// The check at d/2 from the drop panel.
pub struct DropPunching<'s> {
    pub perimeter: Perimeter<'s>,
    pub shear: Term<'s>,
    pub stress: Term<'s>,
    pub strength: Term<'s>,
    pub verdict: Verdict,
}

/// The top bars that the column strip spreads evenly over its `width`.
pub struct StripSteel<'s> {
    pub area: Term<'s>,
    pub width: Term<'s>,
    pub depth: Term<'s>,
}

/// The top bars that transfer moment.
pub struct Transfer<'a, 's> {
    pub need: Need<'a, 's>,
    pub provided: Provided<'s>,
    /// The part of the strip's steel that lies within their width.
    pub from_strip: Term<'s>,
    pub extra: Term<'s>,
}

impl<'a, 's> ColumnHead<'a, 's> {
    pub fn check_punching(&self, sheet: Sheet<'s>, loads: &impl HeadLoads<'s>) -> Punching<'s> {
        let code = self.rc.code;
        let depth = sheet.step("d", "Effective depth at the critical section", IN, self.with_drop(self.depth));
        let perimeter = code.perimeter(sheet, self.support, depth, self.position);
        let eccentric = perimeter.eccentric(sheet);
        let in_case = |sheet: Sheet<'s>, case: usize| demand(sheet, loads.record(sheet, case, &perimeter), &eccentric);
        let demand = in_case(sheet, worst_case(sheet, loads, |sheet, case| in_case(sheet, case).stress));
        let strength = perimeter.strength(sheet, self.rc.fc);
        sheet.minor().step("phiVc", "Design two-way shear strength, without moment", KIP, strength.stress * perimeter.length * depth);
        let verdict = sheet.cite(code.punching()).check("shear", "Punching shear", demand.stress, strength.stress);
        Punching { perimeter, eccentric, demand, strength, verdict }
    }

    /// None without a drop panel. No moment is counted this far from the column.
    pub fn check_around_drop(&self, sheet: Sheet<'s>, loads: &impl HeadLoads<'s>) -> Option<DropPunching<'s>> {
        let mut size = self.drop?.size;
        sheet.announce();
        if self.position.is_edge() {
            size.along = (size.along + self.support.along) / 2.0;
        }
        let perimeter = self.rc.code.perimeter(sheet, size, self.depth, self.position);
        let in_case = |sheet: Sheet<'s>, case: usize| loads.record(sheet, case, &perimeter).shear;
        let shear = in_case(sheet, worst_case(sheet, loads, in_case));
        let stress = sheet.step("vu", "Shear stress", PSI, perimeter.direct_stress(shear));
        let strength = perimeter.strength(sheet, self.rc.fc).stress;
        sheet.minor().step("phiVc", "Design shear strength", KIP, strength * perimeter.length * perimeter.depth);
        let verdict = sheet.cite(self.rc.code.punching()).check("shear", "Punching shear around the drop panel", stress, strength);
        Some(DropPunching { perimeter, shear, stress, strength, verdict })
    }

    /// Checks the bars that carry by flexure what shear does not. Where `size` does not give them, they are designed with `bar`.
    pub fn check_transfer(
        &self,
        sheet: Sheet<'s>,
        loads: &impl HeadLoads<'s>,
        punching: &Punching<'s>,
        strip: StripSteel<'s>,
        size: &Size<BarLayout>,
        bar: &'static Bar,
    ) -> Transfer<'a, 's> {
        let moment = punching.greatest(sheet, loads, |demand| demand.moment);
        let moment = loads.record_found(sheet, "Msc", "Maximum unbalanced moment of all load cases", KIP_FT, moment);
        let width = Aci318::transfer_width(self.support, self.with_drop(self.thickness));
        let width = self.drop.map_or(width, |drop| min(width, drop.size.across));
        let least = self.least_top_steel(sheet, loads, punching, width);
        let cited = sheet.cite(self.rc.code.moment_transfer());
        let need = Need::record(cited, self.rc, punching.eccentric.by_flexure(moment), Shape::rectangle(width, strip.depth), least);
        let provided = need.provide(sheet, size, bar, FEWEST_BARS);
        let from_strip = strip.area * min(1.0, need.shape.width / strip.width);
        let extra = sheet.step("As_extra", "Additional reinforcement over the column", IN2, max(0.0, provided.steel - from_strip));
        Transfer { need, provided, from_strip, extra }
    }

    fn least_top_steel(&self, sheet: Sheet<'s>, loads: &impl HeadLoads<'s>, punching: &Punching<'s>, width: Term<'s>) -> Term<'s> {
        if !self.rc.code.has_least_steel_for_punching() {
            return 0.0.into();
        }
        let shear = punching.greatest(sheet, loads, |demand| demand.shear);
        let shear = loads.record_found(sheet, "Vu", "Maximum factored shear of all load cases", KIP, shear);
        let stress = sheet.step("vuv", "Direct shear stress", PSI, punching.perimeter.direct_stress(shear));
        punching.perimeter.least_top_steel(stress, punching.strength.size_effect, self.rc, width)
    }

    fn with_drop(&self, depth: Term<'s>) -> Term<'s> {
        self.drop.map_or(depth, |drop| depth + drop.projection)
    }
}

impl<'s> Punching<'s> {
    /// The greatest `effect` in any load case. It is not recorded.
    fn greatest(&self, sheet: Sheet<'s>, loads: &impl HeadLoads<'s>, effect: fn(PunchingDemand<'s>) -> Term<'s>) -> Term<'s> {
        let in_case = |sheet: Sheet<'s>, case: usize| effect(demand(sheet, loads.record(sheet, case, &self.perimeter), &self.eccentric));
        sheet.trial(|sheet| in_case(sheet, worst_case(sheet, loads, in_case))).0
    }
}

/// Records `Msc` and `vu`.
fn demand<'s>(sheet: Sheet<'s>, forces: HeadForces<'s>, eccentric: &Eccentric<'s>) -> PunchingDemand<'s> {
    let moment = match forces.moment {
        UnbalancedMoment::OnCenterline(moment) => eccentric.about_centroid(moment, forces.shear),
        UnbalancedMoment::OnCentroid(moment) => moment,
    };
    eccentric.record_stress(sheet, forces.shear, moment)
}

/// The load case with the greatest `effect`.
fn worst_case<'s>(sheet: Sheet<'s>, loads: &impl HeadLoads<'s>, effect: impl Fn(Sheet<'s>, usize) -> Term<'s>) -> usize {
    match loads.case_count() {
        1 => 0,
        count => sheet.trial(|sheet| governing(0..count, |&case| effect(sheet, case).base())).0.unwrap_or(0),
    }
}

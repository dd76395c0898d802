//! A tied or spiral concrete column, checked or designed.

use serde_json::json;

use super::input::ConcreteColumn;
use super::interaction::Bending;
use super::section::{Cage, Outline};
use super::{Carried, Column};
use crate::catalog::Bar;
use crate::codes::Aci318;
use crate::codes::aci318::{BarSize, Slender};
use crate::codes::asce7::Combination;
use crate::input::{Axis, BarLayout};
use crate::plan::Grid;
use crate::sheet::sketch::{Figure, Sketch};
use crate::sheet::unused::{present, warn_of_unused};
use crate::sheet::{Placement, Refusal, Sheet, Term, max};
use crate::units::*;

/// A search keeps to this much steel, so that the bars can be spliced.
const MOST_DESIGN_RATIO: f64 = 0.04;

type Bars = (usize, &'static Bar);

/// The column's own inputs, as steps.
struct Concrete<'a, 's> {
    input: &'a ConcreteColumn,
    column: &'a Column<'a, 's>,
    code: Aci318,
    fc: Term<'s>,
    fy: Term<'s>,
    density: Term<'s>,
    cover: Term<'s>,
    moment: Option<Term<'s>>,
    modulus: Term<'s>,
    beta1: Term<'s>,
    /// None where the size is to be designed.
    outline: Option<Outline<'s>>,
}

/// An outline with the load that it carries, its own weight included.
#[derive(Clone, Copy)]
struct Shaft<'s> {
    outline: Outline<'s>,
    area: Term<'s>,
    carried: Carried<'s>,
}

impl ConcreteColumn {
    pub(super) fn record<'s>(&self, sheet: Sheet<'s>, column: &Column<'_, 's>, grid: Option<&Grid<'s>>) -> Result<Carried<'s>, Refusal> {
        let (code, outline) = (column.codes.concrete, self.given_outline(sheet, grid)?);
        let fc = sheet.input("fc as f'_c", "Strength of the concrete", KSI, &self.concrete.fc);
        let density = sheet.input("density as w_c", "Unit weight of the concrete", PCF, &self.concrete.density);
        let fy = sheet.input("fy", "Yield stress of the bars", KSI, &self.rebar.fy);
        let cover = sheet.input("cover as c_c", "Cover to the ties", IN, &self.cover);
        let moment = self.moment.as_ref().map(|moment| sheet.input("moment as M_u", "Factored moment", KIP_FT, moment));
        let (modulus, beta1) = (code.concrete_modulus(sheet, "Ec", "Modulus of the concrete", fc), code.stress_block_factor(sheet, fc));
        let concrete = Concrete { input: self, column, code, fc, fy, density, cover, moment, modulus, beta1, outline };

        let (side, bars, passes) = concrete.search(sheet);
        if !passes && (outline.is_none() || self.bars.given.is_none()) {
            sheet.warn_of_no_design();
        }
        let shaft = concrete.shaft(sheet, side);
        if matches!(shaft.outline, Outline::Circle(_)) {
            warn_of_unused(sheet, "because the column is round", [present(self.face_bars.as_ref())]);
        }
        concrete.check(sheet, shaft, bars)?;
        sheet.not_checked("A concrete column's cross-ties, splices, fire resistance and seismic detailing, and its load's path through a floor of weaker concrete.");
        Ok(shaft.carried)
    }

    fn given_outline<'s>(&self, sheet: Sheet<'s>, grid: Option<&Grid<'s>>) -> Result<Option<Outline<'s>>, Refusal> {
        let side = |axis: Axis| (format!("size_{axis} as h_{axis}"), format!("Side along {axis}"));
        Ok(match (&self.size.given, &self.diameter.given) {
            (Some(_), given) if self.is_spiral || given.is_some() => {
                return Err(self.size.key.refuse("this column is round", "give its `diameter` alone"));
            }
            (Some(size), _) => Some(Outline::Rectangle(Axis::BOTH.map(|axis| sheet.input(side(axis).0, side(axis).1, IN, &size[axis])))),
            (None, Some(diameter)) => Some(Outline::Circle(sheet.input("diameter as h", "Diameter", IN, diameter))),
            (None, None) => {
                let of_grid = grid.and_then(|grid| grid.column().ok()).filter(|_| !self.is_spiral);
                of_grid.map(|size| Outline::Rectangle(Axis::BOTH.map(|axis| sheet.step(side(axis).0, side(axis).1, IN, size[axis]))))
            }
        })
    }
}

impl<'s> Concrete<'_, 's> {
    /// The smallest size, and for it the least steel, that passes; or else the last tried.
    fn search(&self, sheet: Sheet<'s>) -> (f64, Bars, bool) {
        let mut last = (0.0, (4, Bar::number(6)), false);
        for side in (12..=if self.outline.is_some() { 12 } else { 60 }).step_by(2).map(f64::from) {
            let shaft = sheet.trial(|sheet| self.shaft(sheet, side)).0;
            for bars in self.layouts(shaft) {
                let (checked, verdict) = sheet.trial(|sheet| self.check(sheet, shaft, bars));
                last = (side, bars, checked.is_ok() && verdict.ok);
                if last.2 {
                    return last;
                }
            }
        }
        last
    }

    /// The given bars, or else the usual ones from the least steel; of two alike, the fewer bars.
    fn layouts(&self, shaft: Shaft<'s>) -> Vec<Bars> {
        if let Some(given) = self.input.bars.given {
            return vec![given];
        }
        let counts = if matches!(shaft.outline, Outline::Circle(_)) { (6..=24).step_by(2) } else { (4..=24).step_by(4) };
        let area = |(count, bar): &Bars| print::rounded(*count as f64 * bar.area, 9);
        let mut layouts: Vec<Bars> = counts.flat_map(|count| (6..=11).map(move |size| (count, Bar::number(size)))).collect();
        layouts.sort_by(|a, b| area(a).total_cmp(&area(b)));
        let usual = layouts.iter().filter(|bars| at_most(area(bars), MOST_DESIGN_RATIO * shaft.area.base())).count();
        layouts.truncate(usual.max(1));
        layouts
    }

    /// The given outline, or else one of this `side`, with its loads.
    fn shaft(&self, sheet: Sheet<'s>, side: f64) -> Shaft<'s> {
        let (input, uses) = (self.input, [self.fc, self.fy, self.column.lengths[0]]);
        let outline = self.outline.unwrap_or_else(|| match input.is_spiral {
            true => Outline::Circle(sheet.size("diameter as h", "Diameter", IN, &input.diameter, side * IN, &uses)),
            false => {
                sheet.designed(&input.size, json!(format!("{side} in")));
                Outline::Rectangle(Axis::BOTH.map(|axis| {
                    let step =
                        sheet.solved(format_args!("size_{axis} as h_{axis}"), format_args!("Side along {axis}"), IN, side * IN, &uses);
                    sheet.keyed(&input.size.key, step)
                }))
            }
        });
        let area = sheet.step("Ag", "Gross area", IN2, outline.area());
        let own_weight = sheet.step("self_weight as w_col", "Weight of the column", PLF, area * self.density);
        Shaft { outline, area, carried: self.column.takedown.record(sheet, &self.column.name, own_weight) }
    }

    /// The given ties, or the least size at its widest whole-inch spacing, or the first spiral that works at its greatest pitch.
    fn ties(&self, sheet: Sheet<'s>, outline: Outline<'s>, bar: &'static Bar) -> (&'static Bar, f64) {
        if let Some(given) = self.input.ties.given {
            return given;
        }
        let (least, size) = (Aci318::least_tie(bar, false), |bar: &Bar| Term::from(bar.diameter * IN));
        if !self.input.is_spiral {
            return (least, round_down(Aci318::widest_tie_spacing(size(bar), size(least), outline.least_side()).base()));
        }
        let works = |&(spiral, pitch): &(&'static Bar, f64)| {
            let sizes = [outline.least_side(), self.cover];
            sheet.passes(|sheet| {
                self.code.check_spiral(sheet, [self.fc, self.fy], sizes, BarSize::record(sheet, "", "", spiral), (pitch * IN).into())
            })
        };
        let mut spirals = (3..=5).flat_map(|size| (6..=14).rev().map(move |quarters| (Bar::number(size), f64::from(quarters) / 4.0)));
        spirals.find(works).unwrap_or((Bar::number(5), 1.75))
    }

    fn check(&self, sheet: Sheet<'s>, shaft: Shaft<'s>, (count, bar): Bars) -> Result<(), Refusal> {
        let (input, code, outline, load) = (self.input, self.code, shaft.outline, shaft.carried.factored);
        let fewest = if input.is_spiral { 6 } else { 4 };
        if count < fewest {
            return Err(input.bars.key.refuse(format!("this column needs at least {fewest} bars"), "add bars"));
        }
        let (tie, spacing) = self.ties(sheet, outline, bar);
        let (bars, ties) = (BarLayout::Count(count, bar), BarLayout::Spacing(tie, spacing));
        sheet.heading("Bars and ties");
        sheet.layout("bars", "Bars", &input.bars, &bars);
        sheet.layout("ties", if input.is_spiral { "Spiral" } else { "Ties" }, &input.ties, &ties);
        let count = sheet.part_of("n", "Number of bars", NUMBER, &input.bars, count as f64, &[load, shaft.area]);
        let spacing = sheet.part_of("s", "Spacing of the ties", IN, &input.ties, spacing * IN, &[outline.least_side()]);
        let (bar, tie) = (BarSize::record(sheet, "", "bar", bar), BarSize::record(sheet, "t", "tie", tie));
        let edge = self.cover + tie.diameter + bar.diameter / 2.0;
        let cage = Cage::record(sheet, outline, (count, bar), edge, input.face_bars.as_ref(), &input.bars.key)?;
        let steel = sheet.step("Ast", "Area of the bars", IN2, count * bar.area);
        code.check_column_bars(sheet, sheet.step("rho", "Steel ratio", NUMBER, steel / shaft.area), bar, cage.clear(sheet), self.cover);
        code.check_tie_size(sheet, input.is_spiral, bar.bar, tie);
        match input.is_spiral {
            true => code.check_spiral(sheet, [self.fc, self.fy], [outline.least_side(), self.cover], tie, spacing),
            false => code.check_tie_spacing(sheet, spacing, Aci318::widest_tie_spacing(bar.diameter, tie.diameter, outline.least_side())),
        }
        if sheet.is_recording() {
            let is_designed = self.outline.is_none() || input.bars.given.is_none();
            sheet.schedule(&self.column.name, outline.label(), format_args!("{bars}, with {ties}, in {} concrete", self.fc), is_designed);
            let sketch = Sketch::Section(cage.drawing(self.cover.base(), &ties.to_string()));
            sheet.figure(Placement::Appendix, || Figure::new(format!("{}: section", self.column.name), sketch));
        }

        sheet.heading("Axial strength");
        let strength = code.check_axial(sheet, input.is_spiral, [self.fc, self.fy], [shaft.area, steel], load);
        let axes = if matches!(outline, Outline::Circle(_)) { &[Axis::Y][..] } else { &Axis::BOTH };
        axes.iter().try_for_each(|&axis| self.check_bending(sheet.scope(axis, format_args!("along {axis}")), shaft, &cage, axis, strength))
    }

    fn check_bending(&self, sheet: Sheet<'s>, shaft: Shaft<'s>, cage: &Cage<'s>, axis: Axis, strength: Term<'s>) -> Result<(), Refusal> {
        let (code, outline, load, lengths) = (self.code, shaft.outline, shaft.carried.factored, self.column.lengths);
        sheet.heading(format_args!("Bending along {axis}"));
        let length = if matches!(outline, Outline::Circle(_)) && lengths[0].base() != lengths[1].base() {
            max(lengths[0], lengths[1])
        } else {
            lengths[axis]
        };
        let cited = sheet.cite(code.clause(["§10.12.2", "§10.10.1", "§10.10.1", "§6.2.5", "§6.2.5.1"]));
        let slenderness = cited.step("KLr as KL/r", "Slenderness", NUMBER, length / outline.radius_of_gyration(axis));
        if code.greatest_slenderness().is_some_and(|most| slenderness.above(most).holds) {
            let cause = format!("{} needs a second-order analysis above a slenderness of 100, and this is {slenderness}", code.name());
            return Err(self.column.length_key.refuse(cause, "use a larger or a shorter column"));
        }
        // End moments are taken as equal, in single curvature.
        let (is_short, given) = (slenderness.at_most(22.0), self.moment.filter(|_| axis == Axis::Y));
        let bending = Bending { code, cage, axis, fc: self.fc, fy: self.fy, beta1: self.beta1, is_spiral: self.input.is_spiral };
        let moment = if is_short.holds {
            Some(cited.because(is_short).step("Mc", "Moment on a short column", KIP_FT, given.unwrap_or(0.0.into())))
        } else {
            let inertia = sheet.because(is_short).step("Ig", "Gross moment of inertia, for a slender column", IN4, outline.inertia(axis));
            let sustained = sheet.step("beta_dns", "Sustained share of the load", NUMBER, shaft.carried.factored_dead / load);
            let slender = Slender { depth: outline.depth(axis), inertia, effective_length: length, modulus: self.modulus, load, sustained };
            check_dead_alone(sheet, &bending, slender, [shaft.carried.dead, strength]);
            code.magnified_moment(sheet, slender, given)
        };
        let is_bent = check_interaction(sheet, &bending, moment, [load, strength]);
        if is_bent || axis == Axis::Y {
            let curve = || Sketch::Graph(bending.curve(strength, [moment.map_or(0.0, Term::base), load.base()]));
            sheet.figure(Placement::Chapter, || {
                Figure::new(format!("{}: interaction curve, bending along {axis}", self.column.name), curve())
            });
        }
        Ok(())
    }
}

/// False if there is nothing to check: no moment, or a load beyond the axial `strength`.
fn check_interaction<'s>(sheet: Sheet<'s>, bending: &Bending<'_, 's>, moment: Option<Term<'s>>, [load, strength]: [Term<'s>; 2]) -> bool {
    let cited = sheet.cite(bending.code.either("§10.2, §10.3", "§22.2, §22.4"));
    let moment = moment.filter(|moment| moment.base() > 0.0 && load.at_most(strength).holds);
    moment.map(|moment| cited.check("interaction", "Axial load with moment", moment, bending.design_moment(sheet, load))).is_some()
}

/// Dead load alone is all sustained, which softens a slender column, so it can govern although it is the smaller load.
fn check_dead_alone<'s>(sheet: Sheet<'s>, bending: &Bending<'_, 's>, slender: Slender<'s>, [dead, strength]: [Term<'s>; 2]) {
    let load = Combination::DEAD_ALONE.apply(dead, None);
    if (2.0 * load).above((1.0 + slender.sustained) * slender.load).holds {
        let place = sheet.scope("dead", "dead load alone");
        place.heading("Under dead load alone");
        let (load, sustained) =
            (place.step("Pu", "Factored load", KIP, load), place.step("beta_dns", "Sustained share of the load", NUMBER, 1.0));
        let moment = bending.code.magnified_moment(place, Slender { load, sustained, ..slender }, None);
        check_interaction(place, bending, moment, [load, strength]);
        sheet.heading("Under the greatest load");
    }
}

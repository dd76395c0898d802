//! A tied or spiral concrete column, checked or designed.

use super::bending::BentColumn;
use super::input::ConcreteColumn;
use super::interaction::Bending;
use super::section::{Cage, Outline};
use super::{AxialLoad, CheckedColumn, Column};
use crate::catalog::Bar;
use crate::codes::Aci318;
use crate::codes::aci318::{AxialSection, BarSize, Confinement, Spiral};
use crate::input::{Axis, BarLayout};
use crate::sheet::sketch::{Figure, Sketch};
use crate::sheet::unused::{present, warn_of_unused};
use crate::sheet::{Placement, Refusal, Sheet, Term, text};
use crate::units::*;

/// A search keeps to this much steel, so that the bars can be spliced.
const MOST_DESIGN_RATIO: f64 = 0.04;

/// The sides or diameters that a search tries, in inches.
const SMALLEST_SIDE: u32 = 12;
const LARGEST_SIDE: u32 = 60;

/// A count and a size.
type Bars = (usize, &'static Bar);

/// Where a search ended.
struct Found {
    /// In inches. It is not used where the outline is given.
    side: f64,
    bars: Bars,
    passes: bool,
}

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
    self_weight: Term<'s>,
    load: AxialLoad<'s>,
}

impl ConcreteColumn {
    /// A tied column without a size of its own takes `default_sides`, and is designed if there are none.
    pub fn record<'s>(
        &self,
        sheet: Sheet<'s>,
        column: &Column<'_, 's>,
        default_sides: Option<[Term<'s>; 2]>,
    ) -> Result<CheckedColumn<'s>, Refusal> {
        let code = column.codes.concrete;
        let outline = self.given_outline(sheet, default_sides)?;
        let fc = sheet.input("fc as f'_c", "Specified compressive strength", KSI, &self.concrete.fc);
        let density = sheet.input("density as w_c", "Concrete unit weight", PCF, &self.concrete.density);
        let fy = sheet.input("fy", "Specified yield strength of reinforcement", KSI, &self.rebar.fy);
        let cover = sheet.input("cover as c_c", "Clear cover to ties", IN, &self.cover);
        let moment = self.moment.as_ref().map(|moment| sheet.input("moment as M_u", "Factored moment", KIP_FT, moment));
        let modulus = code.concrete_modulus(sheet, "Ec", "Modulus of elasticity of concrete", fc);
        let beta1 = code.stress_block_factor(sheet, fc);
        let concrete = Concrete { input: self, column, code, fc, fy, density, cover, moment, modulus, beta1, outline };

        let Found { side, bars, passes } = concrete.search(sheet);
        if !passes && (outline.is_none() || self.bars.is_designed()) {
            sheet.warn_of_no_design();
        }
        let shaft = concrete.shaft(sheet, side);
        if shaft.outline.is_round() {
            warn_of_unused(sheet, "because the column is round", [present(self.face_bars.as_ref())]);
        }
        concrete.check(sheet, shaft, bars)?;
        sheet.not_checked("A concrete column's crossties, splices, fire resistance and seismic detailing, and the transfer of its load through a floor of weaker concrete.");
        Ok(CheckedColumn { load: shaft.load, self_weight: shaft.self_weight })
    }

    fn given_outline<'s>(&self, sheet: Sheet<'s>, default_sides: Option<[Term<'s>; 2]>) -> Result<Option<Outline<'s>>, Refusal> {
        let name = |axis: Axis| format!("size_{axis} as h_{axis}");
        let title = |axis: Axis| format!("Column dimension, {axis}-direction");
        Ok(match (&self.size.given, &self.diameter.given) {
            (Some(_), given) if self.confinement == Confinement::Spiral || given.is_some() => {
                return Err(self.size.key.refuse("this column is round", "give its `diameter` alone"));
            }
            (Some(size), _) => Some(Outline::Rectangle(Axis::BOTH.map(|axis| sheet.input(name(axis), title(axis), IN, &size[axis])))),
            (None, Some(diameter)) => Some(Outline::Circle(sheet.input("diameter as h", "Diameter", IN, diameter))),
            (None, None) => {
                let sides = default_sides.filter(|_| self.confinement == Confinement::Ties);
                sides.map(|size| Outline::Rectangle(Axis::BOTH.map(|axis| sheet.step(name(axis), title(axis), IN, size[axis]))))
            }
        })
    }
}

impl<'s> Concrete<'_, 's> {
    /// The smallest size, and for it the least steel, that passes; or else the last tried.
    fn search(&self, sheet: Sheet<'s>) -> Found {
        let mut last = Found { side: 0.0, bars: (4, Bar::number(6)), passes: false };
        let largest = if self.outline.is_some() { SMALLEST_SIDE } else { LARGEST_SIDE };
        for side in (SMALLEST_SIDE..=largest).step_by(2).map(f64::from) {
            let shaft = sheet.trial(|sheet| self.shaft(sheet, side)).0;
            for bars in self.layouts(shaft) {
                let (checked, verdict) = sheet.trial(|sheet| self.check(sheet, shaft, bars));
                last = Found { side, bars, passes: checked.is_ok() && verdict.ok };
                if last.passes {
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
        let counts = if shaft.outline.is_round() { (6..=24).step_by(2) } else { (4..=24).step_by(4) };
        let area = |(count, bar): &Bars| rounded(*count as f64 * bar.area, 9);
        let mut layouts: Vec<Bars> = counts.flat_map(|count| (6..=11).map(move |size| (count, Bar::number(size)))).collect();
        layouts.sort_by(|a, b| area(a).total_cmp(&area(b)));
        let usual = layouts.iter().filter(|bars| at_most(area(bars), MOST_DESIGN_RATIO * shaft.area.base())).count();
        layouts.truncate(usual.max(1));
        layouts
    }

    /// The given outline, or else one of this `side`, with its loads.
    fn shaft(&self, sheet: Sheet<'s>, side: f64) -> Shaft<'s> {
        let input = self.input;
        let uses = [self.fc, self.fy, self.column.effective_lengths[Axis::X]];
        let outline = self.outline.unwrap_or_else(|| match input.confinement {
            Confinement::Spiral => Outline::Circle(sheet.size("diameter as h", "Diameter", IN, &input.diameter, side * IN, &uses)),
            Confinement::Ties => {
                sheet.designed(&input.size, Term::from(side * IN).as_input());
                Outline::Rectangle(Axis::BOTH.map(|axis| {
                    let step = sheet.solved(
                        format_args!("size_{axis} as h_{axis}"),
                        format_args!("Column dimension, {axis}-direction"),
                        IN,
                        side * IN,
                        &uses,
                    );
                    sheet.keyed(&input.size.key, step)
                }))
            }
        });
        let area = sheet.step("Ag", "Gross area", IN2, outline.area());
        let self_weight = sheet.step("self_weight as w_col", "Column self-weight", PLF, area * self.density);
        Shaft { outline, area, self_weight, load: (self.column.load)(sheet, self_weight) }
    }

    /// The given ties, or the least size at its widest whole-inch spacing, or the first spiral that works at its greatest pitch.
    fn ties(&self, sheet: Sheet<'s>, outline: Outline<'s>, bar: &'static Bar) -> (&'static Bar, f64) {
        if let Some(given) = self.input.ties.given {
            return given;
        }
        let least = Aci318::least_tie(bar, Confinement::Ties);
        let size = |bar: &Bar| Term::from(bar.diameter * IN);
        if self.input.confinement == Confinement::Ties {
            return (least, round_down(Aci318::widest_tie_spacing(size(bar), size(least), outline.least_side()).base()));
        }
        let works = |&(spiral, pitch): &(&'static Bar, f64)| {
            sheet.passes(|sheet| self.check_spiral(sheet, outline, BarSize::record(sheet, "", "", spiral), (pitch * IN).into()))
        };
        let mut spirals = (3..=5).flat_map(|size| (6..=14).rev().map(move |quarters| (Bar::number(size), f64::from(quarters) / 4.0)));
        spirals.find(works).unwrap_or((Bar::number(5), 1.75))
    }

    fn check_spiral(&self, sheet: Sheet<'s>, outline: Outline<'s>, bar: BarSize<'s>, pitch: Term<'s>) {
        let spiral = Spiral { bar, pitch, column_diameter: outline.least_side(), cover: self.cover, fc: self.fc, fy: self.fy };
        self.code.check_spiral(sheet, spiral);
    }

    fn check(&self, sheet: Sheet<'s>, shaft: Shaft<'s>, bars: Bars) -> Result<(), Refusal> {
        let Self { column, code, fc, fy, beta1, modulus, .. } = *self;
        let confinement = self.input.confinement;
        let (cage, steel_area) = self.check_reinforcement(sheet, shaft, bars)?;

        sheet.heading("Axial strength");
        let section = AxialSection { confinement, fc, fy, gross_area: shaft.area, steel_area };
        let axial_strength = code.check_axial(sheet, section, shaft.load.factored);
        let axes = if shaft.outline.is_round() { &[Axis::Y][..] } else { &Axis::BOTH };
        for &axis in axes {
            let section = Bending { code, cage: &cage, axis, fc, fy, beta1, confinement };
            let moment = self.moment.filter(|_| axis == Axis::Y);
            let bent = BentColumn { column, section, modulus, axial_strength, load: shaft.load, moment };
            bent.check(sheet.scope(axis, format_args!("{axis}-direction")))?;
        }
        Ok(())
    }

    /// Records the bars and the ties, and checks their detailing. Gives the bars, and their area.
    fn check_reinforcement(&self, sheet: Sheet<'s>, shaft: Shaft<'s>, (count, bar): Bars) -> Result<(Cage<'s>, Term<'s>), Refusal> {
        let Self { input, code, .. } = *self;
        let outline = shaft.outline;
        let fewest = input.confinement.fewest_bars();
        if count < fewest {
            return Err(input.bars.key.refuse(format!("this column needs at least {fewest} bars"), "add bars"));
        }
        let (tie, spacing) = self.ties(sheet, outline, bar);
        let bars = BarLayout::Count(count, bar);
        let ties = BarLayout::Spacing(tie, spacing);
        sheet.heading("Longitudinal and transverse reinforcement");
        sheet.layout("bars", "Reinforcement", &input.bars, &bars);
        sheet.layout("ties", if input.confinement == Confinement::Spiral { "Spiral" } else { "Ties" }, &input.ties, &ties);
        let count = sheet.part_of("n", "Number of bars", NUMBER, &input.bars, count as f64, &[shaft.load.factored, shaft.area]);
        let spacing = sheet.part_of("s", "Tie spacing", IN, &input.ties, spacing * IN, &[outline.least_side()]);
        let bar = BarSize::record(sheet, "", "bar", bar);
        let tie = BarSize::record(sheet, "t", "tie", tie);
        let edge = self.cover + tie.diameter + bar.diameter / 2.0;
        let cage = Cage::record(sheet, outline, count, bar, edge, input.face_bars.as_ref(), &input.bars.key)?;
        let steel_area = sheet.step("Ast", "Area of reinforcement", IN2, count * bar.area);
        let ratio = sheet.step("rho", "Reinforcement ratio", NUMBER, steel_area / shaft.area);
        code.check_column_bars(sheet, ratio, bar, cage.clear(sheet), self.cover);
        code.check_tie_size(sheet, input.confinement, bar.bar, tie);
        match input.confinement {
            Confinement::Spiral => self.check_spiral(sheet, outline, tie, spacing),
            Confinement::Ties => {
                code.check_tie_spacing(sheet, spacing, Aci318::widest_tie_spacing(bar.diameter, tie.diameter, outline.least_side()))
            }
        }
        let name = self.column.name;
        let is_designed = self.outline.is_none() || input.bars.is_designed();
        sheet.schedule(name, outline, text!(bars, ", with ", ties, ", in ", self.fc, " concrete"), is_designed);
        sheet.figure(Placement::Appendix, || Figure::new(text!(name, ": section"), Sketch::Section(cage.drawing(self.cover.into(), ties))));
        Ok((cage, steel_area))
    }
}

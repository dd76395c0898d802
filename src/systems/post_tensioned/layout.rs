//! The two frames through the typical bay, the order of their checks, and what they add up to.

use super::PostTensioned;
use super::input::Analysis;
use crate::catalog::STEEL_DENSITY;
use crate::catalog::Strand;
use crate::codes::aci318::LONG_TERM_MULTIPLIER;
use crate::input::Axis;
use crate::members::ServiceDeflection;
use crate::members::post_tensioned::*;
use crate::members::slab_frame::FrameSupport;
use crate::plan::LineName;
use crate::sheet::{Key, Placement, Refusal, Sheet, Term, greatest, max, sum};
use crate::systems::{Floor, Item, Outcome, Takeoff};
use crate::units::*;

/// What every thickness shares.
pub struct Layout<'a, 's> {
    pub input: &'a PostTensioned,
    pub floor: &'a Floor<'s>,
    pub column: [Term<'s>; 2],
    pub materials: Materials<'s>,
    pub balance: Term<'s>,
    pub top_cover_key: Key,
}

pub struct Checked<'s> {
    pub outcome: Outcome<'s>,
    /// In punching.
    pub failing_columns: Vec<FrameSupport>,
}

struct BayDeflection<'s> {
    service: ServiceDeflection<'s>,
    /// The greatest under dead load, without the tendons' lift.
    dead_alone: Term<'s>,
}

impl<'a, 's> Layout<'a, 's> {
    pub fn record(sheet: Sheet<'s>, input: &'a PostTensioned, floor: &'a Floor<'s>) -> Result<Self, Refusal> {
        let code = floor.codes.concrete;
        let concrete = &input.common.concrete;
        let column = floor.continuous_columns()?;
        sheet.section("Materials and sizes");
        let fc = sheet.input("fc as f'_c", "Specified compressive strength", KSI, &concrete.fc);
        let fci = sheet.input("fci as f'_ci", "Concrete strength at transfer", KSI, &concrete.fci);
        floor.basis().check_durability(sheet, fc);
        let density = sheet.input("density as w_c", "Concrete unit weight", PCF, &concrete.density);
        let tendon_stress = sheet.input("fse", "Effective prestress", KSI, &input.common.tendon.fse);
        let tendon_area = sheet.cite(Strand::SOURCE).listed("A_tendon as A_p1", "Area of one tendon", IN2, Strand::HALF_INCH.area * IN2);
        let balance = sheet.input("balance as k_b", "Minimum balanced load, as a fraction of self-weight", NUMBER, &input.common.balance);
        let modulus = code.concrete_modulus(sheet, "Ec", "Modulus of elasticity of concrete", fc);
        let beta1 = code.stress_block_factor(sheet, fc);
        let materials = Materials { fc, fci, density, modulus, beta1, aggregate: concrete.aggregate, tendon_stress, tendon_area };
        Ok(Self { input, floor, column, materials, balance, top_cover_key: floor.key.child("slab.top_cover") })
    }

    /// Checks the floor at one `thickness`, in inches.
    pub fn check(&self, sheet: Sheet<'s>, thickness: f64) -> Result<Checked<'s>, Refusal> {
        let (slab, bulk) = self.slab(sheet, thickness)?;
        let x_frame = self.frame(sheet, &slab, Axis::X)?;
        let x_tendons = Tendons::design(sheet, &x_frame)?;
        let y_frame = self.frame(sheet, &slab, Axis::Y)?;
        let frames = [x_tendons, Tendons::design(sheet, &y_frame)?];
        slab.check_covers(sheet, &frames);
        sheet.unless_ruled_out()?;
        let columns = check_shear(sheet, &frames);
        sheet.unless_ruled_out()?;
        let bars = check_strength(sheet, &frames, &columns)?;
        let deflection = self.check_deflection(sheet, &frames);
        self.draw(sheet, &slab, &frames, &bars);
        let vibration = self.floor.concrete_vibration(sheet, slab.weight, deflection.dead_alone);
        let takeoff = self.takeoff(sheet, &slab, &frames, &bars);

        let failing_along = |axis: Axis| {
            columns[axis].iter().enumerate().filter(|(_, column)| !column.holds).map(move |(support, _)| FrameSupport { axis, support })
        };
        let failing_columns = Axis::BOTH.into_iter().flat_map(failing_along).collect();
        Ok(Checked { outcome: Outcome { bulk, deflection: deflection.service, vibration, takeoff }, failing_columns })
    }

    /// The frame along `axis`, on the wider of the typical bay's two lines.
    fn frame<'b>(&'b self, system: Sheet<'s>, slab: &'b Slab<'b, 's>, axis: Axis) -> Result<Frame<'b, 's>, Refusal> {
        let floor = self.floor;
        system.section(format_args!("Frame in the {axis}-direction: tendons and stresses"));
        if axis == Axis::Y {
            system.note(crate::plan::SUPPORT_NUMBERING);
        }
        let sheet = frame_sheet(system, axis);
        let wider = floor.grid.wider_line(axis.across());
        floor.warn_of_wider_line(sheet, axis.across());
        let width =
            sheet.step("l2", format_args!("Width of the frame on line {}", LineName(axis.across(), wider.index)), FT, wider.width());
        let restraint = match self.input.common.analysis {
            Analysis::EquivalentFrame => Restraint::Columns(floor.columns_along(axis, self.materials.modulus)?),
            Analysis::ContinuousBeam => Restraint::None,
        };
        let line = ColumnLine {
            axis,
            spans: &floor.grid.spans[axis],
            width,
            column: self.column,
            restraint,
            superimposed: floor.superimposed,
            live: floor.live,
            facade: floor.facade,
        };
        Frame::record(sheet, slab, self.input.common.frame(axis), line)
    }

    /// The two frames' deflections at midspan add.
    fn check_deflection(&self, sheet: Sheet<'s>, frames: &[Tendons<'_, 's>; 2]) -> BayDeflection<'s> {
        let floor = self.floor;
        sheet.section("Deflection");
        let [x, y] = Axis::BOTH.map(|axis| frames[axis].deflection(sheet, floor.grid.typical[axis]));
        sheet.heading("Mid-bay deflection");
        let dead = sheet.step("delta_dead as Δ_D", "Deflection under dead and balanced load", IN, x.dead + y.dead);
        let live = sheet.step("delta_live as Δ_L", "Live load deflection", IN, x.live + y.live);
        let cited = sheet.cite(floor.codes.concrete.prestressed_deflection());
        let span = greatest(Axis::BOTH.map(|axis| floor.grid.bay(axis)));
        floor.criteria.check_live(cited, live, span);
        let total =
            sheet.step("delta_total as Δ_T", "Long-term plus live load deflection", IN, max(0.0, LONG_TERM_MULTIPLIER * dead + live));
        floor.criteria.check_total(cited, total, span);
        BayDeflection { service: ServiceDeflection::with_creep(dead, live).record(sheet), dead_alone: x.dead_alone + y.dead_alone }
    }

    fn takeoff(&self, sheet: Sheet<'s>, slab: &Slab<'_, 's>, frames: &[Tendons<'_, 's>; 2], bars: &[Bars<'s>; 2]) -> Takeoff<'s> {
        let width = |axis: Axis| frames[axis].frame.line.width;
        let mut takeoff = Takeoff::begin(sheet);
        takeoff.add_concrete(slab.weight / self.materials.density, self.materials.fc);
        let rebar = sum(Axis::BOTH.map(|axis| bars[axis].mean_area(self.floor.grid.typical[axis]) / width(axis)));
        takeoff.add(Item::Rebar, rebar * STEEL_DENSITY);
        takeoff.add(Item::Strand, sum(Axis::BOTH.map(|axis| frames[axis].area / width(axis))) * STEEL_DENSITY);
        takeoff.add(Item::Formwork, slab.band.map_or(1.0.into(), |band| 1.0 + 2.0 * (band.depth - slab.thickness) / width(band.axis)));
        takeoff
    }
}

/// Gives the columns of each frame.
fn check_shear<'s>(sheet: Sheet<'s>, frames: &[Tendons<'_, 's>; 2]) -> [Vec<CheckedColumn<'s>>; 2] {
    sheet.section("Shear");
    let mut punching = Punching::record(sheet, frames);
    let columns = Axis::BOTH.map(|axis| punching.check(sheet, &frames[axis]));
    punching.finish(sheet);
    for tendons in frames {
        tendons.check_one_way_shear(sheet);
    }
    columns
}

fn check_strength<'s>(
    sheet: Sheet<'s>,
    frames: &[Tendons<'_, 's>; 2],
    columns: &[Vec<CheckedColumn<'s>>; 2],
) -> Result<[Bars<'s>; 2], Refusal> {
    sheet.section("Flexural strength and bonded reinforcement");
    let mut tables = StrengthTables::default();
    let mut along = |axis: Axis| frames[axis].check_strength(sheet, &columns[axis], &mut tables);
    let bars = [along(Axis::X)?, along(Axis::Y)?];
    tables.finish(sheet);
    for axis in Axis::BOTH {
        sheet.figure(Placement::Appendix, || frames[axis].factored_moment_figure(&bars[axis]));
    }
    Ok(bars)
}

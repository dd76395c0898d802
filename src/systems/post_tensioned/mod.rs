//! Post-tensioned flat plates, and slabs on bands, with unbonded tendons.
//!
//! Sagging moments and tension are positive. In each direction the whole frame along the typical bay's wider line is designed.

mod cover;
mod deflection;
mod drawing;
mod frame;
mod input;
mod punching;
mod strength;
mod stresses;
mod tendons;

pub use input::{band_beams, flat_plate};

use super::outcome::Bulk;
use super::search::{Found, FrameSupport, WithoutPunching, warn_of_unmet_vibration};
use super::takeoff::STEEL_DENSITY;
use super::{Floor, FloorSystem, Item, Outcome, Takeoff};
use crate::input::Axis;
use crate::members::prestressed::{ProvidedCover, SlabFire};
use crate::sheet::{CheckKind, Refusal, Sheet, Term, governing, max, sum};
use crate::units::*;
use cover::Covers;
use frame::Frame;
use input::{Banded, Common};
use tendons::Tendons;

#[derive(Debug)]
struct PostTensioned {
    common: Common,
    bands: Option<Banded>,
}

/// The floor's materials, and its columns.
struct Site<'a, 's> {
    input: &'a Common,
    floor: &'a Floor<'s>,
    column: [Term<'s>; 2],
    fc: Term<'s>,
    fci: Term<'s>,
    density: Term<'s>,
    modulus: Term<'s>,
    beta1: Term<'s>,
    /// fse.
    tendon_stress: Term<'s>,
    tendon_area: Term<'s>,
    balance: Term<'s>,
}

/// The floor at one thickness.
struct Slab<'a, 's> {
    site: &'a Site<'a, 's>,
    thickness: Term<'s>,
    covers: Covers<'s>,
    band: Option<Band<'s>>,
    bulk: Bulk<'s>,
}

#[derive(Clone, Copy)]
struct Band<'s> {
    /// The direction that it runs in.
    axis: Axis,
    width: Term<'s>,
    depth: Term<'s>,
}

struct Checked<'s> {
    outcome: Outcome<'s>,
    failing_columns: Vec<FrameSupport>,
}

impl FloorSystem for PostTensioned {
    fn calculate<'s>(&self, sheet: Sheet<'s>, floor: &Floor<'s>) -> Result<Outcome<'s>, Refusal> {
        let site = Site::record(sheet, &self.common, floor)?;
        let thicknesses = self.thicknesses(floor);
        let attempt = |sheet: Sheet<'s>, thickness: f64| self.check(sheet, &site, thickness);
        let (thickness, found) = floor.search(sheet, &thicknesses, attempt).unwrap_or((16.0, Found::Nothing));
        let is_designed = |axis: Axis| {
            let frame = self.common.frame(axis);
            frame.tendons.given.is_none() || frame.top_bars.given.is_none() || frame.bottom_bars.given.is_none()
        };
        match found {
            Found::WithoutVibration if thicknesses.len() > 1 => warn_of_unmet_vibration(sheet),
            Found::Nothing if thicknesses.len() > 1 || Axis::BOTH.into_iter().any(is_designed) => sheet.warn_of_no_design(),
            _ => {}
        }
        floor.warn_of_facade(sheet, Some("punching shear at the edge columns"));
        sheet.not_checked("Corner columns, edge frames, anchorage zones, friction, integrity steel and restraint to shortening. No shear reinforcement is designed.");
        if !self.common.has_columns {
            sheet.warn("The columns are taken to give no restraint, so the transfer of moment to them is not checked.");
        }
        let outcome = attempt(sheet, thickness)?.outcome;
        let lenient = found.as_searched(sheet).waiving(CheckKind::Punching);
        if self.common.slab.thickness.given.is_none()
            && let Some((thickness, true)) = lenient.first_passing(thicknesses.iter().copied(), attempt)
        {
            let failing = lenient.trial(|sheet| attempt(sheet, thickness)).0.map(|checked| checked.failing_columns).unwrap_or_default();
            sheet.section("Slab thickness");
            WithoutPunching { thickness, failing, has_drops: self.bands.is_some() }.record(sheet, floor, outcome.bulk.slab_depth, found);
        }
        Ok(outcome)
    }
}

impl<'a, 's> Site<'a, 's> {
    fn record(sheet: Sheet<'s>, input: &'a Common, floor: &'a Floor<'s>) -> Result<Self, Refusal> {
        let (code, column) = (floor.codes.concrete, floor.continuous_columns()?);
        sheet.section("Materials and sizes");
        let fc = sheet.input("fc as f'_c", "Strength of the concrete", KSI, &input.concrete.fc);
        let fci = sheet.input("fci as f'_ci", "Strength at stressing", KSI, &input.concrete.fci);
        floor.basis().check_durability(sheet, fc);
        let density = sheet.input("density as w_c", "Unit weight of the concrete", PCF, &input.concrete.density);
        let tendon_stress = sheet.input("fse", "Stress in a tendon, after losses", KSI, &input.tendon.fse);
        let tendon_area = sheet.cite(crate::catalog::Strand::SOURCE).listed(
            "A_tendon as A_p1",
            "Area of a tendon",
            IN2,
            crate::catalog::Strand::HALF_INCH.area * IN2,
        );
        let balance = sheet.input("balance as k_b", "Share of the weight to balance, at the least", NUMBER, &input.balance);
        let (modulus, beta1) = (code.concrete_modulus(sheet, "Ec", "Modulus of the concrete", fc), code.stress_block_factor(sheet, fc));
        Ok(Self { input, floor, column, fc, fci, density, modulus, beta1, tendon_stress, tendon_area, balance })
    }
}

impl PostTensioned {
    /// The given thickness, or else from 1/45 of the longest span to 16 in, within any limit on the depth.
    fn thicknesses(&self, floor: &Floor<'_>) -> Vec<f64> {
        if let Some(given) = &self.common.slab.thickness.given {
            return vec![given.to(IN)];
        }
        let spanned = Axis::BOTH.into_iter().filter(|&axis| self.bands.as_ref().is_none_or(|bands| bands.span == axis));
        let first = (round_up(2.0 * spanned.map(|axis| floor.grid.longest(axis).base()).fold(0.0, f64::max) / 45.0) as u32).clamp(10, 32);
        let depth = |thickness: f64| {
            self.bands.as_ref().map_or(thickness, |bands| if bands.band.depth.given.is_some() { thickness } else { 2.0 * thickness })
        };
        (first..=32)
            .filter(|&halves| halves == first || floor.criteria.allows_depth(depth(f64::from(halves) / 2.0)))
            .map(|halves| f64::from(halves) / 2.0)
            .collect()
    }

    fn slab<'a, 's>(&self, sheet: Sheet<'s>, site: &'a Site<'a, 's>, thickness: f64) -> Result<Slab<'a, 's>, Refusal> {
        let (grid, size) = (&site.floor.grid, &self.common.slab.thickness);
        let t = sheet.scope("slab", "").size(
            "thickness as t",
            "Thickness of the slab",
            IN,
            size,
            thickness * IN,
            &Axis::BOTH.map(|axis| grid.longest(axis)),
        );
        let band = self.bands.as_ref().map(|Banded { span, band }| {
            let place = sheet.scope("band", "");
            let depth = place.size_or("depth as h_b", "Depth of the band", IN, &band.depth, 2.0 * t);
            let width = place.size_or("width as b_b", "Width of the band", IN, &band.width, (max(3.0 * depth, site.column[*span] + depth) / (6.0 * IN)).ceil() * (6.0 * IN));
            let remedy = "keep it deeper than the slab, within twice the slab and a third of its width; a deeper member is a beam, and needs a one-way design";
            let is_narrow = width.below(3.0 * depth).holds;
            // No thickness that a search could try would mend a given width, so that is the fault to name.
            let blames_width = is_narrow && band.width.given.is_some() && size.given.is_none();
            if (depth.at_most(t).holds || depth.above(2.0 * t).holds) && !blames_width {
                return Err(band.depth.key.refuse(format!("a band {depth} deep does not suit a {t} slab"), remedy));
            }
            if is_narrow {
                return Err(band.width.key.refuse(format!("a band {width} wide is narrower than three times its depth"), remedy));
            }
            if width.at_least(grid.shortest(*span)).holds {
                let cause = format!("bands {width} wide would meet in the shortest span");
                return Err(band.width.key.refuse(cause, "give a narrower band, or use a flat plate"));
            }
            Ok(Band { axis: span.across(), width, depth })
        });
        let band = band.transpose()?;
        let mean_depth = band.map_or(t, |band| t + band.width * (band.depth - t) / grid.wider_line(band.axis.across()).width());
        let bulk =
            Bulk { weight: site.density * mean_depth, slab_depth: t, depth: band.map_or(t, |band| band.depth) }.record(sheet, site.floor);
        Ok(Slab { site, thickness: t, covers: Covers::record(sheet.scope("slab", ""), site, t), band, bulk })
    }

    fn check<'s>(&self, sheet: Sheet<'s>, site: &Site<'_, 's>, thickness: f64) -> Result<Checked<'s>, Refusal> {
        let (slab, floor) = (self.slab(sheet, site, thickness)?, site.floor);
        let x = Frame::record(sheet, &slab, Axis::X)?;
        let x = Tendons::design(sheet, &x)?;
        let y = Frame::record(sheet, &slab, Axis::Y)?;
        let frames = [x, Tendons::design(sheet, &y)?];
        let covers = frames.iter().flat_map(|frame| &frame.spans).map(|span| (span.cover, span.least_cover));
        let cover = governing(covers, |(cover, least)| if cover.base() > 0.0 { least.least() / cover.base() } else { f64::MAX })
            .map(|(clear, required)| ProvidedCover { clear, required });
        SlabFire { aggregate: self.common.concrete.aggregate, thickness: slab.thickness, cover, is_advice: false }
            .check(sheet, floor.basis());
        slab.covers.check_top(sheet, site, &frames);
        sheet.unless_ruled_out()?;

        let punched = punching::check(sheet, &frames);
        sheet.unless_ruled_out()?;
        let bars = strength::check(sheet, &frames, &punched.transfers)?;
        let (deflection, dead_deflection) = deflection::check(sheet, &frames);
        drawing::draw(sheet, self, &frames, &bars);
        let vibration = floor.concrete_vibration(sheet, slab.bulk.weight, dead_deflection);

        let mut takeoff = Takeoff::begin(sheet);
        takeoff.add_concrete(slab.bulk.weight / site.density, site.fc);
        takeoff.add(
            Item::Rebar,
            sum(Axis::BOTH.map(|axis| bars[axis].in_span(floor.grid.typical[axis]) / frames[axis].frame.width)) * STEEL_DENSITY,
        );
        takeoff.add(Item::Strand, sum(frames.iter().map(|tendons| tendons.area / tendons.frame.width)) * STEEL_DENSITY);
        takeoff.add(
            Item::Formwork,
            slab.band.map_or(1.0.into(), |band| 1.0 + 2.0 * (band.depth - slab.thickness) / frames[band.axis].frame.width),
        );
        Ok(Checked { outcome: Outcome { bulk: slab.bulk, deflection, vibration, takeoff }, failing_columns: punched.failing })
    }
}

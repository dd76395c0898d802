//! The sizes of a two-way floor, the checks that depend on them alone, and its quantities.

use super::super::Site;
use super::super::input::Drops;
use super::beams::{BeamGrid, Stiffnesses};
use super::{Candidate, Support, TwoWay};
use crate::catalog::Bar;
use crate::catalog::STEEL_DENSITY;
use crate::codes::Aci318;
use crate::codes::aci318::BarSize;
use crate::input::Axis;
use crate::members::concrete::{LeastDepth, Slab, SlabSize, Stem};
use crate::members::drop_panel::{DropPanel, Surroundings, record_capital};
use crate::members::slab_frame::{FrameSlab, ReinforcedFrame};
use crate::sheet::{MemberKind, Refusal, Sheet, Term, greatest, max, sum};
use crate::systems::outcome::Bulk;
use crate::systems::{Item, Takeoff};
use crate::units::*;

/// The size of the slab's bars, where none is given.
const USUAL_BAR: usize = 5;

pub struct Geometry<'a, 's> {
    pub input: &'a TwoWay,
    pub site: &'a Site<'a, 's>,
    pub slab: Slab<'s>,
    /// The bar that strips are designed with.
    bar: &'static Bar,
    /// The depth to the bars along each axis.
    depths: [Term<'s>; 2],
    mean_depth: Term<'s>,
    /// The side of the square that stands for a capital.
    pub capital: Option<Term<'s>>,
    pub drop: Option<DropPanel<'s>>,
    pub beams: Option<BeamGrid<'a, 's>>,
}

impl<'a, 's> Geometry<'a, 's> {
    pub fn record(sheet: Sheet<'s>, input: &'a TwoWay, site: &'a Site<'a, 's>, candidate: Candidate) -> Result<Self, Refusal> {
        let mut geometry = Self::of_slab(sheet.member(MemberKind::Slab), input, site, candidate.thickness)?;
        match &input.support {
            Support::Columns => {}
            Support::Drops(drops) => geometry.add_drops(sheet, drops, candidate.drop)?,
            Support::Beams(beams) => geometry.beams = Some(BeamGrid::record(sheet, site, beams, geometry.slab.thickness, candidate.beam)?),
        }
        Ok(geometry)
    }

    /// The bars along the typical bay's longer side lie outermost.
    fn of_slab(sheet: Sheet<'s>, input: &'a TwoWay, site: &'a Site<'a, 's>, thickness: f64) -> Result<Self, Refusal> {
        let grid = &site.floor.grid;
        let in_strips = input.bars.given_in_strips().map(|layout| layout.bar());
        let largest = in_strips.chain(input.slab.bar).max_by_key(|bar| bar.size).unwrap_or(Bar::number(USUAL_BAR));
        let diameter = BarSize::record(sheet, "", "bar, the largest in the slab", largest).diameter;
        let over_columns = input.bars.given_over_columns().map(|layout| layout.bar());
        let largest_bar = over_columns.chain([largest]).max_by_key(|bar| bar.size).unwrap_or(largest);
        let slab = Slab::record(sheet, &site.materials, &input.slab, SlabSize { thickness, largest_bar, span: grid.bay(Axis::X) });
        let inside = slab.thickness - slab.cover;
        if inside.below(2.5 * diameter).holds {
            let cause = "the slab is too thin for its cover and two layers of these bars";
            return Err(input.slab.thickness.key.refuse(cause, "thicken it, or use smaller bars"));
        }
        let outermost = if grid.bay(Axis::X).at_least(grid.bay(Axis::Y)).holds { Axis::X } else { Axis::Y };
        let depths = Axis::BOTH.map(|axis| {
            let depth = if axis == outermost { inside - diameter / 2.0 } else { inside - 1.5 * diameter };
            sheet.step(format_args!("d_{axis}"), format_args!("Effective depth, {axis}-direction"), IN, depth)
        });
        let mean_depth = sheet.step("d", "Average effective depth for two-way shear", IN, inside - diameter);
        let bar = input.slab.bar.unwrap_or(largest);
        Ok(Self { input, site, slab, bar, depths, mean_depth, capital: None, drop: None, beams: None })
    }

    fn add_drops(&mut self, sheet: Sheet<'s>, input: &Drops, projection: f64) -> Result<(), Refusal> {
        let grid = &self.site.floor.grid;
        let place = sheet.member(MemberKind::DropPanel).announce();
        self.capital = input.capital.as_ref().map(|capital| record_capital(sheet, capital, self.site.column)).transpose()?;
        let around = Surroundings {
            support: Axis::BOTH.map(|axis| self.support(axis)),
            longest_span: Axis::BOTH.map(|axis| grid.longest(axis)),
            shortest_span: Axis::BOTH.map(|axis| grid.shortest(axis)),
            slab_thickness: self.slab.thickness,
            slab_depth: self.mean_depth,
            density: self.site.materials.density,
        };
        self.drop = Some(DropPanel::record(place, &input.drop, &around, projection)?);
        Ok(())
    }

    pub fn code(&self) -> Aci318 {
        self.site.materials.rc.code
    }

    /// The slab, as the frame along `axis` has it.
    pub fn frame_slab(&self, axis: Axis) -> FrameSlab<'s> {
        let Slab { thickness, weight, .. } = self.slab;
        FrameSlab { thickness, weight, depth: self.depths[axis], mean_depth: self.mean_depth, bar: self.bar }
    }

    /// The size along `axis` of the column, or of the square that stands for its capital.
    fn support(&self, axis: Axis) -> Term<'s> {
        self.capital.unwrap_or(self.site.column[axis])
    }

    /// Gives whether the slab has the code's least thickness.
    pub fn check(&self, sheet: Sheet<'s>, beams: Option<&Stiffnesses<'_, 's>>, waives_table: bool) -> bool {
        let materials = &self.site.materials;
        let grid = &self.site.floor.grid;
        let place = sheet.member(MemberKind::Slab);
        sheet.heading("Minimum thickness");
        let least = match beams {
            Some(beams) => beams.least_thickness(place, &materials.rc, grid.typical),
            // The longest clear span of the grid always lies in an exterior panel, and those need the thicker slab.
            None => {
                let clear = |axis: Axis| grid.longest(axis) - self.support(axis);
                let clear = place.step("ln as l_n", "Maximum clear span", FT, max(clear(Axis::X), clear(Axis::Y)));
                materials.rc.least_exterior_thickness(place, clear, self.drop.is_some())
            }
        };
        let least = LeastDepth { clause: self.code().two_way_thickness(), least, is_waived: waives_table };
        let has_table_thickness = least.check(place, self.slab.thickness);
        self.slab.check_fire(place, materials);
        if let Some(drop) = &self.drop {
            drop.check(sheet, self.code(), self.slab.thickness);
        }
        has_table_thickness
    }

    /// Overlaps, capitals and edge beams are left out.
    pub fn bulk(&self) -> Bulk<'s> {
        let h = self.slab.thickness;
        let stems = self.per_bay_width(|stem| stem.weight);
        let drop = self.drop.map(|drop| drop.weight / self.bay_area());
        let depth = match &self.beams {
            Some(beams) => greatest(beams.stems.map(|stem| stem.depth)),
            None => self.drop.map_or(h, |drop| h + drop.projection),
        };
        Bulk { weight: sum([self.slab.weight].into_iter().chain(stems).chain(drop)), slab_depth: h, depth }
    }

    /// The quantities of the typical bay, for a floor of this `weight`.
    pub fn take_off(&self, sheet: Sheet<'s>, weight: Term<'s>, frames: &[ReinforcedFrame<'_, 's>; 2]) -> Takeoff<'s> {
        let materials = &self.site.materials;
        let grid = &self.site.floor.grid;
        let mut takeoff = Takeoff::begin(sheet);
        let in_slab = sum(Axis::BOTH.map(|axis| frames[axis].steel_in_span(grid.typical[axis]) / frames[axis].frame.layout.width));
        let in_beam = |axis: Axis| frames[axis].cage.map(|cage| cage.volume() * STEEL_DENSITY / grid.bay(axis.across()));
        takeoff.add_concrete(weight / materials.density, materials.rc.fc);
        takeoff.add(Item::Rebar, sum([in_slab * STEEL_DENSITY].into_iter().chain(Axis::BOTH.into_iter().filter_map(in_beam))));
        takeoff.add(Item::Formwork, self.formwork());
        takeoff
    }

    /// The soffit, and the sides of stems and drop panels, over the floor's area.
    fn formwork(&self) -> Term<'s> {
        let stems = self.per_bay_width(|stem| 2.0 * stem.projection());
        let drop = self.drop.map(|drop| 2.0 * sum(drop.size) * drop.projection / self.bay_area());
        sum([1.0.into()].into_iter().chain(stems).chain(drop))
    }

    /// A quantity along each direction's beam, spread over the typical bay.
    fn per_bay_width(&self, along: fn(&Stem<'_, 's>) -> Term<'s>) -> impl Iterator<Item = Term<'s>> {
        let grid = &self.site.floor.grid;
        self.beams.iter().flat_map(move |beams| Axis::BOTH.map(|axis| along(&beams.stems[axis]) / grid.bay(axis.across())))
    }

    fn bay_area(&self) -> Term<'s> {
        self.site.floor.grid.bay(Axis::X) * self.site.floor.grid.bay(Axis::Y)
    }
}

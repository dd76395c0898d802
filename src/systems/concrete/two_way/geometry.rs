//! The sizes of a two-way floor, and the checks that depend on them alone.

use super::super::Site;
use super::super::input::{Beams, Drops};
use super::beams::Stiffnesses;
use super::{Candidate, Support, TwoWay};
use crate::catalog::Bar;
use crate::codes::aci318::BarSize;
use crate::input::{Axis, PerPlace};
use crate::members::concrete::{LeastDepth, Slab, SlabSize, Stem};
use crate::sheet::{MemberKind, Refusal, Sheet, Term, greatest, max, sum};
use crate::systems::outcome::Bulk;
use crate::units::*;

pub struct Geometry<'a, 's> {
    pub input: &'a TwoWay,
    pub site: &'a Site<'a, 's>,
    pub slab: Slab<'s>,
    /// The bar that strips are designed with.
    pub bar: &'static Bar,
    /// The depth to the bars along x and along y, and their mean, which shear takes.
    pub depths: [Term<'s>; 2],
    pub mean_depth: Term<'s>,
    /// The column, or the square that stands for its capital.
    pub support: [Term<'s>; 2],
    pub has_capital: bool,
    pub drop: Option<Drop<'s>>,
    pub beams: Option<BeamGrid<'a, 's>>,
}

#[derive(Clone, Copy)]
pub struct Drop<'s> {
    pub projection: Term<'s>,
    pub size: [Term<'s>; 2],
    pub weight: Term<'s>,
}

/// Each pair is for the beams that run along x and along y.
#[derive(Clone, Copy)]
pub struct BeamGrid<'a, 's> {
    pub inner: [Stem<'a, 's>; 2],
    /// The width and the depth of the edge beams.
    pub edge: [[Term<'s>; 2]; 2],
}

impl<'s> BeamGrid<'_, 's> {
    /// The width and the depth of a beam along `axis`.
    pub fn size(&self, axis: Axis, is_edge: bool) -> [Term<'s>; 2] {
        if is_edge { self.edge[axis] } else { [self.inner[axis].width, self.inner[axis].depth] }
    }
}

pub fn frame_sheet(sheet: Sheet<'_>, axis: Axis) -> Sheet<'_> {
    sheet.named_member(MemberKind::Frame, axis, format_args!("{axis} frame"))
}

impl<'a, 's> Geometry<'a, 's> {
    pub fn record(sheet: Sheet<'s>, input: &'a TwoWay, site: &'a Site<'a, 's>, candidate: Candidate) -> Result<Self, Refusal> {
        let (place, grid) = (sheet.member(MemberKind::Slab), &site.floor.grid);
        let given = input.strips.iter().flat_map(|strip| strip.top.iter().chain(&strip.bottom)).filter_map(|size| size.given.as_ref());
        let given = given.flat_map(PerPlace::values).map(|layout| layout.bar());
        let largest = given.chain(input.slab.bar).max_by_key(|bar| bar.size).unwrap_or(Bar::number(5));
        let diameter = BarSize::record(place, "", "bar, the largest in the slab", largest).diameter;
        let over_columns = input.transfer_bars.iter().filter_map(|size| size.given.as_ref()).flat_map(PerPlace::values);
        let sets_cover = over_columns.map(|layout| layout.bar()).chain([largest]).max_by_key(|bar| bar.size).unwrap_or(largest);
        let slab = Slab::record(
            place,
            site,
            &input.slab,
            SlabSize { thickness: candidate.thickness, largest_bar: sets_cover, span: grid.bay(Axis::X) },
        );
        let (inside, outermost) =
            (slab.thickness - slab.cover, if grid.bay(Axis::X).at_least(grid.bay(Axis::Y)).holds { Axis::X } else { Axis::Y });
        if inside.below(2.5 * diameter).holds {
            return Err(input
                .slab
                .thickness
                .key
                .refuse("the slab is too thin for its cover and two layers of these bars", "thicken it, or use smaller bars"));
        }
        let depth = |axis: Axis| {
            let depth = if axis == outermost { inside - diameter / 2.0 } else { inside - 1.5 * diameter };
            place.step(format_args!("d_{axis}"), format_args!("Depth to the bars along {axis}"), IN, depth)
        };
        let (depths, mean_depth) = (Axis::BOTH.map(depth), place.step("d", "Mean depth, for shear", IN, inside - diameter));
        let (bar, support) = (input.slab.bar.unwrap_or(largest), site.column);
        let mut geometry = Self { input, site, slab, bar, depths, mean_depth, support, has_capital: false, drop: None, beams: None };
        match &input.support {
            Support::Columns => {}
            Support::Drops(drops) => geometry.add_drops(sheet, drops, candidate.drop)?,
            Support::Beams(beams) => geometry.add_beams(sheet, beams, candidate)?,
        }
        Ok(geometry)
    }

    fn add_drops(&mut self, sheet: Sheet<'s>, input: &Drops, projection: f64) -> Result<(), Refusal> {
        let (grid, place) = (&self.site.floor.grid, sheet.member(MemberKind::DropPanel).announce());
        if let Some(capital) = &input.capital {
            let diameter = sheet.input("capital as D_cap", "Diameter of the capital", IN, capital);
            let side =
                sheet.step("capital_side as c_eq", "Side of the square of equal area", IN, (Term::PI * diameter.pow(2) / 4.0).sqrt());
            if self.site.column.iter().any(|column| column.above(side).holds) {
                return Err(capital
                    .key
                    .refuse(format!("its square of equal area, {side} wide, is smaller than the column"), "enlarge it, or leave it out"));
            }
            sheet.note("At the edge of the floor the capital is taken as whole, with the slab flush with its outer face.");
            (self.support, self.has_capital) = ([side; 2], true);
        }
        let projection =
            place.size("depth as h_d", "Projection below the slab", IN, &input.drop.depth, projection * IN, &[self.slab.thickness]);
        let size = |axis: Axis| {
            let size = [&input.drop.x, &input.drop.y][axis];
            let usual = (grid.longest(axis) / (3.0 * Term::from(6.0 * IN))).ceil() * (6.0 * IN);
            let side = place.size_or(
                format_args!("{axis} as l_d{axis}"),
                if axis == Axis::X { "Size along x" } else { "Size along y" },
                FT,
                size,
                usual,
            );
            if side.below(self.support[axis] + self.mean_depth + projection).holds {
                return Err(size
                    .key
                    .refuse(format!("a drop panel {side} wide is narrower than its support and its own depth"), "enlarge it"));
            }
            if side.at_least(grid.shortest(axis) - self.mean_depth).holds {
                return Err(size.key.refuse(
                    format!("drop panels {side} wide would meet in the shortest span"),
                    "give a smaller one, or use another type of floor",
                ));
            }
            Ok(side)
        };
        let size = [size(Axis::X)?, size(Axis::Y)?];
        self.drop = Some(Drop {
            projection,
            size,
            weight: place.step("weight as W_d", "Weight of a drop panel", KIP, size[0] * size[1] * projection * self.site.density),
        });
        Ok(())
    }

    fn add_beams(&mut self, sheet: Sheet<'s>, input: &'a Beams, candidate: Candidate) -> Result<(), Refusal> {
        let (grid, h) = (&self.site.floor.grid, self.slab.thickness);
        let stem = |axis: Axis| {
            let input = [&input.beam_x, &input.beam_y][axis];
            let stem = Stem::record(frame_sheet(sheet, axis).member(MemberKind::Beam).announce(), self.site, input, h, candidate.beam)?;
            // The narrowest column strip is that of the shortest span.
            let strip: f64 = grid.wider_line(axis.across()).sides().map(|side| side.base().min(grid.shortest(axis).base()) / 4.0).sum();
            if stem.width.at_least(grid.shortest(axis.across())).holds {
                return Err(input.width.key.refuse("beams this wide would meet in the shortest span", "make them narrower"));
            }
            match at_most(strip, stem.width.base()) {
                true => Err(input.width.key.refuse("the beam is as wide as its column strip", "make it narrower")),
                false => Ok(stem),
            }
        };
        let (inner, place) = ([stem(Axis::X)?, stem(Axis::Y)?], sheet.member(MemberKind::EdgeBeam));
        let width = input.edge_beam.width.as_ref().map(|given| place.input("width as b_e", "Width of the edge beams", IN, given));
        let depth = input.edge_beam.depth.as_ref().map(|given| (given, place.input("depth as h_e", "Depth of the edge beams", IN, given)));
        if let Some((given, _)) = depth.filter(|(_, depth)| depth.at_most(h).holds) {
            return Err(given.key.refuse(format!("the beam is no deeper than its {h} slab"), "give its whole depth, with the slab"));
        }
        if width.is_some() || depth.is_some() {
            sheet.warn("The specified edge beams count for their stiffness only. Their strength is not checked.");
        }
        if depth.is_some_and(|(_, depth)| !self.site.floor.criteria.allows_depth(depth.base())) {
            sheet.warn("The edge beams are deeper than the limit on the floor's depth, which is checked for the interior beams alone.");
        }
        if let Some(given) =
            input.edge_beam.width.as_ref().filter(|given| Axis::BOTH.iter().any(|&axis| given.value.base >= grid.shortest(axis).base()))
        {
            return Err(given.key.refuse("the beam is as wide as a span", "make it narrower"));
        }
        self.beams =
            Some(BeamGrid { inner, edge: inner.map(|stem| [width.unwrap_or(stem.width), depth.map_or(stem.depth, |(_, depth)| depth)]) });
        Ok(())
    }

    /// Gives whether the slab has the code's least thickness.
    pub fn check(&self, sheet: Sheet<'s>, beams: Option<&Stiffnesses<'_, 's>>, waives_table: bool) -> bool {
        let (rc, grid, place) = (&self.site.rc, &self.site.floor.grid, sheet.member(MemberKind::Slab));
        sheet.heading("Least thickness");
        let least = match beams {
            Some(beams) => beams.least_thickness(place, self),
            // The longest clear span of the grid always lies in an exterior panel, and those need the thicker slab.
            None => {
                let [x, y] = Axis::BOTH.map(|axis| grid.longest(axis) - self.support[axis]);
                let clear = place.step("ln as l_n", "Longest clear span", FT, max(x, y));
                let least = rc.least_flat_thickness(clear, self.drop.is_some(), true);
                place.cite(rc.code.two_way_thickness()).step("h_min", "Least thickness of an exterior panel", IN, least)
            }
        };
        let has_table_thickness =
            LeastDepth { clause: rc.code.two_way_thickness(), least, is_waived: waives_table }.check(place, self.slab.thickness);
        self.slab.check_fire(place, self.site);
        if let Some(drop) = self.drop {
            let rules = sheet.member(MemberKind::DropPanel).detailing().cite(rc.code.either("§13.2.5", "§8.2.4"));
            let is_deep = rules.check(
                "projection",
                "Projection",
                rules.step("depth_min as h_d,min", "Least projection", IN, self.slab.thickness / 4.0),
                drop.projection,
            );
            let extents = [(Axis::X, "Extent along x"), (Axis::Y, "Extent along y")].map(|(axis, title)| {
                let least = rules.step(
                    format_args!("{axis}_min as l_{axis},min"),
                    format_args!("Least size along {axis}"),
                    FT,
                    grid.longest(axis) / 3.0,
                );
                rules.check(format_args!("extent_{axis}"), title, least, drop.size[axis])
            });
            if !extents.into_iter().fold(is_deep, crate::sheet::Verdict::and).ok {
                sheet.warn("The drop panels are too small to count under the code. The least thickness and the top bars over the columns count them, and are in doubt.");
            }
        }
        has_table_thickness
    }

    /// Overlaps, capitals and edge beams are left out.
    pub fn bulk(&self) -> Bulk<'s> {
        let (grid, h) = (&self.site.floor.grid, self.slab.thickness);
        let stems = self.beams.iter().flat_map(|beams| Axis::BOTH.map(|axis| beams.inner[axis].weight / grid.bay(axis.across())));
        let drop = self.drop.map(|drop| drop.weight / (grid.bay(Axis::X) * grid.bay(Axis::Y)));
        let depth = self.beams.map_or(self.depth_at_column(), |beams| greatest(beams.inner.map(|stem| stem.depth)));
        Bulk { weight: sum([self.slab.weight].into_iter().chain(stems).chain(drop)), slab_depth: h, depth }
    }

    /// The slab, with any drop panel.
    pub fn depth_at_column(&self) -> Term<'s> {
        self.drop.map_or(self.slab.thickness, |drop| self.slab.thickness + drop.projection)
    }

    /// The soffit, and the sides of stems and drop panels, over the floor's area.
    pub fn formwork(&self) -> Term<'s> {
        let grid = &self.site.floor.grid;
        let stems =
            self.beams.iter().flat_map(|beams| Axis::BOTH.map(|axis| 2.0 * beams.inner[axis].projection() / grid.bay(axis.across())));
        let drop = self.drop.map(|drop| 2.0 * (drop.size[0] + drop.size[1]) * drop.projection / (grid.bay(Axis::X) * grid.bay(Axis::Y)));
        sum([1.0.into()].into_iter().chain(stems).chain(drop))
    }
}

//! The plank layout, the bearing detail and the plank's section.

use super::Site;
use super::precast::LedgeBeam;
use super::slab::Plank;
use crate::catalog::WShape;
use crate::members::w_beam::draw_w;
use crate::sheet::sketch::*;
use crate::sheet::{Placement, Sheet, Term};
use crate::systems::outcome::SECTION_WIDTH;
use crate::units::{IN, print};

/// What the planks bear on. A `line` is the grid line that was designed.
pub enum Seat {
    /// An angle has its thickness and its flat leg.
    Steel {
        shape: &'static WShape,
        angle: Option<[f64; 2]>,
        line: usize,
    },
    Wall,
    Ledge {
        shape: LedgeBeam,
        line: usize,
        spandrel: Option<LedgeBeam>,
    },
}

/// The thickness that a wall is drawn with.
const WALL: f64 = 7.625;

pub(super) fn draw<'s>(sheet: Sheet<'s>, site: &Site<'_, 's>, plank: &Plank<'s>, seat: &Seat) {
    sheet.figure(Placement::Chapter, || Figure::new("Layout of the planks in the typical bay", Sketch::Plan(plan(site, plank, seat))));
    sheet.figure(Placement::Chapter, || Figure::new("Bearing of the planks", Sketch::FloorSection(bearing(site, plank, seat))));
}

pub(super) fn draw_plank<'s>(sheet: Sheet<'s>, site: &Site<'_, 's>, plank: &Plank<'s>) {
    sheet.figure(Placement::Appendix, || {
        Figure::new("Section of a plank. The cores are drawn only to show their share of it", Sketch::Section(cross_section(site, plank)))
    });
}

fn label(plank: &Plank<'_>) -> String {
    format!("{}{}", plank.name, plank.pattern.map_or(String::new(), |pattern| format!(", {pattern}")))
}

fn plan<'s>(site: &Site<'_, 's>, plank: &Plank<'s>, seat: &Seat) -> Plan {
    let (grid, axis, width) = (&site.floor.grid, site.input.span, plank.width.base());
    let ([start, end], [left, right], mut plan) = (grid.bay_extent(axis), grid.bay_extent(axis.across()), grid.bay_plan());
    for at in (1..).map(|joint| left + f64::from(joint) * width).take_while(|&at| at < right - 1.0) {
        plan.lines.push(PlanLine {
            from: axis.point(start, at),
            to: axis.point(end, at),
            weight: Weight::Light,
            name: Default::default(),
            label: Default::default(),
        });
    }
    for side in grid.bay_lines(axis) {
        let at = grid.position(axis, side.index);
        let (name, label) = match seat {
            Seat::Wall => {
                plan.areas.push(grid.band(axis.across(), at, WALL, Material::Masonry, "Bearing walls".to_owned()));
                continue;
            }
            Seat::Steel { shape, line, .. } if *line == side.index => ("Girder", shape.label()),
            Seat::Ledge { shape, line, .. } if *line == side.index => ("Girder", shape.name().to_owned()),
            Seat::Ledge { spandrel: Some(shape), .. } => ("Spandrel", shape.name().to_owned()),
            _ => ("", String::new()),
        };
        plan.lines.push(PlanLine {
            from: axis.point(at, left),
            to: axis.point(at, right),
            weight: Weight::Heavy,
            name: name.into(),
            label: label.into(),
        });
    }
    let (at, inset) = (left + width.min(right - left) / 2.0, 0.1 * (end - start));
    let label = format!("Span of the planks: {}, {} wide", label(plank), print::feet_and_inches(width));
    plan.arrows.push(SpanArrow { from: axis.point(start + inset, at), to: axis.point(end - inset, at), label: label.into() });
    plan
}

fn bearing<'s>(site: &Site<'_, 's>, plank: &Plank<'s>, seat: &Seat) -> Section {
    let (h, topping, middle) =
        (plank.section.depth.base(), plank.topping.map_or(0.0, |[thickness, _]| thickness.base()), SECTION_WIDTH / 2.0);
    let (soffit, mut section) = (-topping - h, Section::default());
    // How far the planks' ends lie from the middle, the bottom of the floor, and whether there are planks on the far side.
    let (gap, bottom, has_far_side) = match *seat {
        Seat::Wall => {
            section.rectangle(Material::Masonry, [middle - WALL / 2.0, soffit], [middle + WALL / 2.0, soffit - 14.0]);
            section.callout([middle + 2.0, soffit - 8.0], "Masonry, with a grouted top course");
            ((WALL / 2.0 - plank.bearing.base()).max(0.25), soffit, true)
        }
        Seat::Steel { shape, angle, line } => {
            let (top, has_far_side) =
                (if angle.is_some() { -topping } else { soffit }, 0 < line && line < site.floor.grid.spans[site.input.span].len());
            draw_w(&mut section, shape, [middle, top]);
            section.callout([middle + shape.bf / 2.0, top - shape.d], format!("{} girder", shape.label()));
            for ([t, leg], side) in angle.into_iter().flat_map(|angle| [(angle, 1.0), (angle, -1.0)]).take(1 + usize::from(has_far_side)) {
                let corners = [[0.0, 0.0], [leg, 0.0], [leg, t], [t, t], [t, 4.0], [0.0, 4.0]];
                section
                    .shapes
                    .push(Shape::Polygon(Material::Steel, corners.map(|[x, y]| [middle + side * (shape.tw / 2.0 + x), soffit - y]).into()));
            }
            angle.inspect(|[t, leg]| section.callout([middle + leg, soffit - t], format!("{} shelf angle", print::inches(*t))));
            (
                if angle.is_some() { shape.bf / 2.0 + 1.0 } else { (shape.bf / 2.0 - plank.bearing.base()).max(0.5) },
                top - shape.d,
                has_far_side,
            )
        }
        Seat::Ledge { shape, .. } => {
            // A plank that is shallower than the stem is packed up to the top of the beam.
            let (stem, ledge) = (LedgeBeam::STEM / 2.0, shape.ledge_height());
            let (bottom, far) = (-topping - shape.depth().max(ledge + h), if shape.ledges == 2 { stem + LedgeBeam::LEDGE } else { stem });
            let (near, top) = (stem + LedgeBeam::LEDGE, shape.depth());
            let corners =
                [[-far, 0.0], [near, 0.0], [near, ledge], [stem, ledge], [stem, top], [-stem, top], [-stem, ledge], [-far, ledge]];
            section.shapes.push(Shape::Polygon(Material::Precast, corners.map(|[x, y]| [middle + x, bottom + y]).into()));
            for side in [1.0, -1.0].into_iter().take(shape.ledges).filter(|_| soffit - bottom - ledge > 0.1) {
                section.rectangle(Material::Beyond, [middle + side * (stem + 1.0), soffit], [middle + side * near, bottom + ledge]);
            }
            section.callout([middle + near - 2.0, bottom + 3.0], format!("{} beam", shape.name()));
            (stem + 1.0, bottom, shape.ledges == 2)
        }
    };
    for (end, far) in [(middle + gap, SECTION_WIDTH), (middle - gap, 0.0)].into_iter().take(1 + usize::from(has_far_side)) {
        section.rectangle(Material::Precast, [end, -topping], [far, soffit]);
        section.rectangle(Material::Void, [end, -topping - 0.2 * h], [far, soffit + 0.2 * h]);
    }
    if topping > 0.0 {
        section.rectangle(Material::Concrete, [if has_far_side { 0.0 } else { middle - gap }, 0.0], [SECTION_WIDTH, -topping]);
        section.callout([SECTION_WIDTH - 4.0, -topping / 2.0], format!("{} topping", print::inches(topping)));
    }
    section.callout([SECTION_WIDTH - 8.0, soffit + 0.1 * h], format!("{} plank, with {} of bearing", plank.name, plank.bearing));
    section.heights = if bottom < soffit { vec![[soffit, 0.0], [bottom, 0.0]] } else { vec![[soffit, 0.0]] };
    section
}

fn cross_section<'s>(site: &Site<'_, 's>, plank: &Plank<'s>) -> Section {
    let [b, h, whole, area] = [plank.width, plank.section.depth, plank.section.whole_depth, plank.section.area].map(Term::base);
    let mut section = Section { widths: vec![[0.0, b]], heights: vec![[0.0, h]], ..Section::default() };
    section.rectangle(Material::Precast, [0.0, 0.0], [b, h]);
    let cores = (b / (0.95 * h)).floor().max(1.0);
    let diameter = ((b * h - area) / cores / std::f64::consts::FRAC_PI_4).sqrt().min(0.78 * h);
    section
        .shapes
        .extend((0..cores as usize).map(|core| Shape::Circle(Material::Void, [b * (core as f64 + 0.5) / cores, h / 2.0], diameter)));
    if whole > h {
        section.rectangle(Material::Concrete, [0.0, h], [b, whole]);
        section.heights.push([0.0, whole]);
    }
    if let Some(pattern) = plank.pattern {
        // The strands lie in the webs, spread as evenly as their number allows.
        let height = site.input.plank.strand_height.to(IN);
        let web = |strand: usize| (cores * strand as f64 / (pattern.count.max(2) - 1) as f64).round();
        let at = |strand: usize| {
            (b * web(strand) / cores + if strand > 0 && web(strand - 1) == web(strand) { 0.8 } else { 0.0 }).clamp(0.9, b - 0.9)
        };
        section
            .shapes
            .extend((0..pattern.count).map(|strand| Shape::Circle(Material::Steel, [at(strand), height], pattern.strand.diameter)));
        section
            .callout([at(pattern.count - 1), height], format!("{} strands of {}", pattern.count, print::inches(pattern.strand.diameter)));
    }
    section
}

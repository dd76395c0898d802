//! The drawing of a concrete column's cross section, centered on the origin.

use std::f64::consts::PI;

use super::section::Cage;
use crate::codes::Aci318;
use crate::input::{Axis, BarLayout};
use crate::sheet::sketch::*;
use crate::sheet::{Notate, text};
use crate::units::math;

impl Cage<'_> {
    pub fn drawing(&self, cover: Length, ties: BarLayout) -> Section {
        let [x, y] = Axis::BOTH.map(|axis| Extent::centered(Length::ZERO, self.outline.depth(axis).into()));
        let mut section = Section { widths: vec![x], heights: vec![y], ..Section::default() };
        let bars = if self.outline.is_round() {
            section.circle(Material::Concrete, Point::default(), x.length());
            section.line(Weight::Medium, around(x.to - cover, 48));
            around(inches(self.ring()), self.count.count()).collect()
        } else {
            section.rectangle(Material::Concrete, point(x.from, y.from), point(x.to, y.to));
            section.outline(Weight::Medium, x.inset(cover), y.inset(cover));
            self.draw_crossties(&mut section, cover);
            self.bars_on_faces()
        };
        for &bar in &bars {
            section.circle(Material::Steel, bar, inches(self.bar.bar.diameter));
        }
        let top_right = bars.iter().copied().reduce(|a, b| if b.x + b.y > a.x + a.y { b } else { a }).unwrap_or_default();
        section.callout(top_right, text!(self.count.count(), " ", self.bar.bar, " bars"));
        section.callout(point(x.to - cover, Length::ZERO), text!(ties, ", with ", cover.fractional(), " of cover"));
        section
    }

    /// Each crosstie passes beside the two opposite bars that it holds, and hooks around them.
    fn draw_crossties(&self, section: &mut Section, cover: Length) {
        let diameter = inches(self.bar.bar.diameter);
        let mut crossties = Vec::new();
        for axis in Axis::BOTH {
            let bars = self.row_positions(axis);
            let [first, second, ..] = bars[..] else { continue };
            let tie = Extent::centered(Length::ZERO, self.outline.depth(axis.across()).into()).inset(cover);
            let hooks = tie.inset(2.5 * diameter);
            for bar in Aci318::bars_needing_crossties(bars.len(), (second - first - diameter).into()) {
                let leg = bars[bar] + 0.8 * diameter;
                let hook = bars[bar] - 0.8 * diameter;
                let at = |along: Length, across: Length| Point::on(axis, along, across);
                let path =
                    [at(hook, hooks.from), at(hook, tie.from), at(leg, tie.from), at(leg, tie.to), at(hook, tie.to), at(hook, hooks.to)];
                section.line(Weight::Light, path);
                crossties.push(at(leg, tie.at(0.25)));
            }
        }
        if let Some(&first) = crossties.first() {
            let name = if crossties.len() == 1 { " crosstie" } else { " crossties" };
            section.callout(first, text!(crossties.len(), name, " with each tie"));
        }
    }

    /// Where the rows of a rectangle's bars lie along `axis`.
    fn row_positions(&self, axis: Axis) -> Vec<Length> {
        let half = Length::of(self.outline.depth(axis)) / 2.0;
        self.rows(axis).iter().map(|row| inches(row.depth) - half).collect()
    }

    fn bars_on_faces(&self) -> Vec<Point> {
        let [xs, ys] = Axis::BOTH.map(|axis| self.row_positions(axis));
        let is_outer = |at: &Length, all: &[Length]| all.first() == Some(at) || all.last() == Some(at);
        let crossings = xs.iter().flat_map(|&x| ys.iter().map(move |&y| point(x, y)));
        crossings.filter(|bar| is_outer(&bar.x, &xs) || is_outer(&bar.y, &ys)).collect()
    }
}

/// The ends of `parts` equal arcs of a circle, from its bottom back to its bottom.
fn around(radius: Length, parts: usize) -> impl Iterator<Item = Point> {
    let angles = (0..=parts).map(move |part| 2.0 * PI * part as f64 / parts as f64);
    angles.map(move |angle| point(math::sin(angle) * radius, -math::cos(angle) * radius))
}

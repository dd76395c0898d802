//! The cross-section of a concrete column: its outline, and where its bars lie.

use std::f64::consts::PI;

use crate::codes::Aci318;
use crate::codes::aci318::BarSize;
use crate::input::Axis;
use crate::sheet::{Given, Key, Notate, Refusal, Sheet, Term, Text, ToText, min, text};
use crate::units::*;

#[derive(Clone, Copy)]
pub enum Outline<'s> {
    Rectangle([Term<'s>; 2]),
    Circle(Term<'s>),
}

impl<'s> Outline<'s> {
    /// Its depth when it bends along `axis`.
    pub fn depth(self, axis: Axis) -> Term<'s> {
        match self {
            Self::Rectangle(sides) => sides[axis],
            Self::Circle(diameter) => diameter,
        }
    }

    pub fn least_side(self) -> Term<'s> {
        match self {
            Self::Rectangle([x, y]) => min(x, y),
            Self::Circle(diameter) => diameter,
        }
    }

    pub fn area(self) -> Term<'s> {
        match self {
            Self::Rectangle([x, y]) => x * y,
            Self::Circle(diameter) => Term::PI * diameter.pow(2) / 4.0,
        }
    }

    pub fn inertia(self, axis: Axis) -> Term<'s> {
        match self {
            Self::Rectangle(sides) => sides[axis.across()] * sides[axis].pow(3) / 12.0,
            Self::Circle(diameter) => Term::PI * diameter.pow(4) / 64.0,
        }
    }

    pub fn is_round(self) -> bool {
        matches!(self, Self::Circle(_))
    }

    pub fn radius_of_gyration(self, axis: Axis) -> Term<'s> {
        match self {
            Self::Rectangle(sides) => Aci318::rectangle_radius_of_gyration(sides[axis]),
            Self::Circle(diameter) => Aci318::circle_radius_of_gyration(diameter),
        }
    }
}

impl ToText for Outline<'_> {
    fn append_to(&self, text: &mut Text) {
        match *self {
            Self::Rectangle([x, y]) => text!(x.without_unit(), " × ", y).append_to(text),
            Self::Circle(diameter) => text!(diameter, " round").append_to(text),
        }
    }
}

/// The bars that lie at one depth from the compression face.
#[derive(Clone, Copy)]
pub struct BarRow {
    pub count: usize,
    /// In inches.
    pub depth: f64,
}

/// The longitudinal bars, evenly spaced inside the ties.
#[derive(Clone, Copy)]
pub struct Cage<'s> {
    pub outline: Outline<'s>,
    pub count: Term<'s>,
    pub bar: BarSize<'s>,
    /// From a face to the bars' centers.
    pub edge: Term<'s>,
    /// In a rectangle, the bars along x and along y, with the corners.
    faces: Option<[Term<'s>; 2]>,
}

impl<'s> Cage<'s> {
    /// `key` is that of the bars, for a refusal.
    pub fn record(
        sheet: Sheet<'s>,
        outline: Outline<'s>,
        count: Term<'s>,
        bar: BarSize<'s>,
        edge: Term<'s>,
        face_bars: Option<&Given>,
        key: &Key,
    ) -> Result<Self, Refusal> {
        let edge = sheet.step("edge as d'", "Distance from the face to the bar centers", IN, edge);
        if (2.0 * edge).at_least(outline.least_side()).holds {
            return Err(key.refuse("the bars, ties and cover do not fit inside the column", "use a larger column, or less cover"));
        }
        let Outline::Rectangle([x, y]) = outline else { return Ok(Self { outline, count, bar, edge, faces: None }) };
        if count.count() < 4 || count.count() % 2 == 1 {
            return Err(key.refuse("a rectangular column needs an even number of bars, and at least 4", "change the count"));
        }
        let name = "face_bars as n_x";
        let title = "Bars per face parallel to the x-direction";
        let along_x = match face_bars {
            Some(given) if 2 * given.count() > count.count() => {
                return Err(given.key.refuse("two such faces need more bars than there are", "lower it, or add bars"));
            }
            Some(given) => sheet.input(name, title, NUMBER, given),
            None => sheet.step(name, title, NUMBER, (2.5 + (count - 4.0) / 2.0 * (x / (x + y))).floor()),
        };
        let along_y = sheet.step("side_bars as n_y", "Bars per face parallel to the y-direction", NUMBER, count / 2.0 - along_x + 2.0);
        Ok(Self { outline, count, bar, edge, faces: Some([along_x, along_y]) })
    }

    /// The radius of the circle of bars in a round column, in inches.
    pub(super) fn ring(&self) -> f64 {
        self.outline.depth(Axis::Y).base() / 2.0 - self.edge.base()
    }

    /// Records `clear`, the least gap between two bars.
    pub fn clear(&self, sheet: Sheet<'s>) -> Term<'s> {
        let name = "clear as s_clear";
        let title = "Clear spacing of bars";
        let db = self.bar.diameter;
        let Some(faces) = self.faces else {
            let chord = 2.0 * self.ring() * math::sin(PI / self.count.base());
            return sheet.solved(name, title, IN, (chord - db.base()) * IN, &[self.outline.depth(Axis::Y), self.edge, self.count, db]);
        };
        let [x, y] = Axis::BOTH.map(|axis| (self.outline.depth(axis) - 2.0 * self.edge) / (faces[axis] - 1.0));
        sheet.step(name, title, IN, min(x, y) - db)
    }

    /// The rows of bars when it bends along `axis`, from the compression face.
    pub fn rows(&self, axis: Axis) -> Vec<BarRow> {
        let depth = self.outline.depth(axis).base();
        let edge = self.edge.base();
        let count = self.count.count();
        let Some(faces) = self.faces else {
            // One bar lies at the extreme tension fiber, and the others in pairs.
            let row = |bar: usize| BarRow {
                count: if bar == 0 || 2 * bar == count { 1 } else { 2 },
                depth: depth / 2.0 + self.ring() * math::cos(2.0 * PI * bar as f64 / count as f64),
            };
            return (0..=count / 2).rev().map(row).collect();
        };
        let last = faces[axis].count() - 1;
        let across = faces[axis.across()].count();
        (0..=last)
            .map(|row| BarRow {
                count: if row == 0 || row == last { across } else { 2 },
                depth: edge + (depth - 2.0 * edge) * row as f64 / last as f64,
            })
            .collect()
    }

    /// Records the depth of one of those rows.
    pub fn row_depth(&self, sheet: Sheet<'s>, axis: Axis, row: usize, found: f64) -> Term<'s> {
        let name = format_args!("d{}", row + 1);
        let title = format_args!("Depth to layer {}", row + 1);
        let depth = self.outline.depth(axis);
        match self.faces {
            None => sheet.solved(name, title, IN, found * IN, &[depth, self.edge, self.count]),
            Some(_) if row == 0 => sheet.step(name, title, IN, self.edge),
            Some(faces) if row + 1 == faces[axis].count() => sheet.step(name, title, IN, depth - self.edge),
            Some(faces) => sheet.step(name, title, IN, self.edge + row as f64 * (depth - 2.0 * self.edge) / (faces[axis] - 1.0)),
        }
    }
}

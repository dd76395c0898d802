//! A point of the grid, and the floor that a column there carries.

use super::Grid;
use crate::input::Axis;
use crate::sheet::{Input, Refusal, Term, sum};

/// Where two grid lines cross.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GridPoint {
    /// The line along each axis, counted from 0.
    lines: [usize; 2],
}

/// The floor around a point, out to the middle of each span beside it.
#[derive(Clone, Copy)]
pub struct Tributary<'s> {
    pub area: Term<'s>,
    /// The length of the floor's edge that it takes in. None inside the floor.
    pub edge_length: Option<Term<'s>>,
}

impl GridPoint {
    /// The point that a `name` such as B2 stands for.
    pub fn find(grid: &Grid<'_>, name: &Input<String>) -> Result<Self, Refusal> {
        let spelling = name.value.to_uppercase();
        let line = |axis: Axis, is_part: fn(char) -> bool| {
            // B1.1 and B1-2 are not B11 and B12.
            let mut runs = spelling.split(|character| !is_part(character)).filter(|run| !run.is_empty());
            let only_run = runs.next().filter(|_| runs.next().is_none())?;
            (0..=grid.spans[axis].len()).find(|&line| axis.line_name(line) == only_run)
        };
        match (line(Axis::X, char::is_numeric), line(Axis::Y, char::is_alphabetic)) {
            (Some(x), Some(y)) => Ok(Self { lines: [x, y] }),
            _ => {
                let last = |axis: Axis| axis.line_name(grid.spans[axis].len());
                let remedy = format!("give one from A1 to {}{}", last(Axis::Y), last(Axis::X));
                Err(name.key.refuse(format!("`{}` is not a point of the grid", name.value), remedy))
            }
        }
    }

    pub fn tributary<'s>(self, grid: &Grid<'s>) -> Tributary<'s> {
        let beside = Axis::BOTH.map(|axis| {
            let spans = &grid.spans[axis];
            let line = self.lines[axis];
            &spans[line.saturating_sub(1)..spans.len().min(line + 1)]
        });
        let widths = beside.map(|spans| sum(spans.iter().copied()) / 2.0);
        let edges = Axis::BOTH.into_iter().filter(|&axis| beside[axis].len() == 1).map(|axis| widths[axis.across()]);
        Tributary { area: widths[Axis::X] * widths[Axis::Y], edge_length: edges.reduce(|total, edge| total + edge) }
    }
}

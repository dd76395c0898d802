//! What a system is designed for: the grid, the loads,  and the criteria.

use super::Pricing;
use crate::codes::asce7::{CombinedRoofLoads, LiveLoad};
use crate::input::{Axis, Codes};
use crate::members::continuous::Columns;
use crate::members::vibration::{ConcretePanel, Response};
use crate::members::{Basis, Criteria};
use crate::plan::Grid;
use crate::sheet::{Key, Refusal, Sheet, Term, governing, text};
use crate::units::*;

pub struct Floor<'s> {
    pub codes: Codes,
    pub grid: Grid<'s>,
    pub superimposed: Term<'s>,
    /// On a roof it is the equivalent live load, which covers snow.
    pub live: LiveLoad<'s>,
    /// For the methods that combine snow themselves.
    pub roof: Option<CombinedRoofLoads<'s>>,
    pub facade: Term<'s>,
    pub criteria: Criteria<'s>,
    /// The book's unit costs, and the built-in ones.
    pub rates: &'s dyn Pricing,
    pub default_rates: &'s dyn Pricing,

    /// The system's own key, for a refusal that no one value causes.
    pub key: Key,
}

impl<'s> Floor<'s> {
    pub fn basis(&self) -> Basis<'_, 's> {
        Basis { codes: self.codes, criteria: &self.criteria }
    }

    /// The live load for deflection, deck and joists.
    pub fn service_live(&self) -> LiveLoad<'s> {
        self.roof.map_or(self.live, |roof| LiveLoad { unreduced: roof.service, ..self.live })
    }

    /// A continuous floor needs two spans each way, and columns that leave a clear span. Gives the columns' size.
    pub fn continuous_columns(&self) -> Result<[Term<'s>; 2], Refusal> {
        let column = self.grid.column()?;
        for axis in Axis::BOTH {
            if self.grid.spans[axis].len() < 2 {
                return Err(self.grid.keys[axis].refuse(
                    "this floor is continuous, so it needs at least two spans each way",
                    "list the spans beside the typical bay too",
                ));
            }
            if (column[axis] + 12.0 * IN).above(self.grid.shortest(axis)).holds {
                return Err(self.grid.keys[axis]
                    .refuse("the columns leave less than a foot of one of these spans clear", "check the spans and `grid.column`"));
            }
        }
        Ok(column)
    }

    /// The columns of a member that runs along `axis`.
    pub fn columns_along(&self, axis: Axis, modulus: Term<'s>) -> Result<Columns<'s>, Refusal> {
        let size = self.grid.column()?;
        let height = self.grid.story_height()?;
        Ok(Columns { along: size[axis], across: size[axis.across()], modulus, height, height_key: "grid.story_height" })
    }

    /// Warns, if there is a facade, that the members under it are not designed. `carried_by` names what does take it.
    pub fn warn_of_facade(&self, sheet: Sheet<'s>, carried_by: Option<&str>) {
        if self.facade.base() <= 0.0 {
            return;
        }
        let facade = self.facade;
        match carried_by {
            Some(part) => {
                sheet.warn(text!("The facade load of ", facade, " is applied only to ", part, ". Edge members require separate design."))
            }
            None => sheet.warn(text!(
                "The facade load of ",
                facade,
                " is not applied to any member designed in this study. The edge members require their own design."
            )),
        }
    }

    /// Warns if a line that crosses `axis` carries more floor than the one that is designed.
    pub fn warn_of_wider_line(&self, sheet: Sheet<'s>, axis: Axis) {
        let designed = self.grid.wider_line(axis);
        self.warn_of_line_wider_than(sheet, axis, designed.index, designed.width().base());
    }

    /// The same, where the `designed` line's load is that of `width` inches of floor.
    pub fn warn_of_line_wider_than(&self, sheet: Sheet<'s>, axis: Axis, designed: usize, width: f64) {
        if !sheet.is_recording() {
            return;
        }
        let widths = self.grid.spans[axis].windows(2).map(|pair| (pair[0].base() + pair[1].base()) / 2.0);
        if let Some((_, line)) = governing(widths.zip(1..), |(other, _)| *other).filter(|(other, _)| !at_most(*other, width)) {
            let [wider, designed] = [line, designed].map(|line| axis.line_name(line));
            sheet.warn(format_args!(
                "Line {wider} carries more floor than line {designed}, which is the one designed. It needs a design of its own."
            ));
        }
    }

    /// The vibration of a concrete floor of this `weight`, which sags `dead_deflection` under all its dead load.
    pub fn concrete_vibration(&self, sheet: Sheet<'s>, weight: Term<'s>, dead_deflection: Term<'s>) -> Response<'s> {
        sheet.section("Vibration");
        let panel = ConcretePanel {
            length: self.grid.bay(Axis::X),
            width: self.grid.bay(Axis::Y),
            weight,
            superimposed: self.superimposed,
            dead_deflection,
        };
        self.criteria.vibration.check_concrete(sheet.scope("vibration", ""), &panel)
    }
}

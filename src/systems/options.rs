//! Whole designs, compared by the cost of their take-offs.

use super::{Outcome, Takeoff};
use crate::sheet::{Placement, Refusal, Sheet, Table, Term, Text, ToText, row};
use crate::units::*;

/// Unit costs. A search never uses an assembly price, which does not depend on the design.
pub trait Pricing {
    fn cost<'s>(&self, sheet: Sheet<'s>, takeoff: &Takeoff<'s>) -> Term<'s>;
}

/// A design that costs this much more than the cheapest is as good, since rates are not known so closely.
pub const COST_MARGIN: f64 = 1.03;

pub struct DesignOption<C> {
    pub choice: C,
    /// What sets it apart: "4 in topping".
    name: Text,
    /// None if it fails a check.
    passing: Option<Passing>,
}

struct Passing {
    main_sizes: Text,
    cost: Amount,
}

impl<C> DesignOption<C> {
    /// Tries a whole `design`, which gives its outcome and its main sizes in words.
    pub fn attempt<'s, Sizes: ToText>(
        sheet: Sheet<'s>,
        rates: &dyn Pricing,
        choice: C,
        name: impl ToText,
        design: impl FnOnce(Sheet<'s>) -> Result<(Outcome<'s>, Sizes), Refusal>,
    ) -> Self {
        let (priced, verdict) = sheet.trial(|sheet| {
            design(sheet).map(|(outcome, sizes)| Passing {
                main_sizes: sizes.to_text(),
                cost: rates.cost(sheet, &outcome.takeoff).to(USD_PER_FT2) * USD_PER_FT2,
            })
        });
        Self { choice, name: name.to_text(), passing: priced.ok().filter(|_| verdict.ok) }
    }

    fn cost(&self) -> Option<f64> {
        self.passing.as_ref().map(|passing| passing.cost.number)
    }
}

/// The first of `options` that passes and costs at most `margin` times the least; None if none passes. The chapter tables them all.
pub fn choose<C>(sheet: Sheet<'_>, caption: &str, mut options: Vec<DesignOption<C>>, margin: f64) -> Option<C> {
    let least = options.iter().filter_map(DesignOption::cost).fold(f64::INFINITY, f64::min);
    let chosen = options.iter().position(|option| option.cost().is_some_and(|cost| at_most(cost, margin * least)));
    if options.len() > 1 {
        sheet.table(Placement::Chapter, || {
            let rows = options.iter().enumerate().map(|(index, option)| match &option.passing {
                Some(Passing { main_sizes, cost }) => {
                    row![option.name.clone(), main_sizes.clone(), *cost, if Some(index) == chosen { "Selected" } else { "" }]
                }
                None => row![option.name.clone(), "No sizes satisfy every check", "", ""],
            });
            Table::new(caption, &["Option", "Sizes", "Cost", ""], rows).emphasize(chosen)
        });
    }
    chosen.map(|index| options.swap_remove(index).choice)
}

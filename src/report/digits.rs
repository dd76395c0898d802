//! How many digits each number gets. Every writer prints what is chosen here, so all editions of a report show the same figures.

use std::fmt;

use crate::sheet::{Check, Expr, Reason, Record, Relation, Step};
use crate::units::{Amount, NUMBER, Quantity, USD_PER_FT2, Unit, at_most, math, print};

/// No number is printed with more significant digits.
const MOST_DIGITS: usize = 13;

/// An amount, and how many significant digits to print of it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rounded {
    pub amount: Amount,
    pub digits: usize,
}

impl Rounded {
    /// With the usual significant digits.
    pub fn usual(amount: Amount) -> Self {
        Self::at_least(amount, print::DIGITS)
    }

    pub fn at_least(amount: Amount, digits: usize) -> Self {
        Self { amount, digits: digits.max(print::digits_for(amount.number)) }
    }

    /// A constant of a formula, which is printed as the standard gives it.
    pub fn constant(amount: Amount) -> Self {
        Self { amount, digits: 7 }
    }

    /// Its digits, without its unit.
    pub fn number(self) -> String {
        print::significant(self.amount.number, self.digits)
    }
}

impl fmt::Display for Rounded {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&print::with_unit(&self.number(), self.amount.unit))
    }
}

/// What a reader takes `step` to be, when it is printed with at least `digits` digits.
fn as_printed(step: &Step, digits: usize) -> Quantity {
    let Amount { number, unit } = step.amount();
    (crate::units::rounded(number, digits.max(print::digits_for(number))) * unit).into()
}

/// The fewest digits with which the printed operands of `formula` give the printed result of `step`, to one part in a thousand.
pub fn for_operands(record: &Record, formula: &Expr, step: &Step) -> usize {
    let printed = as_printed(step, print::DIGITS).base;
    let reproduces = |&digits: &usize| {
        let value = formula.evaluate(&|used| as_printed(&record.steps[used], digits)).base;
        (value - printed).abs() <= 1e-3 * step.quantity.base.abs()
    };
    (print::DIGITS..MOST_DIGITS).find(reproduces).unwrap_or(MOST_DIGITS)
}

/// The digits at which two different numbers print differently.
fn to_tell_apart(one: f64, other: f64) -> usize {
    (print::DIGITS..MOST_DIGITS)
        .find(|&digits| crate::units::rounded(one, digits) != crate::units::rounded(other, digits))
        .unwrap_or(print::DIGITS)
}

/// The two sides of a reason, in one unit.
pub struct ReasonValues {
    pub left: Rounded,
    pub right: Rounded,
}

/// A strict inequality gets the digits that show it. The unit is that of a limit which is written out, or else of an operand.
pub fn of_reason(record: &Record, reason: &Reason) -> ReasonValues {
    let value = |side: &Expr| side.evaluate(&|step| record.steps[step].quantity);
    let left = value(&reason.left);
    let right = value(&reason.right);

    let written_unit = |side: &Expr| if let Expr::Constant(amount) = side { Some(amount.unit) } else { None };
    let written = [&reason.right, &reason.left].into_iter().filter_map(written_unit);
    let of_operands = reason.left.steps().into_iter().chain(reason.right.steps()).map(|step| record.steps[step].unit);
    let fits = |unit: &Unit| left.fits(unit.dimension()) && right.fits(unit.dimension());
    let unit = written.chain(of_operands).chain(Unit::of(left.dimension)).find(fits).unwrap_or(NUMBER);

    let is_strict = matches!(reason.relation, Relation::Above | Relation::Below);
    let digits = if is_strict { to_tell_apart(left.to(unit), right.to(unit)) } else { print::DIGITS };
    ReasonValues { left: Rounded::at_least(left.to(unit) * unit, digits), right: Rounded::at_least(right.to(unit) * unit, digits) }
}

/// The two sides of a check, in one unit.
pub struct CheckValues {
    /// Without its sign.
    pub demand: Rounded,
    pub capacity: Rounded,
}

/// A check that does not hold gets the digits that show it.
pub fn of_check(record: &Record, check: &Check) -> CheckValues {
    let unit = record.steps[check.demand].unit;
    let demand = record.steps[check.demand].quantity.abs().to(unit);
    let capacity = record.steps[check.capacity].quantity.to(unit);
    let digits = if check.ok { print::DIGITS } else { to_tell_apart(demand, capacity) };
    CheckValues { demand: Rounded::at_least(demand * unit, digits), capacity: Rounded::at_least(capacity * unit, digits) }
}

/// The decimal places of a table's column: four digits for its largest number and two for its smallest, but no more than are needed.
pub fn places_of_column(amounts: &[Amount]) -> usize {
    if amounts.iter().all(|amount| amount.unit == USD_PER_FT2) {
        return 2;
    }
    let sizes = amounts.iter().map(|amount| amount.number.abs()).filter(|&size| size > 0.0);
    let places_for = |size: f64, digits: f64| (digits - 1.0 - math::log10(size).floor()).clamp(0.0, 8.0) as usize;
    let for_largest = places_for(sizes.clone().fold(1e-9, f64::max), 4.0);
    let for_smallest = places_for(sizes.fold(1e9, f64::min), 2.0);
    let most = for_largest.max(for_smallest.min(for_largest + 1));
    let is_exact = |&places: &usize| {
        let scale = 10_u64.pow(places as u32) as f64;
        amounts.iter().map(|amount| amount.number * scale).all(|scaled| (scaled - scaled.round()).abs() < 1e-7)
    };
    (0..most).find(is_exact).unwrap_or(most)
}

/// The `ratio` of two values as a multiple, where the change is over 300 %.
pub fn multiple(ratio: f64) -> Option<String> {
    (!at_most(ratio, 4.0)).then(|| print::decimals(ratio, if ratio < 10.0 { 1 } else { 0 }))
}

/// The change from `baseline`: "+12 %", or "×4.5".
pub fn change(value: f64, baseline: f64) -> String {
    let ratio = value / baseline;
    if let Some(multiple) = multiple(ratio) {
        return format!("×{multiple}");
    }
    let percent = (100.0 * (ratio - 1.0)).round();
    format!("{}{}\u{a0}%", if percent > 0.0 { "+" } else { "" }, print::decimals(percent, 0))
}

#[cfg(test)]
mod tests {
    use super::change;

    #[test]
    fn a_change_over_300_percent_is_a_multiple() {
        let changes = [0.5, 1.0, 4.0, 4.5, 221.08].map(|value| change(value, 1.0).replace('\u{a0}', " "));
        assert_eq!(changes, ["−50 %", "0 %", "+300 %", "×4.5", "×221"]);
    }
}

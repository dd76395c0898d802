//! The values that formulas are written on.

use std::f64::consts::PI;

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::recorder::{Node, Recorder};
use super::{Function, Operator, Relation};
use crate::units::{Amount, Dimension, NUMBER, Quantity, Unit, at_most};

/// A quantity that remembers how it was worked out. `'s` is the life of the sheet.
#[derive(Clone, Copy)]
pub struct Term<'s> {
    pub(super) quantity: Quantity,
    pub(super) origin: Origin<'s>,
}

#[derive(Clone, Copy)]
pub(super) enum Origin<'s> {
    /// A number written in the formula.
    Constant(Unit),
    Recorded(&'s Recorder, u32),
    /// Worked out during a trial. It has a value only, and no recorded step may use it.
    Tried,
}

impl<'s> Term<'s> {
    pub const PI: Self = Self { quantity: Quantity { base: PI, dimension: Dimension::NONE }, origin: Origin::Constant(NUMBER) };

    /// The value in inches, pounds and seconds, for solvers and sketches.
    #[inline]
    pub fn base(self) -> f64 {
        self.quantity.base
    }

    #[inline]
    pub fn to(self, unit: Unit) -> f64 {
        self.quantity.to(unit)
    }

    /// The value of a term that counts something.
    pub fn count(self) -> usize {
        self.base().round() as usize
    }

    #[inline]
    pub fn pow(self, exponent: impl Into<Self>) -> Self {
        self.combine(Operator::Power, exponent.into())
    }

    pub fn sqrt(self) -> Self {
        self.apply(Function::Sqrt)
    }

    /// ACI's root: √(x in psi), as a stress in psi.
    pub fn sqrt_psi(self) -> Self {
        self.apply(Function::SqrtPsi)
    }

    pub fn abs(self) -> Self {
        self.apply(Function::Abs)
    }

    pub fn ceil(self) -> Self {
        self.apply(Function::Ceil)
    }

    pub fn floor(self) -> Self {
        self.apply(Function::Floor)
    }

    pub fn ln(self) -> Self {
        self.apply(Function::Ln)
    }

    pub fn exp(self) -> Self {
        self.apply(Function::Exp)
    }

    /// The plain number of `unit`s, as an empirical formula takes it: x / [1 ft].
    pub fn per(self, unit: Unit) -> Self {
        self / (1.0 * unit)
    }

    pub fn at_most(self, limit: impl Into<Self>) -> Condition<'s> {
        let right = limit.into();
        let holds = at_most(self.base(), right.base());
        Condition { holds, left: self, relation: if holds { Relation::AtMost } else { Relation::Above }, right }
    }

    pub fn at_least(self, limit: impl Into<Self>) -> Condition<'s> {
        let right = limit.into();
        let holds = at_most(right.base(), self.base());
        Condition { holds, left: self, relation: if holds { Relation::AtLeast } else { Relation::Below }, right }
    }

    pub fn above(self, limit: impl Into<Self>) -> Condition<'s> {
        let within = self.at_most(limit);
        Condition { holds: !within.holds, ..within }
    }

    pub fn below(self, limit: impl Into<Self>) -> Condition<'s> {
        let reaches = self.at_least(limit);
        Condition { holds: !reaches.holds, ..reaches }
    }

    /// The value in its step's unit, or else in the first unit of its dimension.
    pub fn amount(self) -> Amount {
        let unit = match self.origin {
            Origin::Constant(unit) => Some(unit),
            Origin::Recorded(recorder, _) => self.step().map(|step| recorder.record.borrow().steps[step].unit),
            Origin::Tried => None,
        };
        let unit = unit.or_else(|| Unit::of(self.quantity.dimension)).unwrap_or(NUMBER);
        self.to(unit) * unit
    }

    /// Its place in the record, if it is a step and not an expression.
    pub fn step(self) -> Option<usize> {
        match self.origin {
            Origin::Recorded(recorder, node) => recorder.step_at(node),
            _ => None,
        }
    }

    #[inline]
    fn combine(self, operator: Operator, other: Self) -> Self {
        let quantity = operator.apply(self.quantity, other.quantity);
        let origin = match (self.origin, other.origin) {
            (Origin::Tried, _) | (_, Origin::Tried) => Origin::Tried,
            (Origin::Recorded(recorder, _), _) | (_, Origin::Recorded(recorder, _)) if recorder.is_trying() => Origin::Tried,
            (Origin::Recorded(recorder, _), _) | (_, Origin::Recorded(recorder, _)) => recorder.join(operator, self, other),
            (Origin::Constant(left), Origin::Constant(right)) => constant_origin(quantity, [left, right]),
        };
        Self { quantity, origin }
    }

    #[inline]
    fn apply(self, function: Function) -> Self {
        let quantity = function.apply(self.quantity);
        let origin = match self.origin {
            Origin::Recorded(recorder, node) if !recorder.is_trying() => recorder.push(Node::Unary(function, node)),
            Origin::Constant(unit) => constant_origin(quantity, [unit, unit]),
            _ => Origin::Tried,
        };
        Self { quantity, origin }
    }
}

/// Arithmetic on constants alone gives one constant.
fn constant_origin(quantity: Quantity, units: [Unit; 2]) -> Origin<'static> {
    let own = units.into_iter().find(|unit| unit.dimension() == quantity.dimension);
    own.or_else(|| Unit::of(quantity.dimension)).map_or(Origin::Tried, Origin::Constant)
}

#[inline]
pub fn min<'s>(left: impl Into<Term<'s>>, right: impl Into<Term<'s>>) -> Term<'s> {
    left.into().combine(Operator::Min, right.into())
}

#[inline]
pub fn max<'s>(left: impl Into<Term<'s>>, right: impl Into<Term<'s>>) -> Term<'s> {
    left.into().combine(Operator::Max, right.into())
}

/// The sum, which is a bare 0 for no terms.
pub fn sum<'s>(terms: impl IntoIterator<Item = Term<'s>>) -> Term<'s> {
    terms.into_iter().reduce(Term::add).unwrap_or_else(|| 0.0.into())
}

/// The greatest of `terms`, as a formula. Each value stands in it once.
pub fn greatest<'s>(terms: impl IntoIterator<Item = Term<'s>>) -> Term<'s> {
    let mut seen: Vec<f64> = Vec::new();
    let is_new = |term: &Term<'s>| {
        if matches!(term.origin, Origin::Tried) {
            return true;
        }
        let is_repeat = seen.iter().any(|&value| (value - term.base()).abs() <= 1e-12 * value.abs());
        seen.push(term.base());
        !is_repeat
    };
    terms.into_iter().filter(is_new).reduce(max).unwrap_or_else(|| 0.0.into())
}

/// The item with the greatest `measure`; the first on a tie.
pub fn governing<T>(items: impl IntoIterator<Item = T>, measure: impl Fn(&T) -> f64) -> Option<T> {
    let measured = items.into_iter().map(|item| (measure(&item), item));
    measured.reduce(|most, next| if at_most(next.0, most.0) { most } else { next }).map(|(_, item)| item)
}

/// A comparison that decides a branch. [`Sheet::because`](super::Sheet::because) records whichever way it came out.
#[derive(Clone, Copy)]
pub struct Condition<'s> {
    pub holds: bool,
    pub(super) left: Term<'s>,
    pub(super) relation: Relation,
    pub(super) right: Term<'s>,
}

impl From<f64> for Term<'_> {
    #[inline]
    fn from(number: f64) -> Self {
        (number * NUMBER).into()
    }
}

impl From<i32> for Term<'_> {
    #[inline]
    fn from(number: i32) -> Self {
        f64::from(number).into()
    }
}

impl From<Amount> for Term<'_> {
    #[inline]
    fn from(amount: Amount) -> Self {
        Self { quantity: amount.into(), origin: Origin::Constant(amount.unit) }
    }
}

impl From<Term<'_>> for Quantity {
    fn from(term: Term<'_>) -> Self {
        term.quantity
    }
}

impl From<Term<'_>> for Amount {
    fn from(term: Term<'_>) -> Self {
        term.amount()
    }
}

impl Neg for Term<'_> {
    type Output = Self;
    fn neg(self) -> Self {
        self.apply(Function::Negate)
    }
}

/// Lets a number or an amount stand on either side of an operator.
macro_rules! arithmetic {
    ($($trait:ident $method:ident $operator:ident),*) => {$(
        impl<'s, Right: Into<Term<'s>>> $trait<Right> for Term<'s> {
            type Output = Self;
            #[inline]
            fn $method(self, right: Right) -> Self {
                self.combine(Operator::$operator, right.into())
            }
        }
        arithmetic!(@left f64, $trait $method $operator);
        arithmetic!(@left Amount, $trait $method $operator);
    )*};
    (@left $left:ty, $trait:ident $method:ident $operator:ident) => {
        impl<'s> $trait<Term<'s>> for $left {
            type Output = Term<'s>;
            #[inline]
            fn $method(self, right: Term<'s>) -> Term<'s> {
                Term::from(self).combine(Operator::$operator, right)
            }
        }
    };
}

arithmetic!(Add add Add, Sub sub Subtract, Mul mul Multiply, Div div Divide);

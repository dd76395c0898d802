//! A recorded expression as math, with the brackets that a reader needs.

use super::{Math, Space, Symbol};
use crate::report::digits::Rounded;
use crate::sheet::{Expr, Function, Operator, Record, simple_fraction};
use crate::units::{Amount, NUMBER, PSI};

/// What stands for each step of an expression.
#[derive(Clone, Copy)]
pub enum Operands<'a> {
    /// Each step's symbol, by its place in the record.
    Symbols(&'a [(usize, Math)]),
    Values {
        least_digits: usize,
    },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fractions {
    Stacked,
    /// For an exponent, or a line of text.
    Slashed,
}

#[derive(Clone, Copy)]
pub struct Notation<'a> {
    pub record: &'a Record,
    pub operands: Operands<'a>,
    pub fractions: Fractions,
}

impl Notation<'_> {
    pub fn write(self, expr: &Expr) -> Math {
        match expr {
            Expr::Step(step) => self.operand(*step),
            Expr::Constant(amount) => self.constant(expr, *amount),
            Expr::Unary(function, argument) => self.function(*function, argument),
            Expr::Binary(Operator::Add, left, right) => self.sum(left, '+', self.bracketed_if(self.is_signed(right), right)),
            Expr::Binary(Operator::Subtract, left, right) => self.sum(left, '−', self.subtracted(right)),
            Expr::Binary(Operator::Multiply, ..) => self.product(&expr.operands(Operator::Multiply)),
            Expr::Binary(Operator::Divide, top, bottom) => self.quotient(top, bottom),
            Expr::Binary(Operator::Power, base, exponent) => self.power(base, exponent),
            Expr::Binary(Operator::Min, ..) => self.call("min", &expr.operands(Operator::Min)),
            Expr::Binary(Operator::Max, ..) => self.call("max", &expr.operands(Operator::Max)),
        }
    }

    fn slashed(self) -> Self {
        Self { fractions: Fractions::Slashed, ..self }
    }

    fn shows_values(self) -> bool {
        matches!(self.operands, Operands::Values { .. })
    }

    fn bracketed_if(self, needs_brackets: bool, expr: &Expr) -> Math {
        if needs_brackets { self.write(expr).in_parentheses() } else { self.write(expr) }
    }

    /// What follows a minus sign.
    fn subtracted(self, expr: &Expr) -> Math {
        self.bracketed_if(is_sum(expr) || self.is_signed(expr), expr)
    }

    fn operand(self, index: usize) -> Math {
        let step = &self.record.steps[index];
        let body = match self.operands {
            Operands::Symbols(symbols) => match symbols.iter().find(|(known, _)| *known == index) {
                Some((_, symbol)) => symbol.clone(),
                None => super::symbol(&step.symbol, None),
            },
            Operands::Values { least_digits } => Rounded::at_least(step.amount(), least_digits).into(),
        };
        Math::operand(&step.id, body)
    }

    fn constant(self, expr: &Expr, amount: Amount) -> Math {
        let pi = || Math::Symbol(Symbol::letters('π'));
        let whole = |number: i64| Math::from(Rounded::at_least(number as f64 * NUMBER, 12));
        match as_fraction(amount) {
            _ if *expr == Expr::PI => pi(),
            _ if *expr == Expr::PI_SQUARED => pi().raised_to(whole(2)),
            Some((top, bottom)) if self.fractions == Fractions::Stacked => whole(top).over(whole(bottom)),
            Some((top, bottom)) => Math::Row(vec![whole(top), Math::Sign('/'), whole(bottom)]),
            None => Rounded::constant(amount).into(),
        }
    }

    fn sum(self, left: &Expr, sign: char, right: Math) -> Math {
        let mut items = match self.write(left) {
            Math::Row(terms) if is_sum(left) => terms,
            term => vec![term],
        };
        items.extend([Math::Sign(sign), right]);
        Math::Row(items)
    }

    fn quotient(self, top: &Expr, bottom: &Expr) -> Math {
        if self.fractions == Fractions::Stacked {
            return self.write(top).over(self.write(bottom));
        }
        let is_single = matches!(bottom, Expr::Step(_) | Expr::Binary(Operator::Power, ..)) || is_bare_number(bottom);
        Math::Row(vec![self.bracketed_if(is_sum(top), top), Math::Sign('/'), self.bracketed_if(!is_single, bottom)])
    }

    fn power(self, base: &Expr, exponent: &Expr) -> Math {
        let written = self.write(base);
        let is_letter = matches!((base, written.shown()), (Expr::Step(_), Math::Symbol(symbol)) if symbol.takes_an_exponent());
        let base = if is_letter { written } else { written.in_parentheses() };
        base.raised_to(self.slashed().write(exponent))
    }

    fn call(self, name: &str, arguments: &[&Expr]) -> Math {
        let listed = arguments.iter().flat_map(|argument| [Math::Sign(','), self.write(argument)]).skip(1);
        Math::Row(vec![Math::Function(name.to_owned()), Math::Row(listed.collect()).in_parentheses()])
    }

    fn function(self, function: Function, argument: &Expr) -> Math {
        match (function, self.operands) {
            (Function::Negate, _) => Math::Row(vec![Math::Sign('−'), self.subtracted(argument)]),
            (Function::Sqrt, _) | (Function::SqrtPsi, Operands::Symbols(_)) => self.write(argument).square_root(),
            (Function::SqrtPsi, Operands::Values { least_digits }) => self.root_in_psi(argument, least_digits),
            (Function::Abs, _) => self.write(argument).between('|', '|'),
            (Function::Ceil, _) => self.write(argument).between('⌈', '⌉'),
            (Function::Floor, _) => self.write(argument).between('⌊', '⌋'),
            (Function::Ln, _) => self.call("ln", &[argument]),
            (Function::Exp, _) => self.slashed().call("exp", &[argument]),
        }
    }

    /// ACI's root of a strength: `√4000 psi`.
    fn root_in_psi(self, strength: &Expr, least_digits: usize) -> Math {
        let in_psi = strength.evaluate(&|step| self.record.steps[step].quantity).to(PSI);
        let number = Rounded::at_least(in_psi * NUMBER, least_digits).into();
        let number = if let Expr::Step(step) = strength { Math::operand(&self.record.steps[*step].id, number) } else { number };
        Math::Row(vec![number.square_root(), Math::Space(Space::Thin), Math::Text(PSI.label())])
    }

    /// Factors stand side by side, with brackets or a dot wherever two could be read as one.
    fn product(self, factors: &[&Expr]) -> Math {
        let is_stacked = self.fractions == Fractions::Stacked;
        let mut items = Vec::new();
        let mut before: Option<&Expr> = None;
        for &factor in factors {
            let needs_brackets = match factor {
                _ if is_fraction(factor) => !is_stacked,
                _ if is_sum(factor) || (before.is_some() && self.is_signed(factor)) => true,
                Expr::Constant(_) if *factor == Expr::PI || *factor == Expr::PI_SQUARED => false,
                Expr::Constant(_) => before.is_some() || !is_bare_number(factor),
                Expr::Step(_) | Expr::Unary(Function::SqrtPsi, _) => self.shows_values(),
                _ => false,
            };
            if is_stacked && is_fraction(factor) && before.is_some_and(|before| is_fraction(before) || is_bare_number(before)) {
                items.push(Math::Sign('⋅'));
            }
            items.push(self.bracketed_if(needs_brackets, factor));
            before = Some(factor);
        }
        Math::Product(items)
    }

    /// True if it starts with a minus sign, and so needs brackets after another operator.
    fn is_signed(self, expr: &Expr) -> bool {
        match expr {
            Expr::Unary(Function::Negate, _) => true,
            Expr::Constant(amount) => amount.number < 0.0,
            Expr::Step(step) => self.shows_values() && self.record.steps[*step].quantity.base < 0.0,
            Expr::Binary(Operator::Add | Operator::Subtract, left, _) => self.is_signed(left),
            Expr::Binary(Operator::Multiply, left, _) => !matches!(**left, Expr::Step(_)) && !is_sum(left) && self.is_signed(left),
            _ => false,
        }
    }
}

fn is_sum(expr: &Expr) -> bool {
    matches!(expr, Expr::Binary(Operator::Add | Operator::Subtract, ..))
}

fn is_fraction(expr: &Expr) -> bool {
    match expr {
        Expr::Constant(amount) => as_fraction(*amount).is_some(),
        other => matches!(other, Expr::Binary(Operator::Divide, ..)),
    }
}

fn is_bare_number(expr: &Expr) -> bool {
    matches!(expr, Expr::Constant(amount) if amount.unit == NUMBER && as_fraction(*amount).is_none())
}

/// The top and bottom of a constant that is a repeating decimal.
fn as_fraction(amount: Amount) -> Option<(i64, i64)> {
    simple_fraction(amount.number).filter(|_| amount.unit == NUMBER)
}

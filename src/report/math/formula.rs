//! An expression as Typst math, in pieces that a line may break between.
//!
//! Widths are estimated here, in ems, because measuring each equation in Typst would triple the time of a build.

use crate::sheet::{Expr, Function, Operator, Record, simple_fraction};
use crate::units::{Amount, NUMBER, PSI, print};

#[derive(Clone, Debug, Default)]
pub struct Piece {
    pub code: String,
    pub width: f64,
}

impl Piece {
    pub fn text(code: impl Into<String>, width: f64) -> Self {
        Self { code: code.into(), width }
    }

    /// Upright text, whatever characters it holds.
    pub fn quoted(text: &str) -> Self {
        Self::text(format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"")), text_width(text))
    }

    pub fn then(mut self, next: Self) -> Self {
        self.code.push_str(&next.code);
        Self { width: self.width + next.width, ..self }
    }

    pub fn bold(self) -> Self {
        Self::text(format!("bold({})", self.code), 1.16 * self.width)
    }

    pub fn inside(self, function: &str, extra: f64) -> Self {
        Self::text(format!("{function}({})", self.code), self.width + extra)
    }

    /// Brackets grow, and widen, with a fraction or a root inside them.
    fn bracketed(self) -> Self {
        let is_tall = self.code.contains("frac(") || self.code.contains("sqrt(");
        self.inside("", if is_tall { 1.5 } else { 0.85 })
    }
}

pub fn text_width(text: &str) -> f64 {
    let width = |c: char| match c {
        ' ' | '\u{a0}' => 0.34,
        '.' | ',' | '·' | 'i' | 'l' | 'j' => 0.29,
        'f' | 't' | 'r' | 's' | '²' | '³' | '⁴' => 0.41,
        '0'..='9' | '/' => 0.5,
        'm' | 'M' | 'W' | '%' => 0.95,
        'a'..='z' => 0.55,
        _ => 0.8,
    };
    text.chars().map(width).sum()
}

pub fn amount(Amount { number, unit }: Amount, digits: usize) -> Piece {
    Piece::quoted(&print::with_unit(&print::significant(number, digits), unit))
}

/// What stands for each step of an expression.
#[derive(Clone, Copy)]
pub enum Face<'a> {
    Symbols(&'a [(usize, Piece)]),
    /// Each value, with at least so many digits.
    Values(&'a Record, usize),
}

const PLUS: f64 = 1.25;

impl Face<'_> {
    /// `expr` whole if it fits in `room`, and otherwise opened up at its outermost operators.
    pub fn chunks(self, expr: &Expr, room: f64) -> Vec<Piece> {
        let whole = self.set(expr, true);
        if whole.width <= room {
            return vec![whole];
        }
        // A continued line is indented, and starts with its operator.
        let inner = |expr: &Expr| self.chunks(expr, room.min(36.0));
        let group = |expr: &Expr, needs_brackets: bool| match inner(expr) {
            mut whole if whole.len() == 1 && needs_brackets => vec![whole.remove(0).bracketed()],
            chunks if needs_brackets => enclose("\\[", chunks, "\\]"),
            chunks => chunks,
        };
        match expr {
            Expr::Binary(Operator::Add, left, right) => joined(inner(left), " + ", group(right, self.is_signed(right))),
            Expr::Binary(Operator::Subtract, left, right) => {
                joined(inner(left), " - ", group(right, self.is_signed(right) || is_sum(right)))
            }
            Expr::Binary(Operator::Multiply, left, right) => {
                joined(group(left, is_sum(left)), " × ", group(right, is_sum(right) || self.is_signed(right)))
            }
            Expr::Binary(Operator::Divide, left, right) => joined(group(left, is_sum(left)), " ÷ ", group(right, true)),
            Expr::Binary(Operator::Power, base, exponent) => {
                enclose("\\[", inner(base), &format!("\\]^({})", self.set(exponent, false).code))
            }
            Expr::Binary(operator, ..) => {
                let arguments = expr.operands(*operator).into_iter().map(inner);
                let listed = arguments.reduce(|before, next| [enclose("", before, "\\, "), next].concat()).unwrap_or_default();
                enclose(if *operator == Operator::Min { "min \\[" } else { "max \\[" }, listed, "\\]")
            }
            Expr::Unary(Function::Sqrt, argument) => enclose("\\[", inner(argument), "\\]^(\"0.5\")"),
            Expr::Unary(Function::Negate, argument) => enclose("-\\[", inner(argument), "\\]"),
            Expr::Unary(function, argument) => enclose(&format!("op(\"{}\") \\[", function.name()), inner(argument), "\\]"),
            Expr::Step(_) | Expr::Constant(_) => vec![whole],
        }
    }

    /// `expr` with slashes for its fractions, to stand in a line of text.
    pub fn on_one_line(self, expr: &Expr) -> Piece {
        self.set(expr, false)
    }

    fn set(self, expr: &Expr, stacked: bool) -> Piece {
        let set = |expr: &Expr| self.set(expr, stacked);
        let bracketed_if = |expr: &Expr, needed: bool| if needed { set(expr).bracketed() } else { set(expr) };
        match expr {
            Expr::Step(step) => self.operand(*step),
            Expr::Constant(amount) => constant(expr, *amount, stacked),
            Expr::Unary(function, argument) => self.function(*function, argument, stacked),
            Expr::Binary(Operator::Add, left, right) => {
                set(left).then(Piece::text(" + ", PLUS)).then(bracketed_if(right, self.is_signed(right)))
            }
            Expr::Binary(Operator::Subtract, left, right) => {
                set(left).then(Piece::text(" - ", PLUS)).then(bracketed_if(right, self.is_signed(right) || is_sum(right)))
            }
            Expr::Binary(Operator::Multiply, ..) => self.product(&expr.operands(Operator::Multiply), stacked),
            Expr::Binary(Operator::Divide, top, bottom) if stacked => fraction(set(top), set(bottom)),
            Expr::Binary(Operator::Divide, top, bottom) => {
                let is_single = matches!(**bottom, Expr::Step(_) | Expr::Binary(Operator::Power, ..)) || is_bare_number(bottom);
                bracketed_if(top, is_sum(top)).then(Piece::text(" \\/ ", 0.5)).then(bracketed_if(bottom, !is_single))
            }
            Expr::Binary(Operator::Power, base, exponent) => {
                let is_letter = matches!((self, &**base), (Self::Symbols(_), Expr::Step(_))) && !set(base).code.contains([' ', '\'']);
                let exponent = self.set(exponent, false);
                bracketed_if(base, !is_letter).then(Piece::text(format!("^({})", exponent.code), 0.8 * exponent.width))
            }
            Expr::Binary(operator, ..) => {
                let arguments = expr.operands(*operator).into_iter().map(set);
                let listed = arguments.reduce(|before, next| before.then(Piece::text(", thick ", 0.75)).then(next)).unwrap_or_default();
                Piece::text(if *operator == Operator::Min { "min" } else { "max" }, 2.05).then(listed.bracketed())
            }
        }
    }

    fn operand(self, step: usize) -> Piece {
        match self {
            Self::Symbols(symbols) => {
                symbols.iter().find(|(index, _)| *index == step).map(|(_, symbol)| symbol.clone()).unwrap_or_default()
            }
            Self::Values(record, digits) => {
                let value = record.steps[step].amount();
                amount(value, digits.max(print::digits_for(value.number)))
            }
        }
    }

    fn function(self, function: Function, argument: &Expr, stacked: bool) -> Piece {
        let inner = self.set(argument, stacked && function != Function::Exp);
        match (function, self, argument) {
            (Function::Negate, ..) => {
                Piece::text("-", 0.8).then(if is_sum(argument) || self.is_signed(argument) { inner.bracketed() } else { inner })
            }
            (Function::Sqrt, ..) | (Function::SqrtPsi, Self::Symbols(_), _) => inner.inside("sqrt", 1.1),
            (Function::SqrtPsi, Self::Values(record, digits), _) => {
                let in_psi = argument.evaluate(&|step| record.steps[step].quantity).to(PSI);
                amount(in_psi * NUMBER, digits.max(print::digits_for(in_psi))).inside("sqrt", 1.1).then(Piece::text(" thin \"psi\"", 1.5))
            }
            (Function::Abs | Function::Ceil | Function::Floor, ..) => inner.inside(function.name(), 1.2),
            (Function::Ln | Function::Exp, ..) => Piece::text(function.name(), 1.7).then(inner.bracketed()),
        }
    }

    /// Factors stand side by side, with brackets or a dot wherever two could be read as one.
    fn product(self, factors: &[&Expr], stacked: bool) -> Piece {
        let is_fraction = |expr: &Expr| match expr {
            Expr::Constant(amount) => simple_fraction(amount.number).is_some() && amount.unit == NUMBER,
            other => matches!(other, Expr::Binary(Operator::Divide, ..)),
        };
        let mut product = Piece::default();
        for (index, factor) in factors.iter().enumerate() {
            let needs_brackets = match (factor, self) {
                _ if is_fraction(factor) => !stacked,
                _ if is_sum(factor) || (index > 0 && self.is_signed(factor)) => true,
                (Expr::Constant(_), _) if **factor == Expr::PI || **factor == Expr::PI_SQUARED => false,
                (Expr::Constant(_), _) => index > 0 || !is_bare_number(factor),
                (Expr::Step(_) | Expr::Unary(Function::SqrtPsi, _), Self::Values(..)) => true,
                _ => false,
            };
            let piece = self.set(factor, stacked);
            let before = index.checked_sub(1).map(|before| factors[before]);
            let gap = match before {
                None => Piece::default(),
                Some(before) if stacked && is_fraction(factor) && (is_fraction(before) || is_bare_number(before)) => {
                    Piece::text(" dot ", 0.75)
                }
                Some(_) if needs_brackets || piece.code.starts_with('(') => Piece::text(" ", 0.0),
                Some(_) => Piece::text(" thin ", 0.2),
            };
            product = product.then(gap).then(if needs_brackets { piece.bracketed() } else { piece });
        }
        product
    }

    /// True if it starts with a minus sign, and so needs brackets after another operator.
    fn is_signed(self, expr: &Expr) -> bool {
        match (expr, self) {
            (Expr::Unary(Function::Negate, _), _) => true,
            (Expr::Constant(amount), _) => amount.number < 0.0,
            (Expr::Step(step), Self::Values(record, _)) => record.steps[*step].quantity.base < 0.0,
            (Expr::Binary(Operator::Add | Operator::Subtract, left, _), _) => self.is_signed(left),
            (Expr::Binary(Operator::Multiply, left, _), _) => !matches!(**left, Expr::Step(_)) && !is_sum(left) && self.is_signed(left),
            _ => false,
        }
    }
}

fn is_sum(expr: &Expr) -> bool {
    matches!(expr, Expr::Binary(Operator::Add | Operator::Subtract, ..))
}

fn is_bare_number(expr: &Expr) -> bool {
    matches!(expr, Expr::Constant(amount) if amount.unit == NUMBER && simple_fraction(amount.number).is_none())
}

fn constant(expr: &Expr, value: Amount, stacked: bool) -> Piece {
    let whole = |number: i64| amount(number as f64 * NUMBER, 12);
    match simple_fraction(value.number).filter(|_| value.unit == NUMBER) {
        _ if *expr == Expr::PI => Piece::text("π", 0.6),
        _ if *expr == Expr::PI_SQUARED => Piece::text("π^(\"2\")", 1.1),
        Some((top, bottom)) if stacked => fraction(whole(top), whole(bottom)),
        Some((top, bottom)) => whole(top).then(Piece::text(" \\/ ", 0.5)).then(whole(bottom)),
        None => amount(value, 7),
    }
}

fn fraction(top: Piece, bottom: Piece) -> Piece {
    Piece::text(format!("frac({}, {})", top.code, bottom.code), top.width.max(bottom.width) + 0.3)
}

fn joined(left: Vec<Piece>, operator: &str, right: Vec<Piece>) -> Vec<Piece> {
    [left, enclose(operator, right, "")].concat()
}

/// Puts `open` before the first chunk and `close` after the last.
fn enclose(open: &str, mut chunks: Vec<Piece>, close: &str) -> Vec<Piece> {
    let width = |code: &str| 0.45 * code.chars().count().min(6) as f64;
    if let Some(first) = chunks.first_mut() {
        *first = Piece::text(open, width(open)).then(std::mem::take(first));
    }
    if let Some(last) = chunks.last_mut() {
        *last = std::mem::take(last).then(Piece::text(close, width(close)));
    }
    chunks
}

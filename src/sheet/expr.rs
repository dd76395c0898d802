//! A recorded formula, as a tree over earlier steps.

use std::f64::consts::PI;

use crate::units::{Amount, Dimension, NUMBER, PSI, Quantity, math, round_down, round_up};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Min,
    Max,
}

impl Operator {
    #[inline]
    pub fn apply(self, left: Quantity, right: Quantity) -> Quantity {
        match self {
            Self::Add => left + right,
            Self::Subtract => left - right,
            Self::Multiply => left * right,
            Self::Divide => left / right,
            Self::Power => left.pow(right),
            Self::Min => left.min(right),
            Self::Max => left.max(right),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Negate,
    Sqrt,
    /// ACI's root: √(x in psi), as a stress in psi.
    SqrtPsi,
    Abs,
    Ceil,
    Floor,
    Ln,
    Exp,
}

impl Function {
    #[inline]
    pub fn apply(self, argument: Quantity) -> Quantity {
        match self {
            Self::Negate => -argument,
            Self::Sqrt => argument.sqrt(),
            Self::SqrtPsi => argument.map(PSI.dimension(), f64::sqrt),
            Self::Abs => argument.abs(),
            Self::Ceil => argument.map(Dimension::NONE, round_up),
            Self::Floor => argument.map(Dimension::NONE, round_down),
            Self::Ln => argument.map(Dimension::NONE, math::ln),
            Self::Exp => argument.map(Dimension::NONE, math::exp),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Negate => "-",
            Self::Sqrt => "sqrt",
            Self::SqrtPsi => "sqrt_psi",
            Self::Abs => "abs",
            Self::Ceil => "ceil",
            Self::Floor => "floor",
            Self::Ln => "ln",
            Self::Exp => "exp",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    AtMost,
    Above,
    AtLeast,
    Below,
}

impl Relation {
    pub fn sign(self) -> &'static str {
        match self {
            Self::AtMost => "≤",
            Self::Above => ">",
            Self::AtLeast => "≥",
            Self::Below => "<",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Expr {
    /// An earlier step, by its place in the record.
    Step(usize),
    Constant(Amount),
    Unary(Function, Box<Expr>),
    Binary(Operator, Box<Expr>, Box<Expr>),
}

impl Expr {
    pub const PI: Self = Self::Constant(Amount::new(PI, NUMBER));
    pub const PI_SQUARED: Self = Self::Constant(Amount::new(PI * PI, NUMBER));

    /// The value, with `operand` standing for each step.
    pub fn evaluate(&self, operand: &impl Fn(usize) -> Quantity) -> Quantity {
        match self {
            Self::Step(step) => operand(*step),
            Self::Constant(amount) => (*amount).into(),
            Self::Unary(function, argument) => function.apply(argument.evaluate(operand)),
            Self::Binary(operator, left, right) => operator.apply(left.evaluate(operand), right.evaluate(operand)),
        }
    }

    /// The steps that it uses, each once, in order of appearance.
    pub fn steps(&self) -> Vec<usize> {
        fn gather(expr: &Expr, found: &mut Vec<usize>) {
            match expr {
                Expr::Step(step) if !found.contains(step) => found.push(*step),
                Expr::Step(_) | Expr::Constant(_) => {}
                Expr::Unary(_, argument) => gather(argument, found),
                Expr::Binary(_, left, right) => {
                    gather(left, found);
                    gather(right, found);
                }
            }
        }
        let mut found = Vec::new();
        gather(self, &mut found);
        found
    }

    /// The operands of a run of one operator: a, b and c of min(min(a, b), c).
    pub fn operands(&self, operator: Operator) -> Vec<&Self> {
        match self {
            Self::Binary(own, left, right) if *own == operator => {
                let mut operands = left.operands(operator);
                operands.extend(right.operands(operator));
                operands
            }
            other => vec![other],
        }
    }

    /// The text of `results.json`, with `name` standing for each step.
    pub fn formula(&self, name: &impl Fn(usize) -> String) -> String {
        let inner = |expr: &Self, least: u8| if expr.binding() < least { format!("({})", expr.formula(name)) } else { expr.formula(name) };
        match self {
            Self::Step(step) => name(*step),
            Self::Constant(_) if *self == Self::PI => "pi".to_owned(),
            Self::Constant(_) if *self == Self::PI_SQUARED => "(pi^2)".to_owned(),
            Self::Constant(Amount { number, unit }) if *unit != NUMBER => format!("[{} {}]", tidy(*number), unit.name()),
            Self::Constant(Amount { number, .. }) => {
                simple_fraction(*number).map_or_else(|| tidy(*number).to_string(), |(top, bottom)| format!("({top}/{bottom})"))
            }
            Self::Unary(Function::Negate, argument) => format!("-{}", inner(argument, 2)),
            Self::Unary(function, argument) => format!("{}({})", function.name(), argument.formula(name)),
            Self::Binary(Operator::Add, left, right) => format!("{} + {}", inner(left, 0), inner(right, 1)),
            Self::Binary(Operator::Subtract, left, right) => format!("{} - {}", inner(left, 0), inner(right, 2)),
            Self::Binary(Operator::Multiply, left, right) => format!("{} * {}", inner(left, 2), inner(right, 2)),
            Self::Binary(Operator::Divide, left, right) => format!("{} / {}", inner(left, 2), inner(right, 3)),
            Self::Binary(Operator::Power, left, right) => format!("{}^{}", inner(left, 4), inner(right, 4)),
            Self::Binary(operator, ..) => {
                let arguments: Vec<_> = self.operands(*operator).iter().map(|argument| argument.formula(name)).collect();
                format!("{}({})", if *operator == Operator::Min { "min" } else { "max" }, arguments.join(", "))
            }
        }
    }

    /// How tightly it holds together: a sign, a sum, a product, a power, or a single item.
    fn binding(&self) -> u8 {
        match self {
            Self::Unary(Function::Negate, _) => 0,
            Self::Constant(amount) if amount.number < 0.0 => 0,
            Self::Binary(Operator::Add | Operator::Subtract, ..) => 1,
            Self::Binary(Operator::Multiply | Operator::Divide, ..) => 2,
            Self::Binary(Operator::Power, ..) => 3,
            _ => 4,
        }
    }
}

/// A constant without the last-place noise that a change of unit leaves.
fn tidy(number: f64) -> f64 {
    crate::units::rounded(number, 14)
}

/// The fraction that a repeating decimal stands for, such as 2/3.
pub fn simple_fraction(number: f64) -> Option<(i64, i64)> {
    let is_whole = |value: f64| (value - value.round()).abs() < 1e-12 * value.abs().max(1.0);
    if is_whole(number * 1e6) || number.abs() < 1e-3 {
        return None;
    }
    (3..=60).find(|&bottom| is_whole(number * bottom as f64)).map(|bottom| ((number * bottom as f64).round() as i64, bottom))
}

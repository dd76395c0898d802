//! What the record's steps, reasons and checks say, as math.

use super::formula::{Fractions, Notation, Operands};
use super::{Math, Style, symbol};
use crate::report::digits::{self, Rounded};
use crate::sheet::{Check, Expr, Part, Reason, Record, Relation, Step};

/// symbol = formula = substitution = result. A side that would only repeat another is left out.
#[derive(Debug)]
pub struct Equation {
    pub symbol: Math,
    pub formula: Option<Math>,
    pub substitution: Option<Math>,
    pub result: Math,
}

pub fn equation(record: &Record, step: &Step) -> Equation {
    let own = symbol(&step.symbol, None);
    let expr = step.formula.as_ref().filter(|formula| !matches!(formula, Expr::Constant(_)));
    let write = |expr: &Expr, operands: Operands<'_>| Notation { record, operands, fractions: Fractions::Stacked }.write(expr);

    let formula = expr.map(|expr| write(expr, Operands::Symbols(&symbols(record, &step.uses, Some(step)))));
    // A copy shows its operand only where the unit changes.
    let is_plain_copy = |expr: &Expr| matches!(expr, Expr::Step(source) if record.steps[*source].unit == step.unit);
    let substitute = |expr: &Expr| write(expr, Operands::Values { least_digits: digits::for_operands(record, expr, step) });
    Equation {
        formula: formula.filter(|formula| *formula.shown() != own),
        substitution: expr.filter(|expr| !is_plain_copy(expr)).map(substitute),
        result: Math::from(Rounded::usual(step.amount())).styled(Style::Bold),
        symbol: own,
    }
}

/// `Mu = 142 kip·ft`.
pub fn value(step: &Step) -> Math {
    Math::operand(&step.id, symbol(&step.symbol, None)).equals(Rounded::usual(step.amount()).into())
}

/// The comparison behind a branch, for a line of text: `L = 21 ft < 24 ft`.
pub fn reason(record: &Record, reason: &Reason) -> Math {
    let symbols = symbols(record, &[reason.left.steps(), reason.right.steps()].concat(), None);
    let notation = Notation { record, operands: Operands::Symbols(&symbols), fractions: Fractions::Slashed };
    let side = |expr: &Expr, value: Rounded| match expr {
        Expr::Constant(_) => value.into(),
        _ => notation.write(expr).equals(value.into()),
    };
    let sign = match reason.relation {
        Relation::AtMost => '≤',
        Relation::Above => '>',
        Relation::AtLeast => '≥',
        Relation::Below => '<',
    };
    let values = digits::of_reason(record, reason);
    Math::Row(vec![side(&reason.left, values.left), Math::Sign(sign), side(&reason.right, values.right)])
}

/// `Mu = 142 kip·ft ≤ φMn = 159 kip·ft`.
pub fn comparison(record: &Record, check: &Check) -> Math {
    let symbols = symbols(record, &[check.demand, check.capacity], None);
    let notation = Notation { record, operands: Operands::Symbols(&symbols), fractions: Fractions::Slashed };
    let demand = notation.write(&Expr::Step(check.demand));
    let demand = if record.steps[check.demand].quantity.base < 0.0 { demand.between('|', '|') } else { demand };
    let capacity = notation.write(&Expr::Step(check.capacity));

    let values = digits::of_check(record, check);
    let sign = Math::Sign(if check.ok { '≤' } else { '>' });
    Math::Row(vec![demand.equals(values.demand.into()), sign, capacity.equals(values.capacity.into())])
}

/// The symbol of each of `steps`. Where one would look like another, or like that of the `result`, it gains its place.
fn symbols(record: &Record, steps: &[usize], result: Option<&Step>) -> Vec<(usize, Math)> {
    let result = result.filter(|result| !matches!(result.formula, Some(Expr::Step(_))));
    let all = steps.iter().map(|&index| &record.steps[index]).chain(result);
    let plain: Vec<_> = all.map(|step| (step, symbol(&step.symbol, None))).collect();
    let distinct = |(&index, (step, own)): (&usize, &(&Step, Math))| {
        let twins = plain.iter().filter(|(other, symbol)| symbol == own && other.id != step.id);
        let twins: Vec<_> = twins.map(|(other, _)| public_id(record, other)).collect();
        (index, if twins.is_empty() { own.clone() } else { symbol(&step.symbol, Some(&place_among(&public_id(record, step), &twins))) })
    };
    steps.iter().zip(&plain).map(distinct).collect()
}

/// From 1, in the order of the calculation. None for a part that is not a system.
pub fn system_number(record: &Record, part: &Part) -> Option<usize> {
    let mut systems: Vec<&Part> = Vec::new();
    for system in record.scopes.iter().filter_map(|scope| scope.part.as_ref()).filter(|part| matches!(part, Part::System(_))) {
        systems.extend((!systems.contains(&system)).then_some(system));
    }
    systems.iter().position(|system| *system == part).map(|index| index + 1)
}

/// A step's id with its system's number for the system's id, which the reader has never seen.
fn public_id(record: &Record, step: &Step) -> String {
    let numbered = |part: &Part| Some(format!("sys{}{}", system_number(record, part)?, step.id.strip_prefix(part.id())?));
    record.scopes[step.scope].part.as_ref().and_then(numbered).unwrap_or_else(|| step.id.clone())
}

/// The parts of `id` that tell it from the ids of its `twins`, made short for a subscript.
fn place_among(id: &str, twins: &[String]) -> String {
    fn scope(id: &str) -> Option<&str> {
        id.rsplit_once('.').map(|(scope, _)| scope)
    }
    let mut parts: Vec<_> = id.split('.').collect();
    // The last part is what the symbol already says, so it is added only where nothing else differs.
    if twins.iter().all(|twin| scope(twin) != scope(id)) {
        parts.pop();
    }
    let differs = |part: &&&str| twins.iter().any(|twin| twin.split('.').all(|other| other != **part));
    let mut places: Vec<_> = parts.iter().filter(differs).collect();
    // Where the result lies inside the operand's place, only the result's id has anything more.
    if places.is_empty() {
        places.extend(parts.last());
    }
    places.into_iter().map(|part| part.replace("support", "s").replace("span", "")).collect::<Vec<_>>().join(",")
}

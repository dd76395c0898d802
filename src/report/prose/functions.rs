//! What a template can ask of the record: `value`, `number`, `choice`, `ratio`, `verdict` and `has`, and the filters that put it in words.

use std::collections::HashMap;
use std::sync::Arc;

use tera::{Error, Kwargs, State, Tera, TeraResult, Value};

use crate::input::nearest;
use crate::sheet::Record;
use crate::units::{Amount, Quantity, parse_amount, print};
use crate::words::in_words;

/// Stands between the cause and the remedy in a function's error.
pub const REMEDY: &str = " | ";

/// Values by id. Tera keeps its functions for good, so they own a copy.
struct Lookup<T> {
    kind: &'static str,
    values: HashMap<String, T>,
}

impl<T> Lookup<T> {
    fn new(kind: &'static str, values: impl Iterator<Item = (String, T)>) -> Arc<Self> {
        Arc::new(Self { kind, values: values.collect() })
    }

    fn get(&self, arguments: &Kwargs) -> TeraResult<&T> {
        let id = arguments.must_get::<&str>("id")?;
        self.values.get(id).ok_or_else(|| {
            let mut ids: Vec<_> = self.values.keys().map(String::as_str).collect();
            ids.sort_unstable();
            Error::message(format!("there is no {} `{id}`{REMEDY}the nearest are {}", self.kind, nearest(id, ids, 3).join(", ")))
        })
    }
}

pub fn register(tera: &mut Tera, record: &Record) {
    let steps = Lookup::new("step", record.steps.iter().map(|step| (step.id.clone(), step.amount())));
    let choices = Lookup::new("choice", record.choices.iter().map(|choice| (choice.id.clone(), choice.label.printed())));
    let checks = Lookup::new("check", record.checks.iter().map(|check| (check.id.clone(), (check.ratio, check.ok))));

    let all = (steps.clone(), choices.clone(), checks.clone());
    tera.register_function("has", move |arguments: Kwargs, _: &State| -> TeraResult<bool> {
        let id = arguments.must_get::<&str>("id")?;
        Ok(all.0.values.contains_key(id) || all.1.values.contains_key(id) || all.2.values.contains_key(id))
    });
    let numbers = steps.clone();
    let ratios = checks.clone();
    tera.register_function("value", move |arguments: Kwargs, _: &State| -> TeraResult<String> {
        let (number, unit) = converted(*steps.get(&arguments)?, &arguments)?;
        let number = match arguments.get::<usize>("digits")? {
            Some(digits) => print::significant(number, digits.clamp(1, 12)),
            None if unit.starts_with("USD") => print::decimals(number, 2),
            None => print::number(number),
        };
        Ok(if unit.is_empty() { number } else { format!("{number}\u{a0}{}", print::unit_label(&unit)) })
    });
    tera.register_function("number", move |arguments: Kwargs, _: &State| -> TeraResult<f64> {
        Ok(converted(*numbers.get(&arguments)?, &arguments)?.0)
    });
    tera.register_function("choice", move |arguments: Kwargs, _: &State| -> TeraResult<String> { choices.get(&arguments).cloned() });
    tera.register_function("ratio", move |arguments: Kwargs, _: &State| -> TeraResult<String> {
        Ok(print::ratio(ratios.get(&arguments)?.0))
    });
    tera.register_function("verdict", move |arguments: Kwargs, _: &State| -> TeraResult<String> {
        Ok(if checks.get(&arguments)?.1 { "passes" } else { "fails" }.to_owned())
    });
    register_filters(tera);
}

fn register_filters(tera: &mut Tera) {
    const SPELLED: [&str; 11] = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];
    const ORDINALS: [&str; 11] = ["", "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];
    tera.register_filter("spelled", |count: usize, _: Kwargs, _: &State| {
        SPELLED.get(count).map_or_else(|| count.to_string(), |&word| word.to_owned())
    });
    tera.register_filter("ordinal", |rank: usize, _: Kwargs, _: &State| {
        ORDINALS.get(rank).map_or_else(|| format!("number {rank}"), |&word| word.to_owned())
    });
    tera.register_filter("sentence", |note: &Value, _: Kwargs, _: &State| match note.as_str() {
        Some(text) if !text.ends_with(['.', '!', '?']) => format!("{text}."),
        text => text.unwrap_or_default().to_owned(),
    });
    tera.register_filter("list", |items: &[Value], _: Kwargs, _: &State| in_words(&items.iter().map(Value::to_string).collect::<Vec<_>>()));
}

/// The number and its unit: the step's own, or the one that `unit` asks for.
fn converted(amount: Amount, arguments: &Kwargs) -> TeraResult<(f64, String)> {
    let Some(unit) = arguments.get::<&str>("unit")? else { return Ok((amount.number, amount.unit.name().to_owned())) };
    match parse_amount(&format!("1 {unit}")) {
        Ok(one) if one.dimension == amount.unit.dimension() => Ok(((Quantity::from(amount) / one).base, unit.to_owned())),
        _ => Err(Error::message(format!(
            "{} cannot be given in `{unit}`{REMEDY}ask for a unit of the same kind",
            crate::units::print::amount(amount)
        ))),
    }
}

//! Rules for single values: measures, numbers, words and text.

use serde_json::json;

use super::schema::{Form, Schema};
use super::tree::{Place, fold};
use super::{Rule, nearest};
use crate::sheet::Given;
use crate::units::{Dimension, Misread, NUMBER, Quantity, Unit, at_most, parse_amount, print};

/// A single value. `parse` gives it with its one spelling, which is what `diff` compares.
pub fn scalar<T: 'static>(schema: impl Into<Schema>, parse: impl Fn(&str) -> Result<(T, String), Misread> + 'static) -> Rule<T> {
    Rule::new(schema, move |node, key, reader| {
        let Some(text) = node.text() else {
            return reader.refuse_at(node.place, key, "a single value is expected here", "remove the brackets, or put the text in quotes");
        };
        match parse(text) {
            Ok((value, spelling)) => {
                if node.place != Place::Default {
                    reader.inputs.insert(key.as_str().to_owned(), spelling.into());
                }
                Some(value)
            }
            Err(_) if node.cut_at_hash => reader.refuse_at(node.place, key, cut_short(text), "add quotes, as in \"4 #9\""),
            Err(Misread { cause, remedy }) => reader.refuse_at(node.place, key, cause, remedy),
        }
    })
}

fn cut_short(text: &str) -> String {
    format!("only `{text}` was read, because YAML takes # as the start of a comment")
}

/// Free text, which is printed as typed.
pub fn text() -> Rule<String> {
    Rule::new(Schema::new(Form::Text, || json!({"type": ["string", "number"]})), |node, key, reader| {
        let text = match node.text() {
            Some(text) if node.cut_at_hash => {
                return reader.refuse_at(
                    node.place,
                    key,
                    cut_short(text),
                    "put the text in quotes, or move the comment to a line of its own",
                );
            }
            Some("") => return reader.refuse_at(node.place, key, "the text is empty", "give it some, or remove the key"),
            Some(text) if text.len() > 4000 => {
                return reader.refuse_at(node.place, key, "the text is over 4,000 characters long", "put long prose in a Markdown file");
            }
            Some(text) => {
                text.split(|c: char| c.is_whitespace() || c.is_control()).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
            }
            None => return reader.refuse_at(node.place, key, "text is expected here", "put it in quotes"),
        };
        if node.place != Place::Default {
            reader.inputs.insert(key.as_str().to_owned(), text.as_str().into());
            reader.texts.push((key.clone(), text.clone()));
        }
        Some(text)
    })
}

/// A quantity of `unit`'s dimension. Beyond `low` and `high` it is a slip, or outside the method's range.
pub fn measure(unit: Unit, low: f64, high: f64) -> Rule<Given> {
    let schema = Schema::new(Form::Other, move || {
        let range = format!("{} to {}", print::number(low), print::amount(high * unit));
        json!({"type": if unit == NUMBER { json!(["number", "string"]) } else { json!("string") }, "x-range": range})
    });
    scalar(schema, move |text| within(text, &[(unit, low, high)])).keyed()
}

pub fn number(low: f64, high: f64) -> Rule<Given> {
    measure(NUMBER, low, high)
}

pub fn count(low: u32, high: u32) -> Rule<Given> {
    let parse = move |text: &str| match within(text, &[(NUMBER, low.into(), high.into())])? {
        (quantity, _) if quantity.base.fract() != 0.0 => Err(Misread::new(format!("`{text}` is not a whole number"), "round it")),
        found => Ok(found),
    };
    scalar(json!({"type": "integer", "minimum": low, "maximum": high, "x-range": format!("{low} to {high}")}), parse).keyed()
}

/// A quantity of any of several dimensions, each with its range. It comes with its one spelling.
pub fn within(text: &str, kinds: &[(Unit, f64, f64)]) -> Result<(Quantity, String), Misread> {
    let examples: Vec<_> = kinds.iter().map(|(unit, ..)| format!("{} ({})", unit.dimension().describe(), unit.name())).collect();
    let expected = format!("give {}", examples.join(" or ").replace(" ()", ""));
    let quantity = parse_amount(text).map_err(|misread| match misread.remedy.as_str() {
        "give a number" => Misread::new(format!("`{text}` is not a number"), &expected),
        _ => Misread::new(format!("`{text}`: {}", misread.cause), misread.remedy),
    })?;
    let Some(&(unit, low, high)) = kinds.iter().find(|(unit, ..)| unit.dimension() == quantity.dimension) else {
        return Err(match quantity.dimension {
            Dimension::NONE => Misread::new(format!("`{text}` has no unit"), format!("add one, as in `{text} {}`", kinds[0].0.name())),
            other => Misread::new(format!("`{text}` is {}", other.describe()), expected),
        });
    };
    // Twelve digits drop the noise of a conversion, so that every spelling of a value gives the same record.
    let value = crate::units::rounded(quantity.to(unit), 12);
    if !at_most(low, value) || !at_most(value, high) {
        let converted =
            if unit == NUMBER || text.contains(unit.name()) { String::new() } else { format!(" ({})", print::amount(value * unit)) };
        let remedy = format!("check the number and its unit: the range is {} to {}", print::number(low), print::amount(high * unit));
        return Err(Misread::new(
            format!("`{text}`{converted} is too {}", if value < low { "small" } else { "large" }),
            remedy.replace('\u{a0}', " "),
        ));
    }
    let base = crate::units::rounded(quantity.base, 13);
    let base = if base.fract() == 0.0 { base } else { value * unit.factor() };
    Ok((Quantity { base, ..quantity }, format!("{value} {}", unit.name()).trim_end().to_owned()))
}

/// One of a set of names. Letter case, spaces and punctuation between the parts do not matter.
pub fn word<T: Clone + 'static>(choices: impl IntoIterator<Item = (&'static str, T)>) -> Rule<T> {
    word_with(choices, str::to_owned)
}

/// A [`word`] that `tidy` first brings to its usual form.
pub fn word_with<T: Clone + 'static>(
    choices: impl IntoIterator<Item = (&'static str, T)>,
    tidy: impl Fn(&str) -> String + 'static,
) -> Rule<T> {
    let choices: Vec<_> = choices.into_iter().collect();
    let names: Vec<_> = choices.iter().map(|(name, _)| *name).collect();
    // Other spellings are valid too, so the schema suggests the names without insisting on them.
    let examples = names.clone();
    let schema = Schema::new(Form::Other, move || json!({"type": ["string", "number", "boolean"], "examples": examples}));
    scalar(schema, move |text| {
        let squeeze = |name: &str| fold(name).replace('_', "").replace('×', "x");
        let typed = squeeze(&tidy(text));
        if let Some((name, value)) = choices.iter().find(|(name, _)| squeeze(name) == typed) {
            return Ok((value.clone(), (*name).to_owned()));
        }
        let close = nearest(text, names.iter().copied(), 4);
        let (first, others) = close.split_first().unwrap_or((&"", &[]));
        let rest =
            if names.len() > 25 { format!("Also near: {}", others.join(", ")) } else { format!("The choices are {}", names.join(", ")) };
        Err(Misread::new(format!("`{text}` is not known"), format!("did you mean `{first}`? {rest}")))
    })
}

pub fn flag() -> Rule<bool> {
    scalar(json!({"type": ["boolean", "string"]}), |text| match text.to_lowercase().as_str() {
        "true" | "yes" | "y" | "on" => Ok((true, "true".to_owned())),
        "false" | "no" | "n" | "off" => Ok((false, "false".to_owned())),
        _ => Err(Misread::new(format!("`{text}` is neither true nor false"), "write true or false")),
    })
}

/// A deflection limit such as `L/360`, as its divisor.
pub fn span_ratio() -> Rule<Given> {
    let parse = |text: &str| {
        let squeezed: String = text.to_lowercase().split_whitespace().collect();
        let divisor = ["l/", "span/", "1/"].iter().find_map(|start| squeezed.strip_prefix(start));
        let divisor = divisor.ok_or_else(|| Misread::new(format!("`{text}` is not a share of the span"), "write it as in L/360"))?;
        within(divisor, &[(NUMBER, 60.0, 5000.0)]).map(|(quantity, spelling)| (quantity, format!("L/{spelling}")))
    };
    scalar(json!({"type": "string", "examples": ["L/240", "L/360", "L/480"]}), parse).keyed()
}

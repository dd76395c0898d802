//! Rules for blocks of keys, named collections and lists.

use std::borrow::Cow;
use std::collections::HashSet;
use std::rc::Rc;

use serde_json::{Map, json};

use super::schema::{Form, Schema};
use super::tree::{Node, Value, fold};
use super::{Reader, Rule, nearest};
use crate::sheet::{Key, Refusal, Size};

/// Declares a struct and its `rule()`. Each field has a doc comment, which the schema and the manual show,
/// and a rule. `field "key"` reads another key, and `field ".."` reads its keys from this same block.
macro_rules! block {
    ($(
        $(#[$meta:meta])*
        $visibility:vis struct $name:ident $(($($parameter:ident: $parameter_type:ty),*))? {
            $($(#[doc = $doc:literal])* $field:ident $($key:literal)?: $type:ty = $rule:expr,)*
        }
    )*) => {$(
        $(#[$meta])*
        $visibility struct $name {
            $($(#[doc = $doc])* pub $field: $type,)*
        }

        impl $name {
            pub fn rule($($($parameter: $parameter_type),*)?) -> $crate::input::Rule<Self> {
                let ($($field,)*): ($($crate::input::Rule<$type>,)*) = ($($rule,)*);
                let fields = [$($crate::input::Field::of([$($key,)? stringify!($field)][0], concat!($($doc),*), &$field),)*].concat();
                $crate::input::read_block(fields, move |entries, reader| {
                    $(let $field = entries.take([$($key,)? stringify!($field)][0], &$field, reader);)*
                    Some(Self { $($field: $field?,)* })
                })
            }
        }
    )*};
}
pub(crate) use block;

const FLATTENED: &str = "..";

#[derive(Clone)]
pub struct Field {
    name: &'static str,
    about: &'static str,
    required: bool,
    schema: Schema,
}

impl Field {
    /// The key `name`, or all the keys of a flattened block.
    pub fn of<T>(name: &'static str, about: &'static str, rule: &Rule<T>) -> Vec<Self> {
        if name == FLATTENED {
            return rule.fields.to_vec();
        }
        let schema = rule.schema.clone().with("description", about.trim());
        vec![Self { name, about: about.trim(), required: rule.is_required(), schema }]
    }
}

/// One block of a file, for its fields to take their values from.
pub struct Entries<'a> {
    node: &'a Node,
    key: &'a Key,
    fields: &'a [Field],
    /// Each entry under its folded key.
    entries: Vec<(String, &'a Node, Cow<'a, Node>)>,
}

impl Entries<'_> {
    pub fn take<T>(&self, name: &'static str, rule: &Rule<T>, reader: &mut Reader) -> Option<T> {
        if name == FLATTENED {
            reader.is_flattened = true;
            return rule.read(self.node, self.key, reader);
        }
        let key = self.key.child(name);
        let folded = name.to_lowercase();
        let Some((_, typed, value)) = self.entries.iter().find(|(typed, ..)| *typed == folded) else {
            let about = self.fields.iter().find(|field| field.name == name).map_or("", |field| field.about);
            return rule.read_absent(&key, reader, about);
        };
        reader.mark(&key, if matches!(value.value, Value::Text(_)) { value.place } else { typed.place });
        rule.read(value, &key, reader)
    }

    fn refuse_strangers(&self, reader: &mut Reader) {
        let mut seen = HashSet::new();
        for (folded, typed, _) in &self.entries {
            if reader.has_enough_faults() {
                return;
            }
            let text = typed.text().unwrap_or_default();
            if !self.fields.iter().any(|field| field.name.eq_ignore_ascii_case(folded)) {
                let names: Vec<_> = self.fields.iter().map(|field| field.name).collect();
                let remedy = format!("did you mean `{}`? The keys here are {}", nearest(text, names.clone(), 1).concat(), names.join(", "));
                reader.refuse_at::<()>(typed.place, &self.key.child(text), "this key is not known", remedy);
            } else if !seen.insert(folded) {
                reader.refuse_at::<()>(typed.place, &self.key.child(text), "this key is given twice", "remove one of the two");
            }
        }
    }
}

pub fn read_block<T: 'static>(fields: Vec<Field>, read: impl Fn(&Entries<'_>, &mut Reader) -> Option<T> + 'static) -> Rule<T> {
    let fields: Rc<[Field]> = fields.into();
    let described = fields.clone();
    let own_fields = fields.clone();
    let schema = Schema::new(Form::Other, move || {
        let properties: Map<_, _> = described.iter().map(|field| (field.name.to_owned(), field.schema.to_json())).collect();
        let required: Vec<_> = described.iter().filter(|field| field.required).map(|field| field.name).collect();
        json!({"type": "object", "properties": properties, "required": required, "additionalProperties": false})
    });
    let mut rule = Rule::new(schema, move |node, key, reader| {
        let is_flattened = std::mem::take(&mut reader.is_flattened);
        let example =
            format!("write keys such as `{}:`, indented below it or inside {{ }}", own_fields.first().map_or("", |field| field.name));
        let pairs = pairs(node, key, reader, &example)?;
        let entries = Entries { node, key, fields: &own_fields, entries: rejoined(pairs, &own_fields) };
        if !is_flattened {
            entries.refuse_strangers(reader);
        }
        read(&entries, reader)
    });
    rule.fields = fields;
    rule
}

/// YAML splits `{name: Arena, east wing}` at its comma, into a name and a key without a value. This puts such text together again.
fn rejoined<'n>(pairs: &'n [(Node, Node)], fields: &[Field]) -> Vec<(String, &'n Node, Cow<'n, Node>)> {
    let field = |folded: &str| fields.iter().find(|field| field.name.eq_ignore_ascii_case(folded));
    let mut entries: Vec<(String, &Node, Cow<'_, Node>)> = Vec::new();
    for (typed, value) in pairs {
        let folded = fold(typed.text().unwrap_or_default());
        let is_stray = matches!(value.value, Value::Empty) && (typed.is_loose || value.is_loose) && field(&folded).is_none();
        let before = entries.last_mut().filter(|(key, ..)| is_stray && field(key).is_some_and(|field| field.schema.form == Form::Text));
        match before
            .and_then(|(.., before)| Some((format!("{}, {}", before.text().filter(|text| text.len() < 4000)?, typed.text()?), before)))
        {
            Some((whole, before)) => before.to_mut().value = Value::Text(whole.into()),
            None => entries.push((folded, typed, Cow::Borrowed(value))),
        }
    }
    entries
}

fn pairs<'n>(node: &'n Node, key: &Key, reader: &mut Reader, remedy: &str) -> Option<&'n [(Node, Node)]> {
    match &node.value {
        Value::Map(pairs) => Some(pairs),
        _ => reader.refuse_at(node.place, key, "a block of keys is expected here", remedy),
    }
}

/// Values under names of the user's own, in the file's order.
pub type Named<T> = Vec<(String, T)>;

pub fn named<T: 'static>(rule: Rule<T>, most: usize) -> Rule<Named<T>> {
    let each = rule.schema.clone();
    let schema = Schema::new(Form::Other, move || json!({"type": "object", "additionalProperties": each.to_json(), "maxProperties": most}));
    Rule::new(schema, move |node, key, reader| {
        let pairs = pairs(node, key, reader, "write a name and its value, as in `name: value`")?;
        if pairs.len() > most {
            return reader
                .refuse(&key.refuse(format!("there are {} entries, and the limit is {most}", pairs.len()), "split them between files"));
        }
        let mut seen = HashSet::new();
        let read = |(typed, value): &(Node, Node)| {
            let Some(name) = typed.text().filter(|name| !name.is_empty()) else {
                return reader.refuse_at(typed.place, key, "a name is expected before the colon", "write `name: value`");
            };
            let key = key.child(name);
            if !seen.insert(name.to_owned()) {
                return reader.refuse_at(typed.place, &key, "this name is given twice", "rename or remove one of the two");
            }
            reader.mark(&key, typed.place);
            reader.texts.push((key.clone(), name.to_owned()));
            Some((name.to_owned(), rule.read(value, &key, reader)?))
        };
        all(pairs.iter().map(read))
    })
}

pub fn list<T: 'static>(rule: Rule<T>, least: usize, most: usize) -> Rule<Vec<T>> {
    let each = rule.schema.clone();
    let schema = Schema::new(Form::List, move || json!({"type": "array", "items": each.to_json(), "minItems": least, "maxItems": most}));
    Rule::new(schema, move |node, key, reader| {
        let Value::List(items) = &node.value else {
            return reader.refuse_at(node.place, key, "a list is expected here", "write it as [first, second], or one `- item` to a line");
        };
        if !(least..=most).contains(&items.len()) {
            return reader.refuse(&key.refuse(format!("the list has {} items", items.len()), format!("give from {least} to {most}")));
        }
        all(items.iter().enumerate().map(|(index, item)| rule.read(item, &key.child(index + 1), reader)))
    })
}

/// Reads every item, even after a fault, so that a file's faults are reported together.
fn all<T>(items: impl Iterator<Item = Option<T>>) -> Option<Vec<T>> {
    items.collect::<Vec<_>>().into_iter().collect()
}

/// A block whose `type` says which of `variants` reads it. Each variant has a `type` key of its own.
pub fn tagged<T: 'static>(variants: Vec<(&'static str, Rule<T>)>) -> Rule<T> {
    let names: Vec<_> = variants.iter().map(|(name, _)| *name).collect();
    let schemas: Vec<_> = variants.iter().map(|(name, rule)| (*name, rule.schema.clone())).collect();
    let schema = Schema::new(Form::Other, move || {
        let case = |(name, schema): &(&str, Schema)| json!({"if": {"properties": {"type": {"const": name}}, "required": ["type"]}, "then": schema.to_json()});
        let (names, cases): (Vec<_>, Vec<_>) = schemas.iter().map(|variant| (variant.0, case(variant))).unzip();
        json!({"type": "object", "required": ["type"], "properties": {"type": {"enum": names}}, "allOf": cases})
    });
    let about = format!("one of {}", names.join(", "));
    let tag = super::word(names.into_iter().enumerate().map(|(index, name)| (name, index)));
    Rule::new(schema, move |node, key, reader| {
        pairs(node, key, reader, "write its keys, starting with `type:`")?;
        let index = match node.at("type") {
            Some(value) => tag.read(value, &key.child("type"), reader)?,
            None => tag.read_absent(&key.child("type"), reader, &about)?,
        };
        variants[index].1.read(node, key, reader)
    })
}

/// A flattened field that reads no key: a fact about the block that its `type` has already settled.
pub fn constant<T: Copy + 'static>(value: T) -> Rule<T> {
    read_block(vec![], move |_, _| Some(value))
}

/// One value for every place along a member, or a list with one for each.
#[derive(Clone, Debug)]
pub enum PerPlace<T> {
    Same(T),
    Each(Vec<T>),
}

impl<T> PerPlace<T> {
    pub fn values(&self) -> &[T] {
        match self {
            Self::Same(value) => std::slice::from_ref(value),
            Self::Each(values) => values,
        }
    }
}

pub fn per_place<T: 'static>(rule: impl Fn() -> Rule<T>) -> Rule<PerPlace<T>> {
    rule().map(PerPlace::Same).or_list(list(rule(), 1, super::MOST_SPANS + 1).map(PerPlace::Each))
}

impl<T: Clone> Size<PerPlace<T>> {
    /// The size at one of `count` places, which `what` names for a refusal.
    pub fn at(&self, index: usize, count: usize, what: &str) -> Result<Size<T>, Refusal> {
        let given = match &self.given {
            None => None,
            Some(PerPlace::Same(value)) => Some(value.clone()),
            Some(PerPlace::Each(values)) if values.len() == count => values.get(index).cloned(),
            Some(PerPlace::Each(values)) => {
                return Err(self.key.refuse(
                    format!("the list has {} items, and there are {count} {what}", values.len()),
                    "give one value, or one for each",
                ));
            }
        };
        Ok(Size { given, key: self.key.clone() })
    }
}

//! How one value is read, what stands in when it is left out, and how the schema describes it.

use std::collections::HashMap;
use std::fmt::Display;
use std::rc::Rc;

use serde_json::{Map, Value as Json, json};

use super::schema::{Form, Schema};
use super::tree::{Node, Place, Value};
use super::{Fault, Faults, Field, Override, Source};
use crate::sheet::{Input, Key, Refusal, Size};

/// The state of reading one file. Afterwards it leads a refusal's key to its line.
#[derive(Clone, Debug)]
pub struct Reader {
    pub source: Source,
    overrides: Vec<Override>,
    faults: Vec<Fault>,
    places: HashMap<Key, Place>,
    /// Every value that was given, in one spelling.
    pub inputs: Map<String, Json>,
    /// Each size that was given, whole and in one spelling.
    pub sizes: Map<String, Json>,
    /// Free text that the report will print, to be checked against the fonts.
    pub texts: Vec<(Key, String)>,
    /// Set while a block reads keys that belong to the block around it.
    pub(super) is_flattened: bool,
}

impl Reader {
    pub fn new(source: Source, overrides: Vec<Override>) -> Self {
        Self {
            source,
            overrides,
            faults: vec![],
            places: HashMap::new(),
            inputs: Map::new(),
            sizes: Map::new(),
            texts: vec![],
            is_flattened: false,
        }
    }

    pub fn read<T>(&mut self, rule: &Rule<T>, root: &Node) -> Result<T, Faults> {
        self.read_at(rule, root, "")
    }

    /// Reads one part of a file by itself.
    pub fn read_at<T>(&mut self, rule: &Rule<T>, node: &Node, key: &str) -> Result<T, Faults> {
        let value = rule.read(node, &Key::new(key), self);
        let mut faults = std::mem::take(&mut self.faults);
        faults.sort_by_key(|fault| fault.line);
        value.filter(|_| faults.is_empty()).ok_or(Faults(faults))
    }

    /// The size under `key` has just been read, so its values are the last of the inputs.
    fn note_size(&mut self, key: &str) {
        let mut leaves: Vec<_> = self.inputs.iter().rev().map_while(|(path, value)| Some((path.strip_prefix(key)?, value))).collect();
        leaves.retain(|(rest, _)| rest.is_empty() || rest.starts_with('.'));
        leaves.reverse();
        self.sizes.insert(key.to_owned(), nested(&leaves));
    }

    /// The message for a refusal, at the line of its key, or of the nearest block around it that the file has.
    pub fn locate(&self, refusal: &Refusal) -> Fault {
        let place = Key::outward(refusal.key.as_str()).find_map(|path| self.places.get(&Key::new(path))).copied();
        self.fault_at(place.unwrap_or(Place::Line(1)), refusal)
    }

    fn fault_at(&self, place: Place, Refusal { key, cause, remedy }: &Refusal) -> Fault {
        let cause = cause.printed();
        let remedy = remedy.printed();
        let fault = match place {
            Place::Line(line) => self.source.fault(line, cause, remedy),
            Place::Override(index) => self.overrides[index].fault(&self.source.name, cause, remedy),
            Place::Default => Fault::new(&self.source.name, cause, remedy),
        };
        Fault { key: Some(key.as_str().into()), ..fault }
    }

    /// Keeps a fault, and gives the None that a rule returns for it.
    pub(super) fn refuse<T>(&mut self, refusal: &Refusal) -> Option<T> {
        if !self.has_enough_faults() {
            self.faults.push(self.locate(refusal));
        }
        None
    }

    pub(super) fn refuse_at<T>(&mut self, place: Place, key: &Key, cause: impl Display, remedy: impl Display) -> Option<T> {
        if !self.has_enough_faults() {
            self.faults.push(self.fault_at(place, &key.refuse(cause.to_string(), remedy.to_string())));
        }
        None
    }

    /// Nobody reads more messages than this, and a wrong file should be refused at once.
    pub(super) fn has_enough_faults(&self) -> bool {
        self.faults.len() > 50
    }

    pub(super) fn mark(&mut self, key: &Key, place: Place) {
        if place != Place::Default {
            self.places.entry(key.clone()).or_insert(place);
        }
    }

    pub(super) fn is_stated(&self, key: &Key) -> bool {
        self.places.contains_key(key)
    }
}

type Read<T> = Rc<dyn Fn(&Node, &Key, &mut Reader) -> Option<T>>;
type Absent<T> = Rc<dyn Fn(&Key, &mut Reader) -> Option<T>>;

pub struct Rule<T> {
    read: Read<T>,
    /// What stands in for a key that is left out. Without it the key is required.
    absent: Option<Absent<T>>,
    pub schema: Schema,
    /// A block's keys.
    pub(super) fields: Rc<[Field]>,
}

impl<T> Rule<T> {
    pub(super) fn read(&self, node: &Node, key: &Key, reader: &mut Reader) -> Option<T> {
        reader.mark(key, node.place);
        if reader.has_enough_faults() {
            return None;
        }
        if !matches!(node.value, Value::Empty) {
            return (self.read)(node, key, reader);
        }
        let (cause, remedy) = match node.cut_at_hash {
            true => ("the value is empty, because YAML reads # as the start of a comment", "add quotes, as in \"#5 @ 12 in\""),
            false => ("the value is empty", "give it a value, or remove the key"),
        };
        reader.refuse(&key.refuse(cause.to_string(), remedy.to_string()))
    }

    pub(super) fn read_absent(&self, key: &Key, reader: &mut Reader, about: &str) -> Option<T> {
        match &self.absent {
            Some(absent) => absent(key, reader),
            None => reader
                .refuse(&key.refuse("this key is required", format!("add it: {}", crate::words::lower_first(about.trim_end_matches('.'))))),
        }
    }

    pub(super) fn is_required(&self) -> bool {
        self.absent.is_none()
    }
}

impl<T: 'static> Rule<T> {
    pub(super) fn new(schema: impl Into<Schema>, read: impl Fn(&Node, &Key, &mut Reader) -> Option<T> + 'static) -> Self {
        Self { read: Rc::new(read), absent: None, schema: schema.into(), fields: Rc::new([]) }
    }

    /// Takes `default`, written as a file would, when the key is left out.
    pub fn or(mut self, default: &'static str) -> Self {
        self.schema = self.schema.with("default", default);
        self.or_node(Node::new(Value::Text(default.into()), Place::Default))
    }

    /// Reads a block or list that is left out as an empty one, so that its own defaults apply.
    pub fn or_empty(self) -> Self {
        let value = if self.schema.form == Form::List { Value::List(vec![]) } else { Value::Map(vec![]) };
        self.or_node(Node::new(value, Place::Default))
    }

    fn or_node(self, node: Node) -> Self {
        let read = self.read.clone();
        Self { absent: Some(Rc::new(move |key, reader| read(&node, key, reader))), ..self }
    }

    pub fn optional(self) -> Rule<Option<T>> {
        Rule { absent: Some(Rc::new(|_, _| Some(None))), ..self.map(Some) }
    }

    /// A size: checked when given, and designed when left out.
    pub fn or_designed(self) -> Rule<Size<T>> {
        let mut rule = self.optional().then(|given, key, reader| {
            if given.is_some() {
                reader.note_size(key.as_str());
            }
            Some(Size { given, key: key.clone() })
        });
        rule.schema = rule.schema.with("x-designed", true);
        rule
    }

    /// Keeps the key with the value, for a refusal or a step.
    pub fn keyed(self) -> Rule<Input<T>> {
        self.then(|value, key, reader| Some(Input { value, key: key.clone(), stated: reader.is_stated(key) }))
    }

    pub fn map<U: 'static>(self, change: impl Fn(T) -> U + 'static) -> Rule<U> {
        self.then(move |value, _, _| Some(change(value)))
    }

    /// Adds a condition that no single value shows, such as one between the keys of a block.
    pub fn ensure(self, test: impl Fn(&T, &Key) -> Result<(), Refusal> + 'static) -> Self {
        self.then(move |value, key, reader| match test(&value, key) {
            Ok(()) => Some(value),
            Err(refusal) => reader.refuse(&refusal),
        })
    }

    /// Reads a block of keys by `other` instead.
    pub fn or_block(self, other: Self) -> Self {
        self.either(other, |value| matches!(value, Value::Map(_)))
    }

    /// Reads a list by `other` instead.
    pub fn or_list(self, other: Self) -> Self {
        self.either(other, |value| matches!(value, Value::List(_)))
    }

    fn either(self, other: Self, is_other: fn(&Value) -> bool) -> Self {
        let options = [self.schema.clone(), other.schema.clone()];
        let schema = Schema::new(Form::Other, move || json!({"anyOf": options.each_ref().map(Schema::to_json)}));
        Self::new(
            schema,
            move |node, key, reader| if is_other(&node.value) { other.read(node, key, reader) } else { self.read(node, key, reader) },
        )
    }

    fn then<U: 'static>(self, next: impl Fn(T, &Key, &mut Reader) -> Option<U> + 'static) -> Rule<U> {
        let Self { read, absent, schema, fields } = self;
        let next = Rc::new(next);
        let absent = absent.map(|absent| {
            let next = next.clone();
            Rc::new(move |key: &Key, reader: &mut Reader| next(absent(key, reader)?, key, reader)) as Absent<U>
        });
        Rule { read: Rc::new(move |node, key, reader| next(read(node, key, reader)?, key, reader)), absent, schema, fields }
    }
}

/// Values under paths such as `.x.2`, as the blocks and lists that they were read from.
fn nested(leaves: &[(&str, &Json)]) -> Json {
    if let [("", value)] = leaves {
        return (*value).clone();
    }
    let head = |path: &str| path.split('.').nth(1).unwrap_or_default().to_owned();
    let children = leaves.chunk_by(|a, b| head(a.0) == head(b.0)).map(|group| {
        let name = head(group[0].0);
        let inside: Vec<_> = group.iter().filter_map(|(path, value)| Some((path.get(name.len() + 1..)?, *value))).collect();
        (name, nested(&inside))
    });
    match leaves.first().is_some_and(|(path, _)| head(path) == "1") {
        true => children.map(|(_, child)| child).collect(),
        false => Json::Object(children.collect()),
    }
}

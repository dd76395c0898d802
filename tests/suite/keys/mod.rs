//! Every key of a building file changes a result or the report, or is refused.
//!
//! The keys and the values to try come from the JSON Schema, so a new key is tested as soon as it exists. If it fails here, give it
//! a line in `CASES`, `PRINTED` or `REFUSED`. A key is named as in `systems.flat-plate.slab.cover` or `levels.N.extra.NAME.load`,
//! and in a pattern `*` stands for any text.

mod cases;

use std::collections::{BTreeMap, HashMap};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, OnceLock};

use serde_json::{Value, json};

use self::cases::*;
use crate::support::{Folder, items, try_results};

/// A key that takes a single value.
struct Key {
    name: String,
    /// Its place in a building, where the system or column of its type is `s`.
    path: String,
    schema: Value,
    /// What the blocks around it require, by path.
    required: Vec<(String, Value)>,
}

fn forms(schema: &Value) -> Vec<&Value> {
    schema["anyOf"].as_array().map_or_else(|| vec![schema], |options| options.iter().flat_map(forms).collect())
}

fn join(path: &str, part: &str) -> String {
    if path.is_empty() { part.to_owned() } else { format!("{path}.{part}") }
}

impl Key {
    fn child(&self, part: &str, schema: &Value) -> Self {
        Self { name: join(&self.name, part), path: join(&self.path, part), schema: schema.clone(), required: self.required.clone() }
    }

    /// The keys at or inside this one. Where a key takes one value or a list of them, the one value stands for both.
    fn leaves(&self) -> Vec<Self> {
        let forms = forms(&self.schema);
        let single = forms.iter().find(|form| form["type"] != "object" && form["type"] != "array");
        let mut leaves = Vec::new();
        if let Some(&form) = single {
            leaves.push(Self { name: self.name.clone(), path: self.path.clone(), schema: form.clone(), required: self.required.clone() });
        }
        for form in &forms {
            if form["type"] == "array" && single.is_none() {
                leaves.extend(self.child("N", &form["items"]).leaves());
            } else if form["type"] == "object" {
                leaves.extend(self.children(form).iter().flat_map(Self::leaves));
            }
        }
        leaves
    }

    fn children(&self, block: &Value) -> Vec<Self> {
        let entry = &block["additionalProperties"];
        if let Some(types) = entry["allOf"].as_array() {
            return types.iter().map(|case| self.of_type(&case["if"]["properties"]["type"]["const"], &case["then"])).collect();
        }
        if entry.is_object() {
            return vec![self.child("NAME", entry)];
        }
        let required = items(block, "required").iter().filter_map(Value::as_str);
        let required: Vec<_> = required
            .filter_map(|name| Some((join(&self.path, name), probes(forms(&block["properties"][name])[0], None).into_iter().next()?)))
            .collect();
        // The type of a system or a column is tested through the keys that it brings.
        let is_tag = |name: &str| name == "type" && self.path.ends_with(".s");
        let child = |(name, schema): (&String, &Value)| {
            let mut child = self.child(name, schema);
            child.required.extend(required.iter().cloned());
            child
        };
        block["properties"].as_object().unwrap().iter().filter(|(name, _)| !is_tag(name)).map(child).collect()
    }

    fn of_type(&self, kind: &Value, schema: &Value) -> Self {
        Self { name: join(&self.name, kind.as_str().unwrap()), ..self.child("s", schema) }
    }

    fn matches(&self, patterns: &str) -> bool {
        patterns.split(" | ").any(|pattern| glob(pattern, &self.name))
    }

    fn is_in(&self, list: &[&str]) -> bool {
        list.iter().any(|pattern| self.matches(pattern))
    }
}

fn glob(pattern: &str, text: &str) -> bool {
    match pattern.split_once('*') {
        None => pattern == text,
        Some((start, rest)) => text.strip_prefix(start).is_some_and(|text| (0..=text.len()).any(|at| glob(rest, &text[at..]))),
    }
}

fn all_keys() -> Vec<Key> {
    let schema = Folder::new().run(&["schema"]).json();
    let root = Key { name: String::new(), path: String::new(), schema, required: vec![] };
    // `format` has one valid value, and `tests/mistakes` has the refusal of another.
    root.leaves().into_iter().filter(|key| key.name != "format").collect()
}

/// The number and the unit of a text such as `1,000 psf`.
fn amount(text: &str) -> Option<(f64, String)> {
    let text = text.replace('\u{a0}', " ").replace('−', "-").replace(',', "");
    let (number, unit) = text.split_once(' ').unwrap_or((&text, ""));
    Some((number.parse().ok()?, unit.to_owned()))
}

/// Values for a key, the likeliest to be accepted first. `usual` is the value that it has in the building, if it has one.
fn probes(schema: &Value, usual: Option<&Value>) -> Vec<Value> {
    if let Some(examples) = schema["examples"].as_array() {
        return examples.iter().step_by(examples.len().div_ceil(12)).cloned().collect();
    }
    if schema["type"][0] == "boolean" {
        return vec![json!(true), json!(false)];
    }
    if schema["type"] == "object" {
        return vec![];
    }
    let Some((low, high)) = schema["x-range"].as_str().and_then(|range| range.split_once(" to ")) else {
        return vec![json!("Alpha"), json!("Beta")];
    };
    let (low, _) = amount(low).unwrap();
    let (high, unit) = amount(high).unwrap();
    let usual = usual.unwrap_or(&schema["default"]).as_str().and_then(amount).filter(|(_, own)| *own == unit);
    let near = usual.into_iter().flat_map(|(usual, _)| [1.1 * usual, 0.9 * usual]);
    let start = if low > 0.0 { low } else { high / 1000.0 };
    let spread = [0.5, 0.3, 0.7, 0.1, 0.9, 0.0, 1.0].map(|fraction| start * (high / start).powf(fraction));
    let spell = |number: f64| match schema["type"] == "integer" {
        true => json!(number.round() as i64),
        false => json!(format!("{number:.3} {unit}").trim_end()),
    };
    near.chain(spread).map(spell).collect()
}

/// The value at a dotted path, made if it is missing. `N` is a list's first item, and `NAME` is `a`.
fn at<'v>(building: &'v mut Value, path: &str) -> &'v mut Value {
    spelled(path).split('.').fold(building, |block, part| match part.parse::<usize>() {
        Ok(number) => {
            if !block.is_array() {
                *block = json!([null]);
            }
            &mut block[number - 1]
        }
        Err(_) => {
            if !block.is_object() {
                *block = json!({});
            }
            &mut block[part]
        }
    })
}

/// A path as `results.json` has it.
fn spelled(path: &str) -> String {
    let parts = path.split('.').map(|part| match part {
        "N" => "1",
        "NAME" => "a",
        part => part,
    });
    parts.collect::<Vec<_>>().join(".")
}

fn pointer(path: &str) -> String {
    let part = |part: &str| part.parse::<usize>().map_or_else(|_| format!("/{part}"), |number| format!("/{}", number - 1));
    spelled(path).split('.').map(part).collect()
}

/// A pattern, and the changes to the building for its keys.
type Line = (String, serde_json::Map<String, Value>);

fn lines(table: &str) -> Vec<Line> {
    serde_yaml::from_str(table).unwrap()
}

/// Buildings that differ in this key alone. The first leaves it as its case has it.
fn variants<'l>(key: &Key, lines: impl IntoIterator<Item = &'l Line>) -> Vec<String> {
    let mut building: Value = serde_yaml::from_str(BASE).unwrap();
    let mut values = None;
    let changes = lines.into_iter().filter(|(pattern, _)| key.matches(pattern)).flat_map(|(_, changes)| changes);
    // A system's own keys come last, so that a line can put another system before it.
    let (own, general): (Vec<_>, Vec<_>) = changes.partition(|(path, _)| path.starts_with('.'));
    for (path, value) in general {
        match path.as_str() {
            "try" => values = value.as_array().cloned(),
            path => *at(&mut building, path) = value.clone(),
        }
    }
    let block = key.path.split('.').next().unwrap();
    for (path, value) in own {
        *at(&mut building, &format!("{block}.s{path}")) = value.clone();
    }
    for (path, value) in &key.required {
        if building.pointer(&pointer(path)).is_none() {
            *at(&mut building, path) = value.clone();
        }
    }
    let values = values.unwrap_or_else(|| probes(&key.schema, building.pointer(&pointer(&key.path))));
    let with = |value: Value| {
        let mut building = building.clone();
        *at(&mut building, &key.path) = value;
        format!("{building:#}")
    };
    [format!("{building:#}")].into_iter().chain(values.into_iter().map(with)).collect()
}

/// What a building's calculation found.
struct Findings {
    /// Steps that are worked out, checks, choices, ranks and warnings.
    found: BTreeMap<String, String>,
    /// The steps and choices that only repeat a key, with that key.
    echoes: HashMap<String, String>,
}

impl Findings {
    fn of(results: &Value) -> Self {
        let mut found = BTreeMap::new();
        let mut echoes: HashMap<String, String> = HashMap::new();
        for step in items(results, "steps") {
            let id = format!("step {}", step["id"]);
            let copied = step["formula"].as_str().and_then(|formula| echoes.get(&format!("step {}", step["uses"].get(formula)?)));
            if let Some(key) = step["key"].as_str().map(str::to_owned).or(copied.cloned()) {
                echoes.insert(id.clone(), key);
            }
            found.insert(id, step["value"].to_string());
        }
        for (name, value) in results["choices"].as_object().unwrap() {
            let id = format!("choice {name}");
            let mut inputs = results["inputs"].as_object().unwrap().iter();
            if let Some((key, _)) = inputs.find(|(key, given)| *given == value && key.rsplit('.').next() == name.rsplit('.').next()) {
                echoes.insert(id.clone(), key.clone());
            }
            found.insert(id, value.to_string());
        }
        for check in items(results, "checks") {
            found.insert(format!("check {}", check["id"]), format!("{} {} {}", check["ratio"], check["ok"], check["advisory"]));
        }
        for system in items(results, "systems") {
            found.insert(format!("rank {}", system["id"]), format!("{} {}", system["rank"], system["conditions"]));
        }
        found.insert("warnings".to_owned(), results["warnings"].to_string());
        Self { found, echoes }
    }

    /// True if the two differ in more than the echo of the key at `path`.
    fn differs_from(&self, other: &Self, path: &str) -> bool {
        let path = spelled(path);
        let is_inside = |inner: &str, outer: &str| inner.strip_prefix(outer).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'));
        let is_echo = |id: &String| {
            [self, other].iter().filter_map(|findings| findings.echoes.get(id)).any(|key| is_inside(key, &path) || is_inside(&path, key))
        };
        self.found.keys().chain(other.found.keys()).any(|id| self.found.get(id) != other.found.get(id) && !is_echo(id))
    }
}

/// Many keys start from the same building, which is then worked out once.
struct Cache<T>(Mutex<HashMap<String, Arc<OnceLock<T>>>>);

impl<T: Clone> Cache<T> {
    fn new() -> Self {
        Self(Mutex::default())
    }

    fn get(&self, building: &str, make: impl FnOnce(&str) -> T) -> T {
        let cell = self.0.lock().unwrap().entry(building.to_owned()).or_default().clone();
        cell.get_or_init(|| make(building)).clone()
    }
}

type Outcome<T> = Result<Arc<T>, String>;

fn calculate(building: &str) -> Outcome<Findings> {
    try_results(building).map(|results| Arc::new(Findings::of(&results)))
}

fn render(building: &str) -> Outcome<Vec<u8>> {
    let report = baybook::Building::from_yaml(building).and_then(baybook::Building::calculate).and_then(|study| study.render());
    report.map(|report| Arc::new(report.pdf().to_vec())).map_err(|faults| faults.to_string())
}

#[derive(Debug, PartialEq)]
enum Effect {
    Changes,
    Nothing,
    /// Fewer than two of the buildings were accepted. This is the last refusal.
    Refused(String),
}

/// Tries the variants until two that are accepted differ.
fn effect<T>(variants: &[String], cache: &Cache<Outcome<T>>, run: fn(&str) -> Outcome<T>, differ: impl Fn(&T, &T) -> bool) -> Effect {
    let mut first: Option<Arc<T>> = None;
    let mut is_compared = false;
    let mut refusal = String::new();
    for (index, building) in variants.iter().enumerate() {
        let outcome = if index == 0 { cache.get(building, run) } else { run(building) };
        match (outcome, &first) {
            (Err(faults), _) => refusal = faults,
            (Ok(next), None) => first = Some(next),
            (Ok(next), Some(first)) if differ(first, &next) => return Effect::Changes,
            (Ok(_), Some(_)) => is_compared = true,
        }
    }
    if is_compared { Effect::Nothing } else { Effect::Refused(refusal) }
}

fn effect_on_results(key: &Key, variants: &[String], cache: &Cache<Outcome<Findings>>) -> Effect {
    effect(variants, cache, calculate, |first, next| first.differs_from(next, &key.path))
}

/// Rayon would deadlock here: a thread that waits for Typst takes up another key, which then waits for the same cached report.
fn failures_of<T: Sync>(cases: &[T], failure: impl Fn(&T) -> Option<String> + Sync) -> Vec<String> {
    let next = AtomicUsize::new(0);
    let work = || std::iter::from_fn(|| cases.get(next.fetch_add(1, Ordering::Relaxed))).filter_map(&failure).collect::<Vec<_>>();
    std::thread::scope(|scope| {
        let threads: Vec<_> = (0..std::thread::available_parallelism().map_or(1, usize::from)).map(|_| scope.spawn(work)).collect();
        threads.into_iter().flat_map(|thread| thread.join().unwrap()).collect()
    })
}

#[track_caller]
fn assert_none(failures: &[String]) {
    assert!(failures.is_empty(), "{} keys:\n{}", failures.len(), failures.join("\n"));
}

#[test]
fn every_key_changes_a_result_or_is_refused() {
    let cases = lines(CASES);
    let ignored = lines(HARMLESS);
    let cache = Cache::new();
    let is_always_ignored = |key: &Key| ignored.iter().any(|(pattern, context)| context.is_empty() && key.matches(pattern));
    let keys: Vec<_> = all_keys().into_iter().filter(|key| !key.is_in(PRINTED) && !is_always_ignored(key)).collect();
    assert!(keys.len() > 500);
    let failure = |key: &Key| match (effect_on_results(key, &variants(key, &cases), &cache), key.is_in(REFUSED)) {
        (Effect::Changes, false) => None,
        (Effect::Refused(faults), true) if faults.contains(key.path.trim_end_matches(['x', 'y']).trim_end_matches('.')) => None,
        (effect, _) => Some(format!("{}: {effect:?}", key.name)),
    };
    assert_none(&failures_of(&keys, failure));
}

#[test]
#[cfg_attr(not(feature = "pdf"), ignore = "needs a PDF")]
fn every_key_that_only_prints_changes_the_report() {
    let cases = lines(CASES);
    let cache = Cache::new();
    // The same code prints a name or a note for every type, and a report is slow, so the first type stands for the rest.
    let mut keys: Vec<_> = all_keys().into_iter().filter(|key| key.is_in(PRINTED)).collect();
    keys.sort_by(|a, b| a.path.cmp(&b.path));
    keys.dedup_by(|a, b| a.path == b.path);
    let failure = |key: &Key| match effect(&variants(key, &cases), &cache, render, |first, next| first != next) {
        Effect::Changes => None,
        effect => Some(format!("{}: {effect:?}", key.name)),
    };
    assert_none(&failures_of(&keys, failure));
}

#[test]
fn a_key_that_the_calculation_drops_gets_a_warning() {
    let keys = all_keys();
    let cases = lines(CASES);
    let cache = Cache::new();
    for line in lines(WARNED) {
        let dropped: Vec<_> = keys.iter().filter(|key| key.matches(&line.0)).collect();
        assert!(!dropped.is_empty(), "{} matches no key", line.0);
        let is_silent = |key: &&Key| {
            let variants = variants(key, cases.iter().chain([&line]));
            let effect = effect(&variants, &cache, calculate, |first, next| first.found["warnings"] != next.found["warnings"]);
            (effect != Effect::Changes).then(|| format!("{} with {}: {effect:?}", key.name, json!(line.1)))
        };
        assert_none(&failures_of(&dropped, is_silent));
    }
}

/// Otherwise the tests above would pass for any key.
#[test]
#[cfg_attr(not(feature = "pdf"), ignore = "needs a PDF")]
fn a_key_without_effect_is_seen_to_have_none() {
    let without = format!("{BASE}rates: {{cost: {{steel: 3000 USD/ton}}}}");
    assert!(render(BASE).unwrap() == render(&without).unwrap());
    let echoed = format!("{BASE}levels: [{{id: R, elevation: 9 ft}}]\nseismic: {{forces: {{R: 1 kip}}, Cd: 3}}");
    let changed = calculate(&echoed.replace("Cd: 3", "Cd: 4")).unwrap();
    assert!(!calculate(&echoed).unwrap().differs_from(&changed, "seismic.Cd"));
}

#[test]
fn the_lists_hold_nothing_stale() {
    let keys = all_keys();
    let cases = lines(CASES);
    let cache = Cache::new();
    let patterns = cases.iter().map(|(pattern, _)| pattern.as_str()).chain(PRINTED.iter().chain(REFUSED).copied());
    let unmatched = patterns.filter(|pattern| !keys.iter().any(|key| key.matches(pattern)));
    let mut failures: Vec<_> = unmatched.map(|pattern| format!("{pattern} matches no key")).collect();
    for line in lines(HARMLESS) {
        let ignored: Vec<_> = keys.iter().filter(|key| key.matches(&line.0)).collect();
        assert!(!ignored.is_empty(), "{} matches no key", line.0);
        let mended = |key: &&Key| {
            let variants = variants(key, cases.iter().chain([&line]));
            let effect = effect_on_results(key, &variants, &cache);
            (effect != Effect::Nothing).then(|| format!("{} is no longer ignored with {}: {effect:?}", key.name, json!(line.1)))
        };
        failures.extend(failures_of(&ignored, mended));
    }
    assert_none(&failures);
}

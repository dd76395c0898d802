//! Random buildings, of every system type and edition.

use serde_json::{Value, json};

use super::Random;

pub const TYPES: [&str; 13] = [
    "composite-steel",
    "noncomposite-steel",
    "steel-joists",
    "one-way-slab",
    "two-way-slab-on-beams",
    "flat-plate",
    "flat-slab",
    "plank-on-steel",
    "plank-on-walls",
    "plank-on-precast",
    "pt-flat-plate",
    "pt-band-beams",
    "filigree",
];

impl Random {
    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.up_to(items.len() - 1)]
    }

    fn chance(&mut self, probability: f64) -> bool {
        self.between(0.0, 1.0) < probability
    }
}

/// A multiple of `step` between two limits, with its unit.
fn amount(random: &mut Random, [low, high, step]: [f64; 3], unit: &str) -> String {
    format!("{} {unit}", (random.between(low, high) / step).round() * step)
}

/// Sets a dotted key, making the blocks that lead to it.
pub fn set(building: &mut Value, key: &str, value: impl Into<Value>) {
    *key.split('.').fold(building, |block, part| &mut block[part]) = value.into();
}

/// Gives each key a chance of being set.
fn sometimes(random: &mut Random, block: &mut Value, options: Vec<(&str, Value)>) {
    options.into_iter().filter(|_| random.chance(0.3)).for_each(|(key, value)| set(block, key, value));
}

fn site(random: &mut Random) -> Value {
    let usual = random.between(16.0, 31.0);
    let mut spans = || {
        let mean = usual * random.between(0.85, 1.15);
        let spread = random.pick(&[0.0, 0.05, 0.25]);
        (0..2 + random.up_to(3)).map(|_| amount(random, [mean * (1.0 - spread), mean * (1.0 + spread), 0.25], "ft")).collect::<Vec<_>>()
    };
    let mut building = json!({
        "project": {"name": "Random"},
        "grid": {"x": spans(), "y": spans(), "story_height": amount(random, [10.0, 16.0, 0.5], "ft")},
        "codes": {
            "loads": format!("ASCE 7-{}", random.pick(&["05", "10", "16", "22"])),
            "concrete": format!("ACI 318-{}", random.pick(&["05", "08", "11", "14", "19"])),
            "steel": format!("AISC 360-{}", random.pick(&["05", "10", "16", "22"])),
        },
        "floor": {"superimposed_dead": amount(random, [0.0, 35.0, 1.0], "psf"), "live": amount(random, [40.0, 130.0, 5.0], "psf")},
    });
    for key in ["grid.column.x", "grid.column.y"] {
        set(&mut building, key, amount(random, [18.0, 32.0, 2.0], "in"));
    }
    let options = vec![
        ("grid.typical_bay", json!({"x": 1 + random.up_to(1), "y": 1 + random.up_to(1)})),
        ("floor.partitions", json!("15 psf")),
        ("floor.reduce_live", json!(false)),
        ("floor.exposure", json!(random.pick(&["weather", "deicing"]))),
        ("floor.facade", json!(amount(random, [200.0, 900.0, 10.0], "plf"))),
        ("floor.fire_rating", json!(amount(random, [1.0, 3.0, 0.5], "h"))),
        ("limits", json!({"live": "L/480", "total": "L/300"})),
    ];
    sometimes(random, &mut building, options);
    building
}

/// A building whose system `s` is of this type, with every size left to be designed.
pub fn with_system(random: &mut Random, kind: &str) -> Value {
    let mut building = site(random);
    let mut system = json!({"type": kind});
    if !kind.contains("flat") && kind != "two-way-slab-on-beams" {
        set(&mut system, "span", random.pick(&["x", "y"]));
    }
    sometimes(random, &mut building, vec![("floor.vibration.use", json!("office")), ("floor.occupancy", json!("roof"))]);
    if building["floor"]["occupancy"] == "roof" {
        set(&mut building, "snow.ground", amount(random, [20.0, 120.0, 5.0], "psf"));
    }
    // Outdoors a strength that is given may be too low, and no search could mend that.
    let weakest = if building["floor"]["exposure"].is_null() { 4.0 } else { 5.0 };
    let mut options = vec![("concrete.fc", json!(amount(random, [weakest, 6.0, 0.5], "ksi")))];
    let topping = ("topping.thickness", json!(amount(random, [2.0, 3.0, 0.5], "in")));
    options.extend(match kind {
        "composite-steel" | "noncomposite-steel" | "steel-joists" => {
            vec![("concrete.density", json!("110 pcf")), ("deck.spans", json!(2)), ("girder.max_depth", json!("25 in"))]
        }
        "plank-on-steel" => vec![topping, ("seat", json!("shelf-angles"))],
        "plank-on-walls" | "plank-on-precast" => vec![topping, ("plank.tension_limit", json!(10))],
        "pt-flat-plate" | "pt-band-beams" => vec![("analysis", json!("continuous-beam")), ("restrained", json!(false))],
        "filigree" => vec![("beam.width", json!("72 in")), ("beam.bottom_bars", json!("4 #6"))],
        _ => vec![("method", json!("frame")), ("rebar.fy", json!(amount(random, [40.0, 75.0, 5.0], "ksi"))), ("restrained", json!(false))],
    });
    sometimes(random, &mut system, options);
    set(&mut building, "systems.s", system);
    building
}

/// A building with levels, snow, wind, seismic forces, and a column of each type to be designed.
pub fn with_loads(random: &mut Random) -> Value {
    let mut building = site(random);
    let story = (random.between(10.0, 15.0) * 2.0).round() / 2.0;
    let level =
        |number: usize| json!({"id": format!("L{number}"), "elevation": format!("{} ft", number as f64 * story), "structure": "80 psf"});
    building["grid"].as_object_mut().unwrap().remove("column");
    building["risk_category"] = json!(random.pick(&["I", "II", "III", "IV"]));
    building["levels"] = (1..=1 + random.up_to(11)).map(level).collect();
    let drift = json!({"height": amount(random, [1.0, 18.0, 0.5], "ft"), "upper_length": "60 ft", "lower_length": amount(random, [10.0, 200.0, 5.0], "ft")});
    building["snow"] = json!({"ground": amount(random, [0.0, 70.0, 5.0], "psf"), "drifts": {"step": drift}});
    building["wind"] = json!({"speed": amount(random, [90.0, 150.0, 5.0], "mph"), "exposure": random.pick(&["B", "C", "D"])});
    let system = random.pick(&["steel-special-moment-frame", "concrete-special-wall", "concrete-special-moment-frame"]);
    let short = (random.between(0.1, 1.5) * 100.0).round() / 100.0;
    building["seismic"] = json!({"Ss": short, "S1": short / 4.0, "site_class": random.pick(&["B", "C", "D"]), "system": system});
    if building["codes"]["loads"] == "ASCE 7-22" {
        for (key, value) in [("snow.W2", 0.45), ("seismic.SMS", short), ("seismic.SM1", short / 2.0)] {
            set(&mut building, key, value);
        }
    }
    for (kind, at) in [("tied", "B2"), ("spiral", "A2"), ("steel", "B2")] {
        building["columns"][kind] = json!({"type": kind, "at": at});
    }
    let options = vec![("wind.parapet", json!("3 ft")), ("wind.gust", json!("calculated")), ("columns.tied.moment", json!("150 kip*ft"))];
    sometimes(random, &mut building, options);
    building
}

/// The same building in SI units.
pub fn in_si(building: &Value) -> Value {
    const POUND: f64 = 4.448_221_615_260_5;
    const FOOT: f64 = 0.3048;
    let units = [
        ("ft", FOOT, "m"),
        ("in", 25.4, "mm"),
        ("psf", POUND / FOOT.powi(2) / 1e3, "kPa"),
        ("ksi", 144.0 * POUND / FOOT.powi(2) / 1e3, "MPa"),
        ("plf", POUND / FOOT / 1e3, "kN/m"),
        ("pcf", POUND / FOOT.powi(3) / 1e3, "kN/m^3"),
        ("mph", 5280.0 * FOOT / 3600.0, "m/s"),
        ("kip*ft", POUND * FOOT, "kN*m"),
    ];
    let converted = |text: &str| {
        let (number, unit) = text.split_once(' ')?;
        let (_, factor, si) = units.iter().find(|(name, ..)| *name == unit)?;
        Some(json!(format!("{} {si}", number.parse::<f64>().ok()? * factor)))
    };
    match building {
        Value::Object(block) => block.iter().map(|(key, value)| (key.clone(), in_si(value))).collect(),
        Value::Array(list) => list.iter().map(in_si).collect(),
        other => other.as_str().and_then(converted).unwrap_or_else(|| other.clone()),
    }
}

/// A key, or an id, with x and y exchanged wherever either stands alone in it.
pub fn swap_axes(name: &str) -> String {
    let swap = |piece: &str| match piece.trim_end_matches(['.', '_']) {
        "x" => piece.replace('x', "y"),
        "y" => piece.replace('y', "x"),
        _ => piece.to_owned(),
    };
    name.split_inclusive(['.', '_']).map(swap).collect()
}

/// The same building, mirrored about its diagonal.
pub fn mirrored(building: &Value) -> Value {
    match building {
        Value::Object(block) => block.iter().map(|(key, value)| (swap_axes(key), mirrored(value))).collect(),
        Value::String(text) => json!(swap_axes(text)),
        other => other.clone(),
    }
}

//! The blocks that every floor system shares: the grid, the floor's loads, and the limits.

use serde_json::json;

use super::*;
use crate::codes::aci318::ConcreteExposure;
use crate::codes::asce7::{LiveClass, Occupancy};
use crate::codes::vibration::{Equipment, FloorUse, Walking};
pub use crate::sheet::Axis;
use crate::sheet::{Given, Input, Key, Refusal};
use crate::units::*;

pub const MOST_SPANS: usize = 40;

impl Axis {
    pub fn rule() -> Rule<Self> {
        word([("x", Self::X), ("y", Self::Y)])
    }
}

/// A block with the keys `x` and `y`.
pub fn each_way<T: 'static>(rule: impl Fn() -> Rule<T>) -> Rule<[T; 2]> {
    let x = rule();
    let y = rule();
    let fields = [Field::of("x", "The value along x.", &x), Field::of("y", "The value along y.", &y)].concat();
    read_block(fields, move |entries, reader| {
        let x = entries.take("x", &x, reader);
        let y = entries.take("y", &y, reader);
        Some([x?, y?])
    })
}

/// One value for both directions, or one for each.
pub fn either_way<T: Clone + 'static>(rule: impl Fn() -> Rule<T>) -> Rule<[T; 2]> {
    rule().map(|value| [value.clone(), value]).or_block(each_way(rule))
}

block! {
    /// The building's grid, or the keys of it that differ for one system.
    #[derive(Clone, Debug)]
    pub struct GridInput {
        /// The spans between grid lines 1, 2, 3…, center to center.
        x: Option<Input<Vec<Given>>> = spans().optional(),
        /// The spans between grid lines A, B, C….
        y: Option<Input<Vec<Given>>> = spans().optional(),
        /// The bay that is designed, by its span numbers from 1; by default the largest.
        typical_bay: Option<[Option<Given>; 2]> = each_way(|| count(1, MOST_SPANS as u32).optional()).optional(),
        /// The size of the concrete columns, for clear spans and punching shear.
        column: Option<[Given; 2]> = either_way(|| measure(IN, 6.0, 120.0)).optional(),
        /// From floor to floor, for the stiffness of the columns.
        story_height: Option<Given> = measure(FT, 6.0, 100.0).optional(),
    }

    #[derive(Clone, Debug)]
    pub struct FloorInput {
        /// Dead load on the structure: one value, named items that are summed, or a name from `loads.dead`.
        superimposed_dead: DeadLoad = DeadLoad::rule().or("0 psf"),
        /// The live load; by default the code's minimum for `occupancy`.
        live: Input<Option<Given>> = live_load().optional().keyed(),
        /// The floor's use, which sets the minimum live load and whether it may be reduced.
        occupancy: Option<&'static Occupancy> = occupancy().optional(),
        /// Live load from partitions, which is never reduced.
        partitions: Given = partitions().or("0 psf"),
        /// Reduces live loads where the code permits it.
        reduce_live: bool = flag().or("true"),
        /// Dead load along the edge of the floor.
        facade: Given = measure(PLF, 0.0, 20_000.0).or("0 plf"),
        /// The required fire rating; by default none.
        fire_rating: Option<Given> = measure(HOUR, 0.0, 4.0).optional(),
        /// Sets the minimum cover and strength of concrete. By default `deicing` in a garage, and otherwise `interior`.
        exposure: Option<ConcreteExposure> = word(ConcreteExposure::ALL.map(|exposure| (exposure.name(), exposure))).optional(),
        /// Whether bearing walls would obstruct the plan; by default true for offices, garages, retail, storage, assembly and similar uses.
        open_plan: Option<bool> = flag().optional(),
        /// Makes vibration a required check. Without it, the limit for an office is a recommended criterion.
        vibration: Input<VibrationInput> = VibrationInput::rule().or_empty().keyed(),
    }

    #[derive(Clone, Debug)]
    pub struct VibrationInput {
        /// Sets the live load, the damping and the acceleration limit.
        floor_use "use": &'static FloorUse = word(FloorUse::ALL.iter().map(|floor_use| (floor_use.name, floor_use))).or("office"),
        /// The damping ratio; by default that of `use`.
        damping: Option<Given> = number(0.001, 0.2).optional(),
        /// The actual live load; by default that of `use`.
        live: Option<Given> = measure(PSF, 0.0, 300.0).optional(),
        /// The actual ceiling and MEP load.
        dead: Given = measure(PSF, 0.0, 300.0).or("4 psf"),
        /// A criterion for sensitive equipment: VC-A to VC-E, or a velocity such as 0.004 in/s.
        equipment: Option<Input<Equipment>> = equipment().keyed().optional(),
        /// The walking pace beside the equipment.
        walking: Input<&'static Walking> =  word(Walking::ALL.iter().map(|walking| (walking.name, walking))).or("moderate").keyed(),
    }

    #[derive(Clone, Debug)]
    pub struct Limits {
        /// The live load deflection limit.
        live: Given = span_ratio().or("L/360"),
        /// The total deflection limit.
        total: Given = span_ratio().or("L/240"),
        /// The maximum overall depth of the floor.
        depth: Option<Given> = measure(IN, 3.0, 120.0).optional(),
    }
}

impl FloorInput {
    pub fn exposure(&self) -> ConcreteExposure {
        let is_garage = self.occupancy.is_some_and(|occupancy| occupancy.class == LiveClass::Garage);
        self.exposure.unwrap_or(if is_garage { ConcreteExposure::Deicing } else { ConcreteExposure::Interior })
    }

    pub fn has_open_plan(&self) -> bool {
        const OPEN: [&str; 11] =
            ["office", "lobby", "wholesale", "garage", "dining", "gymnasium", "retail", "manufacturing", "library", "storage", "assembly"];
        let is_usually_open = |occupancy: &Occupancy| OPEN.iter().any(|start| occupancy.name.starts_with(start));
        self.open_plan.unwrap_or_else(|| self.occupancy.is_some_and(is_usually_open))
    }
}

fn spans() -> Rule<Input<Vec<Given>>> {
    list(measure(FT, 3.0, 150.0), 1, MOST_SPANS).keyed()
}

pub fn live_load() -> Rule<Given> {
    measure(PSF, 1.0, 1000.0)
}

pub fn partitions() -> Rule<Given> {
    measure(PSF, 0.0, 200.0)
}

pub fn dead_pressure() -> Rule<Given> {
    measure(PSF, 0.0, 1000.0)
}

pub fn occupancy() -> Rule<&'static Occupancy> {
    word(Occupancy::ALL.iter().map(|occupancy| (occupancy.name, occupancy)))
}

fn equipment() -> Rule<Equipment> {
    scalar(json!({"type": "string", "examples": ["VC-A", "VC-B", "VC-C", "VC-D", "VC-E"]}), |text| {
        let squeezed = text.to_uppercase().replace(['-', ' ', '_'], "");
        match squeezed.strip_prefix("VC").map(str::as_bytes) {
            Some(&[letter @ b'A'..=b'E']) => Ok((Equipment::Curve(letter - b'A'), format!("VC-{}", char::from(letter)))),
            Some(_) => Err(Misread::new(format!("`{text}` is not a known criterion"), "use VC-A to VC-E, or a velocity")),
            None => within(text, &[(IN_PER_S, 1e-5, 0.1)]).map(|(velocity, spelling)| (Equipment::Velocity(velocity), spelling)),
        }
    })
}

/// A dead load in one of its three forms.
#[derive(Clone, Debug)]
pub enum DeadLoad {
    Value(Given),
    Items(Named<Given>),
    /// The name of a build-up in `loads.dead`.
    BuildUp(Input<String>),
}

impl DeadLoad {
    pub fn rule() -> Rule<Self> {
        Self::of_kinds(&[(PSF, 0.0, 1000.0)])
    }

    /// Like [`Self::rule`], for a single value of any of `kinds`.
    pub fn of_kinds(kinds: &'static [(Unit, f64, f64)]) -> Rule<Self> {
        let value_or_name = scalar(json!({"type": "string"}), |text| match text.starts_with(char::is_alphabetic) {
            true => Ok((Err(text.to_owned()), text.to_owned())),
            false => within(text, kinds).map(|(quantity, spelling)| (Ok(quantity), spelling)),
        });
        let single = value_or_name.keyed().map(|Input { value, key, stated }| match value {
            Ok(value) => Self::Value(Input { value, key, stated }),
            Err(value) => Self::BuildUp(Input { value, key, stated }),
        });
        single.or_block(named(dead_pressure(), 100).map(Self::Items))
    }
}

/// Refuses a name that cannot be part of a step's id.
pub fn ensure_ids<T>(entries: &Named<T>, key: &Key) -> Result<(), Refusal> {
    entries.iter().try_for_each(|(id, _)| ensure_id(id, &key.child(id)))
}

pub fn ensure_id(id: &str, key: &Key) -> Result<(), Refusal> {
    match id.chars().count() <= 40 && id.chars().all(|c| c.is_alphanumeric() || "_- ".contains(c)) {
        true => Ok(()),
        false => Err(key.refuse(format!("`{id}` cannot be an id"), "use up to 40 letters, digits, - and _; longer text goes in `name`")),
    }
}

/// An id as a title: "First level" for `first-level`.
pub fn title_of(id: &str) -> String {
    crate::words::upper_first(&id.replace(['-', '_'], " "))
}

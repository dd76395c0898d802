//! The keys that every system has, whatever its type.

use super::{FloorSystem, SystemType, TYPES};
use crate::input::*;
use crate::sheet::{Given, Input, Key, Refusal};
use crate::units::USD_PER_FT2;

block! {
    pub struct System(kind: &'static SystemType) {
        /// The kind of floor.
        kind "type": &'static SystemType = word([(kind.name, kind)]),
        /// Its name in the report; by default that of its type.
        name: String = short_text().or(kind.title),
        /// Makes it the baseline that the others are compared with.
        existing: Input<bool> = flag().or("false").keyed(),
        /// The keys of the building's grid that differ for this system.
        grid: Option<Input<GridInput>> = GridInput::rule().keyed().optional(),
        /// An assembly price, which replaces the priced take-off.
        cost: Option<Given> = measure(USD_PER_FT2, 0.1, 1000.0).optional(),
        /// A listed fire assembly, such as UL J949. It is printed as the author's and clears the condition on fire, but changes no check.
        fire_assembly: Option<String> = short_text().ensure(ensure_names_assembly).optional(),
        /// The author's own verdict. `false` keeps it out of the ranking; give the reason in `notes.feasibility`.
        feasible: bool = flag().or("true"),
        /// The author's remarks, which replace the general ones for this type.
        notes: Notes = Notes::rule().or_empty(),
        design "..": Box<dyn FloorSystem> = (kind.rule)(),
    }

    #[derive(Clone, Debug, Default, PartialEq, serde::Deserialize, serde::Serialize)]
    #[serde(default, deny_unknown_fields)]
    pub struct Notes {
        /// Its effects on the architecture.
        architectural: Option<String> = text().optional(),
        /// Its effect on the foundations.
        foundation: Option<String> = text().optional(),
        /// The lateral system that goes with it.
        lateral: Option<String> = text().optional(),
        /// How hard it is to build.
        constructability: Option<String> = text().optional(),
        /// The formwork that it needs.
        formwork: Option<String> = text().optional(),
        /// How long its parts take to arrive.
        lead_time: Option<String> = text().optional(),
        /// Its effect on the schedule.
        schedule: Option<String> = text().optional(),
        /// Why it is, or is not, feasible.
        feasibility: Option<String> = text().optional(),
        /// Its advantages.
        advantages: Option<Vec<String>> = points().optional(),
        /// Its disadvantages.
        disadvantages: Option<Vec<String>> = points().optional(),
    }
}

impl Notes {
    /// These notes, with `general` ones where they have none.
    pub fn or(self, general: Self) -> Self {
        Self {
            architectural: self.architectural.or(general.architectural),
            foundation: self.foundation.or(general.foundation),
            lateral: self.lateral.or(general.lateral),
            constructability: self.constructability.or(general.constructability),
            formwork: self.formwork.or(general.formwork),
            lead_time: self.lead_time.or(general.lead_time),
            schedule: self.schedule.or(general.schedule),
            feasibility: self.feasibility.or(general.feasibility),
            advantages: self.advantages.or(general.advantages),
            disadvantages: self.disadvantages.or(general.disadvantages),
        }
    }
}

fn points() -> Rule<Vec<String>> {
    text().map(|point| vec![point]).or_list(list(text(), 0, 20))
}

impl System {
    /// A system of any type.
    pub fn any() -> Rule<Self> {
        tagged(TYPES.iter().map(|kind| (kind.name, Self::rule(kind))).collect())
    }
}

/// `false` means that there is none, and must not clear the condition on fire.
fn ensure_names_assembly(name: &impl AsRef<str>, key: &Key) -> Result<(), Refusal> {
    let name = name.as_ref();
    match ["true", "false", "yes", "no", "none", "n/a", "tbd"].iter().any(|word| name.trim().eq_ignore_ascii_case(word)) {
        true => Err(key.refuse(format!("`{name}` is not the name of a listed assembly"), "give one such as UL J949, or leave it out")),
        false => Ok(()),
    }
}

//! The service load under the columns, with each floor system in turn.

use crate::loads::SystemShare;
use crate::members::column::ColumnMaterial;
use crate::sheet::{Sheet, Term};
use crate::units::KIP;

/// The service load under a column that was taken down to the ground.
pub(super) struct Foundation<'a, 's> {
    /// The system that the column names.
    pub system: Option<&'a str>,
    pub name: String,
    pub material: ColumnMaterial,
    pub load: Term<'s>,
    pub self_weight: Term<'s>,
    pub system_share: Option<SystemShare<'s>>,
}

impl<'s> Foundation<'_, 's> {
    /// `load` under a system of this weight. Every service combination takes the dead load once.
    fn refigured(&self, load: Term<'s>, system_weight: Term<'s>) -> Term<'s> {
        SystemShare::with_weight(self.system_share, load, system_weight)
    }
}

pub struct Foundations<'a, 's>(pub(super) Vec<Foundation<'a, 's>>);

impl<'s> Foundations<'_, 's> {
    /// Records `ID.foundation.P_floors`, at the first column and without its weight, which is alike for every system;
    /// and `ID.foundation.P`, on a column of the system's own `material` if there is one.
    pub fn with_system(&self, sheet: Sheet<'s>, id: &str, material: Option<ColumnMaterial>, weight: Term<'s>) {
        let Some(first) = self.0.first() else { return };
        let sheet = sheet.scope("foundation", "");
        let title = format_args!("Service load at the base of {} with this floor, less the column's self-weight", first.name);
        let floors = sheet.step("P_floors", title, KIP, first.refigured(first.load - first.self_weight, weight));

        let suited = || self.0.iter().filter(|foundation| Some(foundation.material) == material);
        let (name, load) = match suited().find(|foundation| foundation.system == Some(id)).or_else(|| suited().next()) {
            Some(own) => (own.name.clone(), own.refigured(own.load, weight)),
            None => (format!("{}, excluding column self-weight,", first.name), floors),
        };
        sheet.minor().choice("column", "Column under this floor", &name);
        sheet.step("P as P_sys", format_args!("Service load at the base of {name} with this floor"), KIP, load);
    }
}

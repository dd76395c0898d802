//! Columns: their loads, level by level, and their sections. They are braced, and carry gravity only.

mod concrete;
mod input;
mod interaction;
mod section;
mod steel;
mod takedown;

pub use input::ColumnInput;

use crate::input::{Axis, Codes, Named};
use crate::loads::Levels;
use crate::plan::Grid;
use crate::sheet::{Key, MemberKind, Part, Refusal, Sheet, Term, sum};
use crate::units::*;
use input::Kind;
use takedown::{Carried, Takedown};

/// What the columns stand in.
pub struct Setting<'a, 's> {
    pub codes: Codes,
    pub grid: Option<&'a Grid<'s>>,
    pub levels: &'a Levels<'s>,
    /// Each system's id and weight.
    pub systems: &'a [(&'a str, Term<'s>)],
    pub has_drifts: bool,
}

/// A column before its section is known.
struct Column<'a, 's> {
    name: String,
    codes: Codes,
    takedown: Takedown<'a, 's>,
    /// Times K, for buckling about x and about y.
    lengths: [Term<'s>; 2],
    length_key: &'a Key,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColumnMaterial {
    Steel,
    Concrete,
}

/// The service load under a column that was taken down to the ground.
struct Foundation<'a, 's> {
    /// The system that the column names.
    system: Option<&'a str>,
    name: String,
    material: ColumnMaterial,
    load: Term<'s>,
    self_weight: Term<'s>,
    /// The area that takes a system's weight, and the weight that it took.
    system_share: Option<(Term<'s>, Term<'s>)>,
}

impl<'s> Foundation<'_, 's> {
    /// `load` under a system of this weight. Every service combination takes the dead load once.
    fn refigured(&self, load: Term<'s>, system_weight: Term<'s>) -> Term<'s> {
        let change =
            self.system_share.filter(|(_, base)| base.step() != system_weight.step()).map(|(area, base)| (system_weight - base) * area);
        sum([load].into_iter().chain(change))
    }
}

pub struct Foundations<'a, 's>(Vec<Foundation<'a, 's>>);

impl<'s> Foundations<'_, 's> {
    /// Records `ID.foundation.P_floors`, at the first column and without its weight, which is alike for every system;
    /// and `ID.foundation.P`, on a column of the system's own `material` if there is one.
    pub fn with_system(&self, sheet: Sheet<'s>, id: &str, material: Option<ColumnMaterial>, weight: Term<'s>) {
        let Some(first) = self.0.first() else { return };
        let sheet = sheet.scope("foundation", "");
        let title = format_args!("Service load under {} with this floor, less the column's self-weight", first.name);
        let floors = sheet.step("P_floors", title, KIP, first.refigured(first.load - first.self_weight, weight));

        let suited = || self.0.iter().filter(|foundation| Some(foundation.material) == material);
        let (name, load) = match suited().find(|foundation| foundation.system == Some(id)).or_else(|| suited().next()) {
            Some(own) => (own.name.clone(), own.refigured(own.load, weight)),
            None => (format!("{}, without its self-weight,", first.name), floors),
        };
        sheet.minor().choice("column", "Column under this floor", &name);
        sheet.step("P as P_sys", format_args!("Service load under {name} with this floor"), KIP, load);
    }
}

pub fn record<'a, 's>(
    sheet: Sheet<'s>,
    columns: &'a Named<ColumnInput>,
    setting: &Setting<'a, 's>,
) -> Result<Foundations<'a, 's>, Refusal> {
    let (sheet, mut foundations) = (sheet.part(Part::Columns), Vec::new());
    let mut has_takedown = false;
    for (id, input) in columns {
        let (name, common) =
            (input.common.name.as_ref().map_or_else(|| format!("Column {id}"), |name| format!("{name} ({id})")), &input.common);
        sheet.section(&name);
        let sheet = sheet.named_member(MemberKind::Column, id, format_args!("column {id}"));
        let takedown = Takedown::prepare(sheet, common, setting)?;
        let column = Column {
            name: name.clone(),
            codes: setting.codes,
            lengths: effective_lengths(sheet, input, &takedown)?,
            length_key: &common.length.key,
            takedown,
        };
        let carried: Carried<'s> = match &input.kind {
            Kind::Steel(steel) => steel.record(sheet, &column)?,
            Kind::Concrete(concrete) => concrete.record(sheet, &column, setting.grid)?,
        };
        if let Some(allowed) = &common.foundation {
            let allowed = sheet.input("foundation as P_allow", "Allowable load on the foundation", KIP, allowed);
            sheet.cite(setting.codes.loads.at("§2.4")).check("bearing", "Foundation", carried.service, allowed);
        }
        if column.takedown.reaches_ground() {
            let system = common.system.as_ref().map(|system| system.value.as_str());
            let height = sum(column.takedown.stories());
            foundations.push(Foundation {
                system,
                material: if matches!(input.kind, Kind::Steel(_)) { ColumnMaterial::Steel } else { ColumnMaterial::Concrete },
                self_weight: sheet.minor().step("W_column as W_c", "Self-weight of the column", KIP, carried.own_weight * height),
                name: format!("column {id}"),
                load: carried.service,
                system_share: column.takedown.system_share(sheet),
            });
        }
        if column.takedown.is_taken_down() {
            has_takedown = true;
            sheet.not_checked("Snow drifts on the columns.");
        }
        sheet.not_checked("Moments on the columns from slabs, beams or connections, unless one is given. This matters most at an edge.");
    }
    if setting.has_drifts && has_takedown {
        sheet.warn("The snow drifts are not included in the column loads.");
    }
    Ok(Foundations(foundations))
}

fn effective_lengths<'s>(sheet: Sheet<'s>, input: &ColumnInput, takedown: &Takedown<'_, 's>) -> Result<[Term<'s>; 2], Refusal> {
    let (length, factor) = (&input.common.length, sheet.input("K", "Effective length factor", NUMBER, &input.common.factor));
    let lengths = match &length.value {
        Some([x, y]) if x.key == y.key => [sheet.input("length as l_u", "Unbraced length", FT, x); 2],
        Some(given) => Axis::BOTH
            .map(|axis| sheet.input(format_args!("length_{axis} as l_u{axis}"), format_args!("Unbraced length, {axis}"), FT, &given[axis])),
        None => {
            let tallest = takedown.stories().reduce(|tallest, next| if next.above(tallest).holds { next } else { tallest });
            let tallest = tallest
                .ok_or_else(|| length.key.refuse("a column that is not taken down needs its length", "give `length`, or `at` or `area`"))?;
            [sheet.step("length as l_u", "Unbraced length: the tallest story", FT, tallest); 2]
        }
    };
    Ok(lengths.map(|length| factor * length))
}

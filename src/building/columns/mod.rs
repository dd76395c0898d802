//! The building's columns: each takes its load down, and is then checked as a member. They are braced, and carry gravity only.

mod foundations;
mod input;
mod takedown;

pub use foundations::Foundations;
pub use input::ColumnInput;

use crate::input::{Axis, Codes, Named};
use crate::loads::Levels;
use crate::members::column::{CheckedColumn, Column};
use crate::plan::Grid;
use crate::sheet::{MemberKind, Part, Refusal, Sheet, Term, sum};
use crate::units::*;
use foundations::Foundation;
use input::Kind;
use takedown::Takedown;

/// What the columns stand in.
pub struct Setting<'a, 's> {
    pub codes: Codes,
    pub grid: Option<&'a Grid<'s>>,
    pub levels: &'a Levels<'s>,
    /// Each system's id and weight.
    pub systems: &'a [(&'a str, Term<'s>)],
    pub has_drifts: bool,
}

pub fn record<'a, 's>(
    sheet: Sheet<'s>,
    columns: &'a Named<ColumnInput>,
    setting: &Setting<'a, 's>,
) -> Result<Foundations<'a, 's>, Refusal> {
    let sheet = sheet.part(Part::Columns);
    let mut foundations = Vec::new();
    let mut has_takedown = false;
    for (id, input) in columns {
        let name = input.common.name.as_ref().map_or_else(|| format!("Column {id}"), |name| format!("{name} ({id})"));
        sheet.section(&name);
        let sheet = sheet.named_member(MemberKind::Column, id, format_args!("column {id}"));
        let takedown = Takedown::prepare(sheet, &input.common, setting)?;
        let checked = check_column(sheet, &name, input, &takedown, setting)?;
        if takedown.reaches_ground() {
            let height = sum(takedown.stories());
            foundations.push(Foundation {
                system: input.common.system.as_ref().map(|system| system.value.as_str()),
                material: input.kind.material(),
                self_weight: sheet.minor().step("W_column as W_c", "Column self-weight", KIP, checked.self_weight * height),
                name: format!("column {id}"),
                load: checked.load.service,
                system_share: takedown.system_share(sheet),
            });
        }
        if takedown.is_taken_down() {
            has_takedown = true;
            sheet.not_checked("Snow drifts on the columns.");
        }
        sheet.not_checked("Moments on the columns from slabs, beams or connections, unless specified. Edge columns are the most affected.");
    }
    if setting.has_drifts && has_takedown {
        sheet.warn("The snow drifts are not included in the column loads.");
    }
    Ok(Foundations(foundations))
}

/// Checks the member, and any allowable load on its foundation.
fn check_column<'s>(
    sheet: Sheet<'s>,
    name: &str,
    input: &ColumnInput,
    takedown: &Takedown<'_, 's>,
    setting: &Setting<'_, 's>,
) -> Result<CheckedColumn<'s>, Refusal> {
    let column = Column {
        name,
        codes: setting.codes,
        effective_lengths: effective_lengths(sheet, input, takedown)?,
        length_key: &input.common.length.key,
        load: &|sheet, self_weight| takedown.record(sheet, name, self_weight),
    };
    let checked = match &input.kind {
        Kind::Steel(steel) => steel.record(sheet, &column)?,
        Kind::Concrete(concrete) => concrete.record(sheet, &column, setting.grid.and_then(|grid| grid.column().ok()))?,
    };
    if let Some(allowed) = &input.common.foundation {
        let allowed = sheet.input("foundation as P_allow", "Allowable load on the foundation", KIP, allowed);
        sheet.cite(setting.codes.loads.service_combinations()).check("bearing", "Foundation", checked.load.service, allowed);
    }
    Ok(checked)
}

fn effective_lengths<'s>(sheet: Sheet<'s>, input: &ColumnInput, takedown: &Takedown<'_, 's>) -> Result<[Term<'s>; 2], Refusal> {
    let length = &input.common.length;
    let factor = sheet.input("K", "Effective length factor", NUMBER, &input.common.factor);
    let lengths = match &length.value {
        Some([x, y]) if x.key == y.key => [sheet.input("length as l_u", "Unbraced length", FT, x); 2],
        Some(given) => Axis::BOTH.map(|axis| {
            sheet.input(format_args!("length_{axis} as l_u{axis}"), format_args!("Unbraced length, {axis}-direction"), FT, &given[axis])
        }),
        None => {
            let tallest = takedown.stories().reduce(|tallest, next| if next.above(tallest).holds { next } else { tallest });
            let tallest = tallest
                .ok_or_else(|| length.key.refuse("a column that is not taken down needs its length", "give `length`, or `at` or `area`"))?;
            [sheet.step("length as l_u", "Unbraced length, tallest story", FT, tallest); 2]
        }
    };
    Ok(lengths.map(|length| factor * length))
}

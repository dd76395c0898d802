//! What the searches share: binding vibration, and the thickness that punching shear costs.

use super::Floor;
use crate::input::Axis;
use crate::members::slab_frame::FrameSupport;
use crate::sheet::{CheckKind, Refusal, Sheet, Term, text};
use crate::units::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Found {
    Design,
    /// Every check holds but those of binding vibration.
    WithoutVibration,
    Nothing,
}

impl Found {
    pub fn of(passes: bool) -> Self {
        if passes { Self::Design } else { Self::Nothing }
    }

    /// The sheet that tries candidates as this search did.
    pub fn as_searched(self, sheet: Sheet<'_>) -> Sheet<'_> {
        if self == Self::Design { sheet } else { sheet.waiving(CheckKind::Vibration) }
    }
}

impl<'s> Floor<'s> {
    /// The first candidate that passes; or else the first that passes without binding vibration; or else the last.
    pub fn search<C: Copy, T>(
        &self,
        sheet: Sheet<'s>,
        candidates: &[C],
        attempt: impl Fn(Sheet<'s>, C) -> Result<T, Refusal>,
    ) -> Option<(C, Found)> {
        let first_passing = |sheet: Sheet<'s>| sheet.first_passing(candidates.iter().copied(), &attempt);
        let (candidate, passes) = first_passing(sheet)?;
        if passes {
            return Some((candidate, Found::Design));
        }
        let lenient = self.criteria.vibration.binds.then(|| first_passing(sheet.waiving(CheckKind::Vibration))).flatten();
        match lenient {
            Some((lenient, true)) => Some((lenient, Found::WithoutVibration)),
            _ => Some((candidate, Found::Nothing)),
        }
    }

    /// The name of the column at `support` of the designed frame along `axis`: "B2".
    pub fn column_name(&self, FrameSupport { axis, support }: FrameSupport) -> String {
        let [x, y] = axis.point(support, self.grid.wider_line(axis.across()).index);
        format!("{}{}", Axis::Y.line_name(y), Axis::X.line_name(x))
    }
}

pub fn warn_of_unmet_vibration(sheet: Sheet<'_>) {
    sheet.warn("The search found no sizes that meet the vibration criteria. The design that satisfies the other checks is reported.");
}

/// A slab that passes every check but those of punching shear and moment transfer.
pub struct WithoutPunching {
    /// In inches.
    pub thickness: f64,
    pub failing: Vec<FrameSupport>,
    pub has_drops: bool,
}

impl WithoutPunching {
    /// Records `slab.h_without_punching` and names the remedies, if the `reported` slab is thicker or is no design.
    pub fn record<'s>(&self, sheet: Sheet<'s>, floor: &Floor<'s>, reported: Term<'s>, found: Found) {
        if found != Found::Nothing && at_most(reported.base(), self.thickness) {
            return;
        }
        let title = "Slab thickness required by all checks except punching shear";
        let thickness = sheet.scope("slab", "").solved("h_without_punching as h_0", title, IN, self.thickness * IN, &[reported]);
        let mut columns: Vec<_> = self.failing.iter().map(|&column| floor.column_name(column)).collect();
        columns.sort();
        columns.dedup();
        let place = match columns.len() {
            0 => String::new(),
            1 => format!(" at column {}", columns[0]),
            _ => format!(" at columns {}", columns.join(", ")),
        };
        let drops = if self.has_drops { "" } else { "drop panels, " };
        sheet.warn(text!(
            "Punching shear",
            place,
            " governs the slab thickness: ",
            thickness,
            " satisfies the other checks. ",
            format_args!("The usual remedies are headed shear studs, {drops}an edge beam or larger columns.")
        ));
    }
}

//! Cast-in-place reinforced concrete floors.

mod input;
mod one_way;

mod two_way;

pub use input::{flat_plate, flat_slab, one_way_slab, slab_on_beams};

use super::Floor;
use crate::members::concrete::{Common, Materials};
use crate::sheet::{CheckKind, Refusal, Sheet, Term, UnmetAdvice, text};
use crate::units::*;

/// What every concrete floor is made of and stands on.
#[derive(Clone, Copy)]
struct Site<'a, 's> {
    floor: &'a Floor<'s>,
    materials: Materials<'a, 's>,
    /// The columns' size along each axis.
    column: [Term<'s>; 2],
    story_height: Term<'s>,
}

impl<'a, 's> Site<'a, 's> {
    fn record(sheet: Sheet<'s>, input: &'a Common, floor: &'a Floor<'s>) -> Result<Self, Refusal> {
        let column = floor.continuous_columns()?;
        let story_height = floor.grid.story_height()?;
        let materials = Materials::record(sheet, input, floor.basis())?;
        sheet
            .not_checked("Edge frames, edge beams and their torsion, corner columns, openings, and point, lateral and construction loads.");
        sheet.not_checked(
            "Bar cutoffs, development lengths and structural integrity reinforcement. No shear reinforcement is used in slabs.",
        );
        Ok(Self { floor, materials, column, story_height })
    }
}

/// Gives both figures of the worst deflection of each kind that is only advice, and is over its limit.
fn warn_of_unmet_deflections(sheet: Sheet<'_>) {
    let kinds = [
        (CheckKind::TotalDeflection, "long-term and live load deflection"),
        (CheckKind::DeflectionAfterFinishes, "deflection after attachment of nonstructural elements"),
    ];
    for (kind, name) in kinds {
        if let Some(UnmetAdvice { place, demand, capacity }) = sheet.worst_unmet_advice(kind) {
            let acceptance = ". The code accepts the slab by its minimum thickness.";
            sheet.warn(text!("The ", name, " of the ", place, " is ", demand, ", over its limit of ", capacity, acceptance));
        }
    }
}

/// Where only the deflection after finishes makes a designed slab thicker than `thinner`.
fn note_thickness_for_finishes(sheet: Sheet<'_>, thinner: f64) {
    sheet.warn(text!(
        "Deflection after attachment of nonstructural elements sets the slab thickness. The code permits ",
        thinner * IN,
        ", which has its minimum thickness, and such a slab is usually cambered."
    ));
}

fn note_deflection_rules(sheet: Sheet<'_>) {
    sheet.note("Long-term deflection is 2 times that under the dead load and a sustained quarter of the live load. The total that is checked adds the live load deflection to it, and excludes the immediate dead load deflection. Nonstructural elements are assumed to be attached at three months, when half of the long-term deflection has occurred.");
    sheet.note("The code accepts either the minimum thickness or a calculated deflection. Nonstructural elements likely to be damaged by deflection require a limit of L/480.");
}

/// Once the last candidate has been recorded. A search has rules of its own, so that candidate may still pass the code's checks.
fn warn_of_failed_search(sheet: Sheet<'_>) {
    match sheet.holds() {
        true => sheet.warn("No size meets the search's own rules for minimum thickness, deflection and congestion. The last one tried is reported: it satisfies all required checks, but is not an economical design."),
        false => sheet.warn_of_no_design(),
    }
}

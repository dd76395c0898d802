//! What stands on a sheet beside the steps: headings, remarks, tables, figures and the member schedule.

use std::fmt::Display;

use super::sketch::Figure;
use super::{Cell, Item, Placement, Remark, RemarkKind, ScheduleLine, Sheet, Table, ToText};

impl Sheet<'_> {
    /// Starts a numbered section of the appendix, usually one member.
    pub fn section(self, title: impl ToText) {
        self.write(|| Item::Section(title.to_text()));
    }

    pub fn heading(self, title: impl ToText) {
        self.write(|| Item::Heading(title.to_text()));
    }

    /// A heading that names this place.
    pub fn announce(self) -> Self {
        self.write(|| Item::PlaceHeading);
        self
    }

    /// A sentence that explains the lines around it.
    pub fn note(self, text: impl ToText) {
        self.remark(RemarkKind::Note, text);
    }

    /// A sentence that the reader must not miss. The chapter, the summary and the terminal repeat it.
    pub fn warn(self, text: impl ToText) {
        self.remark(RemarkKind::Warning, text);
    }

    /// A warning, with a `hint` for the author that names a key.
    pub fn warn_with_hint(self, text: impl ToText, hint: &'static str) {
        self.write(|| Item::Remark(Remark { kind: RemarkKind::Warning, text: text.to_text(), hint: Some(hint) }));
    }

    /// Makes the system conditional. `text` says what is not shown, and what would clear that.
    pub fn conditional(self, text: impl ToText, hint: Option<&'static str>) {
        self.write(|| Item::Remark(Remark { kind: RemarkKind::Condition, text: text.to_text(), hint }));
    }

    pub fn warn_of_no_design(self) {
        self.warn("The search found no sizes that pass every check. The last candidate is reported, with the checks that fail.");
    }

    /// A sentence that lists what the method leaves to the engineer, for the appendix of assumptions.
    pub fn not_checked(self, text: impl ToText) {
        self.remark(RemarkKind::NotChecked, text);
    }

    /// A sentence that names figures which were not confirmed against their source.
    pub fn unconfirmed(self, text: impl ToText) {
        self.remark(RemarkKind::Unconfirmed, text);
    }

    pub(super) fn remark(self, kind: RemarkKind, text: impl ToText) {
        self.write(|| Item::Remark(Remark { kind, text: text.to_text(), hint: None }));
    }

    pub fn table(self, placement: Placement, table: impl FnOnce() -> Table) {
        self.write(|| Item::Table(placement, table()));
    }

    pub fn figure(self, placement: Placement, figure: impl FnOnce() -> Figure) {
        self.write(|| Item::Figure(placement, figure().into()));
    }

    /// Adds this sheet's member to the member schedule.
    pub fn schedule(self, name: impl Display, size: impl ToText, details: impl ToText, designed: bool) {
        self.write(|| Item::Schedule(ScheduleLine { name: name.to_string(), size: size.to_text(), details: details.to_text(), designed }));
    }

    /// Of several like places, each with how hard it works, a standard report works out only the hardest.
    /// Give the others a table. A place inside one of them may be singled out again by another call.
    pub fn work_out_governing(self, places: impl IntoIterator<Item = (Self, f64)>) {
        if !self.is_recording() {
            return;
        }
        let places: Vec<_> = places.into_iter().map(|(place, severity)| (place.scope as usize, severity)).collect();
        let hardest = places.iter().map(|(_, severity)| *severity).fold(f64::NEG_INFINITY, f64::max);
        let governing = places.iter().position(|(_, severity)| crate::units::at_most(hardest, *severity));
        let mut record = self.recorder.record.borrow_mut();
        for (index, (scope, _)) in places.into_iter().enumerate() {
            *record.worked_out.entry(scope).or_default() |= Some(index) == governing;
        }
    }
}

/// Like places, such as the supports of a frame. A standard report works out the one that governs, and a table gives them all.
#[derive(Default)]
pub struct Places<'s> {
    places: Vec<Place<'s>>,
    rows: Vec<Vec<Cell>>,
}

struct Place<'s> {
    sheet: Sheet<'s>,
    kind: usize,
    severity: f64,
}

impl<'s> Places<'s> {
    /// The place's name becomes the first cell of its row.
    pub fn add(&mut self, place: Sheet<'s>, severity: f64, row: impl FnOnce() -> Vec<Cell>) {
        self.add_of_kind(0, place, severity, row);
    }

    /// For places whose formulas differ, such as edge and interior columns. The one that governs each `kind` is worked out.
    pub fn add_of_kind(&mut self, kind: usize, place: Sheet<'s>, severity: f64, row: impl FnOnce() -> Vec<Cell>) {
        if place.is_recording() {
            self.places.push(Place { sheet: place, kind, severity });
            self.rows.push([Cell::Place(place.scope as usize)].into_iter().chain(row()).collect());
        }
    }

    /// `columns` are those after the places' names.
    pub fn finish(self, sheet: Sheet<'s>, placement: Placement, caption: impl ToText, columns: &[&str]) {
        if !self.places.is_empty() {
            for kind in 0..=self.places.iter().map(|place| place.kind).max().unwrap_or(0) {
                sheet.work_out_governing(self.places.iter().filter(|place| place.kind == kind).map(|place| (place.sheet, place.severity)));
            }
            sheet.table(placement, || Table::new(caption, &[&["Location"], columns].concat(), self.rows));
        }
    }
}

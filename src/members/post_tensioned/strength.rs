//! The flexural strength of a frame: the order of its checks, the design moment that they share, and their tables.

use super::bars::Bonded;
use super::{Bars, CheckedColumn, Tendons};
use crate::analysis::Ends;
use crate::codes::aci318::{Band, Bands, MildSteel, Prestress};
use crate::members::continuous::{span_sheet, support_sheet};
use crate::sheet::{Cell, Placement, Places, Refusal, Sheet, Table, Term};
use crate::units::*;

/// Gathers the checks of one or more frames.
#[derive(Default)]
pub struct StrengthTables<'s> {
    pub(super) moments: Vec<Vec<Cell>>,
    pub(super) supports: Places<'s>,
    pub(super) spans: Places<'s>,
    pub(super) reversals: Places<'s>,
}

impl<'s> StrengthTables<'s> {
    pub fn finish(self, system: Sheet<'s>) {
        system.heading("Summary of all sections");
        let caption = "Moments at the governing face of each support, and the service stress";
        let columns = ["Location", "Dead", "Live", "Balanced", "Secondary", "Factored", "Top stress"];
        system.table(Placement::Appendix, || Table::new(caption, &columns, self.moments));

        let columns = ["Reinforcement", "Strength", "Flexure", "Minimum reinforcement", "Moment transfer"];
        self.supports.finish(system, Placement::Appendix, "Strength at the supports", &columns);

        let columns = ["Dead", "Factored", "Bottom stress", "Reinforcement", "Strength", "Flexure", "Minimum reinforcement"];
        self.spans.finish(system, Placement::Appendix, "Strength in the spans", &columns);

        let caption = "Moment reversal. Where negative moment occurs at midspan, the top reinforcement must be continuous";
        self.reversals.finish(system, Placement::Appendix, caption, &["Governing case", "Moment", "Strength", "Check"]);
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Bending {
    Sagging,
    Hogging,
}

/// Where a frame's strength is taken.
#[derive(Clone, Copy)]
pub enum Location {
    Support(usize),
    Midspan(usize),
}

impl<'s> Tendons<'_, 's> {
    /// Checks every support and span, with the given bars or else the fewest that pass.
    pub fn check_strength(
        &self,
        system: Sheet<'s>,
        columns: &[CheckedColumn<'s>],
        tables: &mut StrengthTables<'s>,
    ) -> Result<Bars<'s>, Refusal> {
        let sheet = self.frame.sheet(system);
        let mut bars = Bars::default();
        for (support, column) in columns.iter().enumerate() {
            bars.supports.push(self.check_support(support_sheet(sheet, support).announce(), support, column.transfer, tables)?);
        }
        for span in 0..self.spans.len() {
            let bottom = self.check_span(span_sheet(sheet, span).announce(), span, &mut tables.spans)?;
            let top = Ends { left: bars.supports[span], right: bars.supports[span + 1] };
            self.check_worst_reversal(span_sheet(sheet, span), span, top, bottom, &mut tables.reversals);
            bars.spans.push(bottom);
        }
        if sheet.is_recording() {
            sheet.designed(&self.frame.input.top_bars, bars.supports.iter().map(Bonded::spelling).collect::<Vec<_>>());
            sheet.designed(&self.frame.input.bottom_bars, bars.spans.iter().map(Bonded::spelling).collect::<Vec<_>>());
        }
        Ok(bars)
    }

    /// The concrete from the compression face inward.
    fn concrete(&self, bending: Bending) -> Bands<'s> {
        let frame = self.frame;
        let fc = frame.slab.materials.fc;
        let t = frame.slab.thickness;
        let slab = Band { thickness: t, width: frame.line.width, fc };
        let stem = frame.section.band.map(|band| Band { thickness: band.depth - t, width: band.width, fc });
        let mut bands: Vec<_> = [slab].into_iter().chain(stem).collect();
        if bending == Bending::Hogging {
            bands.reverse();
        }
        Bands { bands, beta1: frame.slab.materials.beta1 }
    }

    /// Records `phiMn`.
    pub(super) fn design_moment(&self, sheet: Sheet<'s>, location: Location, bending: Bending, bars: Option<MildSteel<'s>>) -> Term<'s> {
        let frame = self.frame;
        let (height, length) = match location {
            Location::Support(support) => (self.height(support), frame.longer_span_at(support)),
            Location::Midspan(span) => (self.spans[span].low, frame.line.spans[span]),
        };
        let depth = match bending {
            Bending::Sagging => frame.section.depth - height,
            Bending::Hogging => height,
        };
        let depth = sheet.step("dp", "Effective depth to the tendons", IN, depth);
        let tendons = Prestress { area: self.area, depth, stress: frame.slab.materials.tendon_stress };
        let code = frame.slab.basis.codes.concrete;
        let strength = code.unbonded_strength(sheet, &self.concrete(bending), tendons, bars, length / frame.section.depth);
        sheet.step("phiMn", "Design flexural strength", KIP_FT, strength.design())
    }
}

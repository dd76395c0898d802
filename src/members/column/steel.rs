//! A W column.

use super::input::SteelColumn;
use super::{CheckedColumn, Column};
use crate::catalog::WShape;
use crate::codes::aisc360::{AxialStrength, EffectiveLengths, Steel, WSection};
use crate::members::w_beam::draw_w;
use crate::sheet::sketch::{Extent, Figure, Length, Point, Section, Sketch, inches, point};
use crate::sheet::unused::{present, warn_of_unused};
use crate::sheet::{Placement, Refusal, Sheet, text};
use crate::units::*;

impl SteelColumn {
    /// Checks the given shape, or else the lightest that passes.
    pub fn record<'s>(&self, sheet: Sheet<'s>, column: &Column<'_, 's>) -> Result<CheckedColumn<'s>, Refusal> {
        let steel = column.codes.steel.steel(sheet, &self.fy);
        if self.section.given.is_some() {
            warn_of_unused(sheet, "because the section is specified", [present(self.family.as_ref())]);
        }
        let suits = |shape: &&WShape| match (self.section.given, &self.family) {
            (Some(given), _) => given == *shape,
            (None, Some(family)) => shape.nominal_depth() == family.value,
            (None, None) => (8..=14).contains(&shape.nominal_depth()),
        };
        // The advisory limit on slenderness steers this search too.
        let passing = WShape::all().iter().filter(suits).find(|shape| sheet.trial(|sheet| check(sheet, column, steel, shape)).1.advice_met);
        let shape = passing
            .or_else(|| WShape::all().iter().rfind(suits))
            .ok_or_else(|| self.section.key.refuse("no shape suits", "give a `section`"))?;
        if passing.is_none() && self.section.is_designed() {
            sheet.warn_of_no_design();
        }
        sheet.designed(&self.section, shape.name.as_str());
        sheet.schedule(column.name, shape.label(), text!("Fy = ", steel.fy), self.section.is_designed());
        sheet.figure(Placement::Appendix, || Figure::new(text!(column.name, ": section"), Sketch::Section(drawing(shape))));
        Ok(check(sheet, column, steel, shape))
    }
}

fn check<'s>(sheet: Sheet<'s>, column: &Column<'_, 's>, steel: Steel<'s>, shape: &'static WShape) -> CheckedColumn<'s> {
    let code = column.codes.steel;
    let section = WSection::record(sheet, shape);
    let load = (column.load)(sheet, section.weight);
    sheet.heading("Axial strength");
    sheet.note("The column is assumed to be braced against twist at every weak-axis brace.");
    let [strong, weak] = column.effective_lengths;
    let AxialStrength { slenderness, design_strength } =
        code.compressive_strength(sheet, &section, steel, EffectiveLengths { strong, weak });
    sheet.cite(code.at("§E3, §E7")).check("axial", "Axial strength", load.factored, design_strength);
    let advice = sheet.cite(code.at("§E2")).advisory_if(true);
    advice.check(
        "slenderness",
        "Slenderness ratio",
        slenderness,
        advice.listed("KLr_max as λ_max", "Recommended maximum slenderness ratio", NUMBER, crate::codes::aisc360::RECOMMENDED_SLENDERNESS),
    );
    CheckedColumn { load, self_weight: section.weight }
}

fn drawing(shape: &WShape) -> Section {
    let depth = inches(shape.d);
    let widths = vec![Extent::centered(Length::ZERO, inches(shape.bf))];
    let mut section = Section { widths, heights: vec![Extent::below_top(depth)], ..Section::default() };
    draw_w(&mut section, shape, Point::default());
    section.callout(point(Length::ZERO, -depth / 2.0), shape.label());
    section
}

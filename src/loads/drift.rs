//! A snow drift against a roof step or a parapet.

use crate::codes::Asce7;
use crate::codes::asce7::{DriftSide, SnowSite};
use crate::input::*;
use crate::sheet::sketch::{Figure, Length, Material, Section, Sketch, Weight, extent, inches, point};
use crate::sheet::{Condition, Given, Notate, Placement, Sheet, Table, Term, max, min, row, text};
use crate::units::*;

block! {
    #[derive(Debug)]
    pub struct Drift {
        /// Its name in the report.
        name: Option<String> = short_text().optional(),
        /// The height of the step or parapet.
        height: Given = measure(FT, 0.1, 1000.0),
        /// The length of the upper roof. Leave it out for a parapet.
        upper_length: Option<Given> = measure(FT, 1.0, 5000.0).optional(),
        /// The length of the lower roof.
        lower_length: Given = measure(FT, 1.0, 5000.0),
    }
}

/// The snow that a drift lies on.
#[derive(Clone, Copy)]
pub struct Balanced<'s> {
    pub site: SnowSite<'s>,
    pub load: Term<'s>,
    pub depth: Term<'s>,
}

/// A step, and the drifts that the wind would build on each side if it were tall enough.
struct RoofStep<'s> {
    height: Term<'s>,
    /// Above the balanced snow.
    clear: Term<'s>,
    leeward: Term<'s>,
    windward: Term<'s>,
}

/// The higher drift, cut off at the top of the step.
struct DriftSize<'s> {
    height: Term<'s>,
    width: Term<'s>,
    windward_width: Term<'s>,
}

/// A row of the table of drifts.
pub struct DriftCase<'s> {
    /// Empty for a drift's second case.
    name: String,
    /// None where no drift forms.
    side: Option<DriftSide>,
    height: Term<'s>,
    width: Term<'s>,
    /// Only for a windward drift that is cut off.
    uncut_width: Option<Term<'s>>,
    surcharge: Term<'s>,
    peak: Term<'s>,
}

impl Drift {
    pub fn record<'s>(&self, sheet: Sheet<'s>, code: Asce7, id: &str, balanced: Balanced<'s>) -> Vec<DriftCase<'s>> {
        let name = self.name.clone().unwrap_or_else(|| title_of(id));
        let cited = sheet.cite(code.drifts());
        sheet.section(format_args!("Drift: {name}"));
        let step = self.record_step(sheet, code, balanced);
        let forms = Asce7::drift_forms(balanced.site, step.clear, balanced.depth);
        let DriftSize { height, width, windward_width } = step.record_drift(sheet, code, forms);
        let uncut_width = if forms.holds { code.uncut_drift_width(sheet, step.windward, step.clear) } else { None };
        let surcharge = cited.step("pd", "Drift surcharge", PSF, balanced.site.density * height);
        let peak = sheet.step("peak as p_peak", "Peak load", PSF, balanced.load + surcharge);

        let side = forms.holds.then_some(if step.is_leeward_higher().holds { DriftSide::Leeward } else { DriftSide::Windward });
        let own_uncut_width = uncut_width.filter(|_| side == Some(DriftSide::Windward));
        let mut cases = vec![DriftCase { name: name.clone(), side, height, width, uncut_width: own_uncut_width, surcharge, peak }];
        if side == Some(DriftSide::Leeward) && code.checks_both_drifts() {
            let height = cited.step("hd_other as h_d2", "Windward drift height, as a separate case", FT, min(step.windward, step.clear));
            let surcharge = cited.step("pd_windward as p_d2", "Windward drift surcharge", PSF, balanced.site.density * height);
            let peak = sheet.step("peak_windward as p_peak2", "Windward drift peak load", PSF, balanced.load + surcharge);
            let side = Some(DriftSide::Windward);
            cases.push(DriftCase { name: String::new(), side, height, width: windward_width, uncut_width, surcharge, peak });
        }
        if forms.holds {
            let sketch = || Sketch::Section(self.drawing(&step, balanced, &cases[0]));
            sheet.figure(Placement::Chapter, || Figure::new(format!("Snow drift: {name}"), sketch()));
        }
        cases
    }

    fn record_step<'s>(&self, sheet: Sheet<'s>, code: Asce7, balanced: Balanced<'s>) -> RoofStep<'s> {
        let height = sheet.input("height as h_r", "Roof step height", FT, &self.height);
        let upper = self.upper_length.as_ref().map(|length| sheet.input("upper_length as l_u", "Upper roof length", FT, length));
        let lower = sheet.input("lower_length as l_l", "Lower roof length", FT, &self.lower_length);
        let clear = sheet.cite(code.drifts()).step("hc", "Clear height above the balanced snow", FT, height - balanced.depth);
        let cited = sheet.cite(code.drift_heights());
        let leeward = upper.map_or(0.0.into(), |upper| code.leeward_drift_height(balanced.site, upper, lower));
        let leeward = cited.step("hd_leeward as h_d,lee", "Leeward drift height", FT, leeward);
        let windward = code.windward_drift_height(balanced.site, lower);
        let windward = cited.step("hd_windward as h_d,wind", "Windward drift height", FT, windward);
        RoofStep { height, clear, leeward, windward }
    }

    fn drawing(&self, step: &RoofStep<'_>, balanced: Balanced<'_>, drift: &DriftCase<'_>) -> Section {
        let zero = Length::ZERO;
        let depth = Length::of(balanced.depth);
        let crest = depth + drift.height.into();
        let width = Length::of(drift.width);
        let length = 1.5 * width.max(inches(24.0));
        let behind = if self.upper_length.is_none() { -0.05 * length } else { -0.25 * length };
        // A tall wall is cut off, so that the drift can be seen.
        let wall = Length::of(step.height).min(2.0 * crest);
        let mut section = Section { widths: vec![extent(zero, width)], ..Section::default() };
        section.rectangle(Material::Beyond, point(behind, wall), point(zero, zero));
        section.rectangle(Material::Concrete, point(behind, zero), point(length, -0.02 * length));
        let outline = [point(zero, zero), point(zero, crest), point(width, depth), point(length, depth), point(length, zero)];
        section.polygon(Material::Zone, outline);
        section.line(Weight::Light, outline);
        section.callout(point(zero, crest), text!("Drift ", drift.height.feet_and_inches(), " high, peak load ", drift.peak));
        section.callout(
            point(0.9 * length, depth / 2.0),
            text!("Flat-roof snow ", balanced.depth.feet_and_inches(), " deep, ", balanced.load),
        );
        section
    }
}

impl<'s> RoofStep<'s> {
    fn is_leeward_higher(&self) -> Condition<'s> {
        self.leeward.at_least(self.windward)
    }

    fn record_drift(&self, sheet: Sheet<'s>, code: Asce7, forms: Condition<'s>) -> DriftSize<'s> {
        let Self { clear, leeward, windward, .. } = *self;
        let decided = sheet.cite(code.drifts()).because(forms);
        let windward_name = "w_windward as w_wind";
        let windward_title = "Windward drift width";
        if !forms.holds {
            return DriftSize {
                height: decided.step("hd", "No drift forms", FT, 0.0),
                windward_width: decided.step(windward_name, windward_title, FT, 0.0),
                width: decided.step("w", "Drift width", FT, 0.0),
            };
        }
        let height = decided.step("hd", "Drift height", FT, min(max(leeward, windward), clear));
        let windward_width = code.drift_width(sheet, windward_name, windward_title, DriftSide::Windward, windward, clear);
        let is_leeward = self.is_leeward_higher();
        let width = match is_leeward.holds {
            true => code.drift_width(sheet, "w", "Leeward drift width, governing", DriftSide::Leeward, leeward, clear),
            false => sheet.because(is_leeward).step("w", "Governing drift width", FT, windward_width),
        };
        DriftSize { height, width, windward_width }
    }
}

pub fn drift_table(cases: &[DriftCase<'_>]) -> Table {
    let is_any_cut = cases.iter().any(|case| case.uncut_width.is_some());
    let mut caption = String::from("Snow drifts, which add to the flat-roof load");
    let mut columns = vec!["Drift", "Side", "Height", "Width"];
    if is_any_cut {
        caption += ". A windward drift with an uncut width is cut off at the clear height, and the standard may intend that greater width";
        columns.push("Uncut width");
    }
    columns.extend(["Surcharge", "Peak load"]);
    let row = |case: &DriftCase<'_>| {
        let side = match case.side {
            Some(DriftSide::Leeward) => "Leeward",
            Some(DriftSide::Windward) => "Windward",
            None => "None forms",
        };
        let mut cells = row![case.name.as_str(), side, case.height.amount(), case.width.amount()];
        if is_any_cut {
            cells.extend(row![case.uncut_width.map(Term::amount)]);
        }
        cells.extend(row![case.surcharge.amount(), case.peak.amount()]);
        cells
    };
    Table::new(caption, &columns, cases.iter().map(row))
}

//! Snow on the flat roof, and drifts against steps and parapets.

use crate::codes::asce7::SnowSite;
use crate::codes::{Asce7, RiskCategory};
use crate::input::*;
use crate::sheet::sketch::{Figure, Material, Section, Shape, Sketch};
use crate::sheet::unused::{stated, warn_of_unused};
use crate::sheet::{Given, Input, Part, Placement, Refusal, Sheet, Table, Term, max, min, row};
use crate::units::*;

block! {
    #[derive(Debug)]
    pub struct SnowInput {
        /// The ground snow load pg. Under ASCE 7-22 it is the strength-level value for the risk category.
        ground: Given = measure(PSF, 0.0, 600.0),
        /// The exposure factor.
        exposure "Ce": Given = number(0.7, 1.3).or("1.0"),
        /// The thermal factor: by default 1.0, or 1.2 under ASCE 7-22.
        thermal "Ct": Option<Given> = number(0.85, 1.3).optional(),
        /// The winter wind parameter, which drifts need under ASCE 7-22.
        winter_wind "W2": Input<Option<Given>> = number(0.05, 1.0).optional().keyed(),
        /// Roof steps and parapets, each under an id.
        drifts: Named<Drift> = named(Drift::rule(), 50).ensure(ensure_ids).or_empty(),
    }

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

#[derive(Clone, Copy)]
pub struct Snow<'s> {
    pub flat_roof: Term<'s>,
    pub design: Term<'s>,
}

/// The snow that a drift lies on.
#[derive(Clone, Copy)]
struct Balanced<'s> {
    site: SnowSite<'s>,
    load: Term<'s>,
    depth: Term<'s>,
}

/// A row of the table of drifts.
struct DriftCase<'s> {
    /// Empty for a drift's second case.
    name: String,
    side: &'static str,
    height: Term<'s>,
    width: Term<'s>,
    /// Only for a windward drift that is cut off.
    uncut_width: Option<Term<'s>>,
    surcharge: Term<'s>,
    peak: Term<'s>,
}

impl SnowInput {
    pub fn record<'s>(&self, sheet: Sheet<'s>, code: Asce7, risk: RiskCategory) -> Result<Snow<'s>, Refusal> {
        let sheet = sheet.part(Part::Snow);
        sheet.section("Snow on the flat roof");
        let ground = sheet.input("pg", "Ground snow load", PSF, &self.ground);
        let exposure = sheet.input("Ce", "Exposure factor", NUMBER, &self.exposure);
        let thermal = match &self.thermal {
            Some(given) => sheet.input("Ct", "Thermal factor", NUMBER, given),
            None => sheet.assumed("Ct", "Thermal factor", NUMBER, code.usual_thermal_factor()),
        };
        let winter_wind = match (&self.winter_wind.value, code.checks_both_drifts()) {
            (Some(_), false) => {
                return Err(self.winter_wind.key.refuse(format!("{} has no W2", code.name()), "remove it, or use ASCE 7-22"));
            }
            (None, true) if !self.drifts.is_empty() => {
                return Err(self.winter_wind.key.refuse("drifts need it under ASCE 7-22", "read it from Fig. 7.6-1"));
            }
            (given, _) => given.as_ref().map(|given| sheet.input("W2", "Winter wind parameter", NUMBER, given)),
        };
        let importance = code.snow_importance(sheet, risk);
        let [flat_roof, design] = code.roof_snow(sheet, risk, exposure * thermal, importance, ground);
        let density = code.snow_density(sheet, ground);
        let depth = sheet.cite(code.drifts()).step("hb", "Depth of the balanced snow", FT, flat_roof / density);
        sheet.not_checked("Sloped, sliding, unbalanced and partial snow loads.");
        sheet.table(Placement::Chapter, || {
            let rows =
                [("Ground snow load", ground), ("Flat-roof snow load", flat_roof), ("Design snow load", design), ("Density", density)];
            Table::new("Snow on the flat roof", &["Quantity", "Value"], rows.map(|(name, value)| row![name, value])).emphasize(Some(2))
        });

        let balanced = Balanced { site: SnowSite { ground, importance, density, winter_wind }, load: flat_roof, depth };
        let cases: Vec<_> = self.drifts.iter().flat_map(|(id, drift)| drift.record(sheet.scope(id, ""), code, id, balanced)).collect();
        if cases.is_empty() {
            warn_of_unused(sheet, "because no drift is listed", [stated(&self.winter_wind)]);
        } else {
            sheet.table(Placement::Chapter, || drift_table(&cases));
        }
        Ok(Snow { flat_roof, design })
    }
}

fn drift_table(cases: &[DriftCase<'_>]) -> Table {
    let is_any_cut = cases.iter().any(|case| case.uncut_width.is_some());
    let mut caption = String::from("Snow drifts, which add to the flat-roof load");
    let mut columns = vec!["Drift", "Side", "Height", "Width"];
    if is_any_cut {
        caption += ". A windward drift with an uncut width is cut off at the clear height, and the standard may intend that greater width";
        columns.push("Uncut width");
    }
    columns.extend(["Surcharge", "Peak load"]);
    let row = |case: &DriftCase<'_>| {
        let mut cells = row![case.name.as_str(), case.side, case.height.amount(), case.width.amount()];
        if is_any_cut {
            cells.extend(row![case.uncut_width.map(Term::amount)]);
        }
        cells.extend(row![case.surcharge.amount(), case.peak.amount()]);
        cells
    };
    Table::new(caption, &columns, cases.iter().map(row))
}

impl Drift {
    fn record<'s>(&self, sheet: Sheet<'s>, code: Asce7, id: &str, balanced: Balanced<'s>) -> Vec<DriftCase<'s>> {
        let (name, site, cited) = (self.name.clone().unwrap_or_else(|| title_of(id)), balanced.site, sheet.cite(code.drifts()));
        sheet.section(format_args!("Drift: {name}"));
        let step = sheet.input("height as h_r", "Height of the step", FT, &self.height);
        let upper = self.upper_length.as_ref().map(|length| sheet.input("upper_length as l_u", "Length of the upper roof", FT, length));
        let lower = sheet.input("lower_length as l_l", "Length of the lower roof", FT, &self.lower_length);
        let clear = cited.step("hc", "Clear height above the snow", FT, step - balanced.depth);
        let heights = sheet.cite(code.drift_heights());
        let leeward = upper.map_or(0.0.into(), |upper| code.limit_leeward_drift(code.drift_height(site, upper), lower));
        let leeward = heights.step("hd_leeward as h_d,lee", "Height of the leeward drift", FT, leeward);
        let windward = heights.step("hd_windward as h_d,wind", "Height of the windward drift", FT, 0.75 * code.drift_height(site, lower));

        let forms = if site.ground.base() > 0.0 { clear.at_least(0.2 * balanced.depth) } else { site.ground.above(0.0 * PSF) };
        let is_leeward = leeward.at_least(windward);
        let (height, windward_width, width) = if forms.holds {
            let height = cited.because(forms).step("hd", "Height of the drift", FT, min(max(leeward, windward), clear));
            let windward_width = code.drift_width(sheet, "w_windward as w_wind", "Width of the windward drift", true, windward, clear);
            let width = match is_leeward.holds {
                true => code.drift_width(sheet, "w", "Width of the leeward drift, which is the higher", false, leeward, clear),
                false => sheet.because(is_leeward).step("w", "Width of the higher drift", FT, windward_width),
            };
            (height, windward_width, width)
        } else {
            let none = |name, title| cited.because(forms).step(name, title, FT, 0.0);
            (none("hd", "No drift forms"), none("w_windward as w_wind", "Width of the windward drift"), none("w", "Width of the drift"))
        };
        let uncut_width = if forms.holds { code.uncut_drift_width(sheet, windward, clear) } else { None };
        let surcharge = cited.step("pd", "Drift surcharge", PSF, site.density * height);
        let peak = sheet.step("peak as p_peak", "Peak load", PSF, balanced.load + surcharge);
        let side = if !forms.holds {
            "None forms"
        } else if is_leeward.holds {
            "Leeward"
        } else {
            "Windward"
        };
        let own_uncut_width = uncut_width.filter(|_| !is_leeward.holds);
        let mut cases = vec![DriftCase { name: name.clone(), side, height, width, uncut_width: own_uncut_width, surcharge, peak }];
        if forms.holds && code.checks_both_drifts() && is_leeward.holds {
            let height = cited.step("hd_other as h_d2", "Height of the windward drift, a case of its own", FT, min(windward, clear));
            let surcharge = cited.step("pd_windward as p_d2", "Its surcharge", PSF, site.density * height);
            let peak = sheet.step("peak_windward as p_peak2", "Its peak load", PSF, balanced.load + surcharge);
            cases.push(DriftCase { name: String::new(), side: "Windward", height, width: windward_width, uncut_width, surcharge, peak });
        }
        if forms.holds {
            let sketch =
                || Sketch::Section(drawing([step, balanced.depth, height, width].map(Term::base), upper.is_none(), [balanced.load, peak]));
            sheet.figure(Placement::Chapter, || Figure::new(format!("Snow drift: {name}"), sketch()));
        }
        cases
    }
}

fn drawing([step, depth, height, width]: [f64; 4], is_parapet: bool, [balanced, peak]: [Term<'_>; 2]) -> Section {
    // A tall wall is cut off, so that the drift can be seen.
    let (length, wall) = (1.5 * width.max(24.0), step.min(2.0 * (depth + height)));
    let mut section = Section::default();
    section.rectangle(Material::Beyond, [-length * if is_parapet { 0.05 } else { 0.25 }, wall], [0.0, 0.0]);
    section.rectangle(Material::Concrete, [-length * if is_parapet { 0.05 } else { 0.25 }, 0.0], [length, -0.02 * length]);
    let outline = vec![[0.0, 0.0], [0.0, depth + height], [width, depth], [length, depth], [length, 0.0]];
    section.shapes.push(Shape::Polygon(Material::Zone, outline.clone()));
    section.shapes.push(Shape::Line(crate::sheet::sketch::Weight::Light, outline));
    section.callout([0.0, depth + height], format!("Drift {} high, peak load {peak}", print::feet_and_inches(height)));
    section.callout([0.9 * length, depth / 2.0], format!("Flat-roof snow {} deep, {balanced}", print::feet_and_inches(depth)));
    section.widths = vec![[0.0, width]];
    section
}

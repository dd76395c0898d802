//! The equivalent lateral force procedure: the period, the base shear, and its share at each level.

use super::hazard::Hazard;
use super::input::required;
use super::system::Factors;
use super::{BaseShear, SeismicInput, finish};
use crate::codes::Asce7;
use crate::codes::asce7::{SeismicResponse, WeightedLevel};
use crate::loads::levels::{Level, Weights};
use crate::loads::stories::StoryForces;
use crate::sheet::unused::{present, warn_of_unused};
use crate::sheet::{Placement, Refusal, Sheet, Table, Term, row, sum, text};
use crate::units::*;

impl SeismicInput {
    /// Records `W_omitted`, where levels that usually have partitions are weighed without any.
    fn warn_of_omitted_partitions<'s>(&self, sheet: Sheet<'s>, code: Asce7, weights: &[Weights<'s>]) {
        let areas: Vec<_> = weights.iter().filter_map(|weights| weights.bare_area).collect();
        if areas.is_empty() {
            let reason = "because every level has its own partitions, a specified weight, or a use without partitions";
            warn_of_unused(sheet, reason, [present(self.partitions.as_ref())]);
        }
        if self.partitions.is_some() || areas.is_empty() {
            return;
        }
        let clause = code.seismic_weight();
        let load = code.seismic_partitions();
        let omitted = sheet.cite(clause).step("W_omitted", "Partition weight not included in W", KIP, load * sum(areas));
        sheet.warn_with_hint(
            text!(
                "The effective seismic weight lacks ",
                omitted,
                " of partitions, at ",
                load,
                " on the levels that have no partition load (",
                clause,
                ")."
            ),
            "Specify `seismic.partitions`, as 0 psf if there are none.",
        );
    }

    pub(super) fn equivalent_force<'s>(
        &self,
        sheet: Sheet<'s>,
        code: Asce7,
        hazard: Hazard<'s>,
        levels: &[&Level<'s>],
        weights: &[Weights<'s>],
    ) -> Result<BaseShear<'s>, Refusal> {
        let Hazard { spectrum, category, importance, .. } = hazard;
        let system = self.lateral_system(sheet, hazard)?;
        sheet.heading("Equivalent lateral force");
        let height = sheet.step("hn", "Structural height", FT, sum(levels.last().map(|top| top.elevation)));
        let factors = self.factors(sheet, code, system, hazard)?;
        self.check_height(sheet, code, system, hazard, height)?;
        let analysis =
            self.period.as_ref().map(|period| sheet.input("period as T_calc", "Fundamental period from analysis", SECOND, period));
        let period = code.period(sheet, system, height, spectrum.sd1, analysis);
        // Without TL the forces can only be higher.
        if Asce7::needs_long_period_transition(period) && !hazard.has_lost_exemption {
            required(&self.transition, "a period over 4 s needs TL, from the map")?;
        }
        let transition = self.transition.value.as_ref().map(|given| sheet.input("TL", "Long-period transition period", SECOND, given));
        code.check_procedure(sheet, category, spectrum, height, period);
        let response = SeismicResponse { modification: factors.response, importance, period };
        let coefficient = code.response_coefficient(sheet, spectrum, response, transition);
        let by_level = weights.iter().map(|weights| weights.seismic).collect::<Vec<_>>();
        let weight = sheet.cite(code.seismic_weight()).step("W", "Effective seismic weight", KIP, sum(by_level.iter().copied()));
        if let Some(top) = levels.last().filter(|_| weight.base() <= 0.0) {
            return Err(top.key.refuse("the levels weigh nothing, so there is no seismic force to share", "give their loads"));
        }
        self.warn_of_omitted_partitions(sheet, code, weights);
        let shear = code.seismic_base_shear(sheet, coefficient, weight);
        let base = BaseShear { weight, coefficient, shear };

        let stories = distribute(sheet, code, levels, &by_level, shear, period);
        sheet.table(Placement::Chapter, || parameter_table(hazard, &factors, period, &base));
        finish(sheet, &stories, shear, &[("Weight", &by_level)]);
        Ok(base)
    }
}

/// Shares the base shear among the levels, by their weights and heights.
fn distribute<'a, 's>(
    sheet: Sheet<'s>,
    code: Asce7,
    levels: &'a [&'a Level<'s>],
    weights: &[Term<'s>],
    shear: Term<'s>,
    period: Term<'s>,
) -> StoryForces<'a, 's> {
    let exponent = code.distribution_exponent(sheet, period);
    let height = sum(levels.last().map(|top| top.elevation));
    let share = |(level, &weight): (&&Level<'s>, &Term<'s>)| {
        let place = level.place(sheet);
        let place = if level.elevation.at_least(height).holds { place } else { place.minor() };
        let weighted = WeightedLevel { weight, elevation: level.elevation }.weighted_height(exponent);
        place.step("wz as m", format_args!("Weighted height of {}", level.name), KIP, weighted)
    };
    let shares: Vec<_> = levels.iter().zip(weights).map(share).collect();
    let total = sheet.step("sum_wz as summ", "Sum of the weighted heights", KIP, sum(shares.iter().copied()));
    StoryForces::record(sheet, levels, |place, index| code.seismic_story_force(place, shear, shares[index] / total))
}

fn parameter_table(hazard: Hazard<'_>, factors: &Factors<'_>, period: Term<'_>, base: &BaseShear<'_>) -> Table {
    let mut rows = vec![
        row!["Design spectral acceleration at short periods, SDS", hazard.spectrum.sds],
        row!["Design spectral acceleration at 1 s, SD1", hazard.spectrum.sd1],
        row!["Response modification factor, R", factors.response],
    ];
    rows.extend(factors.overstrength.map(|factor| row!["Overstrength factor, Ω0", factor]));
    rows.extend(factors.deflection.map(|factor| row!["Deflection amplification factor, Cd", factor]));
    rows.extend([
        row!["Importance factor, Ie", hazard.importance],
        row!["Period, T", period],
        row!["Seismic response coefficient, Cs", base.coefficient],
        row!["Effective seismic weight, W", base.weight],
    ]);
    Table::new("Seismic parameters", &["Quantity", "Value"], rows)
}

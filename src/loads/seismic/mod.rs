//! Seismic story forces: by the rule for category A, or by the equivalent lateral force procedure.

use super::Levels;
use super::levels::{Level, Weights};
use super::stories::{GivenForces, StoryForces, forces_by_level, given_forces, loaded_levels, record_given};
use crate::codes::asce7::{DesignCategory, HeightLimit, LateralSystem, SiteClass, Spectrum, SwayKind};
use crate::codes::{Asce7, RiskCategory};
use crate::input::*;
use crate::sheet::unused::{present, stated, warn_of_unused};
use crate::sheet::{Given, Input, Key, Part, Placement, Refusal, Sheet, Table, Term, row, sum};
use crate::units::*;

block! {
    #[derive(Debug)]
    pub struct SeismicInput {
        /// The mapped short-period acceleration, in g. It may be left out where SMS and SM1 are given.
        ss "Ss": Input<Option<Given>> = acceleration().optional().keyed(),
        /// The mapped one-second acceleration, in g. Required unless `forces` are given.
        s1 "S1": Input<Option<Given>> = acceleration().optional().keyed(),
        /// The site class; by default D, or `default` under ASCE 7-22. Only that edition has BC, CD, DE and `default`.
        site_class: Input<Option<SiteClass>> = word(SiteClass::ALL.map(|class| (class.name(), class))).optional().keyed(),
        /// Whether the shear wave velocity was measured, which lowers the coefficients of site class B under ASCE 7-16.
        rock_measured: Input<bool> = flag().or("false").keyed(),
        /// The short-period acceleration at the site. With SM1 it replaces the site coefficients, and ASCE 7-22 requires both.
        sms "SMS": Input<Option<Given>> = acceleration().optional().keyed(),
        /// The one-second acceleration at the site.
        sm1 "SM1": Input<Option<Given>> = acceleration().optional().keyed(),
        /// The seismic force-resisting system. Required unless the rule for category A applies.
        system: Input<Option<&'static LateralSystem>> = word(LateralSystem::ALL.iter().map(|system| (system.name, system))).optional().keyed(),
        /// A response modification factor, in place of the system's own.
        response "R": Input<Option<Given>> = number(1.0, 8.5).optional().keyed(),
        /// A deflection amplification factor, in place of the system's own.
        deflection "Cd": Option<Given> = number(1.0, 8.0).optional(),
        /// An overstrength factor, in place of the system's own.
        overstrength "Omega0": Option<Given> = number(1.0, 8.0).optional(),
        /// The weight of partitions, for the seismic weight of the levels that have no partition load.
        partitions: Option<Given> = measure(PSF, 0.0, 50.0).optional(),
        /// The period from an analysis; by default the approximate one.
        period: Option<Given> = measure(SECOND, 0.01, 30.0).optional(),
        /// The long-period transition, which a period over 4 s needs.
        transition "TL": Input<Option<Given>> = measure(SECOND, 4.0, 16.0).optional().keyed(),
        /// `elf` takes the full procedure even in category A.
        procedure: Option<Input<()>> = word([("elf", ())]).keyed().optional(),
        /// Story forces from another analysis, by level.
        forces: Option<GivenForces> = given_forces(),
    }
}

/// Maps print these as `0.175 g` as often as `0.175`.
fn acceleration() -> Rule<Given> {
    let parse = |text: &str| within(text.trim_end_matches(['g', 'G']).trim_end(), &[(NUMBER, 0.001, 5.0)]);
    scalar(serde_json::json!({"type": ["number", "string"], "x-range": "0.001 to 5"}), parse).keyed()
}

/// R for a file that names no system because an earlier release put it in category A. No listed system has less.
const FALLBACK_RESPONSE: f64 = 1.5;

pub struct Seismic<'s> {
    pub shear: Term<'s>,
    /// None where the forces were given.
    basis: Option<Basis<'s>>,
}

struct Basis<'s> {
    /// The weight is the dead load alone, as in category A.
    is_dead_load: bool,
    weight: Term<'s>,
    coefficient: Term<'s>,
    /// The area that takes a system's weight, and the weight that it took.
    system_share: Option<(Term<'s>, Term<'s>)>,
}

/// What the site asks of the building.
#[derive(Clone, Copy)]
struct Hazard<'s> {
    spectrum: Spectrum<'s>,
    category: DesignCategory,
    importance: Term<'s>,
    /// The site is in category A by the earlier editions' rule alone. Its file built without a usable system, and must still build.
    has_lost_exemption: bool,
}

struct BaseShear<'s> {
    weight: Term<'s>,
    coefficient: Term<'s>,
    shear: Term<'s>,
}

/// The system's factors, as steps.
struct Factors<'s> {
    response: Term<'s>,
    overstrength: Option<Term<'s>>,
    deflection: Option<Term<'s>>,
}

const RESPONSE: &str = "Response modification factor";

impl<'s> Seismic<'s> {
    /// Records `ID.seismic.W` and `ID.seismic.V` for a system of this weight.
    pub fn with_system(&self, sheet: Sheet<'s>, system_weight: Term<'s>) {
        let (Some(basis), sheet) = (&self.basis, sheet.scope("seismic", "")) else { return };
        let change =
            basis.system_share.filter(|(_, base)| base.step() != system_weight.step()).map(|(area, base)| (system_weight - base) * area);
        let title = if basis.is_dead_load { "Dead load above grade with this floor" } else { "Effective seismic weight with this floor" };
        let weight = sheet.step("W as W_sys", title, KIP, sum([basis.weight].into_iter().chain(change)));
        sheet.step("V as V_sys", "Base shear with this floor", KIP, basis.coefficient * weight);
    }
}

fn required<'g, T>(input: &'g Input<Option<T>>, remedy: &str) -> Result<&'g T, Refusal> {
    input.value.as_ref().ok_or_else(|| input.key.refuse("this key is required here", remedy))
}

impl SeismicInput {
    pub fn sway(&self) -> SwayKind {
        self.system.value.map_or(SwayKind::Other, |system| system.sway)
    }

    pub fn record<'s>(&self, sheet: Sheet<'s>, code: Asce7, risk: RiskCategory, levels: &Levels<'s>) -> Result<Seismic<'s>, Refusal> {
        let (sheet, loaded) = (sheet.part(Part::Seismic), loaded_levels(levels, &Key::new("seismic"))?);
        sheet.section("Seismic forces");
        self.ensure_site_class(code)?;
        if let Some(forces) = &self.forces {
            return self.record_forces(sheet, code, levels, &loaded, forces);
        }

        let unknown = |level: &Level<'s>| {
            level.key.refuse("seismic forces need this level's weight", "give its `weight`, or its `area`, `perimeter` and `structure`")
        };
        let weights = loaded.iter().map(|level| level.weights.ok_or_else(|| unknown(level))).collect::<Result<Vec<_>, _>>()?;
        let (spectrum, ss) = self.spectrum(sheet, code)?;
        let importance = code.seismic_importance(sheet, risk);
        let category = code.design_category(sheet, risk, spectrum, ss);
        let is_quiet = ss.is_some_and(|ss| Asce7::is_quiet_site(ss, spectrum.s1));
        let has_lost_exemption = is_quiet && category != DesignCategory::A;
        if has_lost_exemption {
            sheet.unconfirmed(
                "The rule that Ss ≤ 0.15 with S1 ≤ 0.04 gives Seismic Design Category A is taken not to apply under ASCE 7-22.",
            );
        }
        if !code.exempts_quiet_sites() {
            let reason = format_args!("for the design category or the forces, which follow from SMS, SM1 and S1 under {}", code.name());
            warn_of_unused(sheet, reason, [stated(&self.ss)]);
        }
        sheet.not_checked("Seismic torsion, redundancy and drift. The building is taken as regular.");
        let is_dead_load = category == DesignCategory::A && self.procedure.is_none();
        let BaseShear { weight, coefficient, shear } = if is_dead_load {
            let factors = [present(self.overstrength.as_ref()), present(self.deflection.as_ref())];
            let reason = "for the seismic forces, because Seismic Design Category A takes 1 % of the dead load";
            warn_of_unused(sheet, reason, self.procedure_keys().into_iter().chain(factors));
            category_a(sheet, code, &loaded, &weights)
        } else {
            self.equivalent_force(sheet, code, Hazard { spectrum, category, importance, has_lost_exemption }, &loaded, &weights)?
        };
        let areas: Vec<_> = weights.iter().filter_map(|weights| weights.system_area).collect();
        let area = (!areas.is_empty())
            .then(|| sheet.minor().step("system_area as A_sys", "Area that takes the floor system's weight", FT2, sum(areas)));
        Ok(Seismic { shear, basis: Some(Basis { weight, coefficient, is_dead_load, system_share: area.zip(levels.structure) }) })
    }

    fn ensure_site_class(&self, code: Asce7) -> Result<(), Refusal> {
        if let Some(class) = self.site_class.value.filter(|&class| !code.has_site_class(class)) {
            let cause = format!("{} has no site class `{}`", code.name(), class.name());
            return Err(self.site_class.key.refuse(cause, "give one of A to F, or use ASCE 7-22"));
        }
        if self.rock_measured.value && !code.credits_measured_rock(self.site_class.value) {
            return Err(self.rock_measured.key.refuse("it applies only to site class B under ASCE 7-16", "remove it"));
        }
        Ok(())
    }

    /// The keys that only the equivalent lateral force procedure reads, where the file gives them.
    fn procedure_keys(&self) -> Vec<Option<&Key>> {
        vec![
            stated(&self.system),
            stated(&self.response),
            present(self.period.as_ref()),
            stated(&self.transition),
            present(self.partitions.as_ref()),
            present(self.procedure.as_ref()),
        ]
    }

    /// Takes the story forces of another analysis.
    fn record_forces<'s>(
        &self,
        sheet: Sheet<'s>,
        code: Asce7,
        levels: &Levels<'s>,
        loaded: &[&Level<'s>],
        forces: &GivenForces,
    ) -> Result<Seismic<'s>, Refusal> {
        if [&self.ss, &self.s1, &self.sms, &self.sm1].iter().any(|input| input.stated) {
            let cause = "given forces replace the calculation from the ground motion";
            return Err(forces.key.refuse(cause, "keep `forces`, or the accelerations"));
        }
        let site = [stated(&self.site_class), stated(&self.rock_measured)];
        let reason = "for the seismic forces, because the story forces are specified";
        warn_of_unused(sheet, reason, site.into_iter().chain(self.procedure_keys()));
        self.overstrength(sheet, code, None);
        self.deflection(sheet, code, None);
        let given = forces_by_level(levels, forces)?;
        let stories = StoryForces::record(sheet, loaded, |place, index| record_given(place, given[index]));
        let shear = sheet.step("V", "Base shear", KIP, stories.base_shear());
        finish(sheet, &stories, shear, &[]);
        Ok(Seismic { shear, basis: None })
    }

    /// The design spectrum, and Ss if it is given.
    fn spectrum<'s>(&self, sheet: Sheet<'s>, code: Asce7) -> Result<(Spectrum<'s>, Option<Term<'s>>), Refusal> {
        let ss = self.ss.value.as_ref().map(|ss| sheet.input("Ss", "Mapped short-period acceleration, in g", NUMBER, ss));
        let s1 = sheet.input(
            "S1",
            "Mapped one-second acceleration, in g",
            NUMBER,
            required(&self.s1, "give it from the map, or else give `forces`")?,
        );
        let at_site = if self.sms.stated || self.sm1.stated || !code.has_site_coefficients() {
            let remedy = "give both SMS and SM1, from the ASCE Hazard Tool or a site study";
            let (sms, sm1) = (required(&self.sms, remedy)?, required(&self.sm1, remedy)?);
            if code.has_site_coefficients() {
                let keys = [stated(&self.site_class), stated(&self.rock_measured)];
                warn_of_unused(sheet, "because the specified SMS and SM1 replace the site coefficients", keys);
            } else {
                code.label_site(sheet, self.site_class.value);
            }
            [
                sheet.input("SMS", "Short-period acceleration at the site", NUMBER, sms),
                sheet.input("SM1", "One-second acceleration at the site", NUMBER, sm1),
            ]
        } else {
            let ss = ss.ok_or_else(|| self.ss.key.refuse("this key is required here", "give it from the map, or give SMS and SM1"))?;
            if !self.site_class.stated {
                sheet.note("No site class is given, so class D is assumed.");
            }
            let needs_study = || {
                self.site_class
                    .key
                    .refuse("the code has no coefficients for this site at these accelerations", "give SMS and SM1 from a site study")
            };
            code.site_accelerations(sheet, self.site_class.value, self.rock_measured.value, ss, s1).ok_or_else(needs_study)?
        };
        Ok((code.design_spectrum(sheet, at_site, s1), ss))
    }

    fn overstrength<'s>(&self, sheet: Sheet<'s>, code: Asce7, listed: Option<f64>) -> Option<Term<'s>> {
        given_or_listed(sheet, code, "Omega0 as Ω_0", "Overstrength factor", self.overstrength.as_ref(), listed)
    }

    fn deflection<'s>(&self, sheet: Sheet<'s>, code: Asce7, listed: Option<f64>) -> Option<Term<'s>> {
        given_or_listed(sheet, code, "Cd", "Deflection amplification factor", self.deflection.as_ref(), listed)
    }

    fn lateral_system(&self, sheet: Sheet<'_>, hazard: Hazard<'_>) -> Result<&'static LateralSystem, Refusal> {
        if self.system.value.is_none() && hazard.has_lost_exemption {
            sheet.warn(format_args!(
                "Under ASCE 7-22 this site is in Seismic Design Category {:?}, which needs a seismic force-resisting system. \
                 None is named, so the forces are those of an unlisted one. Specify {}.",
                hazard.category,
                self.system.key.as_str()
            ));
            return Ok(&LateralSystem::OTHER);
        }
        required(&self.system, "name the seismic force-resisting system, such as steel-special-moment-frame").copied()
    }

    /// Records the system, with its R, Ω0 and Cd.
    fn factors<'s>(&self, sheet: Sheet<'s>, code: Asce7, system: &LateralSystem, hazard: Hazard<'s>) -> Result<Factors<'s>, Refusal> {
        let listed = system.record(sheet, code);
        let given = self.response.value.as_ref();
        let response = match given_or_listed(sheet, code, "R", RESPONSE, given, listed.map(|row| row.response)) {
            Some(response) => response,
            None if hazard.has_lost_exemption => {
                sheet.warn(format_args!("R is taken as {FALLBACK_RESPONSE}, because {} is not specified.", self.response.key.as_str()));
                sheet.keyed(&self.response.key, sheet.assumed("R", RESPONSE, NUMBER, FALLBACK_RESPONSE))
            }
            None => return Err(self.response.key.refuse("this key is required here", "give R for a system of your own")),
        };
        let overstrength = self.overstrength(sheet, code, listed.map(|row| row.overstrength));
        let deflection = self.deflection(sheet, code, listed.map(|row| row.deflection));

        let kept = [("seismic.Omega0", &self.overstrength), ("seismic.Cd", &self.deflection)];
        let kept: Vec<_> = kept.into_iter().filter(|(_, given)| given.is_none()).map(|(key, _)| key).collect();
        if given.is_some() && listed.is_some() && !kept.is_empty() {
            sheet.warn(format_args!(
                "The specified R leaves the system's other factors as they are tabulated. To change them, specify {}.",
                kept.join(" and ")
            ));
        }
        if let Some(bearing) = system.as_bearing_wall() {
            sheet.warn(format_args!(
                "The shear walls are taken as part of a building frame system. Walls that carry the floors are bearing walls ({}), \
                 whose forces are 20 to 25 % higher.",
                bearing.name
            ));
        }
        Ok(Factors { response, overstrength, deflection })
    }

    fn check_height<'s>(
        &self,
        sheet: Sheet<'s>,
        code: Asce7,
        system: &LateralSystem,
        hazard: Hazard<'s>,
        height: Term<'s>,
    ) -> Result<(), Refusal> {
        let limit = match system.height_limit(hazard.category) {
            HeightLimit::Feet(limit) => limit,
            HeightLimit::Unlimited => {
                if *system == LateralSystem::OTHER {
                    sheet.not_checked("The height limit of the lateral system.");
                }
                return Ok(());
            }
            HeightLimit::NotPermitted => {
                let cause = format!("{} is not permitted in seismic design category {:?}", system.name, hazard.category);
                if !hazard.has_lost_exemption {
                    return Err(self.system.key.refuse(cause, "choose a system that is detailed for it"));
                }
                sheet.warn(format_args!("The system {cause}, so its height limit is zero. Change {}.", self.system.key.as_str()));
                0.0
            }
        };
        let table = sheet.cite(code.system_table());
        table.check("height", "Height limit", height, table.listed("height_limit as h_max", "Height limit", FT, limit * FT));
        Ok(())
    }

    /// The given weight of partitions, for the levels that have none of their own.
    pub fn partition_weight(&self) -> Option<&Given> {
        self.partitions.as_ref()
    }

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
            format_args!("The effective seismic weight lacks {omitted} of partitions, at {load} on the levels that have no partition load ({clause})."),
            "Specify `seismic.partitions`, as 0 psf if there are none.");
    }

    fn equivalent_force<'s>(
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
        let height = sheet.step("hn", "Height of the building", FT, sum(levels.last().map(|top| top.elevation)));
        let Factors { response, overstrength, deflection } = self.factors(sheet, code, system, hazard)?;
        self.check_height(sheet, code, system, hazard, height)?;
        let analysis = self.period.as_ref().map(|period| sheet.input("period as T_calc", "Period from an analysis", SECOND, period));
        let period = code.period(sheet, system, height, spectrum.sd1, analysis);
        // Without TL the forces can only be higher.
        if period.above(4.0 * SECOND).holds && !hazard.has_lost_exemption {
            required(&self.transition, "a period over 4 s needs TL, from the map")?;
        }
        let transition = self.transition.value.as_ref().map(|given| sheet.input("TL", "Long-period transition", SECOND, given));
        if code.limits_procedure(category, height) {
            let table = sheet.cite(code.at("Table 12.6-1"));
            let limit = table.step("T_limit", "Longest period for this procedure", SECOND, 3.5 * SECOND * spectrum.sd1 / spectrum.sds);
            table.check("procedure", "Period allowed for the procedure", period, limit);
        }
        let coefficient = code.response_coefficient(sheet, spectrum, [response, importance, period], transition);
        let by_level = weights.iter().map(|weights| weights.seismic).collect::<Vec<_>>();
        let weight = sheet.cite(code.seismic_weight()).step("W", "Seismic weight", KIP, sum(by_level.iter().copied()));
        if let Some(top) = levels.last().filter(|_| weight.base() <= 0.0) {
            return Err(top.key.refuse("the levels weigh nothing, so there is no seismic force to share", "give their loads"));
        }
        self.warn_of_omitted_partitions(sheet, code, weights);
        let shear = sheet.cite(code.at("Eq. 12.8-1")).step("V", "Base shear", KIP, coefficient * weight);

        let stories = distribute(sheet, code, levels, &by_level, [shear, period, height]);
        sheet.table(Placement::Chapter, || {
            let rows = [
                ("Design short-period acceleration, SDS", Some(spectrum.sds)),
                ("Design one-second acceleration, SD1", Some(spectrum.sd1)),
                ("Response modification factor, R", Some(response)),
                ("Overstrength factor, Ω0", overstrength),
                ("Deflection amplification factor, Cd", deflection),
                ("Importance factor, Ie", Some(importance)),
                ("Period, T", Some(period)),
                ("Response coefficient, Cs", Some(coefficient)),
                ("Seismic weight, W", Some(weight)),
            ];
            Table::new("Seismic parameters", &["Quantity", "Value"], rows.into_iter().filter_map(|(name, value)| Some(row![name, value?])))
        });
        finish(sheet, &stories, shear, &[("Weight", &by_level)]);
        Ok(BaseShear { weight, coefficient, shear })
    }
}

/// Records the file's factor, or else that of the system, if there is either.
fn given_or_listed<'s>(
    sheet: Sheet<'s>,
    code: Asce7,
    name: &str,
    title: &str,
    given: Option<&Given>,
    listed: Option<f64>,
) -> Option<Term<'s>> {
    match given {
        Some(given) => Some(sheet.input(name, title, NUMBER, given)),
        None => listed.map(|listed| sheet.cite(code.system_table()).listed(name, title, NUMBER, listed)),
    }
}

/// One percent of each level's dead load.
fn category_a<'s>(sheet: Sheet<'s>, code: Asce7, levels: &[&Level<'s>], weights: &[Weights<'s>]) -> BaseShear<'s> {
    let dead: Vec<_> = weights.iter().map(|weights| weights.dead).collect();
    let stories = StoryForces::record(sheet, levels, |place, index| {
        place.cite(code.category_a_force()).step("F", "Story force", KIP, 0.01 * dead[index])
    });
    sheet.note("In Seismic Design Category A the forces follow from the dead load alone, which is less than the effective seismic weight.");
    let weight = sheet.step("W", "Dead load above grade", KIP, sum(dead.iter().copied()));
    let shear = sheet.step("V", "Base shear", KIP, stories.base_shear());
    finish(sheet, &stories, shear, &[("Dead load", &dead)]);
    BaseShear { weight, coefficient: 0.01.into(), shear }
}

/// Shares the base shear among the levels, by their weights and heights.
fn distribute<'a, 's>(
    sheet: Sheet<'s>,
    code: Asce7,
    levels: &'a [&'a Level<'s>],
    weights: &[Term<'s>],
    [shear, period, height]: [Term<'s>; 3],
) -> StoryForces<'a, 's> {
    let exponent = code.distribution_exponent(sheet, period);
    let share = |(level, &weight): (&&Level<'s>, &Term<'s>)| {
        let place = sheet.scope(&level.id, format_args!("level {}", level.id));
        let place = if level.elevation.at_least(height).holds { place } else { place.minor() };
        place.step("wz as m", format_args!("Weighted height of {}", level.name), KIP, weight * level.elevation.per(FT).pow(exponent))
    };
    let shares: Vec<_> = levels.iter().zip(weights).map(share).collect();
    let total = sheet.step("sum_wz as summ", "Sum of the weighted heights", KIP, sum(shares.iter().copied()));
    StoryForces::record(sheet, levels, |place, index| {
        place.cite(code.at("§12.8.3")).step("F", "Story force", KIP, shear * (shares[index] / total))
    })
}

fn finish<'s>(sheet: Sheet<'s>, stories: &StoryForces<'_, 's>, shear: Term<'s>, extra: &[(&str, &[Term<'s>])]) {
    let moment = sheet.step("M", "Overturning moment", KIP_FT, stories.moment());
    stories.present(sheet, "Seismic, in either direction", Axis::X, extra, [shear, moment]);
}

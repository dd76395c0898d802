use super::results::Results;
use super::*;
use crate::units::*;

fn beam<'s>(sheet: Sheet<'s>, strength: f64) -> Term<'s> {
    let span = sheet.assumed("L", "Span", FT, 20.0 * FT);
    let load = sheet.assumed("wu", "Factored load", KLF, 2.0 * KLF);
    let moment = sheet.step("Mu", "Factored moment", KIP_FT, load * span.pow(2) / 8.0);
    sheet.check("flexure", "Flexure", moment, sheet.assumed("phiMn", "Strength", KIP_FT, strength * KIP_FT));
    moment
}

fn results(write: impl for<'s> Fn(Sheet<'s>)) -> Result<Results, String> {
    let recorder = Recorder::default();
    write(recorder.sheet().scope("beam", "beam"));
    recorder.finish().map(|record| Results::new(&record, vec![], Default::default(), Default::default()))
}

#[test]
fn one_expression_gives_the_value_and_the_formula() {
    let results = results(|sheet| _ = beam(sheet, 125.0)).unwrap();
    let moment = &results.steps[2];
    assert_eq!((moment.id.as_str(), moment.formula.as_deref()), ("beam.Mu", Some("wu * L^2 / 8")));
    assert!((moment.value - 100.0).abs() < 1e-9 && (results.checks[0].ratio.unwrap() - 0.8).abs() < 1e-9);
}

#[test]
fn a_trial_gives_a_verdict_and_records_nothing() {
    let results = results(|sheet| {
        assert!(sheet.passes(|sheet| beam(sheet, 100.0)));
        assert_eq!(sheet.trial(|sheet| beam(sheet, 80.0)).1.to_text().printed(), "Flexure, 1.25");
    });
    assert!(results.unwrap().steps.is_empty());
}

#[test]
fn a_value_that_cannot_be_trusted_stops_the_calculation() {
    let wrong_dimension = results(|sheet| _ = sheet.step("V", "Shear", KIP, beam(sheet, 125.0)));
    assert_eq!(wrong_dimension.unwrap_err(), "`beam.V` is a moment, but should be a force");
    let infinite = results(|sheet| _ = sheet.step("M", "Moment", KIP_FT, beam(sheet, 125.0) / 0.0));
    assert_eq!(infinite.unwrap_err(), "`beam.M` (Moment) has no finite value");
    let left_over = results(|sheet| _ = sheet.step("M", "Moment", KIP_FT, sheet.trial(|sheet| beam(sheet, 125.0)).0));
    assert_eq!(left_over.unwrap_err(), "`beam.M` has no recorded source");
}

#[test]
fn no_capacity_fails_without_a_ratio() {
    let results = results(|sheet| _ = beam(sheet, 0.0)).unwrap();
    assert_eq!((results.checks[0].ratio, results.checks[0].ok, results.ok), (None, false, false));
}

#[test]
fn formulas_keep_their_brackets_and_branches() {
    let results = results(|sheet| {
        let [a, b] = ["one", "two"].map(|place| sheet.scope(place, "").assumed("d", "Depth", IN, 3.0 * IN));
        sheet.because(a.at_most(2.0 * IN)).step("x", "Length", IN, a - (b - min(a, 1.0 * FT)) / (2.0 / 3.0 * (-a / b).pow(2)));
    });
    let step = &results.unwrap().steps[2];
    assert_eq!(step.formula.as_deref(), Some("one_d - (two_d - min(one_d, [1 ft])) / ((2/3) * ((-one_d) / two_d)^2)"));
    assert_eq!(step.because.as_deref(), Some("beam.one.d > [2 in]"));
}

#[test]
fn a_waived_kind_of_check_counts_only_in_the_trials_inside() {
    let recorder = Recorder::default();
    let sheet = recorder.sheet();
    let fail = |sheet: Sheet<'_>| sheet.about(CheckKind::Punching).scope("column", "").check("shear", "Shear", 2.0.into(), 1.0.into());
    let (_, strict) = sheet.trial(fail);
    assert!(!strict.ok && strict.failing.contains(CheckKind::Punching) && !strict.failing.contains(CheckKind::Strength));

    let ((own, nested), lenient) = sheet.waiving(CheckKind::Punching).trial(|sheet| (fail(sheet), sheet.trial(fail).1));
    assert!(lenient.ok && !own.ok && !nested.ok);
    assert!(!sheet.waiving(CheckKind::Fire).passes(fail));
}

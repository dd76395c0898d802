//! The Steel Joist Institute's load table for K-series joists, by ASD, and the rules that go with it.

use crate::catalog::Joist;
use crate::sheet::{Sheet, Term, text};
use crate::units::*;

/// Records `w_allow`.
pub fn allowed_load<'s>(sheet: Sheet<'s>, joist: &Joist, span: Term<'s>) -> Term<'s> {
    read_table(sheet, "w_allow", "Allowable total load", joist, &joist.total, span)
}

/// A joist's stiffness on a span, as the table gives it.
#[derive(Clone, Copy)]
pub struct JoistStiffness<'s> {
    span: Term<'s>,
    /// The load that deflects it L/360.
    load: Term<'s>,
}

impl<'s> JoistStiffness<'s> {
    /// Records `w_360`.
    pub fn record(sheet: Sheet<'s>, joist: &Joist, span: Term<'s>) -> Self {
        Self { span, load: read_table(sheet, "w_360", "Load for a deflection of L/360", joist, &joist.l360, span) }
    }

    pub fn deflection(self, load: Term<'s>) -> Term<'s> {
        load / self.load * (self.span / 360.0)
    }

    /// Records `I`, by the formula at the head of the table.
    pub fn inertia(self, sheet: Sheet<'s>) -> Term<'s> {
        let inertia = 26.767e-6 * self.load.per(PLF) * (self.span.per(FT) - 0.33).pow(3) * (1.0 * IN4);
        sheet.cite(Joist::SOURCE).step("I as I_j0", "Moment of inertia", IN4, inertia)
    }
}

/// One of the joist's two loads at `span`: linear between rows, and the first row's below it.
fn read_table<'s>(sheet: Sheet<'s>, name: &str, title: &str, joist: &Joist, loads: &[f64], span: Term<'s>) -> Term<'s> {
    let table = sheet.cite(Joist::SOURCE);
    let past_first = (span.to(FT) - joist.first_span).max(0.0);
    let row = (round_down(past_first) as usize).min(loads.len() - 1);
    let row_span = joist.first_span + row as f64;
    if at_most(span.to(FT), row_span) || row + 1 == loads.len() {
        return table.listed(name, text!(title, ", at ", row_span * FT), PLF, loads[row] * PLF);
    }
    let listed = |row: usize| {
        let feet = joist.first_span + row as f64;
        table.listed(format_args!("{name}_{}", feet as usize), text!(title, ", at ", feet * FT), PLF, loads[row] * PLF)
    };
    let shorter = listed(row);
    let longer = listed(row + 1);
    table.step(name, title, PLF, shorter - (shorter - longer) * (span.per(FT) - row_span))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_near, given, with_sheet};

    fn joist() -> &'static Joist {
        Joist::all().iter().find(|joist| joist.name == "16K5").unwrap()
    }

    /// Published: the SJI table (tests/reference/steel/lab-joists.yaml).
    #[test]
    fn a_listed_span() {
        with_sheet(|sheet| {
            let span = given(sheet, "L", 27.0 * FT);
            assert_near(allowed_load(sheet, joist(), span), 302.0 * PLF, 1e-9);
            assert_near(JoistStiffness::record(sheet, joist(), span).load, 173.0 * PLF, 1e-9);
        });
    }

    /// Computed: a quarter of the way from 302 to 281 plf.
    #[test]
    fn a_span_between_rows() {
        with_sheet(|sheet| {
            assert_near(allowed_load(sheet, joist(), given(sheet, "L", 27.25 * FT)), 296.75 * PLF, 1e-9);
        });
    }

    /// Computed from the formulas.
    #[test]
    fn stiffness() {
        with_sheet(|sheet| {
            let stiffness = JoistStiffness::record(sheet, joist(), given(sheet, "L", 27.0 * FT));
            assert_near(stiffness.inertia(sheet), 87.84 * IN4, 0.001);
            assert_near(stiffness.deflection(given(sheet, "w", 86.5 * PLF)), 0.45 * IN, 1e-9);
        });
    }
}

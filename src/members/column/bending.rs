//! A concrete column bent along one axis: its slenderness, its magnified moment, and the check of that moment with the load.

use super::interaction::Bending;
use super::{AxialLoad, Column};
use crate::analysis::section::Resultants;
use crate::codes::Aci318;
use crate::codes::aci318::Slender;
use crate::codes::asce7::Combination;
use crate::input::Axis;
use crate::sheet::sketch::{Figure, Sketch};
use crate::sheet::{Placement, Refusal, Sheet, Term, max, text};
use crate::units::*;

pub struct BentColumn<'a, 's> {
    pub column: &'a Column<'a, 's>,
    pub section: Bending<'a, 's>,
    pub modulus: Term<'s>,
    pub axial_strength: Term<'s>,
    pub load: AxialLoad<'s>,
    /// A factored first-order moment.
    pub moment: Option<Term<'s>>,
}

impl<'s> BentColumn<'_, 's> {
    pub fn check(&self, sheet: Sheet<'s>) -> Result<(), Refusal> {
        let axis = self.section.axis;
        let load = self.load.factored;
        sheet.heading(format_args!("Bending in the {axis}-direction"));
        let moment = self.second_order_moment(sheet)?;
        let is_bent = self.check_interaction(sheet, moment, load);
        if is_bent || axis == Axis::Y {
            sheet.figure(Placement::Chapter, || {
                let demand = Resultants { axial: load.base(), moment: moment.map_or(0.0, Term::base) };
                let curve = self.section.curve(self.axial_strength, demand);
                Figure::new(format!("{}: interaction diagram, bending in the {axis}-direction", self.column.name), Sketch::Graph(curve))
            });
        }
        Ok(())
    }

    /// A round column is checked once, over the longer of its lengths.
    fn effective_length(&self) -> Term<'s> {
        let [x, y] = self.column.effective_lengths;
        if self.section.cage.outline.is_round() && x.base() != y.base() {
            max(x, y)
        } else {
            self.column.effective_lengths[self.section.axis]
        }
    }

    /// Records `KLr` and `Mc`. There is no moment for a column that buckles.
    fn second_order_moment(&self, sheet: Sheet<'s>) -> Result<Option<Term<'s>>, Refusal> {
        let Bending { code, axis, cage, .. } = self.section;
        let effective_length = self.effective_length();
        let cited = sheet.cite(code.column_slenderness());
        let slenderness = cited.step("KLr as KL/r", "Slenderness ratio", NUMBER, effective_length / cage.outline.radius_of_gyration(axis));
        if let Some(most) = code.greatest_slenderness().filter(|&most| slenderness.above(most).holds) {
            return Err(self.column.length_key.refuse(
                text!(code.name(), " needs a second-order analysis above a slenderness of ", most * NUMBER, ", and this is ", slenderness),
                "use a larger or a shorter column",
            ));
        }
        let is_short = Aci318::is_short_column(slenderness);
        if is_short.holds {
            return Ok(Some(cited.because(is_short).step(
                "Mc",
                "Factored moment, slenderness neglected",
                KIP_FT,
                self.moment.unwrap_or(0.0.into()),
            )));
        }
        let load = self.load.factored;
        let inertia = sheet.because(is_short).step("Ig", "Gross moment of inertia, for a slender column", IN4, cage.outline.inertia(axis));
        let sustained = sheet.step("beta_dns", "Sustained load ratio", NUMBER, self.load.factored_dead / load);
        let slender = Slender { depth: cage.outline.depth(axis), inertia, effective_length, modulus: self.modulus, load, sustained };
        self.check_dead_alone(sheet, slender);
        Ok(code.magnified_moment(sheet, slender, self.moment))
    }

    /// Dead load alone is all sustained, which softens a slender column, so it can govern although it is the smaller load.
    fn check_dead_alone(&self, sheet: Sheet<'s>, slender: Slender<'s>) {
        let load = Combination::DEAD_ALONE.apply(self.load.dead, None);
        if slender.is_less_stable_under(load) {
            let place = sheet.scope("dead", "dead load alone");
            place.heading("Load combination 1: dead load alone");
            let load = place.step("Pu", "Factored load", KIP, load);
            let sustained = place.step("beta_dns", "Sustained load ratio", NUMBER, 1.0);
            let moment = self.section.code.magnified_moment(place, Slender { load, sustained, ..slender }, None);
            self.check_interaction(place, moment, load);
            sheet.heading("Maximum factored axial load");
        }
    }

    /// False if there is nothing to check: no moment, or a load beyond the axial strength.
    fn check_interaction(&self, sheet: Sheet<'s>, moment: Option<Term<'s>>, load: Term<'s>) -> bool {
        let Some(moment) = moment.filter(|moment| moment.base() > 0.0 && load.at_most(self.axial_strength).holds) else { return false };
        let strength = self.section.design_moment(sheet, load);
        sheet.cite(self.section.code.axial_load_with_moment()).check("interaction", "Combined axial load and flexure", moment, strength);
        true
    }
}

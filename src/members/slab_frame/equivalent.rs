//! The Equivalent Frame Method: the frame's springs and members, and its solution in each load case.

use super::LoadedFrame;
use crate::analysis::frame::{Frame, Span};
use crate::codes::Aci318;
use crate::codes::aci318::{SupportPosition, equivalent_frame};
use crate::members::continuous::{Case, Loads, support_sheet};
use crate::members::method::greatest_ratio;
use crate::sheet::{Key, Refusal, Sheet, Term, greatest, sum};
use crate::units::*;

/// A column's clear height must be more than this.
const SHORTEST_COLUMN: Amount = Amount::new(12.0, IN);

pub(super) struct Analysis<'s> {
    pub frame: Frame,
    pub loads: Loads,
    pub cases: Vec<Case>,
    /// Kec at an edge support, and at an interior one.
    pub edge_spring: Term<'s>,
    pub interior_spring: Term<'s>,
}

impl<'s> LoadedFrame<'_, 's> {
    pub(super) fn solve(&self, sheet: Sheet<'s>) -> Result<Analysis<'s>, Refusal> {
        let layout = &self.layout;
        let spring =
            |sheet: Sheet<'s>, index: usize| self.equivalent_column(support_sheet(sheet, index).announce(), layout.position(index));
        let edge_spring = spring(sheet, 0)?;
        let interior_spring = spring(sheet.minor(), 1)?;
        let mut springs = vec![edge_spring.base(), interior_spring.base()];
        for index in 2..=self.spans.len() {
            springs.push(spring(sheet.minor(), index)?.base());
        }
        let frame = Frame { spans: self.spans.iter().map(|span| self.slab_beam(span.length.base())).collect(), springs };

        let width = layout.width.base();
        let loads = Loads::uniform(self.spans.iter().map(|span| (span.dead.base() * width, span.live.base() * width)));
        let live_over_dead = greatest_ratio(self.spans.iter().map(|span| (span.live, span.dead)));
        let cases = loads.factored_cases(&frame, layout.rc.code.two_way_live_patterns(sheet, live_over_dead));
        Ok(Analysis { frame, loads, cases, edge_spring, interior_spring })
    }

    /// A span of this `length`, which is stiffer over its drop panels and within its supports.
    fn slab_beam(&self, length: f64) -> Span {
        let layout = &self.layout;
        let at_middle = layout.rc.modulus.base() * self.sections.at_middle.inertia.base();
        let at_column = layout.rc.modulus.base() * self.sections.at_column.inertia.base();
        let in_joint = equivalent_frame::inertia_in_joint(self.sections.at_column.inertia, layout.support(), layout.width);
        let in_joint = layout.rc.modulus.base() * in_joint.base();
        let face = layout.support().along.base() / 2.0;
        let drop = layout.drop.map_or(face, |drop| drop.size[layout.axis].base() / 2.0);
        let parts = [(face, in_joint), (drop, at_column), (length - drop, at_middle), (length - face, at_column), (length, in_joint)];
        Span::stepped(length, &parts, 1)
    }

    /// The columns above and below, in series with the torsional members.
    fn equivalent_column(&self, sheet: Sheet<'s>, position: SupportPosition) -> Result<Term<'s>, Refusal> {
        let layout = &self.layout;
        let cited = sheet.cite(layout.rc.code.equivalent_frame());
        let columns = cited.step("Kc", "Flexural stiffness of the columns", KIP_IN, self.column_stiffness(sheet, position)?);
        let constant = self.sections.torsion(position);
        let on_side = |side| Aci318::torsional_stiffness(layout.rc.modulus, constant, side, layout.support().across);
        let mut torsion = sum(layout.transverse.each().map(on_side));
        if layout.beams.is_some() {
            torsion = self.sections.at_middle.inertia / self.sections.slab_inertia * torsion;
        }
        let torsion = cited.step("Kt", "Torsional stiffness of the attached members", KIP_IN, torsion);
        Ok(cited.step("Kec", "Equivalent column stiffness", KIP_IN, equivalent_frame::equivalent_column(columns, torsion)))
    }

    /// Each column is rigid within the joint, and fixed at its far end.
    fn column_stiffness(&self, sheet: Sheet<'s>, position: SupportPosition) -> Result<Term<'s>, Refusal> {
        let layout = &self.layout;
        let columns = layout.columns;
        let joint = match &layout.beams {
            Some(beams) => greatest([beams.stem.depth, beams.across.at(position).depth]),
            None => layout.thickness_at_column(),
        };
        let joint = sheet.step("t_joint as h_j", "Slab-column joint depth", IN, joint);
        if columns.story_height.at_most(joint + SHORTEST_COLUMN).holds {
            return Err(Key::new("grid.story_height").refuse("the floor is about as deep as the story is high", "check the story's height"));
        }
        let clear = sheet.step("lc as l_c", "Column clear height", IN, columns.story_height - joint);
        let inertia = sheet.step("Ic", "Column moment of inertia", IN4, columns.size.across * columns.size.along.pow(3) / 12.0);
        let factor = |rigid: Term<'s>| 4.0 + 12.0 * (rigid / clear) + 12.0 * (rigid / clear).pow(2);
        let half_slab = layout.slab.thickness / 2.0;
        let above = sheet.step("k_above", "Stiffness factor of the column above", NUMBER, factor(half_slab));
        let below = sheet.step("k_below", "Stiffness factor of the column below", NUMBER, factor(joint - half_slab));
        Ok((above + below) * (columns.modulus * inertia / clear))
    }
}

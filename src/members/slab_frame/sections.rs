//! A frame's gross sections, and the torsional constants of the members that cross it.

use super::{BeamOutline, FrameLayout};
use crate::analysis::tee::{Gross, Tee, TeeNames};
use crate::codes::Aci318;
use crate::codes::aci318::SupportPosition;
use crate::codes::aci318::two_way::{beam_overhang, on_each_side};
use crate::members::continuous::support_sheet;
use crate::sheet::{Sheet, Term, greatest};
use crate::units::*;

#[derive(Clone, Copy)]
pub struct Sections<'s> {
    /// Of the slab alone.
    pub(super) slab_inertia: Term<'s>,
    /// The whole width at midspan, with any stem.
    pub(super) at_middle: Gross<'s>,
    /// The whole width at a column, with any stem or drop panel.
    pub(super) at_column: Gross<'s>,
    edge_torsion: Term<'s>,
    interior_torsion: Term<'s>,
}

impl<'s> Sections<'s> {
    pub fn record(sheet: Sheet<'s>, layout: &FrameLayout<'_, 's>) -> Self {
        let h = layout.slab.thickness;
        let slab = Gross::of_rectangle(sheet, "Is", "Slab moment of inertia", layout.width, h);
        let tee = |stem_width, projection| Tee { flange_width: layout.width, flange_thickness: h, stem_width, projection };
        let with_stem = layout.stem().map(|stem| {
            tee(stem.width, stem.projection()).record(
                sheet,
                TeeNames { centroid: "y_sb", inertia: "Isb" },
                "Moment of inertia with the stem",
            )
        });
        let with_drop = layout.drop.map(|drop| {
            tee(drop.in_frame(layout.axis).across, drop.projection).record(
                sheet,
                TeeNames { centroid: "y_d", inertia: "Id" },
                "Moment of inertia with the drop panel",
            )
        });

        let record = |sheet: Sheet<'s>, index: usize, constant: Term<'s>| {
            let cited = support_sheet(sheet, index).cite(layout.rc.code.equivalent_frame());
            cited.step("C", format_args!("Torsional constant at support {}", index + 1), IN4, constant)
        };
        let sections = Self {
            slab_inertia: slab.inertia,
            at_middle: with_stem.unwrap_or(slab),
            at_column: with_drop.or(with_stem).unwrap_or(slab),
            edge_torsion: record(sheet, 0, torsion_constant(layout, SupportPosition::Edge)),
            interior_torsion: record(sheet.minor(), 1, torsion_constant(layout, SupportPosition::Interior)),
        };
        for index in 2..=layout.spans.len() {
            record(sheet.minor(), index, sections.torsion(layout.position(index)));
        }
        sections
    }

    /// C.
    pub(super) fn torsion(&self, position: SupportPosition) -> Term<'s> {
        match position {
            SupportPosition::Edge => self.edge_torsion,
            SupportPosition::Interior => self.interior_torsion,
        }
    }
}

/// The slab over the support, or the transverse beam divided into rectangles either way, whichever is the stiffest.
fn torsion_constant<'s>(layout: &FrameLayout<'_, 's>, position: SupportPosition) -> Term<'s> {
    let rectangle = Aci318::torsion_constant;
    let slab = rectangle(layout.thickness_at_column(), layout.support().along);
    let Some(beams) = &layout.beams else { return slab };
    let BeamOutline { width, depth } = beams.across.at(position);
    let h = layout.slab.thickness;
    let overhang = beam_overhang(depth, h);
    let whole_web = rectangle(width, depth) + on_each_side(rectangle(h, overhang), position);
    let whole_flange = rectangle(h, width + on_each_side(overhang, position)) + rectangle(width, depth - h);
    greatest([slab, whole_web, whole_flange])
}

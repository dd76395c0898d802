//! The beam along a frame: its section, its shears and its bars.

use super::strips::Strips;
use super::{BeamOutline, Frame, ReinforcedFrame, frame_sheet};
use crate::analysis::tee::{Tee, TeeNames};
use crate::codes::Aci318;
use crate::codes::aci318::{SupportPosition, two_way};
use crate::input::Axis;
use crate::members::concrete::{Demand, Materials};
use crate::members::continuous::span_sheet;
use crate::sheet::{MemberKind, Placement, Places, Sheet, Term, greatest, row, sum, text};
use crate::units::*;

/// A beam with the slab that acts with it.
#[derive(Clone, Copy)]
pub struct FlangedBeam<'s> {
    pub flange: Term<'s>,
    pub inertia: Term<'s>,
}

impl<'s> FlangedBeam<'s> {
    pub fn record(sheet: Sheet<'s>, code: Aci318, beam: BeamOutline<'s>, slab: Term<'s>, position: SupportPosition) -> Self {
        let flange = code.two_way_flange(sheet, beam.width, two_way::beam_overhang(beam.depth, slab), position);
        let projection = sheet.step("projection as h_w", "Stem depth", IN, beam.depth - slab);
        let tee = Tee { flange_width: flange, flange_thickness: slab, stem_width: beam.width, projection };
        Self { flange, inertia: tee.record(sheet, TeeNames { centroid: "yt", inertia: "Ib" }, "Beam moment of inertia").inertia }
    }
}

impl<'s> ReinforcedFrame<'_, 's> {
    /// Designs its beam, if it has one, with one cage for all the spans.
    pub fn reinforce_beam(&mut self, sheet: Sheet<'s>, materials: &Materials<'_, 's>) {
        let frame = &self.frame;
        let Some(beams) = &frame.layout.beams else { return };
        let axis = frame.layout.axis;
        sheet.section(text!("Beams, ", axis, "-direction: ", beams.stem));
        let sheet = frame_sheet(sheet, axis);
        let shears = frame.beam_shears(sheet, beams.stem.weight);

        let sheet = sheet.member(MemberKind::Beam);
        sheet.heading("Reinforcement");
        let clear_spans = || frame.spans.iter().map(|span| span.clear);
        let greatest_moment = |places: &[Strips<'s>]| greatest(places.iter().filter_map(|place| place.beam_moment));
        let demand = Demand {
            flange: beams.flange,
            longest_clear: greatest(clear_spans()),
            hogging: greatest_moment(&self.supports),
            sagging: greatest_moment(&self.spans),
            shear: &|sheet: Sheet<'s>, _| sheet.step("Vu", "Maximum factored shear", KIP, greatest(shears.iter().copied())),
        };
        let cage = beams.stem.reinforce(sheet, materials, &demand);
        beams.stem.describe(
            sheet,
            if axis == Axis::X { "Beams in the x-direction" } else { "Beams in the y-direction" },
            &cage,
            clear_spans(),
        );
        self.cage = Some(cage);
    }
}

impl<'s> Frame<'_, 's> {
    /// The shear in each span of a beam whose `stem` weighs this much.
    fn beam_shears(&self, sheet: Sheet<'s>, stem: Term<'s>) -> Vec<Term<'s>> {
        let layout = &self.layout;
        let mut places = Places::default();
        let in_span = |index: usize| {
            let span = &self.spans[index];
            let place = span_sheet(sheet, index).scope("beam", "").announce();
            let share = |support: usize| span.beam_share(span.shares.negative(layout.position(support)), stem, layout.width);
            let left = self.moments[index].left * share(index);
            let right = self.moments[index].right * share(index + 1);
            let difference = place.step("dM as DeltaM", "Difference of the beam end moments", KIP_FT, (left - right).abs());
            let area = sum(layout.transverse.each().map(|side| two_way::beam_shear_area(span.length, side)));
            let area = place.step("A_shear as A_v", "Tributary area to one end, within 45° lines", FT2, area);
            let shear = span.factored * area + span.dead_factor * stem * span.length / 2.0 + difference / span.clear;
            let shear = place.step("Vu", "Shear", KIP, shear);
            places.add(place, shear.base(), || row![area, difference, shear]);
            shear
        };
        let shears = (0..self.spans.len()).map(in_span).collect();
        places.finish(sheet, Placement::Appendix, "Factored beam shear", &["Tributary area", "End moment difference", "Shear"]);
        shears
    }
}

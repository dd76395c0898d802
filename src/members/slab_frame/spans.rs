//! A frame's spans: their loads, their static moments and their column strips.

use super::{FrameLayout, Sections, frame_sheet};
use crate::codes::aci318::direct_design::StaticMoment;
use crate::codes::aci318::{BeamRatios, StripShares, SupportPosition, edge_restraint};
use crate::codes::asce7::{Combination, Element};
use crate::members::continuous::span_sheet;
use crate::sheet::{Placement, Places, Sheet, Term, row, sum};
use crate::units::*;

/// A frame whose moments are not yet known.
pub struct LoadedFrame<'a, 's> {
    pub(super) layout: FrameLayout<'a, 's>,
    pub(super) sections: Sections<'s>,
    pub(super) spans: Vec<Span<'s>>,
}

#[derive(Clone, Copy)]
pub(super) struct Span<'s> {
    pub length: Term<'s>,
    pub clear: Term<'s>,
    /// Pressures, without any stem.
    pub dead: Term<'s>,
    pub live: Term<'s>,
    pub factored: Term<'s>,
    /// The factor on the dead load in `factored`.
    pub dead_factor: f64,
    pub static_moment: Term<'s>,
    pub column_strip: Term<'s>,
    pub shares: StripShares<'s>,
}

/// Records the spans of all the `frames`, and one table of them.
pub fn load_spans<'a, 's, const N: usize>(sheet: Sheet<'s>, frames: [(FrameLayout<'a, 's>, Sections<'s>); N]) -> [LoadedFrame<'a, 's>; N] {
    let mut places = Places::default();
    let frames = frames.map(|(layout, sections)| {
        let sheet = frame_sheet(sheet, layout.axis);
        let beams = beam_ratios(sheet, &layout, &sections);
        let record = |(index, &length)| {
            let place = span_sheet(sheet, index).announce();
            let span = Span::record(place, &layout, length, beams);
            let row = || row![span.clear, span.dead, span.live, span.factored, span.static_moment, span.column_strip];
            places.add(place, span.static_moment.base(), row);
            span
        };
        LoadedFrame { spans: layout.spans.iter().enumerate().map(record).collect(), layout, sections }
    });
    let columns = ["Clear span", "Dead", "Live", "Factored", "Total factored static moment", "Column strip"];
    places.finish(sheet, Placement::Appendix, "Spans, loads and static moments", &columns);
    frames
}

/// Records `beta_t`, which is 0 without beams.
fn beam_ratios<'s>(sheet: Sheet<'s>, layout: &FrameLayout<'_, 's>, sections: &Sections<'s>) -> Option<BeamRatios<'s>> {
    let cited = sheet.cite(layout.rc.code.edge_restraint());
    let title = format_args!("Restraint of the edge beam, {} frame", layout.axis);
    let Some(beams) = &layout.beams else {
        cited.minor().step("beta_t", title, NUMBER, 0.0);
        return None;
    };
    let restraint = edge_restraint(sections.torsion(SupportPosition::Edge), sections.slab_inertia);
    Some(BeamRatios { flexural: beams.stiffness, torsional: cited.step("beta_t", title, NUMBER, restraint) })
}

impl<'s> Span<'s> {
    fn record(sheet: Sheet<'s>, layout: &FrameLayout<'_, 's>, length: Term<'s>, beams: Option<BeamRatios<'s>>) -> Self {
        let FrameLayout { basis, width, loads, .. } = *layout;
        let code = layout.rc.code;
        let live = basis.codes.loads.reduced_live(sheet, loads.live, Element::Slab, length * width);
        let drop = layout.drop.map(|drop| drop.weight / (length * width));
        let dead = sheet.step("qD", "Dead load", PSF, sum([layout.slab.weight, loads.superimposed].into_iter().chain(drop)));
        let factored = basis.codes.loads.factored(sheet, "qu", PSF, dead, live);
        let (combination, _) = Combination::DEAD_AND_LIVE.or_dead_alone(dead, live);
        let StaticMoment { clear, moment } = code.static_moment(sheet, length, layout.support().along, factored * width);
        let column_strip = code.column_strip_width(sheet, length, layout.transverse.each());
        let shares = StripShares::record(sheet, code, length, width, beams);
        Self { length, clear, dead, live, factored, dead_factor: combination.dead, static_moment: moment, column_strip, shares }
    }

    /// The beam's share of a moment of which the column strip takes `share`, in a frame of this `width`. Its `stem` loads it alone.
    pub fn beam_share(&self, share: Term<'s>, stem: Term<'s>, width: Term<'s>) -> Term<'s> {
        self.shares.in_beam(share) + self.dead_factor * stem / (self.factored * width)
    }
}

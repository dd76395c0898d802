//! The keys of the four reinforced concrete floors.

use super::one_way::OneWay;
use super::two_way::{Support, TwoWay};
use crate::input::*;
use crate::members::concrete::one_way::OneWaySlabInput;
use crate::members::concrete::{BeamInput, Common, SlabInput, beam_depth, beam_width};
use crate::members::drop_panel::DropInput;
use crate::members::slab_frame::FrameBars;
use crate::sheet::{Given, Input, Key, Size};
use crate::systems::{FloorSystem, boxed};
use crate::units::*;

block! {
    #[derive(Debug)]
    pub struct InfillInput {
        /// The slab's spans in the typical bay; 1 has no girders. By default the fewest of 15 ft or less, or up to two more if cheaper.
        spaces: Size<Given> = count(1, 20).or_designed(),
        beam "..": BeamInput = BeamInput::rule(),
    }

    #[derive(Debug)]
    pub struct Drops {
        /// The drop panel, centered on every column.
        drop: DropInput = DropInput::rule().or_empty(),
        /// The diameter of a column capital at the soffit, within a 45° cone; by default none.
        capital: Option<Given> = measure(IN, 6.0, 180.0).optional(),
    }

    #[derive(Debug)]
    pub struct EdgeBeamInput {
        /// The width; by default that of the beams parallel to it.
        width: Option<Given> = beam_width().optional(),
        /// The depth, likewise.
        depth: Option<Given> = beam_depth().optional(),
    }

    #[derive(Debug)]
    pub struct Beams {
        /// The beams in the x-direction.
        beam_x: BeamInput = BeamInput::rule().or_empty(),
        /// The beams in the y-direction.
        beam_y: BeamInput = BeamInput::rule().or_empty(),
        /// The beams on the edge of the floor, for their stiffness. They are not designed.
        edge_beam: EdgeBeamInput = EdgeBeamInput::rule().or_empty(),
    }

    struct OneWayKeys {
        /// The slab's direction; by default the typical bay's shorter side.
        span: Option<Axis> = Axis::rule().optional(),
        common "..": Common = Common::rule(),
        /// The slab.
        slab: OneWaySlabInput = OneWaySlabInput::rule().or_empty(),
        /// The beams that carry the slab.
        beam: InfillInput = InfillInput::rule().or_empty(),
        /// The girders that carry the beams.
        girder: Input<BeamInput> = BeamInput::rule().or_empty().keyed(),
    }

    struct TwoWayKeys(support: Rule<Support>) {
        common "..": Common = Common::rule(),
        /// The slab.
        slab: SlabInput = SlabInput::rule().or_empty(),
        bars "..": FrameBars = FrameBars::rule(),
        support "..": Support = support,
    }
}

pub fn one_way_slab() -> Rule<Box<dyn FloorSystem>> {
    OneWayKeys::rule().map(|OneWayKeys { span, common, slab, beam, girder }| boxed(OneWay { span, common, slab, beam, girder }))
}

fn two_way(support: Rule<Support>) -> Rule<Box<dyn FloorSystem>> {
    let has_use_for_transfer_bars = |keys: &TwoWayKeys, _: &Key| match keys.bars.transfer_bars.iter().find(|bars| bars.given.is_some()) {
        Some(bars) if matches!(keys.support, Support::Beams(_)) => {
            Err(bars.key.refuse("here the beams transfer the moment", "remove this"))
        }
        _ => Ok(()),
    };
    TwoWayKeys::rule(support)
        .ensure(has_use_for_transfer_bars)
        .map(|keys| boxed(TwoWay { common: keys.common, slab: keys.slab, bars: keys.bars, support: keys.support }))
}

pub fn flat_plate() -> Rule<Box<dyn FloorSystem>> {
    two_way(constant(()).map(|()| Support::Columns))
}

pub fn flat_slab() -> Rule<Box<dyn FloorSystem>> {
    two_way(Drops::rule().map(|drops| Support::Drops(drops.into())))
}

pub fn slab_on_beams() -> Rule<Box<dyn FloorSystem>> {
    two_way(Beams::rule().map(|beams| Support::Beams(beams.into())))
}

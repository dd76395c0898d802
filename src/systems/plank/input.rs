//! The keys of the three hollow-core floors.

use super::{PlankFloor, Support};
use crate::input::*;
use crate::members::bearing_wall::WallInput;
use crate::members::hollow_core::{PlankInput, ToppingInput};
use crate::members::ledge_beam::LedgeInput;
use crate::members::prestressed::{PrestressedConcrete, prestressed_concrete};
use crate::members::shelf_angle::AngleInput;
use crate::members::w_beam::WInput;
use crate::sheet::{Given, Input};
use crate::systems::{FloorSystem, boxed};

/// Where planks sit on a steel girder.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SteelSeat {
    Top,
    ShelfAngles,
}

block! {
    #[derive(Debug)]
    pub struct Common {
        /// The direction in which the planks span.
        span: Axis = Axis::rule(),
        /// The concrete of the planks, and of any precast beams.
        concrete: PrestressedConcrete = prestressed_concrete("3.5 ksi"),
        /// Whether the floor is restrained against expansion in a fire.
        restrained: bool = flag().or("true"),
        /// A composite topping on a roughened plank, cast without shores; by default none.
        topping: Option<ToppingInput> = ToppingInput::rule().optional(),
        /// The planks.
        plank: PlankInput = PlankInput::checked_rule(),
    }

    #[derive(Debug)]
    pub struct OnSteel {
        /// Whether the planks sit on the girder's `top`, or on `shelf-angles`.
        seat: SteelSeat = word([("top", SteelSeat::Top), ("shelf-angles", SteelSeat::ShelfAngles)]).or("top"),
        /// The shelf angles.
        angle: Input<AngleInput> = AngleInput::rule().or_empty().keyed(),
        /// The specified minimum yield stress of the girders.
        fy: Given = yield_stress(),
        /// The girders.
        girder: WInput = WInput::rule().or_empty(),
    }

    #[derive(Debug)]
    pub struct OnWalls {
        /// The masonry that the planks bear on.
        wall: WallInput = WallInput::rule().or_empty(),
    }

    #[derive(Debug)]
    pub struct OnPrecast {
        /// The inverted tee on the wider line; with one span only, the L beam.
        girder: LedgeInput = LedgeInput::rule().or_empty(),
        /// The L beam on the edge, where the typical bay has an edge line.
        spandrel: Input<LedgeInput> = LedgeInput::rule().or_empty().keyed(),
    }

    struct Keys(support: Rule<Support>) {
        common "..": Common = Common::rule(),
        support "..": Support = support,
    }
}

fn floor(support: Rule<Support>) -> Rule<Box<dyn FloorSystem>> {
    Keys::rule(support).map(|Keys { common, support }| boxed(PlankFloor { common, support }))
}

pub fn on_steel() -> Rule<Box<dyn FloorSystem>> {
    let rule = OnSteel::rule().ensure(|steel, _| match steel.angle.stated && steel.seat == SteelSeat::Top {
        true => Err(steel.angle.key.refuse("planks on the top flange need no angles", "remove this, or set `seat: shelf-angles`")),
        false => Ok(()),
    });
    floor(rule.map(|steel| Support::Steel(steel.into())))
}

pub fn on_walls() -> Rule<Box<dyn FloorSystem>> {
    floor(OnWalls::rule().map(Support::Walls))
}

pub fn on_precast() -> Rule<Box<dyn FloorSystem>> {
    floor(OnPrecast::rule().map(|precast| Support::Precast(precast.into())))
}

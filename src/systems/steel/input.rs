//! The keys of the three steel floors.

use super::{Framing, SteelFloor};

use crate::input::*;
use crate::members::steel::{ConcreteInput, DeckInput, JoistInput, MemberInput};
use crate::sheet::{Given, Size};
use crate::systems::{FloorSystem, boxed};
use crate::units::*;

block! {
    #[derive(Debug)]
    pub struct Common(composite: bool) {
        /// The direction in which the beams or joists span.
        span: Axis = Axis::rule(),
        /// The specified minimum yield stress of the W shapes.
        fy: Given = yield_stress(),
        /// The slab's concrete.
        concrete: ConcreteInput = ConcreteInput::checked_rule(),
        /// The live load on composite beams and girders while the slab is cast.
        construction_live: Given = measure(PSF, 0.0, 100.0).or("20 psf"),
        /// The deck and its slab.
        deck: DeckInput = DeckInput::checked_rule(composite),
        /// The girders.
        girder: MemberInput = MemberInput::checked_rule(composite).or_empty(),
    }

    #[derive(Debug)]
    pub struct BeamInput(composite: bool) {
        /// The number of equal spaces that the beams divide the bay into.
        spaces: Size<Given> = spaces(),
        member "..": MemberInput = MemberInput::checked_rule(composite),
    }

    #[derive(Debug)]
    pub struct JoistsInput {
        /// The number of equal spaces that the joists divide the bay into.
        spaces: Size<Given> = spaces(),
        member "..": JoistInput = JoistInput::rule(),
    }

    struct WithBeams(composite: bool) {
        common "..": Common = Common::rule(composite),
        /// The infill beams.
        beam: BeamInput = BeamInput::rule(composite).or_empty(),
    }

    struct WithJoists {
        common "..": Common = Common::rule(false),
        /// The joists.
        joist: JoistsInput = JoistsInput::rule().or_empty(),
    }
}

pub fn composite() -> Rule<Box<dyn FloorSystem>> {
    WithBeams::rule(true).map(|WithBeams { common, beam }| boxed(SteelFloor { common, framing: Framing::Composite(beam) }))
}

pub fn noncomposite() -> Rule<Box<dyn FloorSystem>> {
    WithBeams::rule(false).map(|WithBeams { common, beam }| boxed(SteelFloor { common, framing: Framing::Plain(beam) }))
}

pub fn joists() -> Rule<Box<dyn FloorSystem>> {
    WithJoists::rule().map(|WithJoists { common, joist }| boxed(SteelFloor { common, framing: Framing::Joists(joist) }))
}

fn spaces() -> Rule<Size<Given>> {
    count(2, 100).or_designed()
}

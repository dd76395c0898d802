//! The keys of a filigree floor.

use crate::codes::ibc::Aggregate;
use crate::input::*;
use crate::members::filigree::MemberInput;
use crate::members::prestressed::{ensure_early_strength, grade_60, strength};
use crate::sheet::Given;
use crate::systems::{FloorSystem, boxed};
use crate::units::*;

block! {
    #[derive(Debug)]
    pub struct Filigree {
        /// The direction in which the slab spans. The beams run across it.
        span: Axis = Axis::rule(),
        /// The concrete that is cast in place.
        concrete: Concrete = Concrete::rule().or_empty(),
        /// The reinforcing steel, which must be Grade 60.
        _rebar "rebar": Rebar = grade_60(),
        /// Whether the floor is restrained against expansion in a fire.
        restrained: bool = flag().or("true"),
        /// The pretensioned panels, with ⅜ in strand at mid-thickness.
        precast: Panel = Panel::rule().or_empty().ensure(|panel, _| ensure_early_strength(&panel.fc, &panel.fci)),
        /// The slab, for one panel's width.
        slab: MemberInput = MemberInput::rule("0.75 in").or_empty(),
        /// The beams.
        beam: MemberInput = MemberInput::rule("1.5 in").or_empty(),
    }

    #[derive(Debug)]
    pub struct Concrete {
        /// The specified compressive strength.
        fc: Given = strength().or("4 ksi"),
        /// The unit weight.
        density: Given = normal_density(),
        /// The kind of aggregate, for fire.
        aggregate: Aggregate = aggregate(),
    }

    #[derive(Debug)]
    pub struct Panel {
        /// Their thickness. Outdoors the default is 2.5 in.
        thickness: Given = measure(IN, 1.5, 6.0).or("2.25 in"),
        /// Their specified compressive strength.
        fc: Given = strength().or("5 ksi"),
        /// Their concrete strength at transfer.
        fci: Given = measure(KSI, 2.0, 10.0).or("3.5 ksi"),
        /// The effective prestress in the strand, after losses.
        fse: Given = measure(KSI, 135.0, 189.0).or("162 ksi"),
    }
}

pub fn filigree() -> Rule<Box<dyn FloorSystem>> {
    Filigree::rule().map(boxed)
}

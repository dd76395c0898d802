//! The keys of a filigree floor.

use crate::codes::ibc::Aggregate;
use crate::input::*;
use crate::members::prestressed::{ensure_early_strength, grade_60, strength};
use crate::sheet::{Given, Size};
use crate::systems::{FloorSystem, boxed};
use crate::units::*;

block! {
    #[derive(Debug)]
    pub struct Filigree {
        /// The direction in which the slab spans. The beams run across it.
        span: Axis = Axis::rule(),
        /// The concrete that is cast in place.
        concrete: Concrete = Concrete::rule().or_empty(),
        /// The bars' steel, which must be Grade 60.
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
        /// The compressive strength.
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
        /// Their compressive strength.
        fc: Given = strength().or("5 ksi"),
        /// Their strength at release.
        fci: Given = measure(KSI, 2.0, 10.0).or("3.5 ksi"),
        /// The strand's stress after losses.
        fse: Given = measure(KSI, 135.0, 189.0).or("162 ksi"),
    }

    #[derive(Debug)]
    pub struct MemberInput(usual_cover: &'static str) {
        /// Its whole depth.
        depth: Size<Given> = measure(IN, 4.0, 48.0).or_designed(),
        /// Its width.
        width: Given = measure(IN, 12.0, 240.0).or("96 in"),
        /// The concrete between the voids; by default half of a beam's width, and a quarter of the slab's.
        ribs: Option<Given> = measure(IN, 2.0, 240.0).optional(),
        /// Its weight, as a share of a solid member's; by default what its voids and its solid ends give.
        solid: Option<Given> = number(0.3, 1.0).optional(),
        /// The strands in its width.
        strands: Size<Given> = count(1, 240).or_designed(),
        /// Bars laid on the panel; by default none.
        bottom_bars: Size<Option<BarLayout>> = optional_bars().or_designed(),
        /// The top bars: one value, or one for each of the typical span's two supports.
        top_bars: Size<PerPlace<BarLayout>> = per_place(bar_layout).or_designed(),
        /// The clear cover to the top bars. Outdoors the default is the minimum for the exposure.
        cover: Given = measure(IN, 0.75, 4.0).or(usual_cover),
        /// Grade 60 steel across the joint, in its width, for each foot of span.
        ties: Size<Given> = measure(IN2_PER_FT, 0.0, 20.0).or_designed(),
        /// From the column's face to the first void; in the slab, from the beam's edge.
        solid_end: Size<Given> = measure(FT, 0.0, 75.0).or_designed(),
    }
}

pub fn filigree() -> Rule<Box<dyn FloorSystem>> {
    Filigree::rule().map(boxed)
}

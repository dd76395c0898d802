//! The keys of cast-in-place concrete, of a slab and of a beam.

use crate::catalog::Bar;
use crate::codes::ibc::Aggregate;
use crate::input::*;
use crate::sheet::{Given, Key, Refusal, Size};
use crate::units::*;

block! {
    #[derive(Debug)]
    pub struct Common {
        /// The floor's concrete.
        concrete: Concrete = Concrete::rule().or_empty(),
        /// The reinforcing steel. Above 75 ksi it needs ACI 318-19.
        rebar: Rebar = Rebar::rule(40.0, 80.0).or_empty(),
        /// The specified compressive strength of the columns, for their stiffness; by default the floor's.
        column_fc: Option<Given> = measure(KSI, 2.5, 20.0).optional(),
        /// `frame` forces the stiffness analysis, even where an approximate method is permitted.
        forces_frame "method": bool = word([("auto", false), ("frame", true)]).or("auto"),
        /// Whether the floor is restrained against expansion in a fire.
        restrained: bool = flag().or("true"),
    }

    #[derive(Debug)]
    pub struct Concrete {
        /// The specified compressive strength. Outdoors the default is the minimum for the exposure.
        fc: Given = measure(KSI, 2.5, 10.0).or("4 ksi"),
        /// The unit weight.
        density: Given = normal_density(),
        /// The kind of aggregate, for fire.
        aggregate: Aggregate = aggregate(),
    }

    #[derive(Debug)]
    pub struct SlabInput {
        /// The slab thickness.
        thickness: Size<Given> = measure(IN, 3.0, 36.0).or_designed(),
        /// The clear cover; by default the minimum permitted.
        cover: Option<Given> = measure(IN, 0.25, 4.0).optional(),
        /// The size of bar to design with.
        bar: Option<&'static Bar> = bar_size().ensure(|bar, key| ensure_slab_bar(bar, key)).optional(),
    }

    #[derive(Debug)]
    pub struct BeamInput {
        /// The web width.
        width: Size<Given> = beam_width().or_designed(),
        /// The overall depth, including the slab.
        depth: Size<Given> = beam_depth().or_designed(),
        /// The maximum depth that the search may choose.
        max_depth: Option<Given> = beam_depth().optional(),
        /// One layer of top bars, such as "5 #9".
        top: Size<(usize, &'static Bar)> = beam_bars(),
        /// One layer of bottom bars.
        bottom: Size<(usize, &'static Bar)> = beam_bars(),
        /// The stirrups, such as "#4 @ 10 in".
        stirrups: Size<(&'static Bar, f64)> = bar_spacing().or_designed(),
        /// The number of stirrup legs. Given stirrups have two unless this says otherwise.
        legs: Size<Given> = count(2, 12).or_designed(),
        /// The clear cover to the stirrups. Outdoors the default is the minimum for the exposure.
        cover: Given = measure(IN, 0.5, 4.0).or("1.5 in"),
    }
}

impl BeamInput {
    pub fn gives_a_size(&self) -> bool {
        !(self.width.is_designed()
            && self.depth.is_designed()
            && self.legs.is_designed()
            && self.top.is_designed()
            && self.bottom.is_designed()
            && self.stirrups.is_designed())
    }
}

/// The covers here are those for bars up to #11.
pub fn ensure_slab_bar(bar: &Bar, key: &Key) -> Result<(), Refusal> {
    if bar.size > 11 { Err(key.refuse(format!("{bar} bars are too large for a slab"), "use #11 or smaller")) } else { Ok(()) }
}

pub fn beam_width() -> Rule<Given> {
    measure(IN, 6.0, 120.0)
}

pub fn beam_depth() -> Rule<Given> {
    measure(IN, 6.0, 96.0)
}

fn beam_bars() -> Rule<Size<(usize, &'static Bar)>> {
    bar_count()
        .ensure(|(count, _), key| if *count < 2 { Err(key.refuse("a beam needs a bar in each corner", "give at least 2")) } else { Ok(()) })
        .or_designed()
}

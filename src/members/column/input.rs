//! The keys of a column's section.

use crate::catalog::{Bar, WShape};
use crate::codes::aci318::Confinement;
use crate::input::*;
use crate::sheet::{Given, Input, Key, Refusal, Size};
use crate::units::*;

block! {
    pub struct SteelColumn {
        /// A W shape, such as W12x72.
        section: Size<&'static WShape> = w_shape().or_designed(),
        /// Limits the search to one nominal depth, such as W14; by default W8 to W14.
        family: Option<Input<u32>> = family().keyed().optional(),
        /// The specified minimum yield stress.
        fy: Given = yield_stress(),
        /// A moment is refused: a steel column is checked for axial load only.
        _moment "moment": Option<Given> = measure(KIP_FT, 0.0, 1e6).ensure(refuse_moment).optional(),
    }

    pub struct ConcreteColumn(confinement: Confinement) {
        /// The sides of a tied column; by default `grid.column`, and designed if there is none.
        size: Size<[Given; 2]> = either_way(|| measure(IN, 6.0, 120.0)).or_designed(),
        /// The diameter of a round column. A spiral column is always round.
        diameter: Size<Given> = measure(IN, 6.0, 120.0).or_designed(),
        /// The longitudinal reinforcement, such as "12 #8".
        bars: Size<(usize, &'static Bar)> = bar_count().or_designed(),
        /// The bars on each face of width x, with the corners.
        face_bars: Option<Given> = count(2, 100).optional(),
        /// The ties, or the spiral's bar and pitch, such as "#3 @ 16 in".
        ties: Size<(&'static Bar, f64)> = bar_spacing().or_designed(),
        /// The clear cover to the ties.
        cover: Given = measure(IN, 0.5, 6.0).or("1.5 in"),
        /// The concrete.
        concrete: ColumnConcrete = ColumnConcrete::rule().or_empty(),
        /// The reinforcing steel.
        rebar: Rebar = Rebar::rule(40.0, 80.0).or_empty(),
        /// A factored first-order moment, with `size.y` as the depth.
        moment: Option<Given> = measure(KIP_FT, 0.0, 1e6).optional(),
        confinement "..": Confinement = constant(confinement),
    }

    pub struct ColumnConcrete {
        /// The specified compressive strength.
        fc: Given = measure(KSI, 2.5, 10.0).or("4 ksi"),
        /// The unit weight.
        density: Given = normal_density(),
    }
}

fn refuse_moment(_: &Given, key: &Key) -> Result<(), Refusal> {
    Err(key.refuse("a steel column is checked for axial load only", "remove it, and check the beam-column by other means"))
}

fn family() -> Rule<u32> {
    let mut families: Vec<_> =
        WShape::all().iter().filter_map(|shape| Some((shape.name.split_once('x')?.0, shape.nominal_depth()))).collect();
    families.sort_by_key(|(_, depth)| *depth);
    families.dedup();
    word(families)
}

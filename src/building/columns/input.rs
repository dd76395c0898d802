//! The keys of a column.

use crate::catalog::{Bar, WShape};
use crate::input::*;
use crate::loads::levels::{area, force};
use crate::sheet::{Given, Input, Key, Refusal, Size};
use crate::units::*;

pub struct ColumnInput {
    pub common: Common,
    pub kind: Kind,
}

pub enum Kind {
    Steel(SteelColumn),
    Concrete(Box<ConcreteColumn>),
}

block! {
    pub struct Common(kind: &'static str) {
        /// `tied`, `spiral` or `steel`.
        _kind "type": () = word([(kind, ())]),
        /// Its name in the report.
        name: Option<String> = short_text().optional(),
        /// A point of the grid, such as B2, which gives its tributary area and its length of facade.
        at: Option<Input<String>> = text().keyed().optional(),
        /// Its tributary area at each level.
        area: Option<Given> = area().optional(),
        /// The length of facade that it carries at each level.
        facade_length: Option<Given> = measure(FT, 0.0, 1000.0).optional(),
        /// The highest level that it carries; by default the top one.
        top: Option<Input<String>> = text().keyed().optional(),
        /// The level that it stands on; by default grade.
        bottom: Option<Input<String>> = text().keyed().optional(),
        /// The system whose weight the levels without `structure` take.
        system: Option<Input<String>> = text().keyed().optional(),
        /// A service dead load on its top. With neither `at` nor `area`, `dead` and `live` are its whole load.
        dead: Given = force().or("0 kip"),
        /// A service live load on its top, which is never reduced.
        live: Given = force().or("0 kip"),
        /// The live-load element factor.
        element_factor "KLL": Given = number(1.0, 4.0).or("4"),
        /// Its unbraced length, or one for each direction; by default the tallest story that it carries.
        length: Input<Option<[Given; 2]>> = either_way(|| measure(FT, 1.0, 200.0)).optional().keyed(),
        /// The effective length factor.
        factor "K": Given = number(0.5, 3.0).or("1.0"),
        /// The allowable service load on its foundation.
        foundation: Option<Given> = measure(KIP, 0.1, 1e6).optional(),
    }

    pub struct SteelColumn {
        /// A W shape, such as W12x72.
        section: Size<&'static WShape> = w_shape().or_designed(),
        /// Limits the search to one nominal depth, such as W14; by default W8 to W14.
        family: Option<Input<u32>> = family().keyed().optional(),
        /// The yield stress.
        fy: Given = yield_stress(),
        /// A moment is refused: a steel column is checked for axial load only.
        _moment "moment": Option<Given> = measure(KIP_FT, 0.0, 1e6).ensure(refuse_moment).optional(),
    }

    pub struct ConcreteColumn(is_spiral: bool) {
        /// The sides of a tied column; by default `grid.column`, and designed if there is none.
        size: Size<[Given; 2]> = either_way(|| measure(IN, 6.0, 120.0)).or_designed(),
        /// The diameter of a round column. A spiral column is always round.
        diameter: Size<Given> = measure(IN, 6.0, 120.0).or_designed(),
        /// The longitudinal bars, such as "12 #8".
        bars: Size<(usize, &'static Bar)> = bar_count().or_designed(),
        /// The bars on each face of width x, with the corners.
        face_bars: Option<Given> = count(2, 100).optional(),
        /// The ties, or the spiral's bar and pitch, such as "#3 @ 16 in".
        ties: Size<(&'static Bar, f64)> = bar_spacing().or_designed(),
        /// The clear cover to the ties.
        cover: Given = measure(IN, 0.5, 6.0).or("1.5 in"),
        /// The concrete.
        concrete: ColumnConcrete = ColumnConcrete::rule().or_empty(),
        /// The bars' steel.
        rebar: Rebar = Rebar::rule(40.0, 80.0).or_empty(),
        /// A factored first-order moment, with `size.y` as the depth.
        moment: Option<Given> = measure(KIP_FT, 0.0, 1e6).optional(),
        is_spiral "..": bool = constant(is_spiral),
    }

    pub struct ColumnConcrete {
        /// The compressive strength.
        fc: Given = measure(KSI, 2.5, 10.0).or("4 ksi"),
        /// The unit weight.
        density: Given = normal_density(),
    }

    struct WithSteel {
        common "..": Common = Common::rule("steel"),
        steel "..": SteelColumn = SteelColumn::rule(),
    }

    struct WithConcrete(kind: &'static str) {
        common "..": Common = Common::rule(kind),
        concrete "..": ConcreteColumn = ConcreteColumn::rule(kind == "spiral"),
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

impl ColumnInput {
    pub fn rule() -> Rule<Self> {
        let concrete = |kind| {
            (kind, WithConcrete::rule(kind).map(|WithConcrete { common, concrete }| Self { common, kind: Kind::Concrete(concrete.into()) }))
        };
        let steel = WithSteel::rule().map(|WithSteel { common, steel }| Self { common, kind: Kind::Steel(steel) });
        tagged(vec![concrete("tied"), concrete("spiral"), ("steel", steel)])
    }
}

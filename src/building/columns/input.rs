//! The keys of a column: its place and its loads, beside those of its section.

use crate::codes::aci318::Confinement;
use crate::input::*;
use crate::loads::levels::{area, force};
use crate::members::column::{ColumnMaterial, ConcreteColumn, SteelColumn};
use crate::sheet::{Given, Input};
use crate::units::*;

pub struct ColumnInput {
    pub common: Common,
    pub kind: Kind,
}

pub enum Kind {
    Steel(SteelColumn),
    Concrete(Box<ConcreteColumn>),
}

impl Kind {
    pub fn material(&self) -> ColumnMaterial {
        match self {
            Self::Steel(_) => ColumnMaterial::Steel,
            Self::Concrete(_) => ColumnMaterial::Concrete,
        }
    }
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
        /// The live load element factor.
        element_factor "KLL": Given = number(1.0, 4.0).or("4"),
        /// Its unbraced length, or one for each direction; by default the tallest story that it carries.
        length: Input<Option<[Given; 2]>> = either_way(|| measure(FT, 1.0, 200.0)).optional().keyed(),
        /// The effective length factor.
        factor "K": Given = number(0.5, 3.0).or("1.0"),
        /// The allowable service load on its foundation.
        foundation: Option<Given> = measure(KIP, 0.1, 1e6).optional(),
    }

    struct WithSteel {
        common "..": Common = Common::rule("steel"),
        steel "..": SteelColumn = SteelColumn::rule(),
    }

    struct WithConcrete(kind: &'static str, confinement: Confinement) {
        common "..": Common = Common::rule(kind),
        concrete "..": ConcreteColumn = ConcreteColumn::rule(confinement),
    }
}

impl ColumnInput {
    pub fn rule() -> Rule<Self> {
        let concrete = |kind, confinement| {
            (
                kind,
                WithConcrete::rule(kind, confinement)
                    .map(|WithConcrete { common, concrete }| Self { common, kind: Kind::Concrete(concrete.into()) }),
            )
        };
        let steel = WithSteel::rule().map(|WithSteel { common, steel }| Self { common, kind: Kind::Steel(steel) });
        tagged(vec![concrete("tied", Confinement::Ties), concrete("spiral", Confinement::Spiral), ("steel", steel)])
    }
}

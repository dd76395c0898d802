//! The keys of a hollow-core plank and its topping.

use serde_json::json;

use crate::catalog::{PlankShape, StrandPattern};
use crate::input::*;
use crate::members::prestressed::strength;
use crate::sheet::{Given, Input, Key, Refusal, Size};
use crate::units::*;

block! {
    #[derive(Debug)]
    pub struct ToppingInput {
        /// Its thickness.
        thickness: Given = measure(IN, 2.0, 8.0),
        /// Its specified compressive strength.
        fc: Given = strength().or("3 ksi"),
    }

    #[derive(Debug)]
    pub struct PlankInput {
        /// A generic section, such as 4HC8, or a block with the figures of your own.
        section: Size<PlankSection> = plank_section().or_designed(),
        /// The strands, such as 76-S: seven straight strands of 6/16 in. The last digit is 6, 7 or 8.
        strands: Size<StrandPattern> = strand_pattern().or_designed(),
        /// The height of the strand centroid above the soffit.
        strand_height: Given = measure(IN, 0.5, 24.0).or("1.5 in"),
        /// The jacking stress, as a fraction of fpu.
        jacking: Given = number(0.55, 0.75).or("0.70"),
        /// The allowable tension at service load, as a multiple of √f'c.
        tension_limit: Given = number(0.0, 12.0).or("7.5"),
        /// The bearing length at each end.
        bearing: Given = measure(IN, 1.0, 12.0).or("3 in"),
        /// A manufacturer's safe superimposed loads, by rising span. Without `strands` it replaces the calculation.
        load_table: Option<Input<Vec<TableRow>>> = list(TableRow::rule(), 1, 200).keyed().optional(),
    }

    /// Without topping.
    #[derive(Debug)]
    pub struct OwnSection {
        /// Its depth.
        depth: Given = measure(IN, 4.0, 24.0),
        /// Its area.
        area: Given = measure(IN2, 20.0, 3000.0),
        /// Its moment of inertia.
        inertia: Given = measure(IN4, 20.0, 2e5),
        /// Its total web width.
        web: Given = measure(IN, 1.0, 144.0),
        /// Its width.
        width: Given = measure(IN, 12.0, 144.0).or("48 in"),
        /// The height of its centroid; by default half the depth.
        centroid: Option<Given> = measure(IN, 1.0, 24.0).optional(),
        /// Its self-weight; by default from its area.
        weight: Option<Given> = measure(PSF, 10.0, 300.0).optional(),
        /// Its volume-to-surface ratio, for shrinkage.
        volume_to_surface: Given = measure(IN, 0.5, 8.0).or("2 in"),
    }

    #[derive(Debug)]
    pub struct TableRow {
        /// The span.
        span: Given = measure(FT, 1.0, 150.0),
        /// The safe superimposed load.
        load: Given = measure(PSF, 0.0, 5000.0),
    }
}

impl PlankInput {
    /// The rule, with the checks between its keys.
    pub fn checked_rule() -> Rule<Self> {
        Self::rule().or_empty().ensure(ensure_plank)
    }
}

#[derive(Debug)]
pub enum PlankSection {
    Generic(&'static PlankShape),
    Own(Box<OwnSection>),
}

fn plank_section() -> Rule<PlankSection> {
    let generic = word(PlankShape::all().iter().map(|shape| (shape.name.as_str(), shape))).map(PlankSection::Generic);
    generic.or_block(OwnSection::rule().ensure(ensure_section).map(|own| PlankSection::Own(own.into())))
}

fn ensure_section(own: &OwnSection, _: &Key) -> Result<(), Refusal> {
    let depth = own.depth.value.base;
    let area = own.area.value.base;
    let inertia = own.inertia.value.base;
    let web = own.web.value.base;
    let width = own.width.value.base;
    let impossible = |given: &Given, cause: &str| Err(given.key.refuse(cause, "check it against the maker's figures, without topping"));
    match &own.centroid {
        _ if web >= width => impossible(&own.web, "the webs are as wide as the plank"),
        _ if area <= web * depth || area > width * depth => {
            impossible(&own.area, "the area is less than that of the webs, or more than that of a solid plank")
        }
        _ if inertia > width * math::powi(depth, 3) / 12.0 || inertia < web * math::powi(depth, 3) / 12.0 => {
            impossible(&own.inertia, "this is less than that of the webs, or more than that of a solid plank")
        }
        Some(centroid) if !(0.25 * depth..=0.75 * depth).contains(&centroid.value.base) => {
            impossible(centroid, "the centroid is far from the middle of the plank")
        }
        _ => Ok(()),
    }
}

fn strand_pattern() -> Rule<StrandPattern> {
    scalar(json!({"type": "string", "examples": ["66-S", "76-S", "58-S", "68-S"]}), |text| {
        let code = text.trim_end_matches(['s', 'S', '-', '–', ' ']).parse().ok().and_then(StrandPattern::from_code);
        let unknown = || {
            Misread::new(
                format!("`{text}` is not a strand pattern"),
                "write the count and then the size in sixteenths, 6, 7 or 8, as in 76-S",
            )
        };
        code.map(|pattern| (pattern, pattern.to_string())).ok_or_else(unknown)
    })
}

fn ensure_plank(plank: &PlankInput, _: &Key) -> Result<(), Refusal> {
    let falling =
        plank.load_table.iter().flat_map(|table| table.value.windows(2)).find(|rows| rows[1].span.value.base <= rows[0].span.value.base);
    match (&plank.section.given, &plank.strands.given, &plank.load_table, falling) {
        (.., Some(rows)) => Err(rows[1].span.key.refuse("this span is no longer than the one before it", "list the rows by rising span")),
        (None, _, Some(table), _) => Err(table.key.refuse("a load table is for one section", "give the `section` too")),
        (Some(PlankSection::Own(_)), None, None, _) => {
            Err(plank.strands.key.refuse("a section of your own has no patterns to search", "give `strands`, or a `load_table`"))
        }
        _ => Ok(()),
    }
}

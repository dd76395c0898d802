//! The report as a document of meaning, for any writer. It has no page, so nothing in it is a size, a width or a place to break.

mod calculation;
mod drawing;
mod inline;
mod table;

use serde::Serialize;

pub use calculation::{CheckBlock, ChoiceBlock, Given, GivenValue, Legend, Source, StepBlock};
pub use drawing::{
    BarChart, BarCharts, ChartRow, Drawing, FloorSection, Level, Levels, LoadedSpan, MemberRatio, PointLoads, RatioPlan, Value,
};
pub use inline::{Inline, Standing, plain, quiet, quiet_unit, ratio, recased, words};
pub use table::{Align, Column, Entries, Row, TableBlock};

use super::math::Math;
use crate::input::Paper;
use crate::sheet::Text;

#[derive(Debug)]
pub struct Document {
    pub paper: Paper,
    pub about: About,
    pub parts: Vec<Part>,
}

/// What the cover and the title blocks say. Prose reads it as `project`.
#[derive(Clone, Debug, Default, Serialize)]
pub struct About {
    pub name: String,
    pub title: String,
    pub series: Option<String>,
    pub location: Option<String>,
    pub number: Option<String>,
    pub organization: Option<String>,
    pub author: Option<String>,
    pub reviewer: Option<String>,
    pub date: Option<String>,
    /// The year, month and day.
    pub day: Option<(i32, u8, u8)>,
    pub revision: Option<String>,
    pub logo: Option<Picture>,
    /// The program and its version.
    pub maker: String,
}

#[derive(Clone, Debug, Serialize)]
pub struct Picture {
    /// In the book.
    pub path: String,
    pub format: &'static str,
}

/// On paper, each starts a page.
#[derive(Debug)]
pub enum Part {
    Letter { to: Vec<String>, from: Vec<String>, blocks: Vec<Block> },
    Cover,
    Contents { headings: Vec<Listed>, figures: Vec<Listed>, tables: Vec<Listed> },
    Body { blocks: Vec<Block> },
    Appendix { letter: String, subject: String, blocks: Vec<Block> },
}

/// A line of the contents, or of the list of figures or tables.
#[derive(Debug)]
pub struct Listed {
    pub is_section: bool,
    pub number: Option<String>,
    pub title: Vec<Inline>,
    pub label: String,
}

#[derive(Debug)]
pub enum Block {
    Heading {
        level: usize,
        number: Option<String>,
        body: Vec<Inline>,
        label: Option<String>,
    },
    /// A heading on a calculation sheet, which the contents do not list.
    Subhead {
        text: Text,
    },
    Paragraph {
        body: Vec<Inline>,
    },
    List {
        start: Option<u64>,
        items: Vec<Vec<Block>>,
    },
    Quote {
        blocks: Vec<Block>,
    },
    Code {
        text: String,
    },
    Rule,
    /// One of the author's.
    Equation {
        math: Math,
    },
    Note {
        text: Text,
    },
    Warning {
        text: Text,
    },
    Table(TableBlock),
    Drawing {
        caption: Option<Caption>,
        drawing: Drawing,
    },
    Picture {
        caption: Option<Caption>,
        picture: Picture,
    },
    /// Blocks that are read against one another.
    Beside {
        cells: Vec<Vec<Block>>,
    },
    Step(Box<StepBlock>),
    Choice(Box<ChoiceBlock>),
    Check(Box<CheckBlock>),
    /// Inputs, defaults and figures from tables that follow one another.
    Given(Vec<Given>),
    /// The operands that a section takes from other sections.
    Borrowed(Vec<Given>),
    /// Operands from the places of a section that are not worked out.
    Stated(Vec<Given>),
}

#[derive(Clone, Debug)]
pub struct Caption {
    /// "3" in a chapter, "C2" in an appendix.
    pub number: String,
    pub body: Vec<Inline>,
    /// What the list of figures or tables shows instead.
    pub short: Option<Vec<Inline>>,
    pub label: Option<String>,
}

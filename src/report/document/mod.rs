//! The report as data. `templates/*.typ` read it as JSON, so text from users never passes through as Typst source.

use serde::Serialize;

use super::drawing::Drawing;

/// The width of the text on the page, in points, on Letter and on A4.
pub const TEXT_WIDTH: f64 = 480.0;

#[derive(Debug, Serialize)]
pub struct Document {
    pub paper: &'static str,
    pub about: About,
    pub parts: Vec<Part>,
}

/// What the cover and the title blocks say.
#[derive(Debug, Default, Serialize)]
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
    pub day: Option<(i32, u8, u8)>,
    pub revision: Option<String>,
    pub logo: Option<Picture>,
    /// The program and its version.
    pub maker: String,
}

#[derive(Debug, Serialize)]
pub struct Picture {
    pub path: String,
    pub format: &'static str,
}

/// A run of pages. The blocks of a body or an appendix go to a file of their own, `parts/INDEX.json`.
#[derive(Debug, Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Part {
    Letter {
        to: Vec<String>,
        from: Vec<String>,
        blocks: Vec<Block>,
    },
    Cover,
    Contents {
        headings: Vec<Listed>,
        figures: Vec<Listed>,
        tables: Vec<Listed>,
    },
    Body {
        #[serde(skip)]
        blocks: Vec<Block>,
    },
    Appendix {
        letter: String,
        subject: String,
        #[serde(skip)]
        blocks: Vec<Block>,
    },
}

/// A line of the contents, or of the list of figures or tables.
#[derive(Debug, Serialize)]
pub struct Listed {
    pub is_section: bool,
    pub number: Option<String>,
    pub title: Vec<Inline>,
    pub label: String,
}

#[derive(Debug, Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Block {
    Heading {
        level: usize,
        number: Option<String>,
        body: Vec<Inline>,
        label: Option<String>,
    },
    /// A heading on a calculation sheet, which the contents do not list.
    Subhead {
        text: String,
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
    Equation {
        math: String,
    },
    Note {
        text: String,
    },
    Warning {
        text: String,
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
    /// Blocks side by side.
    Beside {
        cells: Vec<Vec<Block>>,
    },
    /// A step, a choice, a check or a table of given values. `lines` is the JSON of its [`Line`](super::lines::Line)s.
    Lines {
        role: &'static str,
        lines: String,
        verdict: Option<Standing>,
        changed: bool,
    },
}

#[derive(Clone, Debug, Serialize)]
pub struct Caption {
    /// "3" in a chapter, "C2" in an appendix.
    pub number: String,
    pub body: Vec<Inline>,
    /// What the list of figures or tables shows instead.
    #[serde(skip)]
    pub short: Option<Vec<Inline>>,
    pub label: Option<String>,
}

#[derive(Debug, Default, Serialize)]
pub struct TableBlock {
    pub caption: Option<Caption>,
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
    /// Sets it in smaller type, to fit.
    pub dense: bool,
}

#[derive(Debug, Serialize)]
pub struct Column {
    pub head: Vec<Inline>,
    pub align: Align,
    /// Its share of the width that is left over. With 0 it is as wide as its contents.
    pub share: f64,
}

impl Column {
    pub fn new(head: &str, align: Align, share: f64) -> Self {
        Self { head: plain(head), align, share }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Align {
    Left,
    Center,
    Right,
}

#[derive(Debug, Default, Serialize)]
pub struct Row {
    pub cells: Vec<Vec<Inline>>,
    pub emphasized: bool,
    /// It has one cell, which heads the rows below.
    pub group: bool,
    pub changed: bool,
}

impl Row {
    pub fn new(cells: impl IntoIterator<Item = Vec<Inline>>) -> Self {
        Self { cells: cells.into_iter().collect(), ..Self::default() }
    }

    pub fn group(title: &str) -> Self {
        Self { group: true, ..Self::new([plain(title)]) }
    }
}

/// How a check came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Standing {
    Ok,
    Fails,
    /// An advisory check that does not hold.
    Advisory,
}

impl Standing {
    /// Its name in the templates, and its word: a verdict is never told by colour alone.
    pub fn names(self) -> (&'static str, &'static str) {
        [("ok", "OK"), ("fails", "FAILS"), ("advisory", "Not\u{a0}met")][self as usize]
    }
}

impl From<&crate::sheet::Check> for Standing {
    fn from(check: &crate::sheet::Check) -> Self {
        match (check.ok, check.advisory) {
            (true, _) => Self::Ok,
            (false, true) => Self::Advisory,
            (false, false) => Self::Fails,
        }
    }
}

#[derive(Clone, Debug, Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Inline {
    Strong {
        body: Vec<Inline>,
    },
    Emphasis {
        body: Vec<Inline>,
    },
    Strike {
        body: Vec<Inline>,
    },
    Quiet {
        body: Vec<Inline>,
    },
    Code {
        text: String,
    },
    /// Typst math that this program wrote.
    Math {
        math: String,
    },
    /// Math that stands on a line of its own.
    Equation {
        math: String,
    },
    Link {
        url: String,
        body: Vec<Inline>,
    },
    /// With no body, it reads as its label does.
    Reference {
        label: String,
        body: Vec<Inline>,
    },
    Footnote {
        body: Vec<Inline>,
    },
    Verdict {
        word: &'static str,
        verdict: Standing,
    },
    Bar {
        ratio: f64,
        verdict: Standing,
    },
    Break,
    #[serde(untagged)]
    Text(String),
}

impl From<Standing> for Inline {
    fn from(verdict: Standing) -> Self {
        Self::Verdict { word: verdict.names().1, verdict }
    }
}

/// Text as it is. An overlong word gets places to break, so that it cannot cross the margin.
pub fn plain(text: impl AsRef<str>) -> Vec<Inline> {
    vec![Inline::Text(breakable(text.as_ref(), 36))]
}

/// Lets each word of more than `longest` characters break after every sixth.
pub fn breakable(text: &str, longest: usize) -> String {
    let split = |word: &str| match word.chars().count() > longest {
        true => word
            .chars()
            .enumerate()
            .flat_map(|(index, c)| (index > 0 && index % 6 == 0).then_some('\u{200b}').into_iter().chain([c]))
            .collect(),
        false => word.to_owned(),
    };
    text.split(' ').map(split).collect::<Vec<String>>().join(" ")
}

/// The words of some inline content, without its styles.
pub fn words(inlines: &[Inline]) -> String {
    let of = |inline: &Inline| match inline {
        Inline::Text(text) | Inline::Code { text } => text.clone(),
        Inline::Strong { body }
        | Inline::Emphasis { body }
        | Inline::Strike { body }
        | Inline::Quiet { body }
        | Inline::Link { body, .. } => words(body),
        Inline::Break => " ".to_owned(),
        _ => String::new(),
    };
    inlines.iter().map(of).collect()
}

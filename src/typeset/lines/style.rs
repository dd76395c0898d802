//! The kinds of type on a calculation sheet, as `templates/style.typ` gives them.

use serde::{Deserialize, Serialize};
use typst::diag::HintedStrResult;
use typst::foundations::{Content, Dict, FromValue};
use typst::layout::{Abs, Em, Length};
use typst::model::ParElem;
use typst::text::{FontFamily, FontList, FontStyle, FontWeight, TextElem, TextSize};
use typst::visualize::Paint;

use crate::report::document::Standing;
use crate::typeset::measure::Type;

/// What a run of text is on the sheet. Each has a text style of its name.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub enum Role {
    Equation,
    Plain,
    Strong,
    Title,
    Clause,
    Head,
    Cell,
    Link,
    Assumed,
    Ok,
    Fails,
    Advisory,
}

impl Role {
    pub fn name(self) -> &'static str {
        match self {
            Self::Equation => "equation",
            Self::Plain => "plain",
            Self::Strong => "strong",
            Self::Title => "title",
            Self::Clause => "clause",
            Self::Head => "head",
            Self::Cell => "cell",
            Self::Link => "link",
            Self::Assumed => "assumed",
            Self::Ok => "ok",
            Self::Fails => "fails",
            Self::Advisory => "advisory",
        }
    }
}

impl From<Standing> for Role {
    fn from(standing: Standing) -> Self {
        match standing {
            Standing::Ok => Self::Ok,
            Standing::Fails => Self::Fails,
            Standing::Advisory => Self::Advisory,
        }
    }
}

pub struct TextStyle {
    font: FontList,
    pub size: Abs,
    pub fill: Paint,
    weight: FontWeight,
    style: FontStyle,
}

impl TextStyle {
    pub fn read(styles: &Dict, name: &str) -> HintedStrResult<Self> {
        let own: Dict = field(styles, name)?;
        Ok(Self {
            font: field(&own, "font")?,
            size: field::<Length>(&own, "size")?.abs,
            fill: field(&own, "fill")?,
            weight: field(&own, "weight")?,
            style: field(&own, "style")?,
        })
    }

    /// In lower case, and in order of preference.
    pub fn families(&self) -> impl Iterator<Item = &str> {
        self.font.0.iter().map(FontFamily::as_str)
    }

    pub fn to_type(&self) -> Type {
        Type { size: self.size.to_pt(), is_bold: self.weight > FontWeight::MEDIUM }
    }

    pub(super) fn apply_to(self, text: &str) -> Content {
        TextElem::packed(text)
            .set(TextElem::font, self.font)
            .set(TextElem::size, TextSize(self.size.into()))
            .set(TextElem::fill, self.fill)
            .set(TextElem::weight, self.weight)
            .set(TextElem::style, self.style)
            .set(ParElem::leading, Em::new(0.45).into())
    }
}

pub(super) fn field<T: FromValue>(dict: &Dict, key: &str) -> HintedStrResult<T> {
    dict.get(key)?.clone().cast()
}

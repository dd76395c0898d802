//! Measures text and math in the fonts and sizes that a report is set in.

use std::collections::BTreeMap;

use typst::foundations::{Dict, Value};
use typst::introspection::{MetadataElem, Tag};
use typst::layout::FrameItem;
use typst::text::{FontVariant, FontWeight};
use typst_layout::PagedDocument;

use super::Fonts;
use super::lines::{Role, TextStyle};
use super::math::Setter;
use super::measure::{BREAK, JOINER, Measure, Type};
use super::typeface::{Glyph, Typeface};
use super::world::BookWorld;
use crate::book::File;
use crate::report::math::Math;

/// For a book whose `style.typ` does not say. Typst reports what is wrong with it, if the other templates use it.
const USUAL_FAMILY: &str = "libertinus serif";
const USUAL_TYPE: Type = Type::regular(9.5);

pub struct Ruler<'f> {
    fonts: &'f Fonts,
    regular: Typeface,
    bold: Typeface,
    /// The text styles of `style.typ`, by name.
    types: BTreeMap<String, Type>,
}

impl<'f> Ruler<'f> {
    /// `templates` are by their paths for Typst. A book's `style.typ` may choose another font or other sizes.
    pub fn new(fonts: &'f Fonts, templates: &BTreeMap<String, File>) -> Self {
        let named = text_styles(fonts, templates).unwrap_or_default();
        let read = |name: &str| TextStyle::read(&named, name).ok();
        let types = named.iter().filter_map(|(name, _)| Some((name.to_string(), read(name)?.to_type()))).collect();

        let plain = read(Role::Plain.name());
        let families = || plain.iter().flat_map(TextStyle::families).chain([USUAL_FAMILY]);
        let typeface = |weight: FontWeight| {
            let index = families().find_map(|family| fonts.book.select(family, FontVariant { weight, ..FontVariant::default() }));
            Typeface::upright(index.and_then(|index| fonts.fonts.get(index).cloned()))
        };
        Self { fonts, regular: typeface(FontWeight::REGULAR), bold: typeface(FontWeight::BOLD), types }
    }

    #[cfg(test)]
    pub fn built_in(fonts: &'f Fonts) -> Self {
        Self::new(fonts, &super::data::template_files(&crate::report::Templates::built_in()).unwrap())
    }

    pub fn type_of(&self, role: Role) -> Type {
        self.types.get(role.name()).copied().unwrap_or(USUAL_TYPE)
    }
}

impl Measure for Ruler<'_> {
    fn text_width(&self, text: &str, kind: Type) -> f64 {
        let typeface = if kind.is_bold { &self.bold } else { &self.regular };
        let elsewhere = |character: char| Some(Glyph::from_font(self.fonts.fallback(character)?, character)?.metrics);
        let ems = |character: char| typeface.metrics(character).or_else(|| elsewhere(character)).map_or(1.0, |glyph| glyph.advance);
        kind.size * text.chars().filter(|character| ![BREAK, JOINER].contains(character)).map(ems).sum::<f64>()
    }

    /// Math that only Typst can set fits nowhere.
    fn math_width(&self, math: &Math, size: f64) -> f64 {
        Setter::new(size, &|character| self.fonts.fallback(character)).width(math).unwrap_or(f64::INFINITY)
    }
}

/// Asks Typst for the text styles of `style.typ`, which `sheet-lines` gets later.
fn text_styles(fonts: &Fonts, templates: &BTreeMap<String, File>) -> Option<Dict> {
    let world = BookWorld::new(templates, fonts, "#import \"templates/style.typ\": voices\n#metadata(voices)");
    let document: PagedDocument = typst::compile(&world).output.ok()?;
    document.pages().iter().flat_map(|page| page.frame.items()).find_map(|(_, item)| {
        let FrameItem::Tag(Tag::Start(content, ..)) = item else { return None };
        if let Value::Dict(styles) = &content.to_packed::<MetadataElem>()?.value { Some(styles.clone()) } else { None }
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::report::Templates;

    #[test]
    fn widths_follow_the_font_and_the_sizes_of_a_books_style() {
        let fonts = Fonts::with(&[]).unwrap();
        let usual = Ruler::built_in(&fonts);
        assert_eq!(usual.type_of(Role::Clause).size, 7.5);
        assert!(usual.text_width("iii", USUAL_TYPE) < 0.5 * usual.text_width("WWW", USUAL_TYPE));

        let mut templates = Templates::built_in();
        let style =
            templates.0["style.typ"].source().unwrap().text.replace("Libertinus Serif", "DejaVu Sans Mono").replace("9.5pt", "11pt");
        templates.0.insert("style.typ".to_owned(), File::new("style.typ", style.into_bytes()));
        let own = Ruler::new(&fonts, &crate::typeset::data::template_files(&templates).unwrap());
        assert_eq!(own.type_of(Role::Equation).size, 11.0);
        assert_eq!(own.text_width("iii", USUAL_TYPE), own.text_width("WWW", USUAL_TYPE));
    }
}

//! A study as its finished outputs, in memory.

use crate::book::File;
use crate::input::{Fault, Faults};
use crate::report::{self, Changes, Manuscript, Memo};
use crate::stack;
use crate::study::Study;
use crate::typeset::{Archival, Fonts, Typeset, typeset};

/// A finished report.
pub struct Report {
    pub(crate) typeset: Typeset,
    pub(crate) csv: Vec<u8>,
}

impl Report {
    /// The bytes of `report.pdf`.
    pub fn pdf(&self) -> &[u8] {
        &self.typeset.pdf
    }

    /// The bytes of `comparison.csv`.
    pub fn comparison_csv(&self) -> &[u8] {
        &self.csv
    }
}

impl Study {
    /// Typesets the report.
    ///
    /// # Errors
    /// If the prose, a picture or a template is at fault, or the fonts lack a character. Always, without the feature `pdf`.
    pub fn render(&self) -> Result<Report, Faults> {
        stack::with_ample(|| render(self, &Changes::default(), None))
    }
}

pub fn render(study: &Study, changes: &Changes, archival: Option<&Archival<'_>>) -> Result<Report, Faults> {
    stack::start_pool();
    let (manuscript, csv) = report::compose(study, changes)?;
    let fonts = Fonts::with(&manuscript.fonts)?;
    ensure_glyphs(study, &fonts)?;
    let typeset =
        typeset(&manuscript, &fonts, archival).map_err(|faults| damaged_picture(study, &fonts, &faults).map_or(faults, Faults::from))?;
    Ok(Report { typeset, csv })
}

pub fn render_memo(memo: &Memo) -> Result<Vec<u8>, Faults> {
    stack::start_pool();
    Ok(typeset(&memo.manuscript(), &Fonts::with(&[])?, None)?.pdf)
}

/// Typst blames a bad picture on the template that places it. Setting each one alone finds the file.
fn damaged_picture(study: &Study, fonts: &Fonts, faults: &Faults) -> Option<Fault> {
    let bundle = &study.building.bundle;
    let first = faults.0.first().filter(|fault| fault.excerpt.as_ref().is_none_or(|line| line.contains("image(")))?;
    let fails_alone = |(path, file): &(&String, &File)| {
        report::picture(bundle, path).is_some_and(|picture| typeset(&Manuscript::of_picture(picture, file), fonts, None).is_err())
    };
    let (_, file) = bundle.files.iter().find(fails_alone)?;
    Some(Fault::new(&file.shown, format!("this picture cannot be used: {}", first.cause), "save it again as PNG, JPEG, SVG or PDF"))
}

/// A character that no font has would print as an empty box.
fn ensure_glyphs(study: &Study, fonts: &Fonts) -> Result<(), Faults> {
    let building = &study.building;
    let remedy = "replace it, or put a font that has it in a folder of the book, and name that folder as `[build] fonts` in book.toml";
    let cause = |missing: char| format!("the fonts have no `{missing}` (U+{:04X})", u32::from(missing));
    let mut faults: Vec<Fault> = Vec::new();
    for reader in [&building.reader, &building.bundle.settings.reader] {
        faults.extend(
            reader.texts.iter().filter_map(|(key, text)| Some(reader.locate(&key.refuse(cause(fonts.first_missing(text)?.1), remedy)))),
        );
    }
    for (_, file) in
        building.bundle.files.iter().filter(|(path, _)| [".md", ".markdown"].iter().any(|end| path.to_lowercase().ends_with(end)))
    {
        let source = file.source()?;
        faults.extend(fonts.first_missing(&source.text).map(|(at, missing)| source.fault(source.line_at(at), cause(missing), remedy)));
    }
    if faults.is_empty() { Ok(()) } else { Err(Faults(faults)) }
}

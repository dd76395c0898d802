//! The record as a document: outline, prose, tables, equations and drawings. Nothing here calculates, and nothing knows of a page.

mod appendices;
mod comparison;
pub mod digits;
pub mod document;
mod facts;
pub mod math;
mod memo;
mod outline;
mod pages;
mod prose;
mod schedules;
mod sheets;
mod sizes;
mod tables;
mod templates;
mod verdicts;

use std::collections::{BTreeMap, HashSet};

pub use facts::{members, unmet_criteria};
pub use memo::{Changes, Memo, Passage};
pub use prose::picture;
pub use templates::Templates;

use document::{About, Block, Document, Part, Picture};

use crate::book::File;
use crate::input::{Fault, Faults, Paper};
use crate::study::Study;

/// The ids of what has changed since an earlier issue.
pub type Marks = HashSet<String>;

/// A document, with all else that a writer needs.
pub struct Manuscript {
    pub document: Document,
    pub templates: Templates,
    /// The book's files by their paths. The document's pictures are among them, and templates may read the others.
    pub book: BTreeMap<String, File>,
    pub fonts: Vec<File>,
}

impl Manuscript {
    /// For a document that belongs to no book.
    fn alone(document: Document) -> Self {
        Self { document, templates: Templates::built_in(), book: BTreeMap::new(), fonts: vec![] }
    }

    /// Nothing but one picture, to find out whether a writer can use it.
    pub fn of_picture(picture: Picture, file: &File) -> Self {
        let book = [(picture.path.clone(), file.clone())].into();
        let parts = vec![Part::Body { blocks: vec![Block::Picture { caption: None, picture }] }];
        Self { book, ..Self::alone(Document { paper: Paper::default(), about: About::default(), parts }) }
    }
}

/// The report, and `comparison.csv`.
pub fn compose(study: &Study, changes: &Changes) -> Result<(Manuscript, Vec<u8>), Faults> {
    let bundle = &study.building.bundle;
    let build = &bundle.settings.build;
    let templates = Templates::of(bundle);
    let facts = facts::Facts::gather(study, &templates)?;
    let prose = prose::Prose::new(study, &templates)?;
    let about = about(study)?;
    let parts = outline::Outline::write(study, &facts, &prose, changes, &about)?.finish();

    let document = Document { paper: study.input().report.paper.unwrap_or(build.paper), about, parts };
    let fonts = build.fonts.iter().flat_map(|folder| bundle.inside(&folder.value)).map(|(_, file)| file.clone()).collect();
    Ok((Manuscript { document, templates, book: bundle.files.clone(), fonts }, comparison::csv(&study.record, &facts)))
}

fn about(study: &Study) -> Result<About, Fault> {
    let project = &study.input().project;
    let bundle = &study.building.bundle;
    let book = &bundle.settings.book;
    let not_a_picture = |logo: &crate::sheet::Input<String>| logo.key.refuse("this is not a PNG, JPEG, SVG or PDF picture", "convert it");
    let logo =
        book.logo.as_ref().map(|logo| picture(bundle, &logo.value).ok_or_else(|| bundle.settings.reader.locate(&not_a_picture(logo))));
    let usual_title = if study.systems().next().is_some() { "Floor System Study" } else { "Structural Loads Report" };
    Ok(About {
        name: project.name.clone(),
        title: project.title.as_deref().unwrap_or(usual_title).to_owned(),
        series: book.title.clone(),
        location: project.location.clone(),
        number: project.number.clone(),
        organization: project.organization.as_ref().or(book.organization.as_ref()).cloned(),
        author: project.author.clone(),
        reviewer: project.reviewer.clone(),
        date: project.date.value.as_ref().map(|date| date.text.clone()),
        day: project.date.value.as_ref().and_then(|date| date.day),
        revision: project.revision.value.clone(),
        logo: logo.transpose()?,
        maker: maker(),
    })
}

fn maker() -> String {
    format!("baybook {}", env!("CARGO_PKG_VERSION"))
}

/// A cell of text that a spreadsheet would take for a formula gains an apostrophe.
pub fn to_csv(rows: &[Vec<String>]) -> Vec<u8> {
    let is_formula = |cell: &str| {
        cell.starts_with(['=', '+', '@', '\t', '\r']) || (cell.starts_with('-') && !cell.parse::<f64>().is_ok_and(f64::is_finite))
    };
    let inert = |cell: &String| format!("{}{}", if is_formula(cell) { "'" } else { "" }, cell.replace('\u{a0}', " "));
    let mut writer = csv::WriterBuilder::new().flexible(true).from_writer(Vec::new());
    // Writing to memory cannot fail.
    rows.iter().for_each(|row| _ = writer.write_record(row.iter().map(inert)));
    writer.into_inner().unwrap_or_default()
}

#[cfg(test)]
mod operand_tests;
#[cfg(test)]
mod tests;

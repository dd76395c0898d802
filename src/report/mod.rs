//! The record as a document: outline, prose, tables, equations and drawings. Nothing here calculates.

mod comparison;
mod document;
mod drawing;
mod facts;
pub mod lines;
mod math;
mod memo;
mod outline;
mod pages;
mod prose;
mod schedules;
mod sheets;
mod tables;
mod templates;
mod verdicts;

use std::collections::{BTreeMap, HashSet};

use rayon::prelude::*;
use serde::Serialize;

pub use document::TEXT_WIDTH;
pub use facts::{members, unmet_criteria};
pub use memo::{Changes, Memo, Passage};
pub use prose::picture;

use document::{About, Document, Part, breakable};
use pages::Pages;
use templates::Templates;

use crate::book::File;
use crate::input::{Fault, Faults, Paper};
use crate::study::Study;

/// The ids of what has changed since an earlier issue.
pub type Marks = HashSet<String>;

/// A document, ready to be typeset.
pub struct Manuscript {
    /// What Typst may read, by path: `document.json`, `parts/…`, `templates/…`, and the book's pictures as `book/…`.
    pub files: BTreeMap<String, File>,
    pub fonts: Vec<File>,
    /// False where the book overrides the page layout, whose margins are then not known.
    pub has_own_layout: bool,
}

/// The report, and `comparison.csv`.
pub fn compose(study: &Study, changes: &Changes) -> Result<(Manuscript, Vec<u8>), Faults> {
    let (bundle, settings) = (&study.building.bundle, &study.building.bundle.settings);
    let templates = Templates::of(bundle);
    let (facts, prose, about) = (facts::Facts::gather(study, &templates)?, prose::Prose::new(study, &templates)?, about(study)?);
    let pages = outline::Outline::write(study, &facts, &prose, changes, &about)?;
    let mut manuscript = manuscript(templates, study.input().report.paper.unwrap_or(settings.build.paper), about, pages)?;
    manuscript.files.extend(bundle.files.iter().map(|(path, file)| (format!("book/{path}"), file.clone())));
    manuscript.fonts.extend(settings.build.fonts.iter().flat_map(|folder| bundle.inside(&folder.value)).map(|(_, file)| file.clone()));
    Ok((manuscript, comparison::csv(&study.record, &facts)))
}

fn manuscript(templates: Templates, paper: Paper, about: About, pages: Pages) -> Result<Manuscript, Fault> {
    let document = Document { paper: if paper == Paper::A4 { "a4" } else { "us-letter" }, about, parts: pages.finish() };
    let part_file = |(index, part): (usize, &Part)| match part {
        Part::Body { blocks } | Part::Appendix { blocks, .. } => Some(data_file(format!("parts/{index}.json"), blocks)),
        _ => None,
    };
    let mut files = document.parts.par_iter().enumerate().filter_map(part_file).collect::<Result<BTreeMap<_, _>, _>>()?;
    files.extend([data_file("document.json".to_owned(), &document)?]);
    let has_own_layout = templates.has_own_layout();
    for (path, file) in templates.0 {
        // Typst reads only UTF-8.
        let file = if path.ends_with(".typ") { File::new(&file.shown, file.source()?.text.into_bytes()) } else { file };
        files.insert(format!("templates/{path}"), file);
    }
    Ok(Manuscript { files, fonts: vec![], has_own_layout })
}

fn data_file(path: String, data: &impl Serialize) -> Result<(String, File), Fault> {
    let json = serde_json::to_vec(data).map_err(|error| Fault::new("the report", error, "this is a fault in baybook"))?;
    Ok((path, File::new("the report", json)))
}

fn about(study: &Study) -> Result<About, Fault> {
    let (project, bundle) = (&study.input().project, &study.building.bundle);
    let (book, fit) = (&bundle.settings.book, |text: &String| breakable(text, 24));
    let not_a_picture = |logo: &crate::sheet::Input<String>| logo.key.refuse("this is not a PNG, JPEG, SVG or PDF picture", "convert it");
    let logo =
        book.logo.as_ref().map(|logo| picture(bundle, &logo.value).ok_or_else(|| bundle.settings.reader.locate(&not_a_picture(logo))));
    let usual_title = if study.systems().next().is_some() { "Floor System Study" } else { "Structural Loads Report" };
    Ok(About {
        name: fit(&project.name),
        title: project.title.as_ref().map_or(usual_title.to_owned(), fit),
        series: book.title.as_ref().map(fit),
        location: project.location.as_ref().map(fit),
        number: project.number.as_ref().map(fit),
        organization: project.organization.as_ref().or(book.organization.as_ref()).map(fit),
        author: project.author.as_ref().map(|name| breakable(name, 14)),
        reviewer: project.reviewer.as_ref().map(|name| breakable(name, 14)),
        date: project.date.value.as_ref().map(|date| date.text.clone()),
        day: project.date.value.as_ref().and_then(|date| date.day),
        revision: project.revision.value.as_ref().map(|mark| breakable(mark, 8)),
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
mod tests;

//! The document as the files that Typst may read: `document.json`, `parts/…`, `templates/…`, and the book's own as `book/…`.

mod blocks;
mod inlines;
mod schema;
mod tables;

use std::collections::BTreeMap;

use rayon::prelude::*;
use serde::Serialize;

use super::Fonts;
use super::measure::{Measure, Type};
use super::ruler::Ruler;
use crate::book::File;
use crate::input::{Fault, Paper};
use crate::report::document::{About, Listed, Part, Picture};
use crate::report::{Manuscript, Templates};

pub fn files(manuscript: &Manuscript, fonts: &Fonts) -> Result<BTreeMap<String, File>, Fault> {
    let mut files = template_files(&manuscript.templates)?;
    let ruler = Ruler::new(fonts, &files);
    let writer = Writer { ruler: &ruler };
    let document = &manuscript.document;

    let part_file = |(index, part): (usize, &Part)| match part {
        Part::Body { blocks } | Part::Appendix { blocks, .. } => Some(data_file(format!("parts/{index}.json"), &writer.blocks(blocks))),
        _ => None,
    };
    files.extend(document.parts.par_iter().enumerate().filter_map(part_file).collect::<Result<Vec<_>, _>>()?);
    let outline = schema::Document {
        paper: if document.paper == Paper::A4 { "a4" } else { "us-letter" },
        about: writer.about(&document.about),
        parts: document.parts.iter().map(|part| writer.part(part)).collect(),
    };
    files.extend([data_file("document.json".to_owned(), &outline)?]);
    files.extend(manuscript.book.iter().map(|(path, file)| (format!("book/{path}"), file.clone())));
    Ok(files)
}

pub fn template_files(templates: &Templates) -> Result<BTreeMap<String, File>, Fault> {
    let readable = |(path, file): (&String, &File)| {
        // Typst reads only UTF-8.
        let file = if path.ends_with(".typ") { File::new(&file.shown, file.source()?.text.into_bytes()) } else { file.clone() };
        Ok((format!("templates/{path}"), file))
    };
    templates.0.iter().map(readable).collect()
}

fn data_file(path: String, data: &impl Serialize) -> Result<(String, File), Fault> {
    let json = serde_json::to_vec(data).map_err(|error| Fault::new("the report", error, "this is a fault in baybook"))?;
    Ok((path, File::new("the report", json)))
}

/// The widest word that each field of the title block holds, in ems. The cover holds as much as the widest.
const NAME_FIELD: f64 = 11.0;
const PERSON_FIELD: f64 = 5.5;
const REVISION_FIELD: f64 = 3.0;

/// Turns each piece of the document into its piece of the `schema`.
#[derive(Clone, Copy)]
struct Writer<'a> {
    ruler: &'a Ruler<'a>,
}

impl Writer<'_> {
    /// `text`, in which a word of more than so many `ems` may break.
    fn within(self, ems: f64, text: &str) -> String {
        self.ruler.breakable(text, Type::regular(1.0), ems)
    }

    fn about(self, about: &About) -> About {
        let field = |ems: f64, text: &Option<String>| text.as_ref().map(|text| self.within(ems, text));
        About {
            name: self.within(NAME_FIELD, &about.name),
            title: self.within(NAME_FIELD, &about.title),
            series: field(NAME_FIELD, &about.series),
            location: field(NAME_FIELD, &about.location),
            number: field(NAME_FIELD, &about.number),
            organization: field(NAME_FIELD, &about.organization),
            author: field(PERSON_FIELD, &about.author),
            reviewer: field(PERSON_FIELD, &about.reviewer),
            revision: field(REVISION_FIELD, &about.revision),
            logo: about.logo.as_ref().map(picture),
            ..about.clone()
        }
    }

    fn part(self, part: &Part) -> schema::Part {
        let address = |lines: &[String]| lines.iter().map(|line| self.within(inlines::PROSE, line)).collect();
        let list = |items: &[Listed]| items.iter().map(|item| self.listed(item)).collect();
        match part {
            Part::Letter { to, from, blocks } => schema::Part::Letter { to: address(to), from: address(from), blocks: self.blocks(blocks) },
            Part::Cover => schema::Part::Cover,
            Part::Contents { headings, figures, tables } => {
                schema::Part::Contents { headings: list(headings), figures: list(figures), tables: list(tables) }
            }
            Part::Body { .. } => schema::Part::Body,
            Part::Appendix { letter, subject, .. } => {
                schema::Part::Appendix { letter: letter.clone(), subject: self.within(NAME_FIELD, subject) }
            }
        }
    }

    fn listed(self, item: &Listed) -> schema::Listed {
        schema::Listed {
            is_section: item.is_section,
            number: item.number.clone(),
            title: self.prose(&item.title),
            label: item.label.clone(),
        }
    }
}

fn picture(picture: &Picture) -> Picture {
    Picture { path: format!("/book/{}", picture.path), format: picture.format }
}

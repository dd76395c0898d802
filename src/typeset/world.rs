//! All that Typst can see: the report's files and the fonts. It has no disk, packages, network or clock.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::sync::LazyLock;

use typst::diag::{FileError, FileResult, SourceDiagnostic};
use typst::foundations::{Bytes, Datetime, Duration, Repr};
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World, WorldExt};

use super::Fonts;
use crate::book::File;
use crate::input::Fault;

static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| {
    let mut library = Library::default();
    super::lines::define(&mut library);
    super::margins::define(&mut library);
    super::table::define(&mut library);
    LazyHash::new(library)
});

const MAIN: &str = "main.typ";

pub struct BookWorld<'a> {
    fonts: &'a Fonts,
    /// Each file with what messages call it. Typst asks for them often, and `Bytes` and `Source` remember their hashes.
    files: BTreeMap<String, (String, Bytes, Option<Source>)>,
    main: Source,
}

fn file_id(path: &str) -> Option<FileId> {
    Some(RootedPath::new(VirtualRoot::Project, VirtualPath::new(path).ok()?).intern())
}

/// The MIME type of an attachment, by which a viewer chooses the program that opens it.
fn media_type(name: &str) -> &'static str {
    let extension = name.rsplit_once('.').map(|(_, extension)| extension.to_ascii_lowercase());
    match extension.as_deref().unwrap_or_default() {
        "yaml" | "yml" => "application/yaml",
        "json" => "application/json",
        "toml" => "application/toml",
        "pdf" => "application/pdf",
        "xml" => "application/xml",
        "md" | "markdown" => "text/markdown",
        "txt" => "text/plain",
        "csv" => "text/csv",
        "typ" => "text/vnd.typst",
        "bib" => "text/x-bibtex",
        "png" => "image/png",
        "jpg" | "jpeg" => "image/jpeg",
        "gif" => "image/gif",
        "webp" => "image/webp",
        "svg" => "image/svg+xml",
        "ttf" => "font/ttf",
        "otf" => "font/otf",
        "ttc" | "otc" => "font/collection",
        _ => "application/octet-stream",
    }
}

impl<'a> BookWorld<'a> {
    pub fn new(files: &BTreeMap<String, File>, fonts: &'a Fonts, main: &str) -> Self {
        let entry = |path: &str, file: &File| {
            let source = path
                .ends_with(".typ")
                .then(|| Some(Source::new(file_id(path)?, String::from_utf8_lossy(&file.bytes).into_owned())))
                .flatten();
            (path.to_owned(), (file.shown.clone(), Bytes::new(file.bytes.clone()), source))
        };
        let files = files.iter().map(|(path, file)| entry(path, file)).collect();
        let main = file_id(MAIN).map_or_else(|| Source::detached(main), |id| Source::new(id, main.to_owned()));
        Self { fonts, files, main }
    }

    pub fn of_report(mut files: BTreeMap<String, File>, fonts: &'a Fonts, attachments: Option<&BTreeMap<String, File>>) -> Self {
        // The attachments are added here, so that no template of the book's can leave them out.
        let mut main = String::new();
        for (index, (name, file)) in attachments.into_iter().flatten().enumerate() {
            files.insert(format!("attached/{index}"), file.clone());
            let kind = format!("mime-type: \"{}\", relationship: \"source\"", media_type(name));
            let name = name.as_str().repr();
            let _ = writeln!(main, "#pdf.attach({name}, read(\"attached/{index}\", encoding: none), description: {name}, {kind})");
        }
        main.push_str(super::margins::PREAMBLE);
        main.push_str("#include \"templates/report.typ\"");
        Self::new(&files, fonts, &main)
    }

    fn entry(&self, id: FileId) -> FileResult<&(String, Bytes, Option<Source>)> {
        let path = id.vpath().get_without_slash();
        self.files.get(path).filter(|_| *id.root() == VirtualRoot::Project).ok_or_else(|| FileError::NotFound(path.into()))
    }

    /// One of Typst's errors, at its line in a template.
    pub fn fault(&self, error: &SourceDiagnostic) -> Fault {
        let hint = error.hints.first().map(|hint| hint.v.to_string());
        let place = error.span.id().and_then(|id| self.entry(id).ok()).and_then(|(shown, _, source)| Some((shown, source.as_ref()?)));
        let Some((shown, source)) = place else {
            return Fault::new("the report", &error.message, hint.as_deref().unwrap_or("check the pictures and templates"));
        };
        let source = crate::input::Source { name: shown.clone(), text: source.text().to_owned() };
        let line = source.line_at(self.range(error.span).map_or(0, |range| range.start));
        source.fault(line, &error.message, hint.as_deref().unwrap_or("mend this template, or the picture or equation that it was setting"))
    }
}

impl World for BookWorld<'_> {
    fn library(&self) -> &LazyHash<Library> {
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &self.fonts.book
    }

    fn main(&self) -> FileId {
        self.main.id()
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        if id == self.main.id() { Ok(self.main.clone()) } else { self.entry(id)?.2.clone().ok_or(FileError::NotSource) }
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        Ok(self.entry(id)?.1.clone())
    }

    fn font(&self, index: usize) -> Option<Font> {
        self.fonts.fonts.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}

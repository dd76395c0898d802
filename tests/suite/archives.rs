//! `archive`, `verify` and `extract`, also on PDFs that were altered.

use std::collections::BTreeMap;
use std::io::{Read, Write};
use std::ops::Range;

use flate2::{Compression, read::ZlibDecoder, write::ZlibEncoder};
use hayro_syntax::object::{self, Array, Dict, Name, Object};
use sha2::{Digest, Sha256};

use crate::support::{Folder, SMALL, files};

const ARCHIVE: &str = "archive/a-A.pdf";

fn archived() -> Folder {
    let book = Folder::book(SMALL);
    book.run(&["archive"]).exits(0).says("wrote");
    book
}

fn deflate(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::best());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn position(bytes: &[u8], wanted: &[u8]) -> Option<usize> {
    bytes.windows(wanted.len()).position(|window| window == wanted)
}

fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

struct Stream {
    place: Range<usize>,
    is_packed: bool,
    contents: Vec<u8>,
}

fn streams(pdf: &[u8]) -> impl Iterator<Item = Stream> {
    (0..pdf.len()).filter(|&at| pdf[..at].ends_with(b"\nstream\n")).map(|start| {
        let place = start..start + position(&pdf[start..], b"\nendstream").unwrap();
        let mut contents = Vec::new();
        let is_packed = ZlibDecoder::new(&pdf[place.clone()]).read_to_end(&mut contents).is_ok();
        Stream { contents: if is_packed { contents } else { pdf[place.clone()].to_vec() }, place, is_packed }
    })
}

/// Replaces `old` in the first stream that holds it.
fn altered(pdf: &[u8], old: &str, new: &str) -> Vec<u8> {
    // Without some of its indentation, the changed text packs small enough to take the stream's place.
    rewritten(pdf, old, |contents, _| String::from_utf8_lossy(contents).replacen(old, new, 1).replacen("\n  ", "", 20).into_bytes())
}

/// Changes the first stream that holds `mark`, given its contents and the mark's place. It keeps its length, so the PDF stays well formed.
fn rewritten(pdf: &[u8], mark: &str, change: impl Fn(&[u8], usize) -> Vec<u8>) -> Vec<u8> {
    let found = streams(pdf).find_map(|stream| Some((position(&stream.contents, mark.as_bytes())?, stream)));
    let (at, Stream { place, is_packed, contents }) = found.unwrap_or_else(|| panic!("no stream holds `{mark}`"));
    let changed = change(&contents, at);
    let mut stream = if is_packed { deflate(&changed) } else { changed };
    assert!(stream.len() <= place.len());
    stream.resize(place.len(), b' ');
    [&pdf[..place.start], &stream, &pdf[place.end..]].concat()
}

#[test]
fn an_archive_holds_all_that_is_needed_to_rebuild_it() {
    let book = Folder::book(SMALL);
    book.write("book.toml", "[book]\nlogo = \"art/logo.svg\"\n[build]\npaper = \"a4\"\n")
        .write("templates/prose/checks.md", "As tabled below.");
    for picture in ["art/logo.svg", "inputs/a/site.svg"] {
        book.write(picture, r#"<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><circle cx="9" cy="9" r="8"/></svg>"#);
    }
    book.write("inputs/a/overview.md", "![The site](site.svg)");
    for command in ["archive", "build"] {
        book.run(&[command, "--set", "floor.live=100 psf"]).exits(0);
    }
    assert!(position(&book.bytes(ARCHIVE), b"<pdfaid:part>3</pdfaid:part><pdfaid:conformance>B<").is_some());

    let elsewhere = Folder::new();
    elsewhere.write("a.pdf", book.bytes(ARCHIVE)).run(&["verify", "a.pdf"]).exits(0).says("byte for byte");
    elsewhere.run(&["extract", "a.pdf", "."]).exits(0);
    elsewhere.run(&["build"]).exits(0);
    assert!(elsewhere.outputs() == book.outputs());
    book.run(&["diff", ARCHIVE, "inputs/a.yaml"]).says("100 psf").says("80 psf");
    elsewhere.write("inputs/a.yaml", "changed").run(&["extract", "a.pdf", "."]).refuses("exists already");
}

/// The MIME type of each attachment, by its name.
fn media_types(pdf: Vec<u8>) -> Option<BTreeMap<String, String>> {
    let pdf = hayro_syntax::Pdf::new(pdf).ok()?;
    let catalog = pdf.xref().get::<Dict<'_>>(pdf.xref().root_id())?;
    let entries = catalog.get::<Dict<'_>>(b"Names")?.get::<Dict<'_>>(b"EmbeddedFiles")?.get::<Array<'_>>(b"Names")?;
    let named_type = |file: Dict<'_>| {
        let name = file.get::<object::String<'_>>(b"F")?;
        let kind = file.get::<Dict<'_>>(b"EF")?.get::<object::Stream<'_>>(b"F")?.dict().get::<Name<'_>>(b"Subtype")?;
        Some((String::from_utf8_lossy(name.as_bytes()).into_owned(), String::from_utf8_lossy(&kind).into_owned()))
    };
    entries.iter::<Object<'_>>().filter_map(Object::into_dict).map(named_type).collect()
}

#[test]
fn each_attachment_has_its_true_media_type() {
    let added = [
        ("inputs/a/overview.md", "text/markdown"),
        ("inputs/a/site.png", "image/png"),
        ("inputs/a/site.JPG", "image/jpeg"),
        ("inputs/a/site.svg", "image/svg+xml"),
        ("inputs/a/site.pdf", "application/pdf"),
        ("templates/extra.typ", "text/vnd.typst"),
        ("templates/sources.bib", "text/x-bibtex"),
        ("templates/house.otf", "font/otf"),
        ("templates/house.ttf", "font/ttf"),
        ("templates/unknown.dat", "application/octet-stream"),
    ];
    let always = [
        ("a.yaml", "application/yaml"),
        ("book.toml", "application/toml"),
        ("overrides.txt", "text/plain"),
        ("results.json", "application/json"),
        ("manifest.json", "application/json"),
    ];
    let book = Folder::book(SMALL);
    for (path, _) in added {
        book.write(path, "Text.");
    }
    book.run(&["archive", "--set", "floor.live=90 psf"]).exits(0);
    let expected = added.iter().chain(&always).map(|&(path, kind)| (path.rsplit('/').next().unwrap().to_owned(), kind.to_owned()));
    assert_eq!(media_types(book.bytes(ARCHIVE)), Some(expected.collect()));
}

#[test]
fn an_issued_revision_is_never_replaced() {
    let book = archived();
    let issued = book.bytes(ARCHIVE);
    book.run(&["archive"]).exits(0).says("unchanged");
    book.write("inputs/a.yaml", SMALL.replace("80 psf", "90 psf")).run(&["archive"]).refuses("raise `project.revision`");
    book.run(&["diff", ARCHIVE, "inputs/a.yaml", "--pdf", ARCHIVE]).refuses("would replace an archive");
    book.run(&["archive", "--set", "project.revision=B"]).exits(0).says("a-B.pdf");
    assert!(book.bytes(ARCHIVE) == issued);
    book.write("inputs/a.yaml", "project: {name: A}").run(&["archive"]).refuses("needs a date").refuses("needs a revision");
}

#[test]
fn an_altered_attachment_or_page_is_a_mismatch() {
    let book = archived();
    let attachment = altered(&book.bytes(ARCHIVE), "superimposed_dead: 15 psf, live: 80 psf", "live: 50 psf");
    book.write("attachment.pdf", attachment).run(&["verify", "attachment.pdf"]).exits(1).says("inputs/a.yaml was altered");
    book.run(&["extract", "attachment.pdf", "out"]).refuses("inputs/a.yaml was altered");
    // The page loses all that follows its first words.
    let page = rewritten(&book.bytes(ARCHIVE), "TJ", |contents, at| contents[..at + 2].to_vec());
    book.write("page.pdf", page)
        .run(&["verify", "page.pdf"])
        .exits(1)
        .says("match their sums")
        .says("its pages or its structure were altered");
}

#[test]
fn the_archive_of_another_version_is_compared_by_its_values() {
    let book = archived();
    let older = altered(&book.bytes(ARCHIVE), &format!("\"version\": \"{}\"", env!("CARGO_PKG_VERSION")), "\"version\": \"0.0.1\"");
    book.write(ARCHIVE, &older).run(&["verify", ARCHIVE]).exits(0).says("every value agrees");
    book.run(&["archive"]).exits(0).says("unchanged");

    // As if that version had recorded another span.
    let results = book.run(&["check", "--json"]).out;
    let changed = altered(&older, "\"value\": 25.0", "\"value\": 26.0");
    let now_attached = streams(&changed).find(|stream| position(&stream.contents, b"\"steps\"").is_some()).unwrap().contents;
    let changed = altered(&changed, &sha256(results.as_bytes()), &sha256(&now_attached));
    book.write(ARCHIVE, changed).run(&["verify", ARCHIVE]).exits(1).says("archived 26 ft, now 25 ft");
}

#[test]
fn another_build_of_the_same_version_compares_the_values_and_not_the_pages() {
    let book = archived();
    let other = altered(&book.bytes(ARCHIVE), concat!("\"build\": \"", env!("BAYBOOK_BUILD")), "\"build\": \"0123");
    book.write(ARCHIVE, other).run(&["verify", ARCHIVE]).exits(0).says("(build 0123) made it, so its pages cannot be compared");
    book.run(&["archive"]).exits(0).says("unchanged");
}

#[test]
fn a_cut_foreign_or_hostile_pdf_gets_a_clear_message() {
    let book = archived();
    let pdf = book.bytes(ARCHIVE);
    book.run(&["build"]).exits(0);
    let bomb = deflate(&vec![0; 101 << 20]);
    let start = format!(
        "%PDF-1.7\n1 0 obj\n<</Type/Catalog/Pages 2 0 R/Names<</EmbeddedFiles<</Names[(a)<</F(a)/EF<</F 3 0 R>>>>]>>>>>>\nendobj\n\
         2 0 obj\n<</Type/Pages/Kids[4 0 R]/Count 1>>\nendobj\n4 0 obj\n<</Type/Page/Parent 2 0 R/MediaBox[0 0 9 9]>>\nendobj\n\
         3 0 obj\n<</Filter/FlateDecode/Length {}>>\nstream\n",
        bomb.len()
    );
    let cases = [
        (pdf[..pdf.len() / 2].to_vec(), "cut short"),
        (book.bytes("output/a/report.pdf"), "not a baybook archive"),
        (SMALL.into(), "not a PDF"),
        (altered(&pdf, "\"path\": \"inputs/a.yaml\"", "\"path\": \"../a.yaml\""), "would lead outside the folder"),
        ([start.as_bytes(), &bomb, b"\nendstream\nendobj\ntrailer\n<</Root 1 0 R>>\n%%EOF"].concat(), "more than the limit"),
    ];
    for (bytes, message) in cases {
        book.write("bad.pdf", bytes).run(&["verify", "bad.pdf"]).refuses(message);
        book.run(&["extract", "bad.pdf", "out"]).refuses(message);
        assert!(!book.path("out").exists() && !book.path("a.yaml").exists());
    }
}

#[test]
fn the_archives_of_released_versions_still_open() {
    for path in files("tests/archives", "pdf") {
        let folder = Folder::new();
        let path = path.to_str().unwrap();
        folder.run(&["verify", path]).exits(0).says("every value agrees");
        folder.run(&["extract", path, "."]).exits(0);
        folder.run(&["build", "--as-built", path, "--against", "results.json"]).exits(0);
    }
}

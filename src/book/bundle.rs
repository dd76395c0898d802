//! Everything that one report is made from, held in memory. An archive attaches exactly this.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::Settings;
use crate::input::{Fault, Faults, Node, Override, Reader, Source, parse_yaml};

pub const BOOK_FILE: &str = "book.toml";
/// In a building's folder: `KEY=VALUE` lines that are applied like `--set`. An archive keeps its `--set` values so.
const OVERRIDES_FILE: &str = "overrides.txt";

#[derive(Clone, Debug)]
pub struct File {
    /// What messages call it.
    pub shown: String,
    pub bytes: Arc<[u8]>,
}

impl File {
    pub fn new(shown: impl Into<String>, bytes: impl Into<Arc<[u8]>>) -> Self {
        Self { shown: shown.into(), bytes: bytes.into() }
    }

    pub fn source(&self) -> Result<Source, Fault> {
        Source::decode(&self.shown, &self.bytes)
    }
}

#[derive(Clone, Debug)]
pub struct Bundle {
    pub settings: Arc<Settings>,
    /// The building file's path.
    pub main: String,
    /// By path from the book's folder, with `/` between the parts.
    pub files: BTreeMap<String, File>,
    /// From the command line. They come after those of the overrides file.
    pub set: Vec<Override>,
}

impl Bundle {
    /// A bundle of files that did not come from a book on disk.
    pub fn from_files(main: String, files: BTreeMap<String, File>) -> Result<Self, Faults> {
        let settings = files.get(BOOK_FILE).map_or(Ok(Source { name: BOOK_FILE.to_owned(), text: String::new() }), File::source)?;
        Ok(Self { settings: Settings::read(settings)?.into(), main, files, set: vec![] })
    }

    /// The folder of the building's prose and pictures.
    pub fn folder(&self) -> &str {
        self.main.rsplit_once('.').map_or(&self.main, |(stem, _)| stem)
    }

    fn building(&self) -> Result<Source, Fault> {
        self.files.get(&self.main).ok_or_else(|| Fault::new(&self.main, "the building file is missing", "restore it"))?.source()
    }

    /// The building's YAML with its overrides applied, and a reader for it.
    pub fn tree(&self) -> Result<(Reader, Node), Fault> {
        let source = self.building()?;
        let overrides = self.overrides()?;
        let mut root = parse_yaml(&source)?;
        for (index, change) in overrides.iter().enumerate() {
            change.apply(&mut root, index, &source.name)?;
        }
        Ok((Reader::new(source, overrides), root))
    }

    /// The files inside `folder`, by their paths from it.
    pub fn inside<'b>(&'b self, folder: &'b str) -> impl Iterator<Item = (&'b str, &'b File)> {
        self.files.iter().filter_map(move |(path, file)| Some((path.strip_prefix(folder)?.strip_prefix('/')?, file)))
    }

    fn overrides_path(&self) -> String {
        format!("{}/{OVERRIDES_FILE}", self.folder())
    }

    /// The overrides that the building's folder holds.
    pub fn saved_overrides(&self) -> Result<Vec<Override>, Fault> {
        let Some(source) = self.files.get(&self.overrides_path()).map(File::source).transpose()? else { return Ok(vec![]) };
        let lines = source.text.lines().zip(1..).filter(|(text, _)| !text.trim().is_empty() && !text.starts_with('#'));
        lines
            .map(|(text, line)| text.parse().map_err(|remedy: String| source.fault(line, "this line is not an override", remedy)))
            .collect()
    }

    fn overrides(&self) -> Result<Vec<Override>, Fault> {
        Ok([self.saved_overrides()?, self.set.clone()].concat())
    }

    /// The files, with the command line's overrides saved among them, so that they alone give the same report.
    pub fn complete_files(&self) -> Result<BTreeMap<String, File>, Fault> {
        let mut files = self.files.clone();
        files.entry(BOOK_FILE.to_owned()).or_insert_with(|| File::new(BOOK_FILE, b"[book]\n".as_slice()));
        if !self.set.is_empty() {
            let lines: String = self.overrides()?.iter().map(|change| change.to_string().replace(['\n', '\r'], " ") + "\n").collect();
            let text = format!("# These values replace those of the building file, as --set does.\n{lines}");
            files.insert(self.overrides_path(), File::new(self.overrides_path(), text.into_bytes()));
        }
        Ok(files)
    }

    /// True for a file of a building's folder that a report can be made from.
    pub(super) fn is_material(path: &str) -> bool {
        let extension = path.rsplit_once('.').map(|(_, extension)| extension.to_lowercase()).unwrap_or_default();
        path == OVERRIDES_FILE || ["md", "markdown", "png", "jpg", "jpeg", "svg", "pdf"].contains(&extension.as_str())
    }
}

/// A relative path without `.` and `..`; None if it is absolute or climbs above its start.
pub fn normalize_path(path: &str) -> Option<String> {
    if path.starts_with(['/', '\\']) || path.contains([':', '\0']) {
        return None;
    }
    let mut parts = Vec::new();
    for part in path.split(['/', '\\']) {
        match part {
            "" | "." => {}
            ".." => _ = parts.pop()?,
            name => parts.push(name),
        }
    }
    Some(parts.join("/"))
}

#[cfg(test)]
mod tests {
    use super::normalize_path;

    #[test]
    fn a_path_cannot_leave_its_folder() {
        assert_eq!(normalize_path("./a\\b/../c.png").as_deref(), Some("a/c.png"));
        for path in ["../a", "a/../../b", "/etc/a", "\\\\host\\a", "C:\\a", "https://example.com/a.png"] {
            assert_eq!(normalize_path(path), None, "{path}");
        }
    }
}

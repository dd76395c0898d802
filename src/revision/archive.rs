//! An archive: the report as PDF/A-3b, with everything that it was made from attached, and a manifest of their sums.

use std::collections::BTreeMap;
use std::fmt;
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::{Diff, attachments, parse_results};
use crate::book::{Bundle, File, normalize_path, read_limited};
use crate::input::{Fault, Faults};
use crate::output::{render, sha256};
use crate::report::Changes;
use crate::sheet::results::{FORMAT, Results};
use crate::study::{Building, Study};
use crate::typeset::Archival;

const VERSION: &str = env!("CARGO_PKG_VERSION");
/// A sum of the sources, the templates and the versions of the dependencies, from `build.rs`.
const BUILD: &str = env!("BAYBOOK_BUILD");
const MANIFEST: &str = "manifest.json";
const RESULTS: &str = "results.json";

#[derive(Serialize, Deserialize)]
struct Manifest {
    format: u32,
    program: String,
    #[serde(flatten)]
    maker: Maker,
    /// The path of the building file.
    building: String,
    files: Vec<Listed>,
}

/// The program that made an archive. Only the same one gives the same bytes.
#[derive(PartialEq, Serialize, Deserialize)]
struct Maker {
    version: String,
    /// The archives of 0.1.0 have none.
    build: Option<String>,
}

impl Maker {
    fn this_program() -> Self {
        Self { version: VERSION.to_owned(), build: Some(BUILD.to_owned()) }
    }
}

impl fmt::Display for Maker {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "baybook {}", self.version.escape_debug())?;
        self.build.iter().try_for_each(|build| write!(formatter, " (build {})", build.escape_debug()))
    }
}

#[derive(Serialize, Deserialize)]
struct Listed {
    /// Its name in the PDF. Viewers cannot save one with a folder in it.
    attachment: String,
    /// Its place in the book.
    path: String,
    sha256: String,
}

/// The archive of a study, and its revision.
pub fn make_archive(study: &Study) -> Result<(Vec<u8>, String), Faults> {
    let project = &study.input().project;
    let reader = &study.building.reader;
    let day = project.date.value.as_ref().and_then(|date| date.day);
    let no_day = || {
        reader.locate(&project.date.key.refuse("an archive needs a date, and one whose day is certain", "give it as in `date: 2026-03-02`"))
    };
    let no_revision = || reader.locate(&project.revision.key.refuse("an archive needs a revision", "give it as in `revision: A`"));
    let (Some(day), Some(revision)) = (day, &project.revision.value) else {
        return Err(Faults(day.is_none().then(no_day).into_iter().chain(project.revision.value.is_none().then(no_revision)).collect()));
    };

    let results = (RESULTS.to_owned(), File::new(RESULTS, study.results_json().into_bytes()));
    let mut attachments = BTreeMap::new();
    let mut files = Vec::new();
    for (path, file) in [results].into_iter().chain(study.building.bundle.complete_files()?) {
        let name: String =
            path.rsplit('/').next().unwrap_or_default().chars().map(|c| if c.is_ascii_graphic() { c } else { '_' }).collect();
        let mut names = (1..).map(|copy| if copy == 1 { name.clone() } else { format!("{copy}-{name}") });
        let attachment = names.find(|name| name != MANIFEST && !attachments.contains_key(name)).unwrap_or_default();
        files.push(Listed { attachment: attachment.clone(), path, sha256: sha256(&file.bytes) });
        attachments.insert(attachment, file);
    }
    let manifest = Manifest {
        format: FORMAT,
        program: "baybook".to_owned(),
        maker: Maker::this_program(),
        building: study.building.bundle.main.clone(),
        files,
    };
    attachments.insert(MANIFEST.to_owned(), File::new(MANIFEST, serde_json::to_vec_pretty(&manifest).unwrap_or_default()));
    Ok((render(study, &Changes::default(), Some(&Archival { attachments: &attachments, day }))?.typeset.pdf, revision.clone()))
}

pub struct Archive {
    name: String,
    pdf: Vec<u8>,
    manifest: Manifest,
    /// Those that match their sums, by their places in the book.
    files: BTreeMap<String, File>,
    /// What does not match the manifest.
    damage: Vec<String>,
}

/// What `verify` found.
pub struct Finding {
    pub holds: bool,
    pub lines: Vec<String>,
}

impl Archive {
    pub fn open(path: &Path) -> Result<Self, Fault> {
        Self::from_bytes(path.display().to_string(), read_limited(path, 500)?)
    }

    pub fn from_bytes(name: String, pdf: Vec<u8>) -> Result<Self, Fault> {
        let fault =
            |cause: &dyn fmt::Display| Fault::new(&name, cause, "use a whole, unchanged copy of a PDF that `baybook archive` wrote");
        let mut attached = attachments::read(&pdf).map_err(|cause| fault(&cause))?;
        let mut take = |wanted: &str| attached.iter().position(|(name, _)| name == wanted).map(|at| attached.swap_remove(at).1);
        let manifest = take(MANIFEST).ok_or_else(|| fault(&"this PDF is not a baybook archive: it has no manifest attached"))?;
        let manifest: Option<Manifest> = manifest.and_then(|bytes| serde_json::from_slice(&bytes).ok());
        let manifest = manifest
            .filter(|manifest| manifest.program == "baybook")
            .ok_or_else(|| fault(&"its manifest is damaged, or is not baybook's"))?;
        if manifest.format > FORMAT {
            return Err(Fault::new(
                &name,
                format!("format {} is newer than this baybook knows", manifest.format),
                "install a newer baybook",
            ));
        }

        let mut files = BTreeMap::new();
        let mut damage = Vec::new();
        for Listed { attachment, path, sha256: sum } in &manifest.files {
            if normalize_path(path).is_none_or(|plain| plain != *path || plain.is_empty()) {
                return Err(fault(&format_args!("the attachment `{}` would lead outside the folder", path.escape_debug())));
            }
            match take(attachment) {
                None => damage.push(format!("{path} is missing from the attachments")),
                Some(Some(bytes)) if sha256(&bytes) == *sum => _ = files.insert(path.clone(), File::new(format!("{name}: {path}"), bytes)),
                Some(_) => damage.push(format!("{path} was altered: it does not match its SHA-256 sum")),
            }
        }
        damage.extend(attached.iter().map(|(name, _)| format!("{} is attached, but is not in the manifest", name.escape_debug())));
        Ok(Self { name, pdf, manifest, files, damage })
    }

    /// The files of the book, with `results.json`.
    pub fn intact_files(&self) -> Result<&BTreeMap<String, File>, Fault> {
        match self.damage.is_empty() {
            true => Ok(&self.files),
            false => Err(Fault::new(&self.name, self.damage.join("; "), "use an unchanged copy of the archive")),
        }
    }

    pub fn results(&self) -> Result<Results, Fault> {
        let file = self
            .intact_files()?
            .get(RESULTS)
            .ok_or_else(|| Fault::new(&self.name, "it has no results attached", "use an unchanged copy"))?;
        parse_results(&file.shown, &file.bytes)
    }

    /// True if another build of the program made it from the same files as `other`, with the same results.
    pub fn is_earlier_make_of(&self, other: &Self) -> bool {
        let sources = |archive: &Self| {
            archive
                .files
                .iter()
                .filter(|(path, _)| *path != RESULTS)
                .map(|(path, file)| (path.clone(), file.bytes.clone()))
                .collect::<Vec<_>>()
        };
        let agree = self.results().ok().zip(other.results().ok()).is_some_and(|(old, new)| Self::differences(&old, &new).is_empty());
        self.manifest.maker != other.manifest.maker && sources(self) == sources(other) && agree
    }

    /// A later release may add steps. Only a value that it changed or lost is a difference.
    fn differences(archived: &Results, now: &Results) -> Vec<String> {
        let diff = Diff::between(archived, now);
        let values = diff.values.iter().filter(|change| !change.old.is_null());
        let values = values.map(|change| format!("{}: archived {}, now {}", change.id, change.show(&change.old), change.show(&change.new)));
        let verdicts = diff
            .flipped
            .iter()
            .map(|check| format!("{}: {} now", check.id, if check.new.is_none_or(|new| new.ok) { "no longer fails" } else { "fails" }));
        values.chain(verdicts).collect()
    }

    /// Checks the sums, and rebuilds the report from the attachments.
    pub fn verify(&self) -> Result<Finding, Faults> {
        if !self.damage.is_empty() {
            return Ok(Finding { holds: false, lines: self.damage.clone() });
        }
        let mut files = self.files.clone();
        files.remove(RESULTS);
        let study = Building::read(Bundle::from_files(self.manifest.building.clone(), files)?)?.calculate()?;
        let differences = Self::differences(&self.results()?, &study.results());
        let maker = &self.manifest.maker;
        let this = Maker::this_program();
        let (holds, verdict) = match (*maker == this, differences.len()) {
            (true, 0) if make_archive(&study)?.0 == self.pdf => (true, "rebuilt from them, the PDF is the same, byte for byte".to_owned()),
            (true, 0) => (false, "rebuilt from them, the PDF differs: its pages or its structure were altered".to_owned()),
            (false, 0) => (true, format!("{maker} made it, so its pages cannot be compared; every value agrees under {this}")),
            (_, count) => (false, format!("{maker} made it, and {count} values differ under {this}:")),
        };
        let lines = [format!("the {} attachments match their sums", self.files.len()), verdict].into_iter().chain(differences).collect();
        Ok(Finding { holds, lines })
    }
}

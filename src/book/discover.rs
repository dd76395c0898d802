//! From the paths on a command line to buildings, and from a building to its files.

use std::collections::BTreeMap;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use pulldown_cmark::{Event, Parser, Tag};
use walkdir::WalkDir;

use super::{BOOK_FILE, Bundle, File, Settings, normalize_path};
use crate::input::{Fault, Faults, Override, Source};
use crate::sheet::Input;

const MEGABYTE: u64 = 1 << 20;

/// A book on disk. A single file outside any book is given one of its own, with default settings.
#[derive(Debug)]
struct Book {
    /// As the user wrote it, for messages.
    root: PathBuf,
    /// With links resolved. Nothing outside it is read.
    real_root: PathBuf,
    settings: Arc<Settings>,
    settings_file: Option<File>,
}

/// One building to be built.
#[derive(Clone, Debug)]
pub struct Job {
    book: Arc<Book>,
    /// Its path from the inputs folder, without the extension.
    pub name: String,
    pub file: PathBuf,
}

/// The buildings that `paths` name, or those of the nearest book. A path that is at fault gives its faults in place of its buildings.
pub fn discover(paths: &[PathBuf]) -> Vec<Result<Job, Faults>> {
    let found: Vec<_> = if paths.is_empty() { vec![nearest_book()] } else { paths.iter().map(|path| jobs_at(path)).collect() };
    found.into_iter().flat_map(|jobs| jobs.unwrap_or_else(|faults| vec![Err(faults)])).collect()
}

/// The one building that `path` names.
pub fn only_job(path: &Path) -> Result<Job, Faults> {
    let mut jobs = discover(&[path.to_owned()]).into_iter();
    match (jobs.next(), jobs.next()) {
        (Some(job), None) => job,
        _ => Err(Fault::new(path.display(), "this is not one building", "name its YAML file").into()),
    }
}

type Jobs = Result<Vec<Result<Job, Faults>>, Faults>;

fn nearest_book() -> Jobs {
    let remedy = "name a book's folder or a YAML file, or run `baybook init`";
    let here = std::env::current_dir().map_err(|error| Fault::new(".", error, remedy))?;
    let levels = here.ancestors().position(|folder| folder.join(BOOK_FILE).is_file());
    let levels = levels.ok_or_else(|| Fault::new(BOOK_FILE, "there is none in this folder or above it", remedy))?;
    let book = Book::open(std::iter::repeat_n("..", levels).collect())?;
    book.jobs(&book.inputs())
}

fn jobs_at(path: &Path) -> Jobs {
    let fault = |cause: &dyn std::fmt::Display, remedy: &str| Fault::new(path.display(), cause, remedy);
    let metadata = path.metadata().map_err(|error| fault(&format_args!("it cannot be opened: {error}"), "check the path"))?;
    let is_settings = path.file_name().is_some_and(|name| name == BOOK_FILE);
    let folder = if metadata.is_dir() { path } else { path.parent().unwrap_or(Path::new("")) };
    if is_settings || (metadata.is_dir() && path.join(BOOK_FILE).is_file()) {
        let book = Book::open(folder.to_owned())?;
        return book.jobs(&book.inputs());
    }
    let Some((book, inside)) = Book::around(folder)? else {
        return match path.file_name().filter(|_| !metadata.is_dir()) {
            Some(name) => Ok(vec![Ok(Book::alone(folder)?.job(Path::new(name)))]),
            None => Err(fault(&"this folder has no book.toml", "name a book's folder or a YAML file, or run `baybook init` here").into()),
        };
    };
    match path.file_name().filter(|_| !metadata.is_dir()) {
        Some(name) => Ok(vec![Ok(book.job(&inside.join(name)))]),
        None => book.jobs(&book.inputs().join(inside)),
    }
}

/// An empty path is the current folder.
fn openable(folder: &Path) -> &Path {
    if folder.as_os_str().is_empty() { Path::new(".") } else { folder }
}

fn real(path: &Path) -> Result<PathBuf, Fault> {
    openable(path)
        .canonicalize()
        .map_err(|error| Fault::new(path.display(), format!("it cannot be opened: {error}"), "check the path, and any link on it"))
}

fn slashed(path: &Path) -> String {
    path.components().map(|part| part.as_os_str().to_string_lossy()).collect::<Vec<_>>().join("/")
}

fn is_yaml(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("yaml") || extension.eq_ignore_ascii_case("yml"))
}

/// Reads a file of at most `megabytes`.
pub fn read_limited(path: &Path, megabytes: u64) -> Result<Vec<u8>, Fault> {
    let unreadable =
        |error: std::io::Error| Fault::new(path.display(), format!("it cannot be read: {error}"), "check the path and its permissions");
    let too_large = || Fault::new(path.display(), format!("it is over the limit of {megabytes} MB"), "make it smaller");
    let metadata = path.metadata().map_err(unreadable)?;
    if !metadata.is_file() {
        return Err(Fault::new(path.display(), "this is not an ordinary file", "name a file"));
    }
    if metadata.len() > megabytes * MEGABYTE {
        return Err(too_large());
    }
    let mut bytes = Vec::new();
    std::fs::File::open(path).and_then(|file| file.take(megabytes * MEGABYTE + 1).read_to_end(&mut bytes)).map_err(unreadable)?;
    if bytes.len() as u64 > megabytes * MEGABYTE { Err(too_large()) } else { Ok(bytes) }
}

impl Book {
    fn open(root: PathBuf) -> Result<Arc<Self>, Faults> {
        let root = if root == Path::new(".") { PathBuf::new() } else { root };
        let path = root.join(BOOK_FILE);
        let file = File::new(path.display().to_string(), read_limited(&path, 1)?);
        Ok(Self { real_root: real(&root)?, root, settings: Settings::read(file.source()?)?.into(), settings_file: Some(file) }.into())
    }

    fn alone(folder: &Path) -> Result<Arc<Self>, Faults> {
        let settings = Settings::read(Source { name: BOOK_FILE.to_owned(), text: String::new() })?.into();
        Ok(Self { real_root: real(folder)?, root: folder.to_owned(), settings, settings_file: None }.into())
    }

    /// The nearest book whose inputs hold `folder`, with the way from those inputs to it.
    fn around(folder: &Path) -> Result<Option<(Arc<Self>, PathBuf)>, Faults> {
        let real_folder = real(folder)?;
        let Some(real_root) = real_folder.ancestors().find(|above| above.join(BOOK_FILE).is_file()) else { return Ok(None) };
        let as_written = folder.ancestors().find(|above| real(above).is_ok_and(|above| above == real_root));
        let book = Self::open(as_written.unwrap_or(real_root).to_owned())?;
        let inside = real(&book.inputs()).ok().and_then(|inputs| Some(real_folder.strip_prefix(inputs).ok()?.to_owned()));
        Ok(inside.map(|inside| (book, inside)))
    }

    fn inputs(&self) -> PathBuf {
        if self.settings_file.is_some() { self.root.join(&self.settings.build.inputs.value) } else { self.root.clone() }
    }

    fn job(self: &Arc<Self>, inside: &Path) -> Job {
        Job { book: self.clone(), name: slashed(&inside.with_extension("")), file: self.inputs().join(inside) }
    }

    fn jobs(self: &Arc<Self>, folder: &Path) -> Jobs {
        let inputs = self.inputs();
        let templates = self.root.join(&self.settings.build.templates.value);
        let mut names = BTreeMap::new();
        let mut job = |path: PathBuf| {
            let job = self.job(path.strip_prefix(&inputs).unwrap_or(&path));
            match names.insert(job.name.to_lowercase(), path.clone()) {
                Some(other) => {
                    Err(Fault::new(path.display(), format!("it would share its output with {}", other.display()), "rename one of the two"))
                }
                None => Ok(job),
            }
        };
        let found = self.walk(folder).filter(|path| path.as_ref().map_or(true, |path| is_yaml(path) && !path.starts_with(&templates)));
        let jobs: Vec<_> = found.map(|path| Ok(job(path?)?)).collect();
        if jobs.is_empty() {
            return Err(
                Fault::new(openable(folder).display(), "there is no building here", "add a .yaml file, or run `baybook init`").into()
            );
        }
        Ok(jobs)
    }

    /// The files under `folder`, in order of name, without hidden ones and editors' leavings.
    fn walk(&self, folder: &Path) -> impl Iterator<Item = Result<PathBuf, Fault>> {
        let shown = folder.display().to_string();
        let is_bare = folder.as_os_str().is_empty();
        let mut entries = WalkDir::new(openable(folder)).follow_links(true).sort_by_file_name().into_iter();
        let is_hidden = |path: &Path| path.file_name().is_some_and(|name| name.to_string_lossy().starts_with(['.', '~', '#']));
        std::iter::from_fn(move || {
            loop {
                let entry = match entries.next()? {
                    Ok(entry) => entry,
                    Err(error) if error.depth() > 0 && error.path().is_some_and(is_hidden) => continue,
                    Err(error) => return Some(Err(walk_fault(&error, &shown))),
                };
                let is_skipped = entry.depth() > 0 && is_hidden(entry.path());
                let escape = (!is_skipped && entry.path_is_symlink()).then(|| self.confine(entry.path()).err()).flatten();
                if entry.file_type().is_dir() && (is_skipped || escape.is_some()) {
                    entries.skip_current_dir();
                }
                match escape {
                    Some(fault) => return Some(Err(fault)),
                    None if is_skipped || entry.file_type().is_dir() => {}
                    None if is_bare => return Some(Ok(entry.path().strip_prefix(".").unwrap_or(entry.path()).to_owned())),
                    None => return Some(Ok(entry.into_path())),
                }
            }
        })
    }

    fn confine(&self, path: &Path) -> Result<(), Fault> {
        match real(path)?.starts_with(&self.real_root) {
            true => Ok(()),
            false => Err(Fault::new(path.display(), "this link leads outside the book", "copy what it points at into the book")),
        }
    }

    fn read(&self, path: &Path) -> Result<File, Fault> {
        self.confine(path)?;
        let is_text = ["md", "markdown", "txt", "typ"]
            .iter()
            .any(|text| path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(text)));
        Ok(File::new(path.display().to_string(), read_limited(path, if is_text { 1 } else { 25 })?))
    }

    /// Adds the wanted files of `folder` to `files`, under `prefix`.
    fn gather(&self, files: &mut BTreeMap<String, File>, folder: &Path, prefix: &str, wanted: impl Fn(&str) -> bool) -> Result<(), Fault> {
        if folder.symlink_metadata().is_err() || folder.is_file() {
            return Ok(());
        }
        let paths = self.walk(folder).collect::<Result<Vec<_>, _>>()?;
        // A building in a sub-folder has prose of its own.
        let others: Vec<_> = paths.iter().filter(|path| is_yaml(path)).map(|path| path.with_extension("")).collect();
        for path in paths.iter().filter(|path| !others.iter().any(|other| path.starts_with(other))) {
            let inside = slashed(path.strip_prefix(folder).unwrap_or(path));
            if wanted(&inside) {
                files.insert(format!("{prefix}/{inside}"), self.read(path)?);
            }
        }
        Ok(())
    }

    /// The path of a file or folder that `book.toml` names, which must exist.
    fn named(&self, setting: &Input<String>) -> Result<PathBuf, Fault> {
        let path = self.root.join(&setting.value);
        let missing =
            || self.settings.reader.locate(&setting.key.refuse(format!("`{}` is not in the book", setting.value), "check the path"));
        if path.exists() { Ok(path) } else { Err(missing()) }
    }
}

fn walk_fault(error: &walkdir::Error, folder: &str) -> Fault {
    let path = error.path().map_or(folder.to_owned(), |path| path.display().to_string());
    match error.io_error() {
        Some(error) => Fault::new(path, format!("it cannot be opened: {error}"), "check the path, its permissions, and any link on it"),
        None => Fault::new(path, "this symbolic link makes a loop", "remove the link"),
    }
}

impl Job {
    /// The book's folder, or the current one for a single file.
    pub fn home(&self) -> &Path {
        if self.book.settings_file.is_some() { &self.book.root } else { Path::new("") }
    }

    /// Where its outputs go: under `output`, or else under the book's own folder for them.
    pub fn output_folder(&self, output: Option<&Path>) -> Result<PathBuf, Fault> {
        let own = self.home().join(&self.book.settings.build.output.value);
        let folder = output.unwrap_or(&own).join(&self.name);
        if output.is_none() && self.book.settings_file.is_some() {
            folder.ancestors().find(|above| above.symlink_metadata().is_ok()).map_or(Ok(()), |existing| self.book.confine(existing))?;
        }
        Ok(folder)
    }

    /// Reads the building and every file that its report may use.
    pub fn bundle(&self, set: &[Override]) -> Result<Bundle, Faults> {
        let book = &self.book;
        let settings = self.book.settings.clone();
        let extension =
            self.file.extension().filter(|_| is_yaml(&self.file)).map_or("yaml".into(), |extension| extension.to_string_lossy());
        let main = normalize_path(&format!("./{}/{}.{extension}", settings.build.inputs.value, self.name));
        let main =
            main.ok_or_else(|| Fault::new(self.file.display(), "this name cannot be used for a building", "rename it without `:`"))?;
        let mut bundle = Bundle { main, settings: settings.clone(), files: BTreeMap::new(), set: set.to_vec() };
        let mut files = BTreeMap::from([(bundle.main.clone(), File::new(self.file.display().to_string(), read_limited(&self.file, 1)?))]);
        book.gather(&mut files, &self.file.with_extension(""), bundle.folder(), Bundle::is_material)?;
        if let Some(settings_file) = &book.settings_file {
            book.confine(&self.file)?;
            files.insert(BOOK_FILE.to_owned(), settings_file.clone());
            let templates = &settings.build.templates;
            book.gather(
                &mut files,
                &if templates.stated { book.named(templates)? } else { book.root.join(&templates.value) },
                &templates.value,
                |_| true,
            )?;
            if let Some(fonts) = &settings.build.fonts {
                let is_font = |path: &str| [".ttf", ".otf", ".ttc", ".otc"].iter().any(|end| path.to_lowercase().ends_with(end));
                book.gather(&mut files, &book.named(fonts)?, &fonts.value, is_font)?;
            }
            if let Some(logo) = &settings.book.logo {
                files.insert(logo.value.clone(), book.read(&book.named(logo)?)?);
            }
            self.gather_shared_pictures(&mut files)?;
        }
        bundle.files = files;
        Ok(bundle)
    }

    /// Adds the pictures that the prose takes from elsewhere in the book. One that is missing is reported with its line later.
    fn gather_shared_pictures(&self, files: &mut BTreeMap<String, File>) -> Result<(), Fault> {
        let mut wanted = Vec::new();
        for (path, file) in files.iter().filter(|(path, _)| path.to_lowercase().ends_with(".md")) {
            let text = file.source()?.text;
            wanted.extend(Parser::new(&text).filter_map(|event| match event {
                Event::Start(Tag::Image { dest_url, .. }) => normalize_path(&format!("{path}/../{dest_url}")),
                _ => None,
            }));
        }
        for path in wanted {
            let on_disk = self.book.root.join(&path);
            if !files.contains_key(&path) && Bundle::is_material(&path) && on_disk.is_file() {
                files.insert(path, self.book.read(&on_disk)?);
            }
        }
        Ok(())
    }
}

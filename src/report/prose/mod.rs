//! Prose: Tera fills Markdown with live values, and the Markdown becomes blocks of the document.

mod functions;
mod markdown;

use std::collections::BTreeMap;

use tera::{Context, ErrorKind, Tera};

pub use markdown::{Converter, picture};

use super::templates::Templates;
use crate::input::{Fault, Faults, Source, suggestion};
use crate::study::Study;
use crate::systems::Notes;

/// The parts that a file in the building's folder may replace, besides `systems/ID.md` and `appendices/*.md`.
const AUTHOR_PARTS: [&str; 5] = ["introduction.md", "overview.md", "summary.md", "conclusion.md", "letter.md"];

/// Markdown with its values filled in.
pub struct Filled<'p> {
    pub text: String,
    pub source: &'p Source,
    /// Its path in the book, which its pictures' paths start from.
    pub path: &'p str,
}

pub struct Prose {
    tera: Tera,
    /// Each file and its path in the book: templates as `prose/NAME`, and the author's as `author/NAME`.
    sources: BTreeMap<String, (Source, String)>,
}

impl Prose {
    pub fn new(study: &Study, templates: &Templates) -> Result<Self, Faults> {
        let bundle = &study.building.bundle;
        let mut sources = author_sources(study)?;
        for (name, file) in templates.0.iter().filter(|(name, _)| name.starts_with("prose/") && name.ends_with(".md")) {
            sources.insert(name.clone(), (file.source()?, format!("{}/{name}", bundle.settings.build.templates.value)));
        }
        let mut tera = Tera::new();
        tera.autoescape_on([".md"]);
        tera.set_escape_fn(|text, output| output.write_all(text.chars().map(hide).collect::<String>().as_bytes()));
        functions::register(&mut tera, &study.record);
        let added = tera.add_raw_templates(
            sources.iter().map(|(name, (source, _))| (name.as_str(), straightened(&split_front_matter(&source.text).1))),
        );
        let prose = Self { tera, sources };
        added.map_err(|error| prose.fault(&error, ""))?;
        Ok(prose)
    }

    /// The author's file `own` if there is one, or else the template `prose/TEMPLATE`. None if neither exists.
    pub fn fill(&self, own: Option<&str>, template: &str, context: &Context) -> Result<Option<Filled<'_>>, Fault> {
        let names = own.map(|own| format!("author/{own}")).into_iter().chain([format!("prose/{template}")]);
        let Some((name, (source, path))) = names.into_iter().find_map(|name| self.sources.get_key_value(&name)) else { return Ok(None) };
        let text = self.tera.render(name, context).map_err(|error| self.fault(&error, name))?;
        Ok(Some(Filled { text, source, path }))
    }

    pub fn has_own(&self, name: &str) -> bool {
        self.sources.contains_key(&format!("author/{name}"))
    }

    /// The author's extra appendices, as `appendices/NAME.md`, in order of name.
    pub fn appendices(&self) -> impl Iterator<Item = &str> {
        let written = self.sources.iter().filter(|(_, (source, _))| !source.text.trim().is_empty());
        written.filter_map(|(name, _)| name.strip_prefix("author/")).filter(|name| name.starts_with("appendices/"))
    }

    fn fault(&self, error: &tera::Error, rendering: &str) -> Fault {
        let remedy = "mend the template; to print {{ or {% as they are, put them between {% raw %} and {% endraw %}";
        if let ErrorKind::SyntaxError(report) | ErrorKind::RenderingError(report) = error.kind()
            && let Some((source, _)) = self.sources.get(report.filename())
        {
            let (cause, remedy) = report.message().split_once(functions::REMEDY).unwrap_or((report.message(), remedy));
            return source.fault(report.span().start_line, cause, remedy);
        }
        // Faults that are found across templates come as text, which names the file and the line.
        let message = error.to_string();
        let named = self.sources.iter().find(|(name, _)| message.contains(name.as_str())).or_else(|| self.sources.get_key_value(rendering));
        let cause = message.lines().next().unwrap_or_default().trim_start_matches("error: ");
        let Some((name, (source, _))) = named else { return Fault::new("templates", cause, remedy) };
        let line = message.split_once(&format!("{name}:")).and_then(|(_, after)| after.split(':').next()?.parse().ok());
        source.fault(line.unwrap_or(1), cause, remedy)
    }
}

/// The general remarks on a type of floor, from the front matter of its prose template. An override without any keeps the built-in ones.
pub fn general_notes(templates: &Templates, type_name: &str) -> Result<Notes, Fault> {
    let name = format!("prose/systems/{type_name}.md");
    for file in [templates, &Templates::built_in()].into_iter().filter_map(|templates| templates.0.get(&name)) {
        let source = file.source()?;
        if let (Some(matter), _) = split_front_matter(&source.text) {
            let fault = |error: serde_yaml::Error| {
                source.fault(error.location().map_or(1, |at| at.line()), error, "use the keys of a system's `notes`")
            };
            return serde_yaml::from_str(matter).map_err(fault);
        }
    }
    Ok(Notes::default())
}

/// The YAML between two `---` lines at the top, and the text with those lines left blank, so that the others keep their numbers.
fn split_front_matter(text: &str) -> (Option<&str>, String) {
    let end = text
        .strip_prefix("---\n")
        .filter(|rest| rest.lines().next().is_some_and(|line| line.contains(':')))
        .and_then(|rest| rest.find("\n---\n"));
    match end.map(|end| text.split_at(end + 5)) {
        Some((matter, rest)) => (Some(matter), "\n".repeat(matter.matches('\n').count()) + &rest[3..]),
        None => (None, text.to_owned()),
    }
}

fn author_sources(study: &Study) -> Result<BTreeMap<String, (Source, String)>, Faults> {
    let bundle = &study.building.bundle;
    let systems = study.systems().map(|(id, _)| format!("systems/{id}.md"));
    let known: Vec<_> = AUTHOR_PARTS.map(str::to_owned).into_iter().chain(systems).collect();
    let mut sources = BTreeMap::new();
    let mut faults = Vec::new();
    for (name, file) in bundle.inside(bundle.folder()) {
        let lower = name.to_lowercase();
        let Some(stem) = lower.strip_suffix(".md").or(lower.strip_suffix(".markdown")) else { continue };
        let part =
            known.iter().find(|part| *part == name).or_else(|| known.iter().find(|part| part.to_lowercase() == format!("{stem}.md")));
        match part.cloned().or_else(|| stem.starts_with("appendices/").then(|| format!("{stem}.md"))) {
            Some(part) => _ = sources.insert(format!("author/{part}"), (file.source()?, format!("{}/{name}", bundle.folder()))),
            None => {
                let remedy = format!("{} Extra parts go in appendices/", suggestion(name, known.iter().map(String::as_str)));
                faults.push(Fault::new(&file.shown, "no part of the report has this name", remedy));
            }
        }
    }
    if faults.is_empty() { Ok(sources) } else { Err(Faults(faults)) }
}

/// The start of a plane of private characters.
const HIDDEN: u32 = 0xF_0000;

/// Hides a value's punctuation from Markdown, so that a name or a note prints as typed wherever a template puts it.
fn hide(c: char) -> char {
    if c.is_ascii_punctuation() { char::from_u32(HIDDEN + u32::from(c)).unwrap_or(c) } else { c }
}

fn restore(c: char) -> char {
    u32::from(c).checked_sub(HIDDEN).filter(|&code| code < 128).and_then(char::from_u32).unwrap_or(c)
}

/// A word processor puts curly quotes and no-break spaces inside `{{ }}` too, where Tera would not read them.
fn straightened(text: &str) -> String {
    let straighten = |piece: &str| {
        let Some((before, tag)) = piece.rsplit_once("{{").filter(|_| piece.ends_with("}}")) else { return piece.to_owned() };
        let tag = if tag.contains('"') { tag.to_owned() } else { tag.replace(['“', '”'], "\"") };
        [before, "{{", &tag.replace('\u{a0}', " ")].concat()
    };
    text.split_inclusive("}}").map(straighten).collect()
}

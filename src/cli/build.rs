use std::path::PathBuf;

use clap::Args;

use super::batch::{Batch, Selection, workers};
use super::{Console, Status};
use crate::book::{Bundle, Job};
use crate::input::Faults;
use crate::output::{Stamp, Summary, fingerprint, render, sha256, write_outputs};
use crate::revision::Diff;
use crate::sheet::results::Results;
use crate::stack;
use crate::study::Building;
use crate::typeset::forget_older_than;

const OUTPUTS: [&str; 3] = ["report.pdf", "results.json", "comparison.csv"];

/// Calculate each building, and write its report, results.json and comparison.csv
#[derive(Args)]
#[command(
    after_help = "Examples:\n  baybook build\n  baybook build inputs/office.yaml --set 'floor.live=100 psf' --against archive/office-A.pdf"
)]
pub struct Build {
    #[command(flatten)]
    pub target: Target,
    /// Build even what has not changed
    #[arg(long)]
    force: bool,
}

/// What is built, and where to.
#[derive(Args)]
pub struct Target {
    #[command(flatten)]
    selection: Selection,
    /// Write under DIR [default: the book's output folder]
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,
    /// Mark what has changed since OLD, and add a summary of changes
    #[arg(long, value_name = "OLD")]
    against: Option<PathBuf>,
}

pub struct Builder<'t> {
    pub batch: Batch,
    target: &'t Target,
    against: Option<Results>,
    /// Its sum, which is part of every fingerprint.
    against_sum: String,
}

pub struct Built {
    summary: Summary,
    folder: PathBuf,
    /// None if the outputs were already up to date.
    pages: Option<usize>,
}

impl Build {
    pub fn run(self, console: &Console) -> Result<Status, Faults> {
        let builder = self.target.builder()?;
        let has_more_to_come = builder.batch.jobs.len() > workers();
        let build = |job: &Job, bundle| {
            let built = builder.build(job, bundle, self.force);
            // Little of one building's layout serves the next, and the cache would grow with the book.
            if has_more_to_come {
                forget_older_than(1);
            }
            built
        };
        Ok(builder.batch.run(console, build, |job, built| built.tell(console, job)))
    }
}

impl Target {
    pub fn builder(&self) -> Result<Builder<'_>, Faults> {
        let batch = self.selection.batch()?;
        let against = batch.earlier_issue("--against", self.against.as_ref())?;
        let against_sum = against.as_ref().map(|old| sha256(old.to_json().as_bytes())).unwrap_or_default();
        let mut builder = Builder { batch, target: self, against, against_sum };
        builder.ensure_apart();
        Ok(builder)
    }
}

impl Builder<'_> {
    fn ensure_apart(&mut self) {
        self.batch.ensure_apart(|job| job.output_folder(self.target.output.as_deref()).ok());
    }

    /// Looks for the buildings again. An earlier issue is not read again, since it may be an output that has been replaced.
    pub fn refresh(&mut self) {
        self.batch.jobs = self.target.selection.jobs();
        self.ensure_apart();
    }

    pub fn fingerprint(&self, bundle: &Bundle) -> String {
        fingerprint(bundle, &self.against_sum)
    }

    pub fn build(&self, job: &Job, bundle: Bundle, force: bool) -> Result<Built, Faults> {
        let folder = job.output_folder(self.target.output.as_deref())?;
        let fingerprint = self.fingerprint(&bundle);
        if let Some(stamp) = (!force).then(|| Stamp::current(&folder, &fingerprint)).flatten() {
            return Ok(Built { summary: stamp.summary, folder, pages: None });
        }
        let study = Building::read(bundle)?.calculate()?;
        let changes = self.against.as_ref().map(|old| Diff::between(old, &study.results()).into_changes()).unwrap_or_default();
        let mut json = String::new();
        let mut summary = Summary::of(&study);
        stack::start_pool();
        let report = rayon::in_place_scope(|scope| {
            scope.spawn(|_| json = study.results_json());
            render(&study, &changes, None)
        })?;
        summary.warnings.extend(report.typeset.overflows.iter().cloned());

        let mut files: Vec<_> = OUTPUTS.into_iter().zip([report.pdf(), json.as_bytes(), report.comparison_csv()]).collect();
        let stamp = Stamp::new(fingerprint, &files, summary.clone()).to_bytes();
        files.push((Stamp::FILE, &stamp));
        write_outputs(&folder, &files)?;
        Ok(Built { summary, folder, pages: Some(report.typeset.pages) })
    }
}

impl Built {
    pub fn tell(self, console: &Console, job: &Job) -> Status {
        let status = console.summary(&job.name, &self.summary);
        let [report, results, comparison] = OUTPUTS;
        match self.pages {
            Some(pages) => {
                console.say(format_args!("  wrote {} ({pages} pages), {results} and {comparison}", self.folder.join(report).display()))
            }
            None => console.say(format_args!("  unchanged: {} is up to date", self.folder.join(report).display())),
        }
        status
    }
}

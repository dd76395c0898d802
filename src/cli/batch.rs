//! Many buildings at once. One bad building does not stop the others.

use std::collections::HashMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering};

use clap::Args;

use super::{Console, Status};
use crate::book::{Bundle, Job, discover};
use crate::input::{Fault, Faults, Override};
use crate::revision::{keep_sizes, results_at};
use crate::sheet::results::Results;
use crate::stack;

/// Each report in hand holds a few hundred megabytes, and Typst spreads one over several cores anyway.
const MOST_WORKERS: usize = 4;

#[derive(Args)]
pub struct Selection {
    /// Books' folders or YAML files [default: the nearest book]
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Change a value without editing the file, such as 'floor.live=100 psf'
    #[arg(long, value_name = "KEY=VALUE")]
    pub set: Vec<Override>,
    /// Keep every size that OLD had, and check it. OLD is a YAML file, a results.json or an archived PDF
    #[arg(long, value_name = "OLD")]
    pub as_built: Option<PathBuf>,
}

/// The buildings that were asked for, with what changes them.
pub struct Batch {
    pub jobs: Vec<Result<Job, Faults>>,
    set: Vec<Override>,
    as_built: Option<Results>,
}

impl Selection {
    pub fn jobs(&self) -> Vec<Result<Job, Faults>> {
        let mut jobs = discover(&self.paths);
        let mut seen = std::collections::HashSet::new();
        jobs.retain(|job| job.as_ref().map_or(true, |job| seen.insert(job.file.canonicalize().unwrap_or_else(|_| job.file.clone()))));
        jobs
    }

    pub fn batch(&self) -> Result<Batch, Faults> {
        let mut batch = Batch { jobs: self.jobs(), set: self.set.clone(), as_built: None };
        batch.as_built = batch.earlier_issue("--as-built", self.as_built.as_ref())?;
        Ok(batch)
    }
}

impl Batch {
    pub fn ensure_single(&self, flag: &str) -> Result<(), Fault> {
        match self.jobs.len() {
            ..=1 => Ok(()),
            count => Err(Fault::new(flag, format!("it takes one building, and there are {count}"), "name that building's YAML file")),
        }
    }

    pub fn earlier_issue(&self, flag: &str, path: Option<&PathBuf>) -> Result<Option<Results>, Faults> {
        let Some(path) = path else { return Ok(None) };
        self.ensure_single(flag)?;
        results_at(path, &[]).map(Some)
    }

    /// Refuses each building whose `place` for its output another has already taken.
    pub fn ensure_apart(&mut self, place: impl Fn(&Job) -> Option<PathBuf>) {
        let mut taken = HashMap::new();
        for slot in &mut self.jobs {
            let Ok(job) = &*slot else { continue };
            if let Some(other) = place(job).and_then(|place| taken.insert(place, job.file.clone())) {
                *slot = Err(Fault::new(
                    job.file.display(),
                    format!("it would share its output with {}", other.display()),
                    "rename one of the two",
                )
                .into());
            }
        }
    }

    pub fn bundle(&self, job: &Job) -> Result<Bundle, Faults> {
        let mut bundle = job.bundle(&self.set)?;
        if let Some(old) = &self.as_built {
            keep_sizes(&mut bundle, old)?;
        }
        Ok(bundle)
    }

    /// Does `work` on every building, in parallel, and then tells of each in order.
    pub fn run<T: Send>(
        &self,
        console: &Console,
        work: impl Fn(&Job, Bundle) -> Result<T, Faults> + Sync,
        tell: impl Fn(&Job, T) -> Status,
    ) -> Status {
        let bar = console.progress(self.jobs.len());
        let outcomes = in_parallel(&self.jobs, |job| {
            let job = job.as_ref().map_err(Faults::clone)?;
            bar.set_message(job.name.clone());
            let outcome = guarded(&job.file.display().to_string(), || work(job, self.bundle(job)?));
            bar.inc(1);
            outcome
        });
        bar.finish_and_clear();
        let mut refused = Vec::new();
        let statuses = self.jobs.iter().zip(outcomes).map(|pair| match pair {
            (Ok(job), Ok(outcome)) => tell(job, outcome),
            // A fault in a template would be told for every building.
            (_, Err(faults)) if !refused.contains(&faults) => console.refuse(refused.push_mut(faults)),
            _ => Status::BadInput,
        });
        statuses.max().unwrap_or(Status::Holds)
    }
}

/// Should a library panic on somebody's file, that file is refused and the batch goes on.
pub fn guarded<T>(name: &str, work: impl FnOnce() -> Result<T, Faults>) -> Result<T, Faults> {
    let stopped = || Fault::new(name, "the program stopped unexpectedly", "this is a fault in baybook: please report it, with the file");
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|_| Err(stopped().into()))
}

pub fn workers() -> usize {
    std::thread::available_parallelism().map_or(1, usize::from).min(MOST_WORKERS)
}

/// Plain threads take the items one by one. In Typst's own thread pool, a waiting thread would start another building, and memory would grow with the book.
pub fn in_parallel<I: Sync, T: Send>(items: &[I], work: impl Fn(&I) -> T + Sync) -> Vec<T> {
    let next = AtomicUsize::new(0);
    let drain = || {
        std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed))
            .map_while(|index| Some((index, work(items.get(index)?))))
            .collect::<Vec<_>>()
    };
    let mut done = std::thread::scope(|scope| {
        let spawn = |_| stack::builder().spawn_scoped(scope, drain).ok();
        let others: Vec<_> = (1..workers().min(items.len())).filter_map(spawn).collect();
        let mut done = drain();
        done.extend(others.into_iter().flat_map(|other| other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))));
        done
    });
    done.sort_by_key(|(index, _)| *index);
    done.into_iter().map(|(_, outcome)| outcome).collect()
}

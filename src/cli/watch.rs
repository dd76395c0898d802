use std::collections::HashSet;
use std::time::{Duration, Instant};

use clap::Args;

use super::batch::guarded;
use super::build::{Builder, Target};
use super::{Console, Status};
use crate::input::Faults;
use crate::typeset::forget_older_than;

const PAUSE: Duration = Duration::from_millis(20);
const LONGEST_PAUSE: Duration = Duration::from_secs(3);

/// Build, and build again whenever a file is saved, until interrupted
#[derive(Args)]
#[command(after_help = "Example:\n  baybook watch inputs/office.yaml")]
pub struct Watch {
    #[command(flatten)]
    target: Target,
}

impl Watch {
    /// It looks at the files' contents, which works with every editor's way of saving and on network drives.
    pub fn run(self, console: &Console) -> Result<Status, Faults> {
        let mut builder = self.target.builder()?;
        // With nothing to watch, there is no save to wait for.
        if let [Err(faults)] = &builder.batch.jobs[..] {
            return Err(faults.clone());
        }
        let mut seen = HashSet::new();
        loop {
            let (states, looking) = Self::round(&mut builder, console, &seen);
            if !states.is_subset(&seen) {
                // What the last two rounds used is kept: an edit is often undone.
                forget_older_than(2);
                console.say("Watching for changes. Press Ctrl-C to stop.");
            }
            seen = states;
            std::thread::sleep(PAUSE.max(10 * looking).min(LONGEST_PAUSE));
        }
    }

    /// Builds, or refuses, each building whose state was not `seen`. Gives the states now, and the time spent only looking.
    fn round(builder: &mut Builder<'_>, console: &Console, seen: &HashSet<String>) -> (HashSet<String>, Duration) {
        let start = Instant::now();
        let mut states = HashSet::new();
        let mut building = Duration::ZERO;
        let mut is_new = |state: String| states.insert(state.clone()) && !seen.contains(&state);
        builder.refresh();
        for job in &builder.batch.jobs {
            match job.as_ref().map_err(Faults::clone).and_then(|job| Ok((job, builder.batch.bundle(job)?))) {
                Ok((job, bundle)) if is_new(builder.fingerprint(&bundle)) => {
                    let began = Instant::now();
                    let built = guarded(&job.name, || builder.build(job, bundle, false));
                    built.map_or_else(|faults| console.refuse(&faults), |built| built.tell(console, job));
                    building += began.elapsed();
                }
                Err(faults) if is_new(faults.to_string()) => _ = console.refuse(&faults),
                _ => {}
            }
        }
        (states, start.elapsed().saturating_sub(building))
    }
}

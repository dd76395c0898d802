use std::path::PathBuf;

use clap::Args;

use super::batch::{guarded, in_parallel};
use super::{Console, Status};
use crate::book::only_job;
use crate::input::{Fault, Faults, Override};
use crate::output::{render_memo, text_table, write_outputs};
use crate::report::Memo;
use crate::revision::{Range, Sweep};
use crate::study::Building;

/// Redesign every system at each value of one key, and show where the first-ranked system changes
#[derive(Args)]
#[command(
    after_help = "Examples:\n  baybook sweep inputs/office.yaml 'floor.live=50..150:25 psf'\n  baybook sweep inputs/office.yaml 'grid.x=20..40:2 ft'"
)]
pub struct SweepCommand {
    /// A YAML file
    file: PathBuf,
    /// A key that names a list, such as grid.x, sets every item; grid.x.2 sets one
    #[arg(value_name = "KEY=FROM..TO:STEP")]
    range: Range,
    /// Write sweep.csv and sweep.pdf under DIR [default: the book's output folder]
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,
    /// Change another value without editing the file
    #[arg(long, value_name = "KEY=VALUE")]
    set: Vec<Override>,
}

impl SweepCommand {
    pub fn run(self, console: &Console) -> Result<Status, Faults> {
        let job = only_job(&self.file)?;
        let bundle = job.bundle(&self.set)?;
        let building = Building::read(bundle.clone())?;
        let range = self.range;
        if building.input.systems.is_empty() {
            return Err(Fault::new(self.file.display(), "it has no floor system to redesign", "add one under `systems`").into());
        }
        let items = (1..).take_while(|item| building.reader.inputs.contains_key(&format!("{}.{item}", range.key))).count();
        let bar = console.progress(range.values.len());
        let outcomes = in_parallel(&range.values, |&value| {
            bar.inc(1);
            guarded(&job.name, || range.calculate(&bundle, items, value)).map(|systems| (value, systems))
        });
        bar.finish_and_clear();

        // A value outside a method's range is told of, and the others are still charted.
        let mut points = Vec::new();
        let mut status = Status::Holds;
        let any_calculated = outcomes.iter().any(Result::is_ok);
        for outcome in outcomes {
            match outcome {
                Ok(point) => status = status.max(Status::of(points.push_mut(point).1.iter().all(|system| system.ok))),
                Err(faults) if any_calculated => status = console.refuse(&faults),
                Err(faults) => return Err(faults),
            }
        }
        let title = format!("Sweep of {}", range.key);
        let sweep = Sweep { range, points };
        let paper = building.input.report.paper.unwrap_or(bundle.settings.build.paper);
        let pdf = render_memo(&Memo { project: building.input.project.name, title, paper, passages: sweep.passages() })?;
        let folder = job.output_folder(self.output.as_deref())?;
        write_outputs(&folder, &[("sweep.pdf", &pdf), ("sweep.csv", &sweep.csv())])?;
        console.say(format_args!(
            "{}\n\n{}\nwrote {} and sweep.csv",
            text_table(&sweep.table()),
            sweep.winners(),
            folder.join("sweep.pdf").display()
        ));
        Ok(status)
    }
}

use clap::Args;

use super::batch::Selection;
use super::{Console, Status};
use crate::input::Faults;
use crate::output::Summary;
use crate::study::Building;

/// Calculate and summarize each building, and write nothing
#[derive(Args)]
#[command(
    after_help = "Examples:\n  baybook check\n  baybook check inputs/office.yaml --set 'floor.live=100 psf' --as-built output/office/results.json"
)]
pub struct Check {
    #[command(flatten)]
    selection: Selection,
    /// Print the results.json of one building
    #[arg(long)]
    json: bool,
}

impl Check {
    pub fn run(self, console: &Console) -> Result<Status, Faults> {
        let batch = self.selection.batch()?;
        if self.json {
            batch.ensure_single("--json")?;
        }
        let calculate = |_: &_, bundle| {
            let study = Building::read(bundle)?.calculate()?;
            Ok((Summary::of(&study), self.json.then(|| study.results_json())))
        };
        Ok(batch.run(console, calculate, |job, (summary, json)| match json {
            Some(json) => {
                summary.warnings.iter().for_each(|warning| console.warn(warning));
                console.data(&json).map_or_else(|faults| console.refuse(&faults), |()| Status::of(summary.ok))
            }
            None => console.summary(&job.name, &summary),
        }))
    }
}

use std::path::PathBuf;

use clap::Args;

use super::{Console, Status};
use crate::input::{Fault, Faults, Paper};
use crate::output::{render_memo, replace, text_table};
use crate::report::{Memo, Passage};
use crate::revision::{Archive, Diff, results_at};
use crate::sheet::results::Results;

/// Show what changed between two issues of a building
#[derive(Args)]
#[command(after_help = "Example:\n  baybook diff archive/office-A.pdf inputs/office.yaml --pdf changes.pdf")]
pub struct DiffCommand {
    /// A YAML file, a results.json or an archived PDF
    old: PathBuf,
    /// Likewise
    new: PathBuf,
    /// Print the differences as JSON
    #[arg(long)]
    json: bool,
    /// Also write them as a short memo
    #[arg(long, value_name = "FILE")]
    pdf: Option<PathBuf>,
}

impl DiffCommand {
    pub fn run(self, console: &Console) -> Result<Status, Faults> {
        let old = results_at(&self.old, &[])?;
        let new = results_at(&self.new, &[])?;
        let diff = Diff::between(&old, &new);
        if let Some(path) = &self.pdf {
            if Archive::open(path).is_ok()
                || (path.exists() && path.extension().is_none_or(|extension| !extension.eq_ignore_ascii_case("pdf")))
            {
                return Err(Fault::new(
                    path.display(),
                    "the memo would replace an archive, or a file that is not a PDF",
                    "give it another name",
                )
                .into());
            }
            replace(path, &render_memo(&memo(&diff, &old, &new))?)?;
        }
        if self.json {
            console.data(&(serde_json::to_string_pretty(&diff).unwrap_or_default() + "\n"))?;
        } else {
            let text = |passage: &Passage| match passage {
                Passage::Text(text) => Some(text.clone()),
                Passage::Table(table) => Some(text_table(table)),
                Passage::Graphs(_) => None,
            };
            console.answer(&diff.passages().iter().filter_map(text).collect::<Vec<_>>().join("\n\n"))?;
            self.pdf.iter().for_each(|path| console.say(format_args!("\nwrote {}", path.display())));
        }
        Ok(Status::of(new.ok))
    }
}

fn memo(diff: &Diff, old: &Results, new: &Results) -> Memo {
    let title = match (old.input("project.revision"), new.input("project.revision")) {
        (Some(old), Some(new)) if old != new => format!("Changes from revision {old} to {new}"),
        (Some(old), _) => format!("Changes since revision {old}"),
        _ => "Summary of changes".to_owned(),
    };
    let paper = if new.input("report.paper") == Some("a4") { Paper::A4 } else { Paper::Letter };
    Memo { project: new.input("project.name").unwrap_or_default().to_owned(), title, paper, passages: diff.short_passages() }
}

//! Results go to standard output; progress and diagnostics go to standard error. A closed pipe ends neither with a message.

use std::io::{ErrorKind, IsTerminal, Write, stderr, stdout};

use indicatif::{ProgressBar, ProgressStyle};

use super::Status;
use crate::input::{Fault, Faults};
use crate::output::Summary;

pub struct Console {
    quiet: bool,
    color: bool,
}

impl Console {
    pub fn new(quiet: bool) -> Self {
        let is_declined = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
            || std::env::var_os("TERM").is_some_and(|term| term == "dumb");
        Self { quiet, color: stdout().is_terminal() && !is_declined }
    }

    /// What the command was asked to print, as it is.
    pub fn data(&self, text: &str) -> Result<(), Faults> {
        match stdout().write_all(text.as_bytes()).and_then(|()| stdout().flush()) {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => {
                Err(Fault::new("standard output", error, "check where it is sent").into())
            }
            _ => Ok(()),
        }
    }

    /// What the command was asked to print, as lines for a person to read.
    pub fn answer(&self, text: &str) -> Result<(), Faults> {
        self.data(&(readable(text) + "\n"))
    }

    pub fn say(&self, text: impl std::fmt::Display) {
        if !self.quiet {
            let _ = writeln!(stdout(), "{}", readable(&text.to_string()));
        }
    }

    pub fn warn(&self, text: impl std::fmt::Display) {
        if !self.quiet {
            let _ = writeln!(stderr(), "warning: {}", readable(&text.to_string()));
        }
    }

    pub fn refuse(&self, faults: &Faults) -> Status {
        let _ = writeln!(stderr(), "{}\n", readable(&faults.to_string()));
        Status::BadInput
    }

    pub fn summary(&self, name: &str, summary: &Summary) -> Status {
        self.say(name);
        for line in summary.lines.iter().filter(|_| !self.quiet) {
            let verdict = [(Summary::PASSES, 32), (Summary::CONDITIONAL, 33), (Summary::FAILS, 31)]
                .into_iter()
                .find(|(word, _)| self.color && line.starts_with(word));
            let _ = match verdict {
                Some((word, color)) => writeln!(stdout(), "  \x1b[1;{color}m{word}\x1b[0m{}", readable(&line[word.len()..])),
                None => writeln!(stdout(), "  {}", readable(line)),
            };
        }
        summary.warnings.iter().for_each(|warning| self.warn(format_args!("{name}: {warning}")));
        Status::of(summary.ok)
    }

    /// It shows only on a terminal.
    pub fn progress(&self, length: usize) -> ProgressBar {
        if self.quiet || !stderr().is_terminal() {
            return ProgressBar::hidden();
        }
        let style =
            ProgressStyle::with_template("{spinner} [{bar:24}] {pos}/{len} {wide_msg}").unwrap_or_else(|_| ProgressStyle::default_bar());
        let bar = ProgressBar::new(length as u64).with_style(style.progress_chars("=> "));
        bar.enable_steady_tick(std::time::Duration::from_millis(120));
        bar
    }
}

/// Plain spaces can be searched for, and a file's control characters must not reach the terminal.
fn readable(text: &str) -> String {
    text.chars().map(|c| if c == '\u{a0}' || (c.is_control() && !"\n\t".contains(c)) { ' ' } else { c }).collect()
}

//! The command line: one file for each command.

mod archive;
mod batch;
mod build;
mod check;
mod console;
mod diff;
mod explain;
mod extract;
mod init;
mod sweep;
mod verify;
mod watch;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::input::Faults;
use crate::stack;
use console::Console;

const EXAMPLES: &str = "\
Examples:
  baybook init my-book                       start a book with one building
  baybook build                              build every building of the nearest book
  baybook check office.yaml --set 'floor.live=100 psf'
  baybook explain office.yaml steel.beam.Mu
  baybook diff archive/office-A.pdf inputs/office.yaml

Exit status:
  0  done, and every check holds
  1  done, but a check fails or a search finds no design; for verify, a mismatch
  2  bad input or usage, or a file could not be written";

/// Compare floor systems from a YAML building description, and print every line of the calculation as a PDF report.
#[derive(Parser)]
#[command(name = "baybook", version, after_help = EXAMPLES, arg_required_else_help = true)]
struct Cli {
    /// Print only errors, and what a command is asked to print
    #[arg(short, long, global = true)]
    quiet: bool,
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Init(init::Init),
    Build(build::Build),
    Check(check::Check),
    Watch(watch::Watch),
    Explain(explain::Explain),
    Diff(diff::DiffCommand),
    Sweep(sweep::SweepCommand),
    Archive(archive::ArchiveCommand),
    Verify(verify::Verify),
    Extract(extract::Extract),
    /// Print the JSON Schema of a building file, for completion in editors
    #[command(after_help = "Example:\n  baybook schema > baybook.schema.json")]
    Schema,
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  baybook completions bash > ~/.local/share/bash-completion/completions/baybook")]
    Completions {
        shell: clap_complete::Shell,
    },
}

/// From the best to the worst. A batch ends with the worst of its buildings'.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Holds = 0,
    Fails = 1,
    BadInput = 2,
}

impl Status {
    fn of(holds: bool) -> Self {
        if holds { Self::Holds } else { Self::Fails }
    }
}

/// Runs the program on the process's arguments.
pub fn run() -> ExitCode {
    let status = stack::with_ample(|| Ok(parse_and_run())).unwrap_or_else(|faults| Console::new(false).refuse(&faults));
    ExitCode::from(status as u8)
}

fn parse_and_run() -> Status {
    let Cli { quiet, command } = Cli::parse();
    let console = Console::new(quiet);
    batch::guarded("baybook", || command.run(&console)).unwrap_or_else(|faults| console.refuse(&faults))
}

impl Command {
    fn run(self, console: &Console) -> Result<Status, Faults> {
        match self {
            Self::Init(command) => command.run(console),
            Self::Build(command) => command.run(console),
            Self::Check(command) => command.run(console),
            Self::Watch(command) => command.run(console),
            Self::Explain(command) => command.run(console),
            Self::Diff(command) => command.run(console),
            Self::Sweep(command) => command.run(console),
            Self::Archive(command) => command.run(console),
            Self::Verify(command) => command.run(console),
            Self::Extract(command) => command.run(console),
            Self::Schema => console.data(&format!("{:#}\n", crate::study::schema())).map(|()| Status::Holds),
            Self::Completions { shell } => {
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut Cli::command(), "baybook", &mut script);
                console.data(&String::from_utf8_lossy(&script)).map(|()| Status::Holds)
            }
        }
    }
}

//! Measures the real program against its targets, side by side in one run. It needs `pdflatex` and GNU `time`.

mod latex;

use std::fs;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

const PROGRAM: &str = env!("CARGO_BIN_EXE_baybook");
const EXAMPLES: [&str; 6] = ["office", "arena", "hotel", "research-lab", "residence-hall", "science-building"];
const RUNS: usize = 9;

fn main() -> Result<()> {
    let bench = Bench { folder: std::env::temp_dir().join(format!("baybook-bench-{}", std::process::id())) };
    fs::create_dir_all(&bench.folder)?;
    let measured = bench.against_latex().and_then(|()| bench.examples()).and_then(|()| bench.books()).and_then(|()| bench.sizes());
    fs::remove_dir_all(&bench.folder)?;
    measured
}

struct Bench {
    folder: PathBuf,
}

#[derive(Clone, Copy)]
struct Cost {
    seconds: f64,
    megabytes: f64,
}

fn example(name: &str) -> Result<String> {
    Ok(fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("inputs/{name}.yaml")))?)
}

/// The fastest run of each of `N` tasks, which take turns. Other work on the machine only ever adds time.
fn fastest<const N: usize>(runs: usize, mut round: impl FnMut() -> Result<[Cost; N]>) -> Result<[Cost; N]> {
    (1..runs).try_fold(round()?, |best, _| {
        let next = round()?;
        Ok(std::array::from_fn(|task| if next[task].seconds < best[task].seconds { next[task] } else { best[task] }))
    })
}

/// The building with a live load that is `more` psf higher.
fn heavier(yaml: &str, more: usize) -> Result<String> {
    let (before, after) = yaml.split_once("\n  live: ").context("the building gives no live load")?;
    let (load, rest) = after.split_once(' ').context("its live load has no unit")?;
    Ok(format!("{before}\n  live: {} {rest}", load.parse::<usize>()? + more))
}

impl Bench {
    fn write(&self, name: &str, text: &str) -> Result<()> {
        let path = self.folder.join(name);
        fs::create_dir_all(path.parent().unwrap_or(&self.folder))?;
        Ok(fs::write(path, text)?)
    }

    fn run(&self, program: &str, arguments: &[&str]) -> Result<Cost> {
        let mut command = Command::new("time");
        command.args(["-f", "%M", program]).args(arguments).current_dir(&self.folder).stdout(Stdio::null());
        let start = Instant::now();
        let output = command.output().context("GNU time is needed")?;
        let seconds = start.elapsed().as_secs_f64();
        let log = String::from_utf8_lossy(&output.stderr);
        // A check that fails under a raised load still gives a whole report.
        ensure!(output.status.success() || (program == PROGRAM && output.status.code() == Some(1)), "{program} {arguments:?}: {log}");
        Ok(Cost { seconds, megabytes: log.lines().last().unwrap_or_default().parse::<f64>()? / 1024.0 })
    }

    fn baybook(&self, arguments: &[&str]) -> Result<Cost> {
        self.run(PROGRAM, arguments)
    }

    fn results(&self, name: &str) -> Result<Value> {
        Ok(serde_json::from_slice(&fs::read(self.folder.join(format!("output/{name}/results.json")))?)?)
    }

    fn steps(&self, name: &str) -> Result<usize> {
        Ok(self.results(name)?["steps"].as_array().map_or(0, Vec::len))
    }

    fn against_latex(&self) -> Result<()> {
        self.write("hall.yaml", &(example("residence-hall")? + "report: {detail: full}\n"))?;
        let build = || self.baybook(&["build", "hall.yaml", "--force"]);
        build()?;
        self.write("peer.tex", &latex::document(&self.results("hall")?)?)?;
        let pass = || self.run("pdflatex", &["-interaction=batchmode", "peer.tex"]);
        let passes = || pass().and_then(|first| Ok(Cost { seconds: first.seconds + pass()?.seconds, ..first }));
        // A virtual machine takes back memory that has lain idle, so the first build after pdflatex is timed apart.
        let [peer, after_pause, own] = fastest(RUNS, || Ok([passes()?, build()?, build()?]))?;
        println!(
            "| Residence hall at full detail, {} steps | Time | Memory | Speed (1.5) |\n| --- | --: | --: | --: |",
            self.steps("hall")?
        );
        for (name, cost) in [("Two passes of pdflatex", peer), ("baybook, from YAML to PDF", own), ("The same, after a pause", after_pause)]
        {
            println!("| {name} | {:.2} s | {:.0} MB | {:.2} |", cost.seconds, cost.megabytes, peer.seconds / cost.seconds);
        }
        println!();
        Ok(())
    }

    fn examples(&self) -> Result<()> {
        println!(
            "| Example | `build` | Memory (500 MB) | `check` (10 %) | `watch` (60 %) | Unchanged (5 %) |\n| --- |{}",
            " --: |".repeat(5)
        );
        for name in EXAMPLES {
            let file = format!("{name}.yaml");
            let yaml = example(name)?;
            let round = || {
                self.write(&file, &yaml)?;
                let cold = self.baybook(&["build", &file, "--force"])?;
                Ok([cold, self.baybook(&["check", &file])?, self.baybook(&["build", &file])?, self.rebuild(&file, &yaml)?])
            };
            let [cold, costs @ ..] = fastest(RUNS, round)?;
            let [check, unchanged, watch] = costs.map(|cost| 100.0 * cost.seconds / cold.seconds);
            println!("| {name} | {:.2} s | {:.0} MB | {check:.1} % | {watch:.0} % | {unchanged:.1} % |", cold.seconds, cold.megabytes);
        }
        Ok(())
    }

    /// From a save that raises the live load, until `watch` has written the report.
    fn rebuild(&self, file: &str, yaml: &str) -> Result<Cost> {
        self.write(file, &heavier(yaml, 1)?)?;
        let mut command = Command::new(PROGRAM);
        let mut watch = command.args(["watch", file]).current_dir(&self.folder).stdout(Stdio::piped()).stderr(Stdio::null()).spawn()?;
        let mut lines = BufReader::new(watch.stdout.take().context("watch has no output")?).lines().map_while(Result::ok);
        let mut wait_for = |text: &str| lines.find(|line| line.contains(text)).context("watch has ended");
        let cost = wait_for("Watching").and_then(|_| {
            self.write("saved", &heavier(yaml, 10)?)?;
            let start = fs::rename(self.folder.join("saved"), self.folder.join(file)).map(|()| Instant::now())?;
            wait_for("wrote").map(|_| Cost { seconds: start.elapsed().as_secs_f64(), megabytes: 0.0 })
        });
        watch.kill().and_then(|()| watch.wait())?;
        cost
    }

    /// Books of offices, each under a live load of its own.
    fn books(&self) -> Result<()> {
        let build = |count: usize| {
            self.write(&format!("{count}/book.toml"), "")?;
            (0..count).try_for_each(|index| self.write(&format!("{count}/inputs/{index}.yaml"), &heavier(&example("office")?, index)?))?;
            self.baybook(&["build", &count.to_string(), "--force"])
        };
        let [few, many] = fastest(3, || Ok([build(5)?, build(50)?]))?;
        println!("\n| A book of | Time | Memory |\n| --- | --: | --: |");
        for (count, cost) in [(5, few), (50, many)] {
            println!("| {count} buildings | {:.1} s | {:.0} MB |", cost.seconds, cost.megabytes);
        }
        println!("| Ratio (targets: 11 and 2) | {:.1} | {:.2} |", many.seconds / few.seconds, many.megabytes / few.megabytes);
        Ok(())
    }

    fn sizes(&self) -> Result<()> {
        println!(
            "\n| Spans each way, and levels | Steps | `check`, a step | `build`, a step | At full detail |\n| --- |{}",
            " --: |".repeat(4)
        );
        for count in [4, 40] {
            let levels: String = (1..=count).map(|level| format!("  - {{id: L{level}, elevation: {} ft}}\n", 12 * level)).collect();
            let [x, y] = ["26 ft, ", "24 ft, "].map(|span| span.repeat(count));
            let grid = format!("grid: {{x: [{x}], y: [{y}], column: 30 in, story_height: 12 ft}}");
            self.write("size.yaml", &format!("{}{grid}\nlevels:\n{levels}", include_str!("sized.yaml")))?;
            let commands = [&["check"][..], &["build", "--force"], &["build", "--force", "--set", "report.detail=full"]];
            let costs = commands.map(|command| fastest(3, || Ok([self.baybook(&[command, &["size.yaml"]].concat())?])));
            let steps = self.steps("size")?;
            let cells = costs.into_iter().map(|cost| Ok(format!("{:.0} µs", 1e6 * cost?[0].seconds / steps as f64)));
            println!("| {count} | {steps} | {} |", cells.collect::<Result<Vec<_>>>()?.join(" | "));
        }
        Ok(())
    }
}

//! The time and the memory that whole commands take.

use std::process::Command;
use std::time::Instant;

use crate::timing::{BenchResult, milliseconds_since, percentile};

pub const RUNS: usize = 11;
/// The program, with no file of defaults.
pub const VARIABLES: [(&str, &str); 2] = [
    ("HUFFWALK", env!("CARGO_BIN_EXE_huffwalk")),
    ("HUFFWALK_CONFIG", ""),
];

const PIGZ_TWO_THREADS: &str = "pigz -H -p2 -c large";
const PIGZ_ONE_THREAD: &str = "pigz -H -p1 -c large";
const PIGZ_INFLATE: &str = "pigz -d -c large.gz";

/// Each of huffwalk's commands, with the peer that it is timed beside.
const RACES: [(&str, &str); 13] = [
    ("compress large -o out", PIGZ_TWO_THREADS),
    ("decompress large.hw -o out", PIGZ_INFLATE),
    ("decompress large.gz -o out", PIGZ_INFLATE),
    ("compress large --format cse13s -o out", PIGZ_ONE_THREAD),
    ("decompress large.huff -o out", PIGZ_ONE_THREAD),
    ("compress large --format gzip -o out", PIGZ_ONE_THREAD),
    ("compress large --format duke -o out", PIGZ_ONE_THREAD),
    ("decompress large.hf -o out", PIGZ_INFLATE),
    ("compress large --format stanford -o out", PIGZ_ONE_THREAD),
    ("decompress large.huf -o out", PIGZ_INFLATE),
    ("runs large --notation pairs > out", PIGZ_ONE_THREAD),
    (DEFAULT_LESSON, PIGZ_ONE_THREAD),
    ("frame accented --at verify:end", "pigz -H -p1 -c accented"),
];

const DEFAULT_LESSON: &str = "frame large --at verify:end";

/// The commands that are timed beside the default lesson. A lesson in a notation takes only a short
/// text, so a large one's runs are printed.
const VARIANTS: [&str; 3] = [
    "frame large --at verify:end --block 2",
    "frame large --at verify:end --arity 3",
    "runs large --notation flag > out",
];

/// The work that is timed at two sizes. `@` stands for the input's name.
const SCALED: [(&str, &str); 5] = [
    ("compress", "\"$HUFFWALK\" compress @ -o out"),
    ("decompress", "\"$HUFFWALK\" decompress @.hw -o out"),
    (
        "compress, from a pipe",
        "cat @ | \"$HUFFWALK\" compress > out",
    ),
    (
        "decompress, from a pipe",
        "cat @.hw | \"$HUFFWALK\" decompress > out",
    ),
    ("frame", "\"$HUFFWALK\" frame @ --at verify:end"),
];

/// A Huffman lesson and a run-length one that each make a page of about 700 steps.
const PAGES: [&str; 2] = ["--sample pangram", "--sample heart --count-bits 1"];

/// What a shell command has cost in its runs so far.
#[derive(Default)]
struct CommandCost {
    /// The wall time of each run, in milliseconds.
    times: Vec<f64>,
    /// The most memory of any run, in MiB.
    memory: f64,
}

impl CommandCost {
    fn add_run(&mut self, command: &str) -> BenchResult<()> {
        _ = std::fs::remove_file("out");
        let start = Instant::now();
        let output = Command::new("time")
            .args(["-f", "%M", "sh", "-c", command])
            .envs(VARIABLES)
            .output()?;
        self.times.push(milliseconds_since(start));
        let report = String::from_utf8_lossy(&output.stderr);
        if !output.status.success() {
            return Err(format!("{command}: {report}").into());
        }
        let kibibytes: f64 = report.lines().last().unwrap_or_default().parse()?;
        self.memory = self.memory.max(kibibytes / 1024.0);
        Ok(())
    }

    fn median_time(&self) -> f64 {
        percentile(&self.times, 50)
    }
}

/// Runs two commands in turn, so that a slow spell of the machine falls on both alike.
fn measure(first: &str, second: &str) -> BenchResult<(CommandCost, CommandCost)> {
    let mut first_cost = CommandCost::default();
    let mut second_cost = CommandCost::default();
    for _ in 0..RUNS {
        first_cost.add_run(first)?;
        second_cost.add_run(second)?;
    }
    Ok((first_cost, second_cost))
}

/// Makes the files that the timed commands decompress.
fn compress_inputs() -> BenchResult<()> {
    let commands = [
        "pigz -H -k large",
        "\"$HUFFWALK\" compress large",
        "\"$HUFFWALK\" compress tenth",
        "\"$HUFFWALK\" compress large --format cse13s",
        "\"$HUFFWALK\" compress large --format duke",
        "\"$HUFFWALK\" compress large --format stanford",
    ];
    let status = Command::new("sh")
        .args(["-c", &commands.join(" && ")])
        .envs(VARIABLES)
        .status()?;
    if !status.success() {
        return Err("cannot make the compressed inputs: is pigz installed?".into());
    }
    Ok(())
}

/// The tables of `compress`, `decompress` and other work on whole files.
pub fn print_whole_files() -> BenchResult<()> {
    compress_inputs()?;
    print_beside_pigz()?;
    print_scaling()
}

fn print_beside_pigz() -> BenchResult<()> {
    println!("\n| huffwalk | ms | MiB | Peer | ms | Times as fast |");
    println!("| --- | --: | --: | --- | --: | --: |");
    for (own, peer) in RACES {
        let (ours, theirs) = measure(&format!("\"$HUFFWALK\" {own}"), &format!("{peer} > out"))?;
        println!(
            "| `{own}` | {:.0} | {:.0} | `{peer}` | {:.0} | {:.1} |",
            ours.median_time(),
            ours.memory,
            theirs.median_time(),
            theirs.median_time() / ours.median_time()
        );
    }
    Ok(())
}

fn print_scaling() -> BenchResult<()> {
    println!("\n| Work | 10 MB, ms | 100 MB, ms | Times as long | MiB |");
    println!("| --- | --: | --: | --: | --: |");
    for (name, command) in SCALED {
        let (tenth, large) = measure(
            &command.replace('@', "tenth"),
            &command.replace('@', "large"),
        )?;
        println!(
            "| {name} | {:.0} | {:.0} | {:.1} | {:.0} |",
            tenth.median_time(),
            large.median_time(),
            large.median_time() / tenth.median_time(),
            large.memory
        );
    }
    Ok(())
}

pub fn print_variants() -> BenchResult<()> {
    println!("\n| huffwalk | ms | MiB | Default lesson, ms | Times as long | Times the memory |");
    println!("| --- | --: | --: | --: | --: | --: |");
    for variant in VARIANTS {
        let (own, usual) = measure(
            &format!("\"$HUFFWALK\" {variant}"),
            &format!("\"$HUFFWALK\" {DEFAULT_LESSON}"),
        )?;
        println!(
            "| `{variant}` | {:.0} | {:.0} | {:.0} | {:.1} | {:.2} |",
            own.median_time(),
            own.memory,
            usual.median_time(),
            own.median_time() / usual.median_time(),
            own.memory / usual.memory
        );
    }
    Ok(())
}

pub fn print_pages() -> BenchResult<()> {
    println!("\n| `export --as html` | ms | MiB |");
    println!("| --- | --: | --: |");
    let [huffman, runs] =
        PAGES.map(|flags| format!("\"$HUFFWALK\" export {flags} --as html > out"));
    let costs: [CommandCost; 2] = measure(&huffman, &runs)?.into();
    for (flags, cost) in PAGES.iter().zip(costs) {
        let time = cost.median_time();
        println!("| `{flags}` | {time:.0} | {:.0} |", cost.memory);
    }
    Ok(())
}

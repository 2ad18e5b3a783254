//! How soon the real program shows something, in a pseudo-terminal.

use std::io::{Read, Write};
use std::time::Instant;

use portable_pty::{CommandBuilder, PtySize, native_pty_system};

use crate::commands::{RUNS, VARIABLES};
use crate::timing::{BenchResult, milliseconds_since, percentile};

const INPUTS: [&str; 2] = ["large", "accented"];
/// Words that show the histogram, and the lesson's first step, to be on screen.
const HISTOGRAM: &str = "Counted";
const LESSON: &str = "start the lesson";

/// The milliseconds of each run, from starting the program.
#[derive(Default)]
struct OpeningTimes {
    to_histogram: Vec<f64>,
    to_lesson: Vec<f64>,
}

impl OpeningTimes {
    fn add_run(&mut self, input: &str) -> BenchResult<()> {
        let pair = native_pty_system().openpty(PtySize::default())?;
        let mut output = pair.master.try_clone_reader()?;
        let mut keys = pair.master.take_writer()?;
        let mut command = CommandBuilder::new(env!("CARGO_BIN_EXE_huffwalk"));
        command.arg(input);
        command.cwd(std::env::current_dir()?);
        command.env("TERM", "xterm-256color");
        for (name, value) in VARIABLES {
            command.env(name, value);
        }

        let mut terminal = vt100::Parser::default();
        let start = Instant::now();
        let mut child = pair.slave.spawn_command(command)?;
        drop(pair.slave);
        if wait_for(&[HISTOGRAM, LESSON], &mut output, &mut terminal)? == HISTOGRAM {
            self.to_histogram.push(milliseconds_since(start));
            wait_for(&[LESSON], &mut output, &mut terminal)?;
        }
        self.to_lesson.push(milliseconds_since(start));
        keys.write_all(b"q")?;
        child.wait()?;
        Ok(())
    }
}

/// Reads until the screen shows one of these, and returns that one.
fn wait_for(
    wanted: &[&'static str],
    output: &mut dyn Read,
    terminal: &mut vt100::Parser,
) -> BenchResult<&'static str> {
    let mut buffer = [0; 1 << 14];
    loop {
        let screen = terminal.screen().contents();
        if let Some(words) = wanted.iter().find(|words| screen.contains(**words)) {
            return Ok(words);
        }
        match output.read(&mut buffer)? {
            0 => return Err(format!("the program ended at:\n{screen}").into()),
            count => terminal.process(&buffer[..count]),
        }
    }
}

pub fn print_first_frames() -> BenchResult<()> {
    println!("\n| huffwalk | Histogram, ms | Slowest, ms | Lesson, ms |");
    println!("| --- | --: | --: | --: |");
    for input in INPUTS {
        let mut times = OpeningTimes::default();
        for _ in 0..RUNS {
            times.add_run(input)?;
        }
        if times.to_histogram.is_empty() {
            return Err(format!("{input} opened with no histogram").into());
        }
        println!(
            "| `{input}` | {:.0} | {:.0} | {:.0} |",
            percentile(&times.to_histogram, 50),
            percentile(&times.to_histogram, 100),
            percentile(&times.to_lesson, 50)
        );
    }
    Ok(())
}

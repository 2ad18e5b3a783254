//! The command line: one file for each command, and a few for what they share.

mod check;
mod codes;
mod compress;
mod console;
mod decompress;
mod export;
mod files;
mod frame;
mod json;
mod lesson;
mod man;
mod options;
mod practice;
mod runs;
mod signals;
mod source;
mod steps;
mod transfer;
mod values;
mod working;
mod worksheet;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::input::{Problem, open};

const EXAMPLES: &str = "\
Start with one of these, and press the right arrow:
  huffwalk
  huffwalk --text mississippi
  huffwalk notes.txt";

/// Learn Huffman coding one step at a time, on your own text
#[derive(Parser)]
#[command(
    name = "huffwalk",
    version,
    args_conflicts_with_subcommands = true,
    disable_help_subcommand = true,
    max_term_width = 100,
    override_usage = "huffwalk [FILE] [OPTIONS]\n       huffwalk COMMAND [--help]",
    help_template = format!("{{about}}\n\n{EXAMPLES}\n\n{{usage-heading}} {{usage}}\n\n{{all-args}}"),
)]
struct Cli {
    #[command(flatten)]
    lesson: lesson::Args,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Print the code table and the sizes
    Codes(codes::Args),
    /// Judge a code table of your own
    Check(check::Args),
    /// Build a tree yourself, and answer questions on it
    Practice(practice::Args),
    /// Compress a file
    Compress(compress::Args),
    /// Decompress a file
    Decompress(decompress::Args),
    /// Print or expand run-length notation
    Runs(runs::Args),
    /// Write the tree as SVG, DOT or TikZ, or the lesson as HTML
    Export(export::Args),
    /// Write printable exercises and their answer key
    Worksheet(worksheet::Args),
    /// Print one screen as plain text
    Frame(frame::Args),
    /// Print the captions, one step a line
    Steps(steps::Args),
    /// Print a shell's completions
    Completions { shell: clap_complete::Shell },
    /// Print the man page
    Man,
}

impl Command {
    fn run(self) -> Result<ExitCode, Problem> {
        match self {
            Command::Check(args) => return args.run(),
            Command::Codes(args) => args.run(),
            Command::Practice(args) => args.run(),
            Command::Compress(args) => args.run(),
            Command::Decompress(args) => args.run(),
            Command::Runs(args) => args.run(),
            Command::Export(args) => args.run(),
            Command::Worksheet(args) => args.run(),
            Command::Frame(args) => args.run(),
            Command::Steps(args) => args.run(),
            Command::Completions { shell } => console::print(|out| {
                // The generator panics on a write error, so it writes to memory first.
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut Cli::command(), "huffwalk", &mut script);
                out.write_all(&script)
            }),
            Command::Man => console::print(|out| man::page(&Cli::command(), out)),
        }
        .map(|()| ExitCode::SUCCESS)
    }
}

/// A mistyped command arrives here as the name of a file.
fn run_lesson(lesson: lesson::Args) -> Result<(), Problem> {
    if let Some(word) = lesson.options.input.bare_word() {
        let is_meant = |name: &&str| name.get(..5).is_some_and(|start| word.starts_with(start));
        if let Some(name) = Cli::command().get_subcommands().map(clap::Command::get_name).find(is_meant) {
            open(word.as_ref()).map_err(|problem| problem.suggesting(format!("the command {name}")))?;
        }
    }
    lesson.run()
}

/// The app that these arguments would open.
#[cfg(any(test, feature = "harness"))]
pub fn app(arguments: &[&str]) -> Result<crate::ui::App, String> {
    let cli = Cli::try_parse_from(["huffwalk"].iter().chain(arguments)).map_err(|error| error.to_string())?;
    cli.lesson.app().map_err(|problem| problem.to_string())
}

/// Runs the command line. The exit status is 1 for bad data or a failed check, and 2 for bad usage.
pub fn run() -> ExitCode {
    _ = color_eyre::install();
    let outcome = match Cli::try_parse() {
        Ok(Cli { lesson, command }) => {
            signals::watch();
            command.map_or_else(|| run_lesson(lesson).map(|()| ExitCode::SUCCESS), Command::run)
        }
        Err(error) if error.use_stderr() => {
            // It quotes the arguments, which may hold anything.
            error.to_string().lines().for_each(console::tell);
            Ok(ExitCode::from(2))
        }
        Err(help) => Ok(if help.print().is_ok() { ExitCode::SUCCESS } else { ExitCode::FAILURE }),
    };
    outcome.unwrap_or_else(|problem| {
        console::tell(&format!("huffwalk: {problem}"));
        ExitCode::from(if matches!(problem, Problem::Usage(_)) { 2 } else { 1 })
    })
}

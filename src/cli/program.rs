//! The commands, and which code runs each.

use std::ffi::OsString;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use super::arguments::Arguments;
use super::config::Config;
use super::defaults::runs_are_defaults;
use super::error::CliError;
use super::options::LessonArgs;
use super::{
    check, codes, compress, console, decompress, export, frame, lesson, man, practice, runs, steps,
    worksheet,
};
use crate::terminal::open;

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
pub struct Cli {
    #[command(flatten)]
    lesson: lesson::Args,
    #[command(subcommand)]
    command: Option<Command>,
    /// Ignore the default flags in the file HUFFWALK_CONFIG
    #[arg(long, global = true, help_heading = None::<&str>, display_order = 100)]
    no_config: bool,
}

#[derive(Subcommand)]
enum Command {
    /// Print the code table and the sizes
    Codes(codes::Args),
    /// Judge a code table, or mark a whole class's
    Check(check::Args),
    /// Build a tree yourself, and answer questions on it
    Practice(practice::Args),
    /// Compress a file
    Compress(compress::Args),
    /// Decompress a file
    Decompress(decompress::Args),
    /// Print or expand run-length notation
    Runs(runs::Args),
    /// Write the tree as a picture, or the lesson as a page or slides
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

impl Cli {
    pub fn of(line: Vec<OsString>, typed: &Arguments) -> Result<Cli, clap::Error> {
        let mut cli = Cli::try_parse_from(line)?;
        cli.lesson_options()
            .into_iter()
            .for_each(|options| options.runs_are_defaults = runs_are_defaults(typed));
        Ok(cli)
    }

    pub fn lesson_options(&mut self) -> Option<&mut LessonArgs> {
        match &mut self.command {
            None => Some(&mut self.lesson.options),
            Some(Command::Codes(args)) => Some(&mut args.options),
            Some(Command::Export(args)) => Some(&mut args.options),
            Some(Command::Frame(args)) => Some(&mut args.options),
            Some(Command::Steps(args)) => Some(&mut args.options),
            Some(_) => None,
        }
    }

    pub fn run(self, config: &Config) -> Result<ExitCode, CliError> {
        match self.command {
            Some(command) => command.run(config),
            None => run_lesson(self.lesson, config).map(|()| ExitCode::SUCCESS),
        }
    }

    /// Refuses options that cannot go together, and reads no input.
    pub fn check(&mut self) -> Result<(), CliError> {
        match &self.command {
            Some(Command::Codes(args)) => args.check(),
            Some(Command::Check(args)) => args.check(),
            Some(Command::Practice(args)) => args.input.check(),
            Some(Command::Compress(args)) => args.options().map(drop),
            Some(Command::Runs(args)) => args.check(),
            Some(Command::Export(args)) => args.check(),
            Some(Command::Worksheet(args)) => args.homework().map(drop),
            _ => self
                .lesson_options()
                .map_or(Ok(()), |options| options.check().map(drop)),
        }
    }
}

impl Command {
    fn run(self, config: &Config) -> Result<ExitCode, CliError> {
        match self {
            Command::Check(args) => return args.run(),
            Command::Codes(args) => args.run(),
            Command::Practice(args) => args.run(),
            Command::Compress(args) => args.run(),
            Command::Decompress(args) => args.run(config),
            Command::Runs(args) => args.run(),
            Command::Export(args) => args.run(),
            Command::Worksheet(args) => args.run(config),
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
fn run_lesson(lesson: lesson::Args, config: &Config) -> Result<(), CliError> {
    if let Some(word) = lesson.options.input.bare_word() {
        let is_meant = |name: &&str| name.get(..5).is_some_and(|start| word.starts_with(start));
        if let Some(name) = Cli::command()
            .get_subcommands()
            .map(clap::Command::get_name)
            .find(is_meant)
        {
            open(word.as_ref()).map_err(|problem| {
                CliError::from(problem).suggesting(format!("the command {name}"))
            })?;
        }
    }
    lesson.run(config)
}

/// The lesson that these arguments would open.
#[cfg(any(test, feature = "harness"))]
pub fn opening(
    arguments: &[&str],
) -> Result<
    (
        crate::lesson::Lesson,
        crate::lesson::Place,
        crate::options::Preferences,
    ),
    String,
> {
    let cli = Cli::try_parse_from(["huffwalk"].iter().chain(arguments))
        .map_err(|error| error.to_string())?;
    cli.lesson.opening().map_err(|problem| problem.to_string())
}

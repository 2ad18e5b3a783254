//! The list of commands, and parsing a command line into one of them.

use std::ffi::OsString;
use std::process::ExitCode;

use clap::{Arg, ArgAction, Command, value_parser};
use clap_complete::Shell;

use super::clap_rows::{argument, typed_options};
use super::command::CommandSpec;
use super::config::Config;
use super::error::CliError;
use super::source::bare_word;
use super::{
    check, codes, compress, decompress, export, frame, lesson, practice, runs, steps, worksheet,
};
use crate::options::{GivenOptions, OptionRow};
use crate::terminal::open;
use crate::words::OptionName;

/// What runs when no command is named.
pub const LESSON: CommandSpec = CommandSpec {
    run: run_lesson,
    ..lesson::COMMAND
};

const COMMANDS: [CommandSpec; 10] = [
    codes::COMMAND,
    check::COMMAND,
    practice::COMMAND,
    compress::COMMAND,
    decompress::COMMAND,
    runs::COMMAND,
    export::COMMAND,
    worksheet::COMMAND,
    frame::COMMAND,
    steps::COMMAND,
];

// These two describe the program itself, so they take no options and no defaults.
const COMPLETIONS: &str = "completions";
const MAN: &str = "man";
const SHELL: &str = "shell";

const NO_CONFIG: &str = "no-config";

const HELP_TEMPLATE: &str = "\
{about}

Start with one of these, and press the right arrow:
  huffwalk
  huffwalk --text mississippi
  huffwalk notes.txt

{usage-heading} {usage}

{all-args}";

/// What a command line asks for.
pub enum Invocation {
    Command(TypedCommand),
    Completions(Shell),
    Man,
}

pub struct TypedCommand {
    pub spec: CommandSpec,
    pub options: GivenOptions,
    pub takes_defaults: bool,
}

pub fn program() -> Command {
    let shell = Arg::new(SHELL)
        .value_name("SHELL")
        .required(true)
        .value_parser(value_parser!(Shell));
    let completions = Command::new(COMPLETIONS)
        .about("Print a shell's completions")
        .arg(shell);
    let no_config = Arg::new(NO_CONFIG)
        .long(NO_CONFIG)
        .help("Ignore the default flags in the file HUFFWALK_CONFIG")
        .action(ArgAction::SetTrue)
        .global(true)
        // After each command's own options.
        .display_order(100);
    parser_of(&LESSON)
        .version(env!("CARGO_PKG_VERSION"))
        .args_conflicts_with_subcommands(true)
        .disable_help_subcommand(true)
        .max_term_width(100)
        .override_usage("huffwalk [FILE] [OPTIONS]\n       huffwalk COMMAND [--help]")
        .help_template(HELP_TEMPLATE)
        .subcommands(COMMANDS.iter().map(parser_of))
        .subcommand(completions)
        .subcommand(Command::new(MAN).about("Print the man page"))
        .arg(no_config)
}

fn parser_of(spec: &CommandSpec) -> Command {
    let rows = (spec.options)();
    Command::new(spec.name)
        .about(spec.about)
        .args(rows.iter().map(argument))
}

/// The options of the lesson and then of each command, some of them more than once.
pub fn every_row() -> Vec<OptionRow> {
    let mut rows = (LESSON.options)();
    for spec in COMMANDS {
        rows.extend((spec.options)());
    }
    rows
}

/// `words` come after the program's name, with any command first.
pub fn parse(program: Command, words: &[OsString]) -> Result<Invocation, clap::Error> {
    let line = [&[LESSON.name.into()], words].concat();
    let all = program.try_get_matches_from(line)?;
    let (name, matches) = all.subcommand().unwrap_or((LESSON.name, &all));
    if name == MAN {
        return Ok(Invocation::Man);
    }
    if name == COMPLETIONS
        && let Some(&shell) = matches.get_one(SHELL)
    {
        return Ok(Invocation::Completions(shell));
    }
    let named = COMMANDS.into_iter().find(|spec| spec.name == name);
    let spec = named.unwrap_or(LESSON);
    Ok(Invocation::Command(TypedCommand {
        spec,
        options: typed_options((spec.options)(), matches),
        takes_defaults: !matches.get_flag(NO_CONFIG),
    }))
}

/// A mistyped command arrives here as the name of a file.
fn run_lesson(given: &GivenOptions, config: &Config) -> Result<ExitCode, CliError> {
    if let Some(word) = given.path(OptionName::FILE).and_then(bare_word)
        && let Some(command) = command_like(word)
        && let Err(error) = open(word.as_ref())
    {
        return Err(CliError::MeantCommand {
            cause: Box::new(error.into()),
            command,
        });
    }
    (lesson::COMMAND.run)(given, config)
}

/// The first command that starts as the word does.
fn command_like(word: &str) -> Option<&'static str> {
    const LETTERS: usize = 5;
    let start = word.get(..LETTERS)?;
    let mut names = COMMANDS.iter().map(|spec| spec.name).chain([COMPLETIONS]);
    names.find(|name| name.starts_with(start))
}

#[test]
fn clap_accepts_every_row() {
    program().debug_assert();
}

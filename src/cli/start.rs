//! From the words of a command line to an exit status.

use std::ffi::OsString;
use std::path::Path;
use std::process::ExitCode;

use clap::CommandFactory;

use super::arguments::Arguments;
use super::config::{Config, Setting};
use super::console;
use super::defaults::{in_force, is_run_flag};
use super::error::CliError;
use super::program::Cli;
use crate::terminal::watch_signals;
use crate::words::Explain;

/// The command line with its command in front, and the defaults that it takes.
fn prepare(words: &[OsString]) -> Result<(Arguments, Config), CliError> {
    let mut program = Cli::command();
    program.build();
    let check = |line, typed: &Arguments| match Cli::of(line, typed) {
        Ok(mut cli) => cli.check().map_err(|problem| problem.to_string()),
        Err(error) => Err(error
            .to_string()
            .lines()
            .next()
            .unwrap_or_default()
            .replacen("error: ", "", 1)),
    };
    let (typed, as_lesson) = (
        Arguments::sort(&program, words, true),
        Arguments::sort(&program, words, false),
    );
    // After a flag, the name of a file is that file, even if it is a command's too.
    let is_file = typed
        .command
        .as_ref()
        .is_some_and(|name| words[0] != **name && Path::new(name).is_file());
    let typed = if is_file && check(as_lesson.line([]), &as_lesson).is_ok() {
        as_lesson
    } else {
        typed
    };
    if typed.gives(&["no-config", "help", "version"])
        || matches!(typed.command.as_deref(), Some("man" | "completions"))
    {
        return Ok((typed, Config::default()));
    }
    let config = in_force(Config::load(&program)?, &typed, &program, &|line| {
        check(line, &typed)
    })?;
    Ok((typed, config))
}

fn run_line(typed: &Arguments, mut config: Config) -> Result<ExitCode, CliError> {
    match Cli::of(
        typed.line(config.settings.iter().map(Setting::argument)),
        typed,
    ) {
        Ok(mut cli) => {
            watch_signals();
            if cli
                .lesson_options()
                .is_some_and(|options| !options.is_runs())
            {
                config.settings.retain(|setting| !is_run_flag(setting));
            }
            console::note(config.notice());
            cli.run(&config).map_err(|problem| config.explain(problem))
        }
        Err(error) if error.use_stderr() => {
            // It quotes the arguments, which may hold anything.
            error.to_string().lines().for_each(console::tell);
            Ok(ExitCode::from(2))
        }
        Err(help) => Ok(if help.print().is_ok() {
            ExitCode::SUCCESS
        } else {
            ExitCode::FAILURE
        }),
    }
}

/// Runs the command line. The exit status is 1 for bad data or a failed check, and 2 for bad usage.
pub fn run() -> ExitCode {
    _ = color_eyre::install();
    let words: Vec<_> = std::env::args_os().skip(1).collect();
    prepare(&words)
        .and_then(|(typed, config)| run_line(&typed, config))
        .unwrap_or_else(|problem| {
            console::tell(&format!("huffwalk: {problem}"));
            ExitCode::from(if problem.is_usage() { 2 } else { 1 })
        })
}

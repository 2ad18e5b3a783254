//! `practice`: the app, opened at its exercise.

use std::io::{self, IsTerminal};
use std::process::ExitCode;

use super::command::CommandSpec;
use super::config::Config;
use super::console::note;
use super::error::CliError;
use super::exercises::{self, EXERCISES};
use super::lesson::{preferences, show};
use super::loading::load;
use super::misuse::Misuse;
use super::source::named_or_piped;
use crate::input::Source;
use crate::options::table::{CHARSET, INPUT, LOOK};
use crate::options::{GivenOptions, Request};
use crate::terminal;

pub const COMMAND: CommandSpec = CommandSpec {
    name: "practice",
    about: "Build a tree yourself, and answer questions on it",
    options: || [EXERCISES, LOOK, CHARSET, INPUT].concat(),
    check: |given| Ok(given.check_input()?),
    run,
};

fn run(given: &GivenOptions, _: &Config) -> Result<ExitCode, CliError> {
    if !io::stdout().is_terminal() {
        return Err(Misuse::PracticeOffScreen.into());
    }
    let seed = exercises::seed(given);
    let (words, _) = exercises::words(given)?;
    let source = named_or_piped(given)?.unwrap_or_else(|| Source::Text(words.text(seed)));
    let lesson = load(Request {
        source: Some(source),
        ..given.unchecked()
    })?;
    note(&lesson.notices);
    let opening = lesson.opening();
    let mut app = terminal::app(lesson, opening, preferences(given));
    app.practise(words, seed)?;
    show(app)?;
    Ok(ExitCode::SUCCESS)
}

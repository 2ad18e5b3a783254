//! With no command: the lesson.

use std::io::{self, IsTerminal};
use std::process::ExitCode;

use super::command::CommandSpec;
use super::config::Config;
use super::console::note;
use super::error::CliError;
use super::failure::CommandFailure;
use super::loading::{AT, check_lesson, first_place, load, open, read_request};
use super::{check, codes, frame, runs};
use crate::input::{Content, Notation, Progress};
use crate::lesson::{Lesson, LessonError, LessonKind};
use crate::options::table::{CHARSET, LOOK, PACE, request_rows};
use crate::options::{GivenOptions, OptionHelp, OptionRow, Preferences, Request};
use crate::terminal::{self, TerminalHost};
use crate::ui::{App, Conventions, LoadOutcome, Startup};

pub const COMMAND: CommandSpec = CommandSpec {
    name: "huffwalk",
    about: "Learn Huffman coding one step at a time, on your own text",
    options: || [&[OPEN_AT], PACE, LOOK, &request_rows()].concat(),
    check: check_lesson,
    run,
};

const OPEN_AT: OptionRow = OptionRow {
    help: OptionHelp::Fixed("Open at a step: build, build:7 or verify:end"),
    ..AT
};

fn run(given: &GivenOptions, config: &Config) -> Result<ExitCode, CliError> {
    if io::stdout().is_terminal() {
        run_on_screen(given, config)?;
        return Ok(ExitCode::SUCCESS);
    }
    let (lesson, place) = open(given)?;
    note(&lesson.notices);
    if given.has(AT.name) {
        frame::print(lesson, place, preferences(given).pace, frame::USUAL_SIZE)?;
    } else {
        print_outcome(&lesson)?;
    }
    Ok(ExitCode::SUCCESS)
}

/// A small input's lesson is made before the screen opens, and a large one's behind it.
fn run_on_screen(given: &GivenOptions, config: &Config) -> Result<(), CliError> {
    let request = read_request(given)?;
    if !request.content().is_some_and(Content::is_large) {
        return show(app_of(load(request)?, given, config)?);
    }
    let theme = preferences(given).theme;
    let mut startup = Startup::new(request.clone(), theme, &TerminalHost::default());
    // A file that cannot be opened fails at once, and needs no screen.
    if let Some(outcome) = startup.take_outcome() {
        return show(app_of(lesson_of(outcome, request)?, given, config)?);
    }
    let shown = terminal::take_over(|screen| {
        screen
            .run(&mut startup)
            .map_err(CommandFailure::NoTerminal)?;
        let Some(outcome) = startup.take_outcome() else {
            // The user has quit.
            return Ok(());
        };
        let mut app = app_of(lesson_of(outcome, request)?, given, config)?;
        app.catch_up(startup.typed_ahead());
        Ok(screen.run(&mut app).map_err(CommandFailure::NoTerminal)?)
    });
    shown.map_err(CommandFailure::NoTerminal)?
}

fn lesson_of(outcome: LoadOutcome, request: Request) -> Result<Lesson, LessonError> {
    match outcome {
        LoadOutcome::Ready(lesson) => Ok(*lesson),
        LoadOutcome::Failed(error) => Err(error),
        // With no thread to be had, this one does the work.
        LoadOutcome::Dropped => Lesson::new(request, None, &Progress::default()),
    }
}

fn app_of(lesson: Lesson, given: &GivenOptions, config: &Config) -> Result<App, CliError> {
    let place = first_place(given, &lesson)?;
    let app = terminal::app(lesson, place, preferences(given)).with_remarks_at_start();
    Ok(app.under(conventions(config)))
}

pub fn preferences(given: &GivenOptions) -> Preferences {
    given.preferences(Preferences {
        theme: terminal::usual_theme(),
        ..Preferences::default()
    })
}

/// With no screen to show it on, a lesson prints what it arrives at.
fn print_outcome(lesson: &Lesson) -> Result<(), CliError> {
    let request = &lesson.request;
    if let Ok(input) = lesson.loaded.plain()
        && request.options.format.is_runs()
    {
        let mut options = request.runs;
        if request.is_notated() {
            options = input.run_options(options);
        }
        options.notation.get_or_insert(Notation::Pairs);
        return runs::print(input, options);
    }
    match &lesson.kind {
        LessonKind::Unusable(judged) => {
            check::print(&judged.given, &judged.judgement, request.charset)
        }
        _ => codes::print(lesson, codes::ReportForm::Table),
    }
}

/// How the app looks needs no explaining, so only the other defaults are shown in it.
fn conventions(config: &Config) -> Option<Conventions> {
    let mut config = config.clone();
    config.leave_out(LOOK);
    config.leave_out(CHARSET);
    Some(Conventions {
        notice: config.notice()?,
        flags: config.flags(),
    })
}

pub fn show(mut app: App) -> Result<(), CliError> {
    let outcome = terminal::take_over(|screen| screen.run(&mut app));
    Ok(outcome
        .and_then(|shown| shown)
        .map_err(CommandFailure::NoTerminal)?)
}

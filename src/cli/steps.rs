//! `steps`: every caption, after the place that `--at` would take.

use std::io::{self, Write};
use std::process::ExitCode;

use super::command::{CommandSpec, reworded};
use super::config::Config;
use super::console;
use super::error::CliError;
use super::loading::{check_lesson, lesson_to_print};
use crate::lesson::Lesson;
use crate::options::table::request_rows;
use crate::options::{GivenOptions, HelpHeading, OptionHelp, OptionRow, Pace};
use crate::words::OptionName;

pub const COMMAND: CommandSpec = CommandSpec {
    name: "steps",
    about: "Print the captions, one step a line",
    options,
    check: check_lesson,
    run,
};

fn options() -> Vec<OptionRow> {
    let help = "full, or guided for only the steps that the right arrow stops at";
    let pace = reworded(
        OptionName::PACE,
        HelpHeading::General,
        OptionHelp::Fixed(help),
    );
    [pace, request_rows()].concat()
}

fn run(given: &GivenOptions, _: &Config) -> Result<ExitCode, CliError> {
    let lesson = lesson_to_print(given)?;
    let pace = given.value(OptionName::PACE).choice().unwrap_or(Pace::Full);
    console::print(|out| write_steps(&lesson, pace, out))?;
    Ok(ExitCode::SUCCESS)
}

fn write_steps(lesson: &Lesson, pace: Pace, out: &mut dyn Write) -> io::Result<()> {
    let mut previous = None;
    for place in lesson.places_at(pace) {
        let skipped = match previous.and_then(|previous| lesson.skipped(previous, place)) {
            Some(skipped) => format!("({skipped}.) "),
            None => String::new(),
        };
        let caption = format!("{skipped}{}", lesson.scene(place).caption);
        let caption = lesson.request.charset.prose(&caption);
        writeln!(out, "{:<11} {caption}", lesson.address(place))?;
        previous = Some(place);
    }
    Ok(())
}

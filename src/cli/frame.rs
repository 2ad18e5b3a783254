//! `frame`: one screen as plain text.

use std::process::ExitCode;

use ratatui::layout::Size;

use super::command::CommandSpec;
use super::config::Config;
use super::console::{self, note};
use super::error::CliError;
use super::loading::{AT, check_lesson, open};
use crate::lesson::{Lesson, Place};
use crate::options::table::{PACE, request_rows};
use crate::options::values::ValueKind;
use crate::options::{GivenOptions, OptionHelp, OptionRow, Pace, Preferences, Theme};
use crate::terminal;
use crate::words::OptionName;

pub const USUAL_SIZE: Size = Size::new(80, 24);
const LONGEST_SIDE: u16 = 1000;

pub const COMMAND: CommandSpec = CommandSpec {
    name: "frame",
    about: "Print one screen as plain text",
    options: || [&[STEP, SIZE], PACE, &request_rows()].concat(),
    check: check_lesson,
    run,
};

const STEP: OptionRow = OptionRow {
    help: OptionHelp::Fixed("The step: build, build:7 or verify:end"),
    ..AT
};

const SIZE: OptionRow = OptionRow {
    name: OptionName::new("size"),
    value_name: "WxH",
    values: ValueKind::Checked(|text| match read_size(text) {
        Some(_) => Ok(()),
        None => Err(format!(
            "give columns and rows, as in 80x24, and at most {LONGEST_SIDE} of each"
        )),
    }),
    help: OptionHelp::Fixed("Columns and rows [default: 80x24]"),
    ..OptionRow::BLANK
};

fn read_size(text: &str) -> Option<Size> {
    let (width, height) = text.split_once(['x', 'X', '×'])?;
    let size = Size::new(width.parse().ok()?, height.parse().ok()?);
    (size.width.max(size.height) <= LONGEST_SIDE).then_some(size)
}

fn run(given: &GivenOptions, _: &Config) -> Result<ExitCode, CliError> {
    let (lesson, place) = open(given)?;
    note(&lesson.notices);
    let pace = given.value(OptionName::PACE).choice_or_default();
    let size = given.value(SIZE.name).0.and_then(read_size);
    print(lesson, place, pace, size.unwrap_or(USUAL_SIZE))?;
    Ok(ExitCode::SUCCESS)
}

pub fn print(lesson: Lesson, place: Place, pace: Pace, size: Size) -> Result<(), CliError> {
    let preferences = Preferences {
        theme: Theme::Mono,
        pace,
        ..Preferences::default()
    };
    let frame = terminal::app(lesson, place, preferences).frame(size);
    console::print(|out| out.write_all(frame.as_bytes()))
}

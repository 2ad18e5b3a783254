//! From the given options to a lesson, for all the commands that need one.

use super::console::{note, with_progress};
use super::error::CliError;
use super::misuse::Misuse;
use super::source::{given_codes, is_nothing, named_or_piped};
use crate::lesson::{Address, Lesson, Place};
use crate::options::values::{ValueKind, parses_as};
use crate::options::{GivenOptions, OptionRow, Request};
use crate::words::OptionName;

/// Each command that takes it gives it its own help.
pub const AT: OptionRow = OptionRow {
    name: OptionName::AT,
    value_name: "PLACE",
    values: ValueKind::Checked(parses_as::<Address>),
    ..OptionRow::BLANK
};

/// The check of a command that takes whatever the lesson does.
pub fn check_lesson(given: &GivenOptions) -> Result<(), CliError> {
    given.check_lesson()?;
    Ok(())
}

pub fn read_request(given: &GivenOptions) -> Result<Request, CliError> {
    let mut request = given.request(given_codes(given)?)?;
    request.source = named_or_piped(given)?;
    // Given codes bring their own symbols, so they need no other input.
    if request.codes.is_some() {
        request.source.take_if(|source| is_nothing(source));
    }
    if request.source.is_none()
        && let Some(option) = given.first_of(&[OptionName::COMPRESSED, OptionName::ENCODING])
    {
        return Err(Misuse::NothingToRead(option).into());
    }
    Ok(request)
}

pub fn load(request: Request) -> Result<Lesson, CliError> {
    let lesson = with_progress(|progress| Lesson::new(request, None, progress))?;
    Ok(lesson)
}

/// The step that `--at` names, if it is given.
pub fn chosen_place(given: &GivenOptions, lesson: &Lesson) -> Result<Option<Place>, CliError> {
    match given.value(AT.name).parsed() {
        Some(address) => Ok(Some(lesson.find(address)?)),
        None => Ok(None),
    }
}

/// The lesson, and the step to show first.
pub fn open(given: &GivenOptions) -> Result<(Lesson, Place), CliError> {
    let lesson = load(read_request(given)?)?;
    let place = first_place(given, &lesson)?;
    Ok((lesson, place))
}

pub fn first_place(given: &GivenOptions, lesson: &Lesson) -> Result<Place, CliError> {
    Ok(chosen_place(given, lesson)?.unwrap_or(lesson.opening()))
}

/// For the commands that print: they need an input, and their notices go to standard error.
pub fn lesson_to_print(given: &GivenOptions) -> Result<Lesson, CliError> {
    let request = read_request(given)?;
    if request.source.is_none() && request.codes.is_none() {
        return Err(Misuse::NoInput.into());
    }
    let lesson = load(request)?;
    note(&lesson.notices);
    Ok(lesson)
}

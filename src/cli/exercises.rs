//! The options that `practice` and `worksheet` share.

use same_file::Handle;

use super::console::note;
use super::error::CliError;
use super::files::identities;
use super::source::content;
use crate::input::{ReadPurpose, WordFile};
use crate::options::values::{ValueKind, parses_as};
use crate::options::{GivenOptions, OptionHelp, OptionRow};
use crate::practice::{WordList, random_seed};
use crate::words::OptionName;

const SEED: OptionName = OptionName::new("seed");

pub const EXERCISES: &[OptionRow] = &[
    OptionRow {
        name: SEED,
        value_name: "N",
        values: ValueKind::Checked(parses_as::<u64>),
        help: OptionHelp::Fixed("The same number always gives the same exercises"),
        ..OptionRow::BLANK
    },
    OptionRow {
        name: OptionName::WORDS,
        value_name: "FILE",
        values: ValueKind::Path,
        help: OptionHelp::Fixed("Set the exercises on your own words, one a line"),
        ..OptionRow::BLANK
    },
];

pub fn seed(given: &GivenOptions) -> u64 {
    given.value(SEED).parsed().unwrap_or_else(random_seed)
}

/// The list, and the file that it came from.
pub fn words(given: &GivenOptions) -> Result<(WordList, Vec<Handle>), CliError> {
    let Some(path) = given.path(OptionName::WORDS) else {
        return Ok((WordList::default(), Vec::new()));
    };
    let content = content(path, ReadPurpose::Table)?;
    let file = WordFile::read(&content)?;
    note(&file.notices);
    Ok((file.into(), identities([&content])))
}

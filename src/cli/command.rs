//! What the program knows of each command.

use std::process::ExitCode;

use super::config::Config;
use super::error::CliError;
use crate::options::table::find_row;
use crate::options::{GivenOptions, HelpHeading, OptionHelp, OptionRow};
use crate::words::OptionName;

#[derive(Clone, Copy)]
pub struct CommandSpec {
    pub name: &'static str,
    pub about: &'static str,
    /// Its own rows and groups from the table, in the order of its help.
    pub options: fn() -> Vec<OptionRow>,
    /// Refuses options that cannot go together, and reads no input. It decides which of the config
    /// file's defaults must give way.
    pub check: fn(&GivenOptions) -> Result<(), CliError>,
    pub run: fn(&GivenOptions, &Config) -> Result<ExitCode, CliError>,
}

impl CommandSpec {
    /// Whether the option is in its help.
    pub fn uses(&self, option: OptionName) -> bool {
        let rows = (self.options)();
        rows.iter()
            .any(|row| row.name == option && row.heading != HelpHeading::Hidden)
    }
}

/// An option of the table, with the help that suits one command.
pub fn reworded(option: OptionName, heading: HelpHeading, help: OptionHelp) -> Vec<OptionRow> {
    match find_row(option) {
        Some(&row) => vec![OptionRow {
            heading,
            help,
            ..row
        }],
        None => Vec::new(),
    }
}

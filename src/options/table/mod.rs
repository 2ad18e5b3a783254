//! The table of options. The flags and their help, the config file, the settings screen and the
//! shown command line are all made from its rows.
//!
//! The rows are in groups, and each command takes whole groups. To add an option, add its field to
//! `Request` or `Preferences`, and its row to a group.

mod coding;
mod input;
mod lesson;
mod look;
mod runs;

pub use coding::{CODING, CONVENTIONS, find_magic};
pub use input::{COMPRESSED, INPUT};
pub use lesson::{CODES, QUESTIONS, WALKS};
pub use look::{CHARSET, LOOK, PACE};
pub use runs::RUNS;

use super::row::OptionRow;
use crate::words::OptionName;

/// The groups that make up a `Request`, in the order of the help. Values are written in this order
/// too, so a row's `write` can depend on the rows before it.
static REQUEST_GROUPS: &[&[OptionRow]] = &[
    INPUT,
    COMPRESSED,
    CONVENTIONS,
    CODING,
    WALKS,
    CODES,
    QUESTIONS,
    RUNS,
    CHARSET,
];

/// The options that decide what a lesson is.
pub fn request_rows() -> Vec<OptionRow> {
    REQUEST_GROUPS.concat()
}

pub fn all_rows() -> impl Iterator<Item = &'static OptionRow> {
    let of_request = REQUEST_GROUPS.iter().copied().flatten();
    PACE.iter().chain(LOOK).chain(of_request)
}

pub fn find_row(name: OptionName) -> Option<&'static OptionRow> {
    all_rows().find(|row| row.name == name)
}

//! How large a file may be.

use std::fmt::Display;

use super::error::InputError;
use crate::format::Error;

const MIB: usize = 1 << 20;

/// The most bytes, and the most symbols, that a lesson holds.
pub const LIMIT: usize = 256 * MIB;

/// Enough for 65,536 symbols with codes of 200 bits.
const TABLE_LIMIT: usize = 16 * MIB;

/// What a file is read for, which decides how large it may be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReadPurpose {
    Lesson,
    Table,
}

impl ReadPurpose {
    pub fn check_size(self, size: u64, name: impl Display) -> Result<(), InputError> {
        match self {
            ReadPurpose::Lesson if size > LIMIT as u64 => Err(InputError::TooLargeForLesson {
                name: name.to_string(),
                most_mib: LIMIT / MIB,
            }),
            ReadPurpose::Table if size > TABLE_LIMIT as u64 => Err(InputError::TooLargeForTable {
                name: name.to_string(),
                most_mib: TABLE_LIMIT / MIB,
            }),
            _ => Ok(()),
        }
    }
}

/// For a compressed file whose text is over [`LIMIT`].
pub fn too_large() -> Error {
    Error::Unsupported(format!(
        "it expands to over {} MiB, the most that a lesson takes: \
         `huffwalk decompress` takes any size",
        LIMIT / MIB
    ))
}

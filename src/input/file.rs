//! How large a file may be.

use std::fmt::Display;

use super::error::{InputError, refuse};
use crate::format::Error;

/// The most bytes, and the most symbols, that a lesson holds.
pub const LIMIT: usize = 256 << 20;

/// What a file is read for, which decides how large it may be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReadPurpose {
    Lesson,
    Table,
}

impl ReadPurpose {
    pub fn check_size(self, size: u64, name: impl Display) -> Result<(), InputError> {
        let (limit, what) = match self {
            ReadPurpose::Lesson => (LIMIT, "a lesson takes: `huffwalk compress` takes any size"),
            // Enough for 65,536 symbols with codes of 200 bits.
            ReadPurpose::Table => (
                16 << 20,
                "a table takes: to count a text's symbols, give it as the input",
            ),
        };
        if size > limit as u64 {
            refuse(format!(
                "{name} is over {} MiB, the most that {what}",
                limit >> 20
            ))
        } else {
            Ok(())
        }
    }
}

/// For a compressed file whose text is over [`LIMIT`].
pub fn too_large() -> Error {
    Error::Unsupported(
        "it expands to over 256 MiB, the most that a lesson takes: `huffwalk decompress` takes any size".into(),
    )
}

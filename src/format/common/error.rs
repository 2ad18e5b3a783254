//! What can go wrong with a compressed file.

use std::io;

use crate::codec::NoCodebook;
use crate::words::cause;

/// Why compressing or decompressing failed.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The compressed file breaks a rule of its format.
    #[error(transparent)]
    Damaged(#[from] Fault),
    /// The data is sound, but this format or these options cannot handle it.
    #[error("{0}")]
    Unsupported(String),
    /// The input could not be read.
    #[error("cannot read: {}", cause(.0))]
    Read(#[source] io::Error),
    /// The output could not be written.
    #[error("cannot write: {}", cause(.0))]
    Write(#[source] io::Error),
}

/// The first place where a compressed file breaks a rule of its format.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("at byte {offset}: expected {expected}, found {found}")]
#[non_exhaustive]
pub struct Fault {
    /// Counted in bytes from 0.
    pub offset: u64,
    /// What the format calls for there.
    pub expected: String,
    /// What the file has instead.
    pub found: String,
}

pub fn damaged(offset: u64, expected: impl Into<String>, found: impl Into<String>) -> Error {
    Error::Damaged(Fault {
        offset,
        expected: expected.into(),
        found: found.into(),
    })
}

/// A byte as a message names it: `0x41 ('A')`.
pub fn byte_name(byte: u8) -> String {
    if byte.is_ascii_graphic() {
        format!("{byte:#04x} ('{}')", char::from(byte))
    } else {
        format!("{byte:#04x}")
    }
}

/// Bytes in hexadecimal, as `xxd` would show them.
pub fn hex(bytes: &[u8]) -> String {
    let pairs: Vec<String> = bytes.iter().map(|byte| format!("{byte:02x}")).collect();
    pairs.join(" ")
}

/// The input is read twice, and the second reading did not match the first.
pub fn input_changed() -> Error {
    Error::Read(io::Error::other(
        "the input changed while it was being read",
    ))
}

impl From<NoCodebook> for Error {
    fn from(error: NoCodebook) -> Error {
        Error::Unsupported(error.to_string())
    }
}

//! The error type for anything that the user asked for and that cannot be done.

use std::io;
use std::path::Path;

use crate::words::cause;

/// One line that names the cause. It may quote the user's text, so it is cleaned before it is shown.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Problem {
    #[error("{0}")]
    Data(String),
    /// A mistake in the options, not in the data.
    #[error("{0}")]
    Usage(String),
}

impl Problem {
    /// `cannot open notes.txt: no such file or directory`
    pub fn file(verb: &str, path: &Path, error: &io::Error) -> Self {
        Problem::Data(format!(
            "cannot {verb} {}: {}",
            path.display(),
            cause(error)
        ))
    }

    pub fn suggesting(self, meant: impl std::fmt::Display) -> Self {
        Problem::Data(format!("{self} (did you mean {meant}?)"))
    }

    /// With a remark in brackets at its end.
    pub fn adding(self, remark: impl std::fmt::Display) -> Self {
        match self {
            Problem::Data(text) => Problem::Data(format!("{text} ({remark})")),
            Problem::Usage(text) => Problem::Usage(format!("{text} ({remark})")),
        }
    }

    /// Says which file or option the problem is in.
    pub fn within(self, place: impl std::fmt::Display) -> Self {
        match self {
            Problem::Data(text) => Problem::Data(format!("{place}: {text}")),
            usage @ Problem::Usage(_) => usage,
        }
    }
}

impl From<crate::format::Error> for Problem {
    fn from(error: crate::format::Error) -> Self {
        Problem::Data(error.to_string())
    }
}

pub fn refuse<T>(text: impl Into<String>) -> Result<T, Problem> {
    Err(Problem::Data(text.into()))
}

/// The user's text in a message: quoted, and cut if it is long.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(30) {
        Some((end, _)) => format!("'{}...'", &text[..end]),
        None => format!("'{text}'"),
    }
}

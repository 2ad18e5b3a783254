//! Why the codec could not be run for a lesson.

use crate::format::{self, RulesError};
use crate::words::{Explain, OptionNames, counted, number};

#[derive(Debug, thiserror::Error)]
pub enum CodingError {
    #[error("{0}")]
    Format(#[from] format::Error),
    #[error("{0}")]
    Rules(#[from] RulesError),
    /// `bit` is counted from 0, but the user counts from 1.
    #[error(
        "there is no bit {} to flip: the payload has {}",
        number(.bit.saturating_add(1)),
        counted(.payload_bits, "bit")
    )]
    NoSuchBit { bit: u64, payload_bits: u64 },
    /// A symbol of the text, by its quoted label, is not in the code table.
    #[error("there is no code for {label}")]
    NoCode { label: String },
    #[error("the digits would take over 1 GiB, too many for a lesson: use a shorter text")]
    TooManyDigits,
    #[error(
        "the encoded file would be over 2 GiB, too large for a lesson: use `huffwalk compress`"
    )]
    FileTooLarge,
}

impl Explain for CodingError {
    fn explain(&self, names: &dyn OptionNames) -> String {
        match self {
            Self::Rules(error) => error.explain(names),
            _ => self.to_string(),
        }
    }
}

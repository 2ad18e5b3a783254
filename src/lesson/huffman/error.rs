//! Why the codec could not be run for a lesson.

use crate::format;
use crate::words::{Explain, Flags, OptionNames};

#[derive(Debug, thiserror::Error)]
#[error("{}", self.explain(&Flags))]
pub enum CodingError {
    Format(#[from] format::Error),
    // TRANSITIONAL: replace these two with variants that carry their facts.
    Data(String),
    Usage(String),
}

impl Explain for CodingError {
    fn explain(&self, _: &dyn OptionNames) -> String {
        match self {
            Self::Format(error) => error.to_string(),
            Self::Data(text) | Self::Usage(text) => text.clone(),
        }
    }

    fn is_usage(&self) -> bool {
        match self {
            Self::Usage(_) => true,
            _ => false,
        }
    }
}

// TRANSITIONAL
pub fn refuse<T>(text: impl Into<String>) -> Result<T, CodingError> {
    Err(CodingError::Data(text.into()))
}

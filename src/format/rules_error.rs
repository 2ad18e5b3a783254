//! Why the options give no code, or none that the format can store.

use super::common::Error;
use crate::words::{Explain, Flags, OptionNames};

#[derive(Debug, thiserror::Error)]
#[error("{}", self.explain(&Flags))]
pub enum RulesError {
    Format(#[from] Error),
    // TRANSITIONAL: replace these two with variants that carry their facts.
    Data(String),
    Usage(String),
}

impl Explain for RulesError {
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

impl From<RulesError> for Error {
    fn from(error: RulesError) -> Error {
        match error {
            RulesError::Format(error) => error,
            other => Error::Unsupported(other.to_string()),
        }
    }
}

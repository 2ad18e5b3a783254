//! Why an input cannot be used.

use super::file_error::FileError;
use super::table::TableError;
use crate::format;
use crate::format::RulesError;
use crate::words::{Explain, Flags, OptionNames};

#[derive(Debug, thiserror::Error)]
#[error("{}", self.explain(&Flags))]
pub enum InputError {
    Table(#[from] TableError),
    File(#[from] FileError),
    Format(#[from] format::Error),
    Rules(#[from] RulesError),
    /// The error lies in this file or table.
    Within {
        place: String,
        cause: Box<InputError>,
    },
    // TRANSITIONAL: replace these two with variants that carry their facts.
    Data(String),
    Usage(String),
}

impl Explain for InputError {
    fn explain(&self, names: &dyn OptionNames) -> String {
        match self {
            Self::Table(error) => error.explain(names),
            Self::File(error) => error.to_string(),
            Self::Format(error) => error.to_string(),
            Self::Rules(error) => error.explain(names),
            Self::Within { place, cause } => format!("{place}: {}", cause.explain(names)),
            Self::Data(text) | Self::Usage(text) => text.clone(),
        }
    }

    fn is_usage(&self) -> bool {
        match self {
            Self::Table(error) => error.is_usage(),
            Self::Rules(error) => error.is_usage(),
            Self::Usage(_) => true,
            _ => false,
        }
    }
}

impl InputError {
    /// Says which file or table the error is in. A mistake in the options lies in neither.
    pub fn within(self, place: impl std::fmt::Display) -> Self {
        if self.is_usage() {
            return self;
        }
        Self::Within {
            place: place.to_string(),
            cause: Box::new(self),
        }
    }
}

// TRANSITIONAL
pub fn refuse<T>(text: impl Into<String>) -> Result<T, InputError> {
    Err(InputError::Data(text.into()))
}

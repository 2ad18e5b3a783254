//! Why a table cannot be read.

use crate::words::{Explain, Flags, OptionNames};

#[derive(Debug, thiserror::Error)]
#[error("{}", self.explain(&Flags))]
pub enum TableError {
    // TRANSITIONAL: replace these two with variants that carry their facts.
    Data(String),
    Usage(String),
}

impl Explain for TableError {
    fn explain(&self, _: &dyn OptionNames) -> String {
        match self {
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
pub fn refuse<T>(text: impl Into<String>) -> Result<T, TableError> {
    Err(TableError::Data(text.into()))
}

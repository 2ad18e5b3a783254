//! Why something cannot be exported.

use crate::words::{Explain, Flags, OptionNames};

#[derive(Debug, thiserror::Error)]
#[error("{}", self.explain(&Flags))]
pub enum ExportError {
    // TRANSITIONAL: replace these two with variants that carry their facts.
    Data(String),
    Usage(String),
}

impl Explain for ExportError {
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
pub fn refuse<T>(text: impl Into<String>) -> Result<T, ExportError> {
    Err(ExportError::Data(text.into()))
}

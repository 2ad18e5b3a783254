//! Why a lesson has no table of codes.

use crate::words::{Explain, Flags, OptionNames};

#[derive(Debug, thiserror::Error)]
#[error("{}", self.explain(&Flags))]
pub enum NoTable {
    // TRANSITIONAL: replace these two with variants that carry their facts.
    Data(String),
    Usage(String),
}

impl Explain for NoTable {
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
pub fn refuse<T>(text: impl Into<String>) -> Result<T, NoTable> {
    Err(NoTable::Data(text.into()))
}

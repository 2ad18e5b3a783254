//! Why runs cannot be written or read.

use crate::words::{Explain, Flags, OptionNames};

#[derive(Debug, thiserror::Error)]
#[error("{}", self.explain(&Flags))]
pub enum RunError {
    TooLongForLesson { most: usize },
    RaggedRow { row: usize },
    NoPixels,
    // TRANSITIONAL: replace these two with variants that carry their facts.
    Data(String),
    Usage(String),
}

impl Explain for RunError {
    fn explain(&self, _: &dyn OptionNames) -> String {
        match self {
            Self::TooLongForLesson { most } => format!(
                "a lesson in a notation takes at most {} symbols: `huffwalk runs` prints any text's",
                crate::words::number(most)
            ),
            Self::RaggedRow { row } => format!(
                "row {row} is not as wide as row 1, and a reader finds a row's end by the picture's width"
            ),
            Self::NoPixels => "this picture has no pixels".into(),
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
pub fn refuse<T>(text: impl Into<String>) -> Result<T, RunError> {
    Err(RunError::Data(text.into()))
}

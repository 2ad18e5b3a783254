//! Why there is no such lesson, or no such step.

use super::huffman::CodingError;
use crate::format;
use crate::format::RulesError;
use crate::input::InputError;
use crate::input::RunError;
use crate::judge::JudgeError;
use crate::options::Conflict;
use crate::words::{Explain, Flags, OptionNames};

#[derive(Debug, thiserror::Error)]
#[error("{}", self.explain(&Flags))]
pub enum LessonError {
    Input(#[from] InputError),
    Conflict(#[from] Conflict),
    Run(#[from] RunError),
    Judge(#[from] JudgeError),
    Coding(#[from] CodingError),
    Rules(#[from] RulesError),
    Format(#[from] format::Error),
    /// The error lies in this file or table.
    Within {
        place: String,
        cause: Box<LessonError>,
    },
    // TRANSITIONAL: replace these two with variants that carry their facts.
    Data(String),
    Usage(String),
}

impl Explain for LessonError {
    fn explain(&self, names: &dyn OptionNames) -> String {
        match self {
            Self::Input(error) => error.explain(names),
            Self::Conflict(error) => error.explain(names),
            Self::Run(error) => error.explain(names),
            Self::Judge(error) => error.explain(names),
            Self::Coding(error) => error.explain(names),
            Self::Rules(error) => error.explain(names),
            Self::Format(error) => error.to_string(),
            Self::Within { place, cause } => format!("{place}: {}", cause.explain(names)),
            Self::Data(text) | Self::Usage(text) => text.clone(),
        }
    }

    fn is_usage(&self) -> bool {
        match self {
            Self::Input(error) => error.is_usage(),
            Self::Conflict(error) => error.is_usage(),
            Self::Run(error) => error.is_usage(),
            Self::Judge(error) => error.is_usage(),
            Self::Coding(error) => error.is_usage(),
            Self::Rules(error) => error.is_usage(),
            Self::Usage(_) => true,
            _ => false,
        }
    }
}

impl LessonError {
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
pub fn refuse<T>(text: impl Into<String>) -> Result<T, LessonError> {
    Err(LessonError::Data(text.into()))
}

//! Why an exercise cannot be set.

use crate::format::RulesError;
use crate::input::InputError;
use crate::input::RunError;
use crate::judge::JudgeError;
use crate::lesson::LessonError;
use crate::words::{Explain, Flags, OptionNames};

#[derive(Debug, thiserror::Error)]
#[error("{}", self.explain(&Flags))]
pub enum PracticeError {
    Lesson(#[from] LessonError),
    Input(#[from] InputError),
    Run(#[from] RunError),
    Judge(#[from] JudgeError),
    Rules(#[from] RulesError),
    // TRANSITIONAL: replace these two with variants that carry their facts.
    Data(String),
    Usage(String),
}

impl Explain for PracticeError {
    fn explain(&self, names: &dyn OptionNames) -> String {
        match self {
            Self::Lesson(error) => error.explain(names),
            Self::Input(error) => error.explain(names),
            Self::Run(error) => error.explain(names),
            Self::Judge(error) => error.explain(names),
            Self::Rules(error) => error.explain(names),
            Self::Data(text) | Self::Usage(text) => text.clone(),
        }
    }

    fn is_usage(&self) -> bool {
        match self {
            Self::Lesson(error) => error.is_usage(),
            Self::Input(error) => error.is_usage(),
            Self::Run(error) => error.is_usage(),
            Self::Judge(error) => error.is_usage(),
            Self::Rules(error) => error.is_usage(),
            Self::Usage(_) => true,
            _ => false,
        }
    }
}

// TRANSITIONAL
pub fn refuse<T>(text: impl Into<String>) -> Result<T, PracticeError> {
    Err(PracticeError::Data(text.into()))
}

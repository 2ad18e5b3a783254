//! Why a code cannot be judged.

use crate::format::RulesError;
use crate::input::InputError;
use crate::words::{Explain, Flags, OptionNames};

#[derive(Debug, thiserror::Error)]
#[error("{}", self.explain(&Flags))]
pub enum JudgeError {
    Input(#[from] InputError),
    Rules(#[from] RulesError),
    // TRANSITIONAL: replace these two with variants that carry their facts.
    Data(String),
    Usage(String),
}

impl Explain for JudgeError {
    fn explain(&self, names: &dyn OptionNames) -> String {
        match self {
            Self::Input(error) => error.explain(names),
            Self::Rules(error) => error.explain(names),
            Self::Data(text) | Self::Usage(text) => text.clone(),
        }
    }

    fn is_usage(&self) -> bool {
        match self {
            Self::Input(error) => error.is_usage(),
            Self::Rules(error) => error.is_usage(),
            Self::Usage(_) => true,
            _ => false,
        }
    }
}

// TRANSITIONAL
pub fn refuse<T>(text: impl Into<String>) -> Result<T, JudgeError> {
    Err(JudgeError::Data(text.into()))
}

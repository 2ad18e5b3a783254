//! Why an exercise cannot be set.

use std::ops::RangeInclusive;

use crate::format::RulesError;
use crate::input::{InputError, RunError};
use crate::judge::JudgeError;
use crate::lesson::LessonError;
use crate::words::{Explain, Flags, OptionName, OptionNames};

#[derive(Debug, thiserror::Error)]
#[error("{}", self.explain(&Flags))]
pub enum PracticeError {
    Lesson(#[from] LessonError),
    Input(#[from] InputError),
    Run(#[from] RunError),
    Judge(#[from] JudgeError),
    Rules(#[from] RulesError),
    NoText,
    LimitNotByHand { allowed: RangeInclusive<u8> },
    BlockNotByHand { largest: usize },
}

impl Explain for PracticeError {
    fn explain(&self, names: &dyn OptionNames) -> String {
        match self {
            Self::Lesson(error) => error.explain(names),
            Self::Input(error) => error.explain(names),
            Self::Run(error) => error.explain(names),
            Self::Judge(error) => error.explain(names),
            Self::Rules(error) => error.explain(names),
            Self::NoText => "an exercise needs a text".into(),
            Self::LimitNotByHand { allowed } => format!(
                "a question to work by hand needs a {} from {} to {}",
                names.of(OptionName::MAX_LENGTH),
                allowed.start(),
                allowed.end()
            ),
            Self::BlockNotByHand { largest } => format!(
                "a question to work by hand needs a {} of at most {largest}",
                names.of(OptionName::BLOCK)
            ),
        }
    }

    fn is_usage(&self) -> bool {
        match self {
            Self::Lesson(error) => error.is_usage(),
            Self::Input(error) => error.is_usage(),
            Self::Run(error) => error.is_usage(),
            Self::Judge(error) => error.is_usage(),
            Self::Rules(error) => error.is_usage(),
            Self::NoText => false,
            Self::LimitNotByHand { .. } | Self::BlockNotByHand { .. } => true,
        }
    }
}

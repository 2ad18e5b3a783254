//! Why a command failed.

use crate::export::ExportError;
use crate::format;
use crate::format::RulesError;
use crate::input::ClassError;
use crate::input::FileError;
use crate::input::InputError;
use crate::input::RunError;
use crate::judge::JudgeError;
use crate::lesson::LessonError;
use crate::options::Conflict;
use crate::practice::PracticeError;
use crate::words::{Explain, Flags, OptionNames};

#[derive(Debug, thiserror::Error)]
#[error("{}", self.explain(&Flags))]
pub enum CliError {
    Lesson(#[from] LessonError),
    Input(#[from] InputError),
    File(#[from] FileError),
    Class(#[from] ClassError),
    Run(#[from] RunError),
    Judge(#[from] JudgeError),
    Conflict(#[from] Conflict),
    Practice(#[from] PracticeError),
    Export(#[from] ExportError),
    Rules(#[from] RulesError),
    Format(#[from] format::Error),
    /// The error lies in this file or table.
    Within {
        place: String,
        cause: Box<CliError>,
    },
    // TRANSITIONAL: replace these two with variants that carry their facts.
    Data(String),
    Usage(String),
}

impl Explain for CliError {
    fn explain(&self, names: &dyn OptionNames) -> String {
        match self {
            Self::Lesson(error) => error.explain(names),
            Self::Input(error) => error.explain(names),
            Self::File(error) => error.to_string(),
            Self::Class(error) => error.explain(names),
            Self::Run(error) => error.explain(names),
            Self::Judge(error) => error.explain(names),
            Self::Conflict(error) => error.explain(names),
            Self::Practice(error) => error.explain(names),
            Self::Export(error) => error.explain(names),
            Self::Rules(error) => error.explain(names),
            Self::Format(error) => error.to_string(),
            Self::Within { place, cause } => format!("{place}: {}", cause.explain(names)),
            Self::Data(text) | Self::Usage(text) => text.clone(),
        }
    }

    fn is_usage(&self) -> bool {
        match self {
            Self::Lesson(error) => error.is_usage(),
            Self::Input(error) => error.is_usage(),
            Self::Class(error) => error.is_usage(),
            Self::Run(error) => error.is_usage(),
            Self::Judge(error) => error.is_usage(),
            Self::Conflict(error) => error.is_usage(),
            Self::Practice(error) => error.is_usage(),
            Self::Export(error) => error.is_usage(),
            Self::Rules(error) => error.is_usage(),
            Self::Usage(_) => true,
            _ => false,
        }
    }
}

impl CliError {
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

    // TRANSITIONAL
    pub fn suggesting(self, meant: impl std::fmt::Display) -> Self {
        Self::Data(format!("{self} (did you mean {meant}?)"))
    }

    // TRANSITIONAL
    pub fn adding(self, remark: impl std::fmt::Display) -> Self {
        let text = format!("{self} ({remark})");
        if self.is_usage() {
            Self::Usage(text)
        } else {
            Self::Data(text)
        }
    }
}

// TRANSITIONAL
pub fn refuse<T>(text: impl Into<String>) -> Result<T, CliError> {
    Err(CliError::Data(text.into()))
}

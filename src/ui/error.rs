//! Why the app cannot do what a key asked for.

use crate::export::ExportError;
use crate::input::FileError;
use crate::input::InputError;
use crate::lesson::LessonError;
use crate::lesson::NoTable;
use crate::practice::PracticeError;
use crate::words::{Explain, Flags, OptionNames};

#[derive(Debug, thiserror::Error)]
#[error("{}", self.explain(&Flags))]
pub enum AppError {
    Lesson(#[from] LessonError),
    Input(#[from] InputError),
    File(#[from] FileError),
    Practice(#[from] PracticeError),
    Export(#[from] ExportError),
    NoTable(#[from] NoTable),
    // TRANSITIONAL: replace these two with variants that carry their facts.
    Data(String),
    Usage(String),
}

impl Explain for AppError {
    fn explain(&self, names: &dyn OptionNames) -> String {
        match self {
            Self::Lesson(error) => error.explain(names),
            Self::Input(error) => error.explain(names),
            Self::File(error) => error.to_string(),
            Self::Practice(error) => error.explain(names),
            Self::Export(error) => error.explain(names),
            Self::NoTable(error) => error.explain(names),
            Self::Data(text) | Self::Usage(text) => text.clone(),
        }
    }

    fn is_usage(&self) -> bool {
        match self {
            Self::Lesson(error) => error.is_usage(),
            Self::Input(error) => error.is_usage(),
            Self::Practice(error) => error.is_usage(),
            Self::Export(error) => error.is_usage(),
            Self::NoTable(error) => error.is_usage(),
            Self::Usage(_) => true,
            _ => false,
        }
    }
}

// TRANSITIONAL
pub fn refuse<T>(text: impl Into<String>) -> Result<T, AppError> {
    Err(AppError::Data(text.into()))
}

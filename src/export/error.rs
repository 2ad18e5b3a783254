//! Why something cannot be exported.

use super::every::Every;
use crate::options::Pace;
use crate::words::{Choice, Explain, Flags, OptionName, OptionNames, number};

#[derive(Debug, thiserror::Error)]
#[error("{}", self.explain(&Flags))]
pub enum ExportError {
    EmptyInput,
    CodesHaveNoTree,
    RunsHaveNoTree,
    TooManySlides {
        every: Every,
        most: usize,
    },
    NoSlides(Every),
    /// The lesson may have some, but none from the chosen step on.
    NoSlidesLeftInStage(Every),
    Png(#[from] PngError),
}

#[derive(Debug, thiserror::Error)]
pub enum PngError {
    #[cfg(feature = "app")]
    #[error("this computer has no fonts to draw a PNG with: install one, or export svg")]
    NoFonts,
    #[cfg(feature = "app")]
    #[error("cannot draw the PNG: the picture is empty")]
    Empty,
    #[cfg(feature = "app")]
    #[error("cannot draw the PNG: {0}")]
    Library(Box<dyn std::error::Error + Send + Sync>),
    #[cfg(not(feature = "app"))]
    #[error("this build cannot draw a PNG: export svg")]
    NotBuilt,
}

impl Explain for ExportError {
    fn explain(&self, names: &dyn OptionNames) -> String {
        match self {
            Self::EmptyInput => "the input is empty, so there is no tree to export".into(),
            Self::CodesHaveNoTree => {
                "these codes have no tree to export: html exports their whole lesson".into()
            }
            Self::RunsHaveNoTree => {
                "run-length encoding has no tree to export: html exports its whole lesson".into()
            }
            Self::TooManySlides { every, most } => format!(
                "there are more than {} {}s: {} {} takes only the guided route",
                number(most),
                every.name(),
                names.with(OptionName::EVERY, &Every::Step.name()),
                names.with(OptionName::PACE, &Pace::Guided.name()),
            ),
            Self::NoSlides(every) => format!("there is no {} in this lesson", every.name()),
            Self::NoSlidesLeftInStage(every) => format!(
                "there is no {} from {} to the end of its stage",
                every.name(),
                names.of(OptionName::AT)
            ),
            Self::Png(error) => error.to_string(),
        }
    }

    fn is_usage(&self) -> bool {
        !matches!(
            self,
            Self::EmptyInput | Self::CodesHaveNoTree | Self::Png(_)
        )
    }
}

//! Why the app cannot do what a key asked for.

use std::path::PathBuf;

use crate::export::ExportError;
use crate::input::{FileError, InputError};
use crate::lesson::{AddressError, LessonError, NoTable};
use crate::options::SettingNames;
use crate::practice::PracticeError;
use crate::words::{Explain, OptionNames};

/// These never reach the command line, so they always name options as the settings do.
#[derive(Debug, thiserror::Error)]
#[error("{}", self.explain(&SettingNames))]
pub enum AppError {
    Lesson(#[from] LessonError),
    Input(#[from] InputError),
    File(#[from] FileError),
    Practice(#[from] PracticeError),
    Export(#[from] ExportError),
    NoTable(#[from] NoTable),
    /// What was typed in Go to is no place. This holds its parser's error.
    NotAPlace(AddressError),
    /// The host dropped the task that was to make the lesson.
    LoadNotStarted,
    NoCloserLook,
    NoFileToWrite,
    FlipInWideCode,
    FlipOutsideHuffman,
    NoBitAtStep,
    NoLeavesToSwap,
    NoTreeForTies,
    TieRulesAgree,
    NoStepShowsLeaf,
    NoStepShowsText,
    NotARegularFile(PathBuf),
    /// Codes were typed in a lesson on a compressed file, with no text to check them against.
    CodesNeedText,
    /// Bits were typed in a lesson on a compressed file, with no codes to decode them.
    BitsNeedCodes,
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
            Self::NotAPlace(error) => error.to_string(),
            Self::LoadNotStarted => "the lesson could not be started".into(),
            Self::NoCloserLook => "this step has no closer look to give".into(),
            Self::NoFileToWrite => "this lesson has no file to write".into(),
            Self::FlipInWideCode => "only a binary code has bits to flip".into(),
            Self::FlipOutsideHuffman => "only the Huffman lesson has bits to flip".into(),
            Self::NoBitAtStep => "there is no bit to flip at this step: \
                in Decode, the bits start after the header"
                .into(),
            Self::NoLeavesToSwap => "this lesson has no tree of its own".into(),
            Self::NoTreeForTies => "this lesson builds no tree, so it has no ties".into(),
            Self::TieRulesAgree => "every rule for ties gives this same tree".into(),
            Self::NoStepShowsText => "this lesson decodes the given bits, and not this text".into(),
            Self::NoStepShowsLeaf => "no step of this lesson picks out that leaf".into(),
            Self::NotARegularFile(path) => format!(
                "{} is a device or a pipe: name it on the command line",
                path.display()
            ),
            Self::CodesNeedText => ask_for_second_field("the text that the codes are for"),
            Self::BitsNeedCodes => ask_for_second_field("the codes to decode with"),
        }
    }
}

fn ask_for_second_field(what: &str) -> String {
    format!("this lesson is on a compressed file, so type {what} in the second field")
}

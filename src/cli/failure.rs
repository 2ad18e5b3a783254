//! Ways for a command to fail on its data or its output. The exit status for each is 1.

use std::io;
use std::path::{Path, PathBuf};

use crate::format::{Fault, Format, hex};
use crate::words::{Explain, Flags, OptionName, OptionNames, cause};

#[derive(Debug, thiserror::Error)]
#[error("{}", self.explain(&Flags))]
pub enum CommandFailure {
    NothingToCheck,
    /// The lesson's last caption says where they stop.
    BitsLeftOver {
        caption: String,
    },
    RoundTripFailed,
    DamagedFile {
        name: String,
        fault: Fault,
    },
    /// The judge's headline says why.
    OnlyJudged {
        headline: String,
    },
    UnknownFormat {
        path: PathBuf,
        start: Vec<u8>,
    },
    NotationNotText,

    OutputIsInput(PathBuf),
    OutputIsFolder(PathBuf),
    OutputExists(PathBuf),
    BinaryOnTerminal,
    RunsOnTerminal,
    NoTerminal(io::Error),
}

impl Explain for CommandFailure {
    fn explain(&self, names: &dyn OptionNames) -> String {
        match self {
            Self::NothingToCheck => {
                "the input is empty, so there is nothing to check the codes against".into()
            }
            Self::BitsLeftOver { caption } => {
                format!("the bits do not decode to their end: {caption}")
            }
            Self::RoundTripFailed => "the round trip failed".into(),
            Self::DamagedFile { name, fault } => format!("{name}: {fault}"),
            Self::OnlyJudged { headline } => format!(
                "the lesson cannot encode with these codes: `huffwalk check` judges them. \
                 {headline}"
            ),
            Self::UnknownFormat { path, start } => unknown_format(path, start, names),
            Self::NotationNotText => "run-length notation is text, and this input is not".into(),
            Self::OutputIsInput(path) => {
                format!(
                    "{} is the input, which is never overwritten",
                    path.display()
                )
            }
            Self::OutputIsFolder(path) => format!("{} is a folder: name a file", path.display()),
            Self::OutputExists(path) => {
                format!("{} already exists: --force replaces it", path.display())
            }
            Self::BinaryOnTerminal => {
                "binary data is not written to a terminal: name a file with -o, or use a pipe"
                    .into()
            }
            Self::RunsOnTerminal => {
                "these runs expand to bytes that a terminal cannot show: send the output to a file"
                    .into()
            }
            Self::NoTerminal(error) => format!("cannot use the terminal: {}", cause(error)),
        }
    }
}

fn unknown_format(path: &Path, start: &[u8], names: &dyn OptionNames) -> String {
    const BYTES_SHOWN: usize = 4;
    let found = if start.is_empty() {
        "an empty file".into()
    } else {
        hex(&start[..start.len().min(BYTES_SHOWN)])
    };
    format!(
        "{}: at byte 0: expected the start of a {} file, found {found}: \
         if it is {}, say which with {}",
        path.display(),
        Format::names_where(Format::has_signature),
        Format::names_where(|format| !format.has_signature()),
        names.of(OptionName::FORMAT)
    )
}

//! What can go wrong with a file that the user named.

use std::io;
use std::path::{Path, PathBuf};

use crate::words::cause;

/// What was being done to a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileAction {
    Open,
    Read,
    Write,
    MakeFolder,
}

impl FileAction {
    fn verb(self) -> &'static str {
        match self {
            FileAction::Open => "open",
            FileAction::Read => "read",
            FileAction::Write => "write",
            FileAction::MakeFolder => "make the folder",
        }
    }

    /// The error for when the system refuses to do this.
    pub fn failed(self, path: &Path, error: io::Error) -> FileError {
        FileError::Failed {
            action: self,
            path: path.into(),
            error,
        }
    }
}

#[derive(Debug, thiserror::Error)]
pub enum FileError {
    #[error("cannot {} {}: {}", .action.verb(), .path.display(), cause(.error))]
    Failed {
        action: FileAction,
        path: PathBuf,
        error: io::Error,
    },
    #[error("{} is a folder: name a file in it", .0.display())]
    IsFolder(PathBuf),
}

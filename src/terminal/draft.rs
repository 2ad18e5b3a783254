//! Atomic writes: the data goes to a temporary file, which is renamed once it is complete.

use std::fs::{File, Permissions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use tempfile::NamedTempFile;

use crate::input::{FileAction, FileError};

/// Anyone may read and write it, as far as the umask allows.
const USUAL_MODE: u32 = 0o666;

/// The drafts to delete if a signal ends the program.
static DRAFTS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn drafts() -> MutexGuard<'static, Vec<PathBuf>> {
    DRAFTS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Deletes every draft. The returned lock stops any other from being started or finished.
pub fn remove_drafts() -> impl Sized {
    let drafts = drafts();
    for path in drafts.iter() {
        _ = std::fs::remove_file(path);
    }
    drafts
}

/// A temporary file that is deleted when dropped, unless it was finished.
pub struct Draft(NamedTempFile);

impl Draft {
    /// `mode` is narrowed by the umask, as for any new file.
    pub fn beside(path: &Path, mode: u32) -> io::Result<Draft> {
        let folder = match path.parent() {
            Some(folder) if !folder.as_os_str().is_empty() => folder,
            _ => Path::new("."),
        };
        let mut builder = tempfile::Builder::new();
        builder.prefix(".huffwalk-");
        if let Some(permissions) = permissions(mode) {
            builder.permissions(permissions);
        }
        let mut drafts = drafts();
        let file = builder.tempfile_in(folder).map_err(without_draft_name)?;
        drafts.push(file.path().into());
        Ok(Draft(file))
    }

    pub fn file(&self) -> &File {
        self.0.as_file()
    }

    /// Applies the umask to `mode` too. It is found by creating another file, because the system
    /// call that reads it also changes it.
    pub fn set_mode(&self, mode: u32) -> io::Result<()> {
        let model = Draft::beside(self.0.path(), mode)?;
        let narrowed = model.file().metadata()?.permissions();
        self.file().set_permissions(narrowed)
    }

    pub fn finish(self, path: &Path, overwrite: bool) -> io::Result<()> {
        let mut drafts = drafts();
        drafts.retain(|draft| draft != self.0.path());
        let finished = if overwrite {
            self.0.persist(path)
        } else {
            self.0.persist_noclobber(path)
        };
        finished.map(drop).map_err(|failure| failure.error)
    }
}

/// tempfile's own error names the draft, which means nothing to the user.
fn without_draft_name(error: io::Error) -> io::Error {
    match error.kind() {
        io::ErrorKind::NotFound => io::Error::other("its folder does not exist"),
        kind => kind.into(),
    }
}

/// Permission bits, where the system has them.
#[cfg(unix)]
pub fn permissions(mode: u32) -> Option<Permissions> {
    Some(std::os::unix::fs::PermissionsExt::from_mode(mode))
}

#[cfg(not(unix))]
pub fn permissions(_mode: u32) -> Option<Permissions> {
    None
}

/// Windows keeps these for devices, whatever extension follows.
fn is_device_name(stem: &str) -> bool {
    let stem = stem.to_lowercase();
    let port = stem.strip_suffix(char::is_numeric);
    matches!(stem.as_str(), "con" | "prn" | "aux" | "nul") || matches!(port, Some("com" | "lpt"))
}

/// Writes a file in the current folder, under a name that is not taken.
pub fn save_new(stem: &str, extension: &str, bytes: &[u8]) -> Result<PathBuf, FileError> {
    let path = if is_device_name(stem) {
        free_name(&format!("{stem}-text"), extension)
    } else {
        free_name(stem, extension)
    };
    write_new(&path, bytes).map_err(|error| FileAction::Write.failed(&path, error))?;
    Ok(path)
}

/// `stem.extension`, or `stem-2.extension` if that is taken, and so on.
fn free_name(stem: &str, extension: &str) -> PathBuf {
    let mut path = PathBuf::from(format!("{stem}.{extension}"));
    let mut number = 1_u64;
    // A link takes its name even if it leads nowhere.
    while path.symlink_metadata().is_ok() {
        number += 1;
        path = format!("{stem}-{number}.{extension}").into();
    }
    path
}

fn write_new(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let draft = Draft::beside(path, USUAL_MODE)?;
    draft.file().write_all(bytes)?;
    let overwrite = false;
    draft.finish(path, overwrite)
}

#[test]
fn only_the_names_that_windows_reserves_are_avoided() {
    for name in ["con", "NUL", "Aux", "prn", "com1", "LPT9", "com²"] {
        assert!(is_device_name(name), "{name}");
    }
    for name in ["cone", "com", "com10", "text", ""] {
        assert!(!is_device_name(name), "{name}");
    }
}

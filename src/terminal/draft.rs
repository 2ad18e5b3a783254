//! Atomic writes: the data goes to a temporary file, which is renamed once it is complete.

use std::fs::{File, Permissions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use tempfile::NamedTempFile;

use crate::input::{FileAction, InputError};

/// The drafts to delete if a signal ends the program.
static DRAFTS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn drafts() -> MutexGuard<'static, Vec<PathBuf>> {
    DRAFTS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Deletes every draft. The returned lock stops any other from being started or finished.
pub fn remove_drafts() -> impl Sized {
    let drafts = drafts();
    drafts
        .iter()
        .for_each(|path| _ = std::fs::remove_file(path));
    drafts
}

/// A temporary file that is deleted when dropped, unless it was finished.
pub struct Draft(NamedTempFile);

impl Draft {
    /// `mode` is narrowed by the umask, as for any new file.
    pub fn beside(path: &Path, mode: u32) -> io::Result<Draft> {
        let folder = path
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty())
            .unwrap_or(Path::new("."));
        let mut builder = tempfile::Builder::new();
        if let Some(permissions) = permissions(mode) {
            builder.permissions(permissions);
        }
        let mut drafts = drafts();
        // tempfile's own error names the draft, which means nothing to the user.
        let file = builder
            .prefix(".huffwalk-")
            .tempfile_in(folder)
            .map_err(|error| match error.kind() {
                io::ErrorKind::NotFound => io::Error::other("its folder does not exist"),
                kind => kind.into(),
            })?;
        drafts.push(file.path().into());
        Ok(Draft(file))
    }

    pub fn file(&self) -> &File {
        self.0.as_file()
    }

    /// Applies the umask to `mode` too. It is found by creating another file, because the system call
    /// that reads it also changes it.
    pub fn set_mode(&self, mode: u32) -> io::Result<()> {
        let model = Draft::beside(self.0.path(), mode)?;
        self.file()
            .set_permissions(model.file().metadata()?.permissions())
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

/// Permission bits, where the system has them.
pub fn permissions(mode: u32) -> Option<Permissions> {
    #[cfg(unix)]
    let permissions = Some(std::os::unix::fs::PermissionsExt::from_mode(mode));
    #[cfg(not(unix))]
    let permissions = Some(mode).and(None);
    permissions
}

/// Windows keeps these for devices, whatever extension follows.
fn is_device_name(stem: &str) -> bool {
    let stem = stem.to_lowercase();
    let port = stem.strip_suffix(char::is_numeric);
    matches!(stem.as_str(), "con" | "prn" | "aux" | "nul") || matches!(port, Some("com" | "lpt"))
}

/// Writes `stem.extension` in the current folder, or `stem-2.extension` if that is taken, and so on.
pub fn save_new(stem: &str, extension: &str, bytes: &[u8]) -> Result<PathBuf, InputError> {
    let stem = if is_device_name(stem) {
        format!("{stem}-text")
    } else {
        stem.to_owned()
    };
    let name = |number: u32| {
        if number == 1 {
            format!("{stem}.{extension}")
        } else {
            format!("{stem}-{number}.{extension}")
        }
    };
    let path = (1..)
        .map(name)
        .map(PathBuf::from)
        .find(|path| path.symlink_metadata().is_err())
        .unwrap_or_default();
    let save = || {
        let draft = Draft::beside(&path, 0o666)?;
        draft.file().write_all(bytes)?;
        draft.finish(&path, false)
    };
    save().map_err(|error| InputError::from(FileAction::Write.failed(&path, error)))?;
    Ok(path)
}

#[test]
fn only_the_names_that_windows_reserves_are_avoided() {
    assert!(
        ["con", "NUL", "Aux", "prn", "com1", "LPT9", "com²"]
            .into_iter()
            .all(is_device_name)
    );
    assert!(
        !["cone", "com", "com10", "text", ""]
            .into_iter()
            .any(is_device_name)
    );
}

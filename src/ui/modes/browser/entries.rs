//! The rows of the browser's two lists: the built-in samples, and what a folder holds.

use std::path::{Path, PathBuf};

use crate::input::{FileAction, FileError, SAMPLES, Sample};
use crate::ui::host::{Host, PathKind};

/// The name of the row that leads to the folder above.
const PARENT: &str = "../";

pub struct BrowserEntry {
    /// A folder's name ends in a slash.
    pub name: String,
    pub target: Openable,
}

#[derive(Clone)]
pub enum Openable {
    Sample(&'static Sample),
    Folder(PathBuf),
    /// Anything else, even a path with nothing at it.
    File(PathBuf),
}

impl Openable {
    pub fn at(path: PathBuf, host: &dyn Host) -> Openable {
        match host.inspect(&path) {
            Some(facts) if facts.kind == PathKind::Folder => Openable::Folder(path),
            _ => Openable::File(path),
        }
    }
}

impl BrowserEntry {
    pub fn is_folder(&self) -> bool {
        matches!(self.target, Openable::Folder(_))
    }

    pub fn is_hidden(&self) -> bool {
        self.name.starts_with('.') && self.name != PARENT
    }
}

pub fn sample_entries() -> Vec<BrowserEntry> {
    let mut entries = Vec::new();
    for sample in SAMPLES.iter() {
        entries.push(BrowserEntry {
            name: sample.name.into(),
            target: Openable::Sample(sample),
        });
    }
    entries
}

/// The folder above, the folders within, and then the files.
pub fn folder_entries(folder: &Path, host: &dyn Host) -> Result<Vec<BrowserEntry>, FileError> {
    let names = host
        .list(folder)
        .map_err(|error| FileAction::Open.failed(folder, error))?;
    let mut entries = Vec::new();
    for name in names {
        let mut entry = BrowserEntry {
            name: name.to_string_lossy().into_owned(),
            target: Openable::at(folder.join(name), host),
        };
        if entry.is_folder() {
            entry.name.push('/');
        }
        entries.push(entry);
    }
    entries.sort_by_cached_key(|entry| (!entry.is_folder(), entry.name.to_lowercase()));
    if let Some(parent) = folder.parent() {
        let above = BrowserEntry {
            name: PARENT.into(),
            target: Openable::Folder(parent.into()),
        };
        entries.insert(0, above);
    }
    Ok(entries)
}

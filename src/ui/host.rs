//! All that the app needs from the world outside it: a clock, chance, long work and files.

use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

use crate::input::{Content, FileError};

/// Work that may take seconds, such as reading a book and building its code.
pub type LongTask = Box<dyn FnOnce() + Send>;

/// What the app runs in. The host also hands the app its events, and shows what it draws.
pub trait Host {
    /// The time since some fixed moment. It never goes back.
    fn now(&self) -> Duration;

    /// A seed for an exercise, different each time.
    fn random_seed(&self) -> u64;

    /// Starts a task, and returns when it ends or when `patience` runs out. The app shows the
    /// progress of a task that is still running. A host with no threads may run it to its end here.
    fn run(&self, task: LongTask, patience: Duration);

    /// The folder that relative paths start from.
    fn current_folder(&self) -> Option<PathBuf>;

    /// The folder that `~` stands for.
    fn home_folder(&self) -> Option<PathBuf>;

    /// The full path, with no links and no `..` in it.
    fn resolve(&self, path: &Path) -> io::Result<PathBuf>;

    /// What is at a path, after following links. `None` if nothing is.
    fn inspect(&self, path: &Path) -> Option<PathFacts>;

    /// The names in a folder, in any order.
    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>>;

    /// A file's content. If it cannot be read, the error comes when its bytes are asked for.
    fn open(&self, path: &Path) -> Content;

    /// Enough of a file to recognise its format, or nothing if it cannot be read.
    fn read_start(&self, path: &Path) -> Vec<u8>;

    /// Saves a new file under a name like `stem.extension`, and returns that name. It never
    /// replaces a file.
    fn save_new(&self, stem: &str, extension: &str, bytes: &[u8]) -> Result<PathBuf, FileError>;
}

#[derive(Clone, Copy)]
pub struct PathFacts {
    pub kind: PathKind,
    /// In bytes.
    pub size: u64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PathKind {
    Folder,
    File,
    /// A device, a pipe or a socket.
    Special,
}

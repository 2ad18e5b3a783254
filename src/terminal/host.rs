//! The computer's clock, threads and files, as the app asks for them.

use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::mpsc::channel;
use std::thread;
use std::time::{Duration, Instant};

use super::{draft, files};
use crate::input::{Content, FileError};
use crate::lesson::{Lesson, Place};
use crate::options::Preferences;
use crate::practice::random_seed;
use crate::ui::{App, Host, LongTask, PathFacts, PathKind};

/// The app, with this computer as its host.
pub fn app(lesson: Lesson, place: Place, preferences: Preferences) -> App {
    let host = Box::new(TerminalHost::default());
    App::new(host, lesson, place, preferences)
}

pub struct TerminalHost {
    started: Instant,
}

impl Default for TerminalHost {
    fn default() -> TerminalHost {
        TerminalHost {
            started: Instant::now(),
        }
    }
}

impl Host for TerminalHost {
    fn now(&self) -> Duration {
        self.started.elapsed()
    }

    fn random_seed(&self) -> u64 {
        random_seed()
    }

    fn run(&self, task: LongTask, patience: Duration) {
        run_on_thread(task, patience);
    }

    fn current_folder(&self) -> Option<PathBuf> {
        std::env::current_dir().ok()
    }

    fn home_folder(&self) -> Option<PathBuf> {
        std::env::home_dir()
    }

    fn resolve(&self, path: &Path) -> io::Result<PathBuf> {
        // On Windows, the standard library's version puts `\\?\` in front of every path.
        dunce::canonicalize(path)
    }

    fn inspect(&self, path: &Path) -> Option<PathFacts> {
        let metadata = path.metadata().ok()?;
        let kind = if metadata.is_dir() {
            PathKind::Folder
        } else if metadata.is_file() {
            PathKind::File
        } else {
            PathKind::Special
        };
        Some(PathFacts {
            kind,
            size: metadata.len(),
        })
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        let readable = folder.read_dir()?.flatten();
        Ok(readable.map(|entry| entry.file_name()).collect())
    }

    fn open(&self, path: &Path) -> Content {
        files::file_content(path.into())
    }

    fn read_start(&self, path: &Path) -> Vec<u8> {
        files::read_start(path)
    }

    fn save_new(&self, stem: &str, extension: &str, bytes: &[u8]) -> Result<PathBuf, FileError> {
        draft::save_new(stem, extension, bytes)
    }
}

/// Starts a task on a new thread, and waits for it for at most `patience`. If no thread can be
/// started, the task is dropped.
pub fn run_on_thread(task: LongTask, patience: Duration) {
    // Nothing is ever sent. The wait ends when the sender is dropped.
    let (sender, receiver) = channel::<()>();
    _ = thread::Builder::new().spawn(move || {
        task();
        drop(sender);
    });
    _ = receiver.recv_timeout(patience);
}

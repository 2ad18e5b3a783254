//! The host of an app that is driven by a program, for which no real time passes.

use std::cell::Cell;
use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::time::Duration;

use crate::input::{Content, FileError};
use crate::terminal::TerminalHost;
use crate::ui::{Host, LongTask, PathFacts};

/// Its clock is set from outside, and a task runs to its end at once. The rest is the computer's.
pub struct DrivenHost {
    pub clock: Rc<Cell<Duration>>,
    pub computer: TerminalHost,
}

impl Host for DrivenHost {
    fn now(&self) -> Duration {
        self.clock.get()
    }

    fn random_seed(&self) -> u64 {
        self.computer.random_seed()
    }

    fn run(&self, task: LongTask, _patience: Duration) {
        task();
    }

    fn current_folder(&self) -> Option<PathBuf> {
        self.computer.current_folder()
    }

    fn home_folder(&self) -> Option<PathBuf> {
        self.computer.home_folder()
    }

    fn resolve(&self, path: &Path) -> io::Result<PathBuf> {
        self.computer.resolve(path)
    }

    fn inspect(&self, path: &Path) -> Option<PathFacts> {
        self.computer.inspect(path)
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        self.computer.list(folder)
    }

    fn open(&self, path: &Path) -> Content {
        self.computer.open(path)
    }

    fn read_start(&self, path: &Path) -> Vec<u8> {
        self.computer.read_start(path)
    }

    fn save_new(&self, stem: &str, extension: &str, bytes: &[u8]) -> Result<PathBuf, FileError> {
        self.computer.save_new(stem, extension, bytes)
    }
}

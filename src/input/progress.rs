//! The progress of a long task, shared between the thread that does it and the one that shows
//! or cancels it.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

use crate::format::Error;

#[derive(Debug, Default)]
pub struct Progress {
    task: Mutex<&'static str>,
    done: AtomicU64,
    /// Zero when it is not known.
    total: AtomicU64,
    cancelled: AtomicBool,
}

impl Progress {
    pub fn begin(&self, task: &'static str, total: u64) -> Result<(), Error> {
        *self.task.lock().unwrap_or_else(PoisonError::into_inner) = task;
        self.done.store(0, Relaxed);
        self.total.store(total, Relaxed);
        self.advance(0)
    }

    /// Returns an error once the task is cancelled, so that the worker stops.
    pub fn advance(&self, by: usize) -> Result<(), Error> {
        self.done.fetch_add(by as u64, Relaxed);
        if self.is_cancelled() {
            Err(Error::Unsupported("cancelled".into()))
        } else {
            Ok(())
        }
    }

    pub fn is_cancelled(&self) -> bool {
        self.cancelled.load(Relaxed)
    }

    pub fn cancel(&self) {
        self.cancelled.store(true, Relaxed);
    }

    /// The task, how much of it is done, and out of how much.
    pub fn state(&self) -> (&'static str, u64, u64) {
        (
            *self.task.lock().unwrap_or_else(PoisonError::into_inner),
            self.done.load(Relaxed),
            self.total.load(Relaxed),
        )
    }
}

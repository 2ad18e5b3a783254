//! The progress of a long task, shared between the thread that does it and the one that shows
//! or cancels it.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, PoisonError};

use crate::codec::{Alphabet, Weights};
use crate::format::Error;

/// The symbols of a text that is being opened.
#[derive(Debug)]
pub struct LoadingCounts {
    pub alphabet: Alphabet,
    pub counts: Weights,
    /// How much of the text they are from, from 0 to 1.
    pub share: f64,
}

#[derive(Debug, Default)]
pub struct Progress {
    task: Mutex<&'static str>,
    done: AtomicU64,
    /// Zero when it is not known.
    total: AtomicU64,
    cancelled: AtomicBool,
    /// Counting a file as it is read is extra work, which is done only if it is to be shown.
    wants_counts: bool,
    counts: Mutex<Option<Arc<LoadingCounts>>>,
}

impl Progress {
    pub fn with_counts() -> Progress {
        Progress {
            wants_counts: true,
            ..Progress::default()
        }
    }

    pub fn wants_counts(&self) -> bool {
        self.wants_counts
    }

    pub fn set_counts(&self, counts: LoadingCounts) {
        *self.counts.lock().unwrap_or_else(PoisonError::into_inner) = Some(Arc::new(counts));
    }

    pub fn counts(&self) -> Option<Arc<LoadingCounts>> {
        let counts = self.counts.lock().unwrap_or_else(PoisonError::into_inner);
        counts.clone()
    }

    /// How much of the task is done, from 0 to 1. `None` if its size is not known.
    pub fn share(&self) -> Option<f64> {
        let (_, done, total) = self.state();
        (total > 0).then(|| done.min(total) as f64 / total as f64)
    }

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

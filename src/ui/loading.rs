//! Making a lesson on another thread, so that long work shows its progress and can be cancelled.

use std::sync::Arc;
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::Duration;

use super::error::{AppError, refuse};
use super::keys;
use super::page::Page;
use crate::input::Progress;
use crate::lesson::Lesson;
use crate::options::Request;
use crate::picture::{Canvas, Line, Role};
use crate::scene::{MainPicture, Scene, caption};

/// The step at which the new lesson opens.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Landing {
    Opening,
    SamePlace,
}

pub struct Loading {
    pub arrival: Landing,
    progress: Arc<Progress>,
    result: Receiver<Result<Lesson, AppError>>,
}

impl Loading {
    pub fn start(request: Request, previous: Arc<Lesson>, arrival: Landing) -> Loading {
        let (progress, (sender, result)) = (Arc::new(Progress::default()), channel());
        let shared = progress.clone();
        // A file that is opened afresh is read afresh: it may have changed.
        let previous =
            (arrival == Landing::SamePlace || request.content().is_none()).then_some(previous);
        // If the thread cannot be started, the sender is dropped, and `wait` reports that.
        _ = std::thread::Builder::new().spawn(move || {
            _ = sender
                .send(Lesson::new(request, previous.as_deref(), &shared).map_err(AppError::from))
        });
        Loading {
            arrival,
            progress,
            result,
        }
    }

    /// `None` if it is still at work after `time`.
    pub fn wait(&self, time: Duration) -> Option<Result<Lesson, AppError>> {
        match self.result.recv_timeout(time) {
            Ok(result) => Some(result),
            Err(RecvTimeoutError::Timeout) => None,
            Err(RecvTimeoutError::Disconnected) => Some(refuse("the lesson could not be started")),
        }
    }

    pub fn page(&self) -> Page<'static> {
        let (task, done, total) = self.progress.state();
        let share = if total == 0 {
            0.0
        } else {
            done.min(total) as f64 / total as f64
        };
        let paint = move |canvas: &mut Canvas<'_>| {
            let done = (share * f64::from(canvas.width)) as usize;
            let bar = Line::of(Role::Lit, "█".repeat(done))
                .and(Role::Faint, "░".repeat(canvas.width as usize - done));
            canvas.sheet(1, |canvas| _ = canvas.text(0, 0, bar));
        };
        let what = if total == 0 {
            format!("{task}…")
        } else {
            format!("{task}: {:.0}%", 100.0 * share)
        };
        let words = caption(what, "Esc cancels this, and keeps the lesson that you had.");
        Page::new(
            "Loading",
            Scene::new(MainPicture::free(0, paint), words),
            keys::LOADING,
        )
    }
}

impl Drop for Loading {
    fn drop(&mut self) {
        self.progress.cancel();
    }
}

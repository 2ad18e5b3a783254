//! Making a lesson as a task of the host, so that long work shows progress and can be cancelled.

use std::sync::Arc;
use std::sync::mpsc::{Receiver, Sender, TryRecvError, channel};
use std::time::Duration;

use super::error::AppError;
use super::host::Host;
use super::keys;
use super::page::Page;
use crate::input::Progress;
use crate::lesson::{Lesson, LessonError};
use crate::options::Request;
use crate::picture::{Canvas, Line, Role};
use crate::scene::{MainPicture, Scene, caption};

/// Work that ends within this shows no progress, so that nothing flickers.
const PROGRESS_DELAY: Duration = Duration::from_millis(150);

/// The step at which the new lesson opens.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Landing {
    Opening,
    SamePlace,
}

/// The half of a load that the host runs.
struct LoadTask {
    request: Request,
    /// A lesson whose input may be used again.
    previous: Option<Arc<Lesson>>,
    progress: Arc<Progress>,
    sender: Sender<Result<Lesson, LessonError>>,
}

impl LoadTask {
    fn run(self) {
        let lesson = Lesson::new(self.request, self.previous.as_deref(), &self.progress);
        // Nobody receives it if the load was cancelled.
        _ = self.sender.send(lesson);
    }
}

/// The half of a load that the app keeps. Dropping it cancels the task.
pub struct Loading {
    pub landing: Landing,
    progress: Arc<Progress>,
    receiver: Receiver<Result<Lesson, LessonError>>,
}

impl Loading {
    pub fn start(
        request: Request,
        previous: Arc<Lesson>,
        landing: Landing,
        host: &dyn Host,
    ) -> Loading {
        let progress = Arc::new(Progress::default());
        let (sender, receiver) = channel();
        // A file that is opened afresh is read afresh: it may have changed.
        let may_reuse_input = landing == Landing::SamePlace || request.content().is_none();
        let task = LoadTask {
            request,
            previous: may_reuse_input.then_some(previous),
            progress: progress.clone(),
            sender,
        };
        host.run(Box::new(move || task.run()), PROGRESS_DELAY);
        Loading {
            landing,
            progress,
            receiver,
        }
    }

    /// `None` while the task is still at work.
    pub fn result(&self) -> Option<Result<Lesson, AppError>> {
        match self.receiver.try_recv() {
            Ok(result) => Some(result.map_err(AppError::from)),
            Err(TryRecvError::Empty) => None,
            // A host that cannot start the task drops it, and the sender with it.
            Err(TryRecvError::Disconnected) => Some(Err(AppError::LoadNotStarted)),
        }
    }

    pub fn page(&self) -> Page<'static> {
        let (task, done, total) = self.progress.state();
        let mut share = 0.0;
        let mut what = format!("{task}…");
        if total > 0 {
            share = done.min(total) as f64 / total as f64;
            what = format!("{task}: {:.0}%", 100.0 * share);
        }
        let bar = MainPicture::free(0, move |canvas| paint_bar(canvas, share));
        let words = caption(what, "Esc cancels this, and keeps the lesson that you had.");
        Page::new("Loading", Scene::new(bar, words), keys::LOADING)
    }
}

impl Drop for Loading {
    fn drop(&mut self) {
        self.progress.cancel();
    }
}

/// `share` is from 0 to 1.
fn paint_bar(canvas: &mut Canvas<'_>, share: f64) {
    let done = (share * f64::from(canvas.width)) as usize;
    let left = canvas.width as usize - done;
    let bar = Line::of(Role::Lit, "█".repeat(done)).and(Role::Faint, "░".repeat(left));
    canvas.sheet(1, |canvas| {
        canvas.text(0, 0, bar);
    });
}

//! Making a lesson as a task of the host, so that long work shows progress and can be cancelled.

use std::sync::Arc;
use std::sync::mpsc::{Receiver, Sender, TryRecvError, channel};
use std::time::Duration;

use super::event::Event;
use super::host::Host;
use super::keys::Binding;
use super::loading_scene::loading_scene;
use super::page::Page;
use crate::input::{Content, Progress};
use crate::lesson::{Lesson, LessonError};
use crate::options::Request;
use crate::picture::Charset;

/// How often the progress of loading is drawn.
pub const PROGRESS_INTERVAL: Duration = Duration::from_millis(25);
/// Work that ends within this shows no progress, so that nothing flickers.
const PROGRESS_DELAY: Duration = Duration::from_millis(150);
/// A large file is sure to take a while. This is enough to count its start, or to fail to open it.
const LARGE_FILE_DELAY: Duration = Duration::from_millis(15);

/// The step at which the new lesson opens.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Landing {
    Opening,
    SamePlace,
}

/// How a load ended.
pub enum LoadOutcome {
    Ready(Box<Lesson>),
    Failed(LessonError),
    /// The host could not start the task.
    Dropped,
}

/// The half of a load that the host runs.
struct LoadTask {
    request: Request,
    /// A lesson whose input may be used again.
    previous: Option<Arc<Lesson>>,
    progress: Arc<Progress>,
    sender: Sender<LoadOutcome>,
}

impl LoadTask {
    fn run(self) {
        let outcome = match Lesson::new(self.request, self.previous.as_deref(), &self.progress) {
            Ok(lesson) => LoadOutcome::Ready(Box::new(lesson)),
            Err(error) => LoadOutcome::Failed(error),
        };
        // Nobody receives it if the load was cancelled.
        _ = self.sender.send(outcome);
    }
}

/// The half of a load that the app keeps. Dropping it cancels the task.
pub struct Loading {
    pub landing: Landing,
    /// The keys that were pressed meanwhile, which are for the new lesson.
    pub typed_ahead: Vec<Event>,
    pub charset: Charset,
    title: String,
    progress: Arc<Progress>,
    receiver: Receiver<LoadOutcome>,
}

impl Loading {
    pub fn start(
        request: Request,
        previous: Option<Arc<Lesson>>,
        landing: Landing,
        host: &dyn Host,
    ) -> Loading {
        let progress = Arc::new(Progress::with_counts());
        let (sender, receiver) = channel();
        let loading = Loading {
            landing,
            typed_ahead: Vec::new(),
            charset: request.charset,
            title: request.title(),
            progress: progress.clone(),
            receiver,
        };
        // A file that is opened afresh is read afresh: it may have changed.
        let opened_file = request.content().filter(|_| landing == Landing::Opening);
        let delay = if opened_file.is_some_and(Content::is_large) {
            LARGE_FILE_DELAY
        } else {
            PROGRESS_DELAY
        };
        let task = LoadTask {
            previous: previous.filter(|_| opened_file.is_none()),
            request,
            progress,
            sender,
        };
        host.run(Box::new(move || task.run()), delay);
        loading
    }

    /// `None` while the task is still at work.
    pub fn outcome(&self) -> Option<LoadOutcome> {
        match self.receiver.try_recv() {
            Ok(outcome) => Some(outcome),
            Err(TryRecvError::Empty) => None,
            // A host that cannot start the task drops it, and the sender with it.
            Err(TryRecvError::Disconnected) => Some(LoadOutcome::Dropped),
        }
    }

    /// `advice` says what the `keys` do.
    pub fn page(&self, keys: &'static [Binding], advice: &str) -> Page<'static> {
        let scene = loading_scene(&self.progress, self.charset, advice);
        Page {
            title: self.title.clone(),
            done: self.progress.share(),
            ..Page::new("Loading", scene, keys)
        }
    }
}

impl Drop for Loading {
    fn drop(&mut self) {
        self.progress.cancel();
    }
}

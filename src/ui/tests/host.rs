//! The app under a host with no disk and no threads, as a web page would be.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use ratatui::buffer::Buffer;
use ratatui::layout::{Rect, Size};

use super::*;
use crate::input::{Content, FileError, Progress, Source};
use crate::lesson::{Lesson, Place};
use crate::options::{Preferences, Request, Theme};
use crate::ui::{App, Flow, Host, LoadOutcome, LongTask, PathFacts, PathKind, Startup};

const FOLDER: &str = "/memory";

/// It has one folder, and keeps each task until the test runs it. Its clones share their state.
#[derive(Clone, Default)]
struct MemoryHost {
    /// By their full paths.
    files: Rc<RefCell<BTreeMap<PathBuf, Vec<u8>>>>,
    tasks: Rc<RefCell<Vec<LongTask>>>,
}

impl MemoryHost {
    fn write(&self, name: &str, bytes: &[u8]) {
        let path = Path::new(FOLDER).join(name);
        self.files.borrow_mut().insert(path, bytes.into());
    }

    fn read(&self, path: &Path) -> Option<Vec<u8>> {
        let path = Path::new(FOLDER).join(path);
        self.files.borrow().get(&path).cloned()
    }

    fn run_tasks(&self) {
        for task in self.tasks.take() {
            task();
        }
    }

    fn finish_tasks(&self, app: &mut App) {
        self.run_tasks();
        app.tick();
    }

    fn app(&self) -> App {
        let lesson = Lesson::new(Request::default(), None, &Progress::default()).unwrap();
        let host = Box::new(self.clone());
        App::new(host, lesson, Place::default(), Preferences::default())
    }
}

impl Host for MemoryHost {
    fn now(&self) -> Duration {
        Duration::ZERO
    }

    fn random_seed(&self) -> u64 {
        1952
    }

    fn run(&self, task: LongTask, _patience: Duration) {
        self.tasks.borrow_mut().push(task);
    }

    fn current_folder(&self) -> Option<PathBuf> {
        Some(FOLDER.into())
    }

    fn home_folder(&self) -> Option<PathBuf> {
        Some(FOLDER.into())
    }

    fn resolve(&self, path: &Path) -> io::Result<PathBuf> {
        Ok(Path::new(FOLDER).join(path))
    }

    fn inspect(&self, path: &Path) -> Option<PathFacts> {
        Some(PathFacts {
            kind: PathKind::File,
            size: self.read(path)?.len() as u64,
        })
    }

    fn list(&self, _folder: &Path) -> io::Result<Vec<OsString>> {
        let files = self.files.borrow();
        let names = files.keys().filter_map(|path| path.file_name());
        Ok(names.map(OsString::from).collect())
    }

    fn open(&self, path: &Path) -> Content {
        Content::Piped(Some(path.into()), Arc::new(self.read(path).unwrap()))
    }

    fn read_start(&self, path: &Path) -> Vec<u8> {
        self.read(path).unwrap_or_default()
    }

    fn save_new(&self, stem: &str, extension: &str, bytes: &[u8]) -> Result<PathBuf, FileError> {
        let name = format!("{stem}.{extension}");
        self.write(&name, bytes);
        Ok(name.into())
    }
}

fn type_into(app: &mut App, text: &str) {
    for c in text.chars() {
        let key = if c == '\n' { Enter } else { Char(c) };
        app.handle(&key.into());
    }
}

fn frame(app: &mut App) -> String {
    app.frame(Size::new(80, 24))
}

#[test]
fn a_file_in_memory_is_opened_compressed_saved_and_opened_again() {
    let host = MemoryHost::default();
    host.write("fruit.txt", b"banana");
    let mut app = host.app();

    type_into(&mut app, "ofruit");
    assert_shows(&frame(&mut app), "Files in memory");
    assert_shows(&frame(&mut app), "fruit.txt: 6 bytes.");
    type_into(&mut app, "\n");
    host.finish_tasks(&mut app);
    assert_shows(&frame(&mut app), "48 bits");

    type_into(&mut app, "w");
    assert_shows(&frame(&mut app), "rote fruit.hw");
    type_into(&mut app, "o~/fruit.hw\n");
    host.finish_tasks(&mut app);
    type_into(&mut app, "v/nan");
    assert_shows(&frame(&mut app), "'nan' is at symbol 3");
}

#[test]
fn an_export_is_saved_by_the_host() {
    let host = MemoryHost::default();
    let mut app = host.app();
    type_into(&mut app, "gbuild:end\nx\n");
    let (path, bytes) = host.files.take().pop_first().unwrap();
    assert_eq!(path.extension().unwrap(), "svg");
    assert!(String::from_utf8(bytes).unwrap().contains("<svg"));
}

#[test]
fn a_load_that_is_still_running_is_shown_and_can_be_cancelled() {
    let host = MemoryHost::default();
    let mut app = host.app();
    let before = frame(&mut app);

    type_into(&mut app, "r");
    assert_shows(&frame(&mut app), "Esc cancels this");
    assert!(app.time_left().is_some());
    app.handle(&Esc.into());
    assert_shows(&frame(&mut app), "Cancelled.");

    host.finish_tasks(&mut app);
    app.handle(&Esc.into());
    assert_eq!(frame(&mut app), before);
    assert!(app.time_left().is_none());
}

#[test]
fn a_load_that_the_host_drops_is_reported() {
    let host = MemoryHost::default();
    let mut app = host.app();
    type_into(&mut app, "r");
    host.tasks.take();
    app.tick();
    assert_shows(&frame(&mut app), "lesson could not be started");
}

#[test]
fn a_file_that_is_being_opened_shows_its_counts_and_keys_wait_for_its_lesson() {
    let host = MemoryHost::default();
    host.write("fruit.txt", b"banana");
    let mut app = host.app();
    type_into(&mut app, "ofruit\n");
    app.handle(&End.into());
    host.run_tasks();
    assert_shows(&frame(&mut app), "Counted 6 symbols, 3 different.");
    assert_shows(&frame(&mut app), "1 of 'b'");
    app.tick();
    assert_shows(&frame(&mut app), "6 symbols in, the same out");
}

#[test]
fn keys_that_wait_for_a_lesson_are_dropped_with_it() {
    let host = MemoryHost::default();
    let mut app = host.app();
    let before = frame(&mut app);
    type_into(&mut app, "r");
    app.handle(&End.into());
    app.handle(&Esc.into());
    host.finish_tasks(&mut app);
    app.handle(&Esc.into());
    assert_eq!(frame(&mut app), before);
}

#[test]
fn the_screen_before_the_first_lesson_quits_at_once_and_keeps_other_keys() {
    let host = MemoryHost::default();
    let request = Request {
        source: Some(Source::Text("banana".into())),
        ..Request::default()
    };
    let mut startup = Startup::new(request, Theme::Mono, &host);
    assert_eq!(startup.handle(&Char('q').into()), Flow::Quit);
    startup.handle(&Right.into());
    startup.handle(&Char('3').into());
    startup.tick();
    assert!(!startup.has_ended());

    host.run_tasks();
    for (width, height) in [(0, 0), (40, 12), (80, 24), (200, 60)] {
        startup.draw(&mut Buffer::empty(Rect::new(0, 0, width, height)));
    }
    startup.tick();
    assert!(matches!(
        startup.take_outcome(),
        Some(LoadOutcome::Ready(_))
    ));
    assert_eq!(startup.typed_ahead(), [Right.into(), Char('3').into()]);
}

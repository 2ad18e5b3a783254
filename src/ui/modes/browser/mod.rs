//! Opening a built-in sample, or a file found by browsing folders or typing its path.

mod entries;
mod opening;

use std::path::{Path, PathBuf};

use self::entries::{BrowserEntry, Openable, folder_entries, sample_entries};
use self::opening::{OpenAs, file_request, typed_path};
use crate::input::{Content, FileAction, FileError, Source};
use crate::lesson::Lesson;
use crate::picture::{Area, Canvas, Charset, Line, Role, Rows};
use crate::scene::{Caption, MainPicture, Scene, caption};
use crate::ui::error::AppError;
use crate::ui::event::Event;
use crate::ui::field::TextField;
use crate::ui::host::Host;
use crate::ui::keys::{self, Action};
use crate::ui::loading::Landing;
use crate::ui::page::{Page, Prompt};
use crate::ui::update::{Context, Outcome, UserInput, moved};
use crate::words::counted;

/// A list's title lines up with its names, after the pointer.
const TITLE_INDENT: i32 = 2;

#[derive(Clone, Copy, PartialEq, Eq)]
enum BrowserList {
    Samples,
    Files,
}

impl BrowserList {
    fn other(self) -> BrowserList {
        match self {
            BrowserList::Samples => BrowserList::Files,
            BrowserList::Files => BrowserList::Samples,
        }
    }
}

/// How well a list matches what is typed, from the worst.
#[derive(PartialEq, PartialOrd)]
enum NameMatch {
    None,
    Partial,
    Exact,
}

pub struct Browser {
    folder: PathBuf,
    samples: Vec<BrowserEntry>,
    files: Vec<BrowserEntry>,
    /// Narrows both lists, or is a path.
    typed: TextField,
    /// The list that has the pointer.
    list: BrowserList,
    /// The pointer's place among the rows that are shown.
    row: usize,
}

impl Browser {
    /// It opens among the files beside the lesson's own, if there is one.
    pub fn new(lesson: &Lesson, host: &dyn Host) -> Browser {
        let (folder, list) = match folder_of_input(lesson, host) {
            Some(folder) => (folder, BrowserList::Files),
            None => (
                host.current_folder().unwrap_or_default(),
                BrowserList::Samples,
            ),
        };
        Browser {
            samples: sample_entries(),
            files: folder_entries(&folder, host).unwrap_or_default(),
            folder,
            typed: TextField::default(),
            list,
            row: 0,
        }
    }

    /// The rows that match what is typed, with an exact match first. Hidden files show once a dot
    /// is typed.
    fn shown(&self, list: BrowserList) -> Vec<&BrowserEntry> {
        let entries = match list {
            BrowserList::Samples => &self.samples,
            BrowserList::Files => &self.files,
        };
        let typed = self.typed.text().to_lowercase();
        let shows_hidden = typed.starts_with('.');
        let mut shown = Vec::new();
        for entry in entries {
            if (shows_hidden || !entry.is_hidden()) && entry.name.to_lowercase().contains(&typed) {
                shown.push(entry);
            }
        }
        shown.sort_by_key(|entry| entry.name.trim_end_matches('/') != self.typed.text());
        shown
    }

    fn chosen(&self) -> Option<&BrowserEntry> {
        self.shown(self.list).get(self.row).copied()
    }

    fn best_match(&self, list: BrowserList) -> NameMatch {
        match self.shown(list).first() {
            Some(entry) if entry.name == self.typed.text() => NameMatch::Exact,
            Some(_) => NameMatch::Partial,
            None => NameMatch::None,
        }
    }

    pub fn update(
        &mut self,
        input: UserInput<'_>,
        context: Context<'_>,
    ) -> Result<Outcome, AppError> {
        match input {
            UserInput::Typed(event) => self.narrow(event),
            UserInput::Action(Action::Switch(_) | Action::Across(_)) => {
                self.list = self.list.other();
                self.row = 0;
            }
            UserInput::Action(Action::Down(by)) => {
                self.row = moved(self.row, by, self.shown(self.list).len());
            }
            UserInput::Action(Action::Confirm) => return self.open(OpenAs::Input, context),
            UserInput::Action(Action::AsWeights) => return self.open(OpenAs::Weights, context),
            _ => {}
        }
        Ok(Outcome::Stay)
    }

    /// Takes a key or a paste. The pointer goes to the list that matches better.
    fn narrow(&mut self, event: &Event) {
        self.typed.edit(event);
        self.row = 0;
        if self.best_match(self.list.other()) > self.best_match(self.list) {
            self.list = self.list.other();
        }
    }

    fn open(&mut self, open_as: OpenAs, context: Context<'_>) -> Result<Outcome, AppError> {
        let host = context.host;
        let target = match self.chosen() {
            Some(entry) => entry.target.clone(),
            None => Openable::at(typed_path(self.typed.text(), &self.folder, host), host),
        };
        let request = match target {
            Openable::Sample(sample) => context.lesson.request.with_source(Source::Sample(sample)),
            Openable::File(path) => file_request(&path, open_as, context)?,
            Openable::Folder(folder) => {
                self.enter(&folder, host)?;
                return Ok(Outcome::Stay);
            }
        };
        Ok(Outcome::Load(Box::new(request), Landing::Opening))
    }

    fn enter(&mut self, folder: &Path, host: &dyn Host) -> Result<(), FileError> {
        let folder = host
            .resolve(folder)
            .map_err(|error| FileAction::Open.failed(folder, error))?;
        self.files = folder_entries(&folder, host)?;
        self.folder = folder;
        self.typed = TextField::default();
        self.list = BrowserList::Files;
        self.row = 0;
        Ok(())
    }

    pub fn page(&self, context: Context<'_>) -> Page<'_> {
        let charset = context.lesson.request.charset;
        let lists = MainPicture::free(0, move |canvas| self.paint(canvas, charset));
        let scene = Scene::new(lists, self.caption(context.host, charset));
        let prompt = Prompt {
            placeholder: "type to narrow the lists".into(),
            ..Prompt::new("name", &self.typed)
        };
        Page {
            title: self.folder.display().to_string(),
            prompts: vec![prompt],
            ..Page::new("Open", scene, keys::BROWSER)
        }
    }

    fn caption(&self, host: &dyn Host, charset: Charset) -> Caption {
        let Some(entry) = self.chosen() else {
            return caption(
                "Nothing here has that name.",
                "Enter opens what you typed as a path.",
            );
        };
        let about = match &entry.target {
            Openable::Sample(sample) => sample.about.into(),
            Openable::Folder(_) => "a folder".into(),
            Openable::File(path) => match host.inspect(path) {
                Some(facts) => counted(facts.size, "byte"),
                None => "a file".into(),
            },
        };
        let what = format!("{}: {about}.", charset.clean(&entry.name));
        caption(what, "Type to narrow the lists, or type a path.")
    }

    fn paint(&self, canvas: &mut Canvas<'_>, charset: Charset) {
        let half = canvas.width / 2;
        canvas.divider(half - 1);
        // A blank column lies on each side of the divider.
        let left = Area::new(0, 0, half - 2, canvas.height);
        let right = Area::new(half + 1, 0, half - 2, canvas.height);
        self.paint_list(&mut canvas.part(left), BrowserList::Samples, charset);
        self.paint_list(&mut canvas.part(right), BrowserList::Files, charset);
    }

    fn paint_list(&self, canvas: &mut Canvas<'_>, list: BrowserList, charset: Charset) {
        let title = match list {
            BrowserList::Samples => "Samples".into(),
            BrowserList::Files => format!("Files in {}", charset.clean(&self.folder_name())),
        };
        canvas.text(TITLE_INDENT, 0, Line::strong(title));

        let shown = self.shown(list);
        let pointer = (list == self.list).then_some(self.row);
        let rows = Rows {
            count: shown.len(),
            focus: pointer.unwrap_or(0),
            ..Rows::default()
        };
        rows.lines(&mut canvas.below(1), |index| {
            entry_line(shown[index], pointer == Some(index), charset)
        });
    }

    /// The root has no name, so its whole path stands for it.
    fn folder_name(&self) -> String {
        let name = self.folder.file_name().unwrap_or(self.folder.as_os_str());
        name.to_string_lossy().into_owned()
    }
}

fn folder_of_input(lesson: &Lesson, host: &dyn Host) -> Option<PathBuf> {
    let Some(Source::Content(Content::File(file))) = &lesson.request.source else {
        return None;
    };
    let path = host.resolve(file.path()).ok()?;
    Some(path.parent()?.into())
}

fn entry_line(entry: &BrowserEntry, is_chosen: bool, charset: Charset) -> Line {
    let role = if is_chosen {
        Role::Active
    } else if entry.is_folder() {
        Role::Marked
    } else {
        Role::Plain
    };
    Line::pointer(is_chosen).and(role, charset.clean(&entry.name))
}

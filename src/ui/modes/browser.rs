//! Opening a built-in sample, or a file found by browsing folders or typing its path.

use std::path::{Path, PathBuf};

use crate::format::Format;
use crate::input::{Content, FileAction, SAMPLES, Sample, Source, Table};
use crate::lesson::Lesson;
use crate::picture::{Area, Canvas, Charset, Line, Role, Rows};
use crate::scene::{Caption, MainPicture, Scene, caption};
use crate::terminal::{file_content, read_start};
use crate::ui::error::{AppError, refuse};
use crate::ui::field::TextField;
use crate::ui::keys::{self, Action};
use crate::ui::loading::Landing;
use crate::ui::page::{Page, Prompt};
use crate::ui::update::{Outcome, UserInput, moved};
use crate::words::counted;

pub struct Browser {
    folder: PathBuf,
    /// The built-in samples, and what is in the folder.
    lists: [Vec<Entry>; 2],
    /// Narrows both lists, or is a path.
    typed: TextField,
    list: usize,
    row: usize,
}

struct Entry {
    name: String,
    item: Item,
}

enum Item {
    Sample(&'static Sample),
    Folder(PathBuf),
    File(PathBuf),
}

impl Item {
    fn at(path: PathBuf) -> Item {
        if path.is_dir() {
            Item::Folder(path)
        } else {
            Item::File(path)
        }
    }
}

/// The folder above, the folders within, and then the files.
fn read_folder(folder: &Path) -> Result<Vec<Entry>, AppError> {
    let entry = |entry: std::fs::DirEntry| {
        let (name, item) = (
            entry.file_name().to_string_lossy().into_owned(),
            Item::at(entry.path()),
        );
        Entry {
            name: if matches!(item, Item::Folder(_)) {
                name + "/"
            } else {
                name
            },
            item,
        }
    };
    let found = folder
        .read_dir()
        .map_err(|error| AppError::from(FileAction::Open.failed(folder, error)))?;
    let mut entries: Vec<_> = found.flatten().map(entry).collect();
    entries.sort_by_cached_key(|entry| {
        (
            matches!(entry.item, Item::File(_)),
            entry.name.to_lowercase(),
        )
    });
    let above = folder.parent().map(|parent| Entry {
        name: "../".into(),
        item: Item::Folder(parent.into()),
    });
    Ok(above.into_iter().chain(entries).collect())
}

impl Browser {
    pub fn new(lesson: &Lesson) -> Browser {
        let beside = match &lesson.request.source {
            Some(Source::Content(Content::File(file))) => dunce::canonicalize(file.path())
                .ok()
                .and_then(|path| Some(path.parent()?.into())),
            _ => None,
        };
        let list = usize::from(beside.is_some());
        let folder = beside
            .or_else(|| std::env::current_dir().ok())
            .unwrap_or_default();
        let samples = SAMPLES.iter().map(|sample| Entry {
            name: sample.name.into(),
            item: Item::Sample(sample),
        });
        let lists = [samples.collect(), read_folder(&folder).unwrap_or_default()];
        Browser {
            folder,
            lists,
            typed: TextField::default(),
            list,
            row: 0,
        }
    }

    /// Hidden files show once a dot is typed.
    fn shown(&self, list: usize) -> Vec<&Entry> {
        let typed = self.typed.text().to_lowercase();
        let hidden = |name: &str| name.starts_with('.') && name != "../" && !typed.starts_with('.');
        let mut shown: Vec<_> = self.lists[list]
            .iter()
            .filter(|entry| !hidden(&entry.name) && entry.name.to_lowercase().contains(&typed))
            .collect();
        shown.sort_by_key(|entry| entry.name.trim_end_matches('/') != self.typed.text());
        shown
    }

    fn typed_path(&self) -> PathBuf {
        let at = |typed: &str| match (Path::new(typed).strip_prefix("~"), std::env::home_dir()) {
            (Ok(rest), Some(home)) => home.join(rest),
            _ => self.folder.join(typed),
        };
        // A file dragged onto the terminal arrives in quotes, or on macOS with a backslash before each space.
        let typed = self.typed.text().trim();
        let unescaped = shlex::split(typed)
            .map(|words| at(&words.join(" ")))
            .filter(|path| path.exists());
        Some(at(typed))
            .filter(|path| path.exists())
            .or(unescaped)
            .unwrap_or_else(|| at(typed.trim_matches(['\'', '"'])))
    }

    pub fn update(&mut self, input: UserInput<'_>, lesson: &Lesson) -> Result<Outcome, AppError> {
        match input {
            UserInput::Typed(event) => {
                self.typed.edit(event);
                self.row = 0;
                let named = |list: usize| {
                    self.shown(list)
                        .first()
                        .map(|entry| entry.name == self.typed.text())
                };
                if named(1 - self.list) > named(self.list) {
                    self.list = 1 - self.list;
                }
            }
            UserInput::Action(Action::Switch(_) | Action::Across(_)) => {
                (self.list, self.row) = (1 - self.list, 0)
            }
            UserInput::Action(Action::Down(by)) => {
                self.row = moved(self.row, by, self.shown(self.list).len())
            }
            UserInput::Action(action @ (Action::Confirm | Action::AsWeights)) => {
                return self.open(action, lesson);
            }
            _ => {}
        }
        Ok(Outcome::Stay)
    }

    fn open(&mut self, action: Action, lesson: &Lesson) -> Result<Outcome, AppError> {
        let typed = Item::at(self.typed_path());
        let request = match self
            .shown(self.list)
            .get(self.row)
            .map_or(&typed, |entry| &entry.item)
        {
            Item::Sample(sample) => lesson.request.with_source(Source::Sample(sample)),
            Item::Folder(folder) => {
                let folder = dunce::canonicalize(folder)
                    .map_err(|error| AppError::from(FileAction::Open.failed(folder, error)))?;
                self.lists[1] = read_folder(&folder)?;
                (self.folder, self.typed, self.list, self.row) =
                    (folder, TextField::default(), 1, 0);
                return Ok(Outcome::Stay);
            }
            // Only regular files are opened: reading a device could consume the user's keys, and a pipe
            // may never end.
            Item::File(path) if path.exists() && !path.is_file() => {
                return refuse(format!(
                    "{} is a device or a pipe: name it on the command line",
                    path.display()
                ));
            }
            Item::File(path) => {
                let here = std::env::current_dir().unwrap_or_default();
                let content = file_content(path.strip_prefix(here).unwrap_or(path).into());
                if action == Action::AsWeights {
                    lesson.request.with_source(Source::Weights {
                        table: Table::Saved(content),
                        message: None,
                    })
                } else {
                    let mut request = lesson.request.with_source(Source::Content(content));
                    if let Some(format) = Format::of_name(path, &read_start(path))
                        .filter(|format| !format.has_signature())
                    {
                        (request.reading.compressed, request.options.format) = (true, format);
                    }
                    request
                }
            }
        };
        Ok(Outcome::Load(Box::new(request), Landing::Opening))
    }

    fn caption(&self, charset: Charset) -> Caption {
        let why = "Type to narrow the lists, or type a path.";
        let shown = self.shown(self.list);
        let Some(Entry { name, item }) = shown.get(self.row) else {
            return caption(
                "Nothing here has that name.",
                "Enter opens what you typed as a path.",
            );
        };
        let about = match item {
            Item::Sample(sample) => sample.about.into(),
            Item::Folder(_) => "a folder".into(),
            Item::File(path) => path
                .metadata()
                .map_or("a file".into(), |metadata| counted(metadata.len(), "byte")),
        };
        caption(format!("{}: {about}.", charset.clean(name)), why)
    }

    pub fn page(&self, charset: Charset) -> Page<'_> {
        let folder = self
            .folder
            .file_name()
            .map_or(self.folder.as_path(), Path::new)
            .display()
            .to_string();
        let paint = move |canvas: &mut Canvas<'_>| {
            let half = canvas.width / 2;
            canvas.divider(half - 1);
            for (list, title) in [
                "Samples".into(),
                format!("Files in {}", charset.clean(&folder)),
            ]
            .into_iter()
            .enumerate()
            {
                let mut canvas = canvas.part(Area::new(
                    list as i32 * (half + 1),
                    0,
                    half - 2,
                    canvas.height,
                ));
                let (shown, chosen) = (self.shown(list), (list == self.list).then_some(self.row));
                canvas.text(2, 0, Line::strong(title));
                Rows {
                    count: shown.len(),
                    focus: chosen.unwrap_or(0),
                    ..Rows::default()
                }
                .lines(&mut canvas.below(1), |index| {
                    let role = if matches!(shown[index].item, Item::Folder(_)) {
                        Role::Marked
                    } else {
                        Role::Plain
                    };
                    let here = Some(index) == chosen;
                    Line::pointer(here).and(
                        if here { Role::Active } else { role },
                        charset.clean(&shown[index].name),
                    )
                });
            }
        };
        let scene = Scene::new(MainPicture::free(0, paint), self.caption(charset));
        Page {
            title: self.folder.display().to_string(),
            prompts: vec![Prompt {
                placeholder: "type to narrow the lists".into(),
                ..Prompt::new("name", &self.typed)
            }],
            ..Page::new("Open", scene, keys::BROWSER)
        }
    }
}

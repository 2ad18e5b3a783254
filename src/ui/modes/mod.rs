//! What can be open on top of the lesson. Each takes an input, and asks the app for an outcome.

mod browser;
mod editor;
mod exporting;
mod go_to;
mod help;
mod practising;
mod settings;

use crossterm::event::Event;

use self::browser::Browser;
use self::editor::{Editor, Tab};
use self::exporting::Exporting;
use self::go_to::GoTo;
pub use self::practising::Practising;
use self::settings::Settings;
use super::Theme;
use super::keys::{self, Action, Binding, Dialog};
use super::loading::Arrival;
use super::page::Page;
use crate::codec::NodeId;
use crate::lesson::{Lesson, Place, Request, Rivals};
use crate::problem::{Problem, refuse};

pub enum Mode {
    Help,
    GoTo(GoTo),
    Editor(Box<Editor>),
    Browser(Browser),
    Settings(Box<Settings>),
    Export(Exporting),
    Ties(Box<Rivals>),
    Practice(Box<Practising>),
}

pub enum Input<'a> {
    Action(Action),
    /// A paste, or a key that is no command here.
    Typed(&'a Event),
    Clicked(NodeId),
}

pub enum Outcome {
    Stay,
    Say(String),
    Go(Place),
    Load(Box<Request>, Arrival),
    Theme(Theme),
}

/// What a mode may know of the app.
#[derive(Clone, Copy)]
pub struct Beneath<'a> {
    pub lesson: &'a Lesson,
    pub place: Place,
    pub theme: Theme,
}

impl Mode {
    pub fn open(dialog: Dialog, beneath: Beneath<'_>) -> Result<Mode, Problem> {
        let lesson = beneath.lesson;
        let editor = |tab| Mode::Editor(Box::new(Editor::new(tab, lesson)));
        Ok(match dialog {
            Dialog::Help => Mode::Help,
            Dialog::GoTo => Mode::GoTo(GoTo::default()),
            Dialog::Text => editor(Tab::of(&lesson.request)),
            Dialog::Codes => editor(Tab::Codes),
            Dialog::Bits => editor(Tab::Bits),
            Dialog::Browser => Mode::Browser(Browser::new(lesson)),
            Dialog::Settings => Mode::Settings(Box::new(Settings::new(lesson))),
            Dialog::Export => Mode::Export(Exporting::default()),
            Dialog::Practice => Mode::Practice(Box::new(Practising::on(lesson, super::random_seed())?)),
            Dialog::Ties => match lesson.study.as_deref().filter(|study| study.weighted).map(Rivals::new) {
                Some(Some(rivals)) => Mode::Ties(Box::new(rivals)),
                Some(None) => return refuse("every rule for ties gives this same tree"),
                None => return refuse("this lesson builds no tree, so it has no ties"),
            },
        })
    }

    pub fn keys(&self) -> &'static [Binding] {
        match self {
            Mode::Help => keys::HELP,
            Mode::GoTo(_) => keys::GO_TO,
            Mode::Editor(_) => keys::EDITOR,
            Mode::Browser(_) => keys::BROWSER,
            Mode::Settings(_) => keys::SETTINGS,
            Mode::Export(_) => keys::EXPORT,
            Mode::Ties(_) => keys::TIES,
            Mode::Practice(practising) => practising.keys(),
        }
    }

    pub fn update(&mut self, input: Input<'_>, beneath: Beneath<'_>) -> Result<Outcome, Problem> {
        match self {
            Mode::Help | Mode::Ties(_) => Ok(Outcome::Stay),
            Mode::GoTo(go_to) => go_to.update(input, beneath),
            Mode::Editor(editor) => editor.update(input, beneath.lesson),
            Mode::Browser(browser) => browser.update(input, beneath.lesson),
            Mode::Settings(settings) => Ok(settings.update(input, beneath)),
            Mode::Export(exporting) => exporting.update(input, beneath),
            Mode::Practice(practising) => practising.update(input, beneath.lesson),
        }
    }

    pub fn page<'a>(&'a self, beneath: Beneath<'a>) -> Page<'a> {
        match self {
            Mode::Help => help::page(),
            Mode::GoTo(go_to) => go_to.page(beneath),
            Mode::Editor(editor) => editor.page(beneath.lesson),
            Mode::Browser(browser) => browser.page(beneath.lesson.request.charset),
            Mode::Settings(settings) => settings.page(beneath),
            Mode::Export(exporting) => exporting.page(beneath),
            Mode::Ties(rivals) => Page::new("Two rules for ties", rivals.scene(), self.keys()),
            Mode::Practice(practising) => practising.page(),
        }
    }
}

/// An index moved by some rows: one step goes round at the ends, and a longer one stops there.
fn moved(index: usize, by: isize, count: usize) -> usize {
    let (target, count) = (index as isize + by, count.max(1) as isize);
    (if by.abs() == 1 { target.rem_euclid(count) } else { target.clamp(0, count - 1) }) as usize
}

//! What can be open on top of the lesson. Each takes an input, and asks the app for an outcome.

mod browser;
mod editor;
mod exporting;
mod go_to;
mod help;
mod practising;
mod reading;
mod settings;
mod table;

pub use practising::Practising;

use self::browser::Browser;
use self::editor::{Editor, Tab};
use self::exporting::Exporting;
use self::go_to::GoTo;
use self::settings::Settings;
use self::table::Table;
use super::keys::{self, Action, Binding, Dialog};
use super::page::Page;
use super::travel::Direction;
use super::update::{Beneath, Input, Outcome};
use crate::input::{Problem, refuse};
use crate::lesson::{Rivals, Swaps};
use crate::practice::random_seed;

pub enum Mode {
    Help,
    GoTo(GoTo),
    Editor(Box<Editor>),
    Browser(Browser),
    Settings(Box<Settings>),
    Export(Exporting),
    Ties(Box<Rivals>),
    Practice(Box<Practising>),
    Table(Box<Table>),
    Swap(Box<Swaps>),
    Reading,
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
            Dialog::Practice => Mode::Practice(Box::new(Practising::on(lesson, random_seed())?)),
            Dialog::Table => Mode::Table(Box::new(Table::new(lesson)?)),
            Dialog::Caption => Mode::Reading,
            Dialog::Swap => match &lesson.encoder {
                Some(encoder) => Mode::Swap(Box::new(Swaps::new(encoder.clone()))),
                None => return refuse("this lesson has no tree of its own"),
            },
            Dialog::Ties => match lesson.encoder.as_deref().filter(|encoder| encoder.weighted).map(Rivals::new) {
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
            Mode::Table(table) => table.keys(),
            Mode::Swap(_) => keys::SWAP,
            Mode::Reading => keys::READING,
            Mode::Practice(practising) => practising.keys(),
        }
    }

    pub fn update(&mut self, input: Input<'_>, beneath: Beneath<'_>) -> Result<Outcome, Problem> {
        match self {
            Mode::Help | Mode::Ties(_) | Mode::Reading => Ok(Outcome::Stay),
            Mode::Table(table) => table.update(input, beneath.lesson),
            Mode::Swap(swaps) => {
                match input {
                    Input::Action(Action::Across(by)) => swaps.move_cursor(by),
                    Input::Action(Action::Confirm) => swaps.pick(),
                    Input::Action(Action::Undo) => swaps.undo(),
                    Input::Clicked(node) => swaps.click(node),
                    _ => {}
                }
                Ok(Outcome::Moved(Direction::Forward))
            }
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
            Mode::Table(table) => table.page(beneath.lesson),
            Mode::Swap(swaps) => Page::new("Swap two leaves", swaps.scene(), self.keys()),
            Mode::Reading => reading::page(beneath),
        }
    }
}

//! The dialogs that can be open on top of the lesson. Each handles an input, and returns an outcome for
//! the app.

mod browser;
mod editor;
mod exporting;
mod go_to;
mod help;
mod practising;
mod reading;
mod settings;
mod table;

use std::sync::Arc;

pub use practising::Practising;

use self::browser::Browser;
use self::editor::{Editor, Tab};
use self::exporting::Exporting;
use self::go_to::GoTo;
use self::settings::Settings;
use self::table::TableDialog;
use super::keys::{self, Action, Binding, Dialog};
use super::page::Page;
use super::travel::Direction;
use super::update::{Context, Outcome, UserInput};
use crate::lesson::{LeafSwaps, TieComparison};
use crate::practice::{WordList, random_seed};
use crate::ui::error::{AppError, refuse};

pub enum Mode {
    Help,
    GoTo(GoTo),
    Editor(Box<Editor>),
    Browser(Browser),
    Settings(Box<Settings>),
    Export(Exporting),
    Ties(Box<TieComparison>),
    Practice(Box<Practising>),
    Table(Box<TableDialog>),
    Swap(Box<LeafSwaps>),
    Reading,
}

impl Mode {
    pub fn open(dialog: Dialog, context: Context<'_>) -> Result<Mode, AppError> {
        let lesson = context.lesson;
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
            Dialog::Practice => Mode::Practice(Box::new(Practising::on(
                lesson,
                WordList::default(),
                random_seed(),
            )?)),
            Dialog::Table => Mode::Table(Box::new(TableDialog::new(lesson)?)),
            Dialog::Caption => Mode::Reading,
            Dialog::Swap => match lesson.kind.encoder() {
                Some(encoder) => Mode::Swap(Box::new(LeafSwaps::new(encoder.clone()))),
                None => return refuse("this lesson has no tree of its own"),
            },
            Dialog::Ties => {
                match lesson
                    .kind
                    .encoder()
                    .map(Arc::as_ref)
                    .filter(|encoder| encoder.input.origin.has_real_weights())
                    .map(TieComparison::new)
                {
                    Some(Some(rivals)) => Mode::Ties(Box::new(rivals)),
                    Some(None) => return refuse("every rule for ties gives this same tree"),
                    None => return refuse("this lesson builds no tree, so it has no ties"),
                }
            }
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

    pub fn update(
        &mut self,
        input: UserInput<'_>,
        context: Context<'_>,
    ) -> Result<Outcome, AppError> {
        match self {
            Mode::Help | Mode::Ties(_) | Mode::Reading => Ok(Outcome::Stay),
            Mode::Table(table) => table.update(input, context.lesson),
            Mode::Swap(swaps) => {
                match input {
                    UserInput::Action(Action::Across(by)) => swaps.move_cursor(by),
                    UserInput::Action(Action::Confirm) => swaps.pick(),
                    UserInput::Action(Action::Undo) => swaps.undo(),
                    UserInput::Clicked(node) => swaps.click(node),
                    _ => {}
                }
                Ok(Outcome::Moved(Direction::Forward))
            }
            Mode::GoTo(go_to) => go_to.update(input, context),
            Mode::Editor(editor) => editor.update(input, context.lesson),
            Mode::Browser(browser) => browser.update(input, context.lesson),
            Mode::Settings(settings) => Ok(settings.update(input, context)),
            Mode::Export(exporting) => exporting.update(input, context),
            Mode::Practice(practising) => practising.update(input, context.lesson),
        }
    }

    pub fn page<'a>(&'a self, context: Context<'a>) -> Page<'a> {
        match self {
            Mode::Help => help::page(),
            Mode::GoTo(go_to) => go_to.page(context),
            Mode::Editor(editor) => editor.page(context.lesson),
            Mode::Browser(browser) => browser.page(context.lesson.request.charset),
            Mode::Settings(settings) => settings.page(context),
            Mode::Export(exporting) => exporting.page(context),
            Mode::Ties(rivals) => Page::new("Two rules for ties", rivals.scene(), self.keys()),
            Mode::Practice(practising) => practising.page(),
            Mode::Table(table) => table.page(context.lesson),
            Mode::Swap(swaps) => Page::new("Swap two leaves", swaps.scene(), self.keys()),
            Mode::Reading => reading::page(context),
        }
    }
}

//! The dialogs that can be open on top of the lesson. Each handles an input, and returns an
//! outcome for the app.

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
use self::editor::{Editor, EditorTab};
use self::exporting::Exporting;
use self::go_to::GoTo;
use self::settings::Settings;
use self::table::TableDialog;
use super::error::AppError;
use super::keys::{self, Action, Binding, Dialog};
use super::page::Page;
use super::travel::Direction;
use super::update::{Context, Outcome, UserInput};
use crate::lesson::{LeafSwaps, Lesson, TieComparison};
use crate::practice::WordList;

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
        Ok(match dialog {
            Dialog::Help => Mode::Help,
            Dialog::GoTo => Mode::GoTo(GoTo::default()),
            Dialog::Text => Mode::editor(EditorTab::of(&lesson.request), lesson),
            Dialog::Codes => Mode::editor(EditorTab::of_codes(&lesson.request), lesson),
            Dialog::Bits => Mode::editor(EditorTab::Bits, lesson),
            Dialog::Browser => Mode::Browser(Browser::new(lesson, context.host)),
            Dialog::Settings => Mode::Settings(Box::new(Settings::new(lesson))),
            Dialog::Export => Mode::Export(Exporting::default()),
            Dialog::Practice => {
                let seed = context.host.random_seed();
                Mode::Practice(Box::new(Practising::on(lesson, WordList::default(), seed)?))
            }
            Dialog::Table => Mode::Table(Box::new(TableDialog::new(lesson, context.place)?)),
            Dialog::Caption => Mode::Reading,
            Dialog::Swap => {
                let encoder = lesson.kind.encoder().ok_or(AppError::NoLeavesToSwap)?;
                Mode::Swap(Box::new(LeafSwaps::new(encoder.clone())))
            }
            Dialog::Ties => Mode::Ties(Box::new(compare_ties(lesson)?)),
        })
    }

    fn editor(tab: EditorTab, lesson: &Lesson) -> Mode {
        Mode::Editor(Box::new(Editor::new(tab, lesson)))
    }

    pub fn keys(&self) -> &'static [Binding] {
        match self {
            Mode::Help => keys::HELP,
            Mode::GoTo(_) => keys::GO_TO,
            Mode::Editor(editor) => editor.keys(),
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
            Mode::Swap(swaps) => Ok(update_swaps(swaps, input)),
            Mode::GoTo(go_to) => go_to.update(input, context),
            Mode::Editor(editor) => editor.update(input, context.lesson),
            Mode::Browser(browser) => browser.update(input, context),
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
            Mode::Browser(browser) => browser.page(context),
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

fn compare_ties(lesson: &Lesson) -> Result<TieComparison, AppError> {
    match lesson.kind.encoder() {
        Some(encoder) if encoder.input.origin.has_real_weights() => {
            TieComparison::new(encoder).ok_or(AppError::TieRulesAgree)
        }
        _ => Err(AppError::NoTreeForTies),
    }
}

fn update_swaps(swaps: &mut LeafSwaps, input: UserInput<'_>) -> Outcome {
    match input {
        UserInput::Action(Action::Across(by)) => swaps.move_cursor(by),
        UserInput::Action(Action::Confirm) => swaps.pick(),
        UserInput::Action(Action::Undo) => swaps.undo(),
        UserInput::Clicked(node) => swaps.click(node),
        _ => {}
    }
    Outcome::Moved(Direction::Forward)
}

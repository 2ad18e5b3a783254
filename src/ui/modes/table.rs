//! The table: its keys, and the line for finding a symbol or a phrase.

use crate::lesson::{EncodingTable, Lesson, Pane};
use crate::ui::error::{AppError, refuse};
use crate::ui::field::TextField;
use crate::ui::keys::{self, Action, Binding};
use crate::ui::page::{Page, Prompt};
use crate::ui::update::{Outcome, UserInput};

pub struct TableDialog {
    encoding: EncodingTable,
    sought: TextField,
    is_finding: bool,
}

impl TableDialog {
    pub fn new(lesson: &Lesson) -> Result<TableDialog, AppError> {
        Ok(TableDialog {
            encoding: EncodingTable::of(&lesson.kind)?,
            sought: TextField::default(),
            is_finding: false,
        })
    }

    pub fn keys(&self) -> &'static [Binding] {
        match self.encoding.pane {
            _ if self.is_finding => keys::FINDING,
            Pane::Symbols => keys::TABLE,
            Pane::Text => keys::TABLE_TEXT,
        }
    }

    pub fn update(&mut self, input: UserInput<'_>, lesson: &Lesson) -> Result<Outcome, AppError> {
        match input {
            UserInput::Typed(event) if self.is_finding => {
                self.sought.edit(event);
                self.encoding.find(self.sought.text(), false);
            }
            UserInput::Action(Action::Confirm) if self.is_finding => self.is_finding = false,
            UserInput::Action(Action::Confirm) => {
                let place = lesson.place_of(self.encoding.chosen());
                return place.map_or_else(
                    || refuse("no step of this lesson picks out that leaf"),
                    |place| Ok(Outcome::Go(place)),
                );
            }
            UserInput::Action(Action::Find) => {
                (self.is_finding, self.sought) = (true, TextField::default())
            }
            UserInput::Action(Action::Another) => self.encoding.find(self.sought.text(), true),
            UserInput::Action(Action::Down(by)) => self.encoding.scroll(by),
            UserInput::Action(action @ (Action::First | Action::Last)) => {
                self.encoding.jump(action == Action::Last)
            }
            UserInput::Action(Action::Switch(_)) => self.encoding.switch_pane(),
            UserInput::Action(Action::Sort { reverse }) => self.encoding.sort(reverse),
            _ => {}
        }
        Ok(Outcome::Stay)
    }

    pub fn page(&self, lesson: &Lesson) -> Page<'_> {
        let prompt = Prompt {
            placeholder: "a symbol, or some of the text".into(),
            ..Prompt::new("find", &self.sought)
        };
        let again = !self.is_finding && !self.sought.text().is_empty();
        Page {
            title: lesson.short_title(),
            prompts: Vec::from_iter(self.is_finding.then_some(prompt)),
            offers: Vec::from_iter(again.then(|| (Action::Another, "find the next".into()))),
            ..Page::new("Table", self.encoding.scene(), self.keys())
        }
    }
}

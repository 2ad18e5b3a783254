//! The table: its keys, and the line for finding a symbol or a phrase.

use crate::lesson::{EncodingTable, Lesson, Pane};
use crate::ui::error::AppError;
use crate::ui::field::TextField;
use crate::ui::keys::{self, Action, Binding};
use crate::ui::page::{Offer, Page, Prompt};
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
        if self.is_finding {
            return keys::FINDING;
        }
        match self.encoding.pane {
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
                return place.map(Outcome::Go).ok_or(AppError::NoStepShowsLeaf);
            }
            UserInput::Action(Action::Find) => {
                self.is_finding = true;
                self.sought = TextField::default();
            }
            UserInput::Action(Action::Another) => self.encoding.find(self.sought.text(), true),
            UserInput::Action(Action::Down(by)) => self.encoding.scroll(by),
            UserInput::Action(end @ (Action::First | Action::Last)) => {
                self.encoding.jump(end == Action::Last)
            }
            UserInput::Action(Action::Switch(_)) => self.encoding.switch_pane(),
            UserInput::Action(Action::Sort { reverse }) => self.encoding.sort(reverse),
            _ => {}
        }
        Ok(Outcome::Stay)
    }

    pub fn page(&self, lesson: &Lesson) -> Page<'_> {
        let mut page = Page::new("Table", self.encoding.scene(), self.keys());
        page.title = lesson.short_title();
        if self.is_finding {
            page.prompts.push(Prompt {
                placeholder: "a symbol, or some of the text".into(),
                ..Prompt::new("find", &self.sought)
            });
        } else if !self.sought.text().is_empty() {
            page.offers
                .push(Offer::new(Action::Another, "find the next"));
        }
        page
    }
}

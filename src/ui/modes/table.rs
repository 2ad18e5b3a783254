//! The table: its keys, and the line for finding a symbol or a phrase.

use crate::lesson::{EncodingTable, Lesson, Pane, Place};
use crate::scene::Invitation;
use crate::ui::error::AppError;
use crate::ui::field::TextField;
use crate::ui::keys::{self, Action, Binding};
use crate::ui::page::{Offer, Page, Prompt, Tabs};
use crate::ui::update::{Outcome, UserInput};
use crate::words::Choice;

pub struct TableDialog {
    encoding: EncodingTable,
    sought: TextField,
    is_finding: bool,
}

impl TableDialog {
    /// At the step that shows the cost map, it opens on that.
    pub fn new(lesson: &Lesson, place: Place) -> Result<TableDialog, AppError> {
        let mut encoding = EncodingTable::of(&lesson.kind)?;
        if lesson.scene(place).invitation == Some(Invitation::ExploreCosts) {
            encoding.show(Pane::Costs);
        }
        Ok(TableDialog {
            encoding,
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
            Pane::Costs => keys::COST_MAP,
        }
    }

    pub fn update(&mut self, input: UserInput<'_>, lesson: &Lesson) -> Result<Outcome, AppError> {
        match input {
            UserInput::Typed(event) if self.is_finding => {
                self.sought.edit(event);
                self.encoding.find(self.sought.text(), false);
            }
            UserInput::Action(Action::Confirm) if self.is_finding => self.is_finding = false,
            UserInput::Action(Action::Confirm) if self.encoding.pane == Pane::Costs => {
                let tour = lesson.tour_from(self.encoding.map.cursor());
                if tour.is_empty() {
                    return Err(AppError::NoStepShowsText);
                }
                return Ok(Outcome::Tour(tour));
            }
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
            UserInput::Action(Action::Across(by)) => self.encoding.move_across(by),
            UserInput::Action(Action::Switch(by)) => {
                self.encoding.show(self.encoding.pane.turned(by))
            }
            UserInput::Action(Action::Choose(tab)) => {
                self.encoding
                    .show(Pane::values().nth(tab).unwrap_or(Pane::Symbols));
            }
            UserInput::Action(Action::Sort { reverse }) => self.encoding.sort(reverse),
            _ => {}
        }
        Ok(Outcome::Stay)
    }

    pub fn page(&self, lesson: &Lesson) -> Page<'_> {
        let tabs = Tabs {
            names: Pane::values().map(Pane::meaning).collect(),
            current: self.encoding.pane as usize,
            in_order: false,
        };
        let mut page = Page::with_tabs(tabs, self.encoding.scene(), self.keys());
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

//! A line of text that the user types or pastes into.

use crossterm::event::Event;
use tui_input::backend::crossterm::to_input_request;
use tui_input::{Input, InputRequest};

use crate::picture::{Charset, Line, Role, tape};

#[derive(Debug, Default)]
pub struct TextField {
    input: Input,
    /// The text that the field opened with is selected: typing replaces it, and moving keeps it.
    selected: bool,
}

impl TextField {
    pub fn selecting(text: String) -> TextField {
        TextField {
            selected: !text.is_empty(),
            input: Input::new(text),
        }
    }

    pub fn text(&self) -> &str {
        self.input.value()
    }

    /// Takes a key or a paste.
    pub fn edit(&mut self, event: &Event) {
        match (event, to_input_request(event)) {
            (Event::Paste(text), _) => self.insert(&text.replace("\r\n", "\n").replace('\r', "\n")),
            (_, Some(InputRequest::InsertChar(c))) => self.insert(c.encode_utf8(&mut [0; 4])),
            (_, Some(request)) => {
                self.selected = false;
                self.input.handle(request);
            }
            (_, None) => {}
        }
    }

    pub fn insert(&mut self, text: &str) {
        if std::mem::take(&mut self.selected) {
            self.input.reset();
        }
        let (cursor, mut value) = (self.input.cursor(), self.text().to_owned());
        value.insert_str(
            value
                .char_indices()
                .nth(cursor)
                .map_or(value.len(), |(at, _)| at),
            text,
        );
        self.input = Input::new(value).with_cursor(cursor + text.chars().count());
    }

    /// The part around the cursor.
    pub fn line(&self, width: i32, has_cursor: bool, charset: Charset) -> Line {
        let chars: Vec<_> = self.text().chars().chain([' ']).collect();
        tape(width, chars.len(), self.input.cursor(), |index| {
            let lit = if self.selected {
                index + 1 < chars.len()
            } else {
                index == self.input.cursor()
            };
            let label = if chars[index] == ' ' {
                " ".into()
            } else {
                charset.label(chars[index])
            };
            Line::of(
                if lit && has_cursor {
                    Role::Active
                } else {
                    Role::Strong
                },
                label,
            )
        })
    }
}

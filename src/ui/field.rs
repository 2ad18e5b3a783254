//! A line of text that the user types or pastes into.

use tui_input::{Input, InputRequest};

use super::event::{Event, KeyCode, KeyPress, Modifiers};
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
        match event {
            Event::Paste(text) => self.insert(&text.replace("\r\n", "\n").replace('\r', "\n")),
            Event::Key(key) => self.press(*key),
            _ => {}
        }
    }

    fn press(&mut self, key: KeyPress) {
        match editing_request(key) {
            Some(InputRequest::InsertChar(c)) => self.insert(&c.to_string()),
            Some(request) => {
                self.selected = false;
                self.input.handle(request);
            }
            None => {}
        }
    }

    pub fn insert(&mut self, text: &str) {
        if self.selected {
            self.selected = false;
            self.input.reset();
        }
        // The cursor counts characters, and a string is indexed by bytes.
        let cursor = self.input.cursor();
        let mut value = self.text().to_owned();
        let offset = match value.char_indices().nth(cursor) {
            Some((offset, _)) => offset,
            None => value.len(),
        };
        value.insert_str(offset, text);
        self.input = Input::new(value).with_cursor(cursor + text.chars().count());
    }

    /// The part around the cursor.
    pub fn line(&self, width: i32, has_cursor: bool, charset: Charset) -> Line {
        let mut chars: Vec<char> = self.text().chars().collect();
        let length = chars.len();
        // The cursor can stand after the last character.
        chars.push(' ');
        tape(width, chars.len(), self.input.cursor(), |index| {
            let is_lit = has_cursor && self.is_lit(index, length);
            let role = if is_lit { Role::Active } else { Role::Strong };
            Line::of(role, typed_label(chars[index], charset))
        })
    }

    /// Whether a character is selected or under the cursor, in a text of `length` characters.
    fn is_lit(&self, index: usize, length: usize) -> bool {
        if self.selected {
            index < length
        } else {
            index == self.input.cursor()
        }
    }
}

/// A space needs no sign in running text.
fn typed_label(c: char, charset: Charset) -> String {
    if c == ' ' {
        " ".into()
    } else {
        charset.label(c)
    }
}

/// The usual editing keys, with those of a shell's command line.
fn editing_request(key: KeyPress) -> Option<InputRequest> {
    use KeyCode::{Backspace, Char, Delete, End, Home, Left, Right};

    let request = match (key.modifiers, key.code) {
        (Modifiers::NONE | Modifiers::SHIFT | Modifiers::ALT_GR, Char(c)) => {
            InputRequest::InsertChar(c)
        }
        (Modifiers::NONE, Left) | (Modifiers::CONTROL, Char('b')) => InputRequest::GoToPrevChar,
        (Modifiers::NONE, Right) | (Modifiers::CONTROL, Char('f')) => InputRequest::GoToNextChar,
        (Modifiers::CONTROL, Left) | (Modifiers::META, Char('b')) => InputRequest::GoToPrevWord,
        (Modifiers::CONTROL, Right) | (Modifiers::META, Char('f')) => InputRequest::GoToNextWord,
        (Modifiers::NONE, Home) | (Modifiers::CONTROL, Char('a')) => InputRequest::GoToStart,
        (Modifiers::NONE, End) | (Modifiers::CONTROL, Char('e')) => InputRequest::GoToEnd,
        (Modifiers::NONE, Backspace) | (Modifiers::CONTROL, Char('h')) => {
            InputRequest::DeletePrevChar
        }
        (Modifiers::NONE, Delete) => InputRequest::DeleteNextChar,
        (Modifiers::ALT | Modifiers::META, Backspace)
        | (Modifiers::CONTROL, Char('w'))
        | (Modifiers::META, Char('d')) => InputRequest::DeletePrevWord,
        (Modifiers::CONTROL, Delete) => InputRequest::DeleteNextWord,
        (Modifiers::CONTROL, Char('u')) => InputRequest::DeleteLine,
        (Modifiers::CONTROL, Char('k')) => InputRequest::DeleteTillEnd,
        (Modifiers::CONTROL, Char('y')) => InputRequest::Yank,
        _ => return None,
    };
    Some(request)
}

//! One row of a key table: some keys, what they do, and how the footer and the help show them.

use super::action::Action;
use crate::ui::event::{KeyCode, KeyPress};

/// Keys, each with what it does.
pub type BoundKeys = &'static [(KeyPress, Action)];

pub struct Binding {
    /// Names the keys. It is empty for keys that are never mentioned.
    pub label: &'static str,
    pub keys: BoundKeys,
    pub footer: Footer,
    /// Its line in the help, and the section that has it.
    pub help: Option<(HelpSection, &'static str)>,
}

#[derive(Clone, Copy)]
pub enum Footer {
    None,
    Word(&'static str),
    /// Shown only if there is room.
    Spare(&'static str),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum HelpSection {
    Moving,
    OwnWork,
    CloserLook,
    Rest,
}

impl HelpSection {
    pub fn title(self) -> &'static str {
        match self {
            HelpSection::Moving => "Moving about",
            HelpSection::OwnWork => "Your own work",
            HelpSection::CloserLook => "A closer look",
            HelpSection::Rest => "And",
        }
    }
}

/// Keys that a hint can name, and that are not yet in the footer or the help.
pub const fn bind(label: &'static str, keys: BoundKeys) -> Binding {
    Binding {
        label,
        keys,
        footer: Footer::None,
        help: None,
    }
}

/// Keys that work, and are never mentioned.
pub const fn unlisted(keys: BoundKeys) -> Binding {
    bind("", keys)
}

impl Binding {
    /// Shows the keys in the footer, with this word.
    pub const fn footer(mut self, word: &'static str) -> Binding {
        self.footer = Footer::Word(word);
        self
    }

    /// Shows the keys in the footer only if there is room.
    pub const fn spare(mut self, word: &'static str) -> Binding {
        self.footer = Footer::Spare(word);
        self
    }

    pub const fn help(mut self, section: HelpSection, line: &'static str) -> Binding {
        self.help = Some((section, line));
        self
    }

    pub fn does(&self, wanted: Action) -> bool {
        self.keys.iter().any(|&(_, action)| action == wanted)
    }
}

/// The key that types a character.
pub const fn key(c: char) -> KeyPress {
    KeyPress::bare(KeyCode::Char(c))
}

pub const fn bare(code: KeyCode) -> KeyPress {
    KeyPress::bare(code)
}

pub const fn ctrl(letter: char) -> KeyPress {
    KeyPress::control(letter)
}

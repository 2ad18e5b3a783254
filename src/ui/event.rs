//! What the user did, in terms that any host can report.

use crate::picture::Point;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// A key went down, or repeated because it is held.
    Key(KeyPress),
    Paste(String),
    /// The main button went down on this cell.
    Click(Point),
    WheelUp,
    WheelDown,
    /// The screen has a new size, which the app learns from the next buffer that it draws in.
    Resize,
}

impl From<KeyCode> for Event {
    fn from(code: KeyCode) -> Event {
        Event::Key(KeyPress::bare(code))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct KeyPress {
    pub code: KeyCode,
    pub modifiers: Modifiers,
}

impl KeyPress {
    /// The key with no modifier held.
    pub const fn bare(code: KeyCode) -> KeyPress {
        KeyPress {
            code,
            modifiers: Modifiers::NONE,
        }
    }

    pub const fn control(letter: char) -> KeyPress {
        KeyPress {
            code: KeyCode::Char(letter),
            modifiers: Modifiers::CONTROL,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeyCode {
    Char(char),
    Enter,
    Esc,
    Tab,
    /// Tab with Shift.
    BackTab,
    Backspace,
    Delete,
    Left,
    Right,
    Up,
    Down,
    Home,
    End,
    PageUp,
    PageDown,
    F1,
    /// A key that has no meaning here. Like any other, it clears a message and ends an animation.
    Other,
}

/// The modifier keys that are held.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Modifiers {
    pub shift: bool,
    pub control: bool,
    pub alt: bool,
    pub meta: bool,
}

impl Modifiers {
    pub const NONE: Modifiers = Modifiers {
        shift: false,
        control: false,
        alt: false,
        meta: false,
    };
    pub const SHIFT: Modifiers = Modifiers {
        shift: true,
        ..Modifiers::NONE
    };
    pub const CONTROL: Modifiers = Modifiers {
        control: true,
        ..Modifiers::NONE
    };
    pub const ALT: Modifiers = Modifiers {
        alt: true,
        ..Modifiers::NONE
    };
    pub const META: Modifiers = Modifiers {
        meta: true,
        ..Modifiers::NONE
    };
    /// Windows reports AltGr as Ctrl with Alt.
    pub const ALT_GR: Modifiers = Modifiers {
        alt: true,
        ..Modifiers::CONTROL
    };
}

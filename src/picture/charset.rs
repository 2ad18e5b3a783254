//! Which characters may be shown, and a visible label for each that may not.

use unicode_normalization::char::is_combining_mark;

use super::width::{columns, fuses};
use crate::words::is_unsafe;

/// Lit edges are drawn with `=` and `#`, so that they still stand out from the others.
const ASCII: [(&str, char); 17] = [
    ("←‹", '<'),
    ("→›▶»", '>'),
    ("↑▲", '^'),
    ("↓▼", 'v'),
    ("─−", '-'),
    ("━", '='),
    ("│", '|'),
    ("▁", '_'),
    ("÷", '/'),
    ("┌┐└┘┬┴┤╭╮╰╯✓", '+'),
    ("┃┏┓┗┛┳█■", '#'),
    ("░·", '.'),
    ("…", '~'),
    ("•", 'o'),
    ("●", '*'),
    ("×", 'x'),
    ("✗", '!'),
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Charset {
    #[default]
    Unicode,
    Ascii,
}

impl Charset {
    /// A character standing alone as a symbol.
    pub fn label(self, c: char) -> String {
        match (c, self) {
            (' ', Charset::Unicode) => "␣".into(),
            ('\n', Charset::Unicode) => "↵".into(),
            ('\t', Charset::Unicode) => "⇥".into(),
            (' ', Charset::Ascii) => "SP".into(),
            ('\n', Charset::Ascii) => "\\n".into(),
            ('\t', Charset::Ascii) => "\\t".into(),
            _ if c.is_ascii_graphic() => c.into(),
            (_, Charset::Ascii) | ('␣' | '↵' | '⇥', _) => escape(c),
            _ if is_unsafe(c) || is_unseen(c) => escape(c),
            _ if is_combining_mark(c) => format!("◌{c}"),
            _ if columns(c) == 0 => escape(c),
            _ => c.into(),
        }
    }

    /// Whether a character is safe to write to a terminal unchanged.
    pub fn keeps(self, c: char) -> bool {
        !is_unsafe(c) && (self == Charset::Unicode || c.is_ascii())
    }

    /// Running text, such as a file's name, with nothing in it that could act on a terminal.
    pub fn clean(self, text: &str) -> String {
        text.chars()
            .map(|c| {
                if self.keeps(c) {
                    c.into()
                } else {
                    self.label(c)
                }
            })
            .collect()
    }

    /// In ASCII mode, replaces each of the program's own signs and lines with one ASCII character.
    pub fn redraw(self, text: &str) -> String {
        let plain = |c: char| {
            ASCII
                .iter()
                .find(|entry| entry.0.contains(c))
                .map_or(c, |entry| entry.1)
        };
        if self == Charset::Ascii {
            text.chars().map(plain).collect()
        } else {
            text.into()
        }
    }

    /// Like `redraw`, for a sentence that may also contain the user's text.
    pub fn prose(self, text: &str) -> String {
        self.clean(&self.redraw(text))
    }
}

pub fn escape(c: char) -> String {
    if c.is_ascii() {
        format!("\\x{:02x}", c as u32)
    } else {
        format!("U+{:04X}", c as u32)
    }
}

/// Characters that show nothing, or that fuse with a neighbour.
fn is_unseen(c: char) -> bool {
    c.is_whitespace() || fuses(c) || matches!(c, '\u{e0000}'..='\u{e0fff}')
}

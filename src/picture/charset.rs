//! Which characters may be shown, and a visible label for each that may not.

use unicode_normalization::char::is_combining_mark;

use super::width::{columns, fuses};
use crate::words::is_unsafe;

/// The signs that each ASCII character stands in for.
///
/// Lit edges are drawn with `=` and `#`, so that they still stand out from the others.
const ASCII: [(&str, char); 17] = [
    ("←‹◀", '<'),
    ("→›▶»", '>'),
    ("↑▲", '^'),
    ("↓▼", 'v'),
    ("─−", '-'),
    ("━", '='),
    ("│", '|'),
    ("▁▂▃", '_'),
    ("÷", '/'),
    ("┌┐└┘┬┴├┤┼╭╮╰╯✓", '+'),
    ("┃┏┓┗┛┳▄▅▆▇█■", '#'),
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
            (_, Charset::Ascii) => escape(c),
            // These would be taken for the blanks that they stand for.
            ('␣' | '↵' | '⇥', _) => escape(c),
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
        let mut cleaned = String::new();
        for c in text.chars() {
            if self.keeps(c) {
                cleaned.push(c);
            } else {
                cleaned += &self.label(c);
            }
        }
        cleaned
    }

    /// In ASCII mode, replaces each of the program's own signs and lines with one ASCII character.
    pub fn redraw(self, text: &str) -> String {
        match self {
            Charset::Unicode => text.into(),
            Charset::Ascii => text.chars().map(ascii_stand_in).collect(),
        }
    }

    /// Like `redraw`, for a sentence that may also contain the user's text.
    pub fn prose(self, text: &str) -> String {
        self.clean(&self.redraw(text))
    }
}

/// Any character that is not one of the program's own signs is left as it is.
fn ascii_stand_in(c: char) -> char {
    for (signs, stand_in) in ASCII {
        if signs.contains(c) {
            return stand_in;
        }
    }
    c
}

/// `\x07` or `U+200B`
pub fn escape(c: char) -> String {
    if c.is_ascii() {
        format!("\\x{:02x}", c as u32)
    } else {
        format!("U+{:04X}", c as u32)
    }
}

/// Characters that show nothing, or that fuse with a neighbour.
fn is_unseen(c: char) -> bool {
    let is_tag_or_reserved = matches!(c, '\u{e0000}'..='\u{e0fff}');
    c.is_whitespace() || fuses(c) || is_tag_or_reserved
}

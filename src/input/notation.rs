//! The ways that courses write runs on paper: `3W1B2W`, `2AB3C` and `5 0 3 1`.

use std::io::{self, Write};

use super::symbol_named;
use crate::choice::Choice;
use crate::codec::Run;
use crate::problem::{Problem, quoted, refuse};
use crate::words::is_unsafe;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Notation {
    #[default]
    Counts,
    Short,
    Pairs,
}

impl Choice for Notation {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Notation::Counts, "counts", "every run has its count: 3W1B2W"),
        (Notation::Short, "short", "a count of 1 is left out: 2AB3C"),
        (Notation::Pairs, "pairs", "count and symbol, with spaces between: 5 0 3 1"),
    ];
}

impl Notation {
    /// Whether a text with this symbol could be read back.
    pub fn admit(self, symbol: &[u8]) -> Result<(), Problem> {
        match symbol {
            [digit @ b'0'..=b'9'] if self != Notation::Pairs => refuse(format!(
                "the text has the digit {}, which the {} notation cannot tell from a count: use --notation pairs",
                char::from(*digit),
                self.name()
            )),
            _ => Ok(()),
        }
    }

    /// Writes the runs on one line. A symbol that could not be seen, or could act on a terminal,
    /// is written as an escape.
    pub fn write<'a>(self, runs: impl Iterator<Item = Run<&'a [u8]>>, out: &mut dyn Write) -> io::Result<()> {
        for (index, Run { count, symbol }) in runs.enumerate() {
            let symbol = escaped(symbol, self);
            match self {
                Notation::Pairs => write!(out, "{}{count} {symbol}", if index == 0 { "" } else { " " }),
                Notation::Short if count == 1 => write!(out, "{symbol}"),
                Notation::Counts | Notation::Short => write!(out, "{count}{symbol}"),
            }?;
        }
        Ok(())
    }

    /// Each run's symbol comes as its bytes.
    pub fn parse(self, text: &str) -> Result<Vec<Run<Vec<u8>>>, Problem> {
        let mut runs = Vec::new();
        let mut rest = if self == Notation::Pairs { text.trim() } else { text };
        while !rest.is_empty() {
            let at =
                || format!("at character {}", text[..rest.as_ptr().addr() - text.as_ptr().addr()].chars().count() + 1);
            let (digits, after) = rest.split_at(rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len()));
            let count = match digits.parse() {
                _ if digits.is_empty() && self == Notation::Short => 1,
                Ok(count @ 1..) => count,
                Err(_) if !digits.is_empty() => {
                    return refuse(format!("{}: the count {} is too large", at(), quoted(digits)));
                }
                _ => {
                    let found =
                        quoted(&if digits.is_empty() { rest.chars().take(1).collect() } else { digits.to_owned() });
                    return refuse(format!(
                        "{}: expected a count of 1 or more, found {found}{}",
                        at(),
                        self.hint(digits.is_empty())
                    ));
                }
            };
            let Some((symbol, after)) = self.split_symbol(after) else {
                return refuse(format!("{}: expected one symbol after the count {digits}{}", at(), self.hint(false)));
            };
            runs.push(Run { count, symbol });
            rest = after;
        }
        Ok(runs)
    }

    fn hint(self, count_missing: bool) -> &'static str {
        match self {
            Notation::Counts if count_missing => " (--notation short lets a count of 1 be left out)",
            Notation::Counts | Notation::Short => " (a text with digits needs --notation pairs)",
            Notation::Pairs => "",
        }
    }

    fn split_symbol(self, text: &str) -> Option<(Vec<u8>, &str)> {
        if self != Notation::Pairs {
            return unescaped(text);
        }
        let text = text.strip_prefix(|c: char| c.is_ascii_whitespace())?.trim_ascii_start();
        let (word, after) = text.split_once(|c: char| c.is_ascii_whitespace()).unwrap_or((text, ""));
        let named = if word == "space" { symbol_named(word) } else { word.to_owned() };
        unescaped(&named).filter(|(_, left)| left.is_empty()).map(|(symbol, _)| (symbol, after.trim_ascii_start()))
    }
}

fn escaped(symbol: &[u8], notation: Notation) -> String {
    match str::from_utf8(symbol) {
        Ok(" ") if notation == Notation::Pairs => "space".into(),
        Ok("\n") => "\\n".into(),
        Ok("\t") => "\\t".into(),
        Ok("\\") => "\\\\".into(),
        Ok(text) if !text.contains(|c: char| is_unsafe(c) || c.is_whitespace() && c != ' ') => text.into(),
        Ok(text) if symbol.len() > 1 => text.escape_unicode().to_string(),
        _ => symbol.iter().map(|byte| format!("\\x{byte:02x}")).collect(),
    }
}

/// The first symbol of `text`, and what follows it.
fn unescaped(text: &str) -> Option<(Vec<u8>, &str)> {
    let first = text.chars().next()?;
    let escape = || match *text.as_bytes() {
        [b'\\', b'n', ..] => Some((vec![b'\n'], &text[2..])),
        [b'\\', b't', ..] => Some((vec![b'\t'], &text[2..])),
        [b'\\', b'\\', ..] => Some((vec![b'\\'], &text[2..])),
        [b'\\', b'x', ..] => Some((vec![u8::from_str_radix(text.get(2..4)?, 16).ok()?], &text[4..])),
        [b'\\', b'u', b'{', ..] => {
            let end = text.bytes().take(10).position(|byte| byte == b'}')?;
            Some((char::from_u32(u32::from_str_radix(&text[3..end], 16).ok()?)?.to_string().into(), &text[end + 1..]))
        }
        _ => None,
    };
    escape().or(Some((first.to_string().into(), &text[first.len_utf8()..])))
}

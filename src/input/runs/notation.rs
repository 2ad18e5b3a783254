//! The ways that courses write runs on paper: `3W1B2W`, `2AB3C`, `5 0 3 1`, `a3b2c`, `0,3,1` and `AB*5C`.

use std::io::{self, Write};

use super::error::{RunError, refuse};
use super::escapes::{escaped, unescaped};
use super::school::{Colours, Marker, read_flagged, read_rows};
use crate::codec::{MAX_RUN, Message, Run, SymbolId, Symbols, runs};
use crate::input::table::symbol_named;
use crate::words::{Choice, listed, quoted};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Notation {
    #[default]
    Counts,
    Short,
    Pairs,
    SymbolFirst,
    Rows,
    Flag,
}

impl Choice for Notation {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (
            Notation::Counts,
            "counts",
            "every run has its count: 3W1B2W",
        ),
        (Notation::Short, "short", "a count of 1 is left out: 2AB3C"),
        (
            Notation::Pairs,
            "pairs",
            "count and symbol, with spaces between: 5 0 3 1",
        ),
        (
            Notation::SymbolFirst,
            "symbol-first",
            "the count comes after its symbol, unless it is 1: a3b2c",
        ),
        (
            Notation::Rows,
            "rows",
            "each row of a two-colour picture as counts alone: 0,3,1",
        ),
        (
            Notation::Flag,
            "flag",
            "only runs that pay are marked: AB*5C",
        ),
    ];
}

impl Notation {
    /// Whether every run is a count and a symbol.
    pub fn is_paired(self) -> bool {
        !matches!(self, Notation::Rows | Notation::Flag)
    }

    /// Whether nothing stands between a count and the symbols round it.
    fn is_terse(self) -> bool {
        self.is_paired() && self != Notation::Pairs
    }

    fn count(self, count: usize) -> String {
        match self {
            Notation::Short | Notation::SymbolFirst if count == 1 => String::new(),
            Notation::Pairs => format!(" {count} "),
            _ => count.to_string(),
        }
    }

    fn symbol(self, symbol: &[u8]) -> String {
        if self == Notation::Pairs && symbol == b" " {
            "space".into()
        } else {
            escaped(symbol)
        }
    }

    /// One run in a paired notation.
    pub(super) fn pair(self, count: usize, symbol: &[u8]) -> String {
        let (count, symbol) = (self.count(count), self.symbol(symbol));
        if self == Notation::SymbolFirst {
            symbol + &count
        } else {
            count.trim_start().to_owned() + &symbol
        }
    }

    /// Refuses a symbol that would make this notation ambiguous.
    pub fn check_symbol(self, symbol: &[u8]) -> Result<(), RunError> {
        match symbol {
            [digit @ b'0'..=b'9'] if self.is_terse() => refuse(format!(
                "the text has the digit {}, which the {} notation cannot tell from a count: use --notation pairs",
                char::from(*digit),
                self.name()
            )),
            _ => Ok(()),
        }
    }

    /// Writes the runs of a paired notation on one line, split as the `rle` format splits them. A symbol that could not be
    /// seen, or could act on a terminal, is written as an escape.
    pub fn write(self, message: &Message, out: &mut dyn Write) -> io::Result<()> {
        match message.symbols() {
            Symbols::Narrow(ids) => {
                self.write_runs(runs(ids.iter().map(|&id| id.into()), MAX_RUN), message, out)
            }
            wide => self.write_runs(runs(wide.iter(), MAX_RUN), message, out),
        }
    }

    fn write_runs(
        self,
        runs: impl Iterator<Item = Run<SymbolId>>,
        message: &Message,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let symbol = |id| self.symbol(message.alphabet.spelling(SymbolId(id)));
        let counts: Vec<_> = (0..=MAX_RUN)
            .map(|count| Piece::new(self.count(count)))
            .collect();
        let symbols: Vec<_> = (0..=u16::MAX)
            .take(message.alphabet.size())
            .map(symbol)
            .map(Piece::new)
            .collect();

        // The first pair has no space before it.
        let (mut line, mut start) = (Vec::new(), usize::from(self == Notation::Pairs));
        for run in runs {
            let (count, symbol) = (&counts[run.count], &symbols[run.symbol.index()]);
            let (first, second) = if self == Notation::SymbolFirst {
                (symbol, count)
            } else {
                (count, symbol)
            };
            first.append_to(&mut line);
            second.append_to(&mut line);
            if line.len() >= Piece::WRITTEN_AT_ONCE {
                out.write_all(&line[std::mem::take(&mut start)..])?;
                line.clear();
            }
        }
        out.write_all(line.get(start..).unwrap_or_default())
    }

    /// Returns each run's count and its symbol's bytes. An error names any notation that could read the text.
    pub fn parse(self, text: &str) -> Result<Vec<Run<Vec<u8>>>, RunError> {
        self.read(text).or_else(|problem| {
            // Any text at all is sound in the flag notation, so that is named only if there is a marked run.
            let reads = |other: &Notation| {
                other.read(text).is_ok_and(|runs| {
                    *other != Notation::Flag || runs.iter().any(|run| run.count > 1)
                })
            };
            let readers = Notation::values().filter(reads);
            let names: Vec<_> = readers
                .map(|other| format!("--notation {}", other.name()))
                .collect();
            match names.len() {
                _ if self == Notation::Flag => Err(problem),
                0 if !self.is_terse() => Err(problem),
                0 => refuse(format!(
                    "{problem} (a text with digits needs --notation pairs)"
                )),
                count => refuse(format!(
                    "{problem} ({} reads this text)",
                    listed(names, count, count, "or")
                )),
            }
        })
    }

    /// A hint for a text that is ambiguous: courses differ on whether the 3 of `a3b2c` counts `a` or `b`.
    pub fn other_reading(self, text: &str) -> Option<&'static str> {
        let reads_both_ways = self == Notation::Short
            && text.contains(|c: char| c.is_ascii_digit())
            && Notation::SymbolFirst
                .read(text)
                .is_ok_and(|runs| Some(runs) != self.read(text).ok());
        reads_both_ways.then_some(
            "each count is taken for the symbol after it: if it belongs to the one before, use --notation symbol-first",
        )
    }

    fn read(self, text: &str) -> Result<Vec<Run<Vec<u8>>>, RunError> {
        match self {
            Notation::Rows => return read_rows(text, Colours::default()),
            Notation::Flag => return read_flagged(text, Marker::default()),
            _ => {}
        }
        let mut runs = Vec::new();
        let mut rest = if self == Notation::Pairs {
            text.trim()
        } else {
            text
        };
        while !rest.is_empty() {
            let at = || {
                format!(
                    "at character {}",
                    text[..rest.as_ptr().addr() - text.as_ptr().addr()]
                        .chars()
                        .count()
                        + 1
                )
            };
            let (run, after) = self
                .split_run(rest)
                .map_err(|problem| RunError::Data(format!("{}: {problem}", at())))?;
            runs.push(run);
            rest = after;
        }
        Ok(runs)
    }

    fn split_run(self, text: &str) -> Result<(Run<Vec<u8>>, &str), RunError> {
        if self == Notation::SymbolFirst {
            let symbol =
                unescaped(text).filter(|_| !text.starts_with(|c: char| c.is_ascii_digit()));
            let Some((symbol, after)) = symbol else {
                return refuse("expected a symbol, found a digit");
            };
            return self
                .split_count(after)
                .map(|(count, after)| (Run { count, symbol }, after));
        }
        let (count, after) = self.split_count(text)?;
        match self.split_symbol(after) {
            Some((symbol, after)) => Ok((Run { count, symbol }, after)),
            None => refuse(format!("expected one symbol after the count {count}")),
        }
    }

    fn split_count(self, text: &str) -> Result<(usize, &str), RunError> {
        let (digits, after) = text.split_at(
            text.find(|c: char| !c.is_ascii_digit())
                .unwrap_or(text.len()),
        );
        match digits.parse() {
            _ if digits.is_empty() && matches!(self, Notation::Short | Notation::SymbolFirst) => {
                Ok((1, after))
            }
            Ok(count @ 1..) => Ok((count, after)),
            Err(_) if !digits.is_empty() => {
                refuse(format!("the count {} is too large", quoted(digits)))
            }
            _ => {
                let found: String = text.chars().take(digits.len().max(1)).collect();
                refuse(format!(
                    "expected a count of 1 or more, found {}",
                    quoted(&found)
                ))
            }
        }
    }

    fn split_symbol(self, text: &str) -> Option<(Vec<u8>, &str)> {
        if self != Notation::Pairs {
            return unescaped(text);
        }
        let text = text
            .strip_prefix(|c: char| c.is_ascii_whitespace())?
            .trim_ascii_start();
        let (word, after) = text
            .split_once(|c: char| c.is_ascii_whitespace())
            .unwrap_or((text, ""));
        let named = if word == "space" {
            symbol_named(word)
        } else {
            word.to_owned()
        };
        unescaped(&named)
            .filter(|(_, left)| left.is_empty())
            .map(|(symbol, _)| (symbol, after.trim_ascii_start()))
    }
}

/// The text of a count or a symbol, padded to a fixed size for quick copying.
struct Piece {
    padded: Vec<u8>,
    length: usize,
}

impl Piece {
    const SHORT: usize = 8;
    const WRITTEN_AT_ONCE: usize = 1 << 18;

    fn new(text: String) -> Piece {
        Piece {
            length: text.len(),
            padded: [text.as_bytes(), &[0; Piece::SHORT]].concat(),
        }
    }

    /// Copying a fixed size compiles to one instruction, while a variable size calls `memcpy`.
    #[inline]
    fn append_to(&self, line: &mut Vec<u8>) {
        let end = line.len() + self.length;
        match self.length {
            ..=Piece::SHORT => line.extend_from_slice(&self.padded[..Piece::SHORT]),
            _ => line.extend_from_slice(&self.padded),
        }
        line.truncate(end);
    }
}

//! Reading runs from paper.

use super::error::{RunError, RunMistake};
use super::escapes::unescaped;
use super::notation::{Notation, SPACE_NAME};
use super::signs::{Colours, Marker};
use crate::codec::Run;
use crate::words::{Choice, Flags};

/// A count, and its symbol's bytes.
pub type SpelledRun = Run<Vec<u8>>;

impl Notation {
    /// An error names any other notation that could read the text.
    pub fn parse(self, text: &str) -> Result<Vec<SpelledRun>, RunError> {
        self.read(text)
            .map_err(|error| self.with_advice(error, text))
    }

    fn with_advice(self, error: RunError, text: &str) -> RunError {
        if self == Notation::Flag {
            return error;
        }
        let others: Vec<Notation> = Notation::values()
            .filter(|other| other.suits(text))
            .collect();
        if !others.is_empty() {
            RunError::OthersCanRead {
                cause: Box::new(error),
                others,
            }
        } else if self.is_terse() {
            RunError::MayHaveDigits {
                cause: Box::new(error),
            }
        } else {
            error
        }
    }

    /// Any text at all is sound in the flag notation, so that suits only one with a marked run.
    fn suits(self, text: &str) -> bool {
        let Ok(runs) = self.read(text) else {
            return false;
        };
        self != Notation::Flag || runs.iter().any(|run| run.count > 1)
    }

    /// A hint for a text that is ambiguous: courses differ on whether the 3 of `a3b2c` counts `a`
    /// or `b`.
    pub fn other_reading(self, text: &str) -> Option<String> {
        if self != Notation::Short || !text.contains(is_digit) {
            return None;
        }
        let other = Notation::SymbolFirst.read(text).ok()?;
        if self.read(text).is_ok_and(|own| own == other) {
            return None;
        }
        Some(format!(
            "each count is taken for the symbol after it: if it belongs to the one before, use {}",
            Notation::SymbolFirst.as_option(&Flags)
        ))
    }

    fn read(self, text: &str) -> Result<Vec<SpelledRun>, RunError> {
        match self {
            Notation::Rows => read_rows(text, Colours::default()),
            Notation::Flag => read_flagged(text, Marker::default()),
            Notation::Pairs => self.read_pairs(text.trim_end(), text.trim()),
            Notation::Counts | Notation::Short | Notation::SymbolFirst => {
                self.read_pairs(text, text)
            }
        }
    }

    /// Reads `rest`, which is the end of `text`.
    fn read_pairs(self, text: &str, mut rest: &str) -> Result<Vec<SpelledRun>, RunError> {
        let mut runs = Vec::new();
        while !rest.is_empty() {
            let (run, after) = self
                .split_pair(rest)
                .map_err(|mistake| bad_run(text, rest, mistake))?;
            runs.push(run);
            rest = after;
        }
        Ok(runs)
    }

    /// The first run of `text`, and what follows it.
    fn split_pair(self, text: &str) -> Result<(SpelledRun, &str), RunMistake> {
        if self == Notation::SymbolFirst {
            let (symbol, after) = match unescaped(text) {
                Some(split) if !text.starts_with(is_digit) => split,
                _ => return Err(RunMistake::DigitForSymbol),
            };
            let (count, after) = self.split_count(after)?;
            return Ok((Run { count, symbol }, after));
        }
        let (count, after) = self.split_count(text)?;
        let split = if self == Notation::Pairs {
            split_word(after)
        } else {
            unescaped(after)
        };
        let (symbol, after) = split.ok_or(RunMistake::NoSymbol { count })?;
        Ok((Run { count, symbol }, after))
    }

    fn split_count(self, text: &str) -> Result<(usize, &str), RunMistake> {
        let (digits, after) = split_digits(text);
        if digits.is_empty() {
            if self.omits_count_of_one() {
                return Ok((1, after));
            }
            let found = text.chars().take(1).collect();
            return Err(RunMistake::NoCount { found });
        }
        match digits.parse() {
            Ok(0) => Err(RunMistake::NoCount {
                found: digits.into(),
            }),
            Ok(count) => Ok((count, after)),
            Err(_) => Err(RunMistake::CountTooLarge {
                digits: digits.into(),
            }),
        }
    }
}

/// The error for the run at the start of `rest`, which is the end of `text`.
fn bad_run(text: &str, rest: &str, mistake: RunMistake) -> RunError {
    let before = &text[..text.len() - rest.len()];
    RunError::BadRun {
        character: before.chars().count() + 1,
        mistake,
    }
}

fn is_digit(c: char) -> bool {
    c.is_ascii_digit()
}

fn is_space(c: char) -> bool {
    c.is_ascii_whitespace()
}

/// The digits that `text` starts with, and what follows them.
fn split_digits(text: &str) -> (&str, &str) {
    let after = text.trim_start_matches(is_digit);
    text.split_at(text.len() - after.len())
}

/// A symbol with spaces round it, and what follows those.
fn split_word(text: &str) -> Option<(Vec<u8>, &str)> {
    let text = text.strip_prefix(is_space)?.trim_ascii_start();
    let (word, after) = text.split_once(is_space).unwrap_or((text, ""));
    let word = if word == SPACE_NAME { " " } else { word };
    let (symbol, left_over) = unescaped(word)?;
    left_over
        .is_empty()
        .then_some((symbol, after.trim_ascii_start()))
}

pub fn read_flagged(text: &str, marker: Marker) -> Result<Vec<SpelledRun>, RunError> {
    let mut runs = Vec::new();
    let mut rest = text;
    while !rest.is_empty() {
        let (run, after) =
            split_flagged(rest, marker).map_err(|mistake| bad_run(text, rest, mistake))?;
        runs.push(run);
        rest = after;
    }
    Ok(runs)
}

/// The marked run or the bare symbol that `text` starts with, and what follows it.
fn split_flagged(text: &str, Marker(marker): Marker) -> Result<(SpelledRun, &str), RunMistake> {
    let mut count = 1;
    let mut rest = text;
    if let Some(marked) = text.strip_prefix(marker) {
        let (digits, after) = split_digits(marked);
        count = match digits.parse() {
            Ok(count @ 1..) => count,
            _ => return Err(RunMistake::NoCountAfterMarker { marker }),
        };
        rest = after.strip_prefix(':').unwrap_or(after);
    }
    let (symbol, after) = unescaped(rest).ok_or(RunMistake::NoSymbol { count })?;
    Ok((Run { count, symbol }, after))
}

/// Each row ends in a run of one line end.
pub fn read_rows(text: &str, Colours(colours): Colours) -> Result<Vec<SpelledRun>, RunError> {
    let mut runs = Vec::new();
    for (row, counts) in (1..).zip(rows_of(text)) {
        let words = counts
            .split(|c: char| c == ',' || c.is_whitespace())
            .filter(|word| !word.is_empty());
        for (word, colour) in words.zip(colours.into_iter().cycle()) {
            let count = match word.parse() {
                // `parse` would take `+3` for 3.
                Ok(count) if !word.starts_with('+') => count,
                _ => {
                    return Err(RunError::BadRow {
                        row,
                        word: word.into(),
                    });
                }
            };
            let symbol = colour.to_string().into_bytes();
            runs.push(Run { count, symbol });
        }
        runs.push(Run {
            count: 1,
            symbol: b"\n".into(),
        });
    }
    Ok(runs)
}

/// A row is a line, or ends at a semicolon or a slash. Among commas, a space ends one too:
/// `2,2 0,3,1`.
fn rows_of(text: &str) -> Vec<String> {
    let mut rows = Vec::new();
    for line in text.split(['\n', ';', '/']) {
        if line.contains(',') {
            // A space beside a comma ends nothing.
            let pieces: Vec<&str> = line.split(',').map(str::trim).collect();
            rows.extend(pieces.join(",").split_whitespace().map(String::from));
        } else if !line.trim().is_empty() {
            rows.push(line.to_owned());
        }
    }
    rows
}

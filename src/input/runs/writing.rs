//! Writing runs on paper.

use std::io::{self, Write};

use super::error::RunError;
use super::escapes::escaped;
use super::notation::{Notation, SPACE_NAME};
use super::padded_text::PaddedText;
use super::signs::Marker;
use crate::codec::{MAX_RUN, Message, Run, SymbolId, Symbols, runs};

/// Output is gathered, and written when there are this many bytes.
pub(super) const WRITTEN_AT_ONCE: usize = 1 << 18;

impl Notation {
    /// Refuses a symbol that would make this notation ambiguous.
    pub fn check_symbol(self, symbol: &[u8]) -> Result<(), RunError> {
        match *symbol {
            [digit @ b'0'..=b'9'] if self.is_terse() => Err(RunError::DigitInText {
                digit: digit.into(),
                notation: self,
            }),
            _ => Ok(()),
        }
    }

    fn count(self, count: usize) -> String {
        if count == 1 && self.omits_count_of_one() {
            String::new()
        } else if self == Notation::Pairs {
            format!(" {count} ")
        } else {
            count.to_string()
        }
    }

    fn symbol(self, symbol: &[u8]) -> String {
        if self == Notation::Pairs && symbol == b" " {
            SPACE_NAME.into()
        } else {
            escaped(symbol)
        }
    }

    /// One run in a paired notation.
    pub(super) fn pair(self, count: usize, symbol: &[u8]) -> String {
        let count = self.count(count);
        let symbol = self.symbol(symbol);
        if self == Notation::SymbolFirst {
            symbol + &count
        } else {
            count.trim_start().to_owned() + &symbol
        }
    }

    /// Writes the runs of a paired notation on one line, split as the `rle` format splits them. A
    /// symbol that could not be seen, or could act on a terminal, is written as an escape.
    pub fn write(self, message: &Message, out: &mut dyn Write) -> io::Result<()> {
        // Symbols of one byte get a loop of their own, which is faster.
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
        let counts = self.count_texts();
        let symbols = self.symbol_texts(message);
        // The last pair may end past `WRITTEN_AT_ONCE`, and its padding further still.
        let longest = counts.iter().chain(&symbols).map(PaddedText::room).max();
        let mut line = vec![0; WRITTEN_AT_ONCE + 2 * longest.unwrap_or(0)];
        let mut end = 0;
        // The first pair has no space before it.
        let mut skipped = if self == Notation::Pairs { 1 } else { 0 };
        for run in runs {
            let count = &counts[run.count];
            let symbol = &symbols[run.symbol.index()];
            if self == Notation::SymbolFirst {
                end += symbol.copy_to(&mut line[end..]);
                end += count.copy_to(&mut line[end..]);
            } else {
                end += count.copy_to(&mut line[end..]);
                end += symbol.copy_to(&mut line[end..]);
            }
            if end >= WRITTEN_AT_ONCE {
                out.write_all(&line[skipped..end])?;
                end = 0;
                skipped = 0;
            }
        }
        out.write_all(line.get(skipped..end).unwrap_or_default())
    }

    /// The text of every count, ready to be copied.
    fn count_texts(self) -> Vec<PaddedText> {
        (0..=MAX_RUN)
            .map(|count| PaddedText::new(&self.count(count)))
            .collect()
    }

    /// The same for every symbol of the message's alphabet.
    pub(super) fn symbol_texts(self, message: &Message) -> Vec<PaddedText> {
        let mut texts = Vec::new();
        for id in (0..=u16::MAX).take(message.alphabet.size()) {
            let spelling = message.alphabet.spelling(SymbolId(id));
            texts.push(PaddedText::new(&self.symbol(spelling)));
        }
        texts
    }
}

impl Marker {
    /// One run in the flag notation. A colon keeps a digit apart from the count, and so a colon
    /// needs one too.
    pub(super) fn run(self, count: usize, symbol: &[u8]) -> String {
        let needs_colon = matches!(symbol, [b'0'..=b'9' | b':']);
        let colon = if needs_colon { ":" } else { "" };
        format!("{}{count}{colon}{}", self.0, escaped(symbol))
    }
}

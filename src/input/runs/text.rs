//! A text with the run-length code that its options call for, and how it is written in that code.

use std::collections::BTreeSet;

use super::error::RunError;
use super::escapes::escaped;
use super::notation::Notation;
use super::options::RunOptions;
use super::picture_rows::{RowWidths, guess_colours, separate_rows};
use super::signs::{Colours, Marker};
use crate::codec::{Letter, Message, RunCode, RunForm, RunScheme, StoredRun, SymbolKind};

const DEFAULT_COUNT_BITS: u8 = 8;

pub struct RunText {
    pub letters: Vec<Letter>,
    /// How many they are, without the line ends of a picture.
    pub symbols: u64,
    pub code: RunCode,
    pub notation: Notation,
    /// Whether the letters are bytes, and not characters.
    pub is_bytes: bool,
    /// For a picture: the first row that is not as wide as the top one, counted from 1.
    pub ragged_row: Option<usize>,
}

impl RunText {
    pub fn new(message: &Message, options: RunOptions) -> Result<RunText, RunError> {
        let notation = options.notation();
        let kind = message.alphabet.kind;
        let letters = letters_of(&message.bytes(), kind);
        let different = different_letters(message);
        let mut text = RunText {
            symbols: letters.len() as u64,
            letters,
            code: paired_code(options, &different),
            notation,
            is_bytes: kind == SymbolKind::Bytes,
            ragged_row: None,
        };
        match notation {
            Notation::Flag => {
                let marker = Letter::of(options.marker.unwrap_or_default().0);
                text.code.scheme = RunScheme::Flag { marker };
            }
            Notation::Rows => text.take_as_picture(different, options)?,
            Notation::Counts | Notation::Short | Notation::Pairs | Notation::SymbolFirst => {
                for letter in different {
                    notation.check_symbol(&text.spelling(letter))?;
                }
            }
        }
        Ok(text)
    }

    fn take_as_picture(
        &mut self,
        mut different: BTreeSet<Letter>,
        options: RunOptions,
    ) -> Result<(), RunError> {
        separate_rows(&mut self.letters, &mut different);
        let colours = match options.colours {
            Some(colours) => colours.letters(),
            None => guess_colours(&self.letters, &different),
        };
        if different.iter().any(|letter| !colours.contains(letter)) {
            return Err(RunError::NotTwoColours {
                symbols: different
                    .iter()
                    .map(|&letter| self.spelling(letter))
                    .collect(),
                are_colours_given: options.colours.is_some(),
            });
        }
        let widths = RowWidths::of(&self.letters);
        self.symbols = widths.total as u64;
        self.ragged_row = widths.ragged_row;
        // Unless told otherwise, a count gets the bits that a whole row needs, so that no run is
        // split.
        let enough_bits = widths.widest.max(1).ilog2() as u8 + 1;
        self.code.count_bits = options.count_bits.unwrap_or(enough_bits);
        self.code.scheme = RunScheme::Rows {
            width: widths.first,
            colours,
        };
        Ok(())
    }

    pub fn spelling(&self, letter: Letter) -> Vec<u8> {
        match char::from_u32(letter.0) {
            Some(c) if !self.is_bytes => c.to_string().into_bytes(),
            _ => vec![letter.0 as u8],
        }
    }

    /// One run on paper, without whatever stands between two.
    pub fn written(&self, run: StoredRun) -> String {
        let symbol = self.spelling(run.symbol);
        match (run.form, self.code.scheme) {
            (RunForm::Marked, RunScheme::Flag { marker }) => {
                Marker(char::from(marker.0 as u8)).run(run.count, &symbol)
            }
            (RunForm::Pair | RunForm::Marked, _) => self.notation.pair(run.count, &symbol),
            (RunForm::Count, _) => run.count.to_string(),
            (RunForm::Literal, _) => escaped(&symbol).repeat(run.count),
        }
    }

    /// Calls `write` with each piece of the whole text in its notation.
    pub fn write(&self, mut write: impl FnMut(&str)) {
        let mut between = "";
        self.code.encode(&self.letters, |run| {
            write(between);
            write(&self.written(run));
            between = self.separator_after(run);
        });
    }

    fn separator_after(&self, run: StoredRun) -> &'static str {
        match self.notation {
            Notation::Rows if run.ends_row => "\n",
            Notation::Rows => ",",
            Notation::Pairs => " ",
            _ => "",
        }
    }

    /// What one symbol is called.
    pub fn noun(&self) -> &'static str {
        if self.notation == Notation::Rows {
            "pixel"
        } else {
            "symbol"
        }
    }
}

pub(super) fn different_letters(message: &Message) -> BTreeSet<Letter> {
    let alphabet = &message.alphabet;
    let mut different = BTreeSet::new();
    for &symbol in message.counts.symbols() {
        different.extend(letters_of(alphabet.spelling(symbol), alphabet.kind));
    }
    different
}

/// The widths of counts and symbols, in a code of plain pairs.
pub(super) fn paired_code(options: RunOptions, different: &BTreeSet<Letter>) -> RunCode {
    RunCode {
        scheme: RunScheme::Pairs,
        count_bits: options.count_bits.unwrap_or(DEFAULT_COUNT_BITS),
        symbol_bits: symbol_bits(options.notation(), different),
    }
}

fn letters_of(bytes: &[u8], kind: SymbolKind) -> Vec<Letter> {
    if kind == SymbolKind::Bytes {
        bytes.iter().map(|&byte| Letter(byte.into())).collect()
    } else {
        String::from_utf8_lossy(bytes)
            .chars()
            .map(Letter::of)
            .collect()
    }
}

/// One bit for a pixel or a binary digit, and otherwise the bytes that the highest letter needs.
fn symbol_bits(notation: Notation, different: &BTreeSet<Letter>) -> u8 {
    let digits = Colours::default().letters();
    let is_binary = different.iter().all(|letter| digits.contains(letter));
    // The flag notation needs room for its marker beside the two digits.
    if notation == Notation::Rows || (is_binary && notation != Notation::Flag) {
        return 1;
    }
    match different.last().map_or(0, |highest| highest.0) {
        ..0x100 => 8,
        0x100..0x1_0000 => 16,
        _ => 24,
    }
}

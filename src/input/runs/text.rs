//! A text with the run-length code that its options call for, and what that comes to in writing and in bits.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use super::error::{RunError, refuse};
use super::escapes::escaped;
use super::notation::Notation;
use super::options::RunOptions;
use super::school::{Colours, Marker};
use crate::codec::{Letter, Message, RunCode, RunForm, RunScheme, StoredRun, SymbolKind};
use crate::words::{counted, listed, quoted};

/// The usual signs for a blank pixel, which is a picture's first colour.
pub const BLANKS: &str = "0 .Ww_-□░";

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

/// What a text takes under one code.
#[derive(Clone, Copy, Debug, Default)]
pub struct RunSize {
    pub bits: u64,
    /// The runs that have a count, and the symbols that have none.
    pub counts: u64,
    pub literals: u64,
}

pub struct WorkedSizes {
    /// `3 runs × (4 + 8) bits = 36 bits`
    pub coded: String,
    /// The same for the plain text.
    pub plain: String,
    /// `saves 12 bits`, `loses 3 bits`.
    pub outcome: String,
}

impl RunText {
    pub fn new(message: &Message, options: RunOptions) -> Result<RunText, RunError> {
        let (notation, is_bytes) = (
            options.notation(),
            message.alphabet.kind == SymbolKind::Bytes,
        );
        let letters_of = |bytes: &[u8]| -> Vec<_> {
            match is_bytes {
                true => bytes.iter().map(|&byte| Letter(byte.into())).collect(),
                false => String::from_utf8_lossy(bytes)
                    .chars()
                    .map(Letter::of)
                    .collect(),
            }
        };
        let letters = letters_of(&message.bytes());
        let different: BTreeSet<_> = message
            .counts
            .symbols()
            .iter()
            .flat_map(|&symbol| letters_of(message.alphabet.spelling(symbol)))
            .collect();
        let is_binary = different
            .iter()
            .all(|letter| Colours::default().0.map(Letter::of).contains(letter));
        let symbol_bits = match different.last().map_or(0, |last| last.0) {
            _ if notation == Notation::Rows || is_binary && notation != Notation::Flag => 1,
            ..0x100 => 8,
            0x100..0x1_0000 => 16,
            _ => 24,
        };
        let code = RunCode {
            scheme: RunScheme::Pairs,
            count_bits: options.count_bits.unwrap_or(8),
            symbol_bits,
        };
        let mut text = RunText {
            symbols: letters.len() as u64,
            letters,
            code,
            notation,
            is_bytes,
            ragged_row: None,
        };
        match notation {
            Notation::Flag => {
                text.code.scheme = RunScheme::Flag {
                    marker: Letter::of(options.marker.unwrap_or_default().0),
                }
            }
            Notation::Rows => text.take_as_picture(different, options)?,
            _ => different
                .into_iter()
                .try_for_each(|letter| notation.check_symbol(&text.spelling(letter)))?,
        }
        Ok(text)
    }

    /// Unless told otherwise, a count gets the bits that a whole row needs, so that no run is split.
    fn take_as_picture(
        &mut self,
        mut different: BTreeSet<Letter>,
        options: RunOptions,
    ) -> Result<(), RunError> {
        // On one line, a third symbol may stand between the rows.
        let between = "/;, "
            .chars()
            .map(Letter::of)
            .find(|sign| different.contains(sign));
        if let Some(between) =
            between.filter(|_| different.len() == 3 && !different.contains(&Letter::NEW_LINE))
        {
            self.letters
                .iter_mut()
                .filter(|letter| **letter == between)
                .for_each(|letter| *letter = Letter::NEW_LINE);
            different.remove(&between);
        }
        different.remove(&Letter::NEW_LINE);
        // Blank lines below a picture are no rows of it.
        while self
            .letters
            .pop_if(|last| *last == Letter::NEW_LINE)
            .is_some()
        {}
        let colours = options.colours.map_or_else(
            || self.guess_colours(&different),
            |colours| colours.0.map(Letter::of),
        );
        if different.iter().any(|letter| !colours.contains(letter)) {
            let names = different
                .iter()
                .map(|&letter| quoted(&escaped(&self.spelling(letter))));
            let (names, given) = (
                listed(names, different.len(), 5, "and"),
                if options.colours.is_some() {
                    "the two --colours"
                } else {
                    "two colours"
                },
            );
            return refuse(format!(
                "--notation rows needs a picture of {given}, and this has {names}"
            ));
        }
        let widths = || {
            self.letters
                .split(|&letter| letter == Letter::NEW_LINE)
                .map(<[Letter]>::len)
        };
        let (width, widest) = (widths().next().unwrap_or(0), widths().max().unwrap_or(0));
        self.symbols = widths().sum::<usize>() as u64;
        self.ragged_row = widths().position(|other| other != width).map(|row| row + 1);
        self.code.count_bits = options
            .count_bits
            .unwrap_or(widest.max(1).ilog2() as u8 + 1);
        self.code.scheme = RunScheme::Rows { width, colours };
        Ok(())
    }

    fn guess_colours(&self, different: &BTreeSet<Letter>) -> [Letter; 2] {
        let usual = Colours::default().0.map(Letter::of);
        let blank = BLANKS
            .chars()
            .map(Letter::of)
            .find(|blank| different.contains(blank));
        let first = blank.or(self
            .letters
            .iter()
            .copied()
            .find(|letter| different.contains(letter)));
        match first.filter(|_| different.iter().any(|letter| !usual.contains(letter))) {
            Some(first) => [
                first,
                different
                    .iter()
                    .copied()
                    .chain(usual)
                    .find(|&other| other != first)
                    .unwrap_or_default(),
            ],
            None => usual,
        }
    }

    pub fn spelling(&self, letter: Letter) -> Vec<u8> {
        match char::from_u32(letter.0).filter(|_| !self.is_bytes) {
            Some(c) => c.to_string().into(),
            None => vec![letter.0 as u8],
        }
    }

    /// One run on paper, without whatever stands between two.
    pub fn written(
        &self,
        StoredRun {
            form,
            count,
            symbol,
            ..
        }: StoredRun,
    ) -> String {
        let symbol = self.spelling(symbol);
        match (form, self.code.scheme) {
            (RunForm::Marked, RunScheme::Flag { marker }) => {
                Marker(char::from(marker.0 as u8)).run(count, &symbol)
            }
            (RunForm::Pair | RunForm::Marked, _) => self.notation.pair(count, &symbol),
            (RunForm::Count, _) => count.to_string(),
            (RunForm::Literal, _) => escaped(&symbol).repeat(count),
        }
    }

    /// Calls `write` with each piece of the whole text in its notation.
    pub fn write(&self, mut write: impl FnMut(&str)) {
        let mut between = "";
        self.code.encode(&self.letters, |run| {
            write(between);
            write(&self.written(run));
            between = match self.notation {
                Notation::Rows if run.ends_row => "\n",
                Notation::Rows => ",",
                Notation::Pairs => " ",
                _ => "",
            };
        });
    }

    /// What one symbol is called.
    pub fn noun(&self) -> &'static str {
        if self.notation == Notation::Rows {
            "pixel"
        } else {
            "symbol"
        }
    }

    pub fn plain_bits(&self) -> u64 {
        self.symbols * u64::from(self.code.symbol_bits)
    }

    pub fn size(&self, code: RunCode) -> RunSize {
        let mut size = RunSize::default();
        code.encode(&self.letters, |run| {
            size.bits += code.bits(run);
            if run.form == RunForm::Literal {
                size.literals += run.count as u64
            } else {
                size.counts += 1
            }
        });
        size
    }

    pub fn worked_sizes(&self) -> WorkedSizes {
        let (
            RunSize {
                bits,
                counts,
                literals,
            },
            RunCode {
                count_bits,
                symbol_bits,
                scheme,
            },
        ) = (self.size(self.code), self.code);
        let (each, plain) = (counted(symbol_bits, "bit"), self.plain_bits());
        let terms = match scheme {
            RunScheme::Pairs => format!(
                "{} × ({count_bits} + {symbol_bits}) bits",
                counted(counts, "run")
            ),
            RunScheme::Rows { .. } => format!(
                "{} × {}",
                counted(counts, "count"),
                counted(count_bits, "bit")
            ),
            RunScheme::Flag { .. } => {
                format!(
                    "{} × ({symbol_bits} + {count_bits} + {symbol_bits}) + {} × {symbol_bits}",
                    counted(counts, "run"),
                    counted(literals, "symbol")
                )
            }
        };
        WorkedSizes {
            coded: format!("{terms} = {}", counted(bits, "bit")),
            plain: format!(
                "{} × {each} = {}",
                counted(self.symbols, self.noun()),
                counted(plain, "bit")
            ),
            outcome: match bits.cmp(&plain) {
                Ordering::Less => format!("saves {}", counted(plain - bits, "bit")),
                Ordering::Equal => "saves nothing".into(),
                Ordering::Greater => format!("loses {}", counted(bits - plain, "bit")),
            },
        }
    }
}

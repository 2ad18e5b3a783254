//! Running the real codec for the lesson: the runs that were written as bits, and those read back from them.

use std::collections::BTreeSet;

use crate::codec::{
    Alphabet, BitReader, BitWriter, Letter, Packing, RunScheme, StoredRun, SymbolId, SymbolKind,
    expand,
};
use crate::input::{Notation, RunError, RunOptions, RunText, WeightedText};
use crate::picture::{Charset, Labels};
use crate::words::number;

/// The lesson keeps every run, so it takes less than the others.
const LONGEST: usize = 1 << 20;

pub struct NotatedRuns {
    pub text: RunText,
    pub labels: Labels,
    pub bits: BitWriter,
    pub written: Vec<PlacedRun>,
    pub read: Vec<PlacedRun>,
    pub output: Vec<Letter>,

    /// The columns that a picture leaves for the counts beside it.
    pub counts_width: i32,
}

/// A run, with where it starts among the letters and among the bits.
#[derive(Clone, Copy)]
pub struct PlacedRun {
    pub run: StoredRun,
    pub start: usize,
    pub first_bit: u64,
}

impl PlacedRun {
    pub fn end(self) -> usize {
        self.start + self.run.count
    }
}

impl NotatedRuns {
    pub fn new(
        input: &WeightedText,
        options: RunOptions,
        charset: Charset,
    ) -> Result<NotatedRuns, RunError> {
        if input.message.len() > LONGEST {
            return Err(RunError::Data(format!(
                "a lesson in a notation takes at most {} symbols: `huffwalk runs` prints any text's",
                number(LONGEST)
            )));
        }
        let text = RunText::new(&input.message, options)?;
        if let Some(row) = text.ragged_row {
            return Err(RunError::Data(format!(
                "row {row} is not as wide as row 1, and a reader finds a row's end by the picture's width"
            )));
        } else if text.symbols == 0 {
            return Err(RunError::Data("this picture has no pixels".into()));
        }
        let (code, mut bits, mut written) =
            (text.code, BitWriter::new(Packing::HighFirst), Vec::new());
        code.encode(&text.letters, |run| {
            code.write(run, &mut bits);
            written.push(run);
        });
        let read: Vec<_> = code
            .decode(BitReader::new(
                bits.bytes(),
                Packing::HighFirst,
                0..bits.len(),
            ))
            .collect();
        let placed = |runs: &[StoredRun]| {
            let place = |(start, first_bit): &mut (usize, u64), &run: &StoredRun| {
                let placed = PlacedRun {
                    run,
                    start: *start,
                    first_bit: *first_bit,
                };
                (*start, *first_bit) = (
                    placed.end() + usize::from(run.ends_row),
                    *first_bit + code.bits(run),
                );
                Some(placed)
            };
            runs.iter().scan((0, 0), place).collect::<Vec<_>>()
        };
        let row_width = |row: &[StoredRun]| {
            row.iter()
                .map(|run| run.count.max(1).ilog10() as usize + 2)
                .sum::<usize>()
        };
        let counts_width = written
            .split_inclusive(|run| run.ends_row)
            .map(row_width)
            .max()
            .unwrap_or(0)
            .min(40) as i32
            + 6;

        Ok(NotatedRuns {
            output: expand(&read),
            written: placed(&written),
            read: placed(&read),
            labels: labels_of(&text, input, charset),
            counts_width,
            bits,
            text,
        })
    }

    pub fn symbol(&self, letter: Letter) -> SymbolId {
        self.labels
            .alphabet
            .find(&self.text.spelling(letter))
            .unwrap_or_default()
    }

    pub fn quoted(&self, letter: Letter) -> String {
        self.labels.quoted(self.symbol(letter))
    }

    /// A run's notation, with each character made visible.
    pub fn on_screen(&self, run: StoredRun) -> String {
        let label = |c: char| {
            if c == ' ' && self.text.notation == Notation::Pairs {
                c.into()
            } else {
                self.labels.charset.label(c)
            }
        };
        self.text.written(run).chars().map(label).collect()
    }

    pub fn is_sound(&self) -> bool {
        self.output == self.text.letters
    }
}

/// The scheme's own letters need labels too, though the text may lack them.
fn labels_of(text: &RunText, input: &WeightedText, charset: Charset) -> Labels {
    let own = match text.code.scheme {
        RunScheme::Pairs => Vec::new(),
        RunScheme::Rows { colours, .. } => colours.into(),
        RunScheme::Flag { marker } => vec![marker],
    };
    let letters: BTreeSet<_> = text.letters.iter().copied().chain(own).collect();
    let spellings: Vec<_> = letters
        .into_iter()
        .map(|letter| text.spelling(letter))
        .collect();
    let alphabet = Alphabet::sorted(
        if text.is_bytes {
            SymbolKind::Bytes
        } else {
            SymbolKind::Chars
        },
        spellings.clone(),
    );
    let common = input
        .weights
        .heaviest_first()
        .into_iter()
        .map(|symbol| input.message.alphabet.spelling(symbol));
    let ranked = common
        .chain(spellings.iter().map(Vec::as_slice))
        .filter_map(|spelling| alphabet.find(spelling));
    Labels::new(&alphabet, charset).coloured(ranked)
}

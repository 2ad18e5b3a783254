//! What receives a decoder's symbols: one sink keeps them all, and the other only checkpoints.

use crate::codec::{Alphabet, Message, SymbolId, SymbolVec, Symbols, Weights, histogram};
use crate::format::{Batch, Error, Sink};
use crate::input::{LIMIT, Progress, too_large};

/// A batch of the payload that can be decoded alone, and how much comes before it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Checkpoint {
    pub batch: Batch,
    pub symbols_before: u64,
    pub bits_before: u64,
}

/// Keeps every symbol.
pub struct SymbolSink(pub SymbolVec);

impl Sink for SymbolSink {
    fn take(&mut self, symbols: Symbols<'_>, _: &[Batch]) -> Result<(), Error> {
        match &mut self.0 {
            SymbolVec::Narrow(ids) => ids.extend(symbols.iter().map(|symbol| symbol.0 as u8)),
            SymbolVec::Wide(ids) => ids.extend(symbols.iter().map(|symbol| symbol.0)),
        }
        Ok(())
    }
}

/// Keeps the checkpoints, and compares or counts the symbols as they go by.
pub struct CheckpointSink<'a> {
    pub original: Option<&'a Message>,
    /// The original's number for each decoded symbol, unless the two alphabets are the same.
    renumbered: Option<Vec<Option<SymbolId>>>,
    alphabet_size: usize,
    pub counts_symbols: bool,
    progress: &'a Progress,
    pub checkpoints: Vec<Checkpoint>,
    pub symbols: u64,
    pub bits: u64,
    pub counts: Weights,
    /// The position of the first symbol that is not the original's.
    pub difference: Option<u64>,
}

impl<'a> CheckpointSink<'a> {
    pub fn new(alphabet: &Alphabet, original: Option<&'a Message>, progress: &'a Progress) -> Self {
        let renumbered = original.and_then(|original| renumbering(alphabet, &original.alphabet));
        CheckpointSink {
            original,
            renumbered,
            alphabet_size: alphabet.size(),
            counts_symbols: true,
            progress,
            checkpoints: Vec::new(),
            symbols: 0,
            bits: 0,
            counts: Weights::default(),
            difference: None,
        }
    }

    /// Where the next symbols first differ from the original, counted from the start of the text.
    fn first_difference(&self, symbols: Symbols<'_>, original: &Message) -> Option<u64> {
        let start = self.symbols as usize;
        let expected = original.symbols().slice(start..start + symbols.len());
        // Comparing whole slices is much faster than the loop below.
        if self.renumbered.is_none() && expected.is_same_as(symbols) {
            return None;
        }
        for (index, symbol) in symbols.iter().enumerate() {
            let in_original = match &self.renumbered {
                Some(numbers) => numbers[symbol.index()],
                None => Some(symbol),
            };
            if in_original != expected.get(index) {
                return Some((start + index) as u64);
            }
        }
        None
    }

    fn add_checkpoint(&mut self, batch: &Batch) {
        self.checkpoints.push(Checkpoint {
            batch: *batch,
            symbols_before: self.symbols,
            bits_before: self.bits,
        });
        self.symbols += batch.symbols as u64;
        self.bits += batch.end - batch.start;
    }
}

impl Sink for CheckpointSink<'_> {
    fn take(&mut self, symbols: Symbols<'_>, batches: &[Batch]) -> Result<(), Error> {
        if let Some(original) = self.original {
            if self.difference.is_none() {
                self.difference = self.first_difference(symbols, original);
            }
        } else if self.counts_symbols {
            let counts = histogram(symbols, self.alphabet_size);
            self.counts.add_block(symbols, &counts);
        }
        for batch in batches {
            self.add_checkpoint(batch);
        }
        if self.symbols > LIMIT as u64 && self.original.is_none() {
            return Err(too_large());
        }
        self.progress.advance(symbols.len())
    }

    fn change_tree(&mut self) -> Result<(), Error> {
        let reason = "a lesson follows one tree, and this file has several blocks or a stored one: \
                      use `huffwalk decompress`";
        Err(Error::Unsupported(reason.into()))
    }
}

/// The original's number for each decoded symbol. `None` if both number their symbols alike.
fn renumbering(decoded: &Alphabet, original: &Alphabet) -> Option<Vec<Option<SymbolId>>> {
    if (decoded.is_bytewise() && original.is_bytewise()) || decoded == original {
        return None;
    }
    let mut numbers = Vec::new();
    for id in (0..=u16::MAX).take(decoded.size()) {
        numbers.push(original.find(decoded.spelling(SymbolId(id))));
    }
    Some(numbers)
}

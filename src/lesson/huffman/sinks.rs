//! What receives a decoder's symbols: one sink keeps them all, and the other only checkpoints.

use crate::codec::{Alphabet, Message, SymbolId, SymbolVec, Symbols, Weights, histogram};
use crate::format::{Batch, Error, Sink};
use crate::input::{LIMIT, Progress, too_large};

#[derive(Clone, Copy, Debug, Default)]
pub struct Checkpoint {
    pub batch: Batch,
    pub symbols_before: u64,
    pub bits_before: u64,
}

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
    pub difference: Option<u64>,
}

impl<'a> CheckpointSink<'a> {
    pub fn new(alphabet: &Alphabet, original: Option<&'a Message>, progress: &'a Progress) -> Self {
        let differs = |original: &&Message| {
            !(alphabet.is_bytewise() && original.alphabet.is_bytewise()
                || *alphabet == original.alphabet)
        };
        let renumber = |original: &Message| {
            (0..=u16::MAX)
                .take(alphabet.size())
                .map(|id| original.alphabet.find(alphabet.spelling(SymbolId(id))))
                .collect()
        };
        let renumbered = original.filter(differs).map(renumber);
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

    fn note(&mut self, batch: &Batch) {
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
        let start = self.symbols as usize;
        match self
            .original
            .map(|original| original.symbols().slice(start..start + symbols.len()))
        {
            None if self.counts_symbols => self
                .counts
                .add_block(symbols, &histogram(symbols, self.alphabet_size)),
            Some(expected)
                if self.difference.is_none()
                    && (self.renumbered.is_some() || expected != symbols) =>
            {
                let renumber = |symbol: SymbolId| {
                    self.renumbered
                        .as_ref()
                        .map_or(Some(symbol), |numbers| numbers[symbol.index()])
                };
                let at = symbols
                    .iter()
                    .enumerate()
                    .position(|(index, symbol)| renumber(symbol) != expected.get(index));
                self.difference = at.map(|at| (start + at) as u64);
            }
            _ => {}
        }
        batches.iter().for_each(|batch| self.note(batch));
        if self.symbols > LIMIT as u64 && self.original.is_none() {
            return Err(too_large());
        }
        self.progress.advance(symbols.len())
    }

    fn change_tree(&mut self) -> Result<(), Error> {
        Err(Error::Unsupported(
            "a lesson follows one tree, and this file has several blocks or a stored one: use `huffwalk decompress`"
                .into(),
        ))
    }
}

//! Batches of symbols, which are decoded again when a step needs them.

use std::sync::{Arc, Mutex, PoisonError};

use crate::codec::{BitReader, SymbolId, Tree, decode_symbol};
use crate::lesson::huffman::sinks::Checkpoint;

/// Neighbouring steps nearly always want the same batch, so a few are enough.
const MOST_CACHED: usize = 3;

/// One batch, decoded again by the plain decoder.
pub struct DecodedBatch {
    pub checkpoint: Checkpoint,
    pub symbols: Vec<SymbolId>,
    /// Where each symbol's bits end, from the start of the batch.
    pub ends: Vec<u32>,
}

impl DecodedBatch {
    /// `bits` are the batch's own.
    pub(super) fn decode(checkpoint: Checkpoint, tree: &Tree, mut bits: BitReader<'_>) -> Self {
        let mut symbols = Vec::new();
        let mut ends = Vec::new();
        while symbols.len() < checkpoint.batch.symbols
            && let Ok(symbol) = decode_symbol(tree, &mut bits)
        {
            symbols.push(symbol);
            ends.push((bits.position() - checkpoint.batch.start) as u32);
        }
        DecodedBatch {
            checkpoint,
            symbols,
            ends,
        }
    }

    /// A symbol beyond the last starts where that one ends.
    pub fn start_of(&self, index: usize) -> u64 {
        let before = &self.ends[..index.min(self.ends.len())];
        before.last().map_or(0, |&end| end.into())
    }

    /// The length of a symbol's code.
    pub fn length_of(&self, index: usize) -> usize {
        (self.start_of(index + 1) - self.start_of(index)) as usize
    }

    /// The index of the symbol whose code holds this bit. A bit after the last symbol gives the
    /// number of symbols.
    pub fn owner(&self, bit: u64) -> usize {
        self.ends.partition_point(|&end| u64::from(end) <= bit)
    }
}

/// The batches that were decoded last, newest first, each with its number in the file.
#[derive(Default)]
pub struct BatchCache(Mutex<Vec<(usize, Arc<DecodedBatch>)>>);

impl BatchCache {
    pub fn get_or_decode(
        &self,
        number: usize,
        decode: impl FnOnce() -> DecodedBatch,
    ) -> Arc<DecodedBatch> {
        let mut cached = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, batch)) = cached.iter().find(|(kept, _)| *kept == number) {
            return batch.clone();
        }
        let batch = Arc::new(decode());
        cached.insert(0, (number, batch.clone()));
        cached.truncate(MOST_CACHED);
        batch
    }
}

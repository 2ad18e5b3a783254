//! A place in the payload.

use std::sync::Arc;

use super::state::DecodeStage;
use crate::codec::{BitReader, Code};
use crate::lesson::huffman::decoded_file::DecodedBatch;

#[derive(Clone)]
pub struct Cursor {
    pub decoded: Arc<DecodedBatch>,
    /// The symbol being decoded, within the batch. One past the last is the tail.
    pub index: usize,
    /// The bits of its code that have been read.
    pub read: usize,
    /// Whether this step outputs the symbol.
    pub output: bool,
}

impl Cursor {
    /// The symbol's number in the whole text, from 0.
    pub fn symbol(&self) -> u64 {
        self.decoded.checkpoint.symbols_before + self.index as u64
    }

    /// The number of the code's first bit in the whole payload, from 0.
    pub fn first_bit(&self) -> u64 {
        self.decoded.checkpoint.bits_before + self.decoded.start_of(self.index)
    }
}

impl DecodeStage {
    /// For decoders that take a step for each bit, and one more for each symbol.
    pub(super) fn cursor_by_bit(&self, step: u64) -> Cursor {
        let decoded = self
            .file
            .last_batch(|checkpoint| checkpoint.bits_before + checkpoint.symbols_before <= step);
        let step = step - decoded.checkpoint.bits_before - decoded.checkpoint.symbols_before;
        let (mut index, mut after) = (0, decoded.ends.len());
        while index < after {
            let middle = index.midpoint(after);
            if u64::from(decoded.ends[middle]) + (middle as u64) < step {
                index = middle + 1
            } else {
                after = middle
            }
        }
        let within = (step - decoded.start_of(index) - index as u64) as usize;
        let length = (decoded.start_of(index + 1) - decoded.start_of(index)) as usize;
        Cursor {
            decoded,
            index,
            read: length.min(within + 1),
            output: within == length,
        }
    }

    /// At the start of a symbol's code, or with the whole code read and the symbol output.
    pub(super) fn cursor_by_symbol(&self, symbol: u64, output: bool) -> Cursor {
        let decoded = self
            .file
            .last_batch(|checkpoint| checkpoint.symbols_before <= symbol);
        let index = (symbol - decoded.checkpoint.symbols_before) as usize;
        let read = if output {
            (decoded.start_of(index + 1) - decoded.start_of(index)) as usize
        } else {
            0
        };
        Cursor {
            decoded,
            index,
            read,
            output,
        }
    }

    pub(super) fn cursor_in_tail(&self, read: usize) -> Cursor {
        let decoded = self.file.last_batch(|_| true);
        Cursor {
            index: decoded.symbols.len(),
            decoded,
            read,
            output: false,
        }
    }

    /// The file's bits from the start of the cursor's code.
    pub(super) fn bits_at(&self, cursor: &Cursor) -> BitReader<'_> {
        let batch = cursor.decoded.checkpoint.batch;
        self.file
            .reader(batch.start + cursor.decoded.start_of(cursor.index)..batch.limit)
    }

    pub(super) fn gathered(&self, cursor: &Cursor) -> Code {
        Code::from_digits(
            self.file.radix(),
            self.bits_at(cursor)
                .digits(self.file.radix())
                .take(cursor.read),
        )
    }
}

//! A place in the payload, and the step at which the decoder is there.

use std::sync::Arc;

use super::state::DecodeStage;
use crate::codec::{BitReader, Code};
use crate::lesson::huffman::decoded_file::DecodedBatch;

pub struct Cursor {
    pub decoded: Arc<DecodedBatch>,
    /// The symbol being decoded, within the batch. One past the last is the tail.
    pub index: usize,
    /// The bits of its code that have been read.
    pub read: usize,
    /// Whether this step outputs the symbol.
    pub outputs: bool,
}

impl Cursor {
    /// The symbol's number in the whole text, from 0.
    pub fn symbol(&self) -> u64 {
        self.decoded.checkpoint.symbols_before + self.index as u64
    }

    /// How many symbols have been output, with this step's.
    pub fn symbols_done(&self) -> u64 {
        if self.outputs {
            self.symbol() + 1
        } else {
            self.symbol()
        }
    }

    /// The number of the code's first bit in the whole payload, from 0.
    pub fn first_bit(&self) -> u64 {
        self.decoded.checkpoint.bits_before + self.decoded.start_of(self.index)
    }

    /// How many bits of the whole payload have been read.
    pub fn bits_read(&self) -> u64 {
        self.first_bit() + self.read as u64
    }

    /// With the whole code read, and the symbol output.
    fn at_output(self) -> Cursor {
        Cursor {
            read: self.decoded.length_of(self.index),
            outputs: true,
            ..self
        }
    }
}

/// The table decoder takes two steps a symbol: the look-up, and the output. The other decoders take
/// a step for each bit, and one more to output each symbol.
impl DecodeStage {
    pub(super) fn payload_steps(&self) -> u64 {
        if self.table.is_some() {
            2 * self.file.symbols
        } else {
            self.file.bits + self.file.symbols
        }
    }

    /// How many of the payload's steps it takes to output this many symbols.
    pub(super) fn steps_for(&self, symbols: u64) -> u64 {
        if self.table.is_some() {
            2 * symbols
        } else {
            self.file.bits_before(symbols) + symbols
        }
    }

    pub(super) fn cursor_in_payload(&self, step: u64) -> Cursor {
        if self.table.is_none() {
            return self.cursor_by_bit(step);
        }
        let cursor = self.cursor_before_symbol(step / 2);
        if step.is_multiple_of(2) {
            cursor
        } else {
            cursor.at_output()
        }
    }

    /// A symbol takes a step for each of its bits and one for its output, so the steps before any
    /// place are the bits before it plus the symbols before it.
    fn cursor_by_bit(&self, step: u64) -> Cursor {
        let decoded = self
            .file
            .last_batch(|checkpoint| checkpoint.bits_before + checkpoint.symbols_before <= step);
        let in_batch = step - decoded.checkpoint.bits_before - decoded.checkpoint.symbols_before;
        let index = symbol_at_step(&decoded, in_batch);
        let in_symbol = (in_batch - decoded.start_of(index) - index as u64) as usize;
        let length = decoded.length_of(index);
        Cursor {
            decoded,
            index,
            read: length.min(in_symbol + 1),
            outputs: in_symbol == length,
        }
    }

    /// At the start of a symbol's code.
    pub(super) fn cursor_before_symbol(&self, symbol: u64) -> Cursor {
        let decoded = self
            .file
            .last_batch(|checkpoint| checkpoint.symbols_before <= symbol);
        Cursor {
            index: (symbol - decoded.checkpoint.symbols_before) as usize,
            decoded,
            read: 0,
            outputs: false,
        }
    }

    pub(super) fn cursor_in_tail(&self, read: usize) -> Cursor {
        let decoded = self.file.last_batch(|_| true);
        Cursor {
            index: decoded.symbols.len(),
            decoded,
            read,
            outputs: false,
        }
    }

    /// The file's bits from the start of the cursor's code.
    pub(super) fn bits_at(&self, cursor: &Cursor) -> BitReader<'_> {
        let batch = cursor.decoded.checkpoint.batch;
        let start = batch.start + cursor.decoded.start_of(cursor.index);
        self.file.reader(start..batch.limit)
    }

    /// As much of the cursor's code as has been read.
    pub(super) fn gathered(&self, cursor: &Cursor) -> Code {
        let radix = self.file.radix();
        Code::from_digits(radix, self.bits_at(cursor).digits(radix).take(cursor.read))
    }
}

/// A binary search for the first symbol of the batch that is output at this step of it, or later.
fn symbol_at_step(decoded: &DecodedBatch, step: u64) -> usize {
    let mut low = 0;
    let mut high = decoded.ends.len();
    while low < high {
        let middle = low.midpoint(high);
        let output_step = u64::from(decoded.ends[middle]) + middle as u64;
        if output_step < step {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    low
}

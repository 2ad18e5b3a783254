//! The last bytes of an encoded text, and what the real decoder reads in them.

use std::ops::Range;

use crate::codec::{BitReader, BitWriter, Packing, SymbolId, Tree, decode_symbol, encode_end};
use crate::lesson::huffman::encoder::EncoderState;

/// The most symbols from the text's end that are encoded again.
const TAIL: usize = 40;

/// Positions count from the first bit of `bytes`.
pub struct Ending {
    pub bytes: Vec<u8>,
    /// The bytes that come before.
    pub skipped: u64,
    /// Where the padding starts.
    pub written: u64,
    pub read: Vec<SymbolRead>,
}

pub struct SymbolRead {
    pub symbol: SymbolId,
    pub bits: Range<u64>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum EndSymbol {
    Omitted,
    Written,
}

impl Ending {
    /// Encodes the end of the first `length` symbols, and decodes that again.
    pub fn of(encoder: &EncoderState, length: usize, end: EndSymbol) -> Ending {
        let message = &encoder.input.message;
        let codebook = &encoder.codebook;
        let first = length.saturating_sub(TAIL);
        let mut bits_before = 0;
        for (count, id) in message.counts_before(first).into_iter().zip(0..=u16::MAX) {
            bits_before += u64::from(count) * codebook.codes.length(SymbolId(id)) as u64;
        }

        // The tail must start at the same place in its byte as it does in the whole text.
        let start = bits_before % 8;
        let mut bits = BitWriter::new(Packing::HighFirst);
        bits.push_number(0, start as u32);
        for symbol in message.symbols().slice(first..length).iter() {
            bits.push_code(&encoder.code(symbol));
        }
        if end == EndSymbol::Written {
            encode_end(&codebook.codes, &mut bits);
        }
        Ending {
            bytes: bits.bytes().to_vec(),
            skipped: bits_before / 8,
            written: bits.len(),
            read: read_all(&codebook.tree, bits.bytes(), start),
        }
    }

    /// The bits of all its bytes.
    pub fn length(&self) -> u64 {
        8 * self.bytes.len() as u64
    }

    pub fn padding(&self) -> u64 {
        self.length() - self.written
    }

    /// The symbols that were read in the padding, and never written.
    pub fn phantoms(&self) -> Vec<SymbolId> {
        let in_padding = self
            .read
            .iter()
            .filter(|read| read.bits.start >= self.written);
        in_padding
            .map(|read| read.symbol)
            .filter(|&symbol| symbol != SymbolId::END)
            .collect()
    }
}

/// Decodes until the bytes run out or END comes.
fn read_all(tree: &Tree, bytes: &[u8], mut start: u64) -> Vec<SymbolRead> {
    let mut reader = BitReader::new(bytes, Packing::HighFirst, start..u64::MAX);
    let mut read = Vec::new();
    // A lone symbol may have a code of no bits, which could be read for ever.
    while let Ok(symbol) = decode_symbol(tree, &mut reader)
        && reader.position() > start
    {
        read.push(SymbolRead {
            symbol,
            bits: start..reader.position(),
        });
        start = reader.position();
        if symbol == SymbolId::END {
            break;
        }
    }
    read
}

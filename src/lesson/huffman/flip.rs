//! Flipping one bit of the payload, to see how far the damage spreads.

use std::ops::Range;
use std::sync::Arc;

use super::decoded_file::DecodedFile;
use super::encoder::EncoderState;
use super::error::CodingError;
use crate::codec::decode_symbol;
use crate::format::Format;
use crate::input::Progress;

/// A flipped bit, and the damage that it did.
#[derive(Clone)]
pub struct Flip {
    /// Counted from the payload's first bit.
    pub bit: u64,
    /// The offset in the file of the byte that holds it.
    pub byte: usize,
    /// The symbols of the damaged output that were decoded out of step.
    pub wrong: Range<u64>,
    /// How many symbols of the original those replace, if decoding falls back into step.
    pub replaced: Option<u64>,
    /// The file before the flip.
    pub clean: Arc<DecodedFile>,
}

/// How many symbols each file gives from the damaged code on, until the two are back in step.
struct Recovery {
    clean_symbols: u64,
    damaged_symbols: u64,
}

impl Flip {
    /// Flips the bit in a copy of the file, and decodes that.
    pub fn apply(
        clean: Arc<DecodedFile>,
        format: Format,
        bit: u64,
        encoder: Option<&EncoderState>,
        progress: &Progress,
    ) -> Result<(DecodedFile, Flip), CodingError> {
        if bit >= clean.bits {
            let payload_bits = clean.bits;
            return Err(CodingError::NoSuchBit { bit, payload_bits });
        }
        let decoded = clean.last_batch(|checkpoint| checkpoint.bits_before <= bit);
        let batch = decoded.checkpoint.batch;
        let bit_in_batch = bit - decoded.checkpoint.bits_before;

        let (byte, shift) = clean.packing.locate(batch.start + bit_in_batch);
        let mut bytes = clean.bytes.to_vec();
        bytes[byte] ^= 1 << shift;
        let charset = clean.labels().charset;
        let damaged = DecodedFile::read(Arc::new(bytes), format, encoder, charset, progress)?;

        let symbol_in_batch = decoded.owner(bit_in_batch);
        let first_wrong = decoded.checkpoint.symbols_before + symbol_in_batch as u64;
        let code_start = batch.start + decoded.start_of(symbol_in_batch);
        let payload_end = clean.checkpoints.last().map_or(0, |last| last.batch.end);
        let recovery = recover(&clean, &damaged, code_start..payload_end.min(batch.limit));
        // It does not count if the damaged file's reader stops before it gets that far.
        let recovery =
            recovery.filter(|found| first_wrong + found.damaged_symbols <= damaged.symbols);
        let wrong_end = match &recovery {
            Some(recovery) => first_wrong + recovery.damaged_symbols,
            None => damaged.symbols,
        };
        let flip = Flip {
            bit,
            byte,
            wrong: first_wrong..wrong_end,
            replaced: recovery.map(|recovery| recovery.clean_symbols),
            clean,
        };
        Ok((damaged, flip))
    }
}

/// Decodes these bits of both files, always advancing the one that is behind. They are back in step
/// when both finish a symbol at the same bit. `None` if that never happens.
fn recover(clean: &DecodedFile, damaged: &DecodedFile, bits: Range<u64>) -> Option<Recovery> {
    let tree = &clean.header.tree;
    let mut clean_bits = clean.reader(bits.clone());
    let mut damaged_bits = damaged.reader(bits);
    let mut recovery = Recovery {
        clean_symbols: 0,
        damaged_symbols: 0,
    };
    loop {
        if damaged_bits.position() < clean_bits.position() {
            decode_symbol(tree, &mut damaged_bits).ok()?;
            recovery.damaged_symbols += 1;
        } else {
            decode_symbol(tree, &mut clean_bits).ok()?;
            recovery.clean_symbols += 1;
        }
        if clean_bits.position() == damaged_bits.position() {
            return Some(recovery);
        }
    }
}

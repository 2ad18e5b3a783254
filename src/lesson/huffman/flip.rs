//! Flipping one bit of the payload, to see how far the damage spreads.

use std::ops::Range;
use std::sync::Arc;

use super::decoded_file::DecodedFile;
use super::encoder::EncoderState;
use super::error::{CodingError, refuse};
use crate::codec::{BitReader, decode_symbol};
use crate::format::Format;
use crate::input::Progress;
use crate::words::{counted, number};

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
    pub clean: Arc<DecodedFile>,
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
            return refuse(format!(
                "there is no bit {} to flip: the payload has {}",
                number(bit.saturating_add(1)),
                counted(clean.bits, "bit")
            ));
        }
        let decoded = clean.last_batch(|checkpoint| checkpoint.bits_before <= bit);
        let (batch, within) = (
            decoded.checkpoint.batch,
            bit - decoded.checkpoint.bits_before,
        );
        let (byte, shift) = clean.packing.locate(batch.start + within);
        let mut bytes = clean.bytes.to_vec();
        bytes[byte] ^= 1 << shift;
        let damaged = DecodedFile::read(
            Arc::new(bytes),
            format,
            encoder,
            clean.labels().charset,
            progress,
        )?;

        // Decode both files from the damaged code on, always advancing the one that is behind. They are
        // back in step when both finish a symbol at the same bit.
        let index = decoded.owner(within);
        let end = clean
            .checkpoints
            .last()
            .map_or(0, |last| last.batch.end)
            .min(batch.limit);
        let range = batch.start + decoded.start_of(index)..end;
        let mut readers: [(BitReader<'_>, u64); 2] =
            [(clean.reader(range.clone()), 0), (damaged.reader(range), 0)];
        let met = loop {
            let (bits, count) =
                &mut readers[usize::from(readers[1].0.position() < readers[0].0.position())];
            if decode_symbol(&clean.header.tree, bits).is_err() {
                break false;
            }
            *count += 1;
            if readers[0].0.position() == readers[1].0.position() {
                break true;
            }
        };
        let first = decoded.checkpoint.symbols_before + index as u64;
        let replaced = (met && first + readers[1].1 <= damaged.symbols).then_some(readers[0].1);
        let wrong = first..replaced.map_or(damaged.symbols, |_| first + readers[1].1);
        Ok((
            damaged,
            Flip {
                bit,
                byte,
                wrong,
                replaced,
                clean,
            },
        ))
    }
}

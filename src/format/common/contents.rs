//! What a format's writer is given, and the writing of a payload that is one stream of bits.

use std::io::Write;

use super::error::{Error, input_changed};
use super::payload::BATCH;
use crate::codec::{Alphabet, BitWriter, Codebook, FastEncoder, SymbolVec, Symbols, encode_end};

/// The symbols in every block of input but the last.
pub const BLOCK: usize = 16 * BATCH;

/// The symbols that are encoded between one write and the next.
const SYMBOLS_PER_WRITE: usize = 4 * BATCH;

/// Fills its argument with the next block of input. Returns `false` when there is no more.
pub type NextBlock<'a> = dyn FnMut(&mut SymbolVec) -> Result<bool, Error> + Send + 'a;

/// Where a file or a text is written.
pub type ByteOutput<'a> = &'a mut (dyn Write + Send);

/// What goes into a file.
pub struct Contents<'a> {
    pub codebook: &'a Codebook,
    pub alphabet: &'a Alphabet,
    /// The number of symbols in the text.
    pub count: u64,
    pub next_block: &'a mut NextBlock<'a>,
    /// For a format with several magic numbers: which of them to write.
    pub magic: usize,
    /// The input's `st_mode`, if it is a file.
    pub mode: Option<u16>,
    /// The bytes at the end of the last block that only fill it.
    pub filler: u8,
}

impl Contents<'_> {
    /// Writes a whole file: the header, the codes, and zeros up to a whole byte.
    pub fn write_after(
        mut self,
        mut header: BitWriter,
        output: ByteOutput<'_>,
    ) -> Result<(), Error> {
        self.encode(&mut header, output, |_| {})?;
        output.write_all(header.bytes()).map_err(Error::Write)
    }

    /// Appends the text's codes to `bits`, and then the end symbol's if there is one. Full bytes go
    /// to `output` along the way, and the caller writes the rest. `inspect` sees each block of the
    /// text.
    pub fn encode(
        &mut self,
        bits: &mut BitWriter,
        output: ByteOutput<'_>,
        mut inspect: impl FnMut(Symbols<'_>),
    ) -> Result<(), Error> {
        let encoder = FastEncoder::new(&self.codebook.codes, bits.packing());
        let mut block = SymbolVec::default();
        while (self.next_block)(&mut block)? {
            for symbols in block.view().chunks(SYMBOLS_PER_WRITE) {
                encoder.encode(symbols, bits).map_err(|_| input_changed())?;
                bits.drain(|bytes| output.write_all(bytes))
                    .map_err(Error::Write)?;
            }
            inspect(block.view());
        }
        if self.codebook.rules.has_end_symbol {
            encode_end(&self.codebook.codes, bits);
        }
        Ok(())
    }
}

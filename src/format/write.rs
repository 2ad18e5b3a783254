//! Writing a Huffman-coded file in any of the formats.

use std::io::{self, Write};

use super::codebook::Codebook;
use super::error::Error;
use super::options::Format;
use super::payload::BATCH;
use super::{algs4, cse13s, gzip, huffwalk, preorder};
use crate::codec::{Alphabet, FastEncoder, Message, SymbolVec, Symbols};

/// The symbols in every block of input but the last.
pub const BLOCK: usize = 16 * BATCH;

/// Puts the next block of input in its argument, or says that there is no more.
pub type NextBlock<'a> = dyn FnMut(&mut SymbolVec) -> Result<bool, Error> + Send + 'a;

/// What goes into a file.
pub struct Contents<'a> {
    pub codebook: &'a Codebook,
    pub alphabet: &'a Alphabet,
    pub count: u64,
    pub next_block: &'a mut NextBlock<'a>,
}

pub fn write(contents: Contents<'_>, output: &mut (dyn Write + Send)) -> Result<(), Error> {
    let Codebook { options, tree, codes, .. } = contents.codebook;
    let mut bits = match options.format {
        Format::Huffwalk => return huffwalk::write(contents, output),
        Format::Preorder => preorder::header(tree),
        Format::Cse13s => cse13s::header(tree, contents.count, options),
        Format::Algs4 => algs4::header(tree, contents.count)?,
        Format::Gzip => gzip::header(codes)?,
        Format::Rle => return Err(no_codes_in_rle()),
    };
    let encoder = FastEncoder::new(codes, options.format.packing());
    let mut checksum = crc32fast::Hasher::new();
    let mut block = SymbolVec::default();
    while (contents.next_block)(&mut block)? {
        for symbols in block.view().chunks(4 * BATCH) {
            encoder.encode(symbols, &mut bits).map_err(|_| changed())?;
            bits.drain(|bytes| output.write_all(bytes)).map_err(Error::Write)?;
        }
        if let (Format::Gzip, Symbols::Narrow(bytes)) = (options.format, block.view()) {
            checksum.update(bytes);
        }
    }
    if options.format == Format::Gzip {
        gzip::finish(codes, checksum.finalize(), contents.count, &mut bits);
    }
    output.write_all(bits.bytes()).map_err(Error::Write)
}

/// Writes a message that is in memory. `pace` hears of each block, and may call the work off.
pub fn write_message(
    codebook: &Codebook,
    message: &Message,
    output: &mut (dyn Write + Send),
    pace: &(dyn Fn(usize) -> Result<(), Error> + Sync),
) -> Result<(), Error> {
    let mut blocks = message.symbols().chunks(BLOCK);
    let next_block = &mut |block: &mut SymbolVec| {
        let Some(symbols) = blocks.next() else { return Ok(false) };
        block.assign(symbols);
        pace(symbols.len()).map(|()| true)
    };
    write(Contents { codebook, alphabet: &message.alphabet, count: message.len() as u64, next_block }, output)
}

pub fn changed() -> Error {
    Error::Read(io::Error::other("the input changed while it was being read"))
}

pub fn no_codes_in_rle() -> Error {
    Error::Unsupported("the rle format has no Huffman codes".into())
}

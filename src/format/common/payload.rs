//! Decoding a payload that is one unbroken stream of bits, a batch of symbols at a time.

use super::error::{Error, byte_name, damaged};
use super::header::Header;
use super::reader::Reader;
use crate::codec::{
    BitReader, Code, FastDecoder, Halt, Lane, Packing, Stuck, SymbolId, Symbols, Tree,
    decode_symbol,
};
use crate::words::{counted, number};

/// The symbols in a batch, and in a chunk of a chunked payload.
pub const BATCH: usize = 1 << 14;

/// How much more than a batch of the longest codes the decoder is shown, as it reads ahead.
const SPARE_BYTES: usize = 64;

/// Where a batch of symbols lies in the file. Positions are in bits, or in characters if the bits
/// are written as text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Batch {
    pub symbols: usize,
    pub start: u64,
    /// After the last whole symbol.
    pub end: u64,
    /// How far the decoder was allowed to read.
    pub limit: u64,
}

impl Batch {
    /// The bits of its whole symbols.
    pub fn bits(&self) -> u64 {
        self.end - self.start
    }
}

/// Receives the decoded symbols, in order.
pub trait Sink: Send {
    fn take(&mut self, symbols: Symbols<'_>, batches: &[Batch]) -> Result<(), Error>;

    /// Called before a block that does not use the first header's tree.
    fn change_tree(&mut self) -> Result<(), Error> {
        Ok(())
    }
}

/// Decodes up to `count` symbols. Returns how many it decoded, and why it stopped.
pub fn read_stream(
    reader: &mut Reader<'_>,
    tree: &Tree,
    count: u64,
    sink: &mut dyn Sink,
) -> Result<(u64, Halt), Error> {
    let packing = reader.packing();
    let decoder = FastDecoder::<u8>::new(tree, packing);
    let per_byte = packing.bits_per_byte();
    let enough = (BATCH * tree.height(tree.root)).div_ceil(per_byte as usize) + SPARE_BYTES;
    let mut out = vec![0; BATCH];
    let mut done = 0;
    // For bits that are written as text: the characters before this offset are known to be digits.
    let mut digits_end = reader.offset();
    loop {
        let offset = reader.offset();
        let start = reader.position() % 8;
        let mut window = reader.window(enough)?;
        if packing == Packing::Text {
            let unchecked = &window[(digits_end - offset) as usize..];
            digits_end += leading_digits(unchecked) as u64;
            window = &window[..(digits_end - offset) as usize];
        }
        let wanted = (count - done).min(BATCH as u64) as usize;
        let mut lane = Lane {
            bits: BitReader::new(window, packing, start..u64::MAX),
            out: &mut out[..wanted],
            decoded: 0,
        };
        let stop = decoder.decode(&mut lane);

        let base = offset * per_byte;
        let batch = Batch {
            symbols: lane.decoded,
            start: base + start,
            end: base + lane.bits.position(),
            limit: base + lane.bits.end(),
        };
        reader.skip(batch.bits() * (8 / per_byte));
        sink.take(Symbols::Narrow(&out[..batch.symbols]), &[batch])?;
        done += batch.symbols as u64;
        if stop != Halt::Full || done == count {
            return Ok((done, stop));
        }
    }
}

/// How many of these characters are `0` or `1`, before any other.
fn leading_digits(text: &[u8]) -> usize {
    let digits = text.iter().take_while(|byte| matches!(byte, b'0' | b'1'));
    digits.count()
}

/// Decodes as many symbols as the header counts. Only zero bytes may follow them.
pub fn read_counted(
    reader: &mut Reader<'_>,
    header: &mut Header,
    sink: &mut dyn Sink,
) -> Result<(), Error> {
    let count = header.count.unwrap_or(0);
    if let (done, Halt::Stuck(_) | Halt::End) = read_stream(reader, &header.tree, count, sink)? {
        return Err(missing_symbols(end_of_file(reader)?, count, done));
    }
    read_padding(
        reader,
        &format!("the end of the file after {}", counted(count, "symbol")),
    )
}

/// Decodes up to the code of the end symbol, which must be the tree's only symbol that is no byte.
/// Only zero bytes may follow it.
pub fn read_until_end(
    reader: &mut Reader<'_>,
    header: &mut Header,
    sink: &mut dyn Sink,
) -> Result<(), Error> {
    read_through_end(reader, &header.tree, sink)?;
    read_padding(reader, "the end of the file after the code of END")
}

/// The same, whatever follows.
pub fn read_through_end(
    reader: &mut Reader<'_>,
    tree: &Tree,
    sink: &mut dyn Sink,
) -> Result<(), Error> {
    match read_stream(reader, tree, u64::MAX, sink)? {
        (_, Halt::Stuck(Stuck::NoLeaf)) => Err(no_leaf(reader.offset())),
        (done, Halt::Stuck(Stuck::OutOfBits)) => {
            let found = format!(
                "the end of the file after {}: it is cut short, or damaged",
                counted(done, "symbol")
            );
            Err(damaged(end_of_file(reader)?, "the code of END", found))
        }
        // The decoder has stopped before the code of END.
        _ => read_symbol(reader, tree).map(drop),
    }
}

/// Reads to the end of the file, where only zero bytes are `expected`.
pub fn read_padding(reader: &mut Reader<'_>, expected: &str) -> Result<(), Error> {
    reader.skip_to_byte();
    loop {
        let offset = reader.offset();
        let window = reader.window(BATCH)?;
        if let Some(at) = window.iter().position(|&byte| byte != 0) {
            return Err(damaged(offset + at as u64, expected, byte_name(window[at])));
        }
        match window.len() {
            0 => return Ok(()),
            length => reader.skip(8 * length as u64),
        }
    }
}

/// The file's size. Only valid when at most one code's bits are left to read.
fn end_of_file(reader: &mut Reader<'_>) -> Result<u64, Error> {
    Ok(reader.offset() + reader.window(BATCH)?.len() as u64)
}

pub fn missing_symbols(offset: u64, count: u64, done: u64) -> Error {
    let found = format!(
        "the end of the file after {}: it is cut short, with {} missing",
        number(done),
        counted(count - done, "symbol")
    );
    damaged(offset, counted(count, "symbol"), found)
}

/// The error for bits that decode to no symbol, in a format that does not store the text's length.
pub fn stuck_at(reader: &mut Reader<'_>, stuck: Stuck) -> Result<Error, Error> {
    Ok(match stuck {
        Stuck::NoLeaf => no_leaf(reader.offset()),
        Stuck::OutOfBits => damaged(
            end_of_file(reader)?,
            "the rest of a code",
            "the end of the file: it is cut short",
        ),
    })
}

pub fn no_leaf(offset: u64) -> Error {
    damaged(
        offset,
        "one of the header's codes",
        "bits that lead to no leaf",
    )
}

/// Reads one code with the plain decoder. The bits must be packed, not written as text.
pub fn read_symbol(reader: &mut Reader<'_>, tree: &Tree) -> Result<SymbolId, Error> {
    let start = reader.position() % 8;
    let packing = reader.packing();
    // The code may start anywhere in its first byte.
    let window = reader.window(1 + Code::MAX_LEN.div_ceil(8))?;
    let mut bits = BitReader::new(window, packing, start..u64::MAX);
    match decode_symbol(tree, &mut bits) {
        Ok(symbol) => {
            let used = bits.position() - start;
            reader.skip(used);
            Ok(symbol)
        }
        Err(stuck) => Err(stuck_at(reader, stuck)?),
    }
}

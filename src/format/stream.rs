//! Compressing and decompressing whole streams, in bounded memory.

use std::io::{BufWriter, Read, Seek, SeekFrom, Write};

use super::codebook::Codebook;
use super::ending::FileEnd;
use super::error::Error;
use super::header::Header;
use super::options::{Format, Options};
use super::payload::{Batch, Sink};
use super::pipeline::pipeline;
use super::read::{read_body, read_header};
use super::reader::Reader;
use super::rle;
use super::write::{BLOCK, Contents, NextBlock, changed, write};
use crate::codec::{Alphabet, CharNumbers, SymbolVec, Symbols, Weights, histogram};
use crate::words::number;

/// Compresses `input`, from where it stands to its end, byte by byte.
///
/// The input is read twice, once to count and once to encode, so it must be able to seek.
pub fn compress(
    mut input: impl Read + Seek + Send,
    mut output: impl Write + Send,
    options: &Options,
) -> Result<(), Error> {
    if options.format == Format::Rle {
        rle::write(&mut input, &mut output)?;
    } else {
        let start = input.stream_position().map_err(Error::Read)?;
        let alphabet = Alphabet::default();
        let counts = count(&alphabet, &mut |block| next_bytes(&mut input, block))?;
        input.seek(SeekFrom::Start(start)).map_err(Error::Read)?;
        encode(&counts, &alphabet, &mut |block| next_bytes(&mut input, block), &mut output, options)?;
    }
    output.flush().map_err(Error::Write)
}

/// Compresses UTF-8 with its characters as the symbols. The text is not adjusted in any way.
pub fn compress_chars(
    mut input: impl Read + Seek + Send,
    mut output: impl Write + Send,
    options: &Options,
) -> Result<(), Error> {
    let start = input.stream_position().map_err(Error::Read)?;
    let mut numbers = CharNumbers::default();
    let mut text = TextBlocks::default();
    while let Some(block) = text.next(&mut input)? {
        numbers.note(&block);
    }
    let alphabet = numbers.finish().map_err(|different| {
        Error::Unsupported(format!(
            "the text has {} different characters, and the limit is 65,536: use --symbols bytes",
            number(different)
        ))
    })?;

    let mut next_chars = |input: &mut dyn Read, block: &mut SymbolVec| {
        let Some(chars) = text.next(input)? else { return Ok(false) };
        *block = numbers.translate(&alphabet, &chars).ok_or_else(changed)?;
        Ok(true)
    };
    input.seek(SeekFrom::Start(start)).map_err(Error::Read)?;
    let counts = count(&alphabet, &mut |block| next_chars(&mut input, block))?;
    input.seek(SeekFrom::Start(start)).map_err(Error::Read)?;
    encode(&counts, &alphabet, &mut |block| next_chars(&mut input, block), &mut output, options)?;
    output.flush().map_err(Error::Write)
}

fn next_bytes(input: &mut impl Read, block: &mut SymbolVec) -> Result<bool, Error> {
    let mut bytes = match std::mem::take(block) {
        SymbolVec::Narrow(bytes) => bytes,
        SymbolVec::Wide(_) => Vec::new(),
    };
    bytes.resize(BLOCK, 0);
    let mut filled = 0;
    while filled < BLOCK {
        match input.read(&mut bytes[filled..]) {
            Ok(0) => break,
            Ok(more) => filled += more,
            Err(error) if error.kind() == std::io::ErrorKind::Interrupted => {}
            Err(error) => return Err(Error::Read(error)),
        }
    }
    bytes.truncate(filled);
    *block = SymbolVec::Narrow(bytes);
    Ok(filled > 0)
}

/// Cuts UTF-8 into blocks of [`BLOCK`] characters.
#[derive(Default)]
struct TextBlocks {
    bytes: Vec<u8>,
}

impl TextBlocks {
    fn next(&mut self, input: &mut dyn Read) -> Result<Option<String>, Error> {
        let wanted = (BLOCK + 1) * char::MAX.len_utf8() - self.bytes.len();
        input.take(wanted as u64).read_to_end(&mut self.bytes).map_err(Error::Read)?;
        let mut starts = (0..self.bytes.len()).filter(|&at| self.bytes[at] & 0xc0 != 0x80);
        let end = starts.nth(BLOCK).unwrap_or(self.bytes.len());
        let block = String::from_utf8(self.bytes.drain(..end).collect()).map_err(|_| {
            Error::Unsupported("--symbols chars needs UTF-8, and this is not: use --symbols bytes".into())
        })?;
        Ok((!block.is_empty()).then_some(block))
    }
}

fn count(alphabet: &Alphabet, next_block: &mut NextBlock<'_>) -> Result<Weights, Error> {
    let mut counts = Weights::default();
    pipeline(
        true,
        |(block, _): &mut (SymbolVec, Vec<u32>)| next_block(block),
        |(block, in_block)| *in_block = histogram(block.view(), alphabet.size()),
        |(block, in_block)| {
            counts.add_block(block.view(), in_block);
            Ok(())
        },
    )?;
    Ok(counts)
}

fn encode(
    counts: &Weights,
    alphabet: &Alphabet,
    next_block: &mut NextBlock<'_>,
    output: &mut (dyn Write + Send),
    options: &Options,
) -> Result<(), Error> {
    let codebook = Codebook::new(counts, *options)?;
    let count = counts.total() as u64;
    let mut seen = 0;
    let next_block = &mut |block: &mut SymbolVec| {
        let more = next_block(block)?;
        seen += if more { block.view().len() as u64 } else { 0 };
        if seen > count || (!more && seen < count) { Err(changed()) } else { Ok(more) }
    };
    write(Contents { codebook: &codebook, alphabet, count, next_block }, output)
}

/// Decompresses `input`, which is in `format`.
///
/// Output is written as it is decoded, so most faults are found after some of it. After an error, throw away whatever was written.
pub fn decompress(mut input: impl Read + Send, mut output: impl Write + Send, format: Format) -> Result<(), Error> {
    decompress_file(&mut input, None, &mut output, format).map(|_| ())
}

/// Also takes the input's ending, if that can be looked at beforehand, and gives any stored mode.
pub fn decompress_file(
    input: &mut (dyn Read + Send),
    ending: Option<FileEnd>,
    output: &mut (dyn Write + Send),
    format: Format,
) -> Result<Option<u16>, Error> {
    let mut start = Vec::new();
    let is_whole = input.take(FileEnd::TAIL).read_to_end(&mut start).map_err(Error::Read)? < FileEnd::TAIL as usize;
    let ending = if is_whole { Some(FileEnd::of_whole(&start)) } else { ending };
    // A terminal must not be read again once it has reported its end.
    let mut input = start.chain(input.take(if is_whole { 0 } else { u64::MAX }));
    let (mut reader, mut header) = (Reader::new(&mut input, format.packing()), Header::default());
    if format != Format::Rle {
        read_header(format, &mut reader, &mut header)?;
    }

    // A file that cannot be sound is still decoded, to find its first fault, but nothing is written.
    let is_unsound = ending.is_some_and(|ending| ending.contradicts(format, &header));
    let mut nowhere = std::io::sink();
    let mut output = BufWriter::with_capacity(BLOCK, if is_unsound { &mut nowhere } else { output });
    if format == Format::Rle {
        rle::read(&mut input, &mut output)?;
    } else {
        let mut sink = ByteSink { alphabet: header.alphabet.clone(), bytes: Vec::new(), output: &mut output };
        read_body(format, &mut reader, &mut header, &mut sink)?;
    }
    if is_unsound { Err(changed()) } else { output.flush().map(|()| header.mode).map_err(Error::Write) }
}

/// Writes the bytes that decoded symbols stand for.
struct ByteSink<'a> {
    alphabet: Alphabet,
    bytes: Vec<u8>,
    output: &'a mut (dyn Write + Send),
}

impl Sink for ByteSink<'_> {
    fn take(&mut self, symbols: Symbols<'_>, _: &[Batch]) -> Result<(), Error> {
        match symbols {
            Symbols::Narrow(bytes) if self.alphabet.is_bytewise() => self.output.write_all(bytes),
            _ => symbols.chunks(4096).try_for_each(|some| {
                self.bytes.clear();
                self.alphabet.spell(some, &mut self.bytes);
                self.output.write_all(&self.bytes)
            }),
        }
        .map_err(Error::Write)
    }
}
